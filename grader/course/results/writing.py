"""Writes the files of a graded class."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from grader import paper
from grader.course.filenames import safe_names
from grader.course.grading.attempts import BY_HAND
from grader.course.grading.graded import Graded, Result
from grader.course.progress import Progress, quietly
from grader.course.results.copying import hints
from grader.course.results.report import Report
from grader.course.results.standings import Standing, standings
from grader.course.results.statistics import statistics
from grader.course.results.wording import Words
from grader.course.results.workbook import Workbook, marks_csv, problems_csv
from grader.files import write_whole
from grader.marking.diagrams.faults import in_words
from grader.marking.marks import ZERO
from grader.marking.released import due_values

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


def write_feedback(graded: Graded, out: Path, *, progress: Progress = quietly) -> list[Path]:
    jobs = feedback_jobs(graded, out)
    print_feedback(jobs, progress)
    return [path for _, path in jobs]


def feedback_jobs(graded: Graded, out: Path) -> list[FeedbackJob]:
    """feedback/STUDENT.pdf for each student who handed in something."""
    names = safe_names(student.id for student in graded.students)
    return [
        (_marked_sheet(graded, standing), out / "feedback" / f"{name}.pdf")
        for standing, name in zip(standings(graded), names, strict=True)
        if standing.grade
    ]


def print_feedback(jobs: list[FeedbackJob], progress: Progress) -> None:
    paper.write_feedback(jobs, progress=partial(progress, "Writing feedback"))


def _marked_sheet(graded: Graded, standing: Standing) -> paper.MarkedSheet:
    student, language = standing.student, graded.language
    return paper.MarkedSheet(
        graded.title or graded.name,
        language,
        student.id,
        tuple(_marked_tasks(graded, standing)),
        student.name,
        Words(language).grades(graded.possible_grades(student)),
        standing.provisional,
        student.max_points,
    )


def _marked_tasks(graded: Graded, standing: Standing) -> Iterator[paper.MarkedTask]:
    for task, examiner in graded.examiners.items():
        title = examiner.rubric.title[graded.language]
        for result in standing.student.results:
            if result.task == task:
                due = due_values(examiner, result.variant, result.marks, graded.language)
                told = examiner.feedback[graded.language].texts(result.marks)
                steps = tuple(
                    _marked_step(graded, result, id, text, due.get(id, ""))
                    for id, text in told.items()
                )
                yield paper.MarkedTask(title, steps, result.code)
        if task in standing.student.missing:
            label = Words(graded.language)("no_submission")
            nothing = paper.MarkedStep(label, "", "", "blank", ZERO, examiner.max_points, "")
            yield paper.MarkedTask(title, (nothing,))
    if bonus := standing.student.bonus:
        label = Words(graded.language)("bonus")
        yield paper.MarkedTask(
            label, (paper.MarkedStep(label, "", "", "correct", bonus, bonus, ""),)
        )


def _marked_step(graded: Graded, result: Result, id: str, text: str, due: str) -> paper.MarkedStep:
    examiner, mark = graded.examiners[result.task], result.marks.steps[id]
    by_marker = id in result.overrides
    # These would only say over again what the sheet shows.
    if by_marker:
        is_plain = result.overrides[id].reason in BY_HAND.values()
    else:
        is_plain = mark.rule in ("tolerance", "blank") and not mark.doubt
    typed = result.answers.get(id, "")
    if id not in examiner.questions:
        typed = in_words(typed, examiner.task.diagrams.get(id), examiner.rubric, graded.language)
    return paper.MarkedStep(
        examiner.asked[id][graded.language],
        typed,
        examiner.feedback[graded.language].read_as(id, mark.reading) or "",
        mark.status,
        mark.points,
        mark.max_points,
        "" if is_plain else graded.feedback(result, id) if by_marker else text,
        by_marker,
        due=due,
        rule=mark.rule,
    )
