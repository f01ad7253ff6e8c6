"""What is left for the markers, and who has which piece of it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import Connection, delete, insert, select

from grader.course.grading.attempts import HELD
from grader.course.scanning.schema import claims, readings
from grader.course.setting.exams import Exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.exam_rows import exam_row
from grader.course.store.schema import decisions, students, submissions

LEASE = timedelta(minutes=10)
"""After so long, what a marker has left open goes to the next."""


def to_confirm(db: Connection, exam: Exam) -> list[int]:
    """The rows of the students who have doubtful readings."""
    query = select(students.c.id).join(readings).where(students.c.exam_id == exam.id)
    return sorted(db.scalars(query.where(readings.c.state == "doubtful").distinct()))


def to_mark(db: Connection, exam: Exam) -> dict[tuple[str, str], list[int]]:
    """By task and step, the rows of the students whose drawing or working waits for a marker.

    It looks at the stored marks alone, which is quick enough to do after each student.
    """
    own = students.c.exam_id == exam.id
    decided = select(decisions.c.student_id, decisions.c.task, decisions.c.step).join(students)
    done = {(*row,) for row in db.execute(decided.where(own))}
    columns = (submissions.c[x] for x in ("student_id", "task", "marks", "doubts"))
    query = select(*columns).join(students).where(own, submissions.c.counts)
    waiting = defaultdict(list)
    for student, task, marks, doubts in db.execute(query.order_by(students.c.id)):
        examiner, is_read = exam.examiners[task], set(HELD).isdisjoint(doubts.values())
        for step in examiner.asked.keys() & marks.keys():
            status, doubt = marks[step][0], marks[step][6]
            is_due = status == "pending" if step not in examiner.questions else False
            if (is_due or (doubt == "unseen" and is_read)) and (student, task, step) not in done:
                waiting[task, step].append(student)
    order = ((task, step) for task, x in exam.examiners.items() for step in x.asked)
    return {key: waiting[key] for key in order if key in waiting}


def claim(
    store: Store, exam: Exam, work: str, rows: Sequence[int], *, who: str, after: int = 0
) -> int | None:
    """Give a marker one of the students that no other has for this work: the one that they had, or
    the next `after` a row. Whatever else they had is free again."""
    with store.writing() as db:
        exam_row(store, exam.name, lock="all")
        enrolled = claims.c.student_id.in_(select(students.c.id).filter_by(exam_id=exam.id))
        query = select(claims.c.student_id, claims.c.who).where(enrolled, claims.c.work == work)
        db.execute(delete(claims).where(enrolled, claims.c.at < now() - LEASE))
        holders = dict(db.execute(query).all())
        db.execute(delete(claims).where(enrolled, claims.c.who == who))
        free = [row for row in rows if holders.get(row, who) == who]
        if not free:
            return None
        row = min(free, key=lambda x: (x <= after, x not in holders, x))
        db.execute(insert(claims), {"student_id": row, "work": work, "who": who, "at": now()})
        return row


def at_work(db: Connection, exam: Exam) -> dict[str, list[str]]:
    """Who is at each kind of work now."""
    query = select(claims.c.work, claims.c.who).join(students).order_by(claims.c.who)
    markers = defaultdict(list)
    for work, who in db.execute(
        query.where(students.c.exam_id == exam.id, claims.c.at > now() - LEASE)
    ):
        markers[work].append(who)
    return markers
