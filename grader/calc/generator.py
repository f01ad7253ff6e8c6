"""Draws variants that are fit for use, the same for a seed on every machine."""

from __future__ import annotations

import zlib
from collections import Counter
from random import Random
from typing import Any

from grader.calc.calculation import Calculation
from grader.calc.compiler import Source
from grader.calc.operators import BROKEN
from grader.calc.program import Values, explain
from grader.calc.variant import Variant
from grader.errors import TaskError

MAX_DRAWS = 5000
MISTAKE_GAP = 0.024
"""Beyond the default tolerance even after rounding both the mistake and its inputs."""
SUBSTITUTE_GAP = 0.05


class Generator:
    def __init__(self, task: Calculation) -> None:
        self._task = task
        self._source = source = Source({}, drawing=True, narrowed=task.narrowed)
        for condition, description in task.requirements:
            source.add(f"if not {source.code(condition)}: return {description!r}", description)
        if (verdict := task.main_verdict) is not None:
            description = f"the verdict {verdict.id} must come out each way"
            source.add(f"if {source.code(verdict)} != verdict: return {description!r}")
        source.add(f"return ({', '.join(map(source.code, task.program.slots))},)")
        self._draw = source.define(["random", "verdict"])

    def variant(self, key: str, *, exam: bool) -> Variant:
        """The variant for a key. Exams and practice draw from sets that share no variant."""
        # random() is the one method whose sequence Python promises to keep.
        random = Random(f"{self._task.id}:{key}").random
        verdict = random() < 0.5
        failures: list[str] = []
        for _ in range(MAX_DRAWS):
            try:
                values = self._draw(random, verdict)
            except BROKEN as error:
                failures.append(f"{self._source.place_of(error)}: {explain(error)}")
                continue
            if isinstance(values, str):
                failures.append(values)
            elif self._kept_for_exams(values) == exam:
                if not (flaw := self._flaw(values)):
                    return Variant(self._task, values)
                failures.append(flaw)
        worst = "".join(f"\n  {n} × {why}" for why, n in Counter(failures).most_common(4))
        raise TaskError(
            f"{self._task.id}: no variant is fit for use in {MAX_DRAWS} draws. "
            + (f"They failed on:{worst}" if worst else "Its givens have too few values.")
        )

    def _kept_for_exams(self, values: Values) -> bool:
        return zlib.crc32(repr(values[: len(self._task.givens)]).encode()) % 3 == 0

    def _flaw(self, values: Values) -> str:
        task, program = self._task, self._task.program
        for given, value in zip(task.givens.values(), values, strict=False):
            try:
                if type(value) is float:
                    given.admitted(value)
            except ValueError as error:
                return f"the given {given.id} is drawn wrongly: {error}"
        methods = task.by_each_method(values)
        for step in task.steps.values():
            if not step.mistakes and step.substitute_value is None:
                continue
            right = [each[program.slots[step]] for _, each in methods]
            right += [self._try(formula, values) for _, formula in step.routes]
            for name, formula in step.mistakes:
                wrong = self._try(formula, values)
                # A mistake that changes nothing does not apply to this variant.
                if not _near(wrong, right[:1], 1e-9) and _near(wrong, right, MISTAKE_GAP):
                    return f"the mistake {name} cannot be told from the right {step.id}"
            substitute = step.substitute_value
            if substitute is not None and _near(
                self._try(substitute, values), right, SUBSTITUTE_GAP
            ):
                return f"the substitute for {step.id} gives the right value away"
        return ""

    def _try(self, formula: Any, values: Values) -> Any:
        try:
            return self._task.program.compiled(formula).on(values)
        except BROKEN:
            return None


def _near(value: Any, others: list[Any], gap: float) -> bool:
    for other in others:
        if value == other:
            return True
        if type(value) is type(other) is float and abs(value - other) < gap * abs(other):
            return True
    return False
