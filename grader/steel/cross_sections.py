"""Classes and resistances of I-sections (EN 1993-1-1, 5.5 and 6.2).

A class is a number from 1 to 4. Compare it with `exact(cls <= 2)`, or class 2 is a close call.
A resistance sees only a section's values, so a task holds the section to its class with `limits`.
"""

from math import inf

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import exact, maximum, minimum, only_if, sqrt, where
from grader.steel.materials import Steel, gamma_M0
from grader.steel.sections import Section

FLANGE_LIMITS = (9, 10, 14)
WEB_LIMITS_BENDING = (72, 83, 124)
"""The greatest c/t of classes 1, 2 and 3, in multiples of ε (Table 5.2)."""


def c_flange(section: Section) -> Expr:
    """The outstand of a flange, from the root radius; welds are neglected (Table 5.2)."""
    return (section.b - section.t_w - 2 * section.r) / 2


def ct_flange(section: Section) -> Expr:
    """The c/t of a flange's outstand (Table 5.2, sheet 2)."""
    return c_flange(section) / section.t_f


def ct_web(section: Section) -> Expr:
    """The c/t of the web (Table 5.2, sheet 1)."""
    return section.d / section.t_w


def flange_class(ct: Expr, epsilon: Expr) -> Expr:
    """The class of an outstand in compression (Table 5.2, sheet 2)."""
    return _class(ct, *(limit * epsilon for limit in FLANGE_LIMITS))


def web_class_bending(ct: Expr, epsilon: Expr) -> Expr:
    """The class of a web in bending (Table 5.2, sheet 1)."""
    return _class(ct, *(limit * epsilon for limit in WEB_LIMITS_BENDING))


def web_class_combined(ct: Expr, epsilon: Expr, alpha: Operand, psi: Operand) -> Expr:
    """The class of a web in bending with an axial force of either sign (Table 5.2, sheet 1)."""
    alpha, psi = as_expr(alpha), as_expr(psi)

    def plastic(compressed: float, stretched: float) -> Expr:
        in_tension = where(exact(alpha > 0), stretched * epsilon / alpha, inf)
        return where(exact(alpha >= 0.5), compressed * epsilon / (13 * alpha - 1), in_tension)

    elastic = where(
        exact(psi >= -1), 42 * epsilon / (0.67 + 0.33 * psi), 62 * epsilon * (1 - psi) * sqrt(-psi)
    )
    return _class(ct, plastic(396, 36), plastic(456, 41.5), elastic)


def alpha_web(section: Section, f_y: Expr, N_Ed: Expr) -> Expr:
    """The compressed share of a fully plastic web under the compression N_Ed (Table 5.2)."""
    return minimum(0.5 * (1 + N_Ed / (section.d * section.t_w * f_y)), 1)


def psi_web(section: Section, f_y: Expr, N_Ed: Expr) -> Expr:
    """The ratio of the web's edge stresses when the greater one reaches f_y (Table 5.2)."""
    return minimum(2 * N_Ed / (section.A * f_y) - 1, 1)


def web_class(section: Section, steel: Steel, N_Ed: Expr | None = None) -> Expr:
    """The web's class in bending about y, with the compression N_Ed if there is one."""
    if N_Ed is None:
        return web_class_bending(ct_web(section), steel.epsilon)
    alpha, psi = alpha_web(section, steel.f_y, N_Ed), psi_web(section, steel.f_y, N_Ed)
    return web_class_combined(ct_web(section), steel.epsilon, alpha, psi)


def section_class(section: Section, steel: Steel, N_Ed: Expr | None = None) -> Expr:
    """The class in bending about y, with the compression N_Ed if there is one (5.5.2(6))."""
    return maximum(flange_class(ct_flange(section), steel.epsilon), web_class(section, steel, N_Ed))


def W_pl_effective(section: Section, epsilon: Expr) -> Expr:
    """W_pl,y, in which a web beyond class 2 carries compression on two strips of 20·ε·t_w only.

    6.2.2.4, which holds for a class 3 web between flanges of class 1 or 2.
    """
    d, t_w = section.d, section.t_w
    reduced = section.W_pl - t_w * d**2 / 4 + 20 * epsilon * t_w**2 * d
    ct, (_, class_2, class_3) = ct_web(section), WEB_LIMITS_BENDING
    return only_if(
        exact((ct <= class_3 * epsilon) & (ct_flange(section) <= FLANGE_LIMITS[1] * epsilon)),
        where(ct <= class_2 * epsilon, section.W_pl, reduced),
        "an effective web needs c/t ≤ 124·ε, between flanges of class 1 or 2",
    )


def N_pl_Rd(A: Expr, f_y: Expr, *, gamma_M0: Operand = gamma_M0) -> Expr:
    """The plastic resistance to a normal force (6.2.3, eq. 6.6; 6.2.4, eq. 6.10)."""
    return A * f_y / gamma_M0


def M_pl_Rd(W_pl: Expr, f_y: Expr, *, gamma_M0: Operand = gamma_M0) -> Expr:
    """The moment resistance of classes 1 and 2 (6.2.5, eq. 6.13)."""
    return W_pl * f_y / gamma_M0


def M_el_Rd(W_el: Expr, f_y: Expr, *, gamma_M0: Operand = gamma_M0) -> Expr:
    """The moment resistance of class 3 (6.2.5, eq. 6.14)."""
    return W_el * f_y / gamma_M0


def V_pl_Rd(A_v: Expr, f_y: Expr, *, gamma_M0: Operand = gamma_M0) -> Expr:
    """The plastic shear resistance (6.2.6, eq. 6.18)."""
    return A_v * f_y / (sqrt(3) * gamma_M0)


def web_share(section: Section) -> Expr:
    """The share of the area that lies in h_w·t_w, for `N_limit` (6.2.9.1, eq. 6.34)."""
    return section.h_w * section.t_w / section.A


def N_limit(N_pl_Rd: Expr, web_share: Expr) -> Expr:
    """The normal force up to which M_pl,y,Rd holds in full (6.2.9.1, eq. 6.33 and 6.34)."""
    return minimum(0.25, 0.5 * web_share) * N_pl_Rd


def a_web(section: Section) -> Expr:
    """The share a of the area that lies outside the flanges, at most 0.5 (6.2.9.1(5))."""
    return minimum((section.A - 2 * section.b * section.t_f) / section.A, 0.5)


def M_N_Rd(M_pl_Rd: Expr, n: Expr, a: Expr) -> Expr:
    """The plastic moment about y that is left at n = N_Ed/N_pl,Rd (6.2.9.1, eq. 6.36)."""
    return M_pl_Rd * minimum((1 - n) / (1 - 0.5 * a), 1)


def _class(ct: Expr, first: Expr, second: Expr, third: Expr) -> Expr:
    return where(ct <= first, 1, where(ct <= second, 2, where(ct <= third, 3, 4)))
