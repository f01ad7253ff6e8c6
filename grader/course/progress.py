"""Telling the lecturer how far a long job is, and whom a notice is about."""

from collections.abc import Callable, Sequence

Progress = Callable[[str, int, int], None]
"""Is told what is being done, how much of it is done, and how much there is."""


def quietly(doing: str, done: int, total: int) -> None:
    """The `Progress` that shows nothing."""


def some(names: Sequence[str], most: int = 10) -> str:
    """The first few of many students, for a notice."""
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more
