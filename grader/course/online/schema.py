"""The tables for the web app. Passwords and tokens are kept only as hashes."""

from typing import Any

from sqlalchemy import Column, Connection, Integer, Table
from sqlalchemy.dialects import postgresql, sqlite

from grader.course.store.columns import Json, Moment, Words
from grader.course.store.schema import SECRET, metadata, part_of

accounts = Table(
    "accounts",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Words, nullable=False, unique=True),
    Column("password", Words, nullable=False, info=SECRET),
)

sessions = Table(
    "sessions",
    metadata,
    Column("token", Words, primary_key=True, info=SECRET),
    part_of("accounts"),
    Column("at", Moment, nullable=False),
)

# By the hash of the name as typed, as people type their password there by mistake.
sign_ins = Table(
    "sign_ins",
    metadata,
    Column("name", Words, primary_key=True),
    Column("tries", Integer, nullable=False),
    Column("at", Moment, nullable=False),  # of the first try
)

shares = Table(
    "shares",
    metadata,
    part_of("exams", key=True),
    part_of("accounts", key=True),
    Column("role", Words, nullable=False, server_default="lecturer"),
)

releases = Table(
    "releases",
    metadata,
    part_of("exams", key=True),
    Column("who", Words, nullable=False),
    Column("at", Moment, nullable=False),
)

links = Table(
    "links",
    metadata,
    part_of("students", key=True),
    Column("token", Words, nullable=False, unique=True, info=SECRET),
)

extensions = Table(
    "extensions",
    metadata,
    part_of("students", key=True),
    Column("deadline", Moment, nullable=False),
)

drafts = Table(
    "drafts",
    metadata,
    part_of("students", key=True),
    Column("answers", Json, nullable=False),
    Column("at", Moment, nullable=False),
)

receipts = Table(
    "receipts",
    metadata,
    part_of("students", key=True),
    Column("attempt", Integer, primary_key=True),
    Column("code", Words, nullable=False),
    Column("answers", Json, nullable=False),
    Column("at", Moment, nullable=False),
    Column("collected_by", Words, nullable=False, server_default=""),  # if not the student
)

pictures = Table(
    "pictures",
    metadata,
    part_of("students", key=True),
    Column("name", Words, primary_key=True),
    Column("jpeg", Words, nullable=False),  # in base 64, as an export holds it
    Column("at", Moment, nullable=False),
)

disputes = Table(
    "disputes",
    metadata,
    part_of("students", key=True),
    Column("task", Words, primary_key=True),
    Column("step", Words, primary_key=True),
    *(Column(name, Words, nullable=False) for name in ("text", "answer", "who")),
    Column("at", Moment, nullable=False),
    Column("answered", Moment),
)

closed_tasks = Table(
    "closed_tasks",
    metadata,
    Column("task", Words, primary_key=True),
    Column("who", Words, primary_key=True),
)


def put(db: Connection, table: Table, row: dict[str, Any], **if_there: Any) -> None:
    """Insert a row, or in one step change the row with its key: to `if_there`, else to `row`."""
    insert = (sqlite if db.dialect.name == "sqlite" else postgresql).insert(table).values(row)
    db.execute(insert.on_conflict_do_update(index_elements=table.primary_key, set_=if_there or row))
