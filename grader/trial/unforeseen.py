"""Errors that no author named, to measure the diagnosis by. They are made by rewriting a step's
formula, and share no code with the marking."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import product
from math import inf
from random import Random
from typing import NamedTuple

from grader.calc.expression import Expr, Literal, Named, Operation, Term
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.marking.marks import Mark
from grader.trial.students import Sheet, slip_factor, typed, work
from grader.units.printing import LANGUAGES

LEAST_EFFECT = 0.04
Rewrite = tuple[Expr, Expr, str]
"""A part, what the student made of it, and the id that feedback must name, if any."""


def left_out(part: Expr, _: list[Named]) -> Iterator[Rewrite]:
    if isinstance(part, Operation) and part.operator in ("+", "-", "*", "/"):
        for i, lost in enumerate(part.args):
            is_product = isinstance(lost, Operation) and lost.operator in ("*", "/")
            if part.operator in "+-" and (i or part.operator == "+"):
                yield part, part.args[1 - i], _id(lost)
            elif part.operator in "*/" and not is_product and (i or part.operator == "*"):
                rest = [*part.args]
                rest[i] = _one(lost)
                yield part, part.with_args(*rest), _id(lost)


def like_quantity(part: Expr, known: list[Named]) -> Iterator[Rewrite]:
    if any(part is x for x in known):
        yield from (
            (part, x, x.id) for x in known if x is not part and x.dimension == part.dimension
        )


def sine_for_cosine(part: Expr, _: list[Named]) -> Iterator[Rewrite]:
    if isinstance(part, Operation) and part.operator in ("sin", "cos", "tan"):
        other = {"sin": "cos", "cos": "sin"}.get(part.operator)
        yield part, Operation(other, *part.args) if other else 1 / part, ""


def power_or_root(part: Expr, _: list[Named]) -> Iterator[Rewrite]:
    if isinstance(part, Operation) and part.operator in ("**", "sqrt"):
        base, power = part.args[0], part.args[1] if part.operator == "**" else 0.5
        yield part, base / _one(base) * _one(base) ** power if base.dimension else base, ""


def factor_of_two(part: Expr, known: list[Named]) -> Iterator[Rewrite]:
    if any(part is x for x in known):
        yield from ((part, part * factor, "") for factor in (2, 0.5))


def mixed_units(part: Expr, known: list[Named]) -> Iterator[Rewrite]:
    if part.dimension and any(part is x for x in known):
        yield from ((part, part * 10.0**power, "") for power in (-3, -2, -1, 1, 2, 3))


Kind = Callable[[Expr, list[Named]], Iterator[Rewrite]]
KINDS: dict[Kind, set[str]] = {
    left_out: {"term_left_out", "factor_left_out", "factors_left_out"},
    like_quantity: {"put_in_for"},
    sine_for_cosine: {"other_function"},
    power_or_root: {"power_forgotten", "root_forgotten"},
    factor_of_two: {"factor_of_two", "factor_of_two_in"},
    mixed_units: {"mixed_units", "power_of_ten"},
}
"""Each kind of error, with the rules that name it."""
RANDOM: dict[str, Callable[[Random], float]] = {
    "random, 4 to 25 %": lambda x: 1 + x.choice([-1, 1]) * x.uniform(0.04, 0.25),
    "random, 10 % to threefold": lambda x: next(
        factor for factor in iter(lambda: slip_factor(x), None) if 0.2 < factor < 5
    ),
    "random, 10 % to fivefold": lambda x: x.uniform(1.1, 5) ** x.choice([-1, 1]),
}


def measure(examiner: Examiner, seeds: Iterable[int]) -> Counter[tuple[str, str]]:
    """For each kind, how many errors were `made`, and how many of these got a `right` diagnosis,
    one `alike`, an `other`, or `none`. One is `alike` if it names an error that gives the same
    number, to 0.1 %."""
    counts: Counter[tuple[str, str]] = Counter()
    errors = list(_errors(examiner.task.variant(0)))
    for seed in seeds:
        variant, random = examiner.task.variant(seed), Random(f"{examiner.task.id}:{seed}")
        for kind in KINDS:
            options = [x for x in errors if x.kind is kind]
            for error in random.sample(options, min(len(options), 12)):
                right, value = (abs(_value(variant, x)) for x in (error.step, error.formula))
                if not (0 < value < inf and 0 < right < inf):
                    continue
                sheet = work(
                    variant, carry=random.random() < 0.5, formulas={error.step: error.formula}
                )
                if error.step in sheet and abs(value / right - 1) >= LEAST_EFFECT:
                    mark = _marks(examiner, variant, sheet, random)[error.step.id]
                    told = _told(mark, error, errors, variant)
                    counts.update([(kind.__name__, "made"), (kind.__name__, told)])
                    break
        numbers = [x for x, y in work(variant).items() if x.kind == "number" and 0 < abs(y) < inf]
        for name, factor in RANDOM.items() if numbers else ():
            step = random.choice(numbers)
            sheet = work(variant, carry=random.random() < 0.5, slips={step: factor(random)})
            mark = _marks(examiner, variant, sheet, random)[step.id]
            counts.update([(name, "made"), (name, "other" if mark.mistake else "none")])
    return counts


class Error(NamedTuple):
    kind: Kind
    step: Step
    formula: Expr
    id: str

    def is_named_by(self, mark: Mark) -> bool:
        return mark.rule in KINDS[self.kind] and (not self.id or f"{{{self.id}}}" in mark.about)


def _errors(variant: Variant) -> Iterator[Error]:
    """A student has the givens, the stated terms and the earlier steps before them."""
    slots = variant.task.program.slots
    for step in variant.task.steps.values():
        known = [
            x
            for x, slot in slots.items()
            if isinstance(x, Named) and slot < slots[step] and type(variant.values[slot]) is float
            if not isinstance(x, Term) or x.printed
        ]
        parts = dict.fromkeys(_written_out(step.formula)) if step.kind == "number" else {}
        for kind, part in product(KINDS, parts):
            for old, new, id in kind(part, known):
                yield Error(kind, step, step.formula.replace({old: new}), id)


def _told(mark: Mark, error: Error, errors: list[Error], variant: Variant) -> str:
    if not mark.mistake:
        return "none"
    if error.is_named_by(mark):
        return "right"
    step, value = error.step, abs(_value(variant, error.formula))
    others = [formula for name, formula in step.mistakes if name == mark.mistake]
    others += [x.formula for x in errors if x.step is step and x.is_named_by(mark)]
    values = [_value(variant, x) for x in others]
    if mark.rule == "power_of_ten":
        values += [variant.value(step) * 10.0**power for power in range(-12, 13)]
    return "alike" if any(abs(abs(x) / value - 1) < 1e-3 for x in values) else "other"


def _marks(examiner: Examiner, variant: Variant, sheet: Sheet, random: Random) -> dict[str, Mark]:
    return examiner.mark(variant, typed(sheet, random.choice(LANGUAGES))).steps


def _written_out(part: Expr) -> Iterator[Expr]:
    """The parts that a student calculates, and does not look up."""
    yield part
    if isinstance(part, Operation) or (isinstance(part, Term) and not part.printed):
        for arg in part.args[1:] if getattr(part, "operator", "") == "where" else part.args:
            yield from _written_out(arg)


def _value(variant: Variant, formula: Expr) -> float:
    with suppress(*BROKEN, TypeError):
        return float(variant.value(formula))
    return 0


def _one(part: Expr) -> Expr:
    """What is left of a quantity that is left out: its unit, or for want of one that of SI."""
    one = Literal(part.unit.factor if isinstance(part, Named) else 1.0)
    one.dimension = part.dimension
    return one


def _id(part: Expr) -> str:
    return part.id if isinstance(part, Named) else ""
