"""The rules for a number, in their order. The first that applies decides."""

from collections.abc import Callable

from grader.marking.account import Account, Finding, leaving
from grader.marking.question import Question
from grader.marking.rules import detours, errors, following, mistakes, suppositions, unboxed
from grader.marking.rules.answer import Answer
from grader.marking.rules.miscopied import passes_a_miscopied_value_by
from grader.units.readings import Number

RULES: tuple[Callable[[Answer], Finding | None], ...] = (
    following.follows_from_own_values,
    following.is_the_reference,
    unboxed.follows_with_unboxed_errors,
    suppositions.follows_on_a_supposition,
    mistakes.is_a_named_mistake,
    mistakes.hides_a_named_mistake,
    following.meets_the_reference_anyway,
    suppositions.goes_round_a_wrong_value,
    detours.shares_an_earlier_error,
    errors.is_diagnosed,
)


def judge_number(question: Question, number: Number, account: Account) -> Finding:
    if finding := passes_a_miscopied_value_by(question, number, account):
        return finding
    answer = Answer(question, number, account)
    for rule in RULES:
        if finding := rule(answer):
            break
    else:
        finding = errors.unexplained(answer)
    if number.wrong_unit or (question.demand_unit and not number.unit):
        return _less_for_its_unit(question, number, finding)
    return finding


def _less_for_its_unit(question: Question, number: Number, finding: Finding) -> Finding:
    """A wrong unit, or none where the rubric demands one, leaves a share of the points."""
    if not finding.share:
        return finding
    share = finding.share * question.rubric.shares.unit
    if finding.status == "partial":
        return finding._replace(status=leaving(share), share=share)
    rule = "wrong_unit" if number.wrong_unit else "missing_unit"
    return finding._replace(status=leaving(share), share=share, rule=rule, about=())
