"""The drawings of frame-overhang."""

from grader import Scene
from grader.sketch import Drawing, Sketch
from grader.steel.materials import ELASTIC_MODULUS

from .bars import Bar, Moves, bent, deform, outline
from .second_order import displaced, unit_moments


def bars(scene: Scene) -> list[Bar]:
    """The overhang, the span, the post from its foot, the struts from theirs, and the link."""
    EI = dict.fromkeys(("overhang", "span"), ELASTIC_MODULUS * scene.I_y_beam)
    EI |= dict.fromkeys(("lower_post", "upper_post"), ELASTIC_MODULUS * scene.I_y_post)
    still, down, sway = (0, 0), (0, -scene.delta_tip), (scene.delta_post, 0)
    moves: Moves = {"overhang": (down, still), "link": (sway, sway)}
    moves |= dict.fromkeys(("lower_post", "lower_strut"), (still, sway))
    moves |= dict.fromkeys(("upper_post", "upper_strut"), (sway, still))
    return bent(scene, moves, EI)


def _supported(frame: list[Bar], width: float, height: float) -> Sketch:
    sketch = outline(frame, width, height)
    _, span, post, _, strut, _, link = frame
    sketch.hinge(link.start)
    sketch.hinge(span.start, side="down")
    sketch.hinge(link.end, side="left")
    sketch.support(strut.start)
    sketch.support(post.start)
    sketch.support(span.end, "roller", side="right")
    return sketch


def system(scene: Scene) -> Drawing:
    overhang, span, post, _, strut, _, link = frame = bars(scene)
    sketch = _supported(frame, 300, 200)
    sketch.label((scene.l_overhang + scene.l_span / 2, 2 * scene.h), scene.beam)
    sketch.label((post.start[0], scene.h / 2), scene.post, "left")
    sketch.load(overhang.start, scene.label("F_tip"))
    sketch.load(overhang.start, scene.label("H_tip"), "right")
    sketch.load(link.start, scene.label("F_joint"))
    sketch.load(link.start, scene.label("H_joint"), "right")
    spans = [scene.label("l_overhang"), scene.label("l_span")]
    sketch.dimension([(0, 0), strut.start, post.start], spans)
    sketch.dimension([post.start, post.end, span.end], [scene.label("h")] * 2, "right")
    return sketch


def deformed_shape(scene: Scene) -> Drawing:
    frame = bars(scene)
    labels = {0: {0.0: scene.label("delta_tip")}, 2: {1.0: scene.label("delta_post")}}
    return deform(_supported(frame, 280, 170), frame, labels)


def bare(scene: Scene) -> Drawing:
    return _supported(bars(scene), 260, 140)


def free_body(scene: Scene) -> Drawing:
    a, far = scene.l_overhang, scene.l_overhang + scene.l_span
    sketch = Sketch(300, 40)
    sketch.member((0, 0), (far, 0))
    sketch.load((0, 0), scene.symbol("F_tip"))
    sketch.load((0, 0), scene.symbol("H_tip"), "right")
    sketch.load((far, 0), scene.symbol("H_tip"), "left")
    sketch.load((a, 0), scene.symbol("N_upper"), "up")
    sketch.load((far, 0), scene.symbol("N_post"), away=True)
    spans = [scene.symbol("l_overhang"), scene.symbol("l_span")]
    sketch.dimension([(0, 0), (a, 0), (far, 0)], spans, "up")
    return sketch


def virtual_moments(scene: Scene) -> Drawing:
    a, far, h = scene.l_overhang, scene.l_overhang + scene.l_span, scene.h
    sketch = Sketch(260, 130, ordinate=30)
    unit_moments(sketch, (0, 2 * h), (a, 2 * h), [0, -a], {1: scene.symbol("l_overhang")})
    unit_moments(sketch, (a, 2 * h), (far, 2 * h), [-a, 0], {})
    unit_moments(sketch, (far, 0), (far, 2 * h), [0, h / 2, 0], {0.5: f"{scene.symbol('h')}/2"})
    sketch.line((a, 0), (a, 2 * h))
    sketch.line((a, h), (far, h))
    sketch.support((a, 0))
    sketch.support((far, 0))
    sketch.load((0, 2 * h), "1")
    sketch.load((far, h), "1", "right")
    return sketch


def sway_forces(scene: Scene) -> Drawing:
    a, far, h = scene.l_overhang, scene.l_overhang + scene.l_span, scene.h
    tip, joint, middle = (0, 1.75 * h), (a + 0.25 * h, h), (far + 0.25 * h, h)
    sketch = Sketch(280, 150)
    displaced(sketch, [(0, 2 * h), (a, 2 * h)], [tip, (a, 2 * h), (far, 2 * h)])
    for x, moved in ((a, joint), (far, middle)):
        displaced(sketch, [(x, 0), (x, 2 * h)], [(x, 0), moved, (x, 2 * h)])
        sketch.support((x, 0))
    sketch.member(joint, middle)
    sketch.hinge(joint)
    sketch.load(tip, scene.symbol("H_tip"), "right")
    sketch.load(tip, scene.symbol("dH_beam"), away=True)
    sketch.load(middle, scene.symbol("dH_post"), "right", away=True)
    sketch.label((a + h / 8, 1.5 * h), f"−{scene.symbol('N_upper')}", "right")
    sketch.label((a + h / 8, 0.5 * h), f"−{scene.symbol('N_lower')}", "right")
    sketch.label((far, 0.5 * h), f"+{scene.symbol('N_post')}", "left")
    return sketch
