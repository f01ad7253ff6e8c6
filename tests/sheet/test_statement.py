"""What a sheet says in the open form, and when only some steps are asked."""

import math

import pytest

from grader import Catalogue, Task, each, national, total, where
from grader.marking.examiner import Examiner
from grader.marking.rubric import Rubric
from grader.marking.symbols import symbol_for
from grader.sheet.maths import plain
from grader.sheet.solution import solution
from grader.sheet.statement import statement


def both(words, **more):
    return {"de": words, "en": words, **more}


def examiner(first="<ask>Find x and y.</ask> Take 2.", second="Check z."):
    task = Task("t")
    a, n = task.given("a", [1]), task.given("n", [[1]], many=True)
    x = task.step("x", 2 * a / national("gamma_M0", 1.0))
    y = task.step("y", total(each(lambda i: x / where(i > 2, math.inf, i), n)))
    z = task.step("z", y + 1)
    task.verdict("ok", (x <= 1) & (z <= 100))
    steps = {id: both(id.upper(), points=1) for id in task.steps}
    steps["x"] |= {"note": both("Use a."), "why": both("{?ok}Fine. {!ok}Twice {a}.")}
    parts = [
        both(first, steps={id: steps[id] for id in "xy"}),
        both(second, steps={id: steps[id] for id in ("z", "ok")}),
    ]
    rubric = {"task": "t", "points": 4, "title": both("-"), "statement": both("-"), "parts": parts}
    return Examiner(task, Rubric.model_validate(rubric | {"givens": {x: both(x) for x in "na"}}))


def variant_of(asking):
    return asking.task.case({"a": 2.5, "n": [2, 3]})


def parts(asking):
    sheet = statement(asking, variant_of(asking), "en")
    return {
        head.letter: (" | ".join(map(plain, head.text)), [x.id for x in fields])
        for head, fields in sheet.parts
    }


def test_the_open_form_keeps_the_note_of_a_step_without_a_box():
    assert parts(examiner())["a"] == ("Find x and y. Take 2.", ["x", "y"])
    assert parts(examiner().in_form("open"))["a"] == ("Find x and y. Take 2. | X: Use a.", ["y"])


def test_a_cut_part_keeps_what_it_states_and_its_letter():
    assert parts(examiner().asking(["x"])) == {"a": ("Take 2. Answer the items below.", ["x"])}
    found = parts(examiner().asking(["z"]))
    assert found["a"] == ("Take 2. | X: Use a.", [])
    assert found["b"] == ("Check z. Of this, only what is listed below is asked for.", ["z"])


def test_a_part_that_does_not_mark_its_question_is_kept_whole_but_not_asked():
    text, _ = parts(examiner(first="Find x with 2.").asking(["z"]))["a"]
    assert text.startswith("Not asked for") and "Find x with 2." in text


def test_givens_stand_in_the_rubrics_order_before_labelled_constants():
    givens = statement(asking := examiner(), variant_of(asking), "de").givens
    assert [(x.label, x.value) for x in givens] == [
        ("n", "2; 3"),
        ("a", "2,5"),
        ("Teilsicherheitsbeiwert (Querschnitt)", "1,0"),
    ]


def test_a_solution_says_why_and_leaves_out_idle_numbers():
    solved = solution(asking := examiner(), variant_of(asking), "en")
    steps = {step.id: step for _, part in solved.parts for step in part}
    lines = {id: [" ".join(plain(y).strip() for y in x) for x in steps[id].lines] for id in steps}
    assert [*map(plain, steps["x"].why)] == ["Twice 2.5."]
    assert lines["x"] == ["x = (2 · a)/γ_M0 = 2 · 2.5 = 5"]
    assert lines["y"][0].endswith("} = 5/2 = 2.5") and "else" not in lines["y"][0]
    assert lines["ok"] == [
        "x = 5 > 1 (not satisfied)",
        "z = 3.5 ≤ 100 (satisfied)",
        "Overall → not satisfied",
    ]


@pytest.mark.parametrize(
    ("id", "markup"),
    [("gamma_Mu", "γ_{Mu}"), ("lambda_bar_LT", "λ̄_{LT}"), ("Phi_y", "Φ_{y}"), ("A_bar", "A_{bar}")],
)
def test_symbols(id, markup):
    assert symbol_for(id, examiner().rubric, "en").markup() == markup


@pytest.mark.parametrize("id", [x for x in Catalogue() if x[:3] in ("fra", "joi", "col")])
def test_built_in_sheets_label_every_constant(id):
    asking = Catalogue()[id]
    assert statement(asking, asking.task.variant(1), "en").constants == ()
