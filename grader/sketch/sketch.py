"""The sketch: a structure to scale, with symbols and text of a fixed size."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from grader.errors import TaskError
from grader.sketch import diagrams, dimensions, parts, statics
from grader.sketch.canvas import CENTRE, DASHED, MEDIUM, THICK, THIN, Canvas, Fill, Layer, styled
from grader.sketch.drawing import Drawing, Panel, finish
from grader.sketch.geometry import (
    Direction,
    Point,
    bounds,
    corners,
    heading,
    normal,
    position,
    unit,
)

_PENS = {"thin": THIN, "solid": MEDIUM, "dashed": DASHED, "centre": CENTRE}

# Draws on a canvas, given its own points in paper pixels.
_Draw = Callable[[Canvas, list[complex]], None]


class Sketch(Drawing):
    """A drawing to scale. Points are (x, y) in any one unit, y up; gaps and offsets are in px.

    The points are fitted into `width` × `height` px. Supports, loads, dimensions and labels come
    on top of that, typically 50 px on each side. The largest ordinate of all diagrams is drawn
    `ordinate` px long, and the largest displacement of all deformed shapes half of that.

    A direction or side is "up", "down", "left", "right", an angle in degrees (anticlockwise from
    the right), or a vector (dx, dy).
    """

    def __init__(self, width: float = 460, height: float = 190, *, ordinate: float = 40) -> None:
        self._width, self._height, self._ordinate = width, height, ordinate
        self._members: list[tuple[list[complex], _Draw]] = []
        self._items: list[tuple[list[complex], _Draw]] = []
        self._dimensions: list[tuple[list[complex], _Draw]] = []
        self._largest_force = self._largest_displacement = 0.0
        self._scale = 1.0

    def member(self, *points: Point, label: str = "", side: Direction = "up") -> None:
        """A thick line through the points. The label stands beside its first stretch."""
        way = heading(side)

        def draw(canvas: Canvas, z: list[complex]) -> None:
            canvas.line(z, THICK, Layer.MEMBER)
            out = normal(z[1] - z[0], way)
            places = [z[0] + (z[1] - z[0]) * share for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
            canvas.label_along(label, [(at, to) for to in (out, -out) for at in places], gap=5)

        self._members.append((_positions(points, least=2), draw))

    def line(
        self, *points: Point, style: Literal["thin", "solid", "dashed", "centre"] = "thin"
    ) -> None:
        """A line through the points. "solid" is as heavy as a polygon's outline."""
        pen = styled(_PENS, style)
        self._add(points, lambda canvas, z: canvas.line(z, pen, Layer.BODY), least=2)

    def polygon(self, *points: Point, fill: Fill = "white") -> None:
        """An area over earlier ones: "none", "white", "light", "grey", "black" or "hatched"."""
        self._add(points, lambda canvas, z: canvas.shape(z, MEDIUM, fill, Layer.BODY), least=3)

    def rectangle(self, corner: Point, opposite: Point, *, fill: Fill = "white") -> None:
        """An upright rectangle, filled like a polygon."""
        outline = corners(position(corner), position(opposite))
        self.polygon(*((z.real, z.imag) for z in outline), fill=fill)

    def circle(self, centre: Point, radius: float, *, fill: Fill = "white") -> None:
        """A circle to scale, filled like a polygon."""
        x, y = centre
        self._add(
            [centre, (x - radius, y - radius), (x + radius, y + radius)],
            lambda canvas, z: canvas.circle(z[0], radius * self._scale, MEDIUM, fill, Layer.BODY),
        )

    def i_section(
        self,
        centre: Point,
        h: float,
        b: float,
        t_w: float,
        t_f: float,
        r: float = 0,
        *,
        rotation: float = 0,
        fill: Fill = "grey",
    ) -> None:
        """An I-section to scale, web upright, then turned anticlockwise by `rotation` degrees."""
        at, turn = position(centre), heading(rotation)
        outline = [at + z * turn for z in parts.i_outline(h, b, t_w, t_f, r)]
        self.polygon(*((z.real, z.imag) for z in outline), fill=fill)

    def hinge(self, *points: Point, side: Direction | None = None) -> None:
        """A hinge at each point. Pinned and roller supports bring their own.

        Where a pin-ended member meets one that runs through, `side` points along the former.
        """
        way = 0 if side is None else heading(side) * 4.6
        for point in points:
            self._add([point], lambda canvas, z: statics.hinge(canvas, z[0] + way))

    def support(
        self,
        at: Point,
        kind: statics.Support = "pinned",
        *,
        side: Direction = "down",
        label: str = "",
        through: bool = False,
    ) -> None:
        """A "pinned", "roller", "fixed", "fork", "spring" or "rotational spring" support.

        `side` is where the ground lies. A roller holds the point in that direction only. Where a
        member runs `through`, the support's hinge lies beside it.
        """
        way = heading(side)
        shift = way * 4.6 * through
        self._add([at], lambda canvas, z: statics.support(canvas, z[0] + shift, kind, way, label))

    def load(
        self,
        at: Point,
        label: str = "",
        direction: Direction = "down",
        *,
        away: bool = False,
        length: float = 36,
        gap: float = 0,
    ) -> None:
        """A force along `direction`. Its arrow ends at the point or, if `away`, starts there.

        A `gap` of 24 px clears a line load or a support. Along a member, it is drawn beside it.
        """
        way = heading(direction)
        self._add([at], lambda canvas, z: statics.load(canvas, z[0], label, way, away, length, gap))

    def line_load(
        self,
        start: Point,
        end: Point,
        label: str = "",
        direction: Direction = "down",
        *,
        across: bool = False,
        away: bool = False,
        gap: float = 0,
    ) -> None:
        """A uniform load whose arrows point along `direction`, at the member or `away` from it.

        `across` turns them to the nearest right angle with the member. Wind pressure on a roof is
        `"down", across=True`, and suction is `"up", across=True, away=True`.
        """
        way = heading(direction)
        if across:
            way = normal(position(end) - position(start), way)
        self._add(
            [start, end],
            lambda canvas, z: statics.line_load(canvas, z[0], z[1], label, way, away, gap),
        )

    def moment(
        self, at: Point, label: str = "", *, clockwise: bool = True, side: Direction = "up"
    ) -> None:
        """A curved arrow round one side of a point."""
        way = heading(side)
        self._add([at], lambda canvas, z: statics.moment(canvas, z[0], label, clockwise, way))

    def wheel(self, at: Point, label: str = "") -> None:
        """A wheel that stands on the point. With a label, a load presses on it."""
        self._add([at], lambda canvas, z: statics.wheel(canvas, z[0], label))

    def dimension(
        self,
        points: Sequence[Point],
        labels: str | Sequence[str],
        side: Direction = "down",
        *,
        aligned: bool = False,
        offset: float | None = None,
    ) -> None:
        """A dimension between two points, or a chain with one label for each gap.

        It is level if `side` is "up" or "down", upright if "left" or "right", and parallel to
        its end points if `aligned`. It keeps clear of all else, earlier dimensions included,
        unless `offset` sets its distance from the outermost point.
        """
        texts = [labels] if isinstance(labels, str) else list(labels)
        if not texts or len(texts) != len(points) - 1:
            raise TaskError(f"A dimension over {len(points)} points has {len(texts)} labels.")
        ends, way = [position(point) for point in points], heading(side)
        if aligned:
            way = normal(ends[-1] - ends[0], way)
        self._dimensions.append(
            (ends, lambda canvas, z: dimensions.chain(canvas, z, texts, way, offset))
        )

    def angle(self, vertex: Point, first: Direction, second: Direction, label: str) -> None:
        """The smaller angle between two directions, such as "right" and a rafter's (dx, dy)."""
        a, b = heading(first), heading(second)
        self._add([vertex], lambda canvas, z: dimensions.angle(canvas, z[0], a, b, label))

    def label(self, at: Point, text: str, side: Direction = "up") -> None:
        """Text next to a point."""
        way = heading(side)
        self._add([at], lambda canvas, z: canvas.label(text, z[0], way, gap=6))

    def note(self, at: Point, text: str, side: Direction = 45, *, length: float = 28) -> None:
        """Text at the end of a leader line, which starts with a dot at the point."""
        way = heading(side)
        self._add([at], lambda canvas, z: dimensions.note(canvas, z[0], text, way, length))

    def cut(self, start: Point, end: Point, name: str, view: Direction = "right") -> None:
        """The marks of a section, just outside both points, with arrows towards `view`."""
        way = heading(view)
        self._add([start, end], lambda canvas, z: dimensions.cut(canvas, z[0], z[1], name, way))

    def fillet_weld(self, corner: Point, side: Direction, a: float = 0) -> None:
        """A fillet weld in section, of throat `a`. `side` points out of the corner, as (1, 1)."""
        way = heading(side)
        self._add([corner], lambda canvas, z: parts.fillet_weld(canvas, z[0], way, a * self._scale))

    def weld_line(self, start: Point, end: Point, side: Direction = "up") -> None:
        """A weld in view: a row of short strokes on one side of an edge."""
        way = heading(side)
        self._add([start, end], lambda canvas, z: parts.weld_line(canvas, z[0], z[1], way))

    def bolt(self, at: Point, d: float, *, to: Point | None = None, hole: bool = False) -> None:
        """A bolt or `hole` seen end on; or from the side, from its head `at` `to` its nut."""
        if to is None:
            self._add([at], lambda canvas, z: parts.bolt_end(canvas, z[0], d * self._scale, hole))
        else:
            self._add(
                [at, to], lambda canvas, z: parts.bolt_side(canvas, z[0], z[1], d * self._scale)
            )

    def break_line(self, start: Point, end: Point) -> None:
        """The zigzag where a part is broken off. It replaces an outline drawn there before."""
        self._add([start, end], lambda canvas, z: parts.break_line(canvas, z[0], z[1]))

    def diagram(
        self,
        start: Point,
        end: Point,
        ordinates: diagrams.Ordinates,
        labels: diagrams.OrdinateLabels | None = None,
        *,
        flip: bool = False,
        signs: bool = True,
        hatched: bool = False,
    ) -> None:
        """An internal force or influence line along a member, which you draw yourself.

        With t running from 0 at `start` to 1 at `end`, `ordinates` is a function of t, a list of
        evenly spaced values, or a list of (t, value) in which a repeated t makes a jump.
        Positive values lie to the right of the way, so under a beam drawn from left to right;
        `flip` swaps the sides. `labels` is {t: text}, or a function from value to text, which is
        then used at the ends, peaks and jumps.
        """
        pairs = diagrams.stations(ordinates)
        labelled = diagrams.marks(pairs, labels or {})
        self._largest_force = max(self._largest_force, *(abs(value) for _, value in pairs))

        def draw(canvas: Canvas, z: list[complex]) -> None:
            rise = unit(z[1] - z[0]) * (1j if flip else -1j) * self._ordinate
            rise /= self._largest_force or 1
            diagrams.draw(canvas, z[0], z[1], rise, pairs, labelled, signs=signs, hatched=hatched)

        self._add([start, end], draw)

    def deformed(
        self,
        start: Point,
        end: Point,
        displacements: diagrams.Displacements,
        labels: Mapping[float, str] | None = None,
    ) -> None:
        """A member's deformed shape, dashed and exaggerated.

        `displacements` gives (dx, dy) as a function of t (0 at `start`, 1 at `end`), or as a list
        at even spaces: two for a member that stays straight. `labels` is {t: text}.
        """
        moves = diagrams.moves(displacements)
        self._largest_displacement = max(self._largest_displacement, *map(abs, moves))

        def draw(canvas: Canvas, z: list[complex]) -> None:
            factor = self._ordinate / 2 / (self._largest_displacement or 1)
            diagrams.deformed(canvas, z[0], z[1], [u * factor for u in moves], labels or {})

        self._add([start, end], draw)

    def _add(self, points: Sequence[Point], draw: _Draw, least: int = 1) -> None:
        self._items.append((_positions(points, least), draw))

    def _panels(self) -> list[Panel]:
        # Loads step aside from members, and dimensions from everything.
        items = self._members + self._items + self._dimensions
        left, bottom, right, top = bounds([z for points, _ in items for z in points] or [0j])
        self._scale = 1 / (max((right - left) / self._width, (top - bottom) / self._height) or 1)
        middle = complex(left + right, bottom + top) / 2
        canvas = Canvas()
        for points, draw in items:
            draw(canvas, [(z - middle) * self._scale for z in points])
        return [finish(canvas)]


def _positions(points: Sequence[Point], least: int) -> list[complex]:
    if len(points) < least:
        raise TaskError(f"This part of a sketch needs {least} points, but has {len(points)}.")
    return [position(point) for point in points]
