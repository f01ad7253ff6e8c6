"""Reads posted forms, and tells a student how the answers in them are understood."""

from collections.abc import Iterable, Iterator
from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import Depends, Request
from starlette.datastructures import FormData

from grader.calc.variant import Variant
from grader.cases import read_form as read_task_form
from grader.marking.answers import convention
from grader.marking.attachments import NAME, Pieces
from grader.marking.examiner import Examiner
from grader.marking.feedback import say
from grader.marking.open.entries import working_key
from grader.marking.rubric import Form
from grader.units.printing import Language
from grader.units.readings import Number, Unreadable
from grader.web.drawing import drawing_in, editor_fields
from grader.web.refusals import Refusal
from grader.web.wording import phrase

_PLAIN = "application/x-www-form-urlencoded"
_MOST_FIELDS = 5000
_STALLS = 8000
"""Marking the working in a longer body would hold up the event loop."""


async def read_form(request: Request, max_files: int = 0) -> FormData:
    try:
        if request.headers.get("content-type", "").startswith(_PLAIN):  # several times as fast
            text = (await request.body()).decode(errors="replace")
            form = FormData([*parse_qsl(text, keep_blank_values=True, max_num_fields=_MOST_FIELDS)])
        else:
            form = await request.form(max_files=max_files, max_fields=_MOST_FIELDS)
        texts = [key + x if isinstance(x, str) else key for key, x in form.multi_items()]
        # PostgreSQL stores neither NUL nor half a surrogate pair.
        if b"\0" not in "".join(texts).encode():
            return form
    except ValueError:
        pass
    raise Refusal(400, "bad_form")


async def _posted(request: Request) -> FormData:
    return await read_form(request)


Posted = Annotated[FormData, Depends(_posted)]


def form_of(request: Request) -> Form:
    """The form in which the address asks for a practice task."""
    name = request.query_params.get("form") if request.scope["query_string"] else None
    return read_task_form(name or "guided")


def is_long(request: Request, size: int = _STALLS) -> bool:
    """Whether a request's body may be longer than so many bytes."""
    length = request.headers.get("content-length", "")
    return not (length.isdecimal() and len(length) < 10 and int(length) < size)


def text_of(form: FormData, name: str) -> str:
    value = form.get(name, "")
    return value.strip() if isinstance(value, str) else ""


def answers_in(form: FormData, examiner: Examiner) -> dict[str, str]:
    """A field is named `task.step`, or `task.working.a`. The text stays as it was typed."""
    task, keys = examiner.task, [*examiner.asked]
    if examiner.form == "open":
        keys += map(working_key, examiner.parts)
    typed = {key: form.get(f"{task.id}.{key}") for key in keys}
    # A browser sends each line break as CRLF.
    texts = {key: x.replace("\r\n", "\n") for key, x in typed.items() if isinstance(x, str)}
    for id in examiner.asked.keys() & task.hand_marked:
        drawing = drawing_in(form, examiner, id) if id in task.diagrams else ""
        pictures = NAME.findall(text_of(form, f"{task.id}.{id}.pictures"))
        if drawing or pictures:
            texts[id] = Pieces(drawing, texts.get(id, ""), tuple(pictures)).entry
    return {key: text for key, text in texts.items() if text.strip()}


def fields_for(examiner: Examiner, key: str, entry: str) -> dict[str, str]:
    """The fields that make up an entry in an assignment's form, with what each holds."""
    task, name = examiner.task, f"{examiner.task.id}.{key}"
    if key not in task.hand_marked:
        return {name: entry}
    drawing, text, pictures = Pieces.of(entry, drawn=key in task.diagrams)
    fields = editor_fields(examiner, key, drawing) if key in task.diagrams else {}
    return fields | {name: text, f"{name}.pictures": " ".join(pictures)}


def readings(
    form: FormData, tasks: Iterable[tuple[Examiner, Variant]], language: Language
) -> dict[str, str]:
    """How each number is read, by the name of its field. It gives away neither the right value
    nor a unit that the student is to find."""
    return {name: told for task in tasks for name, told in _readings(form, *task, language)}


def _readings(
    form: FormData, examiner: Examiner, variant: Variant, language: Language
) -> Iterator[tuple[str, str]]:
    read = examiner.read(variant, answers_in(form, examiner))
    mark, feedback = convention(read.values()), examiner.feedback[language]
    for id, question in examiner.questions.items():
        reading, name = read.get(question.slot), f"{examiner.task.id}.{id}"
        if isinstance(reading, Unreadable):
            yield name, say(f"rule.{reading.reason}", language)
        elif isinstance(reading, Number) and question.kind == "number" and not question.demand_unit:
            ways = [reading, reading.other] if reading.other else [reading]
            ways = [way for way in ways if way.decimal_mark == mark] or ways
            key = "read_two_ways" if ways[1:] else "read_unit" if reading.wrong_unit else "read_as"
            yield name, phrase(language, key, *(feedback.read_as(id, way) for way in ways))
