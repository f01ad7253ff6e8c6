"""The published model solutions: recomputed values, and the model-labelled mark of each answer."""

import json
from pathlib import Path

import pytest

from grader import Catalogue

CASES = Path(__file__).parents[1] / "data/cases"
TASKS = sorted(path.name.removesuffix(".expected.json") for path in CASES.glob("*.expected.json"))
CATALOGUE = Catalogue()


def published(task):
    case, expected = (
        json.loads((CASES / f"{task}{suffix}").read_bytes())
        for suffix in (".json", ".expected.json")
    )
    return CATALOGUE[task], CATALOGUE[task].task.case(case["givens"]), case["answers"], expected


def test_every_task_has_a_published_case():
    # That task's values come from our own analysis, which test_runway_analysis.py checks.
    assert sorted(CATALOGUE) == sorted([*TASKS, "ltb-runway-analysis"])
    assert sum(len(published(task)[3]["steps"]) for task in TASKS) == 307


@pytest.mark.parametrize("task", TASKS)
def test_values_are_met(task):
    import pint

    examiner, variant, _, expected = published(task)
    assert examiner.max_points == expected["points"]
    for id, step in expected["steps"].items():
        ours, right = variant.solution[id], step["value"]
        if isinstance(right, bool | str):
            assert ours["value"] == right, id
        else:
            value = pint.Quantity(ours["value"], ours["unit"]).m_as(step["unit"])
            assert value == pytest.approx(right, rel=0.005), id


@pytest.mark.parametrize("task", TASKS)
def test_answers_get_the_mark_that_they_deserve(task):
    examiner, variant, answers, expected = published(task)
    marks = examiner.mark(variant, answers).steps
    due = {
        id: x["mark"] for id, x in expected["steps"].items() if x.get("mark", "either") != "either"
    }
    given = {id: "full" if marks[id].points == marks[id].max_points else "faulted" for id in due}
    assert given == due


def test_right_zeros_are_no_guesses():
    task = CATALOGUE["frame-pitched-sway"].task
    variant = task.case(published(task.id)[1].givens | {"H": "0 kN"})
    answers = {id: str(step["value"]) for id, step in variant.solution.items()}
    marks = CATALOGUE[task.id].mark(variant, answers)
    assert marks.points == marks.max_points - marks.pending_points
