"""Turns expression trees into plain Python functions of floats."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import count
from typing import Any

from grader.calc.expression import Call, Expr, Literal, Loop, Named, Operation, Term
from grader.calc.givens import Given, Pick
from grader.calc.national import National
from grader.calc.operators import COMPARISONS, OPERATORS, RUNTIME, Impossible
from grader.calc.steps import Step
from grader.errors import TaskError

BRANCH_MARGIN = 0.03
VERDICT_MARGIN = 0.05
"""How far a variant keeps from any limit. Three-digit rounding moves a value by 0.5 % at most,
and a damage sum by five times that for each of its two stresses."""


class Source:
    """The text of one function. Each named value is computed once, just before its first use.

    With `drawing`, givens are drawn with the function's `random`, and a close call is an error.
    The `narrowed` ones are drawn from other values than their own.
    """

    def __init__(
        self,
        known: dict[Expr, str],
        formulas: Mapping[Step, Expr] | None = None,
        *,
        drawing: bool = False,
        narrowed: Mapping[Given, Expr] | None = None,
    ) -> None:
        self._known = known
        self._formulas = formulas or {}
        self._drawing = drawing
        self._narrowed = narrowed or {}
        self._lines: list[tuple[str, str]] = []
        self._indent = 1
        self._open: list[Named] = []
        # Where a function has no givens, a national value is the task's own.
        self._objects = {**RUNTIME, "apart": _apart, "givens": {}}
        self._numbers: Iterator[int] = count()

    def add(self, line: str, place: str = "") -> None:
        self._lines.append(("    " * self._indent + line, place))

    def define(self, parameters: list[str]) -> Callable[..., Any]:
        text = "\n".join([f"def run({', '.join(parameters)}):", *(x for x, _ in self._lines)])
        exec(compile(text, "<formula>", "exec"), self._objects)
        function: Callable[..., Any] = self._objects["run"]
        return function

    def place_of(self, error: BaseException) -> str:
        """The value that the function was computing when it raised `error`."""
        trace = error.__traceback__
        while trace and trace.tb_frame.f_globals is not self._objects:
            trace = trace.tb_next
        return self._lines[trace.tb_lineno - 2][1] if trace else ""

    def code(self, node: Expr, margin: float = 0) -> str:
        if node in self._known:
            return self._known[node]
        match node:
            case Named():
                return self._assign(node)
            case Literal():
                return f"({node.value!r})"
            case Call():
                args = ", ".join(self.code(arg, margin) for arg in node.args)
                return f"{self._refer(node.function)}({args})"
            case Loop():
                return self._loop(node, margin)
            case Operation():
                return self._operation(node, 0 if node.operator == "exact" else margin)
        raise TaskError("An element of a list is used outside its each() or first().")

    def _operation(self, node: Operation, margin: float) -> str:
        args = [self.code(arg, margin) for arg in node.args]
        if margin and node.operator in COMPARISONS:
            return f"(apart({args[0]}, {args[1]}, {margin}) {node.operator} 0)"
        return OPERATORS[node.operator].code.format(*args, all=", ".join(args))

    def _assign(self, node: Named) -> str:
        if node in set(self._open):
            raise TaskError(f"{node.id} depends on itself.")
        self._open.append(node)
        value = self._definition(node)
        self._open.pop()
        self._known[node] = name = f"x{next(self._numbers)}"
        self.add(f"{name} = {value}", node.id)
        return name

    def _definition(self, node: Named) -> str:
        if isinstance(node, Step):
            margin = VERDICT_MARGIN if node.kind == "verdict" else BRANCH_MARGIN
            return self.code(self._formulas.get(node, node.formula), margin * self._drawing)
        if isinstance(node, National) and not self._drawing:
            return f"givens.get({node.id!r}, {node.default!r})"
        if isinstance(node, Term):
            return self.code(node.formula, BRANCH_MARGIN * self._drawing)
        if isinstance(node, Given):
            return self._drawn(node) if self._drawing else self._stated(node)
        if isinstance(node, Pick) and self._drawing:
            return f"{self._refer(node.values)}[int(random() * {len(node.values)})]"
        raise TaskError("A pick() can only be used to draw a given, or in a requirement.")

    def _stated(self, given: Given) -> str:
        stated = f"givens[{given.id!r}]"
        if given.default is None:
            return stated
        return f"{stated} if {given.id!r} in givens else {self._default(given)}"

    def _drawn(self, given: Given) -> str:
        if given in self._narrowed:
            return self.code(self._narrowed[given])
        if given.source is None:
            return self._default(given)
        if isinstance(given.source, Pick) and given.source.unit == given.unit:
            return self.code(given.source)
        return f"{self._refer(given.tidy)}({self.code(given.source)})"

    def _default(self, given: Given) -> str:
        if given.default is None:
            raise TaskError(f"The given {given.id} has no values to be drawn from.")
        if isinstance(given.default, Expr):
            return f"{self._refer(given.tidy)}({self.code(given.default)})"
        return self._refer(given.default)

    def _loop(self, node: Loop, margin: float) -> str:
        body, *lists = node.args
        for part in body.walk():  # what is the same for all elements stays outside the loop
            if isinstance(part, Named) and all(isinstance(x, Named) for x in part.needs):
                self.code(part)
        sources = ", ".join(self.code(each, margin) for each in lists)
        items: dict[Expr, str] = {item: f"x{next(self._numbers)}" for item in node.items}
        result, outside = f"x{next(self._numbers)}", self._known
        place = self._open[-1].id if self._open else ""
        self._known = outside | items
        self.add(f"{result} = ()")
        self.add(f"for {', '.join(items.values())}, in zip({sources}, strict=True):", place)
        self._indent += 1
        self.add(f"{result} += ({self.code(body, margin)},)", place)
        self._indent -= 1
        self._known = outside
        return result

    def _refer(self, thing: object) -> str:
        name = f"c{next(self._numbers)}"
        self._objects[name] = thing
        return name


def on_givens(formula: Expr) -> Callable[..., Any]:
    """A formula as a function of the givens alone."""
    source = Source({})
    source.add(f"return {source.code(formula)}")
    return source.define(["givens"])


def _apart(a: float, b: float, margin: float) -> float:
    difference = a - b
    if abs(difference) < margin * max(abs(a), abs(b)):
        raise Impossible("a decision is a close call")
    return difference
