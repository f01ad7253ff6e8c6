"""The drawings of ltb-sheeting-restraint."""

from grader import Scene
from grader.sketch import Drawing, Plot, stacked
from grader.steel.lateral_torsional import GENERAL

from .parts import DESIGN_POINT, bare_axes, design_points, roof_beam, roof_section

CM4_PER_M = 1e-8


def system(scene: Scene) -> Drawing:
    section = roof_section(scene, 0.25, "sheeting", scene.label("q"))
    return stacked(roof_beam(scene), section, titles=[scene.word("beam"), scene.word("across")])


def axes(scene: Scene) -> Drawing:
    return bare_axes(scene, f"{scene.symbol('I_eff')} [cm⁴/m]")


def allowed_region(scene: Scene) -> Drawing:
    free, planned, needed = scene.spacing_max, scene.spacing, scene.I_eff_req / CM4_PER_M
    limit, slope = max(scene.spacing_elastic, free), needed / planned
    end = 1.35 * max(limit, planned)
    top = 1.3 * slope * end
    labels = "s [m]", f"{scene.symbol('I_eff')} [cm⁴/m]"
    plot = Plot(*labels, language=scene.language, x_range=(0, end), y_range=(0, top))
    edge = [(free, 0), (free, slope * free), (limit, slope * limit), (limit, top)]
    plot.region([(0, 0), *edge, (0, top)], scene.word("allowed"))
    plot.curve(edge)
    plot.point(edge[0], scene.label("spacing_max"))
    plot.point((limit, 0.85 * top), scene.label("spacing_elastic"), "right")
    plot.point((planned, needed), scene.label("I_eff_req"), 135, drop=True)
    return plot


def chi_LT(scene: Scene) -> Drawing:
    return design_points(scene, GENERAL, scene.curve, DESIGN_POINT)
