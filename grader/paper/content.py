"""What statements and solutions share, as the templates take it."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.paper.formulas import chain, paragraph
from grader.paper.typesetting import drawn, print_points
from grader.sheet.content import Heading, Picture, Table
from grader.sheet.maths import Paragraph
from grader.sheet.statement import Stated
from grader.units.printing import Language

Data = dict[str, Any]
_NUMBER = re.compile(r"−?[\d\u202f]+([.,]\d+|)")


class Case(NamedTuple):
    examiner: Examiner
    variant: Variant
    code: str = ""
    id: str = ""


def given_data(given: Stated) -> Data:
    return {
        "label": given.label,
        "symbol": given.symbol and chain(given.symbol),
        "value": given.value,
        "details": [chain(x) for x in given.details],
    }


def heading_data(head: Heading, language: Language) -> Data:
    points = print_points(head.points, language)
    return {"letter": head.letter, "text": paragraphs_data(head.text), "points": points}


def paragraphs_data(paragraphs: Sequence[Paragraph]) -> list[Any]:
    return [paragraph(x) for x in paragraphs]


def table_data(table: Table) -> Data:
    columns = list(zip(*table.rows, strict=True))
    return {
        "caption": paragraph(table.caption),
        "heads": paragraphs_data(table.heads),
        "rows": list(zip(*map(_aligned, columns), strict=True)),
        "has_words": [any(map(str.isalpha, "".join(column))) for column in columns],
    }


def _aligned(column: Sequence[str]) -> Sequence[str]:
    """Plain numbers are padded with spaces as wide as a digit, so that their marks line up."""
    numbers = [found for cell in column if (found := _NUMBER.fullmatch(cell))]
    most = max((len(x[1]) for x in numbers), default=0)
    if len(numbers) < len(column) or not most:
        return column
    # The joiner at the end keeps Typst from trimming the spaces.
    return [
        x[0] + "\u2008" * (not x[1]) + "\u2007" * (most - max(len(x[1]), 1)) + "\u2060"
        for x in numbers
    ]


def picture_data(picture: Picture) -> Data:
    return drawn(picture.draw()) | {"caption": paragraph(picture.caption)}
