"""I-sections in bending and compression (EN 1993-1-1, 6.3.3 with Annex B).

n_y and n_z are N_Ed/N_b,Rd about each axis. `plastic` is for classes 1 and 2, and else class 3.
"""

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import exact, maximum, minimum, where


def C_m(psi: Operand) -> Expr:
    """The equivalent moment factor for end moments in the ratio ψ (Table B.3)."""
    return maximum(0.6 + 0.4 * as_expr(psi), 0.4)


def C_m_loaded(M_h: Operand, M_s: Expr, psi: Operand, *, concentrated: bool = False) -> Expr:
    """The same with a load in the span (Table B.3). M_h is the end moment of greater magnitude,
    ψ·M_h the other and M_s that in the span, all with their signs."""
    M_h, turned = as_expr(M_h), minimum(psi, 0)
    alpha_s, alpha_h = M_s / M_h, M_h / M_s
    opposed = -0.2 * turned - 0.8 * alpha_s if concentrated else 0.1 * (1 - turned) - 0.8 * alpha_s
    by_the_end = maximum(where(exact(alpha_s >= 0), 0.2 + 0.8 * alpha_s, opposed), 0.4)
    share = where(exact(alpha_h >= 0), alpha_h, alpha_h * (1 + 2 * turned))
    by_the_span = 0.9 + 0.1 * share if concentrated else 0.95 + 0.05 * share
    return where(exact(abs(M_s) <= abs(M_h)), by_the_end, by_the_span)


def k_yy(C_my: Operand, lambda_y: Expr, n_y: Expr, *, plastic: bool = True) -> Expr:
    """Tables B.1 and B.2."""
    growth = minimum(lambda_y - 0.2, 0.8) if plastic else 0.6 * minimum(lambda_y, 1)
    return as_expr(C_my) * (1 + growth * n_y)


def k_zz(C_mz: Operand, lambda_z: Expr, n_z: Expr, *, plastic: bool = True) -> Expr:
    """Tables B.1 and B.2."""
    growth = minimum(2 * lambda_z - 0.6, 1.4) if plastic else 0.6 * minimum(lambda_z, 1)
    return as_expr(C_mz) * (1 + growth * n_z)


def k_yz(k_zz: Expr, *, plastic: bool = True) -> Expr:
    """Tables B.1 and B.2."""
    return 0.6 * k_zz if plastic else k_zz


def k_zy(C_mLT: Operand, lambda_z: Expr, n_z: Expr, *, plastic: bool = True) -> Expr:
    """For a member that can twist (Table B.2)."""
    loss = (0.1 if plastic else 0.05) * minimum(lambda_z, 1) * n_z / (as_expr(C_mLT) - 0.25)
    stocky = minimum(0.6 + lambda_z, 1 - loss)
    return where(exact(lambda_z < 0.4), stocky, 1 - loss) if plastic else 1 - loss


def k_zy_restrained(k_yy: Expr, *, plastic: bool = True) -> Expr:
    """For a member that cannot twist (Table B.1)."""
    return (0.6 if plastic else 0.8) * k_yy


def interaction(n: Expr, *bending: tuple[Expr, Expr, Expr]) -> Expr:
    """The left side of eq. 6.61 or 6.62. Each of `bending` is k, M_Ed and the resistance: M_b,Rd
    about y, and M_z,Rk/γ_M1 about z."""
    return sum((k * M_Ed / M_Rd for k, M_Ed, M_Rd in bending), n)
