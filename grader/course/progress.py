"""Telling the lecturer how far a long job is, and whom a notice is about."""

from collections.abc import Callable, Sequence

from grader.errors import Message, worded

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
