"""Marking a whole class: importing answers, the review, and regrading."""

from collections import Counter

from fastapi import APIRouter, Response

from grader.course.grading.from_files import import_answers
from grader.course.grading.graded import ABSENT
from grader.course.grading.labels import title
from grader.course.grading.loading import load_graded
from grader.course.grading.regrading import regrade
from grader.course.setting.exam_file import Rule
from grader.course.setting.exams import Exam, enrolled
from grader.web.desk.access import AtDesk, LedExam, OwnExam, Visit
from grader.web.desk.students import fingerprint
from grader.web.marked import work_of
from grader.web.refusals import Refusal

router = APIRouter()
PAGE = 10
_RULES: dict[str, Rule] = {"last": "last", "best": "best"}


@router.get("/import")
def import_page(desk: AtDesk, own: OwnExam) -> Response:
    problems = load_graded(desk.store, own.name).faults
    return desk.page("import", exam=own, imported=None, problems=problems)


@router.post("/import")
def import_file(desk: AtDesk, own: OwnExam) -> Response:
    imported = import_answers(
        desk.store,
        own.name,
        *desk.file("answers"),
        who=desk.who,
        mapping=_mapping(desk.text("mapping")),
        rule=_RULES.get(desk.text("rule")),
        any_code="any_code" in desk.form,
        saved=desk.saved("saved"),
        replace="replace" in desk.form,
    )
    absent = sum(problem.reason == ABSENT for problem in imported.problems)
    values = {"imported": imported, "problems": imported.graded.faults, "absent": absent}
    return desk.page("import", exam=own, **values)


@router.get("/review")
def review_page(desk: AtDesk, own: OwnExam, step: str = "") -> Response:
    """One step at a time, so that a marker does all sketches of one kind in a row."""
    with desk.store.reading() as db:
        graded, rows = load_graded(desk.store, own.name), {x.student: x for x in enrolled(db, own)}
    items = graded.open_items()
    counts = Counter((item.result.task, item.step) for item in items)
    steps = [(task, id) for task, x in own.examiners.items() for id in x.asked if counts[task, id]]
    chosen = next((x for x in steps if ".".join(x) == step), steps[0] if steps else None)
    shown = [
        (rows[item.student.id], work_of(graded, item.result))
        for item in items
        if (item.result.task, item.step) == chosen
    ]
    values = {"steps": steps, "counts": counts, "chosen": chosen, "shown": shown[:PAGE]}
    return desk.page("review", exam=own, fingerprint=fingerprint, **values)


@router.get("/regrade")
def regrade_page(desk: AtDesk, own: OwnExam) -> Response:
    return _regraded(desk, own, apply=False)


@router.post("/regrade")
def apply_regrade(desk: AtDesk, own: LedExam) -> Response:
    return _regraded(desk, own, apply=True)


def _regraded(desk: Visit, exam: Exam, *, apply: bool) -> Response:
    found = regrade(
        desk.store,
        exam.name,
        who=desk.who,
        apply=apply,
        reason=desk.text("reason"),
        seen=desk.text("seen") or None,
    )
    titles = [title(desk.store.catalogue[task]) for task in found.rubrics]
    return desk.page("regrade", exam=exam, regrade=found, titles=titles, applied=apply)


def _mapping(text: str) -> dict[str, str]:
    mapping = {}
    for line in filter(str.strip, text.splitlines()):
        column, _, meaning = line.rpartition("=")
        if not column.strip():
            raise Refusal(422, "bad_mapping", line[:80])
        mapping[column.strip()] = meaning.strip()
    return mapping
