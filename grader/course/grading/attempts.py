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
from grader.course.grading.labels import CODE, number
from grader.course.setting.coded import Coded
from grader.course.setting.exam_file import Rule
from grader.errors import InputError, Message
from grader.marking.answers import convention
from grader.marking.examiner import Examiner
from grader.marking.marks import ZERO, Mark, Marks, Status
from grader.marking.open.entries import markable
from grader.marking.rubric import Form

Channel = Literal["file", "typed", "online", "scan"]

BY_HAND = {"de": "Von Hand bewertet.", "en": "Marked by hand."}
_POINTS = re.compile(r"([0-9]{1,9}([.,][0-9]{0,6})?|[.,][0-9]{1,6})([eE][-+]?0?[0-6])?")
FLAGS = {
    "date_cell": Message(
        "The cell held a date or a time, not an answer.",
        "In der Zelle stand ein Datum oder eine Uhrzeit, keine Antwort.",
    ),
    "error_cell": Message(
        "The cell held a spreadsheet error, not an answer.",
        "In der Zelle stand ein Fehlerwert, keine Antwort.",
    ),
    "cut_off": Message(
        "The export cut the answer off. Look at the attempt in the LMS.",
        "Der Export hat die Antwort abgeschnitten. Sehen Sie den Versuch in der Lernplattform an.",
    ),
    "shifted": Message(
        "The answers may stand under the wrong steps.",
        "Die Antworten stehen vielleicht unter den falschen Schritten.",
    ),
    "conflicting_answers": Message(
        "The file holds two different answers.", "Die Datei enthält zwei verschiedene Antworten."
    ),
    "clash": Message(
        "Two sources give different answers. The student's record has both.",
        "Zwei Quellen nennen verschiedene Antworten. Beide stehen im Protokoll der Person.",
    ),
    "unmatched_column": Message(
        "The answer may stand in a column that was not read.",
        "Die Antwort steht vielleicht in einer Spalte, die nicht gelesen wurde.",
    ),
    "unread": Message(
        "Its scanned box waits for a person to read it.",
        "Das gescannte Kästchen muss noch jemand lesen.",
    ),
    "missing_page": Message("Its page is missing from the scans.", "Die Seite fehlt im Scan."),
    "answer_changed": Message(
        "The answer has changed since a person marked it.",
        "Die Antwort hat sich geändert, seit sie von Hand bewertet wurde.",
    ),
    "above_maximum": Message(
        "A person gave more points than the step now has; the maximum counts.",
        "Von Hand wurden mehr Punkte vergeben, als der Schritt jetzt hat; das Maximum zählt.",
    ),
}
HELD = ("unread", "missing_page")
"""The flags of a step whose answer is not known yet, and which is therefore pending."""


class Given(NamedTuple):
    """What a source said, before it was merged with what stood."""

    entries: Mapping[str, str]
    doubts: Mapping[str, str]


@dataclass(eq=False, slots=True)
class Submission:
    """One version of an attempt at one task. A correction is the next version."""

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
    occasion: str = ""
    given: Given | None = None
    saved: datetime | None = None
    who: str = ""
    at: datetime | None = None
    id: int = 0
    form: Form | None = None
    """Where no exam says which form it was set in."""
    marks: Marks = field(init=False)
    """The automatic ones."""

    @property
    def sitting(self) -> str:
        """Names the attempt, alike in all its tasks and versions. A later one sorts later."""
        return self.occasion or (online if self.channel == "online" else undated)(self.attempt)

    @property
    def said(self) -> Given:
        return self.given or Given({**self.answers, CODE: self.coded.code}, self.doubts)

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
    source: str = ""


def undated(number: int) -> str:
    """The occasion of work on paper, or of a row that says nothing of when it was made."""
    return f"given {number:04}"


def dated(time: datetime | None, number: int | None, repeat: int) -> str:
    """The occasion of an attempt that an LMS or a form has timed or numbered."""
    return f"made {(time or datetime.min).isoformat()} {number or 0:04} {repeat:04}"


def online(number: int) -> str:
    return f"online {number:04}"


def read_points(text: str, step: str, most: Decimal) -> Decimal:
    """With a decimal comma or point, or as a spreadsheet's cell gives it: `15e-1`."""
    if not _POINTS.fullmatch(text.strip()):
        en, de = "{text!r:.40} is no number of points.", "{text!r:.40} ist keine Punktzahl."
        raise InputError(Message(en, de, text=text))
    if (points := Decimal(text.replace(",", "."))) > most:
        en = "{step} has at most {most} points, not {points}."
        de = "{step} hat höchstens {most} Punkte, nicht {points}."
        raise InputError(Message(en, de, step=step, most=number(most), points=number(points)))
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
        examiner = examiner.in_form(submission.form or examiner.form)
        submission.marks = examiner.mark(
            submission.coded.variant,
            markable(submission.answers, examiner),
            decimal_mark=decimal_mark,
            on_paper=False if submission.sitting.startswith("online") else None,
        )


def counting(submissions: Sequence[Submission]) -> dict[str, Submission]:
    """By task, the submission that counts. The best attempt is that with the most points in all
    its tasks, and of equal ones the last. The rule is that of the task's last submission."""
    if len(by_task := {x.task: x for x in submissions}) == len(submissions):
        return by_task
    totals: dict[str, Decimal] = defaultdict(Decimal)
    for x in submissions:
        totals[x.sitting] += x.marks.points if by_task[x.task].rule == "best" else 0
    ranked = sorted(submissions, key=lambda x: (totals[x.sitting], x.sitting))
    return {x.task: x for x in ranked}


def final_marks(submission: Submission, decisions: Mapping[str, Decision]) -> Marks:
    return _decided(submission, decisions)[0]


def result(submission: Submission, decisions: Mapping[str, Decision], examiner: Examiner) -> Result:
    marks, causes = _decided(submission, decisions)
    flags = {
        id: FLAGS[causes[id]]
        if id in causes
        else Message(*(examiner.feedback[x].text(mark) for x in ("en", "de")))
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
    for id, cause in causes.items():  # the student is told no more than that the step is flagged
        steps[id] = steps[id]._replace(doubt="unreadable")
        if cause in HELD:
            steps[id] = Mark("pending", ZERO, steps[id].max_points, "pending", doubt="unreadable")
    return submission.marks._replace(steps=steps), causes


def _with_points(mark: Mark, points: Decimal) -> Mark:
    if points == mark.points and mark.status != "pending":
        return mark
    status: Status = "correct" if points == mark.max_points else "partial" if points else "wrong"
    return mark._replace(status=status, points=points)
