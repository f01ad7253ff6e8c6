"""A whole store in one file, which restores into SQLite or PostgreSQL alike.

The file is gzipped JSON Lines: a head, then for each table its columns and its rows, then an end.
"""

from __future__ import annotations

import base64
import gzip
import json
import zlib
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, MetaData, Table, exc, func, insert, select, text
from sqlalchemy.types import Boolean, DateTime, LargeBinary

from grader.course.store.database import Store
from grader.course.store.migrations import REVISIONS, revision_of, upgrade
from grader.errors import InputError
from grader.files import replacing

_FORMAT, _VERSION = "grader backup", 1


def write_backup(store: Store, path: Path) -> dict[str, int]:
    """The store at one moment, even while others write to it. Gives each table's row count."""
    store.refuse_as_output(path)
    counts = {}
    with store.reading() as db, replacing(path) as scratch:
        scratch.touch(mode=0o600)
        with gzip.open(scratch, "wt", 3, encoding="ascii", newline="\n") as file:

            def write(line: object) -> None:
                file.write(json.dumps(line, default=_as_text) + "\n")

            write({"format": _FORMAT, "version": _VERSION, "schema": revision_of(db)})
            for table in _tables(db):
                write({"table": table.name, "columns": table.columns.keys()})
                query = table.select().order_by(*table.primary_key)
                counts[table.name] = 0
                for row in db.execute(query.execution_options(yield_per=_rows_at_once(table))):
                    write(list(row))
                    counts[table.name] += 1
            write({"end": counts})
    return counts


def restore_backup(store: Store, path: Path) -> dict[str, int]:
    """Into a store that is still empty: all of the backup, or nothing."""
    try:
        with gzip.open(path, "rt", encoding="ascii") as file, store.writing() as db:
            lines = map(json.loads, file)
            revision = _revision(next(lines), path)
            tables = _tables(db)
            if any(db.execute(table.select().limit(1)).first() for table in tables):
                raise InputError(
                    f"The database {store.name} is not empty. Restore into a new one with --db."
                )
            if revision != REVISIONS[-1]:  # go back to the backup's schema, and migrate its data
                for table in reversed(tables):
                    table.drop(db)
                db.execute(text("DROP TABLE alembic_version"))
                upgrade(db, revision)
            counts = _load(db, lines)
            upgrade(db, "head")
            return counts
    except InputError:
        raise
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file.") from None
    except _DAMAGE:
        raise InputError(f"{path}: this is no backup of grader, or it is damaged.") from None


_DAMAGE = (
    gzip.BadGzipFile, zlib.error, EOFError, StopIteration, ValueError, LookupError, TypeError,
    exc.StatementError,
)  # fmt: skip


def _tables(db: Connection) -> list[Table]:
    """As the database has them, owners first. Their values are plain, whatever they encode."""
    metadata = MetaData()
    metadata.reflect(db)
    return [table for table in metadata.sorted_tables if table.name != "alembic_version"]


def _rows_at_once(table: Table) -> int:
    return 20 if any(isinstance(x.type, LargeBinary) for x in table.columns) else 1000


def _as_text(value: object) -> str:
    return base64.b64encode(value).decode() if isinstance(value, bytes) else str(value)


def _revision(head: dict[str, Any], path: Path) -> str:
    if head["format"] != _FORMAT:
        raise ValueError(head)
    if head["version"] != _VERSION or head["schema"] not in REVISIONS:
        raise InputError(f"{path}: a newer grader has written this backup. Upgrade this one.")
    return str(head["schema"])


def _load(db: Connection, lines: Iterator[Any]) -> dict[str, int]:
    tables, counts = {table.name: table for table in _tables(db)}, {}
    line = next(lines)
    while "end" not in line:
        table, columns, rows = tables[line["table"]], line["columns"], []
        counts[table.name] = 0
        for line in lines:
            if isinstance(line, list):
                rows.append({x: _read(table, x, y) for x, y in zip(columns, line, strict=True)})
            if rows and (len(rows) == _rows_at_once(table) or isinstance(line, dict)):
                db.execute(insert(table), rows)
                counts[table.name], rows = counts[table.name] + len(rows), []
            if isinstance(line, dict):
                break
        else:
            raise EOFError
        _continue_ids(db, table)
    if line["end"] != counts or next(lines, None):  # reading on checks gzip's checksum
        raise ValueError(counts)
    return counts


def _read(table: Table, column: str, value: Any) -> Any:
    kind = table.c[column].type
    if value is None:
        return None
    if isinstance(kind, DateTime):
        return datetime.fromisoformat(value)
    if isinstance(kind, LargeBinary):
        return base64.b64decode(value)
    return bool(value) if isinstance(kind, Boolean) else value


def _continue_ids(db: Connection, table: Table) -> None:
    """PostgreSQL would hand out the restored ids again."""
    if db.dialect.name == "postgresql" and (column := table.autoincrement_column) is not None:
        sequence = func.pg_get_serial_sequence(f'"{table.name}"', column.name)
        db.execute(select(func.setval(sequence, func.max(column))))
