"""What students write after a value that says nothing against it."""

import re
from collections.abc import Iterator

from grader.units.numerals import NUMERAL
from grader.units.registry import Unit
from grader.units.symbols import read_unit
from grader.units.verdicts import is_conclusion

HEDGE = re.compile(
    r"(?<![\w,])(?:oder|or|bzw|bis|to|und|and|nicht|not|keine?|no|entweder|either|minus|negativ"
    r"|negative|vielleicht|evtl|maybe|perhaps|falsch|wrong|statt|wenn|falls|if|sonst|else)\b",
    re.IGNORECASE,
)
REMARK = re.compile(
    r"\b(?:(?:auf |in )?(?:druck|zug)(?:kraft|spannung|stab)?|(?:in )?(?:compression|tension)"
    r"|compressive|tensile|(?:auf|ab)?gerundet|rounded|ca|circa|approx|(?:nicht )?ma(?:ß|ss)gebend"
    r"|governs|(?:not )?governing|gewählt|chosen|betrag|betragsmäßig|magnitude|dauerfest|hogging"
    r"|sagging|nach (?:oben|unten|links|rechts)|(?:up|down)(?:wards?)?|to the (?:left|right)"
    r"|(?:im|gegen den) uhrzeigersinn|(?:anti|counter)?-?clockwise)\b|[↑↓←↺↻]|→$",
    re.IGNORECASE,
)
_QUALIFIER = re.compile(
    r"\b(?:(?:max|min)(?:imal|imum)?|vorh(?:anden)?|erforderlich|required|(?:ins)?gesamt"
    r"|(?:in )?total|each|jeweils|no damage|keine? schäd\w+|kein schaden)\b",
    re.IGNORECASE,
)
_WITH_FIGURES = re.compile(
    r"\b(?:(?:gl|eqn?|tab|abschn|abs|kap|cl|sec)\.?|gleichung|equation|tabelle|table|abschnitt"
    r"|clause|detail|(?:din )?en|ec) ?(?:\([0-9.]+[a-z]?\)|(?:[a-z]\.?)?[0-9][-0-9.]*[a-z]?)"
    r"|\b(?:auf |to )?[1-6] ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|(?:nachkomma|dezimal)?stellen?"
    r"|significant (?:figures|digits)|decimals?(?: places?)?)\b",
    re.IGNORECASE,
)
"""A clause of the standard, or the digits that were kept."""
_CHANGES_THE_VALUE = re.compile(
    r"\b(?:mal|times|twice|doppelt|double[d]?|halb\w*|half|halved|durch|geteilt|divided|plus|mehr"
    r"|more|weniger|less|hoch|squared|zwei|drei|two|three|ten|zehn|hundert|hundred|tausend|tsd"
    r"|thousand|mio|million\w*|kilo\w*|mega\w*|milli\w*|quadrat\w*|square|cubic|kubik\w*)\b",
    re.IGNORECASE,
)
_SMALL_WORDS = frozenset("am an at by da im in is je of on so zu".split())  # noqa: SIM905
_WORD = re.compile(r"[^\W\d_]+")
_START = re.compile(r"(?<! ) +|(?<! )(?!(?<=\bn)\.)[-.,;:!(\[→✓✗↑↓←↺↻]")
_LONGEST = 16
"""In words and signs."""
_ROUNDED_TO = re.compile(
    r"(?<=[\w%°²³⁴])(?:\.\.\.)?[,;]? *(?P<open>\()? *(?:(?:[→~≈]|(?:auf|ab)?gerundet|gew(?:ählt|\.)"
    r"|rd\.|rund|rounded(?: up| down)?|chosen|say)(?: (?:auf|von|to|from)\b)?:? *)+"
    rf"(?P<value>-?{NUMERAL}[^()<>≤≥=≈]*)(?(open)\))",
    re.IGNORECASE,
)


def with_plain_rounding(text: str) -> str:
    """`4,98 → 5` and `4,98 (gerundet 5)` as `4,98 ≈ 5`."""
    found = _ROUNDED_TO.search(text, max(map(text.rfind, "=:")) + 1)
    if not found or not re.search(r"\d", text[: found.start()].rpartition("=")[2]):
        return re.sub(r"(?<=\d)\.\.\.(?!\S)", "", text)
    return f"{text[: found.start()]} ≈ {found['value']}{text[found.end() :]}"


def without_remarks(text: str, field: Unit) -> Iterator[str]:
    """The text, then less and less of it, as long as what is left off says nothing of the value."""
    yield text
    cuts = [found.start() for found in _START.finditer(text, 1)]
    for cut in reversed(cuts[-_LONGEST:]):
        head, (tail, references) = text[:cut], _WITH_FIGURES.subn(" ", text[cut:])
        if re.search("[0-9]", tail):
            continue
        rest, remarks = REMARK.subn(" ", tail)
        bare, qualifiers = _QUALIFIER.subn(" ", rest)
        is_known = (remarks or qualifiers or references) and not bare.strip(" -.,;!()[]→")
        if (
            tail.strip() in (".", "!", ";")
            or (tail == " -" and not field.name)
            or (is_known and not tail.startswith("-"))
            or is_conclusion(rest)
            or _is_prose(head, tail, bare, field)
        ):
            yield head


def _is_prose(head: str, tail: str, rest: str, field: Unit) -> bool:
    """Any words will do where none can be a unit, a doubt or a calculation. After a bare number,
    an unknown word may be a unit, unless it is set off and the field has none or more follow."""
    words = _WORD.findall(rest)
    if not words or not re.fullmatch(r"[ ,;(][-\w ,.;()]*", rest) or "_" in rest:
        return False
    if HEDGE.search(rest) or _CHANGES_THE_VALUE.search(rest) or tail.count("(") != tail.count(")"):
        return False
    if any(x not in _SMALL_WORDS and (len(x) < 3 or read_unit(x, field)) for x in words):
        return False
    if _WORD.fullmatch(head.rstrip("²³⁴")[-1]) or head[-1] in "%°∞":
        return True
    return tail.lstrip()[0] in ",;(" and (len(words) > 1 or not field.name)
