"""Tells the student's ink from the print, and gives each blot to its box."""

from typing import NamedTuple

import cv2
import numpy as np

from grader.paper.layout import BODY, Area, Box, Page
from grader.scan.findings import PER_MM
from grader.scan.pictures import Grey, grey, window

TRACE = 22
"""The darkness from which there may be writing. Hard pencil has about 60, and a pen 150."""
PLAIN = 60
_HINT = 7
_SPECK = 0.25 * PER_MM**2
_HALF_LINE = 0.35  # mm on either side of a frame's line
_BESIDE = 5.0  # mm above and below a box
_WRITABLE = Area(17, BODY.y + 1, 187, BODY.height - 2)  # without punched holes and page edges


class Ink(NamedTuple):
    """What a student wrote in a box."""

    darkness: Grey
    """Of the box and a margin, with only the blots that lie mostly in the box."""
    darkest: int
    covered: float
    """The share of the inside that plain ink covers."""
    is_smudged: bool
    """Whether the inside has more of a trace than dust leaves."""
    spills: bool
    """Whether it runs far out of the box."""
    beside: int
    """The darkest of the ink near the box that belongs to none."""


def inks(image: Grey, page: Page, frames: dict[Box, Area]) -> dict[Box, Ink]:
    if not frames:
        return {}
    dark = _written(image, page, frames)
    soft = cv2.GaussianBlur(dark, (3, 3), 0)
    count, labels, stats, centres = cv2.connectedComponentsWithStats(grey(soft >= TRACE))
    owned: dict[Box, list[int]] = {box: [] for box in frames}
    beside = dict.fromkeys(frames, 0)
    for label in (x for x in range(1, count) if stats[x, cv2.CC_STAT_AREA] >= _SPECK / 2):
        x, y = centres[label] / PER_MM
        box = min(frames, key=lambda box: _distance(frames[box], x, y))
        blot = Area(*(stats[label, :4] / PER_MM))
        if _distance(frames[box], x, y) <= (0.3, 0.3):
            owned[box].append(label)
        elif stats[label, cv2.CC_STAT_AREA] >= 4 * _SPECK:
            darkest = int(soft[window(blot)].max())
            for other in (x for x in frames if x == box or _overlap(frames[x], blot)):
                if _distance(frames[other], x, y)[0] < _BESIDE:
                    beside[other] = max(beside[other], darkest)
    found = {}
    for box, frame in frames.items():
        near, room = window(frame.grown(2.5)), frame.grown(3)
        own = np.isin(labels[near], owned[box])
        blots = [Area(*(stats[x, :4] / PER_MM)) for x in owned[box]]
        inside = soft[window(frame.grown(-0.6))]
        darkest = max(int((soft[near] * own).max()), int(inside.max()))
        found[box] = Ink(
            dark[near] * own,
            darkest,
            float((inside >= max(PLAIN, darkest / 2)).mean()),
            _is_smudged(dark[window(frame.grown(-0.7))]),
            any(_runs_out(x, room, frame, box) for x in blots),
            beside[box],
        )
    return found


def _is_smudged(inside: Grey) -> bool:
    """Far more sensitive than reading is, as a box that passes for blank is seen by nobody."""
    soft = cv2.GaussianBlur(inside, (5, 5), 0).astype(int)
    return bool((soft >= np.percentile(soft, 25) + _HINT).sum() > 5 * _SPECK or soft.min() > TRACE)


def _written(image: Grey, page: Page, frames: dict[Box, Area]) -> Grey:
    """The darkness of the page without its print, and without the rooms to draw and work in."""
    free = np.zeros_like(image)
    free[window(_WRITABLE)] = 1
    for area in page.printed:
        free[window(area.grown(1.1, 1.6))] = 0
    for box in page.boxes:
        if box not in frames:
            free[window(box.area.grown(1.5))] = 0
    for frame in frames.values():
        free[window(frame.grown(0.8))] = 1
    dark = (255 - image) * free
    for frame in frames.values():
        _erase_frame(dark, frame)
    return dark


def _erase_frame(dark: Grey, frame: Area) -> None:
    """Strokes that cross a line are kept: the line becomes what lies on both sides of it."""
    rows, columns = window(frame.grown(_HALF_LINE))
    inner_rows, inner_columns = window(frame.grown(-_HALF_LINE))
    for first, last in ((rows.start, inner_rows.start), (inner_rows.stop, rows.stop)):
        dark[first:last, columns] = np.minimum(dark[first - 1, columns], dark[last, columns])
    for first, last in ((columns.start, inner_columns.start), (inner_columns.stop, columns.stop)):
        dark[rows, first:last] = np.minimum(dark[rows, first - 1], dark[rows, last])[:, None]


def _distance(area: Area, x: float, y: float) -> tuple[float, float]:
    """Down, then across: a note belongs to its row."""
    down, across = max(area.y - y, y - area.bottom, 0), max(area.x - x, x - area.right, 0)
    return (0.3, across) if down <= 0.3 else (down, across)


def _overlap(a: Area, b: Area) -> bool:
    return a.x < b.right and b.x < a.right and a.y < b.bottom and b.y < a.bottom


def _runs_out(blot: Area, room: Area, frame: Area, box: Box) -> bool:
    """To the sides of a number stand its symbol and unit, under which it might go on unseen."""
    if box.place.kind == "number" and (blot.x < frame.x - 0.5 or blot.right > frame.right + 0.5):
        return True
    return (
        blot.x < room.x or blot.y < room.y or blot.right > room.right or blot.bottom > room.bottom
    )
