"""The markers' runs through a class: confirming readings, and marking one step by hand."""

import base64
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter, Response

from grader import paper
from grader.course.grading.loading import load_graded
from grader.course.results.scans import sheets_with_pages, with_scans
from grader.course.scanning import hand_marking, reasons, schema, sharing, views
from grader.course.scanning.listing import still_open
from grader.course.scanning.pages import script_of
from grader.course.scanning.readings import Reading, confirm_reading, proposals, readings_of
from grader.course.setting.exams import Enrolled, Exam, enrolled
from grader.marking.open.entries import working_key
from grader.web.desk.access import AtDesk, OwnExam, OwnStudent, Visit, path_of
from grader.web.desk.results import attachment
from grader.web.desk.scans import row_in
from grader.web.desk.students import fingerprint
from grader.web.marked import load_script
from grader.web.pages import YEAR, see
from grader.web.refusals import Refusal

router = APIRouter()
_CONTACTS = 60  # on a page of the contact sheet
_COLUMNS = schema.readings.c


@router.get("/scans/confirm")
def confirm_page(
    desk: AtDesk, own: OwnExam, row: str = "", step: str = "", after: str = "", last: str = ""
) -> Response:
    """The next doubtful reading, or the one that is named. A marker gets a student's readings in
    the order of the sheet, as confirming an error settles what follows from it."""
    with desk.store.reading() as db:
        rows = sharing.to_confirm(db, own)
    chosen = row_in(row) or sharing.claim(
        desk.store, own, "confirm", rows, who=desk.who, after=row_in(after)
    )
    with desk.store.reading() as db:
        own_readings = readings_of(db, own, _COLUMNS.student_id == (chosen or 0))
        wanted = (x for x in own_readings if (_key(x) == step if step else x.state == "doubtful"))
        values: dict[str, Any] = {"left": still_open(desk.store, own.name)[1], "last": last}
        if (reading := next(wanted, None)) is None:
            return _page(desk, "confirm", own, reading=None, **values)
        script = script_of(db, own, reading.student_id)
        assert script.sheet
        ((number, boxes), *_) = views.boxes_of(script.sheet, reading.task, [reading.step]).items()
        shown = views.views_of(
            script, reading.task, [reading.step], wide=reading.why in ("beside", "struck")
        )
        # In the page itself, so that the crop is never seen beside the reading before it.
        crops = [(x, base64.b64encode(views.picture_of(db, own, x)).decode()) for x in shown]
        values |= {
            "student": _students(desk, own)[reading.student_id],
            "options": [x.place.option for x in boxes if x.place.option],
            "proposals": proposals(script, reading),
            "why": reasons.READINGS.get(reading.why) if reading.state == "doubtful" else None,
        }
    return _page(desk, "confirm", own, reading=reading, crops=crops, number=number, **values)


@router.post("/students/{row}/reading")
def confirm(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    task, step, text, seen = map(desk.text, ("task", "step", "text", "seen"))
    text = text or ", ".join(x for x in desk.form.getlist("ticks") if isinstance(x, str))
    confirm_reading(
        desk.store, own.name, student.student, task, step, text, seen=seen, who=desk.who
    )
    last = urlencode({"row": student.id, "step": f"{task}.{step}"})
    return see(f"{path_of(own)}/scans/confirm?{urlencode({'last': last})}")


@router.get("/scans/accepted")
def contact_sheet(desk: AtDesk, own: OwnExam, step: str = "", skip: str = "") -> Response:
    """What the machine has settled by itself, one step at a time."""
    steps = [(x, id) for x, y in own.examiners.items() for id in y.fields if id in y.questions]
    chosen, first = (
        next((x for x in steps if ".".join(x) == step), (*steps, ("", ""))[0]),
        row_in(skip),
    )
    where = (_COLUMNS.task == chosen[0], _COLUMNS.step == chosen[1])
    with desk.store.reading() as db:
        found = readings_of(db, own, *where, _COLUMNS.state.in_(["accepted", "blank"]))
        shown = [
            (x, views.views_of(script_of(db, own, x.student_id), x.task, [x.step], wide=False))
            for x in found[first : first + _CONTACTS]
        ]
    further = first + _CONTACTS if len(found) > first + _CONTACTS else 0
    values = {"steps": steps, "chosen": chosen, "shown": shown, "count": len(found)}
    return _page(desk, "contact_sheet", own, further=further, **values)


@router.get("/scans/marking")
def marking_page(
    desk: AtDesk, own: OwnExam, step: str = "", row: str = "", after: str = "", last: str = ""
) -> Response:
    """One step for the whole class: a drawing, an explanation, or an open part that waits."""
    with desk.store.reading() as db:
        waiting, students = sharing.to_mark(db, own), _students(desk, own)
    steps = [(task, id) for task, x in own.examiners.items() for id in x.asked]
    chosen = next((x for x in steps if ".".join(x) == step), next(iter(waiting), None))
    values: dict[str, Any] = {"waiting": waiting, "chosen": chosen, "student": None, "last": None}
    if chosen is None:
        return _page(desk, "by_hand", own, **values)
    task, id = chosen
    rows, examiner = waiting.get(chosen, []), own.examiners[task]
    given = row_in(row) or sharing.claim(
        desk.store, own, ".".join(chosen), rows, who=desk.who, after=row_in(after)
    )
    letter, part = next(x for x in examiner.parts.items() if id in x[1])
    if done := students.get(row_in(last)):
        values["last"] = done, load_script(desk.store, own.name, done.student).works[task]
    if student := students.get(given or 0):
        with desk.store.reading() as db:
            script, by_hand = script_of(db, own, student.id), id not in examiner.questions
            boxes = [id] if by_hand else [*part, working_key(letter)]
            values |= {
                "student": student,
                "work": load_script(desk.store, own.name, student.student).works[task],
                "views": views.views_of(script, task, boxes),
                "more": views.other_working(script),
                "is_missing": bool(
                    script.sheet
                    and views.boxes_of(script.sheet, task, boxes).keys() - script.pages.keys()
                ),
                "given": hand_marking.hand_mark_of(db, student.id, task, id),
                "comments": hand_marking.comments_on(db, own, task, id),
            }
    return _page(desk, "by_hand", own, part=part, fingerprint=fingerprint, **values)


@router.post("/students/{row}/criteria")
def mark_by_hand(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    task, step, comment, points, seen = map(
        desk.text, ("task", "step", "comment", "points", "seen")
    )
    met = {row_in(x) - 1 for x in desk.form.getlist("met") if isinstance(x, str)}
    given = hand_marking.HandMark(met, comment)
    where = (desk.store, own.name, student.student, task, step)
    hand_marking.mark_by_hand(*where, given, points=points, who=desk.who, seen=seen)
    return next_in_run(own, student, task, step)


def next_in_run(exam: Exam, student: Enrolled, task: str, step: str) -> Response:
    query = {"step": f"{task}.{step}", "after": student.id, "last": student.id}
    return see(f"{path_of(exam)}/scans/marking?{urlencode(query)}")


@router.get("/students/{row}/feedback.pdf")
def script_for_inspection(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    graded = load_graded(desk.store, own.name, student.student)
    for sheet in sheets_with_pages(graded, desk.store).values():
        pdf = paper.feedback_pdf(with_scans(desk.store, sheet))
        return attachment(own, f"feedback-{student.id}.pdf", pdf)
    raise Refusal(404, "no_feedback")


def _key(reading: Reading) -> str:
    return ".".join(reading.key)


def _students(desk: Visit, exam: Exam) -> dict[int, Enrolled]:
    with desk.store.reading() as db:
        return {x.id: x for x in enrolled(db, exam)}


def _page(desk: Visit, template: str, exam: Exam, **values: Any) -> Response:
    """`?names=hidden` holds until `?names=shown`."""
    wish = desk.request.query_params.get("names")
    hidden = (wish or desk.request.cookies.get("names")) == "hidden"
    response = desk.page(template, exam=exam, names_hidden=hidden, **values)
    if wish:
        response.set_cookie("names", "hidden" if hidden else "shown", max_age=YEAR, httponly=True)
    return response
