"""What honest rounding can do to a value, and whether an answer lies within that."""

from collections.abc import Callable, Sequence
from enum import IntEnum
from math import floor, inf, log10
from typing import Any

from grader.calc.operators import BROKEN
from grader.marking.held import Held, Trace, exactly
from grader.marking.question import Question
from grader.units.printing import significant
from grader.units.readings import Number

FEW_DIGITS = 0.025
"""Fewer digits than the rubric asks for still do if they are this close: 0.004 for 0.00408."""
UNSEEN_ROUNDING = 0.0003
"""For side calculations, which have no box."""


class Fit(IntEnum):
    NONE = 0
    ROUNDED = 1
    """The answer is the value, properly rounded to fewer digits."""
    CLOSE = 2
    """The answer is within the tolerance."""


def fit(question: Question, number: Number, held: Held, strictness: float = 1) -> Fit:
    """How well an answer agrees with a value. `strictness` divides the tolerance."""
    value, low, high, trace = held
    x = question.signed(number, value)
    if x == value:
        return Fit.CLOSE
    size, miss = abs(value), low - x if x < low else x - high if x > high else 0.0
    if not x or not miss < inf:
        return Fit.NONE
    tolerance = question.tolerance * size / strictness
    # Around a right value, tolerance and rounding overlap, lest the two add up to a wide margin.
    if miss <= (tolerance if trace else tolerance / 2) or abs(x - value) <= tolerance:
        return Fit.CLOSE
    is_rounded = miss <= number.resolution * 0.500001 and miss <= _coarsest(question, size)
    return Fit.ROUNDED if is_rounded else Fit.NONE


def is_to_the_digit(question: Question, number: Number, held: Held, slack: float = 0) -> bool:
    """Whether an answer is a value to three digits, with no tolerance but for a `slack`."""
    x = question.signed(number, held.value)
    margin = half_digit(x, question.unit.factor, 3) + (UNSEEN_ROUNDING + slack) * abs(x)
    return bool(x == held.value or held.low - margin <= x <= held.high + margin)


def _coarsest(question: Question, size: float) -> float:
    """The most that an answer may be off by having been cut to enough digits."""
    allowed = max(half_digit(size, question.unit.factor, question.digits), FEW_DIGITS * size)
    if question.decimals is not None:
        allowed = max(allowed, question.unit.factor / 2 / pow(10.0, question.decimals))
    return allowed * 1.000001


def as_written(question: Question, number: Number, source: Held) -> Held:
    """An answer that `source` explains. The student went on with it, with three digits of it, or
    with what their calculator held."""
    value, low, high, trace = source
    if not 0 < abs(value) < inf:
        return exactly(value, trace)
    x, half = question.signed(number, value), number.resolution / 2
    low, high = min(max(x - half, low), high), max(min(x + half, high), low)
    half = half_digit(x, question.unit.factor, 3)
    return Held(x, min(low, x - half), max(high, x + half), trace)


def as_typed(question: Question, number: Number, sign: float, trace: Trace) -> Held:
    """An answer that nothing explains, with room for the digits that it leaves off."""
    x = question.signed(number, sign)
    if not 0 < abs(x) < inf:
        return exactly(x, trace)
    room = half_digit(x, question.unit.factor, 3 if number.digits > 2 else 2)
    room = min(room, FEW_DIGITS * abs(x))
    return Held(x, x - room, x + room, trace)


def as_jotted(question: Question, worked_out: Held) -> Held:
    """A blank step's value, which the student may have rounded to three digits on paper."""
    value, low, high, trace = worked_out
    if question.kind != "number" or not 0 < abs(value) < inf:
        return worked_out
    return Held(value, min(low, cut(question, low)), max(high, cut(question, high)), trace)


def cut(question: Question, value: float) -> float:
    """A step's value to three digits."""
    return significant(value / question.unit.factor, 3) * question.unit.factor


def half_digit(value: float, factor: float, place: int) -> float:
    """Half a unit in a significant place of a value, as it is written in a unit of this factor."""
    size = abs(value) / factor
    if not 0 < size < inf:
        return 0.0
    half: float = 0.5 * 10.0 ** (floor(log10(size) + 1e-9) + 1 - place)
    return half * factor


def pushed_through(
    run: Callable[..., Any], inputs: Sequence[Held], result: Held, *, stepwise: bool = False
) -> list[Held]:
    """A formula's result with the range that its inputs' rounding gives it, then the results of
    any other branch that rounding leads into. A `stepwise` formula has nothing but branches."""
    value, low, high, trace = result
    args, beside = [x.value for x in inputs], []
    for i, (x, x_low, x_high, _) in enumerate(inputs):
        down = up = 0.0
        for end in (x_low, x_high) if x_low != x_high else ():
            args[i] = end
            try:
                if (moved := run(*args)) == value:
                    continue
                by = inf if stepwise else moved - value
                if not abs(by) < inf or (abs(by) > abs(value) / 2 and _jumps(run, args, i, x)):
                    beside.append(exactly(moved, trace))
                    continue
            except BROKEN:
                continue
            down, up = by if by < down else down, by if by > up else up
        args[i] = x
        if down or up:
            low, high = low + down, high + up
    return [Held(value, low, high, trace), *beside]


def _jumps(run: Callable[..., Any], args: list[Any], i: int, x: float) -> bool:
    """Whether a formula jumps between x and its i-th argument. A difference that nearly vanishes
    moves as far, but evenly."""
    start, middle, end = (
        run(*args[:i], each, *args[i + 1 :]) for each in (x, (x + args[i]) / 2, args[i])
    )
    return bool(abs(middle - (start + end) / 2) > abs(end - start) / 10)
