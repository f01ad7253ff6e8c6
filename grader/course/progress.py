"""Telling the lecturer how far a long job is, and whom a notice is about."""

from collections.abc import Callable, Iterable, Sequence

from grader.errors import Message, worded
from grader.paper import can_print

Progress = Callable[[str, int, int], None]
"""Is told what is being done, how much of it is done, and how much there is."""


def quietly(doing: str, done: int, total: int) -> None:
    """The `Progress` that shows nothing."""


def some(names: Sequence[str], most: int = 10) -> Message:
    """The first few of many students, for a notice."""
    first = joined(", ", names[:most])
    if len(names) <= most:
        return first
    return Message("{x} and {n} more", "{x} und {n} weitere", x=first, n=len(names) - most)


def joined(between: str, texts: Sequence[str]) -> Message:
    return Message(between.join(texts), between.join(worded(text, "de") for text in texts))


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
