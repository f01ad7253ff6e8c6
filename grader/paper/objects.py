"""The objects of a PDF that Typst wrote: a plain one, with one cross-reference table."""

import re
import zlib
from collections.abc import Iterable, Iterator
from itertools import pairwise

HEAD = b"%PDF-1.7\n%\x80\x80\x80\x80\n"
REFERENCE = re.compile(rb"(\d+) 0 R\b")
NULL = b"\nnull\nendobj\n"
_ENTRY = re.compile(rb"(\d{10}) 00000 n")


class Objects:
    def __init__(self, pdf: bytes) -> None:
        table = number_after(b"startxref", pdf[-40:])
        starts = [int(offset) for offset in _ENTRY.findall(pdf, table)]
        ends = dict(pairwise([*sorted(starts), table]))
        self.bodies = [b"", *(pdf[pdf.index(b"obj", x) + 3 : ends[x]] for x in starts)]
        """By number, all that follows `obj`."""
        trailer = pdf[pdf.rindex(b"trailer") :]
        self.catalog, self._info = (number_after(x, trailer) for x in (b"/Root", b"/Info"))
        self.page_tree = number_after(b"/Pages", self.bodies[self.catalog])

    def pages(self) -> list[int]:
        return [int(x) for x in REFERENCE.findall(self.bodies[self.page_tree])]

    def add(self, entries: bytes) -> int:
        self.bodies.append(b"\n%s\nendobj\n" % entries)
        return len(self.bodies) - 1

    def add_stream(self, deflated: bytes) -> int:
        head = b"<</Length %d/Filter/FlateDecode>>\nstream\n" % len(deflated)
        return self.add(head + deflated + b"\nendstream")

    def inflated(self, number: int) -> bytes:
        return zlib.decompressobj().decompress(self.bodies[number].partition(b"stream\n")[2])

    def drop(self, numbers: Iterable[int]) -> None:
        for number in numbers:
            self.bodies[number] = NULL

    def pdf(self) -> bytes:
        pieces, offsets, length = [HEAD], [], len(HEAD)
        for number, body in enumerate(self.bodies[1:], 1):
            offsets.append(length)
            pieces.append(b"%d 0 obj%s" % (number, body))
            length += len(pieces[-1])
        keys = b"/Root %d 0 R/Info %d 0 R" % (self.catalog, self._info)
        return b"".join([*pieces, *ending(offsets, len(self.bodies), keys, length)])


def ending(offsets: Iterable[int], size: int, keys: bytes, position: int) -> Iterator[bytes]:
    """The cross-reference table that stands at `position`, and the trailer."""
    yield b"xref\n0 %d\n0000000000 65535 f \n" % size
    yield from (b"%010d 00000 n \n" % offset for offset in offsets)
    yield b"trailer\n<</Size %d%s>>\nstartxref\n%d\n%%%%EOF\n" % (size, keys, position)


def number_after(keyword: bytes, text: bytes) -> int:
    found = re.search(keyword + rb"\s+(\d+)", text)
    assert found, f"Typst wrote a PDF without {keyword!r}"
    return int(found[1])
