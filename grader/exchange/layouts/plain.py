"""Plain tables: a column per step, as Forms exports have too, or a row per answer."""

import re
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from grader.errors import Message
from grader.exchange.layouts.collector import Attempt, Collector, Draft, as_code
from grader.exchange.layouts.step_matching import Slot, step_ids
from grader.exchange.records import FORM, POINTS, TEXT, WORKING, AskedTask
from grader.exchange.tables.cells import Row, quoted
from grader.exchange.tables.headers import Section, role_of

_OVERFLOW = Message(
    "the row has more cells than the header. Is a decimal comma not in quotation marks?",
    "Die Zeile hat mehr Zellen als die Kopfzeile. Steht ein Dezimalkomma "
    "nicht in Anführungszeichen?",
)
_NO_ANSWERS = Message("no step is answered.", "Kein Schritt ist beantwortet.")
_HOW_TO_MAP = Message(
    "Map it to a step, to 'task.step' or to 'ignore'.",
    "Ordnen Sie sie einem Schritt, 'aufgabe.schritt' oder 'ignore' zu.",
)


class _Plan(NamedTuple):
    """What the columns mean in the rows of one task, or in rows that name none."""

    slots: dict[str, list[tuple[int, Slot]]]
    missing: dict[str, list[str]]
    unmatched: list[int]


class _Plain:
    def __init__(self, section: Section, collector: Collector) -> None:
        self.section, self.collector = section, collector
        self.expectation = collector.expectation
        self.headings = section.head.cells
        self.repeated = [
            role for role in ("student", "task", "seed") if len(section.columns.get(role, ())) > 1
        ]
        exam, sheet = self.expectation.exam, section.table.sheet
        self.sole_task = exam[0] if len(exam) == 1 else None
        self.sheet_task = None if "task" in section.columns else self.expectation.task(sheet)

    def attempt(self, row: Row) -> Attempt | None:
        attempt = self.collector.attempt(self.section, row)
        for role in self.repeated:
            cells = {row.cells[index] for index in self.section.columns[role]} - {""}
            if attempt and len(cells) > 1:
                reason = Message(
                    "the {role} columns disagree.",
                    "Die Spalten für '{role}' widersprechen sich.",
                    role=role,
                )
                self.collector.refuse(attempt, "repeated_column", reason)
                return None
        return attempt

    def task_by_code(self, row: Row) -> AskedTask | None:
        code = self.section.cell(row, "code")
        return (
            self.expectation.task(self.expectation.codes.get(as_code(code), "")) if code else None
        )


class Wide(_Plain):
    """A row per student and task, or per student."""

    def __init__(self, section: Section, collector: Collector) -> None:
        super().__init__(section, collector)
        self.own: dict[tuple[str, str], int] = {}  # columns such as `2.seed`
        self.candidates = []
        for index, role in enumerate(section.roles):
            parts = re.fullmatch(r"(.+)[.:/](.+)", self.headings[index][:300])
            task = parts and self.expectation.task(parts[1].strip())
            if parts and task and role_of(parts[2]) in ("seed", "code"):
                self.own[task.id, role_of(parts[2])] = index
            elif role in ("", "answer", "step"):
                self.candidates.append(index)
        self.plans: dict[str, _Plan] = {}
        self.reported: set[object] = set()
        self.stray: dict[int, list[Row]] = {}

    def read(self) -> None:
        for row in self.section.rows:
            if attempt := self.attempt(row):
                self.read_row(attempt, row)
        for index, rows in self.stray.items():
            heading = quoted(self.headings[index]) if self.headings[index] else f"#{index + 1}"
            numbers = ", ".join(str(row.number) for row in rows[:10]) + ", …" * (len(rows) > 10)
            reason = Message(
                "the column {heading} matches no step of the task, or several, so it was "
                "not read in row {rows}. {how}",
                "Die Spalte {heading} passt zu keinem Schritt der Aufgabe oder zu "
                "mehreren und wurde in Zeile {rows} nicht gelesen. {how}",
                heading=heading,
                rows=numbers,
                how=_HOW_TO_MAP,
            )
            self.collector.warn(self.section.table.place(rows[0]), "unmatched_column", reason)

    def has_answers(self) -> bool:
        """Whether any column is a step's."""
        if "task" in self.section.columns:
            named = (self.expectation.task(self.section.cell(x, "task")) for x in self.section.rows)
            return bool(self.candidates) or any(map(self.named_like_a_step, named))
        return any(
            self.plan(task).slots for task in (None, self.sheet_task, *self.expectation.exam)
        )

    def plan(self, task: AskedTask | None) -> _Plan:
        key = task.id if task else ""
        if key not in self.plans:
            plan = self.plans[key] = _Plan({}, {}, [])
            columns = self.candidates + self.named_like_a_step(task)
            headings = [self.headings[index] for index in columns]
            slots = self.expectation.slots(headings, task, (TEXT, POINTS))
            for index, slot in zip(columns, slots, strict=True):
                if slot:
                    plan.slots.setdefault(slot.task, []).append((index, slot))
                else:
                    plan.unmatched.append(index)
            for asked in filter(None, map(self.expectation.task, plan.slots)):
                present = {slot.step for _, slot in plan.slots[asked.id]}
                is_open = any(id == FORM or id.startswith(WORKING) for id in present)
                boxes = () if is_open and not self.expectation.exam else asked.steps
                plan.missing[asked.id] = [x.id for x in boxes if x.id not in present]
        return self.plans[key]

    def named_like_a_step(self, task: AskedTask | None) -> list[int]:
        """A step may be called `section`, although such a column is otherwise passed over."""
        tasks = [task] if task else self.expectation.exam
        steps = {id.lower() for asked in tasks for id in step_ids(asked)}
        return [
            index
            for role in ("ignore", "group", "state")
            for index in self.section.columns.get(role, ())
            if self.headings[index].lower() in steps
            and not self.expectation.mapped(self.headings[index])
        ]

    def plan_of(self, attempt: Attempt, row: Row) -> _Plan | None:
        if "task" in self.section.columns:
            text = self.section.cell(row, "task")
            task = self.expectation.task(text) if text else self.task_by_code(row) or self.sole_task
            if not task:
                self.collector.refuse(attempt, "unknown_task", self.expectation.unknown_task(text))
            return self.plan(task) if task else None
        plans = [self.plan(task) for task in (self.task_by_code(row), self.sheet_task) if task]
        return min(
            [*plans, self.plan(None)], key=lambda x: sum(bool(row.cells[i]) for i in x.unmatched)
        )

    def read_row(self, attempt: Attempt, row: Row) -> None:
        plan, cells = self.plan_of(attempt, row), row.cells
        if plan is None:
            return
        stray = [index for index in plan.unmatched if cells[index]]
        for index in stray:
            self.stray.setdefault(index, []).append(row)
        answered = any(cells[index] for slots in plan.slots.values() for index, _ in slots)
        only = next(iter(plan.slots)) if len(plan.slots) == 1 else ""
        if not plan.slots or (stray and not answered and any(plan.missing.values())):
            reason = Message(
                "no answer in the row stands under a step of its task. {how}",
                "Keine Antwort der Zeile steht in der Spalte eines Schritts ihrer Aufgabe. {how}",
                how=_HOW_TO_MAP,
            )
            self.collector.refuse(attempt, "unmatched_column", reason, only)
        elif not answered and self.expectation.exam and not attempt.time:
            reason = Message(
                "the row is empty. For a sheet handed in blank, type - into one answer.",
                "Die Zeile ist leer. Tragen Sie für ein leer abgegebenes Blatt bei einer "
                "Antwort - ein.",
            )
            self.collector.refuse(attempt, "not_handed_in", reason, only)
        else:
            for task in plan.slots:
                if draft := self.open_among(attempt, row, task, several=not only):
                    self.fill(draft, row, plan, stray)
                    if not answered:
                        self.collector.warn(attempt.place, "no_answers", _NO_ANSWERS, draft)

    def open_among(self, attempt: Attempt, row: Row, task: str, *, several: bool) -> Draft | None:
        seed, code = (
            row.cells[self.own[task, x]] if (task, x) in self.own else self.section.cell(row, x)
            for x in ("seed", "code")
        )
        if several and (task, "code") not in self.own:
            owner = self.task_by_code(row)
            code = "" if owner and owner.id != task else code
        return self.collector.open(attempt, task, seed, code)

    def fill(self, draft: Draft, row: Row, plan: _Plan, stray: list[int]) -> None:
        slots, missing = plan.slots[draft.task], plan.missing[draft.task]
        for index, slot in slots:
            if text := row.cells[index]:
                self.collector.answer(draft, slot, text)
        if stray:
            unread = {self.headings[index].casefold() for index in stray}
            blank = (slot.step for _, slot in slots if slot.step not in draft.answers)
            if steps := missing + [step for step in blank if step.casefold() in unread]:
                reason = Message(
                    "{steps} may be answered in a column that was not read.",
                    "{steps}: vielleicht in einer Spalte beantwortet, die nicht gelesen wurde.",
                    steps=self.expectation.named(draft.task, steps),
                )
                self.collector.doubt(draft, steps, "unmatched_column", reason)
        if self.section.overflows(row):
            self.collector.doubt(draft, [slot.step for _, slot in slots], "shifted", _OVERFLOW)
        if draft.task not in self.reported:
            self.reported.add(draft.task)
            self.report_columns(draft.task, [slot.step for _, slot in slots], missing)

    def report_columns(self, task: str, steps: list[str], missing: list[str]) -> None:
        place, named = self.section.table.place(self.section.head), self.expectation.named
        if missing:
            count = Message("count" if missing[1:] else "counts", "das gilt")
            reason = Message(
                "{task} has no column for {steps}, which {count} as unanswered.",
                "{task} hat keine Spalte für {steps}; {count} als unbeantwortet.",
                task=named(task),
                steps=named(task, missing),
                count=count,
            )
            self.collector.warn(place, "missing_column", reason)
        if repeated := [step for step in dict.fromkeys(steps) if steps.count(step) > 1]:
            reason = Message(
                "{task} has several columns for {steps}.",
                "{task} hat mehrere Spalten für {steps}.",
                task=named(task),
                steps=named(task, repeated),
            )
            self.collector.warn(place, "repeated_column", reason)


class Long(_Plain):
    """A row per answer."""

    def __init__(self, section: Section, collector: Collector) -> None:
        super().__init__(section, collector)
        self.drafts: dict[tuple[str, ...], Draft | None] = {}
        self.slots: dict[tuple[str, str], Slot | None] = {}

    def read(self) -> None:
        section, collector = self.section, self.collector
        shared = (i for i, role in enumerate(section.roles) if role not in ("step", "answer", ""))
        owner_of = itemgetter(*shared)
        # Neighbouring rows mostly belong to one record, which is then looked up only once.
        for _, run in groupby(section.rows, lambda row: (owner_of(row.cells), row.broken)):
            rows = list(run)
            task, draft = self.task(rows[0]), None
            for row in rows:
                slot = self.slot(task, section.cell(row, "step"))
                if not (draft and slot and slot.task == draft.task):
                    draft = self.draft(row, task, slot)
                if not (draft and slot):
                    continue
                if text := section.cell(row, "answer"):
                    collector.answer(draft, slot, text, row.number)
                if section.overflows(row):
                    collector.doubt(draft, [slot.step], "shifted", _OVERFLOW, row.number)
        self.report_gaps()
        for index in section.columns.get("", ()):
            if filled := next((row for row in section.rows if row.cells[index]), None):
                reason = Message(
                    "the column {heading} was not read.",
                    "Die Spalte {heading} wurde nicht gelesen.",
                    heading=quoted(self.headings[index]),
                )
                collector.warn(section.table.place(filled), "unmatched_column", reason)

    def report_gaps(self) -> None:
        """A row that was refused may have held the answer that a record lacks."""
        refused = {problem.student for problem in self.collector.problems if not problem.kept}
        for draft in filter(None, self.drafts.values()):
            task = self.expectation.task(draft.task)
            if task and str(draft.attempt.person) in refused:
                if steps := [step.id for step in task.steps if step.id not in draft.answers]:
                    reason = Message(
                        "{steps} may be answered in a row that was not read.",
                        "{steps}: vielleicht in einer Zeile beantwortet, die nicht gelesen wurde.",
                        steps=self.expectation.named(draft.task, steps),
                    )
                    self.collector.doubt(draft, steps, "unmatched_column", reason)
            elif not draft.answers:
                self.collector.warn(draft.attempt.place, "no_answers", _NO_ANSWERS, draft)

    def task(self, row: Row) -> AskedTask | None:
        text = self.section.cell(row, "task")
        return self.expectation.task(text) if text else self.task_by_code(row) or self.sheet_task

    def slot(self, task: AskedTask | None, step: str) -> Slot | None:
        key = (task.id if task else "", step)
        if key not in self.slots:
            self.slots[key] = self.expectation.slots([step], task, (TEXT, POINTS))[0]
        return self.slots[key]

    def draft(self, row: Row, task: AskedTask | None, slot: Slot | None) -> Draft | None:
        attempt = self.attempt(row)
        named, step, seed, code = (
            self.section.cell(row, x) for x in ("task", "step", "seed", "code")
        )
        if attempt is None:
            return None
        if named and not task:
            self.collector.refuse(attempt, "unknown_task", self.expectation.unknown_task(named))
            return None
        if slot is None:
            reason = Message(
                "{step} matches no step of the task, or several. {how}",
                "Die Angabe {step} passt zu keinem Schritt der Aufgabe oder zu mehreren. {how}",
                step=quoted(step),
                how=_HOW_TO_MAP,
            )
            self.collector.refuse(attempt, "unmatched_column", reason)
            return None
        key = (str(attempt.person).casefold(), slot.task, seed, as_code(code), attempt.number)
        draft = self.drafts.get(key) or self.collector.open(attempt, slot.task, seed, code)
        self.drafts[key] = draft
        return draft
