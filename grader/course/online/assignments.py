"""One student's assignment: drafts, attempts within a limit and a deadline, and receipts."""

from __future__ import annotations

import hmac
import json
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import insert, select

from grader.course.grading.from_typing import submit
from grader.course.grading.merging import alike, merge
from grader.course.online.schema import drafts, extensions, put, receipts
from grader.course.online.terms import is_released
from grader.course.setting.exams import Enrolled, Exam, find_student, load_exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.errors import InputError
from grader.marking.open.entries import lines_of, part_of

MAX_ANSWER = 5000
Answers = dict[str, dict[str, str]]
"""As typed, by task and step."""
Obstacle = Literal["released", "deadline", "attempts", "empty", "too_long", "changed", "no_room"]


class NotAccepted(InputError):
    """No attempt was used."""

    def __init__(self, obstacle: Obstacle) -> None:
        super().__init__(f"The answers were not accepted: {obstacle}.")
        self.obstacle = obstacle


class Changed(NotAccepted):
    """The draft holds what the student has not seen. It was merged, but not handed in."""

    def __init__(self, saved: Saved) -> None:
        super().__init__("changed")
        self.saved = saved


class Receipt(NamedTuple):
    attempt: int
    code: str
    answers: Answers
    at: datetime
    collected_by: str = ""
    """Who handed in the student's draft for them."""


class Draft(NamedTuple):
    answers: Answers
    at: datetime


class Saved(NamedTuple):
    """A draft after a save. Its `answers` are what the browser has seen from now on."""

    answers: Answers
    at: datetime
    clashes: list[tuple[str, str]]
    """The tasks and entries in which another tab's text stands, and the one sent does not."""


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
    def used(self) -> int:
        """A draft that was taken over uses no attempt, so that an extension can still help."""
        return sum(not receipt.collected_by for receipt in self.receipts)

    @property
    def unsent(self) -> bool:
        """Whether the draft holds answers that have not been handed in."""
        answers = self.draft.answers if self.draft else {}
        return any(answers.values()) and not _are_alike(answers, self.handed_in)

    def obstacle(self, at: datetime) -> Obstacle | None:
        """Why nothing can be handed in at that time, if so."""
        if self.released:
            return "released"
        if self.used >= self.exam.definition.attempts:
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


def save_draft(
    store: Store,
    exam_name: str,
    student: str,
    answers: Answers,
    at: datetime,
    *,
    seen: Answers | None = None,
) -> Saved:
    """A draft is never marked. `at` is when the answers reached the server.

    `answers` are all that the form holds, and `seen` is the draft as that form last had it from
    here. Only what differs between them is stored, so an old tab undoes nothing of a newer one.
    """
    with store.writing() as db:
        assignment = load_assignment(store, exam_name, student, lock=True)
        if obstacle := assignment.obstacle(at):
            raise NotAccepted(obstacle)
        saved, earlier = _merged(assignment, answers, seen, at), assignment.draft or Draft({}, at)
        _refuse_overlong(saved.answers)
        if _are_alike(saved.answers, earlier.answers):  # a tab that only asks what is new
            return saved._replace(at=earlier.at)
        put(db, drafts, {"student_id": assignment.student.id, "answers": saved.answers, "at": at})
    return saved


def _refuse_overlong(answers: Answers) -> None:
    """Already in a draft, which may be handed in when nobody is there to shorten it."""
    for entries in answers.values():
        if any(len(text) > MAX_ANSWER for key, text in entries.items() if not part_of(key)):
            raise NotAccepted("too_long")
        try:
            lines_of(entries)
        except InputError as error:
            raise NotAccepted("too_long") from error


def _merged(assignment: Assignment, answers: Answers, seen: Answers | None, at: datetime) -> Saved:
    stored = assignment.draft.answers if assignment.draft else {}
    saved, seen = Saved({}, at, []), stored if seen is None else seen
    for task in answers | stored:
        before = seen.get(task, {})
        offered = dict.fromkeys(before, "") | answers.get(task, {})
        saved.answers[task], clashes = merge(stored.get(task, {}), offered, before)
        saved.clashes.extend((task, key) for key in clashes)
    return saved


def _are_alike(one: Answers, other: Answers) -> bool:
    pairs = ((one.get(task, {}), other.get(task, {})) for task in one | other)
    return all(alike(a.get(key, ""), b.get(key, "")) for a, b in pairs for key in a | b)


def hand_in(
    store: Store,
    exam_name: str,
    student: str,
    answers: Answers,
    at: datetime | None = None,
    *,
    seen: Answers | None = None,
) -> Receipt:
    """Use an attempt. The receipt is returned only once the answers are on disk.

    The same answers again get the same receipt, so a double click or a retry costs nothing.
    If the draft has changed since `seen`, the student must look at it first: see `Changed`.
    """
    at = at or now()
    with store.writing() as db:
        assignment = load_assignment(store, exam_name, student, lock=True)
        is_current = _are_alike(_merged(assignment, answers, seen, at).answers, answers)
        if assignment.receipts and answers == assignment.handed_in and is_current:
            put(db, drafts, {"student_id": assignment.student.id, "answers": answers, "at": at})
            return assignment.receipts[-1]
        saved = save_draft(store, exam_name, student, answers, at, seen=seen)
        if is_current:
            return use_attempt(store, assignment, answers, at)
    raise Changed(saved)


def use_attempt(
    store: Store, assignment: Assignment, answers: Answers, at: datetime, *, collected_by: str = ""
) -> Receipt:
    if not any(answers.values()):
        raise NotAccepted("empty")
    exam, student, attempt = assignment.exam, assignment.student, len(assignment.receipts) + 1
    signed = json.dumps(["receipt", student.student, attempt, at.isoformat(), answers]).encode()
    code = hmac.digest(bytes.fromhex(exam.secret), signed, "sha256")[:6]
    receipt = Receipt(attempt, code.hex("-", 2).upper(), answers, at, collected_by)
    with store.writing() as db:
        submit(store, exam.name, student.student, answers, who=collected_by or "student")
        db.execute(insert(receipts).values(student_id=student.id, **receipt._asdict()))
    return receipt
