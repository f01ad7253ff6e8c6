"""The joint on other givens than the published ones, its marks and its variants."""

import json
from pathlib import Path

import pytest

from grader import Catalogue, InputError

EXAMINER = Catalogue()["joint-bolted-welded"]
CASE = json.loads(Path("tests/data/cases/joint-bolted-welded.json").read_text("utf-8"))


def case(**changes):
    return EXAMINER.task.case(CASE["givens"] | changes)


def marks(answers, **changes):
    return EXAMINER.report(EXAMINER.mark(case(**changes), answers))["steps"]


def statuses(answers, **changes):
    return {id: step["status"] for id, step in marks(answers, **changes).items() if id in answers}


@pytest.mark.parametrize(
    ("changes", "verdict", "holds"),
    [
        # 125 kN on each bolt, against 86.9 kN in shear.
        ({"bolt_grade": "4.6"}, "ok_bolts", False),
        # 150 kN on each bolt. An inner one would bear 52.2 kN, but a single row has none.
        ({"rows": 1, "F": "600 kN", "p1": "30 mm"}, "ok_bolts", True),
        # 200 kN on each bolt. An inner one bears 191.5 kN, and an end one 273.7 kN.
        ({"rows": 2, "F": "1600 kN", "p1": "58 mm"}, "ok_bolts", False),
        ({"rows": 1, "F": "800 kN", "p1": "58 mm"}, "ok_bolts", True),
        ({"steel": "S235"}, "ok_strut", False),
        # 1500 kN on each flange, against 1444 kN in the net section and 2081 kN in the block.
        ({"F": "3000 kN"}, "ok_net", False),
        ({"F": "3000 kN"}, "ok_block", True),
        ({"F": "4400 kN"}, "ok_block", False),
        # 1900 kN: the inner block would hold, but the outer strips tear at 1822 kN.
        ({"F": "3800 kN"}, "ok_block", False),
        # 5 mm would carry the force, but a plate of 40 mm needs 5.8 mm.
        ({"F": "1000 kN", "a_lug": "5 mm"}, "ok_lug", False),
        ({"F": "1000 kN", "a_lug": "5 mm", "throat_by_thickness": 0}, "ok_lug", True),
    ],
)
def test_verdicts_on_other_givens(changes, verdict, holds):
    assert case(**changes).value(verdict) == holds


def test_a_bolt_grade_may_be_a_number():
    assert case(bolt_grade=10.9).givens["bolt_grade"] == "10.9"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"p2": "280 mm"}, "p2 is so large"),
        ({"p2": "30 mm"}, "p2 is so small"),
        ({"p2": "270 mm"}, "e2 is under its minimum of 1.2·d0"),
        ({"e1": "31 mm"}, "e1 is under its minimum of 1.2·d0"),
        ({"p1": "57 mm"}, "p1 is under its minimum of 2.2·d0"),
        ({"p2": "62 mm"}, "p2 is under its minimum of 2.4·d0"),
        ({"rows": 6}, "the joint is long"),
        ({"a_web": "2.5 mm"}, "a_web is under the least throat"),
        ({"l_lug": "950 mm"}, "150·a"),
        ({"l_lug": "35 mm"}, "6·a"),
        ({"t_plate": "50 mm"}, "t_plate is over 40 mm"),
        ({"strut": "I 500x300x30x60"}, "strut has a plate over 40 mm"),
        ({"p1": "25 mm"}, "p1 is so small"),
        ({"e1": "12 mm"}, "e1 is so small"),
        ({"angle": "90 degree"}, "under 90 degrees"),
        ({"rows": 2.5}, "whole number"),
        ({"bolt": "M25"}, "expected one of"),
    ],
)
def test_impossible_givens_get_a_reason(changes, reason):
    with pytest.raises(InputError, match=reason):
        case(**changes)


def test_a_spacing_may_lie_on_its_minimum():
    assert case(e1="31.2 mm", p1="57.2 mm").value("alpha_b_end") == pytest.approx(0.4)


@pytest.mark.parametrize(("bolt", "hole"), [("M12", 13), ("M14", 15), ("M16", 18), ("M27", 30)])
def test_the_clearance_goes_by_the_size(bolt, hole):
    assert case(bolt=bolt).solution["d0"]["value"] == hole


def test_the_outer_strips_earn_the_points_of_the_inner_block():
    answers = {"A_nt": "17,16", "A_nv": "56,1", "V_eff_Rd": "1822", "ok_block": "ja"}
    assert all(x["points"] == x["max_points"] for id, x in marks(answers).items() if id in answers)


def test_the_verdict_on_the_lug_welds_follows_the_students_least_throat():
    answers = {"a_min": "6,8", "tau_lug": "20,8", "f_vw_d": "25,1", "ok_lug": "nein"}
    assert statuses(answers)["ok_lug"] == "follow_through"


def test_miscounted_holes_are_named_and_cost_nothing_later():
    found = marks(CASE["answers"])
    assert "Too many holes" in found["A_nt"]["feedback"]
    assert "along the force" in found["A_nv"]["feedback"]
    # In the source the two slips happen to cancel; one alone moves the resistance by 8 %.
    alone = {"A_nt": "19,47", "A_nv": "56,1", "V_eff_Rd": "1913"}
    assert list(statuses(alone).values()) == ["partial", "correct", "follow_through"]


@pytest.mark.parametrize(
    ("answer", "right"), [("4,98", True), ("5", True), ("5,2", False), ("6", False), ("4", False)]
)
def test_least_throat_is_exact_or_rounded_up(answer, right):
    assert (statuses({"a_min": answer}, t_plate="30 mm")["a_min"] == "correct") == right


def test_least_throat_is_not_rounded_down():
    assert statuses({"a_min": "6"}, t_plate="35 mm") == {"a_min": "correct"}
    assert statuses({"a_min": "5"}, t_plate="35 mm") == {"a_min": "wrong"}


def test_variants_can_be_built_and_reach_every_branch_of_the_bearing_rule():
    branches = set()
    for seed in range(200):
        value = EXAMINER.task.variant(seed).value
        d0, alpha_b = value("d0"), value("alpha_b_inner")
        assert min(value("e1"), value("e2")) >= 1.2 * d0 - 1e-9
        assert min(value("p1") / 2.2, value("p2") / 2.4) >= d0 - 1e-9
        assert min(value("a_lug"), value("a_flange"), value("a_web")) >= value("a_min")
        branches.add("k1 capped" if value("k1") == 2.5 else "k1 by edge")
        branches.add(f"{1000 * (d0 - value('d')):.0f} mm clearance")
        by_strength = alpha_b == value("f_ub") / value("f_u")
        branches.add("capped" if alpha_b == 1 else "by strength" if by_strength else "by pitch")
    assert len(branches) == 7


def test_bearing_factors_without_their_upper_limits_cost_points_once():
    """2.8 · 40/22 − 1.7 = 3.39, and 85/66 − 0.25 = 1.04."""
    answers = {"k1": "3,39", "alpha_b_inner": "1,04"}
    found = EXAMINER.report(EXAMINER.mark(EXAMINER.task.variant(826), answers))["steps"]
    assert (found["k1"]["mistake"], found["k1"]["points"]) == ("upper_limit_left_out", 0)
    assert found["alpha_b_inner"]["points"] == 1
