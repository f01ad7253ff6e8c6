"""The commands from roster to grades: issue, exams, grade, results and export."""

from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from grader.cli.options import Course, Encoding, Lang, catalogue_of
from grader.cli.progress import Meter, counted, notify, tell
from grader.cli.storage import Db, ExamName, Replace, Who, exam_name, open_store, saved_at, signer
from grader.errors import InputError
from grader.files import alone_in, read_bytes, write_whole
from grader.yaml_files import Document

if TYPE_CHECKING:
    from collections.abc import Sequence

    from grader.course.grading.graded import Graded, Problem
    from grader.course.store.database import Store

app = typer.Typer()
Out = Annotated[Path, typer.Option("--out", help="The folder to write into.", file_okay=False)]


@app.command()
def issue(
    exam_file: Annotated[Path, typer.Argument(help="The exam, in YAML.")],
    roster: Annotated[Path, typer.Option(help="A table with a `student` column.")],
    out: Out,
    exam: Annotated[str | None, typer.Option(help="A name; by default the file's.")] = None,
    moodle: Annotated[
        int | None,
        typer.Option(min=1, max=1000, help="No paper, but this many variants per task for Moodle."),
    ] = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Take a changed exam file, and replace the files.")
    ] = False,
    solutions: Annotated[bool, typer.Option(help="Write the worked solutions.")] = True,
    spares: Annotated[
        int, typer.Option(min=0, max=500, help="Spare sheets, for students not on the roster.")
    ] = 2,
    encoding: Encoding = None,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Give each student variants, and write the sheets, solutions and entry spreadsheet."""
    from grader.course.setting import handouts, issuing, quiz

    document, listed, meter = Document.at(exam_file), table_bytes(roster, encoding), Meter()
    with open_store(db, course, create=True) as store:
        issued = issuing.issue(
            store,
            document,
            listed,
            roster.name,
            who=signer(who),
            name=exam,
            overwrite=overwrite,
            progress=meter,
        )
        notify(issued.notices)
        tell(
            f"Exam {issued.name}: {counted(issued.students, 'student')}, {issued.new} of them new, "
            f"stored in {store.name}."
        )
        if moodle:
            questions = quiz.moodle_questions(store, issued.name, moodle, progress=meter)
            _write_questions(out / "moodle.xml", questions, overwrite)
            return
        done = handouts.write_handouts(
            store,
            issued.name,
            out,
            overwrite=overwrite,
            solutions=solutions,
            spares=spares,
            progress=meter,
        )
    notify(done.notices)
    files = [x.name for x in done.written if x.parent == out]
    for kind in ("sheet", "solution"):
        if number := sum(x.parent == out / f"{kind}s" for x in done.written):
            files.append(counted(number, kind))
    tell(f"Written to {out}: {', '.join(files)}." if files else f"{out} already has all files.")


@app.command()
def exams(course: Course = None, db: Db = None) -> None:
    """List the issued exams."""
    from grader.cli.display import show_table
    from grader.course.setting.exams import list_exams

    with open_store(db, course) as store:
        rows = [
            (x.name, x.title, "\n".join(x.tasks), x.students, x.submitted, x.at.astimezone().date())
            for x in list_exams(store)
        ]
    show_table(("Exam", "Title", "Tasks", "Students", "Handed in", "Issued"), rows)


@app.command()
def grade(
    file: Annotated[Path, typer.Argument(help="A table, JSON Lines, or the export of an LMS.")],
    out: Out,
    exam: Annotated[
        str | None, typer.Option(help="The issued exam. Without one, rows name task and seed.")
    ] = None,
    mapping: Annotated[
        list[str] | None, typer.Option("--map", metavar="COLUMN=STEP", help="What a column holds.")
    ] = None,
    attempt: Annotated[
        Literal["last", "best"] | None, typer.Option(help="Which of several attempts counts.")
    ] = None,
    form: Annotated[
        Literal["guided", "open"],
        typer.Option(help="Without an exam: that of rows that name none."),
    ] = "guided",
    any_code: Annotated[
        bool, typer.Option("--any-code", help="Accept codes that were issued to someone else.")
    ] = False,
    replace: Replace = False,
    feedback: Annotated[
        bool, typer.Option("--feedback", help="Also write each student's feedback as a PDF.")
    ] = False,
    encoding: Encoding = None,
    lang: Lang = "en",
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Grade a file of answers, and write the marks, a workbook and a report."""
    content, columns, meter = table_bytes(file, encoding), _columns(mapping or []), Meter()
    _refuse_own_input(file, out)
    store = None
    with alone_in(out), ExitStack() as stack:
        if exam is None:
            from grader.course.grading.without_exam import grade_file

            graded = grade_file(
                content,
                file.name,
                catalogue_of(course),
                language=lang,
                mapping=columns,
                rule=attempt,
                form=form,
                progress=meter,
            )
            any_graded = bool(graded.students)
        else:
            from grader.course.grading.from_files import import_answers

            store = stack.enter_context(open_store(db, course))
            done = import_answers(
                store,
                exam,
                content,
                file.name,
                who=signer(who),
                mapping=columns,
                rule=attempt,
                any_code=any_code,
                saved=saved_at(file),
                replace=replace,
                progress=meter,
            )
            graded, any_graded = done.graded, bool(done.new + done.corrected + done.unchanged)
            tell(
                f"{file.name} ({done.layout}): {counted(done.new, 'new submission')}, "
                f"{done.corrected} corrected, {done.unchanged} unchanged."
            )
            show_problems(done.corrections, 20)
        show_results(graded, out, meter, feedback=feedback, file=file.name, store=store)
    if not any_graded:
        raise InputError(f"{file}: no row could be graded. {out / 'problems.csv'} says why.")


@app.command()
def results(
    out: Out,
    exam: ExamName = None,
    feedback: Annotated[bool, typer.Option(help="Write each student's feedback as a PDF.")] = True,
    course: Course = None,
    db: Db = None,
) -> None:
    """Write an exam's results as they stand, with each student's feedback."""
    from grader.course.grading.loading import load_graded

    with open_store(db, course) as store, alone_in(out):
        graded = load_graded(store, exam_name(store, exam))
        show_results(graded, out, Meter(), feedback=feedback, store=store)


@app.command()
def export(
    to: Annotated[
        Literal["moodle", "worksheet", "canvas", "office"],
        typer.Argument(help="Moodle's gradebook or worksheet, Canvas, or the exam office."),
    ],
    out: Annotated[Path, typer.Option(help="The file to write.", dir_okay=False)],
    exam: ExamName = None,
    office_list: Annotated[
        Path | None, typer.Option("--list", help="As downloaded from the exam office.")
    ] = None,
    absent: Annotated[
        bool, typer.Option("--absent", help="Tell the office that no submission means absent.")
    ] = False,
    worksheet: Annotated[Path | None, typer.Option(help="As downloaded from Moodle.")] = None,
    item: Annotated[str | None, typer.Option(help="The column; by default the title.")] = None,
    by: Annotated[
        Literal["email", "username", "id"] | None, typer.Option(help="How Moodle finds students.")
    ] = None,
    provisional: Annotated[
        bool, typer.Option("--provisional", help="Include those with pending or flagged steps.")
    ] = False,
    course: Course = None,
    db: Db = None,
) -> None:
    """Write the points for Moodle or Canvas, or the grades into the exam office's list."""
    from grader.course.results.lms_points import export_points
    from grader.course.results.office_list import export_grades

    with open_store(db, course) as store:
        store.refuse_as_output(out)
        name = exam_name(store, exam)
        if to != "office":
            sheet = (table_bytes(worksheet), worksheet.name) if worksheet else None
            exported = export_points(
                store, name, to, worksheet=sheet, item=item, by=by, provisional=provisional
            )
        elif office_list is None:
            raise InputError("Download the exam office's list, and name it with --list.")
        elif out.resolve() == office_list.resolve():
            raise InputError(f"{out} is the list itself. Keep it, and choose another --out.")
        else:
            listed = table_bytes(office_list), office_list.name
            exported = export_grades(store, name, *listed, absent=absent, provisional=provisional)
    write_whole(out, exported.content)
    notify(exported.notices)
    tell(f"Written: {out}. {exported.advice}" if exported.advice else f"Written: {out}")


def table_bytes(path: Path, encoding: str | None = None) -> bytes:
    from grader.exchange import MAX_BYTES, recoded

    return recoded(read_bytes(path, MAX_BYTES), path.name, encoding)


def show_problems(problems: "Sequence[Problem]", most: int) -> None:
    for x in problems[:most]:
        row = f"row {x.row}" if x.row.isdecimal() else x.row
        tell(f"  {', '.join(filter(None, (x.file, row, x.student)))}: {x.reason[:300]}")
    if len(problems) > most:
        tell(f"  … and {len(problems) - most} more")


def _columns(pairs: list[str]) -> dict[str, str]:
    columns = {}
    for pair in pairs:
        column, _, target = pair.rpartition("=")
        if not (column.strip() and target.strip()):
            raise InputError(f"--map {pair!r:.80}: write it as COLUMN=STEP.")
        columns[column] = target
    return columns


def _refuse_own_input(file: Path, out: Path) -> None:
    written = ("marks.csv", "problems.csv", "results.xlsx")
    if file.name.lower() in written and file.resolve().parent == out.resolve():
        raise InputError(f"{file} would be overwritten by the results. Choose another --out.")


def _write_questions(path: Path, questions: bytes, overwrite: bool) -> None:
    if path.exists() and path.read_bytes() != questions and not overwrite:
        raise InputError(f"{path} holds other questions. Replace it with --overwrite.")
    write_whole(path, questions)
    tell(f"Written: {path}. In Moodle, hide the marks: it accepts any text in these questions.")


def show_results(
    graded: "Graded",
    out: Path,
    meter: Meter,
    *,
    feedback: bool,
    file: str = "",
    store: "Store | None" = None,
) -> None:
    """Hold `alone_in(out)` from before the marks are read, so that the newer results win.

    The problems of the `file` just read are shown before those of earlier ones.
    """
    from grader.course.progress import some
    from grader.course.results.folder import update_results

    notify(update_results(graded, out, feedback=feedback, progress=meter, store=store))
    students, items = graded.students, graded.open_items()
    tell(f"Graded: {counted(sum(bool(x.results) for x in students), 'student')}.")
    if absent := [x.id for x in students if not x.results]:
        tell(f"Without a submission, and so without a grade: {some(absent)}.")
    if partial := [x.id for x in students if x.results and x.missing]:
        tell(f"Without a submission for some task: {some(partial)}.")
    if items:
        pending = sum(item.pending for item in items)
        tell(f"For a person: {counted(len(items) - pending, 'flagged step')}, {pending} pending.")
    if problems := sorted(graded.faults, key=lambda x: (x.file != file, x.kept)):
        warnings = sum(problem.kept for problem in problems)
        tell(f"Problems: {len(problems) - warnings} not graded, {counted(warnings, 'warning')}.")
        show_problems(problems, 8)
    notify(graded.notices)
    tell(f"The results are in {out}.")
