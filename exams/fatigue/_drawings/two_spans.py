"""A girder over two equal spans, and its influence lines."""

from collections.abc import Sequence

from grader import Scene
from grader.sketch import Point, Sketch
from grader.steel.influence_lines import Line

SPANS = (1.0, 1.0)


def tenth_points(line: Line) -> list[Point]:
    """A line on unit spans as the tables have it, whose peaks are the printed ordinates."""
    return [(x, round(y, 4)) for x, y in line.points(10)]


def scaled(line: Sequence[Point], factor: float) -> list[Point]:
    return [(x, y * factor) for x, y in line]


def girder(scene: Scene, width: float) -> Sketch:
    sketch, l = Sketch(width, 60), scene.l_span
    sketch.member((0, 0), (2 * l, 0))
    sketch.support((0, 0))
    sketch.support((l, 0), "roller", through=True)
    sketch.support((2 * l, 0), "roller")
    sketch.dimension([(0, 0), (l, 0), (2 * l, 0)], [scene.label("l_span")] * 2)
    return sketch


def influence_line(scene: Scene, line: Sequence[Point], decimals: int) -> Sketch:
    def ordinate(value: float) -> str:
        text = f"{value:.{decimals}f}".replace("-", "−") if value else ""
        return text.replace(".", ",") if scene.language == "de" else text

    sketch = Sketch(250, 60, ordinate=30)
    sketch.member((0, 0), (2, 0))
    sketch.hinge((0, 0), (1, 0), (2, 0), side="down")
    sketch.diagram((0, 0), (2, 0), [(x / 2, y) for x, y in line], ordinate, signs=False)
    return sketch
