"""Parts the ink of a box into its signs, by the gaps between them."""

from typing import NamedTuple

import cv2
import numpy as np

from grader.scan.findings import PER_MM
from grader.scan.pictures import Grey, grey

_DUST = 0.5 * PER_MM**2


class Sign(NamedTuple):
    """Blots that stand above each other: a digit, or several that touch."""

    left: int
    top: int
    right: int
    bottom: int
    pixels: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    def joined(self, other: "Sign") -> "Sign":
        ends = (max(self.right, other.right), max(self.bottom, other.bottom))
        starts = (min(self.left, other.left), min(self.top, other.top))
        return Sign(*starts, *ends, self.pixels + other.pixels)


class Writing(NamedTuple):
    darkness: Grey
    """Stretched, so that the darkest ink is 255."""
    signs: list[Sign]
    top: float
    height: float
    """Those of the digits."""

    @property
    def tall(self) -> list[Sign]:
        """The signs that are no separator or minus."""
        return [x for x in self.signs if self.is_tall(x)]

    def is_tall(self, sign: Sign) -> bool:
        return sign.height > 0.5 * self.height and sign.top < self.top + 0.42 * self.height


def writing_of(darkness: Grey) -> Writing | None:
    """None if there is only dust."""
    darkest = max(float(cv2.GaussianBlur(darkness, (3, 3), 0).max()), 1)
    stretched = grey(cv2.convertScaleAbs(darkness, alpha=255 / darkest))
    stats = cv2.connectedComponentsWithStats(grey(stretched > 80))[2][1:].tolist()
    blots = [Sign(x, y, x + w, y + h, n) for x, y, w, h, n in stats if n > 2]
    if not (large := [x for x in blots if x.pixels >= _DUST]):
        return None
    highest = max(x.height for x in large)
    digits = [x for x in large if x.height > 0.6 * highest]
    top, height = (
        float(np.median(x)) for x in ([x.top for x in digits], [x.height for x in digits])
    )
    left, right = min(x.left for x in large), max(x.right for x in large)
    low = top + 0.6 * height
    specks = [x for x in blots if x.pixels < _DUST]
    points = [x for x in specks if left < x.left < right and low < x.top < top + 1.3 * height]
    if points and not any(_is_separator(x, low, height) for x in large):
        large.append(max(points, key=lambda x: x.pixels))
    for x in (x for x in points if x not in large):
        stretched[max(x.top - 1, 0) : x.bottom + 1, max(x.left - 1, 0) : x.right + 1] = 0
    apart = [x for x in large if _is_separator(x, low, height)]
    signs = _stacked([x for x in large if x not in apart]) + apart
    return Writing(stretched, sorted(signs), top, height)


def _is_separator(blot: Sign, low: float, height: float) -> bool:
    """It is no part of a digit, though a comma often reaches under one."""
    return blot.top >= low and blot.width < max(0.45 * height, 1.5 * blot.height)


def _stacked(blots: list[Sign]) -> list[Sign]:
    signs: list[Sign] = []
    for blot in sorted(blots):
        shared = min(signs[-1].right, blot.right) - blot.left if signs else 0
        if signs and shared > 0.5 * min(signs[-1].width, blot.width):
            signs[-1] = signs[-1].joined(blot)
        else:
            signs.append(blot)
    return signs
