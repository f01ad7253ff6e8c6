"""The slips that any number is open to, whatever its formula."""

from itertools import pairwise
from math import inf, log10

from grader.marking.held import Held
from grader.marking.question import Question
from grader.units.readings import Number

MAX_POWER = 12
"""cm⁶ taken for m⁶."""


def of_scale(question: Question, number: Number, expected: Held) -> str | None:
    """Either the power of ten or the sign is off. No other error lands there by chance."""
    x, size = abs(number.value), abs(expected.value)
    if not 0 < size < inf:
        return None
    same_sign = question.by_magnitude or (number.value < 0) == (expected.value < 0)
    power = round(log10(x) - log10(size))
    if bool(power) != same_sign or abs(power) > MAX_POWER:
        return None
    scale, rounding = 10.0**power, number.resolution / 2 if number.digits > 1 else 0
    room = (expected.high - expected.low) / 2 + max(question.tolerance * size, rounding / scale)
    return ("power_of_ten" if power else "sign") if abs(x / scale - size) <= room else None


def with_digits_swapped(number: Number) -> list[float]:
    """The size of an answer with two neighbouring digits exchanged. The last two of three are
    left alone: that moves a value by a few per cent, as every other formula or table does."""
    if not 1 < number.digits <= 15 or not number.resolution:
        return []
    count, x = max(number.digits, 3), abs(number.value)
    last_place = number.resolution / 10 ** (count - number.digits)
    digits, weight = b"%d" % round(x / last_place), 9 * last_place * 10 ** (count - 2)
    swaps = []
    for first, second in pairwise(digits[: min(count - 1, 4)]):
        if first != second:
            swaps.append(x + (second - first) * weight)
        weight /= 10
    return swaps
