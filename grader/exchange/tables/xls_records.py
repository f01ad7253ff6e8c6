"""Writing into cells of an xls workbook, record by record, as Microsoft's [MS-XLS] defines them.

The libraries that write xls build a new workbook, which loses its formulas and much formatting.
"""

import io
import struct
from collections.abc import Iterator, Mapping
from typing import NamedTuple

Values = Mapping[tuple[int, int], str | float]
"""By row, from 1, and column, from 0."""

_BOF, _EOF, _SHEET = 0x809, 0x0A, 0x85
_NUMBER, _LABEL, _BLANK, _BLANKS = 0x203, 0x204, 0x201, 0xBE
_CELLS = {_NUMBER, _LABEL, _BLANK, _BLANKS, 0x06, 0xBD, 0xD6, 0xFD, 0x205, 0x27E}
_OF_A_FORMULA = {0x207, 0x221, 0x4BC}
_INDEXES = {0x20B, 0xD7}  # of positions in the file, which a reader does without
_DEFAULT_STYLE = 15


class _Record(NamedTuple):
    kind: int
    data: bytes

    def __bytes__(self) -> bytes:
        return struct.pack("<HH", self.kind, len(self.data)) + self.data

    @property
    def at(self) -> tuple[int, int]:
        row, column = struct.unpack_from("<HH", self.data)
        return row + 1, column


def fill_xls(content: bytes, values: Mapping[str, Values]) -> bytes:
    """`values` go by the sheet's name. Of the container, only the workbook itself is kept."""
    from olefile import OleFileIO
    from xlwt.CompoundDoc import XlsDoc

    with OleFileIO(io.BytesIO(content)) as container:
        stream = container.openstream("Workbook").read()
    try:
        output = io.BytesIO()
        XlsDoc().save(output, _workbook(stream, values))
    except struct.error as error:
        raise ValueError(error) from None
    return output.getvalue()


def _workbook(stream: bytes, values: Mapping[str, Values]) -> bytes:
    """The first part says where each sheet starts."""
    first = list(_records(stream, 0))
    sheets = bytearray()
    size = sum(4 + len(x.data) for x in first)
    for index, (kind, data) in enumerate(first):
        if kind == _SHEET:
            name = data[8:].decode("utf-16-le" if data[7] & 1 else "latin-1")
            first[index] = _Record(kind, struct.pack("<I", size + len(sheets)) + data[4:])
            records = [*_records(stream, struct.unpack_from("<I", data)[0])]
            sheets += b"".join(map(bytes, _filled(records, values.get(name, {}))))
    return b"".join(map(bytes, first)) + sheets


def _records(stream: bytes, at: int) -> Iterator[_Record]:
    """Of one part, with any chart inside it."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, at)
        yield _Record(kind, stream[at + 4 : (at := at + 4 + size)])
        depth += (kind == _BOF) - (kind == _EOF)
        if not depth:
            return


def _filled(records: list[_Record], values: Values) -> Iterator[_Record]:
    """Cells stand in the order of rows and columns, and each row to be filled has some."""
    waiting = sorted(values, reverse=True)
    row = 0
    for record in (x for y in records if y.kind not in _INDEXES for x in _one_by_one(y)):
        is_cell = record.kind in _CELLS
        here = record.at if is_cell else (row + 1, 0)
        while waiting and waiting[-1] < here and record.kind not in _OF_A_FORMULA:
            at = waiting.pop()
            yield _cell(at, _DEFAULT_STYLE, values[at])
        if is_cell and waiting and waiting[-1] == here:
            style = struct.unpack_from("<H", record.data, 4)[0]
            record = _cell(waiting.pop(), style, values[here])
        row = here[0] if is_cell else row
        yield record


def _one_by_one(record: _Record) -> list[_Record]:
    if record.kind != _BLANKS:
        return [record]
    row, first, *styles, _ = struct.unpack(f"<{len(record.data) // 2}H", record.data)
    return [_Record(_BLANK, struct.pack("<3H", row, n, x)) for n, x in enumerate(styles, first)]


def _cell(at: tuple[int, int], style: int, value: str | float) -> _Record:
    head = struct.pack("<3H", at[0] - 1, at[1], style)
    if isinstance(value, str):
        text = value.encode("utf-16-le")
        return _Record(_LABEL, head + struct.pack("<HB", len(text) // 2, 1) + text)
    return _Record(_NUMBER, head + struct.pack("<d", value))
