"""From a file of answers to submissions: what grading with and without an exam have in common."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from grader import exchange
from grader.course.grading.attempts import Submission, dated, read_points, undated
from grader.course.grading.graded import Problem
from grader.course.grading.labels import label
from grader.course.setting.asking import asked_task
from grader.course.setting.coded import Coded
from grader.course.setting.exam_file import Rule
from grader.errors import InputError, Message
from grader.exchange import Answers, AskedTask, Place, Record
from grader.exchange.records import POINTS
from grader.marking.examiner import Examiner
from grader.marking.open.entries import lines_of, markable
from grader.marking.rubric import Form
from grader.units.printing import Language


class Entry(NamedTuple):
    """A record, and the submission that is made of it."""

    record: Record
    submission: Submission


def read_file(
    content: bytes,
    name: str,
    examiners: Mapping[str, Examiner],
    language: Language,
    mapping: Mapping[str, str],
    codes: Mapping[str, str] | None = None,
    form: Form | None = None,
) -> Answers:
    """With `codes`, the examiners are those of an exam; without, those of the catalogue."""

    def find(task: str) -> AskedTask:
        examiner = examiners[task]
        return asked_task(examiner.in_form(form or examiner.form), language)

    expected = find if codes is None else list(map(find, examiners))
    return exchange.read_answers(content, name, expected, mapping=mapping, codes=codes)


def problem(place: Place, student: str, task: str, reason: str, kept: bool = False) -> Problem:
    row = str(place.row or "")
    if place.sheet:
        in_sheet = Message("{x}, row {n}", "{x}, Zeile {n}", x=place.sheet, n=row)
        row = in_sheet if row else place.sheet
    return Problem(place.file, row, student, task, reason, kept)


def problem_with(record: Record, reason: str, *, kept: bool = False) -> Problem:
    return problem(record.place, str(record.person), record.task, reason, kept)


def problems_of(problems: Sequence[exchange.Problem]) -> list[Problem]:
    return [problem(x.place, x.student, x.task, x.reason, x.kept) for x in problems]


def in_order(problems: Sequence[Problem]) -> list[Problem]:
    def place(problem: Problem) -> tuple[str, int]:
        sheet, _, row = problem.row.rpartition(" ")
        return (sheet, int(row)) if row.isdecimal() else (problem.row, 0)

    return sorted(problems, key=place)


def entry_of(record: Record, coded: Coded, examiner: Examiner) -> Entry:
    """Raises InputError for working that is beyond the limits, or has no place in the form."""
    answers = markable(record.answers, examiner)
    if lines_of(record.answers) and examiner.form != "open":
        en = "The row has working, but the task was set in the guided form."
        de = "Die Zeile enthält einen Rechenweg, aber die Aufgabe wurde geführt gestellt."
        raise InputError(Message(en, de))
    doubts: dict[str, str] = {id: x for id, x in record.doubts.items() if id in examiner.asked}
    return Entry(
        record, Submission(record.task, coded, answers, doubts, source=_source(record.place))
    )


def _source(place: Place) -> Message:
    sheet = f", Blatt '{place.sheet}'" if place.sheet else ""
    return Message(str(place), place.file + sheet + (f", Zeile {place.row}" if place.row else ""))


def apart_from_points(entries: Sequence[Entry]) -> tuple[list[Entry], list[Entry]]:
    """One task's rows that hold work, and those that only add points to it."""
    work = [x for x in entries if x.submission.answers or not x.record.answers] or [entries[-1]]
    return work, [x for x in entries if all(x is not y for y in work)]


def hand_marks(
    entries: Sequence[Entry], examiner: Examiner, problems: list[Problem]
) -> dict[str, Decimal]:
    """The points that stand in these rows, by step. Of two, the first count."""
    marks: dict[str, Decimal] = {}
    for (record, _), step in product(entries, examiner.task.hand_marked):
        if (text := record.answers.get(step + POINTS, "-")) == "-":
            continue
        name = label(examiner, step)
        try:
            if step + POINTS in record.doubts:
                en = "The cell with the points for {step} is in doubt."
                de = "Die Zelle mit den Punkten für {step} ist zweifelhaft."
                raise InputError(Message(en, de, step=name))
            points = read_points(text, name, examiner.asked[step].points)
            if marks.setdefault(step, points) != points:
                en = "Another row gives other points for {step}."
                de = "Eine andere Zeile gibt für {step} andere Punkte."
                raise InputError(Message(en, de, step=name))
        except InputError as error:
            en, de = "{why} They were not entered.", "{why} Sie wurden nicht eingetragen."
            problems.append(problem_with(record, Message(en, de, why=error), kept=True))
    return marks


def number_attempts(entries: Sequence[Entry], rule: Rule, *, chosen: bool) -> None:
    """Put one student's entries in order. Unless the lecturer has `chosen` the rule, two rows
    that nothing shows to be attempts may be a slip in an id: steps that differ are flagged."""
    keys: list[tuple[int, datetime, int]] = []
    seen: Counter[tuple[int | None, str]] = Counter()
    rows: dict[Place, int] = {}
    for record, submission in entries:
        if record.attempt is None:  # the tasks of one row were handed in together
            row = rows.setdefault(record.place, len(rows))
            keys.append((0, record.time or datetime.min, row))
        else:
            keys.append((record.attempt, datetime.min, seen[record.attempt, record.task]))
            seen[record.attempt, record.task] += 1
        submission.rule = rule
    ranks = {key: rank for rank, key in enumerate(sorted(set(keys)), 1)}
    duplicates: dict[object, list[Submission]] = {}
    for key, (record, submission) in zip(keys, entries, strict=True):
        same = duplicates.setdefault(_occasion(record), [])
        submission.attempt, submission.occasion = ranks[key], undated(ranks[key])
        if is_dated(record):
            submission.occasion = dated(record.time, record.attempt, len(same))
        same.append(submission)
    for same in duplicates.values():
        if len(same) > 1 and not chosen:
            steps = dict.fromkeys(step for x in same for step in x.answers)
            differing = [step for step in steps if len({x.answers.get(step) for x in same}) > 1]
            for submission in same:
                submission.doubts.update(dict.fromkeys(differing, "conflicting_answers"))


def passed_over(entries: Sequence[Entry], counted: Entry) -> Iterator[Problem]:
    """A problem for each of a task's rows but the one that counts."""
    row = counted.record.place.row
    for entry in entries:
        if entry is not counted:
            kind = Message("Another attempt", "Weiterer Versuch")
            if _occasion(entry.record) == _occasion(counted.record):
                kind = Message("Duplicate", "Doppelt")
            why = Message("is the last", "ist die letzte")
            if entry.submission.answers == counted.submission.answers:
                why = Message("has the same answers", "hat dieselben Antworten")
            elif counted.submission.rule == "best":
                why = Message("is the best", "ist die beste")
            en = "{kind}: row {row} {why}, and counts instead."
            de = "{kind}: Zeile {row} {why} und zählt stattdessen."
            yield problem_with(entry.record, Message(en, de, kind=kind, row=row, why=why))


def is_dated(record: Record) -> bool:
    return record.time is not None or record.attempt is not None


def _occasion(record: Record) -> object:
    return record.task, record.attempt, record.time
