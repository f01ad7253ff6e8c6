"""Takes a sheet through the rules: numbers and choices in their order, and then what can only be
judged on the whole of it."""

from collections.abc import Mapping
from typing import NamedTuple

from grader.marking.account import Account, Finding
from grader.marking.held import Trace, exactly
from grader.marking.marks import ZERO, Mark
from grader.marking.question import Question
from grader.marking.rules.choices import follows_from_own_trials, judge_choice, lacks_its_work
from grader.marking.rules.doubts import doubts
from grader.marking.rules.numbers import judge_number
from grader.marking.rules.verdicts import judge_verdict
from grader.marking.written import Written
from grader.units.readings import Number, Unreadable

Ambiguous = Mapping[int, Number | None]
"""The answers that can be read two ways, with the other reading if the student's habit ruled it
out."""
_new = tuple.__new__  # half the cost of calling Mark


class Attempt(NamedTuple):
    account: Account
    marks: dict[str, Mark]
    """For the steps that have a reading."""


def judge_sheet(written: Written, ambiguous: Ambiguous) -> Attempt:
    account = _account_for(written, ambiguous)
    return Attempt(account, _marks(account, ambiguous))


def _account_for(written: Written, ambiguous: Ambiguous) -> Account:
    """A choice that later answers excuse is no error, so the sheet is then gone through again."""
    excused: dict[int, Finding] = {}
    while True:
        account = _go_through(written, ambiguous, excused)
        for slot, finding in account.findings.items():
            question = written.questions[slot]
            is_open = question.kind == "choice" and finding.rule == "wrong"
            if is_open and (found := follows_from_own_trials(question, account)):
                excused[slot] = found
                break
        else:
            return account


def _go_through(written: Written, ambiguous: Ambiguous, excused: Mapping[int, Finding]) -> Account:
    account = Account(written)
    departed, met, readings = account.departed, written.met, written.readings
    for slot, question in written.questions.items():
        if slot in met:
            if departed.isdisjoint(question.upstream) or (
                departed.isdisjoint(inputs := question.formula.inputs)
                and written.answered.issuperset(inputs)
            ):
                continue
        elif slot not in written.answered:
            account.working.work_out(slot)
            continue
        reading = readings[slot]
        if isinstance(reading, bool):
            _pass_on(question, reading, account)
        elif isinstance(reading, Number) and question.kind == "number":
            finding = judge_number(question, reading, account)
            other = finding.is_error and ambiguous.get(slot)
            if other and not judge_number(question, other, account).is_error:
                finding = finding._replace(doubt="other_reading")
            account.add(question, finding)
        else:
            choice = reading.value if isinstance(reading, Number) else reading
            account.add(question, excused.get(slot) or judge_choice(question, choice, account))
    return account


def _pass_on(question: Question, verdict: bool, account: Account) -> None:
    """A later formula may branch on a verdict. It then takes the student's."""
    if verdict != account.written.values[question.slot]:
        own = account.working.plainly(question.formula)
        trace = own.trace if own and own.value == verdict else Trace((question.id,))
        account.working.enter(question.slot, exactly(verdict, trace))
        account.departed.add(question.slot)


def _marks(account: Account, ambiguous: Ambiguous) -> dict[str, Mark]:
    written, findings, marks = account.written, account.findings, {}
    doubted = dict(doubts(account)) if findings else {}
    doubted |= {slot: "ambiguous" for slot, other in ambiguous.items() if other is None}
    for slot, question in written.questions.items():
        if (reading := written.readings.get(slot)) is None:
            continue
        points = question.points
        if isinstance(reading, Unreadable):
            mark = Mark("unreadable", ZERO, points, reading.reason, reading, (), "unreadable")
        elif isinstance(reading, bool):
            mark = _mark(question, judge_verdict(question, reading, account), reading)
        elif slot in written.met and slot not in findings:
            mark = _new(Mark, ("correct", points, points, "tolerance", reading, (), ""))
        elif (
            question.kind == "choice" and findings[slot].share and lacks_its_work(question, account)
        ):
            about = tuple(step.id for step in question.support)
            mark = Mark("wrong", ZERO, points, "no_work", reading, about)
        else:
            mark = _mark(question, findings[slot], reading)
        marks[question.id] = mark._replace(doubt=doubted[slot]) if slot in doubted else mark
    return marks


def _mark(question: Question, finding: Finding, reading: Number | bool | str) -> Mark:
    status, share, rule, _, about, doubt = finding[:6]
    points = question.points if share == 1 else question.points * share if share else ZERO
    return _new(Mark, (status, points, question.points, rule, reading, about, doubt))
