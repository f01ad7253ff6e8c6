"""The drawings of ltb-optimisation."""

from math import pi, sin

from grader import Scene
from grader.sketch import Drawing, Sketch, beside, stacked
from grader.steel.lateral_torsional import SPECIAL
from grader.steel.profiles import profile

from .parts import beam_on_forks, design_points, i_section, quarter_point_loads


def system(scene: Scene) -> Drawing:
    l_purlin, l_girder = scene.l_purlin, scene.l_girder
    names = [scene.word(x) for x in ("plan", "purlin_name", "girder_name")]
    plan = Sketch(190, 170)
    for y in (0, l_purlin):
        plan.member((0, y), (l_girder, y), label=names[2] if y else "")
        plan.hinge((0, y), (l_girder, y))
    for share in (0.25, 0.75):
        plan.member((share * l_girder, 0), (share * l_girder, l_purlin))
    plan.label((l_girder / 4, l_purlin / 2), names[1], "right")
    plan.dimension([(0, 0), (l_girder, 0)], scene.label("l_girder"))
    plan.dimension([(0, 0), (0, l_purlin)], scene.label("l_purlin"), "left")

    longest = max(l_purlin, l_girder)
    purlin, girder = (Sketch(230 * span / longest, 40) for span in (l_purlin, l_girder))
    ends = beam_on_forks(purlin, l_purlin)
    purlin.line_load(ends[0], ends[1], scene.label("q"), gap=8)
    purlin.dimension(ends, scene.label("l_purlin"))
    beam_on_forks(girder, l_girder)
    quarter_point_loads(girder, scene, l_girder, "F")
    return beside(stacked(plan, titles=names[:1]), stacked(purlin, girder, titles=names[1:]))


def _unbuckled(scene: Scene, name: str) -> tuple[Sketch, Sketch]:
    """A girder in plan and in section."""
    plan, span = Sketch(280, 60, ordinate=70), scene.l_girder
    plan.member((0, 0), (span, 0))
    plan.hinge((0, 0), (span, 0))
    section, p = Sketch(150, 120), profile(name)
    section.i_section((0, 0), p.h, p.b, p.t_w, p.t_f, p.r, fill="white")
    return plan, section


def straight_shape(scene: Scene) -> Drawing:
    """For the student to draw on. The section is not the one to be chosen."""
    panels = _unbuckled(scene, scene.candidates[0])
    return beside(*panels, titles=[scene.word("plan"), scene.word("section")])


def buckled_shape(scene: Scene) -> Drawing:
    plan, section = _unbuckled(scene, scene.girder)
    span, p = scene.l_girder, profile(scene.girder)
    plan.deformed((0, 0), (span, 0), lambda t: (0, sin(pi * t)), {0.5: scene.word("top_flange")})
    plan.deformed((0, 0), (span, 0), lambda t: (0, 0.4 * sin(pi * t)))
    plan.note((0.3 * span, 0.04 * span), scene.word("bottom_flange"), "down", length=24)

    i_section(section, scene.girder, (0.85 * p.h, -0.15 * p.h), rotation=-18)
    section.load((1.005 * p.h, 0.33 * p.h), "F")
    return beside(plan, section, titles=[scene.word("plan"), scene.word("section")])


def chi_purlin(scene: Scene) -> Drawing:
    point = "lambda_purlin", "chi_purlin"
    return design_points(scene, SPECIAL, scene.curve_purlin, point, k_c=scene.k_c_purlin)


def chi_girder(scene: Scene) -> Drawing:
    point = "lambda_girder", "chi_girder"
    return design_points(scene, SPECIAL, scene.curve_girder, point, k_c=scene.k_c_girder)
