"""How much the label of a line looks like the symbol or the wording of a step."""

from __future__ import annotations

import re
import unicodedata
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from grader.marking.rubric import Rubric
from grader.marking.symbols import symbol_for
from grader.units.printing import LANGUAGES

_LETTERS = "alpha beta gamma delta epsilon zeta theta eta lamda rho sigma tau phi chi psi"
_GREEK = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name}") for name in _LETTERS.split()}
_GREEK |= {"lambda": "λ", "lam": "λ", "sig": "σ", "eps": "ε", "varphi": "φ", "ϑ": "θ", "∆": "δ"}
_SPELLED = re.compile("|".join(sorted(_GREEK, key=len, reverse=True)), re.IGNORECASE)
_RANGE = re.compile(r"^[δd][_ ]?(?=[A-Zqστstη])|^D(?=[MHVστst])")
_TYPED_FOR = {"σ": "sS", "τ": "t", "χ": "Xx", "δ": "wufvd", "V": "Q", "F": "P", "P": "F", "α": "a"}
"""The letters that stand in for a symbol on a keyboard, or in another textbook."""
_STEM = 5


class _Symbol(NamedTuple):
    base: str
    rest: str


class Name(NamedTuple):
    symbols: frozenset[_Symbol]
    stems: frozenset[str]

    @classmethod
    def of(cls, id: str, rubric: Rubric) -> Name:
        printed = ("".join(symbol_for(id, rubric, language)) for language in LANGUAGES)
        wording = " ".join(rubric.steps[id][language] for language in LANGUAGES)
        return cls(frozenset(map(_symbol, (id, *printed))), _stems(f"{wording} {id}"))


@lru_cache(maxsize=50_000)
def likeness(name: Name, label: str) -> float:
    """From 0 to 1. The right letter alone gives about a half."""
    words = label.split()[:8]
    readings = [
        _symbol(" ".join(words[at:] + words[:at]))
        for at, word in enumerate(words)
        if not re.fullmatch(r"[A-Za-zäöüß][a-zäöüß]{3,}", _in_greek(word))
    ]
    by_symbol = max((_alike(a, b) for a in name.symbols for b in readings), default=0)
    return min(1, by_symbol + 0.3 * min(2, len(name.stems & _stems(label))))


def _alike(step: _Symbol, line: _Symbol) -> float:
    if step.base != line.base:
        same_kind = len(step.base) == len(line.base) and bool(line.base)
        is_typed = line.base[-1:] in _TYPED_FOR.get(step.base[-1:], step.base[-1:].swapcase())
        if not (same_kind and is_typed):
            return 0
    digits = [re.sub(r"\D", "", x.rest) for x in (step, line)]
    if all(digits) and digits[0] != digits[1]:
        return 0.2
    ratio = SequenceMatcher(None, step.rest, line.rest[:20]).ratio()
    return (0.45 if step.base == line.base else 0.35) + 0.55 * ratio


def _symbol(text: str) -> _Symbol:
    text = _RANGE.sub("Δ", _in_greek(text).replace("Δ", "δ").replace("Φ", "φ"))
    signs = re.sub(r"[\W_]", "", text.replace("''", "II"))
    length = 2 if signs.startswith("Δ") else 1
    return _Symbol(signs[:length], signs[length:].lower())


def _in_greek(text: str) -> str:
    return _SPELLED.sub(lambda found: _GREEK.get(found[0].lower(), found[0]), text)


@lru_cache(maxsize=4096)
def _stems(text: str) -> frozenset[str]:
    return frozenset(word[:_STEM] for word in re.findall(r"[a-zäöüß]{4,}", text.lower()))
