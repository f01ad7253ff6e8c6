"""The tables for LTI. Tokens are kept only as hashes."""

from sqlalchemy import Column, Integer, Table, UniqueConstraint

import grader.course.online.schema  # noqa: F401 - the accounts
from grader.course.store.columns import Json, Moment, Told, Words
from grader.course.store.schema import SECRET, metadata, part_of


def _words(*names: str) -> list[Column[str]]:
    return [Column(name, Words, nullable=False) for name in names]


keys = Table(
    "lti_keys",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("private", Words, nullable=False, info=SECRET),
    *_words("public"),
)

platforms = Table(
    "lti_platforms",
    metadata,
    Column("id", Integer, primary_key=True),
    *_words("issuer", "client_id", "login_url", "token_url", "keys_url"),
    Column("deployments", Json, nullable=False),
    Column("origins", Json, nullable=False),  # all that may be called, and that may frame us
    UniqueConstraint("issuer", "client_id"),
)

passes = Table(
    "lti_passes",
    metadata,
    Column("token", Words, primary_key=True, info=SECRET),
    *_words("kind"),
    part_of("lti_platforms", nullable=True),
    part_of("students", nullable=True),
    Column("data", Json, nullable=False),
    Column("until", Moment, nullable=False, index=True),
)

staff = Table(
    "lti_staff",
    metadata,
    part_of("lti_platforms", key=True),
    Column("subject", Words, primary_key=True),
    part_of("accounts"),
)

# An exam in a course.
placements = Table(
    "lti_placements",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("lti_platforms"),
    part_of("exams"),
    *_words("context", "course", "key"),
    Column("services", Json, nullable=False),  # where the roster is, and where points go
    Column("roster_at", Moment),  # nothing while the roster is to be fetched
    *_words("settled"),  # stands for the marks as they were when all had arrived
    Column("due", Moment, nullable=False),  # no worker calls the platform before this
    Column("failures", Integer, nullable=False),
    Column("problem", Told, nullable=False),
    UniqueConstraint("lti_platform_id", "context", "exam_id"),
)

# The shares of an exam that rest on a role in the course, and end with it.
grants = Table(
    "lti_grants", metadata, part_of("lti_placements", key=True), part_of("accounts", key=True)
)

members = Table(
    "lti_members",
    metadata,
    part_of("lti_placements", key=True),
    Column("subject", Words, primary_key=True),
    part_of("students"),
    *_words("sent"),  # the points that the platform has acknowledged, as `56/62`
    Column("problem", Told, nullable=False),
)
