"""From a student's attempts and the markers' decisions to final marks. Nothing here is stored."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Literal, NamedTuple

from grader.course.grading.graded import Override, Result
from grader.course.setting.coded import Coded
from grader.course.setting.exam_file import Rule
from grader.errors import InputError
from grader.marking.answers import convention
from grader.marking.examiner import Examiner
from grader.marking.marks import Mark, Marks, Status

Channel = Literal["file", "typed", "online"]

BY_HAND = {"de": "Von Hand bewertet.", "en": "Marked by hand."}
_POINTS = re.compile(r"([0-9]{1,9}([.,][0-9]{0,6})?|[.,][0-9]{1,6})([eE][-+]?0?[0-6])?")
_FLAGS = {
    "date_cell": "The cell held a date or a time, not an answer.",
    "error_cell": "The cell held a spreadsheet error, not an answer.",
    "cut_off": "The export cut the answer off. Look at the attempt in the LMS.",
    "shifted": "The answers may stand under the wrong steps.",
    "conflicting_answers": "The file holds two different answers.",
    "unmatched_column": "The answer may stand in a column that was not read.",
    "answer_changed": "The answer has changed since a person marked it.",
    "above_maximum": "A person gave more points than the step now has; the maximum counts.",
}


@dataclass(eq=False, slots=True)
class Submission:
    """One attempt at one task."""

    task: str
    coded: Coded
    answers: Mapping[str, str]
    doubts: dict[str, str] = field(default_factory=dict)
    attempt: int = 1
    """A student's submissions with one number were made together; a later one has a higher."""
    rule: Rule = "last"
    channel: Channel = "file"
    source: str = ""
    series: int = 0
    id: int = 0
    marks: Marks = field(init=False)
    """The automatic ones."""

    def seen(self, step: str) -> list[str]:
        """What a person who decides about a step has before them: first the work, then its mark."""
        points = self.marks.steps[step].points
        return [self.coded.code, self.answers.get(step, ""), f"{points.normalize():f}"]


class Decision(NamedTuple):
    """Without points, it confirms the automatic mark."""

    points: Decimal | None
    seen: list[str]
    reason: str
    channel: Channel
    """`file` if it stood beside the answers in a table."""
    who: str
    at: datetime | None


def read_points(text: str, step: str, most: Decimal) -> Decimal:
    """With a decimal comma or point, or as a spreadsheet's cell gives it: `15e-1`."""
    if not _POINTS.fullmatch(text.strip()):
        raise InputError(f"{text!r:.40} is no number of points.")
    if (points := Decimal(text.replace(",", "."))) > most:
        raise InputError(f"{step} has at most {most} points, not {points}.")
    return points


def mark_together(
    submissions: Sequence[Submission],
    examiners: Mapping[str, Examiner],
    beside: Iterable[Submission] = (),
) -> None:
    """Mark one student's submissions; these and those `beside` them settle what `3.231` means."""
    decimal_mark = ""
    if len(work := [*submissions, *beside]) > 1:
        read = (examiners[x.task].read(x.coded.variant, x.answers) for x in work)
        decimal_mark = convention(reading for each in read for reading in each.values())
    for submission in submissions:
        examiner = examiners[submission.task]
        answers = {id: text for id, text in submission.answers.items() if id in examiner.asked}
        variant = submission.coded.variant
        submission.marks = examiner.mark(variant, answers, decimal_mark=decimal_mark)


def counting(submissions: Sequence[Submission]) -> dict[str, Submission]:
    """By task, the submission that counts. The best attempt is that with the most points in all
    its tasks, and of equal ones the last."""
    if len(by_task := {x.task: x for x in submissions}) == len(submissions):
        return by_task
    totals: dict[tuple[str, int], Decimal] = defaultdict(Decimal)
    for x in submissions:
        totals[x.channel, x.attempt] += x.marks.points if x.rule == "best" else 0
    ranked = sorted(submissions, key=lambda x: (totals[x.channel, x.attempt], x.attempt))
    return {x.task: x for x in ranked}


def final_marks(submission: Submission, decisions: Mapping[str, Decision]) -> Marks:
    return _decided(submission, decisions)[0]


def result(submission: Submission, decisions: Mapping[str, Decision], examiner: Examiner) -> Result:
    marks, causes = _decided(submission, decisions)
    flags = {
        id: _FLAGS[causes[id]] if id in causes else examiner.feedback["en"].text(mark)
        for id, mark in marks.steps.items()
        if mark.doubt
    }
    overrides = {
        id: Override(x.points, x.reason, x.who, x.at)
        for id, x in decisions.items()
        if x.points is not None and id in marks.steps
    }
    coded = submission.coded
    return Result(coded.variant, coded.code, submission.answers, marks, overrides, flags)


def _decided(
    submission: Submission, decisions: Mapping[str, Decision]
) -> tuple[Marks, dict[str, str]]:
    """The final marks, and the causes of those flags that the marking did not raise itself."""
    if not (decisions or submission.doubts):
        return submission.marks, {}
    steps = dict(submission.marks.steps)
    causes = {id: cause for id, cause in submission.doubts.items() if id in steps}
    for id in decisions.keys() & steps.keys():
        decision, mark, seen = decisions[id], steps[id], submission.seen(id)
        if decision.points is None and decision.seen != seen:
            continue
        causes.pop(id, None)
        steps[id] = mark._replace(doubt="")
        if decision.points is not None:
            steps[id] = _with_points(steps[id], min(decision.points, mark.max_points))
            if decision.seen[:2] != seen[:2]:
                causes[id] = "answer_changed"
            elif decision.points > mark.max_points:
                causes[id] = "above_maximum"
    for id in causes:  # the student is told no more than that the step is flagged
        steps[id] = steps[id]._replace(doubt="unreadable")
    return Marks(submission.task, steps), causes


def _with_points(mark: Mark, points: Decimal) -> Mark:
    if points == mark.points and mark.status != "pending":
        return mark
    status: Status = "correct" if points == mark.max_points else "partial" if points else "wrong"
    return mark._replace(status=status, points=points)
