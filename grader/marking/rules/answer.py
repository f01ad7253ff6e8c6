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
STRICT = 2
"""What is only supposed must fit within half the tolerance, or it would often fit by chance."""


class Answer:
    def __init__(self, question: Question, number: Number, account: Account) -> None:
        self.question, self.number, self.account = question, number, account
        self.working = account.working
        self.reference = exactly(account.written.values[question.slot])
        self.own = self.working.plainly(question.formula)
        """What the student's own values lead to."""
        self.is_trivial = account.written.is_trivial(question, number)
        self.as_reference = fit(question, number, self.reference)
        self._valid: list[tuple[str, Formula, Held]] | None = None

    @property
    def valid(self) -> list[tuple[str, Formula, Held]]:
        """What the step's formula and each of its routes give on the student's values."""
        if self._valid is None:
            self._valid = [
                (route, formula, outcome)
                for route, formula in self.question.formulas
                for outcome in self.working.outcomes(formula, None if route else self.own)
            ]
        return self._valid

    def fit(self, held: Held, strictness: float = 1) -> Fit:
        return fit(self.question, self.number, held, strictness)

    def is_near(self, held: Held | None) -> bool:
        """A cheap test that spares working out the rounding of most values."""
        size = abs(self.number.value)
        return held is not None and size / REACH <= abs(held.value) <= size * REACH

    def by(self, formula: Formula, working: Working, strictness: float = 1) -> Held | None:
        """The outcome of a formula, if the answer is that and can be taken for work."""
        if self.is_near(plain := working.plainly(formula)):
            for outcome in working.outcomes(formula, plain):
                if self.fit(outcome, strictness) and self.may_follow(outcome):
                    return outcome
        return None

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
