"""Text with sub- and superscripts: its runs, their SVG markup, and its estimated size."""

import re
import unicodedata
from functools import lru_cache
from html import escape
from typing import NamedTuple

FONT = "'Libertinus Serif', 'Linux Libertine', 'Times New Roman', 'Liberation Serif', serif"
SIZE = 13.0
SMALL = 12.0

_SCRIPT_SIZE = 0.75
_SHIFT = {"_": 0.24, "^": -0.42}
_SLANT = 0.1  # room for an italic letter to lean over, before a superscript
_SCRIPTS = re.compile(r"((?:[_^]\{[^{}]*\})+)")
_SCRIPT = re.compile(r"([_^])\{([^{}]*)\}")
# A lone letter beside a script or an operator, or a label of one letter. `m^{2}` is a unit.
_SYMBOL = re.compile(
    r"(?<![^\W\dΔΣ])(?<!\d )(?<!/)(?!m\^)[A-Za-zα-ωΦ]\u0304?(?=[_^]\{| [=≤≥<>≈·−]| \[| in )"
    r"|(?:^|(?<=^Δ))[A-Za-zα-ω]\u0304?$|(?<=/)[A-Za-zα-ω](?=_\{)"
    r"|(?<=[·−] )[A-Za-zα-ω](?=\)|$)"
)
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
# In em, near to both Libertinus Serif and Times.
_WIDTHS = {
    letter: width
    for letters, width in {
        " \u202f\u00a0.,:;·'|": 0.25,
        "ijlIι!": 0.29,
        "ft()[]/-⁰¹²³⁴⁵⁶⁷⁸⁹⁻": 0.34,
        "rsJ°": 0.39,
        "acezετ": 0.45,
        "0123456789gkovxybdpq": 0.5,
        "FLPSEZT": 0.59,
        "mw%∞": 0.8,
        "MW—→←": 0.94,
    }.items()
    for letter in letters
}


class Run(NamedTuple):
    """Words in one style. All lengths are in px."""

    words: str
    size: float
    italic: bool = False
    step: float = 0  # to the right, from the end of the run before
    drop: float = 0  # below the baseline


class Text(NamedTuple):
    source: str
    size: float
    lines: tuple[tuple[Run, ...], ...]
    width: float
    height: float
    ascent: float  # from the top to the first baseline
    leading: float
    widths: tuple[float, ...] = ()  # of each line


@lru_cache(maxsize=2048)
def typeset(source: str, size: float = SIZE) -> Text:
    rows = _UNPRINTABLE.sub(" ", source).split("\n")
    lines, widths = zip(*(_line(row, size) for row in rows), strict=True)
    ascent = size * (0.94 if "^{" in rows[0] else 0.76)
    descent = size * (0.36 if "_{" in rows[-1] else 0.2)
    leading = size * 1.25
    height = ascent + leading * (len(rows) - 1) + descent
    widths = tuple(width * size for width in widths)
    return Text(source, size, lines, max(widths), height, ascent, leading, widths)


@lru_cache(maxsize=2048)
def markup(line: tuple[Run, ...], size: float) -> str:
    """The content of an SVG `text` of that size."""
    spans, level = [], 0.0
    for run in line:
        attributes = ' font-style="italic"' * run.italic
        attributes += f' font-size="{run.size:g}"' * (run.size != size)
        attributes += f' dx="{run.step:.1f}"' * bool(run.step)
        attributes += f' dy="{run.drop - level:.2f}"' * (run.drop != level)
        words = escape(run.words, quote=False)
        if run.drop != level and words.startswith(" "):  # some renderers would drop it
            words = "\u00a0" + words[1:]
        spans.append(f"<tspan{attributes}>{words}</tspan>" if attributes else words)
        level = run.drop
    return "".join(spans)


def _line(row: str, size: float) -> tuple[tuple[Run, ...], float]:
    """One line's runs, and its width in em."""
    symbols = {match.start(): match.end() for match in _SYMBOL.finditer(row)}
    runs: list[Run] = []
    width, start = 0.0, 0

    def add(run: Run) -> None:
        # Fonts put a combining bar through the λ, so it is set above by hand.
        before, barred, after = run.words.partition("λ\u0304")
        if before:
            runs.append(run._replace(words=before))
            run = run._replace(step=0)
        if barred:
            runs.append(Run("¯", run.size, run.italic, run.step + size / 25, run.drop - size / 4))
            runs.append(run._replace(words="λ", step=-0.4 * size))
            add(run._replace(words=after, step=0))

    for index, part in enumerate(_SCRIPTS.split(row)):
        end = start + len(part)
        if index % 2:
            # The shorter script goes first, so that a wrong estimate of the way back shows least.
            reached = 0.0
            for kind, words in sorted(_SCRIPT.findall(part), key=lambda pair: _width(pair[1])):
                indent = _SLANT if start - 1 in symbols and (kind == "^" or reached) else 0
                step, drop = (indent - reached) * size, _SHIFT[kind] * size
                add(Run(words, size * _SCRIPT_SIZE, False, step, drop))
                reached = indent + _width(words) * _SCRIPT_SIZE
            width += reached
        else:
            for first, last in symbols.items():
                if start <= first < end:
                    add(Run(row[start:first], size))
                    add(Run(row[first:last], size, italic=True))
                    start = last
            add(Run(row[start:end], size))
            width += _width(part)
        start = end
    return tuple(runs), width


def _width(words: str) -> float:
    return sum(_WIDTHS.get(letter) or _other_width(letter) for letter in words)


def _other_width(letter: str) -> float:
    if unicodedata.combining(letter):
        return 0
    if unicodedata.east_asian_width(letter) in "WF":
        return 1
    return 0.72 if letter.isupper() else 0.56
