"""Impossible givens of the fatigue tasks, and how infinite lives and mistakes are marked."""

import json
from pathlib import Path

import pytest

from grader import Catalogue, InputError

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"


def case(name, **changes):
    id = f"fatigue-{name}"
    givens = json.loads((CASES / f"{id}.json").read_text("utf-8"))["givens"]
    return CATALOGUE[id].task.case(givens | changes)


def marked(name, answers):
    marks = CATALOGUE[f"fatigue-{name}"].mark(case(name), answers)
    return {id: marks.steps[id].mistake or marks.steps[id].status for id in answers}


@pytest.mark.parametrize(
    ("name", "changes", "reason"),
    [
        ("ring-flange", {"t": "800 mm"}, "thicker than half"),
        ("ring-flange", {"cycles": [1000]}, "differ in length"),
        ("ring-flange", {"curve_cycles": [1e4, 3e6]}, "three values"),
        ("ring-flange", {"curve_cycles": [1e4, 3e8, 3e6]}, "must rise"),
        ("frame-corner", {"P_min": "90 kN"}, "P_min is greater"),
        ("frame-corner", {"dP_small": "90 kN"}, "dP_small does not fit"),
        ("frame-corner", {"A_bolt": "10.2 cm^2", "A_s": "8.17 cm^2"}, "over that of M30"),
        ("crane-runway", {"z_weld": "200 cm", "passes_per_year": 10}, r"Δσ is over 1.5·f_y of"),
        ("crane-runway", {"a_w": "0.5 mm", "passes_per_year": 1}, "Δτ is over 1.5·f_y/√3"),
    ],
)
def test_impossible_givens(name, changes, reason):
    with pytest.raises(InputError, match=reason):
        case(name, **changes)


@pytest.mark.parametrize("typed", ["∞", "unendlich", "infinite"])
def test_an_infinite_life_is_read_as_the_sheet_offers_it(typed):
    answers = {"ds_support": "36,4", "N_sigma_support": typed}
    assert set(marked("crane-runway", answers).values()) == {"correct"}


def test_a_range_too_low_carries_into_an_infinite_life_and_no_damage():
    answers = {"dt_cover": "30", "N_cover": "∞", "D_cover": "0"}
    assert [*marked("plate-girder", answers).values()] == ["wrong", *["follow_through"] * 2]


def test_a_range_too_high_carries_into_a_finite_life():
    # 5e6 · (73.68/50)^5, and 1e6/3.474e7 + 0.021
    answers = {"ds_support": "50", "N_sigma_support": "3.47e7", "D_support": "0.050"}
    assert [*marked("crane-runway", answers).values()] == ["wrong", *["follow_through"] * 2]


@pytest.mark.parametrize(
    ("name", "id", "typed", "mistake"),
    [
        ("crane-runway", "N_sigma_support", "1.70e8", "cut_off_ignored"),  # 5e6 · (73.68/36.39)^5
        ("crane-runway", "N_tau", "8.84e6", "wrong_slope"),  # 2e6 · (80/48.75)^3
        ("crane-runway", "dM_span", "507.8", "peak_for_range"),
        ("crane-bracket", "ds_D_toe", "58.9", "gamma_left_out"),
        ("crane-bracket", "dt_L", "42.1", "gamma_multiplied"),
        ("frame-corner", "ds_bolt_1", "208.8", "full_range_on_bolts"),
        ("frame-corner", "ds_bolt_1", "108.6", "shank_for_thread"),
        ("plate-girder", "D_stiffener", "0.165", "cycles_miscounted"),
    ],
)
def test_named_mistakes(name, id, typed, mistake):
    assert marked(name, {id: typed}) == {id: mistake}


def test_under_the_fatigue_limit_both_the_sum_and_no_damage_are_right():
    # Δσ = 57.1 N/mm², so 5e6 · (73.68/57.1)^5 on the shallow line; shear adds 5e5/2.38e7.
    examiner, variant = CATALOGUE["fatigue-crane-runway"], case("crane-runway", l_span="3 m")
    assert 40.5 < variant.solution["ds_span"]["value"] < 73.7
    for N, D in (("∞", "0.021"), ("1.79e7", "0.049")):
        marks = examiner.mark(variant, {"N_sigma_span": N, "D_span": D}).steps
        assert (marks["N_sigma_span"].status, marks["D_span"].status) == ("correct", "correct")


# Δσ = 49.1 and 32.1 N/mm², under both fatigue limits. By hand, the stiffener's sum is
# 0.410 + 0.049, and that of the web-to-flange welds 0.134 from bending and 0.515 from shear.
LIGHT_GIRDER = CATALOGUE["fatigue-plate-girder"].task.variant(58)


def marked_on_light_girder(answers):
    marks = CATALOGUE["fatigue-plate-girder"].mark(LIGHT_GIRDER, answers)
    return [marks.steps[id].status for id in answers]


def test_no_damage_is_right_after_endurances_from_the_shallow_line():
    stiffener = {"N_stiffener": "6.22e6", "N_stiffener_2": "5.18e7", "D_stiffener": "0"}
    assert marked_on_light_girder(stiffener) == ["correct"] * 3


@pytest.mark.parametrize(("first", "status"), [("∞", "correct"), ("6.22e6", "wrong")])
def test_the_smaller_range_is_harmless_only_together_with_the_larger(first, status):
    answers = {"N_stiffener": first, "N_stiffener_2": "∞"}
    assert marked_on_light_girder(answers) == ["correct", status]


def test_the_solution_has_the_remaining_life_without_harmless_ranges():
    runway = CATALOGUE["fatigue-crane-runway"].task.variant(77)
    for variant, by_hand in ((LIGHT_GIRDER, 25 / 0.5146 - 25), (runway, (1 - 0.0633) / 0.0991)):
        years = variant.value("years_left_spared") / variant.value("years")
        assert years * float(variant.givens["years"].split()[0]) == pytest.approx(by_hand, rel=1e-3)


def test_one_range_over_the_fatigue_limit_makes_the_smaller_ones_count():
    assert marked("frame-corner", {"N_bolt_2": "∞"}) == {"N_bolt_2": "wrong"}


def test_limits_from_a_handbook_are_right_wherever_the_work_goes_on_from():
    # 2e6 · (80/48.75)^5 from the category, and 1e8 · (37/48.75)^5 from the table
    for N_tau in ("2.38e7", "2.52e7"):
        answers = {"ds_D_weld": "74", "ds_L_weld": "40", "dt_L": "37", "N_tau": N_tau}
        assert set(marked("crane-runway", answers).values()) == {"correct"}


def test_one_section_of_the_plate_girder_takes_a_fraction_of_the_shear_damage():
    value = case("plate-girder", a_cover="2.5 mm", P_back="0 kN").value
    assert value("D_cover_section") == pytest.approx(value("D_cover") / 2**5)


@pytest.mark.parametrize("name", ["crane-runway", "plate-girder", "ring-flange"])
def test_no_mistake_hides_in_a_damage_sum_of_two_decimals(name):
    examiner = CATALOGUE[f"fatigue-{name}"]
    sums = [step for id, step in examiner.task.steps.items() if id.partition("_")[0] == "D"]
    # Without these, a sum could also come from a handbook's limits or a range that does no damage.
    shown = [id for id in examiner.task.steps if id.startswith(("N_", "ds_D", "ds_L", "dt_L"))]
    for variant in map(examiner.task.variant, range(200)):
        work = {id: f"{float(variant.solution[id]['value']):.3g}" for id in shown}
        for step in sums:
            for _, formula in step.mistakes:
                wrong = examiner.task.program.compiled(formula).on(variant.values)
                if wrong != pytest.approx(variant.value(step.id)):
                    marks = examiner.mark(variant, work | {step.id: f"{wrong:.2f}"})
                    assert marks.steps[step.id].status != "correct", variant.givens
