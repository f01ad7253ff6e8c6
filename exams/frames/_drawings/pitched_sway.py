"""The drawings of frame-pitched-sway."""

from grader import Scene
from grader.sketch import Drawing, Sketch
from grader.steel.materials import ELASTIC_MODULUS

from .bars import Bar, Moves, bent, deform, outline
from .second_order import displaced, unit_moments


def bars(scene: Scene) -> list[Bar]:
    """The column, the rafter, the ridge post, the outer post and the link."""
    EI_column, EI_rafter = ELASTIC_MODULUS * scene.I_y_column, ELASTIC_MODULUS * scene.I_y_rafter
    sway = -scene.delta_sway, 0
    moves: Moves = dict.fromkeys(("column", "ridge_post", "outer_post"), ((0, 0), sway))
    moves |= dict.fromkeys(("rafter", "link"), (sway, sway))
    return bent(scene, moves, EI={"column": EI_column, "rafter": EI_rafter})


def _supported(frame: list[Bar], width: float, height: float) -> Sketch:
    sketch = outline(frame, width, height)
    column, _, ridge_post, outer_post, _ = frame
    sketch.hinge(ridge_post.end, outer_post.end)
    sketch.hinge(column.end, side="left")
    for bar in (column, ridge_post, outer_post):
        sketch.support(bar.start)
    return sketch


def system(scene: Scene) -> Drawing:
    column, _, ridge_post, outer_post, _ = frame = bars(scene)
    sketch = _supported(frame, 290, 190)
    sketch.label((0, scene.h / 2), scene.column, "right")
    sketch.label((scene.b / 2, scene.h + scene.rise / 2), scene.rafter, (1, -2))
    sketch.load(outer_post.end, scene.label("H"), "left", away=True)
    sketch.load(outer_post.end, scene.label("F_eaves"))
    sketch.load(column.end, scene.symbol("F_eaves"))
    sketch.load(ridge_post.end, scene.label("F_ridge"))
    sketch.dimension([column.start, ridge_post.start], scene.label("b"))
    heights = [scene.label("h"), scene.label("rise")]
    sketch.dimension([ridge_post.start, (scene.b, scene.h), ridge_post.end], heights, "right")
    return sketch


def deformed_shape(scene: Scene) -> Drawing:
    frame = bars(scene)
    return deform(_supported(frame, 280, 160), frame, {3: {1: scene.label("delta_sway")}})


def bare(scene: Scene) -> Drawing:
    return _supported(bars(scene), 300, 150)


def free_body(scene: Scene) -> Drawing:
    """The column with the rafter, cut from the link, the ridge post and the ground."""
    foot, corner, ridge = (0, 0), (0, scene.h), (scene.b, scene.h + scene.rise)
    sketch = Sketch(170, 130)
    sketch.member(foot, corner, ridge)
    sketch.load(corner, scene.symbol("H"), "left", away=True)
    sketch.load(corner, scene.symbol("F_eaves"))
    sketch.load(ridge, scene.symbol("F_ridge"))
    sketch.load(ridge, scene.symbol("N_ridge_I"), "up")
    sketch.load(foot, scene.symbol("H"), "right")
    sketch.load(foot, scene.symbol("N_column_I"), "up", length=28)
    return sketch


def virtual_moments(scene: Scene) -> Drawing:
    foot, corner, ridge = (0, 0), (0, scene.h), (scene.b, scene.h + scene.rise)
    sketch = Sketch(170, 120, ordinate=24)
    unit_moments(sketch, foot, corner, [0, -1], {})
    unit_moments(sketch, corner, ridge, [-1, 0], {0: scene.symbol("h")})
    sketch.support(foot)
    sketch.support(ridge, "roller")
    sketch.load(corner, "1", "left", away=True, gap=22)
    return sketch


def sway_forces(scene: Scene) -> Drawing:
    h, lean = scene.h, -scene.h / 5
    columns = ((-0.9 * h, h, "F_eaves"), (0, h, "F_eaves"), (scene.b, h + scene.rise, "F_ridge"))
    sketch = Sketch(300, 130)
    for x, top, load in columns:
        displaced(sketch, [(x, 0), (x, top)], [(x, 0), (x + lean, top)])
        sketch.support((x, 0))
        sketch.load((x + lean, top), scene.symbol(load))
    heads = [(x + lean, top) for x, top, _ in columns]
    sketch.member(*heads)
    sketch.hinge(heads[0], heads[2])
    sketch.load(heads[0], scene.symbol("dH"), "left", away=True)
    sketch.dimension([heads[2], (scene.b, h + scene.rise)], scene.symbol("delta_sway"), "up")
    return sketch
