"""Accounts, personal links, drafts, receipts, releases and closed tasks."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "accounts",
        sa.Column("id", sa.Integer, primary_key=True),
        *_texts("name", "password"),
        sa.UniqueConstraint("name"),
    )
    op.create_table("sessions", _key("token"), _owner("account", key=False), _moment())
    op.create_table(
        "sign_ins", _key("name"), sa.Column("tries", sa.Integer, nullable=False), _moment()
    )
    op.create_table("shares", _owner("exam"), _owner("account"))
    op.create_table("releases", _owner("exam"), *_texts("who"), _moment())
    op.create_table("links", _owner("student"), *_texts("token"), sa.UniqueConstraint("token"))
    op.create_table("extensions", _owner("student"), _moment("deadline"))
    op.create_table("drafts", _owner("student"), *_texts("answers"), _moment())
    op.create_table(
        "receipts",
        _owner("student"),
        sa.Column("attempt", sa.Integer, primary_key=True),
        *_texts("code", "answers"),
        _moment(),
    )
    op.create_table("closed_tasks", _key("task"), _key("who"))


def _key(name: str) -> sa.Column[Any]:
    return sa.Column(name, sa.Text, primary_key=True)


def _owner(name: str, *, key: bool = True) -> sa.Column[Any]:
    owner = sa.ForeignKey(f"{name}s.id", ondelete="CASCADE")
    return sa.Column(
        f"{name}_id", sa.Integer, owner, primary_key=key, nullable=False, index=not key
    )


def _texts(*names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def _moment(name: str = "at") -> sa.Column[Any]:
    return sa.Column(name, sa.DateTime, nullable=False)
