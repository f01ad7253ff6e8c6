"""Laid-out mathematics: one small tree that becomes MathML, plain text, or Typst's input."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple

from grader.marking.symbols import Symbol

Kind = Literal["letter", "text", "sign", "row", "fraction", "root", "scripts", "fence"]


class Math(NamedTuple):
    """A `letter` is italic, a `text` upright, and a `sign` spaced as an operator.

    `scripts` has a base, a subscript and an exponent, of which an empty row is left out.
    A `fence` puts the two characters of its text round its one part.
    """

    kind: Kind
    text: str = ""
    parts: tuple[Math, ...] = ()


NOTHING = Math("row")
Paragraph = tuple[str | Math, ...]


def text(words: str) -> Math:
    return Math("text", words)


def sign(operator: str) -> Math:
    return Math("sign", operator)


def row(*parts: Math) -> Math:
    flat = tuple(x for part in parts for x in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Math("row", "", flat)


def joined(parts: Iterable[Math], between: Math) -> Math:
    return row(*[x for part in parts for x in (between, part)][1:])


def fence(part: Math, brackets: str = "()") -> Math:
    return Math("fence", brackets, (part,))


def scripts(base: Math, subscript: Math = NOTHING, exponent: Math = NOTHING) -> Math:
    return Math("scripts", "", (base, subscript, exponent))


@lru_cache(maxsize=4096)
def of_symbol(symbol: Symbol) -> Math:
    letters = symbol.base.removeprefix("Δ") or symbol.base
    base = Math("letter" if len(letters.rstrip("\u0304")) == 1 else "text", letters)
    if symbol.subscript or symbol.exponent:
        base = scripts(base, *(text(x) if x else NOTHING for x in symbol[1:]))
    return base if letters == symbol.base else row(text("Δ"), base)


def mathml(math: Math, *, display: bool = False) -> str:
    """A `<math>` element in which every text is escaped."""
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_element(math)}</math>"


def _element(math: Math) -> str:
    kind, words, parts = math
    if kind == "letter" and words.endswith("\u0304"):
        return f'<mover accent="true"><mi>{escape(words[0])}</mi><mo>¯</mo></mover>'
    if not parts:
        # Browsers take <mtext> for a space, and then set an operator beside it without its own.
        tag = {"letter": "mi", "sign": "mo", "text": "mn", "row": "mrow"}[kind]
        return f"<{tag}>{escape(words).replace(' ', '&nbsp;')}</{tag}>"
    inner = "".join(_element(part) for part in parts if kind != "scripts" or part != NOTHING)
    if kind == "fence":
        return f"<mrow><mo>{words[0]}</mo>{inner}<mo>{words[1]}</mo></mrow>"
    if kind == "scripts":
        tag = "m" + "sub" * (parts[1] != NOTHING) + "sup" * (parts[2] != NOTHING)
    else:
        tag = {"row": "mrow", "fraction": "mfrac", "root": "msqrt"}[kind]
    return f"<{tag}>{inner}</{tag}>"


def plain(content: str | Math | Paragraph) -> str:
    """On one line, for a terminal, a spreadsheet or JSON."""
    if isinstance(content, str):
        return content
    if not isinstance(content, Math):
        return "".join(map(plain, content))
    kind, words, parts = content
    if kind == "sign":
        return f" {words} "
    if kind == "fence":
        return words[0] + plain(parts[0]) + words[1]
    if kind == "fraction":
        return f"{_bound(parts[0])}/{_bound(parts[1], '/ ·')}"
    if kind == "root":
        return f"√({plain(parts[0])})"
    if kind == "scripts":
        marked = zip(("", "_", "^"), parts, strict=True)
        return "".join(mark + _bound(part, "/") for mark, part in marked if part != NOTHING)
    return (words + "".join(map(plain, parts))).strip() if parts else words


def _bound(math: Math, loosened_by: str = "") -> str:
    loose = math.kind == "fraction" or any(part.kind == "sign" for part in math.parts)
    is_open = math.kind == "text" and not (math.text[:1] == "(" and math.text[-1:] == ")")
    loose |= is_open and any(x in math.text for x in loosened_by)
    return f"({plain(math)})" if loose else plain(math)
