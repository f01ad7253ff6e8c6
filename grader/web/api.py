"""The JSON routes. They read their own parameters, as the check route must be fast."""

from codecs import BOM_UTF8
from collections.abc import Callable, Coroutine
from typing import Any

import orjson
from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.routing import APIRoute
from starlette.concurrency import run_in_threadpool

from grader.calc.task import MAX_SEED, refuse_unknown
from grader.calc.variant import Variant
from grader.cases import read_answers, read_diagrams, read_form, read_working
from grader.errors import InputError
from grader.json_files import parse_json
from grader.marking.diagrams.faults import member_name
from grader.marking.examiner import Examiner
from grader.sheet.maths import plain
from grader.sheet.statement import Stated, Statement, statement
from grader.units.printing import LANGUAGES, Language
from grader.web import schemas
from grader.web.forms import form_of, is_long
from grader.web.guard import MAX_BODY
from grader.web.shelf import shelf_of


class _PlainRoute(APIRoute):
    """Described by FastAPI, but called directly with the request."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        return self.endpoint


router = APIRouter(route_class=_PlainRoute)


def _parameter(name: str, place: str, description: str, **schema: Any) -> dict[str, Any]:
    required = place == "path"
    return {
        "name": name, "in": place, "required": required, "description": description,
        "schema": schema,
    }  # fmt: skip


def _problems(reasons: dict[int, str]) -> dict[int | str, dict[str, Any]]:
    return {code: {"model": schemas.Problem, "description": x} for code, x in reasons.items()}


_LANG = _parameter(
    "lang", "query", "The language of all texts.", type="string", enum=[*LANGUAGES], default="en"
)
_OF_VARIANT = [
    _parameter("task", "path", "An id from the list of tasks.", type="string"),
    _parameter(
        "seed", "path", "The same seed gives the same variant.",
        type="integer", minimum=0, maximum=MAX_SEED,
    ),
    _LANG,
    _parameter(
        "form", "query", "A field for every step, or for the results alone, with working.",
        type="string", enum=["guided", "open"], default="guided",
    ),
]  # fmt: skip
_NO_VARIANT = {
    403: "The task is closed to practice.",
    404: "There is no such task.",
    422: "A parameter or an answer cannot be used.",
}
_BAD_BODY = {400: "The body is not JSON.", 413: f"The body is over {MAX_BODY:,} bytes."}
_ANSWERS = {"application/json": {"schema": schemas.Answers.model_json_schema()}}


@router.post(
    "/api/tasks/{task}/variants/{seed}/check",
    response_model=schemas.Marks,
    response_description="The marks.",
    responses=_problems(_BAD_BODY | _NO_VARIANT),
    openapi_extra={
        "parameters": _OF_VARIANT,
        "requestBody": {"required": True, "content": _ANSWERS},
    },
)
async def check_answers(request: Request) -> Response:
    """Mark answers as `grader mark` does. Nothing is stored, and no right value is given away."""
    examiner, variant = await shelf_of(request).variant(**request.path_params)
    examiner, answers = _submission(request, examiner, await request.body())
    if examiner.form == "open" and is_long(request):
        marks = await run_in_threadpool(examiner.mark, variant, answers)
    else:
        marks = examiner.mark(variant, answers)
    return _json(examiner.report(marks, _language(request)))


@router.get(
    "/api/tasks/{task}/variants/{seed}",
    response_model=schemas.Variant,
    response_description="The variant.",
    responses=_problems(_NO_VARIANT),
    openapi_extra={"parameters": _OF_VARIANT},
)
async def draw_variant(request: Request) -> Response:
    """A variant's statement, givens and answer fields, without its solution."""

    def view(examiner: Examiner, variant: Variant) -> Response:
        examiner, language = examiner.in_form(form_of(request)), _language(request)
        sheet = statement(examiner, variant, language)
        seed = int(request.path_params["seed"])
        case = {"task": sheet.task, "seed": seed, "givens": variant.givens}
        systems = {id: _system(examiner, variant, id, language) for id in examiner.task.diagrams}
        return _json(case | _as_text(sheet) | {"form": examiner.form, "systems": systems})

    return await shelf_of(request).show(view, **request.path_params)


@router.get(
    "/api/tasks",
    response_model=list[schemas.Task],
    response_description="The tasks.",
    responses=_problems({422: "The language is not known."}),
    openapi_extra={"parameters": [_LANG]},
)
async def list_tasks(request: Request) -> Response:
    """The tasks that are open for practice."""
    language = _language(request)
    rubrics = [examiner.rubric for examiner in await shelf_of(request).open_tasks()]
    return _json(
        [
            {"task": x.task, "title": x.title[language], "points": x.points, "steps": [*x.steps]}
            for x in rubrics
        ]
    )


def _json(data: Any) -> Response:
    return Response(orjson.dumps(data, default=float), media_type="application/json")


def _language(request: Request) -> Language:
    name = request.query_params.get("lang", "en") if request.scope["query_string"] else "en"
    for language in LANGUAGES:
        if language == name:
            return language
    raise InputError(f"There is no language {name!r:.40}. Use lang=de or lang=en.")


def _submission(
    request: Request, examiner: Examiner, body: bytes
) -> tuple[Examiner, dict[str, str]]:
    """The examiner in the form that is asked for, and all entries."""
    body = body.removeprefix(BOM_UTF8)  # as in a file from Windows
    try:
        data = orjson.loads(body)
    except orjson.JSONDecodeError as error:
        near = error.doc[error.pos : error.pos + 20]
        place = f"line {error.lineno}, column {error.colno}" + (f", at {near!r}" if near else "")
        raise HTTPException(400, f"The body is not valid JSON: {error.msg} ({place}).") from None
    if type(data) is not dict or not data:
        raise InputError('Expected {"answers": {STEP: TEXT}}.')
    refuse_unknown("key", data, ("answers", "form", "working", "diagrams"), "The body")
    answers = read_answers(data.get("answers", {}))
    if body.count(b'":') > len(answers) + 1:  # perhaps a step stands twice
        parse_json(body)
    form = form_of(request)
    if data.get("form") or (data.get("working") and "form" not in request.query_params):
        form = read_form(data.get("form") or "open")
    examiner = examiner.in_form(form)
    if form == "open":  # which takes entries of working too, among them a marker's
        refuse_unknown("step", answers, examiner.asked, examiner.task.id)
    answers |= read_working(data.get("working"), examiner)
    return examiner, answers | read_diagrams(data.get("diagrams"), examiner)


def _system(examiner: Examiner, variant: Variant, id: str, language: Language) -> dict[str, Any]:
    """The members that a diagram is drawn on, to no scale: a length may be a step."""
    bars = variant.members(id)
    longest = max(bar.length for bar in bars)
    return {
        bar.name: {
            "label": member_name(bar.name, examiner.rubric, language),
            "start": [round(x / longest, 2) for x in bar.start],
            "end": [round(x / longest, 2) for x in bar.end],
        }
        for bar in bars
    }


def _as_text(sheet: Statement) -> dict[str, Any]:
    return {
        "title": sheet.title,
        "points": sheet.points,
        "statement": "\n".join(map(plain, sheet.text)),
        "stated": [*map(_stated, sheet.givens), *map(plain, sheet.constants)],
        "tables": [
            {"caption": plain(x.caption), "heads": [*map(plain, x.heads)], "rows": x.rows}
            for x in sheet.tables
        ],
        "sketches": [{"caption": plain(x.caption), "svg": x.draw().svg()} for x in sheet.sketches],
        "parts": [
            {"part": head.letter, "text": "\n".join(map(plain, head.text)), "points": head.points}
            for head, _ in sheet.parts
        ],
        "fields": [
            {
                "step": field.id,
                "part": head.letter,
                "kind": field.kind,
                "label": field.label,
                "symbol": plain(field.symbol or ""),
                "unit": field.unit,
                "options": field.options,
                "notes": [*map(plain, field.notes)],
                "points": field.points,
            }
            for head, fields in sheet.parts
            for field in fields
        ],
    }


def _stated(given: Stated) -> str:
    value = f"{plain(given.symbol)} = {given.value}" if given.symbol else given.value
    return "; ".join([f"{given.label}: {value}", *map(plain, given.details)])
