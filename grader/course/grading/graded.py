"""A graded class, in memory: all that results, reports and feedback are written from."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from grader.calc.variant import Variant
from grader.course.setting.scale import Grade, Scale
from grader.errors import Message
from grader.marking.examiner import Examiner
from grader.marking.marks import ZERO, Mark, Marks
from grader.marking.open.entries import part_of
from grader.units.printing import Language

ABSENT = Message(
    "Absent: every row is empty. For a sheet handed in blank, type - into one answer.",
    "Abwesend: Alle Zeilen sind leer. Für ein leer abgegebenes Blatt tippen Sie einmal -.",
)


class Problem(NamedTuple):
    """A row of a file that was not graded, or not as it stands."""

    file: str
    row: str
    student: str
    task: str
    reason: str
    kept: bool = False
    """True for a warning about a row that was graded."""


class Override(NamedTuple):
    """Points that a person gave: a hand mark, or a mark in place of the automatic one."""

    points: Decimal
    reason: str
    who: str
    at: datetime | None


class Result(NamedTuple):
    """One student's work on one task."""

    variant: Variant
    code: str
    """The variant's code; for a practice variant its seed, and for bare givens nothing."""
    answers: Mapping[str, str]
    """As typed, by step."""
    marks: Marks
    """The final marks. One that a person gave has that person's points and a status to match, but
    keeps the automatic rule, so its feedback is the reason in `overrides`."""
    overrides: Mapping[str, Override]
    flags: Mapping[str, str]
    """The steps that a person should still look at, each with why."""

    @property
    def task(self) -> str:
        return self.marks.task


def step_state(code: str, result: Result | None, step: str) -> str:
    """Stands for all that a marker has before them about a step: the work, its mark, and what has
    been decided. A page carries it, and a decision hands it back as `seen`."""
    answers, mark = (result.answers, result.marks.steps.get(step)) if result else ({}, None)
    work = {key: text for key, text in answers.items() if key == step or part_of(key)}
    points = f"{(mark.points if mark else ZERO).normalize():f}"
    decided = [result.overrides.get(step), step in result.flags] if result else [None, False]
    text = json.dumps([code, work, points, decided], default=str, sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Student:
    id: str
    name: str
    email: str
    group: str
    results: tuple[Result, ...]
    """In the order of the exam. Without an exam, a task may come again with another seed."""
    missing: tuple[str, ...]
    """The tasks for which there is no submission."""
    max_points: Decimal
    """What is 100 %: with the missing tasks, and without a bonus task."""
    bonus: Decimal = ZERO
    """The points that stand in no result: a bonus, and what is credited in a missing task."""
    if_passed: tuple[Decimal, Decimal] = (ZERO, ZERO)
    """A bonus that needs a pass, and the points that pass. `bonus` holds it once they are there."""

    @cached_property
    def points(self) -> Decimal:
        return sum((result.marks.points for result in self.results), self.bonus)

    @cached_property
    def pending_points(self) -> Decimal:
        return sum((result.marks.pending_points for result in self.results), ZERO)

    @property
    def flags(self) -> int:
        return sum(len(result.flags) for result in self.results)

    @property
    def possible_points(self) -> tuple[Decimal, Decimal]:
        """The least and the most that a marker can make of the pending and the flagged steps."""
        least, most = self.points, self.points + self.pending_points
        for result in self.results:
            for mark in (result.marks.steps[id] for id in result.flags):
                if mark.status != "pending":
                    least, most = least - mark.points, most + mark.max_points - mark.points
        bound, passing = self.if_passed
        granted = bound if self.points >= passing else ZERO
        least, most = (x - granted + bound * (x - granted >= passing) for x in (least, most))
        return least, most

    @property
    def awaits_marker(self) -> bool:
        return bool(self.pending_points or self.flags)

    @property
    def unsettled(self) -> bool:
        """Whether the points may still move, even if too little to change the grade."""
        return bool(self.missing) or self.awaits_marker


class Item(NamedTuple):
    """A step that awaits a person."""

    student: Student
    result: Result
    step: str

    @property
    def mark(self) -> Mark:
        return self.result.marks.steps[self.step]

    @property
    def pending(self) -> bool:
        return self.mark.status == "pending"

    @property
    def answer(self) -> str:
        return self.result.answers.get(self.step, "")

    @property
    def why(self) -> str:
        return self.result.flags.get(
            self.step, Message("To be marked by hand.", "Von Hand zu bewerten.")
        )


class Graded(NamedTuple):
    name: str
    """The exam's name, or the name of the file that was graded without one."""
    title: str
    language: Language
    scale: Scale
    examiners: Mapping[str, Examiner]
    """By task, in the order of the exam, each asking just the exam's steps."""
    students: tuple[Student, ...]
    """In the order of the roster, those without any submission included."""
    problems: tuple[Problem, ...] = ()
    notices: tuple[str, ...] = ()
    """What the lecturer should know about the whole, such as a calculation that has changed."""

    def grade(self, student: Student) -> Grade | None:
        """The grade for the points so far. A student who handed in nothing has none."""
        return self.scale.grade(student.points, student.max_points) if student.results else None

    def possible_grades(self, student: Student) -> list[str]:
        """The best and the worst grade that a marker can still make of it, or the only one."""
        points = reversed(student.possible_points) if student.results else ()
        return list(dict.fromkeys(self.scale.grade(x, student.max_points).name for x in points))

    @property
    def faults(self) -> list[Problem]:
        """The problems but for the absentees, who need nothing mended."""
        return [x for x in self.problems if x.reason != ABSENT]

    def open_items(self) -> list[Item]:
        """The flagged and the pending steps, by student."""
        return [
            Item(student, result, step)
            for student in self.students
            for result in student.results
            for step, mark in result.marks.steps.items()
            if (mark.status == "pending" and not _waits_with(mark, result)) or step in result.flags
        ]

    def feedback(self, result: Result, step: str) -> str:
        """What the student is told about a step."""
        if step in result.overrides:
            return result.overrides[step].reason
        return self.examiners[result.task].feedback[self.language].text(result.marks.steps[step])


def _waits_with(mark: Mark, result: Result) -> bool:
    """Whether a step is settled together with the flagged result of an open part."""
    return mark.rule == "unseen" and mark.about[0] in result.flags
