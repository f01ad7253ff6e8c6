"""The pages behind a personal link. The link is the credential, so they use no session."""

from datetime import datetime
from typing import Annotated, NamedTuple

from fastapi import APIRouter, Depends, Request, Response

from grader.course.online.assignments import (
    Answers,
    NotAccepted,
    hand_in,
    load_assignment,
    save_draft,
)
from grader.course.online.links import PATH, Holder, holder_of
from grader.course.setting.exams import load_exam
from grader.course.setting.variants import student_variants
from grader.course.store.columns import now
from grader.sheet.statement import statement
from grader.web.forms import Posted, answers_in, readings, text_of
from grader.web.marked import load_script
from grader.web.pages import page, print_moment, see
from grader.web.refusals import Refusal
from grader.web.site import store_of
from grader.web.wording import language_of, phrase

router = APIRouter(prefix=f"{PATH}/{{token}}", include_in_schema=False)


class Sent(NamedTuple):
    holder: Holder
    answers: Answers
    at: datetime


async def _arrival(form: Posted) -> datetime:
    """When the whole form was here. Waiting for a thread or a lock makes no one late."""
    return now()


def _holder(request: Request, token: str) -> Holder:
    if holder := holder_of(store_of(request), token):
        return holder
    raise Refusal(404, "link")


def _sent(
    request: Request, token: str, form: Posted, at: Annotated[datetime, Depends(_arrival)]
) -> Sent:
    holder = _holder(request, token)
    examiners = load_exam(store_of(request), holder.exam).examiners
    return Sent(holder, {task: answers_in(form, x) for task, x in examiners.items()}, at)


Sending = Annotated[Sent, Depends(_sent)]


@router.get("")
def assignment_page(request: Request, token: str) -> Response:
    return _page(request, _holder(request, token))


@router.post("")
def save_or_hand_in(request: Request, token: str, sent: Sending, form: Posted) -> Response:
    store, (holder, answers, at) = store_of(request), sent
    try:
        if text_of(form, "action") == "hand_in":
            receipt = hand_in(store, *holder, answers, at)
            return see(f"{PATH}/{token}?receipt={receipt.code}")
        save_draft(store, *holder, answers, at)
    except NotAccepted as refusal:
        return _page(request, holder, answers, refusal.obstacle)
    return see(f"{PATH}/{token}#status")


@router.post("/draft")
def draft(request: Request, sent: Sending) -> dict[str, str]:
    try:
        save_draft(store_of(request), *sent.holder, sent.answers, sent.at)
    except NotAccepted as refusal:
        raise Refusal(409, refusal.obstacle) from None
    language = language_of(request)
    return {"told": phrase(language, "draft_saved", print_moment(language, sent.at))}


@router.post("/readings")
def assignment_readings(request: Request, token: str, form: Posted) -> dict[str, str]:
    store = store_of(request)
    with store.reading():
        holder = _holder(request, token)
        exam, variants = load_exam(store, holder.exam), student_variants(store, *holder)
    tasks = [(examiner, variants[task].variant) for task, examiner in exam.examiners.items()]
    return readings(form, tasks, language_of(request))


def _page(
    request: Request, holder: Holder, refused: Answers | None = None, reason: str = ""
) -> Response:
    """Answers that were refused stay on the page, so that nothing typed is lost."""
    store, language, status = store_of(request), language_of(request), 409 if reason else 200
    with store.reading():
        assignment = load_assignment(store, *holder)
        values = {"assignment": assignment, "reason": reason, "now": now()}
        if assignment.released:
            return page(
                request, "released.html", status, script=load_script(store, *holder), **values
            )
        variants = student_variants(store, *holder)
    sheets = [
        (statement(examiner, variants[task].variant, language), variants[task].code)
        for task, examiner in assignment.exam.examiners.items()
    ]
    closed = assignment.obstacle(now())
    answers = assignment.draft.answers if assignment.draft else {}
    if closed and assignment.receipts:
        answers = assignment.handed_in
    values |= {"sheets": sheets, "closed": closed, "answers": refused or answers}
    return page(request, "assignment.html", status, **values)
