"""Grey images: evening out their light, cutting areas from them, and JPEG."""

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.paper.layout import PAGE_HEIGHT, PAGE_WIDTH, Area
from grader.scan.findings import PER_MM

Grey = NDArray[np.uint8]
PAGE_PIXELS = round(PAGE_WIDTH * PER_MM), round(PAGE_HEIGHT * PER_MM)
_QUALITY = 55


def grey(image: object) -> Grey:
    return np.asarray(image, np.uint8)


def window(area: Area) -> tuple[slice, slice]:
    """The rows and columns of an area on a straight page."""
    x, y, right, bottom = (max(0, round(v * PER_MM)) for v in (*area[:2], area.right, area.bottom))
    return slice(y, bottom), slice(x, right)


def evened(image: Grey) -> Grey:
    """With white paper, whatever its tint and the shadows on it."""
    height, width = image.shape
    small = cv2.resize(image, (width // 8 + 1, height // 8 + 1), interpolation=cv2.INTER_AREA)
    # Closing over 13 mm takes away all writing and the codes, but keeps a shadow's edge.
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((13, 13), np.uint8))
    paper = cv2.resize(cv2.blur(np.maximum(paper, 60), (3, 3)), (width, height))
    return grey(cv2.divide(image, paper, scale=262))


def fitted(image: Grey) -> Grey:
    """No larger than a straight page."""
    factor = max(PAGE_PIXELS) / max(image.shape)
    if factor >= 1:
        return image
    size = [max(1, round(x * factor)) for x in reversed(image.shape)]
    return grey(cv2.resize(image, size, interpolation=cv2.INTER_AREA))


def to_jpeg(image: Grey, quality: int = _QUALITY) -> bytes:
    options = [cv2.IMWRITE_JPEG_QUALITY, quality, cv2.IMWRITE_JPEG_OPTIMIZE, 1]
    return cv2.imencode(".jpg", image, options)[1].tobytes()


def from_jpeg(picture: bytes) -> Grey:
    return grey(cv2.imdecode(np.frombuffer(picture, np.uint8), cv2.IMREAD_GRAYSCALE))


def cut(picture: bytes, area: Area) -> bytes:
    return to_jpeg(from_jpeg(picture)[window(area)], 85)


def turned(picture: bytes, quarters: int) -> bytes:
    """Clockwise."""
    return to_jpeg(np.ascontiguousarray(np.rot90(from_jpeg(picture), -quarters)), 80)
