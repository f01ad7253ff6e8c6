"""A pass over the XML of a workbook before calamine gets it.

Calamine lays out a sheet as a full rectangle, so a tiny file can take all memory. It also
returns errors and uncomputed formulas as empty cells, and 85 % as 0.85. Cells that only look
empty are taken out where they would stretch that rectangle.
"""

import posixpath
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import lru_cache
from xml.parsers import expat
from zipfile import ZipFile

from grader.exchange import limits
from grader.exchange.tables.archives import Edit
from grader.exchange.tables.cells import SPACES, UNCOMPUTED

PERCENT, SPACED = "%", " "
Notes = dict[str, dict[tuple[int, int], str]]
"""By sheet, row and column from 1: an error's text, UNCOMPUTED, PERCENT or SPACED."""
Edits = dict[str, list[Edit]]
_ROOM = 100_000  # cells that a sheet may be stretched by

_Attributes = dict[str, str]
_Start = Callable[[str, _Attributes], None]


def survey(archive: ZipFile, name: str) -> tuple[Notes, Edits] | None:
    """Refuses what is over a limit. None if the archive is neither xlsx nor ods."""
    unpacked = sum(part.file_size for part in archive.infolist())
    limits.check(name, unpacked, limits.MAX_UNPACKED_BYTES, "bytes once unpacked")
    parts = _parts(archive)
    if len(parts) < len(archive.namelist()) or "xl/workbook.bin" in parts:
        return None
    if ("xl/workbook.xml" in parts) == ("content.xml" in parts):
        return None
    reader = (_Ods if "content.xml" in parts else _Xlsx)(archive, parts, name)
    return reader.read(), reader.edits if reader.stretched else {}


def sheet_parts(archive: ZipFile, name: str) -> dict[str, str]:
    """Where an xlsx file keeps each sheet. Nothing for an ods file."""
    parts = _parts(archive)
    sheets = _Xlsx(archive, parts, name).sheet_parts() if "xl/workbook.xml" in parts else []
    return {sheet: parts[part.lower()] for sheet, part in sheets}


def _parts(archive: ZipFile) -> dict[str, str]:
    return {part.lower().replace("\\", "/"): part for part in archive.namelist()}


@lru_cache(maxsize=256)
def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


@lru_cache(maxsize=limits.MAX_COLUMNS)
def column_number(letters: str) -> int:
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
        self.edits: Edits = defaultdict(list)
        self.stretched, self.opened = False, 0

    def parse(self, part: str, start: _Start, end: Callable[[str], None] | None = None) -> None:
        parser = self.parser = expat.ParserCreate()
        self.part = self.parts[part.lower()]
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = self.add_text if end else None
        with self.archive.open(self.part) as file:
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

    def blank(self, start_tag: str) -> None:
        """The cell that ends here only looks empty. All of it but its end tag can be replaced."""
        rows, columns = max(self.row, self.rows), max(self.column, self.columns)
        self.stretched |= rows * columns > self.rows * self.columns + _ROOM
        self.stretched |= columns > limits.MAX_COLUMNS
        edits = self.edits[self.part]
        edits.append(Edit(self.opened, self.parser.CurrentByteIndex, start_tag.encode()))

    def note(self, text: str) -> None:
        self.notes[self.sheet][self.row, self.column] = text


class _Xlsx(_Survey):
    def read(self) -> Notes:
        self.lengths: list[int] = []
        """Of the shared strings; 0 for one that looks empty."""
        if "xl/sharedstrings.xml" in self.parts:
            self.parse("xl/sharedstrings.xml", lambda *_: None, self.end_string)
        self.percent_styles = self.find_percent_styles() if "xl/styles.xml" in self.parts else set()
        self.cell: _Attributes = {}
        self.filled = self.formula = self.hollow = False
        self.inline = ""
        for sheet, part in self.sheet_parts():
            self.begin(sheet)
            self.parse(part, self.start, self.end)
        return self.notes

    def sheet_parts(self) -> Iterator[tuple[str, str]]:
        relations = self.elements("xl/_rels/workbook.xml.rels")
        targets = {x["Id"]: x["Target"] for tag, x in relations if tag == "Relationship"}
        for tag, sheet in self.elements("xl/workbook.xml"):
            if tag == "sheet":
                target = targets[next(sheet[key] for key in sheet if key.endswith(":id"))]
                part = target if target.startswith("xl/") else posixpath.join("xl", target)
                yield sheet["name"], part.lstrip("/")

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
            self.lengths.append(len(self.text) if self.text.strip(SPACES) else 0)
            self.text = ""

    def start(self, tag: str, attributes: _Attributes) -> None:
        tag = _local(tag)
        self.text = ""
        if tag == "c":
            self.cell, self.filled, self.formula = attributes, False, False
            self.hollow, self.inline, self.opened = False, "", self.parser.CurrentByteIndex
            if reference := attributes.get("r"):
                letters = reference.rstrip("0123456789")
                self.row, self.column = int(reference[len(letters) :]), column_number(letters)
            else:
                self.column += 1
        elif tag == "row":
            self.row, self.column = _count(attributes.get("r") or str(self.row + 1)), 0
        elif tag == "f":
            self.formula = True

    def end(self, tag: str) -> None:
        local = _local(tag)
        if local == "t":
            self.inline += self.text
        elif local == "v" or local == "is":
            kind, text = self.cell.get("t"), self.text if local == "v" else self.inline
            shared = self.lengths[int(text)] if kind == "s" and text else 0
            self.hollow = True
            self.filled = bool(text) or kind in ("str", "inlineStr")
            if not (shared if kind == "s" else kind == "e" or text.strip(SPACES)):
                return
            self.hollow = False
            self.fill(shared)
            if kind == "e":
                self.note(text or "#VALUE!")
            elif text[-1] == " " and local == "is":  # calamine trims it
                self.note(SPACED)
            elif self.percent_styles and self.cell.get("s") in self.percent_styles:
                self.note(PERCENT)
        elif local == "c" and self.formula and not self.filled:
            self.fill(0)
            self.note(UNCOMPUTED)
        elif local == "c" and self.hollow:
            self.blank(f'<{tag} r="{self.cell["r"]}">' if "r" in self.cell else f"<{tag}>")


class _Ods(_Survey):
    def read(self) -> Notes:
        self.cell: _Attributes = {}
        self.repeats = 1
        self.parse("content.xml", self.start, self.end)
        return self.notes

    def start(self, tag: str, attributes: _Attributes) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            self.cell, self.text, self.opened = attributes, "", self.parser.CurrentByteIndex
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
        is_text = cell.get("office:value-type") == "string" and "office:string-value" not in cell
        if is_text and self.text and not self.text.strip(SPACES):
            self.blank(f'<{tag} table:number-columns-repeated="{repeats}">')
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
