"""Reads all answers of a sheet, letting the plain ones settle what `3.231` means."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from math import inf, log

from grader.calc.program import Values
from grader.marking.marks import Reading
from grader.marking.question import Question
from grader.marking.rules.ticks import read_ticks
from grader.units.printing import LANGUAGES
from grader.units.reading import is_blank, read_number
from grader.units.readings import MAX_LENGTH, Number, Unreadable
from grader.units.registry import Unit
from grader.units.words import read_choice, read_verdict

SMALL_ANGLE = 0.1
_RADIAN = Unit("radian", 1.0, ())
_STAR = re.compile(r"(?<=\d) ?\^?\(?[*∗⋆⁎＊]\)?(?! ?\d)")


def read_answer(question: Question, text: str, values: Values) -> Reading:
    """One answer, or None if it is blank."""
    if question.kind != "choice" and len(text) <= MAX_LENGTH:
        reading = _read_alone(question, text)
        is_plain = type(reading) is Number and not reading.wrong_unit
        return reading if is_plain else _as_angle(question, text, values) or reading
    if is_blank(text):
        return None
    if question.kind != "choice":
        return Unreadable("too_long")
    if question.step.statements:
        return read_ticks(question, text)
    return _read_option(question, text, question.options(values))


@lru_cache(maxsize=20_000)
def _read_alone(question: Question, text: str) -> Reading:
    """Remembered, as a student who checks again and again changes few answers in between."""
    reading = read_number(text, question.unit) if question.kind == "number" else read_verdict(text)
    return None if type(reading) is Unreadable and is_blank(text) else reading


def _as_angle(question: Question, text: str, values: Values) -> Number | None:
    """A small plain number, such as a sway, may be an angle, and then be given in degrees."""
    if question.kind != "number" or question.unit.dimension or question.unit.factor != 1:
        return None
    expected, angle = values[question.slot], read_number(text, _RADIAN)
    if not 0 < abs(expected) < SMALL_ANGLE or type(angle) is not Number or angle.wrong_unit:
        return None
    plain = read_number(text, question.unit)
    is_stray_sign = type(plain) is Number and _distance(plain, expected) < _distance(
        angle, expected
    )
    return None if is_stray_sign else angle


def _read_option(question: Question, text: str, options: tuple[str | float, ...]) -> Reading:
    if isinstance(options[0], str):
        names = _spellings(question, options)
        name = read_choice(text, tuple(names)[: len(options)])
        if isinstance(name, Unreadable):  # a bare `240` must first be sought among those offered
            name = read_choice(text, tuple(names))
        return name if isinstance(name, Unreadable) else names[name]
    text = _STAR.sub("", text)  # EN 1993-1-9 prints some categories with one
    number = read_number(text, question.unit)
    if isinstance(number, Unreadable):  # such as `Kerbfall 80`
        label = read_choice(text, tuple(f"{float(x) / question.unit.factor:g}" for x in options))
        return label if isinstance(label, Unreadable) else read_number(label, question.unit)
    return number


@lru_cache(maxsize=1024)
def _spellings(question: Question, options: tuple[str, ...]) -> dict[str, str]:
    names = {name: name for name in (*options, *question.step.also)}
    return names | {question.rubric.word(x, language): x for x in options for language in LANGUAGES}


def convention(readings: Iterable[Reading]) -> str:
    """The decimal mark on which all plain answers agree, if they do."""
    marks = {x.decimal_mark for x in readings if type(x) is Number and x.other is None} - {""}
    return marks.pop() if len(marks) == 1 else ""


def settled(
    readings: Mapping[int, Reading], habit: str, values: Values
) -> tuple[Mapping[int, Reading], dict[int, Number | None]]:
    """The readings to mark, and the ambiguous ones among them: each with its other reading if the
    student's decimal mark ruled that out, or with None if nothing did."""
    twofold = [(slot, x, x.other) for slot, x in readings.items() if type(x) is Number and x.other]
    if not twofold:
        return readings, {}
    decimal_mark, readings = convention(readings.values()) or habit, dict(readings)
    ambiguous: dict[int, Number | None] = {}
    for slot, one, other in twofold:
        if decimal_mark:
            in_order = one.decimal_mark == decimal_mark
        else:
            in_order = _distance(one, values[slot]) <= _distance(other, values[slot])
        readings[slot], other = (one, other) if in_order else (other, one)
        ambiguous[slot] = other if decimal_mark else None
    return readings, ambiguous


def _distance(number: Number, expected: float) -> float:
    size = min(max(abs(expected), 1e-300), 1e300)
    return abs(log(abs(number.value)) - log(size)) if number.value else inf
