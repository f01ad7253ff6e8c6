"""A student's scanned pages in their feedback, with the marks beside the boxes."""

from sqlalchemy import select

from grader import paper
from grader.course.grading.graded import Graded, Student
from grader.course.results.feedback import marked_sheets
from grader.course.scanning.pages import script_of
from grader.course.scanning.schema import pictures
from grader.course.setting.exams import enrolled, load_exam
from grader.course.store.database import Store
from grader.marking.marks import ZERO
from grader.paper.layout import Page


def sheets_with_pages(graded: Graded, store: Store) -> dict[str, paper.MarkedSheet]:
    """The `marked_sheets`, with pages that have no pictures yet."""
    sheets, students = marked_sheets(graded), {x.id: x for x in graded.students}
    with store.reading() as db:
        exam = load_exam(store, graded.name)
        for row in (x for x in enrolled(db, exam) if x.student in sheets):
            script, student = script_of(db, exam, row.id), students[row.student]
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
