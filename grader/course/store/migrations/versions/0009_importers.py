"""Who imported the file that a problem is in."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("problems", sa.Column("who", sa.Text, nullable=False, server_default=""))
