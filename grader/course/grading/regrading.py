"""Marking an exam again, by the rubrics and calculations as they are now."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from sqlalchemy import update

from grader.course.grading.ledger import Account, Ledger, points_of
from grader.course.grading.loading import student_of
from grader.course.progress import Progress, quietly
from grader.course.setting.exams import Exam, load_exam, present_rubrics
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import InputError
from grader.marking.marks import ZERO, Marks


class StepMove(NamedTuple):
    task: str
    step: str
    old: Decimal | None
    new: Decimal | None


class Move(NamedTuple):
    """A student whose points or grade a regrade changes."""

    student: str
    old_points: Decimal
    new_points: Decimal
    old_grade: str
    new_grade: str
    steps: tuple[StepMove, ...]


class Regrade(NamedTuple):
    moves: list[Move]
    rubrics: list[str]
    """The tasks whose rubric differs from the one in force."""
    notices: list[str]


def regrade(
    store: Store,
    exam_name: str,
    *,
    who: str,
    apply: bool = False,
    reason: str = "",
    progress: Progress = quietly,
) -> Regrade:
    """What would move; with `apply`, what has. Points that people gave stay."""
    with store.writing() if apply else store.reading() as db:
        earlier = load_exam(store, exam_name, lock="all" if apply else "")
        exam = replace(earlier, rubrics=present_rubrics(earlier.definition, store.catalogue))
        ledger, moves, flagged = Ledger(db, exam, who=who), [], []
        reason = f"Regrade: {reason.strip()}" if reason.strip() else "Regrade"
        most = {task: examiner.max_points for task, examiner in exam.examiners.items()}
        for account in ledger.accounts.values():  # the earlier rubrics may no longer load
            most |= {task: x.marks.max_points for task, x in account.counting.items()}
        for done, account in enumerate(ledger.accounts.values(), 1):
            before = account.final_marks()
            ledger.remark(account, reason)
            if move := _move(account, before, sum(most.values(), ZERO), exam):
                moves.append(move)
            flagged += _unfit(account, exam)
            progress("Marking", done, len(ledger.accounts))
        if apply:
            ledger.save()
            own = schema.exams.c.id == exam.id
            db.execute(update(schema.exams).where(own).values(rubrics=exam.rubrics))
        rubrics = [task for task, text in exam.rubrics.items() if text != earlier.rubrics[task]]
        for stored in ledger.variants.by_id.values():
            ledger.variants.solved(stored)  # also those that nobody has answered yet
        notices = [*ledger.variants.calculation_notices(), *_reordered(earlier, exam), *flagged]
        if apply:
            ledger.variants.accept_calculations(db)
        return Regrade(moves, rubrics, notices)


def _move(account: Account, before: dict[str, Marks], most: Decimal, exam: Exam) -> Move | None:
    if not before:
        return None
    student, after = student_of(account, exam), account.final_marks()
    steps = [
        StepMove(task, step, points_of(old.steps.get(step)), points_of(after[task].steps.get(step)))
        for task, old in before.items()
        for step in {**old.steps, **after[task].steps}
    ]
    moved = tuple(step for step in steps if step.old != step.new)
    points = sum((marks.points for marks in before.values()), ZERO)
    scale = exam.definition.grades
    old, new = scale.grade(points, most), scale.grade(student.points, student.max_points)
    if not moved and old == new:
        return None
    return Move(student.id, points, student.points, old.name, new.name, moved)


def _unfit(account: Account, exam: Exam) -> list[str]:
    """The answers and decisions that the new rubric has no room for."""
    notices, student = [], account.student.student
    for task, submission in account.counting.items():
        asked, decisions = exam.examiners[task].asked, account.decisions[task]
        if gone := [step for step in {**submission.answers, **decisions} if step not in asked]:
            notices.append(f"{student}: {task} no longer asks for {', '.join(gone)}.")
        notices += (
            f"{student}: {step} of {task} was given {decision.points} points but now has at most "
            f"{asked[step].points}. The maximum counts, and the step is flagged."
            for step, decision in decisions.items()
            if step in asked and (decision.points or 0) > asked[step].points
        )
    return notices


def _reordered(earlier: Exam, exam: Exam) -> list[str]:
    try:
        if all([*x.asked] == [*exam.examiners[id].asked] for id, x in earlier.examiners.items()):
            return []
    except InputError:  # a task has other steps now
        pass
    return [
        "The steps have changed, or their order has. An LMS names its gaps only by number, so an "
        "export of questions made before this no longer fits."
    ]
