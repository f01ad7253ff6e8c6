"""A verdict earns points if it follows from the student's numbers, and these are there."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache, reduce
from itertools import islice, product
from typing import Any

from grader.calc.expression import Expr, Operation
from grader.calc.operators import BROKEN, COMPARISONS
from grader.calc.program import Formula
from grader.marking.account import FULL, Account, Finding
from grader.marking.held import Trace, exactly
from grader.marking.marks import ZERO
from grader.marking.question import Question
from grader.marking.replay import replay
from grader.marking.rounding import half_digit

MOST_TRIED = 128


def judge_verdict(question: Question, verdict: bool, account: Account) -> Finding:
    """It is judged once all numbers are, as a later one may show the work behind it."""
    is_reference = verdict == account.written.values[question.slot]
    held = exactly(verdict)
    written, inputs = account.written, question.formula.inputs
    is_plain = written.met.issuperset(inputs) and account.departed.isdisjoint(inputs)
    if is_reference and is_plain and written.shows_real_work:
        return Finding("correct", FULL, "verdict", held)
    backed = [x for x in question.conditions if _is_backed(question, x, account)]
    is_complete = len(backed) == len(question.conditions)
    traces = [_trace(condition, account) for condition in backed]
    if is_complete and is_reference and not any(traces):
        return Finding("correct", FULL, "verdict", held)
    # One check that fails is reason enough for no; yes needs them all.
    possible = [verdict in _verdicts(condition, account) for condition in backed]
    if (is_complete and all(possible)) if verdict else any(possible):
        deciding = [x for x, follows in zip(traces, possible, strict=True) if x and follows]
        trace = reduce(Trace.joined, deciding, Trace())
        if is_reference or trace.is_sound:
            return Finding("correct", FULL, "verdict", held)
        finding = account.followed(question, exactly(verdict, trace))
        return finding._replace(about=_what_turned_it(question, finding.about, account))
    if is_complete:
        # The student may have copied the number wrongly and judged by the right one.
        is_open = is_reference or any(map(account.may_be_miscopied, question.formula.inputs))
        doubt = "contradiction" if is_open else ""
        return Finding("wrong", ZERO, "contradiction", held, doubt=doubt, plausible=False)
    slots = question.program.slots
    missing = tuple(step.id for step in question.support if not account.is_work(slots[step]))
    doubt = "some_work" if is_reference and len(missing) < len(question.support) else ""
    return Finding("wrong", ZERO, "no_number", held, missing, doubt, plausible=False)


def _is_backed(question: Question, condition: Formula, account: Account) -> bool:
    """Each number is given, or shown by other answers, or does not govern."""
    answered = account.written.answered
    return all(
        account.is_work(slot)
        or (
            slot not in answered
            and (is_shown(slot, account) or _another_governs(question, slot, account))
        )
        for slot in condition.inputs
    )


def is_shown(blank: int, account: Account) -> bool:
    """Whether a sound number, which is none that can be guessed, was worked out from a step."""
    written, working = account.written, account.working
    for slot, question in written.questions.items():
        if blank in question.upstream and (number := written.number(slot)):
            finding = account.findings.get(slot)
            formula = (finding and finding.formula) or question.formula
            is_work = account.is_sound(slot) and not written.is_trivial(question, number)
            if is_work and blank in working.sources(formula):
                return True
    return False


def _another_governs(question: Question, blank: int, account: Account) -> bool:
    """Whether the check that comes nearest to failing does without a step, and has its numbers.
    An engineer who sees which case governs works out that one alone."""
    inputs = question.formula.inputs
    held = [account.working[slot] for slot in inputs]
    for values in ([x and x.value for x in held], [account.written.values[x] for x in inputs]):
        if None in values:
            continue
        own = dict(zip(inputs, values, strict=True))
        with suppress(*BROKEN):
            governing = _governing(question, own, account)
            if governing and blank not in governing:
                return all(account.is_work(x) or is_shown(x, account) for x in governing)
    return False


def _governing(question: Question, values: dict[int, Any], account: Account) -> list[int]:
    """The steps that the greatest utilisation depends on."""

    def greatest(at: dict[int, Any]) -> float:
        found = (x.run(account.written.values, *map(at.get, x.inputs)) for x in utilisations)
        return float(max(found))

    if not (utilisations := _utilisations(question)):
        return []
    return [
        slot
        for slot, value in values.items()
        if type(value) is not float or greatest(values | {slot: value * 1.001}) != greatest(values)
    ]


@lru_cache(maxsize=1024)
def _utilisations(question: Question) -> list[Formula]:
    """Each check as a quotient that must not pass 1; none unless all checks are comparisons."""
    found = []
    for check in question.checks:
        if not isinstance(check, Operation) or check.operator not in COMPARISONS:
            return []
        a, b = check.args
        quotient: Expr = a / b if check.operator.startswith("<") else b / a
        found.append(question.program.compiled(quotient))
    return found


def _trace(condition: Formula, account: Account) -> Trace | None:
    if account.departed.isdisjoint(condition.inputs) and account.written.answered.issuperset(
        condition.inputs
    ):
        return None
    working = account.working
    values = (working.entered.get(slot) or working[slot] for slot in condition.inputs)
    traces = [x.trace if x else Trace() for x in values]
    return reduce(Trace.joined, filter(None, traces), Trace()) if any(traces) else None


def _verdicts(condition: Formula, account: Account) -> set[bool]:
    """The verdicts that follow from the student's numbers: both, if one rounds to the limit."""
    found = set()
    ends = [tuple(_as_judged(slot, account)) for slot in condition.inputs]
    for args in islice(product(*ends), MOST_TRIED):
        with suppress(*BROKEN):
            found.add(bool(condition.run(account.written.values, *args)))
    return found


def _as_judged(slot: int, account: Account) -> Iterator[Any]:
    """A number as it is stated; and the one that the student went on with, if that is another."""
    working, question = account.working, account.written.questions[slot]
    held = working[slot]
    if account.written.number(slot) and (stated := working.entered.get(slot) or held):
        half = half_digit(stated.value, question.unit.factor, 3)
        yield from (stated.value - half, stated.value + half)
        if account.stands(slot):
            return
    if held:
        yield from {held.low, held.high}


def _what_turned_it(
    question: Question, origins: tuple[str, ...], account: Account
) -> tuple[str, ...]:
    """The errors behind a verdict, and first the one without which it would be the reference's."""
    reference = account.written.values[question.slot]
    for origin in origins if len(origins) > 1 else ():
        if replay(account, mending=origin)[question.slot] == reference:
            return origin, *(x for x in origins if x != origin)
    return origins
