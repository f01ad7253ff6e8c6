"""The drawings of frame-monopitch."""

import math

from grader import Scene
from grader.sketch import Drawing, Sketch
from grader.steel.materials import ELASTIC_MODULUS

from .bars import Bar, bent, deform, outline
from .second_order import displaced, unit_moments


def bars(scene: Scene) -> list[Bar]:
    """The left member and the right one."""
    sin, cos, EI = math.sin(scene.alpha), math.cos(scene.alpha), ELASTIC_MODULUS * scene.I_y
    # The left member keeps its length, so the corner moves along the right one.
    sag, spread = (scene.delta_B * sin**2, -scene.delta_B * sin * cos), (scene.delta_B, 0)
    return bent(scene, {"left": ((0, 0), sag), "right": (sag, spread)}, {"left": EI, "right": EI})


def _supported(frame: list[Bar], width: float, height: float) -> Sketch:
    sketch = outline(frame, width, height)
    sketch.support(frame[0].start, label="A")
    sketch.support(frame[1].end, "roller", label="B")
    return sketch


def system(scene: Scene) -> Drawing:
    left, right = frame = bars(scene)
    A, corner, B = left.start, left.end, right.end
    sketch = _supported(frame, 360, 180)
    sketch.line(A, B, style="dashed")
    sketch.label((0.6 * scene.b_left, 0), scene.word("tie"), "down")
    sketch.label((0.65 * scene.b_left, 0.65 * scene.rise), scene.member, (1, -3))
    sketch.angle(A, "right", corner, scene.symbol("alpha"))
    sketch.angle(corner, (-scene.b_left, -scene.rise), (scene.b_right, -scene.rise), "90°")
    sketch.line_load(A, corner, scene.label("q"), across=True)
    sketch.line_load(corner, B, scene.symbol("q"), "up", across=True, away=True)
    sketch.load(corner, scene.label("P"), length=48)
    sketch.dimension([A, (scene.b_left, 0), B], [scene.label("b_left"), scene.symbol("b_right")])
    sketch.dimension([B, corner], scene.label("rise"), "right")
    return sketch


def deformed_shape(scene: Scene) -> Drawing:
    frame = bars(scene)
    return deform(_supported(frame, 300, 150), frame, {1: {1: scene.label("delta_B")}})


def bare(scene: Scene) -> Drawing:
    return _supported(bars(scene), 380, 120)


def free_body(scene: Scene) -> Drawing:
    """The right member, cut at the ridge."""
    top, B = (0, scene.rise), (scene.b_right, 0)
    sketch = Sketch(120, 110)
    sketch.member(top, B)
    sketch.line_load(top, B, scene.symbol("q"), "up", across=True, away=True)
    sketch.load(B, f"{scene.symbol('B_q')} + {scene.symbol('B_P')}", "up")
    sketch.load(top, scene.symbol("N_right"), (scene.b_right, -scene.rise))
    sketch.load(top, "V", (-scene.rise, -scene.b_right), away=True, length=44)
    sketch.moment(top, scene.symbol("M_I"), side=170)
    return sketch


def virtual_moments(scene: Scene) -> Drawing:
    A, ridge, B = (0, 0), (scene.b_left, scene.rise), (scene.span, 0)
    sketch = Sketch(300, 110, ordinate=20)
    unit_moments(sketch, A, ridge, [0, 1], {1: scene.symbol("rise")})
    unit_moments(sketch, ridge, B, [1, 0], {})
    sketch.support(A)
    sketch.support(B, "roller")
    sketch.load(B, "1", "right", away=True)
    return sketch


def sway_forces(scene: Scene) -> Drawing:
    A, ridge, B = (0, 0), (scene.b_left, scene.rise), (scene.span, 0)
    sin, cos, spread = math.sin(scene.alpha), math.cos(scene.alpha), scene.rise / 3
    top = (scene.b_left + spread * sin**2, scene.rise - spread * sin * cos)
    foot = (scene.span + spread, 0)
    sketch = Sketch(320, 120)
    displaced(sketch, [A, ridge, B], [A, top, foot])
    sketch.support(A)
    sketch.support(foot, "roller")
    sketch.load(top, scene.symbol("dH"), (-cos, -sin))
    sketch.load(foot, scene.symbol("dH"), (cos, sin), away=True)
    return sketch
