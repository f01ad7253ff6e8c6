"""The command that reads scanned sheets."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.exams import Out, show_results
from grader.cli.options import Course
from grader.cli.progress import Meter, counted, notify, tell
from grader.cli.storage import Db, ExamName, Who, exam_name, open_store, signer
from grader.errors import InputError
from grader.files import alone_in, write_whole

app = typer.Typer()
_SCANS = (".pdf", ".tif", ".tiff", ".jpg", ".jpeg", ".png", ".webp", ".bmp", ".heic")


@app.command()
def scan(
    files: Annotated[list[Path], typer.Argument(help="PDFs, TIFFs, photos, or folders of them.")],
    out: Out,
    exam: ExamName = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="Let these pages replace earlier scans of them.")
    ] = False,
    feedback: Annotated[
        bool, typer.Option("--feedback", help="Also write each student's feedback as a PDF.")
    ] = False,
    course: Course = None,
    db: Db = None,
    who: Who = None,
) -> None:
    """Read scanned sheets, and write the results and readings.csv."""
    from grader.scan.findings import refuse_unless_installed

    refuse_unless_installed()
    from grader.course.grading.loading import load_graded
    from grader.course.scanning.intake import scan_files
    from grader.course.scanning.listing import readings_csv, still_open

    paths, meter = [x for file in files for x in _files(file)], Meter()
    with open_store(db, course) as store:
        name = exam_name(store, exam)
        named = [(x, x.name) for x in paths]
        done = scan_files(store, name, named, who=signer(who), replace=replace, progress=meter)
        notify(done.refused)
        if not (done.placed or done.listed or done.known):
            raise InputError("There is no page to read.")
        tell(
            f"{counted(done.placed, 'page')} placed, {done.listed} listed for a person, "
            f"{done.known} known from before."
        )
        with alone_in(out):
            write_whole(out / "readings.csv", readings_csv(store, name))
            show_results(load_graded(store, name), out, meter, feedback=feedback, store=store)
        pages, readings = still_open(store, name)
    if pages or readings:
        tell(
            f"On the desk (grader serve): {counted(pages, 'page')} to place, and "
            f"{counted(readings, 'reading')} to confirm."
        )


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = (x for x in path.rglob("*") if x.suffix.lower() in _SCANS and x.name[0] != ".")
    return sorted(x for x in found if x.is_file())
