"""The symbol for an id: `M_beam_II` is M with the index beam and the exponent II.

Greek letters go by their names, and `lambda_bar` is λ̄.
"""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from grader.marking.rubric import Rubric
from grader.units.printing import Language

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta kappa mu nu xi rho sigma tau phi chi psi omega"
)
_WORDS = {"lambda": "λ", "Lambda": "Λ"}
for _name in _GREEK.split():
    _WORDS[_name] = unicodedata.lookup(f"GREEK SMALL LETTER {_name}")
# The other capitals look Latin, and `Mu` in `gamma_Mu` is no Greek letter.
for _name in ("gamma", "delta", "theta", "xi", "sigma", "phi", "psi", "omega"):
    _WORDS[_name.title()] = _WORDS[_name].upper()
_BAR = "\u0304"


class Symbol(NamedTuple):
    base: str
    subscript: str = ""
    exponent: str = ""

    def markup(self) -> str:
        """As sketches write it: `M_{beam}^{II}`."""
        index = f"_{{{self.subscript}}}" if self.subscript else ""
        return self.base + index + (f"^{{{self.exponent}}}" if self.exponent else "")


def symbol_for(id: str, rubric: Rubric, language: Language) -> Symbol:
    """The rubric's `words` may replace the whole id, or any word of it."""
    words = rubric.word(id, language).split("_")
    if id not in rubric.words:
        words = [part for word in words for part in rubric.word(word, language).split("_")]
    return _symbol(*words)


@lru_cache(maxsize=4096)
def _symbol(*words: str) -> Symbol:
    base, *indices = (_WORDS.get(word, word) for word in words)
    if indices[:1] == ["bar"] and len(base) == 1 and not base.isascii():
        base, indices = base + _BAR, indices[1:]
    elif base.endswith("bar") and base[:-3] in _WORDS:
        base = _WORDS[base[:-3]] + _BAR
    if re.fullmatch(r"d[A-Zq]", base):
        base = "Δ" + base[1]
    elif numbered := re.fullmatch(r"([A-Za-z])(\d)", base):
        base, indices = numbered[1], [numbered[2], *indices]
    exponent = indices.pop() if indices and indices[-1] in ("I", "II") else ""
    return Symbol(base, ",".join(filter(None, indices)), exponent)
