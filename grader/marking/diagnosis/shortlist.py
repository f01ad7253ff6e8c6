"""A step is open to some hundred errors, and trying each would take most of the marking's time.
So the formula is solved for what each part would have to be, and only errors near that are tried.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from math import inf
from typing import Any

from grader.calc.expression import Literal
from grader.calc.operators import BROKEN
from grader.marking.diagnosis.dissection import Dissection, Site, Specimen, dissect
from grader.marking.diagnosis.mutations import Instead, Mutation, Times, mutations
from grader.marking.question import Question

FEW = 4
"""So many errors are sooner tried than solved for."""


@dataclass(slots=True)
class _Part:
    """The errors that change the same places of a formula."""

    at: int
    leaf: int
    """Its number among the formula's leaves, or −1."""
    power: float
    """If the result is proportional to a power of it, which; else 0."""
    all: list[Mutation] = field(default_factory=list)
    factors: list[tuple[float, Mutation]] = field(default_factory=list)
    values: list[tuple[float, Mutation]] = field(default_factory=list)
    likes: list[tuple[int, Mutation]] = field(default_factory=list)


def shortlist(
    question: Question,
    specimen: Specimen,
    figures: Sequence[Any],
    own: float,
    answer: float,
    near: float,
) -> list[Mutation]:
    """The errors that may turn a step's `own` value into the answer, to within the share `near`."""
    parts, others = _parts(question)
    run, leaves, found = specimen.dissection.run, specimen.leaves, []
    ratio, size = answer / own if 0 < abs(own) < inf else -1, abs(answer)
    for part in parts:
        try:
            if part.power and 0 < ratio < 1e30:
                factor, share = ratio ** (1 / part.power), near / abs(part.power)
                low, high = factor / (1 + share), factor * (1 + share)
            else:
                low, high = _solved(specimen, part.at, own, answer, near)
        except BROKEN:
            found += part.all
            continue
        if low == inf:
            continue
        for factor, mutation in part.factors:
            if low <= factor <= high:
                found.append(mutation)
        if part.leaf >= 0 and type(value := leaves[part.leaf]) in (float, int):
            low, high = (low * value, high * value) if value > 0 else (high * value, low * value)
            for value, mutation in part.values:
                if low <= value <= high:
                    found.append(mutation)
            for slot, mutation in part.likes:
                if type(value := figures[slot]) in (float, int) and low <= value <= high:
                    found.append(mutation)
    low, high, tried, found = size * (1 - near), size * (1 + near), found + others, []
    for mutation in tried:
        try:
            if (
                low
                < abs(run(mutation.at, mutation.change or Instead(figures[mutation.like]), *leaves))
                < high
            ):
                found.append(mutation)
        except (*BROKEN, TypeError):
            continue
    return found


def _solved(
    specimen: Specimen, at: int, own: float, answer: float, share: float
) -> tuple[float, float]:
    """The factors on a part between which the formula comes near the answer, if it rises or falls
    with the part. It raises one of BROKEN where that is not so."""
    run, leaves = specimen.dissection.run, specimen.leaves
    grows = run(at, (1.05).__mul__, *leaves) - own
    if not 0 < abs(grows) < inf:
        if grows or at & specimen.dissection.deciding or not own:
            raise ValueError("the part has no say here, but may lead into another branch")
        return inf, inf  # it stands in a branch that is not taken
    # Step towards the answer until it is passed. Errors that lie beyond are not tried.
    upwards = (grows > 0) == (answer > own)
    near, far = answer * (1 - share), answer * (1 + share)
    near, far = (near, far) if (far > near) == (answer > own) else (far, near)
    start = end = 1.0
    for factor in _UPWARDS if upwards else _DOWNWARDS:
        value = run(at, factor.__mul__, *leaves)
        if (value - near) * (answer - own) < 0:
            start = factor
        elif (value - far) * (answer - own) > 0:
            end = factor
            break
    else:
        end = inf if upwards else -inf
    return (start, end) if upwards else (end, start)


_UPWARDS = (1.5, 4.0, 30.0)
_DOWNWARDS = (0.65, 0.25, 0.03)


@lru_cache(maxsize=4096)
def _parts(question: Question) -> tuple[list[_Part], list[Mutation]]:
    """The errors by their part, and those that must be tried one by one."""
    formula, others = dissect(question), []
    leaves = {x: i for i, x in enumerate(formula.leaves)}
    parts: dict[int, _Part] = {}
    for mutation in mutations(question):
        at, change = mutation.at, mutation.change
        if not (part := parts.get(at)):
            part = parts[at] = _part(formula, at, leaves)
        if part.at and isinstance(change, Times):
            part.factors.append((change.factor, mutation))
        elif part.leaf >= 0 and isinstance(change, Instead):
            part.values.append((change.value, mutation))
        elif part.leaf >= 0 and change is None:
            part.likes.append((mutation.like, mutation))
        else:
            others.append(mutation)
    solved = []
    for part in parts.values():
        listed = part.all = [x for each in (part.factors, part.values, part.likes) for _, x in each]
        if listed and (part.power or len(listed) > FEW):
            solved.append(part)
        else:
            others += listed
    return solved, others


def _part(formula: Dissection, at: int, leaves: dict[Any, int]) -> _Part:
    sites = [x for x in formula.places if x.bit & at]
    if any(x.node is not sites[0].node for x in sites):
        return _Part(0, -1, 0)
    powers = [_power(x) for x in sites]
    return _Part(at, leaves.get(sites[0].node, -1), sum(powers) if all(powers) else 0)


def _power(site: Site) -> float:
    power = 1.0
    while parent := site.parent:
        operator = parent.operator
        if operator == "**" and site.position == 0 and type(n := parent.node.args[1]) is Literal:
            power *= float(n.value)
        elif operator == "sqrt" or (operator == "/" and site.position):
            power *= 0.5 if operator == "sqrt" else -1
        elif operator not in ("*", "/", "neg", "only_if", ""):
            return 0
        site = parent
    return power
