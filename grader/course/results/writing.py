"""Writes the files of a graded class."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from grader import paper
from grader.course.filenames import safe_names
from grader.course.grading.graded import Graded
from grader.course.progress import Progress, quietly
from grader.course.results.copying import hints
from grader.course.results.feedback import marked_sheets
from grader.course.results.report import Report
from grader.course.results.standings import standings
from grader.course.results.statistics import statistics
from grader.course.results.workbook import Workbook, marks_csv, problems_csv
from grader.files import write_whole

if TYPE_CHECKING:
    from grader.course.store.database import Store

FeedbackJob = tuple[paper.MarkedSheet, Path]


def result_files(graded: Graded) -> dict[str, bytes]:
    ranked, figures, found = standings(graded), statistics(graded), hints(graded)
    return {
        "marks.csv": marks_csv(ranked),
        "problems.csv": problems_csv(graded.problems),
        "results.xlsx": Workbook(graded, ranked).xlsx(figures, found),
        "report.pdf": Report(graded, ranked, figures).pdf(found),
    }


def write_results(graded: Graded, out: Path) -> list[Path]:
    """Into a new folder; `folder.update_results` is for one that may hold earlier results."""
    files = {out / name: content for name, content in result_files(graded).items()}
    for path, content in files.items():
        write_whole(path, content)
    return list(files)


def write_feedback(
    graded: Graded, out: Path, *, progress: Progress = quietly, store: Store | None = None
) -> list[Path]:
    """With the exam's `store`, the feedback shows the students' scanned pages."""
    jobs = feedback_jobs(graded, out, store)
    print_feedback(jobs, progress, store)
    return [path for _, path in jobs]


def feedback_jobs(graded: Graded, out: Path, store: Store | None = None) -> list[FeedbackJob]:
    """feedback/STUDENT.pdf for each student who handed in something."""
    ids = [student.id for student in graded.students]
    names = dict(zip(ids, safe_names(ids), strict=True))
    if store:
        # Grading without an exam is spared the time that the store takes to import.
        from grader.course.results.scans import sheets_with_pages

        sheets = sheets_with_pages(graded, store)
    else:
        sheets = marked_sheets(graded)
    return [(sheet, out / "feedback" / f"{names[id]}.pdf") for id, sheet in sheets.items()]


def print_feedback(jobs: list[FeedbackJob], progress: Progress, store: Store | None = None) -> None:
    completed = None
    if store:
        from grader.course.results.scans import with_scans

        completed = partial(with_scans, store)
    paper.write_feedback(jobs, progress=partial(progress, "Writing feedback"), completed=completed)
