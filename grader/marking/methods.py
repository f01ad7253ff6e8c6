"""Where a task has several methods, the student is marked by the one that serves them best."""

from collections.abc import Sequence
from decimal import Decimal

from grader.marking.judging import Attempt


def best_of(attempts: Sequence[Attempt]) -> Attempt:
    """A method holds as a whole, so another method's result earns nothing in it. But a person
    should see that: mixing them may be harmless, or drop a term, or count it twice."""
    account, marks = max(attempts, key=_worth)
    for slot, finding in account.findings.items():
        if finding.is_error and any(x.account.is_sound(slot) for x in attempts):
            id = account.written.questions[slot].id
            marks[id] = marks[id]._replace(doubt="mixed")
    return Attempt(account, marks)


def _worth(attempt: Attempt) -> tuple[Decimal, int]:
    marks = attempt.marks.values()
    return sum((x.points for x in marks), Decimal(0)), -sum(x.review for x in marks)
