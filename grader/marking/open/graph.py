"""What the open form needs to know of a task's formulas, worked out once for all scripts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property, lru_cache
from math import inf
from typing import TYPE_CHECKING, Any

from grader.calc.expression import Expr, Item, Literal, Named, Operation
from grader.calc.givens import is_stated
from grader.calc.operators import BROKEN, COMPARISONS
from grader.calc.program import Formula, Program, Values
from grader.calc.steps import Step
from grader.marking.open.names import Name
from grader.marking.question import Question

if TYPE_CHECKING:
    from grader.marking.examiner import Examiner


class Node:
    """A step, by one of the task's methods."""

    def __init__(self, question: Question, program: Program, part: str) -> None:
        self.question, self.part, self._program = question, part, program
        self.id, self.slot, self.kind = question.id, question.slot, question.kind
        step = question.step
        self._own = program.formula_of(step)
        self.formula = program.compiled(self._own)
        self.routes = [(name, program.compiled(x)) for name, x in step.routes]
        self.mistakes = [(name, program.compiled(x)) for name, x in step.mistakes]
        formulas = [self.formula, *(x for _, x in self.routes + self.mistakes)]
        self.uses = frozenset(slot for formula in formulas for slot in formula.inputs)
        substitute = step.substitute_value
        self.substitute = None if substitute is None else program.compiled(substitute)

    @cached_property
    def name(self) -> Name:
        return Name.of(self.id, self.question.rubric)

    def pieces(self, values: Values) -> list[tuple[Expr, float]]:
        """The size of each part of the formula: what a side calculation may state."""
        sizes = []
        for piece, formula in self._pieces:
            if any(values[slot] is None for slot in formula.inputs):
                continue  # the student's figures lead to no value there, or to no option
            with suppress(*BROKEN):  # a branch not taken
                sizes += [(piece, x) for x in _sizes(formula.on(values))]
        return sizes

    @cached_property
    def _pieces(self) -> list[tuple[Expr, Formula]]:
        return [
            (piece, self._program.compiled(piece))
            for piece in self._own.walk()
            if piece is not self._own and not any(isinstance(x, Item) for x in piece.needs)
            if not isinstance(piece, Literal)
        ]

    @cached_property
    def utilisations(self) -> list[Formula]:
        """The ratio of the two sides of each comparison in a verdict."""
        ratios = (
            x.args[0] / x.args[1] if x.operator[0] == "<" else x.args[1] / x.args[0]
            for x in self._own.walk()
            if isinstance(x, Operation) and x.operator in COMPARISONS and x.needs
            if all(isinstance(need, Step) for need in x.needs)
        )
        return [*map(self._program.compiled, ratios)] if self.kind == "verdict" else []

    @cached_property
    def ingredients(self) -> list[int]:
        """The slots of the givens and steps whose numbers a student puts into the formula."""
        slots = self._program.slots
        named = (x for x in self._own.walk() if isinstance(x, Step) or is_stated(x))
        return [slots[x] for x in named if x in slots]


class Graph:
    """The steps of one method, each after those that it uses."""

    def __init__(self, examiner: Examiner, program: Program) -> None:
        parts = {id: x for x, part in examiner.rubric.letters.items() for id in part.steps}
        nodes = (Node(x, program, parts.get(id, "")) for id, x in examiner.questions.items())
        self.nodes = {node.slot: node for node in nodes}
        self.by_id = {node.id: node for node in self.nodes.values()}
        self.stated = {
            slot: x for x, slot in program.slots.items() if isinstance(x, Named) and is_stated(x)
        }
        self._after: dict[frozenset[int], list[Node]] = {}

    def onwards(self, slots: Iterable[int]) -> list[Node]:
        """These steps and all that they go into, at any remove."""
        if (key := frozenset(slots)) not in self._after:
            reached = set(key)
            for slot, node in self.nodes.items():
                if not reached.isdisjoint(node.uses):
                    reached.add(slot)
            self._after[key] = [node for slot, node in self.nodes.items() if slot in reached]
        return self._after[key]

    def behind(self, inputs: Iterable[int], stops: Mapping[int, Any] | set[int]) -> list[Node]:
        """The steps at `inputs` and all behind them, but for the `stops` and what only they use."""
        reached, waiting = set(), [*inputs]
        while waiting:
            if (slot := waiting.pop()) not in reached and slot not in stops:
                reached.add(slot)
                waiting += self.nodes[slot].formula.inputs
        return [node for slot, node in self.nodes.items() if slot in reached]


@lru_cache(maxsize=256)
def graphs_of(examiner: Examiner) -> list[Graph]:
    """One for each method, the task's own first."""
    return [Graph(examiner, program) for program in examiner.task.programs]


def _sizes(value: Any) -> list[float]:
    values = value if isinstance(value, tuple) else (value,)
    return [abs(x) for x in values if type(x) in (int, float) and 0 < abs(x) < inf]
