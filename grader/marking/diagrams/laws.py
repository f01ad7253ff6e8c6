"""The statics of a frame, as sums that vanish over the ordinates' deviations from the reference.

The loads are the same for the student as for the reference, so they drop out, and a task need not
state them.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from grader.calc.structure import Bar, Force, Joint, Structure

START, MIDDLE, END = range(3)
_FREE = {"roller": [1 + 0j], "side roller": [1j], "pinned": [], "fixed": []}


class Key(NamedTuple):
    """An ordinate."""

    force: Force
    member: str
    at: int


class Law(NamedTuple):
    kind: Literal["course", "slope", "joint"]
    weights: dict[Key, float]
    members: tuple[str, ...]
    """The member that it holds along, or those that meet at the joint."""


def laws_of(structure: Structure, bars: list[Bar]) -> list[Law]:
    laws = [law for bar in bars for law in _along(bar)]
    pinned = [member.hinged for member in structure.members.values()]
    for joint, meeting in structure.joints.items():
        ends = [(bars[position], end, pinned[position][end]) for position, end in meeting]
        laws += _at(joint, ends)
    return laws


def _along(bar: Bar) -> Iterator[Law]:
    def weights(force: Force, *factors: float) -> dict[Key, float]:
        return {Key(force, bar.name, at): x for at, x in enumerate(factors) if x}

    own, length = (bar.name,), bar.length
    for force in ("N", "V"):
        yield Law("course", weights(force, 1, 0, -1), own)
        yield Law("course", weights(force, 1, -2, 1), own)
    yield Law("course", weights("M", 1, -2, 1), own)
    yield Law("slope", weights("V", length, 0, 0) | weights("M", 3, -4, 1), own)
    yield Law("slope", weights("V", 0, length, 0) | weights("M", 1, 0, -1), own)
    yield Law("slope", weights("V", 0, 0, length) | weights("M", -1, 4, -3), own)


def _at(joint: Joint, ends: list[tuple[Bar, int, bool]]) -> Iterator[Law]:
    """Forces are summed along and across each member, as a person would to find one of them."""
    names = tuple(bar.name for bar, _, _ in ends)
    ways = [bar.direction * turn for bar, _, _ in ends for turn in (1, 1j)]
    for way in _FREE[joint.support] if joint.support else ways:
        weights = {}
        for bar, end, _ in ends:
            pull = (-1 if end else 1) * bar.direction / way
            weights[Key("N", bar.name, END * end)] = pull.real
            weights[Key("V", bar.name, END * end)] = (-1j * pull).real
        yield Law("joint", {key: x for key, x in weights.items() if abs(x) > 1e-9}, names)
    rigid = {Key("M", bar.name, END * end): 1.0 - 2 * end for bar, end, pin in ends if not pin}
    if len(rigid) > 1 and joint.support != "fixed":
        yield Law("joint", rigid, tuple(key.member for key in rigid))
