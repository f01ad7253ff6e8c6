"""The public rules of EN 1993-1-1 and EN 1993-1-8, as formulas: `ec3.N_cr(I, L_cr)`.

What `__all__` names is promised. Partial factors are the exam's annex's unless one is passed.
"""

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import minimum, only_if, sqrt, term
from grader.calc.national import national
from grader.steel import bolts, cross_sections, flexural_buckling, lateral_torsional
from grader.steel.beam_columns import (
    C_m,
    C_m_loaded,
    interaction,
    k_yy,
    k_yz,
    k_zy,
    k_zy_restrained,
    k_zz,
)
from grader.steel.bolt_groups import BoltGroup
from grader.steel.bolts import Bolt, F_b_Rd, F_v_Rd, alpha_b_end, alpha_b_inner, hole_diameter
from grader.steel.cross_sections import M_el_Rd, M_pl_Rd, N_pl_Rd, V_pl_Rd, section_class
from grader.steel.flexural_buckling import CURVES, N_cr, buckling_curve, slenderness
from grader.steel.materials import G, gamma_M0, gamma_M2
from grader.steel.sections import Section
from grader.steel.welds import f_vw_d, sigma_perp, sigma_perp_Rd, sigma_w_Rd

__all__ = [
    "CURVES", "Bolt", "BoltGroup", "C_m", "C_m_loaded", "F_b_Rd", "F_t_Rd", "F_v_Rd", "M_N_Rd",
    "M_b_Rd", "M_cr", "M_el_Rd", "M_pl_Rd", "N_b_Rd", "N_cr", "N_pl_Rd", "N_u_Rd", "Phi", "Phi_LT",
    "V_eff_Rd", "V_pl_Rd", "alpha_b_end", "alpha_b_inner", "buckling_curve", "chi", "chi_LT",
    "chi_LT_mod", "f_vw_d", "gamma_M0", "gamma_M1", "gamma_M2", "hole_diameter", "interaction",
    "k1_edge", "k1_inner", "k_yy", "k_yz", "k_zy", "k_zy_restrained", "k_zz", "ltb_curve",
    "section_class", "shear_and_tension", "sigma_perp", "sigma_perp_Rd", "sigma_w", "sigma_w_Rd",
    "slenderness", "tau_parallel",
]  # fmt: skip

gamma_M1 = national("gamma_M1", 1.0)

# Cross-sections


def N_u_Rd(A_net: Expr, f_u: Expr, *, gamma_M2: Operand = bolts.gamma_M2_net) -> Expr:
    """The resistance of a net section in tension (6.2.3, eq. 6.7)."""
    return 0.9 * A_net * f_u / gamma_M2


def M_N_Rd(section: Section, M_pl_Rd: Expr, n: Expr) -> Expr:
    """The plastic moment about y that is left at n = N_Ed/N_pl,Rd (6.2.9.1, eq. 6.36)."""
    a = term(section.id_for("a"), cross_sections.a_web(section))
    return only_if(n < 1, cross_sections.M_N_Rd(M_pl_Rd, n, a), "N_Ed reaches N_pl,Rd")


# Buckling


def Phi(slenderness: Expr, curve: Operand) -> Expr:
    """The value to determine χ on a buckling curve (6.3.1.2(1) and Table 6.1)."""
    return flexural_buckling.Phi(slenderness, flexural_buckling.imperfection_factor(curve))


def chi(slenderness: Expr, Phi: Expr) -> Expr:
    """The reduction factor for flexural buckling (6.3.1.2, eq. 6.49)."""
    return flexural_buckling.chi(slenderness, Phi)


def N_b_Rd(chi: Expr, A: Expr, f_y: Expr, *, gamma_M1: Operand = gamma_M1) -> Expr:
    """The buckling resistance (6.3.1.1, eq. 6.47)."""
    return flexural_buckling.N_b_Rd(chi, A, f_y, gamma_M1=gamma_M1)


def M_cr(section: Section, N_cr_z: Expr, C1: Operand, C2: Operand = 0, z_g: Operand = 0) -> Expr:
    """The elastic critical moment between forks, from the critical force about z (6.3.2.2(2)).
    The load acts z_g above the shear centre."""
    squared = section.I_w / section.I_z + G * section.I_t / N_cr_z
    if isinstance(z_g, int | float) and not z_g:
        return as_expr(C1) * N_cr_z * sqrt(squared)
    height = as_expr(C2) * z_g
    return as_expr(C1) * N_cr_z * (sqrt(squared + height**2) - height)


def ltb_curve(section: Section, *, general: bool = False) -> Expr:
    """The curve for lateral-torsional buckling: Table 6.5, or in the `general` case Table 6.4."""
    case = _case(general)
    return lateral_torsional.buckling_curve(case, section.h, section.b, welded=section.welded)


def Phi_LT(slenderness: Expr, curve: Operand, *, general: bool = False) -> Expr:
    """The value to determine χ_LT (6.3.2.3(1), or in the `general` case 6.3.2.2(1))."""
    alpha = flexural_buckling.imperfection_factor(curve)
    return lateral_torsional.Phi_LT(_case(general), slenderness, alpha)


def chi_LT(slenderness: Expr, Phi_LT: Expr, *, general: bool = False) -> Expr:
    """The reduction factor (eq. 6.57, or in the `general` case eq. 6.56)."""
    return lateral_torsional.chi_LT(_case(general), slenderness, Phi_LT)


def chi_LT_mod(slenderness: Expr, chi_LT: Expr, k_c: Operand) -> Expr:
    """χ_LT modified for the shape of the moment diagram (6.3.2.3(2), eq. 6.58)."""
    return lateral_torsional.chi_LT_mod(slenderness, chi_LT, lateral_torsional.f(slenderness, k_c))


def M_b_Rd(chi_LT: Expr, W: Expr, f_y: Expr, *, gamma_M1: Operand = gamma_M1) -> Expr:
    """The resistance to lateral-torsional buckling (6.3.2.1, eq. 6.55)."""
    return lateral_torsional.M_b_Rd(chi_LT, W, f_y, gamma_M1=gamma_M1)


def _case(general: bool) -> lateral_torsional.Case:
    return lateral_torsional.GENERAL if general else lateral_torsional.SPECIAL


# Bolts (EN 1993-1-8)


def F_t_Rd(bolt: Bolt, *, gamma_M2: Operand = gamma_M2) -> Expr:
    """The resistance in tension of a bolt that is not countersunk (Table 3.4)."""
    return 0.9 * bolt.f_ub * bolt.A_s / gamma_M2


def shear_and_tension(F_v_Ed: Expr, F_v_Rd: Expr, F_t_Ed: Expr, F_t_Rd: Expr) -> Expr:
    """The utilisation under both (Table 3.4). Tension alone must be checked as well."""
    return F_v_Ed / F_v_Rd + F_t_Ed / (1.4 * F_t_Rd)


def k1_edge(e2: Expr, d0: Expr, p2: Expr | None = None) -> Expr:
    """The bearing factor across the force, next to an edge. One line has no p2 (Table 3.4)."""
    if p2 is not None:
        return bolts.k1_edge(e2, p2, d0)
    k1 = minimum(2.8 * e2 / d0 - 1.7, 2.5)
    return only_if(k1 > 0, k1, "the holes are too near the edge to carry in bearing")


def k1_inner(p2: Expr, d0: Expr) -> Expr:
    """The bearing factor across the force, between other bolts (Table 3.4)."""
    k1 = minimum(1.4 * p2 / d0 - 1.7, 2.5)
    return only_if(k1 > 0, k1, "the holes are too near each other to carry in bearing")


def V_eff_Rd(
    A_nt: Expr,
    A_nv: Expr,
    f_y: Expr,
    f_u: Expr,
    *,
    eccentric: bool,
    gamma_M0: Operand = gamma_M0,
    gamma_M2: Operand = gamma_M2,
) -> Expr:
    """The resistance to block tearing (3.10.2, eq. 3.9, or under an `eccentric` load eq. 3.10)."""
    in_tension = 0.5 * A_nt if eccentric else A_nt
    return bolts.V_eff_Rd(in_tension, A_nv, f_y, f_u, gamma_M0=gamma_M0, gamma_M2=gamma_M2)


# Fillet welds (EN 1993-1-8)


def tau_parallel(force: Expr, a: Expr, length: Expr) -> Expr:
    """τ∥ in the throat, from a force along the weld (4.5.3.2(4))."""
    return force / (a * length)


def sigma_w(sigma_perp: Expr, tau_perp: Expr, tau_parallel: Expr | None = None) -> Expr:
    """The equivalent stress in the directional method (4.5.3.2, eq. 4.1)."""
    shear = tau_perp**2 if tau_parallel is None else tau_perp**2 + tau_parallel**2
    return sqrt(sigma_perp**2 + 3 * shear)
