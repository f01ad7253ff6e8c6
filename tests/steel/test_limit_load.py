"""The non-linear beam analysis against closed forms, and the table of runways against it."""

from math import pi, sqrt, tanh

import pytest

from grader.steel import runways
from grader.steel.critical_moment import Beam, Loading, PointLoad, buckling
from grader.steel.limit_load import Analysis, Girder, Wheel
from grader.steel.profiles import profile

E, G, F_Y = 210e9, 81e9, 235e6


def under_uniform_moment(name, span):
    """The analysis, and N_z and M_cr by their closed forms."""
    p = profile(name)
    N_z = pi**2 * E * p.I_z / span**2
    M_cr = N_z * sqrt(p.I_w / p.I_z + G * p.I_t / N_z)
    return Analysis(Girder(p, (span,), end_moments=True)), N_z, M_cr


def limit_load(analysis, e0):
    return max(point.load for point in analysis.path(e0, F_Y))


@pytest.mark.parametrize(
    ("name", "span"), [("IPE 300", 6), ("HEA 450", 10), ("I 1040x250x10x20", 5)]
)
def test_the_elastic_analysis_meets_the_closed_form_for_uniform_moment(name, span):
    (analysis, N_z, M_cr), p, e0 = under_uniform_moment(name, span), profile(name), span / 200

    def closed_form(M):
        """A bow in the shape of the mode, v = θ·M_cr/N_z, grows by M/(M_cr − M)."""
        twist = e0 / (M_cr / N_z + p.h / 2) * M / (M_cr - M)
        flange = twist * (M_cr / N_z + (p.h - p.t_f) / 2)
        return e0 * M / (M_cr - M), M / p.W_el + E * p.b / 2 * (pi / span) ** 2 * flange

    assert analysis.critical_load == pytest.approx(M_cr, rel=0.001)
    for M in (0.3 * M_cr, 0.8 * M_cr):
        assert analysis.elastic(e0, M) == pytest.approx(closed_form(M), rel=0.01)
    assert closed_form(analysis.first_yield(e0, F_Y))[1] == pytest.approx(F_Y, rel=0.01)


def test_a_stocky_beam_reaches_its_plastic_moment():
    analysis, _, _ = under_uniform_moment("IPE 300", 0.6)
    assert 0.98 < limit_load(analysis, 1e-4) / (profile("IPE 300").W_pl * F_Y) <= 1


def test_a_slender_beam_reaches_its_critical_moment():
    analysis, _, M_cr = under_uniform_moment("IPE 300", 20)
    assert 0.99 < limit_load(analysis, 0.002) / M_cr <= 1


# One hinge collapses a single span at 4·M_pl/l, and two hinges one of two spans at 6·M_pl/l.
@pytest.mark.parametrize(("n_spans", "factor"), [(1, 4), (2, 6)])
def test_a_stocky_beam_forms_its_mechanism(n_spans, factor):
    p = profile("HEB 300")
    analysis = Analysis(Girder(p, (1,) * n_spans, (Wheel(0.5),)))
    assert limit_load(analysis, 0.001) == pytest.approx(factor * p.W_pl * F_Y, rel=0.035)


def test_wheels_above_the_shear_centre_buckle_it_as_the_eigenvalue_solver_has_it():
    p = profile("HEA 450")
    analysis = Analysis(Girder(p, (5, 5), (Wheel(1.86), Wheel(3.56)), height=0.26))
    loads = Loading((PointLoad(1.86, 1, -0.26), PointLoad(3.56, 1, -0.26)))
    expected = buckling(Beam((5, 5), p.I_z, p.I_t, p.I_w), loads).factor
    assert analysis.critical_load == pytest.approx(expected, rel=0.002)


def test_a_horizontal_load_on_the_rail_bends_and_twists():
    p, span, H, height = profile("HEA 450"), 5, 12e3, 0.26
    analysis = Analysis(Girder(p, (span,), (Wheel(span / 2, H),), height))
    # A torque at midspan between forks twists by T/(2·G·I_t) · (l/2 − tanh(k·l/2)/k).
    k = sqrt(G * p.I_t / (E * p.I_w))
    twist = H * height / (2 * G * p.I_t) * (span / 2 - tanh(k * span / 2) / k)
    sway = H * span**3 / (48 * E * p.I_z)
    assert analysis.elastic(0, 0)[0] == pytest.approx(sway + p.h / 2 * twist, rel=0.005)


@pytest.mark.slow
@pytest.mark.parametrize("row", [0, 70, -1])
def test_the_table_holds_what_the_analysis_gives(row):
    runway = runways.tabulated()[row]
    (M_cr, *stored), (fresh_M_cr, *fresh) = runways.results(runway), runways.analysed(runway)
    assert M_cr == pytest.approx(fresh_M_cr, rel=0.002)
    for a, b in zip(stored, fresh, strict=True):
        assert [max(x.loads) for x in a] == pytest.approx([max(x.loads) for x in b], rel=0.01)


def test_every_tabulated_girder_carries_less_with_a_larger_bow_and_more_with_yielding():
    for runway in runways.tabulated():
        _, *families = runways.results(runway)
        elastic, plastic = ([max(curve.loads) for curve in each] for each in families)
        assert (elastic, plastic) == (sorted(elastic, reverse=True), sorted(plastic, reverse=True))
        # The solution says that it does so even with the next larger bow.
        assert all(plastic[min(i + 1, 4)] > load for i, load in enumerate(elastic))
