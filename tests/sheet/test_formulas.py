import math
from xml.etree import ElementTree

import pytest

from grader import Task, each, maximum, quantity, sqrt, term, total, where
from grader.marking.examiner import Examiner
from grader.marking.rubric import Rubric
from grader.sheet.maths import mathml, plain, text
from grader.sheet.solution import solution
from grader.sheet.statement import statement


def sheet_for(formula, wording="-", asked=None):
    """A task with the givens a = 2.5, b = 4 and n = 1; 3, and the steps x and y = 2·x."""
    task = Task("t")
    givens = task.given("a", [1]), task.given("b", [1]), task.given("n", [[1]], many=True)
    task.step("y", 2 * task.step("x", formula(*givens)))
    both = {"de": wording, "en": wording}
    steps = {id: both | {"points": 1} for id in "xy"}
    rubric = Rubric.model_validate(
        {
            "task": "t",
            "points": 2,
            "title": both,
            "statement": both,
            "parts": [both | {"steps": steps}],
        }
        | {"givens": dict.fromkeys(task.givens, both)}
    )
    return Examiner(task, rubric, asked), task.case({"a": 2.5, "b": 4, "n": [1, 3]})


def working(formula, language="en", asked=None):
    _, steps = solution(*sheet_for(formula, asked=asked), language).parts[0]
    return [" ".join(plain(link).strip() for link in line) for line in steps[0].lines]


@pytest.mark.parametrize(
    ("formula", "lines"),
    [
        (lambda a, b, n: a - (b - 1), ["x = a − (b − 1) = 2.5 − (4 − 1) = −0.5"]),
        (lambda a, b, n: (a + b) * -a, ["x = (a + b) · (−a) = (2.5 + 4) · (−2.5) = −16.25"]),
        (lambda a, b, n: (a / b) ** 2, ["x = (a/b)^2 = (2.5/4)^2 = 0.3906"]),
        (lambda a, b, n: maximum(a, sqrt(b)), ["x = max(a, √(b)) = max(2.5, √(4)) = 2.5"]),
        (lambda a, b, n: n[1] * a, ["x = n_2 · a = 3 · 2.5 = 7.5"]),
        (lambda a, b, n: where(a > b, math.inf, b), ["x = b = 4", "since a = 2.5 ≤ b = 4"]),
        (lambda a, b, n: total(each(lambda i: i / b, n)), ["x = ∑ n_i/b = 1/4 + 3/4 = 1"]),
        (
            lambda a, b, n: 2 * term("c", a + b),
            ["c = a + b = 2.5 + 4 = 6.5", "x = 2 · c = 2 · 6.5 = 13"],
        ),
    ],
)
def test_a_step_shows_formula_numbers_and_result(formula, lines):
    assert working(formula) == lines


def test_german_has_a_decimal_comma_and_units_are_bracketed():
    metre = quantity(1.5, "m")
    assert working(lambda a, b, n: metre**2 / metre**2 * a, "de")[0].startswith("x = (1,5 m)^2/")


def test_a_step_that_is_not_asked_is_worked_out_where_it_is_needed():
    assert working(lambda a, b, n: a * b, asked=["y"]) == [
        "x = a · b = 2.5 · 4 = 10",
        "y = 2 · x = 2 · 10 = 20",
    ]


def test_a_formula_on_the_sheet_shows_both_branches_and_no_result():
    sheet = statement(*sheet_for(lambda a, b, n: where(a > b, 1, b), "{=a}, {b}: {:x}"), "en")
    assert plain(sheet.text[0]) == "a = 2.5, 4: x = {1 if a > b; else b}"


def test_text_stays_text_in_mathml():
    assert ElementTree.fromstring(mathml(text("<b>&"))).findtext("mn") == "<b>&"
