"""Errors that no author named, to measure the diagnosis by. They are made by rewriting a step's
formula, and share no code with the marking."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from math import inf
from random import Random

from grader.calc.expression import Expr, Literal, Named, Operation, Term
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.marking.marks import Mark
from grader.trial.students import slip_factor, typed, work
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


KINDS: dict[Callable[[Expr, list[Named]], Iterator[Rewrite]], set[str]] = {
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
    for seed in seeds:
        variant, random = examiner.task.variant(seed), Random(f"{examiner.task.id}:{seed}")
        right = work(variant, carry=False, digits=12)
        numbers = [x for x in right if x.kind == "number" and 0 < abs(right[x]) < inf]
        for kind, rules in KINDS.items():
            options = [(x, *each) for x in numbers for each in _rewrites(variant, x, kind)]
            for step, old, new, id in random.sample(options, min(len(options), 12)):
                formula = step.formula.replace({old: new})
                value = _value(variant, formula)
                if 0 < abs(value) < inf and abs(abs(value / right[step]) - 1) >= LEAST_EFFECT:
                    sheet = work(variant, carry=random.random() < 0.5, formulas={step: formula})
                    if step in sheet:
                        mark = _marked(examiner, variant, sheet, step, random)
                        counts.update(
                            {
                                (kind.__name__, x)
                                for x in ("made", _told(mark, rules, id, variant, step, value))
                            }
                        )
                        break
        for name, factor in RANDOM.items() if numbers else ():
            step = random.choice(numbers)
            sheet = work(variant, carry=random.random() < 0.5, slips={step: factor(random)})
            mark = _marked(examiner, variant, sheet, step, random)
            counts.update({(name, "made"), (name, "other" if mark.mistake else "none")})
    return counts


def _told(mark: Mark, rules: set[str], id: str, variant: Variant, step: Step, value: float) -> str:
    if not mark.mistake:
        return "none"
    if _names(mark, rules, id):
        return "right"
    others = [formula for name, formula in step.mistakes if name == mark.mistake]
    others += [
        step.formula.replace({old: new})
        for kind, named in KINDS.items()
        if mark.rule in named
        for old, new, id in _rewrites(variant, step, kind)
        if _names(mark, named, id)
    ]
    if mark.rule == "power_of_ten":
        others += [step.formula * 10.0**power for power in range(-12, 13)]
    is_alike = any(abs(abs(_value(variant, x) / value) - 1) < 1e-3 for x in others)
    return "alike" if is_alike else "other"


def _names(mark: Mark, rules: set[str], id: str) -> bool:
    return mark.rule in rules and (not id or f"{{{id}}}" in mark.about)


def _marked(
    examiner: Examiner, variant: Variant, sheet: dict[Step, object], step: Step, random: Random
) -> Mark:
    return examiner.mark(variant, typed(sheet, random.choice(LANGUAGES))).steps[step.id]


def _rewrites(
    variant: Variant, step: Step, kind: Callable[[Expr, list[Named]], Iterator[Rewrite]]
) -> Iterator[Rewrite]:
    """A student has the givens, the stated terms and the earlier steps before them."""
    slots = variant.task.program.slots
    known = [
        x
        for x, slot in slots.items()
        if isinstance(x, Named) and slot < slots[step] and type(variant.values[slot]) is float
        if not isinstance(x, Term) or x.printed
    ]
    for part in dict.fromkeys(_written_out(step.formula)):
        yield from kind(part, known)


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
