"""An exam's students, and one student's marks, record and data."""

import json
from urllib.parse import urlencode

from fastapi import APIRouter, Response

from grader.course.grading import review
from grader.course.grading.attempts import BY_HAND
from grader.course.grading.from_typing import attempts
from grader.course.grading.graded import step_state
from grader.course.grading.loading import load_graded
from grader.course.online.assignments import load_assignment
from grader.course.online.links import make_links
from grader.course.online.terms import extend, turnout
from grader.course.setting.exams import enrolled
from grader.course.store import privacy
from grader.web.desk.access import AtDesk, LedExam, OwnExam, OwnStudent, path_of
from grader.web.desk.results import attachment
from grader.web.marked import Work, load_script
from grader.web.pages import see
from grader.web.refusals import Refusal
from grader.web.site import address_of

router = APIRouter(prefix="/students")


def fingerprint(work: Work, step: str) -> str:
    return step_state(work.code, work.result, step)


@router.get("")
def students_page(desk: AtDesk, own: OwnExam) -> Response:
    with desk.store.reading() as db:
        graded, rows = load_graded(desk.store, own.name), {x.student: x for x in enrolled(db, own)}
    drafting = set(turnout(desk.store, own).only_drafts)
    return desk.page("students", exam=own, graded=graded, rows=rows, drafting=drafting)


@router.get("/{row}")
def student_page(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    whose = (desk.store, own.name, student.student)
    return desk.page(
        "student",
        exam=own,
        student=student,
        script=load_script(*whose),
        assignment=load_assignment(*whose),
        attempts=attempts(*whose),
        changes=review.history(*whose),
        fingerprint=fingerprint,
        by_hand=BY_HAND,
    )


@router.post("/{row}/decision")
def decide(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    whose, task, step = (desk.store, own.name, student.student), *map(desk.text, ("task", "step"))
    action, reason, seen = map(desk.text, ("action", "reason", "seen"))
    if action == "confirm":
        review.confirm(*whose, task, step, reason=reason, who=desk.who, seen=seen)
    elif action == "withdraw":
        review.withdraw(*whose, task, step, reason=reason, who=desk.who, seen=seen)
    else:
        points = desk.text("points")
        review.override(*whose, task, step, points, reason=reason, who=desk.who, seen=seen)
    if "from_review" in desk.form:
        return see(f"{path_of(own)}/review?{urlencode({'step': f'{task}.{step}'})}")
    return see(f"{path_of(own, student)}#{task}.{step}")


@router.post("/{row}/extension")
def set_extension(desk: AtDesk, own: LedExam, student: OwnStudent) -> Response:
    whose = (desk.store, own.name, student.student)
    with desk.store.writing():
        desk.refuse_if_changed(load_assignment(*whose, lock=True).extension)
        extend(*whose, desk.moment("deadline"))
    return see(f"{path_of(own, student)}#online")


@router.post("/{row}/link")
def renew_link(desk: AtDesk, own: LedExam, student: OwnStudent) -> Response:
    (link,) = make_links(desk.store, own.name, [student.student])
    return desk.page("link", exam=own, student=student, url=link.url(address_of(desk.request)))


@router.get("/{row}/data")
def export_data(desk: AtDesk, own: LedExam, student: OwnStudent) -> Response:
    data = privacy.export_student(desk.store, student.student, own.name)
    text = json.dumps(data, indent=2, default=str)
    return attachment(own, f"student-{student.id}.json", text.encode())


@router.post("/{row}/erase")
def erase(desk: AtDesk, own: LedExam, student: OwnStudent) -> Response:
    if desk.text("student") != student.student:
        raise Refusal(422, "erase_id")
    privacy.erase_student(desk.store, student.student, own.name)
    return see(f"{path_of(own)}/students")
