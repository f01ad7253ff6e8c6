"""The expression tree that operators build. Each node checks its dimension as it is made.

At run time a value is a float in SI, a boolean, a name, or a tuple of those.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from operator import is_
from typing import Any, NoReturn, TypeAlias

from grader.calc.operators import OPERATORS, MaybeDimension, common_dimension, raised
from grader.errors import TaskError
from grader.units.registry import Unit, unit

Operand: TypeAlias = "Expr | float | str | Sequence[Operand]"


def _refused(advice: str) -> Callable[..., NoReturn]:
    """An operator that Python has and formulas have not."""

    def refuse(*_: object) -> NoReturn:
        raise TaskError(advice)

    return refuse


class Expr:
    """A formula. Combine formulas with + - * / **, compare them, and join comparisons with &."""

    def __init__(self, dimension: MaybeDimension, *args: Expr) -> None:
        self.dimension = dimension
        self.args = args
        self.needs: frozenset[Expr] = frozenset().union(*(arg.needs for arg in args))
        """The steps, picks and loop items in it. Without any, the givens alone fix its value."""

    def with_args(self, *args: Expr) -> Expr:
        return self

    def replace(self, changes: Mapping[Expr, Operand]) -> Expr:
        """The same formula with some of its parts exchanged; earlier steps are not entered."""
        done = {old: _in_place_of(old, as_expr(new)) for old, new in changes.items()}

        def visit(node: Expr) -> Expr:
            if node not in done:
                args = tuple(map(visit, node.args))
                done[node] = node if all(map(is_, args, node.args)) else node.with_args(*args)
            return done[node]

        return visit(self)

    def walk(self, seen: set[Expr] | None = None) -> Iterator[Expr]:
        """Every part once, each after its own parts; earlier steps are not entered."""
        seen = set() if seen is None else seen
        if self not in seen:
            seen.add(self)
            for arg in self.args:
                yield from arg.walk(seen)
            yield self

    def __add__(self, other: Operand) -> Expr:
        return Operation("+", self, other)

    def __radd__(self, other: float) -> Expr:
        return self if other == 0 else Operation("+", other, self)  # sum() starts at 0

    def __sub__(self, other: Operand) -> Expr:
        return Operation("-", self, other)

    def __rsub__(self, other: float) -> Expr:
        return Operation("-", other, self)

    def __mul__(self, other: Operand) -> Expr:
        return Operation("*", self, other)

    def __rmul__(self, other: float) -> Expr:
        return Operation("*", other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return Operation("/", self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return Operation("/", other, self)

    def __pow__(self, other: Operand) -> Expr:
        return Operation("**", self, other)

    def __rpow__(self, other: float) -> Expr:
        return Operation("**", other, self)

    def __neg__(self) -> Expr:
        return Operation("neg", self)

    def __pos__(self) -> Expr:
        return self

    def __abs__(self) -> Expr:
        return Operation("abs", self)

    def __lt__(self, other: Operand) -> Expr:
        return Operation("<", self, other)

    def __le__(self, other: Operand) -> Expr:
        return Operation("<=", self, other)

    def __gt__(self, other: Operand) -> Expr:
        return Operation(">", self, other)

    def __ge__(self, other: Operand) -> Expr:
        return Operation(">=", self, other)

    def __eq__(self, other: object) -> Any:
        if isinstance(other, Expr):
            fits = None in (self.dimension, other.dimension) or self.dimension == other.dimension
            return _Between(self, other, same=True) if fits else False
        if isinstance(other, str | int | float):
            return Operation("==", self, self.comparable(other))
        return NotImplemented

    def __ne__(self, other: object) -> Any:
        same = self.__eq__(other)
        if isinstance(same, _Between):
            return _Between(*same.args, same=False)
        return ~same if isinstance(same, Expr) else NotImplemented

    __hash__ = object.__hash__

    def comparable(self, value: str | float) -> str | float:
        """A plain value as `==` is to compare it with this one."""
        return value

    def __and__(self, other: Expr) -> Expr:
        return Operation("and", self, other)

    def __or__(self, other: Expr) -> Expr:
        return Operation("or", self, other)

    __rand__ = __ror__ = _refused("Put each comparison in brackets: (a <= 1) & (b <= 1).")
    __xor__ = __rxor__ = _refused("Write a power with **, as in l**2. In Python, ^ is no power.")
    __round__ = _refused("Use rounded(x, step) or significant(x, digits) in place of round().")
    __ceil__ = _refused("Use rounded_up(x, step) in place of ceil().")
    __floor__ = __trunc__ = __int__ = __floordiv__ = __rfloordiv__ = __mod__ = __rmod__ = _refused(
        "Use rounded_down(x, step) in place of floor(), int(), // and %."
    )
    __len__ = _refused("A formula has no value yet. Use count() in place of len().")

    def __invert__(self) -> Expr:
        return Operation("not", self)

    def __getitem__(self, index: Expr | int) -> Expr:
        return Operation("item", self, index)

    def __bool__(self) -> NoReturn:
        raise TaskError(
            "A formula has no value yet. Use where(), &, minimum() or maximum() "
            "in place of if, and, min() or max()."
        )

    def __float__(self) -> NoReturn:
        raise TaskError("A formula has no value yet. Import sqrt, sin and the like from grader.")

    def __iter__(self) -> NoReturn:
        raise TaskError("A formula has no value yet. Go through a list with each() or total().")


class Literal(Expr):
    """A number or name that stands in a formula as it is."""

    def __init__(self, value: float | str, unit_name: str = "") -> None:
        self.unit = unit(unit_name)
        self.value = value * self.unit.factor if unit_name and not isinstance(value, str) else value
        fits_any = not unit_name and value in (0, math.inf, -math.inf)
        super().__init__(None if fits_any else self.unit.dimension)


class Operation(Expr):
    """An entry of `OPERATORS`, applied."""

    def __init__(self, operator: str, *operands: Operand) -> None:
        self.operator = operator
        args = tuple(map(as_expr, operands))
        dimensions = [arg.dimension for arg in args]
        if operator in ("*", "/") and all(isinstance(arg, Literal) for arg in args):
            # The 0 of `0 * kN` is a plain number, where a 0 on its own fits any dimension.
            dimensions = [x or () for x in dimensions] if any(dimensions) else dimensions
        if operator == "**" and isinstance(args[1], Literal):
            dimension = raised(dimensions[0], float(args[1].value))
        else:
            dimension = OPERATORS[operator].dimension(*dimensions)
        super().__init__(dimension, *args)

    def with_args(self, *args: Expr) -> Expr:
        return Operation(self.operator, *args)


class _Between(Operation):
    """`a == b` or `a != b` of two formulas. Lists and tuples ask that too, of their elements, and
    are told whether the two are one object."""

    def __init__(self, a: Expr, b: Expr, *, same: bool) -> None:
        if same:
            super().__init__("==", a, b)
        else:
            super().__init__("not", Operation("==", a, b))
        self._holds = (a is b) == same

    def __bool__(self) -> bool:  # type: ignore[override]
        return self._holds


class Call(Expr):
    """What is no formula: a Python function of SI values, such as a table look-up."""

    def __init__(self, function: Callable[..., Any], result: Unit, *args: Expr) -> None:
        self.function = function
        self.unit = result
        super().__init__(result.dimension, *args)

    def with_args(self, *args: Expr) -> Expr:
        return Call(self.function, self.unit, *args)


class Item(Expr):
    """The current element of a list inside a `Loop`."""

    def __init__(self, items: Expr) -> None:
        super().__init__(items.dimension)
        self.source = items
        self.needs = frozenset([self])


class Loop(Expr):
    """The list of a formula's values for the elements of one or more lists."""

    def __init__(self, items: tuple[Item, ...], body: Expr, *lists: Expr) -> None:
        self.items = items
        super().__init__(body.dimension, body, *lists)
        self.needs -= frozenset(items)

    def with_args(self, *args: Expr) -> Expr:
        return Loop(self.items, *args)


class Named(Expr):
    """A value that formulas show by its symbol."""

    def __init__(self, id: str, unit_name: str, *args: Expr) -> None:
        self.id = id
        self.unit = unit(unit_name)
        super().__init__(self.unit.dimension, *args)

    def checked(self, formula: Operand) -> Expr:
        """The formula, if it has the dimension of this value's unit."""
        formula = as_expr(formula)
        try:
            common_dimension(formula.dimension, self.dimension)
        except TaskError as error:
            wanted = self.unit.name or "no unit"
            raise TaskError(f"The formula for {self.id} does not fit {wanted}. {error}") from None
        return formula


class Term(Named):
    """An intermediate value that is not asked for. If `printed`, the sheet states it."""

    def __init__(self, id: str, formula: Operand, unit_name: str, printed: bool) -> None:
        super().__init__(id, unit_name, as_expr(formula))
        self.formula = self.checked(self.args[0])
        self.printed = printed

    def with_args(self, *args: Expr) -> Expr:
        return Term(self.id, args[0], self.unit.name, self.printed)


def _in_place_of(old: Expr, new: Expr) -> Expr:
    """A bare zero takes the dimension of what it replaces."""
    if isinstance(new, Literal) and new.dimension is None and old.dimension is not None:
        new = Literal(new.value)
        new.dimension = old.dimension
    return new


def as_expr(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if isinstance(operand, int | float | str):
        return Literal(operand)
    if not isinstance(operand, Iterable):
        raise TaskError(f"{operand!r:.80} is no formula, number, name or list.")
    return Operation("list", *operand)
