"""Scanned pages, their readings, and the markers' work on them."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "taken_pages",
        _owner("exam", key=True),
        *_columns(sa.Text, "checksum", key=True),
        *_columns(sa.Integer, "number", key=True),
    )
    op.create_table(
        "scans",
        *_columns(sa.Integer, "id", key=True),
        _owner("exam"),
        _owner("student", nullable=True),
        _owner("sheet", nullable=True),
        *_columns(sa.Integer, "page", "number"),
        *_columns(sa.Boolean, "coded", "aligned", "fresh"),
        *_columns(sa.Text, "state", "reason", "file", "checksum", "seen", "who"),
        *_columns(sa.DateTime, "at"),
    )
    op.create_table("scan_pictures", _owner("scan", key=True), *_columns(sa.LargeBinary, "jpeg"))
    op.create_table(
        "readings",
        _owner("student", key=True),
        *_columns(sa.Text, "task", "step", key=True),
        _owner("scan", nullable=True),
        *_columns(sa.Integer, "position"),
        *_columns(sa.Text, "text", "state", "why", "who"),
        *_columns(sa.Double, "sureness"),
    )
    op.create_table(
        "claims",
        _owner("student", key=True),
        *_columns(sa.Text, "work", key=True),
        *_columns(sa.Text, "who"),
        *_columns(sa.DateTime, "at"),
    )
    op.create_table(
        "hand_marks",
        _owner("student", key=True),
        *_columns(sa.Text, "task", "step", key=True),
        *_columns(sa.Text, "met", "comment"),
    )


def _owner(name: str, *, key: bool = False, nullable: bool = False) -> sa.Column[Any]:
    owner = sa.ForeignKey(f"{name}s.id", ondelete="CASCADE")
    options = {"primary_key": key, "nullable": nullable, "index": not key}
    return sa.Column(f"{name}_id", sa.Integer, owner, **options)  # type: ignore[arg-type]


def _columns(kind: Any, *names: str, key: bool = False) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False, primary_key=key) for name in names]
