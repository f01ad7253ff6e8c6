"""Finds wrong answers that fit another student's variant. A hint, which never changes a mark."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from math import comb, inf, prod
from typing import NamedTuple

from grader.course.grading.graded import Graded, Result
from grader.marking.examiner import Examiner
from grader.units.readings import Number

FEWEST_STEPS = 3
CHANCE = 0.001
"""The most hints that a class of honest students may be expected to raise."""
_CLOSE = 0.01  # room for the other student's rounding
_SHARES_OF_ROOM = (1, 0.3)  # a closer fit is rarer, so fewer steps need to show it
_AROUND = 0.25  # the variants within this share of a value tell how common such values are
_NEAREST = 60  # variants looked at on each side of an answer, which keeps the search linear
_CANDIDATES = 3


class Hint(NamedTuple):
    """Of the `differing` numbers that are not right for the student, `steps` fit the `other`."""

    student: str
    task: str
    other: str
    other_code: str
    steps: tuple[str, ...]
    differing: int


class _Answer(NamedTuple):
    step: str
    size: float
    rounding: float
    """What the digits that were typed leave open."""
    room: float
    is_unexplained: bool
    """Follow-through and known mistakes come from the student's own work, so prove nothing."""


def hints(graded: Graded) -> list[Hint]:
    """A variant that several students share, such as a group's, points at nobody."""
    by_task: dict[str, list[tuple[str, Result]]] = defaultdict(list)
    for student in graded.students:
        for result in student.results:
            by_task[result.task].append((student.id, result))
    tries = sum(len(results) * (len(results) - 1) for results in by_task.values())
    return [
        hint
        for task, results in by_task.items()
        for hint in _Search(graded.examiners[task], results, tries).hints()
    ]


class _Search:
    """`tries` counts the pairs of a submission and a variant, each of which may fit by chance."""

    def __init__(self, examiner: Examiner, results: list[tuple[str, Result]], tries: int) -> None:
        self._results, self._tries = results, tries
        self._slots = {id: x.slot for id, x in examiner.questions.items() if x.kind == "number"}
        owners = defaultdict(list)
        for student, result in results:
            owners[tuple(self._size(result, id) for id in self._slots)].append((student, result))
        self._sources = [owned[0] for owned in owners.values() if len(owned) == 1]
        self._sizes: dict[str, list[float]] = {}
        self._order: dict[str, list[int]] = {}
        for id in self._slots:
            sizes = [self._size(result, id) for _, result in self._sources]
            self._order[id] = sorted(range(len(sizes)), key=sizes.__getitem__)
            self._sizes[id] = sorted(sizes)

    def hints(self) -> Iterator[Hint]:
        for student, result in self._results:
            answers = list(self._differing(result))
            evidence = [x for x in answers if x.is_unexplained]
            if len(evidence) < FEWEST_STEPS:
                continue
            near = Counter(index for answer in evidence for index in self._near(answer))
            for index, _ in near.most_common(_CANDIDATES):
                other, source = self._sources[index]
                if other != student and self._by_chance(evidence, source) <= CHANCE:
                    misses = ((x, abs(self._size(source, x.step) - x.size)) for x in answers)
                    steps = tuple(x.step for x, miss in misses if miss <= x.room)
                    yield Hint(student, result.task, other, source.code, steps, len(answers))
                    break

    def _size(self, result: Result, step: str) -> float:
        return abs(float(result.variant.values[self._slots[step]]))

    def _differing(self, result: Result) -> Iterator[_Answer]:
        for id, mark in result.marks.steps.items():
            number = mark.reading
            if id not in self._slots or type(number) is not Number or mark.status == "correct":
                continue
            size = abs(number.value)
            rounding = min(number.resolution / 2, _CLOSE * size)
            room = _CLOSE * size
            if 0 < size < inf and abs(self._size(result, id) - size) > room:
                is_explained = mark.status == "follow_through" or mark.rule == "mistake"
                yield _Answer(id, size, rounding, room, not is_explained)

    def _within(self, answer: _Answer, room: float) -> range:
        sizes = self._sizes[answer.step]
        return range(
            bisect_left(sizes, answer.size - room), bisect_right(sizes, answer.size + room)
        )

    def _near(self, answer: _Answer) -> list[int]:
        fitting = self._within(answer, answer.room)
        middle = bisect_left(self._sizes[answer.step], answer.size)
        first, end = max(fitting.start, middle - _NEAREST), min(fitting.stop, middle + _NEAREST)
        return self._order[answer.step][first:end]

    def _by_chance(self, evidence: list[_Answer], source: Result) -> float:
        """How many fits as good as this one a class of honest students is expected to hold."""
        misses = [(x, abs(self._size(source, x.step) - x.size)) for x in evidence]
        expected = inf
        for share in _SHARES_OF_ROOM:
            chances = [
                self._chance(answer, room)
                for answer, miss in misses
                if miss <= (room := max(share * answer.room, answer.rounding))
            ]
            if len(chances) >= FEWEST_STEPS:
                expected = min(expected, comb(len(evidence), len(chances)) * prod(chances))
        return expected * self._tries * len(_SHARES_OF_ROOM)

    def _chance(self, answer: _Answer, room: float) -> float:
        """How likely any one variant fits an answer. The variant at hand does not count."""
        wide = _AROUND * answer.size
        same = len(self._within(answer, room)) - 1
        alike = len(self._within(answer, wide)) * room / wide
        return max(max(same, alike) / len(self._sources), room / answer.size)
