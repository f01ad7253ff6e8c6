"""What an author who knows little Python writes must either work or be refused with advice."""

import math

import pytest

from grader import InputError, Task, quantity, sqrt, where

kN, m = quantity(1, "kN"), quantity(1, "m")


@pytest.fixture
def task():
    task = Task("t")
    task.given("F", [10, 20], "kN")
    task.given("l", [2, 3], "m")
    task.given("grade", ["C24", "C30"])
    task.given("bolt", ["8.8", "10.9"])
    return task


def value(task, formula, unit=""):
    task.step("x", formula, unit)
    givens = {"F": "12 kN", "l": "0.3 m", "grade": "C24", "bolt": "10.9"}
    return task.case(givens).solution["x"]["value"]


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        (lambda F, l, grade, bolt: grade == "C24", True),
        (lambda F, l, grade, bolt: "C30" == grade, False),
        (lambda F, l, grade, bolt: grade != "C24", False),
        (lambda F, l, grade, bolt: (grade != "C30") & (bolt == 10.9), True),
        (lambda F, l, grade, bolt: l == 3 * quantity(0.1, "m"), True),
        (lambda F, l, grade, bolt: l != 3 * quantity(0.1, "m"), False),
        (lambda F, l, grade, bolt: F != 13 * kN, True),
        (lambda F, l, grade, bolt: F == 0, False),
    ],
)
def test_equals_compares_values(task, condition, holds):
    assert value(task, where(condition(*task.givens.values()), 1, 2)) == (1 if holds else 2)


def test_lists_still_find_a_formula_by_what_it_is(task):
    F, l, grade, bolt = task.givens.values()
    assert [F, l, grade, bolt].index(bolt) == 3
    assert F not in (l, 2 * F, None)
    assert (F, grade) != (F, bolt)


@pytest.mark.parametrize(
    ("formula", "advice"),
    [
        (lambda F, l, grade: grade == "C42", "never 'C42': expected one of C24, C30"),
        (lambda F, l, grade: F == "C24", "F is a number"),
        (lambda F, l, grade: F == 12, "Dimensions differ"),
        (lambda F, l, grade: 1 if grade == "C24" else 2, r"Use where\(\)"),
        (lambda F, l, grade: grade in ("C24", "C30"), r"Use where\(\)"),
        (lambda F, l, grade: l ^ 2, r"l\*\*2"),
        (lambda F, l, grade: 10 ^ l, r"l\*\*2"),
        (lambda F, l, grade: round(l, 2), r"rounded\(x, step\)"),
        (lambda F, l, grade: math.ceil(l), "rounded_up"),
        (lambda F, l, grade: int(l), "rounded_down"),
        (lambda F, l, grade: l // m, "rounded_down"),
        (lambda F, l, grade: len(l), r"count\(\)"),
        (lambda F, l, grade: l / m <= 1 & F / kN <= 1, "in brackets"),
        (lambda F, l, grade: l * None, "None is no formula"),
        (lambda F, l, grade: l + 0 * kN, "Dimensions differ"),
    ],
)
def test_what_cannot_work_is_refused_with_advice(task, formula, advice):
    with pytest.raises(InputError, match=advice):
        formula(*[*task.givens.values()][:3])


@pytest.mark.parametrize("zero", [0, 0 * kN, quantity(0, "kN")], ids=["bare", "times", "quantity"])
def test_a_zero_keeps_its_dimension_under_powers_and_roots(task, zero):
    F = task.givens["F"]
    V = task.step("V", F * 0.75, "kN")
    R = task.step("R", sqrt(F**2 + V**2), "kN")
    R.mistake("no_shear", {V: zero})
    assert value(task, R.mistakes[0][1], "kN") == 12


def test_a_zero_that_replaces_a_factor_leaves_the_product_s_dimension(task):
    F, l = task.givens["F"], task.givens["l"]
    M = task.step("M", F * l + F * quantity(2, "m"), "kNm")
    assert value(task, M.formula.replace({F: 0}), "kNm") == 0
