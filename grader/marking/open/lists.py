"""Many values earn nothing: a list long enough to hit by chance is not work."""

from __future__ import annotations

from math import inf, log
from typing import NamedTuple

from grader.marking.open.account import Account, Reader
from grader.marking.open.graph import Node

BAND = 1.5
"""A step's rivals are the unexplained values within this factor of it."""
LIKELY, WITH_WORKING = 0.15, 0.4
"""The chance of a hit from which a value is refused: if it is bare, and if numbers are put in."""
SIGNIFICANT = 4
"""A script's fits must outnumber those expected by chance by this factor, and by two more.
One with numbers put in counts as three."""


class Luck(NamedTuple):
    listed: set[int]
    """The steps whose line may well fit by chance."""
    scattered: bool
    """Whether the script as a whole fits little better than chance."""


def luck_in(reader: Reader, account: Account) -> Luck:
    taken = {claim.id for claims in reader.lines_of(account).values() for claim in claims[:1]}
    listed, by_chance = set(), 0.0
    fits = sum(account.beliefs[slot].fits for slot in reader.fixed)
    errors = sum(x.offer is not None and not x.fits for x in account.beliefs.values())
    sound = sum(x.fits for slot, x in account.beliefs.items() if slot not in account.suppositions)
    for slot, belief in account.beliefs.items():
        node, claim = reader.graph.nodes[slot], belief.offer and belief.offer.claim
        if node.kind != "number" or slot in reader.fixed or belief.value is None:
            continue
        chance = _chance(reader, node, abs(belief.value), belief.room, taken)
        by_chance += chance
        if claim and chance >= (WITH_WORKING if reader.clues.put_in(node, claim) else LIKELY):
            listed.add(slot)
        elif claim and belief.fits:
            fits += 3 if reader.clues.put_in(node, claim) else 1
    # Each line that is taken for an error was picked to make another fit.
    picked = sum(x.kind == "error" for x in account.suppositions.values())
    is_list = by_chance > 0.02 and fits - picked < SIGNIFICANT * by_chance + 2
    return Luck(listed, is_list or errors > max(1, sound))


def _chance(reader: Reader, node: Node, size: float, room: float, taken: set[int]) -> float:
    if not 0 < size < inf:
        return 0
    offers = reader.claims.between(node.question.unit, size / BAND, size * BAND)
    rivals = {
        offer.size
        for offer in offers
        if offer.claim and offer.claim.id not in taken and not offer.number.wrong_unit
        if offer.figures > 1 and offer.strain < 2 and abs(offer.size / size - 1) > 0.002
    }
    if len(rivals) < 100:
        sides = {x.size for x in offers if x.size in rivals and reader.clues.is_side_value(node, x)}
        rivals -= sides
    return len(rivals) * (node.question.tolerance + min(room / size, 0.01)) / log(BAND)
