"""One student's answers, typed in from paper or handed in online."""

from collections.abc import Mapping
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import select

from grader.calc.task import refuse_unknown
from grader.course.grading.attempts import Submission
from grader.course.grading.graded import Student
from grader.course.grading.ledger import changing
from grader.course.grading.loading import student_of
from grader.course.grading.problems import drop_problems
from grader.course.setting.exams import find_student, load_exam
from grader.course.store import schema
from grader.course.store.columns import storable
from grader.course.store.database import Store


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


def submit(
    store: Store,
    exam_name: str,
    student: str,
    answers: Mapping[str, Mapping[str, str]],
    *,
    who: str,
    channel: Literal["typed", "online"] = "typed",
) -> Student:
    """Store and mark answers by task and step, and give the student's results after that.

    Typed answers replace a task's earlier ones. Online, each call is one more attempt, and the
    exam's `counts` chooses among them; to hold a limit, check it in a `store.writing()` round this.
    """
    with changing(store, exam_name, who, student) as ledger:
        exam, account, online = ledger.exam, ledger.account, channel == "online"
        refuse_unknown("task", answers, exam.examiners, f"The exam {exam.name}")
        attempt = 1 + max(
            (x.attempt for x in account.submissions if x.channel == channel), default=0
        )
        source = f"online attempt {attempt}" if online else "typed in"
        rule = exam.definition.counts if online else "last"
        issued, new = ledger.variants.of(account.student), []
        for task, steps in answers.items():
            refuse_unknown("step", steps, exam.examiners[task].asked, task)
            typed = {step: storable(text) for step, text in steps.items() if text.strip()}
            earlier = None if online else account.counting.get(task)
            if earlier is None or earlier.answers != typed:
                coded = earlier.coded if earlier else issued[task]
                # A doubt about a cell lasts until its answer is mended or a person confirms it.
                doubts = {
                    step: doubt
                    for step, doubt in (earlier.doubts if earlier else {}).items()
                    if earlier and earlier.answers.get(step) == typed.get(step)
                }
                new.append(Submission(task, coded, typed, doubts, attempt, rule, channel, source))
        ledger.add(account, new)
        drop_problems(ledger.db, [(account.student.id, x.task) for x in new])
        return student_of(account, exam)


def attempts(store: Store, exam_name: str, student: str) -> list[Attempt]:
    """All that is stored of a student's answers, the oldest first."""
    columns = schema.submissions.c
    with store.reading() as db:
        found = find_student(db, load_exam(store, exam_name), student)
        query = select(*(columns[x] for x in Attempt._fields)).where(columns.student_id == found.id)
        return [Attempt(*row) for row in db.execute(query.order_by(columns.id))]
