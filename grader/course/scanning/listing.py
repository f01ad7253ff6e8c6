"""What was read in each box, and how much still waits for a person."""

from sqlalchemy import Connection, func, select

from grader.course.scanning.pages import SOURCE, script_of
from grader.course.scanning.readings import Reading, readings_of
from grader.course.scanning.schema import readings, scans
from grader.course.setting.exams import Exam, enrolled, load_exam
from grader.course.store.database import Store
from grader.course.store.schema import problems, students
from grader.exchange import write_csv


def readings_csv(store: Store, exam_name: str) -> bytes:
    with store.reading() as db:
        exam = load_exam(store, exam_name)
        ids = {x.id: x.student for x in enrolled(db, exam)}
        rows = [(ids[x.student_id], *x.key, x.text, _state(x)) for x in readings_of(db, exam)]
    return write_csv([("student", "task", "step", "text", "state"), *rows])


def still_open(store: Store, exam_name: str) -> tuple[int, int]:
    """The numbers of listed pages and of doubtful readings."""
    with store.reading() as db:
        id, count = load_exam(store, exam_name).id, select(func.count())
        pages = count.where(scans.c.exam_id == id, scans.c.state == "listed")
        doubtful = count.select_from(readings.join(students)).where(
            students.c.exam_id == id, readings.c.state == "doubtful"
        )
        return db.scalar(pages) or 0, db.scalar(doubtful) or 0


def _state(reading: Reading) -> str:
    """What a person has confirmed or typed counts like what the machine has accepted."""
    return "doubtful" if reading.state == "doubtful" else "accepted" if reading.text else "blank"


def missing_pages(db: Connection, exam: Exam) -> dict[int, list[int]]:
    """By the row of each student who has some pages, the numbers of those that they lack."""
    query = select(problems.c.student_id).filter_by(exam_id=exam.id, file=SOURCE, kept=False)
    rows = sorted(filter(None, db.scalars(query.distinct())))
    return {row: missing for row in rows if (missing := script_of(db, exam, row).missing)}
