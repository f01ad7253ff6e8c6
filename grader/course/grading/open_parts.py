"""Settling a part of an open script: by its first wrong value, by points, or line by line."""

from __future__ import annotations

from decimal import Decimal

from grader.calc.task import refuse_unknown
from grader.course.grading import attempts
from grader.course.grading.attempts import BY_HAND, read_points
from grader.course.grading.door import Write, enter, standing
from grader.course.grading.labels import label
from grader.course.grading.ledger import Ledger, changing
from grader.course.grading.review import give_points, refuse_if_changed
from grader.course.store.database import Store
from grader.errors import InputError, Message
from grader.marking.examiner import Examiner
from grader.marking.marks import ZERO, Marks
from grader.marking.open.entries import NO_STEP, line_key, seen_key


def undecided(examiner: Examiner, marks: Marks, step: str) -> list[str]:
    """The steps that wait with a flagged one for a person to read the paper."""
    mark = marks.steps[step]
    if mark.status == "pending" and mark.rule == "unseen":
        waiting = (
            id for id, x in marks.steps.items() if (x.status, x.rule) == ("pending", "unseen")
        )
        return [id for id in waiting if marks.steps[id].about == mark.about]
    if mark.status == "blank" and mark.doubt == "unseen":
        part = next(ids for ids in examiner.parts.values() if step in ids)
        return [id for id in part if marks.steps[id].status == "blank"]
    return []


def type_first_error(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    flagged: str,
    step: str,
    value: str,
    *,
    who: str,
    seen: str | None = None,
) -> None:
    """Enter a step's value from the paper, and vouch that no error comes before it. Without a
    value it is that of the step's box. `seen` is the `step_state` of the `flagged` step."""
    with changing(store, exam_name, who, student) as ledger:
        refuse_if_changed(ledger, ledger.account, task, flagged, seen)
        examiner = ledger.exam.examiners[task]
        refuse_unknown("step", [step], examiner.asked.keys() & examiner.questions, task)
        value = value.strip() or standing(ledger, ledger.account, task).get(step, "")
        if not value:
            en = "Type the value that the paper has for {step}."
            de = "Tippen Sie den Wert ein, der für {step} auf dem Papier steht."
            raise InputError(Message(en, de, step=label(examiner, step)))
        _write(ledger, task, {step: value, seen_key(step): "yes"})


def give_part_points(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    flagged: str,
    points: str,
    *,
    reason: str = "",
    who: str,
    seen: str | None = None,
) -> None:
    """Give points for all that waits with a step. They fill its steps from the first on."""
    with changing(store, exam_name, who, student) as ledger:
        account = ledger.account
        refuse_if_changed(ledger, account, task, flagged, seen)
        examiner, steps = ledger.exam.examiners[task], []
        if submission := account.counting.get(task):
            marks = attempts.final_marks(submission, account.decisions[task])
            steps = undecided(examiner, marks, flagged)
        if not steps:
            en, de = "{step} does not wait for a marker.", "{step} wartet auf keine Korrektur."
            raise InputError(Message(en, de, step=label(examiner, flagged)))
        most = sum((examiner.asked[id].points for id in steps), ZERO)
        left: Decimal = read_points(points, Message("The part", "Der Teil"), most)
        reason = reason.strip() or BY_HAND[ledger.exam.definition.language]
        for id in steps:
            given = min(left, examiner.asked[id].points)
            give_points(ledger, account, task, id, f"{given:f}", reason)
            left -= given


def assign_line(
    store: Store,
    exam_name: str,
    student: str,
    task: str,
    line: tuple[str, int],
    step: str,
    *,
    who: str,
    before: str = "",
) -> None:
    """Take a line of typed working for a step, for `NO_STEP`, or with no text for what the marking
    finds. `before` is what the marker saw it assigned to."""
    with changing(store, exam_name, who, student) as ledger:
        refuse_unknown("task", [task], ledger.exam.examiners, f"The exam {exam_name}")
        examiner, submission = ledger.exam.examiners[task], ledger.account.counting.get(task)
        refuse_unknown("step", {step} - {"", NO_STEP}, examiner.asked, task)
        letter, number = line
        if not (submission and 0 < number <= len(submission.marks.lines.get(letter, ()))):
            raise InputError(Message("There is no such line.", "Diese Zeile gibt es nicht."))
        key = line_key(letter, number)
        _write(ledger, task, {key: step}, {key: before})


def _write(
    ledger: Ledger, task: str, entries: dict[str, str], seen: dict[str, str] | None = None
) -> None:
    seen = standing(ledger, ledger.account, task) | (seen or {})
    source = Message("read from the working", "aus dem Rechenweg gelesen")
    enter(ledger, ledger.account, [Write(task, entries, seen, "typed", source)])
