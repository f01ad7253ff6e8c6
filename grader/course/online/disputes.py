"""A student's objection to the mark for a step, and a marker's answer. Both go on the record."""

from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import insert, select, update

from grader.course.grading import review
from grader.course.grading.door import Clash
from grader.course.grading.ledger import changing
from grader.course.online.schema import disputes
from grader.course.online.terms import is_released
from grader.course.setting.exams import Exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.schema import students
from grader.errors import InputError, Message

MAX_TEXT = review.MAX_REASON
Bar = Literal["closed", "no_mark", "twice", "no_text", "too_long"]


class NotLodged(InputError):
    def __init__(self, bar: Bar) -> None:
        super().__init__(f"The dispute was not accepted: {bar}.")
        self.bar = bar


class Dispute(NamedTuple):
    student: str
    task: str
    step: str
    text: str
    at: datetime
    answer: str
    who: str
    answered: datetime | None


def may_dispute(store: Store, exam: Exam, at: datetime) -> bool:
    until = exam.definition.disputes_until
    return until is not None and at <= until and is_released(store, exam)


def lodge(
    store: Store, exam_name: str, student: str, task: str, step: str, text: str, at: datetime
) -> None:
    """Each step can be disputed once. The same text again changes nothing, as on a double click."""
    with changing(store, exam_name, "student", student) as ledger:
        account, text = ledger.account, text.strip()
        if not may_dispute(store, ledger.exam, at):
            raise NotLodged("closed")
        if task not in account.counting or step not in account.counting[task].marks.steps:
            raise NotLodged("no_mark")
        if not 0 < len(text) <= MAX_TEXT:
            raise NotLodged("too_long" if text else "no_text")
        key = {"student_id": account.student.id, "task": task, "step": step}
        if (earlier := ledger.db.scalar(select(disputes.c.text).filter_by(**key))) is None:
            ledger.db.execute(insert(disputes).values(**key, text=text, at=at, answer="", who=""))
            remark = Message("Disputed: {text}", "Einspruch: {text}", text=text)
            ledger.put_on_record(account, task, step, remark)
        elif earlier != text:
            raise NotLodged("twice")


def answer(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    step: str,
    text: str,
    *,
    points: str = "",
    who: str,
    seen: str | None = None,
) -> None:
    """Without `points`, the mark stays. `seen` is as for `review.override`."""
    with changing(store, exam_name, who, student) as ledger:
        account, text = ledger.account, text.strip()
        key = {"student_id": account.student.id, "task": task, "step": step}
        if (row := ledger.db.execute(select(disputes).filter_by(**key)).first()) is None:
            raise InputError(
                Message("This step is not disputed.", "Dazu gibt es keinen Einspruch.")
            )
        if row.answered:
            en = "{who} has answered this dispute meanwhile; nothing was stored."
            de = "{who} hat diesen Einspruch inzwischen beantwortet; nichts wurde gespeichert."
            raise Clash(Message(en, de, who=row.who))
        if not 0 < len(text) <= MAX_TEXT:
            en = "Write an answer of up to {most} characters: the student reads it."
            de = "Schreiben Sie eine Antwort von höchstens {most} Zeichen; sie wird angezeigt."
            raise InputError(Message(en, de, most=MAX_TEXT))
        review.refuse_if_changed(ledger, account, task, step, seen)
        if points.strip():
            review.give_points(ledger, account, task, step, points, text)
        if task in account.counting:  # unless it has been discarded since
            remark = Message("Dispute answered: {text}", "Einspruch beantwortet: {text}", text=text)
            ledger.put_on_record(account, task, step, remark)
        answered = {"answer": text, "who": who, "answered": now()}
        ledger.db.execute(update(disputes).filter_by(**key).values(answered))


def disputes_of(store: Store, exam: Exam, student: str | None = None) -> list[Dispute]:
    """The oldest first."""
    query = select(students.c.student, *disputes.c[Dispute._fields[1:]]).join(disputes)
    query = query.where(students.c.exam_id == exam.id).order_by(disputes.c.at)
    with store.reading() as db:
        rows = db.execute(query if student is None else query.where(students.c.student == student))
        return [Dispute(*row) for row in rows]
