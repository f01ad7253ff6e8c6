import pytest

from grader import Catalogue
from grader.sheet.hints import hints
from grader.sheet.maths import plain
from tests.marking.test_diagrams import OVERHANG

CATALOGUE = Catalogue()


def said(hint):
    return [*map(plain, hint.items), *(" ".join(map(plain, line)) for line in hint.lines)]


def test_each_hint_goes_one_step_further():
    examiner = CATALOGUE["frame-overhang"]
    needs, formula, numbers, result = hints(examiner, examiner.task.case(OVERHANG), "N_post", "en")
    assert said(needs) == ["Beam moment over the struts M_b^I", "Span l"]
    assert said(formula) == ["N_p = M_b^I/l"]
    assert said(numbers) == ["N_p = 100 kNm/(5 m)"] and numbers.reveals == ("M_beam_I",)
    assert said(result) == ["N_p = 20 kN"] and result.reveals == ("N_post",)


@pytest.mark.parametrize("task", CATALOGUE)
def test_the_first_two_hints_are_the_same_whatever_the_answer(task):
    """So they cannot give it away."""
    examiner = CATALOGUE[task]
    variants = [examiner.task.variant(seed) for seed in (1, 2, 3)]
    for id, step in examiner.task.steps.items():
        ladders = [hints(examiner, variant, id, "de") for variant in variants]
        assert all(x[0].clause == step.clause and x[-1].kind == "result" for x in ladders)
        early = [[said(x) for x in each if x.kind in ("needs", "formula")] for each in ladders]
        assert early[0] == early[1] == early[2], id
