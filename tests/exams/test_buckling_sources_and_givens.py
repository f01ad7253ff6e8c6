"""The buckling tasks against their sources and the eigenvalue solver, and what they refuse."""

import json
from math import pi, sqrt
from pathlib import Path

import pytest

from grader import Catalogue, InputError
from grader.steel import series
from grader.steel.critical_moment import Beam, Loading, PointLoad, buckling
from grader.steel.profiles import profile

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"
E, G = 210e9, 81e9


def case(id, **changes):
    givens = json.loads((CASES / f"{id}.json").read_bytes())["givens"]
    return CATALOGUE[id].task.case(givens | changes)


def variants(id):
    return [CATALOGUE[id].task.variant(seed).value for seed in range(12)]


def critical(I_z, I_t, I_w, span, z, C1, C2):
    c_squared = (I_w + span**2 * G * I_t / (pi**2 * E)) / I_z
    return C1 * pi**2 * E * I_z / span**2 * (sqrt(c_squared + (C2 * z) ** 2) + C2 * z)


def test_the_table_of_plates_is_drawn_like_that_of_the_source():
    task, source = CATALOGUE["ltb-flange-plates"].task, case("ltb-flange-plates")
    # Its I_T and I_w lie about 1 % under thin-walled theory. Its first I_T is out of line with the
    # other three, which rise by 13.5 cm⁴ a row, so that row is left out.
    for id, tolerance in (("I_z", 1e-3), ("W_pl", 1e-3), ("I_T", 0.015), ("I_w", 0.015)):
        drawn = source.value(task.givens[id].source)
        assert drawn[1:] == pytest.approx(source.value(id)[1:], rel=tolerance)


def test_a_web_of_class_3_counts_with_its_effective_part():
    v = case("ltb-crane-runway", girder="I 1040x250x10x20").value
    assert (v("web_class"), v("curve")) == (3, "d")
    assert v("M_y_Rk") == pytest.approx(7100e-6 * 235e6)


def test_the_printed_critical_moments_lie_near_the_closed_form():
    for v in variants("ltb-flange-plates"):
        assert 1 < v("M_cr_numerical") / v("M_cr") < 1.08
    # Two wheels lie between one load at midspan and two at the quarter points.
    single_spans = [v for v in variants("ltb-crane-runway") if v("beta") == 1]
    assert single_spans
    for v in single_spans:
        p = profile(v("girder"))
        beam = p.I_z, p.I_t, p.I_w, v("l_span"), -p.h / 2 - 0.04
        assert critical(*beam, 1.04, 0.47) < v("M_cr") < critical(*beam, 1.35, 0.5)


def test_the_factors_for_two_spans_agree_with_the_eigenvalue():
    v, p = case("ltb-load-height").value, profile("IPE 160")
    load = Loading((PointLoad(2.5, 1000, -p.h / 2),))
    M_cr = buckling(Beam((5, 5), p.I_z, p.I_t, p.I_w), load).M_cr
    assert 0.85 * M_cr < v("M_cr") < M_cr


@pytest.mark.parametrize(("annex", "stocky", "deep"), [("EN", 4, 4), ("DE", 6.8, 10)])
def test_the_annex_sets_the_restraint_by_the_curve(annex, stocky, deep):
    task = CATALOGUE["ltb-purlin-restraint"].task.under(CATALOGUE.annex(annex).values)
    found = {}
    for variant in map(task.variant, range(20)):
        p = profile(variant.value("beam"))
        M_pl = p.W_pl * variant.value("f_y")
        found[p.h > 2.001 * p.b] = variant.value("C_req_plastic") * E * p.I_z / M_pl**2
    assert found == pytest.approx({False: stocky, True: deep})


def test_an_annex_s_plateau_reaches_both_the_formula_and_the_table():
    task = CATALOGUE["ltb-optimisation"].task.under({"lambda_LT_0": 0.2, "beta_LT": 1})
    v = task.variant(1).value
    # At λ = 2, f = 1, and curve b of flexural buckling has χ = 0.2095.
    assert v("chi_girder_b")[v("lambda_LT").index(2)] == pytest.approx(0.2095, abs=6e-4)
    alpha, x = {"b": 0.34, "c": 0.49}[v("curve_girder")], v("lambda_girder")
    assert v("Phi_LT_girder") == pytest.approx(0.5 * (1 + alpha * (x - 0.2) + x**2))


def test_an_exam_s_candidates_have_no_gap():
    generator, sizes = CATALOGUE["ltb-optimisation"].task.generator, " ".join(series("IPE"))
    for key in "abcdef":
        assert " ".join(generator.variant(key, exam=True).value("candidates")) in sizes


@pytest.mark.parametrize(
    ("id", "changes", "reason"),
    [
        ("ltb-optimisation", {"q": "60 kN/m"}, "none of the candidates"),
        ("ltb-sheeting-restraint", {"C_connection": "20 kN*m/m"}, "connection alone is softer"),
        ("ltb-load-height", {"share_top": 1.2}, "at most 1"),
        ("ltb-flange-plates", {"I_T": ["99.7 cm^4"]}, "I_T needs a value for each width"),
        ("ltb-flange-plates", {"beam": "HEB 300", "widths": ["90 mm"] * 4}, "no plate keeps"),
        ("ltb-crane-runway", {"girder": "I 900x400x15x60", "steel": "S355"}, "over 40 mm"),
        ("ltb-crane-runway", {"girder": "I 1340x250x10x20"}, "web of girder is beyond class 3"),
        ("ltb-load-height", {"beam": "HEA 300", "steel": "S355"}, "flanges of beam are beyond"),
    ],
)
def test_impossible_givens_get_a_reason(id, changes, reason):
    with pytest.raises(InputError, match=reason):
        case(id, **changes)
