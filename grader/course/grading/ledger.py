"""An exam's stored submissions and decisions. Every change is on the record.

Answers come in by `door`, and decisions by `review`; only those and `regrading` change a ledger.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any

from sqlalchemy import Connection, Select, Table, bindparam, delete, insert, update

from grader.course.grading import attempts
from grader.course.grading.amendments import Amendments, load_amendments
from grader.course.grading.attempts import Channel, Decision, Given, Submission
from grader.course.grading.labels import CODE, quoted
from grader.course.setting.exam_file import Rule
from grader.course.setting.exams import Enrolled, Exam, enrolled, find_student, load_exam
from grader.course.setting.variants import Variants
from grader.course.store import schema
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.errors import Message
from grader.exchange.records import POINTS
from grader.marking.marks import Line, Mark, Marks, Reading
from grader.marking.open.entries import part_of, working_key
from grader.units.readings import Number, Unreadable


class Account:
    """All that one student has handed in, and what people have decided about it."""

    def __init__(self, student: Enrolled, amendments: Amendments) -> None:
        self.student, self.amendments = student, amendments
        self.submissions: list[Submission] = []
        """The oldest first."""
        self.counting: dict[str, Submission] = {}
        self.decisions: dict[str, dict[str, Decision]] = defaultdict(dict)

    def competing(self) -> list[Submission]:
        """The last version of each attempt, as they arrived. Discarding a task ends a series."""
        latest: dict[tuple[str, str], Submission] = {}
        for x in self.submissions:
            if x.task in self.counting and x.series == self.counting[x.task].series:
                latest.pop((x.task, x.sitting), None)
                latest[x.task, x.sitting] = x
        return list(latest.values())

    def attempt(self, task: str, occasion: str = "") -> Submission | None:
        """That of an occasion, or else the one that counts."""
        if not occasion:
            return self.counting.get(task)
        return next((x for x in self.competing() if (x.task, x.sitting) == (task, occasion)), None)

    def next_attempt(self, occasion: str) -> int:
        """The number of the attempt that an occasion is, or will be."""
        numbers = {x.sitting: x.attempt for x in self.submissions}
        return numbers.get(occasion) or max(numbers.values(), default=0) + 1

    def rule(self, task: str) -> Rule:
        own = (x.rule for x in reversed(self.submissions) if x.task == task)
        return next(own) if task in self.counting else "last"

    def origin(self, task: str, key: str, occasion: str = "") -> Submission | Decision | None:
        """The write by which an entry became what it is."""
        if key.endswith(POINTS) and (decision := self.decisions[task].get(key[: -len(POINTS)])):
            return decision
        if (origin := self.attempt(task, occasion)) is None:
            return None

        def text(x: Submission) -> str | None:
            return x.coded.code if key == CODE else x.answers.get(key)

        for x in reversed(self.submissions[: self.submissions.index(origin)]):
            if (x.task, x.series, x.sitting) == (task, origin.series, origin.sitting):
                if text(x) != text(origin):
                    break
                origin = x
        return origin

    def final_marks(self) -> dict[str, Marks]:
        return {
            task: attempts.final_marks(submission, self.decisions[task])
            for task, submission in self.counting.items()
        }


class Ledger:
    """The accounts of an exam, or that of one student. Changes are kept until `save`."""

    def __init__(
        self, db: Connection, exam: Exam, student: Enrolled | None = None, who: str = ""
    ) -> None:
        self.db, self.exam, self.only, self.who = db, exam, student, who
        self.variants = Variants(db, exam, student)
        self.amendments = load_amendments(db, exam, student)
        students = [student] if student else enrolled(db, exam)
        self.accounts = {x.id: Account(x, self.amendments) for x in students}
        self._signed: dict[str, Any] = {"who": who, "at": now()}
        self._dirty: dict[Submission, Account] = {}
        self._decided: dict[tuple[int, str, str], Decision | None] = {}
        self._changes: list[dict[str, Any]] = []
        for row in db.execute(self.rows(schema.submissions).order_by(schema.submissions.c.id)):
            account = self.accounts[row.student_id]
            coded = self.variants.solved(self.variants.by_id[row.variant_id])
            stored = {name: getattr(row, name) for name in _STORED}
            submission = Submission(row.task, coded, id=row.id, **stored)
            submission.given = row.given and Given(*row.given)
            submission.marks = _read_marks(row.task, row.marks)
            account.submissions.append(submission)
            if row.counts:
                account.counting[row.task] = submission
        for row in db.execute(self.rows(schema.decisions)):
            decision = Decision(*(getattr(row, name) for name in Decision._fields))
            self.accounts[row.student_id].decisions[row.task][row.step] = decision

    @property
    def account(self) -> Account:
        """That of the one student for whom the ledger was opened."""
        assert self.only is not None
        return self.accounts[self.only.id]

    @cached_property
    def with_problems(self) -> set[int]:
        """The rows of the students about whom a file has left problems, which few have."""
        return {row.student_id for row in self.db.execute(self.rows(schema.problems))}

    def rows(self, table: Table) -> Select[Any]:
        if self.only:
            return table.select().where(table.c.student_id == self.only.id)
        return table.select().join(schema.students).where(schema.students.c.exam_id == self.exam.id)

    def add(self, account: Account, submissions: Sequence[Submission]) -> None:
        """Mark new attempts, and new versions of attempts. This is for `door.enter` to call."""
        series = max((x.series for x in account.submissions), default=0) + 1
        tasks = {x.task for x in submissions}
        beside = [x for x in account.competing() if x.task not in tasks]
        attempts.mark_together(submissions, self.exam.examiners, beside)
        before, earlier = account.final_marks(), dict(account.counting)
        for submission in submissions:
            submission.series = (
                earlier[task].series if (task := submission.task) in earlier else series
            )
            submission.who, submission.at = self._signed["who"], self._signed["at"]
            self._dirty[submission] = account
            account.counting.setdefault(task, submission)
        account.submissions += submissions
        self._choose(account)
        for task, marks in account.final_marks().items():
            old, new = earlier.get(task), account.counting[task]
            if old is None:
                reason = Message("First marked: {x}", "Erstmals bewertet: {x}", x=new.source)
                self._note(account, task, "", None, marks.points, reason)
            elif old is not new:
                reason = Message("New answers: {x}", "Neue Antworten: {x}", x=new.source)
                self._note_steps(account, task, before[task], marks, reason, _retyped(old, new))

    def remark(self, account: Account, reason: str) -> None:
        """Mark the competing attempts again, by the exam's examiners."""
        before = account.final_marks()
        marks = {submission: submission.marks for submission in account.competing()}
        attempts.mark_together(list(marks), self.exam.examiners)
        self._dirty |= {x: account for x in marks if _plain(x.marks) != _plain(marks[x])}
        self._choose(account)
        for task, after in account.final_marks().items():
            self._note_steps(account, task, before[task], after, reason, {})

    def decide(
        self,
        account: Account,
        task: str,
        step: str,
        points: Decimal | None,
        reason: str,
        channel: Channel = "typed",
        source: str = "",
    ) -> None:
        """Give points for a step or, with None, confirm its automatic mark."""
        seen = account.counting[task].seen(step)
        decision = Decision(points, seen, reason, channel, source=source, **self._signed)
        self._set(account, task, step, decision, reason)

    def withdraw(self, account: Account, task: str, step: str, reason: str) -> None:
        self._set(account, task, step, None, reason)

    def discard(self, account: Account, task: str, reason: str) -> None:
        """Let a task count as not handed in. Its answers stay stored, but its decisions go."""
        points = account.final_marks()[task].points
        self._dirty[account.counting.pop(task)] = account
        for step in account.decisions.pop(task, {}):
            self._decided[account.student.id, task, step] = None
        self._note(account, task, "", points, None, reason)

    def put_on_record(self, account: Account, task: str, key: str, remark: str) -> None:
        """Put something on the record that moves no points."""
        marks = account.final_marks()[task]
        points = points_of(marks.steps[key]) if key in marks.steps else marks.points
        self._note(account, task, key if key in marks.steps else "", points, points, remark)

    def note_total(self, account: Account, old: Decimal, new: Decimal, reason: str) -> None:
        """Put on the record what an amendment does to a student's total."""
        self._note(account, "", "", old, new, reason)

    def save(self) -> None:
        submissions, decisions = schema.submissions, schema.decisions
        new, changed = [], []
        for x, account in self._dirty.items():
            row = {"marks": _plain(x.marks), "counts": account.counting.get(x.task) is x}
            if x.id:
                changed.append({"row": x.id, **row})
            else:
                keys = {"student_id": account.student.id, "variant_id": x.coded.id, "task": x.task}
                new.append(row | keys | {name: getattr(x, name) for name in (*_STORED, "given")})
        key = ("student_id", "task", "step")
        touched = [dict(zip(key, each, strict=True)) for each in self._decided]
        made = [k | x._asdict() for k, x in zip(touched, self._decided.values(), strict=True) if x]
        for statement, rows in (
            (insert(submissions), new),
            (update(submissions).where(submissions.c.id == bindparam("row")), changed),
            (delete(decisions).where(*(decisions.c[x] == bindparam(x) for x in key)), touched),
            (insert(decisions), made),
            (insert(schema.changes), self._changes),
        ):
            if rows:
                self.db.execute(statement, rows)

    def _choose(self, account: Account) -> None:
        for task, chosen in attempts.counting(account.competing()).items():
            if (earlier := account.counting.get(task, chosen)) is not chosen:
                self._dirty |= {earlier: account, chosen: account}
            account.counting[task] = chosen

    def _set(
        self, account: Account, task: str, step: str, decision: Decision | None, reason: str
    ) -> None:
        submission, decisions = account.counting[task], account.decisions[task]
        old = attempts.final_marks(submission, decisions).steps[step]
        decisions.pop(step, None)
        decisions.update({step: decision} if decision else {})
        new = attempts.final_marks(submission, decisions).steps[step]
        self._decided[account.student.id, task, step] = decision
        self._note(account, task, step, points_of(old), points_of(new), reason)

    def _note_steps(
        self,
        account: Account,
        task: str,
        before: Marks,
        after: Marks,
        reason: str,
        more: Mapping[str, str],
    ) -> None:
        for step in {**before.steps, **after.steps}:
            old, new = points_of(before.steps.get(step)), points_of(after.steps.get(step))
            if old != new or step in more:
                why = (
                    Message("{a}; {b}", "{a}; {b}", a=reason, b=more[step])
                    if step in more
                    else reason
                )
                self._note(account, task, step, old, new, why)

    def _note(
        self,
        account: Account,
        task: str,
        step: str,
        old: Decimal | None,
        new: Decimal | None,
        reason: str,
    ) -> None:
        where = {"student_id": account.student.id, "task": task, "step": step}
        self._changes.append({**where, "old": old, "new": new, "reason": reason, **self._signed})


@contextmanager
def changing(
    store: Store, exam_name: str, who: str, student: str | None = None
) -> Iterator[Ledger]:
    """A ledger that nobody else changes meanwhile, saved when the block has succeeded."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all" if student is None else "share")
        only = None if student is None else find_student(db, exam, student, lock=True)
        ledger = Ledger(db, exam, only, who)
        yield ledger
        ledger.save()


@contextmanager
def viewing(store: Store, exam_name: str, student: str | None = None) -> Iterator[Ledger]:
    """A ledger that is never saved."""
    with store.reading() as db:
        exam = load_exam(store, exam_name)
        yield Ledger(db, exam, None if student is None else find_student(db, exam, student))


def points_of(mark: Mark | None) -> Decimal | None:
    return None if mark is None or mark.status == "pending" else mark.points


def _retyped(old: Submission, new: Submission) -> dict[str, str]:
    pairs = {x: (old.answers.get(x, ""), new.answers.get(x, "")) for x in new.marks.steps}
    en, de = "{a} became {b}", "aus {a} wurde {b}"
    return {x: Message(en, de, a=quoted(a), b=quoted(b)) for x, (a, b) in pairs.items() if a != b}


_STORED = (
    "answers",
    "doubts",
    "attempt",
    "rule",
    "channel",
    "source",
    "series",
    "occasion",
    "saved",
    "who",
    "at",
)
_decimal = lru_cache(maxsize=1024)(Decimal)


def _plain(marks: Marks) -> dict[str, list[Any]]:
    """Marks as the store holds them. The order of the lists is part of the schema."""
    return {
        id: [status, str(points), str(most), rule, _plain_reading(reading), about, doubt]
        for id, (status, points, most, rule, reading, about, doubt) in marks.steps.items()
    } | {working_key(letter): [*lines] for letter, lines in marks.lines.items()}


def _plain_reading(reading: Reading) -> Any:
    if type(reading) is Number:
        return reading[:7]
    return {"unreadable": reading.reason} if type(reading) is Unreadable else reading


def _read_marks(task: str, plain: dict[str, list[Any]]) -> Marks:
    steps, lines = {}, {}
    for id, fields in plain.items():
        if letter := part_of(id):
            lines[letter] = tuple(Line(text, tuple(ids)) for text, ids in fields)
            continue
        status, points, most, rule, reading, about, doubt = fields
        if type(reading) is list:
            reading = Number(*reading)
        elif type(reading) is dict:
            reading = Unreadable(reading["unreadable"])
        steps[id] = Mark(status, _decimal(points), _decimal(most), rule, reading, (*about,), doubt)
    return Marks(task, steps, lines)
