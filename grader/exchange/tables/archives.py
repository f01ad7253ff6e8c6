"""Changing a few bytes inside a zipped workbook, and nothing else."""

import io
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from zipfile import ZipFile


class Edit(NamedTuple):
    start: int
    end: int
    new: bytes = b""


def spliced(content: bytes, edits: Sequence[Edit]) -> bytes:
    """The edits are in order, and do not overlap."""
    pieces, done = [], 0
    for start, end, new in edits:
        pieces += [content[done:start], new]
        done = end
    return b"".join([*pieces, content[done:]])


def edited(content: bytes, edits: Mapping[str, Sequence[Edit]]) -> bytes:
    """An archive with edits to the parts named."""
    output = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as old, ZipFile(output, "w") as new:
        for part in old.infolist():
            new.writestr(part, spliced(old.read(part), edits.get(part.filename, ())))
    return output.getvalue()
