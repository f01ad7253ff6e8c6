"""An exam's overview, and what is set there: students, terms, links, release and sharing."""

from fastapi import APIRouter, Response

from grader.course.grading.loading import load_graded
from grader.course.online import closing, sharing, terms
from grader.course.online.accounts import find_account
from grader.course.online.collecting import collect_due
from grader.course.online.disputes import disputes_of
from grader.course.online.links import links_table, make_links
from grader.course.setting.exams import Exam, load_exam
from grader.course.setting.issuing import issue
from grader.course.store import privacy
from grader.course.store.columns import now
from grader.web.desk.access import AtDesk, LedExam, OwnedExam, OwnExam, Visit, path_of
from grader.web.desk.order import order_of_work
from grader.web.desk.results import attachment
from grader.web.pages import see
from grader.web.refusals import Refusal
from grader.web.site import address_of
from grader.yaml_files import Document

router = APIRouter()


@router.get("")
def overview(desk: AtDesk, own: OwnExam) -> Response:
    store = desk.store
    graded, closed = load_graded(store, own.name), closing.closed_by(store)
    return desk.page(
        "overview",
        exam=own,
        now=now(),
        terms=_terms(own),
        graded=graded,
        waiting=len(graded.open_items()),
        disputed=sum(not x.answered for x in disputes_of(store, own)),
        turnout=terms.turnout(store, own),
        released=terms.is_released(store, own),
        lecturers=sharing.shared_with(store, own),
        order=order_of_work(store, own, graded),
        practised=[x.task for x in own.examiners.values() if x.task.origin not in closed],
    )


@router.post("/roster")
def add_students(desk: AtDesk, own: LedExam) -> Response:
    document = Document(own.definition.model_dump_json().encode(), own.name)
    issued = issue(desk.store, document, *desk.file("roster"), who=desk.who, name=own.name)
    return desk.page("issued", exam=own, issued=issued)


@router.post("/terms")
def set_terms(desk: AtDesk, own: LedExam) -> Response:
    deadline, attempts = desk.moment("deadline"), desk.text("attempts")
    with desk.store.writing():
        desk.refuse_if_changed(_terms(load_exam(desk.store, own.name, lock="all")))
        collects = "collect_drafts" in desk.form
        terms.set_terms(
            desk.store, own.name, deadline=deadline, attempts=attempts, collect_drafts=collects
        )
    return see(f"{path_of(own)}#online")


@router.post("/links")
def download_links(desk: AtDesk, own: LedExam) -> Response:
    if not (made := make_links(desk.store, own.name, renew="renew" in desk.form)):
        raise Refusal(409, "all_linked")
    return attachment(own, "links.csv", links_table(made, address_of(desk.request)))


@router.post("/release")
def release(desk: AtDesk, own: LedExam) -> Response:
    released = desk.text("released") == "yes"
    warning = released and "anyway" not in desk.form and terms.release_warning(desk.store, own)
    if warning:
        return desk.page("release", 409, exam=own, warning=warning)
    terms.set_released(desk.store, own.name, released, who=desk.who)
    collect_due(desk.store, own.name)
    return see(f"{path_of(own)}#release")


@router.post("/share")
def share(desk: AtDesk, own: OwnedExam) -> Response:
    role = next((role for role in sharing.ROLES if role == desk.text("role")), None)
    with desk.store.writing():
        sharing.share(desk.store, own.name, desk.text("account"), role)
        _refuse_own_removal(desk, own)
    return see(f"{path_of(own)}#sharing")


@router.post("/unshare")
def unshare(desk: AtDesk, own: OwnedExam) -> Response:
    if find_account(desk.store, desk.text("account")) == desk.lecturer:
        raise Refusal(409, "own_share")
    with desk.store.writing():
        sharing.unshare(desk.store, own.name, desk.text("account"))
        _refuse_own_removal(desk, own)
    return see(f"{path_of(own)}#sharing")


@router.post("/delete")
def delete_exam(desk: AtDesk, own: OwnedExam) -> Response:
    if desk.text("name") != own.name:
        raise Refusal(422, "delete_name")
    privacy.erase_exam(desk.store, own.name)
    return see("/desk")


def _refuse_own_removal(desk: Visit, exam: Exam) -> None:
    if sharing.shared_with(desk.store, exam).get(desk.who) != "owner":
        raise Refusal(409, "own_share")


def _terms(exam: Exam) -> str:
    held = exam.definition
    return f"{held.attempts} {held.deadline} {held.collect_drafts}"
