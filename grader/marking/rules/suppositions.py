"""What a student may have done that the sheet does not show: copied a value wrongly, taken the
substitute, or taken a route or made a mistake in a step that they left blank.

A supposition is made when an answer needs it, and then holds for the rest of the sheet.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations, islice
from typing import NamedTuple

from grader.calc.expression import Expr, Literal, Operation
from grader.calc.program import Formula
from grader.marking.account import Account, Finding, Supposition
from grader.marking.held import Held, Trace
from grader.marking.question import Question
from grader.marking.rules.answer import STRICT, Answer
from grader.marking.rules.following import right
from grader.marking.rules.miscopied import miscopied
from grader.marking.twins import echoes
from grader.marking.working import Way, Working

MOST_AT_ONCE = 3
MOST_TRIED = 48
Case = tuple[Supposition, ...]


class Explanation(NamedTuple):
    supposed: Case
    name: str
    """Of the route or mistake by which the answer then follows; empty for the step's formula."""
    formula: Formula
    outcome: Held
    working: Working


def follows_on_a_supposition(answer: Answer) -> Finding | None:
    """The answer follows once something is supposed that costs no points, and that no earlier
    answer contradicts. If nothing else supports it, `doubts` flags it in the end."""
    account, question = answer.account, answer.question
    if not (possible := free(account, question)):
        return None
    formulas = [*question.formulas, *(x for x in echoes(question) if x[0] in account.charged)]
    found = next(explanations(answer, formulas, cases(possible)), None)
    if not found:
        return None
    route = found.name if found.name not in account.charged else ""
    finding = right(answer, route, found.formula, found.outcome)
    is_exact = answer.is_exactly(found.formula, found.working)
    return finding._replace(supposed=found.supposed, is_exact=is_exact)


def goes_round_a_wrong_value(answer: Answer) -> Finding | None:
    """The student went on with a wrong value elsewhere, but reached this step from the values
    before it, as with ΔM = N·f for ΔM = Δq·h²/8. A person should confirm that."""
    found = without_a_carried_error(answer)
    if not found or not _is_a_short_cut(answer, found):
        return None
    return right(answer, found.name, found.formula, found.outcome)._replace(doubt="two_accounts")


def without_a_carried_error(answer: Answer) -> Explanation | None:
    """How the answer would follow if one error, which the student did go on with, were not."""
    account, question = answer.account, answer.question
    if not (account.carried or account.charged) or account.is_erratic:
        return None
    slots = [x for x in account.working.sources(question.formula) if x in account.errors]
    slots = [x for x in slots if account.stands(x) and not account.may_be_miscopied(x)]
    mended = [(miscopied(account.written.questions[slot]),) for slot in slots]
    found = explanations(answer, question.formulas[:1], mended)
    return next((x for x in found if answer.is_exactly(x.formula, x.working)), None)


def _is_a_short_cut(answer: Answer, found: Explanation) -> bool:
    """Nobody works a step out twice. One skips it if it is a plain product, or has parts that the
    next formula has too."""
    (slot,) = found.supposed[0].ways
    question, skipped = answer.question, answer.account.written.questions[slot]
    there, here = (set(_parts(x.program.formula_of(x.step))) for x in (skipped, question))
    is_product = all(x.operator in ("*", "/", "**") for x in there if isinstance(x, Operation))
    return is_product or not there.isdisjoint(here)


def _parts(formula: Expr) -> Iterator[Expr]:
    """As the formula is written: a term is one quantity."""
    if not isinstance(formula, Literal):
        yield formula
    for arg in formula.args if isinstance(formula, Operation) else ():
        yield from _parts(arg)


def explanations(
    answer: Answer, formulas: Sequence[tuple[str, Formula]], cases: Iterable[Case]
) -> Iterator[Explanation]:
    """The cases in which one of the formulas gives the answer."""
    for case in cases:
        ways = {slot: way for each in case for slot, way in each.ways.items()}
        if len(case) > 1 and len(ways) < sum(len(each.ways) for each in case):
            continue
        working = answer.working.supposing(ways)
        is_valid = {each.kind for each in case} <= {"route", "substitute"}
        for name, formula in formulas:
            if outcome := answer.by(formula, working, 1 if is_valid else STRICT):
                yield Explanation(case, name, formula, outcome, working)


def cases(possible: Sequence[Supposition]) -> Iterator[Case]:
    """The fewer suppositions, the sooner."""
    sizes = range(1, min(len(possible), MOST_AT_ONCE) + 1)
    return islice(chain.from_iterable(combinations(possible, n) for n in sizes), MOST_TRIED)


def free(account: Account, question: Question) -> list[Supposition]:
    """The suppositions that could change a step and would cost nothing."""
    inputs, written = question.inputs, account.written
    is_plain = inputs.keys() <= written.answered and account.departed.isdisjoint(inputs)
    if (is_plain and not question.may_take_a_substitute) or account.is_erratic:
        return []
    found: list[Supposition] = []
    blank = []
    for each in _behind(account, question):
        slot, way = each.slot, account.working.ways.get(each.slot)
        if slot not in account.written.answered:
            blank.append(each)
            if way and not way.trace:  # no answer has ruled out the step's own formula for good
                found.append(Supposition("route", "", {slot: None}))
        elif way:
            found.append(Supposition("as_written", each.id, {slot: None}))
        elif account.may_be_miscopied(slot):
            found.append(miscopied(each))
        # A substitute that is off the sheet is one way to go on from a blank, and no more.
        is_offered = each.id not in each.rubric.unprinted or slot not in written.answered
        if each.substitute and is_offered:
            substitute = Way(each.substitute, Trace(substitutes=(each.id,)))
            if way != substitute:
                found.append(Supposition("substitute", each.id, {slot: substitute}))
    if blank:
        found += _routes(account, blank)
        found += [x for x in mistakes_in(account, blank) if x.name in account.charged]
    return found


def blank_behind(account: Account, question: Question) -> list[Question]:
    return [x for x in _behind(account, question) if x.slot not in account.written.answered]


def mistakes_in(account: Account, blank: Sequence[Question]) -> Iterator[Supposition]:
    """Each named mistake in all blank steps that are open to it, then in each of them alone."""
    by_name: dict[str, list[tuple[int, Way]]] = defaultdict(list)
    for each in blank:
        if each.slot not in account.working.ways:
            for name, formula in (*echoes(each), *each.mistakes):
                by_name[name].append((each.slot, Way(formula, Trace(mistakes=(name,)))))
    for name, ways in by_name.items():
        everywhere = dict(reversed(ways))
        if len(everywhere) > 1:
            yield Supposition("mistake", name, everywhere)
        yield from (Supposition("mistake", name, {slot: way}) for slot, way in ways)


def _routes(account: Account, blank: Sequence[Question]) -> Iterator[Supposition]:
    """Each route in one blank step, then in all that have it."""
    by_name: dict[str, dict[int, Way]] = defaultdict(dict)
    for each in blank:
        for name, formula in each.formulas[1:]:
            if (way := Way(formula)) != account.working.ways.get(each.slot):
                by_name[name].setdefault(each.slot, way)
                yield Supposition("route", name, {each.slot: way})
    yield from (Supposition("route", name, x) for name, x in by_name.items() if len(x) > 1)


def _behind(account: Account, question: Question) -> list[Question]:
    """The steps that go into a step: directly, or through blank and perhaps miscopied ones."""
    questions, answered = account.written.questions, account.written.answered
    found = question.inputs.copy()
    open_ = list(found)
    while open_:
        slot = open_.pop()
        if slot not in answered or account.may_be_miscopied(slot):
            more = [x for x in questions[slot].formula.inputs if x not in found]
            found.update(dict.fromkeys(more))
            open_ += more
    return [questions[slot] for slot in found if slot != question.slot]
