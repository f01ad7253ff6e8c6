"""One student's exam with its marks and solutions, as the student and the marker see it."""

from decimal import Decimal
from typing import NamedTuple

from grader.calc.variant import Variant
from grader.course.grading.graded import Graded, Result, Student
from grader.course.grading.loading import load_graded
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from grader.marking.examiner import Examiner
from grader.marking.marks import Status
from grader.sheet.solution import Solution, solution
from grader.sheet.statement import Statement, statement
from grader.units.printing import Language


class Told(NamedTuple):
    """A mark in words."""

    status: Status
    points: Decimal
    max_points: Decimal
    rule: str
    feedback: str
    typed: str
    read_as: str | None


class Work(NamedTuple):
    """A student's variant of a task, and the result if something was handed in."""

    examiner: Examiner
    variant: Variant
    code: str
    result: Result | None

    @property
    def answers(self) -> dict[str, str]:
        return dict(self.result.answers) if self.result else {}

    def sheet(self, language: Language) -> Statement:
        return statement(self.examiner, self.variant, language)

    def solved(self, language: Language) -> Solution:
        return solution(self.examiner, self.variant, language)

    def told(self, step: str, language: Language) -> Told | None:
        if self.result is None or step not in self.result.marks.steps:
            return None
        mark, feedback = self.result.marks.steps[step], self.examiner.feedback[language]
        override = self.result.overrides.get(step)
        rule, text = ("override", override.reason) if override else (mark.rule, feedback.text(mark))
        typed, read_as = self.result.answers.get(step, ""), feedback.read_as(step, mark.reading)
        return Told(mark.status, mark.points, mark.max_points, rule, text, typed, read_as)


class Script(NamedTuple):
    graded: Graded
    student: Student
    works: dict[str, Work]


def load_script(store: Store, exam_name: str, student_id: str) -> Script:
    with store.reading():
        graded = load_graded(store, exam_name, student_id)
        issued = student_variants(store, exam_name, student_id)
    (student,) = graded.students
    works = {id: Work(graded.examiners[id], x.variant, x.code, None) for id, x in issued.items()}
    works |= {result.task: work_of(graded, result) for result in student.results}
    return Script(graded, student, works)


def work_of(graded: Graded, result: Result) -> Work:
    return Work(graded.examiners[result.task], result.variant, result.code, result)
