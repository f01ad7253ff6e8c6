"""Settling the parts of open scripts that wait for a person."""

from urllib.parse import urlencode

from fastapi import APIRouter, Response

from grader.course.grading import open_parts
from grader.web.desk.access import AtDesk, OwnExam, OwnStudent, path_of
from grader.web.desk.bench import next_in_run
from grader.web.pages import see
from grader.web.refusals import Refusal

router = APIRouter(prefix="/students/{row}")


@router.post("/part")
def settle_part(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    task, flagged, seen = map(desk.text, ("task", "step", "seen"))
    where = (desk.store, own.name, student.student, task, flagged)
    if desk.text("action") == "points":
        points, reason = desk.text("points"), desk.text("reason")
        open_parts.give_part_points(*where, points, reason=reason, who=desk.who, seen=seen)
    else:
        step, value = desk.text("first"), desk.text("value")
        open_parts.type_first_error(*where, step, value, who=desk.who, seen=seen)
    if desk.text("from_review") == "run":
        return next_in_run(own, student, task, flagged)
    if "from_review" in desk.form:
        return see(f"{path_of(own)}/review?{urlencode({'step': f'{task}.{flagged}'})}")
    return see(f"{path_of(own, student)}#{task}.{flagged}")


@router.post("/line")
def assign_line(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    task, (letter, _, rest) = desk.text("task"), desk.text("line").partition(" ")
    number, _, before = rest.partition(" ")
    if not (number.isascii() and number.isdecimal() and len(number) < 5):
        raise Refusal(422, "bad_form")
    where = (desk.store, own.name, student.student, task, (letter, int(number)))
    open_parts.assign_line(*where, desk.text("step"), who=desk.who, before=before)
    return see(f"{path_of(own, student)}#lines.{task}")
