"""An account of what the student did: for each step, the value they had and the line that says so.

It follows from a few suppositions, such as that a line is a step gone wrong. Every other step is
worked out from the values before it, and takes the line that fits, if one does.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from math import inf, isclose
from typing import Any, Literal, NamedTuple

from grader.calc.operators import BROKEN
from grader.calc.program import Formula, Values
from grader.marking.open.claims import Claim, Claims, Offer, nearest
from grader.marking.open.evidence import COARSEST, ENOUGH, PUT_IN, SIDE_VALUE, Clues, agreement
from grader.marking.open.graph import Graph, Node

UNSEEN_ROUNDING = 0.002
"""How far a value that no line states may have been rounded on its way."""
EACH_STEP = 0.05
"""Keeps a mistake from being supposed in steps where it changes nothing."""


class Supposition(NamedTuple):
    kind: Literal["error", "mistake", "route", "option", "substitute", "uncarried"]
    what: Any = None
    """The line, the formula, or the value that is supposed."""
    name: str = ""
    odds: float = 0


class Belief(NamedTuple):
    """What the student is taken to have had for a step."""

    value: Any
    room: float = 0
    expected: Any = None
    """What the step comes to on the values before it."""
    offer: Offer | None = None
    fits: bool = False
    evidence: float = 0


class Account(NamedTuple):
    suppositions: Mapping[int, Supposition]
    beliefs: dict[int, Belief]

    def is_mistaken(self, slot: int) -> bool:
        """Whether a named mistake or another option is supposed in a step."""
        supposed = self.suppositions.get(slot)
        return supposed is not None and supposed.kind in ("mistake", "option")

    @property
    def evidence(self) -> float:
        """A line counts once, and so does a mistake that is made in several steps."""
        by_line: dict[object, float] = {}
        for slot, belief in self.beliefs.items():
            if belief.offer:
                key = belief.offer.claim or slot
                by_line[key] = max(belief.evidence, by_line.get(key, -inf))
        for slot, supposed in self.suppositions.items():
            if supposed.kind == "error":  # that line is this step, whatever else it fits
                by_line[supposed.what.claim] = self.beliefs[slot].evidence
        odds = {x.name or slot: x.odds for slot, x in self.suppositions.items()}
        return sum(by_line.values()) + sum(odds.values()) - EACH_STEP * len(self.suppositions)


class Reader:
    """Draws up accounts of one script. `fixed` has what a box or a marker says that a step is."""

    def __init__(
        self, graph: Graph, values: Values, claims: Claims, fixed: Mapping[int, Any]
    ) -> None:
        self.graph, self.values, self.claims, self.fixed = graph, values, claims, fixed
        begun = {x.place[0] for x in claims.all} | {graph.nodes[slot].part for slot in fixed}
        self.clues = Clues(graph, values, begun)
        self._known: dict[object, Belief] = {}
        self._lines: dict[tuple[int, Offer], list[Claim]] = {}

    def account(self, suppositions: Mapping[int, Supposition]) -> Account:
        beliefs: dict[int, Belief] = {}
        for slot, node in self.graph.nodes.items():
            beliefs[slot] = self.belief(node, beliefs, suppositions.get(slot))
        return Account(suppositions, beliefs)

    def adopt(self, account: Account) -> Account:
        """From now on, know side calculations and numbers put in by this account's values."""
        changed = {
            slot: x.value
            for slot, x in account.beliefs.items()
            if not _is_about(x.value, self.clues.values[slot])
        }
        if not (changed and self.claims.all):
            return account
        self.clues, self._known = self.clues.after(changed), {}
        return self.account(account.suppositions)

    def supposing(self, account: Account, changes: Mapping[int, Supposition | None]) -> Account:
        """The account with other suppositions for some steps."""
        merged = {**account.suppositions, **changes}
        suppositions = {slot: x for slot, x in merged.items() if x}
        beliefs, moved = account.beliefs.copy(), set[int]()
        for node in self.graph.onwards(changes):
            if node.slot in changes or not moved.isdisjoint(node.uses):
                before = beliefs[node.slot]
                beliefs[node.slot] = now = self.belief(node, beliefs, merged.get(node.slot))
                if now.value != before.value or now.room != before.room:
                    moved.add(node.slot)
        return Account(suppositions, beliefs)

    def without_lines(self, account: Account, listed: Collection[int]) -> Account:
        """The account with no line for the `listed` steps, nor one that another step has a better
        right to. A value that two steps share by their nature needs to be stated only once."""
        beliefs, owners = account.beliefs.copy(), dict[Claim, Belief]()
        errors = {slot for slot, x in account.suppositions.items() if x.kind == "error"}
        for slot in sorted(beliefs, key=lambda x: (x not in errors, -beliefs[x].evidence)):
            belief = beliefs[slot]
            if not (belief.offer and belief.offer.claim) or slot in self.fixed:
                continue
            node, others = self.graph.nodes[slot], []
            if belief.fits and belief.offer.claim in owners:
                others = sorted(
                    self.fits(node, belief.expected, belief.room), key=lambda x: -x.evidence
                )
            for each in [] if slot in listed else (belief, *others):
                assert each.offer and each.offer.claim
                owner = owners.setdefault(each.offer.claim, each)
                if owner is each or (owner.fits and _is_about(owner.expected, each.expected)):
                    beliefs[slot] = belief._replace(offer=each.offer)
                    break
            else:
                beliefs[slot] = belief._replace(offer=None, fits=False)
        suppositions = {slot: x for slot, x in account.suppositions.items() if slot not in listed}
        return Account(suppositions, beliefs)

    def lines_of(self, account: Account) -> dict[int, list[Claim]]:
        """For each step, the claims that state the student's value, the likeliest first."""
        stated = ((slot, x.offer) for slot, x in account.beliefs.items() if x.offer)
        return {slot: self._stating(self.graph.nodes[slot], offer) for slot, offer in stated}

    def _stating(self, node: Node, offer: Offer | None) -> list[Claim]:
        if offer is None:
            return []
        if (key := (node.slot, offer)) not in self._lines:
            fits = sorted(self.fits(node, offer.number.value, 0), key=lambda fit: -fit.evidence)
            offers = (offer, *(x.offer for x in fits))
            claims = dict.fromkeys(x.claim for x in offers if x and x.claim and _repeats(x, offer))
            self._lines[key] = [
                x for x in claims if x is offer.claim or not self.clues.is_named_otherwise(node, x)
            ]
        return self._lines[key]

    def belief(
        self, node: Node, beliefs: Mapping[int, Belief], supposed: Supposition | None
    ) -> Belief:
        if node.kind == "verdict":
            return Belief(self.values[node.slot])
        key = (node.slot, supposed, *[beliefs[slot][:2] for slot in node.uses])
        if (belief := self._known.get(key)) is None:
            judge = self._number if node.kind == "number" else self._choice
            belief = self._known[key] = judge(node, beliefs, supposed)
        return belief

    def _choice(
        self, node: Node, beliefs: Mapping[int, Belief], supposed: Supposition | None
    ) -> Belief:
        formula = supposed.what if supposed and supposed.kind == "mistake" else node.formula
        expected, _ = self.outcome(formula, beliefs)
        if supposed and supposed.kind in ("option", "substitute"):
            return Belief(supposed.what, 0, expected)
        if node.slot in self.fixed and not (supposed and supposed.kind == "uncarried"):
            return Belief(self.fixed[node.slot], 0, expected)
        return Belief(expected, 0, expected)

    def _number(
        self, node: Node, beliefs: Mapping[int, Belief], supposed: Supposition | None
    ) -> Belief:
        kind = supposed.kind if supposed else ""
        what: Any = supposed and supposed.what
        formulas = [what] if kind in ("mistake", "route") else [node.formula]
        formulas += [] if kind in ("mistake", "route") else [x for _, x in node.routes]
        outcomes = [self.outcome(formula, beliefs) for formula in formulas]
        expected, room = outcomes[0]
        only = [what] if kind == "error" else self.fixed.get(node.slot)
        fits = [x for each in outcomes if each[0] is not None for x in self.fits(node, *each, only)]
        if fits:
            belief = max(fits, key=lambda fit: fit.evidence)
            # A first-order moment is no sign that it was taken for the second-order one.
            if kind == "mistake" and not only and self._is_side_value(node, belief, room):
                belief = belief._replace(evidence=belief.evidence + SIDE_VALUE)
            if self._puts_in_an_error(node, belief, beliefs):
                belief = belief._replace(evidence=belief.evidence + PUT_IN)
        elif only:
            belief = self._wrong(node, nearest(only, abs(expected or 0)), expected)
        else:
            size = abs(expected) if expected is not None and abs(expected) < inf else 0
            belief = Belief(expected, room + UNSEEN_ROUNDING * size, expected)
        if kind == "substitute":
            return belief._replace(value=what, room=0)
        return belief._replace(value=expected, room=room) if kind == "uncarried" else belief

    def fits(
        self, node: Node, value: float, room: float, only: list[Offer] | None = None
    ) -> list[Belief]:
        """A belief for each line that states a value, or for those among `only`."""
        size, found = abs(value), []
        reach = room + (COARSEST + node.question.tolerance) * size if size < inf else 0
        reach += 0 if node.question.decimals is None else 10.0**-node.question.decimals / 2
        for offer in only or self.claims.between(node.question.unit, size - reach, size + reach):
            if not (evidence := agreement(node, offer, value, room)):
                continue
            is_fixed = only is not None and node.slot in self.fixed
            evidence += 0 if is_fixed else self.clues.for_fit(node, offer)
            if is_fixed or evidence >= ENOUGH:
                found.append(
                    Belief(*_carried(node, offer, value, room), value, offer, True, evidence)
                )
        return found

    def _puts_in_an_error(self, node: Node, belief: Belief, beliefs: Mapping[int, Belief]) -> bool:
        """Whether the step's line shows a wrong value of the student's among its operands."""
        inputs = (beliefs[slot] for slot in node.formula.inputs)
        return any(
            self.clues.has_operand(claim, x.value)
            for x in inputs
            if x.offer and x.offer.claim and not x.fits and 0 < x.offer.size < inf
            for claim in self._stating(node, belief.offer)
        )

    def _is_side_value(self, node: Node, belief: Belief, room: float) -> bool:
        return belief.offer is not None and self.clues.is_side_value(node, belief.offer, room)

    def _wrong(self, node: Node, offer: Offer, expected: float | None) -> Belief:
        value = _signed(node, offer, expected or 0)
        room = min(offer.number.resolution / 2, 0.005 * offer.size) if offer.size < inf else 0
        is_fixed = node.slot in self.fixed
        evidence = 0 if is_fixed else self.clues.for_error(node, offer, expected or 0)
        return Belief(value, room, expected, offer, False, evidence)

    def outcome(self, formula: Formula, beliefs: Mapping[int, Belief]) -> tuple[Any, float]:
        """A formula's value, or None, and how far the rounding of its inputs may move it."""
        inputs = [beliefs[slot] for slot in formula.inputs]
        args = [belief.value for belief in inputs]
        value: Any
        try:
            value = None if None in args else formula.run(self.values, *args)
        except BROKEN:
            value = None
        if type(value) is int:
            value = float(value)
        room = 0.0
        for at, belief in enumerate(inputs if type(value) is float else ()):
            if belief.room:
                args[at] += belief.room
                try:
                    moved = abs(formula.run(self.values, *args) - value)
                    room += moved if moved < abs(value) / 2 else 0  # else it is another branch
                except BROKEN:
                    pass
                args[at] = belief.value
        return value, room


def _is_about(one: Any, other: Any) -> bool:
    return isclose(one, other, rel_tol=0.002) if type(one) is type(other) is float else one == other


def _repeats(one: Offer, other: Offer) -> bool:
    """Whether two offers are one number, to the digits of the shorter."""
    coarser = min(one, other, key=lambda offer: offer.figures)
    half = min(coarser.number.resolution / 2, 5 * 10.0**-coarser.figures * coarser.size)
    return one.size == other.size or abs(one.size - other.size) <= 1.001 * half


def _signed(node: Node, offer: Offer, expected: float) -> float:
    if node.question.by_magnitude:
        return -offer.size if expected < 0 else offer.size
    return offer.number.value


def _carried(node: Node, offer: Offer, value: float, room: float) -> tuple[float, float]:
    """The student went on with what they wrote, with all digits, or with a value between."""
    if not 0 < offer.size < inf:
        return value, 0
    written = -offer.size if value < 0 else offer.size
    exact = min(max(written, value - room), value + room)
    if offer.figures < 3:
        return value, room + abs(written - exact)
    half = min(offer.number.resolution / 2, UNSEEN_ROUNDING * offer.size)
    return written, max(abs(written - exact), half)
