"""What simulated good, middling and weak students would score in an exam."""

from collections.abc import Sequence
from decimal import Decimal
from math import inf
from random import Random
from statistics import mean
from typing import NamedTuple

from grader.calc.expression import Expr
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.errors import Message
from grader.marking.examiner import Examiner
from grader.marking.weighting import full_marks
from grader.trial.students import slip_factor, typed, work

SCRIPTS = 20


class Ability(NamedTuple):
    """How a student does in every task."""

    name: Message
    concept_errors: int
    """Named mistakes, as far as the task has any that show, and otherwise wrong numbers."""
    slips: int
    reaches: float
    """The share of the steps that they get to."""
    knows: float
    """The share that they earn of what is not calculated."""


ABILITIES = (
    Ability(Message("good", "gut"), 0, 1, 1.0, 0.9),
    Ability(Message("middling", "mittel"), 2, 1, 0.85, 0.6),
    Ability(Message("weak", "schwach"), 3, 2, 0.65, 0.3),
)


class Forecast(NamedTuple):
    ability: Ability
    points: Decimal
    """The mean of the scripts."""
    percent: Decimal
    by_task: tuple[float, ...]


def forecast(examiners: Sequence[Examiner], scripts: int = SCRIPTS) -> list[Forecast]:
    """The same students whatever the strictness, so that two settings can be compared."""
    draws = [
        [x.task.generator.variant(f"forecast {n}", exam=True) for n in range(scripts)]
        for x in examiners
    ]
    found = []
    for ability in ABILITIES:
        by_task = tuple(
            mean(_score(examiner, x, ability, Random(n)) for n, x in enumerate(variants))
            for examiner, variants in zip(examiners, draws, strict=True)
        )
        points = round(Decimal(sum(by_task)), 1)
        percent = round(100 * points / (full_marks(examiners) or 1))
        found.append(Forecast(ability, points, Decimal(percent), by_task))
    return found


def _score(examiner: Examiner, variant: Variant, ability: Ability, random: Random) -> float:
    """Written out step by step, which earns the same in either form."""
    steps = examiner.task.steps
    calculated = [steps[id] for id in examiner.asked if id in steps and not steps[id].statements]
    reached = calculated[: round(len(calculated) * ability.reaches)]
    formulas = _concept_errors(variant, reached, ability.concept_errors, random)
    numbers = [x for x in reached if x.kind == "number" and x not in formulas]
    numbers = [x for x in numbers if 0 < abs(variant.value(x)) < inf]
    count = min(ability.slips + ability.concept_errors - len(formulas), len(numbers) // 2)
    slips = {step: slip_factor(random) for step in random.sample(numbers, count)}
    sheet = work(variant, slips=slips, formulas=formulas, blank={*steps.values()} - {*reached})
    marks = examiner.in_form("guided").mark(variant, typed(sheet, "en"))
    others = examiner.max_points - sum(examiner.asked[x.id].points for x in calculated)
    return float(marks.points) + ability.knows * float(others)


def _concept_errors(
    variant: Variant, steps: list[Step], count: int, random: Random
) -> dict[Step, Expr]:
    """Different named mistakes, in different steps."""
    named = [(name, step, formula) for step in steps for name, formula in step.mistakes]
    random.shuffle(named)
    honest, made, formulas = work(variant), set[str](), dict[Step, Expr]()
    for name, step, formula in named:
        if len(made) < count and name not in made and step not in formulas:
            wrong = work(variant, formulas={step: formula}).get(step)
            if wrong not in (None, honest.get(step)):
                made.add(name)
                formulas[step] = formula
    return formulas
