"""Platforms, the exams in their courses, and the points that have arrived there."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.create_table("lti_keys", _id(), *_texts("private", "public"))
    op.create_table(
        "lti_platforms",
        _id(),
        *_texts("issuer", "client_id", "login_url", "token_url", "keys_url"),
        *_texts("deployments", "origins"),
        sa.UniqueConstraint("issuer", "client_id"),
    )
    op.create_table(
        "lti_passes",
        sa.Column("token", sa.Text, primary_key=True),
        *_texts("kind"),
        _owner("lti_platform", nullable=True),
        _owner("student", nullable=True),
        *_texts("data"),
        sa.Column("until", sa.DateTime, nullable=False, index=True),
    )
    op.create_table(
        "lti_staff",
        _owner("lti_platform", key=True),
        sa.Column("subject", sa.Text, primary_key=True),
        _owner("account"),
    )
    op.create_table(
        "lti_placements",
        _id(),
        _owner("lti_platform"),
        _owner("exam"),
        *_texts("context", "course", "key", "services"),
        sa.Column("roster_at", sa.DateTime),
        *_texts("settled"),
        sa.Column("due", sa.DateTime, nullable=False),
        sa.Column("failures", sa.Integer, nullable=False),
        *_texts("problem"),
        sa.UniqueConstraint("lti_platform_id", "context", "exam_id"),
    )
    op.create_table("lti_grants", _owner("lti_placement", key=True), _owner("account", key=True))
    op.create_table(
        "lti_members",
        _owner("lti_placement", key=True),
        sa.Column("subject", sa.Text, primary_key=True),
        _owner("student"),
        *_texts("sent", "problem"),
    )


def _id() -> sa.Column[int]:
    return sa.Column("id", sa.Integer, primary_key=True)


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def _owner(name: str, *, key: bool = False, nullable: bool = False) -> sa.Column[Any]:
    owner = sa.ForeignKey(f"{name}s.id", ondelete="CASCADE")
    return sa.Column(
        f"{name}_id", sa.Integer, owner, primary_key=key, nullable=nullable, index=not key
    )
