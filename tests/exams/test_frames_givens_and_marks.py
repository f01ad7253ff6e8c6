"""The frames on other givens than the published ones. Expected values are worked out by hand."""

import json
from pathlib import Path

import pytest

from grader import Catalogue, InputError, Scene

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"


def case(id, **changes):
    givens = json.loads((CASES / f"{id}.json").read_bytes())["givens"]
    return CATALOGUE[id].task.case(givens | changes)


def marks(id, answers):
    return CATALOGUE[id].mark(case(id), answers).steps


OTHER_GIVENS = [
    ("frame-overhang", {"H_joint": "0 kN"}, {"M_post_II": 0, "N_post_II": 36.66}),
    # With the ridge nearer to A, the wind lifts B.
    ("frame-monopitch", {"b_left": "1 m"}, {"b_right": 4, "B_q": -2.25, "M_q": 6, "M_P": 22}),
    # The sway alone: 218.3 kN · 1.633 cm / (1 − 0.2000)
    ("frame-leaning-columns", {"q_wind": "0 kN/m"}, {"M_column_I": 0, "M_column_II": 4.457}),
    ("frame-pitched-sway", {"H": "0 kN"}, {"alpha": 1.793, "M_II": 0, "N_ridge_I": 100}),
    ("frame-pitched-sway", {"rise": "0 m"}, {"l_rafter": 4, "delta_sway": 0.07265, "dH": 9.081}),
    # τ = 34.80 kN · 242 cm³ / (5790 cm⁴ · 0.66 cm)
    ("frame-pitched-sway", {}, {"tau_rafter": 2.204, "N_ridge_I": 80, "ok_shear": True}),
    # Over N_limit, M_N,Rd = M_pl,Rd · 0.75 / 0.7927 stands against 387.4 kNm.
    ("frame-hall", {"N_pl_Rd": "900 kN", "M_pl_Rd": "400 kN*m"}, {"ok_post": False}),
    ("frame-hall", {"N_pl_Rd": "900 kN", "M_pl_Rd": "420 kN*m"}, {"ok_post": True}),
]


@pytest.mark.parametrize(("id", "changes", "expected"), OTHER_GIVENS)
def test_other_givens_are_solved_and_drawn(id, changes, expected):
    variant = case(id, **changes)
    found = {step: variant.solution[step]["value"] for step in expected}
    assert found == pytest.approx(expected, rel=0.001)
    scene = Scene(variant, CATALOGUE[id].rubric, "de")
    for draw in (*variant.task.sketches.values(), *variant.task.figures.values()):
        assert not draw(scene).overlaps()


@pytest.mark.parametrize(
    ("id", "changes", "reason"),
    [
        ("frame-overhang", {"H_tip": "1420 kN"}, "beam is unstable, as H_tip"),
        ("frame-overhang", {"H_tip": "1420 kN", "F_tip": "0 kN"}, "beam is unstable, as H_tip"),
        ("frame-overhang", {"F_joint": "740 kN"}, "post is unstable, as F_tip and F_joint"),
        ("frame-monopitch", {"P": "700 kN"}, "frame is unstable, as P and q"),
        ("frame-leaning-columns", {"P": "300 kN"}, "frame is unstable, as P and q_roof"),
        ("frame-leaning-columns", {"post": "IPE 80", "P": "180 kN"}, "post is unstable, as P"),
        ("frame-pitched-sway", {"F_eaves": "510 kN"}, "unstable, as F_eaves and F_ridge"),
        ("frame-hall", {"EI_post": "5000 kN*m^2"}, "post is unstable, .* EI_post"),
        ("frame-hall", {"EI_column": "33000 kN*m^2"}, "frame is unstable, .* EI_column"),
        ("frame-hall", {"a_web": 41}, "a_web is a share"),
    ],
)
def test_impossible_givens_are_refused_by_name(id, changes, reason):
    with pytest.raises(InputError, match=reason):
        case(id, **changes)


def test_imperfections_in_the_first_order_step_earn_full_marks():
    answers = {
        "M_post_I": "3,73",
        "delta_post": "0,192 cm",
        "dq": "0,098",
        "dM_post": "0,110",
        "M_post_II": "3,85",
        "M_column_I": "21,6",
        "delta_sway": "1,98 cm",
        "dH_post": "0,379",
        "dH_column": "0,321",
        "dM_column": "4,32",
        "M_column_II": "27,0",
    }
    found = marks("frame-leaning-columns", answers)
    assert {found[step].status for step in answers} == {"correct"}


def test_the_series_may_leave_the_imperfection_out_of_its_quotient():
    """18 kNm + 7.17 kNm / (1 − 0.2) = 27.0 kNm, against 29.9 kNm."""
    answers = {"M_column_I": "18", "dM_column": "7,17", "M_column_II": "27,0"}
    assert marks("frame-leaning-columns", answers)["M_column_II"].status == "correct"


def test_the_two_methods_cannot_be_mixed_so_that_the_imperfection_is_in_neither():
    answers = {"M_column_I": "18", "delta_sway": "1,65 cm", "dH_post": "0,316"}
    mark = marks("frame-leaning-columns", answers)["dH_post"]
    assert (mark.status, mark.about) == ("partial", ("imperfection_left_out",))


def test_deviation_forces_from_the_normal_forces_are_a_valid_route():
    """With H = 60 kN, 22.12 cm · (200/4 + 260/4 + 40/5) kN/m = 27.21 kN, against 26.54 kN."""
    id = "frame-pitched-sway"
    mark = CATALOGUE[id].mark(case(id, H="60 kN"), {"dH": "27,21 kN"}).steps["dH"]
    assert (mark.status, mark.about) == ("correct", ("normal_forces",))


@pytest.mark.parametrize(
    ("id", "seed", "mistake", "answers"),
    [
        # The roof load alone: 4 kN/m · 7 m, and half of that.
        ("frame-leaning-columns", 47, "head_load_left_out", {"N_post": "14", "N_column": "28"}),
        # 240 − 30.4 and 140 + 30.4 kN, then 240 − 216.5/5 kN.
        (
            "frame-pitched-sway",
            73,
            "couple_reversed",
            {"N_column_I": "209,6", "N_ridge_I": "170,4", "N_column": "196,7"},
        ),
        # 97.94 of 151.1 kNm, and 119.9 of 138.0 kNm.
        (
            "frame-overhang",
            1957,
            "normal_force_left_out",
            {"eta_beam": "0,648", "eta_post": "0,869"},
        ),
        # (10.77² + 2.462²)/2 m² · 1 kN/m over 11.05 m
        ("frame-monopitch", 582, "suction_turned", {"B_q": "5,52"}),
        # 139.0 kN · 0.1654 m / 2.462 m
        ("frame-monopitch", 582, "slope_left_out", {"N_right": "139,0", "dH": "9,34"}),
        # 8 · 130 kN · (5.255 + 3.2) cm / (8 m)²
        ("frame-hall", 311, "bow_counted_twice", {"dq": "1,374"}),
    ],
)
def test_a_mistake_is_named_and_costs_points_only_where_it_first_shows(id, seed, mistake, answers):
    examiner = CATALOGUE[id]
    found = examiner.report(examiner.mark(examiner.task.variant(seed), answers))["steps"]
    first, *later = (found[step] for step in answers)
    assert first["mistake"] == mistake
    assert first["points"] < first["max_points"]
    assert [step["points"] for step in later] == [step["max_points"] for step in later]


def test_the_other_methods_result_after_an_error_is_flagged():
    """66.9/(1 − 12.6/66.9) is 82.4 kNm. Equivalent loads from the start lead to 89.7 kNm."""
    examiner = CATALOGUE["frame-leaning-columns"]
    answers = {"M_column_I": "66.9", "dH_post": "1.17", "dM_column": "12.6", "M_column_II": "89.7"}
    assert examiner.mark(examiner.task.variant(173), answers).steps["M_column_II"].review
