"""The drawings of frame-hall."""

from grader import Scene
from grader.sketch import Drawing, Sketch

from .bars import Bar, Moves, bent, deform, outline
from .second_order import displaced, post_and_cantilever


def bars(scene: Scene) -> list[Bar]:
    """The post and the column, each from its foot, then the truss."""
    sway = scene.delta_sway, 0
    leans = (0, 0), sway
    moves: Moves = {"post": leans, "column": leans, "truss": (sway, sway)}
    return bent(scene, moves, EI={"post": scene.EI_post, "column": scene.EI_column})


def _supported(frame: list[Bar], width: float, height: float) -> Sketch:
    sketch = outline(frame, width, height)
    post, column, _ = frame
    sketch.hinge(post.end, column.end)
    sketch.support(post.start)
    sketch.support(column.start, "fixed")
    return sketch


def system(scene: Scene) -> Drawing:
    post, column, truss = frame = bars(scene)
    sketch = _supported(frame, 300, 170)
    l, h = scene.l_span, scene.h
    sketch.label((0, h / 2), f"{scene.word('the_post')}\n{scene.symbol('EI_post')}", "right")
    sketch.label((l, h / 2), f"{scene.word('the_column')}\n{scene.symbol('EI_column')}", "left")
    sketch.label((l / 2, h), scene.word("the_truss"), "down")
    sketch.line_load(post.start, post.end, scene.label("q_wind"), "right")
    sketch.line_load(truss.start, truss.end, scene.label("q_roof"))
    sketch.dimension([post.start, column.start], scene.label("l_span"))
    sketch.dimension([column.start, column.end], scene.label("h"), "right")
    return sketch


def deformed_shape(scene: Scene) -> Drawing:
    frame = bars(scene)
    labels = {0: {0.5: scene.label("delta_post")}, 1: {1.0: scene.label("delta_sway")}}
    return deform(_supported(frame, 280, 150), frame, labels)


def bare(scene: Scene) -> Drawing:
    return _supported(bars(scene), 300, 130)


def free_body(scene: Scene) -> Drawing:
    """The post and the column, cut from the truss, with their horizontal forces."""
    sketch, x = Sketch(230, 120), 2.1
    sketch.member((0, 0), (0, 1))
    sketch.support((0, 0))
    sketch.line_load((0, 0), (0, 1), scene.symbol("q_wind"), "right")
    head = f"{scene.symbol('q_wind')} · {scene.symbol('h')}/2 + {scene.symbol('H_imp')}"
    sketch.load((0, 1), scene.symbol("H_imp"), "right", gap=24)
    sketch.load((0, 1), head, "left")
    sketch.member((x, 0), (x, 1))
    sketch.load((x, 1), scene.symbol("H_base"), "right", away=True)
    sketch.load((x, 0), scene.symbol("H_base"), "left", gap=20)
    sketch.moment((x, 0), scene.symbol("M_base_I"), clockwise=False, side="down")
    return sketch


def virtual_moments(scene: Scene) -> Drawing:
    return post_and_cantilever(scene, "h", "h")


def sway_forces(scene: Scene) -> Drawing:
    sketch, lean = Sketch(280, 110), 0.2
    for x in (0, 2.2):
        head = (x + lean, 1)
        displaced(sketch, [(x, 0), (x, 1)], [(x, 0), head])
        sketch.support((x, 0), "fixed" if x else "pinned")
        sketch.hinge(head)
        sketch.load(head, scene.symbol("N"))
        sketch.load(head, scene.symbol("dH"), "right", away=True)
    sketch.member((lean, 1), (2.2 + lean, 1))
    sketch.line_load((0, 0), (lean, 1), scene.symbol("dq"), "right", across=True, gap=14)
    return sketch
