"""The public API: what task authors and scripts may rely on, with `grader.sketch`.

Everything else in the package is private.
"""

from grader.calc.expression import Expr
from grader.calc.functions import (
    atan,
    between,
    constant,
    cos,
    count,
    each,
    equal,
    exact,
    exp,
    first,
    ln,
    lookup,
    maximum,
    minimum,
    only_if,
    pi,
    quantity,
    rounded,
    rounded_down,
    rounded_up,
    significant,
    sin,
    sqrt,
    tan,
    term,
    total,
    where,
)
from grader.calc.givens import grid, pick
from grader.calc.national import national
from grader.calc.steps import Step
from grader.calc.task import Task
from grader.catalogue import Catalogue
from grader.errors import InputError
from grader.sheet.scene import Scene

__all__ = [
    "Catalogue", "Expr", "InputError", "Scene", "Step", "Task", "atan", "between", "constant",
    "cos", "count", "each", "equal", "exact", "exp", "first", "grid", "ln", "lookup", "maximum",
    "minimum", "national", "only_if", "pi", "pick", "quantity", "rounded", "rounded_down",
    "rounded_up", "significant", "sin", "sqrt", "tan", "term", "total", "where",
]  # fmt: skip
