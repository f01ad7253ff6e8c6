"""Finds choices and verdicts in the words of the working, for steps whose box is empty."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from grader.calc.program import Values
from grader.marking.open.claims import Claims, Place
from grader.marking.open.graph import Node
from grader.marking.open.names import likeness
from grader.units.lines import plain_text
from grader.units.words import read_verdict

_KEYWORD = r"(?:linie|kurve|curve|ksl|kl|klasse|class|qk|qsk)(?![a-z])[^=,;(]{0,12}?[ :=→]+"
_CATEGORY = re.compile(
    r"kerb(?:fall|gr|kl)|\bkf|\bfat\b|categor|kategor|\bdc\b|class|klasse|qk", re.I
)
_CLAUSE = re.compile(r"[,;:→()]|\b(?:so|also|daher|somit|hence|thus)\b")
_LONGEST_CLAUSE = 6
_FEW_OPTIONS = 5
_WHOLE_NUMBER = re.compile(r"(?<![\w.,])\d+(?![.,]?\d)")


class Mentions:
    def __init__(self, lines: Mapping[str, Sequence[str]], claims: Claims, values: Values) -> None:
        self._lines, self._claims, self._values = lines, claims, values
        self._options: dict[int, dict[Any, Place]] = {}

    @cached_property
    def _texts(self) -> dict[Place, str]:
        parts = self._lines.items()
        return {(x, n): plain_text(line) for x, lines in parts for n, line in enumerate(lines, 1)}

    def options(self, node: Node) -> dict[Any, Place]:
        """The options of a choice that its part names, each with the last line that does."""
        if node.slot not in self._options:
            texts = {place: x for place, x in self._texts.items() if place[0] == node.part}
            options = (
                node.question.options(self._values)
                if texts and not node.question.step.statements
                else ()
            )
            self._options[node.slot] = {
                option: place for option in options for place in self._places(node, option, texts)
            }
        return self._options[node.slot]

    def hinted(self, node: Node) -> list[Any]:
        """The options that the working may use without naming them: one of a few, as a curve shows
        in its α, or a number that stands somewhere in the part."""
        if node.question.step.statements or not (lines := self._lines.get(node.part)):
            return []
        options = node.question.options(self._values)
        if len(options) <= _FEW_OPTIONS:
            return [] if self.options(node) else [*options]
        written, factor = _WHOLE_NUMBER.findall(" ".join(lines)), node.question.unit.factor
        return [x for x in options if not isinstance(x, str) and f"{x / factor:g}" in written]

    def _places(self, node: Node, option: Any, texts: Mapping[Place, str]) -> Iterable[Place]:
        if isinstance(option, str):
            return [place for place, text in texts.items() if _pattern(option).search(text)]
        factor = node.question.unit.factor
        return [
            claim.place
            for offer in self._claims.between(node.question.unit, option * 0.9999, option * 1.0001)
            if (claim := offer.claim) and claim.place in texts and not offer.number.wrong_unit
            if _CATEGORY.search(texts[claim.place])
            or (factor != 1 and offer.number.unit)
            or likeness(node.name, claim.chain.label) > 0.4
        ]

    def verdict(self, after: Iterable[Place]) -> tuple[bool, Place] | None:
        """The verdict that closes these lines, or the ones just after them."""
        found: dict[bool, Place] = {}
        for letter, number in sorted(after):
            for place in ((letter, number + ahead) for ahead in range(3)):
                if (verdict := _closing_verdict(self._texts.get(place, ""))) is not None:
                    found[verdict] = place
                    break
        # One check that fails is reason enough for no.
        return min(found.items()) if found else None


@lru_cache(maxsize=1024)
def _pattern(option: str) -> re.Pattern[str]:
    runs = [*map(re.escape, re.findall(r"[^\W\d_]+|[0-9]+(?:\.[0-9]+)?", option))]
    if len(option) < 3:  # a lone letter or digit is everywhere
        return re.compile(rf"{_KEYWORD}[\"„“']?{re.escape(option)}\b(?! ?[=/*·])", re.IGNORECASE)
    spellings = ("[-_ ]?".join(each) for each in (runs, runs[::-1]))
    return re.compile(rf"(?<![^\W_])(?:{'|'.join(spellings)})(?![^\W_])", re.IGNORECASE)


def _closing_verdict(text: str) -> bool | None:
    """The longest run of words at the end of a clause that is a verdict, so that `nicht` stays."""
    for clause in reversed(_CLAUSE.split(text)):
        words = clause.split()[-_LONGEST_CLAUSE:]
        for start in range(len(words)):
            verdict = read_verdict(tail := " ".join(words[start:]))
            if isinstance(verdict, bool) and len(tail) + (not tail.isalpha()) > 1:
                negated = re.search(r"\b(?:nicht|not|kein\w*|no)\b", " ".join(words[:start]), re.I)
                return None if negated else verdict
    return None
