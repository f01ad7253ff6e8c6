"""Givens: what a variant states, how it is drawn, and how it is read from and written to a case."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any, Literal

from grader.calc.expression import Expr, Named, Term
from grader.errors import InputError, Message, TaskError, worded
from grader.units.printing import significant
from grader.units.reading import read_number
from grader.units.readings import Unreadable

Allowed = Literal["positive", "zero", "any"]
MAX_ITEMS = 200


def grid(start: float, stop: float, step: float) -> list[float]:
    """The round numbers from `start` to `stop`, both included."""
    first, last, stride = (Decimal(str(x)) for x in (start, stop, step))
    return [float(first + i * stride) for i in range(int((last - first) / stride) + 1)]


class Pick(Named):
    """One of some values, drawn anew for each variant."""

    def __init__(self, values: Sequence[Any], unit_name: str = "") -> None:
        super().__init__("pick", unit_name)
        if not values:
            raise TaskError("There is no value to draw from.")
        factor = self.unit.factor
        self.values = tuple(_deep(lambda x: x * factor, value) for value in values)
        self.needs = frozenset([self])


def pick(values: Sequence[Any], unit: str = "") -> Expr:
    """A random value to draw givens from, which the sheet does not state: a target utilisation."""
    return Pick(values, unit)


class Given(Named):
    """A number, a name or a list that each variant states."""

    def __init__(
        self,
        id: str,
        unit_name: str,
        *,
        default: Any,
        allow: Allowed,
        whole: bool,
        many: bool,
        names: Callable[[str], str] | None,
    ) -> None:
        super().__init__(id, unit_name)
        self.allow, self.whole, self.many, self.names = allow, whole, many, names
        self.source: Expr | None = None
        self.default: Any = default
        if default is not None:
            self.default = (
                self.checked(default) if isinstance(default, Expr) else self.read(default)
            )

    def draw(self, source: Sequence[Any] | Expr) -> None:
        """Say how variants get this given: from values in its unit, or from a formula."""
        if not isinstance(source, Expr):
            source = Pick(source, self.unit.name)
        self.source = self.checked(source)

    def comparable(self, value: str | float) -> str | float:
        """A name that this given cannot have would make a comparison false for ever."""
        if self.names is None and isinstance(value, str):
            raise TaskError(f"{self.id} is a number, and so never {value!r}.")
        try:
            return self.names(str(value)) if self.names else value
        except ValueError as error:
            raise TaskError(f"{self.id} is never {value!r}: {error}.") from None

    def tidy(self, value: Any) -> Any:
        """A computed value cut to the four digits that the sheet prints."""
        factor = self.unit.factor
        return _deep(lambda x: significant(x / factor, 4) * factor, value)

    def write(self, value: Any) -> Any:
        """The value as a case holds it, such as `"5 m"`."""
        if isinstance(value, tuple):
            return [self.write(item) for item in value]
        if isinstance(value, str):
            return value
        number = significant(value / self.unit.factor, 12)
        if self.unit.name:
            return f"{number:.12g} {self.unit.name}"
        return int(number) if number.is_integer() else number

    def read(self, raw: Any) -> Any:
        """The SI value of what a case holds."""
        try:
            if not self.many:
                return self._read_one(raw)
            if not isinstance(raw, list | tuple) or not 0 < len(raw) <= MAX_ITEMS:
                raise _expected(
                    "a list of 1 to {n} values", "eine Liste von 1 bis {n} Werten", n=MAX_ITEMS
                )
            return tuple(map(self._read_one, raw))
        except (ValueError, OverflowError) as error:
            why = Message(*(worded(error, x).rstrip(".") for x in ("en", "de")))
            values = {"id": self.id, "raw": f"{raw!r:.80}", "why": why}
            raise InputError(
                Message("Given {id} = {raw}: {why}.", "Angabe {id} = {raw}: {why}.", **values)
            ) from None

    def _read_one(self, raw: Any) -> Any:
        if self.names:
            if type(raw) not in (str, int, float):  # a bolt grade may come as 10.9
                raise _expected("a name", "ein Name")
            return self.names(str(raw))
        return self.admitted(self._number(raw))

    def admitted(self, value: float) -> float:
        """The number, if it is one that this given may have."""
        if not -math.inf < value < math.inf:
            raise _expected("a finite number", "eine endliche Zahl")
        if value <= 0 and self.allow != "any" and (value < 0 or self.allow == "positive"):
            if self.allow == "positive":
                raise ValueError(Message("must be positive", "muss positiv sein"))
            raise ValueError(Message("is negative", "ist negativ"))
        if self.whole and value % 1:
            raise _expected("a whole number", "eine ganze Zahl")
        return value

    def _number(self, raw: Any) -> float:
        if type(raw) not in (str, int, float):
            raise _expected("a number", "eine Zahl")
        if type(raw) is not str and not self.unit.name:
            return float(raw)
        number, _, unit_name = str(raw).partition(" ")
        if unit_name == self.unit.name and _PLAIN_NUMBER(number):
            return float(number) * self.unit.factor
        reading = read_number(str(raw), self.unit)
        if isinstance(reading, Unreadable):
            sample = repr(self.write(2.5 * self.unit.factor))
            raise _expected("a number like {x}", "eine Zahl wie {x}", x=sample)
        if reading.wrong_unit or (self.unit.name and not reading.unit):
            wanted = _expected("no unit", "keine Einheit")
            if self.unit.name:
                wanted = _expected("a unit like {x}", "eine Einheit wie {x}", x=self.unit.name)
            raise ValueError(Message("wrong dimension, {x}", "{x}", x=wanted))
        if reading.other is None:
            return reading.value
        if "," in str(raw):
            raise ValueError(
                Message(
                    "the comma can be read two ways; write a decimal point",
                    "das Komma ist mehrdeutig; bitte einen Dezimalpunkt",
                )
            )
        return (reading if reading.decimal_mark == "." else reading.other).value


_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?").fullmatch


def is_stated(node: Expr) -> bool:
    """Whether the sheet prints this value, so that the student need not work it out."""
    return isinstance(node, Given) or (isinstance(node, Term) and node.printed and not node.needs)


def one_of(names: Sequence[str]) -> Callable[[str], str]:
    """A reader of names that accepts only these."""

    def read(name: str) -> str:
        if name not in names:
            raise _expected("one of {x}", "eines von {x}", x=", ".join(names))
        return name

    return read


def _expected(en: str, de: str, **values: object) -> ValueError:
    return ValueError(Message(f"expected {en}", f"erwartet wird {de}", **values))


def _deep(convert: Callable[[float], float], value: Any) -> Any:
    if isinstance(value, list | tuple):
        return tuple(_deep(convert, item) for item in value)
    return value if isinstance(value, str) else convert(value)
