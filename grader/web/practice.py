"""The pages for practice. They need no account and store nothing."""

import secrets
from functools import lru_cache
from itertools import groupby

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.units.printing import Language
from grader.web.attempt import Attempt
from grader.web.forms import Posted, form_of, is_long, read_form, readings
from grader.web.pages import page, see
from grader.web.refusals import Refusal
from grader.web.shelf import shelf_of
from grader.web.wording import language_of

router = APIRouter(include_in_schema=False)
_FAMILIES = ("frame", "fatigue", "ltb", "joint", "column")


@router.get("/")
async def catalogue(request: Request) -> Response:
    examiners = sorted(await shelf_of(request).open_tasks(), key=_family)
    families = [(name, list(members)) for (_, name), members in groupby(examiners, _family)]
    return page(request, "catalogue.html", families=families, mistakes=_mistakes)


@router.get("/practice/{task}")
async def new_variant(request: Request, task: str) -> Response:
    examiner = await shelf_of(request).examiner(task)
    query = "?form=open" if form_of(request) == "open" else ""
    return see(f"/practice/{examiner.task.id}/{secrets.randbelow(99_999) + 1}{query}")


@router.get("/practice/{task}/{seed}/sketch.svg")
async def first_sketch(request: Request, task: str, seed: str) -> Response:
    def view(examiner: Examiner, variant: Variant) -> Response:
        svg = _first_sketch(examiner, variant, language_of(request))
        return Response(svg, media_type="image/svg+xml")

    return await shelf_of(request).show(view, task, seed)


@router.api_route("/practice/{task}/{seed}", methods=["GET", "POST"])
async def variant_page(request: Request, task: str, seed: str, form: Posted) -> Response:
    """A browser without JavaScript posts its answers, and gets the whole page again."""

    def view(examiner: Examiner, variant: Variant) -> Response:
        attempt = _attempt(request, examiner, variant, form)
        sheet = statement(attempt.examiner, variant, attempt.language)
        values = {"sheet": sheet, "seed": int(seed), "ladders": attempt.climb()}
        return page(request, "practice.html", attempt=attempt, **values)

    return await shelf_of(request).show(view, task, seed)


@router.post("/practice/{task}/{seed}/marks")
async def marks_alone(request: Request) -> Response:
    drawn, form = await shelf_of(request).variant(**request.path_params), await read_form(request)

    def view() -> Response:
        return page(request, "marks.html", attempt=_attempt(request, *drawn, form), ladders={})

    return await run_in_threadpool(view) if is_long(request) else view()


@router.post("/practice/{task}/{seed}/hints")
async def hints_and_marks(request: Request, task: str, seed: str, form: Posted) -> Response:
    def view(examiner: Examiner, variant: Variant) -> Response:
        attempt = _attempt(request, examiner, variant, form)
        return page(request, "marks.html", ladders=attempt.climb(), attempt=attempt)

    return await shelf_of(request).show(view, task, seed)


@router.post("/practice/{task}/{seed}/readings")
async def readings_alone(request: Request) -> dict[str, str]:
    drawn = await shelf_of(request).variant(**request.path_params)
    return readings(await read_form(request), [drawn], language_of(request))


@router.api_route("/practice/{task}/{seed}/solution", methods=["GET", "POST"])
async def solution_page(request: Request, task: str, seed: str, form: Posted) -> Response:
    """Answers that are posted stand beside it."""

    def view(examiner: Examiner, variant: Variant) -> Response:
        attempt = _attempt(request, examiner, variant, form)
        sheet = statement(attempt.examiner, variant, attempt.language)
        solved = solution(attempt.examiner, variant, attempt.language)
        values = {"sheet": sheet, "solved": solved, "seed": int(seed)}
        return page(request, "solution.html", attempt=attempt, **values)

    return await shelf_of(request).show(view, task, seed)


def _attempt(request: Request, examiner: Examiner, variant: Variant, form: Posted) -> Attempt:
    return Attempt(examiner.in_form(form_of(request)), variant, form, language_of(request))


def _mistakes(examiner: Examiner, language: Language) -> dict[str, str]:
    """The mistakes that can be made in a task, by which the browser suggests one."""
    return {name: text[language] for name, text in examiner.rubric.mistakes.items()}


def _family(examiner: Examiner) -> tuple[int, str]:
    name = examiner.task.id.partition("-")[0]
    if name not in _FAMILIES:
        return len(_FAMILIES), "other"
    name = "joint" if name == "column" else name
    return _FAMILIES.index(name), name


@lru_cache(maxsize=200)
def _first_sketch(examiner: Examiner, variant: Variant, language: Language) -> str:
    for sketch in statement(examiner, variant, language).sketches:
        return sketch.draw().svg()
    raise Refusal(404, "not_found")
