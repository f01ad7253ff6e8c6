"""Finding an exam's row by its name, and locking it."""

from typing import Any, Literal

from sqlalchemy import Row, select

from grader.calc.task import refuse_unknown
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import InputError

Lock = Literal["", "share", "all"]
"""Inside `store.writing()`, `share` keeps the exam as it is, and `all` keeps writers out."""


def exam_names(store: Store) -> list[str]:
    with store.reading() as db:
        return list(db.scalars(select(schema.exams.c.name).order_by(schema.exams.c.id)))


def find_exam_row(store: Store, name: str, lock: Lock = "") -> Row[Any] | None:
    query = select(schema.exams).where(schema.exams.c.name == name)
    with store.reading() as db:
        return db.execute(query.with_for_update(read=lock == "share") if lock else query).first()


def exam_row(store: Store, name: str, lock: Lock = "") -> Row[Any]:
    if row := find_exam_row(store, name, lock):
        return row
    if names := exam_names(store):
        refuse_unknown("exam", [name], names, f"The database {store.name}")
    raise InputError(f"The database {store.name} has no exam yet. Run `grader issue` first.")
