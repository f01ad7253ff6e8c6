"""The steps that the buckling tasks share, each with its usual mistakes."""

from typing import NamedTuple, Protocol

from grader import Expr, Step, Task, quantity, term
from grader.steel import lateral_torsional as ltb
from grader.steel.flexural_buckling import imperfection_factor, slenderness


class Stiffness(Protocol):
    """What M_cr needs of a section."""

    @property
    def I_z(self) -> Expr: ...
    @property
    def I_t(self) -> Expr: ...
    @property
    def I_w(self) -> Expr: ...


class Moduli(Protocol):
    """The modulus that the resistance needs, and the one that is mistaken for it."""

    @property
    def W_pl(self) -> Expr: ...
    @property
    def W_el(self) -> Expr: ...


class Curve(NamedTuple):
    """A chosen curve, and the case and curve of a student who takes the wrong case."""

    case: ltb.Case
    name: Step
    alpha: Expr
    other_case: ltb.Case
    other_name: Expr


class Resistance(NamedTuple):
    slenderness: Step
    Phi: Step
    chi: Step
    M_b_Rd: Step


def critical_moment(
    task: Task, id: str, section: Stiffness, N_z: Expr, z_p: Expr, C1: Expr, C2: Expr
) -> Step:
    formula = ltb.M_cr(N_z, section.I_z, section.I_t, section.I_w, z_p, C1=C1, C2=C2)
    M_cr = task.step(id, formula, "kN*m", clause="EN 1993-1-1, 6.3.2.2(2)")
    M_cr.mistake("load_height_sign", {z_p: -z_p})
    M_cr.mistake("load_height_left_out", {z_p: quantity(0, "cm")})
    return M_cr


def buckling_curve(
    task: Task, case: ltb.Case, h: Expr, b: Expr, *, welded: Expr | bool, suffix: str = ""
) -> Curve:
    other_case = ltb.SPECIAL if case is ltb.GENERAL else ltb.GENERAL
    other_name = ltb.buckling_curve(other_case, h, b, welded=welded)
    other_row = not welded if isinstance(welded, bool) else ~welded
    formula = ltb.buckling_curve(case, h, b, welded=welded)
    name = task.choice(f"curve{suffix}", formula, ltb.CURVES, clause=case.clause)
    name.mistake("wrong_case", other_name)
    name.mistake("wrong_curve", ltb.buckling_curve(case, h, b, welded=other_row))
    alpha = term(f"alpha_LT{suffix}", imperfection_factor(name))
    return Curve(case, name, alpha, other_case, other_name)


def reduction(task: Task, curve: Curve, lambda_LT: Expr, suffix: str = "") -> tuple[Step, Step]:
    """Φ_LT and χ_LT."""
    case, other = curve.case, curve.other_case
    Phi = task.step(f"Phi_LT{suffix}", ltb.Phi_LT(case, lambda_LT, curve.alpha), clause=case.clause)
    Phi.mistake("wrong_case", ltb.Phi_LT(other, lambda_LT, imperfection_factor(curve.other_name)))
    chi = task.step(f"chi_LT{suffix}", ltb.chi_LT(case, lambda_LT, Phi), clause=case.clause)
    chi.mistake("wrong_case", ltb.chi_LT(other, lambda_LT, Phi))
    curve.name.rests_on(*curve.name.support, Phi, chi)
    return Phi, chi


def relative_slenderness(task: Task, id: str, section: Moduli, f_y: Expr, M_cr: Expr) -> Step:
    step = task.step(id, slenderness(section.W_pl * f_y, M_cr), clause="EN 1993-1-1, 6.3.2.2(1)")
    step.mistake("elastic_modulus", {section.W_pl: section.W_el})
    return step


def buckling_moment(
    task: Task, id: str, section: Moduli, f_y: Expr, chi: Expr, gamma_M1: Expr
) -> Step:
    formula = ltb.M_b_Rd(chi, section.W_pl, f_y, gamma_M1=gamma_M1)
    step = task.step(id, formula, "kN*m", clause="EN 1993-1-1, 6.3.2.1(3)")
    step.mistake("elastic_modulus", {section.W_pl: section.W_el})
    step.mistake("gamma_left_out", {gamma_M1: 1})
    return step


def resistance(
    task: Task,
    section: Moduli,
    f_y: Expr,
    M_cr: Expr,
    curve: Curve,
    gamma_M1: Expr,
    suffix: str = "",
) -> Resistance:
    """The way from M_cr to M_b,Rd."""
    lambda_LT = relative_slenderness(task, f"lambda_LT{suffix}", section, f_y, M_cr)
    Phi, chi = reduction(task, curve, lambda_LT, suffix)
    M_b_Rd = buckling_moment(task, f"M_b_Rd{suffix}", section, f_y, chi, gamma_M1)
    return Resistance(lambda_LT, Phi, chi, M_b_Rd)
