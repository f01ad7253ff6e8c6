"""The errors that any formula is open to. Each kind is a function that lists its errors in one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import combinations, product
from math import inf, nan, pi, prod
from typing import Any, NamedTuple

from grader.calc.expression import Expr, Literal, Loop, Named, Term
from grader.calc.givens import Given
from grader.calc.steps import Step
from grader.marking.diagnosis.dissection import Change, Dissection, Site, Specimen, dissect
from grader.marking.diagnosis.notation import UNKNOWN, notation
from grader.marking.question import Question
from grader.units.registry import Dimension


class Times(NamedTuple):
    factor: float

    def __call__(self, value: float) -> float:
        return value * self.factor


class Instead(NamedTuple):
    value: float

    def __call__(self, _: float) -> float:
        return self.value


class Mutation(NamedTuple):
    weight: float
    """How likely it is: within its kind at first, and in the end among all errors."""
    at: int
    change: Change | Times | Instead | None
    rule: str
    parts: tuple[Expr, ...]
    """What the feedback names."""
    like: int = -1
    """If there is no `change`: the slot of the value that is put in."""

    def on(self, specimen: Specimen, figures: Sequence[Any]) -> float:
        """What the formula gives with this error."""
        if not self.change and type(figures[self.like]) not in (float, int):
            return nan
        change = self.change or Instead(figures[self.like])
        return float(specimen.dissection.run(self.at, change, *specimen.leaves))

    @property
    def about(self) -> tuple[str, ...]:
        return tuple(map(notation, self.parts))


Kind = Callable[[Dissection, Question], Iterator[Mutation]]
_SYSTEMS = ((1e3, 1.0), (1e3, 1e-2), (1.0, 1e-3), (1.0, 1.0))
"""The units of force and length that engineers calculate in: kN and m, kN and cm, N and mm, SI."""


def term_left_out(formula: Dissection, _: Question) -> Iterator[Mutation]:
    for site in _places(formula):
        if site.under in ("+", "-") and site.parent and not _is_half_a_sum(site):
            yield Mutation(1, site.bit, Instead(0), "term_left_out", (site.node, site.parent.node))


def factor_left_out(formula: Dissection, _: Question) -> Iterator[Mutation]:
    """A quantity with a unit leaves that unit behind, whichever the student calculated in."""
    factors = [x for x in _places(formula) if _is_factor(x)]
    for site in factors:
        sizes, everywhere = _unit_sizes(site.node), formula.sites[site.node]
        for at in {site.bit, everywhere if isinstance(site.node, Named) else site.bit}:
            for size in sizes:
                weight = 1 if len(sizes) == 1 else 0.5
                yield Mutation(weight, at, Instead(size), "factor_left_out", (site.node,))
    plain = [x for x in factors if isinstance(x.node, Named) and not x.node.dimension]
    for a, b in combinations(plain, 2):
        if _product_of(a) is _product_of(b):
            yield Mutation(0.5, a.bit | b.bit, Instead(1), "factors_left_out", (a.node, b.node))


def like_quantity(formula: Dissection, question: Question) -> Iterator[Mutation]:
    """Another quantity of the same dimension is put in, the sooner if its symbol is alike."""
    known = [(x, slot) for x, slot in question.program.slots.items() if slot < question.slot]
    known = [(x, slot) for x, slot in known if _is_a_number(x)]
    for node, everywhere in formula.sites.items():
        if not isinstance(node, Named) or not _is_a_number(node):
            continue
        if not (places := [x.bit for x in _places(formula) if x.node is node]):
            continue
        for other, slot in known:
            if other is node or other.dimension != node.dimension:
                continue
            assert isinstance(other, Named)
            is_alike = other.id.split("_")[0] == node.id.split("_")[0]
            weight = 3 if is_alike else 1 if node.dimension else 0.5
            yield Mutation(weight, everywhere, None, "put_in_for", (other, node), slot)
            for at in places if 1 < len(places) < 4 else ():
                yield Mutation(weight / 2, at, None, "put_in_for", (other, node), slot)


def other_function(formula: Dissection, _: Question) -> Iterator[Mutation]:
    """Sine for cosine and the like, or a calculator that is set to radians."""
    for site in _places(formula):
        if site.under in ("sin", "cos", "tan") and site.parent:
            parts = (site.parent.node,)
            yield Mutation(1, site.bit, lambda x: pi / 2 - x, "other_function", parts)
            yield Mutation(0.3, site.bit, (180 / pi).__mul__, "radians", parts)
            if site.under == "tan":
                for change in (lambda y: y / (1 + y * y) ** 0.5, lambda y: 1 / (1 + y * y) ** 0.5):
                    yield Mutation(0.5, site.parent.bit, change, "other_function", parts)
            else:
                power = 1 if site.under == "sin" else -1
                yield Mutation(0.3, site.parent.bit, _as_tangent(power), "other_function", parts)


def power_forgotten(formula: Dissection, _: Question) -> Iterator[Mutation]:
    """A root, or a power, or one of its factors as in l² for l³."""
    for site in _places(formula):
        node = site.node
        for at in {site.bit, formula.sites[node]} if site.operator in ("sqrt", "**") else ():
            if site.operator == "sqrt":
                for size in _unit_sizes(node):
                    yield Mutation(1, at, _raised(2, 1 / size), "root_forgotten", (node,))
            elif isinstance(exponent := node.args[1], Literal) and (n := float(exponent.value)):
                # A square in a sum hides the sign of its base.
                signs = (1, -1) if n == 2 and site.under in ("+", "-") else (1,)
                lower = {n - 1: 0.3, 1.0: 1} if n > 1 else {1.0: 1}
                for size, m, sign in product(_unit_sizes(node.args[0]), lower, signs):
                    change = _raised(m / n, sign * size ** (n - m))
                    yield Mutation(lower[m], at, change, "power_forgotten", (node,))
        is_exponent = site.under == "**" and site.position == 1 and not isinstance(node, Literal)
        if is_exponent and site.parent:
            yield Mutation(1, site.bit, Instead(1), "power_forgotten", (site.parent.node,))


def factor_of_two(formula: Dissection, _: Question) -> Iterator[Mutation]:
    """In the whole, or in a part where that does not come to the same."""
    for factor in (2.0, 0.5):
        yield Mutation(6, formula.places[0].bit, Times(factor), "factor_of_two", ())
        for node, at in _parts_that_tell(formula):
            yield Mutation(1, at, Times(factor), "factor_of_two_in", (node,))


def mixed_units(formula: Dissection, _: Question) -> Iterator[Mutation]:
    """One quantity in another unit than the rest. In a plain product that is a power of ten."""
    for node, at in _parts_that_tell(formula):
        if node.dimension:
            sizes = _unit_sizes(node)
            factors = {10.0, 100.0, 1000.0, *(round(a / b) for a in sizes for b in sizes if a > b)}
            for factor in sorted(x for x in factors if x <= 1e8):
                for change in (Times(factor), Times(1 / factor)):
                    yield Mutation(1, at, change, "mixed_units", (node,))


def wrong_way_round(formula: Dissection, _: Question) -> Iterator[Mutation]:
    """A term is added for subtracted, a factor multiplied for divided, or a limit not applied."""
    for site in _places(formula):
        if site.under in ("+", "-") and site.parent and site.position == 1:
            yield Mutation(1, site.bit, Times(-1), "term_sign", (site.node, site.parent.node))
        elif site.under in ("min", "max") and site.parent:
            change = Instead(inf if site.under == "min" else -inf)
            yield Mutation(1, site.bit, change, "limit_ignored", (site.node, site.parent.node))
        elif _is_factor(site) and isinstance(site.node, Named) and not site.node.dimension:
            yield Mutation(0.5, site.bit, (1.0).__truediv__, "inverted", (site.node,))


KINDS: dict[Kind, float] = {
    term_left_out: 0.2,
    factor_left_out: 0.25,
    like_quantity: 0.35,
    other_function: 0.2,
    power_forgotten: 0.15,
    factor_of_two: 0.15,
    mixed_units: 0.15,
    wrong_way_round: 0.02,
}
"""How often each kind is the cause, where a formula is open to it. These are estimates."""


@lru_cache(maxsize=4096)
def mutations(question: Question) -> list[Mutation]:
    """All errors that a step is open to."""
    found = []
    for kind, share in KINDS.items():
        listed = list(kind(dissect(question), question))
        total = sum(x.weight for x in listed)
        found += [Mutation(share * x.weight / total, *x[1:]) for x in listed]
    return found


def _places(formula: Dissection) -> Iterator[Site]:
    return (x for x in formula.places if not x.in_condition)


def _is_half_a_sum(site: Site) -> bool:
    """In a + b + c, a + b is no term."""
    return site.operator in ("+", "-") and site.position == 0


def _is_factor(site: Site) -> bool:
    if site.under not in ("*", "/") or site.operator in ("*", "/"):
        return False
    node = site.node
    is_one = isinstance(node, Literal) and node.value == node.unit.factor
    return not is_one and (isinstance(node, Named | Literal) or notation(node) != UNKNOWN)


def _product_of(site: Site) -> Site:
    while site.parent and site.under in ("*", "/"):
        site = site.parent
    return site


def _parts_that_tell(formula: Dissection) -> Iterator[tuple[Expr, int]]:
    """The quantities and terms on which a factor is not just a factor on the result."""
    telling: dict[Expr, int] = {}
    for site in _places(formula):
        if site.under in ("+", "-") and not _is_half_a_sum(site) and site.operator:
            yield site.node, site.bit
        elif site.node in formula.leaves and not _is_in_plain_product(site):
            telling[site.node] = formula.sites[site.node]
    yield from telling.items()


def _is_in_plain_product(site: Site) -> bool:
    while site.parent:
        if site.under not in ("*", "/", "neg", "abs", "where", "only_if", ""):
            return False
        site = site.parent
    return True


def _is_a_number(node: Expr) -> bool:
    if isinstance(node, Step):
        return node.kind == "number"
    if isinstance(node, Term):
        return not isinstance(node.formula, Loop)
    return not (isinstance(node, Given) and (node.many or node.names))


def _unit_sizes(node: Expr) -> list[float]:
    """The units that a quantity may have been taken in, in SI."""
    own = node.unit.factor if isinstance(node, Named) and node.dimension else None
    return _sizes(node.dimension or (), own)


@cache
def _sizes(dimension: Dimension, own: float | None) -> list[float]:
    exponents = dict(dimension)
    force = exponents.get("[mass]", 0)
    powers = force, exponents.get("[length]", 0) - force
    sizes = [prod(map(pow, system, powers)) for system in _SYSTEMS]
    return list(dict.fromkeys(float(f"{x:.9g}") for x in (own, *sizes) if x))


def _raised(power: float, factor: float) -> Change:
    return lambda x: pow(abs(x), power) * factor


def _as_tangent(power: int) -> Change:
    return lambda y: pow(y / abs(1 - y * y) ** 0.5, power)
