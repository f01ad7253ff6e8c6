"""Lays out a formula, with its symbols or with a variant's numbers put in."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

from grader.calc.expression import Call, Expr, Item, Literal, Loop, Named, Operation
from grader.calc.national import National
from grader.calc.variant import Variant
from grader.marking.rubric import Rubric
from grader.marking.symbols import symbol_for
from grader.sheet.maths import NOTHING, Math, fence, joined, of_symbol, row, scripts, sign, text
from grader.sheet.scene import print_value
from grader.sheet.wording import word
from grader.units.printing import Language, print_quantity
from grader.units.registry import Unit, si_unit

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "="}
LONGEST_SUM = 8
_FUNCTIONS = {"atan": "arctan"} | {x: x for x in ("ln", "exp", "sin", "cos", "tan", "min", "max")}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋", "round": "⌊⌉"}
_UNSEEN = ("exact", "only_if", "significant")
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}

# How tightly a laid-out formula holds together, so that brackets stand only where needed.
CLAUSE, SUM, PRODUCT, QUANTITY, ATOM = range(5)
Bound = tuple[Math, int]
Items = Mapping[Expr, Any]


class Formulas:
    """With `numbers`, values stand in place of symbols. Without `branches`, `where()` shows the
    side that the variant takes; with it, both sides, so that the sheet gives nothing away."""

    def __init__(
        self,
        variant: Variant,
        rubric: Rubric,
        language: Language,
        *,
        numbers: bool = False,
        branches: bool = False,
    ) -> None:
        self._variant, self._rubric, self._language = variant, rubric, language
        self._numbers, self._branches = numbers, branches
        self._comma = text("; " if language == "de" else ", ")

    def of(self, formula: Expr) -> Math:
        return self._layout(formula, {})[0]

    def symbol(self, id: str, index: str = "") -> Math:
        symbol = symbol_for(id, self._rubric, self._language)
        if index and symbol.subscript.rpartition(",")[2] != index:
            symbol = symbol._replace(subscript=f"{symbol.subscript},{index}".lstrip(","))
        return of_symbol(symbol)

    def value(self, node: Expr, like: Expr | None = None) -> Math:
        """The value of any formula, in the unit of a part of it or of `like`."""
        return self._value(node, {}, like)[0]

    def cases(self, loop: Loop, items: Items | None = None) -> list[Math]:
        """A list's formula for each branch that an element takes, with its condition if several."""
        body, found = loop.args[0], {}
        if not any(_is_branch(x) and is_in_loop(x.args[0]) for x in body.walk()):
            return [self._layout(body, items or {})[0]]
        for bound in self._rows(loop, items or {}):
            # The last comparison of each direction is the closest bound.
            conditions = dict(self._conditions(body, bound))
            found[self._layout(body, bound)[0]] = joined(conditions.values(), self._word("and"))
        if len(found) == 1:
            return list(found)
        return [row(formula, self._word("for"), condition) for formula, condition in found.items()]

    def _rows(self, loop: Loop, items: Items) -> Iterator[Items]:
        rows = zip(*(self._evaluate(each, items) for each in loop.args[1:]), strict=True)
        return ({**items, **dict(zip(loop.items, x, strict=True))} for x in rows)

    def _conditions(self, node: Expr, items: Items) -> Iterator[tuple[object, Math]]:
        if not _is_branch(node):
            for part in node.args if isinstance(node, Operation) else ():
                yield from self._conditions(part, items)
            return
        condition, then, otherwise = node.args
        holds = self._evaluate(condition, items)
        while isinstance(condition, Operation) and condition.operator == "exact":
            condition = condition.args[0]
        if isinstance(condition, Operation) and condition.operator in OPPOSITE:
            operator = condition.operator if holds else OPPOSITE[condition.operator]
            turned = Operation(operator, *condition.args)
            yield (condition.args[0], operator), self._layout(turned, items)[0]
        else:
            yield condition, self._layout(condition if holds else ~condition, items)[0]
        yield from self._conditions(then if holds else otherwise, items)

    def _is_nil(self, node: Expr, items: Items) -> bool:
        """Whether the numbers of a term would only say that it is divided by infinity."""
        if not (self._numbers and isinstance(node, Operation)):
            return False
        if node.operator in ("+", "*"):
            return (all if node.operator == "+" else any)(self._is_nil(x, items) for x in node.args)
        if _is_branch(node):
            return self._is_nil(node.args[1 if self._evaluate(node.args[0], items) else 2], items)
        return node.operator == "/" and self._evaluate(node.args[1], items) == math.inf

    def _is_one(self, node: Expr, items: Items) -> bool:
        is_number = isinstance(node, Literal) or (self._numbers and isinstance(node, Named))
        return is_number and not node.dimension and self._evaluate(node, items) == 1

    def _evaluate(self, node: Expr, items: Items) -> Any:
        if not items:
            return self._variant.value(node)
        formula = self._variant.task.program.compiled(node)
        return formula.on(self._variant.values, *(items[item] for item in formula.items))

    def _value(self, node: Expr, items: Items, like: Expr | None = None) -> Bound:
        value = self._evaluate(node, items)
        named = _named_list(node)
        like = node if like is None else like
        shown_in = named if isinstance(named, Named) else _unit_for(node, like)
        printed = print_value(shown_in, value, self._rubric, self._language)
        if isinstance(value, tuple) or printed.startswith("−"):
            return text(printed), CLAUSE
        return text(printed), QUANTITY if " " in printed or "·" in printed else ATOM

    def _at_least(self, level: int, node: Expr, items: Items) -> Math:
        laid_out, own = self._layout(node, items)
        return laid_out if own >= level else fence(laid_out)

    def _layout(self, node: Expr, items: Items) -> Bound:
        if isinstance(node, Literal):
            return self._literal(node)
        if isinstance(node, Loop):
            return self._value(node, items) if self._numbers else self._loop(node, items)
        if isinstance(node, National) and not node.printed:
            return self._value(node, items)
        if isinstance(node, Operation) and node.operator not in ("item", "count", "first"):
            return self._operation(node, items)
        if not self._numbers and (symbol := self._name(node)):
            return symbol, ATOM
        return self._value(node, items)

    def _loop(self, node: Loop, items: Items) -> Bound:
        if self._branches or _is_loose(node, items):
            return self._layout(node.args[0], items)
        if len(cases := self.cases(node, items)) > 1:
            return fence(joined(cases, text("; ")), "{}"), ATOM
        return self._layout(node.args[0], next(self._rows(node, items), items))

    def _name(self, node: Expr) -> Math | None:
        """A symbol for a value, unless it is a plain look-up that is best shown by its result."""
        if isinstance(node, Named):
            return self.symbol(node.id, "i" * is_in_loop(node))
        source = _named_list(node)
        if isinstance(source, Named) and isinstance(node, Item):
            return self.symbol(source.id, "i")
        if isinstance(source, Named) and isinstance(node.args[1], Literal):
            position = int(node.args[1].value)
            return self.symbol(source.id, str(position + 1) if position >= 0 else "n")
        if is_in_loop(node) or (self._branches and node.needs):
            arguments = joined(map(self.of, node.args), self._comma)
            return row(Math("letter", "f"), fence(arguments)) if node.args else Math("letter", "x")
        return None

    def _literal(self, node: Literal) -> Bound:
        if isinstance(node.value, str):
            return text(self._rubric.word(node.value, self._language)), ATOM
        if node.value == math.pi:
            return text("π"), ATOM
        ratio = Fraction(node.value).limit_denominator(12) if math.isfinite(node.value) else 0
        if ratio and ratio.denominator in (3, 6, 7, 9, 12) and float(ratio) == node.value:
            return text(f"{ratio.numerator}/{ratio.denominator}"), SUM
        printed = print_quantity(node.value, node.unit, self._language, 6)
        return text(printed), CLAUSE if node.value < 0 else QUANTITY if node.unit.name else ATOM

    def _operation(self, node: Operation, items: Items) -> Bound:
        name, args = node.operator, node.args

        def part(index: int, level: int = CLAUSE) -> Math:
            return self._at_least(level, args[index], items)

        match name:
            # An engineer does not write out the `1 a` that makes a count of a duration.
            case "*" | "/" if _is_bare_unit(args[1]):
                return self._layout(args[0], items)
            case "*" if _is_bare_unit(args[0]):
                return self._layout(args[1], items)
            case "/" if self._is_one(args[1], items):
                return self._layout(args[0], items)
            case "+" | "*" | "/" if self._is_nil(node, items):
                return text("0"), ATOM
            case "+" if self._is_nil(args[0], items):
                return self._layout(args[1], items)
            case "+" | "-" if self._is_nil(args[1], items):
                return self._layout(args[0], items)
            case "+":
                return row(part(0), sign("+"), part(1, SUM)), SUM
            case "-":
                return row(part(0), sign("−"), part(1, PRODUCT)), SUM
            case "*":
                return row(part(0, PRODUCT), sign("·"), part(1, PRODUCT)), PRODUCT
            case "/":
                return Math("fraction", "", (part(0), part(1))), QUANTITY
            case "**":
                return _raised(part(0, ATOM), part(1)), QUANTITY
            case "neg":
                return row(text("−"), part(0, PRODUCT)), CLAUSE
            case "sqrt":
                return Math("root", "", (part(0),)), QUANTITY
            case "not":
                return row(text("¬"), part(0, ATOM)), CLAUSE
            case "and" | "or":
                return row(part(0), self._word(name), part(1)), CLAUSE
            case "where" if _is_loose(args[0], items) or (self._branches and not _is_set(args[0])):
                return self._both_sides(node, items), ATOM
            case "where":
                return self._layout(args[1 if self._evaluate(args[0], items) else 2], items)
            case "total":
                return self._total(node, items)
        if name in _UNSEEN:
            return self._layout(args[0], items)
        if name in RELATIONS:
            return row(part(0), sign(RELATIONS[name]), part(1)), CLAUSE
        if name in _FENCES:
            fenced = fence(part(0), _FENCES[name])
            return (scripts(fenced, part(1)) if args[1:] else fenced), ATOM
        listed = joined((part(i) for i in range(len(args))), self._comma)
        if name in _FUNCTIONS:
            return row(text(_FUNCTIONS[name]), fence(listed)), QUANTITY
        return listed, CLAUSE

    def _both_sides(self, node: Expr, items: Items) -> Math:
        cases = []
        while _is_branch(node):
            condition, then = (self._layout(x, items)[0] for x in node.args[:2])
            cases.append(row(then, self._word("if"), condition, text(";")))
            cases.append(text(" "))
            node = node.args[2]
        return fence(row(*cases[:-1], self._word("else"), self._layout(node, items)[0]), "{}")

    def _total(self, node: Operation, items: Items) -> Bound:
        (summed,) = node.args
        if not self._numbers:
            return row(text("∑ "), self._at_least(PRODUCT, summed, items)), SUM
        values = self._evaluate(summed, items)
        if len(values) > LONGEST_SUM:
            return self._value(node, items)
        if isinstance(summed, Loop):
            body = summed.args[0]
            rows = (x for x in self._rows(summed, items) if not self._is_nil(body, x))
            terms = [self._at_least(SUM, body, each) for each in rows] or [text("0")]
        else:
            terms = [text(x) for x in self._value(summed, items)[0].text.split("; ")]
        return joined(terms, sign("+")), SUM

    def _word(self, key: str) -> Math:
        return text(f" {word(key, self._language)} ")


def is_in_loop(node: Expr) -> bool:
    return any(isinstance(part, Item) for part in node.needs)


def _is_branch(node: Expr) -> bool:
    return isinstance(node, Operation) and node.operator == "where"


def _is_set(condition: Expr) -> bool:
    """Whether the annex alone decides a condition, so that the student need not."""
    named = [part for part in condition.walk() if isinstance(part, Named)]
    return bool(named) and all(isinstance(part, National) for part in named)


def _is_loose(node: Expr, items: Items) -> bool:
    """Whether a formula holds a list element that has no value yet."""
    return any(isinstance(part, Item) and part not in items for part in node.needs)


def _is_bare_unit(node: Expr) -> bool:
    return isinstance(node, Literal) and bool(node.unit.name) and node.value == node.unit.factor


def _named_list(node: Expr) -> Expr:
    """The list that an element comes from; anything else as it is."""
    if isinstance(node, Item):
        return node.source
    is_element = isinstance(node, Operation) and node.operator == "item"
    return node.args[0] if is_element else node


def _raised(base: Math, exponent: Math) -> Math:
    if base.kind == "scripts" and base.parts[2] == NOTHING:
        return scripts(base.parts[0], base.parts[1], exponent)
    return scripts(fence(base) if base.kind == "scripts" else base, exponent=exponent)


def _unit_for(node: Expr, like: Expr) -> Unit:
    for part in (like, *like.walk(), *node.walk()) if node.dimension else ():
        if part.dimension == node.dimension and isinstance(part, Named | Literal | Call):
            return part.unit
    return si_unit(node.dimension or ())
