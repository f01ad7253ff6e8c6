"""Typing in answers from paper, one student after the other."""

import json
from collections.abc import Mapping, Sequence

from fastapi import APIRouter, Response
from pydantic import TypeAdapter, ValidationError

from grader.course.grading.door import Clash
from grader.course.grading.from_typing import load_entries, type_in
from grader.course.grading.merging import Entries
from grader.course.online.assignments import load_assignment
from grader.course.setting.exams import Enrolled, Exam, Register, enrolled
from grader.course.store.database import StoreError
from grader.errors import InputError
from grader.exchange import Person
from grader.exchange.records import POINTS
from grader.marking.examiner import Examiner
from grader.marking.open.entries import working_key
from grader.web.desk.access import AtDesk, OwnExam, OwnStudent, Visit, path_of
from grader.web.forms import readings
from grader.web.marked import load_script
from grader.web.pages import see
from grader.web.refusals import Refusal
from grader.web.wording import language_of

router = APIRouter()
_ENTRIES = TypeAdapter(dict[str, str])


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
    seen = load_entries(desk.store, own.name, student.student)
    shown = dict(seen)
    if draft and (saved := load_assignment(desk.store, own.name, student.student).draft):
        for task, examiner in own.examiners.items():
            shown[task] = (
                seen[task] | dict.fromkeys(examiner.asked, "") | saved.answers.get(task, {})
            )
    return _page(desk, own, student, shown, seen)


@router.post("/students/{row}/answers")
def save_answers(desk: AtDesk, own: OwnExam, student: OwnStudent) -> Response:
    seen = {task: _seen(desk, task) for task in own.examiners}
    typed = {
        task: {key: desk.text(name) for key, name in _fields(examiner).items() if name in desk.form}
        for task, examiner in own.examiners.items()
    }
    try:
        type_in(desk.store, own.name, student.student, typed, seen=seen, who=desk.who)
    except StoreError:
        raise
    except Clash as clash:
        for report in clash.reports:  # now that the marker is told, saving again replaces it
            seen[report.write.task][report.key] = report.standing
        return _page(desk, own, student, typed, seen, clashes=[x.message for x in clash.reports])
    except InputError as error:
        return _page(desk, own, student, typed, seen, problem=error)
    return see(f"{path_of(own)}/type-in?saved={student.id}")


@router.post("/students/{row}/readings")
def typed_readings(desk: AtDesk, own: OwnExam, student: OwnStudent) -> dict[str, str]:
    works = load_script(desk.store, own.name, student.student).works.values()
    return readings(desk.form, [(x.examiner, x.variant) for x in works], language_of(desk.request))


def _fields(examiner: Examiner) -> dict[str, str]:
    """The name of each entry's field: answers, and points for hand-marked steps."""
    task, by_hand = examiner.task.id, [x for x in examiner.asked if x not in examiner.questions]
    fields = {id: f"{task}.{id}" for id in examiner.asked}
    if examiner.form == "open":
        fields |= {key: f"{task}.{key}" for key in map(working_key, examiner.parts)}
    return fields | {id + POINTS: f"points.{task}.{id}" for id in by_hand}


def _seen(desk: Visit, task: str) -> dict[str, str]:
    try:
        return _ENTRIES.validate_json(desk.text(f"seen.{task}") or "{}")
    except ValidationError:
        raise Refusal(400, "bad_form") from None


def _page(
    desk: Visit,
    exam: Exam,
    student: Enrolled,
    shown: Mapping[str, Entries],
    seen: Mapping[str, Entries],
    *,
    problem: InputError | str = "",
    clashes: Sequence[str] = (),
) -> Response:
    fields = {f"seen.{task}": json.dumps(entries) for task, entries in seen.items()}
    for task, examiner in exam.examiners.items():
        fields |= {name: shown[task].get(key, "") for key, name in _fields(examiner).items()}
    works = load_script(desk.store, exam.name, student.student).works
    values = {"works": works, "fields": fields, "problem": problem, "clashes": clashes}
    status = 409 if clashes else 422 if problem else 200
    return desk.page("answers", status, exam=exam, student=student, **values)
