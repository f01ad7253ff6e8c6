"""The marks of an issued exam, read from the store as a graded class."""

from grader.course.grading import attempts
from grader.course.grading.amendments import Amendments
from grader.course.grading.graded import Graded, Student
from grader.course.grading.ledger import Account, Ledger, viewing
from grader.course.grading.problems import load_problems
from grader.course.setting.exams import Exam
from grader.course.store.database import Store
from grader.marking.weighting import full_marks


def load_graded(store: Store, exam_name: str, student: str | None = None) -> Graded:
    """The marks as they are stored, of the whole class or of one student."""
    with viewing(store, exam_name, student) as ledger:
        return graded_of(ledger)


def graded_of(ledger: Ledger) -> Graded:
    exam = ledger.exam
    return Graded(
        exam.name,
        exam.definition.title,
        exam.definition.language,
        ledger.amendments.scale,
        ledger.amendments.examiners,
        tuple(student_of(account, exam) for account in ledger.accounts.values()),
        load_problems(ledger.db, exam, ledger.only),
        (
            *ledger.variants.calculation_notices(),
            *exam.rubric_notices(),
            *ledger.amendments.notices(),
        ),
    )


def student_of(account: Account, exam: Exam, amendments: Amendments | None = None) -> Student:
    """With the amendments that are stored, or else with these."""
    return (amendments or account.amendments).applied(_as_marked(account, exam), account.student.id)


def _as_marked(account: Account, exam: Exam) -> Student:
    student, examiners, counting = account.student, exam.examiners, account.counting
    return Student(
        student.student,
        student.name,
        student.email,
        student.group,
        tuple(
            attempts.result(counting[task], account.decisions[task], examiner)
            for task, examiner in examiners.items()
            if task in counting
        ),
        tuple(task for task in examiners if task not in counting),
        full_marks(examiners.values()),
    )
