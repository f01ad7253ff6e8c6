"""Follow-through and routes in the buckling tasks. The answers are worked by hand."""

import json
from pathlib import Path

import pytest

from grader import Catalogue

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"


def marks(id, **answers):
    """The marks on the published givens."""
    examiner = CATALOGUE[id]
    variant = examiner.task.case(json.loads((CASES / f"{id}.json").read_bytes())["givens"])
    steps = examiner.mark(variant, answers).steps
    return {step: steps[step] for step in answers}


def statuses(id, **answers):
    return [mark.status for mark in marks(id, **answers).values()]


def test_another_profile_costs_points_once():
    # IPE 300 as the girder, in place of IPE 270
    found = statuses(
        "ltb-optimisation",
        girder="IPE 300",
        M_cr_girder="52.85",
        lambda_girder="1.672",
        chi_girder="0.358",
        M_b_Rd_girder="52.85",
        mass="1044",
        q_max="8.79",
        mass_saved="318",
    )
    assert found == ["wrong", *["follow_through"] * 7]


@pytest.mark.parametrize(
    ("chi", "M_b_Rd"), [("0.459", "39.5"), ("0.477", "41.1"), ("0.451", "38.9")]
)
def test_the_formula_and_both_rows_of_the_table_are_right(chi, M_b_Rd):
    found = statuses(
        "ltb-optimisation", lambda_purlin="1.435", chi_purlin=chi, M_b_Rd_purlin=M_b_Rd
    )
    assert found == ["correct"] * 3


def test_a_row_further_off_is_wrong():
    assert statuses("ltb-optimisation", lambda_purlin="1.435", chi_purlin="0.504")[1] == "wrong"


def test_another_curve_costs_points_once():
    found = marks("ltb-purlin-restraint", curve="c", Phi_LT="2.25", chi_LT="0.266", M_b_Rd="20.8")
    assert found["curve"].mistake == "wrong_curve"
    assert [mark.status for mark in found.values()] == ["wrong", *["follow_through"] * 3]


def test_the_wrong_case_costs_points_once():
    found = marks("ltb-purlin-restraint", curve="b", Phi_LT="1.759", chi_LT="0.359")
    assert found["curve"].mistake == "wrong_case"
    assert [mark.status for mark in found.values()] == ["wrong", *["follow_through"] * 2]


def test_springs_in_parallel_are_named_with_either_sign():
    for answer in ("78.6", "-78.6"):
        found = marks("ltb-sheeting-restraint", C_req="21.4", C_sheet_req=answer)
        assert found["C_sheet_req"].mistake == "springs_in_parallel"


def test_departing_from_the_given_factors_or_load_level_costs_points_once():
    found = marks("ltb-load-height", M_cr="14.72", lambda_LT="1.406", z_p_new="3.2")
    assert found["M_cr"].mistake == "simple_span_factors"
    assert found["lambda_LT"].status == "follow_through"
    assert found["z_p_new"].mistake == "flange_thickness_neglected"


@pytest.mark.parametrize("lambda_LT_c", ["1.288", "1.802"])
def test_another_width_goes_on_with_either_numerical_moment(lambda_LT_c):
    # W_pl · f_y = 1329 kNm over 409.42 · 757.4/386.9 from the table's row, or over 409.42 itself
    found = statuses("ltb-flange-plates", b_plate="100", lambda_LT_c=lambda_LT_c)
    assert found == ["wrong", "follow_through"]


def test_work_on_the_substitute_width_follows_through():
    # 100 mm, in place of 50 mm
    found = marks("ltb-flange-plates", N_z="3539", M_cr="757.4", lambda_LT="1.325", g="1.409")
    assert {(mark.status, mark.rule) for mark in found.values()} == {
        ("follow_through", "substitute")
    }


def test_no_mistake_passes_for_work_on_the_substitute_width():
    # The curve of the bare IPE 500, and W_el = 2678 cm³
    found = marks("ltb-flange-plates", b_plate="50", curve="d", M_cr="386.9", lambda_LT="1.568")
    assert found["curve"].mistake == "wrong_curve"
    assert found["lambda_LT"].mistake == "elastic_modulus"


def test_work_on_the_substitute_load_follows_through():
    # 160 kN · 2.5 m + 1.158 kN/m · 12.5 m²
    assert statuses("ltb-flange-plates", M_Ed_c="414.5", eta_c="1.229") == ["follow_through"] * 2


def test_kNm_against_kNcm_is_named():
    found = marks("ltb-crane-runway", eta_flange="0.256")
    assert found["eta_flange"].mistake == "kNm_against_kNcm"


def test_a_ticked_width_is_not_exchanged_for_one_that_the_sheet_does_not_offer():
    # These values are those of 100 mm.
    found = marks("ltb-flange-plates", b_plate="50", N_z="3539")
    assert found["N_z"].status == "wrong"
