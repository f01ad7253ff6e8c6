"""The public rules against published examples.

SBE is Steel Buildings in Europe (Steel Alliance, 2010). MSB05 is its Multi-Storey Part 5, Joint
Design; MSB08 Part 8, on the member resistance calculator; SSB04 Single-Storey Part 4, on portal
frames. They carry three digits, or two for a factor.
"""

import re
from pathlib import Path
from types import SimpleNamespace

import pytest
from pytest import approx

from grader import InputError, quantity
from grader.steel import Section, Steel, ec3
from grader.steel.critical_moment import eigenvalue_M_cr

kN, kNm, mm, MPa = (quantity(1, x) for x in ("kN", "kNm", "mm", "MPa"))
one = quantity(1, "")
S275, S355 = Steel("S275"), Steel("S355")


def test_a_rafter_in_bending_and_compression(evaluate):
    """MSB08, worked example on N-M interaction, and SSB04, Appendix D, sheets 26 to 28."""
    rafter, f_y = Section("IPE 450"), S355.f_y
    assert evaluate(ec3.M_pl_Rd(rafter.W_pl, f_y), "kNm") == approx(604, abs=0.5)
    lambda_z = ec3.slenderness(rafter.A * f_y, ec3.N_cr(rafter.I_z, 1700 * mm))
    chi_z = ec3.chi(lambda_z, ec3.Phi(lambda_z, ec3.buckling_curve(rafter, "z")))
    N_b_z = ec3.N_b_Rd(chi_z, rafter.A, f_y)
    assert [evaluate(lambda_z), evaluate(chi_z)] == approx([0.540, 0.865], abs=0.001)
    assert evaluate(N_b_z, "kN") == approx(3034, rel=0.002)

    M_cr = ec3.M_cr(rafter, ec3.N_cr(rafter.I_z, 1700 * mm), 1.0)
    lambda_LT = ec3.slenderness(rafter.W_pl * f_y, M_cr)
    chi_LT = ec3.chi_LT(lambda_LT, ec3.Phi_LT(lambda_LT, ec3.ltb_curve(rafter)))
    M_b = ec3.M_b_Rd(chi_LT, rafter.W_pl, f_y)
    assert [evaluate(lambda_LT), evaluate(chi_LT)] == approx([0.470, 0.961], abs=0.001)
    assert evaluate(M_b, "kNm") == approx(581, abs=1)

    n_y, n_z, C_m = one * 127 / 3507, 127 * kN / N_b_z, ec3.C_m(1)
    k_yy, k_zy = ec3.k_yy(C_m, 0.12 * one, n_y), ec3.k_zy(C_m, lambda_z, n_z)
    checks = [ec3.interaction(n, (k, 356 * kNm, M_b)) for n, k in ((n_y, k_yy), (n_z, k_zy))]
    found = [evaluate(x) for x in (k_yy, k_zy, *checks)]
    assert found == approx([0.997, 0.997, 0.647, 0.653], abs=0.001)


def test_a_slender_column_under_a_linear_moment(evaluate):
    """SSB04, Appendix D, sheet 21, where the bound on k_zy governs."""
    n_z = one * 168 / 2092
    k_zy = ec3.k_zy(ec3.C_m(0), 1.15 * one, n_z)
    assert evaluate(k_zy) == approx(0.977, abs=0.0005)
    assert evaluate(ec3.interaction(n_z, (k_zy, 444 * kNm, 640 * kNm))) == approx(0.758, abs=0.0005)


def test_a_column_in_biaxial_bending(evaluate):
    """Gardner and Nethercot, Designers' Guide to EN 1993-1-1, example 6.10: a UC 305×305×240 of
    4.2 m. The results are as a third party's tests quote them; ψ is what gives its k_zy and k_zz.
    Like the book's example 6.8, χ_LT is by the general case."""
    column = SimpleNamespace(I_z=202.7e6 * mm**4, I_t=12.71e6 * mm**4, I_w=5.03e12 * mm**6)
    A, f_y, N_Ed = 30_600 * mm**2, S275.f_y, 3440 * kN

    def buckling(I, L_cr, curve):
        slenderness = ec3.slenderness(A * f_y, ec3.N_cr(I, L_cr * mm))
        chi = ec3.chi(slenderness, ec3.Phi(slenderness, curve))
        return slenderness, N_Ed / ec3.N_b_Rd(chi, A, f_y)

    y, z = buckling(642e6 * mm**4, 0.7 * 4200, "b"), buckling(column.I_z, 4200, "c")
    k_zy, k_zz = ec3.k_zy(ec3.C_m(-1), *z), ec3.k_zz(ec3.C_m(0), *z)
    W_pl, M_cr = 4247e3 * mm**3, ec3.M_cr(column, ec3.N_cr(column.I_z, 4200 * mm), 2.55)
    lambda_LT = ec3.slenderness(W_pl * f_y, M_cr)
    chi_LT = ec3.chi_LT(lambda_LT, ec3.Phi_LT(lambda_LT, "a", general=True), general=True)
    M_y = 420 * kNm, ec3.M_b_Rd(chi_LT, W_pl, f_y)
    M_z = 110 * kNm, ec3.M_pl_Rd(1951e3 * mm**3, f_y)
    in_plane = ec3.interaction(y[1], (ec3.k_yy(ec3.C_m(-1), *y), *M_y), (ec3.k_yz(k_zz), *M_z))
    out_of_plane = ec3.interaction(z[1], (k_zy, *M_y), (k_zz, *M_z))
    found = [evaluate(x) for x in (k_zy, k_zz, in_plane, out_of_plane)]
    assert found == approx([0.79, 0.78, 0.66, 0.97], abs=0.005)


def test_a_column_under_a_uniform_load(evaluate):
    """Schneider, Bautabellen (21st edition), example 8-41, as the tests of the program Alpaca4d
    quote it: an HEA 200 of 8 m that is held sideways in the middle."""
    C_my = ec3.C_m_loaded(0 * kNm, 32 * kNm, 1)
    C_mLT = ec3.C_m_loaded(32 * kNm, 24 * kNm, 0)
    n_y, n_z = (one * 300 * 1.1 / (chi * 1264.3) for chi in (0.58, 0.63))
    factors = C_my, C_mLT, ec3.k_yy(C_my, 1.029 * one, n_y), ec3.k_zy(C_mLT, 0.855 * one, n_z)
    assert [*map(evaluate, factors)] == approx([0.95, 0.8, 1.292, 0.936], abs=0.0005)


@pytest.mark.parametrize(
    ("slenderness", "plastic", "k_yy", "k_zz", "k_yz", "k_zy", "restrained"),
    [
        (0.3, True, 0.945, 0.9, 0.54, 0.9, 0.567),
        (0.7, True, 1.125, 1.26, 0.756, 0.93, 0.675),
        (1.5, True, 1.26, 1.53, 0.918, 0.9, 0.756),
        (0.3, False, 0.981, 0.981, 0.981, 0.985, 0.7848),
        (1.5, False, 1.17, 1.17, 1.17, 0.95, 0.936),
    ],
)
def test_every_branch_of_annex_b(
    evaluate, slenderness, plastic, k_yy, k_zz, k_yz, k_zy, restrained
):
    """Worked from Tables B.1 and B.2 for n = 0.5, C_my = C_mz = 0.9 and C_mLT = 0.75."""
    values, kind = (slenderness * one, 0.5 * one), {"plastic": plastic}
    yy, zz = ec3.k_yy(0.9, *values, **kind), ec3.k_zz(0.9, *values, **kind)
    others = ec3.k_yz(zz, **kind), ec3.k_zy(0.75, *values, **kind), ec3.k_zy_restrained(yy, **kind)
    assert [*map(evaluate, (yy, zz, *others))] == approx([k_yy, k_zz, k_yz, k_zy, restrained])


@pytest.mark.parametrize(
    ("M_h", "M_s", "psi", "uniform", "concentrated"),
    [
        (0, 100, 0, 0.95, 0.9),
        (100, 50, 0, 0.6, 0.6),
        (100, -50, 1, 0.5, 0.4),
        (100, -80, -0.5, 0.79, 0.74),
        (50, 100, -1, 0.975, 0.95),
        (-50, 100, 1, 0.925, 0.85),
        (-50, 100, -1, 0.975, 0.95),
    ],
)
def test_every_row_of_table_b_3(evaluate, M_h, M_s, psi, uniform, concentrated):
    factors = (ec3.C_m_loaded(M_h * kNm, M_s * kNm, psi, concentrated=x) for x in (False, True))
    assert [*map(evaluate, factors)] == approx([uniform, concentrated])
    assert evaluate(ec3.C_m(-1)) == 0.4


def test_a_fin_plate(evaluate):
    """MSB05, 3.4, sheets 3 to 6: two lines of five M20 8.8, in a plate of 360 × 10 mm."""
    bolt, group = ec3.Bolt("M20", "8.8"), ec3.BoltGroup(5, 70 * mm, 2, 60 * mm)
    V, d0, f_u = 350 * kN, ec3.hole_diameter(bolt.d), S275.f_u
    M = V * 80 * mm
    alpha, beta = group.along(V, M) / V - 0.1, group.across(M) / V
    assert [evaluate(alpha), evaluate(beta)] == approx([0.022, 0.105], abs=0.0005)
    V_Rd = V * ec3.F_v_Rd(bolt, thread=True) / group.F_v_Ed(V, M)
    assert evaluate(V_Rd, "kN") == approx(584, abs=1)

    vertical = ec3.k1_edge(50 * mm, d0, 60 * mm), ec3.alpha_b_end(40 * mm, d0, bolt.f_ub, f_u)
    level = ec3.k1_edge(40 * mm, d0), ec3.alpha_b_inner(60 * mm, d0, bolt.f_ub, f_u)
    factors = (*vertical, *level, ec3.k1_inner(60 * mm, d0))
    assert [*map(evaluate, factors)] == approx([2.12, 0.61, 2.5, 0.66, 2.12], abs=0.005)
    bearing = [evaluate(ec3.F_b_Rd(*x, f_u, bolt.d, 10 * mm), "kN") for x in (vertical, level)]
    assert bearing == approx([89, 114], rel=0.01)

    block = 770 * mm**2, 2210 * mm**2, S275.f_y, f_u
    assert evaluate(ec3.V_eff_Rd(*block, eccentric=True), "kN") == approx(483, abs=0.5)
    assert evaluate(ec3.V_eff_Rd(*block, eccentric=False), "kN") == approx(264.9 + 350.9, abs=0.1)


def test_one_line_of_bolts(evaluate):
    """MSB05, 3.2.1.1 gives α = 0 and β = 6·z/(n1·(n1 + 1)·p1)."""
    group, V = ec3.BoltGroup(4, 70 * mm), 100 * kN
    assert evaluate(group.along(V, V * 50 * mm), "kN") == 25
    across = group.across(V * 50 * mm, H=20 * kN)
    assert evaluate(across, "kN") == approx(5 + 100 * 6 * 50 / (4 * 5 * 70))
    with pytest.raises(InputError, match="spacing p2"):
        ec3.BoltGroup(4, 70 * mm, 2)


def test_a_weld_with_shear_along_it(evaluate):
    """M. Masnou Malgosa's study of bolted and welded joints (UPC, hdl 2099.1/6080), page 57, as
    the verification tests of the program XC quote it."""
    along = ec3.tau_parallel(33.22 * kN, 5 * mm, 200 * mm)
    stress = ec3.sigma_w(229.44 * MPa, 127.54 * MPa, along)
    assert evaluate(stress, "MPa") == approx(323.65, abs=0.02)
    assert evaluate(ec3.sigma_w_Rd(S275.f_u, S275.beta_w), "MPa") == approx(404.706, abs=0.001)


def test_the_other_rules_by_hand(evaluate):
    assert evaluate(ec3.F_t_Rd(ec3.Bolt("M20", "8.8")), "kN") == approx(141.12)
    assert evaluate(ec3.shear_and_tension(47 * kN, 94 * kN, 70 * kN, 100 * kN)) == approx(1)
    assert evaluate(ec3.N_u_Rd(1000 * mm**2, 360 * MPa), "kN") == approx(259.2)
    # a = (149.1 − 2 · 30 · 1.9) / 149.1 = 0.2354
    reduced = ec3.M_N_Rd(Section("HEB 300"), 100 * kNm, 0.5 * one)
    assert evaluate(reduced, "kNm") == approx(56.67, abs=0.01)
    # Curve b at a slenderness of 1 gives 0.597, and f = 1 − 0.5 · 0.1 · 0.92
    general = ec3.chi_LT(one, ec3.Phi_LT(one, "b", general=True), general=True)
    assert evaluate(ec3.chi_LT_mod(one, general, 0.9)) == approx(0.597 / 0.954, abs=0.001)


def test_a_load_on_the_top_flange(evaluate):
    """Multi-Storey Part 4, example A.1: a uniform load. Its G is 0.3 % lower than ours."""
    beam = Section("IPE 330")
    M_cr = ec3.M_cr(beam, ec3.N_cr(beam.I_z, 5700 * mm), 1.127, 0.454, beam.h / 2)
    assert evaluate(M_cr, "kNm") == approx(113.9, rel=0.002)


@pytest.mark.parametrize("span", [3000 * mm, 6000 * mm, 12000 * mm])
def test_the_tabulated_factors_of_a_point_load_enclose_the_eigenvalue(evaluate, span):
    """No one pair of C1 and C2 is exact, as both move with the share of warping in the stiffness.
    1.348 and 0.630 suit a beam without warping stiffness, 1.365 and 0.553 one with no other."""
    beam = Section("IPE 330")
    exact = eigenvalue_M_cr([span], beam.I_z, beam.I_t, beam.I_w, [span / 2], [kN], -beam.h / 2)
    low, high = (
        evaluate(ec3.M_cr(beam, ec3.N_cr(beam.I_z, span), *factors, beam.h / 2), "kNm")
        for factors in ((1.348, 0.630), (1.365, 0.553))
    )
    assert low < evaluate(exact, "kNm") < high


def test_the_guide_names_every_rule():
    guide = (Path(__file__).parents[2] / "docs/steel-rules.md").read_text("utf-8")
    assert [x for x in ec3.__all__ if not re.search(rf"`{x}\b", guide)] == []
