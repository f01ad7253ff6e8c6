"""How strongly a line speaks for being a step. Evidence is the logarithm of odds, so it adds up.

The weights were set on published and simulated scripts; docs/marking.md has the figures.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Container, Mapping, Sequence
from functools import cached_property, lru_cache
from math import inf, log, log10
from typing import Any

from grader.calc.expression import Expr
from grader.calc.program import Values
from grader.marking.open.claims import Claim, Offer
from grader.marking.open.graph import Graph, Node
from grader.marking.open.names import likeness

ENOUGH = 3.0
"""What a fit needs to count: as much as two digits that agree, in the step's own part."""
FINEST = 0.001
SAME = 0.004
COARSEST = 0.05
"""The most that rounding may have moved a value that still fits."""
ERROR = -7.0
"""The odds that a line is a given step gone wrong, before anything is known of it."""
PUT_IN = 3.0
"""For a line being an error, if the next step's line visibly goes on with its value."""
NAMED = 0.95
"""The likeness above which a label is a step's own symbol."""
SIDE_VALUE = -5.0
"""Against a line being an error, if its value is part of a right calculation."""


def agreement(node: Node, offer: Offer, value: float, room: float) -> float:
    """The evidence in a value's digits, which is the rarity of so close a hit; 0 for a miss."""
    question, number, size = node.question, offer.number, abs(value)
    if size in (0, inf) or offer.size in (0, inf):
        return 2.0 if offer.size == size else 0
    miss = abs(offer.size - size)
    rounding = min(number.resolution / 2, COARSEST * size / (1 if number.digits > 1 else 2))
    if question.decimals is not None:
        rounding = max(rounding, min(number.resolution, 10.0**-question.decimals) / 2)
    if miss > room + max(question.tolerance * size, rounding * 1.001):
        return 0
    return -log(min(max(miss / size, FINEST, 10.0**-offer.figures), 0.5))


class Clues:
    """The evidence in all but a line's value: its label, its part, and the numbers put in."""

    def __init__(self, graph: Graph, values: Values, begun: Container[str]) -> None:
        """`values` are those that the student is taken to have had, `begun` the parts with work."""
        self._graph, self.values, self._begun = graph, values, begun
        self._shares: dict[tuple[int, int], float] = {}
        self._pieces: dict[int, list[tuple[Expr, float]]] = {}

    def after(self, changed: Mapping[int, Any]) -> Clues:
        """The clues for a student who had other values at some steps."""
        values = [changed.get(slot, x) for slot, x in enumerate(self.values)]
        clues = Clues(self._graph, values, self._begun)
        same = {slot for slot, x in self._graph.nodes.items() if x.uses.isdisjoint(changed)}
        clues._pieces = {slot: x for slot, x in self._pieces.items() if slot in same}
        clues._shares = {key: x for key, x in self._shares.items() if key[0] in same}
        return clues

    def for_fit(self, node: Node, offer: Offer) -> float:
        if (claim := offer.claim) is None:
            return 0
        alike, put_in = likeness(node.name, claim.chain.label), self.put_in(node, claim)
        if alike < 0.7 and not put_in and self._restates_a_given(node, offer):
            return -inf
        if offer.number.wrong_unit and alike < 0.7:
            return -inf
        return 2 * alike + 1.5 * put_in + self._part(node, claim) - claim.chain.loose - offer.strain

    def for_error(self, node: Node, offer: Offer, value: float, least: float = -inf) -> float:
        """The evidence that a line is this step, although it misses the step's `value`. Below
        `least`, it is not worked out to the end."""
        if (claim := offer.claim) is None:
            return 0
        evidence = ERROR + _nearness(offer.size, abs(value)) - offer.strain - 2 * claim.chain.loose
        evidence += 1 + 2 * self._part(node, claim)
        evidence += 5 * (alike := likeness(node.name, claim.chain.label))
        if evidence + 4 * bool(claim.chain.operands) < least:
            return -inf
        evidence += 4 * (put_in := self.put_in(node, claim))
        # What is worked out from the step's own ingredients equals a given only by chance, and
        # under the step's own symbol it is no side calculation.
        if evidence < least or (put_in and (alike > NAMED or self._restates_a_given(node, offer))):
            return evidence
        return evidence + SIDE_VALUE * self.is_side_value(node, offer)

    def is_named_otherwise(self, node: Node, claim: Claim) -> bool:
        """Whether a line bears the symbol of another step, and not that of this one."""
        label, nodes = claim.chain.label, self._graph.nodes.values()
        if not label or likeness(node.name, label) > NAMED:
            return False
        return any(x.part == claim.place[0] and likeness(x.name, label) > NAMED for x in nodes)

    def _part(self, node: Node, claim: Claim) -> float:
        """A step is often repeated or made up for later, but seldom done before it is asked."""
        letter = claim.place[0]
        if letter == node.part:
            return 0
        return -1.5 if letter > node.part else -2.5 if node.part in self._begun else -4.5

    def put_in(self, node: Node, claim: Claim) -> float:
        """The share of a step's ingredients that are among a line's operands."""
        if not claim.chain.operands:
            return 0
        if (key := (node.slot, claim.id)) not in self._shares:
            sizes = [self.values[slot] for slot in node.ingredients]
            wanted = [x for x in sizes if type(x) is float and 0 < abs(x) < inf]
            found = sum(self.has_operand(claim, x) for x in wanted)
            self._shares[key] = found / max(len(wanted), 2)
        return self._shares[key]

    def has_operand(self, claim: Claim, value: float) -> bool:
        """Whether a value's digits were put in, in whatever unit."""
        return _digits(abs(value)) in _digits_near(claim.chain.operands)

    def is_side_value(self, node: Node, offer: Offer, room: float = 0) -> bool:
        """Whether a value is a given, another step, or a part of one of the task's formulas."""
        own, within = self.values[node.slot], max(SAME, room / offer.size if offer.size else 0)
        if type(own) is float and _among(offer, [abs(own)], within):
            return False  # an error that has been adopted does not speak against itself
        return _among(offer, self._side_values.get(node.question.step.dimension, ()), within)

    def _restates_a_given(self, node: Node, offer: Offer) -> bool:
        return _among(offer, self._givens.get(node.question.step.dimension, ()), 1e-6)

    @cached_property
    def _givens(self) -> dict[object, list[float]]:
        sizes: dict[object, list[float]] = {}
        for slot, given in self._graph.stated.items():
            value = self.values[slot]
            items = value if isinstance(value, tuple) else (value,)
            sizes.setdefault(given.dimension, []).extend(abs(x) for x in items if type(x) is float)
        return {dimension: sorted(each) for dimension, each in sizes.items()}

    @cached_property
    def _side_values(self) -> dict[object, list[float]]:
        sizes = {dimension: [*givens] for dimension, givens in self._givens.items()}
        for slot, node in self._graph.nodes.items():
            if slot not in self._pieces:
                self._pieces[slot] = node.pieces(self.values)
            if type(value := self.values[slot]) is float and node.kind == "number":
                sizes.setdefault(node.question.step.dimension, []).append(abs(value))
            for piece, size in self._pieces[slot]:
                sizes.setdefault(piece.dimension, []).append(size)
        return {dimension: sorted(each) for dimension, each in sizes.items()}


def _digits(size: float) -> int:
    """A number's leading digits, in steps of a quarter of a per cent."""
    return round(1000 * log10(size)) % 1000


@lru_cache(maxsize=4096)
def _digits_near(sizes: tuple[float, ...]) -> frozenset[int]:
    return frozenset((x + off) % 1000 for x in map(_digits, sizes) for off in range(-2, 3))


def _among(offer: Offer, sizes: Sequence[float], within: float) -> bool:
    at = bisect_left(sizes, offer.size * (1 - within))
    return at < len(sizes) and sizes[at] <= offer.size * (1 + within)


def _nearness(size: float, expected: float) -> float:
    """Errors are mostly small, or a power of ten."""
    if not (0 < size < inf and 0 < expected < inf):
        return -1
    decades = abs(log10(size) - log10(expected))
    if decades > 0.5 and abs(decades - round(decades)) < 0.003:
        return 3
    return max(2 - 4 * decades, -3)
