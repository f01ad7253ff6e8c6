"""Finds the page codes in an image."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from grader.paper.page_codes import CORNERS, PageCode
from grader.scan.findings import PER_MM
from grader.scan.pictures import Grey, evened, grey

Points = NDArray[np.floating[Any]]
_QR = zxingcpp.barcode_formats_from_str("QRCode")


class Anchors(NamedTuple):
    """The corners of one page's codes: in the image, and on the straight page."""

    sheet: str
    page: int
    found: Points
    printed: Points

    @property
    def codes(self) -> int:
        return len(self.found) // 4


def find_pages(image: Grey) -> list[Anchors]:
    """Usually one; two on an open booklet. A page that only peeps out from below is none."""
    pages: dict[tuple[str, int], dict[int, Points]] = {}
    for view, zoom in _views(image):
        for each in zxingcpp.read_barcodes(view, _QR, try_invert=False):
            if code := PageCode.read(each.text):
                at = each.position
                corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
                points = np.array([(p.x, p.y) for p in corners]) / zoom - 0.5
                pages.setdefault(code[:2], {}).setdefault(code.corner, points)
        if pages and all(len(x) == len(CORNERS) for x in pages.values()):
            break
    anchors = [
        Anchors(*page, np.concatenate([*codes.values()]), np.concatenate([*map(_printed, codes)]))
        for page, codes in pages.items()
    ]
    anchors.sort(key=lambda x: -x.codes)
    return [x for x in anchors if x.codes >= 3] or anchors[:1]


def _views(image: Grey) -> Iterator[tuple[Grey, float]]:
    """The image, then remedies for noise and shadow, white lines, and too few pixels."""
    yield image, 1
    even = evened(image)
    yield grey(cv2.GaussianBlur(even, (3, 3), 0)), 1
    yield grey(cv2.morphologyEx(even, cv2.MORPH_OPEN, np.ones((3, 3), np.uint8))), 1
    if max(image.shape) < 2500:
        yield grey(cv2.resize(even, None, fx=1.7, fy=1.7, interpolation=cv2.INTER_CUBIC)), 1.7


def _printed(corner: int) -> Points:
    x = CORNERS[corner]
    points = [(x.x, x.y), (x.right, x.y), (x.right, x.bottom), (x.x, x.bottom)]
    return np.asarray(np.array(points) * PER_MM - 0.5)
