"""The sheets that were printed, with their layouts."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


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
    texts = ("code", "kind", "label", "variants", "pages")
    op.create_table(
        "sheets",
        sa.Column("id", sa.Integer, primary_key=True),
        *owners,
        *(sa.Column(name, sa.Text, nullable=False) for name in texts),
        sa.UniqueConstraint("exam_id", "code"),
    )
