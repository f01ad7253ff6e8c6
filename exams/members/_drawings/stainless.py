"""The drawings of column-stainless."""

from grader import Scene, each
from grader.sketch import Drawing, Sketch, beside
from grader.steel.flexural_buckling import Phi, chi
from grader.steel.stainless import ALPHA_MAJOR_AXIS, PLATEAU

from ..._drawings.buckling_curve import SLENDERNESSES, curves_with_points

SIDES = (-1, 1)
CURVE = each(lambda x: chi(x, Phi(x, ALPHA_MAJOR_AXIS, plateau=PLATEAU)), SLENDERNESSES)


def system(scene: Scene) -> Drawing:
    column = Sketch(90, 190)
    foot, head = (0, 0), (0, scene.length)
    arm = (0.2 * scene.length if scene.e else 0, scene.length)  # to scale, it would not show
    column.member(foot, head)
    if scene.e:
        column.member(head, arm)
        column.dimension([head, arm], scene.label("e"), "down", offset=24)
    column.support(foot)
    beside_head = (-0.025 * scene.length, scene.length)  # the arm is rigid, so no hinge in it
    column.support(beside_head, "roller", side="left")
    column.load(arm, scene.label("N_Ed"))
    column.dimension([foot, head], scene.label("length"), "left")

    section = _section(scene)
    x, y, web = scene.b / 2, scene.h / 2, scene.h_w / 2
    _y_axis(scene, section)
    section.line((0, -1.15 * y), (0, 1.15 * y), style="centre")
    section.label((0, -1.15 * y), "z", "down")
    section.note((scene.t_w / 2, web / 2), scene.label("t_w"), 10)
    section.note((scene.t_w / 2 + scene.a_w / 3, scene.a_w / 3 - web), scene.label("a_w"), 35)
    section.note((0.85 * x, y - scene.t_f / 2), scene.label("t_f"), -30)
    section.dimension([(-x, y), (x, y)], scene.label("b"), "up")
    section.dimension([(-x, -web), (-x, web)], scene.label("h_w"), "left")
    return beside(column, section)


def bare_sections(scene: Scene) -> Drawing:
    titles = [scene.word("in_compression"), scene.word("in_bending")]
    sketches = [Sketch(130, 130) for _ in titles]
    for sketch in sketches:
        sketch.i_section((0, 0), scene.h, scene.b, scene.t_w, scene.t_f, fill="white")
    return beside(*sketches, titles=titles)


def effective_section(scene: Scene) -> Drawing:
    x, y = scene.b / 2, scene.h / 2
    end = x - (1 - scene.rho) * scene.c  # of an outstand's effective part
    compression, bending = _section(scene), _section(scene)
    for sketch, flanges in ((compression, SIDES), (bending, (1,))):
        for flange in flanges:
            for side in SIDES:
                sketch.rectangle((side * end, flange * scene.h_w / 2), (side * x, flange * y))
        _y_axis(scene, sketch)
    if scene.web_slender:
        lost = scene.dA_web / scene.t_w / 2
        compression.rectangle((-scene.t_w / 2, -lost), (scene.t_w / 2, lost))
    compression.dimension([(x - scene.c, y), (x, y)], scene.label("c"), "up")
    effective = f"ρc = {scene.number(scene.rho * scene.c, 'mm')}"
    compression.dimension([(x - scene.c, -y), (end, -y)], effective)
    compression.note(((x + end) / 2, scene.t_f / 2 - y), scene.label("dA"), 110)
    shift = -scene.z_shift
    bending.line((-x, shift), (x, shift), style="dashed")
    bending.note((x / 2, shift), scene.label("z_shift"), -70, length=20)
    bending.label((0, y), scene.word("compressed"))
    titles = [scene.word("in_compression"), scene.word("in_bending")]
    return beside(compression, bending, titles=titles)


def chi_y(scene: Scene) -> Drawing:
    curve = scene.label("alpha"), scene[CURVE]
    return curves_with_points(scene, [curve], [("lambda_y", "chi_y")])


def _section(scene: Scene) -> Sketch:
    sketch = Sketch(220, 190)
    sketch.i_section((0, 0), scene.h, scene.b, scene.t_w, scene.t_f)
    for side in SIDES:
        for flange in SIDES:
            sketch.fillet_weld((side * scene.t_w / 2, flange * scene.h_w / 2), (side, -flange))
    return sketch


def _y_axis(scene: Scene, sketch: Sketch) -> None:
    end = 0.55 * scene.b
    sketch.line((-end, 0), (end, 0), style="centre")
    sketch.label((end, 0), "y", "right")
