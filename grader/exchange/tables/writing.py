"""Writing CSV and xlsx in which no text becomes a formula."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

Value = str | float | None
"""Text is written as text and a number as a number. None and NaN leave the cell empty."""

HEADER_STYLE = {"bold": True, "bg_color": "#E8ECF1", "bottom": 1, "valign": "top"}
_HARMLESS = re.compile(r"-+|[-+]?[0-9]+(?:[.,][0-9]+)?")
# A German Excel starts a new cell at a semicolon, whichever separator the file has.
_FORMULA = re.compile(r"^(?=\s*[-=+@])|(?<=[;\n\r\t])(?=[=+@]|-\S)")
_WIDEST = 60


class Sheet(NamedTuple):
    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]
    frozen_columns: int = 1


def write_csv(rows: Iterable[Sequence[Value]], *, separator: str = ",", bom: bool = False) -> bytes:
    """UTF-8 with decimal points. Text that Excel would compute gets an apostrophe in front."""
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig" if bom else "utf-8", "replace")


def _csv_cell(value: Value) -> str:
    if isinstance(value, str):
        return value if _HARMLESS.fullmatch(value) else _FORMULA.sub("'", value)
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.15g}"
    return "" if value is None else str(value)


def write_xlsx(sheets: Sequence[Sheet]) -> bytes:
    """Each sheet with a frozen header, filters and columns as wide as their content."""
    with workbook() as (book, output):
        head = book.add_format(HEADER_STYLE)
        for sheet, name in zip(sheets, sheet_names(x.name for x in sheets), strict=True):
            page = book.add_worksheet(name)
            widths = {}
            for column, heading in enumerate(sheet.header):
                write_text(page, 0, column, heading, head)
                widths[column] = len(heading) + 2  # room for the filter's button
            for row, values in enumerate(sheet.rows, 1):
                for column, value in enumerate(values):
                    widths[column] = max(widths.get(column, 0), _write(page, row, column, value))
            for column, width in widths.items():
                page.set_column(column, column, min(max(width, 6) + 2, _WIDEST))
            page.freeze_panes(1, sheet.frozen_columns)
            page.autofilter(0, 0, len(sheet.rows), max(widths, default=0))
    return output.getvalue()


def _write(page: Any, row: int, column: int, value: Value) -> int:
    """Returns the width needed."""
    if value is None or value == "" or value != value:
        return 0
    if isinstance(value, bool):
        page.write_boolean(row, column, value)
        return 6
    if isinstance(value, str) or math.isinf(value):
        write_text(page, row, column, str(value))
        return len(str(value))
    page.write_number(row, column, value)
    return min(len(str(value)), 11)


def write_text(page: Any, row: int, column: int, text: str, style: Any = None) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):  # xlsxwriter would pass it on as XML
        text += " "
    page.write_string(row, column, text, style)


@contextmanager
def workbook() -> Iterator[tuple[Any, io.BytesIO]]:
    """An xlsxwriter workbook, and the buffer that holds it after the block."""
    from xlsxwriter import Workbook

    output = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    book = Workbook(output, options)
    yield book, output
    book.close()


def sheet_names(wishes: Iterable[str]) -> list[str]:
    """Names that Excel accepts: short, distinct in any letter case and without `[]:*?/\\`."""
    names: list[str] = []
    taken = {"history"}
    for wish in wishes:
        name = stem = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", wish)[:31].strip("' ") or "Sheet"
        number = 1
        while name.lower() in taken:
            number += 1
            name = f"{stem[:25]} ({number})"
        taken.add(name.lower())
        names.append(name)
    return names
