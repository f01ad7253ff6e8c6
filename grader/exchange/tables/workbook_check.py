"""A pass over the XML of a workbook before calamine gets it.

Calamine lays out a sheet as a full rectangle, so a tiny file can take all memory. It also
returns errors and uncomputed formulas as empty cells, and 85 % as 0.85.
"""

import posixpath
import re
from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat
from zipfile import ZipFile

from grader.exchange import limits
from grader.exchange.tables.cells import UNCOMPUTED

PERCENT = "%"
Notes = dict[str, dict[tuple[int, int], str]]
"""By sheet, row and column from 1: an error's text, UNCOMPUTED or PERCENT."""

_Attributes = dict[str, str]
_Start = Callable[[str, _Attributes], None]


def survey(archive: ZipFile, name: str) -> Notes | None:
    """Refuses what is over a limit. None if the archive is neither xlsx nor ods."""
    unpacked = sum(part.file_size for part in archive.infolist())
    limits.check(name, unpacked, limits.MAX_UNPACKED_BYTES, "bytes once unpacked")
    parts = {part.lower().replace("\\", "/"): part for part in archive.namelist()}
    if len(parts) < len(archive.namelist()) or "xl/workbook.bin" in parts:
        return None
    if ("xl/workbook.xml" in parts) == ("content.xml" in parts):
        return None
    return (_Ods if "content.xml" in parts else _Xlsx)(archive, parts, name).read()


@lru_cache(maxsize=256)
def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


@lru_cache(maxsize=limits.MAX_COLUMNS)
def _column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,7}", letters):
        raise ValueError(letters)
    return sum((ord(x) - 64) * 26**power for power, x in enumerate(letters.upper()[::-1]))


def _count(text: str) -> int:
    if not text.isdecimal():
        raise ValueError(text)
    return int(text)


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a workbook declares no entities")


class _Survey:
    def __init__(self, archive: ZipFile, parts: dict[str, str], name: str) -> None:
        self.archive, self.parts, self.name = archive, parts, name
        self.notes: Notes = defaultdict(dict)
        self.sheet = self.text = ""
        self.row = self.column = self.rows = self.columns = 0
        self.sheets = self.earlier_cells = self.characters = 0

    def parse(self, part: str, start: _Start, end: Callable[[str], None] | None = None) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = self.add_text if end else None
        with self.archive.open(self.parts[part.lower()]) as file:
            while chunk := file.read(1 << 20):
                parser.Parse(chunk)
            parser.Parse(b"", True)

    def add_text(self, text: str) -> None:
        self.text += text
        if len(self.text) > 1_000_000:
            limits.check(self.name, len(self.text), 1_000_000, "characters in a cell")

    def begin(self, sheet: str) -> None:
        self.sheets += 1
        limits.check(self.name, self.sheets, limits.MAX_SHEETS, "sheets")
        self.earlier_cells += self.rows * self.columns
        self.sheet, self.row, self.column, self.rows, self.columns = sheet, 0, 0, 0, 0

    def fill(self, characters: int) -> None:
        """Count the cell at the present row and column as filled."""
        self.characters += characters
        if self.characters > limits.MAX_UNPACKED_BYTES:
            limits.check(self.name, self.characters, limits.MAX_UNPACKED_BYTES, "characters")
        if self.row > self.rows or self.column > self.columns:
            self.rows, self.columns = max(self.rows, self.row), max(self.columns, self.column)
            limits.check_extent(self.name, self.rows, self.columns, self.earlier_cells)

    def note(self, text: str) -> None:
        self.notes[self.sheet][self.row, self.column] = text


class _Xlsx(_Survey):
    def read(self) -> Notes:
        self.lengths: list[int] = []
        if "xl/sharedstrings.xml" in self.parts:
            self.parse("xl/sharedstrings.xml", lambda *_: None, self.end_string)
        self.percent_styles = self.find_percent_styles() if "xl/styles.xml" in self.parts else set()
        relations = self.elements("xl/_rels/workbook.xml.rels")
        targets = {x["Id"]: x["Target"] for tag, x in relations if tag == "Relationship"}
        self.cell: _Attributes = {}
        self.filled = self.formula = False
        for tag, sheet in self.elements("xl/workbook.xml"):
            if tag == "sheet":
                self.begin(sheet["name"])
                target = targets[next(sheet[key] for key in sheet if key.endswith(":id"))]
                part = target if target.startswith("xl/") else posixpath.join("xl", target)
                self.parse(part.lstrip("/"), self.start, self.end)
        return self.notes

    def elements(self, part: str) -> list[tuple[str, _Attributes]]:
        found: list[tuple[str, _Attributes]] = []

        def keep(tag: str, attributes: _Attributes) -> None:
            found.append((_local(tag), attributes))
            limits.check(self.name, len(found), 1_000_000, "styles and names")

        self.parse(part, keep)
        return found

    def find_percent_styles(self) -> set[str]:
        formats = {"9", "10"}
        styles: list[str] = []
        for tag, attributes in self.elements("xl/styles.xml"):
            if tag == "numFmt" and "%" in re.sub(r'"[^"]*"|\\.', "", attributes["formatCode"]):
                formats.add(attributes["numFmtId"])
            elif tag == "cellXfs":
                styles = []
            elif tag == "xf":
                styles.append(attributes.get("numFmtId", ""))
        return {str(index) for index, style in enumerate(styles) if style in formats}

    def end_string(self, tag: str) -> None:
        if _local(tag) == "si":
            self.lengths.append(len(self.text))
            self.text = ""

    def start(self, tag: str, attributes: _Attributes) -> None:
        tag = _local(tag)
        self.text = ""
        if tag == "c":
            self.cell, self.filled, self.formula = attributes, False, False
            if reference := attributes.get("r"):
                letters = reference.rstrip("0123456789")
                self.row, self.column = int(reference[len(letters) :]), _column_number(letters)
            else:
                self.column += 1
        elif tag == "row":
            self.row, self.column = _count(attributes.get("r") or str(self.row + 1)), 0
        elif tag == "f":
            self.formula = True

    def end(self, tag: str) -> None:
        tag = _local(tag)
        if tag == "v" or tag == "is":
            kind = self.cell.get("t")
            self.fill(self.lengths[int(self.text)] if kind == "s" and self.text else 0)
            self.filled = bool(self.text) or kind in ("str", "inlineStr")
            if kind == "e":
                self.note(self.text or "#VALUE!")
            elif self.percent_styles and self.cell.get("s") in self.percent_styles:
                self.note(PERCENT)
        elif tag == "c" and self.formula and not self.filled:
            self.fill(0)
            self.note(UNCOMPUTED)


class _Ods(_Survey):
    def read(self) -> Notes:
        self.cell: _Attributes = {}
        self.repeats = 1
        self.parse("content.xml", self.start, self.end)
        return self.notes

    def start(self, tag: str, attributes: _Attributes) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            self.cell, self.text = attributes, ""
        elif tag == "table:table-row":
            self.repeats = _count(attributes.get("table:number-rows-repeated", "1"))
            self.row, self.column, self.text = self.row + self.repeats, 0, ""
        elif tag == "table:table":
            self.begin(attributes.get("table:name", ""))
        elif tag == "text:s":
            self.add_text(" " * min(_count(attributes.get("text:c", "1")), 2_000_000))

    def end(self, tag: str) -> None:
        if tag not in ("table:table-cell", "table:covered-table-cell"):
            return
        cell = self.cell
        repeats = _count(cell.get("table:number-columns-repeated", "1"))
        self.column += repeats
        valued = any(key.startswith("office:") for key in cell)
        if not valued and "table:formula" not in cell:
            return
        self.fill((len(self.text) + sum(map(len, cell.values()))) * repeats * self.repeats)
        if cell.get("calcext:value-type") == "error":
            note = self.text.strip() if self.text.strip().startswith("#") else "#VALUE!"
        elif cell.get("office:value-type") == "percentage":
            note = PERCENT
        elif not valued:
            note = UNCOMPUTED
        else:
            return
        noted = len(self.notes[self.sheet]) + self.repeats * repeats
        limits.check(self.name, noted, limits.MAX_ROWS, "errors and percentages")
        for up in range(self.repeats):
            for left in range(repeats):
                self.notes[self.sheet][self.row - up, self.column - left] = note
