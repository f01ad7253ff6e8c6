"""Grading a file of answers to an issued exam."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from grader import exchange
from grader.course.grading import file_rows
from grader.course.grading.attempts import BY_HAND, Submission
from grader.course.grading.file_rows import Entry
from grader.course.grading.graded import Graded, Problem
from grader.course.grading.ledger import Account, Ledger, changing
from grader.course.grading.loading import graded_of
from grader.course.grading.problems import drop_problems, replace_problems
from grader.course.progress import Progress, quietly
from grader.course.setting.exam_file import Rule
from grader.course.setting.exams import Register, load_exam
from grader.course.setting.variants import Stored, codes_of
from grader.course.store.columns import storable
from grader.course.store.database import Store
from grader.errors import InputError
from grader.exchange import Record

_QUESTION_TEXT = (
    "Moodle drew the variants, and only the question text says which. In the quiz, open "
    "Results > Responses, tick 'question text', and download the table again."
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
    progress: Progress = quietly,
) -> Imported:
    """Store and mark what is new in a file. What was imported before stays as it is.

    Without a `rule`, the exam's chooses between attempts. With `any_code`, a row is graded by its
    variant code even if that was issued to someone else, as after sheets were swapped.
    """
    name = storable(name)
    with store.reading() as db:  # reading a file is slow, and must not hold up other writers
        exam = load_exam(store, exam_name)
        codes = codes_of(db, exam)
    language = exam.definition.language
    answers = file_rows.read_file(content, name, exam.examiners, language, mapping or {}, codes)
    with changing(store, exam_name, who) as ledger:
        if (ledger.exam.rubrics, ledger.exam.definition) != (exam.rubrics, exam.definition):
            raise InputError(f"The exam {exam.name} was changed just now. Import the file again.")
        run = _Import(ledger, answers, any_code)
        by_student = run.entries(answers.records)
        for done, (account, entries) in enumerate(by_student.items(), 1):
            file_rows.number_attempts(entries, rule or exam.definition.counts, chosen=bool(rule))
            run.take(account, entries)
            progress("Marking", done, len(by_student))
        problems = file_rows.in_order(run.problems)
        drop_problems(ledger.db, run.settled)
        replace_problems(ledger.db, exam, name, problems, run.register)
        new, corrected, unchanged = (run.counts[x] for x in ("new", "corrected", "unchanged"))
        return Imported(answers.layout, new, corrected, unchanged, problems, graded_of(ledger))


class _Import:
    def __init__(self, ledger: Ledger, answers: exchange.Answers, any_code: bool) -> None:
        self.ledger, self.exam, self.variants = ledger, ledger.exam, ledger.variants
        self.any_code = any_code
        self.register = Register(account.student for account in ledger.accounts.values())
        self.problems = file_rows.problems_of(
            [*filter(None, map(self._unsettled, answers.problems))]
        )
        self.counts: Counter[str] = Counter()
        self.settled: list[tuple[int, str]] = []
        from_moodle = answers.layout.startswith("Moodle")
        self.drawn = {x.task for x in self.variants.by_id.values() if x.pooled and from_moodle}
        if self.drawn and answers.records and not any(x.code for x in answers.records):
            raise InputError(f"{answers.records[0].place.file}: {_QUESTION_TEXT}")

    def entries(self, records: Sequence[Record]) -> dict[Account, list[Entry]]:
        by_student: dict[Account, list[Entry]] = {}
        for record in records:
            try:
                if (student := self.register.find(record.person)) is None:
                    raise InputError(
                        "Unknown student: nobody on the roster fits, or several do. Mend the id, "
                        "or add the student with `grader issue`."
                    )
                account = self.ledger.accounts[student.id]
                stored = self._variant(account, record)
            except InputError as error:
                self.problems.append(file_rows.problem_with(record, str(error)))
                continue
            coded, examiner = self.variants.solved(stored), self.exam.examiners[record.task]
            by_student.setdefault(account, []).append(file_rows.entry_of(record, coded, examiner))
        return by_student

    def take(self, account: Account, entries: list[Entry]) -> None:
        by_task: dict[str, list[Entry]] = {}
        for entry in entries:
            by_task.setdefault(entry.record.task, []).append(entry)
        new: list[Submission] = []
        stored: dict[Submission, Entry] = {}
        for task, own in by_task.items():
            own.sort(key=lambda entry: entry.submission.attempt)
            submissions, earlier = [x.submission for x in own], _last_imported(account, task)
            if _content(submissions) == _content(earlier):
                self.counts["unchanged"] += 1
                submissions = earlier
            else:
                self.counts["corrected" if task in account.counting else "new"] += 1
                self.settled.append((account.student.id, task))
                new += submissions
            stored |= zip(submissions, own, strict=True)
        if new:
            self.ledger.add(account, new)
        for task, own in by_task.items():
            if counted := stored.get(account.counting[task]):
                self.problems += file_rows.passed_over(own, counted)
            else:
                reason = "These answers were imported before. Those entered since then count."
                self.problems += (file_rows.problem_with(x.record, reason) for x in own)
            self._enter_hand_marks(account, counted or own[-1])

    def _unsettled(self, problem: exchange.Problem) -> exchange.Problem | None:
        """An empty row is no problem if the answers came in another file, as from another tutor."""
        is_empty = problem.kind == "not_handed_in"
        student = self.register.find(exchange.Person((problem.student,))) if is_empty else None
        earlier = student and self.ledger.accounts[student.id].counting.get(problem.task)
        if not earlier:
            return problem
        if not earlier.source.startswith(f"{problem.place.file},"):
            return None
        reason = "The row is empty now, but its earlier answers count until `grader discard`."
        return problem._replace(reason=reason)

    def _variant(self, account: Account, record: Record) -> Stored:
        task, code = record.task, record.code
        own = self.variants.issued[account.student.id, task]
        if record.seed is not None or record.givens not in (None, own.givens):
            raise InputError(
                "The row has a seed or givens of its own, and not the variant that was issued. "
                "Grade practice variants without naming an exam."
            )
        if not code or code == account.student.group.upper():
            if task in self.drawn:
                raise InputError(f"The variant code is missing. {_QUESTION_TEXT}")
            earlier = account.counting.get(task)
            return self.variants.by_id[earlier.coded.id] if earlier else own
        stored = self.variants.by_code.get(code)
        if stored is None:
            raise InputError(
                f"Unknown variant code {code!r:.40}. The student was given {own.code}."
            )
        if stored.task != task:
            raise InputError(f"The variant code {code} belongs to the task {stored.task}.")
        if stored.id != own.id and not stored.pooled:
            if not (self.any_code or self.exam.definition.groups):
                raise InputError(
                    f"The variant code {code} was issued to someone else; this student was given "
                    f"{own.code}. Check the id and the code. For swapped sheets, use --any-code."
                )
            reason = f"Graded by the code {code}, though the student was given {own.code}."
            self.problems.append(file_rows.problem_with(record, reason, kept=True))
        return stored

    def _enter_hand_marks(self, account: Account, entry: Entry) -> None:
        task = entry.record.task
        reason = BY_HAND[self.exam.definition.language]
        marks = file_rows.hand_marks(entry, self.exam.examiners[task], self.problems)
        for step, points in marks.items():
            earlier = account.decisions[task].get(step)
            if earlier is None or (earlier.channel == "file" and earlier.points != points):
                self.ledger.decide(account, task, step, points, reason, "file")
            elif earlier.points != points:
                note = f"The {earlier.points} points from {earlier.who} stay for {step}."
                self.problems.append(file_rows.problem_with(entry.record, note, kept=True))


def _last_imported(account: Account, task: str) -> list[Submission]:
    own = [x for x in account.submissions if x.task == task and x.channel == "file"]
    return [x for x in own if x.series == own[-1].series and task in account.counting]


def _content(attempts: Sequence[Submission]) -> list[object]:
    """Equal for the same rows in another file, under another name or in another place."""
    rules = [x.rule for x in attempts[1:]]
    return [rules, *((x.coded.id, x.answers, x.doubts) for x in attempts)]
