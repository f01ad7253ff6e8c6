"""Finds the errors in a script: the suppositions that explain most of what follows them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Set
from heapq import nlargest
from itertools import combinations
from math import inf
from typing import NamedTuple

from grader.marking.open.account import Account, Reader, Supposition
from grader.marking.open.claims import Offer, nearest
from grader.marking.open.decisions import Mentions
from grader.marking.open.graph import Node
from grader.marking.open.lists import luck_in

MISTAKE, ROUTE, SUBSTITUTE, UNCARRIED, OPTION = -4.0, -1.5, -1.0, -2.0, -3.0
HINTED_OPTION = -4.5
"""The odds against each kind of supposition, which what follows from it must outweigh."""
CLEAR_FOR_A_BOX, CLEAR_WITHOUT_A_LINE = 1.0, 5.0
CLOSE = 2.5
"""Two accounts whose evidence differs by less are both likely."""
LONG = 100
"""Among more values than these, of which few fit, errors would be found everywhere."""
MOST_ERRORS = 12
MOST_LINES_TRIED, MOST_PAIRED = 4, 6
HOPELESS, FAINT = -9.0, -4.0
"""The least evidence for trying a line as an error: if others may follow from it, and if not."""
Changes = Mapping[int, Supposition | None]
Trial = tuple[float, int, Account]
"""An account's evidence, the first step that it supposes anew, and the account."""


class Found(NamedTuple):
    account: Account
    runners_up: list[tuple[int, Account, Account]]
    """Where a supposition won narrowly: its step, the account with it, and the other one."""


def explain(reader: Reader, mentions: Mentions) -> Found:
    """Suppose one thing at a time, the most telling first, until nothing more is gained."""
    account, runners_up = reader.account({}), []
    is_list = len(reader.claims.all) > LONG and luck_in(reader, account).scattered
    for _ in range(0 if is_list else MOST_ERRORS):
        evidence = account.evidence
        tried = _tried(reader, account, _suppositions(reader, account, mentions))
        if all(trial[0] <= evidence + 0.01 for trial in tried):
            tried = _tried(reader, account, _pairs(reader, tried))
        best, slot, better = max(tried, key=lambda trial: trial[0], default=(-inf, 0, account))
        if best <= evidence + 0.01:
            break
        if best - evidence < _clear_margin(reader, better, slot):
            runners_up.append((slot, better, account))
        runners_up += [
            (slot, better, other)
            for its, at, other in tried
            if its > max(evidence, best - CLOSE) and _are_related(reader, at, slot)
            if _story(other) != _story(better)
        ]
        account = reader.adopt(better)
    # A runner-up that was adopted later on was a second error, and no rival.
    final = account.suppositions.items()
    return Found(account, [x for x in runners_up if not _adds_only(x[2], x[1], final)])


def _story(account: Account) -> set[object]:
    """What an account supposes. A named mistake is the same in whichever steps it is made."""
    return {x.name or (slot, x) for slot, x in account.suppositions.items()}


def _adds_only(other: Account, better: Account, final: Set[tuple[int, Supposition]]) -> bool:
    added = other.suppositions.items() - better.suppositions.items()
    return bool(added) and added <= final


def _clear_margin(reader: Reader, account: Account, slot: int) -> float:
    """What a supposition must gain to be beyond doubt. Among many lines, one may fit by chance."""
    if not reader.claims.all:
        return CLEAR_FOR_A_BOX
    return CLOSE if account.beliefs[slot].offer else CLEAR_WITHOUT_A_LINE


def _are_related(reader: Reader, one: int, other: int) -> bool:
    """Whether two steps go into a common one, or one into the other."""
    return not set(reader.graph.onwards([one])).isdisjoint(reader.graph.onwards([other]))


def _tried(reader: Reader, account: Account, changes: Iterable[Changes]) -> list[Trial]:
    others = ((min(each), reader.supposing(account, each)) for each in changes)
    return [(other.evidence, slot, other) for slot, other in others]


def _pairs(reader: Reader, singles: Iterable[Trial]) -> Iterator[Changes]:
    """Two errors that go into one step explain it only together."""
    lines = [
        (other.beliefs[slot].evidence, slot, supposed)
        for _, slot, other in singles
        if (supposed := other.suppositions.get(slot)) and supposed.kind == "error"
    ]
    likeliest = nlargest(MOST_PAIRED, lines, key=lambda line: line[0])
    for (_, one, first), (_, two, second) in combinations(likeliest, 2):
        if (
            one != two
            and first.what.claim is not second.what.claim
            and _are_related(reader, one, two)
        ):
            yield {one: first, two: second}


def _suppositions(reader: Reader, account: Account, mentions: Mentions) -> Iterator[Changes]:
    for slot in account.suppositions:  # a later find may have made one needless
        yield {slot: None}
    taken = {
        claim.id
        for slot, claims in reader.lines_of(account).items()
        for claim in claims
        # A line that fits a step of another part may do so by chance.
        if claim.place[0] == reader.graph.nodes[slot].part
        or len(claims) > 1
        or slot in account.suppositions
    }
    everywhere: dict[str, dict[int, Supposition]] = {}
    for node, leads_on in _suspects(reader, account):
        for supposition in _for_step(reader, account, node, mentions, taken, leads_on):
            if supposition == account.suppositions.get(node.slot):
                continue
            if not (leads_on or reader.belief(node, account.beliefs, supposition).offer):
                continue
            yield {node.slot: supposition}
            if supposition.kind in ("mistake", "route") and node.slot not in account.suppositions:
                everywhere.setdefault(supposition.name, {}).setdefault(node.slot, supposition)
    yield from (changes for changes in everywhere.values() if len(changes) > 1)


def _suspects(reader: Reader, account: Account) -> list[tuple[Node, bool]]:
    """The steps at which to suppose something, and whether that might explain a later line."""
    suspects: list[tuple[Node, bool]] = []
    used: set[int] = set()
    wanted: set[int] = set()
    for slot, node in reversed(reader.graph.nodes.items()):
        if node.kind == "verdict":
            continue
        belief = account.beliefs[slot]
        # With no working, nothing but a box can come to fit.
        may_fit = belief.offer is not None or bool(reader.claims.all and slot not in used)
        if not belief.fits and (may_fit or slot in wanted):
            wanted |= node.uses
        if slot in wanted or (not belief.fits and (belief.offer or reader.claims.all)):
            suspects.append((node, slot in wanted))
        used |= node.uses
    return suspects[::-1]


def _for_step(
    reader: Reader,
    account: Account,
    node: Node,
    mentions: Mentions,
    taken: set[int],
    leads_on: bool,
) -> Iterator[Supposition]:
    belief, is_fixed = account.beliefs[node.slot], node.slot in reader.fixed
    if node.substitute and leads_on:
        yield Supposition("substitute", node.substitute.on(reader.values), odds=SUBSTITUTE)
    if is_fixed and leads_on and not belief.fits and belief.value != belief.expected:
        yield Supposition("uncarried", odds=UNCARRIED)
    if not (is_fixed and (belief.fits or node.kind == "choice")):
        yield from (Supposition("mistake", x, name, MISTAKE) for name, x in node.mistakes)
    if is_fixed:
        return
    if node.kind == "choice":
        odds = dict.fromkeys(mentions.hinted(node), HINTED_OPTION)
        odds |= dict.fromkeys(mentions.options(node), OPTION)
        yield from (Supposition("option", x, odds=odds[x]) for x in odds if x != belief.value)
        return
    if not belief.fits:
        yield from (Supposition("route", x, name, ROUTE) for name, x in node.routes)
    if belief.expected is not None:
        lines = _likeliest_lines(
            reader, node, belief.expected, taken, HOPELESS if leads_on else FAINT
        )
        yield from (Supposition("error", offer) for offer in lines)


def _likeliest_lines(
    reader: Reader, node: Node, expected: float, taken: set[int], least: float
) -> list[Offer]:
    """Of the lines that nothing explains, those that look most like this step."""
    size, readings = abs(expected), dict[int, Offer]()
    for offer in reader.claims.between(node.question.unit, 0, inf):
        assert offer.claim
        id, (part, _), loose = offer.claim.id, offer.claim.place, offer.claim.chain.loose
        if id in taken or offer.number.wrong_unit or (loose and offer.figures < 3):
            continue
        # Under another part, only a line of about the right size is worth a look.
        if part == node.part or size / 3 < offer.size < size * 3:
            readings[id] = nearest([readings[id], offer], size) if id in readings else offer
    weighed = [(reader.clues.for_error(node, x, size, least), x) for x in readings.values()]
    likeliest = nlargest(MOST_LINES_TRIED, weighed, key=lambda each: each[0])
    return [offer for evidence, offer in likeliest if evidence > least]
