"""Where a task has several methods, the student is marked by the one that serves them best."""

from collections.abc import Mapping
from decimal import Decimal
from math import isclose

from grader.marking.account import Account
from grader.marking.judging import Attempt
from grader.marking.marks import ZERO, Mark


def best_of(attempts: Mapping[str, Attempt]) -> Attempt:
    """`attempts` are by the name of their method. A method holds as a whole, so a step of another
    earns nothing in it. A person should see that, though: mixing methods may be harmless, or drop
    a term, or count it twice."""
    account, marks = best = max(attempts.values(), key=_worth)
    for slot in account.errors:
        question = account.written.questions[slot]
        mark = marks[question.id]
        for name, (other, _) in attempts.items() if account.findings[slot].is_error else ():
            if other is not account and _is_its_result(slot, other, account):
                rule, about = ("route", (name,)) if name else ("tolerance", ())
                # After an error that went into it, the other result may be met by chance.
                own = account.working.plainly(question.formula)
                most, doubt = question.points, "elsewhere" if own and own.trace else ""
                marks[question.id] = Mark("correct", most, most, rule, mark.reading, about, doubt)
                break
            if mark.rule != "mistake" and _follows_plainly(slot, other):
                marks[question.id] = mark._replace(doubt="mixed")
    return best


def _worth(attempt: Attempt) -> Decimal:
    """What is only supposed counts less."""
    return sum((x.points / 2 if x.review else x.points for x in attempt.marks.values()), ZERO)


def _follows_plainly(slot: int, account: Account) -> bool:
    finding = account.findings.get(slot)
    return not finding or bool(finding.formula and not finding.is_error and not finding.supposed)


def _is_its_result(slot: int, other: Account, account: Account) -> bool:
    """What another method comes to in the end is right however it was reached, unless the student
    went on with it, or the methods differ there only in their convention of signs."""
    if slot not in other.written.met or slot in account.carried:
        return False
    questions = [x.written.questions[slot] for x in (other, account)]
    if any(x.step in x.program.replaced for x in questions):
        return False
    return not isclose(other.written.values[slot], -account.written.values[slot])
