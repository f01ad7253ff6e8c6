"""What a student's feedback shows: the marks, their own lines, and their scanned pages."""

from collections.abc import Iterator

from sqlalchemy import select

from grader import paper
from grader.course.grading.attempts import BY_HAND
from grader.course.grading.graded import Graded, Result, Student
from grader.course.results.standings import Standing, standings
from grader.course.results.wording import Words
from grader.course.scanning.pages import script_of
from grader.course.scanning.schema import pictures
from grader.course.setting.exams import enrolled, load_exam
from grader.course.store.database import Store
from grader.marking.diagrams.faults import in_words
from grader.marking.marks import ZERO
from grader.marking.released import due_values
from grader.paper.layout import Page


def marked_sheets(graded: Graded, store: Store | None = None) -> dict[str, paper.MarkedSheet]:
    """By student, for those who handed in something. Their pages have no pictures yet."""
    ranked = {x.student.id: x for x in standings(graded) if x.grade}
    sheets = {id: _marked_sheet(graded, x) for id, x in ranked.items()}
    if store is None:
        return sheets
    with store.reading() as db:
        exam = load_exam(store, graded.name)
        for row in (x for x in enrolled(db, exam) if x.student in sheets):
            script, student = script_of(db, exam, row.id), ranked[row.student].student
            pages = [
                paper.ScannedPage(scan.id, _notes(graded, student, script.sheet.pages[number - 1]))
                for number, scan in sorted(script.pages.items())
                if script.sheet
            ]
            pages += (paper.ScannedPage(x.id) for x in script.extras)
            sheets[row.student] = sheets[row.student]._replace(pages=tuple(pages))
    return sheets


def with_scans(store: Store, sheet: paper.MarkedSheet) -> paper.MarkedSheet:
    """Only just before it is set, as the pictures of a whole class are too much for memory."""
    if not sheet.pages:
        return sheet
    with store.reading() as db:
        query = select(pictures.c.scan_id, pictures.c.jpeg).where(
            pictures.c.scan_id.in_([x.id for x in sheet.pages])
        )
        jpegs: dict[int, bytes] = dict(db.execute(query).all())
    pages = (x._replace(jpeg=jpegs[x.id]) for x in sheet.pages if jpegs.get(x.id))
    return sheet._replace(pages=tuple(pages))


def _notes(graded: Graded, student: Student, page: Page) -> tuple[paper.Note, ...]:
    """A mark for each box and, in the open form, one beside the working for the steps without."""
    results, notes = {x.task: x for x in student.results}, {}
    for (kind, task, step, _), area in page.boxes:
        if task not in results or (task, step) in notes:
            continue
        examiner, marks = graded.examiners[task], results[task].marks.steps
        steps = [step]
        if kind == "working":
            steps = [x for x in examiner.parts.get(step[-1], ()) if x not in examiner.fields]
        if own := [marks[x] for x in steps if x in marks]:
            points = sum((x.points for x in own), ZERO)
            is_pending = any(x.status == "pending" for x in own)
            most = sum((x.max_points for x in own), ZERO)
            y = area.y + min(area.height / 2, 5)
            notes[task, step] = paper.Note(y, None if is_pending else points, most)
    return tuple(notes.values())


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
