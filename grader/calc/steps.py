"""Steps: what a student is asked for, with the other ways to get there, right and wrong."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Literal

from grader.calc.expression import Expr, Named, Operand
from grader.errors import TaskError

Kind = Literal["number", "verdict", "choice"]
Changes = Mapping[Expr, Operand]
DESIGN = "design"
"""The name of the routes that lead to the other options that a design allows."""


class Step(Named):
    """A number, verdict or choice that is worked out from givens and earlier steps."""

    def __init__(self, id: str, kind: Kind, formula: Operand, unit_name: str, clause: str) -> None:
        super().__init__(id, unit_name)
        self.needs = frozenset([self])
        self.kind = kind
        self.formula = self.checked(formula)
        self.clause = clause
        self.routes: list[tuple[str, Expr]] = []
        self.mistakes: list[tuple[str, Expr]] = []
        self.substitute_value: Expr | None = None
        self.options: Expr | None = None
        self.also: Collection[str] = ()
        self.support: tuple[Step, ...] = ()
        self.statements: Mapping[str, str] = {}
        """For a theory question, the name of the option that each letter stands for."""
        self.several = False
        """Whether more than one of those may be right."""

    def route(self, name: str, formula: Operand | Changes) -> None:
        """Accept another valid formula, or this one with some parts exchanged: `{C1: 1.35}`."""
        self.routes.append((name, self._alternative(name, formula)))

    def mistake(self, name: str, formula: Operand | Changes) -> None:
        """Name a typical mistake by its formula, or by what it exchanges: `{W_pl: W_el}`."""
        self.mistakes.append((name, self._alternative(name, formula)))

    def substitute(self, value: Operand) -> None:
        """Print a value on the sheet for students who could not solve this step to go on with."""
        self.substitute_value = self.checked(value)

    def rests_on(self, *steps: Step) -> None:
        """Name the steps of which a student must give at least one for this choice to count."""
        self.support = steps

    def _alternative(self, name: str, formula: Operand | Changes) -> Expr:
        if not isinstance(formula, Mapping):
            return self.checked(formula)
        changed = self.formula.replace(formula)
        if changed is self.formula:
            raise TaskError(f"{name} exchanges nothing in the formula for {self.id}.")
        return self.checked(changed)
