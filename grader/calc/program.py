"""A task, compiled: one function that solves it, and one for any formula over its steps."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from grader.calc.compiler import Source
from grader.calc.expression import Expr, Item
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.errors import InputError

Values = Sequence[Any]
"""The values of a variant in SI, in the order of `Program.slots`."""


class Formula(NamedTuple):
    run: Callable[..., Any]
    """Takes a variant's values, then a value for each input, then one for each item."""
    inputs: tuple[int, ...]
    """The slots of the earlier steps that it uses."""
    items: tuple[Expr, ...]
    """The list elements that it uses, if it was cut from a loop."""

    def on(self, values: Values, *items: Any) -> Any:
        return self.run(values, *[values[slot] for slot in self.inputs], *items)


class Program:
    """One method of solving a task: its steps' own formulas, but for those in `replaced`."""

    def __init__(self, slots: Mapping[Expr, int], replaced: Mapping[Step, Expr]) -> None:
        self.slots = slots
        self.replaced = replaced
        self._formulas: dict[Expr, Formula] = {}
        self._source = Source({}, replaced)
        self._source.add(f"return ({''.join(f'{self._source.code(x)}, ' for x in slots)})")
        self._solve = self._source.define(["givens"])

    def solve(self, givens: Mapping[str, Any]) -> Values:
        try:
            values: Values = self._solve(givens)
        except BROKEN as error:
            raise InputError(
                f"With these givens, {self._source.place_of(error)} has no value: {explain(error)}."
            ) from None
        return values

    def formula_of(self, step: Step) -> Expr:
        return self.replaced.get(step, step.formula)

    def compiled(self, formula: Expr) -> Formula:
        if formula not in self._formulas:
            known: dict[Expr, str] = {
                part: f"s{slot}" if isinstance(part, Step) else f"v[{slot}]"
                for part in formula.walk()
                if (slot := self.slots.get(part)) is not None
            }
            inputs = sorted(self.slots[step] for step in formula.needs if step in self.slots)
            items: dict[Expr, str] = {
                part: f"i{n}" for n, part in enumerate(formula.needs) if isinstance(part, Item)
            }
            source = Source(known | items)
            source.add(f"return {source.code(formula)}")
            run = source.define(["v", *(f"s{slot}" for slot in inputs), *items.values()])
            self._formulas[formula] = Formula(run, tuple(inputs), tuple(items))
        return self._formulas[formula]


def explain(error: BaseException) -> str:
    """Why a formula failed, without Python's words."""
    if isinstance(error, ZeroDivisionError):
        return "a division by zero"
    if isinstance(error, OverflowError):
        return "a number is too large"
    if isinstance(error, IndexError):
        return "a list is too short"
    if str(error).startswith("zip()"):
        return "lists that belong together differ in length"
    if str(error).startswith(("math domain", "expected a")):
        return "a root or logarithm of a negative number"
    return str(error).rstrip(".")
