"""The steps that several frames share, each with its mistakes."""

from grader import Expr, Task, term, where
from grader.steel import imperfections
from grader.steel.second_order import UNSTABLE, geometric_series, series_with_imperfection


def initial_sway(task: Task, h: Expr, columns: int) -> Expr:
    """Ask for the initial sway `phi` of a row of columns."""
    alpha_h = term("alpha_h", imperfections.alpha_h(h))
    alpha_m = term("alpha_m", imperfections.alpha_m(columns))
    phi = task.step(
        "phi", imperfections.initial_sway(alpha_h, alpha_m), clause="EN 1993-1-1, 5.3.2"
    )
    phi.mistake("alpha_h_unbounded", {alpha_h: imperfections.alpha_h_unbounded(h)})
    phi.mistake("alpha_m_left_out", {alpha_m: 1})
    return phi


def second_order_moment(task: Task, id: str, M_I: Expr, dM: Expr, reason: str = UNSTABLE) -> Expr:
    """Ask for the sum of the series. Givens for which it has none are refused for `reason`."""
    return _sum_of_series(task, id, geometric_series(M_I, dM, reason), M_I, dM)


def imperfect_moment(task: Task, id: str, M_I: Expr, dM: Expr, ratio: Expr) -> Expr:
    """Ask for the sum of a series whose first increment also holds an imperfection.

    The task takes dM/M_I as its quotient. That errs on the safe side, and has no sum where the
    imperfection outweighs the load. The true quotient is the `ratio` of load to critical load.
    """
    true_sum = series_with_imperfection(M_I, dM, ratio)
    return _sum_of_series(task, id, where(dM < M_I, geometric_series(M_I, dM), true_sum), M_I, dM)


def _sum_of_series(task: Task, id: str, formula: Expr, M_I: Expr, dM: Expr) -> Expr:
    M_II = task.step(id, formula, "kN*m", clause="EN 1993-1-1, 5.2.2(4)")
    M_II.mistake("series_left_out", M_I + dM)
    M_II.mistake("first_order_checked", M_I)
    return M_II
