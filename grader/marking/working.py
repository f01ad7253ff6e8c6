"""A student's working: for each step, the one value that they went on with."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from grader.calc.operators import BROKEN
from grader.calc.program import Formula
from grader.marking.held import Held, Trace, exactly
from grader.marking.rounding import as_jotted, as_written, cut, half_digit, pushed_through
from grader.marking.written import Written
from grader.units.readings import Number


class Way(NamedTuple):
    """How the student came by a value that does not stand on the sheet."""

    formula: Formula
    trace: Trace | None = None


Ways = Mapping[int, Way | None]
"""By slot. None is the plain way: an answer as it stands, a blank step by its own formula."""


class Working(dict[int, Held | None]):
    """The values by slot, or None where the student's values give none.

    The rules enter each answer that is not plainly right. The rest is worked out on demand.
    """

    def __init__(self, written: Written) -> None:
        self.written = written
        self.entered: dict[int, Held] = {}
        self.ways: dict[int, Way] = {}
        self._is_rough = False

    def __missing__(self, slot: int) -> Held | None:
        written = self.written
        question, way = written.questions[slot], self.ways.get(slot)
        found: Held | None
        if way or slot not in written.answered:
            self[slot] = None  # a route may lead back to its own step
            formula = way.formula if way else question.formula
            if self._is_rough or question.kind != "number":
                found = self.plainly(formula)
            else:
                found = next((as_jotted(question, x) for x in self.outcomes(formula)), None)
            found = found.after(way.trace) if found and way else found
        elif not (found := self.entered.get(slot)):
            found = exactly(written.values[slot])
            if question.kind == "number" and type(number := written.readings[slot]) is Number:
                source = found if slot in written.met else exactly(number.value)
                found = as_written(question, number, source)
        self[slot] = found
        return found

    def enter(self, slot: int, held: Held) -> None:
        self[slot] = self.entered[slot] = held

    def supposing(self, ways: Ways, *, rough: bool = False) -> Working:
        """The working if some values came about in other ways. A `rough` one spares rounding."""
        other = Working(self.written)
        other.entered, other._is_rough = self.entered, rough
        other.ways = {slot: way for slot, way in {**self.ways, **ways}.items() if way}
        other.update(self)
        answered, questions = self.written.answered, self.written.questions
        for slot in self.keys() - answered | self.ways.keys() | ways.keys():
            if slot in ways or not questions[slot].upstream.isdisjoint(ways):
                other.pop(slot, None)
        return other

    def plainly(self, formula: Formula) -> Held | None:
        """What a formula gives on the values as they stand."""
        args, trace = [], None
        for slot in formula.inputs:
            if (held := self[slot]) is None:
                return None
            args.append(held[0])
            if more := held[3]:
                trace = trace.joined(more) if trace else more
        try:
            value = formula.run(self.written.values, *args)
        except BROKEN:
            return None
        return Held(value, value, value, trace) if value == value else None

    def outcomes(
        self, formula: Formula, plain: Held | None = None, *, stepwise: bool = False
    ) -> list[Held]:
        """What a formula gives, with room for rounding: by the branch that the values take, then
        by any that their rounding leads into."""
        if not (plain := plain or self.plainly(formula)):
            return []
        inputs: list[Any] = [self[slot] for slot in formula.inputs]
        run = partial(formula.run, self.written.values)
        return pushed_through(run, inputs, plain, stepwise=stepwise)

    def sources(self, formula: Formula) -> Iterator[int]:
        """The steps that go into a formula, and into those of them that were worked out."""
        seen, open_ = set(), list(formula.inputs)
        while open_:
            if (slot := open_.pop()) not in seen:
                seen.add(slot)
                yield slot
                if way := self.ways.get(slot):
                    open_ += way.formula.inputs
                elif slot not in self.written.answered:
                    open_ += self.written.questions[slot].formula.inputs

    def narrowly(self, slot: int) -> Held | None:
        """A value with only the rounding that is likely: the student went on with what they wrote
        or with all digits, and cut all blank steps to three digits or none."""
        held, written = self[slot], self.written
        question, number = written.questions[slot], written.number(slot)
        if not held or held.low == held.high:
            return held
        x = held.value
        if not number or slot in self.ways:
            ends = (x, self._jotted(slot, {}))
        elif slot in written.met and not held.trace:
            ends = (x, written.values[slot])
        else:
            half = half_digit(x, question.unit.factor, max(number.digits, 3))
            ends = (x - half, x + half) if number.digits > 2 or held.trace else held[1:3]
        return Held(x, min(ends), max(ends), held.trace)

    def _jotted(self, slot: int, known: dict[int, Any]) -> Any:
        held, way = self[slot], self.ways.get(slot)
        assert held is not None
        if slot in self.written.answered and not way:
            return held.value
        if slot not in known:
            question = self.written.questions[slot]
            formula, known[slot] = way.formula if way else question.formula, held.value
            args = [self._jotted(each, known) for each in formula.inputs]
            try:
                value = formula.run(self.written.values, *args)
            except BROKEN:
                return held.value
            known[slot] = cut(question, value) if question.kind == "number" else value
        return known[slot]

    def narrow_outcome(self, formula: Formula) -> Held | None:
        """What a formula gives with only the rounding that is likely."""
        if not (plain := self.plainly(formula)):
            return None
        inputs: list[Any] = [self.narrowly(slot) for slot in formula.inputs]
        return pushed_through(partial(formula.run, self.written.values), inputs, plain)[0]
