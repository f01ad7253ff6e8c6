"""Composing an exam without YAML: its tasks, their total, a sample sheet, and its file."""

from typing import Any

from fastapi import APIRouter, Response

from grader.course.filenames import safe_names
from grader.course.setting.exam_file import Definition, read_definition
from grader.course.setting.exam_text import exam_text
from grader.course.setting.previewing import examiners_of, sample_pdf
from grader.errors import InputError, worded
from grader.marking.examiner import Examiner
from grader.marking.weighting import full_marks
from grader.sheet.statement import statement
from grader.trial.forecast import forecast
from grader.web.desk.access import AtDesk, LedExam, Visit
from grader.web.desk.composition import MAX_TASKS, MOMENTS, Composition, Entry
from grader.web.refusals import Refusal
from grader.web.shelf import shelf_of
from grader.web.wording import language_of
from grader.yaml_files import Document, Faults

router = APIRouter()
_HOME = "/desk/compose"


@router.get("/compose")
def composer(desk: AtDesk) -> Response:
    return _page(desk, Composition({"language": language_of(desk.request)}, []))


@router.post("/compose")
def compose(desk: AtDesk) -> Response:
    action, _, subject = desk.text("action").partition(":")
    composition = Composition.posted(desk.form, _examiners(desk))
    try:
        if action == "load":
            file = (x.encode(), "exam.yaml") if (x := desk.text("composed")) else desk.file("file")
            return _opened(desk, read_definition(Document(*file), desk.store.catalogue))
    except InputError as error:
        return _page(desk, composition, 422, problem=error)
    if action not in ("sheet", "solution", "download", "issue"):
        _rearrange(desk, composition.entries, action, subject)
        return _page(desk, composition)
    try:
        definition = _read(desk, composition)
    except InputError:
        return _page(desk, composition, 422, needs_title=True)
    if action in ("sheet", "solution"):
        pdf = sample_pdf(definition, desk.store.catalogue, solved=action == "solution")
        return _file(definition.title, f"-{action}.pdf", pdf)
    definition = definition.model_copy(update={"name": definition.name or definition.title})
    if action == "download":
        return _file(definition.title, ".yaml", exam_text(definition).encode())
    return desk.page("issue", form={"composed": exam_text(definition)}, problem="", here=_HOME)


@router.get("/tasks/{task}/sketch.svg")
def task_picture(desk: AtDesk, task: str) -> Response:
    """Also of a task that is closed to practice."""
    if (examiner := _examiners(desk).get(task)) is None:
        raise Refusal(404, "not_found")
    sheet = statement(examiner, examiner.task.variant(1), language_of(desk.request))
    svg = next(
        (x.draw().svg() for x in sheet.sketches), '<svg xmlns="http://www.w3.org/2000/svg"/>'
    )
    return Response(svg, media_type="image/svg+xml")


@router.get("/exams/{exam}/exam.yaml")
def exam_file(own: LedExam) -> Response:
    named = own.definition.model_copy(update={"name": own.name})
    return _file(own.name, ".yaml", exam_text(named).encode())


@router.get("/exams/{exam}/compose")
def compose_from(desk: AtDesk, own: LedExam) -> Response:
    return _opened(desk, own.definition.model_copy(update={"name": own.name}))


def _examiners(desk: Visit) -> dict[str, Examiner]:
    return shelf_of(desk.request).examiners


def _opened(desk: Visit, definition: Definition) -> Response:
    if len(definition.tasks) > MAX_TASKS:
        raise Refusal(422, "too_many_tasks", MAX_TASKS)
    for asked in definition.tasks:
        if asked.task not in _examiners(desk):
            raise Refusal(404, "task_broken", asked.task)
    composition = Composition.of(definition, _examiners(desk), language_of(desk.request))
    return _page(desk, composition)


def _rearrange(desk: Visit, entries: list[Entry], action: str, subject: str) -> None:
    if action == "add" and subject in _examiners(desk) and len(entries) < MAX_TASKS:
        entries.append(Entry.of(_examiners(desk)[subject], {}, language_of(desk.request)))
    elif subject in map(str, range(len(entries))) and action in ("up", "down", "remove"):
        entry = entries.pop(place := int(subject))
        if action != "remove":
            entries.insert(place + 1 if action == "down" else max(place - 1, 0), entry)


def _read(desk: Visit, composition: Composition, title: str = "") -> Definition:
    document = composition.document({key: desk.moment(key) for key in MOMENTS}, title)
    definition = read_definition(document, desk.store.catalogue)
    if faults := definition.scale_faults:
        raise document.error(faults)
    return definition


def _page(
    desk: Visit,
    composition: Composition,
    status: int = 200,
    *,
    problem: InputError | str = "",
    needs_title: bool = False,
) -> Response:
    language, catalogue = language_of(desk.request), desk.store.catalogue
    values: dict[str, Any] = {"faults": [], "adapted": [], "scores": []}
    try:
        if composition.entries or needs_title:
            definition = _read(desk, composition, "" if needs_title else "-")
            adapted = examiners_of(definition, catalogue)
            values |= {"scores": forecast(adapted), "adapted": adapted}
            values |= {"total": full_marks(adapted), "scale": definition.grades}
    except Faults as error:
        values["faults"] = [composition.told(x, language) for x in error.faults]
    except InputError as error:
        values["faults"] = [worded(error, language)]
    return desk.page(
        *("compose", status),
        composition=composition,
        examiners=_examiners(desk) if len(composition.entries) < MAX_TASKS else {},
        annexes={name: catalogue.annex(name).title[language] for name in catalogue.annexes},
        problem=problem,
        here=_HOME,
        **values,
    )


def _file(title: str, ending: str, content: bytes) -> Response:
    name = safe_names([title])[0].partition("~")[0] + ending
    kind = "application/pdf" if ending.endswith(".pdf") else "application/yaml"
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, media_type=kind, headers=headers)
