"""Values that a national annex decides."""

from __future__ import annotations

from grader.calc.expression import Literal, Term
from grader.calc.givens import Given


class National(Term):
    """A constant that an annex may set. A variant's givens then hold it, so that whoever solves
    them again is on the same basis as the sheet."""

    def __init__(self, id: str, value: float, unit_name: str, key: str, printed: bool) -> None:
        super().__init__(id, Literal(value, unit_name), unit_name, printed)
        self.key, self.default = key, value * self.unit.factor
        self.as_given = Given(
            id, unit_name, default=None, allow="zero", whole=False, many=False, names=None
        )


def national(
    name: str, value: float, unit: str = "", *, key: str = "", printed: bool = True
) -> Term:
    """A constant that has this value unless the exam's annex has one under `key`, or its name."""
    return National(name, value, unit, key or name, printed)
