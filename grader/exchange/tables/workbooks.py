"""Reading xlsx, ods and xls."""

import io
import pickle
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING
from zipfile import ZipFile

from grader.errors import InputError, Message
from grader.exchange import limits
from grader.exchange.tables.archives import edited
from grader.exchange.tables.cells import Numeric, Row, Table, cell_text, ending_in_space
from grader.exchange.tables.workbook_check import PERCENT, SPACED, survey

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_SMALL = 1_000_000  # cells
_Sheet = tuple[str, Sequence[Sequence[object]]]
# The BOOLERR and FORMULA records of a cell with an error, which calamine reads as empty.
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\x00...\x00..[\x00\x07\x0f\x17\x1d\x24\x2a]\x01"
    rb"|\x06\x00.[\x00-\x20]...\x00..\x02\x00[\x00\x07\x0f\x17\x1d\x24\x2a]\x00\x00\x00\xff\xff",
    re.DOTALL,
)


def read_zipped(content: bytes, name: str) -> list[Table]:
    try:
        surveyed = survey(ZipFile(io.BytesIO(content)), name)
        if surveyed is None:
            raise InputError(
                Message(
                    "{name}: this is an archive, but no xlsx or ods workbook.",
                    "{name}: Das ist ein Archiv, aber keine xlsx- oder ods-Arbeitsmappe.",
                    name=name,
                )
            )
        notes, edits = surveyed
        content = edited(content, edits) if edits else content
        return [
            _table(name, sheet, values, notes.get(sheet, {}))
            for sheet, values in _sheets(content, name)
        ]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in calamine is no Exception
        raise _damaged(name) from None


def read_xls(content: bytes, name: str) -> list[Table]:
    """In a process of its own: xls cannot be surveyed, and a damaged one can abort calamine."""
    if _XLS_ERROR.search(content):
        raise InputError(
            Message(
                "{name}: a cell holds an error. Save the file as xlsx to learn which.",
                "{name}: Eine Zelle enthält einen Fehler. Speichern Sie die Datei als "
                "xlsx, um zu erfahren, welche.",
                name=name,
            )
        )
    command = [sys.executable, "-P", "-c", f"import {__name__} as m; m.convert_xls()"]
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=60, check=True)
    except subprocess.SubprocessError:
        raise _damaged(name) from None
    return [_table(name, sheet, values, {}) for sheet, values in pickle.loads(done.stdout)]


def convert_xls() -> None:
    """The other process of `read_xls`."""
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    pickle.dump(list(_sheets(sys.stdin.buffer.read(), "")), sys.stdout.buffer)


def _damaged(name: str) -> InputError:
    return InputError(
        Message(
            "{name}: the workbook is damaged, too large or locked by a password. "
            "Open it and save it again as xlsx.",
            "{name}: Die Arbeitsmappe ist beschädigt, zu groß oder durch ein "
            "Passwort gesperrt. Öffnen Sie sie und speichern Sie sie neu als xlsx.",
            name=name,
        )
    )


def _sheets(content: bytes, name: str) -> Iterator[_Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    cells = 0
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = workbook.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            if (last_row + 1) * (last_column + 1) > _SMALL:
                last_row, last_column = _last_filled(sheet)
            limits.check_extent(name, last_row + 1, last_column + 1, cells)
            cells += (last_row + 1) * (last_column + 1)
            values = sheet.to_python(skip_empty_area=False, nrows=last_row + 1)
            yield about.name, [row[: last_column + 1] for row in values]


def _last_filled(sheet: "CalamineSheet") -> tuple[int, int]:
    """A stray space far from the table is no part of it."""
    last_row = last_column = 0
    for number, row in enumerate(sheet.iter_rows()):
        if row.count("") < len(row):
            for column in range(len(row) - 1, -1, -1):
                if cell_text(row[column]):
                    last_row, last_column = number, max(last_column, column)
                    break
    return last_row, last_column + (sheet.start or (0, 0))[1]


def _table(
    name: str, sheet: str, values: Sequence[Sequence[object]], notes: dict[tuple[int, int], str]
) -> Table:
    width = max([len(values[0]) if values else 0, *(column for _, column in notes)])
    height = max([len(values), *(row for row, _ in notes)])
    grid = [
        ["" if value == "" else cell_text(value) for value in row] + [""] * (width - len(row))
        for row in values
    ]
    grid += [[""] * width for _ in range(height - len(grid))]
    spaced = dict(enumerate(map(ending_in_space, values), 1))
    for (row, column), note in notes.items():
        cells = grid[row - 1]
        if note == SPACED:
            spaced[row] |= {column - 1}
        elif note != PERCENT:
            cells[column - 1] = note
        elif isinstance(cells[column - 1], Numeric):
            cells[column - 1] = Numeric(f"{float(cells[column - 1]) * 100:.13g} %")
    filled = ((n, cells) for n, cells in enumerate(grid, 1) if any(cells))
    return Table(name, sheet, [Row(n, x, spaced=spaced.get(n, frozenset())) for n, x in filled])
