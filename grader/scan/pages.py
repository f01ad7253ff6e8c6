"""Looks at one scanned page: whose code it bears, and what stands in its boxes."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

import cv2

from grader.paper.layout import Box, Page
from grader.scan.aligning import straightened
from grader.scan.codes import Anchors, find_pages
from grader.scan.findings import Seen, Sighting
from grader.scan.ink import PLAIN, Ink, inks
from grader.scan.numbers import read_number
from grader.scan.pictures import Grey, evened, fitted, to_jpeg
from grader.scan.stacks import Damaged, page_image
from grader.scan.ticks import read_ticks

Layouts = Callable[[str, int], Page | None]
"""Gives the layout for a sheet's code and a page's number, if the exam has such a page."""
_EMPTY = 0.0002  # the share of a page that dust may cover; one short line of writing is more


def look_at_file(path: Path, number: int, layouts: Layouts, decimal_mark: str) -> list[Sighting]:
    try:
        return look_at(page_image(path, number), layouts, decimal_mark)
    except Damaged:
        return [Sighting(b"", "damaged")]


def look_at(image: Grey, layouts: Layouts, decimal_mark: str) -> list[Sighting]:
    """One sighting, or one for each page that the image shows."""
    cv2.setNumThreads(1)  # pages are spread over the cores, not pixels
    found = find_pages(image) if min(image.shape) > 100 else []
    if found:
        return [_sighting(image, anchors, layouts, decimal_mark) for anchors in found]
    even = evened(fitted(image))
    height, width = even.shape
    inner = even[height // 30 : height - height // 30, width // 20 : width - width // 20]
    is_empty = (inner < 255 - PLAIN / 2).mean() < _EMPTY
    return [Sighting(to_jpeg(even), "empty" if is_empty else "no_code")]


def _sighting(image: Grey, anchors: Anchors, layouts: Layouts, decimal_mark: str) -> Sighting:
    page = layouts(anchors.sheet, anchors.page)
    straight = straightened(image, anchors, page or Page((), ()))
    picture = to_jpeg(fitted(straight.image))
    if page is None:
        return Sighting(picture, "foreign", anchors.sheet, anchors.page)
    found = inks(straight.image, page, straight.frames if straight.is_aligned else {})
    seen = tuple(_steps(page, found, decimal_mark))
    return Sighting(picture, "", anchors.sheet, anchors.page, straight.is_aligned, seen)


def _steps(page: Page, found: dict[Box, Ink], decimal_mark: str) -> Iterator[Seen]:
    steps = defaultdict(list)
    for box in page.boxes:
        if box.place.kind in ("number", "tick"):
            steps[box.place.task, box.place.step].append(box)
    for (task, step), boxes in steps.items():
        if not all(x in found for x in boxes):
            yield Seen(task, step, "", 0.0, "unaligned")
        elif boxes[0].place.kind == "number":
            yield Seen(task, step, *read_number(found[boxes[0]], decimal_mark))
        else:
            option, doubt = read_ticks({x.place.option: found[x] for x in boxes})
            yield Seen(task, step, option, 1.0, doubt)
