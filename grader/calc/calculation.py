"""What a task's author has written down, and its compiled form. `Task` adds to it and draws it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from grader.calc.expression import Expr, Named, Term
from grader.calc.givens import Given, Pick
from grader.calc.history import History
from grader.calc.national import National
from grader.calc.program import Program, Values
from grader.calc.steps import Step
from grader.calc.structure import Structure
from grader.errors import InputError


class Calculation:
    def __init__(self, id: str, source: str, standard: str) -> None:
        self.id, self.source, self.standard = id, source, standard
        self.origin = id
        """Its id in the catalogue. An exam that asks it twice gives the second another `id`."""
        self.givens: dict[str, Given] = {}
        self.steps: dict[str, Step] = {}
        self.hand_marked: list[str] = []
        self.diagrams: dict[str, Structure] = {}
        self.requirements: list[tuple[Expr, str]] = []
        self.assumptions: list[tuple[Expr, str]] = []
        self.methods: dict[str, dict[Step, Expr]] = {}
        self.shown: list[Term] = []
        self.tables: dict[str, tuple[Named, ...]] = {}
        self.sketches: dict[str, Callable[..., Any]] = {}
        self.figures: dict[str, Callable[..., Any]] = {}
        self.frames: dict[str, Callable[..., Any]] = {}
        self.main_verdict: Step | None = None
        self.narrowed: dict[Given, Pick] = {}
        """The givens that an exam draws from values of its own."""
        self.national_keys: dict[Given, str] = {}
        """The annex's key for a given, where it is not the given's id."""
        self.basis: Mapping[str, float] = {}
        """The values of the annex that variants are drawn under."""
        self.history = History()
        self.rubric_file: Path | None = None
        """The rubric that came with the task. Older ones take from it what was added since."""

    def stated(self, values: Values) -> dict[str, Any]:
        """The values that all others follow from: the givens, and those that an annex has set."""
        stated = dict(zip(self.givens, values, strict=False))
        for id, constant in self.nationals.items():
            if (value := values[self.program.slots[constant]]) != constant.default:
                stated[id] = value
        return stated

    def by_each_method(self, values: Values) -> list[tuple[str, Values]]:
        """A variant's values by the task's own method, which has no name, then by the others."""
        solved = [("", values)]
        for name, program in zip(self.methods, self.programs[1:], strict=True):
            try:
                solved.append((name, program.solve(self.stated(values))))
            except InputError:  # givens at the edge of what the task's own method allows
                solved.append((name, values))
        return solved

    @cached_property
    def program(self) -> Program:
        fixed = [term for term in self.terms if not term.needs]
        nodes = dict.fromkeys(
            [*self.givens.values(), *fixed, *self.nationals.values(), *self.steps.values()]
        )
        return Program({node: slot for slot, node in enumerate(nodes)}, {})

    @cached_property
    def programs(self) -> list[Program]:
        """The task's own method, then the others."""
        return [self.program, *(Program(self.program.slots, m) for m in self.methods.values())]

    @cached_property
    def named(self) -> dict[str, Named]:
        """Givens, steps and terms by their ids."""
        terms = [t for t in self.terms if all(isinstance(x, Step) for x in t.needs)]
        # A route may hold a changed copy of a term; the first of a name is the original.
        return {**{term.id: term for term in reversed(terms)}, **self.givens, **self.steps}

    @cached_property
    def terms(self) -> list[Term]:
        """The terms that any valid way of solving uses, and those shown beside them."""
        roots: list[Expr] = [step.formula for step in self.steps.values()]
        roots += [formula for step in self.steps.values() for _, formula in step.routes]
        roots += [formula for method in self.methods.values() for formula in method.values()]
        roots += [*self.shown, *(column for table in self.tables.values() for column in table)]
        seen: set[Expr] = set()
        return [part for root in roots for part in root.walk(seen) if isinstance(part, Term)]

    @cached_property
    def nationals(self) -> dict[str, National]:
        """The constants that an annex may set, if a solution or a mistake depends on them."""
        roots = [*self.terms, *(x for step in self.steps.values() for _, x in step.mistakes)]
        roots += [condition for condition, _ in self.assumptions]
        seen: set[Expr] = set()
        return {x.id: x for root in roots for x in root.walk(seen) if isinstance(x, National)}
