"""The stainless column on other givens than the published ones, its marks and its variants."""

import json
from pathlib import Path

import pytest

from grader import Catalogue, InputError

EXAMINER = Catalogue()["column-stainless"]
GIVENS = json.loads(Path("tests/data/cases/column-stainless.json").read_text("utf-8"))["givens"]


def case(**changes):
    return EXAMINER.task.case(GIVENS | changes)


def test_a_slender_web_fails_its_check():
    solution = case(t_w="4 mm").solution
    assert (solution["ct_web"]["value"], solution["ok_web"]["value"]) == (45.5, False)


def test_a_slender_web_is_reduced_in_compression():
    # ε = 1.0086, λ_p = 45.5/(56.8·ε) = 0.794, ρ = 0.774: the web loses 0.226 · 182 · 4 mm².
    slender = case(t_w="4 mm")
    lost = slender.value("A") - slender.value("A_eff") - 4 * slender.value("dA")
    assert lost == pytest.approx(164.6e-6, rel=0.005)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [({"b": "10 mm"}, "no outstand"), ({"h_w": "5 mm"}, "no web"), ({"t_w": "2 mm"}, "74.8")],
)
def test_impossible_givens_get_a_reason(changes, reason):
    with pytest.raises(InputError, match=reason):
        case(**changes)


def test_variants_have_the_stated_classes_and_both_kinds_of_k_y():
    at_floor = 0
    for seed in range(100):
        value = EXAMINER.task.variant(seed).value
        assert 26.7 < value("ct_web") / value("epsilon") < 30.7
        assert value("ct_flange") / value("epsilon") > 11
        at_floor += value("k_y") == 1.2
    assert 25 <= at_floor <= 75


def test_the_modulus_of_carbon_steel_costs_points_once():
    answers = {"epsilon": "1,034", "lambda_p": "0,814", "N_cr": "4384", "k_y": "0,96"}
    steps = EXAMINER.report(EXAMINER.mark(case(), answers))["steps"]
    expected = ["partial", "follow_through", "follow_through", "partial"]
    assert [steps[id]["status"] for id in answers] == expected
    assert "carbon steel" in steps["epsilon"]["feedback"]
    assert "floor" in steps["k_y"]["feedback"]
