"""Turns what Typst has set into numbered pages, each with its head and foot.

The templates speak through links, as the PDF tells where those stand. None is left in the end.
"""

import re
import struct
import zlib
from collections.abc import Sequence
from typing import NamedTuple

from grader.paper.figures import Figure, Words, letterings
from grader.paper.layout import PAGE_HEIGHT, Area
from grader.paper.objects import REFERENCE, Objects, number_after

POINTS_PER_MM = 72 / 25.4
_LINKS = re.compile(rb"/Annots\[([^\]]*)\]")
_LINK = re.compile(rb"/Rect\[([^\]]*)\].*/URI ?\((\w+)\)", re.DOTALL)
_TREE = re.compile(rb"/Count \d+/Kids\[[^\]]*\]")
_CONTENTS = re.compile(rb"/Contents (\d+ 0 R)")
_RESOURCES = re.compile(rb"/Resources \d+ 0 R")
_START_OF_FRAME = 0xC0  # the segment of a JPEG that has its size
_GLYPH = re.compile(rb"<(\w{4})> <(\w{4})>")

Link = tuple[bytes, Area]


class _Page(NamedTuple):
    number: int
    """Of its object."""
    links: list[Link]
    margins: int
    """The object that draws its head and foot."""


class Document:
    """A page with a link `number` holds the head and foot of those that follow it. One with a link
    `filler` is dropped unless it makes the number of pages even. The very first has only the
    letters of the page numbers, so that their font is embedded, and the second the `words` of the
    `figures`."""

    def __init__(self, pdf: bytes, figures: Sequence[Figure], words: Sequence[Words]) -> None:
        self._objects = objects = Objects(pdf)
        self._pages: list[_Page] = []
        margins, around = 0, []
        letters, labels, *pages = objects.pages()
        self._font, self._glyphs = self._taken_font(letters)
        self._figures = self._as_forms(figures, words, labels)
        for number in pages:
            links = self._taken_links(number)
            targets = {target for target, _ in links}
            if b"number" in targets:
                margins, around = self._as_form(number), links
            elif b"filler" in targets and len(self._pages) % 2 == 0:
                objects.drop([number])
            else:
                self._pages.append(_Page(number, around + links, margins))

    @property
    def links(self) -> list[list[Link]]:
        """Those of each page."""
        return [page.links for page in self._pages]

    def pdf(
        self, numbering: str, drawn: Sequence[bytes] = (), pictures: Sequence[bytes] = ()
    ) -> bytes:
        """`numbering` has room for a page's number and for that of all. `drawn` has, for each page,
        what to draw under it. The `pictures` are grey JPEGs for the links `picture`, one a page."""
        objects, count = self._objects, len(self._pages)
        font, jpegs = self._font, iter(pictures)
        for index, page in enumerate(self._pages):
            at = next(area for target, area in page.links if target == b"number")
            x, y = at.x * POINTS_PER_MM, (PAGE_HEIGHT - at.bottom) * POINTS_PER_MM
            words = b"".join(self._glyphs[x] for x in numbering.format(index + 1, count))
            ours = b"/Margins Do BT /Number 9 Tf %.1f %.1f Td <%s> Tj ET\n" % (x, y, words)
            forms = b"/Margins %d 0 R" % page.margins
            for area in (area for target, area in page.links if target == b"picture"):
                number, drawing = self._picture(next(jpegs), area)
                forms, ours = forms + b"/Picture %d 0 R" % number, ours + drawing
            for target, area in page.links:
                if target in self._figures:
                    forms += b"/%s %d 0 R" % (target, self._figures[target])
                    ours += _placed(target, area)
            stream = zlib.compress(ours + (drawn[index] if drawn else b""), 1)
            contents = b"/Contents[%d 0 R \\1]" % objects.add_stream(stream)
            body = _CONTENTS.sub(contents, objects.bodies[page.number])
            resources = objects.bodies[number_after(b"/Resources", body)].rpartition(b">>")[0]
            resources = _with(resources, b"/Font<<", b"/Number %d 0 R" % font)
            resources = _with(resources, b"/XObject<<", forms)
            own = b"/Resources %d 0 R" % objects.add(resources.strip() + b">>")
            objects.bodies[page.number] = _RESOURCES.sub(own, body)
        kids = b" ".join(b"%d 0 R" % page.number for page in self._pages)
        tree = objects.page_tree
        objects.bodies[tree] = _TREE.sub(
            b"/Count %d/Kids[%s]" % (count, kids), objects.bodies[tree]
        )
        return objects.pdf()

    def _picture(self, jpeg: bytes, area: Area) -> tuple[int, bytes]:
        """It goes in as it is. Typst would decode it, and keep those of several students."""
        at = 2
        while jpeg[at + 1] != _START_OF_FRAME:
            at += 2 + int.from_bytes(jpeg[at + 2 : at + 4])
        height, width = struct.unpack_from(">HH", jpeg, at + 5)
        head = b"<</Subtype/Image/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/DCTDecode"
        head += b"/Width %d/Height %d/Length %d>>" % (width, height, len(jpeg))
        factor = min(area.width / width, area.height / height)
        number = self._objects.add(b"%s\nstream\n%s\nendstream" % (head, jpeg))
        return number, _placed(b"Picture", Area(area.x, area.y, width * factor, height * factor))

    def _as_forms(
        self, figures: Sequence[Figure], words: Sequence[Words], page: int
    ) -> dict[bytes, int]:
        """The object of each figure, by the target of its link."""
        objects, body = self._objects, self._objects.bodies[page]
        content, fonts = (number_after(x, body) for x in (b"/Contents", b"/Resources"))
        lettered = letterings(words, objects.inflated(content) if words else b"")
        objects.drop([page, content])
        forms = (objects.add(figure.form(lettered, fonts)) for figure in figures)
        return {b"figure%d" % index: number for index, number in enumerate(forms)}

    def _taken_font(self, page: int) -> tuple[int, dict[str, bytes]]:
        """The font of a page, and the code that it has for each letter."""
        bodies = self._objects.bodies
        font = number_after(b"/f0", bodies[number_after(b"/Resources", bodies[page])])
        glyphs = _GLYPH.findall(self._objects.inflated(number_after(b"/ToUnicode", bodies[font])))
        self._objects.drop([page, number_after(b"/Contents", bodies[page])])
        return font, {chr(int(letter, 16)): code for code, letter in reversed(glyphs)}

    def _taken_links(self, page: int) -> list[Link]:
        bodies = self._objects.bodies
        listed = _LINKS.search(bodies[page])
        bodies[page] = _LINKS.sub(b"", bodies[page])
        numbers, links = [*map(int, REFERENCE.findall(listed[1]))] if listed else [], []
        for number in numbers:
            found = _LINK.search(bodies[number])
            assert found, "Typst wrote a link without a place or a target"
            left, low, right, high = [round(float(x) / POINTS_PER_MM, 1) for x in found[1].split()]
            size = round(right - left, 1), round(high - low, 1)
            links.append((found[2], Area(left, round(PAGE_HEIGHT - high, 1), *size)))
        self._objects.drop(numbers)
        return links

    def _as_form(self, page: int) -> int:
        """Make a page's content something that other pages can draw."""
        bodies = self._objects.bodies
        content, resources = (number_after(x, bodies[page]) for x in (b"/Contents", b"/Resources"))
        form = b"<</Type/XObject/Subtype/Form/BBox[0 0 596 842]/Resources %d 0 R" % resources
        bodies[content] = bodies[content].replace(b"<<", form, 1)
        self._objects.drop([page])
        return content


def _placed(name: bytes, area: Area) -> bytes:
    place = (x * POINTS_PER_MM for x in (*area[2:], area.x, PAGE_HEIGHT - area.bottom))
    return b"q %.2f 0 0 %.2f %.2f %.2f cm " % (*place,) + b"/%s Do Q\n" % name


def _with(resources: bytes, kind: bytes, entry: bytes) -> bytes:
    if kind in resources:
        return resources.replace(kind, kind + entry, 1)
    return resources + kind + entry + b">>"
