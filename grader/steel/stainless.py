"""Welded members of stainless steel, by EN 1993-1-4:2006 without its later amendments."""

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import maximum, minimum, quantity, sqrt, where
from grader.steel.materials import ELASTIC_MODULUS

WEB_LIMITS = (25.7, 26.7, 30.7)
FLANGE_LIMITS = (9.0, 9.4, 11.0)
"""The greatest c/t of classes 1, 2 and 3 in compression, in multiples of ε (Table 5.2)."""
WEB_LIMIT_BENDING = 74.8
"""The same for class 3 in bending."""

ALPHA_MAJOR_AXIS = 0.49
PLATEAU = 0.2
"""The buckling curve of a welded open section about its major axis (Table 5.3)."""


def epsilon(f_y: Expr, E: Expr) -> Expr:
    """The material factor, which allows for the elastic modulus (Table 5.2)."""
    return sqrt(quantity(235, "N/mm^2") / f_y * (E / quantity(ELASTIC_MODULUS / 1e6, "N/mm^2")))


def lambda_p(ct: Expr, epsilon: Expr, k_sigma: Operand = 0.43) -> Expr:
    """The slenderness of a plate, by default an outstand in uniform compression (5.2.3)."""
    return ct / (28.4 * epsilon * sqrt(as_expr(k_sigma)))


def rho_outstand(ct: Expr, epsilon: Expr, lambda_p: Expr) -> Expr:
    """The effective share of a welded outstand, which is whole up to class 3 (5.2.3, eq. 5.3)."""
    reduced = minimum(1 / lambda_p - 0.242 / lambda_p**2, 1)
    return where(ct > FLANGE_LIMITS[2] * epsilon, reduced, 1)


def rho_internal(lambda_p: Expr) -> Expr:
    """The effective share of an internal part of class 4, such as a web (5.2.3, eq. 5.1)."""
    return minimum(0.772 / lambda_p - 0.125 / lambda_p**2, 1)


def k_y_unbounded(slenderness: Expr, n: Expr) -> Expr:
    """The interaction factor at n = N_Ed/N_b,Rd, before its limits (5.5)."""
    return 1 + 2 * (slenderness - 0.5) * n


def k_y(slenderness: Expr, n: Expr) -> Expr:
    """The interaction factor for compression with bending about the major axis (5.5)."""
    return minimum(maximum(k_y_unbounded(slenderness, n), 1.2), 1.2 + 2 * n)
