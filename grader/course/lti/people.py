"""A course's members as students of an exam, and its staff as accounts on the desk."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import count
from typing import Any

from sqlalchemy import Row, delete, insert, select

from grader import exchange
from grader.course.lti.claims import Member
from grader.course.lti.schema import grants, members, placements, staff
from grader.course.online.accounts import Lecturer, add_passwordless
from grader.course.online.schema import accounts, put, shares
from grader.course.online.tokens import hashed
from grader.course.setting.exams import Enrolled, Exam, enrolled, load_exam
from grader.course.setting.issuing import issue
from grader.course.store.database import Store
from grader.course.store.schema import exams
from grader.exchange.tables.headers import is_placeholder
from grader.yaml_files import Document


def exam_of(store: Store, placement: Row[Any], *, lock: bool = False) -> Exam:
    with store.reading() as db:
        name = db.execute(select(exams.c.name).filter_by(id=placement.exam_id)).scalar_one()
        return load_exam(store, name, lock="all" if lock else "")


def account_for(store: Store, platform: int, member: Member) -> Lecturer:
    """Never an account that was there before: a platform's users can choose name and address."""
    own = {"lti_platform_id": platform, "subject": member.subject}
    with store.writing() as db:
        query = select(accounts.c.id, accounts.c.name).join(staff).filter_by(**own)
        if row := db.execute(query).first():
            return Lecturer(*row)
        stem = ".".join(re.findall(r"\w+", member.name.lower()))[:60] or "lecturer"
        taken = set(db.scalars(select(accounts.c.name)))
        names = (f"{stem}{n if n > 1 else ''}@lti{platform}" for n in count(1))
        account = add_passwordless(store, next(x for x in names if x not in taken))
        db.execute(insert(staff).values(**own, account_id=account.id))
        return account


def follow_role(store: Store, placement: Row[Any], member: Member) -> None:
    """Give, change or end the share that rests on a role. One that a person gave stays."""
    own = {"lti_platform_id": placement.lti_platform_id, "subject": member.subject}
    with store.reading() as db:
        account = db.scalar(select(staff.c.account_id).filter_by(**own))
    if account is None:
        return
    grant = {"lti_placement_id": placement.id, "account_id": account}
    share = {"exam_id": placement.exam_id, "account_id": account}
    with store.writing() as db:
        role = db.scalar(select(shares.c.role).filter_by(**share))
        is_granted = db.execute(select(grants).filter_by(**grant)).first()
        if role == "owner" or (role and not is_granted):
            return
        if member.role in ("lecturer", "marker"):
            put(db, grants, grant)
            put(db, shares, share | {"role": member.role})
        else:
            db.execute(delete(grants).filter_by(**grant))
            db.execute(delete(shares).filter_by(**share))


def follow_roles(store: Store, placement: Row[Any], everyone: Sequence[Member]) -> None:
    """Those who have left the course lose what it gave them."""
    listed = {x.subject: x for x in everyone}
    query = select(staff.c.subject).join(grants, grants.c.account_id == staff.c.account_id)
    with store.reading() as db:
        subjects = list(db.scalars(query.where(grants.c.lti_placement_id == placement.id)))
    for subject in subjects:
        follow_role(store, placement, listed.get(subject, Member(subject, "", "", "", "")))


def student_for(store: Store, placement: Row[Any], member: Member) -> int:
    """The id of the student's row."""
    own = select(members.c.student_id).filter_by(
        lti_placement_id=placement.id, subject=member.subject
    )
    with store.reading() as db:
        if known := db.scalar(own):
            return int(known)
    with store.writing() as db:
        admit(store, placement, [member])
        return int(db.execute(own).scalar_one())


def admit(store: Store, placement: Row[Any], learners: Sequence[Member]) -> None:
    """Tie each to the student whom the roster has already, or else to a new one with variants."""
    with store.writing() as db:
        exam = exam_of(store, placement, lock=True)
        query = select(members, placements.c.lti_platform_id).join(placements)
        rows = db.execute(query.where(placements.c.exam_id == exam.id)).all()
        here = {x.subject for x in rows if x.lti_placement_id == placement.id}
        new = {x.subject: x for x in learners if x.subject and x.subject not in here}
        if not new:
            return
        before = enrolled(db, exam)
        ids = {x.id: x.student for x in before}
        same = [x for x in rows if x.lti_platform_id == placement.lti_platform_id]
        known = {x.subject: ids[x.student_id] for x in same}  # from another course
        strangers = [x for x in new.values() if x.subject not in known]
        taken = {ids[x.student_id] for x in rows}
        students = _as_students(strangers, before, taken, placement.lti_platform_id)
        known |= {subject: x.id for subject, x in students.items()}
        if added := [x for x in students.values() if x.id not in ids.values()]:
            roster = exchange.Roster([*(x.listed for x in before), *added], [])
            document = Document(exam.definition.model_dump_json().encode(), exam.name)
            issue(store, document, roster, "", who="LTI", name=exam.name)
        row_of = {x.student: x.id for x in enrolled(db, exam)}
        blank = {"lti_placement_id": placement.id, "sent": "", "problem": ""}
        ties = [blank | {"subject": x, "student_id": row_of[known[x]]} for x in new]
        db.execute(insert(members), ties)


def _as_students(
    strangers: list[Member], before: list[Enrolled], taken: set[str], platform: int
) -> dict[str, exchange.Student]:
    """Nobody gets a student who is taken, whom two claim, or whose name is another."""
    matcher = exchange.Matcher(x.listed for x in before)
    uses = Counter(y.casefold() for x in strangers for y in {x.number, x.email})
    own = {
        x: [y for y in (x.number, x.email) if not is_placeholder(y) and uses[y.casefold()] == 1]
        for x in strangers
    }
    matches = {
        x: matcher.match(exchange.Person(tuple(own[x]), x.name)) for x in strangers if own[x]
    }
    claimed = Counter(x.student for x in matches.values())
    students = {}
    for member in strangers:
        found, doubt = matches.get(member, (None, ""))
        if not found or doubt or found.id in taken or claimed[found] > 1:
            free = [x for x in own[member] if not matcher.knows(x)]
            id = next(iter(free), f"lti{platform}-{hashed(member.subject)[:10]}")
            found = exchange.Student(id, member.name, member.email * (member.email in free))
        students[member.subject] = found
    return students
