"""A student's working: for each step, the one value that they went on with."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from math import nan
from typing import Any, NamedTuple

from grader.calc.operators import BROKEN
from grader.calc.program import Formula
from grader.marking.held import Held, Trace, exactly
from grader.marking.rounding import as_jotted, as_written, cut, half_digit, pushed_through
from grader.marking.written import Written
from grader.units.readings import Number

VOID = Trace(implausible=True)
_new = tuple.__new__  # half the cost of calling Held


class Way(NamedTuple):
    """How the student came by a value that does not stand on the sheet."""

    formula: Formula
    trace: Trace | None = None


Ways = Mapping[int, Way | None]
"""By slot. None is the plain way: an answer as it stands, a blank step by its own formula."""


class Working(dict[int, Held | None]):
    """The values by slot, or None where the student's values give none.

    Most questions about a sheet need no more than the `figures`. What rounding may have done to
    one is worked out when it is first looked up.
    """

    __slots__ = ("entered", "figures", "traces", "unwritten", "ways", "written")

    def __init__(self, written: Written) -> None:
        self.written = written
        self.figures = written.figures.copy()
        """The variant's values, with the student's own in place of the steps."""
        self.traces: dict[int, Trace] = {}
        """For the figures that have one. That of a step with no value is `VOID`."""
        self.entered: dict[int, Held] = {}
        """The answers that are not plainly right, as the rules have taken them."""
        self.ways: dict[int, Way] = {}
        self.unwritten: set[int] = set()
        """The steps so far that were worked out, having no answer or another way."""

    def enter(self, slot: int, held: Held) -> None:
        self[slot] = self.entered[slot] = held
        self.figures[slot] = held[0]
        if held[3]:
            self.traces[slot] = held[3]

    def work_out(self, slot: int) -> None:
        """Give a step the value that the student is taken to have had, and not written."""
        way = self.ways.get(slot)
        held = self.plainly(way.formula if way else self.written.questions[slot].formula)
        if held and way and way.trace:
            held = held.after(way.trace)
        self._set(slot, held)
        self.unwritten.add(slot)

    def supposing(self, ways: Ways) -> Working:
        """The working if some values came about in other ways."""
        written = self.written
        other = Working.__new__(Working)
        other.written, other.entered = written, self.entered
        other.ways = {slot: way for slot, way in {**self.ways, **ways}.items() if way}
        other.figures, other.traces = self.figures.copy(), self.traces.copy()
        other.unwritten = self.unwritten.difference(ways)
        for slot in sorted(self.unwritten.union(ways)):
            if slot not in ways and written.questions[slot].upstream.isdisjoint(ways):
                continue
            if slot in written.answered and slot not in other.ways:
                other._set(slot, self.entered.get(slot) or exactly(written.figures[slot]))
            else:
                other.work_out(slot)
        return other

    def _set(self, slot: int, held: Held | None) -> None:
        self.figures[slot], trace = (held[0], held[3]) if held else (nan, VOID)
        if trace:
            self.traces[slot] = trace
        else:
            self.traces.pop(slot, None)

    def plainly(self, formula: Formula) -> Held | None:
        """What a formula gives on the figures."""
        run, inputs, _ = formula
        figures, traces, trace = self.figures, self.traces, None
        args = [figures]
        for slot in inputs:
            args.append(figures[slot])
            if slot in traces:
                if (more := traces[slot]) is VOID:
                    return None
                trace = trace.joined(more) if trace else more
        try:
            value = run(*args)
        except BROKEN:
            return None
        return _new(Held, (value, value, value, trace)) if value == value else None

    def __missing__(self, slot: int) -> Held | None:
        written, trace = self.written, self.traces.get(slot)
        question, way = written.questions[slot], self.ways.get(slot)
        # For the time being, as a route may lead back to its own step.
        found = self[slot] = None if trace is VOID else exactly(self.figures[slot], trace)
        if found and question.kind == "number":
            if way or slot not in written.answered:
                outcome = self.outcomes(way.formula if way else question.formula, found)[0]
                found = as_jotted(question, outcome)
            elif slot in self.entered:
                found = self.entered[slot]
            elif type(number := written.readings[slot]) is Number:
                source = exactly(written.values[slot]) if slot in written.met else found
                found = as_written(question, number, source)
        self[slot] = found
        return found

    def outcomes(
        self, formula: Formula, plain: Held | None = None, *, stepwise: bool = False
    ) -> list[Held]:
        """What a formula gives, with room for rounding: by the branch that the values take, then
        by any that their rounding leads into."""
        if not (plain := plain or self.plainly(formula)):
            return []
        inputs: list[Any] = [self[slot] for slot in formula.inputs]
        if not inputs or None in inputs:
            return [plain]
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
