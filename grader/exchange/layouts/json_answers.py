"""Submissions in JSON: one object, a list of them, or one per line."""

import io
import json
import re

from grader.errors import InputError, Message
from grader.exchange import limits
from grader.exchange.layouts.collector import Attempt, Collector, Draft
from grader.exchange.layouts.step_matching import Slot
from grader.exchange.records import FORM, TEXT, WORKING, AskedTask, Person, Place
from grader.exchange.tables.cells import cell_text, quoted
from grader.exchange.tables.headers import IDENTITIES, role_of
from grader.exchange.tables.reading import is_json
from grader.json_files import pieces


def holds_submissions(text: str) -> bool:
    return (
        is_json(text)
        and re.search(r'"(?:answers|working|diagrams)"\s*:', text, re.IGNORECASE) is not None
    )


def read_submissions(text: str, name: str, collector: Collector) -> None:
    slots: dict[tuple[str, ...], list[Slot | None]] = {}
    limits.check(name, text.count('"answers"'), limits.MAX_ROWS, "submissions")
    for piece in pieces(io.BytesIO(text.encode()), name):
        place = Place(name, row=piece.number)
        try:
            if not isinstance(entry := piece.parse(), dict):
                raise InputError(
                    Message(
                        "This is no submission, but a list or a single value.",
                        "Das ist keine Abgabe, sondern eine Liste oder ein einzelner Wert.",
                    )
                )
        except InputError as error:
            collector.refuse(Attempt(place, Person(())), "broken_row", error.args[0])
            continue
        fields = {role_of(key) or key.strip().lower(): value for key, value in entry.items()}
        if opened := _open(place, fields, collector):
            draft, task, answers = opened
            key = (task.id, *answers)
            if key not in slots:
                # No POINTS: a submission may come from a student.
                slots[key] = collector.expectation.slots([x.strip() for x in answers], task, [TEXT])
            _fill(draft, task, answers, slots[key], collector)


def _open(
    place: Place, fields: dict[str, object], collector: Collector
) -> tuple[Draft, AskedTask, dict[str, object]] | None:
    def text(role: str) -> str:
        return str(cell_text(fields.get(role)))

    named = (role for role in IDENTITIES if not isinstance(fields.get(role), list | dict))
    person = Person(tuple(filter(None, map(text, named))), text("name"))
    attempt = Attempt(place, person, text("time"), text("attempt"))
    task = collector.expectation.task(text("task"))
    answers, givens = _entries(fields), fields.get("givens")
    if not str(person):
        collector.refuse(
            attempt,
            "no_identity",
            Message("the submission names no student.", "Die Abgabe nennt keine Person."),
        )
    elif task is None:
        collector.refuse(attempt, "unknown_task", collector.expectation.unknown_task(text("task")))
    elif not isinstance(answers, dict) or not isinstance(givens, dict | None):
        collector.refuse(
            attempt,
            "broken_row",
            Message(
                "'answers' and 'givens' must be objects.",
                "'answers' und 'givens' müssen Objekte sein.",
            ),
            task.id,
        )
    elif givens is not None:  # they count for more than a seed, as in a printed variant
        collector.drafts.append(Draft(attempt, task.id, givens=givens))
        return collector.drafts[-1], task, answers
    elif draft := collector.open(attempt, task.id, text("seed"), text("code")):
        return draft, task, answers
    return None


def _entries(fields: dict[str, object]) -> object:
    """The answers, together with drawings, and the form and the working of an open script."""
    working, diagrams = fields.get("working"), fields.get("diagrams")
    answers = fields.get("answers", None if working is None and diagrams is None else {})
    if not isinstance(answers, dict) or not isinstance(working, dict | None):
        return None
    if not isinstance(diagrams, dict | None):
        return None
    answers = answers | {step: json.dumps(x) for step, x in (diagrams or {}).items() if x}
    lines = {WORKING + letter.strip(" )"): text for letter, text in (working or {}).items()}
    return answers | lines | ({FORM: fields["form"]} if "form" in fields else {})


def _fill(
    draft: Draft,
    task: AskedTask,
    answers: dict[str, object],
    slots: list[Slot | None],
    collector: Collector,
) -> None:
    unknown = []
    for (key, value), slot in zip(answers.items(), slots, strict=True):
        if text := cell_text(value):
            if slot:
                collector.answer(draft, slot, text)
            else:
                unknown.append(quoted(key))
    if unknown:
        unanswered = [step.id for step in task.steps if step.id not in draft.answers]
        reason = Message(
            "{task} asks for no step {steps}.",
            "{task} hat keinen Schritt {steps}.",
            task=collector.expectation.named(task.id),
            steps=", ".join(unknown[:10]),
        )
        collector.doubt(draft, unanswered, "unmatched_column", reason)
