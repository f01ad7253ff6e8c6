"""Pictures of sketches that students hand in online.

A step's entry names its pictures, so they go with it through drafts, attempts and receipts. The
name follows from the content, so a picture cannot change after it has been handed in.
"""

import base64
import hmac
import json
from collections.abc import Collection, Sequence
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, delete, func, select

from grader.course.online.assignments import Assignment, NotAccepted, load_assignment
from grader.course.online.reencoding import MAX_PAGES, Unusable, reencoded
from grader.course.online.schema import pictures, put
from grader.course.store.database import Store
from grader.course.store.schema import exams, students
from grader.marking.attachments import DIGITS

PER_STEP = MAX_PAGES
SPARE = 40
"""What a student may have stored beyond the pictures that fit into one attempt."""


def add_pictures(
    store: Store, exam_name: str, student: str, content: bytes, at: datetime, *, room: int
) -> list[str]:
    """Store a photo, or the pages of a PDF if there is `room` for so many. Gives their names."""
    _refuse_if_closed(load_assignment(store, exam_name, student), at)
    if room < 1 or len(images := reencoded(content)) > room:
        raise Unusable("too_many_pictures")
    with store.writing() as db:
        assignment = load_assignment(store, exam_name, student, lock=True)
        own = pictures.c.student_id == assignment.student.id
        _drop_unused(store, assignment, own, at)
        steps = sum(len(x.task.hand_marked) for x in assignment.exam.examiners.values())
        if db.execute(select(func.count()).where(own)).scalar_one() >= PER_STEP * steps + SPARE:
            raise NotAccepted("no_room")
        names, secret = [], bytes.fromhex(assignment.exam.secret)
        for image in images:
            names.append(hmac.digest(secret, student.encode() + image, "sha256").hex()[:DIGITS])
            row = {"name": names[-1], "jpeg": base64.b64encode(image).decode(), "at": at}
            put(db, pictures, {"student_id": assignment.student.id, **row})
    return names


def own_picture(store: Store, exam_name: str, student: str, name: str) -> bytes | None:
    return _picture(store, name, [exams.c.name == exam_name, students.c.student == student])


def picture_in(store: Store, exam_ids: Collection[int], name: str) -> bytes | None:
    return _picture(store, name, [exams.c.id.in_(exam_ids)])


def _picture(store: Store, name: str, whose: Sequence[ColumnElement[bool]]) -> bytes | None:
    if not (name.isascii() and name.isalnum()):
        return None
    query = select(pictures.c.jpeg).select_from(pictures).join(students).join(exams)
    with store.reading() as db:
        text = db.scalar(query.where(pictures.c.name == name, *whose))
    return None if text is None else base64.b64decode(text)


def _refuse_if_closed(assignment: Assignment, at: datetime) -> None:
    if obstacle := assignment.obstacle(at):
        raise NotAccepted(obstacle)


def _drop_unused(
    store: Store, assignment: Assignment, own: ColumnElement[bool], at: datetime
) -> None:
    """Not at once: another tab may be about to name one."""
    kept = json.dumps([x.answers for x in (assignment.draft, *assignment.receipts) if x])
    with store.writing() as db:
        old = db.scalars(
            select(pictures.c.name).where(own, pictures.c.at < at - timedelta(hours=1))
        )
        db.execute(
            delete(pictures).where(own, pictures.c.name.in_([x for x in old if x not in kept]))
        )
