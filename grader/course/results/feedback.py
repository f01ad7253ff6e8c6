"""What a student's feedback shows: the marks, and their own lines."""

from collections.abc import Iterator

from grader import paper
from grader.course.grading.attempts import BY_HAND
from grader.course.grading.graded import Graded, Result
from grader.course.results.standings import Standing, standings
from grader.course.results.wording import Words
from grader.marking.diagrams.faults import in_words
from grader.marking.marks import ZERO
from grader.marking.released import due_values


def marked_sheets(graded: Graded) -> dict[str, paper.MarkedSheet]:
    """By student, for those who handed in something."""
    return {x.student.id: _marked_sheet(graded, x) for x in standings(graded) if x.grade}


def _lines(graded: Graded, result: Result) -> Iterator[paper.MarkedLine]:
    asked, marks = graded.examiners[result.task].asked, result.marks.steps
    for letter, lines in result.marks.lines.items():
        for line in lines:
            taken = (
                (asked[id][graded.language], marks[id].status, marks[id].rule)
                for id in line.steps
                if id in marks
            )
            yield paper.MarkedLine(letter, line.text, tuple(taken))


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
                yield paper.MarkedTask(title, steps, result.code, tuple(_lines(graded, result)))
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
