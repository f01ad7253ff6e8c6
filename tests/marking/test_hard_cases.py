"""Scripts that models wrote from the printed sheets, with the model-labelled mark of one step or
more that is easy to get wrong."""

import json
from pathlib import Path

import pytest

from grader import Catalogue
from grader.marking.released import due_values

CATALOGUE = Catalogue()
CASES = [
    *map(
        json.loads, (Path(__file__).parents[1] / "data/hard-marks.jsonl").read_bytes().splitlines()
    )
]
DESERVED = {
    "full": lambda x: x.points == x.max_points and not x.review,
    "reduced": lambda x: x.points < x.max_points,
    "reduced or flagged": lambda x: x.points < x.max_points or x.review,
    "diagnosed": lambda x: x.rule not in ("wrong", "implausible", "impossible") and x.mistake,
}


def marked(step, **changes):
    """The examiner, variant and marks of the first case that is about a step."""
    case = next(x for x in CASES if step in x["expect"])
    examiner = CATALOGUE[case["task"]]
    variant = examiner.task.case(case["givens"])
    return examiner, variant, examiner.mark(variant, case["answers"] | changes)


@pytest.mark.parametrize("case", CASES, ids=lambda x: f"{x['task']}-{next(iter(x['expect']))}")
def test_each_gets_what_it_deserves(case):
    examiner = CATALOGUE[case["task"]]
    marks = examiner.mark(examiner.task.case(case["givens"]), case["answers"]).steps
    for id, deserved in case["expect"].items():
        assert DESERVED[deserved](marks[id]), (case["why"], marks[id])


@pytest.mark.parametrize("answer", ["425", "430", "450", "455"])
def test_no_mixture_of_own_and_reference_values_passes(answer):
    # The student's own χ and A_eff give 443 kN.
    assert marked("N_b_Rd", N_b_Rd=answer)[2].steps["N_b_Rd"].status in ("wrong", "partial")


def test_a_profile_that_the_students_own_resistances_do_not_lead_to_is_wrong():
    # Even by the student's 65.6 kNm for an IPE 270, an IPE 180 is far from 53.6 kNm.
    changes = dict.fromkeys(["M_cr_girder", "lambda_girder", "chi_girder"], "")
    marks = marked("girder", girder="IPE 180", M_b_Rd_girder="25,0", **changes)[2]
    assert marks.steps["girder"].points == 0


@pytest.mark.parametrize(
    ("language", "told"),
    [("en", "left out the factors α_h and α_m"), ("de", "die Faktoren α_h und α_m weggelassen")],
)
def test_a_diagnosis_speaks_in_the_tasks_symbols(language, told):
    examiner, _, marks = marked("phi", phi="1/200")
    assert told in examiner.report(marks, language)["steps"]["phi"]["feedback"]


@pytest.mark.parametrize("text", ["0,165°", "2,89 mrad", "0,00289 rad", "1/346 = 0,166°"])
def test_a_sway_may_be_an_angle(text):
    assert marked("phi", phi=text)[2].steps["phi"].status == "correct"


def test_released_feedback_has_the_right_value_and_the_students_own():
    examiner, variant, marks = marked("N_b_Rd")
    due = due_values(examiner, variant, marks, "en")
    # 0.511 · 23.85 cm² · 40 kN/cm² / 1.1
    assert due["N_b_Rd"].endswith("Your own values lead to: 443.2 kN.")
    assert due["A_eff"] == "The right answer is: 23.1 cm²."  # 24.6 − 4 · 0.099 · 6.3 · 0.6
    assert "A" not in due
    assert "443" not in str(examiner.report(marks))
