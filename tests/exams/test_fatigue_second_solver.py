"""The fatigue tasks solved again in plain floats (N, mm, years), on givens far from the usual."""

import json
from math import inf, log, pi
from pathlib import Path
from random import Random

import pytest
import rainflow

from grader import Catalogue, InputError
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.steel.profiles import profile

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"
UNITS = {"": 1, "year": 1, "kN*m": 1e6, "N*mm": 1, "N/mm^2": 1, "kN/cm^2": 10}
UNITS |= {"N": 1, "kN": 1e3, "MN": 1e6, "mm": 1, "cm": 10, "m": 1e3}
UNITS |= {f"{length}^{n}": UNITS[length] ** n for length in ("mm", "cm") for n in (2, 3, 4)}
OTHER_UNIT = {"kN": "MN", "kN*m": "N*mm", "N/mm^2": "kN/cm^2", "m": "cm", "mm": "m", "cm^4": "mm^4"}
PROFILES = ("IPE 240", "IPE 600", "HEA 300", "HEB 450", "I 480x250x10x15")
MAY_BE_ZERO = {"P", "P_min", "dP_small", "n_small", "P_out", "P_back", "moment_ranges", "cycles"}


def over(a, b):
    return a / b if b else inf


class Curve:
    def __init__(self, category, gamma_Mf):
        self.C = category / gamma_Mf
        self.D = self.C * 0.4 ** (1 / 3)
        self.L = self.D * 0.05**0.2
        self.L_shear = self.C * 0.02**0.2

    def limits(self, place):
        return {f"ds_D_{place}": self.D, f"ds_L_{place}": self.L}

    def direct(self, ds):
        if ds < self.L:
            return inf
        return 2e6 * (self.C / ds) ** 3 if ds >= self.D else 5e6 * (self.D / ds) ** 5

    def shear(self, dt):
        return 2e6 * (self.C / dt) ** 5 if dt >= self.L_shear else inf


def crane_runway(l_span, P, passes_per_year, years, load_factor, gamma_Mf, I_y, z_weld, S_y, a_w):
    weld, shear, n = Curve(100, gamma_Mf), Curve(80, gamma_Mf), passes_per_year * years
    dt = P * S_y / (I_y * a_w)
    r = weld.limits("weld") | {"dt_L": shear.L_shear, "n": n, "dt": dt, "N_tau": shear.shear(dt)}
    for place, eta, cycles in (("span", 0.2031 + 0.0480, 1), ("support", 0.0960, 2)):
        r[f"dM_{place}"] = dM = eta * P * l_span
        r[f"ds_{place}"] = ds = dM * z_weld / I_y
        r[f"N_sigma_{place}"] = N = weld.direct(ds)
        r[f"D_{place}"] = n * (cycles / N + 1 / r["N_tau"] + 1 / shear.shear(0.096 * dt))
    r["ok"] = max(r["D_span"], r["D_support"]) <= 1
    r["N_sigma_raised"] = weld.direct(load_factor * r["ds_span"])
    r["N_tau_raised"] = shear.shear(load_factor * dt)
    left = over(1 - r["D_span"], 1 / r["N_sigma_raised"] + 1 / r["N_tau_raised"])
    r["passes_left"] = 0 if left == inf and r["D_span"] > 1 else left
    return r | {"years_left": r["passes_left"] / passes_per_year}


def crane_bracket(bracket, P, e, a_flange, a_web, ordinates, passes_per_year, years, gamma_Mf):
    h, b, t_w, t_f, radius = (1e3 * getattr(bracket, x) for x in ("h", "b", "t_w", "t_f", "r"))
    line = [0, *ordinates]
    top = line.index(max(line))
    # Rainflow counting from peak to peak gives the reservoir's cycles. It needs a third point.
    counted = rainflow.count_cycles([*line[top:], *line[: top + 1], line[top]])
    ranges = [*sorted((x for x, n in counted for _ in range(int(n))), reverse=True), 0, 0]
    I_weld = 2 * a_flange * (b * (h / 2) ** 2 + (b - 2 * radius - t_w) * (h / 2 - t_f) ** 2)
    toe, root = Curve(80, gamma_Mf), Curve(36, gamma_Mf)
    r = toe.limits("toe") | root.limits("root") | {"dt_L": toe.L_shear, "I_weld": I_weld}
    for symbol, place, life, stress in (
        ("ds", "toe", toe.direct, P * e * h / 2 / (1e12 * bracket.I_y)),
        ("ds", "root", root.direct, P * e * h / 2 / I_weld),
        ("dt", "web", toe.shear, P / (2 * (h - 2 * t_f - 2 * radius) * a_web)),
    ):
        for i, eta in enumerate(ranges[:2], 1):
            r |= {f"range_{i}": eta, f"dM_{i}": eta * P * e, f"{symbol}_{place}_{i}": eta * stress}
            r[f"N_{place}_{i}"] = life(eta * stress)
        D = sum(passes_per_year * years / life(eta * stress) for eta in ranges)
        r |= {f"D_{place}": D, f"ok_{place}": D <= 1}
    return r


def ring_flange(D_outer, t, curve_stresses, curve_cycles, moment_ranges, cycles):
    (first, knee, cut_off), (N_first, N_knee, N_cut_off) = curve_stresses, curve_cycles
    m_1 = log(N_knee / N_first) / log(first / knee)
    m_2 = log(N_cut_off / N_knee) / log(knee / cut_off)
    W = pi / 32 * (D_outer**4 - (D_outer - 2 * t) ** 4) / D_outer
    r = Curve(40, 1).limits("code") | {"category": 40, "m_1": m_1, "m_2": m_2, "W": W, "D": 0}
    for i, (dM, n) in enumerate(zip([*moment_ranges, *[0] * 4], [*cycles, *[0] * 4], strict=True)):
        ds = dM / W
        N = N_knee * (knee / ds) ** (m_1 if ds >= knee else m_2) if ds >= cut_off else inf
        r["D"] += n / N
        if i < 5:
            r |= {f"ds_{i + 1}": ds, f"N_{i + 1}": N}
    return r | {"ok": r["D"] <= 1}


def frame_corner(beam, column, l_span, h, P_max, P_min, dP_small, n_small, gamma_Mf, **joint):
    H = 3 * l_span / (8 * h * (2 * beam.I_y / column.I_y * h / l_span + 3))
    dP, shear, dt = P_max - P_min, Curve(100, gamma_Mf), 1 / 2 / (8 * joint["A_bolt"])
    r = {"H_unit": H, "M_unit": H * h, "dt_L": shear.L_shear, "dt_bolt_1": dP * dt}
    from_shear = 1 / shear.shear(dP * dt) + n_small / shear.shear(dP_small * dt)
    on_bolt = H * h / (joint["lever"] * 4 * joint["A_s"])
    for place, category, large, stress, more in (
        ("root", 36, dP, H / joint["A_weld"] + H * h / joint["W_weld"], 0),
        ("toe", 80, dP, H / (1e6 * beam.A) + H * h / (1e9 * beam.W_el), 0),
        ("bolt", 50, min(P_max, dP), on_bolt, from_shear),
    ):
        curve = Curve(category, gamma_Mf)
        for i, load in enumerate((large, dP_small), 1):
            r |= {f"ds_{place}_{i}": load * stress, f"N_{place}_{i}": curve.direct(load * stress)}
        r |= curve.limits(place)
        r[f"x_{place}"] = over(1, 1 / r[f"N_{place}_1"] + n_small / r[f"N_{place}_2"] + more)
    return r


def plate_girder(l_span, P_out, P_back, trips_per_day, days_per_year, years, gamma_Mf, **section):
    I_y, edge, S = section["t_w"] * section["h_w"] ** 3 / 12, section["h_w"] / 2, {}
    for plate in ("f", "cover"):
        b, t = section[f"b_{plate}"], section[f"t_{plate}"]
        I_y += 2 * b * ((edge + t) ** 3 - edge**3) / 3
        S[plate], edge = b * t * (edge + t / 2), edge + t
    web, other, n = Curve(100, gamma_Mf), Curve(80, gamma_Mf), trips_per_day * days_per_year * years
    light, heavy = sorted((P_out, P_back))
    r = web.limits("web") | other.limits("stiffener") | {"dt_L": other.L_shear, "I_y": I_y, "n": n}
    ds = [0.096 * P * l_span / I_y * section["h_w"] / 2 for P in (P_out, P_back)]
    r |= {"dM_1": 0.096 * P_out * l_span, "dV_1": 2 * heavy, "ds": ds[0]}
    for place, held, id in (("cover", S["cover"], "cover"), ("web", sum(S.values()), "web_tau")):
        dt = held / (I_y * 2 * section[f"a_{place}"])
        r |= {f"dt_{place}": 2 * heavy * dt, f"N_{id}": other.shear(2 * heavy * dt)}
        r[f"D_{place}"] = n / r[f"N_{id}"] + 2 * n / other.shear(light * dt)
    r |= {"N_web_sigma": web.direct(ds[0]), "N_stiffener": other.direct(ds[0])}
    r["D_web"] += sum(2 * n / web.direct(x) for x in ds)
    r["D_stiffener"] = sum(2 * n / other.direct(x) for x in ds)
    D = max(r["D_cover"], r["D_web"], r["D_stiffener"])
    return r | {"ok": D <= 1, "years_left": over(years, D) - years}


SOLVERS = (crane_runway, crane_bracket, ring_flange, frame_corner, plate_girder)
each_task = pytest.mark.parametrize("solver", SOLVERS)


def examiner(solver):
    return CATALOGUE["fatigue-" + solver.__name__.replace("_", "-")]


def published(solver, suffix=""):
    return json.loads((CASES / f"{examiner(solver).task.id}{suffix}.json").read_bytes())


def plain(given):
    if isinstance(given, list):
        return [plain(x) for x in given]
    if str(given)[0].isalpha():
        return profile(given)
    number, _, unit = str(given).partition(" ")
    return float(number) * UNITS[unit]


def changed(id, given, random):
    """Another profile, or the number scaled by 0.5 to 2 and at times in another unit or zero."""
    if isinstance(given, list):
        return [changed(id, x, random) for x in given]
    if str(given)[0].isalpha():
        return random.choice(PROFILES)
    unit = str(given).partition(" ")[2]
    unit = random.choice([unit, OTHER_UNIT.get(unit, unit)])
    factor = 0 if id in MAY_BE_ZERO and random.random() < 0.1 else 2 ** random.uniform(-1, 1)
    number = factor * plain(given) / UNITS[unit]
    return f"{number:.6e} {unit}" if unit else number


def perturbed(solver, seed):
    random = Random(seed)
    givens = {id: changed(id, x, random) for id, x in published(solver)["givens"].items()}
    if solver is crane_bracket:
        peaks = (0, 1, 0.6, 0.35, 0.1, -0.2, -0.45, -1)
        givens["ordinates"] = random.choices(peaks, k=random.randint(1, 8))
    elif solver is ring_flange:
        givens["curve_stresses"].sort(key=plain, reverse=True)
        levels = random.choices(range(9), k=random.randint(1, 14))
        givens |= {id: [givens[id][i] for i in levels] for id in ("moment_ranges", "cycles")}
    elif solver is frame_corner and random.random() < 0.2:  # bolts that never unload
        givens["P_min"] = f"{(plain(givens['P_max']) - plain(givens['dP_small'])) / 2} N"
    return givens


def compare(solver, case, givens):
    """Check the steps that are solved by hand, and return their ids."""
    ids = published(solver)["givens"]
    expected = solver(**{id: plain(givens[id]) for id in ids})
    solved = {id: case.solution[id] for id in expected}
    ours = {id: float(x["value"]) * UNITS[x.get("unit", "")] for id, x in solved.items()}
    assert ours == pytest.approx({id: float(x) for id, x in expected.items()}, 0.005), givens
    return expected.keys()


def within_the_limits(solver, givens):
    """The task's variant, or None if it refuses givens that are beyond a limit by hand, too."""
    try:
        return examiner(solver).task.case(givens)
    except InputError:
        values = {id: plain(givens[id]) for id in published(solver)["givens"]}
        limits = {"ds": 1.5 * 355, "dt": 1.5 * 355 / 3**0.5}
        by_hand = solver(**values)
        over = any(x > limits.get(id[:2], inf) for id, x in by_hand.items())
        assert over or values.get("A_bolt", 0) > 710, givens
        return None


@each_task
def test_published_givens(solver):
    givens = published(solver)["givens"]
    checked = compare(solver, examiner(solver).task.case(givens), givens)
    assert checked >= published(solver, ".expected")["steps"].keys()


@each_task
def test_variants(solver):
    for seed in range(30):
        variant = examiner(solver).task.variant(seed)
        compare(solver, variant, variant.givens)


@each_task
def test_other_givens(solver):
    for seed in range(300):
        givens = perturbed(solver, seed)
        if case := within_the_limits(solver, givens):
            compare(solver, case, givens)


@each_task
def test_other_givens_print(solver):
    for seed in range(12):
        if not (case := within_the_limits(solver, perturbed(solver, seed))):
            continue
        language = ("de", "en")[seed % 2]
        assert statement(examiner(solver), case, language).sketches
        for _, steps in solution(examiner(solver), case, language).parts:
            for step in (x for x in steps if x.id in case.solution):
                assert step.result.startswith("∞") == (case.solution[step.id]["value"] == "inf")
