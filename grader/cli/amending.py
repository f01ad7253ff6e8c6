"""The commands that change grades for the whole class after the exam."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.exams import table_bytes
from grader.cli.options import Course
from grader.cli.progress import counted, notify, tell
from grader.cli.storage import Db, ExamName, Who, exam_name, open_store, signer
from grader.errors import InputError

if TYPE_CHECKING:
    from grader.course.grading.amending import Proposal
    from grader.course.grading.amendments import Ruling

app = typer.Typer()
amend = typer.Typer(
    help="Drop or credit a step, give bonus points, or move the grade scale.", no_args_is_help=True
)
app.add_typer(amend, name="amend")
Apply = Annotated[bool, typer.Option("--apply", help="Do it, and not only show whose grade moves.")]
Reason = Annotated[str, typer.Option(help="Why; it goes on the record.")]


def _add_ruling(name: str, kind: Ruling, help: str) -> None:
    @amend.command(name, help=help)
    def command(
        task: str,
        step: str,
        exam: ExamName = None,
        apply: Apply = False,
        reason: Reason = "",
        course: Course = None,
        db: Db = None,
        who: Who = None,
    ) -> None:
        from grader.course.grading.amending import ruling

        _run(ruling(kind, task, step), exam, apply, reason, course, db, who)


_add_ruling("drop", "dropped", "Take a step out of everybody's points and out of the total.")
_add_ruling("credit", "credited", "Give everybody the full points of a step.")
_add_ruling("restore", "restored", "Let a dropped or credited step count as marked again.")


@amend.command()
def bonus(
    points: Annotated[str | None, typer.Argument(help="0 takes an earlier bonus back.")] = None,
    student: Annotated[str | None, typer.Option(help="For this one, and not for all.")] = None,
    file: Annotated[Path | None, typer.Option(help="A table of `student` and `bonus`.")] = None,
    if_passed: Annotated[
        bool, typer.Option("--if-passed", help="It counts only for those who pass without it.")
    ] = False,
    exam: ExamName = None,
    apply: Apply = False,
    reason: Reason = "",
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Give points on top of those that were earned."""
    from grader.course.grading import amending

    if file and points is student is None:
        proposal = amending.bonus_table(table_bytes(file), file.name, if_passed=if_passed)
    elif points is not None and not file:
        proposal = amending.bonus(points, student, if_passed=if_passed)
    else:
        raise InputError("Give either the points, or a table of them with --file.")
    _run(proposal, exam, apply, reason, course, db, who)


@amend.command()
def scale(
    pass_percent: Annotated[str, typer.Option(help="The grades above it move along.")] = "",
    grade: Annotated[
        list[str] | None, typer.Option(help="Where one grade begins: 1.0=92. May be repeated.")
    ] = None,
    exam: ExamName = None,
    apply: Apply = False,
    reason: Reason = "",
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Move the grade scale."""
    from grader.course.grading.amending import moved_scale

    grades = {name.strip(): x for name, _, x in (each.rpartition("=") for each in grade or ())}
    _run(moved_scale(pass_percent, grades), exam, apply, reason, course, db, who)


@amend.command("list")
def list_amendments(exam: ExamName = None, course: Course = None, db: Db = None) -> None:
    """Show all amendments, the oldest first."""
    from grader.cli.display import show_table
    from grader.course.grading.amending import amendments_of

    with open_store(db, course) as store:
        record = amendments_of(store, exam_name(store, exam))
    rows = (
        (f"{x.at and x.at.astimezone():%Y-%m-%d %H:%M}", x.who, what, x.reason)
        for x, what in record
    )
    show_table(("When", "Who", "What", "Reason"), rows)


def _run(
    proposal: Proposal,
    exam: str | None,
    apply: bool,
    reason: str,
    course: Path | None,
    db: str | None,
    who: str | None,
) -> None:
    from grader.cli.display import show_table
    from grader.course.grading import amending
    from grader.course.grading.labels import number

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        done = amending.amend(store, name, proposal, who=signer(who), apply=apply, reason=reason)
    tell(f"{done.what[0]}." if len(done.what) == 1 else f"{len(done.what)} bonuses.")
    rows = [
        (
            x.student,
            f"{number(x.old_points)} → {number(x.new_points)}",
            f"{x.old_grade.name} → {x.new_grade.name}",
        )
        for x in done.regraded
    ]
    if rows:
        show_table(("Student", "Points", "Grade"), rows)
    notify(done.notices)
    moved = f"The grade of {counted(len(rows), 'student')}"
    if apply:
        tell(f"{moved} moved. `grader results` writes the new results.")
    else:
        tell(f"{moved} would move. Nothing was changed; --apply with a --reason does it.")
