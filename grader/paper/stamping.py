"""Finishes a sheet that Typst has set: finds its boxes, and adds the squares and the page codes.

The template makes each box a link, so the PDF itself says where it stands. What is added here
depends on that, and would take Typst ten times as long.
"""

import base64
import hmac
import json
import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import count

from grader.paper.finishing import POINTS_PER_MM, Document, Link
from grader.paper.layout import PAGE_HEIGHT, Area, Box, Layout, Page, Place
from grader.paper.page_codes import CORNERS, MODULES, SHEET_LETTERS, PageCode
from grader.paper.typesetting import word
from grader.units.printing import Language

_SQUARE = 5
_BLACK = re.compile(b"\0+")
_IN_MM_FROM_THE_TOP = b"q %.6f 0 0 %.6f 0 %.4f cm\n" % (
    POINTS_PER_MM,
    -POINTS_PER_MM,
    PAGE_HEIGHT * POINTS_PER_MM,
)


def stamped(
    document: Document, places: Sequence[Place], key: str, language: Language
) -> tuple[bytes, Layout]:
    """A link to a number is the box for that place. `key` is the sheet's own secret; without one
    it gets no codes."""
    pages = tuple(_page(links, places) for links in document.links)
    layout, drawn = Layout(_code(key, pages) if key else "", pages), []
    for number, page in enumerate(pages, 1):
        rooms = [_squares(area) for place, area in page.boxes if place.kind == "working"]
        codes = [_qr(PageCode(layout.code, number, x)) for x in range(len(CORNERS)) if key]
        drawn.append(b"".join([_IN_MM_FROM_THE_TOP, *rooms, *codes, b"Q\n"]))
    return document.pdf(word("page", language), drawn), layout


def _page(links: list[Link], places: Sequence[Place]) -> Page:
    areas: dict[Place, Area] = {}
    for target, area in links:
        if target.isdigit():  # room for working comes in pieces
            place = places[int(target)]
            areas[place] = areas[place].joined(area) if place in areas else area
    boxes = (Box(x, _whole_squares(y) if x.kind == "working" else y) for x, y in areas.items())
    return Page(
        tuple(box for box in boxes if box.place.kind != "working" or box.area.height > _SQUARE),
        tuple(area for target, area in links if target == b"print"),
    )


def _whole_squares(area: Area) -> Area:
    width, height = ((x + 0.25) // _SQUARE * _SQUARE for x in area[2:])
    return Area(area.x, area.y, width, height)


def _code(key: str, pages: tuple[Page, ...]) -> str:
    """A sheet that is set anew with other positions gets a new code, so no scan is misread."""
    digest = hmac.digest(key.encode(), json.dumps(pages).encode(), "sha256")
    return base64.b32encode(digest)[:SHEET_LETTERS].decode()


def _squares(area: Area) -> bytes:
    return b"q 1 0 0 1 %.2f %.2f cm\n%sQ\n" % (area.x, area.y, _grid(area.width, area.height))


@lru_cache(maxsize=64)
def _grid(width: float, height: float) -> bytes:
    lines = [b"%d 0 m %d %d l" % (x, x, height) for x in range(_SQUARE, int(width), _SQUARE)]
    lines += (b"0 %d m %d %d l" % (y, width, y) for y in range(_SQUARE, int(height), _SQUARE))
    return b"0.78 G 0.12 w %s S 0.45 G 0 0 %d %d re S\n" % (b" ".join(lines), width, height)


def _qr(code: PageCode) -> bytes:
    x, y, size, _ = CORNERS[code.corner]
    module, modules = size / MODULES, code.modules()
    rows = map(_row, (modules[at : at + MODULES] for at in range(0, MODULES**2, MODULES)), count())
    return b"q 0 g %.5f 0 0 %.5f %g %g cm\n%sf Q\n" % (module, module, x, y, b"".join(rows))


def _row(modules: bytes, y: int) -> bytes:
    return _runs(modules[:11], 0, y) + _runs(modules[11:], 11, y)


@lru_cache(maxsize=1 << 15)  # half rows come again, and whole ones hardly do
def _runs(modules: bytes, x: int, y: int) -> bytes:
    runs = _BLACK.finditer(modules)
    return b"".join(b"%d %d %d 1 re " % (x + run.start(), y, len(run[0])) for run in runs)
