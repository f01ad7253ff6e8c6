"""What each write was based on, and the roles of those who share an exam."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    for table, column, default in (
        ("submissions", "occasion", ""),
        ("submissions", "given", "null"),
        ("decisions", "source", ""),
        ("shares", "role", "lecturer"),
    ):
        op.add_column(table, sa.Column(column, sa.Text, nullable=False, server_default=default))
    op.add_column("submissions", sa.Column("saved", sa.DateTime))
    # Whoever issued an exam owns it. If that was none of those who share it, they all do.
    op.execute(
        "UPDATE shares SET role = 'owner' WHERE EXISTS (SELECT 1 FROM exams, accounts WHERE "
        "exams.id = shares.exam_id AND accounts.id = shares.account_id "
        "AND accounts.name = exams.who)"
    )
    op.execute(
        "UPDATE shares SET role = 'owner' "
        "WHERE exam_id NOT IN (SELECT exam_id FROM shares WHERE role = 'owner')"
    )
