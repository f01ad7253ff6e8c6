"""A part of a formula in one line, as a mark holds it: `{h} + {rise}`."""

import math
import re

from grader.calc.expression import Expr, Literal, Named, Operation
from grader.marking.rubric import Rubric
from grader.marking.symbols import symbol_for
from grader.units.printing import Language, print_unit

UNKNOWN = "…"
_LONGEST = 14
"""In quantities and signs."""
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": "/"}
_SUM, _PRODUCT, _ATOM = range(3)
_POWERS: dict[object, str] = {2: "²", 3: "³", 4: "⁴", 5: "⁵"}


def notation(node: Expr) -> str:
    text = _noted(node)[0]
    return text if len(re.findall(r"\{\w+\}|[\d.]+|\S", text)) <= 2 * _LONGEST else UNKNOWN


def in_symbols(text: str, rubric: Rubric, language: Language) -> str:
    """A notation as an engineer writes it."""

    def shown(found: re.Match[str]) -> str:
        if not found[1]:
            return "," if language == "de" else "."
        base, index, exponent = symbol_for(found[1], rubric, language)[:3]
        return base + (f"_{index}" if index else "") + (f"^{exponent}" if exponent else "")

    return re.sub(r"\{(\w+)\}|\.", shown, text)


def _noted(node: Expr) -> tuple[str, int]:
    """The text, and how tightly it holds together."""
    if isinstance(node, Named):
        return f"{{{node.id}}}", _ATOM
    if isinstance(node, Literal) and not isinstance(node.value, str):
        number = "π" if node.value == math.pi else f"{node.value / node.unit.factor:.4g}"
        unit = print_unit(node.unit.name, "en")
        return (f"{number} {unit}", _PRODUCT) if unit else (number, _ATOM)
    if not isinstance(node, Operation):
        return UNKNOWN, _ATOM
    name, args = node.operator, node.args
    if name in _SIGNS:
        level = _SUM if name in "+-" else _PRODUCT
        right = _at_least(level + (name in "-/"), args[1])
        return _at_least(level, args[0]) + _SIGNS[name] + right, level
    if name == "**":
        power = _POWERS.get(args[1].value) if isinstance(args[1], Literal) else None
        return _at_least(_ATOM, args[0]) + (power or f"^{_at_least(_ATOM, args[1])}"), _ATOM
    if name in ("sqrt", "neg"):
        return ("√" if name == "sqrt" else "−") + _at_least(_ATOM, args[0]), _ATOM
    if name in ("abs", "only_if", "exact", "item"):
        return _noted(args[0])
    if name in ("ln", "exp", "sin", "cos", "tan", "atan", "min", "max"):
        return f"{name}({'; '.join(_noted(x)[0] for x in args)})", _ATOM
    if name == "where" and isinstance(args[2], Literal):
        return _noted(args[1])
    return UNKNOWN, _ATOM


def _at_least(level: int, node: Expr) -> str:
    text, own = _noted(node)
    return text if own >= level else f"({text})"
