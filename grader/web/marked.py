"""One student's exam with its marks and solutions, as the student and the marker see it."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from grader.calc.variant import Variant
from grader.course.grading.graded import Graded, Override, Result, Student
from grader.course.grading.loading import load_graded
from grader.course.grading.open_parts import undecided
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from grader.marking.attachments import Pieces
from grader.marking.examiner import Examiner
from grader.marking.feedback import runs_on
from grader.marking.marks import Marks, Status
from grader.marking.released import due_values
from grader.sheet.content import Picture
from grader.sheet.solution import Solution, solution
from grader.sheet.statement import Statement, statement
from grader.units.printing import Language
from grader.web.drawing import drawn_figure


class Told(NamedTuple):
    """A mark in words."""

    status: Status
    points: Decimal
    max_points: Decimal
    rule: str
    feedback: str
    typed: str
    read_as: str | None
    drawing: Picture | None = None
    pictures: tuple[str, ...] = ()


class Marked(NamedTuple):
    """Answers with their marks, in practice or in an exam."""

    examiner: Examiner
    variant: Variant
    answers: Mapping[str, str]
    marks: Marks
    overrides: Mapping[str, Override]

    @property
    def first_error(self) -> str | None:
        faulted = ("wrong", "partial", "unreadable")
        return next((id for id, x in self.marks.steps.items() if x.status in faulted), None)

    def told(self, step: str, language: Language) -> Told:
        mark, feedback = self.marks.steps[step], self.examiner.feedback[language]
        override = self.overrides.get(step)
        rule, text = mark.rule, feedback.text(mark, runs_on=step in runs_on(self.marks.steps))
        if override:
            rule, text = "override", override.reason
        typed, read_as = self.answers.get(step, ""), feedback.read_as(step, mark.reading)
        told = Told(mark.status, mark.points, mark.max_points, rule, text, typed, read_as)
        if step in self.examiner.questions:
            return told
        drawing = drawn_figure(self.variant, step, typed, language)
        _, words, pictures = Pieces.of(typed, drawn=drawing is not None)
        return told._replace(typed=words, drawing=drawing, pictures=pictures)

    def lines_for(self, step: str) -> list[str]:
        """The lines of working that were taken for a step."""
        return [x.text for lines in self.marks.lines.values() for x in lines if step in x.steps]


class Work(NamedTuple):
    """A student's variant of a task, and the result if something was handed in."""

    examiner: Examiner
    variant: Variant
    code: str
    result: Result | None

    @property
    def answers(self) -> dict[str, str]:
        return dict(self.result.answers) if self.result else {}

    @property
    def marked(self) -> Marked | None:
        if (result := self.result) is None:
            return None
        return Marked(self.examiner, self.variant, result.answers, result.marks, result.overrides)

    def undecided(self, step: str) -> list[str]:
        """The steps that wait with this one for a person to read the paper."""
        marks = self.result and self.result.marks
        return undecided(self.examiner, marks, step) if marks and step in marks.steps else []

    def worth(self, steps: list[str]) -> Decimal:
        return sum((self.examiner.asked[id].points for id in steps), Decimal(0))

    def sheet(self, language: Language) -> Statement:
        return statement(self.examiner, self.variant, language)

    def solved(self, language: Language) -> Solution:
        return solution(self.examiner, self.variant, language)

    def due(self, language: Language) -> dict[str, str]:
        """The right values, for pages that show the solution too."""
        result = self.result
        return due_values(self.examiner, self.variant, result.marks, language) if result else {}

    def told(self, step: str, language: Language) -> Told | None:
        marked = self.marked
        return marked.told(step, language) if marked and step in marked.marks.steps else None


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
