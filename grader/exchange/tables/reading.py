"""Recognising a file by its content, and reading it as tables."""

import re

from grader.code_pages import read_text
from grader.errors import InputError, Message
from grader.exchange import limits
from grader.exchange.records import Place
from grader.exchange.tables.cells import Row, Table, cell_text, ending_in_space
from grader.exchange.tables.delimited import read_delimited
from grader.exchange.tables.workbooks import read_xls, read_zipped
from grader.json_files import parse_json

ZIP, XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_JSON = re.compile(r'^[ \t]*(?:\[\s*){0,2}\{\s*"', re.MULTILINE)
_NO_TABLE = re.compile(r"\s*(?:%PDF|<[?!a-zA-Z]|\{\\rtf)|(?:[^\0]*\0){3}")


def read_tables(content: bytes, name: str) -> list[Table]:
    """The sheets of a file that hold anything; at least one."""
    text, doubt = text_of(content, name)
    if text is None:
        tables = (read_zipped if content.startswith(ZIP) else read_xls)(content, name)
    else:
        tables = [_json_table(text, name) if is_json(text) else read_delimited(text, name)]
    tables = [table._replace(doubt=doubt) for table in tables if table.rows]
    if not tables:
        raise InputError(
            Message("{name}: the file is empty.", "{name}: Die Datei ist leer.", name=name)
        )
    return tables


def text_of(content: bytes, name: str) -> tuple[str | None, str]:
    """None for a workbook; and what to tell the user if the code page is a guess."""
    limits.check(name, len(content), limits.MAX_BYTES, "bytes")
    if content.startswith((ZIP, XLS)):
        return None, ""
    is_pdf = content.startswith(b"%PDF")
    text, doubt = ("", "") if is_pdf else read_text(content, name)
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if is_pdf or _NO_TABLE.match(text, 0, 2000):
        raise InputError(
            Message(
                "{name}: this is no table. Save or download it as CSV, xlsx, xls, ods or JSON.",
                "{name}: Das ist keine Tabelle. Speichern Sie die Datei als CSV, xlsx, "
                "xls, ods oder JSON.",
                name=name,
            )
        )
    return text.replace("\0", "\ufffd"), doubt


def is_json(text: str) -> bool:
    return _JSON.search(text, 0, 2000) is not None


def _json_table(text: str, name: str) -> Table:
    """A list of flat objects, which Moodle wraps in a second list."""
    try:
        entries = parse_json(text.encode())
    except InputError as error:
        raise InputError(Place(name).says(error)) from None
    if isinstance(entries, list) and all(isinstance(entry, list) for entry in entries):
        entries = [entry for sheet in entries for entry in sheet]
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise InputError(
            Message(
                "{name}: looked for a list of JSON objects, or for submissions with "
                "'student', 'task' and 'answers', and found neither.",
                "{name}: Gesucht wurden eine Liste von JSON-Objekten oder Abgaben mit "
                "'student', 'task' und 'answers'; beides fehlt.",
                name=name,
            )
        )
    keys = list(dict.fromkeys(key for entry in entries for key in entry))
    limits.check_extent(name, len(entries), len(keys))
    grid = [keys, *([entry.get(key) for key in keys] for entry in entries)]
    rows = [
        Row(number, list(map(cell_text, x)), spaced=ending_in_space(x))
        for number, x in enumerate(grid)
    ]
    return Table(name, "", [row for row in rows if any(row.cells)])
