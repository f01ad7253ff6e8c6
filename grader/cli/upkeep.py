"""The commands that look after the store: backup, restore, and exporting and erasing data."""

import json
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import Course
from grader.cli.progress import counted, tell
from grader.cli.storage import Db, open_store
from grader.files import write_whole

app = typer.Typer()
OnlyExam = Annotated[str | None, typer.Option("--exam", help="By default all exams.")]
Yes = Annotated[bool, typer.Option("--yes", help="Do not ask.")]
_ELSEWHERE = "Backups and files written earlier are not touched."


@app.command()
def backup(file: Path, course: Course = None, db: Db = None) -> None:
    """Write the whole database to a file. It may be in use meanwhile."""
    from grader.course.store.backup import write_backup

    with open_store(db, course) as store:
        tell(f"Written to {file}: {_contents(write_backup(store, file))}.")


@app.command()
def restore(file: Path, course: Course = None, db: Db = None) -> None:
    """Fill a new database, SQLite or PostgreSQL, from a backup."""
    from grader.course.store.backup import restore_backup

    with open_store(db, course, create=True) as store:
        tell(f"Restored to {store.name}: {_contents(restore_backup(store, file))}.")


@app.command()
def export_student(
    student: str,
    out: Annotated[Path, typer.Option(help="The JSON file to write.", dir_okay=False)],
    exam: OnlyExam = None,
    course: Course = None,
    db: Db = None,
) -> None:
    """Write all that is stored about a student."""
    from grader.course.store.privacy import export_student

    with open_store(db, course) as store:
        store.refuse_as_output(out)
        data = export_student(store, student, exam)
    text = json.dumps(data, indent=2, ensure_ascii=False, default=str)
    write_whole(out, text.encode(errors="replace"))
    tell(f"Written to {out}: {student} in {', '.join(data['exams'])}.")


@app.command()
def erase_student(
    student: str, exam: OnlyExam = None, yes: Yes = False, course: Course = None, db: Db = None
) -> None:
    """Erase a student with all answers, marks and changes."""
    from grader.course.store.privacy import erase_student

    with open_store(db, course) as store:
        if not yes:
            typer.confirm(f"Erase {student} from {exam or 'all exams'} for good?", abort=True)
        tell(
            f"Erased {student} from {', '.join(erase_student(store, student, exam))}. {_ELSEWHERE}"
        )


@app.command()
def erase_exam(exam: str, yes: Yes = False, course: Course = None, db: Db = None) -> None:
    """Erase an exam with its variants and all its students."""
    from grader.course.store.privacy import erase_exam

    with open_store(db, course) as store:
        if not yes:
            typer.confirm(f"Erase the exam {exam} for good?", abort=True)
        erase_exam(store, exam)
    tell(f"Erased {exam}. {_ELSEWHERE}")


def _contents(rows: dict[str, int]) -> str:
    return ", ".join(counted(rows[f"{x}s"], x) for x in ("exam", "student", "submission"))
