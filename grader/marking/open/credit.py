"""Points for the steps that a script shows without stating them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from math import inf

from grader.marking.marks import SLIPS, Mark
from grader.marking.open.account import Account, Reader
from grader.marking.open.claims import Claim
from grader.marking.open.graph import Node
from grader.marking.open.utilisations import line_with

SOUND = ("correct", "follow_through")
MOSTLY = 0.6
"""The share of a step's ingredients that a line must put in to count as doing that step."""


class Credit:
    """`marks` has those of the stated steps, and gains the others."""

    def __init__(self, reader: Reader, account: Account, marks: dict[str, Mark]) -> None:
        self._reader, self._account, self._marks = reader, account, marks
        self._graph = reader.graph
        stated = [(self._graph.by_id[id], mark) for id, mark in marks.items()]
        self._numbers = [(node, mark) for node, mark in stated if node.kind == "number"]
        self._errors = {x.slot for x, mark in stated if not self._is_sound(x, mark)}

    def for_right_numbers(self) -> None:
        """A right number earns the steps behind it, and so does one that a mistake explains."""
        telling = [(x, mark) for x, mark in self._numbers if not self._is_guessable(x)]
        if telling and all(mark.status in SOUND for _, mark in telling):
            # Amid results that are all right, a round one is no guess.
            telling = [(x, mark) for x, mark in self._numbers if 0 < self._size(x) < inf]
        for node, mark in telling:
            if inputs := self._shown_by(node, mark):
                stops = set() if mark.rule == "tolerance" else self._errors
                self._earn(self._graph.behind(inputs, stops), "implied", node)

    def for_utilisations(self) -> Iterator[tuple[Node, Claim]]:
        """A right utilisation earns the steps behind its verdict. Yields those, with its line."""
        for node in self._graph.nodes.values():
            for ratio in node.utilisations:
                if all(self._graph.nodes[slot].id in self._marks for slot in ratio.inputs):
                    continue
                value, room = self._reader.outcome(ratio, self._account.beliefs)
                if claim := line_with(abs(value or 0), room, self._reader.claims, node.part):
                    self._earn(self._graph.behind(ratio.inputs, self._errors), "implied", node)
                    yield node, claim

    def for_merged_steps(self) -> None:
        """A line that does several steps at once and goes wrong has one error, not several."""
        lines = self._reader.lines_of(self._account)
        for node, _ in self._numbers:
            if node.slot in self._errors:
                done = [
                    step
                    for step in self._graph.behind(node.formula.inputs, self._errors)
                    if step.id not in self._marks
                    for line in lines.get(node.slot, ())
                    if self._reader.clues.put_in(step, line) >= MOSTLY
                ]
                steps = self._graph.behind((x.slot for x in done), self._errors)
                self._earn(steps, "implied", node)

    def before_first_errors(self, vouched: Collection[str]) -> None:
        """What lies behind the first wrong value on the paper is right."""
        for node, _ in self._numbers:
            if node.id in vouched:
                steps = self._graph.behind(node.formula.inputs, self._errors)
                self._earn(steps, "before_error", node)

    def _is_sound(self, node: Node, mark: Mark) -> bool:
        """A choice that only lacks its work is no error."""
        belief = self._account.beliefs[node.slot]
        is_right_choice = node.kind == "choice" and belief.value == belief.expected
        return mark.status in SOUND or is_right_choice or node.kind == "verdict"

    def _shown_by(self, node: Node, mark: Mark) -> tuple[int, ...]:
        supposed = self._account.suppositions.get(node.slot)
        if supposed and supposed.kind == "mistake":
            return tuple(supposed.what.inputs)
        if mark.status in SOUND or mark.rule in SLIPS:
            return node.formula.inputs
        named = [
            x.inputs for name, x in node.mistakes if mark.rule == "mistake" and name in mark.about
        ]
        return named[0] if named else ()

    def _is_guessable(self, node: Node) -> bool:
        """0, 1, ∞ or a single digit."""
        offer = self._account.beliefs[node.slot].offer
        if offer is None:  # a step that is only supposed, for the sake of a later number
            return False
        is_one = not node.question.unit.dimension and abs(offer.size - 1) < 1e-9
        return offer.figures < 2 or offer.size in (0, inf) or is_one

    def _size(self, node: Node) -> float:
        return float(abs(self._account.beliefs[node.slot].value or 0))

    def _earn(self, steps: Iterable[Node], rule: str, by: Node) -> None:
        for node in steps:
            if node.id not in self._marks:
                question = node.question
                follows = any(self._errors_behind(node))
                share = question.rubric.shares.follow_through if follows else 1
                self._marks[node.id] = Mark(
                    "follow_through" if follows else "correct",
                    question.points * share,
                    question.points,
                    rule,
                    None,
                    (by.id,),
                )

    def _errors_behind(self, node: Node) -> Iterator[bool]:
        """Those that have changed a step's value."""
        value, right = self._account.beliefs[node.slot].value, self._reader.values[node.slot]
        if type(value) is float and abs(value - right) <= node.question.tolerance * abs(right):
            return
        if value != right:
            behind = self._graph.behind(node.formula.inputs, set())
            yield from (step.slot in self._errors for step in behind)
