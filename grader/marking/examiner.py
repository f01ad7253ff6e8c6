"""Marks a submission: a variant and answers in, marks out."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from copy import copy
from decimal import Decimal
from functools import cached_property
from typing import Any

from grader.calc.task import Task, refuse_unknown
from grader.calc.variant import Variant
from grader.errors import InputError
from grader.marking.answers import read_answer, settled
from grader.marking.diagrams.judging import mark_diagrams
from grader.marking.feedback import Feedback
from grader.marking.judging import Attempt, judge_sheet
from grader.marking.least_cost import charge_least_cost
from grader.marking.marks import ZERO, Mark, Marks, Reading
from grader.marking.methods import best_of
from grader.marking.open.entries import part_of, working_key
from grader.marking.open.results import results_of
from grader.marking.open.script import mark_script
from grader.marking.question import Question
from grader.marking.rubric import Form, Rubric
from grader.marking.written import Written
from grader.units.printing import LANGUAGES, Language


class Examiner:
    """A task with its rubric. If only some steps are `asked`, the others count as left blank."""

    def __init__(
        self,
        task: Task,
        rubric: Rubric,
        asked: Collection[str] | None = None,
        form: Form = "guided",
    ) -> None:
        self.task, self.rubric, self.form = task, rubric, form
        refuse_unknown("step", asked or (), rubric.steps, task.id)
        steps = (item for part in rubric.parts for item in part.steps.items())
        self.asked = {id: x for id, x in steps if asked is None or id in asked}
        self._methods = [
            {program.slots[step]: Question(step, program, rubric) for step in task.steps.values()}
            for program in task.programs
        ]
        self.questions = {question.id: question for question in self._methods[0].values()}
        self.unanswered = {
            id: Mark("blank", ZERO, step.points, "blank")
            if id in task.steps
            else Mark("pending", ZERO, step.points, "pending")
            for id, step in self.asked.items()
        }
        if asked is not None:
            self._refuse_unearnable()

    def asking(self, steps: Collection[str]) -> Examiner:
        """The examiner for a sheet that asks for these steps alone."""
        return Examiner(self.task, self.rubric, steps, self.form)

    def in_form(self, form: Form) -> Examiner:
        """The examiner for the same steps in a form."""
        return self if form == self.form else self._in_other_form

    @cached_property
    def _in_other_form(self) -> Examiner:
        other = copy(self)
        other.form = "open" if self.form == "guided" else "guided"
        other._in_other_form = self
        return other

    @cached_property
    def parts(self) -> dict[str, tuple[str, ...]]:
        """The asked steps of each part that has any, by the part's letter."""
        letters = self.rubric.letters.items()
        parts = {x: tuple(id for id in part.steps if id in self.asked) for x, part in letters}
        return {letter: ids for letter, ids in parts.items() if ids}

    @property
    def fields(self) -> tuple[str, ...]:
        """The steps that have a box."""
        return self._results if self.form == "open" else tuple(self.asked)

    @cached_property
    def _results(self) -> tuple[str, ...]:
        # Nothing in the working shows the answer to a theory question, so it keeps its box.
        kinds = {id: x.kind for id, x in self.questions.items() if not x.step.statements}
        letters = self.rubric.letters
        return tuple(
            id for x, ids in self.parts.items() for id in results_of(letters[x], ids, kinds)
        )

    @cached_property
    def max_points(self) -> Decimal:
        return sum((step.points for step in self.asked.values()), ZERO)

    @cached_property
    def feedback(self) -> dict[Language, Feedback]:
        return {language: Feedback(self.rubric, self.questions, language) for language in LANGUAGES}

    def mark(
        self,
        variant: Variant,
        answers: Mapping[str, str],
        *,
        decimal_mark: str = "",
        working: Mapping[str, str] | None = None,
        on_paper: bool | None = None,
    ) -> Marks:
        """Mark answers by step id. `decimal_mark` is the student's habit in other tasks.

        The open form also takes `working` by the letter of its part. Unless some is typed, or
        `on_paper` says otherwise, it is taken to be on paper, where a person can read it.
        """
        if working:
            answers = {**answers, **{working_key(x): text for x, text in working.items()}}
        if not answers.keys() <= self.asked.keys():
            self._refuse_strays(answers)
        readings = self.read(variant, answers)
        if self.form == "open":
            marks = mark_script(self, variant, answers, readings, decimal_mark, on_paper)
        else:
            steps = self.unanswered | self.judge(variant, readings, decimal_mark)
            marks = Marks(self.task.id, steps)
        if not answers.keys().isdisjoint(self.task.diagrams):
            marks.steps.update(mark_diagrams(self.rubric, variant, answers, marks.steps))
        if least := self.rubric.shares.least_cost:
            charge_least_cost(marks.steps, self.parts.values(), least)
        return marks

    def judge(
        self, variant: Variant, readings: Mapping[int, Reading], decimal_mark: str = ""
    ) -> dict[str, Mark]:
        """The marks for the steps that have a reading."""
        return self.attempt(variant, readings, decimal_mark).marks

    def attempt(
        self, variant: Variant, readings: Mapping[int, Reading], decimal_mark: str = ""
    ) -> Attempt:
        """Those marks, with the account of the student's work that they rest on."""
        readings, ambiguous = settled(readings, decimal_mark, variant.values)
        first = judge_sheet(Written(self._methods[0], variant.values, readings), ambiguous)
        if not self.task.methods or all(x.status == "correct" for x in first.marks.values()):
            return first
        attempts, solved = {"": first}, self.task.by_each_method(variant.values)
        for questions, (name, values) in zip(self._methods[1:], solved[1:], strict=True):
            attempts[name] = judge_sheet(Written(questions, values, readings), ambiguous)
        return best_of(attempts)

    def read(self, variant: Variant, answers: Mapping[str, str]) -> dict[int, Reading]:
        """How each answer reads on its own, by its step's slot."""
        questions, values = self.questions, variant.values
        return {
            question.slot: read_answer(question, text, values)
            for id, text in answers.items()
            if (question := questions.get(id))
        }

    def report(self, marks: Marks, language: Language = "en") -> dict[str, Any]:
        """Marks with their feedback, as JSON holds them. No right value is given away."""
        return self.feedback[language].report(marks)

    def _refuse_strays(self, answers: Mapping[str, str]) -> None:
        for key in answers:
            if self.form == "open" and key.startswith(("working.", "line.")):
                letter = part_of(key) or key.partition(".")[2]
                refuse_unknown("part", [letter], self.parts, self.task.id)
            else:
                step = key.removeprefix("seen.") if self.form == "open" else key
                refuse_unknown("step", [step], self.asked, self.task.id)

    def _refuse_unearnable(self) -> None:
        for id, question in self.questions.items():
            if id not in self.asked or question.kind == "number":
                continue
            missing = [step.id for step in question.support if step.id not in self.asked]
            if missing and (question.kind == "verdict" or len(missing) == len(question.support)):
                joint = " and " if question.kind == "verdict" else " or "
                raise InputError(
                    f"{self.task.id}: {id} earns points only with {joint.join(missing)}, "
                    "so ask for that too."
                )
