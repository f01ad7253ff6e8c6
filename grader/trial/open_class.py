"""Marks a simulated class in the open form, and counts how fair that is."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from decimal import Decimal
from math import inf, isclose
from random import Random

from grader.calc.steps import Step
from grader.marking.examiner import Examiner
from grader.marking.marks import Marks
from grader.trial.fairness import Figure
from grader.trial.students import Sheet, guess, scatter, slip_factor, typed, work
from grader.trial.working import Writer

MOST_GUESSES = 500
OPEN_TARGETS = {
    "results only": (1.0, 1.0),
    "results only, named mistake": (0.97, 1.0),
    "results only, one slip": (0.9, 1.0),
    "working": (0.99, 1.0),
    "working, one slip": (0.95, 1.0),
    "working, named mistake": (0.95, 1.0),
    "working, unfinished with a slip": (0.95, 1.0),
    "ticks alone": (0.0, 0.02),
    "random results": (0.0, 0.05),
    "listed guesses": (0.0, 0.02),
}
"""The range in which each figure must lie: the share of sheets that are marked rightly, which with
an error includes being flagged; for guessers, the share of the points earned with no flag."""
WITH_AN_ERROR = tuple(kind for kind in OPEN_TARGETS if "," in kind)
"""Their targets hold for a catalogue. One task may have many steps that move no later number."""


def measure_open(examiner: Examiner, seeds: Iterable[int]) -> dict[str, Figure]:
    figures = {kind: Figure() for kind in OPEN_TARGETS}
    for seed in seeds:
        _Desk(examiner.in_form("open"), seed, figures).seat_all()
    return {kind: figure for kind, figure in figures.items() if figure.sheets}


class _Desk:
    """One variant, and a student of each kind on it."""

    def __init__(self, examiner: Examiner, seed: int, figures: dict[str, Figure]) -> None:
        self._examiner, self._seed, self._figures = examiner, seed, figures
        self._variant = examiner.task.variant(seed)
        self._random = Random(f"{examiner.task.id}:{seed}:open")
        self._steps = [x for x in examiner.task.steps.values() if x.id in examiner.asked]
        self._writer = Writer(self._variant, self._random)

    def seat_all(self) -> None:
        variant, random = self._variant, self._random
        carry = random.random() < 0.5
        honest = work(variant, carry=carry)
        self._charge("results only", self._mark(honest), None)
        self._charge("working", self._mark(honest, ()), None)
        steps = [x for x in self._steps if self._examiner.asked[x.id].points and x in honest]
        if numbers := [x for x in steps if x.kind == "number" and 0 < abs(honest[x]) < inf]:
            step = random.choice(numbers)
            sheet = work(variant, carry=carry, slips={step: slip_factor(random)})
            self._errs("one slip", sheet, step, honest)
        if mistakes := [(x, formula) for x in steps for _, formula in x.mistakes]:
            step, formula = random.choice(mistakes)
            self._errs(
                "named mistake", work(variant, carry=carry, formulas={step: formula}), step, honest
            )

        ticks = guess(variant, None)
        self._guessed("ticks alone", self._mark(ticks))
        self._guessed("random results", self._mark(scatter(variant, random)))
        count = random.choice([3, 6, MOST_GUESSES])
        lists = self._writer.guesses(
            self._examiner.parts, min(count, MOST_GUESSES // len(self._steps))
        )
        answers = self._results(ticks)
        self._guessed("listed guesses", self._examiner.mark(variant, answers, working=lists))

    def _errs(self, kind: str, sheet: Sheet, step: Step, honest: Sheet) -> None:
        if step not in sheet or len(sheet) < len(honest) or self._is_valid(step, sheet[step]):
            return
        self._charge(f"working, {kind}", self._mark(sheet, [step.id]), step)
        if kind == "one slip":
            last = next(x for x, ids in self._examiner.parts.items() if step.id in ids)
            self._stops_after(last, sheet, step)
        # Results alone cannot show an error that moves none of them.
        results = [x for x in sheet if x.id in self._examiner.fields]
        if any(not _same(sheet[x], honest[x], 0.04) for x in results):
            self._charge(f"results only, {kind}", self._mark(sheet), step)

    def _stops_after(self, last: str, sheet: Sheet, error: Step) -> None:
        """The working ends with the part that has the error, and no box is filled in."""
        parts = {x: ids for x, ids in self._examiner.parts.items() if x <= last}
        written = {x: sheet[x] for x in sheet if any(x.id in ids for ids in parts.values())}
        working = self._writer.working(written, parts, [x.id for x in written])
        marks = self._examiner.mark(self._variant, {}, working=working).steps
        numbers = [x for x in self._steps if x.kind == "number" and marks[x.id].max_points]
        due = {x.id: x in written and x is not error for x in numbers}
        off = {
            id: x.rule
            for id, x in marks.items()
            if due.get(id) not in (None, x.points == x.max_points)
        }
        flagged = any(mark.review for mark in marks.values())
        miss = "" if flagged or not off else f"error at {error.id}, marked otherwise at {off}"
        self._count("working, unfinished with a slip", not miss, flagged, miss)

    def _is_valid(self, step: Step, value: object) -> bool:
        task, values = self._variant.task, self._variant.values
        valid = [each[task.program.slots[step]] for _, each in task.by_each_method(values)]
        valid += [work(self._variant, formulas={step: x}).get(step) for _, x in step.routes]
        return any(_same(value, each, 0.02) for each in valid)

    def _results(self, sheet: Sheet) -> dict[str, str]:
        boxes = {x: value for x, value in sheet.items() if x.id in self._examiner.fields}
        return typed(boxes, self._writer.language)

    def _mark(self, sheet: Sheet, written: Collection[str] | None = None) -> Marks:
        """With working, in which the `written` steps and the results have a line of their own."""
        examiner, working = self._examiner, None
        if written is not None:
            working = self._writer.working(sheet, examiner.parts, {*written, *examiner.fields})
        return examiner.mark(self._variant, self._results(sheet), working=working)

    def _charge(self, kind: str, marks: Marks, error: Step | None) -> None:
        """The step with the error must lose points, and no other."""
        steps = {x.id: marks.steps[x.id] for x in self._steps}
        lost = {id: mark.rule for id, mark in steps.items() if mark.points < mark.max_points}
        flags = [id for id, mark in steps.items() if mark.review]
        fair = not lost if error is None else [*lost] == [error.id] or bool(flags)
        where = "" if error is None else f"error at {error.id}, "
        self._count(kind, fair, bool(flags), "" if fair else f"{where}points lost at {lost}")

    def _guessed(self, kind: str, marks: Marks) -> None:
        steps = {x.id: marks.steps[x.id] for x in self._steps}
        unflagged = {
            id: mark.points for id, mark in steps.items() if mark.points and not mark.review
        }
        total = sum((mark.max_points for mark in steps.values()), Decimal(0)) or 1
        flagged = any(mark.review for mark in steps.values())
        self._count(kind, float(sum(unflagged.values()) / total), flagged, ", ".join(unflagged))

    def _count(self, kind: str, figure: float, flagged: bool, miss: str) -> None:
        misses = [f"seed {self._seed}: {miss}"] if miss else []
        self._figures[kind] += Figure(sheets=1, ours=figure, flagged=flagged, misses=misses)


def _same(one: object, other: object, within: float) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=within)
    return one == other
