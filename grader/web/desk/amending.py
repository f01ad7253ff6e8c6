"""Dropping or crediting a step, bonus points and the grade scale: first shown, then applied."""

from typing import Any

from fastapi import APIRouter, Response

from grader.course.grading import amending
from grader.course.grading.amendments import Amendments, Ruling
from grader.course.grading.labels import number
from grader.course.setting.exams import Exam
from grader.course.store.database import StoreError
from grader.errors import InputError
from grader.web.desk.access import AtDesk, LedExam, Visit, path_of
from grader.web.refusals import Refusal

router = APIRouter()
_RULINGS: dict[str, Ruling] = {"dropped": "dropped", "credited": "credited", "restored": "restored"}


@router.get("/amend")
def amendments_page(desk: AtDesk, own: LedExam) -> Response:
    return _page(desk, own)


@router.post("/amend")
def amend(desk: AtDesk, own: LedExam) -> Response:
    apply, reason = "apply" in desk.form, desk.text("reason")
    try:
        proposal = _proposal(desk)
        done = amending.amend(
            desk.store, own.name, proposal, who=desk.who, apply=apply, reason=reason
        )
    except StoreError:
        raise
    except InputError as error:
        return _page(desk, own, 422, problem=error)
    return _page(desk, own, done=done, applied=apply)


def _proposal(desk: Visit) -> amending.Proposal:
    kind, if_passed = desk.text("kind"), "if_passed" in desk.form
    if kind in _RULINGS:
        task, _, step = desk.text("step").rpartition(".")
        return amending.ruling(_RULINGS[kind], task, step)
    if kind == "bonus":
        return amending.bonus(desk.text("points"), if_passed=if_passed)
    if kind == "bonuses":
        # Two columns, as they are typed or come from a spreadsheet. A first line of heads is told
        # of like any other that names nobody.
        rows = (line.replace(";", " ").split() for line in desk.text("bonuses").splitlines())
        lines = (f"{x[0]};{x[-1] if x[1:] else ''}" for x in rows if x)
        table = "\n".join(["student;bonus", *lines]).encode()
        return amending.bonus_table(table, "bonus.csv", if_passed=if_passed)
    if kind == "pass":
        return amending.moved_scale(desk.text("pass_percent"))
    if kind == "scale":
        typed = (name for name in desk.form if name.startswith("grade."))
        return amending.moved_scale("", {x.removeprefix("grade."): desk.text(x) for x in typed})
    raise Refusal(400, "bad_form")


def _page(desk: Visit, own: Exam, status: int = 200, **values: Any) -> Response:
    record = amending.amendments_of(desk.store, own.name)
    typed = {key: desk.text(key) for key in desk.form if key not in ("csrf", "apply", "reason")}
    values = {"done": None, "applied": False, "problem": ""} | values
    return desk.page(
        *("amend", status),
        exam=own,
        record=record,
        standing=Amendments(own, (x for x, _ in record)),
        typed={} if values["applied"] else typed,
        exactly=number,
        here=f"{path_of(own)}/amend",
        **values,
    )
