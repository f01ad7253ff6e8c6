"""The desk's first pages: a lecturer's exams, issuing one, and closing tasks to practice."""

import json

from fastapi import APIRouter, Response

from grader.course.online import closing
from grader.course.online.sharing import exams_of, share
from grader.course.setting.exams import list_exams, load_exam
from grader.course.setting.issuing import issue
from grader.course.store.database import StoreError
from grader.errors import InputError, Message
from grader.web.desk.access import AtDesk, Visit
from grader.web.pages import see
from grader.web.shelf import shelf_of
from grader.yaml_files import Document

router = APIRouter()


def own_exams(desk: AtDesk) -> Response:
    ids = {name: id for id, name in exams_of(desk.store, desk.lecturer).items()}
    listed = [(ids[x.name], x) for x in reversed(list_exams(desk.store)) if x.name in ids]
    return desk.page("exams", listed=listed)


@router.get("/issue")
def issue_page(desk: AtDesk) -> Response:
    return _issue_page(desk)


@router.post("/issue")
def issue_exam(desk: AtDesk) -> Response:
    roster = desk.file("roster")
    try:
        uploaded = desk.upload("definition")
        document = Document(*uploaded) if uploaded else _filled_in(desk)
        issued = issue(
            *(desk.store, document, *roster),
            who=desk.who,
            name=desk.text("name") or None,
            overwrite="overwrite" in desk.form,
            changeable=exams_of(desk.store, desk.lecturer, "lecturer").values(),
        )
    except StoreError:
        raise
    except InputError as error:
        return _issue_page(desk, error)
    share(desk.store, issued.name, desk.who)
    return desk.page("issued", exam=load_exam(desk.store, issued.name), issued=issued)


@router.get("/tasks")
def tasks_page(desk: AtDesk) -> Response:
    examiners = shelf_of(desk.request).examiners
    return desk.page("tasks", examiners=examiners, closed=closing.closed_by(desk.store))


@router.post("/tasks")
def close_or_open(desk: AtDesk) -> Response:
    if task := desk.text("close"):
        closing.close_task(desk.store, task, who=desk.who)
    else:
        closing.open_task(desk.store, task := desk.text("open"), who=desk.who)
    shelf_of(desk.request).forget()
    return see(f"/desk/tasks#{task}")


def _issue_page(desk: Visit, problem: InputError | str = "") -> Response:
    values = {"examiners": shelf_of(desk.request).examiners, "form": desk.form, "problem": problem}
    return desk.page("issue", 422 if problem else 200, **values)


def _filled_in(desk: Visit) -> Document:
    """The form as an exam file, so that the same checks apply."""
    if composed := desk.text("composed"):
        return Document(composed.encode(), "exam.yaml")
    keys = ("title", "language", "date", "duration", "instructions", "attempts", "counts")
    deadline = desk.moment("deadline")
    definition = {key: desk.text(key) for key in keys} | {
        "tasks": [task for task in desk.form.getlist("tasks") if isinstance(task, str)],
        "groups": desk.text("groups").replace(",", " ").split(),
        "deadline": deadline and deadline.isoformat(),
    }
    definition["name"] = desk.text("title")
    filled = {key: value for key, value in definition.items() if value}
    return Document(
        json.dumps(filled, ensure_ascii=False).encode(), Message("The form", "Das Formular")
    )
