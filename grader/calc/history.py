"""What has changed in a task since students first drew its seeds and exams stored its rubric.

A seed's givens depend on all that a draw is tested against. So seeds go on drawing from the task
as it was, and exams draw from the task as it is.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from grader.calc.expression import Expr
from grader.calc.givens import Given
from grader.calc.steps import Step


class Entry(NamedTuple):
    """One thing that a task declares."""

    kind: str
    name: str = ""
    formula: Expr | None = None
    step: Step | None = None


class History:
    def __init__(self) -> None:
        self.added: set[Entry] = set()
        self.withdrawn: list[Entry] = []
        self.formulas: dict[Step, Expr] = {}
        """What steps were worked out by."""
        self.draws: dict[Given, Expr] = {}
        """What exams draw givens from, in place of what seeds do."""

    def __bool__(self) -> bool:
        return bool(self.added or self.withdrawn or self.formulas or self.draws)

    def added_names(self, *kinds: str) -> set[str]:
        return {entry.name for entry in self.added if entry.kind in kinds}

    def withdrawn_names(self, kind: str) -> set[str]:
        return {entry.name for entry in self.withdrawn if entry.kind == kind}

    def formerly(self, step: Step, kind: str) -> list[tuple[str, Expr]]:
        """The routes, mistakes or substitute that a step had."""
        kept = (entry for entry in entries_of(step) if entry not in self.added)
        return [
            (x.name, x.formula)
            for x in (*kept, *self.withdrawn)
            if x.kind == kind and x.step is step and x.formula is not None
        ]


def entries_of(step: Step) -> Iterator[Entry]:
    yield from (Entry("routes", name, formula, step) for name, formula in step.routes)
    yield from (Entry("mistakes", name, formula, step) for name, formula in step.mistakes)
    if step.substitute_value is not None:
        yield Entry("substitute", "", step.substitute_value, step)
