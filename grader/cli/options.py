"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from grader.catalogue import Catalogue
from grader.units.printing import Language

STORE_FILE = "grader.db"

Course = Annotated[
    Path | None,
    typer.Option(
        "--course",
        envvar="GRADER_COURSE",
        help="A folder with your own exams/ and rubrics/; by default the current folder.",
        show_default=False,
    ),
]
Lang = Annotated[Language, typer.Option("--lang", envvar="GRADER_LANG", help="The language.")]
Encoding = Annotated[
    str | None, typer.Option(help="The CSV file's code page, such as windows-1250, if in doubt.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print one line of JSON for each case.")]


def course_folder(course: Path | None) -> Path | None:
    """None if there are only the built-in tasks, as in a folder that holds just the store."""
    if course is None:
        return Path() if Path("rubrics").is_dir() else None
    has_tasks = (course / "exams").is_dir() or (course / "rubrics").is_dir()
    return None if (course / STORE_FILE).is_file() and not has_tasks else course


def catalogue_of(course: Path | None) -> Catalogue:
    return Catalogue(course_folder(course))
