"""Structural steel: its constants, and the strengths of its grades."""

import re
from collections.abc import Sequence
from typing import NamedTuple, Self

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import constant, lookup, pi, quantity, sqrt, term
from grader.calc.national import national
from grader.calc.task import Task
from grader.steel.profiles import DENSITY

ELASTIC_MODULUS = 210e9
SHEAR_MODULUS = 81e9
THIN_PLATE, THICK_PLATE = 40, 80
"""The thicknesses in mm up to which a grade has its full strengths, and its lower ones."""

E = constant("E", ELASTIC_MODULUS / 1e6, "N/mm^2")
G = constant("G", SHEAR_MODULUS / 1e6, "N/mm^2")
gamma_M0 = national("gamma_M0", 1.0)
gamma_M2 = national("gamma_M2", 1.25)
unit_weight = constant("gamma_a", 78.5, "kN/m^3")
density = constant("rho_a", DENSITY, "kg/m^3")


class Grade(NamedTuple):
    """Strengths in N/mm² of thin and of thick plates, and the correlation factor of fillet welds.

    EN 1993-1-1, Table 3.1; EN 1993-1-8, Table 4.1.
    """

    f_y: float
    f_u: float
    beta_w: float
    f_y_thick: float
    f_u_thick: float


GRADES = {
    "S235": Grade(235, 360, 0.8, 215, 360),
    "S275": Grade(275, 430, 0.85, 255, 410),
    "S355": Grade(355, 490, 0.9, 335, 470),
}

# Only qualities of EN 10025-2: the fine-grained S275N or S355M have another f_u.
_GRADE_NAME = re.compile(r"S?([0-9]{3})(?:(?:JR|J0|JO|J2|K2)(?:G[1-4])?)?(?:\+(?:N|AR))?").fullmatch


def grade_name(text: str) -> str:
    """The usual spelling of a grade such as `s 355` or `S355JR`; ValueError if it is unknown."""
    match = _GRADE_NAME(re.sub(r"[\s-]", "", text.upper()))
    if not match or (name := f"S{match[1]}") not in GRADES:
        raise ValueError(f"expected one of {', '.join(GRADES)}")
    return name


def _is_thick(thickness: float) -> bool:
    millimetres = round(thickness * 1000, 6)
    if millimetres > THICK_PLATE:
        raise ValueError(f"EN 1993-1-1 gives no strength for plates over {THICK_PLATE} mm")
    return millimetres > THIN_PLATE


@lookup("N/mm^2")
def yield_strength(grade: str, thickness: float = 0) -> float:
    return (GRADES[grade].f_y_thick if _is_thick(thickness) else GRADES[grade].f_y) * 1e6


@lookup("N/mm^2")
def ultimate_strength(grade: str, thickness: float = 0) -> float:
    return (GRADES[grade].f_u_thick if _is_thick(thickness) else GRADES[grade].f_u) * 1e6


@lookup()
def correlation_factor(grade: str) -> float:
    return GRADES[grade].beta_w


class Steel:
    """A grade in formulas. The sheet states f_y, f_u and β_w if a step uses them.

    They are those of a plate of the `thickness`; without one, of plates up to 40 mm.
    """

    def __init__(self, name: Operand, thickness: Expr | None = None) -> None:
        self.name = as_expr(name)
        plate = (self.name,) if thickness is None else (self.name, thickness)
        self.f_y = term("f_y", yield_strength(*plate), "N/mm^2", printed=True)
        self.f_u = term("f_u", ultimate_strength(*plate), "N/mm^2", printed=True)
        self.beta_w = term("beta_w", correlation_factor(self.name), printed=True)
        self.epsilon = term("epsilon", sqrt(quantity(235, "N/mm^2") / self.f_y))
        self.lambda_1 = term("lambda_1", pi * sqrt(E / self.f_y))

    @classmethod
    def given(
        cls,
        task: Task,
        id: str = "steel",
        draw: Sequence[str] | Expr = tuple(GRADES),
        *,
        default: str | None = None,
        thickness: Expr | None = None,
    ) -> Self:
        """Add a given that names a grade, and return its steel."""
        return cls(task.given(id, draw, default=default, names=grade_name), thickness)
