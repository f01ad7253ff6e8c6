"""Flexural buckling of members in compression (EN 1993-1-1, 6.3.1)."""

from typing import Literal

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import exact, lookup, minimum, pi, quantity, significant, sqrt, where
from grader.steel.materials import E
from grader.steel.sections import Section

IMPERFECTION_FACTORS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
CURVES = tuple(IMPERFECTION_FACTORS)


@lookup()
def imperfection_factor(curve: str) -> float:
    """The factor α of a buckling curve (Tables 6.1 and 6.3)."""
    if curve not in IMPERFECTION_FACTORS:
        raise ValueError(f"expected one of the buckling curves {', '.join(CURVES)}")
    return IMPERFECTION_FACTORS[curve]


def buckling_curve(section: Section, axis: Literal["y", "z"]) -> Expr:
    """The curve for buckling about an axis, for grades up to S420 (Table 6.2).

    No rolled profile in the table has flanges over 40 mm, so those rows are left out.
    """
    best, middle, worst = {"y": ("a", "b", "c"), "z": ("b", "c", "d")}[axis]
    # HEB 360 has h/b = 1.2 exactly, which floats in metres may miss.
    slender = exact(significant(section.h / section.b, 6) > 1.2)
    thin = exact(section.t_f <= quantity(40, "mm"))
    return where(section.welded, where(thin, middle, worst), where(slender, best, middle))


def N_cr(I: Expr, L_cr: Expr, *, E: Expr = E) -> Expr:
    """The elastic critical force of a strut with the buckling length L_cr (6.3.1.2(1))."""
    return pi**2 * E * I / L_cr**2


def slenderness(resistance: Expr, critical: Expr) -> Expr:
    """The non-dimensional slenderness, from A·f_y and N_cr or W·f_y and M_cr (6.3.1.2, 6.3.2.2)."""
    return sqrt(resistance / critical)


def Phi(slenderness: Expr, alpha: Operand, *, plateau: Operand = 0.2, beta: Operand = 1) -> Expr:
    """The value to determine the reduction factor (6.3.1.2(1), 6.3.2.3(1))."""
    return 0.5 * (1 + as_expr(alpha) * (slenderness - plateau) + _squared(slenderness, beta))


def chi(slenderness: Expr, Phi: Expr, *, beta: Operand = 1) -> Expr:
    """The reduction factor, at most 1, and with β at most 1/λ² too (eq. 6.49, 6.56 and 6.57)."""
    curve = 1 / (Phi + sqrt(Phi**2 - _squared(slenderness, beta)))
    return minimum(curve, 1) if _is_one(beta) else minimum(curve, 1, 1 / slenderness**2)


def N_b_Rd(chi: Expr, A: Expr, f_y: Expr, *, gamma_M1: Operand) -> Expr:
    """The buckling resistance; A is A_eff in class 4 (6.3.1.1, eq. 6.47 and 6.48)."""
    return chi * A * f_y / gamma_M1


def _squared(slenderness: Expr, beta: Operand) -> Expr:
    """β·λ², written without a β of 1."""
    return slenderness**2 if _is_one(beta) else as_expr(beta) * slenderness**2


def _is_one(beta: Operand) -> bool:
    return isinstance(beta, int | float) and beta == 1
