"""One number with its unit: separators, powers of ten, fractions and infinity."""

import math
import re

from grader.units.readings import Number
from grader.units.registry import Unit
from grader.units.symbols import Scale, read_unit
from grader.units.typography import LOWERED, SUPERSCRIPTS

NUMERAL = r"(?:[0-9]{1,3}(?:[ '][0-9]{3}(?![0-9]))++|[0-9]++|(?=[.,][0-9]))(?:[.,][0-9]++)*+"
"""Digits and separators that belong together, whether or not they make a number."""

_OPPOSITE = {",": ".", ".": ","}
_UNGROUPED = re.compile(r"([0-9]*)(?:([.,])([0-9]+))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., '])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?")
_MULTIPLES = {
    3: "tsd tausend thousand",
    6: "mio mill million millionen millions",
    9: "mrd milliarde milliarden bn",
}
_EXPONENT_OF = {word: power for power, words in _MULTIPLES.items() for word in words.split()}
_EXPONENT = r"[-+]?[0-9]{1,3}(?![0-9])"
_POWER_OF_TEN = (
    rf"10 ?(?:(?:\^|hoch) ?(?:{_EXPONENT}|\({_EXPONENT}\)|\{{{_EXPONENT}\}})"
    rf"|\^?[-⁻⁺]?[{SUPERSCRIPTS}]{{1,3}}(?![{SUPERSCRIPTS}]))"
)
MAGNITUDE = (
    rf"(?-x:∞|(?:inf(?:inity|inite)?|unendlich)\b|{_POWER_OF_TEN}|{NUMERAL}"
    rf"(?:e{_EXPONENT}| ?[*·x] ?{_POWER_OF_TEN}| ?(?:{'|'.join(_EXPONENT_OF)})\b\.?)?)"
)
"""A number with its power of ten, for finding one amid other text."""
_QUANTITY = re.compile(
    rf"""(?P<sign>[-+]?)[ ]*(?:
        (?P<infinite>∞|(?:inf(?:inity|inite)?|unendlich|oo)\b)
      | (?P<bare_power>(?-x:{_POWER_OF_TEN}))
      | (?P<above>[1-9][0-9]*+(?=[ ]?/)|1(?=[ ]?:))[ ]?[/:][ ]?(?P<below>{NUMERAL})
      | (?P<numeral>{NUMERAL})(?:
            [ ]?e(?P<e>[ ]?{_EXPONENT})
          | [ ]*[*·x][ ]*(?P<power>(?-x:{_POWER_OF_TEN}))
          | [ ]*(?P<multiple>(?a:{"|".join(_EXPONENT_OF)}))\b\.?
        )?
    )[ ]*(?P<unit>.*)""",
    re.VERBOSE | re.IGNORECASE,
)


def read_quantity(text: str, field: Unit) -> Number | None:
    """The number that a tidied text is from its first sign to its last."""
    found = _QUANTITY.fullmatch(text)
    if not found:
        return None
    unit = found["unit"]
    scale = read_unit(unit, field)
    if scale is None:
        return None
    negative = found["sign"] == "-"
    if found["infinite"]:
        return Number(-math.inf if negative else math.inf, 0.0, 0, False, unit, scale.wrong_unit)
    if found["below"]:
        # `12/14 kN` is more likely two answers than six sevenths of a kilonewton.
        if field.dimension and found["above"] != "1":
            return None
        below = read_numeral(found["below"], negative, 0, unit, Scale(1.0, scale.wrong_unit))
        number = _fraction(float(found["above"]) * scale.factor, below)
    else:
        number = read_numeral(found["numeral"] or "1", negative, _exponent(found), unit, scale)
        if number and found["e"]:  # a calculator's mantissa has no thousands
            number = number._replace(other=None)
    return number if number and _in_range(number) else None


def read_numeral(
    numeral: str, negative: bool, exponent: int, unit: str, scale: Scale
) -> Number | None:
    """Digits with their separators, times a power of ten. None if the separators make no sense."""
    other = None
    if grouped := _GROUPED.fullmatch(numeral):
        whole, separator, mark, decimals = grouped.groups("")
        mark = mark or _OPPOSITE.get(separator, "")
        other = _number(
            whole.replace(separator, ""), decimals, mark, negative, exponent, unit, scale
        )
    if ungrouped := _UNGROUPED.fullmatch(numeral):
        whole, mark, decimals = ungrouped.groups("")
        return _number(whole, decimals, mark, negative, exponent, unit, scale, other)
    return other


def _number(
    whole: str,
    decimals: str,
    mark: str,
    negative: bool,
    exponent: int,
    unit: str,
    scale: Scale,
    other: Number | None = None,
) -> Number:
    figures = (whole + decimals).rstrip("0")
    digits = len(figures.lstrip("0"))
    value = resolution = 0.0
    if digits:
        place = exponent + len(whole) - len(figures)
        value = float(f"{figures}e{place}") * (-scale.factor if negative else scale.factor)
        resolution = float(f"1e{place}") * scale.factor
    padded = decimals.endswith("0")
    return Number(value, resolution, digits, padded, unit, scale.wrong_unit, mark, other)


def _exponent(found: re.Match[str]) -> int:
    if power := found["bare_power"] or found["power"]:
        return int(re.sub(r"[^-0-9]", "", power[2:].translate(LOWERED)))
    if multiple := found["multiple"]:
        return _EXPONENT_OF[multiple.lower()]
    return int(found["e"] or 0)


def _fraction(above: float, below: Number | None) -> Number | None:
    if not below or not below.value:
        return None
    value = above / below.value
    resolution = abs(value) * below.resolution / (abs(below.value) + below.resolution)
    return below._replace(value=value, resolution=resolution, other=_fraction(above, below.other))


def _in_range(number: Number) -> bool:
    """`1e999` is not infinity, and `1e-999` is not zero."""
    fits = not number.digits or (number.resolution > 0 and 0 < abs(number.value) < math.inf)
    return fits and (number.other is None or _in_range(number.other))
