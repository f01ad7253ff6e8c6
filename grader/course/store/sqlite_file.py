"""SQLite with a write-ahead log, used so that nothing is lost and what is erased is gone.

SQLite from 3.7.0 to 3.51.2, which is what Python ships, can lose a commit that restarts the log
just as a checkpoint begins: https://sqlite.org/wal.html#walresetbug. So it makes no checkpoints
by itself here, and ours hold the write lock, under which nobody commits.
"""

import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, create_engine, event

BUSY_SECONDS = 60
PURGE_SECONDS = 10
LOG_BYTES = 4_000_000
"""A longer log is copied into the database, and then cut back."""


def sqlite_engine(url: URL) -> Engine:
    arguments = {"timeout": BUSY_SECONDS, "isolation_level": None}
    engine = create_engine(url, connect_args=arguments, hide_parameters=True, max_overflow=-1)
    event.listen(engine, "connect", _set_up)
    event.listen(engine, "begin", _begin)
    return engine


def checkpoint_if_due(path: Path) -> None:
    """After a commit. If another writer is at work, this is left to that one."""
    with suppress(OSError, sqlite3.Error):
        if Path(f"{path.resolve()}-wal").stat().st_size > LOG_BYTES:
            with closing(_connect(path, 0)) as holder, closing(_connect(path, 0)) as copier:
                holder.execute("BEGIN IMMEDIATE")
                copier.execute("PRAGMA wal_checkpoint(PASSIVE)")


def purge(path: Path) -> bool:
    """Rid the files of deleted rows. False if another process is still reading or writing."""
    try:
        with closing(_connect(path, PURGE_SECONDS)) as db:
            db.execute("VACUUM")  # pages that were split may hold old copies of a row
            # This kind of checkpoint takes the write lock by itself.
            is_busy, *_ = db.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
    except sqlite3.OperationalError:
        return False
    return not is_busy


def _connect(path: Path, patience: float) -> sqlite3.Connection:
    connection = sqlite3.connect(path, patience, isolation_level=None)
    _configure(connection)
    return connection


def _set_up(connection: sqlite3.Connection, _record: object) -> None:
    give_up = time.monotonic() + BUSY_SECONDS
    while True:  # the switch to WAL does not wait for a lock by itself
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:
            if "locked" not in str(error) or time.monotonic() > give_up:
                raise
            time.sleep(0.02)
    _configure(connection)


def _configure(connection: sqlite3.Connection) -> None:
    for setting in (
        "foreign_keys = ON",
        "synchronous = FULL",
        "secure_delete = ON",
        "wal_autocheckpoint = 0",
        f"journal_size_limit = {LOG_BYTES}",
    ):
        connection.execute(f"PRAGMA {setting}")


def _begin(db: Connection) -> None:
    # A writer that took its lock only at its first write could not wait for it.
    db.exec_driver_sql("BEGIN IMMEDIATE" if db.get_execution_options().get("writes") else "BEGIN")
