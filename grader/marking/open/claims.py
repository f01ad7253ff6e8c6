"""The values that a script states, and which of them could stand for a step."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf, log10
from typing import NamedTuple

from grader.units.lines import PLAIN, Chain, Value, read_lines
from grader.units.numerals import read_quantity
from grader.units.readings import Number
from grader.units.registry import Unit, product, unit
from grader.units.symbols import read_unit

Place = tuple[str, int]
"""A part's letter, and the number of a line in it, from 1."""

_SYSTEMS = ((1.0, 1e-3), (1e3, 1e-2), (1e3, 1.0))
"""Engineers work in N and mm, kN and cm, or kN and m, and then leave the units off."""
MOST_VALUES = 1200
"""More than these are no working, whatever they are."""


@dataclass(frozen=True, eq=False)
class Claim:
    """A quantity that a line states."""

    id: int
    place: Place
    chain: Chain


class Offer(NamedTuple):
    """A claim, read as the value of a quantity in some unit."""

    size: float
    number: Number
    figures: int
    claim: Claim | None
    """None for what stands in a box."""
    strain: float = 0
    """How much goodwill this reading takes: a unit supposed, or a separator against habit."""


def nearest(offers: Iterable[Offer], size: float) -> Offer:
    """The likeliest of several readings of one value, by the size that it should have."""

    def distance(offer: Offer) -> float:
        is_finite = 0 < offer.size < inf and 0 < size < inf
        return offer.strain + (2 * abs(log10(offer.size) - log10(size)) if is_finite else 0)

    return min(offers, key=distance)


class Claims:
    def __init__(
        self, lines: Mapping[str, Sequence[str]], decimal_mark: str, struck: Container[Place] = ()
    ) -> None:
        chains = [
            ((letter, number), chain)
            for letter, texts in lines.items()
            for number, line in enumerate(read_lines(texts), 1)
            for chain in line
            if (letter, number) not in struck
        ]
        self.too_many = sum(len(chain.values) for _, chain in chains) > MOST_VALUES
        self.all = [] if self.too_many else [Claim(id, *x) for id, x in enumerate(chains)]
        self.decimal_mark = self._habit() or decimal_mark
        self._offers: dict[Unit, tuple[list[float], list[Offer]]] = {}

    def _habit(self) -> str:
        numbers = (_bare(x.numeral) for c in self.all if not c.chain.loose for x in c.chain.values)
        marks = [x.decimal_mark for x in numbers if x and x.other is None and x.decimal_mark]
        return max(",.", key=marks.count) if marks else ""

    def between(self, field: Unit, low: float, high: float) -> list[Offer]:
        """The offers for a quantity in this unit, by size."""
        if field not in self._offers:
            offers = [offer for claim in self.all for offer in self.readings(claim, field)]
            offers.sort(key=lambda offer: offer.size)
            self._offers[field] = [offer.size for offer in offers], offers
        sizes, offers = self._offers[field]
        return offers[bisect_left(sizes, low) : bisect_right(sizes, high)]

    def readings(self, claim: Claim, field: Unit) -> Iterator[Offer]:
        for value in claim.chain.values:
            for number, figures, strain in _readings(value, field, self.decimal_mark):
                yield Offer(abs(number.value), number, figures, claim, strain)


@lru_cache(maxsize=8192)
def _bare(numeral: str) -> Number | None:
    return read_quantity(numeral, PLAIN)


@lru_cache(maxsize=50_000)
def _readings(value: Value, field: Unit, habit: str) -> list[tuple[Number, int, float]]:
    scale = read_unit(value.unit, field)
    if scale and scale.wrong_unit and not field.name:  # a sway may be given as an angle
        scale = read_unit(value.unit, unit("radian"))
    if scale is None or not (bare := _bare(value.numeral)):
        return []
    if not value.unit and field.dimension:
        scales = [(x, 0.5 if x == field.factor else 1.5) for x in _usual_factors(field)]
    else:
        scales = [(scale.factor, 4.0 if scale.wrong_unit else 0.0)]
    readings = []
    for each in filter(None, (bare, bare.other)):
        against_habit = bare.other and habit and each.decimal_mark != habit
        for factor, strain in scales if abs(each.value) < inf else [(1.0, 0.0)]:
            number = each._replace(
                value=each.value * factor,
                resolution=each.resolution * factor,
                unit=value.unit,
                wrong_unit=scale.wrong_unit,
                other=None,
            )
            readings.append((number, value.figures, strain + (2 if against_habit else 0)))
    return readings


@lru_cache(maxsize=256)
def _usual_factors(field: Unit) -> list[float]:
    force = dict(field.dimension).get("[mass]", 0)
    rest = dict(product(field.dimension, unit("N").dimension, -force))
    factors = [field.factor]
    if set(rest) <= {"[length]"}:
        factors += [F**force * L ** rest.get("[length]", 0) for F, L in _SYSTEMS]
    return [*dict.fromkeys(float(f"{x:.12g}") for x in factors)]
