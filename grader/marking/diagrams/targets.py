"""What a student's diagrams may show: the reference, or what their own forces make of it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from math import copysign

from grader.calc.expression import Expr
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.structure import Bar, Structure
from grader.calc.variant import Variant
from grader.errors import InputError, TaskError
from grader.marking.marks import Mark
from grader.units.readings import Number
from grader.units.registry import unit

PLAUSIBLE = 20
"""A force that is off by a larger factor carries nothing into the diagrams."""
_LOADS = ("N", "N/m", "N*m")


def steps_behind(structure: Structure, variant: Variant) -> list[Step]:
    """The steps that the diagrams follow from, in order."""
    needed: set[Expr] = {need for formula in structure.formulas() for need in formula.needs}
    for step in reversed(variant.task.steps.values()):
        if step in needed:
            needed |= step.formula.needs
    return [step for step in variant.task.steps.values() if step in needed]


def own_bars(structure: Structure, variant: Variant, marks: Mapping[str, Mark]) -> list[list[Bar]]:
    """The frame on the student's own values, and under each misread load that explains the first
    of them that is wrong."""
    steps, program = steps_behind(structure, variant), variant.task.program
    stated = {x: value for x in steps if (value := _stated(variant, x, marks.get(x.id)))}
    wrong = next((x for x in stated if marks[x.id].status in ("wrong", "partial")), None)
    values, found = list(variant.values), []
    with suppress(*BROKEN, InputError, TaskError):
        for step in steps:
            own = stated.get(step) or program.compiled(_formula(step, marks.get(step.id))).on(
                values
            )
            values[program.slots[step]] = own
        found.append(structure.bars(program, values))
    if wrong is not None:
        found += _misread(structure, variant, wrong, stated[wrong])
    return found


def _formula(step: Step, mark: Mark | None) -> Expr:
    """The open form may find a named mistake in a step that the student has not written down."""
    return dict(step.mistakes).get((mark and mark.mistake) or "", step.formula)


def _stated(variant: Variant, step: Step, mark: Mark | None) -> float | None:
    """The student's value, if it is plausible. The task's formulas fix what its sign means."""
    if mark is None or step.kind != "number" or not isinstance(mark.reading, Number):
        return None
    value, right = mark.reading.value, variant.value(step)
    if (
        mark.status == "follow_through"
        or abs(right) / PLAUSIBLE <= abs(value) <= abs(right) * PLAUSIBLE
    ):
        return copysign(value, right)
    return None


def _misread(structure: Structure, variant: Variant, step: Step, own: float) -> Iterator[list[Bar]]:
    """First-order forces are linear in each load, so one trial finds the load that gives `own`."""
    task, right = variant.task, variant.value(step)
    givens = task.stated(variant.values)
    dimensions = [unit(name).dimension for name in _LOADS]
    for id, given in task.givens.items():
        if given.dimension not in dimensions or isinstance(load := givens[id], tuple):
            continue
        with suppress(*BROKEN, InputError, TaskError):
            change = (
                task.program.solve(givens | {id: 0.99 * load})[task.program.slots[step]] - right
            )
            factor = 1 - 0.01 * (own - right) / change
            if 1 / PLAUSIBLE <= factor <= PLAUSIBLE:
                yield structure.bars(task.program, task.program.solve(givens | {id: factor * load}))
