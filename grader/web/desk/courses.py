"""The courses that an exam stands in, and which points have arrived there."""

from fastapi import APIRouter, Response

from grader.course.lti.deliveries import courses_of
from grader.course.lti.syncing import sync_soon
from grader.course.online.terms import is_released
from grader.web.desk.access import AtDesk, LedExam, OwnExam, path_of
from grader.web.pages import see

router = APIRouter()


@router.get("/courses")
def courses_page(desk: AtDesk, own: OwnExam) -> Response:
    courses, released = courses_of(desk.store, own), is_released(desk.store, own)
    return desk.page("courses", exam=own, courses=courses, released=released)


@router.post("/courses")
def sync_now(desk: AtDesk, own: LedExam) -> Response:
    sync_soon(desk.store, own, again="again" in desk.form)
    return see(f"{path_of(own)}/courses?asked=yes")
