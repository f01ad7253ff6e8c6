"""Grading a file of answers to an issued exam."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import partial
from typing import NamedTuple

from grader import exchange
from grader.course.grading import attempts, door, file_rows
from grader.course.grading.attempts import Given, Submission
from grader.course.grading.door import Write
from grader.course.grading.file_basis import Basis, File, is_stored
from grader.course.grading.file_rows import Entry
from grader.course.grading.graded import ABSENT, Graded, Problem
from grader.course.grading.labels import CODE, points_text, title
from grader.course.grading.ledger import Account, Ledger, changing
from grader.course.grading.loading import graded_of
from grader.course.grading.merging import Entries
from grader.course.grading.problems import replace_problems
from grader.course.progress import Progress, quietly
from grader.course.setting.exam_file import Rule
from grader.course.setting.exams import Register, load_exam
from grader.course.setting.variants import Stored, codes_of
from grader.course.store.columns import storable
from grader.course.store.database import Store
from grader.errors import InputError, Message
from grader.exchange import Record
from grader.exchange.records import POINTS

_QUESTION_TEXT = Message(
    "Moodle drew the variants, and only the question text says which. In the quiz, open "
    "Results > Responses, tick 'question text', and download the table again.",
    "Moodle hat die Varianten gezogen, und nur der Fragetext nennt sie. Öffnen Sie im Test "
    "Ergebnisse > Detailantworten, wählen Sie „Fragetext“ und laden Sie die Tabelle erneut.",
)
_EMPTIED = Message(
    "The row is empty now, but its earlier answers count until `grader discard`.",
    "Die Zeile ist jetzt leer, aber ihre früheren Antworten zählen, bis sie verworfen werden.",
)


class Imported(NamedTuple):
    """The counts are of submissions: one student's work on one task."""

    layout: str
    new: int
    corrected: int
    unchanged: int
    problems: list[Problem]
    """Those of this file."""
    graded: Graded
    """The whole exam, as it stands now."""
    corrections: list[Problem]
    """What this file has changed in the answers that stood. The record has it too."""


def import_answers(
    store: Store,
    exam_name: str,
    content: bytes,
    name: str,
    *,
    who: str,
    mapping: Mapping[str, str] | None = None,
    rule: Rule | None = None,
    any_code: bool = False,
    saved: datetime | None = None,
    replace: bool = False,
    progress: Progress = quietly,
) -> Imported:
    """Store and mark what is new in a file. What was imported before stays as it is.

    Without a `rule`, the exam's chooses between attempts. With `any_code`, a row is graded by its
    variant code even if that was issued to someone else, as after sheets were swapped. `saved` is
    when the file was last changed, and with `replace` it counts whatever has been entered since.
    """
    name = storable(name)
    with store.reading() as db:  # reading a file is slow, and must not hold up other writers
        exam = load_exam(store, exam_name)
        codes = codes_of(db, exam)
    language = exam.definition.language
    answers = file_rows.read_file(content, name, exam.examiners, language, mapping or {}, codes)
    with changing(store, exam_name, who) as ledger:
        if (ledger.exam.rubrics, ledger.exam.definition) != (exam.rubrics, exam.definition):
            en = "The exam was changed just now. Import the file again."
            de = "Die Prüfung wurde soeben geändert. Importieren Sie die Datei erneut."
            raise InputError(Message(en, de))
        run = _Import(ledger, answers, File(name, saved, replace), any_code)
        by_student = run.entries(answers.records)
        for done, (account, entries) in enumerate(by_student.items(), 1):
            run.take(account, entries, rule)
            progress("Marking", done, len(by_student))
        problems = file_rows.in_order([*run.unread(answers), *run.problems])
        replace_problems(ledger.db, exam, name, problems, run.register, who, run.descends_from)
        new, corrected, unchanged = (run.counts[x] for x in ("new", "corrected", "unchanged"))
        counts = (new, corrected, unchanged)
        return Imported(answers.layout, *counts, problems, graded_of(ledger), run.corrections)


class _Import:
    def __init__(
        self, ledger: Ledger, answers: exchange.Answers, file: File, any_code: bool
    ) -> None:
        self.ledger, self.exam, self.variants = ledger, ledger.exam, ledger.variants
        self.file, self.any_code = file, any_code
        self.register = Register(account.student for account in ledger.accounts.values())
        self.problems: list[Problem] = []
        self.counts: Counter[str] = Counter()
        self.corrections: list[Problem] = []
        self.descends_from: set[str] = set()
        from_moodle = answers.layout.startswith("Moodle")
        self.drawn = {x.task for x in self.variants.by_id.values() if x.pooled and from_moodle}
        if self.drawn and answers.records and not any(x.code for x in answers.records):
            raise InputError(Message("{x}: {why}", "{x}: {why}", x=file.name, why=_QUESTION_TEXT))

    def entries(self, records: Sequence[Record]) -> dict[Account, list[Entry]]:
        by_student: dict[Account, list[Entry]] = {}
        for record in records:
            try:
                student, odd = self.register.identify(record.person)
                account = self.ledger.accounts[student.id]
                coded = self.variants.solved(self._variant(account, record))
                entry = file_rows.entry_of(record, coded, self.exam.examiners[record.task])
            except InputError as error:
                self.problems.append(file_rows.problem_with(record, error.args[0]))
                continue
            if odd:
                self.problems.append(file_rows.problem_with(record, odd, kept=True))
            by_student.setdefault(account, []).append(entry)
        return by_student

    def take(self, account: Account, entries: list[Entry], chosen: Rule | None) -> None:
        """One student's rows. First the work goes in, then the points for what counts of it."""
        by_task: dict[str, list[Entry]] = {}
        for entry in entries:
            by_task.setdefault(entry.record.task, []).append(entry)
        split = {task: file_rows.apart_from_points(own) for task, own in by_task.items()}
        work = [x for x in entries if any(x is y for y in split[x.record.task][0])]
        file_rows.number_attempts(work, chosen or self.exam.definition.counts, chosen=bool(chosen))
        before = {task: _state(account, task) for task in by_task}
        rows: list[tuple[Entry, Write]] = []
        attempted: dict[str, list[Entry]] = {}
        for task, (own, beside) in split.items():
            if any(file_rows.is_dated(x.record) for x in own) or (chosen and own[1:]):
                attempted[task] = own
                writes = [self._row(account, x, is_attempt=True) for x in own]
                rows += () if is_stored(account, writes) else zip(own, writes, strict=True)
            else:
                entry = self._one_of(own, work)
                self.problems += file_rows.passed_over(own, entry)
                rows.append((entry, self._row(account, entry, self._points([entry, *beside]))))
        self._enter(account, rows)
        rows = []
        for task, own in attempted.items():
            counting = account.counting[task]
            counted = next((x for x in own if x.submission.sitting == counting.sitting), None)
            counted = counted or next((x for x in own if _has_same_answers(x, counting)), None)
            self.problems += file_rows.passed_over(own, counted) if counted else ()
            if points := self._points([entry := counted or own[-1], *split[task][1]]):
                row = self._row(account, entry)._replace(entries=points, given=Given(points, {}))
                rows.append((entry, row))
        self._enter(account, rows)
        for task, state in before.items():
            is_same = state == _state(account, task)
            self.counts["unchanged" if is_same else "corrected" if state else "new"] += 1

    def _one_of(self, duplicates: list[Entry], work: list[Entry]) -> Entry:
        if len(duplicates) == 1 or duplicates[0].submission.rule == "last":
            return duplicates[-1]
        attempts.mark_together([x.submission for x in work], self.exam.examiners)
        best = attempts.counting([x.submission for x in work])[duplicates[0].record.task]
        return next(x for x in duplicates if x.submission is best)

    def _points(self, entries: list[Entry]) -> dict[str, str]:
        examiner = self.exam.examiners[entries[0].record.task]
        marks = file_rows.hand_marks(entries, examiner, self.problems)
        return {step + POINTS: points_text(points) for step, points in marks.items()}

    def _row(
        self,
        account: Account,
        entry: Entry,
        points: Entries | None = None,
        *,
        is_attempt: bool = False,
    ) -> Write:
        read = entry.submission
        is_first = is_attempt or read.task not in account.counting
        code = {CODE: read.coded.code} if read.answers or is_first else {}
        given = Given({**read.answers, **code, **(points or {})}, read.doubts)
        row = Write(read.task, given.entries, {}, "file", read.source, given=given)
        row = row._replace(saved=self.file.saved)
        return row._replace(occasion=read.occasion, rule=read.rule) if is_attempt else row

    def _enter(self, account: Account, rows: list[tuple[Entry, Write]]) -> None:
        writes, records = [], {}
        for (record, _), row in rows:
            basis = Basis(self.ledger, account, self.file, row)
            writes.append(basis.write)
            self.descends_from |= basis.descends_from
            records[row.task, row.occasion] = record
            told = partial(file_rows.problem_with, record, kept=True)
            self.corrections += map(told, basis.corrections())
            self.problems += map(told, basis.warnings())
        for write, _, message, _ in door.enter(self.ledger, account, writes, on_clash="report"):
            record = records[write.task, write.occasion]
            self.problems.append(file_rows.problem_with(record, message, kept=True))

    def unread(self, answers: exchange.Answers) -> list[Problem]:
        """The reader's problems, in the light of all that has been handed in by now.

        An empty row is none if its answers came another way, and an absentee is named only once.
        """
        problems, absent = [], set()
        only_points = all(key.endswith(POINTS) for x in answers.records for key in x.answers)
        for problem in answers.problems:
            if problem.kind == "missing_column" and only_points:
                continue
            is_empty = problem.kind == "not_handed_in"
            student = self.register.find(exchange.Person((problem.student,))) if is_empty else None
            counting = self.ledger.accounts[student.id].counting if student else {}
            if student and not counting:
                if student.id in absent:
                    continue
                absent.add(student.id)
                problem = problem._replace(task="", reason=ABSENT)
            elif earlier := counting.get(problem.task):
                # The empty rows in another tutor's copy of a file have emptied nothing.
                is_a_copy = answers.records and not self.descends_from
                if is_a_copy or not self.file.is_source(earlier.source):
                    continue
                problem = problem._replace(reason=_EMPTIED)
            problems.append(problem)
        return file_rows.problems_of(problems)

    def _variant(self, account: Account, record: Record) -> Stored:
        task, code = record.task, record.code
        own = self.variants.issued[account.student.id, task]
        if record.seed is not None or record.givens not in (None, own.givens):
            en = (
                "The row has a seed or givens of its own, and not the variant that was issued. "
                "Grade practice variants without naming an exam."
            )
            de = (
                "Die Zeile hat einen eigenen Seed oder eigene Werte statt der ausgegebenen "
                "Variante. Übungsvarianten werden ohne Prüfung bewertet."
            )
            raise InputError(Message(en, de))
        if not code or code == account.student.group.upper():
            if task in self.drawn:
                en, de = "The variant code is missing. {why}", "Der Variantencode fehlt. {why}"
                raise InputError(Message(en, de, why=_QUESTION_TEXT))
            earlier = account.counting.get(task)
            return self.variants.by_id[earlier.coded.id] if earlier else own
        stored, codes = self.variants.by_code.get(code), {"code": code[:40], "own": own.code}
        if stored is None:
            en = "Unknown variant code {code!r}. The student was given {own}."
            de = "Unbekannter Variantencode {code!r}. Ausgegeben wurde {own}."
            raise InputError(Message(en, de, **codes))
        if stored.task != task:
            en = "The variant code {code} belongs to the task “{task}”."
            de = "Der Variantencode {code} gehört zur Aufgabe „{task}“."
            raise InputError(
                Message(en, de, code=code, task=title(self.exam.examiners[stored.task]))
            )
        if stored.id != own.id and not stored.pooled:
            if not (self.any_code or self.exam.definition.groups):
                en = (
                    "The variant code {code} was issued to someone else; this student was given "
                    "{own}. Check the id and the code. For swapped sheets, use --any-code."
                )
                de = (
                    "Der Variantencode {code} wurde jemand anderem ausgegeben; diese Person hat "
                    "{own}. Prüfen Sie Kennung und Code. Für vertauschte Blätter: --any-code."
                )
                raise InputError(Message(en, de, **codes))
            en = "Graded by the code {code}, though the student was given {own}."
            de = "Nach dem Code {code} bewertet, obwohl {own} ausgegeben wurde."
            self.problems.append(
                file_rows.problem_with(record, Message(en, de, **codes), kept=True)
            )
        return stored


def _has_same_answers(entry: Entry, submission: Submission) -> bool:
    return entry.submission.answers == submission.answers


def _state(account: Account, task: str) -> list[object]:
    """Differs after a file has changed anything about a task, and is empty before the first."""
    own = sorted((x for x in account.competing() if x.task == task), key=lambda x: x.sitting)
    rivalry = [account.rule(task)] if own[1:] else []
    points = [(step, x.points) for step, x in sorted(account.decisions[task].items())]
    return [*((x.coded.id, x.answers, x.doubts) for x in own), *rivalry, *points]
