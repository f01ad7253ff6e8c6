"""Sets a page straight by its codes, and then snaps each box to its printed frame."""

from collections.abc import Iterator
from typing import NamedTuple

import cv2
import numpy as np

from grader.paper.layout import Area, Box, Page
from grader.scan.codes import Anchors, Points
from grader.scan.findings import PER_MM
from grader.scan.pictures import PAGE_PIXELS, Grey, evened, grey, window

# In mm: well under half the distance from one box to the next.
_REACH = {"number": 4.0, "tick": 2.0}
_NEAR_ENOUGH = 0.7
_ROUNDS = 3
_LEAST_DARKNESS = 25  # of a frame's line, against the paper beside it


class Straight(NamedTuple):
    image: Grey
    frames: dict[Box, Area]
    """Where the frames of numbers and ticks were found."""
    is_aligned: bool


def straightened(image: Grey, anchors: Anchors, page: Page) -> Straight:
    """Fewer than four codes may leave the page off by a whole row, where most frames would still
    be found. So then all must be."""
    boxes = [x for x in page.boxes if x.place.kind in _REACH]
    tried = []
    for transform in _transforms(anchors):
        straight, frames = _refined(image, anchors, transform, boxes)
        if anchors.codes == 4:
            is_aligned = len(frames) >= len(boxes) / 2
        else:
            is_aligned = len(frames) == len(boxes) and anchors.codes + bool(boxes) > 1
        tried.append(Straight(straight, frames, is_aligned))
        if is_aligned:
            return tried[-1]
    if anchors.codes == 4:
        return tried[0]
    return Straight(_upright(image, anchors), {}, False)


def _transforms(anchors: Anchors) -> Iterator[Points]:
    """Those of a photo, a scanner and a perfect scanner, as far as the codes determine them."""
    found, printed = anchors.found, anchors.printed
    if anchors.codes == 4:
        yield _homography(found, printed)
        return
    fits = [_affine(found, printed), _homography(found, printed)] if anchors.codes == 3 else []
    z, w = (x[:, 0] + 1j * x[:, 1] for x in (found, printed))
    turn, shift = np.linalg.lstsq(np.c_[z, np.ones_like(z)], w, rcond=None)[0]
    rows = [(turn.real, -turn.imag, shift.real), (turn.imag, turn.real, shift.imag), (0, 0, 1)]
    yield from sorted(fits, key=lambda x: round(_misfit(x, anchors) / 2)) or [np.array(rows)]


def _affine(found: Points, printed: Points) -> Points:
    rows = np.linalg.lstsq(np.c_[found, np.ones(len(found))], printed, rcond=None)[0].T
    return np.vstack([rows, (0, 0, 1)])


def _homography(found: Points, printed: Points) -> Points:
    transform = cv2.findHomography(found, printed)[0]
    return _affine(found, printed) if transform is None else np.asarray(transform, float)


def _moved(points: Points, transform: Points) -> Points:
    return np.asarray(cv2.perspectiveTransform(points[None], transform)[0], float)


def _misfit(transform: Points, anchors: Anchors) -> float:
    return float(np.abs(_moved(anchors.found, transform) - anchors.printed).mean())


def _refined(
    image: Grey, anchors: Anchors, transform: Points, boxes: list[Box]
) -> tuple[Grey, dict[Box, Area]]:
    """The frames that are found serve as further anchors, which brings the others in reach."""
    for _ in range(_ROUNDS):
        warped = cv2.warpPerspective(image, transform, PAGE_PIXELS, borderMode=cv2.BORDER_REPLICATE)
        straight = evened(grey(warped))
        frames = {box: area for box in boxes if (area := _frame(straight, box))}
        if not frames or anchors.codes == 4:
            break
        printed = np.concatenate([_corners(box.area) for box in frames])
        found = np.concatenate([_corners(area) for area in frames.values()])
        if len(frames) == len(boxes) and np.abs(found - printed).max() < _NEAR_ENOUGH * PER_MM:
            break
        found = np.r_[anchors.found, _moved(found, np.linalg.pinv(transform))]
        fit = _homography if anchors.codes == 3 else _affine
        transform = fit(found, np.r_[anchors.printed, printed])
    return straight, frames


def _corners(area: Area) -> Points:
    across, down = (area.x, area.right), (area.y, area.bottom)
    return np.array([(x * PER_MM, y * PER_MM) for x in across for y in down])


def _frame(straight: Grey, box: Box) -> Area | None:
    """Where all four lines are darkest against the paper just outside them."""
    reach, outside = round(_REACH[box.place.kind] * PER_MM), 4
    rows, columns = window(box.area)
    height, width, margin = rows.stop - rows.start, columns.stop - columns.start, reach + outside
    near = straight[
        rows.start - margin : rows.stop + margin + 1,
        columns.start - margin : columns.stop + margin + 1,
    ]
    dark = 255 - cv2.GaussianBlur(near, (3, 3), 0).astype(np.float32)
    across = cv2.blur(dark, (width, 1), anchor=(0, 0))
    down = cv2.blur(dark, (1, height), anchor=(0, 0))

    def at(sums: cv2.typing.MatLike, y: int, x: int) -> Points:
        return np.asarray(sums[outside + y :, outside + x :][: 2 * reach + 1, : 2 * reach + 1])

    lines = np.array(
        [
            at(across, 0, 0) - at(across, -outside, 0),
            at(across, height, 0) - at(across, height + outside, 0),
            at(down, 0, 0) - at(down, 0, -outside),
            at(down, 0, width) - at(down, 0, width + outside),
        ]
    )
    y, x = np.unravel_index(lines.sum(axis=0).argmax(), lines.shape[1:])
    # A white line from the scanner, or writing across it, may take one of the four.
    if np.sort(lines[:, y, x])[1] < _LEAST_DARKNESS:
        return None
    left, top = (columns.start + x - reach + 0.5) / PER_MM, (rows.start + y - reach + 0.5) / PER_MM
    return box.area._replace(x=float(left), y=float(top))


def _upright(image: Grey, anchors: Anchors) -> Grey:
    """All of the image, turned by quarters, as no fit can be trusted not to cut something off."""
    dx, dy = anchors.found[1] - anchors.found[0]
    quarters = round(float(np.arctan2(dy, dx)) / (np.pi / 2))
    return np.ascontiguousarray(np.rot90(image, quarters))
