"""The sheets that were printed: whose they are, and where their boxes stand."""

from __future__ import annotations

import hmac
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, insert, select

from grader.course.setting.exams import Enrolled, Exam, load_exam
from grader.course.setting.schema import sheets
from grader.course.setting.variants import Draw, Stored, Variants
from grader.course.store.database import Store
from grader.course.store.schema import students
from grader.files import replacing
from grader.marking.open.entries import part_of
from grader.paper.layout import Layout, Page

Kind = Literal["own", "spare", "group", "extra"]
"""A group's sheet and the extra sheet are copied, so their codes tell of no student."""
_KEPT_AT_ONCE = 100


class Printing(NamedTuple):
    """A sheet, apart from its layout."""

    kind: Kind
    student_id: int | None = None
    label: str = ""
    variants: Mapping[str, str] = {}

    def key(self, exam: Exam) -> str:
        return hmac.new(bytes.fromhex(exam.secret), json.dumps(self).encode(), "sha256").hexdigest()


class PrintedSheet(NamedTuple):
    id: int
    code: str
    kind: Kind
    student_id: int | None
    label: str
    variants: dict[str, str]
    pages: tuple[Page, ...]


def printed_sheets(
    db: Connection, exam: Exam, *where: ColumnElement[bool]
) -> Iterator[PrintedSheet]:
    """The oldest first."""
    query = select(*(sheets.c[x] for x in PrintedSheet._fields)).order_by(sheets.c.id)
    for *row, pages in db.execute(query.where(sheets.c.exam_id == exam.id, *where)):
        yield PrintedSheet._make((*row, tuple(map(Page.of, pages))))


class Layouts:
    """Keeps the layouts of sheets as they are set, a batch at a time."""

    def __init__(self, store: Store, exam: Exam) -> None:
        self._store, self._exam = store, exam
        self._rows: dict[str, dict[str, Any]] = {}

    def add(self, printing: Printing, layout: Layout) -> None:
        row = {"code": layout.code, "pages": [page.plain() for page in layout.pages]}
        self._rows[layout.code] = {**printing._asdict(), **row, "exam_id": self._exam.id}
        if len(self._rows) >= _KEPT_AT_ONCE:
            self.save()

    def save(self) -> None:
        rows, self._rows = self._rows, {}
        if not rows:
            return
        with self._store.writing() as db:
            load_exam(self._store, self._exam.name, lock="all")
            own = sheets.c.exam_id == self._exam.id
            known = set(db.scalars(select(sheets.c.code).where(own, sheets.c.code.in_(rows))))
            if new := [row for code, row in rows.items() if code not in known]:
                db.execute(insert(sheets), new)


def spare_variants(store: Store, exam: Exam, count: int) -> list[dict[str, Stored]]:
    """The variants of the first spare sheets, drawn if they are new."""
    with store.writing() as db:
        load_exam(store, exam.name, lock="all")
        variants = Variants(db, exam)
        query = select(sheets.c.label, sheets.c.variants).order_by(sheets.c.id)
        earlier = dict(
            db.execute(query.where(sheets.c.exam_id == exam.id, sheets.c.kind == "spare")).all()
        )
        draw, spares = Draw(exam, list(variants.by_id.values())), []
        for number in range(1, count + 1):
            codes = earlier.get(str(number), {})
            spares.append(
                {
                    task: variants.by_code.get(codes.get(task))
                    or draw.variant(task, f"spare {number}")
                    for task in exam.examiners
                }
            )
        draw.save(db, exam.id, [])
        return spares


def write_boxes(store: Store, exam: Exam, enrolled: list[Enrolled], path: Path) -> None:
    """Where the boxes stand on each student's latest sheet, for other programs to read."""
    with store.reading() as db, replacing(path) as scratch:
        query = select(sheets.c.student_id, sheets.c.id).join(students).order_by(sheets.c.id)
        latest = dict(db.execute(query.where(students.c.exam_id == exam.id)).all())
        with scratch.open("w", encoding="utf-8") as file:
            joint = ""
            file.write('{"version": 1, "boxes": [')
            for student in (x for x in enrolled if x.id in latest):
                (sheet,) = printed_sheets(db, exam, sheets.c.id == latest[student.id])
                file.write(joint + json.dumps(list(_boxes(student.student, sheet)))[1:-1])
                joint = ",\n"
            file.write("]}\n")


def _boxes(student: str, sheet: PrintedSheet) -> Iterator[dict[str, Any]]:
    for number, page in enumerate(sheet.pages, 1):
        for (kind, task, step, option), area in page.boxes:
            if task:
                box = {"student": student, "task": task, "step": step, "kind": kind, "page": number}
                box |= area._asdict()
                if kind == "working":
                    box["part"] = part_of(step) or ""
                yield box | {"option": option.rstrip(",")} if option else box
