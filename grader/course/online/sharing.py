"""Which lecturers see which exams. All who share an exam have the same rights."""

from sqlalchemy import delete, select

from grader.course.online.accounts import Lecturer, find_account
from grader.course.online.schema import accounts, put, shares
from grader.course.setting.exams import Exam, load_exam
from grader.course.store.database import Store
from grader.course.store.schema import exams


def share(store: Store, exam_name: str, account: str) -> None:
    with store.writing() as db:
        put(db, shares, _key(store, exam_name, account))


def unshare(store: Store, exam_name: str, account: str) -> None:
    with store.writing() as db:
        db.execute(delete(shares).filter_by(**_key(store, exam_name, account)))


def exams_of(store: Store, lecturer: Lecturer) -> dict[int, str]:
    """The names of the exams that a lecturer may see, by id."""
    query = select(exams.c.id, exams.c.name).join(shares).where(shares.c.account_id == lecturer.id)
    with store.reading() as db:
        return dict(db.execute(query.order_by(exams.c.id)).all())


def shared_with(store: Store, exam: Exam) -> list[str]:
    query = select(accounts.c.name).join(shares).where(shares.c.exam_id == exam.id)
    with store.reading() as db:
        return sorted(db.scalars(query))


def _key(store: Store, exam_name: str, account: str) -> dict[str, int]:
    return {
        "exam_id": load_exam(store, exam_name).id,
        "account_id": find_account(store, account).id,
    }
