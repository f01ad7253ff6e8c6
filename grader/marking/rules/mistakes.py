"""The mistakes that the task's author has named. Each costs points where it first shows."""

from collections.abc import Sequence
from itertools import islice

from grader.calc.program import Formula
from grader.marking.account import Account, Finding, leaving
from grader.marking.held import Held, Trace
from grader.marking.marks import ZERO
from grader.marking.question import Question
from grader.marking.rounding import as_written
from grader.marking.rules import suppositions
from grader.marking.rules.answer import STRICT, Answer
from grader.marking.rules.errors import diagnosed_before, repeated
from grader.marking.rules.suppositions import MOST_TRIED, Case, Explanation, explanations
from grader.marking.twins import echoes

SLOPPY = 0.001
"""How far a student's side calculations may take them from the value of a mistake."""


def is_a_named_mistake(answer: Answer) -> Finding | None:
    """One of the step's own mistakes gives the answer from the student's values."""
    question, working = answer.question, answer.working
    if not question.mistakes or _follows_from_a_guess(answer):
        return None
    found = [
        Explanation((), name, formula, outcome, working)
        for name, formula in question.mistakes
        if (outcome := answer.by(formula, working))
        and _is_no_chance(answer, name, formula, outcome)
    ]
    if not found and (possible := suppositions.free(answer.account, question)):
        found = list(islice(explanations(answer, question.mistakes, zip(possible)), 1))
    if not found:
        return None
    finding = _the_likeliest(answer, found, [x.name for x in found])
    # It took the student back to the reference, if it was made at all.
    return finding._replace(doubt="elsewhere") if answer.as_reference else finding


def hides_a_named_mistake(answer: Answer) -> Finding | None:
    """A mistake in steps that were left blank gives the answer. It is then taken to have been
    made there, so that other answers behind those steps follow from it."""
    account, question = answer.account, answer.question
    if account.working.unwritten <= account.written.answered:
        return None
    blank = suppositions.blank_behind(account, question)
    if not blank or account.is_erratic or answer.as_reference or _follows_from_a_guess(answer):
        return None
    hidden = [x for x in suppositions.mistakes_in(account, blank) if x.name not in account.charged]
    alone: list[Case] = [(x,) for x in hidden]
    beside: list[Case] = [(x, y) for y in suppositions.free(account, question) for x in hidden]
    for cases in (alone, beside[: 2 * MOST_TRIED]):
        found = [x for case in cases for x in _with_a_hidden_mistake(answer, case)]
        if found:
            names = [x.supposed[0].name for x in found]
            finding = _the_likeliest(answer, found, names)
            shares = {question.rubric.mistakes[name].share for name in names}
            places = {min(x.supposed[0].ways) for x in found}
            is_open = len(set(names)) > 1 and max(len(shares), len(places)) > 1
            return finding._replace(doubt="two_mistakes") if is_open else finding
    return None


def _with_a_hidden_mistake(answer: Answer, case: Case) -> list[Explanation]:
    """The step may show the same mistake once more. Among so many suppositions one would often fit
    by chance, so only the likely rounding counts."""
    question, name = answer.question, case[0].name
    again = [x for x in (*echoes(question), *question.mistakes) if x[0] == name]
    return [
        each
        for each in explanations(answer, [question.formulas[0], *again], [case])
        if (narrow := each.working.narrow_outcome(each.formula)) and answer.fit(narrow, STRICT)
    ]


def _is_no_chance(answer: Answer, name: str, formula: Formula, outcome: Held) -> bool:
    """Most wrong numbers lie near the right one. A mistake that leads there too must fit closely,
    unless the student has made it before."""
    if name in answer.account.charged or not answer.is_near(answer.own):
        return True
    if answer.number.digits < 3 and not answer.number.padded:
        return bool(answer.fit(outcome, STRICT))
    return answer.is_exactly(formula, answer.working, SLOPPY)


def _follows_from_a_guess(answer: Answer) -> bool:
    """0, 1 and ∞ that follow from a value which does not carry are that, and no mistake."""
    return answer.is_trivial and bool(answer.fitting)


def _the_likeliest(answer: Answer, found: Sequence[Explanation], names: Sequence[str]) -> Finding:
    """One that the student has made before, or else the nearest."""

    def unlikeliness(each: tuple[str, Explanation]) -> tuple[bool, float]:
        value = each[1].outcome.value
        return each[0] not in answer.account.charged, answer.off(Held(value, value, value))

    name, best = min(zip(names, found, strict=True), key=unlikeliness)
    held = as_written(answer.question, answer.number, best.outcome)
    if name not in answer.account.charged and (first := diagnosed_before(answer)):
        finding = repeated(answer.question, first, held)
    else:
        finding = mistaken(answer.question, name, answer.account, held, guessable=answer.is_trivial)
    if not finding.is_error and not answer.is_exactly(best.formula, best.working):
        finding = finding._replace(doubt=finding.doubt or "shared")
    # Mistakes that give the same answer have all been paid for.
    shown = (name,) if best.supposed else tuple(dict.fromkeys([name, *names]))
    return finding._replace(formula=best.formula, supposed=best.supposed, mistakes=shown)


def mistaken(
    question: Question, name: str, account: Account, held: Held, *, guessable: bool
) -> Finding:
    """The finding for an answer that shows a named mistake. What can be guessed earns no share."""
    if first := account.charged.get(name):
        return repeated(question, first, held)._replace(mistakes=(name,))
    if first := _unrecognised(name, question.slot, account):
        return repeated(question, first, held)._replace(mistakes=(name,), doubt="made_before")
    held = held.after(Trace((question.id,)))
    share = ZERO if guessable else question.rubric.mistakes[name].share
    return Finding(leaving(share), share, "mistake", held, (name,), mistakes=(name,))


def _unrecognised(name: str, before: int, account: Account) -> str | None:
    """An earlier step that is open to the mistake, and has lost its points for no known reason. It
    may hold the mistake beside another error, unless the student has since avoided the mistake."""
    working, suspect = account.working, None
    for slot, earlier in account.written.questions.items():
        forms = [x for other, x in earlier.mistakes if other == name]
        if not forms or slot not in account.written.answered or slot >= before:
            continue
        own, finding = working.plainly(earlier.formula), account.findings.get(slot)
        if any(working.plainly(x) != own for x in forms):
            if account.is_sound(slot):
                suspect = None
            elif finding and finding.rule == "wrong":
                suspect = suspect or earlier.id
    return suspect
