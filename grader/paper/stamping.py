"""Finishes a sheet that Typst has set: finds its boxes, and adds the squares and the page codes.

The template makes each box a link, so the PDF itself says where it stands. What is added here
depends on that, and would take Typst ten times as long.
"""

import base64
import hmac
import json
import re
import zlib
from collections.abc import Iterator, Sequence
from functools import lru_cache

from grader.paper.layout import PAGE_HEIGHT, Area, Box, Layout, Page, Place
from grader.paper.objects import REFERENCE, Objects
from grader.paper.page_codes import CORNERS, MODULES, SHEET_LETTERS, PageCode

_POINTS_PER_MM = 72 / 25.4
_SQUARE = 5
_LINKS = re.compile(rb"/Annots\[([^\]]*)\]")
_LINK = re.compile(rb"/Rect\[([^\]]*)\].*/URI ?\((\w+)\)", re.DOTALL)
_CONTENTS = re.compile(rb"/Contents (\d+ 0 R)")
_BLACK = re.compile(b"\0+")
_IN_MM_FROM_THE_TOP = b"q %.6f 0 0 %.6f 0 %.4f cm\n" % (
    _POINTS_PER_MM,
    -_POINTS_PER_MM,
    PAGE_HEIGHT * _POINTS_PER_MM,
)


def stamped(pdf: bytes, places: Sequence[Place], key: str) -> tuple[bytes, Layout]:
    """A link to a number is the box for that place, and any other is print. `key` is the sheet's
    own secret; without one it gets no codes."""
    objects = Objects(pdf)
    numbers = objects.pages()
    links: list[int] = []
    pages = tuple(_page(_taken_links(objects, x, links), places) for x in numbers)
    layout = Layout(_code(key, pages) if key else "", pages)
    objects.drop(links)
    for count, (number, page) in enumerate(zip(numbers, pages, strict=True), 1):
        drawn = [_squares(area) for place, area in page.boxes if place.kind == "working"]
        drawn += (_qr(PageCode(layout.code, count, x)) for x in range(len(CORNERS)) if key)
        if drawn:
            stream = zlib.compress(b"".join([_IN_MM_FROM_THE_TOP, *drawn, b"Q\n"]), 1)
            both = b"/Contents[%d 0 R \\1]" % objects.add_stream(stream)
            objects.bodies[number] = _CONTENTS.sub(both, objects.bodies[number])
    return objects.pdf(), layout


def _taken_links(objects: Objects, page: int, taken: list[int]) -> list[tuple[bytes, Area]]:
    listed = _LINKS.search(objects.bodies[page])
    objects.bodies[page] = _LINKS.sub(b"", objects.bodies[page])
    links = []
    for number in map(int, REFERENCE.findall(listed[1]) if listed else ()):
        found = _LINK.search(objects.bodies[number])
        assert found, "Typst wrote a link without a place or a target"
        left, low, right, high = (float(x) / _POINTS_PER_MM for x in found[1].split())
        area = (left, PAGE_HEIGHT - high, right - left, high - low)
        links.append((found[2], Area(*(round(x, 2) for x in area))))
        taken.append(number)
    return links


def _page(links: list[tuple[bytes, Area]], places: Sequence[Place]) -> Page:
    areas: dict[Place, Area] = {}
    for target, area in links:
        if target.isdigit():  # room for working comes in pieces
            place = places[int(target)]
            areas[place] = areas[place].joined(area) if place in areas else area
    boxes = (Box(x, _whole_squares(y) if x.kind == "working" else y) for x, y in areas.items())
    return Page(
        tuple(box for box in boxes if box.place.kind != "working" or box.area.height > _SQUARE),
        tuple(Area(*(round(x, 1) for x in area)) for target, area in links if not target.isdigit()),
    )


def _whole_squares(area: Area) -> Area:
    width, height = ((x + 0.1) // _SQUARE * _SQUARE for x in area[2:])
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
    rows = (_row(modules[at : at + MODULES], at // MODULES) for at in range(0, MODULES**2, MODULES))
    return b"q 0 g %.5f 0 0 %.5f %g %g cm\n%sf Q\n" % (module, module, x, y, b"".join(rows))


@lru_cache(maxsize=8192)
def _row(modules: bytes, y: int) -> bytes:
    return b"".join(_runs(modules, y))


def _runs(modules: bytes, y: int) -> Iterator[bytes]:
    for run in _BLACK.finditer(modules):
        yield b"%d %d %d 1 re " % (run.start(), y, len(run[0]))
