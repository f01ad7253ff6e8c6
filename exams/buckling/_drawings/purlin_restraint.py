"""The drawings of ltb-purlin-restraint."""

from grader import Scene
from grader.sketch import Drawing, Plot, Point, stacked
from grader.steel.lateral_torsional import GENERAL

from .parts import DESIGN_POINT, bare_axes, design_points, roof_beam, roof_section


def system(scene: Scene) -> Drawing:
    section = roof_section(scene, 0.4, "purlins", "q")
    return stacked(roof_beam(scene), section, titles=[scene.word("beam"), scene.word("across")])


def axes(scene: Scene) -> Drawing:
    return bare_axes(scene, "q [kN/m²]")


def allowed_region(scene: Scene) -> Drawing:
    plastic, elastic = scene.s_max_plastic, scene.s_max_elastic
    start, end, top = plastic / 4, 1.35 * elastic, 2.2 * scene.qs_plastic / plastic / 1000
    plot = Plot("s [m]", "q [kN/m²]", language=scene.language, x_range=(0, end), y_range=(0, top))

    def hyperbola(qs: float, low: float, high: float) -> list[Point]:
        spacings = (low * (high / low) ** (i / 40) for i in range(41))
        return [(s, qs / s / 1000) for s in spacings]

    # A stocky beam may carry more without restraint than its elastic moment.
    edge = [
        *hyperbola(scene.qs_plastic, start, plastic),
        *hyperbola(max(scene.qs_elastic, scene.qs_max), plastic, elastic),
        *hyperbola(scene.qs_max, elastic, end),
    ]
    plot.region([(0, 0), (0, edge[0][1]), *edge, (end, 0)])
    plot.curve(edge)
    plot.curve(hyperbola(scene.qs_max, start / 4, elastic), style="dotted")
    for id, s in (
        ("qs_plastic", 0.55 * plastic),
        ("qs_elastic", 1.4 * plastic),
        ("qs_max", 0.8 * plastic),
    ):
        plot.point((s, scene[id] / s / 1000), scene.symbol(id))
    for id in ("s_max_plastic", "s_max_elastic"):
        plot.guide(x=scene[id], label=scene.label(id))
    return plot


def chi_LT(scene: Scene) -> Drawing:
    return design_points(scene, GENERAL, scene.curve, DESIGN_POINT)
