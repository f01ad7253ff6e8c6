"""Tries the errors that a step is open to, and names one only if it is unlikely to be chance."""

from __future__ import annotations

from contextlib import suppress
from decimal import Decimal
from math import inf, log, sqrt
from operator import attrgetter
from typing import NamedTuple

from grader.calc.operators import BROKEN
from grader.marking.diagnosis import slips
from grader.marking.diagnosis.dissection import dissect
from grader.marking.diagnosis.mutations import Mutation
from grader.marking.diagnosis.shortlist import shortlist
from grader.marking.held import Held
from grader.marking.question import Question
from grader.marking.rounding import UNSEEN_ROUNDING, half_digit
from grader.marking.rubric import Shares
from grader.marking.working import Working
from grader.units.readings import Number

ODDS = 1.8
"""How much likelier than chance a cause must be. It is set so that random numbers get a diagnosis
in under 3 % of cases."""
SWAPPED_DIGITS = 0.03
"""How often two digits are swapped, on the scale of `mutations.KINDS`."""
NEAR = 0.03
"""How near an error must come to the answer, for its rounding to be worked out."""


class Diagnosis(NamedTuple):
    rule: str
    about: tuple[str, ...] = ()

    def share(self, shares: Shares) -> Decimal:
        """What the rubric leaves of the step's points."""
        name = "unit" if self.rule == "power_of_ten" else self.rule
        share: Decimal = getattr(shares, name, shares.diagnosed)
        return share


def diagnose(question: Question, number: Number, working: Working, own: Held) -> Diagnosis | None:
    """`own` is what the student's values lead to."""
    if slip := slips.of_scale(question, number, own):
        return Diagnosis(slip)
    chance = _Chance(question, number, own)
    swap = _swapped_digits(question, number, working, own, chance)
    found = _mutation(question, number, working, own, chance, SWAPPED_DIGITS if swap else 0)
    return Diagnosis(found.rule, found.about) if found else swap


class _Chance:
    """How easily a wrong number hits a value: the more, the wider its rounding, and the nearer it
    is to the right one, as that is where most errors land."""

    def __init__(self, question: Question, number: Number, own: Held) -> None:
        self.size = size = abs(number.value)
        distance = abs(log(size) - log(abs(own.value))) if 0 < abs(own.value) < inf else 1
        self._density = ODDS / (distance + 0.1) ** 2 / size
        # 160 may have three digits or two, and 14.72 may come from values that had three.
        places = sorted({min(max(number.digits, 2), 4), 3}, reverse=True)
        self._halves = [half_digit(size, question.unit.factor, x) for x in places]
        self.least = (self._density * 2 * (self._halves[0] + UNSEEN_ROUNDING * size)) ** 2
        """No cause that is less likely than this can be told from chance."""

    def beaten(self, weight: float, size: float, low: float, high: float) -> bool:
        """Whether a size is the rounding of a value in a range, for a cause that is this likely."""
        for half, times in zip(self._halves, (1, 2), strict=False):
            margin = half + UNSEEN_ROUNDING * size
            if low - margin <= size <= high + margin:
                # The root, as the weights are only estimates.
                return sqrt(weight) >= times * self._density * (high - low + 2 * margin)
        return False


def _swapped_digits(
    question: Question, number: Number, working: Working, own: Held, chance: _Chance
) -> Diagnosis | None:
    if question.signed(number, own.value) * own.value <= 0:
        return None
    for swapped in slips.with_digits_swapped(number):
        if abs(swapped - abs(own.value)) < NEAR * swapped:
            narrow = working.narrow_outcome(question.formula) or own
            if chance.beaten(SWAPPED_DIGITS, swapped, *sorted(map(abs, narrow[1:3]))):
                return Diagnosis("swapped_digits")
    return None


def _mutation(
    question: Question, number: Number, working: Working, own: Held, chance: _Chance, rival: float
) -> Mutation | None:
    """The likeliest error that gives the answer, if it is likelier than the `rival`."""
    least, x = max(chance.least, rival), question.signed(number, own.value)
    specimen, figures = dissect(question).on(working.figures), working.figures
    is_precise = question.is_tame and working.written.answered.issuperset(question.formula.inputs)
    near = NEAR / 3 if is_precise and number.digits > 2 else NEAR
    for mutation in sorted(
        shortlist(question, specimen, figures, own.value, x, near),
        key=attrgetter("weight"),
        reverse=True,
    ):
        if mutation.weight < least:
            break
        with suppress(*BROKEN):
            value = mutation.on(specimen, figures)
            if question.by_magnitude or (value < 0) == (x < 0):
                ends = _with_rounding(question, mutation, working, abs(value))
                if chance.beaten(mutation.weight, chance.size, *ends):
                    return mutation
    return None


def _with_rounding(
    question: Question, mutation: Mutation, working: Working, size: float
) -> tuple[float, float]:
    """The range that the likely rounding of the student's values gives a mutation's size."""
    low = high = size
    for slot in working.written.questions.keys() & {*question.formula.inputs, mutation.like}:
        if (narrow := working.narrowly(slot)) and narrow.low != narrow.high:
            figures, moves = working.figures.copy(), [0.0]
            for end in narrow[1:3]:
                figures[slot] = end
                moves.append(abs(mutation.on(dissect(question).on(figures), figures)) - size)
            low, high = low + min(moves), high + max(moves)
    return low, high
