"""The command line. A command imports what it needs when it runs, so that each starts fast."""

import io
import os
import signal
import sys
from typing import Annotated

import typer

from grader.catalogue import placing_authors_errors
from grader.cli import amending, authoring, exams, lti, review, scanning, server, tasks, upkeep
from grader.errors import InputError
from grader.files import NO_ROOM

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
server.app.add_typer(lti.app, name="lti")
_PANELS = {
    "Tasks and practice": tasks.app,
    "From roster to grades": exams.app,
    "Scanned sheets": scanning.app,
    "Reviewing marks": review.app,
    "After the exam": amending.app,
    "Writing tasks": authoring.app,
    "The web app": server.app,
    "The store": upkeep.app,
}
for _panel, _part in _PANELS.items():
    for _command in _part.registered_commands:
        _command.rich_help_panel = _panel
    for _group in _part.registered_groups:
        _group.rich_help_panel = _panel
    app.add_typer(_part)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"grader {version('grader')}")
        raise typer.Exit


_VERSION = typer.Option(
    "--version", help="Show the version.", callback=_show_version, is_eager=True
)


@app.callback()
def _options(version: Annotated[bool, _VERSION] = False) -> None:
    """Randomised structural-steel exams, marked as a fair examiner would."""


def main() -> None:
    # Our matrices are tiny: numpy's threads would only slow each other down.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows pipe would not take σ or Δ
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # As an exception, so that workers are wound up and no scratch file stays.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        with placing_authors_errors():
            try:
                app()
            finally:
                sys.stdout.flush()  # while a full disk can still be explained
    except BrokenPipeError:  # as after `| head`
        _drop_output()
    except InputError as error:
        sys.exit(str(error))
    except OSError as error:
        if error.errno in NO_ROOM and not error.filename:  # our own files have been named
            error.filename = "Standard output"
            _drop_output()
        sys.exit(_explained(error))


def _drop_output() -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _explained(error: OSError) -> str:
    if error.filename2:  # a finished scratch file could not take this one's place
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        return f"{error.filename2} cannot be replaced: {error.strerror}.{hint}"
    return f"{error.filename}: {error.strerror}." if error.filename else str(error)
