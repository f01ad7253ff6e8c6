"""Exams, students, variants, submissions, decisions and the record."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "exams",
        _id(),
        *_columns(sa.Text, "name", "definition", "rubrics", "secret"),
        *_signed(),
        sa.UniqueConstraint("name"),
    )
    op.create_table(
        "students",
        _id(),
        _part_of("exam"),
        *_columns(sa.Text, "student", "name", "email", "group", "aliases"),
        *_columns(sa.Integer, "batch"),
        sa.UniqueConstraint("exam_id", "student"),
    )
    op.create_table(
        "variants",
        _id(),
        _part_of("exam"),
        *_columns(sa.Text, "task", "code", "givens", "solution", "regraded"),
        *_columns(sa.Boolean, "pooled"),
        sa.UniqueConstraint("exam_id", "code"),
    )
    op.create_table(
        "issued",
        _part_of("student", key=True),
        sa.Column("task", sa.Text, primary_key=True),
        _part_of("variant"),
    )
    op.create_table(
        "submissions",
        _id(),
        _part_of("student"),
        _part_of("variant"),
        *_columns(sa.Integer, "series", "attempt"),
        *_columns(sa.Text, "task", "rule", "channel", "source", "answers", "doubts", "marks"),
        *_columns(sa.Boolean, "counts"),
        *_signed(),
    )
    op.create_table(
        "decisions",
        _part_of("student", key=True),
        sa.Column("task", sa.Text, primary_key=True),
        sa.Column("step", sa.Text, primary_key=True),
        sa.Column("points", sa.Text),
        *_columns(sa.Text, "seen", "reason", "channel"),
        *_signed(),
    )
    op.create_table(
        "changes",
        _id(),
        _part_of("student"),
        *_columns(sa.Text, "task", "step", "reason"),
        sa.Column("old", sa.Text),
        sa.Column("new", sa.Text),
        *_signed(),
    )
    op.create_table(
        "problems",
        _id(),
        _part_of("exam"),
        _part_of("student", nullable=True),
        *_columns(sa.Text, "file", "row", "student", "task", "reason"),
        *_columns(sa.Boolean, "kept"),
    )


def _id() -> sa.Column[int]:
    return sa.Column("id", sa.Integer, primary_key=True)


def _columns(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def _signed() -> list[sa.Column[Any]]:
    return [*_columns(sa.Text, "who"), *_columns(sa.DateTime, "at")]


def _part_of(owner: str, *, key: bool = False, nullable: bool = False) -> sa.Column[int]:
    foreign = sa.ForeignKey(f"{owner}s.id", ondelete="CASCADE")
    return sa.Column(
        f"{owner}_id", sa.Integer, foreign, primary_key=key, nullable=nullable, index=not key
    )
