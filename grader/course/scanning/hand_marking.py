"""Marking a drawing or an explanation by its criteria."""

from __future__ import annotations

from collections.abc import Collection
from decimal import Decimal
from typing import NamedTuple

from sqlalchemy import Connection, delete, func, insert, select

from grader.course.grading.ledger import changing
from grader.course.grading.review import give_points, refuse_if_changed
from grader.course.scanning.schema import hand_marks
from grader.course.setting.exams import Exam
from grader.course.store.database import Store
from grader.course.store.schema import students
from grader.errors import InputError, Message
from grader.sheet.content import Content
from grader.sheet.maths import plain

MAX_COMMENT = 600
_LONGEST_CRITERIA = 1300
_VERDICTS = {"de": ("Erfüllt", "Nicht erfüllt"), "en": ("Met", "Not met")}


class HandMark(NamedTuple):
    """`met` has the criteria by their place in the rubric, from 0."""

    met: Collection[int] = ()
    comment: str = ""


def mark_by_hand(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    step: str,
    given: HandMark,
    *,
    points: str = "",
    who: str,
    seen: str | None = None,
) -> None:
    """The points are those of the criteria that are met, unless others are named. The student reads
    the criteria and the comment."""
    with changing(store, exam_name, who, student) as ledger:
        account, language = ledger.account, ledger.exam.definition.language
        refuse_if_changed(ledger, account, task, step, seen)
        examiner, comment = ledger.exam.examiners[task], " ".join(given.comment.split())
        criteria, most = examiner.asked[step].criteria, examiner.asked[step].points
        met = [n for n in range(len(criteria)) if n in given.met]
        if not (met or points.strip()):
            en, de = (
                "Tick a criterion, or give points.",
                "Haken Sie ein Kriterium ab, oder geben Sie Punkte.",
            )
            raise InputError(Message(en, de))
        if len(comment) > MAX_COMMENT:
            en, de = (
                "A comment has at most {n} characters.",
                "Ein Kommentar hat höchstens {n} Zeichen.",
            )
            raise InputError(Message(en, de, n=MAX_COMMENT))
        # An exam may weight the step otherwise than its criteria add up.
        whole = sum((x.points for x in criteria), Decimal(0)) or 1
        earned = round(most * sum(criteria[n].points for n in met) / whole, 4)
        content = Content(examiner, ledger.variants.of(account.student)[task].variant, language)
        told = _told(content, step, met) if met or not points.strip("0., ") else ""
        reason = f"{told} {comment}".strip()
        give_points(
            ledger, account, task, step, points.strip() or f"{earned.normalize():f}", reason
        )
        key = {"student_id": account.student.id, "task": task, "step": step}
        ledger.db.execute(delete(hand_marks).filter_by(**key))
        ledger.db.execute(insert(hand_marks), {**key, "met": met, "comment": comment})


def hand_mark_of(db: Connection, student_id: int, task: str, step: str) -> HandMark:
    query = select(hand_marks.c.met, hand_marks.c.comment)
    row = db.execute(query.filter_by(student_id=student_id, task=task, step=step)).first()
    return HandMark(*row) if row else HandMark()


def comments_on(db: Connection, exam: Exam, task: str, step: str) -> list[str]:
    """Those that markers have made on a step. The order stays, so that their keys do."""
    comment = hand_marks.c.comment
    query = select(comment).filter_by(task=task, step=step).join(students).group_by(comment)
    query = query.where(students.c.exam_id == exam.id, comment != "")
    return list(db.scalars(query.order_by(func.min(students.c.id)).limit(50)))


def _told(content: Content, step: str, met: Collection[int]) -> str:
    texts = [
        "".join(x if isinstance(x, str) else plain(x) for x in content.line(each)).rstrip(".")
        for each in content.examiner.asked[step].criteria
    ]
    told = " ".join(
        f"{word}: {' · '.join(own)}."
        for word, is_met in zip(_VERDICTS[content.language], (True, False), strict=True)
        if (own := [x for n, x in enumerate(texts) if (n in met) == is_met])
    )
    return told if len(told) <= _LONGEST_CRITERIA else f"{told[:_LONGEST_CRITERIA]}…"
