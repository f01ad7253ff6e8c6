"""Handing out and erasing what is stored about a student, or about a whole exam."""

from __future__ import annotations

from base64 import b64encode
from pathlib import Path
from typing import Any

from sqlalchemy import (
    ColumnElement,
    CompoundSelect,
    Row,
    RowMapping,
    Table,
    delete,
    or_,
    select,
    true,
    union,
)

from grader.course.store import schema
from grader.course.store.database import Store
from grader.course.store.exam_rows import exam_names, exam_row
from grader.course.store.sqlite_file import purge
from grader.errors import InputError, Message


def export_student(store: Store, student: str, exam_name: str | None = None) -> dict[str, Any]:
    """Every row about a student, by exam and table, in all exams or in one. No secret is in it."""
    exported = {}
    with store.reading() as db:
        for exam in _exams_with(store, student, exam_name):
            tables = {}
            for table, about in _about(exam, student).items():
                columns = (x for x in table.columns if not x.info.get("secret"))
                rows = db.execute(select(*columns).where(about).order_by(*table.primary_key))
                tables[table.name] = [_plain(row) for row in rows.mappings()]
            variants = schema.variants.c
            ids = {row["variant_id"] for row in (*tables["issued"], *tables["submissions"])}
            query = select(variants.id, variants.task, variants.code, variants.givens)
            rows = db.execute(query.where(variants.id.in_(ids)).order_by(variants.id))
            exported[exam.name] = tables | {"variants": [dict(row) for row in rows.mappings()]}
    return {"version": 1, "student": student, "exams": exported}


def erase_student(store: Store, student: str, exam_name: str | None = None) -> list[str]:
    """From all exams or from one; gives their names. Files written earlier are not touched."""
    with store.writing() as db:
        exams = _exams_with(store, student, exam_name, lock=True)
        for exam in exams:
            about = _about(exam, student)
            own = [*db.scalars(_variants_in_use(about))]
            db.execute(delete(schema.problems).where(about[schema.problems]))
            db.execute(delete(schema.students).where(about[schema.students]))
            variants = schema.variants.c
            unused = variants.id.not_in(_variants_in_use({})) & ~variants.pooled
            db.execute(delete(schema.variants).where(variants.id.in_(own), unused))
    _purge(store)
    return [exam.name for exam in exams]


def erase_exam(store: Store, exam_name: str) -> None:
    with store.writing() as db:
        exam = exam_row(store, exam_name, lock="all")
        db.execute(delete(schema.exams).where(schema.exams.c.id == exam.id))
    _purge(store)


def _plain(row: RowMapping) -> dict[str, Any]:
    """A scanned page's JPEG is given in Base64."""
    return {k: b64encode(x).decode() if isinstance(x, bytes) else x for k, x in row.items()}


def _purge(store: Store) -> None:
    if store.is_sqlite and not purge(Path(store.name)):
        en = (
            "The data is erased, but the database is busy or its disk is full, so traces stay in "
            "its files until the next erasure, or until all programs have closed it."
        )
        de = (
            "Die Daten sind gelöscht, aber die Datenbank ist beschäftigt oder ihr Laufwerk voll. "
            "Spuren bleiben in ihren Dateien bis zur nächsten Löschung oder bis alle Programme sie "
            "geschlossen haben."
        )
        raise InputError(Message(en, de))


def _exams_with(
    store: Store, student: str, exam_name: str | None, *, lock: bool = False
) -> list[Row[Any]]:
    names = [exam_name] if exam_name else exam_names(store)
    found = []
    with store.reading() as db:
        for name in names:
            exam = exam_row(store, name, lock="all" if lock else "")
            about = _about(exam, student)
            tables = (schema.students, schema.problems)
            if any(db.execute(table.select().where(about[table])).first() for table in tables):
                found.append(exam)
    if not found:
        en = "Nothing is stored about {student!r:.80}. Give the id as in the roster."
        de = "Zu {student!r:.80} ist nichts gespeichert. Nennen Sie die Kennung wie in der Liste."
        raise InputError(Message(en, de, student=student))
    return found


def _about(exam: Row[Any], student: str) -> dict[Table, ColumnElement[bool]]:
    """For each table that hangs on `students`, however far down, which rows are this student's."""
    students, problems = schema.students, schema.problems
    about: dict[Table, ColumnElement[bool]] = {}
    about[students] = (students.c.exam_id == exam.id) & (students.c.student == student)
    for table in schema.whole_metadata().sorted_tables:
        if links := [
            key.parent.in_(select(key.column).where(about[key.column.table]))
            for key in table.foreign_keys
            if key.column.table in about
        ]:
            about[table] = or_(*links)
    # A row of a file may name someone who is on no roster.
    about[problems] |= (problems.c.exam_id == exam.id) & (problems.c.student == student)
    return about


def _variants_in_use(about: dict[Table, ColumnElement[bool]]) -> CompoundSelect[Any]:
    tables = (schema.issued, schema.submissions)
    return union(*(select(x.c.variant_id).where(about.get(x, true())) for x in tables))
