"""Pictures of sketches, disputes, and drafts that were handed in for a student."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    for table, keys, texts, more in (
        ("pictures", ("name",), ("jpeg",), ()),
        ("disputes", ("task", "step"), ("text", "answer", "who"), ("answered",)),
    ):
        owner = sa.ForeignKey("students.id", ondelete="CASCADE")
        op.create_table(
            table,
            sa.Column("student_id", sa.Integer, owner, primary_key=True),
            *(sa.Column(name, sa.Text, primary_key=True) for name in keys),
            *(sa.Column(name, sa.Text, nullable=False) for name in texts),
            sa.Column("at", sa.DateTime, nullable=False),
            *(sa.Column(name, sa.DateTime) for name in more),
        )
    op.add_column("receipts", sa.Column("collected_by", sa.Text, nullable=False, server_default=""))
