"""The scanned pages of an exam as the store holds them, and what is amiss with them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, delete, insert, select

from grader.course.grading.graded import Problem
from grader.course.scanning import reasons
from grader.course.scanning.schema import readings, scans
from grader.course.setting.exams import Exam
from grader.course.setting.schema import sheets
from grader.course.setting.sheets import PrintedSheet, printed_sheets
from grader.course.store.schema import problems, students
from grader.errors import Message
from grader.scan.findings import Seen

State = Literal["placed", "listed", "dismissed"]
SOURCE = "scans"
"""What stands for the file in the problems with pages."""


class Scan(NamedTuple):
    """`page` counts in the sheet, `number` in the file. `reason` is a key of `reasons.PAGES`."""

    id: int
    student_id: int | None
    sheet_id: int | None
    page: int
    coded: bool
    state: State
    reason: str
    file: str
    checksum: str
    number: int
    aligned: bool
    seen: tuple[Seen, ...]

    @property
    def origin(self) -> Message:
        return Message("{file}, page {n}", "{file}, Seite {n}", file=self.file, n=self.number)


class Script(NamedTuple):
    """A student's placed pages: those of their sheet by number, and extra sheets."""

    sheet: PrintedSheet | None
    pages: dict[int, Scan]
    extras: list[Scan]

    @property
    def missing(self) -> list[int]:
        count = len(self.sheet.pages) if self.sheet else 0
        return [number for number in range(1, count + 1) if number not in self.pages]


def scans_of(db: Connection, exam: Exam, *where: ColumnElement[bool]) -> list[Scan]:
    """In the order in which they were taken in."""
    query = select(*(scans.c[x] for x in Scan._fields)).order_by(scans.c.id)
    rows = db.execute(query.where(scans.c.exam_id == exam.id, *where))
    return [Scan._make((*row, tuple(Seen(*x) for x in seen))) for *row, seen in rows]


def sheet_of(db: Connection, exam: Exam, sheet_id: int) -> PrintedSheet:
    (sheet,) = printed_sheets(db, exam, sheets.c.id == sheet_id)
    return sheet


def script_of(db: Connection, exam: Exam, student_id: int) -> Script:
    placed = scans_of(db, exam, scans.c.student_id == student_id, scans.c.state == "placed")
    pages = {x.page: x for x in placed if x.page}
    sheet_id = next((x.sheet_id for x in pages.values()), None)
    sheet = None if sheet_id is None else sheet_of(db, exam, sheet_id)
    return Script(sheet, pages, [x for x in placed if not x.page])


def report_pages(db: Connection, exam: Exam, student_id: int | None) -> None:
    """Renew the problems with a student's pages or, with None, with those of nobody."""
    own = (problems.c.exam_id == exam.id, problems.c.student_id == student_id)
    db.execute(delete(problems).where(*own, problems.c.file == SOURCE))
    student = db.scalar(select(students.c.student).where(students.c.id == student_id)) or ""
    listed = scans_of(db, exam, scans.c.student_id == student_id, scans.c.state == "listed")
    found = [
        Problem(SOURCE, x.origin, student, "", reasons.PAGES[x.reason], x.reason in _HARMLESS)
        for x in listed
    ]
    if student_id is not None:
        found += _gaps(db, script_of(db, exam, student_id), student_id, student)
    if rows := [{**x._asdict(), "exam_id": exam.id, "student_id": student_id} for x in found]:
        db.execute(insert(problems), rows)


_HARMLESS = ("doubled", "empty")


def _gaps(db: Connection, script: Script, student_id: int, student: str) -> Iterator[Problem]:
    for number in script.missing:
        row = Message("page {n}", "Seite {n}", n=number)
        en, de = "Page {n} of {all} is missing.", "Seite {n} von {all} fehlt."
        reason = Message(en, de, n=number, all=len(script.pages) + len(script.missing))
        yield Problem(SOURCE, row, student, "", reason)
    query = select(readings.c.state).where(readings.c.student_id == student_id).distinct()
    if db.scalars(query).all() == ["blank"]:
        reason = Message(
            "Every box is empty. If the student was absent, take the pages off on the desk.",
            "Alle Kästchen sind leer. Fehlte die Person, so heben Sie die Zuordnung auf.",
        )
        yield Problem(SOURCE, "", student, "", reason, True)
