"""The store: one SQLite file, or PostgreSQL by a URL."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any, Self

from sqlalchemy import URL, Connection, Engine, create_engine, exc, make_url

from grader.catalogue import Catalogue
from grader.course.store.migrations import is_current, migrate
from grader.course.store.sqlite_file import checkpoint_if_due, sqlite_engine
from grader.errors import InputError


class StoreError(InputError):
    """The database cannot be reached or used. Nothing of the transaction was kept."""


class Store:
    """A database, brought up to date on opening, and the tasks that its exams are made of.

    Threads may share a store. A transaction that is begun inside another joins it.
    """

    def __init__(
        self, location: str | Path, catalogue: Catalogue | None = None, *, create: bool = True
    ) -> None:
        self.catalogue = Catalogue() if catalogue is None else catalogue
        url = _url(location)
        self.is_sqlite = url.get_backend_name() == "sqlite"
        self.name = str(url.database if self.is_sqlite else url.set(query={}))
        """What messages call the store; it never shows a password."""
        self.engine = _sqlite(url, create) if self.is_sqlite else _postgres(url)
        self._open = threading.local()
        try:
            with self.reading() as db:
                current = is_current(db, self.name)
            if not current:
                with self.writing() as db:
                    migrate(db, self.name)
        except BaseException:
            self.close()
            raise

    def reading(self) -> AbstractContextManager[Connection]:
        """A transaction that sees the store as it was at one moment."""
        return self._transaction(writes=False)

    def writing(self) -> AbstractContextManager[Connection]:
        """A transaction that is on disk when the block ends, or undone if it raises.

        On SQLite it is the only writer. On PostgreSQL, lock the rows that a decision rests on.
        """
        return self._transaction(writes=True)

    def refuse_as_output(self, path: Path) -> None:
        if self.is_sqlite and path.exists() and path.samefile(self.name):
            raise InputError(f"{path} is the database itself. Choose another name.")

    def close(self) -> None:
        self.engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    @contextmanager
    def _transaction(self, *, writes: bool) -> Iterator[Connection]:
        if (outer := getattr(self._open, "connection", None)) is not None:
            assert outer.get_execution_options()["writes"] or not writes, "opened only to read"
            yield outer
            return
        options: dict[str, Any] = {"writes": writes}
        if not (writes or self.is_sqlite):
            options["isolation_level"] = "REPEATABLE READ"
        try:
            with self.engine.connect().execution_options(**options) as db, db.begin():
                self._open.connection = db
                yield db
        except exc.IntegrityError:
            raise
        except exc.DBAPIError as error:
            cause = str(error.orig).strip().partition("\n")[0].rstrip(".")
            raise StoreError(f"The database {self.name} cannot be used: {cause}.") from None
        finally:
            self._open.connection = None
        if writes and self.is_sqlite:
            checkpoint_if_due(Path(self.name))


def _url(location: str | Path) -> URL:
    advice = "Name a SQLite file, or give a URL like postgresql://user:password@host/database."
    if isinstance(location, Path) or "://" not in location:
        if isinstance(location, str) and ("password=" in location or ":/" in location[2:]):
            raise StoreError(f"The database's URL cannot be read. {advice}")
        return URL.create("sqlite", database=str(location))
    try:
        url = make_url(location)
    except (exc.ArgumentError, ValueError):
        raise StoreError(f"The database's URL cannot be read. {advice}") from None
    if "@" in (url.host or "") + (url.database or "") and url.get_backend_name() != "sqlite":
        raise StoreError("In the database's URL, write an @ of the password as %40 and / as %2F.")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise StoreError(f"This kind of database is not supported. {advice}")
    return url.set(drivername="sqlite")


def _postgres(url: URL) -> Engine:
    try:
        return create_engine(
            url.set(query={"connect_timeout": "10", **url.query}),
            pool_pre_ping=True,
            hide_parameters=True,
            client_encoding="utf8",
        )
    except exc.ArgumentError:
        raise StoreError("The host or the port in the database's URL cannot be read.") from None
    except ImportError:
        raise StoreError("PostgreSQL needs a driver: pip install 'psycopg[binary]'") from None


def _sqlite(url: URL, create: bool) -> Engine:
    path = Path(str(url.database))
    if not path.exists():
        if not create:
            raise StoreError(
                f"There is no database {path}. Go to the folder in which the exam was issued, "
                "or name the database with --db."
            )
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(mode=0o600)  # it holds the exams' secrets and the students' marks
    return sqlite_engine(url)
