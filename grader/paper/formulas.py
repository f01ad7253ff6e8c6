"""Formulas as the templates take them, cut into pieces between which a line may break."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from grader.sheet.maths import NOTHING, Math, Paragraph, fence, row, scripts, sign, text

# Widths are estimates, in digits; a line of a worked solution holds about 85.
_KEPT_WHOLE = 60
_SHRUNK_TO_FIT = 100
_SPACED_SIGN = re.compile(" ([·=≤≥<>]) ")
_SLASH = re.compile(r"(?<=\w)/(?=\w)")
_HALF = text("1/2")


def paragraph(spans: Paragraph) -> list[Any]:
    return [_glued(x) if isinstance(x, str) else chain(x) for x in spans if x]


def _glued(words: str) -> str:
    """No line of running text ends within `c/t = 11`."""
    return _SLASH.sub("/\u2060", _SPACED_SIGN.sub("\u00a0\\1\u00a0", words))


def chain(*links: Math) -> list[Any]:
    """Each piece is plain text, or a formula with whether it is wide and whether it is tall."""
    return [piece for link in links for piece in _encoded_pieces(link)]


@lru_cache(maxsize=2048)
def _encoded_pieces(link: Math) -> list[Any]:
    if _width(link) <= _KEPT_WHOLE:
        return [_piece(link)]
    return [_piece(piece, _width(piece) > _KEPT_WHOLE) for piece in _pieces(link)]


def _piece(math: Math, is_wide: bool = False) -> Any:
    encoded = _encode(math)
    if isinstance(encoded, str):
        return encoded.strip() if is_wide else encoded.strip().replace(" ", "\u00a0")
    if not is_wide and _is_flat(math):
        return [["flat", *_flat(math)], False, False]
    return [encoded, is_wide, _is_tall(math)]


def _is_flat(math: Math, *, is_script: bool = False) -> bool:
    """Whether nothing stands above anything else. As text, that takes Typst a third of the time."""
    kind, words, parts = math
    if kind == "scripts":
        base, *scripts = parts
        return (
            not is_script
            and NOTHING in scripts
            and base.kind != "scripts"
            and _is_flat(base)
            and all(_is_flat(x, is_script=True) for x in scripts)
        )
    if kind in ("fraction", "root") or words.endswith("\u0304") or _is_tall(math):
        return False
    return all(_is_flat(x, is_script=is_script) for x in parts)


def _flat(math: Math) -> list[tuple[str, str]]:
    """Runs of text, each with its style: `i` for italic, after `_` or `^` in a script."""
    runs = [
        (style, "".join(words for _, words in run))
        for style, run in groupby(_styled(math, ""), itemgetter(0))
    ]
    runs[0] = runs[0][0], runs[0][1].lstrip()
    return runs


def _styled(math: Math, level: str) -> Iterator[tuple[str, str]]:
    kind, words, parts = math
    if kind == "scripts":
        for part, own in zip(parts, ("", "_", "^"), strict=True):
            yield from _styled(part, own)
    elif kind == "fence" and len(words) == 2:
        yield from ((level, words[0]), *_styled(parts[0], level), (level, words[1]))
    elif parts:
        yield from (run for part in parts for run in _styled(part, level))
    elif words:
        yield level + "i" * (kind == "letter"), f" {words} " if kind == "sign" else words


def _pieces(math: Math) -> Iterator[Math]:
    piece: list[Math] = []
    for part in _unfolded(math):
        is_joint = part.kind == "sign" or (bool(piece) and piece[-1].text.endswith(" "))
        if is_joint and any(x.kind != "sign" for x in piece):
            yield row(*piece)
            piece = []
        piece.append(part)
    yield row(*piece)


def _unfolded(math: Math) -> Iterator[Math]:
    """The parts from left to right. What is too wide to shrink is written out on the line."""
    kind, words, parts = math
    width = _width(math)
    if kind == "row":
        for part in parts:
            yield from _unfolded(part)
    elif kind == "text" and width > _KEPT_WHOLE:
        *first, last = words.split("; ")
        yield from (*(text(f"{x}; ") for x in first), text(last))
    elif kind == "fence" and width > _KEPT_WHOLE:
        yield from (_bracket(math, 0), *_unfolded(parts[0]), _bracket(math, 1))
    elif width <= _SHRUNK_TO_FIT:
        yield math
    elif kind == "fraction":
        above, below = (fence(x, "[]") if x.kind in ("row", "fraction") else x for x in parts)
        # In brackets of its own, as a factor that follows must not seem to divide as well.
        yield from _unfolded(fence(row(above, sign("/"), below)))
    elif kind == "root":
        yield from _unfolded(scripts(fence(parts[0], "[]"), exponent=_HALF))
    elif kind == "scripts":
        *first_parts, end = _unfolded(parts[0])
        yield from (*first_parts, scripts(end, *parts[1:]))
    else:
        yield math


def _bracket(fenced: Math, side: int) -> Math:
    """Half a fence: one character, and no part unless it has to be as tall as a fraction."""
    return Math("fence", fenced.text[side], (NOTHING,) * _is_tall(fenced))


def _is_tall(math: Math) -> bool:
    is_tall_bracket = len(math.text) == 1 and bool(math.parts)
    return math.kind == "fraction" or is_tall_bracket or any(map(_is_tall, math.parts))


def _width(math: Math) -> float:
    kind, words, parts = math
    if not parts:
        return 2.5 if kind == "sign" and words != "·" else 1.1 * len(words)
    if kind == "fraction":
        return max(map(_width, parts)) + 1
    if kind == "scripts":
        return _width(parts[0]) + 0.75 * max(map(_width, parts[1:]))
    return sum(map(_width, parts)) + (0 if kind == "row" else 2)


def _slashed(math: Math) -> Math:
    """An exponent has no room for a fraction bar."""
    if math.kind != "fraction":
        return math._replace(parts=tuple(map(_slashed, math.parts)))
    above, below = (fence(x) if x.kind in ("row", "fraction") else x for x in math.parts)
    return row(_slashed(above), text("/"), _slashed(below))


def _encode(math: Math) -> Any:
    """Upright text is a string, and all else a list that begins with its kind."""
    kind, words, parts = math
    if kind == "text":
        return words
    if kind == "sign":
        return f" {words} "
    if kind == "row":
        return _run(parts)
    if kind == "fence" and len(words) == 1:
        return ["bracket", words, bool(parts)]
    if kind == "letter" and words.endswith("\u0304"):
        return ["barred", words[:-1]]
    if kind == "letter":
        return [kind, words]
    if kind == "fence":
        return [kind, *words, _encode(parts[0])]
    if kind == "scripts":
        parts = (*parts[:2], _slashed(parts[2]))
    return [kind, *(None if x == NOTHING else _encode(x) for x in parts)]


def _run(parts: tuple[Math, ...]) -> Any:
    """Neighbouring texts and signs are joined, as Typst's time goes by the number of items."""
    items: list[Any] = []
    for item in map(_encode, parts):
        if items and isinstance(item, str) and isinstance(items[-1], str):
            items[-1] += item
        else:
            items.append(item)
    if items and isinstance(items[0], str):
        items[0] = items[0].lstrip()
    return items[0] if len(items) == 1 else ["row", *items]
