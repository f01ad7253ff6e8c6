"""Lateral-torsional buckling of doubly symmetric beams between forks (EN 1993-1-1, 6.3.2).

z points down from the shear centre, so a load on the top flange has z_p = −h/2.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from grader.calc.compiler import on_givens
from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import each, exact, minimum, significant, sqrt, where
from grader.calc.national import national
from grader.steel import flexural_buckling
from grader.steel.materials import G

CURVES = ("a", "b", "c", "d")


class Case(NamedTuple):
    """A family of buckling curves. A national annex may choose another plateau and β."""

    plateau: Operand
    beta: Operand
    rolled: tuple[str, str]
    """The curves up to h/b = 2, and beyond."""
    welded: tuple[str, str]
    clause: str


GENERAL = Case(0.2, 1, ("a", "b"), ("c", "d"), "EN 1993-1-1, 6.3.2.2")
SPECIAL = Case(
    national("lambda_LT_0", 0.4),
    national("beta_LT", 0.75),
    ("b", "c"),
    ("c", "d"),
    "EN 1993-1-1, 6.3.2.3",
)


def M_cr(
    N_z: Expr, I_z: Expr, I_t: Expr, I_w: Expr, z_p: Expr, *, C1: Expr, C2: Expr, G: Expr = G
) -> Expr:
    """The elastic critical moment, from the critical force N_z about z (6.3.2.2(2))."""
    return C1 * N_z * (sqrt(I_w / I_z + G * I_t / N_z + (C2 * z_p) ** 2) + C2 * z_p)


def buckling_curve(case: Case, h: Expr, b: Expr, *, welded: Expr | bool) -> Expr:
    """The curve of an I-section (Tables 6.4 and 6.5)."""
    return by_curve(case, h, b, welded, {name: name for name in CURVES})


def by_curve(
    case: Case, h: Expr, b: Expr, welded: Expr | bool, values: Mapping[str, Operand]
) -> Expr:
    """The one of `values` that belongs to the curve of an I-section."""
    # Several IPE have h/b = 2 exactly, which floats in metres may miss.
    stocky = exact(significant(h / b, 6) <= 2)
    if_welded, if_rolled = (
        where(stocky, values[low], values[deep]) for low, deep in (case.welded, case.rolled)
    )
    if isinstance(welded, bool):
        return if_welded if welded else if_rolled
    return where(welded, if_welded, if_rolled)


def Phi_LT(case: Case, slenderness: Expr, alpha: Operand) -> Expr:
    """The value to determine the reduction factor (6.3.2.2(1), 6.3.2.3(1))."""
    return flexural_buckling.Phi(slenderness, alpha, plateau=case.plateau, beta=case.beta)


def chi_LT(case: Case, slenderness: Expr, Phi: Expr) -> Expr:
    """The reduction factor (eq. 6.56 and 6.57)."""
    return flexural_buckling.chi(slenderness, Phi, beta=case.beta)


def f(slenderness: Expr, k_c: Operand) -> Expr:
    """The factor for the shape of the moment diagram, at most 1 (6.3.2.3(2))."""
    return minimum(1 - 0.5 * (1 - as_expr(k_c)) * (1 - 2 * (slenderness - 0.8) ** 2), 1)


def chi_LT_mod(slenderness: Expr, chi: Expr, f: Expr) -> Expr:
    """The modified reduction factor, at most 1 and 1/λ² (eq. 6.58)."""
    return minimum(chi / f, 1, 1 / slenderness**2)


def reduction(case: Case, slenderness: Expr, curve: Operand, k_c: Operand | None = None) -> Expr:
    """χ_LT on a curve in one go, modified by f if there is a k_c."""
    Phi = Phi_LT(case, slenderness, flexural_buckling.imperfection_factor(curve))
    chi = chi_LT(case, slenderness, Phi)
    return chi if k_c is None else chi_LT_mod(slenderness, chi, f(slenderness, k_c))


@cache
def reductions(
    case: Case, slendernesses: tuple[float, ...], curve: str, k_c: Operand | None = None
) -> tuple[float, ...]:
    """`reduction` as plain numbers, for tables and plots."""
    return tuple(on_givens(each(lambda x: reduction(case, x, curve, k_c), slendernesses))({}))


def M_b_Rd(chi: Expr, W: Expr, f_y: Expr, *, gamma_M1: Operand) -> Expr:
    """The buckling resistance; W is W_pl,y in classes 1 and 2 (6.3.2.1, eq. 6.55)."""
    return chi * W * f_y / gamma_M1
