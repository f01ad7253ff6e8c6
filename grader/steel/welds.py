"""Fillet welds (EN 1993-1-8, 4.5)."""

from grader.calc.expression import Expr, Named, Operand
from grader.calc.functions import between, equal, exact, maximum, quantity, sqrt, where
from grader.calc.national import national
from grader.calc.task import Task
from grader.errors import Message
from grader.steel.materials import gamma_M2
from grader.steel.sections import Section

LEAST_THROAT = quantity(3, "mm")
BY_THICKNESS = national("throat_by_thickness", 1, printed=False)


def a_by_thickness(t_max: Expr) -> Expr:
    """The throat that the thicker of the joined plates calls for (German annex to 4.5.2)."""
    return sqrt(t_max * quantity(1, "mm")) - quantity(0.5, "mm")


def a_min(t_max: Expr) -> Expr:
    """The least throat (4.5.2(2)), and by thickness too unless the annex has no such rule."""
    return where(equal(BY_THICKNESS, 0), LEAST_THROAT, maximum(a_by_thickness(t_max), LEAST_THROAT))


def thick_enough(task: Task, a: Named) -> None:
    """Refuse a throat that may carry no load (4.5.2(2))."""
    reason = Message(
        "{a} is under the least throat of 3 mm (EN 1993-1-8, 4.5.2)",
        "{a} liegt unter der Mindestnahtdicke von 3 mm (EN 1993-1-8, 4.5.2)",
        a=a.id,
    )
    task.assume(exact(a >= LEAST_THROAT), reason)


def fully_effective(task: Task, a: Expr, length: Named) -> None:
    """Refuse a weld that is too short to carry load (4.5.1(2)), or long enough for 4.11."""
    reason = Message(
        "{length} must be from 30 mm and 6·a up to 150·a (EN 1993-1-8, 4.5.1 and 4.11)",
        "{length} muss mindestens 30 mm und 6·a und höchstens 150·a betragen "
        "(EN 1993-1-8, 4.5.1 und 4.11)",
        length=length.id,
    )
    shortest = maximum(quantity(30, "mm"), 6 * a)
    task.assume(exact(between(length, shortest * (1 - 1e-9), 150 * a * (1 + 1e-9))), reason)


def length_round_flange(section: Section) -> Expr:
    """The length of a weld round an I-section's flange and its tips, up to the root radii."""
    return 2 * section.b - section.t_w - 2 * section.r + 2 * section.t_f


def sigma_perp(force: Expr, a: Expr, length: Expr) -> Expr:
    """σ⊥, and the equal τ⊥, in a throat at 45° to a force across the weld (4.5.3.2(4))."""
    return force / (sqrt(2) * a * length)


def sigma_w(sigma_perp: Expr, tau_perp: Expr) -> Expr:
    """The equivalent stress of a weld with no shear along its axis (4.5.3.2, eq. 4.1)."""
    return sqrt(sigma_perp**2 + 3 * tau_perp**2)


def sigma_w_Rd(f_u: Expr, beta_w: Expr, *, gamma_M2: Operand = gamma_M2) -> Expr:
    """The limit on the equivalent stress in the directional method (4.5.3.2, eq. 4.1)."""
    return f_u / (beta_w * gamma_M2)


def sigma_perp_Rd(f_u: Expr, *, gamma_M2: Operand = gamma_M2) -> Expr:
    """The limit on σ⊥ alone, the second condition of the directional method (4.5.3.2, eq. 4.1)."""
    return 0.9 * f_u / gamma_M2


def f_vw_d(f_u: Expr, beta_w: Expr, *, gamma_M2: Operand = gamma_M2) -> Expr:
    """The design shear strength in the simplified method (4.5.3.3, eq. 4.4)."""
    return f_u / (sqrt(3) * beta_w * gamma_M2)
