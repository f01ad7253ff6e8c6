"""The drawings of ltb-crane-runway."""

from grader import Scene
from grader.sketch import Drawing, Sketch, beside
from grader.steel.lateral_torsional import SPECIAL
from grader.steel.profiles import profile

from .parts import DESIGN_POINT, beam_on_forks, design_points, i_section


def system(scene: Scene) -> Drawing:
    sketch, span = Sketch(290, 40), scene.l_span
    n_spans = 2 if scene.beta < 1 else 1
    supports = beam_on_forks(sketch, span, n_spans)
    for share in (0.35, 0.7):
        sketch.wheel((share * span, 0), "F")
    sketch.dimension(supports, [scene.label("l_span")] * n_spans)
    return beside(sketch, loaded_section(scene, "F", "H"))


def loaded_section(scene: Scene, vertical: str, horizontal: str) -> Drawing:
    """The girder with its rail, under a wheel's loads."""
    section, p = Sketch(120, 140), profile(scene.girder)
    rail = p.b / 8
    top = p.h / 2 + rail
    i_section(section, scene.girder)
    section.rectangle((-0.7 * rail, p.h / 2), (0.7 * rail, top), fill="white")
    for side in (-1, 1):
        section.fillet_weld((side * 0.7 * rail, p.h / 2), (side, 1))
    section.load((0, top), vertical, length=28)
    section.load((-0.7 * rail, top), horizontal, "right", length=28)
    section.label((p.t_w, 0), scene.girder, "right")
    return section


def A_flange(scene: Scene) -> Drawing:
    """The compression flange as a strut."""
    sketch, p = Sketch(170, 170), profile(scene.girder)
    top, middle = p.h / 2, (p.h - p.t_f) / 2
    cut = top - p.t_f - 2 * middle / 5
    sketch.i_section((0, 0), p.h, p.b, p.t_w, p.t_f, p.r, fill="white")
    sketch.rectangle((-p.b / 2, top - p.t_f), (p.b / 2, top), fill="black")
    sketch.rectangle((-p.t_w / 2, cut), (p.t_w / 2, top), fill="black")
    sketch.label((0, top), scene.label("A_flange"))
    lever = f"h − t_{{f}} = {scene.number(2 * middle, 'mm', 4)}"
    sketch.dimension([(-p.b / 2, -middle), (-p.b / 2, middle)], lever, "left")
    fifth = scene.number(2 * middle / 5, "mm", 4)
    sketch.dimension([(p.t_w, cut), (p.b / 2, top - p.t_f)], fifth, "right")
    return sketch


def chi_LT(scene: Scene) -> Drawing:
    return design_points(scene, SPECIAL, scene.curve, DESIGN_POINT)
