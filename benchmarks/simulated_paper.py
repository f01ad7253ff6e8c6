"""Simulated students' pens, and simulated scanners. The benchmarks and the tests share them."""

import json
import zlib
from collections import defaultdict, namedtuple
from contextlib import closing

import cv2
import numpy as np
import pypdfium2

PER_MM = 10
STRIKES = ("line", "slant", "double", "cross", "zigzag", "wave", "blot")


def _curve(*points):
    """A smooth line through points."""
    points, t = (
        np.array(points, float).reshape(-1, 2),
        np.linspace(0, 1, 8, endpoint=False)[:, None],
    )
    p = np.vstack([points[:1], points, points[-1:]])
    pieces = [
        b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2
        for a, b, c, d in zip(p, p[1:], p[2:], p[3:], strict=False)
    ]
    return np.vstack([*pieces, points[-1:]]) / 10


def _lines(*points):
    return np.array(points, float).reshape(-1, 2) / 10


NEAT = {
    "0": [[_curve(3, 0, 0.5, 2, 0, 6, 2.5, 10, 5.3, 8, 5.8, 3, 3, 0)]],
    "1": [[_lines(0, 3, 3, 0, 3, 10)]],
    "2": [[_curve(0.3, 2, 3, 0, 5.5, 2.5, 3, 6.5, 0, 10), _lines(0, 10, 6, 10)]],
    "3": [[_curve(0.5, 1, 3, 0, 5, 2.3, 2, 4.7), _curve(2, 4.7, 5.6, 7, 3, 10, 0, 9)]],
    "4": [[_lines(4.5, 0, 0, 7, 6.5, 7), _lines(4.5, 0, 4.5, 10)]],
    "5": [[_lines(5.3, 0, 1, 0, 0.6, 4.4), _curve(0.6, 4.4, 3.5, 4, 5.6, 7, 3, 10, 0, 9)]],
    "6": [[_curve(4.7, 0, 1.3, 2.5, 0, 7, 2.6, 10, 5.5, 7.4, 3.3, 4.5, 0.3, 6)]],
    "7": [[_lines(0, 0, 6, 0, 2, 10)]],
    "8": [[_curve(3, 0, 0.6, 2.2, 3, 4.8, 5.7, 7.6, 3, 10, 0, 7.6, 3, 4.8, 5.2, 2.2, 3, 0)]],
    "9": [[_curve(5.3, 4, 2.3, 5.5, 0, 2.7, 2.8, 0, 5.6, 3, 4.5, 8, 1, 10)]],
    ",": [[_lines(1.2, 0, 0, 3.2)]],
    ".": [[_lines(0, 0, 0.4, 0.4)]],
    "-": [[_lines(0, 0, 5, 0)]],
}  # fmt: skip
"""A tidy hand: for each sign its forms, each a list of strokes. A digit is 1 high, y down."""


def unipen_hands(path, *, tuning):
    """The writers who have all ten digits. A checksum of the name sets a third of them aside
    for tuning. A sign that a writer lacks comes from another on the same side."""
    data = np.load(path)
    strokes = iter(np.split(data["xy"] / 200, np.cumsum(data["points_per_stroke"])[:-1]))
    hands, pool = defaultdict(lambda: defaultdict(list)), defaultdict(list)
    items = zip(data["writer"], data["label"], data["strokes_per_item"], strict=True)
    for writer, sign, count in items:
        form = [next(strokes) for _ in range(count)]
        if (zlib.crc32(writer.encode()) % 3 == 0) == tuning:
            hands[str(writer)][str(sign)].append(form)
            pool[str(sign)].append(form)
    return [pool | hand for _, hand in sorted(hands.items()) if set("0123456789") <= hand.keys()]


class Pen:
    """One student's hand and pen, on an image of `PER_MM` pixels a mm."""

    def __init__(self, hand, random, *, grey=None):
        self.hand, self.random = hand, random
        self.size, self.gap = random.uniform(3.8, 6), random.uniform(0.1, 0.35)
        self.width = round(random.uniform(0.3, 0.55) * PER_MM)
        self.grey = int(random.uniform(20, 110)) if grey is None else grey  # black to blue

    def write(self, image, area, text):
        """Gives the left, top, right and bottom of the writing, in mm."""
        random, strokes, x = self.random, [], 0.0
        for sign in text:
            forms = self.hand[sign]
            form = [s * random.normal(1, 0.05) for s in forms[random.integers(len(forms))]]
            points = np.vstack(form)
            low, (width, height) = points.min(axis=0), np.ptp(points, axis=0)
            top = {",": 1 - 0.35 * height, ".": 1 - height, "-": 0.5 - height / 2}.get(
                sign, 1 - height
            )
            shift = np.array([x, top + random.normal(0, 0.04)]) - low
            strokes += [stroke + shift for stroke in form]
            x += width + self.gap + 0.06 + random.normal(0, 0.06)
        size = min(self.size, (area.width - 3) / x)
        left = area.x + random.uniform(1, max(1, min(10, area.width - x * size - 1)))
        top = area.y + (area.height - size) / 2 + random.normal(0, 0.7)
        tilt = np.array([[1, random.normal(0, 0.015)], [0, 1]])
        strokes = [stroke @ tilt * size + (left, top) for stroke in strokes]
        self.draw(image, strokes)
        return left, top, np.vstack(strokes)[:, 0].max(), top + size

    def strike(self, image, extent, how):
        random, (left, top, right, bottom) = self.random, extent
        left, right = left - random.uniform(-0.5, 2), right + random.uniform(-0.5, 2)
        height = bottom - top

        def line(start, end):
            a, b = (top + height * (y + random.normal(0, 0.08)) for y in (start, end))
            middle = (a + b) / 2 + random.normal(0, 0.25)
            return _curve(left, a, (left + right) / 2, middle, right, b) * 10

        def swings(each, reach):
            x = np.arange(left, right + each, each)
            y = top + height * (0.5 + reach * (-1) ** np.arange(len(x)))
            return np.c_[x, y] + random.normal(0, 0.25, (len(x), 2))

        strokes = {
            "line": lambda: [line(0.5, 0.5)],
            "slant": lambda: [line(1, 0)],
            "double": lambda: [line(0.35, 0.35), line(0.65, 0.65)],
            "cross": lambda: [line(1, 0), line(0, 1)],
            "zigzag": lambda: [swings(random.uniform(1, 2.5), 0.45)],
            "wave": lambda: [_curve(*swings(random.uniform(2, 4), 0.2).ravel()) * 10],
            "blot": lambda: [swings(0.3, 0.55)],
        }
        self.draw(image, strokes[how]())

    def tick(self, image, area):
        ends = np.array([[0, 0], [1, 1], [1, 0], [0, 1]]) + self.random.normal(0, 0.1, (4, 2))
        ends = ends * (area.width, area.height) + (area.x, area.y)
        self.draw(image, [ends[:2], ends[2:]])

    def scribble(self, image, area):
        """Fills a small box in, or a large one with a line that wanders."""
        x = np.linspace(area.x, area.x + area.width, 14)
        y = area.y + area.height * (0.5 + 0.45 * (-1) ** np.arange(14))
        self.draw(image, [np.c_[x, y]])

    def draw(self, image, strokes):
        lines = [np.round(np.vstack([s, s[-1:]]) * PER_MM * 16).astype(np.int32) for s in strokes]
        cv2.polylines(image, lines, False, self.grey, self.width - 1, cv2.LINE_AA, 4)


def printed_page(pdf, number):
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        page = document[number - 1].render(scale=PER_MM * 25.4 / 72, grayscale=True)
        return np.array(page.to_numpy())


def scanned(image, random, *, dpi=200, skew=None, scale=1.0, bitonal=False, photo=False):
    """As an office scanner or a phone gives it: moved, askew, blurred, tinted and noisy."""
    factor = dpi / 25.4 / PER_MM
    image = cv2.resize(image, None, fx=factor, fy=factor, interpolation=cv2.INTER_AREA)
    height, width = image.shape
    skew = random.normal(0, 0.7) if skew is None else skew
    move = np.vstack([cv2.getRotationMatrix2D((width / 2, height / 2), skew, scale), (0, 0, 1)])
    move[:2, 2] += random.normal(0, dpi / 25.4, 2)
    if photo:
        corners = np.float32([(0, 0), (width, 0), (width, height), (0, height)])
        seen = corners * 0.86 + (0.07 + random.uniform(-0.05, 0.05, (4, 2))) * (width, height)
        move = cv2.getPerspectiveTransform(corners, np.float32(seen))
    image = cv2.warpPerspective(image, move, (width, height), borderValue=70 if photo else 250)
    image = cv2.GaussianBlur(image, (0, 0), random.uniform(0.4, 0.8) * dpi / 200)
    light = np.linspace(0.65 if photo else 0.93, 0.97, width, dtype=np.float32)
    noise = random.standard_normal((height // 4 + 1, width), np.float32) * 4
    image = cv2.convertScaleAbs(image * light + np.tile(noise, (4, 1))[:height])
    for _ in range(30):  # dust
        cv2.circle(image, (int(random.integers(width)), int(random.integers(height))), 1, 120, -1)
    return np.where(image < 170, 0, 255).astype(np.uint8) if bitonal else image


def jpeg(image, quality=70):
    return cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, quality])[1].tobytes()


def write_stack(path, images):
    """A PDF with a JPEG for each page, as a scanner writes it. Only a page is held at a time."""
    offsets, pages = {}, []
    with path.open("wb") as file:

        def put(number, head, stream=None):
            offsets[number] = file.tell()
            if stream is not None:
                head += b"/Length %d" % len(stream)
            file.write(b"%d 0 obj\n<<%s>>\n" % (number, head))
            file.write(
                b"endobj\n" if stream is None else b"stream\n%s\nendstream\nendobj\n" % stream
            )

        file.write(b"%PDF-1.4\n")
        for image in images:
            n, (height, width) = 3 + 3 * len(pages), image.shape
            size = (595, 842) if height > width else (842, 595)
            form = b"/Subtype/Image/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/DCTDecode"
            put(n, form + b"/Width %d/Height %d" % (width, height), jpeg(image))
            put(n + 1, b"", b"%d 0 0 %d 0 0 cm /I Do" % size)
            page = b"/Type/Page/Parent 2 0 R/MediaBox[0 0 %d %d]" % size
            put(n + 2, page + b"/Resources<</XObject<</I %d 0 R>>>>/Contents %d 0 R" % (n, n + 1))
            pages.append(b"%d 0 R" % (n + 2))
        put(1, b"/Type/Catalog/Pages 2 0 R")
        put(2, b"/Type/Pages/Count %d/Kids[%s]" % (len(pages), b" ".join(pages)))
        table, count = file.tell(), len(offsets) + 1
        file.write(b"xref\n0 %d\n0000000000 65535 f \n" % count)
        file.writelines(b"%010d 00000 n \n" % offsets[x] for x in sorted(offsets))
        file.write(b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (count, table))


Area = namedtuple("Area", "x y width height")


def boxes_by_student(folder):
    """The boxes of the sheets in a folder that `grader issue` wrote."""
    boxes = defaultdict(list)
    for box in json.loads((folder / "boxes.json").read_bytes())["boxes"]:
        boxes[box["student"]].append(box | {"area": Area(*(box[x] for x in Area._fields))})
    return boxes


def filled_pages(pdf, boxes, answers, pen, struck=None, only=None):
    """Each page of a sheet, with the `answers` by task and step written in, and working in each
    room. `struck` says how an answer is crossed out."""
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        count = len(document)
    for number in only or range(1, count + 1):
        image = printed_page(pdf, number)
        for box in (x for x in boxes if x["page"] == number):
            key, area = (box["task"], box["step"]), box["area"]
            text, how = answers.get(key), (struck or {}).get(key)
            if box["kind"] == "number" and text:
                extent = pen.write(image, area, text)
                if how:
                    pen.strike(image, extent, how)
            elif box["kind"] == "tick" and text == box["option"]:
                pen.tick(image, area)
                if how:
                    pen.scribble(image, area)
            elif box["kind"] == "drawing":
                pen.scribble(image, Area(area.x + 30, area.y + 10, area.width - 60, 20))
            elif box["kind"] == "working":
                pen.write(image, Area(area.x, area.y + 2, 80, 8), "12,5-3,07")
        yield image
