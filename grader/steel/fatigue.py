"""Fatigue strength curves and the damage sum (EN 1993-1-9). `ds` is Δσ, and `dt` is Δτ."""

from math import inf

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import equal, ln, quantity, rounded, sqrt, where

N_C, N_D, N_L = 2e6, 5e6, 1e8
"""The cycles at the detail category, the constant amplitude fatigue limit and the cut-off."""
CATEGORIES = (36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160)


def reference(category: Operand) -> Expr:
    """Δσ_C or Δτ_C, the strength at 2 million cycles that names a detail category (7.1(1))."""
    return quantity(1, "N/mm^2") * category


def strength(category: Operand, *, gamma_Mf: Operand) -> Expr:
    """The design value of Δσ_C or Δτ_C for a detail category (7.1(1), A.5(1))."""
    return reference(category) / gamma_Mf


def fatigue_limit(ds_C: Expr) -> Expr:
    """The constant amplitude fatigue limit Δσ_D (7.1(2))."""
    return (as_expr(2) / 5) ** (1 / 3) * ds_C


def cut_off(ds_D: Expr) -> Expr:
    """The cut-off limit Δσ_L (7.1(3))."""
    return (as_expr(5) / 100) ** (1 / 5) * ds_D


def shear_cut_off(dt_C: Expr) -> Expr:
    """The cut-off limit Δτ_L (7.1(2))."""
    return (as_expr(2) / 100) ** (1 / 5) * dt_C


def tabulated(limit: Expr, *, gamma_Mf: Operand) -> Expr:
    """The design value of a limit that a handbook lists in whole N/mm²."""
    return rounded(limit, quantity(1, "N/mm^2")) / gamma_Mf


def greatest_range(f_y: Expr, *, shear: bool = False) -> Expr:
    """The stress range up to which the curves hold (8(1), eq. 8.1)."""
    return 1.5 * f_y / sqrt(3) if shear else 1.5 * f_y


def slope(ds_a: Expr, N_a: Expr, ds_b: Expr, N_b: Expr) -> Expr:
    """The slope m of the line through two points of a curve (7.1(2))."""
    return ln(N_b / N_a) / ln(ds_a / ds_b)


def on_line(ds: Expr, ds_a: Expr, N_a: Operand, m: Operand) -> Expr:
    """The life at a range, on the line of slope m through a point of a curve (7.1(2))."""
    return as_expr(N_a) * (ds_a / ds) ** m


def life(
    ds: Expr, ds_D: Expr, ds_L: Expr, *, knee: Operand = N_D, m_1: Operand = 3, m_2: Operand = 5
) -> Expr:
    """The cycles to failure under a direct stress range; infinite under the cut-off (7.1(3))."""
    under_the_knee = where(ds >= ds_L, on_line(ds, ds_D, knee, m_2), inf)
    return where(ds >= ds_D, on_line(ds, ds_D, knee, m_1), under_the_knee)


def shear_life(dt: Expr, dt_L: Expr) -> Expr:
    """The cycles to failure under a shear stress range; infinite under the cut-off (7.1(2))."""
    return where(dt >= dt_L, on_line(dt, dt_L, N_L, 5), inf)


def damage(*blocks: tuple[Operand, Expr]) -> Expr:
    """The Palmgren-Miner sum over blocks, each its cycles and its life (A.5, eq. A.1)."""
    first, *others = (as_expr(cycles) / N for cycles, N in blocks)
    return sum(others, first)


def endured(amount: Operand, D: Expr) -> Expr:
    """How much of a loading is borne until the sum reaches 1, if `amount` of it does D (A.6)."""
    return where(equal(D, 0), inf, as_expr(amount) / D)
