"""Simulated students. They work with the task's formulas alone, and know nothing of marking."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from math import inf
from random import Random
from typing import Any

from grader.calc.expression import Expr
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.units.printing import Language, print_quantity, significant
from grader.units.registry import unit

Sheet = dict[Step, Any]
"""What a student wrote down, in SI."""

_OTHER_UNITS = "N MN N*m kN*cm mm cm m mm^2 cm^2 mm^3 mm^4 m^4 kN/cm^2 N/mm^2 kN/cm N/mm t percent"


def work(
    variant: Variant,
    *,
    digits: int = 3,
    carry: bool = True,
    slips: Mapping[Step, float] | None = None,
    formulas: Mapping[Step, Expr] | None = None,
    blank: Collection[Step] = (),
) -> Sheet:
    """Work through a variant, writing each step down to some digits.

    The student goes on with what they wrote if they `carry`, else with all digits. `slips` are
    factors on results, `formulas` stand in for the right ones, and `blank` steps are worked out
    but not written. What cannot be worked out is left blank, with all that follows from it.
    """
    program, slips, formulas = variant.task.program, slips or {}, formulas or {}
    held: dict[int, Any] = {}
    sheet: Sheet = {}
    for step in variant.task.steps.values():
        formula = program.compiled(formulas.get(step, step.formula))
        try:
            value = written = formula.run(variant.values, *(held[x] for x in formula.inputs))
        except BROKEN:
            continue
        if step.kind == "number":
            value *= slips.get(step, 1)
            written = significant(value / step.unit.factor, digits) * step.unit.factor
        held[program.slots[step]] = written if carry else value
        if step not in blank:
            sheet[step] = written
    return sheet


def guess(variant: Variant, number: float | None) -> Sheet:
    """The same number in every box, or none, and every verdict and choice guessed right. Theory
    questions need no work, so `checks` works out what guessing earns there."""
    steps = [step for step in variant.task.steps.values() if not step.statements]
    sheet = {step: variant.value(step) for step in steps if step.kind != "number"}
    if number is not None:
        sheet |= {step: number * step.unit.factor for step in steps if step.kind == "number"}
    return sheet


def scatter(variant: Variant, random: Random) -> Sheet:
    """Numbers of about the right size, each off on its own by 10 % to fivefold."""
    sheet = work(variant)
    for step, value in sheet.items():
        if step.kind == "number":
            guessed = value * random.uniform(1.1, 5) ** random.choice([-1, 1]) / step.unit.factor
            sheet[step] = significant(guessed, 3) * step.unit.factor
    return {x: value for x, value in sheet.items() if x.kind == "number" and 0 < abs(value) < inf}


def slip_factor(random: Random) -> float:
    """From 10 % to threefold either way, and one time in ten a power of ten."""
    if random.random() < 0.1:
        return random.choice([0.01, 0.1, 10, 100])
    least, most = random.choice([(1.1, 3), (0.9, 1 / 3)])
    factor: float = least * (most / least) ** (random.random() ** 2)
    return factor


def typed(sheet: Sheet, language: Language, units: Random | None = None) -> dict[str, str]:
    """A sheet as text. With `units`, each number comes in a random unit of its dimension."""
    return {step.id: _text(step, value, language, units) for step, value in sheet.items()}


def _text(step: Step, value: Any, language: Language, units: Random | None) -> str:
    if isinstance(value, bool):
        return {"de": ("nicht erfüllt", "erfüllt"), "en": ("fails", "OK")}[language][value]
    if isinstance(value, str):
        return value
    shown = step.unit
    if units and step.kind == "number" and abs(value) < inf:
        others = [x for x in map(unit, _OTHER_UNITS.split()) if x.dimension == step.dimension]
        shown = units.choice([shown, *others]) if shown.name != "degree" else shown
    return print_quantity(value, shown, language, 12)
