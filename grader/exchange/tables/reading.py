"""Recognising a file by its content, and reading it as tables."""

import re

from grader.errors import InputError
from grader.exchange import limits
from grader.exchange.tables.cells import Row, Table, cell_text
from grader.exchange.tables.delimited import read_delimited
from grader.exchange.tables.workbooks import read_xls, read_zipped
from grader.files import decode
from grader.json_files import parse_json

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_JSON = re.compile(r'^[ \t]*(?:\[\s*){0,2}\{\s*"', re.MULTILINE)
_NO_TABLE = re.compile(r"\s*(?:%PDF|<[?!a-zA-Z]|\{\\rtf)|(?:[^\0]*\0){3}")
_FORMATS = "CSV, xlsx, xls, ods or JSON"


def read_tables(content: bytes, name: str) -> list[Table]:
    """The sheets of a file that hold anything; at least one."""
    text = text_of(content, name)
    if text is None:
        tables = (read_zipped if content.startswith(_ZIP) else read_xls)(content, name)
    else:
        tables = [_json_table(text, name) if is_json(text) else read_delimited(text, name)]
    tables = [table for table in tables if table.rows]
    if not tables:
        raise InputError(f"{name}: the file is empty.")
    return tables


def text_of(content: bytes, name: str) -> str | None:
    """None for a workbook."""
    limits.check(name, len(content), limits.MAX_BYTES, "bytes")
    if content.startswith((_ZIP, _XLS)):
        return None
    is_pdf = content.startswith(b"%PDF")
    text = "" if is_pdf else decode(content, name).lstrip("\ufeff").rstrip("\x1a\0")
    if is_pdf or _NO_TABLE.match(text, 0, 2000):
        raise InputError(f"{name}: this is no table. Save or download it as {_FORMATS}.")
    return text.replace("\0", "\ufffd")


def is_json(text: str) -> bool:
    return _JSON.search(text, 0, 2000) is not None


def _json_table(text: str, name: str) -> Table:
    """A list of flat objects, which Moodle wraps in a second list."""
    try:
        entries = parse_json(text.encode())
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    if isinstance(entries, list) and all(isinstance(entry, list) for entry in entries):
        entries = [entry for sheet in entries for entry in sheet]
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise InputError(
            f"{name}: looked for a list of JSON objects, or for submissions with "
            "'student', 'task' and 'answers', and found neither."
        )
    keys = list(dict.fromkeys(key for entry in entries for key in entry))
    limits.check_extent(name, len(entries), len(keys))
    grid = [keys, *([entry.get(key) for key in keys] for entry in entries)]
    rows = [Row(number, list(map(cell_text, values))) for number, values in enumerate(grid)]
    return Table(name, "", [row for row in rows if any(row.cells)])
