"""Parts of a formula that have no box, but are worked out just as a step that has one: the lower
levels of a spectrum, say. What a student does at that step, they do in these parts too."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from grader.calc.expression import Call, Expr, Item, Literal, Loop, Operation, Term
from grader.calc.program import Formula
from grader.calc.steps import Step
from grader.marking.question import Question


class Twin(NamedTuple):
    """`part` is the formula of `step`, with `new` in place of `old`."""

    part: Expr
    step: Step
    old: Expr
    new: Expr

    def by(self, formula: Expr) -> Expr:
        """The part, worked out by another of the step's formulas."""
        return formula.replace({self.old: self.new})


@lru_cache(maxsize=4096)
def twins(question: Question) -> list[Twin]:
    slots, formula = question.program.slots, question.program.formula_of(question.step)
    parts = [x.formula for x in formula.walk() if isinstance(x, Term) and x.needs]
    parts += [x for x in formula.walk() if any(isinstance(each, Item) for each in x.needs)]
    steps = [x for x in slots if isinstance(x, Step) and slots[x] < question.slot]
    return [
        Twin(part, step, *difference)
        for part in dict.fromkeys(parts)
        if isinstance(part, Operation)
        for step in steps
        if step.kind == "number" and step.dimension == part.dimension
        if (difference := _one_difference(step.formula, part))
    ]


@lru_cache(maxsize=4096)
def echoes(question: Question) -> list[tuple[str, Formula]]:
    """The step's formula with each named mistake of its twins' steps made in the twins."""
    changes: dict[tuple[str, int], dict[Expr, Expr]] = {}
    for twin in twins(question):
        names = [name for name, _ in twin.step.mistakes]
        for i, (name, mistake) in enumerate(twin.step.mistakes):
            form = name, names[:i].count(name)
            changes.setdefault(form, {}).setdefault(twin.part, twin.by(mistake))
    formula = question.program.formula_of(question.step)
    return [
        (name, question.program.compiled(formula.replace(x))) for (name, _), x in changes.items()
    ]


def _one_difference(model: Expr, part: Expr) -> tuple[Expr, Expr] | None:
    """The one quantity in which two formulas differ, as each of them has it."""
    pairs: dict[Expr, Expr] = {}
    for old, new in _differences(model, part):
        is_quantity = old is not model and not isinstance(old, Literal)
        if (
            not is_quantity
            or old.dimension != new.dimension
            or pairs.setdefault(old, new) is not new
        ):
            return None
    return pairs.popitem() if len(pairs) == 1 else None


def _differences(a: Expr, b: Expr) -> Iterator[tuple[Expr, Expr]]:
    if a is b or (isinstance(a, Literal) and isinstance(b, Literal) and a.value == b.value):
        return
    if _kind(a) and _kind(a) == _kind(b) and not isinstance(a, Loop):
        for pair in zip(a.args, b.args, strict=True):
            yield from _differences(*pair)
    else:
        yield a, b


def _kind(node: Expr) -> tuple[object, int] | None:
    if isinstance(node, Operation):
        return node.operator, len(node.args)
    return (node.function, len(node.args)) if isinstance(node, Call) else None
