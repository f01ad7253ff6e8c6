"""The drawings of ltb-runway-analysis."""

from math import ceil, floor

from grader import Scene
from grader.sketch import Drawing, Plot, Sketch, beside
from grader.steel import runways

from .._analysis import Kind, bows_of, curve, runway_of
from .crane_runway import loaded_section
from .parts import beam_on_forks

GRID_STEPS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500)
MOST_GRID_LINES = 45
"""So many let a load be read to well under the 2 % that the rubric allows."""


def _runway(scene: Scene) -> runways.Runway:
    sizes = scene.l_span, scene.wheelbase, scene.H_Ed
    return runway_of(scene.girder, scene.steel, scene.n_spans, *sizes)


def system(scene: Scene) -> Drawing:
    sketch, n_spans = Sketch(290, 40), int(scene.n_spans)
    supports = beam_on_forks(sketch, scene.l_span, n_spans)
    first = runways.statics(_runway(scene)).first_wheel
    wheels = [(x, 0.0) for x in (first, first + scene.wheelbase) if 0 < x < supports[-1][0]]
    for wheel in wheels:
        sketch.wheel(wheel, "Q")
    if len(wheels) == 2:
        sketch.dimension(wheels, scene.label("wheelbase"))
    sketch.dimension(supports, [scene.label("l_span")] * n_spans)
    return beside(sketch, loaded_section(scene, "Q", "±H"))


def _plot(scene: Scene, curves: list[runways.Curve], height: float, lines: int) -> Plot:
    """Axes round the curves' limit loads."""
    peaks = [max(each.loads) for each in curves]
    low, high = 0.65 * min(peaks), 1.04 * max(peaks)
    step = next((x for x in GRID_STEPS if (high - low) / x <= lines), high / lines)
    rows = range(floor(low / step), ceil(high / step) + 1)
    return Plot(
        "v [mm]",
        "Q [kN]",
        language=scene.language,
        x_range=(0, 1.25 * max(each.end for each in curves)),
        y_range=(rows[0] * step, rows[-1] * step),
        y_ticks={i * step: "" if i % 5 else scene.number(i * step, digits=5) for i in rows},
        height=height,
    )


def _family(scene: Scene, kind: Kind) -> Drawing:
    curves = getattr(runways.results(_runway(scene)), kind)
    plot = _plot(scene, curves, 250, MOST_GRID_LINES)
    for e0, each in zip(bows_of(scene.l_span), curves, strict=True):
        points, name = each.points(), f"e_{{0}} = {scene.number(e0, 'mm')}"
        plot.curve(points)
        if kind == "elastic":
            plot.point(points[-1], name, "right")
        else:
            plot.label(points[-1], name, "right")
    return plot


def elastic_curves(scene: Scene) -> Drawing:
    return _family(scene, "elastic")


def plastic_curves(scene: Scene) -> Drawing:
    return _family(scene, "plastic")


def Q_plastic(scene: Scene) -> Drawing:
    """The two curves that apply, with their limit loads."""
    kinds: tuple[Kind, ...] = ("elastic", "plastic")
    curves = [curve(_runway(scene), kind, scene[f"e0_{kind}"]) for kind in kinds]
    plot = _plot(scene, curves, 180, 24)
    for kind, name, each in zip(kinds, ("GNIA", "GMNIA"), curves, strict=True):
        plot.curve(each.points(), name, style="dashed" if kind == "elastic" else "solid")
        peak = max(each.points(), key=lambda point: point[1])
        plot.point(peak, scene.label(f"Q_{kind}"), 135, drop=True)
    return plot


def comparison(scene: Scene) -> Drawing:
    ids = ("eta_strut", "eta_hand", "eta_elastic", "eta_plastic")
    values = [scene[id] for id in ids]
    plot = Plot("η", "", language=scene.language, x_range=(0, 1.2 * max(1, *values)), width=320)
    plot.named_bars(
        [scene.word(f"name_{id}") for id in ids], values, [scene.number(x) for x in values]
    )
    plot.guide(x=1)
    return plot
