"""Writes the PDFs of a whole class, on several cores and in constant memory."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import ExitStack, closing
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from grader.catalogue import Catalogue, placing_authors_errors
from grader.files import replacing, write_whole
from grader.paper.binding import Binder
from grader.paper.feedback import feedback_pdf
from grader.paper.jobs import Cover, MarkedSheet, Sheet, SheetJob
from grader.paper.layout import Layout
from grader.paper.sheets import Printed, print_sheet, solution_pdf
from grader.processes import cores, in_processes

Progress = Callable[[int, int], object]
"""Is told how many jobs are done, and how many there are."""
Job = TypeVar("Job")
Done = TypeVar("Done")

MAX_WORKERS = 3  # each takes up to 250 MB
_JOBS_PER_WORKER = 12  # fewer are done before a new process has started


def write_sheets(
    cover: Cover,
    jobs: Sequence[SheetJob],
    *,
    course: Path | None = None,
    printer_file: Path | None = None,
    progress: Progress | None = None,
    workers: int | None = None,
    laid_out: Callable[[Sheet, Layout], object] | None = None,
) -> None:
    """Write each job's files. The `printer_file` gets the sheets of all jobs, in their order.

    The tasks come from `Catalogue(course)`. Files that exist are replaced. `laid_out` is told
    where the boxes stand on each sheet that is set.
    """
    printing = _SheetPrinter(cover, course, printer_file is not None)
    with ExitStack() as stack:
        binder = None
        if printer_file and jobs:
            scratch = stack.enter_context(replacing(printer_file))
            binder = Binder(stack.enter_context(scratch.open("wb")))
        sheets = stack.enter_context(closing(_each(printing, jobs, len(jobs), progress, workers)))
        for printed, job in zip(sheets, jobs, strict=True):
            if printed and laid_out:
                laid_out(job.sheet, printed.layout)
            if printed and binder:
                binder.add(printed.pdf)
        if binder:
            binder.finish()


def write_feedback(
    jobs: Sequence[tuple[MarkedSheet, Path]],
    *,
    progress: Progress | None = None,
    workers: int | None = None,
    completed: Callable[[MarkedSheet], MarkedSheet] | None = None,
) -> None:
    """Write each student's feedback to the file that stands beside it. Each sheet is `completed`
    only when its turn comes."""
    due = ((completed(sheet) if completed else sheet, file) for sheet, file in jobs)
    deque(_each(_print_feedback, due, len(jobs), progress, workers), maxlen=0)


class _SheetPrinter:
    def __init__(self, cover: Cover, course: Path | None, for_printer: bool) -> None:
        self._cover, self._course, self._for_printer = cover, course, for_printer

    @cached_property
    def _catalogue(self) -> Catalogue:
        """Loaded by the process that prints, as tasks cannot be pickled."""
        return Catalogue(self._course)

    @placing_authors_errors()  # here, as a traceback does not leave its process
    def __call__(self, job: SheetJob) -> Printed | None:
        printed = None
        if job.sheet_file or self._for_printer:
            printed = print_sheet(self._cover, job.sheet, self._catalogue)
        if printed and job.sheet_file:
            write_whole(job.sheet_file, printed.pdf)
        if job.solution_file:
            write_whole(job.solution_file, solution_pdf(self._cover, job.sheet, self._catalogue))
        return printed


def _print_feedback(job: tuple[MarkedSheet, Path]) -> None:
    sheet, file = job
    write_whole(file, feedback_pdf(sheet))


def _each(
    work: Callable[[Job], Done],
    jobs: Iterable[Job],
    total: int,
    progress: Progress | None,
    workers: int | None,
) -> Generator[Done, None, None]:
    if workers is None:
        workers = min(cores(), MAX_WORKERS, total // _JOBS_PER_WORKER)
    results = in_processes(work, jobs, workers)
    with closing(results):
        for count, result in enumerate(results, 1):
            yield result
            if progress:
                progress(count, total)
