"""Draws variants that are fit for use, the same for a seed on every machine."""

from __future__ import annotations

import zlib
from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from random import Random
from typing import Any, NamedTuple

from grader.calc.calculation import Calculation
from grader.calc.compiler import Source
from grader.calc.expression import Call, Expr, Literal, Term
from grader.calc.givens import Given
from grader.calc.history import Entry
from grader.calc.national import National
from grader.calc.operators import BROKEN
from grader.calc.program import Program, Values, explain
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.errors import InputError, TaskError

MAX_DRAWS = 5000
MISTAKE_GAP = 0.024
"""Beyond the default tolerance even after rounding both the mistake and its inputs."""
SUBSTITUTE_GAP = 0.05
_Formulas = list[tuple[str, Expr]]


class _Rivals(NamedTuple):
    """What a student may write for a step besides its value."""

    routes: _Formulas
    mistakes: _Formulas
    substitutes: _Formulas


class Unfit(TaskError):
    """No draw has given a variant. `failures` counts the reasons."""

    def __init__(self, task: str, failures: Counter[str]) -> None:
        worst = "".join(f"\n  {n} × {why}" for why, n in failures.most_common(4))
        super().__init__(
            f"{task}: no variant is fit for use in {MAX_DRAWS} draws. "
            + (f"They failed on:{worst}" if worst else "Its givens have too few values.")
        )
        self.task, self.failures = task, failures

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.task, self.failures)


def balance(task: Calculation) -> str:
    """What a draw fails if its main verdict is not the one that was wanted."""
    verdict = "" if task.main_verdict is None else task.main_verdict.id
    return f"the verdict {verdict} must come out each way"


class Generator:
    """Seeds draw from the task as it was, and exams from the task as it is: see `history`."""

    def __init__(self, task: Calculation) -> None:
        self._task = task
        added = task.history.added_names("givens")
        self._deciding = [id for id in task.givens if id not in added]

    def variant(self, key: str, *, exam: bool) -> Variant:
        """The variant for a key. Exams and practice draw from sets that share no variant."""
        task = self._task
        is_new = exam or task.narrowed or task.basis or not task.history
        lottery = self._as_it_is if is_new else self._as_it_was
        # random() is the one method whose sequence Python promises to keep.
        random = Random(f"{task.id}:{key}").random
        verdict = random() < 0.5
        failures: list[str] = []
        for _ in range(MAX_DRAWS):
            values = lottery.draw(random, verdict)
            if isinstance(values, str):
                failures.append(values)
            elif self._kept_for_exams(stated := lottery.stated(values)) == exam:
                if not (flaw := lottery.flaw(values)):
                    return Variant(task, values if is_new else task.program.solve(stated))
                failures.append(flaw)
        raise Unfit(task.id, Counter(failures))

    def rejections(self, draws: int = 300) -> Counter[str]:
        """Why some of an exam's draws are not fit for use, whichever way their verdict goes."""
        lottery, failures = self._as_it_is, Counter[str]()
        for number in range(draws):
            for verdict in (True, False):
                values = lottery.draw(Random(number).random, verdict)
                if values != balance(self._task):
                    failures[values if isinstance(values, str) else lottery.flaw(values)] += 1
                    break
        del failures[""]
        return failures

    def _kept_for_exams(self, stated: Mapping[str, Any]) -> bool:
        return zlib.crc32(repr(tuple(stated[id] for id in self._deciding)).encode()) % 3 == 0

    @cached_property
    def _as_it_is(self) -> _Lottery:
        task = self._task
        sources: dict[Given, Expr] = {
            given: Call(given.tidy, given.unit, source)
            for given, source in task.history.draws.items()
        }
        for given in task.givens.values():
            if (value := task.basis.get(task.national_keys.get(given, given.id))) is not None:
                sources[given] = Literal(float(value), given.unit.name)
        requirements = [
            (condition, text)
            for condition, text in task.requirements
            if Entry("requirements", "", condition) not in task.history.withdrawn
        ]
        rivals = {
            step: _Rivals(
                step.routes,
                step.mistakes,
                [] if step.substitute_value is None else [("", step.substitute_value)],
            )
            for step in task.steps.values()
        }
        return _Lottery(task, task.programs, requirements, rivals, {**sources, **task.narrowed})

    @cached_property
    def _as_it_was(self) -> _Lottery:
        task, history = self._task, self._task.history
        rivals = {
            step: _Rivals(
                *(history.formerly(step, x) for x in ("routes", "mistakes", "substitute"))
            )
            for id, step in task.steps.items()
            if Entry("steps", id) not in history.added
        }
        methods = [x for id, x in task.methods.items() if Entry("methods", id) not in history.added]
        roots = [history.formulas.get(step, step.formula) for step in rivals]
        roots += [formula for each in rivals.values() for _, formula in each.routes]
        roots += [formula for method in methods for formula in method.values()]
        roots += [term for term in task.shown if Entry("shown", "", term) not in history.added]
        tables = (x for id, x in task.tables.items() if Entry("tables", id) not in history.added)
        roots += [column for table in tables for column in table]
        seen: set[Expr] = set()
        terms = [
            x for root in roots for x in root.walk(seen) if isinstance(x, Term) and not x.needs
        ]
        nodes: list[Expr] = [*task.givens.values(), *terms, *rivals]
        slots = {node: slot for slot, node in enumerate(nodes)}
        programs = [Program(slots, history.formulas | method) for method in ({}, *methods)]
        requirements = [
            (condition, text)
            for condition, text in task.requirements
            if Entry("requirements", "", condition) not in history.added
        ]
        return _Lottery(task, programs, requirements, rivals, {})


class _Lottery:
    """Draws values, and tests them. `programs` are the task's own method, then the others."""

    def __init__(
        self,
        task: Calculation,
        programs: list[Program],
        requirements: list[tuple[Expr, str]],
        rivals: Mapping[Step, _Rivals],
        sources: Mapping[Given, Expr],
    ) -> None:
        self._givens, self._rivals = task.givens, rivals
        self._program, *self._other_methods = programs
        slots = self._program.slots
        seen: set[Expr] = set()
        roots = [*slots, *(condition for condition, _ in requirements), *sources.values()]
        roots += [given.source for given in task.givens.values() if given.source is not None]
        self._set: dict[National, float] = {
            part: float(task.basis[part.key]) * part.unit.factor
            for root in roots
            for part in root.walk(seen)
            if isinstance(part, National) and part.key in task.basis
        }
        known: dict[Expr, str] = {constant: repr(value) for constant, value in self._set.items()}
        self._source = source = Source(
            known, self._program.replaced, drawing=True, narrowed=sources
        )
        for condition, description in requirements:
            source.add(f"if not {source.code(condition)}: return {description!r}", description)
        if (verdict := task.main_verdict) is not None:
            source.add(f"if {source.code(verdict)} != verdict: return {balance(task)!r}")
        source.add(f"return ({', '.join(map(source.code, slots))},)")
        self._draw = source.define(["random", "verdict"])

    def draw(self, random: Any, verdict: bool) -> Values | str:
        """The values, or the requirement that they fail."""
        try:
            values: Values | str = self._draw(random, verdict)
        except BROKEN as error:
            return f"{self._source.place_of(error)}: {explain(error)}"
        return values

    def stated(self, values: Values) -> dict[str, Any]:
        by_the_annex = {constant.id: value for constant, value in self._set.items()}
        return dict(zip(self._givens, values, strict=False)) | by_the_annex

    def flaw(self, values: Values) -> str:
        for given, value in zip(self._givens.values(), values, strict=False):
            try:
                if type(value) is float:
                    given.admitted(value)
            except ValueError as error:
                return f"the given {given.id} is drawn wrongly: {error}"
        methods = [values, *(self._solved(program, values) for program in self._other_methods)]
        for step, (routes, mistakes, substitutes) in self._rivals.items():
            if not mistakes and not substitutes:
                continue
            right = [each[self._program.slots[step]] for each in methods]
            right += [self._try(formula, values) for _, formula in routes]
            for name, formula in mistakes:
                wrong = self._try(formula, values)
                # A mistake that changes nothing does not apply to this variant.
                if not _near(wrong, right[:1], 1e-9) and _near(wrong, right, MISTAKE_GAP):
                    return f"the mistake {name} cannot be told from the right {step.id}"
            if any(_near(self._try(x, values), right, SUBSTITUTE_GAP) for _, x in substitutes):
                return f"the substitute for {step.id} gives the right value away"
        return ""

    def _solved(self, program: Program, values: Values) -> Values:
        try:
            return program.solve(self.stated(values))
        except InputError:  # givens at the edge of what the task's own method allows
            return values

    def _try(self, formula: Any, values: Values) -> Any:
        try:
            return self._program.compiled(formula).on(values)
        except BROKEN:
            return None


def _near(value: Any, others: list[Any], gap: float) -> bool:
    for other in others:
        if value == other:
            return True
        if type(value) is type(other) is float and abs(value - other) < gap * abs(other):
            return True
    return False
