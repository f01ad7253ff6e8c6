"""Who sees which exams, and in which role."""

from typing import Literal, get_args

from sqlalchemy import delete, select

from grader.course.online.accounts import Lecturer, find_account
from grader.course.online.schema import accounts, put, shares
from grader.course.setting.exams import Exam, load_exam
from grader.course.store.database import Store
from grader.course.store.schema import exams
from grader.errors import InputError, Message

Role = Literal["marker", "lecturer", "owner"]
"""A marker enters answers and points. A lecturer also sets, releases and regrades the exam. An
owner also shares and deletes it."""
ROLES: tuple[Role, ...] = get_args(Role)


class LastOwner(InputError):
    """The others would be left with an exam that nobody can share or delete."""


def share(store: Store, exam_name: str, account: str, role: Role | None = None) -> Role:
    """Without a role an account keeps its own. The first becomes the owner, and others markers."""
    with store.writing() as db:
        exam, lecturer = load_exam(store, exam_name, lock="all"), find_account(store, account)
        roles = shared_with(store, exam)
        role = (
            role or roles.get(lecturer.name) or ("marker" if "owner" in roles.values() else "owner")
        )
        _keep_an_owner(roles, roles | {lecturer.name: role})
        put(db, shares, {"exam_id": exam.id, "account_id": lecturer.id, "role": role})
    return role


def unshare(store: Store, exam_name: str, account: str) -> None:
    with store.writing() as db:
        exam, lecturer = load_exam(store, exam_name, lock="all"), find_account(store, account)
        roles = shared_with(store, exam)
        _keep_an_owner(roles, {name: x for name, x in roles.items() if name != lecturer.name})
        db.execute(delete(shares).filter_by(exam_id=exam.id, account_id=lecturer.id))


def exams_of(store: Store, lecturer: Lecturer, least: Role = "marker") -> dict[int, str]:
    """By id, the names of the exams in which someone has at least a role."""
    own = (shares.c.account_id == lecturer.id, shares.c.role.in_(ROLES[ROLES.index(least) :]))
    query = select(exams.c.id, exams.c.name).join(shares).where(*own)
    with store.reading() as db:
        return dict(db.execute(query.order_by(exams.c.id)).all())


def shared_with(store: Store, exam: Exam) -> dict[str, Role]:
    query = select(accounts.c.name, shares.c.role).join(shares).where(shares.c.exam_id == exam.id)
    with store.reading() as db:
        return dict(sorted(db.execute(query)))


def _keep_an_owner(before: dict[str, Role], after: dict[str, Role]) -> None:
    if after and "owner" in before.values() and "owner" not in after.values():
        en = "The exam needs an owner. Make someone else its owner first."
        de = "Die Prüfung braucht eine verantwortliche Person. Ernennen Sie zuerst eine andere."
        raise LastOwner(Message(en, de))
