"""The buckling tasks against a second calculation in plain floats, in kN and cm."""

import json
from math import pi, sqrt
from pathlib import Path
from random import Random
from types import SimpleNamespace

import pytest

from grader import Catalogue, InputError
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.steel.profiles import profile

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"
E, G = 21000, 8100
UNITS = dict.fromkeys(("", "cm", "cm^2", "cm^3", "cm^4", "cm^6", "kN", "kN*cm", "kN*m/m", "kg"), 1)
UNITS |= {"m": 100, "mm": 0.1, "kN*m": 100, "kN/m": 0.01, "N/mm": 0.01, "kN/m^2": 1e-4}
UNITS |= {"cm^4/m": 0.01, "mm^4": 1e-4}
OTHER_UNITS = {"m": "mm", "mm": "cm", "kN*m": "kN*cm", "kN/m": "N/mm", "cm^4": "mm^4"}
PROFILES = (
    *("IPE 160", "IPE A 160", "IPE 240", "IPE 300", "IPE 330", "IPE 600", "HEA 200", "HEA 650"),
    *("HEB 140", "HEB 600", "I 300x150x6x10", "I 480x200x8x16", "I 1040x250x10x20"),
)
POWERS = {"h": 1, "b": 1, "t_w": 1, "t_f": 1, "r": 1, "A": 2, "I_z": 4, "I_t": 4, "I_w": 6}
POWERS |= {"W_el": 3, "W_pl": 3, "W_pl_z": 3}


class ImpossibleError(Exception):
    pass


def section(name):
    p = profile(name)
    values = {x: getattr(p, x) * 100**power for x, power in POWERS.items()}
    return SimpleNamespace(name=p.name, welded=p.welded, **values)


def read(given):
    if isinstance(given, list):
        return [read(x) for x in given]
    if not isinstance(given, str):
        return given
    if given[0].isalpha():
        return int(given[1:]) / 10 if given[0] == "S" else section(given)
    number, unit = given.split()
    return float(number) * UNITS[unit]


def least(options, key):
    if not options:
        raise ImpossibleError
    return min(options, key=key)


def critical(s, span, z, C1, C2):
    c_squared = (s.I_w + span**2 * G * s.I_t / (pi**2 * E)) / s.I_z
    return C1 * pi**2 * E * s.I_z / span**2 * (sqrt(c_squared + (C2 * z) ** 2) + C2 * z)


def reduction(x, alpha, plateau=0.2, beta=1):
    Phi = (1 + alpha * (x - plateau) + beta * x * x) / 2
    return Phi, 1 if x <= plateau else min(1 / (Phi + sqrt(Phi**2 - beta * x * x)), 1 / x**2)


def resistance(g, s, M_cr, suffix="", special=False):
    row = (2 if s.welded else special) + (s.h > 2.00001 * s.b)
    x = sqrt(s.W_pl * g.steel / M_cr)
    Phi, chi = reduction(x, (0.21, 0.34, 0.49, 0.76)[row], *((0.4, 0.75) if special else ()))
    M_b_Rd = chi * s.W_pl * g.steel / g.gamma_M1
    steps = {"lambda_LT": x, "Phi_LT": Phi, "chi_LT": chi, "M_b_Rd": M_b_Rd, "M_cr": M_cr}
    return {id + suffix: value for id, value in steps.items()}


def optimisation(g):
    def check(s, span, C1, C2, k_c):
        r = resistance(g, s, critical(s, span, -s.h / 2, C1, C2), special=True)
        x = r["lambda_LT"]
        f = min(1, 1 - (1 - k_c) / 2 * (1 - 2 * (x - 0.8) ** 2))
        chi = min(r["chi_LT"] / f, 1, 1 / x**2)
        M_b_Rd = chi * s.W_pl * g.steel / g.gamma_M1
        return {"M_cr": r["M_cr"], "lambda": x, "chi": chi, "M_b_Rd": M_b_Rd}

    r = {"mass": 0, "q_max": float("inf")}
    for id, M_per_q, member in (
        ("purlin", g.l_purlin**2 / 8, (g.l_purlin, 1.12, 0.45, 0.94)),
        ("girder", g.l_purlin / 2 * g.l_girder / 4, (g.l_girder, 1.04, 0.47, 0.98)),
    ):
        M_Ed = g.q * M_per_q
        s = least([s for s in g.candidates if check(s, *member)["M_b_Rd"] >= M_Ed], lambda s: s.A)
        r |= {f"{x}_{id}": value for x, value in check(s, *member).items()}
        r |= {id: s.name, f"M_Ed_{id}": M_Ed, "mass": r["mass"] + 2 * 7.85e-3 * s.A * member[0]}
        r["q_max"] = min(r["q_max"], r[f"M_b_Rd_{id}"] / M_per_q)
    held = least([s for s in g.candidates if s.W_pl * g.steel >= M_Ed], lambda s: s.A)
    saved = 2 * 7.85e-3 * (s.A - held.A) * g.l_girder
    return r | {"girder_restrained": held.name, "mass_saved": saved}


def roof_beam(g):
    """The resistance without restraint, and the restraint that plastic design needs."""
    r = resistance(g, g.beam, critical(g.beam, g.l_span, -g.beam.h / 2, 1.12, 0.5))
    return r, 6.8 * (g.beam.W_pl * g.steel) ** 2 / (E * g.beam.I_z)


def purlin_restraint(g):
    (r, C), I_eff = roof_beam(g), g.I_purlin * g.n_purlins / g.l_span
    for id, share, W in (("plastic", 1, g.beam.W_pl), ("elastic", 0.35, g.beam.W_el)):
        r[f"C_req_{id}"], r[f"s_max_{id}"] = share * C, 4 * E * I_eff / (share * C)
        r[f"qs_{id}"] = 8 * W * g.steel / g.l_span**2
    return r | {"qs_max": 8 * r["M_b_Rd"] / g.l_span**2, "I_eff": I_eff}


def sheeting_restraint(g):
    r, C = roof_beam(g)
    flexibility = 1 / (0.35 * C) - 1 / g.C_connection
    if flexibility <= 0:
        raise ImpossibleError
    r |= {"spacing_max": 8 * r["M_b_Rd"] / (g.q * g.l_span**2), "C_req": 0.35 * C}
    return r | {"C_sheet_req": 1 / flexibility, "I_eff_req": g.spacing / (4 * E * flexibility)}


def load_height(g):
    s = g.beam
    z = -g.share_top * s.h / 2 + (1 - g.share_top) * (s.h / 2 - s.t_f)
    r = {"z_p_new": z, "M_cr_unloaded": critical(s, g.l_span, 0, 1.77, 0)}
    for suffix, height in (("", -s.h / 2), ("_new", z)):
        r |= resistance(g, s, critical(s, g.l_span, height, 1.79, 1.08), suffix)
        r[f"F_max{suffix}"] = r[f"M_b_Rd{suffix}"] / (0.203 * g.l_span)
    gain = r["F_max_new"] / r["F_max"]
    return r | {"gain": gain, "ok": gain >= g.target_factor - 1e-12}


def flange_plates(g):
    p = g.beam
    c_max, c = 10 * sqrt(23.5 / g.steel) * p.t_f, (p.b - 2 * p.r - p.t_w) / 2
    rows = zip(g.widths, g.I_z, g.I_w, g.I_T, g.W_pl, strict=True)
    width, I_z, I_w, I_t, W_pl = least([x for x in rows if c + x[0] <= c_max], lambda x: -x[0])
    s = SimpleNamespace(h=p.h, b=p.b + 2 * width, I_z=I_z, I_w=I_w, I_t=I_t, W_pl=W_pl, welded=True)
    r = resistance(g, s, critical(s, g.l_span, -p.h / 2, 1.04, 0.47), special=True)
    r |= resistance(g, s, g.M_cr_numerical, "_c", special=True)
    weight = 78.5e-6 * (p.A + 4 * width * p.t_f)
    M_Ed = r["M_b_Rd"] + weight * g.l_span**2 / 8
    r |= {"c_max": c_max, "c": c, "b_plate": width, "P_max": 4 * r["M_b_Rd"] / g.l_span}
    return r | {"g": weight, "M_Ed_c": M_Ed, "eta_c": M_Ed / r["M_b_Rd_c"]}


def crane_runway(g):
    p, f_y, epsilon = g.girder, g.steel, sqrt(23.5 / g.steel)
    A, N = p.b * p.t_f + (p.h - p.t_f) / 5 * p.t_w, g.M_y_Ed / (p.h - p.t_f)
    i = sqrt(p.I_z / 2 / A)
    x = g.beta * g.l_span / (i * 93.9 * epsilon)
    chi = reduction(x, 0.49)[1]
    n = N * g.gamma_M1 / (chi * A * f_y)
    k_zz = 0.9 * (1 + min(2 * x - 0.6, 1.4) * n)
    lateral = 2 * g.M_z_Ed * g.gamma_M1 / (p.W_pl_z * f_y)
    r = {"A_flange": A, "i_flange": i, "N_flange": N, "lambda_z": x, "chi_z": chi, "k_zz": k_zz}

    W, d, strip = p.W_pl, p.h - 2 * p.t_f - 2 * p.r, 20 * epsilon * p.t_w
    if d / p.t_w > 83 * epsilon:  # two strips in compression, above two in tension
        about_web_foot = strip * (d - strip / 2) + strip * 2.5 * strip - 2 * strip * strip
        W += p.t_w * (about_web_foot - d * d / 4)
    s = SimpleNamespace(h=p.h, b=p.b, W_pl=W, welded=True)
    r |= resistance(g, s, g.M_cr, special=True) | {"M_y_Rk": W * f_y, "M_z_Rk": p.W_pl_z * f_y}
    eta = g.M_y_Ed / r["M_b_Rd"] + 0.9 * lateral
    return r | {"eta_flange": n + k_zz * lateral, "eta_annex_a": eta}


SOLVERS = optimisation, purlin_restraint, sheeting_restraint, load_height, flange_plates
BY_HAND = {f"ltb-{f.__name__.replace('_', '-')}": f for f in (*SOLVERS, crane_runway)}


def perturbed(givens, random):
    def changed(id, given):
        if id == "candidates":
            return random.sample(PROFILES, random.randint(1, 7))
        if isinstance(given, list):
            return [changed(id, given[row]) for row in rows]
        if id == "steel":
            return random.choice(("S235", "S275", "S355"))
        if id in ("beam", "girder"):
            return random.choice((given, random.choice(PROFILES)))
        if id == "n_purlins":
            return random.randint(1, 9)
        if id == "share_top":
            return random.choice((0, 1, random.random(), random.random()))
        factor = 2 ** random.uniform(-1, 1)
        if not isinstance(given, str):
            return given * factor
        number, unit = given.split()
        if id.startswith("l_") and random.random() < 0.15:
            factor /= 10  # stocky beams reach the caps on χ
        if (id.endswith("_Ed") or unit == "kN/m") and random.random() < 0.1:
            factor = 0
        other = random.choice((unit, OTHER_UNITS.get(unit, unit)))
        return f"{float(number) * factor * UNITS[unit] / UNITS[other]:.6g} {other}"

    rows = random.sample(range(4), random.randint(1, 4))
    return {id: changed(id, given) for id, given in givens.items()}


def too_slender(id, givens):
    """Whether a section is beyond class 2, or a crane girder's web beyond class 3."""
    epsilon = sqrt(235 / int(givens["steel"][1:]))
    names = givens.get("candidates") or [givens.get("beam") or givens["girder"]]
    web = 124 if id == "ltb-crane-runway" else 83
    return any(
        (p.h - 2 * p.t_f - 2 * p.r) / p.t_w > web * epsilon
        or (p.b - p.t_w - 2 * p.r) / 2 / p.t_f > 10 * epsilon
        for p in map(profile, names)
    )


def solved_alike(id, givens):
    """The task's variant, or None if both calculations find the givens impossible."""
    task = CATALOGUE[id].task
    if too_slender(id, givens):
        with pytest.raises(InputError, match="beyond class"):
            task.case(givens)
        return None
    try:
        expected = BY_HAND[id](SimpleNamespace(**{x: read(given) for x, given in givens.items()}))
    except ImpossibleError:
        with pytest.raises(InputError, match=r"strong enough|alone is softer|keeps class 2"):
            task.case(givens)
        return None
    variant = task.case(givens)
    ours = variant.solution
    for step in json.loads((CASES / f"{id}.expected.json").read_bytes())["steps"]:
        value, right = ours[step]["value"], expected[step]
        if not isinstance(right, bool | str):
            value, right = value * UNITS[ours[step]["unit"]], pytest.approx(right, rel=0.005)
        assert value == right, (step, givens)
    return variant


def published(id):
    return json.loads((CASES / f"{id}.json").read_bytes())["givens"]


@pytest.mark.parametrize("id", BY_HAND)
def test_the_published_givens_and_variants(id):
    drawn = (CATALOGUE[id].task.variant(seed).givens for seed in range(30))
    assert all(solved_alike(id, givens) for givens in (published(id), *drawn))


@pytest.mark.parametrize("id", BY_HAND)
def test_givens_beyond_the_ranges_are_solved_and_printed(id):
    random, examiner = Random(id), CATALOGUE[id]
    cases = (solved_alike(id, perturbed(published(id), random)) for _ in range(300))
    variants = list(filter(None, cases))
    assert len(variants) >= 100
    for variant, language in zip(variants, ("de", "en") * 5, strict=False):
        sheet, solved = (page(examiner, variant, language) for page in (statement, solution))
        figures = [x for _, steps in solved.parts for step in steps for x in step.figures]
        assert all(picture.draw() for picture in (*sheet.sketches, *figures, *solved.figures))
