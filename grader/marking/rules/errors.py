"""Answers that are wrong: what the error seems to be, and how far later steps may follow it."""

from math import inf

from grader.calc.expression import Named
from grader.marking.account import Finding, leaving
from grader.marking.diagnosis.notation import notation
from grader.marking.diagnosis.search import Diagnosis, diagnose
from grader.marking.held import Held, Trace
from grader.marking.marks import ZERO
from grader.marking.question import Question
from grader.marking.rounding import as_typed
from grader.marking.rules.answer import Answer
from grader.marking.rules.suppositions import without_a_carried_error
from grader.marking.rules.unboxed import may_hold_an_unboxed_error

PLAUSIBLE_FACTOR = 20
"""An unexplained value further off than this carries only amid real work."""
FAR_FACTOR = 4
"""One further off than this carries, but not into 0, 1 or ∞, which take no work."""


def is_diagnosed(answer: Answer) -> Finding | None:
    """The answer is the step's formula with one slip in it. However far that takes the value, it
    is honest work, and carries."""
    question, own = answer.question, answer.own
    if answer.is_trivial or not own or not answer.may_follow(own) or _follows_regardless(answer):
        return None
    if not (found := diagnose(question, answer.number, answer.working, answer.valid[0][2])):
        return None
    if first := diagnosed_before(answer, found):
        return repeated(question, first, _held(answer, Trace()))
    held, share = _held(answer, Trace((question.id,))), found.share(question.rubric.shares)
    return Finding(leaving(share), share, found.rule, held, found.about, _doubt(answer))


def unexplained(answer: Answer) -> Finding:
    """No rule accounts for the answer. It earns nothing, and carries as far as it is plausible."""
    written, size = answer.account.written, abs(answer.number.value)
    # A 1 can still back a verdict, unless the sheet is full of them.
    is_guess = answer.is_trivial and (size in (0, inf) or written.is_guessed)
    factor = inf if is_guess else min(_least_factor(answer), _factor(answer, answer.reference))
    is_amid_work = (factor > FAR_FACTOR or answer.is_trivial) and written.shows_real_work
    is_honest = is_amid_work and not answer.is_trivial and answer.number.digits > 1
    plausible = is_honest or factor <= PLAUSIBLE_FACTOR
    far = (factor > FAR_FACTOR or answer.is_trivial) and not is_honest
    implausible = (answer.is_trivial or not plausible) and not is_amid_work
    held = _held(answer, Trace((answer.question.id,), far=far, implausible=implausible))
    if _follows_regardless(answer):
        # It may be the same error charged twice. A sheet of zeros or ones needs no one's time.
        rule, doubt = "implausible", "" if written.is_guessed else "implausible"
    else:
        rule, doubt = "wrong" if answer.valid else "impossible", _doubt(answer)
    return Finding("wrong", ZERO, rule, held, (), doubt, plausible=plausible)


def _held(answer: Answer, trace: Trace) -> Held:
    """A new error has those before it in it still, but is plausible or not by itself."""
    own = answer.own or answer.reference
    if own.trace:
        before = Trace(
            own.trace.origins, own.trace.substitutes, own.trace.mistakes, own.trace.chosen
        )
        trace = before.joined(trace)
    return as_typed(answer.question, answer.number, own.value, trace)


def _follows_regardless(answer: Answer) -> bool:
    """Whether the answer follows from a value that does not carry."""
    return bool(answer.fitting)


def repeated(question: Question, first: str, held: Held) -> Finding:
    """The finding for an error that has been paid for at the step `first`."""
    share = question.rubric.shares.follow_through
    return Finding("follow_through", share, "repeated", held.after(Trace((first,))), (first,))


def diagnosed_before(answer: Answer, found: Diagnosis | None = None) -> str | None:
    """The earlier step that has the same diagnosis, if that names a quantity: whoever takes one
    quantity for another, or leaves out a factor that the sheet gives, does so wherever it stands.
    """
    account, question = answer.account, answer.question
    for slot in account.errors:
        earlier = account.findings[slot]
        if earlier.rule == "put_in_for" or (
            earlier.rule == "factor_left_out" and _is_a_plain_given(question, earlier.about[0])
        ):
            if not found and answer.valid:
                found = diagnose(question, answer.number, answer.working, answer.valid[0][2])
            if found == (earlier.rule, earlier.about):
                return account.written.questions[slot].id
    return None


def _is_a_plain_given(question: Question, part: str) -> bool:
    named = (x for x in question.program.slots if isinstance(x, Named) and not x.dimension)
    return any(part == notation(x) for x in named if not x.needs)


def _doubt(answer: Answer) -> str:
    question, number = answer.question, answer.number
    if number.value == 0 and number.padded and question.decimals is not None:
        return "zero"
    if 1 < _least_factor(answer) <= 1 + 2 * question.tolerance:
        return "near_miss"
    if without_a_carried_error(answer):
        return "two_accounts"
    return "unboxed" if may_hold_an_unboxed_error(answer) else ""


def _least_factor(answer: Answer) -> float:
    """By what factor an answer misses the nearest plausible value that a valid formula gives."""
    least = inf
    for _, _, held in answer.valid:
        if not (held.trace and held.trace.implausible):
            least = min(least, _factor(answer, held))
    return least


def _factor(answer: Answer, held: Held) -> float:
    # Against 0 or ∞ there is no measure; any finite answer is then taken as honest work.
    size = abs(held.value)
    ratio = abs(answer.number.value) / size if 0 < size < inf else FAR_FACTOR
    return float(ratio if ratio >= 1 else 1 / ratio if ratio else inf)
