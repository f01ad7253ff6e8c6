"""Handing in drafts for the students: when their time is up, or when the lecturer says so."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select

from grader.course.online.assignments import Assignment, load_assignment, use_attempt
from grader.course.online.schema import drafts, receipts
from grader.course.setting.exams import Exam, load_exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.schema import exams, students

BY_DEADLINE = "deadline"


class Collected(NamedTuple):
    """The students with a draft that they have not handed in, by what became of it."""

    taken: list[str]
    still_writing: list[str]
    handed_in_before: list[str]
    """Where the last attempt counts, their draft would replace what they chose to hand in."""


def collect_drafts(store: Store, exam_name: str, *, who: str) -> Collected:
    """Take over every draft whose time is up, or that has no deadline."""
    found, at = Collected([], [], []), now()
    for student in _with_a_newer_draft(store, load_exam(store, exam_name)):
        with store.writing():
            assignment = load_assignment(store, exam_name, student, lock=True)
            terms = assignment.exam.definition
            if not assignment.unsent:
                continue
            if assignment.deadline and not assignment.obstacle(at):
                found.still_writing.append(student)
            elif assignment.used and terms.counts == "last" and not terms.collect_drafts:
                found.handed_in_before.append(student)
            else:
                _take(store, assignment, who)
                found.taken.append(student)
    return found


def collect_if_due(store: Store, exam_name: str, student: str) -> None:
    """Any number of workers may try this at once."""
    if _is_due(load_assignment(store, exam_name, student), now()):
        with store.writing():
            if _is_due(assignment := load_assignment(store, exam_name, student, lock=True), now()):
                _take(store, assignment, BY_DEADLINE)


def collect_due(store: Store, exam_name: str) -> None:
    exam = load_exam(store, exam_name)
    if exam.definition.collect_drafts:
        for student in _with_a_newer_draft(store, exam):
            collect_if_due(store, exam_name, student)


def exams_to_collect(store: Store) -> list[str]:
    """Those that collect drafts and are past their deadline."""
    with store.reading() as db:
        rows = db.execute(select(exams.c.name, exams.c.definition)).all()
    return [
        name
        for name, terms in rows
        if terms.get("collect_drafts") and terms.get("deadline")
        if datetime.fromisoformat(terms["deadline"]) < now()
    ]


def _is_due(assignment: Assignment, at: datetime) -> bool:
    """A release ends everybody's time."""
    is_over = assignment.obstacle(at) in ("deadline", "released")
    return assignment.exam.definition.collect_drafts and is_over and assignment.unsent


def _take(store: Store, assignment: Assignment, who: str) -> None:
    assert assignment.draft is not None
    use_attempt(store, assignment, assignment.draft.answers, assignment.draft.at, collected_by=who)


def _with_a_newer_draft(store: Store, exam: Exam) -> list[str]:
    later = select(receipts).where(
        receipts.c.student_id == students.c.id, receipts.c.at >= drafts.c.at
    )
    query = select(students.c.student).join(drafts).where(students.c.exam_id == exam.id)
    with store.reading() as db:
        return list(db.scalars(query.where(~later.exists()).order_by(students.c.id)))
