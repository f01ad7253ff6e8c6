"""People's decisions about marks, and the record of changes. `Graded.open_items` has the work."""

from __future__ import annotations

from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from sqlalchemy import select

from grader.calc.task import refuse_unknown
from grader.course.grading import attempts
from grader.course.grading.attempts import BY_HAND, Decision, read_points
from grader.course.grading.door import Clash, Write, enter
from grader.course.grading.graded import step_state
from grader.course.grading.labels import label, number
from grader.course.grading.ledger import Account, Ledger, changing
from grader.course.setting.exams import find_student, load_exam
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import InputError, Message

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
    seen: str | None = None,
) -> Message | None:
    """Give a step its points. The student reads the reason, which only a hand mark may lack.

    `seen` is the `step_state` that the marker had before them; if the step has changed since, this
    raises `Clash`. One who has seen nothing is told whose points these have replaced.
    """
    with changing(store, exam_name, who, student) as ledger:
        refuse_if_changed(ledger, ledger.account, task, step, seen)
        if (task, step) in ledger.amendments.steps:
            en = "{step} is dropped or credited for all, so points for it would not count."
            de = "{step} ist für alle gestrichen oder gutgeschrieben; Punkte dafür zählten nicht."
            raise InputError(Message(en, de, step=label(ledger.exam.examiners[task], step)))
        earlier = ledger.account.decisions[task].get(step)
        give_points(ledger, ledger.account, task, step, str(points), reason)
        return replaced(earlier, ledger.account.decisions[task][step])


def confirm(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    step: str,
    *,
    reason: str = "",
    who: str,
    seen: str | None = None,
) -> bool:
    """Clear a step's flag and leave its points as they are. False if it had no flag."""
    with changing(store, exam_name, who, student) as ledger:
        refuse_if_changed(ledger, ledger.account, task, step, seen)
        return clear_flag(ledger, ledger.account, task, step, reason)


def withdraw(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    step: str,
    *,
    reason: str,
    who: str,
    seen: str | None = None,
) -> Decision:
    """Take back what a person decided about a step, so that its automatic mark counts again."""
    with changing(store, exam_name, who, student) as ledger:
        refuse_if_changed(ledger, ledger.account, task, step, seen)
        if (earlier := ledger.account.decisions[task].get(step)) is None:
            en = "Nobody has decided anything about {step} of {student}."
            de = "Zu {step} von {student} hat niemand etwas entschieden."
            name = label(ledger.exam.examiners[task], step)
            raise InputError(Message(en, de, step=name, student=student))
        ledger.withdraw(ledger.account, task, step, checked_reason(reason))
        return earlier


def discard(
    store: Store, exam_name: str, student: str, task: str, *, reason: str, who: str
) -> dict[str, Decision]:
    """Let a task count as not handed in, as when answers were typed into another student's row.

    Gives the decisions that go with it, by step.
    """
    with changing(store, exam_name, who, student) as ledger:
        _check_handed_in(ledger.account, task)
        decisions = dict(ledger.account.decisions[task])
        ledger.discard(ledger.account, task, checked_reason(reason))
        return decisions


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


def refuse_if_changed(
    ledger: Ledger, account: Account, task: str, step: str, seen: str | None
) -> None:
    _check_step(ledger, task, step)
    examiner, decisions = ledger.exam.examiners[task], account.decisions[task]
    if seen is None:
        return
    if submission := account.counting.get(task):
        code = submission.coded.code
        result = account.amendments.result(attempts.result(submission, decisions, examiner))
    else:
        code, result = ledger.variants.issued[account.student.id, task].code, None
    if step_state(code, result, step) == seen:
        return
    en = "{step} has changed meanwhile. {how}Look at it again; nothing was stored."
    de = "{step} hat sich inzwischen geändert. {how}Prüfen Sie neu; nichts wurde gespeichert."
    how = Message("{x} ", "{x} ", x=decided(decisions[step])) if step in decisions else ""
    raise Clash(Message(en, de, step=label(examiner, step), how=how))


def decided(decision: Decision) -> Message:
    if decision.points is None:
        en, de = "{who} has confirmed the mark.", "{who} hat die Bewertung bestätigt."
        return Message(en, de, who=decision.who)
    en, de = "{who} has given it {points}.", "{who} hat dafür {points} gegeben."
    return Message(en, de, who=decision.who, points=number(decision.points))


def replaced(earlier: Decision | None, now: Decision) -> Message | None:
    if earlier is None or earlier.points in (None, now.points):
        return None
    en, de = "{what} Those points are replaced.", "{what} Diese Punkte sind ersetzt."
    return Message(en, de, what=decided(earlier))


def give_points(
    ledger: Ledger, account: Account, task: str, step: str, text: str, reason: str, source: str = ""
) -> bool:
    """Whether that changed anything."""
    _check_step(ledger, task, step)
    examiner = ledger.exam.examiners[task]
    points = read_points(text, label(examiner, step), examiner.asked[step].points)
    if step in examiner.task.hand_marked and not reason.strip():
        reason = BY_HAND[ledger.exam.definition.language]
    reason = checked_reason(reason)
    if task not in account.counting:  # a sketch may be all that a student handed in
        enter(
            ledger,
            account,
            [Write(task, {}, {}, "typed", Message("no answers", "keine Antworten"))],
        )
    earlier, seen = account.decisions[task].get(step), account.counting[task].seen(step)
    if earlier and (earlier.points, earlier.reason, earlier.seen[:2]) == (points, reason, seen[:2]):
        return False
    ledger.decide(account, task, step, points, reason, source=source)
    return True


def clear_flag(ledger: Ledger, account: Account, task: str, step: str, reason: str) -> bool:
    """Whether there was a flag to clear."""
    _check_step(ledger, task, step)
    _check_handed_in(account, task)
    decisions = account.decisions[task]
    mark = attempts.final_marks(account.counting[task], decisions).steps[step]
    if mark.status == "pending":
        en = "{step} is marked by hand: give it points."
        de = "{step} wird von Hand bewertet: Geben Sie Punkte."
        raise InputError(Message(en, de, step=label(ledger.exam.examiners[task], step)))
    if mark.doubt and (earlier := decisions.get(step)) and earlier.points is not None:
        ledger.decide(
            account, task, step, mark.points, checked_reason(reason.strip() or earlier.reason)
        )
    elif mark.doubt:
        confirmed = Message("Flag confirmed.", "Bewertung bestätigt.")
        ledger.decide(
            account, task, step, None, checked_reason(reason) if reason.strip() else confirmed
        )
    return bool(mark.doubt)


def _check_step(ledger: Ledger, task: str, step: str) -> None:
    refuse_unknown("task", [task], ledger.exam.examiners, f"The exam {ledger.exam.name}")
    refuse_unknown("step", [step], ledger.exam.examiners[task].asked, task)


def _check_handed_in(account: Account, task: str) -> None:
    if task not in account.counting:
        en = "{student} has handed in nothing for {task!r:.80}."
        de = "{student} hat zu {task!r:.80} nichts abgegeben."
        raise InputError(Message(en, de, student=account.student.student, task=task))


def checked_reason(reason: str) -> str:
    if not reason.strip():
        en, de = "Give a reason: it goes on the record.", "Nennen Sie einen Grund fürs Protokoll."
        raise InputError(Message(en, de))
    if len(reason) > MAX_REASON:
        en = "The reason is longer than the limit of {most} characters."
        de = "Die Begründung ist länger als die erlaubten {most} Zeichen."
        raise InputError(Message(en, de, most=MAX_REASON))
    return reason.strip()
