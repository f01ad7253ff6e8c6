"""The spreadsheet into which answers are typed from paper."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from grader.exchange.records import AskedTask, Student
from grader.exchange.tables.writing import HEADER_STYLE, sheet_names, workbook, write_text

_HEADINGS = {
    "de": ("Student", "Name", "Aufgabe", "Variante"),
    "en": ("student", "name", "task", "variant"),
}
_ADVICE = {
    "de": "Antworten so abtippen, wie sie dastehen, auch die Einheit. Eine leere Zeile gilt als "
    "nicht abgegeben; für ein leeres Blatt einmal - eintragen.",
    "en": "Type the answers as they were written, with any unit. An empty row counts as not "
    "handed in; for a blank sheet, type - once.",
}
_LABELS, _UNITS, _HEADER = 1, 2, 3
_FIRST_STEP = 4
_STEP_WIDTH = 17


class Entrant(NamedTuple):
    student: Student
    codes: Mapping[str, str]
    """The variant code by task id."""


def write_entry_workbook(
    title: str, tasks: Sequence[AskedTask], entrants: Sequence[Entrant], language: str
) -> bytes:
    """A sheet per task and a row per student, for `read_answers` to read once it is filled in."""
    with workbook() as (book, output):
        names = sheet_names(f"{number} {task.id}" for number, task in enumerate(tasks, 1))
        for task, name in zip(tasks, names, strict=True):
            page = book.add_worksheet(name)
            _write_head(book, page, title, task, language)
            _write_rows(book, page, task, entrants)
    return output.getvalue()


def _write_head(book: Any, page: Any, title: str, task: AskedTask, language: str) -> None:
    bold = book.add_format({"bold": True, "font_size": 13})
    small = {"font_size": 9, "font_color": "#444444", "text_wrap": True}
    note, head = book.add_format(small), book.add_format(HEADER_STYLE)
    advice = book.add_format({**small, "valign": "vcenter"})
    write_text(page, 0, 0, f"{title}: {task.titles[0] if task.titles else task.id}", bold)
    page.merge_range(_LABELS, 0, _UNITS, _FIRST_STEP - 1, _ADVICE[language], advice)
    for column, heading in enumerate((*_HEADINGS[language], *(step.id for step in task.steps))):
        write_text(page, _HEADER, column, heading, head)
    labels = [step.labels[0] if step.labels else "" for step in task.steps]
    for column, (step, label) in enumerate(zip(task.steps, labels, strict=True), _FIRST_STEP):
        write_text(page, _LABELS, column, label, note)
        write_text(page, _UNITS, column, f"[{step.unit}]" if step.unit else "", note)
    lines = max(map(len, labels), default=0) // (_STEP_WIDTH - 1) + 1
    page.set_row(_LABELS, 12.5 * min(max(lines, 2), 7))
    page.freeze_panes(_HEADER + 1, 2)
    page.set_selection(_HEADER + 1, _FIRST_STEP, _HEADER + 1, _FIRST_STEP)


def _write_rows(book: Any, page: Any, task: AskedTask, entrants: Sequence[Entrant]) -> None:
    text = book.add_format({"num_format": "@"})  # or Excel makes the 1st of May of 1.5
    given = book.add_format({"num_format": "@", "bg_color": "#F6F7F9"})
    rows = [(x.student.id, x.student.name, task.id, x.codes.get(task.id, "")) for x in entrants]
    for column in range(_FIRST_STEP):
        width = max((len(row[column]) for row in rows), default=0)
        page.set_column(column, column, min(max(width, 10) + 3, 32), text)
    page.set_column(_FIRST_STEP, _FIRST_STEP + len(task.steps) - 1, _STEP_WIDTH, text)
    for number, row in enumerate(rows, _HEADER + 1):
        for column, cell in enumerate(row):
            write_text(page, number, column, cell, given)
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
