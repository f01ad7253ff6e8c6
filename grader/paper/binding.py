"""Binds Typst's PDFs into one file as they come.

The PDF libraries hold a whole document in memory, which thousands of sheets would fill. Here the
objects only get new numbers.
"""

from array import array
from typing import BinaryIO

from grader.paper.objects import HEAD, NULL, REFERENCE, Objects, ending, number_after

_STREAM = b">>\nstream\n"
_CATALOG, _PAGES = 1, 2


class Binder:
    """Each PDF's page tree becomes a branch of the file's own."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._offsets = array("Q", [0, 0, 0])  # by object number
        self._branches: list[int] = []
        self._page_count = 0
        file.write(HEAD)

    def add(self, pdf: bytes) -> None:
        objects = Objects(pdf)
        bodies, pages = objects.bodies, objects.page_tree
        bodies[objects.catalog] = NULL

        shift = len(self._offsets) - 1
        self._offsets.extend([0] * (len(bodies) - 1))
        self._branches.append(pages + shift)
        self._page_count += number_after(b"/Count", bodies[pages])
        for number, body in enumerate(bodies[1:], 1):
            head, keyword, stream = body.partition(_STREAM)
            head = REFERENCE.sub(lambda found: b"%d 0 R" % (int(found[1]) + shift), head)
            if number == pages:
                head = head.replace(b"<<", b"<</Parent %d 0 R" % _PAGES, 1)
            self._write(number + shift, head + keyword + stream)

    def finish(self) -> None:
        kids = b"\n".join(b"%d 0 R" % number for number in self._branches)
        pages = b"/Type/Pages/Count %d/Kids[%s]" % (self._page_count, kids)
        duplex = b"/ViewerPreferences<</Duplex/DuplexFlipLongEdge>>"
        catalog = b"/Type/Catalog/Pages %d 0 R%s" % (_PAGES, duplex)
        for number, entries in ((_PAGES, pages), (_CATALOG, catalog)):
            self._write(number, b"\n<<%s>>\nendobj\n" % entries)
        file, root = self._file, b"/Root %d 0 R" % _CATALOG
        file.writelines(ending(self._offsets[1:], len(self._offsets), root, file.tell()))

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number] = self._file.tell()
        self._file.write(b"%d 0 obj%s" % (number, body))
