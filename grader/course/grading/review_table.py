"""Reviewing in bulk: the open steps go into a spreadsheet, and come back with points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from grader import exchange
from grader.course.grading import file_rows
from grader.course.grading.attempts import Decision, read_points
from grader.course.grading.file_basis import File
from grader.course.grading.graded import Item, Problem
from grader.course.grading.ledger import Ledger, changing
from grader.course.grading.review import clear_flag, decided, give_points, replaced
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
    "begruendung": "reason", "automatic": "shown",
}  # fmt: skip
_CONFIRMS = ("ok", "confirm")


class Decided(NamedTuple):
    """Counts of rows."""

    changed: int
    unchanged: int
    empty: int
    problems: list[Problem]
    corrections: list[Problem]
    """The rows whose points have replaced those that a person had given."""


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
    store: Store,
    exam_name: str,
    content: bytes,
    name: str,
    *,
    who: str,
    reason: str = "",
    saved: datetime | None = None,
    replace: bool = False,
) -> Decided:
    """Rows with a student, a task, a step, and points or `ok`. `reason` is for those without.

    A row is refused if a person has decided its step since the table was written or `saved`,
    unless the table is to `replace` that.
    """
    rows = list(_rows(content, name))
    changed, unchanged, problems, corrections = 0, 0, [], []
    with changing(store, exam_name, who) as ledger:
        table = _Table(ledger, File(name, saved, replace), reason, who)
        for section, row in rows:
            if not section.cell(row, "points"):
                continue
            about = section.table.place(row), str(section.person(row)), section.cell(row, "task")
            try:
                is_new, note = table.decide(section, row)
            except InputError as error:
                problems.append(file_rows.problem(*about, error.args[0]))
            else:
                changed, unchanged = changed + is_new, unchanged + (not is_new)
                corrections += [file_rows.problem(*about, note, kept=True)] if note else []
    empty = len(rows) - changed - unchanged - len(problems)
    return Decided(changed, unchanged, empty, problems, corrections)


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


class _Table:
    def __init__(self, ledger: Ledger, file: File, reason: str, who: str) -> None:
        self.ledger, self.file, self.reason, self.who = ledger, file, reason, who
        self.register = Register(account.student for account in ledger.accounts.values())
        self.given: dict[tuple[int, str, str], str] = {}

    def decide(self, section: Section, row: Row) -> tuple[bool, str | None]:
        """Whether the row changed anything, and whose points it replaced."""
        ledger, cell = self.ledger, partial(section.cell, row)
        if row.broken or section.overflows(row):
            raise InputError("The row's cells do not fit the header. Put 1,5 in quotation marks.")
        student, _ = self.register.identify(section.person(row))
        task, step, points = (
            _spelt(cell("task"), list(ledger.exam.examiners)),
            cell("step"),
            cell("points"),
        )
        if examiner := ledger.exam.examiners.get(task):
            step = _spelt(step, list(examiner.asked))
        if (first := self.given.setdefault((student.id, task, step), points)) != points:
            raise InputError(f"Duplicate: an earlier row gives {step} {first!r:.40}, which counts.")
        account = ledger.accounts[student.id]
        is_listed = "answer" in section.columns and cell("code")
        if (is_listed or cell("answer")) and task in account.counting:
            answer = account.counting[task].answers.get(step, "")
            if _essence(answer) != _essence(cell("answer")):
                raise InputError(
                    f"The answer is now {answer!r:.80}, and not the one in this table."
                )
        reason, earlier = (
            unguarded(cell("reason")) or self.reason,
            account.decisions[task].get(step),
        )
        if points.lower() in _CONFIRMS:
            return clear_flag(ledger, account, task, step, reason), None
        shown = cell("shown") if "shown" in section.columns else None
        if earlier and not self.file.replaces and not self._has_seen(earlier, shown):
            if _are(points, earlier.points):
                return False, None
            raise InputError(
                f"{decided(earlier)} That stands, as this table knows nothing of it. "
                "To let the table count, use --replace."
            )
        is_new = give_points(ledger, account, task, step, points, reason, self.file.name)
        return is_new, replaced(earlier, account.decisions[task][step])

    def _has_seen(self, decision: Decision, shown: str | None) -> bool:
        """A table from `grader review` shows the points that stood when it was written."""
        if shown and _are(shown, decision.points):
            return True
        is_own = (decision.source, decision.who) == (self.file.name, self.who)
        return (shown is None or is_own) and not self.file.is_older(decision.at)


def _are(text: str, points: Decimal | None) -> bool:
    try:
        return points is not None and read_points(text, "", points) == points
    except InputError:
        return False


def _spelt(text: str, ids: list[str]) -> str:
    """An id in any letter case, unless two differ only in that."""
    alike = [id for id in ids if id.lower() == text.lower()]
    return alike[0] if len(alike) == 1 else text


def _essence(answer: str) -> str:
    """Without what a spreadsheet adds, trims or cannot hold."""
    return "".join(x for x in answer[:2000] if "!" <= x <= "~" and x not in "'?")[:200]
