"""A step's formula, compiled once so that any of its parts can be tampered with."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import nan
from typing import Any, NamedTuple

from grader.calc.compiler import Source
from grader.calc.expression import Expr, Literal, Operation, Term
from grader.calc.operators import BROKEN, COMPARISONS, OPERATORS
from grader.marking.question import Question

MOST_SITES = 120
"""Beyond so many, a term counts as one quantity."""
Change = Callable[[float], float]
_ARITHMETIC = {"+", "-", "*", "/", "**", "neg", "abs", "sqrt", "ln", "exp", "sin", "cos", "tan"}
_ARITHMETIC |= {"atan", "round", "ceil", "floor"}
_LOGIC = {*COMPARISONS, "and", "or", "not", "exact"}


class Site(NamedTuple):
    """One place at which a number stands in a formula."""

    bit: int
    node: Expr
    parent: Site | None
    position: int
    """Among the operands of its parent."""
    in_condition: bool
    operator: str
    """Empty if it is a quantity."""
    under: str
    """The operator that it is an operand of."""


class Dissection:
    def __init__(self, question: Question) -> None:
        self.places: list[Site] = []
        self.sites: dict[Expr, int] = {}
        """The bits of all places at which a part stands."""
        self.deciding = 0
        """The bits of the places that have a say in which branch is taken."""
        self.leaves: dict[Expr, str] = {}
        """The parts that are not taken further apart, with their names in the code."""
        program, source = question.program, Source({})
        source.add(f"return {self._code(program.formula_of(question.step), None, 0, False)}")
        self.run = source.define(["at", "change", *self.leaves.values()])
        """The formula, with `change` applied at the places whose bits are in `at`."""
        slots = program.slots
        self._sources: list[Any] = [
            slots[x] if x in slots else program.compiled(x) for x in self.leaves
        ]

    def on(self, figures: Sequence[Any]) -> Specimen:
        """With a variant's values, among which are the student's own."""
        leaves = []
        for source in self._sources:
            try:
                leaves.append(figures[source] if type(source) is int else source.on(figures))
            except (*BROKEN, AttributeError, TypeError):  # in a branch that is not taken
                leaves.append(nan)
        return Specimen(self, leaves)

    def _code(self, node: Expr, parent: Site | None, position: int, in_condition: bool) -> str:
        operator, args = node.operator if isinstance(node, Operation) else "", node.args
        under = parent.operator if parent else ""
        site = Site(1 << len(self.places), node, parent, position, in_condition, operator, under)
        self.places.append(site)
        self.sites[node] = self.sites.get(node, 0) | site.bit
        if in_condition or under in ("min", "max") or (parent and parent.bit & self.deciding):
            self.deciding |= site.bit
        if self._is_entered(node):
            inner = self._code(args[0], site, 0, in_condition)
        elif operator in _ARITHMETIC or (operator in ("min", "max") and len(args) > 1):
            parts = [self._code(x, site, i, in_condition) for i, x in enumerate(args)]
            inner = OPERATORS[operator].code.format(*parts, all=", ".join(parts))
        elif operator == "where":
            then, otherwise = (self._code(args[i], site, i, in_condition) for i in (1, 2))
            inner = f"{then} if {self._logic(args[0], site)} else {otherwise}"
        elif operator == "only_if":
            inner = self._code(args[0], site, 0, in_condition)
        else:
            name = self._leaf(node)
            return f"(change({name}) if at & {site.bit} else {name})"
        return f"(change if at & {site.bit} else float)({inner})"

    def _is_entered(self, node: Expr) -> bool:
        is_worked_out = isinstance(node, Term) and not node.printed
        return (
            is_worked_out and isinstance(node.args[0], Operation) and len(self.places) < MOST_SITES
        )

    def _logic(self, node: Expr, parent: Site) -> str:
        if not isinstance(node, Operation) or node.operator not in _LOGIC:
            return self._leaf(node)
        if node.operator in COMPARISONS:
            parts = [self._code(x, parent, 0, True) for x in node.args]
        else:
            parts = [self._logic(x, parent) for x in node.args]
        return OPERATORS[node.operator].code.format(*parts)

    def _leaf(self, node: Expr) -> str:
        if isinstance(node, Literal):
            return f"({node.value!r})"
        return self.leaves.setdefault(node, f"x{len(self.leaves)}")


class Specimen(NamedTuple):
    """A dissected formula with a student's values in it."""

    dissection: Dissection
    leaves: Sequence[Any]

    def scaled(self, part: Expr) -> Callable[[float], float]:
        """The step's value, as a function of a factor on a part wherever it stands."""
        run, at = self.dissection.run, self.dissection.sites[part]
        return lambda factor: run(at, float(factor).__mul__, *self.leaves)


@lru_cache(maxsize=4096)
def dissect(question: Question) -> Dissection:
    return Dissection(question)
