"""The limits on users' files. 5,000 students with 60 answers each stay well inside them."""

from grader.errors import InputError, Message

MAX_BYTES = 100_000_000
MAX_UNPACKED_BYTES = 300_000_000
MAX_ROWS = 500_000
MAX_COLUMNS = 5_000
MAX_CELLS = 10_000_000
MAX_SHEETS = 10_000
_IN_GERMAN = {
    "bytes": "Bytes",
    "bytes once unpacked": "Bytes nach dem Entpacken",
    "lines": "Zeilen",
    "rows": "Zeilen",
    "columns": "Spalten",
    "cells (rows × columns)": "Zellen (Zeilen × Spalten)",
    "sheets": "Blättern",
    "characters": "Zeichen",
    "characters in a line": "Zeichen in einer Zeile",
    "characters in a cell": "Zeichen in einer Zelle",
    "styles and names": "Formaten und Namen",
    "errors and percentages": "Fehler- und Prozentzellen",
    "submissions": "Abgaben",
}


def check(name: str, count: int, limit: int, what: str) -> None:
    if count > limit:
        en = "{name}: the file is over the limit of {limit} {what}. Split it."
        de = "{name}: Die Datei überschreitet die Grenze von {limit} {what}. Teilen Sie sie auf."
        most = Message(f"{limit:,}", f"{limit:,}".replace(",", "."))
        unit = Message(what, _IN_GERMAN[what])
        raise InputError(Message(en, de, name=name, limit=most, what=unit))


def check_extent(name: str, rows: int, columns: int, earlier_cells: int = 0) -> None:
    """Empty cells above and left of a filled one count, as they take memory too."""
    check(name, rows, MAX_ROWS, "rows")
    check(name, columns, MAX_COLUMNS, "columns")
    check(name, earlier_cells + rows * columns, MAX_CELLS, "cells (rows × columns)")
