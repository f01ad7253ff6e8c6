"""An error made at a step is made in the like parts that have no box, and costs nothing there."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product

from grader.calc.expression import Expr
from grader.calc.program import Formula
from grader.marking.account import Account, Finding
from grader.marking.held import Trace
from grader.marking.question import Question
from grader.marking.rules.answer import STRICT, Answer
from grader.marking.rules.following import right
from grader.marking.twins import Twin, twins

MOST_TRIED = 32
Change = tuple[int, str, int]
"""A twin by its number, and what is done in it: a `mistake` or `route` of its step by its number,
or what was done to the step's value, as a `factor` or an `offset`."""


def follows_with_unboxed_errors(answer: Answer) -> Finding | None:
    """The answer follows if the parts without a box were worked out as their boxed twins were."""
    question, account = answer.question, answer.account
    if not account.findings or not twins(question):
        return None
    by_part: dict[Expr, list[Change | None]] = {}
    for number, twin in enumerate(twins(question)):
        changes = by_part.setdefault(twin.part, [None])
        for change in _shown(account, question, twin):
            if not any(x and x[1:] == change for x in changes):
                changes.insert(0, (number, *change))
    for each in islice(product(*by_part.values()), MOST_TRIED):
        if not (made := tuple(filter(None, each))):
            continue
        formula = _changed(question, made)
        if outcome := answer.by(formula, answer.working, STRICT):
            slots = [question.program.slots[twins(question)[x[0]].step] for x in made]
            origins = [account.findings[slot].held.trace for slot in slots]
            for trace in filter(None, origins):
                outcome = outcome.after(Trace(trace.origins))
            return right(answer, "", formula, outcome)
    return None


def may_hold_an_unboxed_error(answer: Answer) -> bool:
    """Whether several twins of a part have errors, in a way that cannot be carried into it."""
    slots, errors = answer.question.program.slots, answer.account.errors
    erring = [x.part for x in twins(answer.question) if slots[x.step] in errors]
    return len(set(erring)) < len(erring) - 1 and answer.account.written.shows_real_work


def _shown(account: Account, question: Question, twin: Twin) -> Iterator[tuple[str, int]]:
    """What the sheet shows the student to have done at a twin's step."""
    slots = question.program.slots
    slot = slots[twin.step]
    if not (finding := account.findings.get(slot)):
        return
    model = account.written.questions[slot]
    yield from (("mistake", i) for i, x in enumerate(model.mistakes) if x[0] in finding.mistakes)
    yield from (("route", i) for i, x in enumerate(model.formulas[1:]) if x[1] is finding.formula)
    others = {slots[x.step] for x in twins(question) if x.part is twin.part}
    # A slip at one level of several is a slip, and not the way in which all were worked out.
    if slot in account.errors and others & account.written.answered <= account.departed:
        yield from (("factor", 0), ("offset", 0))


@lru_cache(maxsize=4096)
def _changed(question: Question, changes: tuple[Change, ...]) -> Formula:
    parts = {}
    for number, how, i in changes:
        twin = twins(question)[number]
        part, step = twin.part, twin.step
        if how == "factor":
            parts[part] = part * (step / step.formula)
        elif how == "offset":
            parts[part] = part + (step - step.formula)
        else:
            parts[part] = twin.by((step.mistakes if how == "mistake" else step.routes)[i][1])
    return question.program.compiled(question.program.formula_of(question.step).replace(parts))
