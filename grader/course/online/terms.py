"""What the lecturer sets for an assignment: its deadline, its attempts and its release."""

from datetime import datetime
from typing import Any, NamedTuple

from pydantic import ValidationError
from sqlalchemy import delete, func, select, update

from grader.course.online.schema import drafts, extensions, links, put, receipts, releases
from grader.course.progress import some
from grader.course.setting.exam_file import Definition
from grader.course.setting.exams import Exam, find_student, load_exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.schema import exams, students
from grader.errors import InputError, Message


class Turnout(NamedTuple):
    links: int
    handed_in: int
    only_drafts: list[str]
    """The students who saved a draft and handed in nothing."""


def set_terms(store: Store, exam_name: str, **terms: Any) -> None:
    """Change any of `deadline`, `attempts`, `collect_drafts` and `disputes_until`."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        try:
            changed = Definition.model_validate(exam.definition.model_dump() | terms)
        except ValidationError:
            en = "Attempts are a whole number from 1 to 1000, and a deadline has a time zone."
            de = "Versuche sind eine ganze Zahl von 1 bis 1000, und eine Frist hat eine Zeitzone."
            raise InputError(Message(en, de)) from None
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


def release_warning(store: Store, exam: Exam) -> Message | None:
    """Whose time a release would cut short, and who would see solutions while others work."""
    theirs = receipts.c.student_id == students.c.id, receipts.c.collected_by == ""
    used = select(func.count()).where(*theirs).scalar_subquery()
    query = select(students.c.student, extensions.c.deadline).outerjoin(extensions)
    query = query.where(students.c.exam_id == exam.id, used < exam.definition.attempts)
    with store.reading() as db:
        rows = [] if is_released(store, exam) else db.execute(query.order_by(students.c.id)).all()
    at = now()
    ends = {x: max(filter(None, (exam.definition.deadline, own, at))) for x, own in rows}
    if not (working := [student for student, end in ends.items() if end > at]):
        return None
    return Message(
        "A deadline or an extension runs until {end:%Y-%m-%d %H:%M %Z}, and these students may "
        "still hand in: {who}. A release ends their time, and shows everyone the solutions.",
        "Eine Frist oder Verlängerung läuft bis {end:%d.%m.%Y %H:%M %Z}, und diese Personen dürfen "
        "noch abgeben: {who}. Die Freigabe beendet ihre Zeit und zeigt allen die Lösungen.",
        end=max(ends.values()).astimezone(),
        who=some(working),
    )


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
