"""What the lecturer sets for an assignment: its deadline, its attempts and its release."""

from datetime import datetime
from typing import Any, NamedTuple

from pydantic import ValidationError
from sqlalchemy import delete, func, select, update

from grader.course.online.schema import drafts, extensions, links, put, receipts, releases
from grader.course.setting.exam_file import Definition
from grader.course.setting.exams import Exam, find_student, load_exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.schema import exams, students
from grader.errors import InputError


class Turnout(NamedTuple):
    links: int
    handed_in: int
    only_drafts: list[str]
    """The students who saved a draft and handed in nothing."""


def set_terms(store: Store, exam_name: str, **terms: Any) -> None:
    """Change the exam's `deadline`, its `attempts`, or both."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        try:
            changed = Definition.model_validate(exam.definition.model_dump() | terms)
        except ValidationError as error:
            faults = (f"{x['loc'][0]}: {x['msg']}." for x in error.errors())
            raise InputError(" ".join(faults).replace("Value error, ", "")) from None
        definition = changed.model_dump(mode="json")
        db.execute(update(exams).filter_by(id=exam.id).values(definition=definition))


def extend(store: Store, exam_name: str, student: str, deadline: datetime | None) -> None:
    """Give one student a later deadline or, with None, the exam's again."""
    with store.writing() as db:
        own = {"student_id": find_student(db, load_exam(store, exam_name), student, lock=True).id}
        if deadline is None:
            db.execute(delete(extensions).filter_by(**own))
        else:
            put(db, extensions, {**own, "deadline": deadline})


def set_released(store: Store, exam_name: str, released: bool, *, who: str) -> None:
    """While it is released, students see their marks and solutions, and hand in nothing more."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        if released:
            put(db, releases, {"exam_id": exam.id, "who": who, "at": now()})
        else:
            db.execute(delete(releases).filter_by(exam_id=exam.id))


def is_released(store: Store, exam: Exam) -> bool:
    with store.reading() as db:
        return db.execute(select(releases).filter_by(exam_id=exam.id)).first() is not None


def turnout(store: Store, exam: Exam) -> Turnout:
    own = students.c.exam_id == exam.id
    has_receipt = students.c.id.in_(select(receipts.c.student_id))
    counted = select(func.count()).select_from(students).where(own)
    drafting = select(students.c.student).join(drafts).where(own, ~has_receipt)
    with store.reading() as db:
        return Turnout(
            db.execute(counted.join(links)).scalar_one(),
            db.execute(counted.where(has_receipt)).scalar_one(),
            list(db.scalars(drafting.order_by(students.c.id))),
        )
