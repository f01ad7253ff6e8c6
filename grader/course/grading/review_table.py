"""Reviewing in bulk: the open steps go into a spreadsheet, and come back with points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader import exchange
from grader.course.grading import file_rows
from grader.course.grading.graded import Item, Problem
from grader.course.grading.ledger import Ledger, changing
from grader.course.grading.review import clear_flag, give_points
from grader.course.setting.exams import Register
from grader.course.store.database import Store
from grader.errors import InputError
from grader.exchange.tables.cells import Row, unguarded
from grader.exchange.tables.headers import Section, role_of, sections, squashed
from grader.exchange.tables.reading import read_tables

_HEADER = (
    "student", "name", "task", "variant", "step", "answer", "why",
    "automatic", "max_points", "points", "reason",
)  # fmt: skip
_ROLES = {
    "points": "points", "punkte": "points", "reason": "reason", "grund": "reason",
    "begruendung": "reason",
}  # fmt: skip
_CONFIRMS = ("ok", "confirm")


class Decided(NamedTuple):
    """Counts of rows."""

    changed: int
    unchanged: int
    empty: int
    problems: list[Problem]


def review_table(items: Sequence[Item], *, as_csv: bool = False) -> bytes:
    """A workbook or CSV, by task and step, so that sketches of one kind are marked in a row."""
    order = {key: n for n, key in enumerate(dict.fromkeys((x.result.task, x.step) for x in items))}
    rows: list[list[str | float | None]] = [
        [
            *(x.student.id, x.student.name, x.result.task, x.result.code, x.step, x.answer, x.why),
            *(None if x.pending else float(x.mark.points), float(x.mark.max_points), None, None),
        ]
        for x in sorted(items, key=lambda x: order[x.result.task, x.step])
    ]
    if as_csv:
        return exchange.write_csv([_HEADER, *rows], bom=True)
    return exchange.write_xlsx([exchange.Sheet("review", _HEADER, rows)])


def decide_from_table(
    store: Store, exam_name: str, content: bytes, name: str, *, who: str, reason: str = ""
) -> Decided:
    """Rows with a student, a task, a step, and points or `ok`. `reason` is for those without."""
    rows = list(_rows(content, name))
    changed, unchanged, problems = 0, 0, []
    with changing(store, exam_name, who) as ledger:
        register = Register(account.student for account in ledger.accounts.values())
        seen: dict[tuple[int, str, str], str] = {}
        for section, row in rows:
            if not section.cell(row, "points"):
                continue
            try:
                is_new = _decide(ledger, register, section, row, reason, seen)
            except InputError as error:
                about = str(section.person(row)), section.cell(row, "task")
                problems.append(file_rows.problem(section.table.place(row), *about, str(error)))
            else:
                changed, unchanged = changed + is_new, unchanged + (not is_new)
    return Decided(changed, unchanged, len(rows) - changed - unchanged - len(problems), problems)


def _rows(content: bytes, name: str) -> Iterator[tuple[Section, Row]]:
    found = [
        section
        for table in read_tables(content, name)
        for section in sections(table, lambda x: _ROLES.get(squashed(x[:40])) or role_of(x))
        if {"task", "step", "points"} <= section.columns.keys()
    ]
    if not found:
        raise InputError(
            f"{name}: looked for the columns 'student', 'task', 'step' and 'points'. "
            "`grader review --out review.xlsx` writes such a table."
        )
    return ((section, row) for section in found for row in section.rows)


def _decide(
    ledger: Ledger,
    register: Register,
    section: Section,
    row: Row,
    default_reason: str,
    seen: dict[tuple[int, str, str], str],
) -> bool:
    task, step, points, reason = (
        section.cell(row, x) for x in ("task", "step", "points", "reason")
    )
    if row.broken or section.overflows(row):
        raise InputError("The row's cells do not fit the header. Put 1,5 in quotation marks.")
    if (student := register.find(section.person(row))) is None:
        raise InputError("Unknown student: nobody on the roster fits, or several do.")
    task = _spelt(task, list(ledger.exam.examiners))
    if examiner := ledger.exam.examiners.get(task):
        step = _spelt(step, list(examiner.asked))
    if (earlier := seen.setdefault((student.id, task, step), points)) != points:
        raise InputError(f"Duplicate: an earlier row gives {step} {earlier!r:.40}, which counts.")
    account = ledger.accounts[student.id]
    is_listed = "answer" in section.columns and section.cell(row, "code")
    if (is_listed or section.cell(row, "answer")) and task in account.counting:
        answer = account.counting[task].answers.get(step, "")
        if _essence(answer) != _essence(section.cell(row, "answer")):
            raise InputError(f"The answer is now {answer!r:.80}, and not the one in this table.")
    reason = unguarded(reason) or default_reason
    if points.lower() in _CONFIRMS:
        return clear_flag(ledger, account, task, step, reason)
    return give_points(ledger, account, task, step, points, reason)


def _spelt(text: str, ids: list[str]) -> str:
    """An id in any letter case, unless two differ only in that."""
    alike = [id for id in ids if id.lower() == text.lower()]
    return alike[0] if len(alike) == 1 else text


def _essence(answer: str) -> str:
    """Without what a spreadsheet adds, trims or cannot hold."""
    return "".join(x for x in answer[:2000] if "!" <= x <= "~" and x not in "'?")[:200]
