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
from grader.marking.answers import convention, read_answer, settle
from grader.marking.decisions import judge_choice, judge_verdict
from grader.marking.diagrams.judging import mark_diagrams
from grader.marking.feedback import Feedback
from grader.marking.marks import ZERO, Mark, Marks, Reading
from grader.marking.methods import best_of
from grader.marking.numbers import Finding, judge_number
from grader.marking.open.entries import part_of, working_key
from grader.marking.open.results import results_of
from grader.marking.open.script import mark_script
from grader.marking.question import Question
from grader.marking.rubric import Form, Rubric
from grader.marking.working import Working
from grader.units.printing import LANGUAGES, Language
from grader.units.readings import Number, Unreadable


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
        kinds = {id: question.kind for id, question in self.questions.items()}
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
        return marks

    def judge(
        self, variant: Variant, readings: Mapping[int, Reading], decimal_mark: str = ""
    ) -> dict[str, Mark]:
        """The marks for the steps that have a reading."""
        readings = dict(readings)
        ambiguous = {slot: x for slot, x in readings.items() if type(x) is Number and x.other}
        doubts: dict[int, Number | None] = {}
        if ambiguous:
            decimal_mark = convention(readings.values()) or decimal_mark
            for slot, (taken, other) in settle(ambiguous, decimal_mark, variant.values).items():
                readings[slot], doubts[slot] = taken, other if decimal_mark else None

        marks = _mark_steps(Working(self._methods[0], variant.values, readings), doubts)
        if self.task.methods and any(x.points < x.max_points for x in marks.values()):
            methods = self.task.by_each_method(variant.values)
            others = [
                _mark_steps(Working(questions, values, readings), doubts)
                for questions, (_, values) in zip(self._methods[1:], methods[1:], strict=True)
            ]
            marks = best_of([marks, *others], methods, self.questions)
        return marks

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
                refuse_unknown("step", [key], self.asked, self.task.id)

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


def _mark_steps(working: Working, doubts: Mapping[int, Number | None]) -> dict[str, Mark]:
    """Marks for the answered steps. `doubts` has the ambiguous ones, and their other reading if
    the student's convention ruled it out."""
    marks, choices = {}, []
    values, readings = working.values, working.readings
    for slot, question in working.questions.items():
        reading = readings.get(slot)
        if reading is None:
            continue
        points = question.points
        if type(reading) is Number and question.is_met(reading, values[slot]):
            mark = Mark("correct", points, points, "tolerance", reading)
        elif type(reading) is Unreadable:
            mark = Mark("unreadable", ZERO, points, reading.reason, reading, (), "unreadable")
        else:
            mark = _judge(question, reading, working, doubts.get(slot))
            if question.kind == "choice":
                choices.append(question)
        if slot in doubts and doubts[slot] is None:
            mark = mark._replace(doubt="ambiguous")
        marks[question.id] = mark

    for question in choices:  # the work behind a choice may come after it
        slots = [question.program.slots[step] for step in question.support]
        if marks[question.id].points and slots and not any(map(working.is_work, slots)):
            about = tuple(step.id for step in question.support)
            reading = readings[question.slot]
            marks[question.id] = Mark("wrong", ZERO, question.points, "no_work", reading, about)
    return marks


def _judge(question: Question, reading: Reading, working: Working, other: Number | None) -> Mark:
    if isinstance(reading, bool):
        finding = judge_verdict(question, reading, working)
    elif isinstance(reading, Number) and question.kind == "number":
        finding = _with_unit(question, reading, judge_number(question, reading, working))
        working.unexplained += finding.rule == "wrong"
        working.explained += finding.status in ("correct", "follow_through")
        if other and finding.status in ("partial", "wrong"):
            status = judge_number(question, other, working).status
            if status in ("correct", "follow_through"):
                finding = finding._replace(doubt="other_reading")
    else:
        assert isinstance(reading, str | Number)
        finding = judge_choice(question, reading, working)
    working.carry(question, finding.carried)
    if not finding.plausible:
        working.implausible.add(question.slot)
    if finding.rule == "mistake":
        working.charged[finding.about[0]] = question.id
    status, share, rule, _, about, doubt, _ = finding
    points = question.points if share == 1 else question.points * share if share else ZERO
    return Mark(status, points, question.points, rule, reading, about, doubt)


def _with_unit(question: Question, number: Number, finding: Finding) -> Finding:
    """The finding for the bare number, less the share for a wrong or missing unit."""
    missing = question.demand_unit and not number.unit
    if not (number.wrong_unit or missing) or not finding.share:
        return finding
    share = finding.share * question.rubric.shares.unit
    status: Any = "partial" if share else "wrong"
    if finding.status == "partial":
        return finding._replace(status=status, share=share)
    rule = "missing_unit" if missing else "wrong_unit"
    return finding._replace(status=status, share=share, rule=rule, about=())
