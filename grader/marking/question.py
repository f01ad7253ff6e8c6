"""A step together with the rubric's rules for it, ready to mark many answers."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property
from math import inf
from typing import Any

from grader.calc.expression import Expr, Literal, Named, Operation
from grader.calc.program import Formula, Program, Values
from grader.calc.steps import Step
from grader.marking.rubric import Rubric
from grader.units.readings import Number
from grader.units.registry import unit

_SIGN_IS_CONVENTION = ("N", "N*m", "N/m", "N/m^2")


class Question:
    def __init__(self, step: Step, program: Program, rubric: Rubric) -> None:
        rules = rubric.steps[step.id]
        self.step, self.program, self.rubric = step, program, rubric
        self.id, self.kind, self.unit = step.id, step.kind, step.unit
        self.slot = program.slots[step]
        self.points: Decimal = rules.points
        self.digits, self.decimals = rules.digits, rules.decimals
        tolerance = rubric.tolerance if rules.tolerance is None else rules.tolerance
        self.tolerance = float(tolerance) + 1e-9  # the edge is included
        demanded = rubric.demand_unit if rules.demand_unit is None else rules.demand_unit
        self.demand_unit = demanded and bool(step.unit.name) and step.kind == "number"
        self.follows_in_full = rubric.shares.follow_through == 1
        by_default = any(step.dimension == unit(name).dimension for name in _SIGN_IS_CONVENTION)
        self.by_magnitude = rules.sign == "magnitude" if rules.sign else by_default

    def is_met(self, number: Number, right: float) -> bool:
        """Whether an answer is within tolerance of a right value, and its unit in order."""
        if self.kind != "number" or number.wrong_unit or (self.demand_unit and not number.unit):
            return False
        x, size = number.value, abs(right)
        miss = abs(abs(x) - size if self.by_magnitude else x - right)
        return miss <= self.tolerance * size < inf or x == right

    def signed(self, number: Number, like: float) -> float:
        """An answer's value, with the sign of another if its own is only a convention."""
        x = number.value
        return -x if self.by_magnitude and (x < 0) != (like < 0) else x

    @cached_property
    def formula(self) -> Formula:
        return self.formulas[0][1]

    @cached_property
    def inputs(self) -> dict[int, None]:
        """The slots of the steps in any of its formulas and mistakes, as an ordered set."""
        return dict.fromkeys(x for _, each in (*self.formulas, *self.mistakes) for x in each.inputs)

    @cached_property
    def may_take_a_substitute(self) -> bool:
        steps = (x for x, slot in self.program.slots.items() if slot in self.inputs)
        return any(isinstance(x, Step) and x.substitute_value is not None for x in steps)

    @cached_property
    def upstream(self) -> frozenset[int]:
        """The slots of all steps that go into this one, at any remove and by any formula."""
        found: set[Expr] = set()
        open_ = [self.step]
        while open_:
            step = open_.pop()
            others = (x for _, x in (*step.routes, *step.mistakes))
            needs = self.program.formula_of(step).needs.union(*(x.needs for x in others))
            open_ += [x for x in needs - found if isinstance(x, Step)]
            found |= needs
        return frozenset(self.program.slots[x] for x in found if isinstance(x, Step))

    @cached_property
    def formulas(self) -> list[tuple[str, Formula]]:
        """The step's own formula, which has no name, then its other valid routes."""
        own = ("", self.program.formula_of(self.step))
        return [(name, self.program.compiled(each)) for name, each in (own, *self.step.routes)]

    @cached_property
    def mistakes(self) -> list[tuple[str, Formula]]:
        return [(name, self.program.compiled(each)) for name, each in self.step.mistakes]

    @cached_property
    def is_tame(self) -> bool:
        """Whether the formula hardly amplifies rounding: no difference, branch or high power has an
        earlier step in it."""
        return all(map(_is_tame, self.program.formula_of(self.step).walk()))

    @cached_property
    def substitute(self) -> Formula | None:
        """The value that the sheet prints for going on with, which no answer changes."""
        value = self.step.substitute_value
        return None if value is None else Formula(self.program.compiled(value).on, (), ())

    @cached_property
    def checks(self) -> list[Expr]:
        """What must all hold for a verdict of yes."""
        return list(_conjuncts(self.program.formula_of(self.step)))

    @cached_property
    def conditions(self) -> list[Formula]:
        return [self.program.compiled(x) for x in self.checks]

    def options(self, values: Values) -> tuple[Any, ...]:
        """What a choice offers in a variant."""
        options = self.step.options
        return () if options is None else self.program.compiled(options).on(values)

    @cached_property
    def support(self) -> list[Step]:
        """The steps that a verdict rests on, or that show the work behind a choice."""
        steps = [node for node in self.program.slots if isinstance(node, Step)]
        inputs = [step for step in steps if step in self.step.formula.needs]
        if self.kind == "verdict":
            return inputs
        users = [step for step in steps if self.step in step.formula.needs]
        return list(self.step.support) or [x for x in (*inputs, *users) if x.kind == "number"]


def _is_tame(part: Expr) -> bool:
    if not part.needs or isinstance(part, Named):
        return True
    if isinstance(part, Operation) and part.operator == "**":
        return isinstance(power := part.args[1], Literal) and abs(float(power.value)) <= 2
    return isinstance(part, Operation) and part.operator in ("*", "/", "+", "sqrt", "abs", "neg")


def _conjuncts(condition: Expr) -> Iterator[Expr]:
    if isinstance(condition, Operation) and condition.operator == "and":
        for part in condition.args:
            yield from _conjuncts(part)
    else:
        yield condition
