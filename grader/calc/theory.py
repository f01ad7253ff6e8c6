"""Theory questions: options named by letters, of which one or several are right."""

from collections.abc import Mapping
from fractions import Fraction
from math import comb
from string import ascii_uppercase

from grader.calc.expression import Call, Expr, as_expr
from grader.calc.operators import Impossible
from grader.calc.steps import Step
from grader.errors import TaskError
from grader.units.registry import unit

MAX_OPTIONS = 12


def theory_step(id: str, options: Mapping[str, Expr | bool], clause: str) -> Step:
    """Its value is the letters of the right options: `A, C`."""
    if not 2 <= len(options) <= MAX_OPTIONS:
        raise TaskError(f"A theory question has 2 to {MAX_OPTIONS} options.")
    if any(not isinstance(x, bool | Expr) or as_expr(x).needs for x in options.values()):
        raise TaskError("An option is True, False, or a condition on the givens alone.")
    letters = ascii_uppercase[: len(options)]

    def right(*holds: bool) -> str:
        if all(holds) or not any(holds):
            raise Impossible("a theory question needs a right option and a wrong one")
        return ", ".join(x for x, is_right in zip(letters, holds, strict=True) if is_right)

    step = Step(id, "choice", Call(right, unit(""), *map(as_expr, options.values())), "", clause)
    step.options = as_expr(list(letters))
    step.statements = dict(zip(letters, options, strict=True))
    plain = [x for x in options.values() if isinstance(x, bool)]
    step.several = len(plain) < len(options) or sum(plain) != 1
    return step


def share_for(hits: int, misses: int, right: int, wrong: int) -> Fraction:
    """Too few ticks or too many earn the chance of guessing the rest. So partial credit adds
    nothing to the mean of a blind guess, whatever the number of ticks."""
    if not misses:
        return Fraction(1, comb(right + wrong - hits, right - hits))
    is_too_many = hits == right > 1 and misses < wrong
    return Fraction(1, comb(hits + misses, right)) if is_too_many else Fraction(0)


def best_guess(right: int, wrong: int) -> Fraction:
    """The mean share for ticking at random."""
    return Fraction(1, comb(right + wrong, right))
