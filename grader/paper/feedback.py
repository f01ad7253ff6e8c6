"""Hands one student's marks to the feedback template."""

from collections.abc import Sequence
from typing import Any

from grader.marking.feedback import standing
from grader.marking.marks import ZERO
from grader.marking.open.entries import MAX_LINE_LENGTH
from grader.paper.jobs import MarkedLine, MarkedSheet, MarkedStep, Note
from grader.paper.layout import PAGE_HEIGHT
from grader.paper.typesetting import document, one_line, print_points, printed_name, word
from grader.units.printing import Language

_LONGEST_COMMENT = 2000


def feedback_pdf(sheet: MarkedSheet) -> bytes:
    language = sheet.language
    tasks = [
        {"title": task.title, "code": task.code, "steps": [_step(x, language) for x in task.steps]}
        | {"lines": [_line(x, language) for x in task.lines]}
        | _sums(task.steps, language)
        for task in sheet.tasks
    ]
    data = {
        "title": one_line(sheet.title),
        "student": one_line(sheet.student),
        "name": printed_name(sheet.name),
        "grade": sheet.grade,
        "provisional": sheet.provisional,
        "tasks": tasks,
        "pages": [[_note(x, language) for x in page.notes] for page in sheet.pages],
    }
    steps = [step for task in sheet.tasks for step in task.steps]
    sums = _sums(steps, language)
    if sheet.max_points is not None:
        sums["max_points"] = print_points(sheet.max_points, language)
    set_up = document("feedback", language, data | sums)
    return set_up.pdf(word("page", language), pictures=[x.jpeg for x in sheet.pages])


def _line(line: MarkedLine, language: Language) -> dict[str, Any]:
    steps = [
        (label, standing(status, rule, language), status not in ("correct", "follow_through"))
        for label, status, rule in line.steps
    ]
    return {"part": line.part, "text": one_line(line.text, MAX_LINE_LENGTH), "steps": steps}


def _note(note: Note, language: Language) -> dict[str, Any]:
    points = "–" if note.points is None else print_points(note.points, language)
    return {
        "at": note.y / PAGE_HEIGHT,
        "text": f"{points} / {print_points(note.max_points, language)}",
        "lost": note.points is not None and note.points < note.max_points,
    }


def _sums(steps: Sequence[MarkedStep], language: Language) -> dict[str, str]:
    pending = sum((x.max_points for x in steps if x.status == "pending"), ZERO)
    return {
        "points": print_points(sum((x.points for x in steps), ZERO), language),
        "max_points": print_points(sum((x.max_points for x in steps), ZERO), language),
        "pending": print_points(pending, language) if pending else "",
    }


def _step(step: MarkedStep, language: Language) -> dict[str, Any]:
    is_pending = step.status == "pending"
    return {
        "label": step.label,
        "typed": one_line(step.typed),
        "read_as": one_line(step.read_as),
        "status": word("pending", language)
        if is_pending
        else standing(step.status, step.rule, language),
        "lost": not is_pending and step.points < step.max_points,
        "points": "–" if is_pending else print_points(step.points, language),
        "max_points": print_points(step.max_points, language),
        "comment": one_line(step.comment, _LONGEST_COMMENT),
        "due": one_line(step.due),
        "by_marker": step.by_marker,
    }
