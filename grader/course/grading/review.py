"""People's decisions about marks, and the record of changes. `Graded.open_items` has the work."""

from __future__ import annotations

from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from sqlalchemy import select

from grader.calc.task import refuse_unknown
from grader.course.grading import attempts
from grader.course.grading.attempts import BY_HAND, Submission, read_points
from grader.course.grading.ledger import Account, Ledger, changing
from grader.course.setting.exams import find_student, load_exam
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import InputError

MAX_REASON = 2000


class Change(NamedTuple):
    """An empty step stands for the whole task, and no points for pending or not yet marked."""

    student: str
    task: str
    step: str
    old: Decimal | None
    new: Decimal | None
    reason: str
    who: str
    at: datetime


def override(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    step: str,
    points: Decimal | str,
    *,
    reason: str,
    who: str,
) -> None:
    """Give a step its points. The student reads the reason, which only a hand mark may lack."""
    with changing(store, exam_name, who, student) as ledger:
        give_points(ledger, ledger.account, task, step, str(points), reason)


def confirm(
    store: Store, exam_name: str, student: str, task: str, step: str, *, reason: str = "", who: str
) -> bool:
    """Clear a step's flag and leave its points as they are. False if it had no flag."""
    with changing(store, exam_name, who, student) as ledger:
        return clear_flag(ledger, ledger.account, task, step, reason)


def withdraw(
    store: Store, exam_name: str, student: str, task: str, step: str, *, reason: str, who: str
) -> None:
    """Take back what a person decided about a step, so that its automatic mark counts again."""
    with changing(store, exam_name, who, student) as ledger:
        _check_step(ledger, task, step)
        if step not in ledger.account.decisions[task]:
            raise InputError(f"Nobody has decided anything about {step} of {student}.")
        ledger.withdraw(ledger.account, task, step, _checked(reason))


def discard(
    store: Store, exam_name: str, student: str, task: str, *, reason: str, who: str
) -> None:
    """Let a task count as not handed in, as when answers were typed into another student's row."""
    with changing(store, exam_name, who, student) as ledger:
        _check_handed_in(ledger.account, task)
        ledger.discard(ledger.account, task, _checked(reason))


def history(store: Store, exam_name: str, student: str | None = None) -> list[Change]:
    """Every change of a mark, the oldest first."""
    changes, students = schema.changes.c, schema.students.c
    with store.reading() as db:
        exam = load_exam(store, exam_name)
        query = select(students.student, *(changes[name] for name in Change._fields[1:]))
        query = query.join_from(schema.changes, schema.students).where(students.exam_id == exam.id)
        if student is not None:
            query = query.where(students.id == find_student(db, exam, student).id)
        return [Change(*row) for row in db.execute(query.order_by(changes.id))]


def give_points(
    ledger: Ledger, account: Account, task: str, step: str, text: str, reason: str
) -> bool:
    """Whether that changed anything."""
    _check_step(ledger, task, step)
    examiner = ledger.exam.examiners[task]
    points = read_points(text, step, examiner.asked[step].points)
    if step in examiner.task.hand_marked and not reason.strip():
        reason = BY_HAND[ledger.exam.definition.language]
    reason = _checked(reason)
    if task not in account.counting:  # a sketch may be all that a student handed in
        coded = ledger.variants.of(account.student)[task]
        ledger.add(account, [Submission(task, coded, {}, channel="typed", source="no answers")])
    earlier, seen = account.decisions[task].get(step), account.counting[task].seen(step)
    if earlier and (earlier.points, earlier.reason, earlier.seen[:2]) == (points, reason, seen[:2]):
        return False
    ledger.decide(account, task, step, points, reason)
    return True


def clear_flag(ledger: Ledger, account: Account, task: str, step: str, reason: str) -> bool:
    """Whether there was a flag to clear."""
    _check_step(ledger, task, step)
    _check_handed_in(account, task)
    decisions = account.decisions[task]
    mark = attempts.final_marks(account.counting[task], decisions).steps[step]
    if mark.status == "pending":
        raise InputError(f"{step} is marked by hand: give it points.")
    if mark.doubt and (earlier := decisions.get(step)) and earlier.points is not None:
        ledger.decide(account, task, step, mark.points, _checked(reason.strip() or earlier.reason))
    elif mark.doubt:
        ledger.decide(account, task, step, None, _checked(reason.strip() or "Flag confirmed."))
    return bool(mark.doubt)


def _check_step(ledger: Ledger, task: str, step: str) -> None:
    refuse_unknown("task", [task], ledger.exam.examiners, f"The exam {ledger.exam.name}")
    refuse_unknown("step", [step], ledger.exam.examiners[task].asked, task)


def _check_handed_in(account: Account, task: str) -> None:
    if task not in account.counting:
        raise InputError(f"{account.student.student} has handed in nothing for {task!r:.80}.")


def _checked(reason: str) -> str:
    if not reason.strip():
        raise InputError("Give a reason: it goes on the record.")
    if len(reason) > MAX_REASON:
        raise InputError(f"The reason is longer than the limit of {MAX_REASON} characters.")
    return reason.strip()
