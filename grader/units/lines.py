"""Reads a line of working: the values that it states, their labels, and the numbers put in.

    Riegel: σ = 17230/713,1 = 24,16 kN/cm² = 242 N/mm² > 235, nicht erfüllt

A number that takes part in arithmetic is an operand, and any other is stated. Nothing is evaluated.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.units.numerals import MAGNITUDE, read_quantity
from grader.units.registry import Unit
from grader.units.symbols import read_unit
from grader.units.typography import SUPERSCRIPTS, tidy

PLAIN = Unit("", 1.0, ())


class Value(NamedTuple):
    numeral: str
    unit: str

    @property
    def figures(self) -> int:
        """The digits as written: three in `200` and in `0,0200`."""
        mantissa = re.split("[^-+0-9.,' ]", self.numeral.rpartition("/")[2])[0]
        return len(re.sub("[^0-9]", "", mantissa).lstrip("0"))


class Chain(NamedTuple):
    """What stands between equals signs: one quantity, perhaps in several units."""

    label: str
    values: tuple[Value, ...]
    operands: tuple[float, ...]
    """Their sizes, in both readings if a separator has two."""
    loose: bool
    """A number in running text, such as that of a table, with neither unit nor equals sign."""


class _Token(NamedTuple):
    kind: str
    text: str
    unit: str = ""
    glued: bool = False
    """No space comes before it."""


_LETTER = rf"[^\W\d_{SUPERSCRIPTS}]"
_IN_WORD = rf"[\w'⊥∥\u0304]|[,.](?=\w)|[_^]?\{{[^{{}}]{{0,20}}\}}|\^(?={_LETTER})"
_TOKEN = re.compile(
    rf"""[ ]*+(?:
        (?P<number>{MAGNITUDE})
      | (?P<times>x(?=[ ]?[0-9(]))
      | (?P<word>[∆∑]?{_LETTER}(?:{_IN_WORD})*+)
      | (?P<equals>[=≈~])
      | (?P<compare>[<>≤≥≪≫]++!?)
      | (?P<colon>:)
      | (?P<stop>[;,→|&!?✓✗∴]|\.(?![0-9]))
      | (?P<open>[(\[{{])
      | (?P<close>[)\]}}])
      | (?P<operator>[-+*·/^√{SUPERSCRIPTS}])
      | (?P<other>.)
    )""",
    re.VERBOSE | re.IGNORECASE,
)
_UNIT_WORD = r"(?:[A-Za-zÄÖÜäöüμ]++|[°%‰])(?:\^?[1-6](?![0-9]|[.,][0-9])|[¹²³⁴⁵⁶]|\^\{[1-6]\})?+"
_UNIT = re.compile(
    rf" {{0,2}}(\[[^\[\]]{{1,15}}\]|\([^()]{{1,15}}\)"
    rf"|{_UNIT_WORD}(?:(?: ?[*·/] ?| ){_UNIT_WORD}){{0,3}})"
)
_UNIT_END = re.compile(r" ?[*·/] ?| |$")
_NAMES_NEXT = re.compile(r"[\w']|(?:,\w+)? ?=(?! ?[-+]?[0-9.,]+ ?[A-Za-z%°])")
_LATEX = {
    r"\\[dt]?frac\{((?:[^{}]|\{[^{}]*\})*)\}\{((?:[^{}]|\{[^{}]*\})*)\}": r"(\1)/(\2)",
    r"\\(?:text\w*|math\w+|operatorname|boxed|underline|overline|bar|si|unit)\{([^{}]*)\}": r" \1",
    r"\\(?:cdot|times)": "·",
    r"\\sqrt": "√",
    r"\\approx": "≈",
    r"\\leq?\b": "≤",
    r"\\geq?\b": "≥",
    r"\\(?:[Rr]ightarrow|to|implies|q?quad)\b": "→",
    r"\\infty": "∞",
    r"\\(?:left|right)\b": "",
    r"\\[,;! ]|~": " ",
    r"\\": "",
}
_DIVIDES = re.compile(r"(?<= ): ?(?:[0-9(√]|sin|cos|tan)|:[0-9]")
_NUMBERING = re.compile(r"^(?:[-*·•>] +|\(?(?:[a-z]|[0-9]{1,2})\) +|[0-9]{1,2}[.:] +)")
_DIVIDERS = ("equals", "compare", "colon", "stop")
_ARITHMETIC = ("operator", "open", "close")


def read_lines(lines: Sequence[str]) -> list[list[Chain]]:
    """The chains of each line. One that begins with `=` goes on with the line before it."""
    read: list[list[Chain]] = []
    last = Chain("", (), (), False)
    for line in lines:
        chains = [*_read_line(line)]
        if chains and last.operands and not last.values and chains[0].label in ("", last.label):
            chains[0] = chains[0]._replace(
                label=last.label, operands=last.operands + chains[0].operands
            )
        elif chains and line.startswith(("=", "≈")):
            chains[0] = chains[0]._replace(label=last.label)
        last = chains[-1] if chains else last
        read.append([chain for chain in chains if chain.values])
    return read


def plain_text(line: str) -> str:
    """A line without LaTeX's commands, and in one spelling for each sign."""
    if "\\" in line or "$" in line:
        line = line.replace("{,}", ",").replace("$", "")
        for command, sign in _LATEX.items():
            line = re.sub(command, sign, line)
    return _NUMBERING.sub("", tidy(line))


def _read_line(line: str) -> Iterator[Chain]:
    words: list[str] = []
    values: list[Value] = []
    operands: list[float] = []
    equated = False

    def ended() -> Iterator[Chain]:
        nonlocal equated
        if words or values or operands:
            label = " ".join(words)
            loose = not equated and not any(value.unit for value in values)
            yield Chain(label, _with_labels_unit(values, label), tuple(operands), loose)
        words.clear(), values.clear(), operands.clear()  # type: ignore[func-returns-value]
        equated = False

    for link, before, after in _links(_set_remarks_apart([*_tokens(plain_text(line))])):
        if before in ("compare", "stop") or (before == "colon" and (values or operands)):
            yield from ended()
        if value := _as_fraction(link):
            values.append(value)
            equated = True
            continue
        is_label = not (values or operands or before == "equals")
        stated = False
        for at, token in enumerate(link):
            if token.kind == "number" and _is_free(link, at):
                if stated:
                    yield from ended()
                if at and after == "equals" and not token.unit and is_label:
                    words.append(token.text)  # `term 1 = …`
                    continue
                values.append(Value(token.text, token.unit))
                stated = True
                equated |= (not at and before != "stop") or "compare" in (before, after)
            elif token.kind == "number":
                operands += _sizes(token.text)
            elif token.kind == "word":
                if stated and after in ("equals", "colon"):  # `N = 12 kN V = 14 kN`
                    yield from ended()
                    stated, is_label = False, True
                if is_label or stated or (values and len(link) == 1):
                    words.append(token.text)
            elif token.kind == "unit":
                words.append(f"[{token.text}]")
            elif token.text == "/" and is_label and words and not operands:
                words.append("/")
    yield from ended()


def _tokens(text: str) -> Iterator[_Token]:
    position, last = 0, "stop"
    while found := _TOKEN.match(text, position):
        kind = found.lastgroup or "other"
        word, glued, position = found[kind], found.start(kind) == position, found.end()
        unit = ""
        if kind == "times":
            kind = "operator" if last in ("number", "close", "word", "operator") else "word"
            if kind == "word" and (rest := re.match(r"\w*", text[position:])):
                word, position = word + rest[0], position + rest.end()
        elif word == ":" and last in ("number", "close") and _DIVIDES.match(text, position - 1):
            kind, word = "operator", "/"
        elif word == "oo":
            kind, word = "number", "∞"
        elif word.lower() == "inf" and re.match(r"\. ?\w", text[position:]):
            kind = "word"  # short for infolge
        elif word in "+-" and text[position : position + 1].isdecimal():
            is_sign = last in _DIVIDERS or (last == "word" and not glued)
            if is_sign and (number := _TOKEN.match(text, position)) and number["number"]:
                kind, word, position = "number", word + number["number"], number.end()
        elif word in "[(" and last == "word":
            named = _UNIT.match(text, position - 1)
            if named and _is_unit(named[1]) and text[named.end() :].lstrip()[:1] in ("=", ":"):
                kind, word, position = "unit", named[1][1:-1], named.end()
        if kind == "number":
            unit, position = _unit_at(text, position)
        if kind != "other":
            yield _Token(kind, word, unit, glued)
            last = kind


def _unit_at(text: str, start: int) -> tuple[str, int]:
    """The longest unit that begins here, and where it ends."""
    if not (found := _UNIT.match(text, start)):
        return "", start
    ends = [len(found[1])]
    if found[1][0] not in "[(":
        ends = [end.start() for end in _UNIT_END.finditer(found[1])][::-1]
    for end in ends:
        unit, stop = found[1][:end], found.start(1) + end
        is_symbol = text[stop : stop + 1] in ("_", "'") or text[stop : stop + 1].isalnum()
        if (" " in unit or (len(unit) == 1 and unit.isalpha())) and _NAMES_NEXT.match(text, stop):
            is_symbol = True
        if not is_symbol and _is_unit(unit):
            return unit, stop
    return "", start


@lru_cache(maxsize=4096)
def _is_unit(text: str) -> bool:
    """`je Stütze` and `pro Feld` are remarks, and so is the `a` of `12 kN a beam`."""
    if " " in re.sub(" ?([*·/]) ?", r"\1", text) and not re.fullmatch(r"[kM]?N [cm]?m\S*", text):
        return False
    return read_unit(text, PLAIN) is not None


def _set_remarks_apart(tokens: list[_Token]) -> list[_Token]:
    """Brackets around an equation or a remark end a chain; within others, commas do not."""
    opened: list[int] = []
    for at, token in enumerate(tokens):
        if token.kind == "open":
            opened.append(at)
        elif token.kind == "close" and opened:
            start = opened.pop()
            inside = {x.kind for x in tokens[start + 1 : at]}
            before = tokens[start - 1].kind if start else "stop"
            after = tokens[at + 1].kind if at + 1 < len(tokens) else "stop"
            is_aside = before in ("number", "stop") or not tokens[start].glued
            is_aside &= before not in ("operator", "equals") and after != "operator"
            if inside & {"equals", "compare"} or (is_aside and after != "equals"):
                tokens[start] = tokens[at] = _Token("stop", ";")
            else:
                tokens[start + 1 : at] = [
                    x._replace(kind="operator") if x.kind == "stop" else x
                    for x in tokens[start + 1 : at]
                ]
    return tokens


def _links(tokens: list[_Token]) -> Iterator[tuple[list[_Token], str, str]]:
    """The runs of tokens between dividers, each with the kinds of the two around it."""
    link: list[_Token] = []
    before = "stop"
    for token in [*tokens, _Token("stop", "")]:
        if token.kind not in _DIVIDERS:
            link.append(token)
        elif link:
            yield link, before, token.kind
            link, before = [], token.kind
        elif before != "stop" or token.kind == "equals":
            before = token.kind


def _as_fraction(link: list[_Token]) -> Value | None:
    """`1/346` is a value, while `728/5` and `1/0,55` are working."""
    if len(link) == 3 and (link[0].text, link[1].text) == ("1", "/") and link[2].text.isdecimal():
        return Value(f"1/{link[2].text}", link[2].unit)
    return None


def _is_free(link: list[_Token], at: int) -> bool:
    if at and link[at - 1].kind in _ARITHMETIC:
        return False
    if [token.text for token in link[at + 1 : at + 3]] in ([], ["*"]):  # the category 36*
        return True
    after = link[at + 1]
    if after.text == "-" and link[at].unit:  # `44 kN - Druck`
        return all(token.kind == "word" for token in link[at + 2 :])
    if after.kind == "word":  # `30,7ε`, or `8 N e/h`
        rest = [] if at or link[at].unit else link[2:4]
        return not after.glued and not any(x.text in "/*·^²" for x in rest)
    return after.kind not in ("operator", "open") and (after.kind != "close" or not at)


def _with_labels_unit(values: list[Value], label: str) -> tuple[Value, ...]:
    """`M [kNm] = 145,6`."""
    named = re.search(r"\[(.+?)\]", label)
    return tuple(x._replace(unit=x.unit or named[1]) for x in values) if named else tuple(values)


@lru_cache(maxsize=8192)
def _sizes(numeral: str) -> tuple[float, ...]:
    number = read_quantity(numeral, PLAIN)
    return tuple(abs(x.value) for x in (number, number and number.other) if x and x.digits)
