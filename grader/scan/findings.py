"""What is seen on a scanned page, as plain data."""

from collections.abc import Sequence
from importlib.util import find_spec
from typing import Literal, NamedTuple

from grader.errors import InputError, Message

PER_MM = 8
"""The pixels of a page that has been set straight; about 200 dpi."""
MAX_PAGES = 20_000
"""In one run or upload."""
MAX_PIXELS = 70_000_000
"""Of one page: A4 at 800 dpi."""

NO_ANSWER = "-"

Doubt = Literal["", "faint", "struck", "beside", "several", "unclear", "unaligned"]
Fault = Literal["", "no_code", "empty", "foreign", "damaged"]


class Seen(NamedTuple):
    """What stands in a step's box or ticks. With no text and no doubt, it is blank."""

    task: str
    step: str
    text: str = ""
    sureness: float = 1.0
    """The reader's probability for the whole text."""
    doubt: Doubt = ""
    others: Sequence[str] = ()
    """What else it may be, the likeliest first. They are only ever offered to a person."""


class Sighting(NamedTuple):
    """A scanned page. If it `is_aligned`, the boxes lie in its `picture` as they were printed."""

    picture: bytes
    """A grey JPEG; empty if the page is damaged."""
    fault: Fault = ""
    sheet: str = ""
    page: int = 0
    is_aligned: bool = False
    seen: tuple[Seen, ...] = ()


def is_installed() -> bool:
    return all(map(find_spec, ("cv2", "onnxruntime", "PIL", "pypdfium2", "rapidocr")))


def refuse_unless_installed() -> None:
    if not is_installed():
        raise InputError(
            Message(
                'Scanning needs more packages. In the clone of grader, run: pip install ".[scan]"',
                "Zum Scannen fehlen Pakete. Führen Sie im Klon von grader aus: "
                'pip install ".[scan]"',
            )
        )
