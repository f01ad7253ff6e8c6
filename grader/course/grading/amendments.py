"""What a lecturer has changed for the whole class since the exam. The stored marks stay as they
are, and the amendments are laid over them, so that any of them can be taken back."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, or_, select

from grader.course.grading.graded import Result, Student
from grader.course.setting.exams import Enrolled, Exam
from grader.course.setting.scale import Scale
from grader.course.store import schema
from grader.errors import Message
from grader.marking.examiner import Examiner
from grader.marking.marks import ZERO, Mark
from grader.marking.weighting import with_points

Ruling = Literal["dropped", "credited", "restored"]


class Amendment(NamedTuple):
    """A row of the record. Of those about one step, one student's bonus or the scale, the last
    holds."""

    kind: Ruling | Literal["bonus", "scale"]
    task: str = ""
    step: str = ""
    student_id: int | None = None
    """Whose bonus it is. None stands for everybody's."""
    points: Decimal | None = None
    setting: Any = None
    """Whether a bonus needs a pass; or the scale, as `Scale.plain` gives it."""
    reason: str = ""
    who: str = ""
    at: datetime | None = None


def load_amendments(db: Connection, exam: Exam, student: Enrolled | None = None) -> Amendments:
    rows = schema.amendments.c
    query = select(*(rows[name] for name in Amendment._fields)).where(rows.exam_id == exam.id)
    if student:
        query = query.where(or_(rows.student_id.is_(None), rows.student_id == student.id))
    return Amendments(exam, (Amendment(*row) for row in db.execute(query.order_by(rows.id))))


class Amendments:
    def __init__(self, exam: Exam, record: Iterable[Amendment]) -> None:
        self._exam, self.record = exam, list(record)
        last = {(x.task, x.step): x.kind for x in self.record if x.step}
        self.steps = {key: kind for key, kind in last.items() if kind != "restored"}
        self._bonuses = {x.student_id: x for x in self.record if x.kind == "bonus"}

    @property
    def scale(self) -> Scale:
        moved = [x.setting for x in self.record if x.kind == "scale"]
        return Scale.from_plain(moved[-1]) if moved else self._exam.definition.grades

    @property
    def examiners(self) -> Mapping[str, Examiner]:
        """The exam's, with no points for a dropped step. They describe marks, and give none."""
        return {
            task: _without(examiner, dropped)
            if (dropped := self._ruled(task, "dropped"))
            else examiner
            for task, examiner in self._exam.examiners.items()
        }

    def notices(self) -> list[str]:
        """An earlier release stored scales that contradict their `pass_percent`."""
        definition = self._exam.definition
        if not definition.scale_faults or self.scale != definition.grades:
            return []
        en = (
            "The exam is to pass from {x} %, but no grade begins there, so it passes only from "
            "the next that does. `grader amend scale --pass-percent {x}` mends that."
        )
        de = (
            "Die Prüfung soll ab {x} % bestanden sein, aber dort beginnt keine Note; es gilt die "
            "nächste Grenze. Unter „Anpassen“ lässt sich der Notenschlüssel verschieben."
        )
        return [Message(en, de, x=definition.pass_percent)]

    def applied(self, student: Student, row: int) -> Student:
        """A credit and a bonus go only to those who handed in anything."""
        if not self.record:
            return student
        results = tuple(map(self.result, student.results))
        marked = {x.task: x.marks.steps for x in student.results}
        most, credit = student.max_points, ZERO
        for (task, step), kind in self.steps.items():
            examiner = self._exam.examiners.get(task)
            if examiner is None or step not in examiner.asked:  # a regrade has taken it away
                continue
            mark = marked.get(task, examiner.unanswered).get(step, examiner.unanswered[step])
            if kind == "dropped" and not examiner.rubric.bonus:
                most -= mark.max_points
            elif kind == "credited" and results and task not in marked:
                credit += mark.max_points
        student = replace(student, results=results, max_points=most, bonus=credit)
        bonuses = [x for key in (None, row) if results and (x := self._bonuses.get(key))]
        free, bound = (
            sum((x.points or ZERO for x in bonuses if x.setting == y), ZERO) for y in (False, True)
        )
        passing = min(x.points(most) for x in self.scale.grades if x.passed)
        granted = free + (bound if student.points + free >= passing else ZERO)
        return replace(student, bonus=credit + granted, if_passed=(bound, passing))

    def _ruled(self, task: str, ruling: Ruling) -> frozenset[str]:
        return frozenset(key[1] for key, x in self.steps.items() if (key[0], x) == (task, ruling))

    def result(self, result: Result) -> Result:
        ruled = {
            id: _ruled_mark(mark, kind)
            for id, mark in result.marks.steps.items()
            if (kind := self.steps.get((result.task, id)))
        }
        if not ruled:
            return result
        flags = {id: why for id, why in result.flags.items() if id not in ruled}
        overrides = {id: x for id, x in result.overrides.items() if id not in ruled}
        marks = result.marks._replace(steps=result.marks.steps | ruled)
        return result._replace(marks=marks, overrides=overrides, flags=flags)


def _ruled_mark(mark: Mark, kind: str) -> Mark:
    if kind == "credited":
        return Mark("correct", mark.max_points, mark.max_points, kind, mark.reading)
    return Mark(
        "blank" if mark.status == "pending" else mark.status, ZERO, ZERO, kind, mark.reading
    )


@lru_cache(maxsize=64)
def _without(examiner: Examiner, dropped: frozenset[str]) -> Examiner:
    rubric = with_points(examiner.rubric, (), dict.fromkeys(dropped, ZERO), None)
    return Examiner(examiner.task, rubric, examiner.asked, examiner.form)
