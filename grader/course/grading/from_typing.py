"""One student's answers, typed in from paper or handed in online."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select

from grader.calc.task import refuse_unknown
from grader.course.grading.attempts import online, read_points
from grader.course.grading.door import Write, enter, standing
from grader.course.grading.graded import Problem, Student
from grader.course.grading.labels import label, points_text, scored_step
from grader.course.grading.ledger import changing, viewing
from grader.course.grading.loading import student_of
from grader.course.grading.merging import Entries, alike
from grader.course.grading.problems import add_problems
from grader.course.setting.exams import Exam, find_student, load_exam
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import Message
from grader.marking.open.entries import is_markers, lines_of, part_of


class Attempt(NamedTuple):
    """One attempt at one task, as typed."""

    task: str
    attempt: int
    channel: str
    source: str
    answers: dict[str, str]
    counts: bool
    who: str
    at: datetime


def load_entries(store: Store, exam_name: str, student: str) -> dict[str, dict[str, str]]:
    """By task, what stands. A form carries this, and hands it back as what its writer has seen."""
    with viewing(store, exam_name, student) as ledger:
        return {task: standing(ledger, ledger.account, task) for task in ledger.exam.examiners}


def type_in(
    store: Store,
    exam_name: str,
    student: str,
    entries: Mapping[str, Entries],
    *,
    seen: Mapping[str, Entries],
    who: str,
) -> Student:
    """Store what a marker has changed since `seen`, answers and points alike, or raise `Clash`."""
    with changing(store, exam_name, who, student) as ledger:
        exam, account, writes = ledger.exam, ledger.account, []
        for task, typed in _checked(exam, entries, by_marker=True).items():
            before = seen.get(task, {})
            if not all(alike(text, before.get(key, "")) for key, text in typed.items()):
                writes.append(
                    Write(task, typed, before, "typed", Message("typed in", "eingetippt"))
                )
        enter(ledger, account, writes)
        return student_of(account, exam)


def submit(
    store: Store, exam_name: str, student: str, answers: Mapping[str, Entries], *, who: str
) -> Student:
    """One more attempt by the student, of which the exam's `counts` chooses one.

    To hold a limit, check it in a `store.writing()` round this.
    """
    with changing(store, exam_name, who, student) as ledger:
        exam, account = ledger.exam, ledger.account
        number = 1 + len({x.sitting for x in account.submissions if x.channel == "online"})
        source = Message("online attempt {n}", "Online-Versuch {n}", n=number)
        occasion, rule = online(number), exam.definition.counts
        writes = [
            Write(task, typed, {}, "online", source, occasion=occasion, rule=rule)
            for task, typed in _checked(exam, answers, by_marker=False).items()
        ]
        reports = enter(ledger, account, writes, on_clash="report")
        problems = [Problem("", source, student, x.write.task, x.message, True) for x in reports]
        add_problems(ledger.db, exam, account.student, problems)
        return student_of(account, exam)


def _checked(exam: Exam, entries: Mapping[str, Entries], *, by_marker: bool) -> dict[str, Entries]:
    """Only a marker gives points, or says which step a line of working is."""
    refuse_unknown("task", entries, exam.examiners, f"The exam {exam.name}")
    checked: dict[str, Entries] = {}
    for task, given in entries.items():
        examiner, typed = exam.examiners[task], dict(given)
        for key, text in given.items():
            if by_marker and (step := scored_step(examiner, key)):
                most, name = examiner.asked[step].points, label(examiner, step)
                typed[key] = points_text(read_points(text, name, most)) if text.strip() else ""
            elif not (by_marker if is_markers(key) else part_of(key)):
                refuse_unknown("step", [key], examiner.asked, task)
        lines_of(typed)
        checked[task] = typed
    return checked


def attempts(store: Store, exam_name: str, student: str) -> list[Attempt]:
    """All that is stored of a student's answers, the oldest first."""
    columns = schema.submissions.c
    with store.reading() as db:
        found = find_student(db, load_exam(store, exam_name), student)
        query = select(*(columns[x] for x in Attempt._fields)).where(columns.student_id == found.id)
        return [Attempt(*row) for row in db.execute(query.order_by(columns.id))]
