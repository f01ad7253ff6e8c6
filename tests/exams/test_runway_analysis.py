"""ltb-runway-analysis: its steps by hand, the marking of readings, and givens of one's own."""

import pytest

from grader import Catalogue, InputError
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.steel import runways

CATALOGUE = Catalogue()
EXAMINER = CATALOGUE["ltb-runway-analysis"]
GIVENS = {
    "girder": "I 530x220x10x15",
    "steel": "S235",
    "n_spans": 1,
    "l_span": "5.5 m",
    "wheelbase": "2.5 m",
    "Q_Ed": "60 kN",
    "H_Ed": "9 kN",
    "gamma_M1": 1.0,
}


def marked(**answers):
    steps = EXAMINER.mark(EXAMINER.task.case(GIVENS), answers).steps
    return [steps[id].mistake or steps[id].status for id in answers]


def test_the_printed_moments_meet_the_statics_of_two_wheels():
    v = EXAMINER.task.case(GIVENS).value
    # The wheel stands at l/2 − a/4; g = 1.35 · 78.5 kN/m³ · 116 cm².
    x, g = 5.5 / 2 - 2.5 / 4, 1229
    assert v("M_y_Ed") == pytest.approx(2 * 60e3 * x**2 / 5.5 + g * x * (5.5 - x) / 2, rel=0.002)
    assert v("M_z_Ed") == pytest.approx(9e3 * 2.5 / 5.5 * x, rel=0.005)


def test_the_imperfection_follows_curve_and_slenderness():
    seen = set()
    for v in (EXAMINER.task.variant(seed).value for seed in range(60)):
        halved = not 0.7 <= v("lambda_LT") <= 1.3
        ratios = {"c": (200, 150), "d": (150, 100)}[v("curve")]
        expected = [v("l_span") / ratio / (1 + halved) for ratio in ratios]
        assert [v("e0_elastic"), v("e0_plastic")] == pytest.approx(expected, rel=0.005)
        seen.add((v("curve"), halved))
    assert len(seen) == 4


def test_an_imperfection_is_rounded_as_by_hand():
    girder = {"girder": "I 540x300x10x20", "steel": "S355", "n_spans": 2, "H_Ed": "10 kN"}
    variant = EXAMINER.task.case(GIVENS | girder | {"l_span": "10.5 m", "wheelbase": "4.1 m"})
    # On curve c and halved, 10 500 mm / 400 = 26.25 mm.
    assert variant.value("e0_elastic") == pytest.approx(0.0263)


def test_the_hand_methods_are_those_of_the_other_runway_task():
    for variant in map(EXAMINER.task.variant, range(10)):
        v, givens = variant.value, variant.givens
        shared = {id: givens[id] for id in ("girder", "steel", "l_span", "gamma_M1")}
        moments = {id: f"{v(id) / 1000:.6g} kN*m" for id in ("M_y_Ed", "M_z_Ed", "M_cr")}
        beta = 1 if v("n_spans") == 1 else 0.85
        other = CATALOGUE["ltb-crane-runway"].task.case(shared | moments | {"beta": beta}).value
        assert v("eta_strut") == pytest.approx(other("eta_flange"), rel=0.005)
        assert v("eta_hand") == pytest.approx(other("eta_annex_a"))


def test_a_reading_to_the_nearest_grid_line_is_right():
    # The sheet's curves end at 63.5 kN and peak at 85.1 kN.
    found = marked(Q_elastic="64", Q_plastic="86", eta_elastic="0.938", eta_plastic="0.698")
    assert found == ["correct"] * 4


def test_the_curve_of_a_wrong_imperfection_follows_through():
    found = marked(lambda_LT="1.11", e0_plastic="36.7", Q_plastic="102", eta_plastic="0.588")
    assert found == ["correct", "bows_swapped", "follow_through", "follow_through"]


def test_the_end_of_the_curve_is_not_its_peak():
    assert marked(e0_plastic="55", Q_plastic="79")[1] == "end_for_peak"


def test_a_variant_needs_no_analysis_in_any_units(monkeypatch):
    monkeypatch.setattr(runways, "analysed", None)
    runways.results.cache_clear()
    other = GIVENS | {"l_span": "5500 mm", "wheelbase": "250 cm", "H_Ed": "9000 N"}
    assert EXAMINER.task.case(other).value("Q_plastic") == pytest.approx(85.1e3)


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes",
    [
        {"girder": "HEA 450", "l_span": "5 m", "wheelbase": "3.4 m", "n_spans": 2},
        {"girder": "IPE 200", "l_span": "9 m", "H_Ed": "0 kN", "Q_Ed": "1 kN"},
        {"girder": "HEM 300", "l_span": "2 m", "wheelbase": "0.5 m"},
    ],
)
def test_other_girders_are_analysed_and_printed(changes):
    variant = EXAMINER.task.case(GIVENS | changes)
    assert 0 < variant.value("Q_elastic") < variant.value("Q_plastic")
    figures = [x for _, steps in solution(EXAMINER, variant, "de").parts for x in steps]
    pictures = [
        *statement(EXAMINER, variant, "de").sketches,
        *(y for x in figures for y in x.figures),
    ]
    assert all(picture.draw().svg() for picture in pictures)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"n_spans": 3}, "n_spans is 1 or 2"),
        ({"girder": "I 1040x250x10x20"}, "web of girder is beyond class 2"),
        ({"H_Ed": "200 kN"}, "yields under its constant loads alone"),
    ],
)
def test_givens_beyond_the_analysis_are_refused(changes, reason):
    with pytest.raises(InputError, match=reason):
        EXAMINER.task.case(GIVENS | changes)
