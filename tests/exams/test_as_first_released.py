"""The built-in tasks have changed, but their seeds and their first rubrics still hold.

The digests are those of the givens of seeds 0 to 199, as version 0.1.0 draws them.
"""

import hashlib
import json
from pathlib import Path

import pytest

from grader import Catalogue
from grader.marking.agreement import read_rubric
from grader.marking.examiner import Examiner
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.yaml_files import Document

DATA = Path(__file__).parents[1] / "data"
SEEDS = json.loads((DATA / "first_seeds.json").read_bytes())
CATALOGUE = Catalogue()


@pytest.mark.parametrize("id", SEEDS)
def test_seeds_keep_their_givens(id):
    task = CATALOGUE[id].task
    drawn = [task.variant(seed).givens for seed in range(200)]
    first = [{name: givens[name] for name in SEEDS[id]["givens"]} for givens in drawn]
    assert hashlib.sha256(json.dumps(first).encode()).hexdigest() == SEEDS[id]["sha256"]
    for givens in first[:40]:
        task.case(givens)  # no later limit refuses them


@pytest.mark.parametrize("id", SEEDS)
def test_a_stored_rubric_prints_and_gives_full_points_for_its_own_steps(id):
    task, document = CATALOGUE[id].task, Document.at(DATA / f"first_rubrics/{id}.yaml")
    examiner = Examiner(task, read_rubric(document, task))
    assert [*examiner.asked] == [x for part in document.data()["parts"] for x in part["steps"]]
    for seed in range(4):
        variant = task.variant(seed)
        assert statement(examiner, variant, "de").parts and solution(examiner, variant, "en").parts
        answers = {
            step: {True: "ja", False: "nein"}[x["value"]]
            if isinstance(x["value"], bool)
            else str(x["value"])
            for step, x in variant.solution.items()
            if step in examiner.asked
        }
        marks = examiner.mark(variant, answers).steps
        assert [step for step in answers if marks[step].points < marks[step].max_points] == []
