"""The pages behind a personal link. The link is the credential, so they use no session."""

from typing import Any, NamedTuple

from fastapi import APIRouter, Request, Response

from grader import paper
from grader.course.grading.loading import load_graded
from grader.course.online import disputes
from grader.course.online.assignments import (
    Answers,
    Assignment,
    Changed,
    NotAccepted,
    Saved,
    hand_in,
    load_assignment,
    save_draft,
)
from grader.course.online.collecting import collect_if_due
from grader.course.online.links import PATH, Holder
from grader.course.online.pictures import PER_STEP, own_picture
from grader.course.online.reencoding import MAX_BYTES
from grader.course.online.tokens import hashed
from grader.course.results.scans import sheets_with_pages, with_scans
from grader.course.setting.exams import load_exam
from grader.course.setting.variants import student_variants
from grader.course.store.columns import now
from grader.errors import worded
from grader.sheet.statement import statement
from grader.units.printing import Language
from grader.web.drafts import Sending, Sent, Typed, differences, holder_in, typed_in, with_pictures
from grader.web.forms import readings, text_of
from grader.web.marked import load_script
from grader.web.pages import page, print_moment, see
from grader.web.refusals import Refusal
from grader.web.site import store_of
from grader.web.wording import language_of, phrase

router = APIRouter(prefix=f"{PATH}/{{token}}", include_in_schema=False)


class Outcome(NamedTuple):
    """What became of a form. Without `saved` or a `receipt`, nothing was stored."""

    answers: Answers
    saved: Saved | None = None
    receipt: str = ""
    problem: str = ""


@router.get("")
def assignment_page(request: Request, token: str) -> Response:
    holder = holder_in(request, token)
    collect_if_due(store_of(request), *holder)
    return _page(request, holder)


@router.post("")
def save_or_hand_in(request: Request, token: str, sent: Sending) -> Response:
    """For a browser without JavaScript. Whatever was not stored stays on the page."""
    typed = typed_in(store_of(request), sent)
    answers, saved, receipt, problem = _store(request, sent, typed)
    if receipt:
        return see(f"{PATH}/{token}?receipt={receipt}")
    if saved is None:
        return _page(request, sent.holder, 409, problem=problem, answers=answers, seen=typed.seen)
    if not (problem or saved.clashes):
        return see(f"{PATH}/{token}#status")
    shown = {task: dict(entries) for task, entries in saved.answers.items()}
    for task, key in saved.clashes:
        shown[task][key] = answers[task].get(key, "")
    clashes = [x for x in differences(typed, saved, language_of(request)) if x["clash"]]
    return _page(request, sent.holder, 409, problem=problem, answers=shown, clashes=clashes)


@router.post("/draft")
def draft(request: Request, token: str, sent: Sending) -> dict[str, Any]:
    """The same for a script, which mends its form by the `differences`."""
    store, language = store_of(request), language_of(request)
    typed = typed_in(store, sent)
    _, saved, receipt, problem = _store(request, sent, typed)
    if receipt:
        return {"next": f"{PATH}/{token}?receipt={receipt}"}
    if saved is None:
        raise Refusal(409, "as_told", problem)
    return {
        "told": phrase(language, "draft_saved", print_moment(language, saved.at)),
        "problem": problem,
        "seen": saved.answers,
        "differences": differences(typed, saved, language),
        "left": _seconds_left(load_assignment(store, *sent.holder)),
    }


@router.post("/readings")
def assignment_readings(request: Request, sent: Sending) -> dict[str, str]:
    store, holder = store_of(request), sent.holder
    with store.reading():
        exam, variants = load_exam(store, holder.exam), student_variants(store, *holder)
    tasks = [(examiner, variants[task].variant) for task, examiner in exam.examiners.items()]
    return readings(sent.form, tasks, language_of(request))


@router.get("/pictures/{picture}")
def picture_file(request: Request, token: str, picture: str) -> Response:
    if image := own_picture(store_of(request), *holder_in(request, token), picture):
        return Response(image, media_type="image/jpeg")
    raise Refusal(404, "not_found")


@router.get("/feedback.pdf")
def feedback_file(request: Request, token: str) -> Response:
    store, holder = store_of(request), holder_in(request, token)
    with store.reading():
        released = load_assignment(store, *holder).released
        sheets = sheets_with_pages(load_graded(store, *holder), store) if released else {}
    if not sheets:
        raise Refusal(404, "no_feedback")
    headers = {"Content-Disposition": 'attachment; filename="feedback.pdf"'}
    pdf = paper.feedback_pdf(with_scans(store, sheets[holder.student]))
    return Response(pdf, headers=headers, media_type="application/pdf")


@router.post("/dispute")
def dispute(request: Request, token: str, sent: Sending) -> Response:
    task, step, text = (text_of(sent.form, name) for name in ("task", "step", "text"))
    try:
        disputes.lodge(store_of(request), *sent.holder, task, step, text, sent.at)
    except disputes.NotLodged as refusal:
        problem = phrase(language_of(request), f"refused.dispute.{refusal.bar}")
        return _page(request, sent.holder, 409, problem=problem, unlodged=text)
    return see(f"{PATH}/{token}#dispute.{task}.{step}")


def _store(request: Request, sent: Sent, typed: Typed) -> Outcome:
    """If a file cannot be used, the rest is saved, but nothing is handed in."""
    store, language, answers = store_of(request), language_of(request), typed.answers
    try:
        answers, flaw = with_pictures(store, sent, typed)
        if text_of(sent.form, "action") == "hand_in" and not flaw:
            receipt = hand_in(store, *sent.holder, answers, sent.at, seen=typed.seen)
            return Outcome(answers, receipt=receipt.code)
        saved = save_draft(store, *sent.holder, answers, sent.at, seen=typed.seen)
    except Changed as refusal:
        return Outcome(answers, refusal.saved, problem=phrase(language, "refused.draft_changed"))
    except NotAccepted as refusal:
        return Outcome(answers, problem=_told(refusal, language))
    return Outcome(answers, saved, problem=phrase(language, f"refused.{flaw}") if flaw else "")


def _told(refusal: NotAccepted, language: Language) -> str:
    why = refusal.__cause__
    told = worded(why, language) if why else phrase(language, f"refused.{refusal.obstacle}")
    return f"{phrase(language, 'not_accepted')} {told}"


def _seconds_left(assignment: Assignment) -> float | None:
    return (assignment.deadline - now()).total_seconds() if assignment.deadline else None


def _page(request: Request, holder: Holder, status: int = 200, **shown: Any) -> Response:
    store, language = store_of(request), language_of(request)
    with store.reading():
        assignment = load_assignment(store, *holder)
        exam = assignment.exam
        values: dict[str, Any] = {
            "assignment": assignment,
            "here": f"{PATH}/{request.path_params['token']}",
            "keep": hashed(f"{exam.secret} {holder.student}")[:16],
            "problem": "",
            "unlodged": "",
        }
        if assignment.released:
            lodged = disputes.disputes_of(store, exam, holder.student)
            values |= {
                "script": load_script(store, *holder),
                "disputes": {(x.task, x.step): x for x in lodged},
                "may_dispute": disputes.may_dispute(store, exam, now()),
            }
            return page(request, "released.html", status, **values | shown)
        variants = student_variants(store, *holder)
    closed, seen = assignment.obstacle(now()), assignment.draft.answers if assignment.draft else {}
    values |= {
        "tasks": [
            (x, variants[task], statement(x, variants[task].variant, language))
            for task, x in exam.examiners.items()
        ],
        "closed": closed,
        "left": _seconds_left(assignment),
        "answers": assignment.handed_in if closed and assignment.receipts else seen,
        "seen": seen,
        "clashes": [],
        "limits": {"bytes": MAX_BYTES, "pictures": PER_STEP},
    }
    values |= {name: value for name, value in shown.items() if value is not None}
    return page(request, "assignment.html", status, **values)
