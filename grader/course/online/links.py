"""Personal links. A link can be shown only when it is made; a new one ends the old one."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from sqlalchemy import select

from grader.course.online.schema import links, put
from grader.course.online.tokens import hashed, new_token
from grader.course.setting.exams import Enrolled, enrolled, find_student, load_exam
from grader.course.store.database import Store
from grader.course.store.schema import exams, students
from grader.exchange import write_csv

PATH = "/assignment"


class Link(NamedTuple):
    student: Enrolled
    token: str

    def url(self, site: str) -> str:
        return f"{site.rstrip('/')}{PATH}/{self.token}"


class Holder(NamedTuple):
    exam: str
    student: str


def make_links(
    store: Store, exam_name: str, only: Collection[str] = (), *, renew: bool = False
) -> list[Link]:
    """For the students named, or else for those who have none; with `renew`, for all."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        if only:
            wanting = [find_student(db, exam, student) for student in dict.fromkeys(only)]
        else:
            having = set(() if renew else db.scalars(select(links.c.student_id)))
            wanting = [student for student in enrolled(db, exam) if student.id not in having]
        made = [Link(student, new_token()) for student in wanting]
        for student, token in made:
            put(db, links, {"student_id": student.id, "token": hashed(token)})
        return made


def links_table(made: Iterable[Link], site: str) -> bytes:
    """A CSV file for a mail merge."""
    rows = ((x.student.student, x.student.name, x.student.email, x.url(site)) for x in made)
    return write_csv([("student", "name", "email", "link"), *rows])


def holder_of(store: Store, token: str) -> Holder | None:
    query = select(exams.c.name, students.c.student).select_from(links).join(students).join(exams)
    with store.reading() as db:
        row = db.execute(query.where(links.c.token == hashed(token))).first()
    return Holder(*row) if row else None
