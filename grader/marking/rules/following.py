"""Answers that are right: by the reference, or by the student's own earlier values."""

from contextlib import suppress

from grader.calc.operators import BROKEN
from grader.calc.program import Formula
from grader.marking.account import FULL, Finding
from grader.marking.held import Held
from grader.marking.marks import ZERO
from grader.marking.rounding import Fit, as_written
from grader.marking.rules.answer import Answer
from grader.marking.working import Working

ELSEWHERE = 0.025
"""Own values that lead no further than this from the reference hide no error worth a look."""
LOOSE = 0.025
"""An answer that needs more than this from unlikely rounding may well be an error."""


def follows_from_own_values(answer: Answer) -> Finding | None:
    """The step's formula, or a valid route, gives the answer from the student's own values."""
    if not (fitting := answer.fitting and [x for x in answer.fitting if answer.may_follow(x[3])]):
        return None
    fit, route, formula, outcome = max(fitting, key=lambda x: (x[3].is_sound, x[0]))
    finding = right(answer, route, formula, _blaming_what_governs(answer, formula, outcome))
    if fit == Fit.ROUNDED and _is_padded(answer):
        return finding._replace(doubt="padded")
    return (
        finding._replace(doubt="loose") if _is_loose(answer, formula, answer.working) else finding
    )


def is_the_reference(answer: Answer) -> Finding | None:
    """The answer is the reference, and the student's own values lead nowhere much else."""
    own = answer.own
    if not answer.as_reference or not own:
        return None
    if own.trace and not any(answer.off(x) <= ELSEWHERE for _, _, x in answer.valid):
        return None
    return _as_reference(answer)


def meets_the_reference_anyway(answer: Answer) -> Finding | None:
    """The answer is the reference although the student's own values lead elsewhere. Either they
    mended the error, or a second one undid it: only a person can tell. An option that they chose
    binds, though, so the reference's option earns nothing."""
    if not answer.as_reference:
        return None
    finding, trace = _as_reference(answer), answer.own and answer.own.trace
    if answer.account.written.is_guessed:
        return finding
    if trace and trace.chosen:
        return Finding("wrong", ZERO, "other_option", finding.held, doubt="other_option")
    return finding._replace(doubt="elsewhere")


def right(answer: Answer, route: str, formula: Formula, outcome: Held) -> Finding:
    """The finding for an answer that a valid formula gives."""
    question = answer.question
    held = as_written(question, answer.number, outcome)
    if answer.as_reference and not (route and answer.as_reference < answer.fit(outcome)):
        reference = answer.reference.value
        leaves_no_trace = outcome.value == reference or (
            abs(outcome.value - reference) <= question.tolerance * abs(reference) / 2
        )
        held = held._replace(trace=None) if leaves_no_trace else held
        return Finding("correct", FULL, _right_by(answer), held, formula=formula)
    if not outcome.is_sound:
        return answer.account.followed(question, held)._replace(formula=formula)
    rule, about = ("route", (route,)) if route else ("own_rounding", ())
    return Finding("correct", FULL, rule, held, about, formula=formula)


def _blaming_what_governs(answer: Answer, formula: Formula, outcome: Held) -> Held:
    """An error that leaves the result as it is, as in a `min` that another value governs, is not
    what the answer follows from."""
    if not (trace := outcome.trace) or len(trace.origins) < 2:
        return outcome
    figures, traces = answer.working.figures, answer.working.traces
    values, idle, felt = answer.account.written.values, set[str](), set[str]()
    with suppress(*BROKEN):
        own = formula.on(figures)
        for slot in traces.keys() & formula.inputs:
            mended = (values[x] if x == slot else figures[x] for x in formula.inputs)
            (idle if formula.run(figures, *mended) == own else felt).update(traces[slot].origins)
        if origins := tuple(x for x in trace.origins if x in felt or x not in idle):
            return outcome._replace(trace=trace._replace(origins=origins))
    return outcome


def _as_reference(answer: Answer) -> Finding:
    held = as_written(answer.question, answer.number, answer.reference)
    doubt = "padded" if _is_padded(answer) else ""
    return Finding("correct", FULL, _right_by(answer), held, doubt=doubt)


def _right_by(answer: Answer) -> str:
    return "tolerance" if answer.as_reference == Fit.CLOSE else "rounded"


def _is_padded(answer: Answer) -> bool:
    """180,0 for 183.3 claims more digits than it has."""
    return answer.number.padded and answer.as_reference == Fit.ROUNDED


def _is_loose(answer: Answer, formula: Formula, working: Working) -> bool:
    """A fifth power, or a long run of blank steps, leaves room for errors too. An answer is in
    doubt if it fits only when every value before it was rounded the same unlikely way."""
    if answer.as_reference or answer.off(working.plainly(formula) or answer.reference) <= LOOSE:
        return False
    narrow = working.narrow_outcome(formula)
    if not narrow or answer.fit(narrow) or not answer.is_near(narrow):
        return False
    return answer.off(narrow) > LOOSE * 0.6
