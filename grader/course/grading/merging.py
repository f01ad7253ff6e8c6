"""Merging two people's entries by what each had seen. Answers and drafts alike are entries."""

from collections.abc import Container, Mapping
from typing import NamedTuple

Entries = Mapping[str, str]
"""Texts by key. An empty text and a missing key are the same."""


class Merged(NamedTuple):
    entries: dict[str, str]
    clashes: list[str]
    """The keys that the writer changed, and that someone else had changed to something else."""


def merge(
    standing: Entries, offered: Entries, seen: Entries, overrules: Container[str] = ()
) -> Merged:
    """Take what the writer changed since `seen`. In a clash what stands stays, unless overruled."""
    entries, clashes = dict(standing), []
    for key, text in offered.items():
        now, before = standing.get(key, ""), seen.get(key, "")
        if alike(text, before) or alike(text, now):
            continue
        if not alike(now, before):
            clashes.append(key)
            if key not in overrules:
                continue
        entries[key] = text
    return Merged({key: text for key, text in entries.items() if text.strip()}, clashes)


def alike(one: str, other: str) -> bool:
    """Browsers and spreadsheets change the white space around lines."""
    return one == other or (
        bool(one.strip()) == bool(other.strip()) and _lines(one) == _lines(other)
    )


def _lines(text: str) -> list[str]:
    return [line for line in map(str.strip, text.splitlines()) if line]
