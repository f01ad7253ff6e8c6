"""What students write around a number: its symbol, their working, a comparison, a remark.

M_Ed = 80 · 1,82 = 145,6 kNm ≤ M_Rd = 160 kNm → erfüllt
"""

import math
import re

from grader.units.numerals import NUMERAL, read_numeral, read_quantity
from grader.units.readings import Number, Reason, Unreadable
from grader.units.registry import Unit
from grader.units.remarks import HEDGE, REMARK, with_plain_rounding, without_remarks
from grader.units.symbols import Scale, read_unit
from grader.units.typography import SUPERSCRIPTS

_MONTH = (
    r"(?:jan(?:uar|uary)?|jän(?:ner)?|feb(?:ruar|ruary)?|mär|märz|mrz|mar|march|apr|april|mai|may"
    r"|jun[ie]?|jul[iy]?|aug|august|sept?|september|o[ck]t|o[ck]tober|nov|november|de[cz]"
    r"|de[cz]ember)\.?"
)
_YEAR = r"(?:\d{4}|\d\d)"
_TIME = r"\d\d?:\d\d:\d\d(?:\.\d+)?(?: ?[ap]m|z|[-+]\d\d:\d\d)?"
_DATE = re.compile(
    rf"(?:\d\d?[-./ ]{{0,2}}{_MONTH}(?:[-/ ]?{_YEAR})?"
    rf"|{_MONTH}[-/ ]?\d{{1,4}}(?:,? {_YEAR})?"
    rf"|\d\d?([-./]) ?\d\d?\1 ?{_YEAR}|\d{{4}}([-./])\d\d?\2\d\d?"
    r"|0\d\.\d\d\.|\d\d\.0\d\.(?=.)|0\d/\d{2,4}|(?:19|20)\d\d-[01]\d)"
    rf"(?:[ t,]{{1,2}}(?:{_TIME}|\d\d?:\d\d(?: ?[ap]m)?))?|{_TIME}",
    re.IGNORECASE,
)
_ROUGHLY = re.compile(
    r"(?:[~→] *|(?:ca|rd|approx|ungef|gew)(?:\.|\b) *|(?:circa|zirka|etwa|rund|ungefähr|ungefaehr"
    r"|approximately|about|around|roughly|gerundet|gewählt|chosen)\b *"
    r"|(?:max|min|vorh|erf)(?:\. *| +)(?=[-\d]))*",
    re.IGNORECASE,
)
_LETTER = rf"[^\W\d_{SUPERSCRIPTS}]"
_SYMBOL = rf"[∆∑]?{_LETTER}(?:[\w'^{{}}]|[,.-](?=[\w{{])|\([\w,./=]{{1,12}}\))*+[.*]?"
_LABEL = re.compile(rf"\|?{_SYMBOL}\|?(?: {_SYMBOL}){{0,3}}(?: ?\([\w., ]{{1,20}}\))?")
_CAPTION = re.compile(r"[a-h]\) +|([^:=≈]+): *")
_WORKING = re.compile(r"(?:[\w +\-*·/:^()\[\]{}|'.√∆∑%‰°∞⁻]|,(?=\w))++")
_OPERATOR = re.compile(rf"[-+*·/:^√({SUPERSCRIPTS}]|\d ?x ?\d")
_FRACTION = re.compile(r"-?([0-9]+) ?/ ?[0-9]+([.,])?")
_COMPARISON = re.compile(r"<<|>>|[<>≤≥≪≫]")
_BRACKETED_LIMIT = re.compile(r"\(([<>≤≥][^()]*)\)")
_FUNCTION = re.compile(r"\b(?:min|max) ?[({\[][^=]*[)}\]]")
_NAMED_AFTER = re.compile(rf" ?= ?{_LETTER}{{1,6}}_[\w,]+$")
_EQUALS = re.compile(r"[=≈](?![^()]*\) *[=≈])")
_RESTATED = re.compile(r"(.+?) *\([=≈]? *([^()]+)\)")
_LONE_NUMERAL = re.compile(rf"(?<![\w^])(?<!\^-){NUMERAL}")
_CALCULATION = re.compile(r"\d *[-+]?[*·x^+] *[-(]?\d|^=|√")


def read_statement(text: str, field: Unit) -> Number | Unreadable:
    """The one number that a tidied text states."""
    text = text.removeprefix("'").lstrip()  # a spreadsheet's guard against formulas
    if number := read_quantity(text, field):
        return number
    if _DATE.fullmatch(text):
        return Unreadable("date")
    text = _BRACKETED_LIMIT.sub(r"\1", text)
    for each in dict.fromkeys([with_plain_rounding(text), text]):
        for claim in without_remarks(each, field):
            if number := _read_claim(claim, field):
                return number
    return Unreadable(_reason(claim))


def _read_claim(text: str, field: Unit) -> Number | None:
    """A chain of equals, perhaps compared with a limit."""
    if HEDGE.search(text):
        return None
    text = re.sub(" +(?=[^ 0-9])|(?<=[^ 0-9]) +", " ", text)
    caption = _CAPTION.match(text)
    if caption and (caption[1] is None or _LABEL.fullmatch(caption[1].strip())):
        if _value(caption[1] or "", field):
            return None
        text = text[caption.end() :]
    claim, *limits = _COMPARISON.split(text)
    number = _read_chain(claim, field)
    if not number or not limits:
        return number
    return number if len(limits) == 1 and _is_limit(limits[0], number, field) else None


def _is_limit(text: str, number: Number, field: Unit) -> bool:
    links = [link.strip() for link in _EQUALS.split(text)]
    limits = [_value(link, field) for link in links]
    for link, limit in zip(links, limits, strict=True):
        if not limit:
            if not _is_working(link, field):
                return False
        elif not number.unit and read_unit(limit.unit, field) != read_unit("", field):
            return False  # `2800 < 3200 kNcm` leaves the unit of the first in doubt
        elif not field.name and number.value == 1 != limit.value:
            return False  # `1 > 0,76` has the limit first
    return True


def _read_chain(text: str, field: Unit) -> Number | None:
    """The value at the end of `M = 80 · 1,82 = 145,6 kNm`. Values before it must be the same."""
    *links, last = (link.strip() for link in _EQUALS.split(_NAMED_AFTER.sub("", text)))
    rounded = "≈" in text
    number = _value(last, field)
    if not number and (restated := _RESTATED.fullmatch(last)):
        first, second = _value(restated[1], field), _value(restated[2], field)
        number = _same(first, second, rounded) if first and second else None
    for position, link in enumerate(links):
        if not number:
            break
        earlier = _value(link, field)
        if earlier and not _is_division(link):
            number = _same(earlier, number, rounded)
        elif position == 0 and (link in ("", "→") or _LABEL.fullmatch(link.lstrip("→ "))):
            continue
        elif not _is_working(link, field):
            return None
    return number


def _value(text: str, field: Unit) -> Number | None:
    return read_quantity(_ROUGHLY.sub("", text, count=1), field)


def _is_division(text: str) -> bool:
    """`728/5` and `1/0,55` are working, in whatever unit; `1/200` is a value."""
    fraction = _FRACTION.match(text)
    return fraction is not None and fraction.groups() != ("1", None)


def _is_working(text: str, field: Unit) -> bool:
    """A symbol or a calculation, and not the `12 kN  V` in `N = 12 kN  V = 14 kN`."""
    text = _FUNCTION.sub("f(x)", text)
    if _LABEL.fullmatch(text):
        return True
    if not (_WORKING.fullmatch(text) and _OPERATOR.search(text.lstrip("+-"))) or REMARK.search(
        text
    ):
        return False
    return bool(_FRACTION.match(text)) or not any(
        _LABEL.fullmatch(text, gap.end()) and _value(text[: gap.start()], field)
        for gap in re.finditer(r"[.,:]? |[,:]", text)
    )


def _same(first: Number, second: Number, rounded: bool) -> Number | None:
    """The more precise of two statements of one value. They may settle each other's separators."""
    if first.wrong_unit != second.wrong_unit:
        return None
    agreed = [
        one if one.digits > two.digits else two
        for one in (first, first.other)
        for two in (second, second.other)
        if one and two and _agree(one, two, rounded)
    ]
    if not agreed:
        return None
    differing = (n for n in agreed if not math.isclose(n.value, agreed[0].value, rel_tol=0.5))
    other = next(differing, None)
    unit = agreed[0].unit or first.unit or second.unit
    return agreed[0]._replace(unit=unit, other=other and other._replace(unit=unit, other=None))


def _agree(one: Number, two: Number, rounded: bool) -> bool:
    """One is the other rounded; coarsely or to one side, as in `0,0335 ≈ 0,03` and `4,2 ≈ 5`, only
    if the text says so."""
    to_one_side = rounded and one.resolution < two.resolution / 2
    half_unit = (0.999 if to_one_side else 0.500001) * max(one.resolution, two.resolution)
    return math.isclose(one.value, two.value, abs_tol=half_unit) and (
        rounded or math.isclose(one.value, two.value, rel_tol=0.05)
    )


def _reason(text: str) -> Reason:
    numerals = _LONE_NUMERAL.findall(text)
    last = _EQUALS.split(text)[-1]
    if not numerals or _CALCULATION.search(last if last != text[1:] else text):
        return "not_a_number"
    if not all(read_numeral(numeral, False, 0, "", Scale(1.0, False)) for numeral in numerals):
        return "not_a_number"
    if re.search(r"\d ?[eE][-+]?\d|/ ?0+$|\d(?:[.,]{2}|'\d\d?\b)", last):
        return "not_a_number"
    if len(numerals) > 1:
        return "two_values"
    bound = _COMPARISON.search(text.partition(numerals[0])[0])
    return "unknown_word" if re.search(_LETTER, text) and not bound else "not_a_number"
