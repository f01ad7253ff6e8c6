"""Marking an exam again, by the rubrics and calculations as they are now."""

from __future__ import annotations

import hashlib
import json
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from sqlalchemy import update

from grader.course.grading.door import Clash
from grader.course.grading.labels import label, number, title
from grader.course.grading.ledger import Account, Ledger, points_of
from grader.course.grading.loading import student_of
from grader.course.progress import Progress, joined, quietly
from grader.course.setting.exams import Exam, load_exam, present_rubrics
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import InputError, Message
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
    basis: str
    """Stands for the rubrics of this regrade. Hand it back as `seen` to apply just these."""


def regrade(
    store: Store,
    exam_name: str,
    *,
    who: str,
    apply: bool = False,
    reason: str = "",
    seen: str | None = None,
    progress: Progress = quietly,
) -> Regrade:
    """What would move; with `apply`, what has. Points that people gave stay."""
    with store.writing() if apply else store.reading() as db:
        earlier = load_exam(store, exam_name, lock="all" if apply else "")
        exam = replace(earlier, rubrics=present_rubrics(earlier.definition, store.catalogue))
        ledger, moves, flagged = Ledger(db, exam, who=who), [], []
        basis = hashlib.sha256(json.dumps(exam.rubrics, sort_keys=True).encode()).hexdigest()[:16]
        if seen not in (None, basis):
            en = "A rubric has changed since this preview. Look at the new one."
            de = "Ein Bewertungsschema hat sich seit der Vorschau geändert. Sehen Sie die neue an."
            raise Clash(Message(en, de))
        reason = joined(": ", [Message("Regrade", "Neubewertung"), *filter(None, [reason.strip()])])
        most = {task: examiner.max_points for task, examiner in exam.examiners.items()}
        for account in ledger.accounts.values():  # the earlier rubrics may no longer load
            most |= {task: x.marks.max_points for task, x in account.counting.items()}
        full = sum((x for task, x in most.items() if not exam.examiners[task].rubric.bonus), ZERO)
        for done, account in enumerate(ledger.accounts.values(), 1):
            before = account.final_marks()
            ledger.remark(account, reason)
            if move := _move(account, before, full, exam):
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
        notices += _outdated(exam)
        if apply:
            ledger.variants.accept_calculations(db)
        return Regrade(moves, rubrics, notices, basis)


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
    results = tuple(x._replace(marks=before[x.task]) for x in student.results)
    then = replace(student, results=results, max_points=most, bonus=ZERO)
    then, scale = account.amendments.applied(then, account.student.id), account.amendments.scale
    old, new = (scale.grade(x.points, x.max_points) for x in (then, student))
    if not moved and old == new:
        return None
    return Move(student.id, then.points, student.points, old.name, new.name, moved)


def _unfit(account: Account, exam: Exam) -> list[str]:
    """The answers and decisions that the new rubric has no room for."""
    notices: list[str] = []
    for task, submission in account.counting.items():
        examiner, decisions = exam.examiners[task], account.decisions[task]
        about = {"student": account.student.student, "task": title(examiner)}
        steps = (x for x in {**submission.answers, **decisions} if "." not in x)
        if gone := [step for step in steps if step not in examiner.asked]:
            en = "{student}: “{task}” no longer asks for {steps}."
            de = "{student}: „{task}“ fragt nicht mehr nach {steps}."
            notices.append(Message(en, de, steps=", ".join(gone), **about))
        for step, (points, *_) in decisions.items():
            if points and step in examiner.asked and points > (most := examiner.asked[step].points):
                en = (
                    "{student}: {step} of “{task}” was given {points} points but now has at most "
                    "{most}. The maximum counts, and the step is flagged."
                )
                de = (
                    "{student}: {step} in „{task}“ hat {points} Punkte erhalten, hat aber nur noch "
                    "{most}. Das Maximum zählt, und der Schritt kommt zur Durchsicht."
                )
                values = {"points": number(points), "most": number(most), **about}
                notices.append(Message(en, de, step=label(examiner, step), **values))
    return notices


def _outdated(exam: Exam) -> list[str]:
    en = "The calculation of “{task}” has changed on disk. Restart the server to regrade by it."
    de = "Die Rechnung von „{task}“ wurde geändert. Sie gilt erst nach einem Neustart des Servers."
    changed = (task for task in exam.rubrics if exam.catalogue.is_outdated(task))
    return [Message(en, de, task=title(exam.catalogue[task])) for task in changed]


def _reordered(earlier: Exam, exam: Exam) -> list[str]:
    try:
        if all([*x.asked] == [*exam.examiners[id].asked] for id, x in earlier.examiners.items()):
            return []
    except InputError:  # a task has other steps now
        pass
    return [
        Message(
            "The steps have changed, or their order has. An LMS names its gaps only by number, so "
            "an export of questions made before this no longer fits.",
            "Die Schritte oder ihre Reihenfolge haben sich geändert. Eine Lernplattform kennt ihre "
            "Lücken nur nach der Nummer; früher exportierte Fragen passen daher nicht mehr.",
        )
    ]
