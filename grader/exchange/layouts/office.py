"""The list of an exam office, which goes back with the grades in it."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from grader.errors import InputError, Message
from grader.exchange.records import Person, Place
from grader.exchange.tables.filling import fill_cells
from grader.exchange.tables.headers import Section, sections
from grader.exchange.tables.reading import read_tables

_GRADE_HEADINGS = ("bewertung", "leistung", "grade", "note", "beurteilung")
_NUMBER = re.compile(r"\d(?:[.,]\d\d?)?")


class Listed(NamedTuple):
    """A row of the list."""

    place: Place
    person: Person
    column: int
    entered: str
    """What its cell for the grade holds already."""
    spelling: str
    """How the office writes 1.3: `130`, `1.3`, `1,3`, or nothing for the plain number."""
    absent: str
    """How it says that someone did not come, where that is known."""

    def spelt(self, grade: str) -> str | float:
        if not _NUMBER.fullmatch(grade):
            return grade
        number = Decimal(grade.replace(",", "."))
        if self.spelling == "130":
            return float(number * 100)
        if not self.spelling:
            return float(number)
        return grade.replace(",", ".").replace(".", self.spelling[1])

    def has(self, grade: str) -> bool:
        def plain(text: str) -> str:
            return re.sub(r"[.,]", "", text).rstrip("0").casefold()

        return plain(self.entered) == plain(grade)


class OfficeList:
    def __init__(self, content: bytes, name: str) -> None:
        self._content, self._tables = content, read_tables(content, name)
        found = (section for table in self._tables for section in sections(table))
        self.rows = [row for section in found for row in _rows(section)]
        if not self.rows:
            reason = Message(
                "looked for rows below a column 'mtknr', 'Matrikelnummer' or 'REGISTRATION_NUMBER' "
                "and one headed 'Bewertung', 'Leistung', 'Note' or 'GRADE', and found none.",
                "Gesucht wurden Zeilen unter einer Spalte 'mtknr', 'Matrikelnummer' oder "
                "'REGISTRATION_NUMBER' und einer Spalte 'Bewertung', 'Leistung', 'Note' oder "
                "'GRADE'; es gibt keine.",
            )
            raise InputError(Place(name).says(reason))

    def filled(self, grades: Mapping[Listed, str]) -> bytes:
        values: dict[str, dict[tuple[int, int], str | float]] = {}
        for row, grade in grades.items():
            values.setdefault(row.place.sheet, {})[row.place.row, row.column] = row.spelt(grade)
        return fill_cells(self._content, self._tables, values) if values else self._content


def _rows(section: Section) -> list[Listed]:
    column = next((section.keys.index(x) for x in _GRADE_HEADINGS if x in section.keys), None)
    if column is None:
        return []
    spelling, absent = _conventions(section, column)
    rows = []
    for row in section.rows:
        place = section.table.place(row)
        if row.broken or section.overflows(row):
            en = "the row is damaged. Download the list again."
            de = "Die Zeile ist beschädigt. Laden Sie die Liste neu herunter."
            raise InputError(place.says(Message(en, de)))
        if str(person := section.person(row)):
            rows.append(Listed(place, person, column, row.cells[column], spelling, absent))
    return rows


def _conventions(section: Section, column: int) -> tuple[str, str]:
    """Those of the system, unless grades that stand in the list show another spelling."""
    separator = section.table.separator
    spelling, absent = {"": "", ";": "1,3"}.get(separator, "1.3"), ""
    if "registrationnumber" in section.keys:
        spelling, absent = "1.3", "X-5.0"
    elif "mtknr" in section.keys:
        spelling, absent = "130", "NE"
    elif section.marked:
        absent = "NE"
    for cell in (row.cells[column] for row in section.rows):
        if re.fullmatch(r"[1-5]\d0", cell):
            return "130", absent
        if re.fullmatch(r"[1-5][.,]\d", cell):
            return "" if type(cell) is not str else f"1{cell[1]}3", absent
    return spelling, absent
