"""The frames, the joint and the stainless column against solvers in plain floats, in N and m.

A solver returns None for givens that no structure could have.
"""

import json
import random
import re
from math import atan, cos, hypot, pi, radians, sin, sqrt, tan
from pathlib import Path

import pytest

from grader import Catalogue, InputError
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.steel.profiles import NAMES, profile

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"
E = 210e9
STEELS = {"S235": (235e6, 360e6, 0.8), "S275": (275e6, 430e6, 0.85), "S355": (355e6, 490e6, 0.9)}
BOLT_GRADES = {"4.6": 400e6, "5.6": 500e6, "8.8": 800e6, "10.9": 1000e6}
BOLTS = ("M12", "M16", "M20", "M24", "M27", "M30")
PROFILES = (*NAMES[::3], "I 480x250x10x15", "I 300x320x12x20")
UNITS = (
    {"m": 1, "cm": 0.01, "mm": 0.001},
    {"kN": 1e3, "N": 1, "MN": 1e6},
    {"kN/m": 1e3, "kN/cm": 1e5},
    {"kN*m": 1e3, "kN*cm": 10},
    {"kN*m^2": 1e3, "kN*cm^2": 0.1},
    {"cm^2": 1e-4, "mm^2": 1e-6},
    {"N/mm^2": 1e6, "kN/cm^2": 1e7},
    {"degree": radians(1)},
)
SI = {name: factor for kind in UNITS for name, factor in kind.items()}
LOADS = {"F", "H", "P", "q", "e", "N_Ed", "q_wind", "q_roof"}
LOADS |= {"F_tip", "H_tip", "F_joint", "H_joint", "F_eaves", "F_ridge"}


def series(M, dM):
    return M and M / (1 - dM / M)


def sway(h, m):
    return min(max(2 / sqrt(h), 2 / 3), 1) * sqrt((1 + 1 / m) / 2) / 200


def overhang(beam, post, steel, l_span, l_overhang, h, F_tip, H_tip, F_joint, H_joint):
    tip_per_force = l_overhang**2 * (l_overhang + l_span) / (3 * E * beam.I_y)
    post_per_force = h**3 / (6 * E * post.I_y)
    M_beam_I, M_post_I = F_tip * l_overhang, H_joint * h / 2
    N_post = M_beam_I / l_span
    N_upper, N_lower = F_tip + N_post, F_tip + N_post + F_joint
    leaning = (N_upper + N_lower - 2 * N_post) / h
    if H_tip * tip_per_force >= l_overhang or leaning * post_per_force >= 1:
        return None
    delta_tip, delta_post = F_tip * tip_per_force, H_joint * post_per_force
    dH_beam, dH_post = H_tip * delta_tip / l_overhang, leaning * delta_post
    dM_beam, dM_post = H_tip * delta_tip, dH_post * h / 2
    M_beam_II, M_post_II = series(M_beam_I, dM_beam), series(M_post_I, dM_post)
    eta_beam = (H_tip / beam.A + M_beam_II / beam.W_el) / steel[0]
    eta_post = (M_beam_II / l_span / post.A + M_post_II / post.W_el) / steel[0]
    return locals() | {"ok_beam": eta_beam <= 1, "ok_post": eta_post <= 1}


def monopitch(member, steel, gamma_M, b_left, rise, P, q):
    angle = atan(rise / b_left)
    span = b_left / cos(angle) ** 2
    left, right = span * cos(angle), span * sin(angle)
    B_q, B_P = q * (left**2 - right**2) / (2 * span), P * b_left / span
    M_q, M_P = q * rise**2, B_P * (span - b_left)
    M_I, N_right = M_q + M_P, (B_q + B_P) * cos(angle)
    delta_B = rise * (M_I * (left + right) / 3 + q * (left**3 - right**3) / 24) / (E * member.I_y)
    dH = N_right * delta_B * cos(angle) / right
    dM = dH * right * b_left / span
    if dM >= M_I > 0:
        return None
    M_II, M_pl_Rd = series(M_I, dM), member.W_pl * steel[0] / gamma_M
    return locals() | {"ok": M_II <= M_pl_Rd}


def leaning_columns(post, column, steel, h_post, h_column, l_bay, q_wind, q_roof, P):
    N_post, N_column = P + q_roof * l_bay / 2, P + q_roof * l_bay
    e0, phi = h_post / 550 * post.W_pl / post.W_el, sway(h_column, 3)
    M_post_I, M_column_I = q_wind * h_post**2 / 8, q_wind * h_post / 2 * h_column
    bow_per_moment = 5 * h_post**2 / (48 * E * post.I_y)
    sway_per_moment = h_column**2 / (3 * E * column.I_y)
    N_all = 2 * N_post * h_column / h_post + N_column
    if max(N_post * bow_per_moment, N_all * sway_per_moment) >= 1:
        return None
    delta_post, delta_sway = M_post_I * bow_per_moment, M_column_I * sway_per_moment
    u = delta_sway + phi * h_column
    dM_post, dM_column = N_post * (e0 + delta_post), N_all * u
    dq, dH_post, dH_column = 8 * dM_post / h_post**2, N_post * u / h_post, N_column * u / h_column
    # Equilibrium in the deformed shape, for where the series has no sum.
    M_post_II = (M_post_I + N_post * e0) / (1 - N_post * bow_per_moment)
    M_column_II = (M_column_I + N_all * phi * h_column) / (1 - N_all * sway_per_moment)
    M_post_II = series(M_post_I, dM_post) if dM_post < M_post_I else M_post_II
    M_column_II = series(M_column_I, dM_column) if dM_column < M_column_I else M_column_II
    M_pl_Rd_post, M_pl_Rd_column = post.W_pl * steel[0], column.W_pl * steel[0]
    ok_post, ok_column = M_post_II <= M_pl_Rd_post, M_column_II <= M_pl_Rd_column
    return locals()


def pitched_sway(column, rafter, steel, h, b, rise, H, F_eaves, F_ridge):
    M_I, l_rafter = H * h, hypot(b, rise)
    sway_per_force = h**2 / (3 * E) * (h / column.I_y + l_rafter / rafter.I_y)
    ratio = sway_per_force * (2 * F_eaves / h + F_ridge / (h + rise))
    if ratio >= 1:
        return None
    delta_sway, dH, alpha = H * sway_per_force, H * ratio, 1 / (1 - ratio)
    M_II = alpha * M_I
    V_column, V_rafter, N_column = alpha * H, M_II / l_rafter, F_eaves + M_II / b
    sigma_column, sigma_rafter = N_column / column.A + M_II / column.W_el, M_II / rafter.W_el
    return locals() | {"ok_column": sigma_column <= steel[0], "ok_rafter": sigma_rafter <= steel[0]}


def hall(h, l_span, q_roof, q_wind, EI_column, EI_post, N_pl_Rd, M_pl_Rd, a_web):
    N, phi, e0 = q_roof * l_span / 2, sway(h, 2), h / 250
    if N * h**2 >= min(9.6 * EI_post, 1.5 * EI_column):
        return None
    H_imp, q_imp = N * phi, 8 * N * e0 / h**2
    M_base_I, M_post_I = q_wind * h**2 / 2 + 2 * H_imp * h, q_wind * h**2 / 8 + N * e0
    M_girder_I = N * l_span / 4
    delta_sway, delta_post = M_base_I * h**2 / (3 * EI_column), M_post_I * h**2 / (9.6 * EI_post)
    dM_base, dM_post = 2 * N * delta_sway, N * delta_post
    dH, dq = dM_base / (2 * h), 8 * dM_post / h**2
    M_base_II, M_post_II = series(M_base_I, dM_base), series(M_post_I, dM_post)
    N_limit = min(0.25, a_web / 2) * N_pl_Rd
    left = 1 if N <= N_limit else min((1 - N / N_pl_Rd) / (1 - min(a_web, 0.5) / 2), 1)
    return locals() | {"ok_post": M_post_II <= left * M_pl_Rd}


def joint(hanger, strut, steel, F, bolt, bolt_grade, rows, e1, p1, p2, **welds):
    (f_y, f_u, beta_w), f_ub, t = steel, BOLT_GRADES[bolt_grade], hanger.t_f
    d = int(bolt[1:]) / 1000
    d0, e2 = d + (0.001 if d < 0.016 else 0.002 if d < 0.027 else 0.003), (hanger.b - p2) / 2
    k1 = min(2.8 * e2 / d0 - 1.7, 1.4 * p2 / d0 - 1.7, 2.5)
    if k1 <= 0 or e1 <= d0 / 2 or p1 <= d0 or p2 <= d0 + hanger.t_w:
        return None
    if min(e1 / 1.2, e2 / 1.2, p2 / 2.4, p1 / 2.2 if rows > 1 else d0) < d0 - 1e-9:
        return None
    F_v_Ed, F_v_Rd = F / (4 * rows), 0.6 * f_ub * pi * d**2 / 4 / 1.25
    F_b_Rd_inner = k1 * min(p1 / (3 * d0) - 0.25, f_ub / f_u, 1) * f_u * d * t / 1.25
    F_b_Rd_end = k1 * min(e1 / (3 * d0), f_ub / f_u, 1) * f_u * d * t / 1.25
    A_nt, A_nv = (p2 - d0) * t, 2 * (e1 - d0 / 2 + (rows - 1) * (p1 - d0)) * t
    V_eff_Rd, A_net = f_u * A_nt / 1.25 + f_y * A_nv / sqrt(3), (hanger.b - 2 * d0) * t
    sigma_net = F / 2 / A_net
    return locals() | welded(strut, F, f_u / (1.25 * beta_w), **welds)


def welded(strut, F, sigma_w_Rd, t_plate, a_lug, l_lug, angle, A_v, a_flange, a_web):
    a_min, f_vw_d = (sqrt(1000 * t_plate) - 0.5) / 1000, sigma_w_Rd / sqrt(3)
    tau_lug, tau_web = F / (2 * a_lug * l_lug), F / (2 * a_web * strut.d)
    N_strut, N_plate = F / sin(angle), F / tan(angle)
    sigma, tau = N_plate / strut.A, 1.5 * F / A_v
    sigma_v = hypot(sigma, sqrt(3) * tau)
    l_w_flange = 2 * (strut.b + strut.t_f - strut.r) - strut.t_w
    sigma_w = N_plate / (sqrt(2) * a_flange * l_w_flange)
    sigma_perp, ok_flange_weld = sigma_w / 2, sigma_w <= sigma_w_Rd
    ok_lug = tau_lug <= f_vw_d and a_lug >= a_min
    return locals() | {"ok_web_weld": tau_web <= f_vw_d}


def stainless(b, h_w, t_f, t_w, a_w, length, N_Ed, e, f_y, E_modulus, gamma_M1):
    def section(top):
        """Area, height of the centroid and second moment, with a top flange of this width."""
        plates = [(b, 0, t_f), (t_w, t_f, t_f + h_w), (top, t_f + h_w, 2 * t_f + h_w)]
        A, S, I = (sum(w * (up**n - low**n) / n for w, low, up in plates) for n in (1, 2, 3))
        return A, S / A, I - S**2 / A

    epsilon, c = sqrt(235e6 / f_y * E_modulus / E), (b - t_w) / 2 - a_w
    M_Ed, ct_web, ct_flange = N_Ed * e, (h_w - 2 * a_w) / t_w, c / t_f
    lambda_p = ct_flange / (28.4 * epsilon * sqrt(0.43))
    rho = 1 / lambda_p - 0.242 / lambda_p**2 if ct_flange > 11 * epsilon else 1
    b_eff = b - 2 * (1 - rho) * c
    (_, middle, I_y), (_, centroid, I_eff) = section(b), section(b_eff)
    A_eff, z_shift = 2 * b_eff * t_f + h_w * t_w, middle - centroid
    if ct_web > 30.7 * epsilon:
        slender = ct_web / (56.8 * epsilon)
        A_eff -= (1 - min(0.772 / slender - 0.125 / slender**2, 1)) * ct_web * t_w**2
    W_eff, N_cr = I_eff / (middle + z_shift), pi**2 * E_modulus * I_y / length**2
    lambda_y = sqrt(A_eff * f_y / N_cr)
    Phi = (1 + 0.49 * (lambda_y - 0.2) + lambda_y**2) / 2
    chi_y = min(1 / (Phi + sqrt(Phi**2 - lambda_y**2)), 1)
    N_b_Rd = chi_y * A_eff * f_y / gamma_M1
    n = N_Ed / N_b_Rd
    k_y = sorted([1.2, 1 + 2 * (lambda_y - 0.5) * n, 1.2 + 2 * n])[1]
    eta = n + k_y * M_Ed * gamma_M1 / (W_eff * f_y)
    return locals() | {"ok": eta <= 1}


SOLVERS = {
    "frame-overhang": overhang,
    "frame-monopitch": monopitch,
    "frame-leaning-columns": leaning_columns,
    "frame-pitched-sway": pitched_sway,
    "frame-hall": hall,
    "joint-bolted-welded": joint,
    "column-stainless": stainless,
}


def published(task, suffix=""):
    return json.loads((CASES / f"{task}{suffix}.json").read_bytes())


def in_si(given):
    if given in NAMES or given in PROFILES:
        return profile(given)
    if isinstance(given, str) and " " in given:
        number, unit = given.split()
        return float(number) * SI[unit]
    return STEELS.get(given, given)


def perturbed(id, given, draw):
    for names in (NAMES, STEELS, BOLTS, BOLT_GRADES):
        if given in names:
            return draw.choice(PROFILES if names is NAMES else list(names))
    if isinstance(given, int):
        return draw.randint(1, 6)
    factor = 0 if id in LOADS and draw.random() < 0.15 else 2 ** draw.uniform(-1, 1)
    if isinstance(given, float):
        return given * factor
    unit = draw.choice(next(list(kind) for kind in UNITS if given.split()[1] in kind))
    return f"{in_si(given) * factor / SI[unit]:.6f} {unit}"


def compared(task, givens, steps):
    """The case, once its steps have met the solver's; None if both find it impossible."""
    expected = SOLVERS[task](**{id: in_si(given) for id, given in givens.items()})
    if expected is None:
        with pytest.raises(InputError, match=r"unstable|holes|its minimum"):
            CATALOGUE[task].task.case(givens)
        return None
    try:
        case = CATALOGUE[task].task.case(givens)
    except InputError as error:  # the limits of validity have tests of their own
        assert re.search(r"class|40 mm|15·d|150·a|3 mm|buckle in shear", str(error))
        return None
    found = {step: case.value(step) for step in steps}
    assert found == pytest.approx({step: expected[step] for step in steps}, rel=0.001), givens
    return case


@pytest.mark.parametrize("task", SOLVERS)
def test_the_published_case_and_variants(task):
    steps = published(task, ".expected")["steps"]
    variants = [CATALOGUE[task].task.variant(seed).givens for seed in range(30)]
    for givens in [published(task)["givens"], *variants]:
        assert compared(task, givens, steps)


@pytest.mark.parametrize("task", SOLVERS)
def test_givens_far_from_the_variants_are_solved_and_printed(task):
    draw, steps, cases = random.Random(task), published(task, ".expected")["steps"], []
    source = published(task)["givens"]
    for _ in range(800 if "joint" in task else 300):  # most of its givens break some limit
        changes = {id: perturbed(id, x, draw) for id, x in source.items() if draw.random() < 0.7}
        if case := compared(task, source | changes, steps):
            cases.append(case)
    assert len(cases) > 120
    for case, language in zip(cases, ["de", "en"] * 2, strict=False):
        sheet, worked = (write(CATALOGUE[task], case, language) for write in (statement, solution))
        figures = [each for _, part in worked.parts for step in part for each in step.figures]
        assert figures and sheet.sketches
        for picture in (*sheet.sketches, *figures):
            assert "<svg" in picture.draw().svg()
