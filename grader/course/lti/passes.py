"""Tokens that open one thing for a while. They are in the store, so any worker honours them."""

from datetime import timedelta
from typing import Any, Literal

from sqlalchemy import Row, delete, insert, select

from grader.course.lti.schema import passes
from grader.course.online.tokens import hashed, new_token
from grader.course.store.columns import now
from grader.course.store.database import Store

Kind = Literal["invitation", "login", "choice", "desk", "student"]
LASTS: dict[Kind, timedelta] = {
    "invitation": timedelta(days=7),
    "login": timedelta(minutes=10),
    "choice": timedelta(hours=1),
    "desk": timedelta(minutes=15),
    "student": timedelta(hours=24),
}


def make_pass(
    store: Store, kind: Kind, platform: int | None, student: int | None = None, /, **data: Any
) -> str:
    token = new_token()
    row = {"token": hashed(token), "kind": kind, "data": data, "until": now() + LASTS[kind]}
    with store.writing() as db:
        db.execute(delete(passes).where(passes.c.until < now()))
        db.execute(insert(passes).values(**row, lti_platform_id=platform, student_id=student))
    return token


def find_pass(store: Store, kind: Kind, token: str) -> Row[Any] | None:
    query = select(passes).filter_by(token=hashed(token), kind=kind)
    with store.reading() as db:
        return db.execute(query.where(passes.c.until > now())).first()


def use_pass(store: Store, kind: Kind, token: str) -> Row[Any] | None:
    """Of several workers that try at once, one gets it."""
    rows = delete(passes).filter_by(token=hashed(token), kind=kind).where(passes.c.until > now())
    with store.writing() as db:
        return db.execute(rows.returning(passes)).first()
