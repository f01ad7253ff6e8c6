"""What all drawings share: finishing a canvas, joining panels, and writing SVG."""

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from grader.errors import TaskError
from grader.sketch.canvas import THICK, THIN, Canvas, Layer, Pen, Stroke
from grader.sketch.geometry import Bounds, contains, union
from grader.sketch.labels import Spot, footprint, next_to, place
from grader.sketch.text import FONT, SIZE, Text, markup, typeset

MAX_WIDTH = 620  # px; the type area of A4
_MARGIN = 4
_HALO = Pen(4, colour="#fff")  # clears hatching round a label
_GAP = 20  # between panels
# A reader's font may be wider than ours, so each label is fitted to the room that it was given.
_FIT = ' textLength="{:.1f}" lengthAdjust="spacingAndGlyphs"'


class Panel(NamedTuple):
    """A finished canvas, and where it stands in the drawing."""

    strokes: list[Stroke]
    texts: list[tuple[Text, Spot]]
    overlaps: list[str]
    box: Bounds
    shift: complex = 0


class Drawing(ABC):
    """A sketch, a plot, or several of them joined."""

    @abstractmethod
    def _panels(self) -> list[Panel]: ...

    def panels(self) -> list[Panel]:
        """For a writer of another format. An image has none."""
        return self._panels()

    def svg(self) -> str:
        """One `<svg>` element, without styles or ids. If wider than 620 px, it shrinks to that."""
        return _write(self._panels())

    def overlaps(self) -> list[str]:
        """The labels that found no free spot, each with what it runs into."""
        return [overlap for panel in self._panels() for overlap in panel.overlaps]


def beside(*drawings: Drawing, titles: Sequence[str] = ()) -> Drawing:
    """Drawings side by side, each at its own scale, with their middles level.

    Give each a `width` so that together, labels included, they stay within 620 px.
    """
    return _Joined(drawings, titles, in_row=True)


def stacked(*drawings: Drawing, titles: Sequence[str] = ()) -> Drawing:
    """Drawings one under the other. Those of the same width and extent line up."""
    return _Joined(drawings, titles, in_row=False)


def finish(canvas: Canvas) -> Panel:
    """Place the labels."""
    texts, overlaps = [], []
    for label in sorted(canvas.labels, key=lambda label: label.rank):
        spot, obstacle = place(label, canvas.obstacles)
        if obstacle:
            other = f"'{obstacle.label}'" if obstacle.label else "a line"
            overlaps.append(f"'{label.text.source}' overlaps {other}")
        taken = footprint(label.text, spot)
        canvas.obstacles.append(taken)
        if spot.leader:
            canvas.line(spot.leader, THIN)
        if any(contains(area, z) for area in canvas.hatched for z in taken.points):
            canvas.paint(taken.points, _HALO, "white", Layer.GROUND)
        if label.decorate:
            label.decorate(spot)
        texts.append((label.text, spot))
    return Panel(canvas.strokes, texts, overlaps, union(canvas.extents()))


class _Joined(Drawing):
    def __init__(self, drawings: Sequence[Drawing], titles: Sequence[str], *, in_row: bool) -> None:
        if not drawings or len(titles) not in (0, len(drawings)):
            raise TaskError(f"{len(drawings)} drawings cannot take {len(titles)} titles.")
        self._drawings, self._in_row = drawings, in_row
        self._titles = titles or [""] * len(drawings)

    def _panels(self) -> list[Panel]:
        groups = [drawing._panels() for drawing in self._drawings]
        tops = [_extent(group)[3] for group in groups]
        joined: list[Panel] = []
        edge = 0.0
        for group, title, own_top in zip(groups, self._titles, tops, strict=True):
            if title:
                group = [*group, _title(title, max(tops) if self._in_row else own_top)]
            left, bottom, right, top = _extent(group)
            shift = complex(edge - left, 0) if self._in_row else complex(0, edge - top)
            edge += right - left + _GAP if self._in_row else bottom - top - _GAP * 0.6
            joined += _moved(group, shift)
        # Centred like a single drawing, so that rows and stacks nest.
        return _moved(joined, -(edge - _GAP) / 2 if self._in_row else -0.5j * edge)


def _title(words: str, above: float) -> Panel:
    text = typeset(words, SIZE + 1)
    spot = next_to(text, above * 1j, 1j, 8)
    return Panel([], [(text, spot)], [], footprint(text, spot).bounds)


def _moved(panels: list[Panel], shift: complex) -> list[Panel]:
    return [panel._replace(shift=panel.shift + shift) for panel in panels]


def _extent(panels: Sequence[Panel]) -> Bounds:
    return union(
        [
            (left + z.real, bottom + z.imag, right + z.real, top + z.imag)
            for *_, (left, bottom, right, top), z in panels
        ]
    )


def view_box(panels: Sequence[Panel]) -> tuple[int, int, int, int]:
    """Left, top, width and height, with y down."""
    left, bottom, right, top = _extent(panels)
    width, height = math.ceil(right - left) + 2 * _MARGIN, math.ceil(top - bottom) + 2 * _MARGIN
    return round(left) - _MARGIN, -round(top) - _MARGIN, width, height


def batches(panel: Panel) -> Iterator[tuple[Pen, str, str]]:
    """Pen, fill and path, from the lowest layer up."""
    strokes = sorted(panel.strokes, key=lambda stroke: stroke.layer)
    for (pen, fill, _), run in groupby(strokes, key=_batch):
        yield pen, fill, "".join([stroke.path for stroke in run])


def _write(panels: list[Panel]) -> str:
    left, top, width, height = view_box(panels)
    shown = min(width, MAX_WIDTH)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{shown}" '
        f'height="{round(height * shown / width)}" '
        f'viewBox="{left} {top} {width} {height}" '
        f'font-family="{FONT}" text-rendering="geometricPrecision" stroke-linejoin="round">\n'
        f"{''.join(map(_group, panels))}</svg>"
    )


def _group(panel: Panel) -> str:
    paths = (f'<path d="{d}" fill="{fill}" {_ink(pen)} />\n' for pen, fill, d in batches(panel))
    texts = (_text(*placed) for placed in panel.texts)
    shift = f"translate({panel.shift.real:.1f} {-panel.shift.imag:.1f})"
    return "".join([f'<g transform="{shift}">\n', *paths, *texts, "</g>\n"])


def _ink(pen: Pen) -> str:
    dashes = f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
    cap = ' stroke-linecap="round"' if pen == THICK else ""  # no notch where two meet
    return f'stroke="{pen.colour}" stroke-width="{pen.width}"{dashes}{cap}'


def _batch(stroke: Stroke) -> tuple[Pen, str, str]:
    """Like strokes share one path, except areas, which must cover those before them."""
    alone = stroke.fill != "none" and stroke.layer != Layer.ARROWHEAD
    return stroke.pen, stroke.fill, stroke.path if alone else ""


def _text(text: Text, spot: Spot) -> str:
    x, y = spot.centre.real, -spot.centre.imag
    attributes = f'font-size="{text.size:g}" text-anchor="{spot.anchor}"'
    if spot.along != 1:
        turn = -math.degrees(cmath.phase(spot.along))
        attributes += f' transform="rotate({turn:.1f} {x:.1f} {y:.1f})"'
    x += {"start": -0.5, "middle": 0, "end": 0.5}[spot.anchor] * text.width
    y += text.ascent - text.height / 2
    return "".join(
        f'<text x="{x:.1f}" y="{y + row * text.leading:.1f}" {attributes}'
        f"{_FIT.format(width) if width > text.size else ''}>{markup(line, text.size)}</text>\n"
        for row, (line, width) in enumerate(zip(text.lines, text.widths, strict=True))
    )
