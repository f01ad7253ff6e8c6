"""What the marks say about an exam. Pending steps are counted apart, never as zero."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from statistics import correlation, fmean, median, stdev
from typing import NamedTuple

from grader.course.grading.graded import Graded, Student
from grader.course.results.standings import Standing, standings
from grader.course.setting.scale import Grade
from grader.marking.feedback import say
from grader.marking.marks import ZERO, Mark, Status

BINS = 20
_FEWEST = 3  # two students always correlate perfectly


class Summary(NamedTuple):
    """Of the students who handed in something, with their points so far."""

    students: int
    absent: int
    passed: int
    provisional: int
    mean: float | None
    median: float | None
    deviation: float | None
    pending_points: float
    flagged: int
    problems: int


class GradeCount(NamedTuple):
    grade: Grade
    students: int
    provisional: int


class StepStatistics(NamedTuple):
    task: str
    step: str
    label: str
    max_points: Decimal
    statuses: Counter[Status]
    difficulty: float | None
    """The mean share of the points earned, so an easy step has a high one."""
    discrimination: float | None
    """Pearson's r between the step's points and the share earned in all other marked steps."""


class MistakeCount(NamedTuple):
    """How many submissions made a mistake, out of all for the task, and in which steps."""

    task: str
    name: str
    text: str
    made: int
    submissions: int
    steps: tuple[str, ...]


class Statistics(NamedTuple):
    """Texts are in the exam's language."""

    summary: Summary
    distribution: tuple[int, ...]
    """Students in each twentieth of their possible points; full points count in the last."""
    best_distribution: tuple[int, ...]
    """The same if all pending points are earned."""
    grades: tuple[GradeCount, ...]
    steps: tuple[StepStatistics, ...]
    mistakes: tuple[MistakeCount, ...]
    """The commonest first."""


def statistics(graded: Graded) -> Statistics:
    ranked = [x for x in standings(graded) if x.grade]
    students = [x.student for x in ranked]
    grades = Counter(x.grade for x in ranked)
    provisional = Counter(x.grade for x in ranked if x.provisional)
    return Statistics(
        _summary(graded, ranked),
        _distribution((x.points, x.max_points) for x in students),
        _distribution((x.points + x.pending_points, x.max_points) for x in students),
        tuple(GradeCount(x, grades[x], provisional[x]) for x in graded.scale.grades),
        tuple(_steps(graded)),
        tuple(sorted(_mistakes(graded), key=lambda x: -x.made)),
    )


def _summary(graded: Graded, ranked: Sequence[Standing]) -> Summary:
    points = [float(x.student.points) for x in ranked]
    return Summary(
        students=len(ranked),
        absent=len(graded.students) - len(ranked),
        passed=sum(x.grade.passed for x in ranked if x.grade),
        provisional=sum(x.provisional for x in ranked),
        mean=fmean(points) if points else None,
        median=median(points) if points else None,
        deviation=stdev(points) if len(points) > 1 else None,
        pending_points=float(sum(x.student.pending_points for x in ranked)),
        flagged=sum(x.student.flags for x in ranked),
        problems=len(graded.problems),
    )


def _distribution(scores: Iterable[tuple[Decimal, Decimal]]) -> tuple[int, ...]:
    counts = Counter(min(int(BINS * x / most), BINS - 1) if most else 0 for x, most in scores)
    return tuple(counts[index] for index in range(BINS))


def _steps(graded: Graded) -> Iterator[StepStatistics]:
    marks: dict[tuple[str, str], list[tuple[Mark, float | None]]] = defaultdict(list)
    for student in graded.students:
        marked = _marked_points(student)
        for result in student.results:
            for id, mark in result.marks.steps.items():
                others = marked - mark.max_points
                rest = float((student.points - mark.points) / others) if others > 0 else None
                marks[result.task, id].append((mark, rest))
    for task, examiner in graded.examiners.items():
        for id, rules in examiner.asked.items():
            statuses = Counter(mark.status for mark, _ in marks[task, id])
            given = [
                (float(x.points), rest) for x, rest in marks[task, id] if x.status != "pending"
            ]
            difficulty = None
            if given and rules.points:
                difficulty = fmean(points for points, _ in given) / float(rules.points)
            pairs = [(points, rest) for points, rest in given if rest is not None]
            label = rules[graded.language]
            yield StepStatistics(
                task, id, label, rules.points, statuses, difficulty, _correlation(pairs)
            )


def _marked_points(student: Student) -> Decimal:
    return sum((x.marks.max_points for x in student.results), ZERO) - student.pending_points


def _correlation(pairs: Sequence[tuple[float, float]]) -> float | None:
    if len(pairs) < _FEWEST:
        return None
    x, y = zip(*pairs, strict=True)
    return correlation(x, y) if len(set(x)) > 1 and len(set(y)) > 1 else None


def _mistakes(graded: Graded) -> Iterator[MistakeCount]:
    submissions: Counter[str] = Counter()
    made: Counter[tuple[str, str]] = Counter()
    places: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for result in (x for student in graded.students for x in student.results):
        submissions[result.task] += 1
        found = {
            id: name
            for id, mark in result.marks.steps.items()
            if (name := mark.mistake) and mark.status != "correct"  # as a person may have ruled
        }
        made.update((result.task, name) for name in dict.fromkeys(found.values()))
        for id, name in found.items():
            places[result.task, name][id] += 1
    for (task, name), count in made.items():
        named = graded.examiners[task].rubric.mistakes
        is_slip = name not in named
        text = say(f"rule.{name}", graded.language) if is_slip else named[name][graded.language]
        steps = tuple(id for id, _ in places[task, name].most_common())
        yield MistakeCount(task, name, text, count, submissions[task], steps)
