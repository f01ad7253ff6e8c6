"""The commands that need no store: tasks, variant, solve and mark."""

import sys
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import orjson
import typer

from grader.cases import Case
from grader.cli.batches import for_each_case
from grader.cli.options import AsJson, Course, Lang, catalogue_of
from grader.errors import InputError
from grader.marking.rubric import Form
from grader.units.printing import Language

app = typer.Typer()
CaseFile = Annotated[
    Path, typer.Argument(help="A JSON object, or one on each line; - reads standard input.")
]


@app.command()
def tasks(course: Course = None, lang: Lang = "en", as_json: AsJson = False) -> None:
    """List the tasks."""
    catalogue, listed, faults = catalogue_of(course), [], []
    for id in catalogue:
        try:
            rubric = catalogue[id].rubric
        except InputError as error:
            faults.append(str(error))
        else:
            title, points = rubric.title[lang], float(rubric.points)
            listed.append({"task": id, "title": title, "points": points, "steps": [*rubric.steps]})
    if as_json:
        for each in listed:
            sys.stdout.buffer.write(_json(each))
    else:
        from grader.cli.display import show_tasks

        show_tasks(listed, lang)
    if faults:
        raise InputError("\n".join(faults))


@app.command()
def variant(
    task: str,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same variant.")] = 1,
    count: Annotated[int, typer.Option(min=1, max=1_000_000, help="For seeds N, N+1, …")] = 1,
    form: Annotated[Form, typer.Option(help="A box for every step, or for results.")] = "guided",
    course: Course = None,
    lang: Lang = "en",
    as_json: AsJson = False,
) -> None:
    """Draw practice variants of a task."""
    examiner = catalogue_of(course)[task].in_form(form)
    boxes = {"form": form, "fields": examiner.fields} if form == "open" else {}
    for number in range(seed, seed + count):
        drawn = examiner.task.variant(number)
        if as_json:
            case = {"task": task, "seed": number, "givens": drawn.givens, **boxes}
            sys.stdout.buffer.write(_json(case))
        else:
            from grader.cli.display import show_statement

            show_statement(examiner, drawn, number, lang)


@app.command()
def solve(
    file: CaseFile, course: Course = None, lang: Lang = "en", as_json: AsJson = False
) -> None:
    """Solve each case in a file."""
    for_each_case(file, course, partial(_solve, lang, as_json), parallel=as_json)


@app.command()
def mark(file: CaseFile, course: Course = None, lang: Lang = "en", as_json: AsJson = False) -> None:
    """Mark each submission in a file."""
    for_each_case(file, course, partial(_mark, lang, as_json), parallel=as_json)


def _solve(language: Language, as_json: bool, case: Case) -> bytes | None:
    if as_json:
        solved = {"task": case.examiner.task.id, "steps": case.variant.solution}
        return _json(solved | {"diagrams": drawn} if (drawn := case.variant.diagrams) else solved)
    from grader.cli.display import show_solution

    show_solution(case.examiner, case.variant, language)
    return None


def _mark(language: Language, as_json: bool, case: Case) -> bytes | None:
    marks = case.examiner.mark(case.variant, case.answers)
    if as_json:
        report = case.examiner.report(marks, language)
        return _json(report if case.student is None else {"student": case.student, **report})
    from grader.cli.display import show_marks

    show_marks(case, marks, language)
    return None


def _json(data: Any) -> bytes:
    return orjson.dumps(data, option=orjson.OPT_APPEND_NEWLINE)
