"""Tables of text, whatever file they came from."""

import csv
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from grader.errors import Message
from grader.exchange.records import Place, Problem

UNCOMPUTED = "#UNCOMPUTED!"
"""Stands for a formula that was saved without its value."""
SPACES = " \t\r\n\v\f\xa0\xad\u202f\u205f\u2060\u3000\ufeff" + "".join(
    map(chr, range(0x2000, 0x2010))
)
_NONE: frozenset[int] = frozenset()


class Numeric(str):
    """The text of a cell that held a number, in which a point is therefore the decimal mark."""

    __slots__ = ()


class Row(NamedTuple):
    number: int
    cells: list[str]
    """Trimmed, and as many as in every other row of the table."""
    length: int = 0
    """How many cells the line of a text file had."""
    broken: bool = False
    """The line could not be parsed, so the cells are a guess."""
    spaced: frozenset[int] = _NONE
    """The columns whose text ended in a space before it was trimmed."""

    @property
    def why_broken(self) -> str:
        if max(map(len, self.cells)) > (most := csv.field_size_limit()):
            return Message(
                "a cell has more than {most:,} characters.",
                "Eine Zelle hat mehr als {most} Zeichen.",
                most=most,
            )
        return Message(
            "a quotation mark is left open. Close or remove it.",
            "Ein Anführungszeichen bleibt offen. Schließen oder entfernen Sie es.",
        )


class Table(NamedTuple):
    file: str
    sheet: str
    rows: list[Row]
    """Without the empty ones."""
    separator: str = ""
    doubt: str = ""
    """What to tell the user, if the code page is a guess."""

    def place(self, row: Row | None = None) -> Place:
        return Place(self.file, self.sheet, row.number if row else 0)

    def warnings(self) -> list[Problem]:
        return [Problem(self.place(), "code_page", self.doubt, kept=True)] if self.doubt else []


def ending_in_space(values: Iterable[object]) -> frozenset[int]:
    spaced = [i for i, x in enumerate(values) if isinstance(x, str) and x[-1:] == " "]
    return frozenset(spaced) if spaced else _NONE


def cell_text(value: object) -> str:
    """A value of a spreadsheet or of JSON as text. Dates and times are ISO."""
    if isinstance(value, str):
        return value.strip(SPACES)
    if isinstance(value, float):
        return Numeric(f"{value:.15g}")  # the digits that a spreadsheet keeps
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    if isinstance(value, time):
        return value.isoformat("seconds")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(abs(value.total_seconds())), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, list | dict):
        return "#VALUE!"
    return "" if value is None else str(value)


def unguarded(text: str) -> str:
    """Without what programs put around a cell to keep Excel from computing it."""
    if text.startswith(("'-", "'=", "'+", "'@")):
        return text[1:]
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
        return text[2:-1]
    return text


def quoted(text: str) -> str:
    """A user's text for a message: on one line and of bounded length."""
    line = "".join(sign if sign.isprintable() else " " for sign in text[:80])
    return f"'{line}…'" if len(text) > 80 else f"'{line}'"
