"""Second-order effects by the ΔM method (EN 1993-1-1, 5.2.2)."""

from grader.calc.expression import Expr
from grader.calc.functions import equal, only_if, where
from grader.calc.national import national

gamma_M = national("gamma_M", 1.0, key="gamma_M_second_order")
"""For the check of a cross-section under second-order forces, which stands in for buckling."""
UNSTABLE = "the structure is unstable, as its loads reach the critical load"


def deviation_force(N: Expr, offset: Expr, length: Expr) -> Expr:
    """The force across a member whose compressed ends are offset (5.3.2(7), Figure 5.4)."""
    return N * offset / length


def deviation_load(N: Expr, bow: Expr, length: Expr) -> Expr:
    """The line load across a compressed member with a parabolic bow (5.3.2(7), Figure 5.4)."""
    return 8 * N * bow / length**2


def amplification(first: Expr, increment: Expr) -> Expr:
    """The factor on a first-order effect whose increments form a geometric series (5.2.2(4))."""
    return only_if(increment / first < 1, 1 / (1 - increment / first), UNSTABLE)


def geometric_series(M: Expr, dM: Expr, reason: str = UNSTABLE) -> Expr:
    """The first-order moment and all its increments, which form a geometric series (5.2.2(4))."""
    return where(equal(M, 0), 0, only_if(dM / M < 1, M / (1 - dM / M), reason))


def series_with_imperfection(M: Expr, dM: Expr, ratio: Expr) -> Expr:
    """The sum if dM also holds an imperfection; later increments shrink by N/N_cr (5.2.2(4))."""
    return M + dM / (1 - ratio)
