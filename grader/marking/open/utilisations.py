"""A check made in other quantities, such as forces for stresses, has the same utilisation."""

from itertools import pairwise
from math import floor, inf, log10

from grader.marking.open.claims import Claim, Claims
from grader.units.lines import PLAIN

MOST_CLAIMS = 40
"""Among more than these in one part, some ratio is always found."""
WITHIN = 0.004


def line_with(ratio: float, room: float, claims: Claims, part: str) -> Claim | None:
    """The claim of a part that works a ratio out, or compares two values of that ratio."""
    own = [x for x in claims.all if x.place[0] == part and not x.chain.loose]
    if len(own) > MOST_CLAIMS or not 0 < ratio < inf:
        return None
    for claim in (x for x in own if x.chain.operands):
        for offer in claims.readings(claim, PLAIN):
            last_place = 10.0 ** (floor(log10(ratio)) + 1 - min(offer.figures, 3))
            is_plain = offer.figures > 1 and not offer.strain
            if is_plain and abs(offer.size - ratio) <= room + last_place / 2:
                return claim
    for one, other in (pair for pair in pairwise(own) if pair[0].place == pair[1].place):
        for a in _sizes(claims, one):
            for b in _sizes(claims, other):
                if min(abs(a / b - ratio), abs(b / a - ratio)) <= room + WITHIN * ratio:
                    return one
    return None


def _sizes(claims: Claims, claim: Claim) -> list[float]:
    """The numbers as written, whatever their unit."""
    return [x.size for x in claims.readings(claim, PLAIN) if x.figures > 1 and 0 < x.size < inf]
