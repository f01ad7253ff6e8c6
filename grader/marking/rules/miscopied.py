"""The commonest supposition of all needs no search."""

from grader.marking.account import FULL, Account, Finding, Supposition
from grader.marking.held import exactly
from grader.marking.question import Question
from grader.marking.rounding import as_written, is_to_the_digit
from grader.marking.working import Way
from grader.units.readings import Number

CLEARLY = 0.05
"""Own values that lead this far from the reference were not rounded to it."""


def passes_a_miscopied_value_by(
    question: Question, number: Number, account: Account
) -> Finding | None:
    """The answer is the reference, and all that speaks against it is wrong values which nothing
    shows the student to have used. So they went on with the right ones."""
    written, working = account.written, account.working
    if question.slot not in written.met or account.carried or account.is_erratic:
        return None
    wrong, open_ = {}, list(question.formula.inputs)
    while open_:
        if (slot := open_.pop()) in working.traces or slot not in written.answered:
            if slot in working.ways or not account.may_be_miscopied(slot):
                return None
            wrong[slot] = each = written.questions[slot]
            open_ += each.formula.inputs
    own, reference = working.plainly(question.formula), exactly(written.values[question.slot])
    if (
        not wrong
        or not own
        or not abs(own.value - reference.value) > CLEARLY * abs(reference.value)
    ):
        return None
    return Finding(
        "correct",
        FULL,
        "tolerance",
        as_written(question, number, reference),
        formula=question.formula,
        supposed=tuple(map(miscopied, wrong.values())),
        is_exact=is_to_the_digit(question, number, reference),
    )


def miscopied(question: Question) -> Supposition:
    return Supposition("miscopied", question.id, {question.slot: Way(question.formula)})
