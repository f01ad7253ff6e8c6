"""Which points a course should have, and which of them it has.

There is no queue to lose: what is to be sent is the difference between the two.
"""

from datetime import datetime
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from sqlalchemy import Row, func, select

from grader.course.grading.graded import Student
from grader.course.grading.labels import points_text
from grader.course.grading.loading import load_graded
from grader.course.lti.schema import members, placements
from grader.course.online.schema import releases
from grader.course.online.tokens import hashed
from grader.course.setting.exams import Exam
from grader.course.store.database import Store
from grader.course.store.schema import amendments, changes, decisions, exams, students, submissions

State = Literal["arrived", "unsent", "waiting", "absent", "stranger"]
"""`waiting` is for a marker, and a `stranger` is not known to be in the course."""


class Delivery(NamedTuple):
    student: Student
    state: State
    subject: str = ""
    sent: str = ""
    problem: str = ""

    @property
    def points(self) -> Decimal | None:
        """None takes back points for work that has since been discarded."""
        return _capped(self.student) if self.student.results else None


class Course(NamedTuple):
    name: str
    roster_at: datetime | None
    has_roster: bool
    problem: str
    due: datetime
    deliveries: list[Delivery]


def _capped(student: Student) -> Decimal:
    return min(student.points, student.max_points)


def score_of(student: Student) -> str:
    pair = (_capped(student), student.max_points)
    return "/".join(map(points_text, pair)) if student.results else ""


def deliveries(store: Store, placement: Row[Any], exam: Exam) -> list[Delivery]:
    query = select(members, students.c.student).join(students)
    with store.reading() as db:
        rows = db.execute(query.where(members.c.lti_placement_id == placement.id))
        tied = {row.student: row for row in rows}
        everyone = load_graded(store, exam.name).students
    return [_delivery(student, tied.get(student.id)) for student in everyone]


def _delivery(student: Student, member: Row[Any] | None) -> Delivery:
    if member is None:
        return Delivery(student, "stranger" if student.results else "absent")
    state: State = "arrived" if student.results else "absent"
    if student.awaits_marker:
        state = "waiting"
    elif member.sent != score_of(student):
        state = "unsent"
    return Delivery(student, state, member.subject, member.sent, member.problem)


def placements_of(store: Store, exam: Exam) -> list[Row[Any]]:
    with store.reading() as db:
        query = select(placements).filter_by(exam_id=exam.id).order_by(placements.c.id)
        return list(db.execute(query))


def courses_of(store: Store, exam: Exam) -> list[Course]:
    return [
        Course(
            *(x.course or x.context, x.roster_at, "members" in x.services, x.problem, x.due),
            deliveries(store, x, exam),
        )
        for x in placements_of(store, exam)
    ]


def stamp(store: Store, placement: Row[Any]) -> str:
    """Cheap to get, and different after anything that can move a mark. Empty before the release."""
    exam = placement.exam_id
    with store.reading() as db:
        if not (released := db.scalar(select(releases.c.at).filter_by(exam_id=exam))):
            return ""
        own = select(students.c.id).filter_by(exam_id=exam)
        queries = [
            select(func.count(), func.max(x)).where(x.table.c.student_id.in_(own))
            for x in (changes.c.id, submissions.c.id, decisions.c.at, members.c.student_id)
        ]
        marks = [db.execute(query).one() for query in queries]
        amended = db.scalar(select(func.count()).select_from(amendments).filter_by(exam_id=exam))
        rules = db.execute(select(exams.c.definition, exams.c.rubrics).filter_by(id=exam)).one()
    column = placement.services.get("lineitem")
    return hashed(repr([released, marks, amended, tuple(rules), column]))
