"""A choice earns points if it is the one to make on the student's numbers, and shows its work.
Right or wrong, it binds the steps after it."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from math import isclose
from typing import Any

from grader.calc.expression import Expr, Item, Term
from grader.calc.operators import BROKEN
from grader.calc.program import Formula
from grader.calc.steps import DESIGN
from grader.marking.account import FULL, Account, Finding, Supposition
from grader.marking.held import Held, Trace, exactly
from grader.marking.marks import ZERO
from grader.marking.question import Question
from grader.marking.replay import replay
from grader.marking.rules import suppositions
from grader.marking.rules.mistakes import mistaken
from grader.marking.rules.ticks import judge_ticks
from grader.marking.rules.verdicts import is_shown
from grader.marking.working import Working

CHOSEN = Trace(chosen=True)


def judge_choice(question: Question, choice: Any, account: Account) -> Finding:
    reference = account.written.values[question.slot]
    if question.step.statements:
        return judge_ticks(question, choice, reference)
    if _same(choice, reference):
        return _as_the_reference(question, reference, account)
    return (
        _meets_the_design(question, choice, account)
        or _follows(question, choice, account)
        or _is_a_named_mistake(question, choice, account)
        or _wrong(question, choice, account)
    )


def _meets_the_design(question: Question, choice: Any, account: Account) -> Finding | None:
    """An option that will do is right, whatever numbers have led to it."""
    for name, formula in question.formulas:
        if name == DESIGN and _same(choice, option := formula.on(account.written.values)):
            return Finding("correct", FULL, "choice", exactly(option, CHOSEN))
    return None


def _as_the_reference(question: Question, choice: Any, account: Account) -> Finding:
    """It is right, but in doubt if the student's own values lead to another choice."""
    right, working = Finding("correct", FULL, "choice", exactly(choice)), account.working
    if account.departed.isdisjoint(question.upstream):
        return right
    own = working.plainly(question.formula)
    if (
        not own
        or not own.trace
        or any(_chosen_by(x, choice, working) for _, x in question.formulas)
    ):
        return right
    if own.trace.chosen and (finding := _is_a_named_mistake(question, choice, account)):
        return finding._replace(doubt="elsewhere")
    if own.trace.chosen or account.carried:
        return right._replace(doubt="elsewhere")
    found = _follows(question, choice, account)  # as after a copying slip; the rest must agree
    return right._replace(supposed=found.supposed, is_exact=True) if found else right


def _follows(question: Question, choice: Any, account: Account) -> Finding | None:
    """The step's formula or a route leads to the choice, perhaps on one supposition."""
    cases: list[tuple[Supposition, ...]] = [(), *zip(suppositions.free(account, question))]
    for case in cases:
        working = account.working.supposing(case[0].ways) if case else account.working
        for _, formula in question.formulas:
            if held := _chosen_by(formula, choice, working):
                return _right(question, held, account)._replace(formula=formula, supposed=case)
    return None


def _right(question: Question, held: Held, account: Account) -> Finding:
    held = held.after(CHOSEN)
    if held.is_sound:
        return Finding("correct", FULL, "choice", held)
    return account.followed(question, held)


def _is_a_named_mistake(question: Question, choice: Any, account: Account) -> Finding | None:
    for name, formula in question.mistakes:
        if held := _chosen_by(formula, choice, account.working):
            finding = mistaken(question, name, account, held.after(CHOSEN), guessable=False)
            return finding._replace(formula=formula)
    return None


def _wrong(question: Question, choice: Any, account: Account) -> Finding:
    """A number that is no option carries only if it is of about the right size."""
    values = account.written.values
    is_option = isinstance(choice, str) or any(_same(choice, x) for x in question.options(values))
    reference = values[question.slot]
    if not is_option and not reference / 3 <= choice <= reference * 3:
        return Finding("wrong", ZERO, "wrong", exactly(reference), plausible=False)
    trace = Trace((question.id,), chosen=True, far=not is_option)
    return Finding("wrong", ZERO, "wrong", exactly(choice, trace))


def lacks_its_work(question: Question, account: Account) -> bool:
    """A choice can be guessed, so it needs a number that leads to it or from it."""
    slots = [question.program.slots[step] for step in question.support]
    if not slots or any(map(account.is_work, slots)):
        return False
    return not any(is_shown(x, account) for x in slots if x not in account.written.answered)


def follows_from_own_trials(question: Question, account: Account) -> Finding | None:
    """The task tries every option, but the sheet shows only the check of the chosen one, and after
    the choice. An error in that check was made in the student's trials too, and on those the
    choice may be right."""
    finding, values = account.findings[question.slot], account.written.values
    options, choice = question.options(values), finding.held.value
    if choice not in options:
        return None
    for trials, formula in _trials(question):
        with suppress(*BROKEN):
            right = question.program.compiled(trials).on(values)
            for own, trace in _own_trials(question, trials, right, account):
                inputs = [held.value for x in formula.inputs if (held := account.working[x])]
                if len(inputs) == len(formula.inputs) and _same(
                    formula.run(values, *inputs, own), choice
                ):
                    return _right(question, exactly(choice, trace), account)
    return None


@lru_cache(maxsize=1024)
def _trials(question: Question) -> list[tuple[Expr, Formula]]:
    """The terms that may hold a value for each option, each with the choice as a function of it."""
    formula = question.program.formula_of(question.step)
    terms = [x for x in formula.walk() if isinstance(x, Term) and not x.printed]
    terms = [x for x in terms if not any(isinstance(each, Item) for each in x.needs)]
    return [(x, question.program.compiled(formula.replace({x: Item(x)}))) for x in terms[::-1]]


def _own_trials(
    question: Question, trials: Expr, right: Any, account: Account
) -> Iterator[tuple[tuple[float, ...], Trace | None]]:
    """The trials as the student may have had them: all as far off as that of the chosen option,
    all worked out with the same errors, or only that one wrong."""
    written, slot = account.written, question.slot
    options = question.options(written.values)
    if not isinstance(right, tuple) or len(right) != len(options) or type(right[0]) is not float:
        return
    at, chosen = (
        options.index(written.values[slot]),
        options.index(account.findings[slot].held.value),
    )
    for later in written.questions.values():
        if later.kind != "number" or slot not in later.upstream:
            continue
        is_that_check = later.step.dimension == trials.dimension and isclose(
            written.values[later.slot], right[at], rel_tol=1e-9
        )
        if is_that_check and (held := account.working[later.slot]):
            trace = held.trace or CHOSEN
            trace = trace._replace(origins=tuple(x for x in trace.origins if x != question.id))
            if trace.implausible or isclose(held.value, right[chosen], rel_tol=later.tolerance):
                continue
            yield tuple(x * held.value / right[chosen] for x in right), trace
            yield tuple(replay(account, choosing={slot: x})[later.slot] for x in options), trace
            yield (*right[:chosen], held.value, *right[chosen + 1 :]), trace


def _chosen_by(formula: Formula, choice: Any, working: Working) -> Held | None:
    for outcome in working.outcomes(formula, stepwise=True):
        if _same(choice, outcome.value) and not (outcome.trace and outcome.trace.implausible):
            return outcome
    return None


def _same(a: Any, b: Any) -> bool:
    if isinstance(a, str) or isinstance(b, str):
        return bool(a == b)
    return bool(abs(a - b) <= 5e-4 * abs(b))  # options are printed to four digits
