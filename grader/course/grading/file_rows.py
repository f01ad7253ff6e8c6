"""From a file of answers to submissions: what grading with and without an exam have in common."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from grader import exchange
from grader.course.grading.attempts import Submission, read_points
from grader.course.grading.graded import Problem
from grader.course.setting.asking import asked_task
from grader.course.setting.coded import Coded
from grader.course.setting.exam_file import Rule
from grader.errors import InputError
from grader.exchange import Answers, AskedTask, Place, Record
from grader.exchange.records import POINTS
from grader.marking.examiner import Examiner
from grader.units.printing import Language


class Entry(NamedTuple):
    """A record, and the submission that is made of it."""

    record: Record
    submission: Submission


def read_file(
    content: bytes,
    name: str,
    examiners: Mapping[str, Examiner],
    language: Language,
    mapping: Mapping[str, str],
    codes: Mapping[str, str] | None = None,
) -> Answers:
    """With `codes`, the examiners are those of an exam; without, those of the catalogue."""

    def find(task: str) -> AskedTask:
        return asked_task(examiners[task], language)

    expected = find if codes is None else list(map(find, examiners))
    return exchange.read_answers(content, name, expected, mapping=mapping, codes=codes)


def problem(place: Place, student: str, task: str, reason: str, kept: bool = False) -> Problem:
    row = str(place.row or "")
    if place.sheet:
        row = f"{place.sheet}, row {row}" if row else place.sheet
    return Problem(place.file, row, student, task, reason, kept)


def problem_with(record: Record, reason: str, *, kept: bool = False) -> Problem:
    return problem(record.place, str(record.person), record.task, reason, kept)


def problems_of(problems: Sequence[exchange.Problem]) -> list[Problem]:
    return [problem(x.place, x.student, x.task, x.reason, x.kept) for x in problems]


def in_order(problems: Sequence[Problem]) -> list[Problem]:
    def place(problem: Problem) -> tuple[str, int]:
        sheet, _, row = problem.row.rpartition(" ")
        return (sheet, int(row)) if row.isdecimal() else (problem.row, 0)

    return sorted(problems, key=place)


def entry_of(record: Record, coded: Coded, examiner: Examiner) -> Entry:
    answers = {id: text for id, text in record.answers.items() if id in examiner.asked}
    doubts: dict[str, str] = {id: x for id, x in record.doubts.items() if id in examiner.asked}
    return Entry(record, Submission(record.task, coded, answers, doubts, source=str(record.place)))


def hand_marks(entry: Entry, examiner: Examiner, problems: list[Problem]) -> dict[str, Decimal]:
    """The points that stand beside the answers, by step."""
    record, marks = entry.record, {}
    for step in examiner.task.hand_marked:
        if (text := record.answers.get(step + POINTS, "-")) == "-":
            continue
        try:
            if step + POINTS in record.doubts:
                raise InputError(f"The cell with the points for {step} is in doubt.")
            marks[step] = read_points(text, step, examiner.asked[step].points)
        except InputError as error:
            problems.append(problem_with(record, f"{error} They were not entered.", kept=True))
    return marks


def number_attempts(entries: Sequence[Entry], rule: Rule, *, chosen: bool) -> None:
    """Put one student's entries in order. Unless the lecturer has `chosen` the rule, two rows
    that nothing shows to be attempts may be a slip in an id: steps that differ are flagged."""
    keys: list[tuple[int, datetime, int]] = []
    seen: Counter[tuple[int | None, str]] = Counter()
    rows: dict[Place, int] = {}
    for record, submission in entries:
        if record.attempt is None:  # the tasks of one row were handed in together
            row = rows.setdefault(record.place, len(rows))
            keys.append((0, record.time or datetime.min, row))
        else:
            keys.append((record.attempt, datetime.min, seen[record.attempt, record.task]))
            seen[record.attempt, record.task] += 1
        submission.rule = rule
    ranks = {key: rank for rank, key in enumerate(sorted(set(keys)), 1)}
    duplicates: dict[object, list[Submission]] = {}
    for key, (record, submission) in zip(keys, entries, strict=True):
        submission.attempt = ranks[key]
        duplicates.setdefault(_occasion(record), []).append(submission)
    for same in duplicates.values():
        if len(same) > 1 and not chosen:
            steps = dict.fromkeys(step for x in same for step in x.answers)
            differing = [step for step in steps if len({x.answers.get(step) for x in same}) > 1]
            for submission in same:
                submission.doubts.update(dict.fromkeys(differing, "conflicting_answers"))


def passed_over(entries: Sequence[Entry], counted: Entry) -> Iterator[Problem]:
    """A problem for each of a task's rows but the one that counts."""
    row = counted.record.place.row
    for entry in entries:
        if entry is not counted:
            twice = _occasion(entry.record) == _occasion(counted.record)
            kind = "Duplicate" if twice else "Another attempt"
            same = entry.submission.answers == counted.submission.answers
            why = "has the same answers" if same else f"is the {counted.submission.rule}"
            yield problem_with(entry.record, f"{kind}: row {row} {why}, and counts instead.")


def _occasion(record: Record) -> object:
    return record.task, record.attempt, record.time
