"""Runs Typst. The templates are ours; all else reaches them as JSON, so text is never markup."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any

from grader.errors import Message
from grader.paper.figures import Figure
from grader.paper.finishing import Document
from grader.sketch.drawing import Drawing
from grader.units.printing import Language, print_number
from grader.yaml_files import phrases

if TYPE_CHECKING:
    import typst

_HERE = Path(__file__).parent
_COMPILING = Lock()  # a server's threads share the compiler
_MM_PER_PX = 0.26
_ROOM = 160, 215  # mm; the most that a drawing takes
_SIZE = re.compile(r'width="([\d.]+)" height="([\d.]+)"')
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
# Beyond Typst's own fonts: the scripts of Asia and Africa.
_FOREIGN = re.compile("[\u0700-\u109f\u1100-\u1cff\u2e80-\ufaff\uff00-\uffef\U00020000-\U0003ffff]")


def typeset(template: str, language: Language, data: Mapping[str, Any]) -> bytes:
    """The PDF that a template makes of the data."""
    return document(template, language, data).pdf(word("page", language))


def document(template: str, language: Language, data: Mapping[str, Any]) -> Document:
    figures: list[Figure] = []

    def linked(figure: Figure) -> str:
        figures.append(figure)
        return f"figure{len(figures) - 1}"

    given = _json({**data, "language": language}, linked)
    words = sorted({x for figure in figures for x in figure.words()})
    labels = _json([(_CONTROLS.sub(" ", x).replace(" ", "\u00a0"), italic) for x, italic in words])
    # As files, not in `sys.inputs`: new inputs void all that Typst remembers from the last sheet.
    files: Any = {
        "main.typ": f'#include "{template}.typ"'.encode(),
        "words.json": _words(language),
        "data.json": given.encode(errors="replace"),
        "labels.json": labels.encode(errors="replace"),
    }
    with _COMPILING:
        pdf = _compiler_for(given + labels).compile(files, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return Document(pdf, figures, words)


def _json(data: object, default: Callable[[Any], str] | None = None) -> str:
    """Behind the sign of a comment, or Typst would first parse all of it as a template."""
    options: Any = {"ensure_ascii": False, "check_circular": False, "separators": (",", ":")}
    return "//" + json.dumps(data, default=default, **options)


def word(key: str, language: Language) -> str:
    return phrases(_HERE / "wording.yaml")[key][language]


def print_points(points: Decimal, language: Language) -> str:
    return print_number(float(points), language, 7)


def drawn(drawing: Drawing) -> dict[str, Any]:
    """A drawing with its size in mm, at which its labels are about as large as the text."""
    shown: dict[str, Any]
    if isinstance(drawing, Drawing) and (panels := drawing.panels()):
        shown = {"link": Figure(panels)}
        width, height = shown["link"].box[2:]
    else:
        shown = {"svg": drawing.svg()}
        size = _SIZE.search(shown["svg"])
        assert size
        width, height = map(float, size.groups())
    scale = min(_MM_PER_PX, _ROOM[0] / width, _ROOM[1] / height)
    return shown | {"width": width * scale, "height": height * scale}


@lru_cache(maxsize=4096)
def can_print(text: str) -> bool:
    """Whether Typst's own fonts, or else those of the system, hold all of its letters."""
    import typst

    letters = "".join(x for x in text[:500] if x > "\u024f" and x.isalpha())
    if not letters:
        return True
    files: Any = {"main.typ": b'#read("text.txt")', "text.txt": letters.encode()}
    try:  # an archive's PDF must have a glyph for each letter, so Typst checks that
        with _COMPILING:
            _compiler_for(letters).compile(files, pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError:
        return False
    return True


def unprinted_names(students: Iterable[tuple[str, str]]) -> list[str]:
    """A notice of those among the ids and names for which no font is at hand, if there are any."""
    lacking = [f"{name} ({id})" for id, name in students if not can_print(name)]
    notice = Message(
        "No font on this computer has all the letters of these names, so the PDFs show the id "
        "alone: {names}. Install a font for the script, such as Noto, and write them again.",
        "Keine Schrift auf diesem Rechner hat alle Zeichen dieser Namen, daher zeigen die PDFs nur "
        "die Matrikelnummer: {names}. Installieren Sie eine passende Schrift, etwa Noto, und "
        "erzeugen Sie sie neu.",
        names=", ".join(lacking),
    )
    return [notice] if lacking else []


def one_line(text: str, limit: int = 200) -> str:
    """A user's text without control characters, cut off at a length that a page can take."""
    line = _CONTROLS.sub(" ", text[: limit + 1]).strip()
    return line if len(text) <= limit else line[:limit] + "…"


def printed_name(name: str) -> str:
    """A name that would come out as empty boxes is left out; the id stands beside it anyway."""
    return one_line(name, 120) if can_print(name) else ""


@cache
def _words(language: Language) -> bytes:
    words = {key: word(key, language) for key in phrases(_HERE / "wording.yaml")}
    return _json(words).encode()


def _compiler_for(text: str) -> typst.Compiler:
    """Only where they are needed do the system's fonts come in: they differ between machines."""
    return _compiler(bool(_FOREIGN.search(text)))


@cache
def _compiler(system_fonts: bool) -> typst.Compiler:
    """One for all documents, as it keeps the templates parsed."""
    import typst

    fonts = typst.Fonts(include_system_fonts=system_fonts)
    return typst.Compiler(root=_HERE / "templates", font_paths=fonts)
