"""The drawings of frame-leaning-columns."""

from grader import Scene
from grader.sketch import Drawing, Sketch
from grader.steel.materials import ELASTIC_MODULUS

from .bars import Bar, Moves, bent, deform, outline
from .second_order import displaced, post_and_cantilever


def bars(scene: Scene) -> list[Bar]:
    """The left post, the column and the right post, each from its foot, then the two beams."""
    EI_post, EI_column = ELASTIC_MODULUS * scene.I_y_post, ELASTIC_MODULUS * scene.I_y_column
    sway = scene.delta_sway, 0
    moves: Moves = dict.fromkeys(("left_post", "column", "right_post"), ((0, 0), sway))
    moves |= dict.fromkeys(("left_beam", "right_beam"), (sway, sway))
    return bent(scene, moves, EI={"left_post": EI_post, "column": EI_column})


def _supported(frame: list[Bar], width: float, height: float) -> Sketch:
    sketch = outline(frame, width, height)
    left, column, right, *_ = frame
    sketch.hinge(left.end, column.end, right.end)
    sketch.support(left.start)
    sketch.support(column.start, "fixed")
    sketch.support(right.start)
    return sketch


def system(scene: Scene) -> Drawing:
    left, column, right, *_ = frame = bars(scene)
    sketch = _supported(frame, 290, 170)
    middle = scene.h_column - min(scene.h_post, scene.h_column) / 2
    sketch.label((0, middle), scene.post, "right")
    sketch.label((scene.l_bay, scene.h_column / 4), scene.column, "right")
    sketch.label((2 * scene.l_bay, middle), scene.post, "left")
    sketch.line_load(left.start, left.end, scene.label("q_wind"), "right")
    sketch.line_load(left.end, right.end, scene.label("q_roof"))
    for bar in (left, column, right):
        sketch.load(bar.end, scene.label("P") if bar is left else scene.symbol("P"), gap=24)
    sketch.dimension([left.start, column.start, right.start], [scene.label("l_bay")] * 2)
    sketch.dimension([right.start, right.end], scene.label("h_post"), "right")
    sketch.dimension([column.start, right.end], scene.label("h_column"), "right")
    return sketch


def deformed_shape(scene: Scene) -> Drawing:
    frame = bars(scene)
    labels = {0: {0.5: scene.label("delta_post")}, 2: {1.0: scene.label("delta_sway")}}
    return deform(_supported(frame, 290, 150), frame, labels)


def bare(scene: Scene) -> Drawing:
    return _supported(bars(scene), 320, 130)


def free_body(scene: Scene) -> Drawing:
    """The left post and the column, cut from the beams."""
    sketch, x = Sketch(230, 110), 2.3
    head = f"{scene.symbol('q_wind')} · {scene.symbol('h_post')}/2"
    sketch.member((0, 0), (0, 1))
    sketch.support((0, 0))
    sketch.line_load((0, 0), (0, 1), scene.symbol("q_wind"), "right")
    sketch.load((0, 1), head, "left")
    sketch.load((0, 1), scene.symbol("N_post"))
    sketch.member((x, 0), (x, 1))
    sketch.load((x, 1), head, "right", away=True)
    sketch.load((x, 1), scene.symbol("N_column"))
    sketch.load((x, 0), head, "left", gap=20)
    sketch.load((x, 0), scene.symbol("N_column"), "up", gap=20)
    sketch.moment((x, 0), scene.symbol("M_column_I"), clockwise=False, side="left")
    return sketch


def virtual_moments(scene: Scene) -> Drawing:
    return post_and_cantilever(scene, "h_post", "h_column")


def sway_forces(scene: Scene) -> Drawing:
    sketch, top = Sketch(330, 120), scene.h_column
    lean, bay, foot = top / 6, 1.4 * top, top - scene.h_post
    for x, y, name in ((0, foot, "post"), (bay, 0, "column"), (2 * bay, foot, "post")):
        head = (x + lean, top)
        displaced(sketch, [(x, y), (x, top)], [(x, y), head])
        sketch.support((x, y), "fixed" if name == "column" else "pinned")
        sketch.hinge(head)
        sketch.load(head, scene.symbol(f"N_{name}"))
        sketch.load(head, scene.symbol(f"dH_{name}"), "right", away=True)
    sketch.member((lean, top), (2 * bay + lean, top))
    sketch.line_load((0, foot), (lean, top), scene.symbol("dq"), "right", across=True, gap=14)
    return sketch
