"""Turns a photo or a PDF into plain JPEG images, which keep nothing of it but what can be seen.

The decoders get strangers' files, so they run in a process of their own: this file, as a script.
"""

import base64
import io
import subprocess
import sys
import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_BYTES = 15_000_000
MAX_PIXELS = 64_000_000
MAX_PAGES = 4
LONGEST_SIDE = 2000
_SECONDS = 60
_few_at_once = threading.Semaphore(2)
Flaw = Literal["too_large", "too_many_pixels", "too_many_pictures", "no_picture"]


class Unusable(Exception):
    def __init__(self, flaw: Flaw) -> None:
        super().__init__(flaw)
        self.flaw = flaw


def reencoded(content: bytes) -> list[bytes]:
    """One image for a photo, and one for each page of a PDF."""
    if len(content) > MAX_BYTES:
        raise Unusable("too_large")
    command = [sys.executable, "-P", __file__]
    try:
        with _few_at_once:
            done = subprocess.run(command, input=content, capture_output=True, timeout=_SECONDS)
    except subprocess.TimeoutExpired:
        raise Unusable("no_picture") from None
    if done.returncode or not done.stdout:
        known: tuple[Flaw, ...] = ("too_many_pixels", "too_many_pictures")
        raise Unusable(next((x for x in known if x.encode() == done.stdout), "no_picture"))
    return [base64.b64decode(line) for line in done.stdout.split()]


def _pages(content: bytes) -> Iterator["Image"]:
    import pypdfium2

    document = pypdfium2.PdfDocument(content)
    if len(document) > MAX_PAGES:
        raise Unusable("too_many_pictures")
    for page in document:
        yield page.render(scale=(LONGEST_SIDE - 0.5) / max(page.get_size())).to_pil().convert("RGB")


def _photo(content: bytes) -> "Image":
    from PIL import Image, ImageOps

    Image.MAX_IMAGE_PIXELS = None  # the limit is ours
    opened = Image.open(io.BytesIO(content), formats=("JPEG", "PNG", "WEBP"))
    opened.draft(None, (LONGEST_SIDE, LONGEST_SIDE))
    if opened.width * opened.height > MAX_PIXELS:
        raise Unusable("too_many_pixels")
    image = ImageOps.exif_transpose(opened)
    if image.mode.startswith("I"):  # 16 bits of grey would be cut off to white
        image = image.convert("I").point(lambda grey: grey / 256)
    image = image.convert("RGBA")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    flat = Image.new("RGB", image.size, "white")
    flat.paste(image, mask=image)
    return flat


def _main() -> int:
    content, lines = sys.stdin.buffer.read(), []
    try:
        for image in _pages(content) if b"%PDF-" in content[:1024] else [_photo(content)]:
            image.save(file := io.BytesIO(), "JPEG", quality=80)
            lines.append(base64.b64encode(file.getvalue()))
    except Unusable as error:
        sys.stdout.write(error.flaw)
        return 1
    sys.stdout.buffer.write(b"\n".join(lines))
    return 0


if __name__ == "__main__":
    sys.exit(_main())
