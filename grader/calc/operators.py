"""Each operator's Python code and its rule for dimensions."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, NoReturn

from grader.errors import TaskError
from grader.units.printing import significant
from grader.units.registry import Dimension, describe, product

MaybeDimension = Dimension | None
"""None stands for zero and infinity, which fit any dimension."""


class Impossible(ArithmeticError):
    """The values lie outside what a formula holds for."""


BROKEN = (ArithmeticError, ValueError, LookupError)
"""What a formula raises on values that it cannot take."""


def common_dimension(*dimensions: MaybeDimension) -> MaybeDimension:
    found = list(dict.fromkeys(each for each in dimensions if each is not None))
    if len(found) > 1:
        raise TaskError(f"Dimensions differ: {describe(found[0])} and {describe(found[1])}.")
    return found[0] if found else None


def raised(dimension: MaybeDimension, power: float) -> MaybeDimension:
    return None if dimension is None else product((), dimension, power)


def _plain(*dimensions: MaybeDimension) -> MaybeDimension:
    return common_dimension((), *dimensions)


def _compared(*dimensions: MaybeDimension) -> MaybeDimension:
    common_dimension(*dimensions)
    return ()


def _first(dimension: MaybeDimension, *_: MaybeDimension) -> MaybeDimension:
    return dimension


class Operator(NamedTuple):
    code: str
    """A format string of the operands' code; `{all}` is all of them."""
    dimension: Callable[..., MaybeDimension]


COMPARISONS = ("<", "<=", ">", ">=")

OPERATORS = {
    "+": Operator("({0} + {1})", common_dimension),
    "-": Operator("({0} - {1})", common_dimension),
    "*": Operator("({0} * {1})", lambda a, b: None if None in (a, b) else product(a, b)),
    "/": Operator("({0} / {1})", lambda a, b: None if None in (a, b) else product(a, b, -1)),
    # math.pow refuses a negative root, where ** would turn complex.
    "**": Operator("pow({0}, {1})", _plain),
    "neg": Operator("(-{0})", _first),
    "abs": Operator("abs({0})", _first),
    "sqrt": Operator("sqrt({0})", lambda a: raised(a, 0.5)),
    "ln": Operator("log({0})", _plain),
    **{name: Operator(name + "({0})", _plain) for name in ("exp", "sin", "cos", "tan", "atan")},
    **{name: Operator(name + "({all})", common_dimension) for name in ("min", "max")},
    **{sign: Operator(f"({{0}} {sign} {{1}})", _compared) for sign in COMPARISONS},
    "==": Operator("same({0}, {1})", _compared),
    "and": Operator("({0} and {1})", _plain),
    "or": Operator("({0} or {1})", _plain),
    "not": Operator("(not {0})", _plain),
    "exact": Operator("{0}", _first),
    "where": Operator("({1} if {0} else {2})", lambda _, a, b: common_dimension(a, b)),
    "only_if": Operator("({0} if {1} else impossible({2}))", _first),
    "list": Operator("({all},)", common_dimension),
    "item": Operator("{0}[int({1})]", _first),
    "count": Operator("len({0})", lambda _: ()),
    "total": Operator("sum({0})", _first),
    "first": Operator("first({0}, {1}, {2})", _first),
    "round": Operator("(round({0} / {1}) * {1})", common_dimension),
    # Rounded first, so that 6.000000000000001 mm does not become 7.
    "ceil": Operator("(ceil(round({0} / {1}, 9)) * {1})", common_dimension),
    "floor": Operator("(floor(round({0} / {1}, 9)) * {1})", common_dimension),
    "significant": Operator("significant({0}, {1})", _first),
}


def _impossible(reason: str) -> NoReturn:
    raise Impossible(reason)


def _same(a: Any, b: Any) -> bool:
    """3 · 0.1 m is 0.3 m, though floats deny it."""
    are_numbers = isinstance(a, int | float) and isinstance(b, int | float)
    return math.isclose(a, b) if are_numbers else bool(a == b)


def _first_that_holds(items: Sequence[Any], holds: Sequence[bool], reason: str) -> Any:
    return items[holds.index(True)] if True in holds else _impossible(reason)


RUNTIME: dict[str, Any] = {
    **vars(math),
    "significant": significant,
    "impossible": _impossible,
    "first": _first_that_holds,
    "same": _same,
}
"""The names that the operators' code uses."""
