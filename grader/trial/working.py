"""Simulated students who type their working. They know the task's formulas, and not the marking."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from math import inf
from random import Random
from typing import Any

from grader.calc.expression import Expr, Item, Operation
from grader.calc.givens import is_stated
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.trial.students import Sheet, typed
from grader.units.printing import LANGUAGES, print_quantity, significant
from grader.units.registry import Unit

Parts = Mapping[str, Collection[str]]
"""The steps of each part, by its letter."""

MERGED, SIDE_CALCULATION, RESTATED = 0.3, 0.45, 0.15
"""For each step, the chance that it gets no line, has a side calculation, or restates a given."""


class Writer:
    """One student's way of writing: language, units, symbols, and whether numbers are put in."""

    def __init__(self, variant: Variant, random: Random) -> None:
        self._variant, self._random = variant, random
        self.language = random.choice(LANGUAGES)
        self._own_units = random if random.random() < 0.5 else None
        self._with_units, self._puts_in = random.random() < 0.8, random.random() < 0.6
        self._letters = random.choice([1, 3, 99])
        task = variant.task
        self._units = {x.dimension: x.unit for x in (*task.givens.values(), *task.steps.values())}

    def working(self, sheet: Sheet, parts: Parts, kept: Collection[str]) -> dict[str, str]:
        """Lines for a sheet, on which any step but those `kept` may be merged into the next."""
        values = [*self._variant.values]
        for step, value in sheet.items():
            values[self._variant.task.program.slots[step]] = value
        own = self._variant._replace(values=values)
        return {
            letter: "\n".join(
                line
                for step in sheet
                if step.id in ids and (step.id in kept or self._random.random() > MERGED)
                for line in self._lines(step, own)
            )
            for letter, ids in parts.items()
        }

    def guesses(self, parts: Parts, count: int) -> dict[str, str]:
        """For each number, `count` values that step through a range in which it lies."""
        working: dict[str, list[str]] = {letter: [] for letter in parts}
        for letter, ids in parts.items():
            for step in (x for x in self._variant.task.steps.values() if x.id in ids):
                right = self._variant.value(step)
                if step.kind == "number" and 0 < abs(right) < inf:
                    low = right / 3 ** self._random.random()
                    values = (low * 3 ** (n / count) for n in range(count))
                    working[letter] += [f"{step.id} = {self._text(x, step.unit)}" for x in values]
        return {letter: "\n".join(lines) for letter, lines in working.items()}

    def _lines(self, step: Step, own: Variant) -> Iterator[str]:
        random, pieces = self._random, [*step.formula.walk()]
        inputs = [x for x in pieces if isinstance(x, Step) or is_stated(x)]
        sides = [x for x in pieces[:-1] if isinstance(x, Operation) and x.dimension in self._units]
        for chance, among in ((RESTATED, [*filter(is_stated, inputs)]), (SIDE_CALCULATION, sides)):
            if (
                among
                and random.random() < chance
                and (text := self._piece(random.choice(among), own))
            ):
                yield f"{random.choice('ghkruz')}{random.randrange(1, 9)} = {text}"
        text = typed({step: own.value(step)}, self.language, self._own_units)[step.id]
        if step.kind != "number":
            yield f"{step.id} → {text}"
            return
        if not self._with_units and not self._own_units:
            text = self._piece(step, own, bare=True) or text
        numbers = [x for x in (self._piece(x, own, bare=True) for x in inputs) if x]
        put_in = f"{' · '.join(numbers)} = " if self._puts_in and len(numbers) > 1 else ""
        yield f"{step.id[: self._letters].rstrip('_')} = {put_in}{text}"

    def _piece(self, piece: Expr, own: Variant, *, bare: bool = False) -> str:
        value: Any = None
        if not any(isinstance(x, Item) for x in piece.needs):
            with suppress(*BROKEN):
                value = own.value(piece)
        if type(value) is not float or not 0 < abs(value) < inf:
            return ""
        shown = getattr(piece, "unit", None) or self._units[piece.dimension]
        return (
            self._text(value / shown.factor, Unit("", 1, ())) if bare else self._text(value, shown)
        )

    def _text(self, value: float, shown: Unit) -> str:
        rounded = significant(value / shown.factor, 4) * shown.factor
        return print_quantity(rounded, shown, self.language, 12)
