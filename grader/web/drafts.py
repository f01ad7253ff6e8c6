"""An assignment's form as it arrives, and how the stored draft differs from it afterwards."""

import json
from collections.abc import AsyncIterator
from datetime import datetime
from typing import Annotated, Any, NamedTuple

from fastapi import Depends, Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile

from grader.course.grading.labels import label
from grader.course.grading.merging import alike
from grader.course.online.assignments import Answers, Saved
from grader.course.online.links import Holder, holder_of
from grader.course.online.pictures import PER_STEP, add_pictures
from grader.course.online.reencoding import MAX_BYTES, Flaw, Unusable
from grader.course.setting.exams import Exam, load_exam
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.errors import worded
from grader.marking.attachments import Pieces
from grader.marking.diagrams.faults import in_words
from grader.units.printing import Language
from grader.web.forms import answers_in, fields_for, is_long, read_form, text_of
from grader.web.framing import launched_holder
from grader.web.guard import MAX_BODY, allow_body
from grader.web.refusals import Refusal
from grader.web.site import store_of

_MOST_FILES = 200  # a browser sends its empty file fields too


class Sent(NamedTuple):
    holder: Holder
    form: FormData
    at: datetime
    """When the whole form was here. Waiting for a thread or a lock makes no one late."""


class Typed(NamedTuple):
    exam: Exam
    answers: Answers
    seen: Answers | None
    """The draft as the form last had it from the server."""


def holder_in(request: Request, token: str) -> Holder:
    if holder := holder_of(store_of(request), token) or launched_holder(request, token):
        return holder
    raise Refusal(404, "link")


def _body_limit(request: Request, token: str, has_files: bool) -> int:
    examiners = load_exam(store_of(request), holder_in(request, token).exam).examiners.values()
    for_working = MAX_BODY * sum(examiner.form == "open" for examiner in examiners)
    return MAX_BODY + for_working + has_files * PER_STEP * MAX_BYTES


async def _sent(request: Request, token: str) -> AsyncIterator[Sent]:
    """A large body is read only once its sender is known."""
    has_files = request.headers.get("content-type", "").startswith("multipart/")
    if is_long(request, MAX_BODY):
        allow_body(request, await run_in_threadpool(_body_limit, request, token, has_files))
    form = await read_form(request, max_files=_MOST_FILES)
    try:
        at = now()
        yield Sent(await run_in_threadpool(holder_in, request, token), form, at)
    finally:
        await form.close()


Sending = Annotated[Sent, Depends(_sent)]


def typed_in(store: Store, sent: Sent) -> Typed:
    exam = load_exam(store, sent.holder.exam)
    answers = {task: answers_in(sent.form, x) for task, x in exam.examiners.items()}
    if not (text := text_of(sent.form, "seen")):
        return Typed(exam, answers, None)
    try:
        seen = json.loads(text)
        if all(type(x) is str for entries in seen.values() for x in entries.values()):
            return Typed(exam, answers, seen)
    except (ValueError, AttributeError, RecursionError):
        pass
    raise Refusal(400, "bad_form")


def with_pictures(store: Store, sent: Sent, typed: Typed) -> tuple[Answers, Flaw | None]:
    """The answers with the form's files added, and without a picture that is to go. A file that
    cannot be used stops nothing else."""
    answers, flaw = {task: dict(entries) for task, entries in typed.answers.items()}, None
    for task, examiner in typed.exam.examiners.items():
        for id in examiner.asked.keys() - examiner.questions.keys():
            pieces = Pieces.of(answers[task].get(id, ""))
            names = [x for x in pieces.pictures if f"{task}.{id}.{x}" != sent.form.get("remove")]
            for file in sent.form.getlist(f"{task}.{id}.file"):
                if isinstance(file, UploadFile) and file.filename:
                    content, room = file.file.read(MAX_BYTES + 1), PER_STEP - len(names)
                    try:
                        names += add_pictures(store, *sent.holder, content, sent.at, room=room)
                    except Unusable as error:
                        flaw = error.flaw
            if tuple(names) != pieces.pictures:
                answers[task][id] = pieces._replace(pictures=tuple(names)).entry
    return {task: {k: x for k, x in y.items() if x} for task, y in answers.items()}, flaw


def differences(typed: Typed, saved: Saved, language: Language) -> list[dict[str, Any]]:
    """The entries in which the draft now differs from the form, each with the fields to change."""
    found = []
    for task, examiner in typed.exam.examiners.items():
        own, stored = typed.answers[task], saved.answers.get(task, {})
        for key in own | stored:
            if alike(own.get(key, ""), text := stored.get(key, "")):
                continue
            before, after = (fields_for(examiner, key, x) for x in (own.get(key, ""), text))
            name = worded(label(examiner, key), language).strip("“”„")
            found.append(
                {
                    "task": task,
                    "key": key,
                    "label": f"{examiner.rubric.title[language]}: {name}",
                    "text": in_words(
                        text, examiner.task.diagrams.get(key), examiner.rubric, language
                    ),
                    "fields": {x: y for x, y in after.items() if not alike(y, before[x])},
                    "clash": (task, key) in saved.clashes,
                }
            )
    return found
