"""Typing in answers from paper, one student after the other."""

import json
from collections.abc import Mapping

from fastapi import APIRouter, Response

from grader.course.grading import review
from grader.course.grading.from_typing import submit
from grader.course.online.assignments import load_assignment
from grader.course.online.tokens import hashed
from grader.course.setting.exams import Enrolled, Exam, Register, enrolled
from grader.course.store.database import StoreError
from grader.errors import InputError
from grader.exchange import Person
from grader.web.desk.access import AtDesk, OwnExam, OwnStudent, Visit, path_of
from grader.web.forms import answers_in, readings
from grader.web.marked import Work, load_script
from grader.web.pages import see
from grader.web.refusals import Refusal
from grader.web.wording import language_of

router = APIRouter()


@router.get("/type-in")
def choose_student(desk: AtDesk, own: OwnExam, saved: str = "") -> Response:
    with desk.store.reading() as db:
        students = enrolled(db, own)
    last = next((x for x in students if str(x.id) == saved), None)
    following = next((x for x in students if not last or x.id > last.id), None)
    script = last and load_script(desk.store, own.name, last.student)
    values = {"students": students, "script": script, "following": following}
    return desk.page("choose", exam=own, **values)


@router.post("/type-in")
def find_student(desk: AtDesk, own: OwnExam) -> Response:
    with desk.store.reading() as db:
        found = Register(enrolled(db, own)).find(Person((desk.text("student"),)))
    if found is None:
        raise Refusal(404, "student", desk.text("student")[:80])
    return see(f"{path_of(own, found)}/answers")


@router.get("/students/{row}/answers")
def answers_page(desk: AtDesk, own: OwnExam, student: OwnStudent, draft: str = "") -> Response:
    """With `draft`, the form holds what the student saved online and did not hand in."""
    works = load_script(desk.store, own.name, student.student).works
    fields = {name: text for work in works.values() for name, text in _stored(work).items()}
    fields |= {f"seen.{task}": _digest(_stored(work)) for task, work in works.items()}
    if draft and (saved := load_assignment(desk.store, own.name, student.student).draft):
        for task, work in works.items():
            typed = saved.answers.get(task, {})
            fields |= {f"{task}.{id}": typed.get(id, "") for id in work.examiner.asked}
    return _page(desk, own, student, fields)


@router.post("/students/{row}/answers")
def save_answers(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    try:
        with desk.store.writing():
            load_assignment(desk.store, own.name, student.student, lock=True)
            _save(desk, own, student.student)
    except StoreError:
        raise
    except InputError as error:
        fields = {name: text for name, text in desk.form.items() if isinstance(text, str)}
        return _page(desk, own, student, fields, str(error))
    return see(f"{path_of(own)}/type-in?saved={student.id}")


@router.post("/students/{row}/readings")
def typed_readings(desk: AtDesk, own: OwnExam, student: OwnStudent) -> dict[str, str]:
    works = load_script(desk.store, own.name, student.student).works.values()
    return readings(desk.form, [(x.examiner, x.variant) for x in works], language_of(desk.request))


def _save(desk: Visit, exam: Exam, student: str) -> None:
    """Only the tasks that were changed on the form, so that two people can share a student."""
    whose, changed, points = (desk.store, exam.name, student), {}, []
    for task, work in load_script(*whose).works.items():
        stored, seen = _stored(work), desk.text(f"seen.{task}")
        posted = {name: desk.text(name) for name in stored}
        if _digest(posted) in (seen, _digest(stored)):
            continue
        if _digest(stored) != seen:
            raise InputError(
                f"{task}: someone has changed these answers meanwhile. Load them anew."
            )
        changed[task] = answers_in(desk.form, work.examiner)
        for step in work.examiner.asked:
            if posted.get(name := f"points.{task}.{step}") != stored.get(name):
                points.append((task, step, posted[name]))
    if changed:
        submit(*whose, changed, who=desk.who)
    for task, step, given in points:
        if given:
            review.override(*whose, task, step, given, reason="", who=desk.who)
        else:
            review.withdraw(*whose, task, step, reason="Cleared when typing in.", who=desk.who)


def _stored(work: Work) -> dict[str, str]:
    """The form's fields as the store has them: answers, and points for hand-marked steps."""
    task, overrides = work.examiner.task.id, work.result.overrides if work.result else {}
    fields = {f"{task}.{id}": work.answers.get(id, "") for id in work.examiner.asked}
    return fields | {
        f"points.{task}.{id}": str(overrides[id].points) if id in overrides else ""
        for id in work.examiner.asked
        if id not in work.examiner.questions
    }


def _digest(fields: Mapping[str, str]) -> str:
    """Browsers change line breaks, so white space does not count."""
    return hashed(json.dumps([text.split() for text in fields.values()]))[:16]


def _page(
    desk: Visit, exam: Exam, student: Enrolled, fields: dict[str, str], problem: str = ""
) -> Response:
    works = load_script(desk.store, exam.name, student.student).works
    values = {"student": student, "works": works, "fields": fields, "problem": problem}
    return desk.page("answers", 422 if problem else 200, exam=exam, **values)
