"""Writing into a few cells of somebody else's file, and leaving the rest of it as it is."""

import codecs
import io
import re
from collections.abc import Iterator, Mapping
from xml.sax.saxutils import escape
from zipfile import ZipFile

from grader.errors import InputError, Message
from grader.exchange.records import Place
from grader.exchange.tables.archives import Edit, edited
from grader.exchange.tables.cells import Table, cell_text
from grader.exchange.tables.delimited import DECLARATION
from grader.exchange.tables.reading import XLS, ZIP, read_tables
from grader.exchange.tables.workbook_check import column_number, sheet_parts
from grader.exchange.tables.xls_records import Values, fill_xls
from grader.files import marked_encoding

_ROW = re.compile(rb"<((?:\w+:)?)row\b([^>]*?)(?:/>|>(.*?)</\1row>)", re.DOTALL)
_CELL = re.compile(rb"<((?:\w+:)?)c\b([^>]*?)(?:/>|>.*?</\1c>)", re.DOTALL)
_UNFIT = Message(
    "the file cannot be filled in without changing anything else. Use it as it was downloaded, "
    "as CSV, xlsx or xls.",
    "Die Datei lässt sich nicht ausfüllen, ohne anderes zu ändern. Verwenden Sie sie so, wie sie "
    "heruntergeladen wurde, als CSV, xlsx oder xls.",
)


def fill_cells(content: bytes, tables: list[Table], values: Mapping[str, Values]) -> bytes:
    """`tables` are the file's, and `values` go by sheet. The result is read back and compared."""
    name = tables[0].file
    try:
        if content.startswith(XLS):
            filled = fill_xls(content, values)
        elif content.startswith(ZIP):
            archive = ZipFile(io.BytesIO(content))
            parts = sheet_parts(archive, name)
            edits = {parts[x]: [*_edits(archive.read(parts[x]), values[x])] for x in values}
            filled = edited(content, edits)
        else:
            filled = _fill_text(content, tables[0].separator, values.get("", {}))
        wanted = _cells(tables) | {
            (sheet, *at): cell_text(x) for sheet in values for at, x in values[sheet].items()
        }
        if _cells(read_tables(filled, name)) == wanted:
            return filled
    except (ValueError, LookupError, OSError):
        pass
    raise InputError(Place(name).says(_UNFIT))


def _cells(tables: list[Table]) -> dict[tuple[str, int, int], str]:
    rows = ((table.sheet, row) for table in tables for row in table.rows)
    return {(x, row.number, n): text for x, row in rows for n, text in enumerate(row.cells) if text}


def _fill_text(content: bytes, separator: str, values: Values) -> bytes:
    if not separator:
        raise ValueError("JSON has no cells")
    encoding = marked_encoding(content[:4]) or "latin-1"  # which gives back any byte
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if content.startswith(codecs.BOM_LE) else "-be"
    elif encoding == "utf-8-sig":
        return codecs.BOM_UTF8 + _fill_text(content[3:], separator, values)
    text = content.decode(encoding)
    at = int(text.startswith("\ufeff"))
    at = declared.end() if (declared := DECLARATION.match(text, at)) else at
    mark = re.escape(separator)
    cells = re.compile(rf'((?: *"(?:[^"]|"")*")?[^{mark}\r\n]*)({mark}|\r\n?|\n|\Z)')
    pieces, row, column = [text[:at]], 1, 0
    last = dict(sorted(values))
    for cell, end in cells.findall(text, at):
        if (row, column) in values:
            cell = _field(values[row, column], separator, quote=cell.startswith('"'))
        while end != separator and column < last.get(row, 0):  # the line ends early
            column += 1
            cell += separator + _field(values.get((row, column), ""), separator, quote=False)
        pieces += [cell, end]
        row, column = (row, column + 1) if end == separator else (row + 1, 0)
        if not end:
            break
    return "".join(pieces).encode(encoding)


def _field(value: str | float, separator: str, *, quote: bool) -> str:
    text = cell_text(value)
    return f'"{text}"' if quote or separator in text else text


def _edits(sheet: bytes, values: Values) -> Iterator[Edit]:
    """For the XML of a sheet. A cell keeps its style, and one that is not there is put in."""
    columns: dict[int, list[int]] = {}
    for number, column in sorted(values):
        columns.setdefault(number, []).append(column)
    number = 0
    for row in _ROW.finditer(sheet):
        number = int(_attribute(row[2], "r") or number + 1)
        for wanted in columns.get(number, ()):
            start, end, style, column = row.end(3), row.end(3), "", -1
            for cell in _CELL.finditer(sheet, *row.span(3)):
                letters = _attribute(cell[2], "r").rstrip("0123456789")
                column = column_number(letters) - 1 if letters else column + 1
                if column >= wanted:
                    start = end = cell.start()
                    if column == wanted:
                        end, style = cell.end(), _attribute(cell[2], "s")
                    break
            yield Edit(start, end, _xml(row[1].decode(), number, wanted, style, values))


def _attribute(attributes: bytes, name: str) -> str:
    found = re.search(rf"\s{name}\s*=\s*[\"'](\w+)", attributes.decode())
    return found[1] if found else ""


def _xml(prefix: str, row: int, column: int, style: str, values: Values) -> bytes:
    from xlsxwriter.utility import xl_rowcol_to_cell

    value = values[row, column]
    start = f'<{prefix}c r="{xl_rowcol_to_cell(row - 1, column)}"' + f' s="{style}"' * bool(style)
    inner = f"><{prefix}v>{cell_text(value)}</{prefix}v>"
    if isinstance(value, str):
        inner = f' t="inlineStr"><{prefix}is><{prefix}t>{escape(value)}</{prefix}t></{prefix}is>'
    return f"{start}{inner}</{prefix}c>".encode()
