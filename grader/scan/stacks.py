"""The files that scanners and phones write, as grey images page by page."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import cv2
import numpy as np
import pypdfium2
from PIL import Image

from grader.errors import InputError, Message
from grader.scan.findings import MAX_PAGES, MAX_PIXELS
from grader.scan.pictures import PAGE_PIXELS, Grey, grey

_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP")
_LONGEST = 3600  # pixels; a page that fills half a photo still has its codes legible
_DAMAGE = (
    OSError, ValueError, EOFError, SyntaxError, TypeError, KeyError, pypdfium2.PdfiumError,
)  # fmt: skip
_PAGES_PER_OPENING = 40  # PDFium keeps all that it has read until the file is closed
_pdfium = threading.RLock()  # it is not safe for threads


class Damaged(Exception):
    """A page that cannot be decoded."""


class PastLimit(InputError):
    """A file that is too large to be read."""


def count_pages(path: Path, name: str) -> int:
    """The pages of a file that can be read and is within the limits. No image is decoded."""
    try:
        return _count_pdf(path, name) if _is_pdf(path) else _count_frames(path, name)
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise _too_many_pixels(name, 1) from None
    except _DAMAGE as error:
        if isinstance(error, OSError) and error.strerror:
            raise InputError(f"{name}: {error.strerror}.") from None
        raise InputError(_unreadable(path, name, error)) from None


def page_image(path: Path, number: int) -> Grey:
    """Pages count from 1."""
    try:
        return _rendered(path, number - 1) if _is_pdf(path) else _decoded(path, number - 1)
    except (*_DAMAGE, Image.DecompressionBombError):
        raise Damaged from None


def refuse_too_many(pages: int, name: str) -> None:
    if pages > MAX_PAGES:
        raise PastLimit(
            Message(
                "{name}: more than the limit of {most} pages at a time.",
                "{name}: mehr als die Grenze von {most} Seiten auf einmal.",
                name=name,
                most=MAX_PAGES,
            )
        )


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return b"%PDF-" in file.read(1024)


@contextmanager
def _document(path: Path) -> Iterator[pypdfium2.PdfDocument]:
    with _pdfium, closing(pypdfium2.PdfDocument(path)) as document:
        yield document


@contextmanager
def _image(path: Path) -> Iterator[Image.Image]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of odd tags, and of sizes that we check ourselves
        with Image.open(path, formats=_FORMATS) as image:
            yield image


def _count_pdf(path: Path, name: str) -> int:
    with _document(path) as document:
        count = len(document)
    refuse_too_many(count, name)
    for first in range(0, count, _PAGES_PER_OPENING):
        with _document(path) as document:
            for index in range(first, min(first + _PAGES_PER_OPENING, count)):
                if _most_pixels(document, index) > MAX_PIXELS:
                    raise _too_many_pixels(name, index + 1)
    return count


def _most_pixels(document: pypdfium2.PdfDocument, index: int) -> int:
    try:
        with closing(document[index]) as page:
            images = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
            return max((w * h for w, h in (x.get_px_size() for x in images)), default=0)
    except pypdfium2.PdfiumError:  # it is listed as damaged when its turn comes
        return 0


def _count_frames(path: Path, name: str) -> int:
    with _image(path) as image:
        # The further frames of a phone's JPEG are depth maps and previews.
        count: int = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
        refuse_too_many(count, name)
        for index in range(count):
            image.seek(index)
            if image.width * image.height > MAX_PIXELS:
                raise _too_many_pixels(name, index + 1)
    return count


def _rendered(path: Path, index: int) -> Grey:
    with _document(path) as document, closing(document[index]) as page:
        # Sizes in a PDF mean little: a photo may be a metre wide, and A4 scaled to Letter.
        longest = max(page.get_size())
        pixels = max(PAGE_PIXELS) if 780 < longest < 860 else _LONGEST
        return np.array(page.render(scale=pixels / longest, grayscale=True).to_numpy(), np.uint8)


def _decoded(path: Path, index: int) -> Grey:
    with _image(path) as image:
        image.seek(index)
        across, down = (float(x) for x in image.info.get("dpi", (1, 1)))
        image.draft("L", (_LONGEST // 2, _LONGEST // 2))
        if image.mode.startswith("I"):
            pixels = grey(np.asarray(image) >> 8)
        elif image.has_transparency_data:
            white = Image.new("RGBA", image.size, "white")
            pixels = grey(Image.alpha_composite(white, image.convert("RGBA")).convert("L"))
        else:
            pixels = grey(image.convert("L"))
    stretch = across / down if down > 0 and 0.4 < across / down < 2.5 else 1  # as in a fax
    height, width = pixels.shape[0] * stretch, pixels.shape[1]
    factor = min(1, _LONGEST / max(height, width))
    size = max(1, round(width * factor)), max(1, round(height * factor))
    return grey(cv2.resize(pixels, size, interpolation=cv2.INTER_AREA))


def _too_many_pixels(name: str, page: int) -> PastLimit:
    return PastLimit(
        Message(
            "{name}, page {page}: more than the limit of {most} million pixels. Scan at 200 or "
            "300 dpi.",
            "{name}, Seite {page}: mehr als die Grenze von {most} Millionen Pixeln. Scannen Sie "
            "mit 200 oder 300 dpi.",
            name=name,
            page=page,
            most=MAX_PIXELS // 10**6,
        )
    )


def _unreadable(path: Path, name: str, error: Exception) -> Message:
    if "password" in str(error).lower():
        return Message(
            "{name} is locked with a password. Save it without one.",
            "{name} ist mit einem Passwort gesperrt. Speichern Sie die Datei ohne.",
            name=name,
        )
    with path.open("rb") as file:
        if file.read(11)[4:] in (b"ftyphei", b"ftypmif"):
            return Message(
                "{name} is an HEIC photo. Export it as JPEG.",
                "{name} ist ein HEIC-Foto. Exportieren Sie es als JPEG.",
                name=name,
            )
    return Message(
        "{name} is damaged, or no PDF, TIFF, JPEG or PNG.",
        "{name} ist beschädigt oder kein PDF, TIFF, JPEG oder PNG.",
        name=name,
    )
