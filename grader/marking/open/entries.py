"""Working travels with the answers, as entries whose keys no step can have."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from grader.errors import InputError, Message

if TYPE_CHECKING:
    from grader.marking.examiner import Examiner

MAX_LINES = 1000
"""In all parts of one task. A thorough script has about 80."""
MAX_LINE_LENGTH = 500
MAX_WORKING_LENGTH = 50_000
NO_STEP = "-"
"""What a marker takes a line for that is to count as no step."""

_KEY = re.compile(r"working\.([a-z])|line\.([a-z])\.([1-9][0-9]{0,3})")


def working_key(letter: str) -> str:
    return f"working.{letter}"


def line_key(letter: str, number: int) -> str:
    """The entry in which a marker names the step that a line, counted from 1, is taken for."""
    return f"line.{letter}.{number}"


def seen_key(step: str) -> str:
    """The entry by which a marker vouches that the paper has no error before this step."""
    return f"seen.{step}"


def is_markers(key: str) -> bool:
    """Whether an entry is one that only a marker may make."""
    return key.startswith(("line.", "seen."))


def is_open_entry(key: str) -> bool:
    """Whether an entry is one of the open form's own, and not a step's answer."""
    return key.startswith("working.") or is_markers(key)


def part_of(key: str) -> str | None:
    """The letter of the part that an entry of working belongs to; None for a step's answer."""
    found = _KEY.fullmatch(key)
    return (found[1] or found[2]) if found else None


def markable(entries: Mapping[str, str], examiner: Examiner) -> dict[str, str]:
    """The entries that are about what the examiner asks, which a changed rubric may not all be."""

    def belongs(key: str, text: str) -> bool:
        if examiner.form != "open" or not is_open_entry(key):
            return key in examiner.asked
        if key.startswith("seen."):
            return key[5:] in examiner.asked
        is_known = not is_markers(key) or text.strip() in (*examiner.asked, NO_STEP, "")
        return is_known and part_of(key) in examiner.parts

    return {key: text for key, text in entries.items() if belongs(key, text)}


def seen_steps(entries: Mapping[str, str]) -> set[str]:
    return {key[5:] for key, text in entries.items() if key.startswith("seen.") and text.strip()}


def assigned_lines(entries: Mapping[str, str]) -> dict[tuple[str, int], str]:
    """The step that a marker takes a line for, by its part's letter and its number."""
    found = ((_KEY.fullmatch(key), text.strip()) for key, text in entries.items() if "." in key)
    return {(key[2], int(key[3])): id for key, id in found if key and key[2] and id}


def lines_of(entries: Mapping[str, str]) -> dict[str, list[str]]:
    """The typed lines by the letter of their part, if they are within the limits."""
    texts = {key[-1]: text for key, text in entries.items() if key.startswith("working.")}
    if sum(map(len, texts.values())) > MAX_WORKING_LENGTH:
        raise InputError(
            Message(
                "The working is longer than {most} characters.",
                "Der Rechenweg ist länger als {most} Zeichen.",
                most=MAX_WORKING_LENGTH,
            )
        )
    parts = {
        letter: [line for line in map(str.strip, text.splitlines()) if line]
        for letter, text in sorted(texts.items())
    }
    if sum(map(len, parts.values())) > MAX_LINES:
        raise InputError(
            Message(
                "The working has more than {most} lines.",
                "Der Rechenweg hat mehr als {most} Zeilen.",
                most=MAX_LINES,
            )
        )
    for letter, lines in parts.items():
        for number, line in enumerate(lines, 1):
            if len(line) > MAX_LINE_LENGTH:
                raise InputError(
                    Message(
                        "Line {n} of part {part} is longer than {most} characters.",
                        "Zeile {n} von Teil {part} ist länger als {most} Zeichen.",
                        n=number,
                        part=letter,
                        most=MAX_LINE_LENGTH,
                    )
                )
    return {letter: lines for letter, lines in parts.items() if lines}
