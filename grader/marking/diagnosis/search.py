"""Tries the errors that a step is open to, and names one only if it is unlikely to be chance."""

from __future__ import annotations

from contextlib import suppress
from decimal import Decimal
from math import inf, log, sqrt
from typing import Any, NamedTuple

from grader.calc.operators import BROKEN
from grader.marking.diagnosis import slips
from grader.marking.diagnosis.dissection import dissect
from grader.marking.diagnosis.mutations import Mutation, mutations
from grader.marking.held import Held
from grader.marking.question import Question
from grader.marking.rounding import UNSEEN_ROUNDING, half_digit
from grader.marking.rubric import Shares
from grader.marking.working import Working
from grader.units.readings import Number

ODDS = 2.0
"""How much likelier than chance a cause must be. It is set so that random numbers get a diagnosis
in under 3 % of cases."""
SWAPPED_DIGITS = 0.03
"""How often two digits are swapped, on the scale of `mutations.KINDS`."""
_NEAR = 0.04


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
    swap = _swapped_digits(question, number, working, chance)
    found = _mutation(question, number, working, chance, SWAPPED_DIGITS if swap else 0)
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
    question: Question, number: Number, working: Working, chance: _Chance
) -> Diagnosis | None:
    own = working.plainly(question.formula)
    assert own is not None
    if question.signed(number, own.value) * own.value <= 0:
        return None
    for swapped in slips.with_digits_swapped(number):
        if abs(swapped / abs(own.value) - 1) < _NEAR:
            narrow = working.narrow_outcome(question.formula) or own
            if chance.beaten(SWAPPED_DIGITS, swapped, *sorted(map(abs, narrow[1:3]))):
                return Diagnosis("swapped_digits")
    return None


def _mutation(
    question: Question, number: Number, working: Working, chance: _Chance, rival: float
) -> Mutation | None:
    """The likeliest error that gives the answer, if it is likelier than the `rival`."""
    dissection, leaves = dissect(question).on(working)
    run, least, values = dissection.run, max(chance.least, rival), working.written.values
    steps, x, is_signed = working.written.questions, number.value, not question.by_magnitude
    low, high = chance.size * (1 - _NEAR), chance.size * (1 + _NEAR)
    like: Any = 0.0

    def put_in(_: float) -> Any:
        return like

    for mutation in mutations(question):
        weight, at, change, _, _, slot = mutation
        if weight < least:
            break
        if change is None:
            like = values[slot] if slot not in steps else (held := working[slot]) and held[0]
            if type(like) is not float:
                continue
        try:
            value = run(at, change or put_in, *leaves)
        except BROKEN:
            continue
        if low < abs(value) < high and not (is_signed and (value < 0) != (x < 0)):
            ends = _with_rounding(question, mutation, working, abs(value))
            if chance.beaten(weight, chance.size, *ends):
                return mutation
    return None


def _with_rounding(
    question: Question, mutation: Mutation, working: Working, size: float
) -> tuple[float, float]:
    """The range that the likely rounding of the student's values gives a mutation's size."""
    dissection, low, high = dissect(question), size, size
    values, steps, like = working.written.values, working.written.questions, mutation.like

    def at(moved: int, value: float) -> float:
        def held(slot: int) -> Any:
            return Held(value, value, value) if slot == moved else working[slot]

        change = mutation.change or (lambda _: held(like).value if like in steps else values[like])
        return abs(
            float(dissection.run(mutation.at, change, *dissection.leaf_values(working, held)))
        )

    for slot in {*question.formula.inputs, like}.intersection(steps):
        if (narrow := working.narrowly(slot)) and narrow.low != narrow.high:
            with suppress(*BROKEN):
                moves = [at(slot, end) - size for end in narrow[1:3]]
                low, high = low + min(0, *moves), high + max(0, *moves)
    return low, high
