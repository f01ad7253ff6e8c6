"""What comes to the desk from students online: drafts, pictures of sketches, and disputes."""

from fastapi import APIRouter, Response

from grader.course.grading.graded import step_state
from grader.course.online import disputes, terms
from grader.course.online.collecting import collect_drafts
from grader.course.online.pictures import picture_in
from grader.course.online.sharing import exams_of
from grader.course.setting.exams import enrolled
from grader.web.desk.access import AtDesk, LedExam, OwnExam, OwnStudent, path_of
from grader.web.marked import load_script
from grader.web.pages import see
from grader.web.refusals import Refusal

router = APIRouter()
PAGE = 10


def picture_file(desk: AtDesk, picture: str) -> Response:
    if image := picture_in(desk.store, exams_of(desk.store, desk.lecturer), picture):
        return Response(image, media_type="image/jpeg")
    raise Refusal(404, "not_found")


@router.post("/drafts")
def take_over_drafts(desk: AtDesk, own: LedExam) -> Response:
    collected = collect_drafts(desk.store, own.name, who=desk.who)
    return desk.page("collected", exam=own, collected=collected)


@router.get("/disputes")
def disputes_page(desk: AtDesk, own: OwnExam) -> Response:
    with desk.store.reading() as db:
        lodged, rows = (
            disputes.disputes_of(desk.store, own),
            {x.student: x for x in enrolled(db, own)},
        )
        waiting = [x for x in lodged if not x.answered]
        works = [load_script(desk.store, own.name, x.student).works[x.task] for x in waiting[:PAGE]]
    return desk.page(
        "disputes",
        exam=own,
        rows=rows,
        waiting=waiting,
        works=works,
        answered=[x for x in lodged if x.answered],
        released=terms.is_released(desk.store, own),
        step_state=step_state,
    )


@router.post("/disputes")
def set_last_day(desk: AtDesk, own: LedExam) -> Response:
    terms.set_terms(desk.store, own.name, disputes_until=desk.moment("deadline"))
    return see(f"{path_of(own)}/disputes")


@router.post("/students/{row}/dispute")
def answer_dispute(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    task, step, text, points, seen = map(desk.text, ("task", "step", "text", "points", "seen"))
    whose = (desk.store, own.name, student.student)
    disputes.answer(*whose, task, step, text, points=points, who=desk.who, seen=seen)
    return see(f"{path_of(own)}/disputes")
