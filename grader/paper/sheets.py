"""Sheets, worked solutions and previews as PDF."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.marking.rubric import Form
from grader.marking.weighting import full_marks
from grader.paper.content import Case
from grader.paper.finishing import Document
from grader.paper.jobs import Cover, Shape, Sheet
from grader.paper.layout import Layout, Place
from grader.paper.solutions import solution_data
from grader.paper.stamping import stamped
from grader.paper.statements import COMMON_PLACES, Statements
from grader.paper.typesetting import document, one_line, print_points, printed_name, word
from grader.units.printing import Language


class Printed(NamedTuple):
    pdf: bytes
    layout: Layout


def print_sheet(cover: Cover, sheet: Sheet, examiners: Mapping[str, Examiner]) -> Printed:
    """The sheet with its cover. Its number of pages is even, for printing on both sides."""
    set_up, places = _typeset(cover, sheet, _cases(sheet, examiners), statements=True)
    return Printed(*stamped(set_up, places, sheet.key, cover.language))


def sheet_pdf(cover: Cover, sheet: Sheet, examiners: Mapping[str, Examiner]) -> bytes:
    """The PDF of `print_sheet`."""
    return print_sheet(cover, sheet, examiners).pdf


def solution_pdf(cover: Cover, sheet: Sheet, examiners: Mapping[str, Examiner]) -> bytes:
    """The worked solutions to a sheet."""
    set_up, _ = _typeset(cover, sheet, _cases(sheet, examiners), solutions=True)
    return set_up.pdf(word("page", cover.language))


def preview(examiner: Examiner, variant: Variant, language: Language) -> bytes:
    """One variant as it would stand on a sheet, followed by its worked solution."""
    cover, cases = Cover(examiner.task.id, language), [Case(examiner, variant)]
    return stamped(
        *_typeset(cover, Sheet(()), cases, statements=True, solutions=True), "", language
    )[0]


def print_extra_sheet(cover: Cover, key: str) -> Printed:
    """A squared leaf that anyone may take. The student writes on it whose it is."""
    set_up = document("extra", cover.language, {"title": one_line(cover.title)})
    return Printed(*stamped(set_up, COMMON_PLACES, key, cover.language))


def _cases(sheet: Sheet, examiners: Mapping[str, Examiner]) -> list[Case]:
    asking = (
        _asking(examiners[x.task], x.asked and tuple(x.asked), x.form, x.shape) for x in sheet.tasks
    )
    return [
        Case(examiner, examiner.task.case(x.givens), x.code, x.id or x.task)
        for examiner, x in zip(asking, sheet.tasks, strict=True)
    ]


@lru_cache(maxsize=64)
def _asking(
    examiner: Examiner, asked: tuple[str, ...] | None, form: Form | None, shape: Shape | None
) -> Examiner:
    examiner = shape.of(examiner) if shape else examiner
    examiner = examiner if asked is None else examiner.asking(asked)
    return examiner.in_form(form or examiner.form)


def _typeset(
    cover: Cover,
    sheet: Sheet,
    cases: Sequence[Case],
    *,
    statements: bool = False,
    solutions: bool = False,
) -> tuple[Document, list[Place]]:
    language, stated = cover.language, Statements(cover.language)
    total = full_marks(case.examiner for case in cases)
    data = {
        "title": one_line(cover.title),
        "date": one_line(cover.date),
        "duration": one_line(cover.duration),
        "annex": one_line(cover.annex),
        "instructions": [x.strip() for x in cover.instructions.splitlines() if x.strip()],
        "student": one_line(sheet.student),
        "name": printed_name(sheet.name),
        "group": one_line(sheet.group),
        "spare": sheet.spare,
        "coded": bool(sheet.key),
        "points": print_points(total, language),
        "statements": [stated.data(case) for case in cases if statements],
        "solutions": [solution_data(case, language) for case in cases if solutions],
    }
    return document("exam", language, data), stated.places
