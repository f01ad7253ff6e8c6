"""What is changed for the whole class after an exam."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    owners = (
        sa.Column(
            f"{name}_id",
            sa.Integer,
            sa.ForeignKey(f"{name}s.id", ondelete="CASCADE"),
            nullable=name == "student",
            index=True,
        )
        for name in ("exam", "student")
    )
    texts = ("kind", "task", "step", "setting", "reason", "who")
    op.create_table(
        "amendments",
        sa.Column("id", sa.Integer, primary_key=True),
        *owners,
        *(sa.Column(name, sa.Text, nullable=False) for name in texts),
        sa.Column("points", sa.Text),
        sa.Column("at", sa.DateTime, nullable=False),
    )
