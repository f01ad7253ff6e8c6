"""What the figures that explain a frame's solution are made of."""

from collections.abc import Mapping, Sequence

from grader import Scene
from grader.sketch import Drawing, Point, Sketch, beside


def displaced(sketch: Sketch, before: Sequence[Point], after: Sequence[Point]) -> None:
    """A chain of members, dashed where it stood, with its chords where it has moved to."""
    sketch.line(*before, style="dashed")
    sketch.member(*after)


def unit_moments(
    sketch: Sketch, start: Point, end: Point, values: Sequence[float], labels: Mapping[float, str]
) -> None:
    """A member with the moments of a unit load, evenly spaced and drawn on the tension side."""
    sketch.member(start, end)
    sketch.diagram(start, end, values, labels, signs=False, hatched=True)


def post_and_cantilever(scene: Scene, h_post: str, h_column: str) -> Drawing:
    """The unit loads for the bow of a pin-ended column and for the sway of a fixed one."""
    post, column = Sketch(90, 110, ordinate=24), Sketch(90, 110, ordinate=46)
    unit_moments(post, (0, 0), (0, 1), [0, 1, 0], {0.5: f"{scene.symbol(h_post)}/4"})
    post.support((0, 0))
    post.support((0, 1), "roller", side="right")
    post.load((0, 0.5), "1", "right")
    unit_moments(column, (0, 0), (0, 1), [-1, 0], {0: scene.symbol(h_column)})
    column.support((0, 0), "fixed")
    column.load((0, 1), "1", "right")
    return beside(post, column, titles=[scene.symbol("delta_post"), scene.symbol("delta_sway")])
