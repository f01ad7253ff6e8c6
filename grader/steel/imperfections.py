"""Imperfections for the global analysis of frames (EN 1993-1-1, 5.3.2)."""

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import exact, maximum, minimum, only_if, quantity, sqrt
from grader.calc.national import national

BOW_ELASTIC = national("bow_elastic", 300, key="bow_a_elastic", printed=False)
BOW_PLASTIC = national("bow_plastic", 250, key="bow_a_plastic", printed=False)
"""L/e_0 on buckling curve a, for elastic and for plastic analysis (Table 5.1)."""


def alpha_h_unbounded(h: Expr) -> Expr:
    """2/√h with h in metres, before the bounds of `alpha_h` (5.3.2(3))."""
    return 2 / sqrt(h / quantity(1, "m"))


def alpha_h(h: Expr) -> Expr:
    """The reduction of the sway for the height h, held between 2/3 and 1 (5.3.2(3))."""
    return minimum(maximum(alpha_h_unbounded(h), as_expr(2) / 3), 1)


def alpha_m(m: Operand) -> Expr:
    """The reduction of the sway for m columns in a row (5.3.2(3))."""
    factor = sqrt(0.5 * (1 + 1 / as_expr(m)))
    return only_if(exact(as_expr(m) >= 1), factor, "a row needs at least one column")


def initial_sway(alpha_h: Expr, alpha_m: Expr, *, one_in: Operand = 200) -> Expr:
    """The initial sway φ, for the basic value φ_0 = 1/`one_in` (5.3.2(3), eq. 5.5)."""
    return alpha_h * alpha_m / one_in


def initial_bow(length: Expr, *, one_in: Operand) -> Expr:
    """The initial bow e_0, for the ratio e_0/L = 1/`one_in` of a buckling curve (Table 5.1)."""
    return length / one_in
