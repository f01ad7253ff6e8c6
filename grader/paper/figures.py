"""Writes sketches and plots straight into the PDF, which is much quicker than by way of SVG.

Typst keeps their room free, and sets the words of their labels on a page that is then dropped.
"""

import re
import zlib
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.sketch.canvas import THICK, Pen
from grader.sketch.drawing import Panel, batches, view_box
from grader.sketch.labels import Spot
from grader.sketch.text import Run, Text

Words = tuple[str, bool]
"""With whether they are italic."""

# In pt, as `lettering` in house.typ sets the words: flush right, one run a line.
_SIZE, _PITCH, _RIGHT = 10, 20, 5000
_SHOWN = re.compile(rb"q 1 0 0 -1 (\S+) (\S+) cm(.*?\nET\nQ)", re.DOTALL)
_BEND = 0.5523  # makes four Bézier curves a circle


class Lettering(NamedTuple):
    """What draws some words from the origin, with y down, and their width at `_SIZE`."""

    drawing: bytes
    width: float


def letterings(words: Sequence[Words], page: bytes) -> dict[Words, Lettering]:
    """From the content of the page that has the words."""
    lines: list[list[tuple[float, bytes]]] = [[] for _ in words]
    for x, y, glyphs in _SHOWN.findall(page):
        lines[-1 - round(float(y) / _PITCH)].append((float(x), glyphs))
    found = {}
    for key, line in zip(words, lines, strict=True):
        left = min(line)[0] if line else _RIGHT
        drawing = b"".join(b"q 1 0 0 1 %.2f 0 cm%s\n" % (x - left, glyphs) for x, glyphs in line)
        found[key] = Lettering(drawing, _RIGHT - left)
    return found


class Figure:
    def __init__(self, panels: Sequence[Panel]) -> None:
        self._panels = panels
        self.box = view_box(panels)

    def words(self) -> Iterator[Words]:
        texts = (text for panel in self._panels for text, _ in panel.texts)
        return ((run.words, run.italic) for text in texts for line in text.lines for run in line)

    def form(self, lettered: Mapping[Words, Lettering], resources: int) -> bytes:
        """An object that draws it in a square of side 1. The `resources` have the fonts."""
        left, top, width, height = self.box
        parts = [b"1 j\n"]
        for panel in self._panels:
            parts.append(b"q 1 0 0 1 %.1f %.1f cm\n" % (panel.shift.real, -panel.shift.imag))
            parts += (_painted(*batch) for batch in batches(panel))
            parts += (_label(text, spot, lettered) for text, spot in panel.texts)
            parts.append(b"Q\n")
        stream = zlib.compress(b"".join(parts), 3)
        box = left, top, left + width, top + height
        matrix = 1 / width, -1 / height, -left / width, 1 + top / height
        head = b"<</Subtype/Form/BBox[%d %d %d %d]/Matrix[%.8f 0 0 %.8f %.6f %.6f]" % (
            *box,
            *matrix,
        )
        head += b"/Resources %d 0 R/Filter/FlateDecode/Length %d>>" % (resources, len(stream))
        return b"%s\nstream\n%s\nendstream" % (head, stream)


def _label(text: Text, spot: Spot, lettered: Mapping[Words, Lettering]) -> bytes:
    cos, sin, centre = spot.along.real, spot.along.imag, spot.centre
    turn = cos, -sin, sin, cos, centre.real, -centre.imag
    parts = [b"q %.4f %.4f %.4f %.4f %.1f %.1f cm\n" % turn]
    spare = {"start": 0, "middle": 0.5, "end": 1}[spot.anchor]
    for row, line in enumerate(text.lines):
        runs: list[tuple[Run, Lettering]] = [(x, lettered[x.words, x.italic]) for x in line]
        width = sum([run.step + own.width * run.size / _SIZE for run, own in runs])
        x = spare * (text.width - width) - text.width / 2
        y = text.ascent - text.height / 2 + row * text.leading
        for run, own in runs:
            scale = run.size / _SIZE
            place = scale, scale, x + run.step, y + run.drop, own.drawing
            parts.append(b"q %g 0 0 %g %.2f %.2f cm\n%sQ\n" % place)
            x += run.step + own.width * scale
    return b"".join(parts) + b"Q\n"


@lru_cache(maxsize=512)  # grids and supports come again
def _painted(pen: Pen, fill: str, path: str) -> bytes:
    is_drawn, is_filled = pen.colour != "none", fill != "none"
    if not path or not (is_drawn or is_filled):
        return b""
    ink = f"{_grey(fill)} g " if is_filled else ""
    if is_drawn:
        ink += f"{_grey(pen.colour)} G {pen.width} w {pen == THICK:d} J [{pen.dashes or ''}] 0 d"
    paint = "B" if is_drawn and is_filled else "S" if is_drawn else "f"
    return f"{ink}\n{''.join(map(_outline, path.split('M')[1:]))}{paint}\n".encode()


def _grey(colour: str) -> float:
    return round(int(colour[1] * 2 if len(colour) == 4 else colour[1:3], 16) / 255, 3)


def _outline(path: str) -> str:
    """What follows an `M` in the paths of a canvas: points, or the two halves of a circle."""
    points, is_circle, arcs = path.partition("a")
    numbers = points.removesuffix("Z").split()
    if is_circle:
        radius = float(arcs.partition(" ")[0])
        centre = complex(*map(float, numbers)) + radius
        quarter = (-1 + _BEND * 1j, -_BEND + 1j, 1j)
        curves = ([centre + radius * z * (-1j) ** turn for z in quarter] for turn in range(4))
        rest = "".join("".join(f"{z.real:.2f} {z.imag:.2f} " for z in x) + "c " for x in curves)
        return f"{points} m {rest}h "
    lines = "%s %s m " + "%s %s l " * (len(numbers) // 2 - 1) + "h " * path.endswith("Z")
    return lines % tuple(numbers) if numbers else ""
