"""Keeps a formula from depending on what a student wrote for an earlier step."""

from grader import Expr, Step, term


def from_the_givens(step: Step) -> Expr:
    """The right value of a step, under its symbol. It needs no box, and carries no slip."""
    earlier = (x for x in step.formula.needs if isinstance(x, Step))
    formula = step.formula.replace({x: from_the_givens(x) for x in earlier})
    return term(step.id, formula, step.unit.name)
