"""The stored problems of an exam's files. Each lasts until a later file or entry settles it."""

from collections.abc import Iterable, Sequence

from sqlalchemy import Connection, bindparam, delete, insert, select

from grader.course.grading.graded import Problem
from grader.course.setting.exams import Enrolled, Exam, Register
from grader.course.store import schema
from grader.exchange import Person

_COLUMNS = schema.problems.c


def load_problems(db: Connection, exam: Exam, student: Enrolled | None) -> tuple[Problem, ...]:
    query = select(*(_COLUMNS[x] for x in Problem._fields)).where(_COLUMNS.exam_id == exam.id)
    if student:
        query = query.where(_COLUMNS.student_id == student.id)
    return tuple(Problem(*row) for row in db.execute(query.order_by(_COLUMNS.id)))


def drop_problems(db: Connection, settled: Iterable[tuple[int, str]]) -> None:
    """Those about a student's row and a task for which there are new answers."""
    if rows := [{"owner": owner, "of": task} for owner, task in settled]:
        about = (_COLUMNS.task == bindparam("of")) | (_COLUMNS.task == "")
        own = _COLUMNS.student_id == bindparam("owner")
        db.execute(delete(schema.problems).where(own, about), rows)


def replace_problems(
    db: Connection,
    exam: Exam,
    file: str,
    problems: Sequence[Problem],
    register: Register,
    who: str,
    descends_from: Iterable[str],
) -> None:
    """A file's problems take the place of those of its earlier versions. Those of another tutor's
    file of the same name stay."""
    named = (_COLUMNS.exam_id == exam.id) & (_COLUMNS.file == file)
    db.execute(delete(schema.problems).where(named, _COLUMNS.who.in_([who, "", *descends_from])))
    standing, rows = set(load_problems(db, exam, None)), []
    for problem in (x for x in problems if x not in standing):
        owner = register.find(Person((problem.student,))) or register.find(
            Person((), problem.student)
        )
        keys = {"exam_id": exam.id, "student_id": owner and owner.id, "who": who}
        rows.append(problem._asdict() | keys)
    if rows:
        db.execute(insert(schema.problems), rows)


def add_problems(
    db: Connection, exam: Exam, student: Enrolled, problems: Sequence[Problem]
) -> None:
    """Problems with one student's answers that no file of their own will replace."""
    if rows := [{**x._asdict(), "exam_id": exam.id, "student_id": student.id} for x in problems]:
        db.execute(insert(schema.problems), rows)
