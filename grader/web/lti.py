"""What a platform opens: registration, our keys, login, launch and the choice of content."""

import json
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from pylti1p3.registration import Registration
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile

from grader import exchange
from grader.course.lti import launches, people, placing, registering
from grader.course.lti.launches import Launch, Refused
from grader.course.lti.passes import find_pass, make_pass, use_pass
from grader.course.lti.placing import Choice
from grader.course.lti.platforms import origin_of, public_keys
from grader.course.online import accounts, links
from grader.course.online.sharing import share
from grader.course.setting.exams import enrolled, load_exam
from grader.course.setting.issuing import issue
from grader.course.store.database import StoreError
from grader.errors import InputError
from grader.marking.examiner import Examiner
from grader.web.desk.session import session_token, with_session
from grader.web.forms import Posted, read_form, text_of
from grader.web.framing import allow_frame, browser_of, mark_browser
from grader.web.pages import page, see
from grader.web.refusals import Refusal
from grader.web.shelf import shelf_of
from grader.web.site import address_of, store_of
from grader.web.wording import language_of
from grader.yaml_files import Document

router = APIRouter(prefix="/lti", include_in_schema=False)
_OF_A_LOGIN = ("iss", "client_id", "login_hint", "lti_message_hint")


@router.get("/keys")
def keys(request: Request) -> dict[str, Any]:
    return {"keys": list(map(Registration.get_jwk, public_keys(store_of(request))))}


@router.get("/register/{token}")
def register(
    request: Request, token: str, openid_configuration: str = "", registration_token: str = ""
) -> Response:
    store = store_of(request)
    allow_frame(request, registering.invited(store, token))
    if not openid_configuration:
        raise Refusal(422, "lti_paste")
    registering.register(
        store, address_of(request), token, openid_configuration, registration_token
    )
    return page(request, "lti/registered.html")


@router.api_route("/login", methods=["GET", "POST"])
def login(request: Request, form: Posted) -> Response:
    """The cookie is tried first, as a platform answers each of its hints only once."""
    given = {**request.query_params, **form}
    asked = {name: str(given[name]) for name in _OF_A_LOGIN if name in given}
    store, again = store_of(request), f"/lti/login?{urlencode(asked)}"
    if browser := browser_of(request):
        return see(launches.begin_login(store, address_of(request), asked, browser))
    launches.platform_for(store, asked)
    if "tried" in given:
        return page(request, "lti/blocked.html", again=again)
    return mark_browser(request, see(f"{again}&tried=1"))


@router.post("/launch")
def launch(request: Request, form: Posted) -> Response:
    store, state, id_token = store_of(request), text_of(form, "state"), text_of(form, "id_token")
    launched = launches.check_launch(store, state, id_token, browser_of(request))
    allow_frame(request, launched.platform.origins)
    query = {"lang": launched.locale} if launched.locale in ("de", "en") else {}
    if launched.choosing:
        choice = placing.begin_choice(store, launched)
        path = f"/lti/choose/{make_pass(store, 'choice', choice.platform, choice=choice)}"
    elif "exam" in launched.custom:
        path = _into_exam(request, launched)
    elif (task := str(launched.custom.get("task"))) in store.catalogue:
        path = f"/practice/{task}"
        query |= {"form": "open"} if launched.custom.get("form") == "open" else {}
    else:
        raise InputError(placing.NO_CONTENT)
    return see(f"{path}?{urlencode(query)}".rstrip("?"))


def _into_exam(request: Request, launched: Launch) -> str:
    store, platform, member = store_of(request), launched.platform, launched.member
    placement = placing.placement_of(store, launched)
    exam = people.exam_of(store, placement)
    if member.role in ("lecturer", "marker"):
        account = people.account_for(store, platform.id, member)
        people.follow_role(store, placement, member)
        about = {"account": account.id, "exam": exam.id, "title": exam.definition.title}
        return f"/lti/desk/{make_pass(store, 'desk', platform.id, **about)}"
    people.follow_role(store, placement, member)
    if member.role != "student":
        raise Refused("role")
    row = people.student_for(store, placement, member)
    with store.reading() as db:
        student = next(x.student for x in enrolled(db, exam) if x.id == row)
    holder = {"exam": exam.name, "student": student, "origins": platform.origins}
    return f"{links.PATH}/{make_pass(store, 'student', platform.id, row, **holder)}"


@router.get("/desk/{token}")
def desk(request: Request, token: str) -> Response:
    """The desk is never framed, so from a frame it opens in a window of its own."""
    store = store_of(request)
    is_framed = request.headers.get("sec-fetch-dest") in ("iframe", "frame")
    if found := (find_pass if is_framed else use_pass)(store, "desk", token):
        if is_framed:
            return page(request, "lti/staff.html", title=found.data["title"])
        session = accounts.open_session(store, found.data["account"])
        return with_session(request, see(f"/desk/exams/{found.data['exam']}"), session)
    if not is_framed and accounts.signed_in(store, session_token(request)):
        return see("/desk")
    raise Refusal(404, "lti_expired")


@router.api_route("/choose/{token}", methods=["GET", "POST"])
async def choose(request: Request, token: str) -> Response:
    if not (found := await run_in_threadpool(find_pass, store_of(request), "choice", token)):
        raise Refusal(404, "lti_expired")
    practice, form = await shelf_of(request).open_tasks(), await read_form(request, max_files=1)
    try:
        return await run_in_threadpool(
            _choose, request, Choice(*found.data["choice"]), list(practice), form
        )
    finally:
        await form.close()


def _choose(request: Request, choice: Choice, practice: list[Examiner], form: FormData) -> Response:
    offered, problem = placing.offered(store_of(request), choice), None
    try:
        if request.method == "POST":
            message = _place(request, choice, offered, practice, form)
            back = choice.settings["deep_link_return_url"]
            request.scope["posts_to"] = origin_of(back)
            return page(request, "lti/back.html", back=back, message=message)
    except StoreError:
        raise
    except InputError as error:
        problem = error
    values = {"offered": offered, "practice": practice, "choice": choice, "problem": problem}
    examiners = shelf_of(request).examiners
    return page(request, "lti/choose.html", 422 if problem else 200, examiners=examiners, **values)


def _place(
    request: Request,
    choice: Choice,
    offered: dict[int, str],
    practice: list[Examiner],
    form: FormData,
) -> str:
    store, site = store_of(request), address_of(request)
    for examiner in practice:
        if examiner.task.id == text_of(form, "task"):
            title = examiner.rubric.title[language_of(request)]
            shape = "open" if "open" in form else "guided"
            return placing.place_task(store, site, choice, title, task=examiner.task.id, form=shape)
    if "new" in form:
        document, nobody = _exam_file(request, form), exchange.Roster([], [])
        name = issue(store, document, nobody, "", who=choice.who, changeable=()).name
        share(store, name, choice.who, "owner")
    elif not (name := {str(id): x for id, x in offered.items()}.get(text_of(form, "exam"), "")):
        raise Refusal(404, "not_found")
    return placing.place_exam(store, site, choice, load_exam(store, name))


def _exam_file(request: Request, form: FormData) -> Document:
    if isinstance(file := form.get("definition"), UploadFile) and file.filename:
        return Document(file.file.read(), "".join(filter(str.isprintable, file.filename[-200:])))
    title, tasks = text_of(form, "title"), [x for x in form.getlist("tasks") if isinstance(x, str)]
    definition = {"name": title, "title": title, "language": language_of(request), "tasks": tasks}
    return Document(json.dumps(definition, ensure_ascii=False).encode(), "exam.yaml")
