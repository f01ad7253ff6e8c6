"""Brings a database to the present schema. A migration's file name begins with its revision."""

from __future__ import annotations

import threading
from pathlib import Path

from sqlalchemy import Connection, inspect, text

from grader.errors import InputError

_FOLDER = Path(__file__).parent
REVISIONS = sorted(path.name[:4] for path in (_FOLDER / "versions").glob("[0-9]*.py"))
_ADVISORY_LOCK = int.from_bytes(b"grader")
_alembic = threading.Lock()  # its context is global


def migrate(db: Connection, name: str) -> None:
    """Safe when several processes start at once: one migrates while the others wait."""
    if db.dialect.name == "postgresql":
        db.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _ADVISORY_LOCK})
    if not is_current(db, name):
        upgrade(db, "head")


def upgrade(db: Connection, revision: str) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(_FOLDER).replace("%", "%%"))
    with _alembic:
        command.upgrade(config, revision)


def revision_of(db: Connection) -> str:
    return str(db.scalar(text("SELECT version_num FROM alembic_version")))


def is_current(db: Connection, name: str) -> bool:
    tables = inspect(db).get_table_names()
    if "alembic_version" not in tables:
        if tables:
            raise InputError(f"The database {name} belongs to another program; use an empty one.")
        return False
    if (revision := revision_of(db)) not in REVISIONS:
        raise InputError(
            f"The database {name} has the schema {revision}, and this grader knows only those up "
            f"to {REVISIONS[-1]}. A newer grader has written it: upgrade this one."
        )
    return revision == REVISIONS[-1]
