"""Reads the number in a box, and looks for all that should keep it from being trusted."""

import re
from collections import defaultdict
from math import isclose

import cv2
import numpy as np

from grader.scan.findings import NO_ANSWER, PER_MM, Doubt
from grader.scan.ink import PLAIN, Ink
from grader.scan.pictures import Grey, grey
from grader.scan.recogniser import likelihoods
from grader.scan.signs import Sign, Writing, writing_of

_VIEWS = ((0.3, 1.0), (0.15, 0.75))
"""The margin above and below, in heights of a digit, and the stretch. Errors differ by view."""
_WIDEST_DIGIT = 1.7  # heights
_LONGEST_STROKE = 1.45  # heights; no digit has a straight line this long across it
_MOST_FOR_RIVALS = 0.15  # the probability of all readings that differ by more than rounding
_OFFERED = 4  # readings; a longer list is slower to look through than typing is


def read_number(ink: Ink, decimal_mark: str) -> tuple[str, float, Doubt, list[str]]:
    """The text, the probability of all of it, why a person must look at it in any case, and what
    else it may be."""
    writing = writing_of(ink.darkness)
    if writing is None:
        return "", 1.0, "beside" if ink.beside else "faint" if ink.is_smudged else "", []
    (text, *others), sureness, rivals = _likeliest(writing, decimal_mark)
    doubt = _doubt(ink, writing, text) or ("unclear" if rivals > _MOST_FOR_RIVALS else "")
    if doubt == "struck" and not ink.beside and _is_one_piece(writing):
        return NO_ANSWER, 0.0, doubt, [text] if text else []
    return text, sureness, doubt, others


def _doubt(ink: Ink, writing: Writing, text: str) -> Doubt:
    digits, tall = sum(map(str.isdigit, text)), writing.tall
    if any(_is_struck(writing, sign) for sign in writing.signs):
        return "struck"
    if ink.spills or ink.beside >= min(PLAIN, ink.darkest / 2):
        return "beside"
    if ink.darkest < PLAIN:
        return "faint"
    # One digit cannot show that it is struck. Two may touch; if more do, a line may join them.
    if len(tall) < 2 or not 0 <= digits - len(tall) <= 1 or _has_more(writing, text):
        return "unclear"
    return ""


def _likeliest(writing: Writing, decimal_mark: str) -> tuple[list[str], float, float]:
    """The readings in their order, the probability of the first, and that of another value."""
    plain, chances = _unslashed(writing), defaultdict[str, float](float)
    for margin, stretch in _VIEWS:
        for text, chance in likelihoods(_line(writing, plain, margin, stretch)).items():
            chances[text] += chance / len(_VIEWS)
    numbers = defaultdict[str, float](float)
    for text, chance in chances.items():
        numbers[_pointed(writing, text.replace(",", "."))] += chance
    if not numbers:
        return [""], 0.0, 0.0
    ranked = sorted(numbers, key=lambda x: -numbers[x] * _fit(writing, x))[:_OFFERED]

    def written(number: str) -> str:
        # 21.000 may be twenty-one thousand, which is for the marking to settle.
        if number.endswith(".000"):
            return max((number, number.replace(".", ",")), key=lambda x: chances.get(x, 0))
        return number.replace(".", decimal_mark)

    rivals = (
        p for x, p in numbers.items() if not isclose(float(x), float(ranked[0]), rel_tol=0.01)
    )
    return list(map(written, ranked)), float(numbers[ranked[0]]), float(sum(rivals))


def _line(writing: Writing, darkness: Grey, margin: float, stretch: float) -> Grey:
    signs, height = writing.signs, writing.height
    top = min(min(x.top for x in signs), writing.top - margin * height)
    bottom = max(max(x.bottom for x in signs), writing.top + (1 + margin) * height)
    room, side = round(height), round(0.35 * height)
    line = darkness[:, signs[0].left : max(x.right for x in signs)]
    line = np.pad(line, ((room, room), (side, side)))[int(top) + room : int(bottom) + room + 1]
    return grey(255 - cv2.resize(line, (round(line.shape[1] * stretch) + 1, line.shape[0])))


def _pointed(writing: Writing, number: str) -> str:
    """Where each digit stands apart, the ink shows the separator's place better than the model."""
    tall, low, digits = writing.tall, _separators(writing), number.lstrip("-").replace(".", "")
    number = re.sub(r"^(-?0)(\d+)$", r"\1.\2", number)  # nobody writes 084, or 08.4
    if len(digits) != len(tall) or len(low) != 1 or number.lstrip("-").startswith("0."):
        return number
    before = sum(x.left + x.right < low[0].left + low[0].right for x in tall)
    if not 0 < before < len(digits):
        return number
    return f"{'-' * number.startswith('-')}{digits[:before]}.{digits[before:]}"


def _fit(writing: Writing, number: str) -> float:
    """How well a reading agrees with the count of the signs."""
    more = sum(map(str.isdigit, number)) - len(writing.tall)
    if more:
        return 0.1 if more > 0 else 0.02
    return 0.3 if "." in number and not _separators(writing) else 1


def _separators(writing: Writing) -> list[Sign]:
    tall = writing.tall
    return [
        x
        for x in writing.signs
        if not writing.is_tall(x)
        and x.bottom > writing.top + 0.7 * writing.height
        and (tall and tall[0].left < x.left < tall[-1].left)
    ]


def _has_more(writing: Writing, text: str) -> bool:
    """Whether there are marks that the text leaves out: an exponent, a minus, a separator, a second
    line, or a blot."""
    small = len(writing.signs) - len(writing.tall)
    if small > sum(not x.isdigit() for x in text):
        return True
    if any(x.height > 1.6 * writing.height for x in writing.signs):
        return True
    wide = (x for x in writing.tall if x.width > 0.5 * writing.height)
    return any(x.pixels > 0.72 * x.width * x.height for x in wide)


def _is_one_piece(writing: Writing) -> bool:
    """Whether a crossing-out takes in all the writing, so that no correction stands with it."""
    widest = max(writing.signs, key=lambda x: x.width)
    rest = (x for x in writing.signs if x != widest)
    return widest.height < 1.3 * writing.height and all(
        widest.left < x.left < widest.right and x.width < 0.5 * writing.height for x in rest
    )


def _is_struck(writing: Writing, sign: Sign) -> bool:
    """A crossing-out joins the digits into one wide sign, or runs through them straight."""
    if sign.width > _WIDEST_DIGIT * writing.height and len(writing.tall) == 1:
        return True
    length = round(max(_LONGEST_STROKE * writing.height, 4 * PER_MM))
    if sign.width < length:
        return False
    ink = grey(writing.darkness[sign.top : sign.bottom, sign.left : sign.right] > 80)
    ink = grey(cv2.dilate(ink, np.ones((3, 1), np.uint8)))
    height, width = ink.shape
    for slope in np.linspace(-0.7, 0.7, 29):
        shear = np.array([[1, 0, 0], [slope, 1, max(0, -slope * width)]])
        level = cv2.warpAffine(ink, shear, (width, height + round(abs(slope) * width) + 1))
        if cv2.erode(level, np.ones((1, length), np.uint8), borderValue=0).any():
            return True
    return False


def _unslashed(writing: Writing) -> Grey:
    """A zero with a slash has two eyes side by side, which no other digit has. The model takes it
    for a 1, 8 or 9, so it is shown a plain ring."""
    darkness = writing.darkness.copy()
    for sign in (x for x in writing.tall if x.width < 1.4 * writing.height):
        own = darkness[sign.top : sign.bottom, sign.left : sign.right]
        outlines, tree = cv2.findContours(grey(own > 128), cv2.RETR_CCOMP, cv2.CHAIN_APPROX_NONE)
        if tree is None:
            continue
        eyes = [x for x, links in zip(outlines, tree[0], strict=True) if links[3] >= 0]
        eyes.sort(key=cv2.contourArea, reverse=True)
        if len(eyes) < 2 or cv2.contourArea(eyes[1]) < 0.12 * cv2.contourArea(eyes[0]):
            continue
        (_, y0, _, h0), (_, y1, _, h1) = map(cv2.boundingRect, eyes[:2])
        _, _, across, down = cv2.boundingRect(np.vstack(eyes[:2]))
        # Two digits that touch, as in 66 or 00, have eyes that lie further apart.
        is_alone = 0.45 * sign.width < across < max(1.2 * down, 0.6 * writing.height)
        if is_alone and min(y0 + h0, y1 + h1) - max(y0, y1) > 0.35 * min(h0, h1):
            own[:] = 0
            centre = sign.width // 2, sign.height // 2
            radii = min(centre[0], round(0.35 * writing.height)) - 1, round(0.46 * writing.height)
            cv2.ellipse(own, centre, (max(radii[0], 1), radii[1]), 0, 0, 360, 255, 2, cv2.LINE_AA)
    for x in _separators(writing):  # a comma may reach under the zero
        place = np.s_[x.top : x.bottom, x.left : x.right]
        darkness[place] = np.maximum(darkness[place], writing.darkness[place])
    return darkness
