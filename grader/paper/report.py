"""A report of headings, notes, tables and plots."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from grader.paper.typesetting import drawn, one_line, typeset
from grader.sketch import Drawing
from grader.units.printing import Language


class Title(NamedTuple):
    text: str
    is_minor: bool = False


class Listing(NamedTuple):
    """`columns` has a letter for each: `l`eft or `r`ight and as narrow as can be, or `w`ords or
    `n`umbers, which share the room that is left."""

    columns: str
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]


Block = Title | Listing | Drawing | str


def report_pdf(title: str, subtitle: str, language: Language, blocks: Sequence[Block]) -> bytes:
    data = {"title": one_line(title), "subtitle": subtitle, "blocks": list(map(_block, blocks))}
    return typeset("report", language, data)


def _block(block: Block) -> dict[str, Any]:
    if isinstance(block, Title):
        return {"kind": "title", **block._asdict()}
    if isinstance(block, Listing):
        cells = [one_line(cell, 400) for row in block.rows for cell in row]
        return {"kind": "listing", "columns": block.columns, "heads": block.heads, "cells": cells}
    if isinstance(block, Drawing):
        return {"kind": "drawing", **drawn(block)}
    return {"kind": "note", "text": block}
