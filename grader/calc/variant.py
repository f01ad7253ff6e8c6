"""A variant: a task with its givens, solved."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from grader.calc.calculation import Calculation
from grader.calc.expression import Expr
from grader.calc.program import Values
from grader.calc.structure import FORCES, Bar
from grader.units.printing import significant


class Variant(NamedTuple):
    task: Calculation
    values: Values

    def value(self, what: Expr | str) -> Any:
        """The SI value of a formula, or of a given, step or term by its id."""
        node = self.task.named[what] if isinstance(what, str) else what
        program = self.task.program
        if node in program.slots:
            return self.values[program.slots[node]]
        return program.compiled(node).on(self.values)

    @property
    def givens(self) -> dict[str, Any]:
        """The givens as a case holds them: `{"l_span": "5 m"}`."""
        task = self.task
        return {
            id: (task.givens[id] if id in task.givens else task.nationals[id].as_given).write(value)
            for id, value in task.stated(self.values).items()
        }

    @property
    def solution(self) -> dict[str, dict[str, Any]]:
        """Each step's value and unit: `{"M_I": {"value": 80.0, "unit": "kN*m"}}`."""
        return {
            id: {"value": _plain(self.value(step), step.unit.factor), "unit": step.unit.name}
            for id, step in self.task.steps.items()
        }

    @property
    def diagrams(self) -> dict[str, dict[str, dict[str, list[float]]]]:
        """The ordinates in kN and kNm: `{STEP: {"M": {MEMBER: [START, MIDDLE, END]}}}`."""
        solved = {id: self.members(id) for id in self.task.diagrams}
        return {
            id: {
                force: {x.name: [round(y / 1000, 6) + 0 for y in x.ordinates(force)] for x in bars}
                for force in FORCES
            }
            for id, bars in solved.items()
        }

    def members(self, diagram: str) -> list[Bar]:
        return self.task.diagrams[diagram].bars(self.task.program, self.values)


def _plain(value: Any, factor: float) -> Any:
    if isinstance(value, bool | str):
        return value
    return str(value) if math.isinf(value) else significant(value / factor, 12)
