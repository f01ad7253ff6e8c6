"""A drawing travels among the answers as the text of its step, in the JSON that `solve` prints.

An ordinate is a number in kN or kNm, or text as it was typed. What is left out is zero, except
that a line with no middle is straight.
"""

import json
import math
from collections.abc import Iterable, Mapping
from typing import Any

from grader.calc.structure import FORCES, UNITS, Bar, Force, Ordinates, Structure
from grader.errors import InputError, Message
from grader.marking.attachments import Pieces
from grader.marking.rubric import StepRubric
from grader.units.reading import is_blank, read_number
from grader.units.readings import Number
from grader.units.registry import unit

MAX_LENGTH = 20_000
_LARGEST = 1e12
Typed = dict[Force, dict[str, tuple[str, str, str]]]
"""By force and member."""
Drawn = dict[Force, dict[str, Ordinates]]


def criteria_forces(rules: StepRubric) -> list[Force | None]:
    """The diagram that each criterion is about: its text begins with `N:`, `V:` or `M:`."""
    return [next((x for x in FORCES if c.en.startswith(f"{x}:")), None) for c in rules.criteria]


def asked_forces(rules: StepRubric) -> list[Force]:
    named = criteria_forces(rules)
    return [force for force in FORCES if force in named or None in named]


def write_entry(drawing: Mapping[Any, Any]) -> str:
    return json.dumps(drawing, ensure_ascii=False, separators=(",", ":")) if drawing else ""


def read_entry(text: str, structure: Structure) -> Typed | None:
    """None for text that is no drawing, such as an explanation."""
    if not text.lstrip().startswith("{") or len(text) > MAX_LENGTH:
        return None
    try:
        return read_drawing(json.loads(Pieces.of(text, drawn=True).drawing), structure)
    except (ValueError, RecursionError, InputError):
        return None


def read_drawing(data: Any, structure: Structure) -> Typed:
    if not isinstance(data, dict) or not all(isinstance(x, dict) for x in data.values()):
        raise _misshapen()
    _refuse_unknown(data, FORCES)
    for members in data.values():
        _refuse_unknown(members, structure.members)
    return {
        force: {name: _as_typed(x) for name, x in data[force].items()}
        for force in FORCES
        if force in data
    }


def in_si(typed: Typed, bars: list[Bar]) -> tuple[Drawn, list[tuple[Force, str]]]:
    """The ordinates, and the lines that cannot be read. The reference settles what `1.250` is."""
    near = {bar.name: bar for bar in bars}
    drawn: Drawn = {}
    unreadable = []
    for force, members in typed.items():
        for name, texts in members.items():
            try:
                start, middle, end = map(_ordinate, texts, [force] * 3, near[name].ordinates(force))
            except ValueError:
                unreadable.append((force, name))
                continue
            if is_blank(texts[1]):
                middle = (start + end) / 2
            drawn.setdefault(force, {})[name] = start, middle, end
    return drawn, unreadable


def _ordinate(text: str, force: Force, near: float) -> float:
    if is_blank(text):
        return 0
    number = read_number(text, unit(UNITS[force]))
    if not isinstance(number, Number) or number.wrong_unit or not abs(number.value) < _LARGEST:
        raise ValueError(text)
    readings = [number.value, number.other.value] if number.other else [number.value]
    return min(readings, key=lambda x: abs(math.log((abs(x) + 1) / (abs(near) + 1))))


def _as_typed(ordinates: Any) -> tuple[str, str, str]:
    if not isinstance(ordinates, list | tuple) or len(ordinates) not in (2, 3):
        raise _misshapen()
    start, *middle, end = map(_as_text, ordinates)
    return start, "".join(middle), end


def _as_text(ordinate: Any) -> str:
    if ordinate is None or isinstance(ordinate, str):
        return ordinate or ""
    if type(ordinate) not in (int, float):
        raise _misshapen()
    text = repr(round(ordinate, 9))
    return f"{text}0" if len(text.partition(".")[2]) == 3 else text  # not to be read as thousands


def _refuse_unknown(names: Iterable[str], known: Iterable[str]) -> None:
    for name in names:
        if name not in known:
            raise InputError(
                Message(
                    "The diagram has no {name}. It has: {known}.",
                    "Der Verlauf hat kein {name}. Er hat: {known}.",
                    name=f"{name!r:.80}",
                    known=", ".join(known),
                )
            )


def _misshapen() -> InputError:
    shape = '{"N" | "V" | "M": {MEMBER: [START, MIDDLE, END]}}'
    return InputError(
        Message("Expected a diagram as {shape}.", "Erwartet: ein Verlauf als {shape}.", shape=shape)
    )
