"""The marker's commands: reviewing, deciding about marks, the record, and regrading."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from grader.cli.exams import show_problems, table_bytes
from grader.cli.options import Course
from grader.cli.progress import Meter, counted, notify, tell
from grader.cli.storage import Db, ExamName, Replace, Who, exam_name, open_store, saved_at, signer
from grader.errors import InputError
from grader.files import write_whole

app = typer.Typer()
Reason = Annotated[str, typer.Option(help="Why; it goes on the record.")]
_SHOWN = 50


@app.command()
def review(
    exam: ExamName = None,
    only: Annotated[
        bool | None, typer.Option("--pending/--flagged", help="List only one kind.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(help="An .xlsx or .csv file, for `grader decide`.")
    ] = None,
    course: Course = None,
    db: Db = None,
) -> None:
    """List the steps that are flagged, or that wait to be marked by hand."""
    from grader.cli.display import show_table
    from grader.course.grading.loading import load_graded
    from grader.course.grading.review_table import review_table

    if out and out.exists():  # it may hold an afternoon's marking
        raise InputError(f"{out} exists. Choose another name, or delete it.")
    with open_store(db, course) as store:
        graded = load_graded(store, exam_name(store, exam))
    items = [x for x in graded.open_items() if only in (None, x.pending)]
    pending = sum(item.pending for item in items)
    if out:
        write_whole(out, review_table(items, as_csv=out.suffix.lower() == ".csv"))
        tell(f"Written: {out}. Fill in `points`, or `ok` to confirm, and run `grader decide`.")
    elif items:
        rows = (
            (
                *(x.student.id, x.result.task, x.step, x.answer[:60]),
                f"{_points(None if x.pending else x.mark.points)} / {_points(x.mark.max_points)}",
                x.why,
            )
            for x in sorted(items, key=lambda item: item.pending)[:_SHOWN]
        )
        show_table(("Student", "Task", "Step", "Answer", "Points", "Why"), rows)
    more = " --out FILE lists them all." if len(items) > _SHOWN and not out else ""
    tell(f"{counted(len(items) - pending, 'flagged step')}, {pending} pending.{more}")
    notify(graded.notices)


@app.command()
def override(
    student: str,
    task: str,
    step: str,
    points: str,
    reason: Annotated[str, typer.Option(help="Why; the student reads it.")] = "",
    exam: ExamName = None,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Give a step its points: a hand mark, or one in place of the automatic mark."""
    from grader.course.grading.review import override

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        replaced = override(
            store, name, student, task, step, points, reason=reason, who=signer(who)
        )
    tell(f"{student}, {task}, {step}: the points are now {points}.")
    notify([replaced] if replaced else [])


@app.command()
def confirm(
    student: str,
    task: str,
    step: str,
    reason: Reason = "",
    exam: ExamName = None,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Clear a step's flag, and leave its points as they are."""
    from grader.course.grading.review import confirm

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        cleared = confirm(store, name, student, task, step, reason=reason, who=signer(who))
    tell(f"{student}, {task}, {step}: {'the flag is cleared' if cleared else 'there is no flag'}.")


@app.command()
def withdraw(
    student: str,
    task: str,
    step: str,
    reason: Reason,
    exam: ExamName = None,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Take back an override, a hand mark or a confirmation."""
    from grader.course.grading.review import withdraw

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        earlier = withdraw(store, name, student, task, step, reason=reason, who=signer(who))
    what = "confirmation" if earlier.points is None else f"mark of {_points(earlier.points)}"
    tell(f"{student}, {task}, {step}: {earlier.who}'s {what} is withdrawn.")


@app.command()
def discard(
    student: str,
    task: str,
    reason: Reason,
    exam: ExamName = None,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Let a task count as not handed in, as after typing into the wrong row."""
    from grader.course.grading.review import decided, discard

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        gone = discard(store, name, student, task, reason=reason, who=signer(who))
    tell(f"{student}, {task}: this now counts as not handed in.")
    notify(f"{step}: {decided(x)} That is withdrawn too." for step, x in gone.items())


@app.command()
def decide(
    file: Annotated[Path, typer.Argument(help="A table with student, task, step and points.")],
    reason: Annotated[str, typer.Option(help="For the rows that give none.")] = "",
    replace: Replace = False,
    exam: ExamName = None,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Enter hand marks, overrides and confirmations from a table."""
    from grader.course.grading.review_table import decide_from_table

    content = table_bytes(file)
    with open_store(db, course) as store:
        name = exam_name(store, exam)
        done = decide_from_table(
            store,
            name,
            content,
            file.name,
            who=signer(who),
            reason=reason,
            saved=saved_at(file),
            replace=replace,
        )
    tell(
        f"{counted(done.changed, 'row')} entered, {done.unchanged} as before, "
        f"{done.empty} without points, {len(done.problems)} refused."
    )
    show_problems([*done.corrections, *done.problems], done.changed + len(done.problems))
    if done.problems:
        raise typer.Exit(1)


@app.command()
def history(
    student: Annotated[str | None, typer.Argument(help="By default all students.")] = None,
    exam: ExamName = None,
    out: Annotated[Path | None, typer.Option(help="A CSV file to write instead.")] = None,
    course: Course = None,
    db: Db = None,
) -> None:
    """Show every change of a mark, with who, when and why."""
    from grader.cli.display import show_table
    from grader.course.grading.review import history
    from grader.exchange import write_csv

    with open_store(db, course) as store:
        if out:
            store.refuse_as_output(out)
        changes = history(store, exam_name(store, exam), student)
    heads = ("When", "Who", "Student", "Task", "Step", "From", "To", "Why")
    rows = [
        (
            *(x.at.astimezone().isoformat(" ", "seconds"), x.who, x.student, x.task, x.step),
            *(_points(x.old), _points(x.new), x.reason),
        )
        for x in changes
    ]
    if out:
        write_whole(out, write_csv([[head.lower() for head in heads], *rows]))
        tell(f"Written: {out}")
        return
    shown = rows if student else rows[-_SHOWN:]
    show_table(heads, ((when[:16], *rest) for when, *rest in shown))
    if len(shown) < len(rows):
        tell(f"The last {len(shown)} of {len(rows)} changes. --out FILE lists them all.")


@app.command()
def regrade(
    exam: ExamName = None,
    apply: Annotated[bool, typer.Option("--apply", help="Do it, and not only show it.")] = False,
    reason: Reason = "",
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Mark again by the present rubrics and calculations. Overrides and hand marks stay."""
    from grader.cli.display import show_table
    from grader.course.grading.regrading import regrade

    with open_store(db, course) as store:
        name = exam_name(store, exam)
        done = regrade(store, name, who=signer(who), apply=apply, reason=reason, progress=Meter())
    if done.rubrics:
        tell(f"Changed rubrics: {', '.join(done.rubrics)}.")
    if done.moves:
        rows = (
            (
                x.student,
                f"{_points(x.old_points)} → {_points(x.new_points)}",
                x.new_grade if x.old_grade == x.new_grade else f"{x.old_grade} → {x.new_grade}",
                ", ".join(f"{y.step} {_points(y.old)} → {_points(y.new)}" for y in x.steps),
            )
            for x in done.moves
        )
        show_table(("Student", "Points", "Grade", "Steps"), rows)
    notify(done.notices)
    moved = f"The points or the grade of {counted(len(done.moves), 'student')}"
    if apply:
        tell(f"{moved} moved. `grader results` writes the new results.")
    else:
        tell(f"{moved} would move. Nothing was changed; --apply does it.")


def _points(points: Decimal | None) -> str:
    return "-" if points is None else f"{points.normalize():f}"
