"""A number that is being marked, with what the rules ask of it again and again."""

from math import inf

from grader.calc.program import Formula
from grader.marking.account import Account
from grader.marking.held import Held, exactly
from grader.marking.question import Question
from grader.marking.rounding import Fit, fit, is_to_the_digit
from grader.marking.working import Working
from grader.units.readings import Number

REACH = 1.3
"""No rounding moves a value by more than this factor, unless it is a small difference."""
SHORT_REACH = 1.09
"""Nor by more than this in one step from written values: three factors with two digits each, or
the fifth power of a quotient."""
STRICT = 2
"""What is only supposed must fit within half the tolerance, or it would often fit by chance."""


class Answer:
    def __init__(self, question: Question, number: Number, account: Account) -> None:
        self.question, self.number, self.account = question, number, account
        self.working = working = account.working
        self.reference = exactly(account.written.values[question.slot])
        self.own = own = working.plainly(question.formula)
        """What the student's own values lead to."""
        self.is_trivial = account.written.is_trivial(question, number)
        self.as_reference = fit(question, number, self.reference)
        self.valid: list[tuple[str, Formula, Held]] = []
        """What the step's formula and each of its routes give on the student's values."""
        self.fitting: list[tuple[Fit, str, Formula, Held]] = []
        """Those of them that the answer agrees with."""
        for route, formula in question.formulas:
            if not (plain := working.plainly(formula) if route else own):
                continue
            if not self._is_in_reach(formula, plain, working, inf if plain is own else REACH):
                self.valid.append((route, formula, plain))
                continue
            for outcome in working.outcomes(formula, plain):
                self.valid.append((route, formula, outcome))
                if agrees := fit(question, number, outcome):
                    self.fitting.append((agrees, route, formula, outcome))

    def fit(self, held: Held, strictness: float = 1) -> Fit:
        return fit(self.question, self.number, held, strictness)

    def is_near(self, held: Held | None) -> bool:
        """Whether a value is of about the answer's size."""
        size = abs(self.number.value)
        return held is not None and size / REACH <= abs(held.value) <= size * REACH

    def by(self, formula: Formula, working: Working, strictness: float = 1) -> Held | None:
        """The outcome of a formula, if the answer is that and can be taken for work."""
        plain = working.plainly(formula)
        if plain and self._is_in_reach(formula, plain, working, REACH):
            for outcome in working.outcomes(formula, plain):
                if self.fit(outcome, strictness) and self.may_follow(outcome):
                    return outcome
        return None

    def _is_in_reach(self, formula: Formula, plain: Held, working: Working, reach: float) -> bool:
        """Whether rounding could take a value to the answer. If not, it need not be worked out."""
        if self.number.digits > 1 and working.written.answered.issuperset(formula.inputs):
            reach = SHORT_REACH if reach < inf or self.question.is_tame else reach
        size = abs(self.number.value)
        return reach == inf or size / reach <= abs(plain.value) <= size * reach

    def is_exactly(self, formula: Formula, working: Working, slack: float = 0) -> bool:
        """Whether the answer is a formula's value to three digits, which chance seldom is."""
        narrow = working.narrow_outcome(formula)
        return narrow is not None and is_to_the_digit(self.question, self.number, narrow, slack)

    def may_follow(self, held: Held) -> bool:
        """An implausible value carries into nothing, and a far one not into 0, 1 or ∞."""
        trace = held.trace
        return not trace or not (trace.implausible or (trace.far and self.is_trivial))

    def off(self, held: Held) -> float:
        """By what share the answer lies outside a value's range."""
        x = self.question.signed(self.number, held.value)
        if held.low <= x <= held.high:
            return 0
        nearest: float = held.low if x < held.low else held.high
        return abs(x / nearest - 1) if 0 < abs(nearest) < inf else inf
