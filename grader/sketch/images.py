"""An image file, or a page of a PDF, in place of a drawing."""

from __future__ import annotations

import base64
import io
import re
import sys
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any

from grader.errors import TaskError
from grader.files import read_bytes
from grader.sketch.drawing import MAX_WIDTH, Drawing, Panel

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_BYTES = 30_000_000
MAX_HEIGHT = 440  # px; leaves room on the page for the statement and the givens
_PX_PER_CM = 96 / 2.54
_SHARPNESS = 3
"""Dots to a px, which gives about 300 dpi on paper."""
_RENDERING = Lock()  # PDFium takes one thread at a time


def image(
    file: str | Path, *, name: str = "", page: int = 1, width: float | None = None
) -> Callable[[Any], Drawing]:
    """A drawing function for `task.sketch` or `task.figure` that shows a PNG, JPEG, SVG or PDF.

    `file` is sought from the task's own file. `name`, by default the file's, is the key of its
    caption. White margins are cut off, and what is left is `width` cm wide.
    """
    path = Path(sys._getframe(1).f_code.co_filename).parent / file
    if not path.is_file():
        raise TaskError(f"There is no file {path}.")
    if width is not None and not 1 <= width <= MAX_WIDTH / _PX_PER_CM:
        raise TaskError(f"An image is 1 to {MAX_WIDTH / _PX_PER_CM:.0f} cm wide.")
    picture = _Picture(path, page, width)

    def draw(scene: Any) -> Drawing:
        return picture

    draw.__name__ = name or re.sub(r"\W", "_", path.stem)
    return draw


class _Picture(Drawing):
    def __init__(self, path: Path, page: int, width: float | None) -> None:
        self._path, self._page, self._width = path, page, width

    def svg(self) -> str:
        return self._svg

    def panels(self) -> list[Panel]:
        return []

    def overlaps(self) -> list[str]:
        self.svg()  # so that checking a task finds a broken file
        return []

    def _panels(self) -> list[Panel]:
        raise TaskError("An image cannot be joined with other drawings; add it on its own.")

    @cached_property
    def _svg(self) -> str:
        dots, dots_per_px, kind = self._opened()
        dots = _trimmed(dots)
        shape = dots.height / dots.width
        fitting = min(dots.width / dots_per_px, MAX_WIDTH, MAX_HEIGHT / shape)
        width = max(1, round(self._width * _PX_PER_CM if self._width else fitting))
        height = max(1, round(width * shape))
        dots.thumbnail((width * _SHARPNESS, height * _SHARPNESS))
        dots.save(saved := io.BytesIO(), kind, quality=85)
        data = f"data:image/{kind};base64,{base64.b64encode(saved.getvalue()).decode()}"
        size = f'width="{width}" height="{height}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}">'
            f'<image {size} href="{data}" /></svg>'
        )

    def _opened(self) -> tuple[Image, float, str]:
        """Its dots, how many make a px at its own size, and the format to store them in."""
        from PIL import Image, ImageOps

        content = read_bytes(self._path, MAX_BYTES)
        try:
            if self._path.suffix.lower() == ".svg":
                return _page_of(_svg_as_pdf(content), 1), _SHARPNESS, "png"
            if b"%PDF-" in content[:1024]:
                return _page_of(content, self._page), _SHARPNESS, "png"
            opened = Image.open(io.BytesIO(content))
            kind = "jpeg" if opened.format in ("JPEG", "MPO") else "png"
            return ImageOps.exif_transpose(opened), 1, kind
        except (OSError, ValueError, RuntimeError, Image.DecompressionBombError) as error:
            why = error if isinstance(error, TaskError) else "It is no PNG, JPEG, SVG or PDF."
            raise TaskError(f"{self._path} cannot be shown. {why}") from None


def _page_of(pdf: bytes, number: int) -> Image:
    import pypdfium2

    with _RENDERING, pypdfium2.PdfDocument(pdf) as document:
        if not 1 <= number <= len(document):
            raise TaskError(f"It has no page {number}.")
        page = document[number - 1]
        scale = min(_SHARPNESS * 96 / 72, 5000 / max(page.get_size()))
        dots: Image = page.render(scale=scale).to_pil().copy()
    return dots


def _svg_as_pdf(svg: bytes) -> bytes:
    import typst

    files: Any = {
        "main.typ": b'#set page(width: auto, height: auto)\n#image("a.svg")',
        "a.svg": svg,
    }
    pdf = typst.compile(files)
    assert isinstance(pdf, bytes)
    return pdf


def _trimmed(dots: Image) -> Image:
    """On white, and without the white around it."""
    from PIL import Image

    if dots.mode.startswith("I"):  # 16 bits of grey, which converting would clip to white
        dots = dots.point(lambda x: x / 256).convert("L")
    dots = Image.alpha_composite(Image.new("RGBA", dots.size, "white"), dots.convert("RGBA"))
    ink = dots.convert("L").point(lambda x: x < 240)
    return dots.crop(ink.getbbox()).convert("RGB")
