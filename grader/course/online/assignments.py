"""One student's assignment: drafts, attempts within a limit and a deadline, and receipts."""

from __future__ import annotations

import hmac
import json
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import insert, select

from grader.course.grading.from_typing import submit
from grader.course.online.schema import drafts, extensions, put, receipts
from grader.course.online.terms import is_released
from grader.course.setting.exams import Enrolled, Exam, find_student, load_exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.errors import InputError

MAX_ANSWER = 5000
Answers = dict[str, dict[str, str]]
"""As typed, by task and step."""
Obstacle = Literal["released", "deadline", "attempts", "empty", "too_long"]


class NotAccepted(InputError):
    """Nothing was stored, and no attempt was used."""

    def __init__(self, obstacle: Obstacle) -> None:
        super().__init__(f"The answers were not accepted: {obstacle}.")
        self.obstacle = obstacle


class Receipt(NamedTuple):
    attempt: int
    code: str
    answers: Answers
    at: datetime


class Draft(NamedTuple):
    answers: Answers
    at: datetime


class Assignment(NamedTuple):
    exam: Exam
    student: Enrolled
    deadline: datetime | None
    extension: datetime | None
    released: bool
    draft: Draft | None
    receipts: list[Receipt]

    @property
    def handed_in(self) -> Answers:
        return self.receipts[-1].answers if self.receipts else {}

    @property
    def unsent(self) -> bool:
        """Whether the draft holds answers that have not been handed in."""
        answers = self.draft.answers if self.draft else {}
        return any(answers.values()) and answers != self.handed_in

    def obstacle(self, at: datetime) -> Obstacle | None:
        """Why nothing can be handed in at that time, if so."""
        if self.released:
            return "released"
        if len(self.receipts) >= self.exam.definition.attempts:
            return "attempts"
        return "deadline" if self.deadline and at > self.deadline else None


def load_assignment(
    store: Store, exam_name: str, student: str, *, lock: bool = False
) -> Assignment:
    """With `lock`, inside `store.writing()`, it stays as it is until the transaction ends."""
    with store.reading() as db:
        exam = load_exam(store, exam_name, lock="share" if lock else "")
        found = find_student(db, exam, student, lock=lock)
        own = {"student_id": found.id}
        extension = db.scalar(select(extensions.c.deadline).filter_by(**own))
        draft = db.execute(select(*drafts.c[Draft._fields]).filter_by(**own)).first()
        given = select(*receipts.c[Receipt._fields]).filter_by(**own).order_by(receipts.c.attempt)
        deadline = exam.definition.deadline
        return Assignment(
            exam,
            found,
            deadline and max(deadline, extension or deadline),
            extension,
            is_released(store, exam),
            Draft(*draft) if draft else None,
            [Receipt(*row) for row in db.execute(given)],
        )


def save_draft(store: Store, exam_name: str, student: str, answers: Answers, at: datetime) -> None:
    """A draft is never marked. `at` is when the answers reached the server."""
    with store.writing() as db:
        assignment = load_assignment(store, exam_name, student, lock=True)
        if obstacle := assignment.obstacle(at):
            raise NotAccepted(obstacle)
        if any(len(text) > MAX_ANSWER for steps in answers.values() for text in steps.values()):
            raise NotAccepted("too_long")
        put(db, drafts, {"student_id": assignment.student.id, "answers": answers, "at": at})


def hand_in(
    store: Store, exam_name: str, student: str, answers: Answers, at: datetime | None = None
) -> Receipt:
    """Use an attempt. The receipt is returned only once the answers are on disk.

    The same answers again get the same receipt, so a double click or a retry costs nothing.
    """
    at = at or now()
    with store.writing() as db:
        assignment = load_assignment(store, exam_name, student, lock=True)
        if assignment.receipts and answers == assignment.handed_in:
            put(db, drafts, {"student_id": assignment.student.id, "answers": answers, "at": at})
            return assignment.receipts[-1]
        save_draft(store, exam_name, student, answers, at)
        if not any(answers.values()):
            raise NotAccepted("empty")
        submit(store, exam_name, student, answers, who="student", channel="online")
        attempt = len(assignment.receipts) + 1
        signed = json.dumps(["receipt", student, attempt, at.isoformat(), answers]).encode()
        code = hmac.digest(bytes.fromhex(assignment.exam.secret), signed, "sha256")[:6]
        receipt = Receipt(attempt, code.hex("-", 2).upper(), answers, at)
        db.execute(insert(receipts).values(student_id=assignment.student.id, **receipt._asdict()))
    return receipt
