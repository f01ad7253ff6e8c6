"""The options of the commands that work on the store, and opening it."""

from __future__ import annotations

import getpass
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.options import STORE_FILE, catalogue_of
from grader.errors import InputError

if TYPE_CHECKING:
    from grader.course.store.database import Store

Db = Annotated[
    str | None,
    typer.Option(
        "--db",
        envvar="GRADER_DB",
        help="A SQLite file or a postgresql:// URL; by default grader.db in the course folder.",
    ),
]
ExamName = Annotated[
    str | None, typer.Option("--exam", help="The exam's name; needed if there are several.")
]
Who = Annotated[
    str | None,
    typer.Option("--who", envvar="GRADER_USER", help="For the record; by default your login."),
]
Replace = Annotated[
    bool, typer.Option("--replace", help="Let the file count, whatever was entered since.")
]


def open_store(db: str | None, course: Path | None, *, create: bool = False) -> Store:
    from grader.course.store.database import Store

    return Store(db or (course or Path()) / STORE_FILE, catalogue_of(course), create=create)


def exam_name(store: Store, name: str | None) -> str:
    """The name given, or that of the only exam."""
    from grader.course.setting.exams import list_exams

    names = [name] if name else [exam.name for exam in list_exams(store)]
    if len(names) != 1:
        advice = f"Name one with --exam: {', '.join(names)}." if names else "Issue one first."
        raise InputError(f"The database {store.name} has {len(names)} exams. {advice}")
    return names[0]


def signer(who: str | None) -> str:
    try:
        return who or getpass.getuser()
    except (KeyError, ImportError, OSError):  # as in a container without a user's entry
        raise InputError("Say who you are, for the record: --who NAME.") from None


def saved_at(file: Path) -> datetime | None:
    return datetime.fromtimestamp(file.stat().st_mtime, UTC) if file.is_file() else None
