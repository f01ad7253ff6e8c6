"""Reading CSV, whichever separator it has and however its quotation marks went wrong."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from grader.errors import InputError, Message
from grader.exchange import limits
from grader.exchange.tables.cells import SPACES, Row, Table, ending_in_space, unguarded
from grader.exchange.tables.headers import SEARCHED_ROWS, role_of

_SEPARATORS = "\t;|,"
DECLARATION = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
_LONGEST_LINE = 10_000_000
_MOST_LINES = 4 * limits.MAX_ROWS  # Excel may save a million empty rows


def read_delimited(text: str, name: str) -> Table:
    declared = DECLARATION.match(text)
    text = text[declared.end() if declared else 0 :]
    limits.check(name, max(text.count("\n"), text.count("\r")), _MOST_LINES, "lines")
    lines = [*io.StringIO(text, newline=None), "\n"]  # so that a quote left open spans two lines
    limits.check(name, max(map(len, lines)), _LONGEST_LINE, "characters in a line")
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda s: _fit(lines, s))
    guarded = "'" in text or '="' in text
    rows: list[Row] = []
    width = 0
    for number, (raw, broken) in enumerate(_split(lines, separator, name), 1):
        length = len(raw)
        while raw and not raw[-1].strip(SPACES):
            raw.pop()
        width = max(width, len(raw))
        if len(raw) > limits.MAX_COLUMNS or not number % 1000:
            limits.check_extent(name, len(rows), width)
        cells = [cell and cell.strip(SPACES) for cell in raw]
        if any(cells):
            spaced = ending_in_space(() if cells == raw else raw)
            cells = list(map(unguarded, cells)) if guarded else cells
            rows.append(Row(number, cells, length, broken, spaced))
    limits.check_extent(name, len(rows), width)
    for row in rows:
        row.cells.extend([""] * (width - len(row.cells)))
    return Table(name, "", rows, separator)


def _fit(lines: list[str], separator: str) -> tuple[int, int, int]:
    """Counting separators is not enough: German numbers and names are full of commas."""
    rows = []
    sample = (line[:100_000] for line in lines[: 4 * SEARCHED_ROWS])
    with suppress(csv.Error):
        for cells in csv.reader(sample, delimiter=separator, skipinitialspace=True):
            rows.append(cells)
    widths = Counter(len(cells) for cells in rows)
    scores = []
    for cells in rows[:SEARCHED_ROWS]:
        headings = sum(1 for cell in cells[:100] if role_of(cell))
        if headings or len(cells) > 1:
            scores.append((headings, widths[len(cells)], len(cells)))
    return max(scores, default=(0, 0, 0))


def _split(lines: list[str], separator: str, name: str) -> Iterator[tuple[list[str], bool]]:
    """The cells of each row, and whether it is broken. A broken row ends with its line."""
    start = width = wasted = 0
    while start < len(lines):
        offset = start
        rest = map(lines.__getitem__, range(offset, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True)
        with suppress(csv.Error):
            for cells in reader:
                end = offset + reader.line_num
                if end - start > 1 and _swallows(lines[start:end], separator, width, len(cells)):
                    break
                yield cells, False
                start, width = end, max(width, len(cells))
        if start < len(lines):
            wasted += offset + reader.line_num - start
            if wasted > 5 * len(lines) + 1000:
                raise InputError(
                    Message(
                        "{name}: too many quotation marks are left open to read it.",
                        "{name}: Zu viele Anführungszeichen bleiben offen, um die Datei zu lesen.",
                        name=name,
                    )
                )
            yield lines[start].replace('"', "").split(separator, limits.MAX_COLUMNS), True
            start += 1


def _swallows(lines: list[str], separator: str, width_before: int, width: int) -> bool:
    """Whether lines that quotation marks join into one row are rather rows of their own."""
    width = max(width, width_before)
    if all(line.count(separator) >= width - 1 for line in lines if line.strip()):
        return True
    tight = (re.sub(r'" +', '"', line) for line in lines)
    try:
        list(csv.reader(tight, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    return False
