"""The members of a frame with their stiffness, from which its deformed shape follows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from grader import Scene
from grader.sketch import Point, Sketch

Moves = dict[str, tuple[Point, Point]]
"""The displacements of each member's two ends."""


class Bar(NamedTuple):
    """In SI, with the signs of the task's diagram. Along it, t runs from 0 to 1."""

    start: Point
    end: Point
    M: tuple[float, float, float]
    EI: float
    moves: tuple[Point, Point]

    def displacement(self, t: float) -> Point:
        M0, middle, M1 = self.M
        sag = middle - (M0 + M1) / 2
        bending = (M0 * (2 - t) + M1 * (1 + t)) / 6 + sag * (1 + t - t**2) / 3
        chord = complex(*self.end) - complex(*self.start)
        move = complex(*self.moves[0]) * (1 - t) + complex(*self.moves[1]) * t
        move += -1j * chord * abs(chord) * t * (1 - t) * bending / self.EI
        return move.real, move.imag


def bent(scene: Scene, moves: Moves, EI: dict[str, float]) -> list[Bar]:
    """A member without `moves` stays where it is, and one without `EI` stays straight."""
    still = (0, 0), (0, 0)
    return [
        Bar(x.start, x.end, x.M, EI.get(x.name, math.inf), moves.get(x.name, still))
        for x in scene.members("internal_forces")
    ]


def outline(bars: Sequence[Bar], width: float, height: float) -> Sketch:
    """A sketch of the bare members."""
    sketch = Sketch(width, height)
    for bar in bars:
        sketch.member(bar.start, bar.end)
    return sketch


def deform(sketch: Sketch, bars: Sequence[Bar], labels: dict[int, dict[float, str]]) -> Sketch:
    """Add the deformed shape. `labels` has those of each bar by its place in the list."""
    for place, bar in enumerate(bars):
        sketch.deformed(bar.start, bar.end, bar.displacement, labels.get(place))
    return sketch
