"""Simulated students who make two to five errors on a sheet, and what their marks must be."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from math import inf, isclose
from random import Random
from typing import Any

from grader.calc.expression import Expr
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.trial.students import Sheet, slip_factor, typed, work
from grader.units.printing import LANGUAGES, significant

CLEAR_ERROR = 0.04
NAMED_SHARE = 0.4
MISCOPIED_SHARE = 0.05
"""Of slips. The student writes the wrong value, but goes on with the right one."""
TARGETS = {"passed": 0.003, "charged": 0.003, "flagged": 0.12}


@dataclass
class Tally:
    """Sheets on which an error `passed` or a sound step was `charged` with no flag on that step,
    and sheets that were `flagged`."""

    sheets: int = 0
    passed: int = 0
    charged: int = 0
    flagged: int = 0
    misses: list[str] = field(default_factory=list)

    def share(self, what: str) -> float:
        return float(vars(self)[what] / self.sheets)

    def __add__(self, other: Tally) -> Tally:
        return Tally(*(mine + vars(other)[name] for name, mine in vars(self).items()))


class Script:
    """One student's sheet. Half of the slips are of 4 to 25 %, which are the hardest to tell from
    rounding. Half of the named mistakes are made again wherever they can be."""

    def __init__(self, variant: Variant, random: Random) -> None:
        self.sheet: Sheet = {}
        self.errors: list[Step] = []
        """The steps that must lose points."""
        self.unjudged: set[Step] = set()
        """Errors too small to tell, and those that land on a valid route."""
        self._variant, self._random = variant, random
        self._held: dict[int, Any] = {}
        self._habits: dict[str, int] = {}
        """The mistakes that recur, each with which of its forms."""
        self._shown: dict[str, bool] = {}
        """The mistakes made so far, and whether one of their steps shows them clearly."""
        self._carries = random.random() < 0.5
        steps = [x for x, value in work(variant).items() if x.mistakes or _can_slip(x, value)]
        erring = set(random.sample(steps, min(len(steps), random.randint(2, 5))))
        for step in variant.task.steps.values():
            with suppress(*BROKEN):
                self._work_out(step, errs=step in erring)

    def _work_out(self, step: Step, *, errs: bool) -> None:
        random, right = self._random, self._value(step.formula)
        name, value = self._with_a_mistake(step, errs, right)
        kept = value
        if errs and not name and _can_slip(step, right):
            small = 1 + random.choice([-1, 1]) * random.uniform(CLEAR_ERROR, 0.25)
            value = right * (small if random.random() < 0.5 else slip_factor(random))
            kept = right if random.random() < MISCOPIED_SHARE else value
        self.sheet[step] = _written(step, value)
        slot = self._variant.task.program.slots[step]
        self._held[slot] = _written(step, kept) if self._carries else kept
        if value == right or self._shown.get(name):
            return
        is_clear = not _near(self.sheet[step], right, CLEAR_ERROR) and not self._is_valid(step)
        if is_clear and name not in self._shown:
            self.errors.append(step)
        else:
            self.unjudged.add(step)
        if name:
            self._shown[name] = is_clear

    def _with_a_mistake(self, step: Step, errs: bool, right: Any) -> tuple[str, Any]:
        random = self._random
        forms: dict[str, list[Expr]] = {}
        for name, formula in step.mistakes:
            forms.setdefault(name, []).append(formula)
        name = next((x for x in self._habits if x in forms), "")
        fresh = [x for x in forms if x not in self._shown]
        if name:
            form = self._habits[name]
        elif errs and fresh and (step.kind != "number" or random.random() < NAMED_SHARE):
            name = random.choice(fresh)
            form = random.randrange(len(forms[name]))
            if random.random() < 0.5:
                self._habits[name] = form
        else:
            return "", right
        return name, self._value(forms[name][form % len(forms[name])])

    def _is_valid(self, step: Step) -> bool:
        others = [formula for _, formula in step.routes]
        others += [x[step] for x in self._variant.task.methods.values() if step in x]
        for formula in others:
            with suppress(*BROKEN):
                if _near(self.sheet[step], self._value(formula), CLEAR_ERROR / 2):
                    return True
        return False

    def _value(self, formula: Expr) -> Any:
        compiled = self._variant.task.program.compiled(formula)
        return compiled.run(self._variant.values, *(self._held[x] for x in compiled.inputs))


def measure(examiner: Examiner, seeds: Iterable[int], students: int = 1) -> Tally:
    """So many students sit each variant."""
    tally = Tally()
    for seed in seeds:
        variant = examiner.task.variant(seed)
        for student in range(students):
            random = Random(f"{examiner.task.id}:{seed}:{student}")
            script = Script(variant, random)
            marks = examiner.mark(variant, typed(script.sheet, random.choice(LANGUAGES))).steps
            silent = [
                x for x in script.sheet if not marks[x.id].review and x not in script.unjudged
            ]
            lost = {x for x in silent if marks[x.id].points < marks[x.id].max_points}
            passed = [
                x.id
                for x in silent
                if x in script.errors and marks[x.id].max_points and x not in lost
            ]
            charged = [x.id for x in lost.difference(script.errors)]
            misses = [f"seed {seed}/{student}: {x} passed as {marks[x].rule}" for x in passed]
            misses += [f"seed {seed}/{student}: {x} charged as {marks[x].rule}" for x in charged]
            flagged = any(mark.review for mark in marks.values())
            tally += Tally(1, bool(passed), bool(charged), flagged, misses)
    return tally


def _can_slip(step: Step, value: Any) -> bool:
    return step.kind == "number" and 0 < abs(value) < inf


def _written(step: Step, value: Any) -> Any:
    factor = step.unit.factor
    return significant(value / factor, 3) * factor if step.kind == "number" else value


def _near(a: Any, b: Any, share: float) -> bool:
    return bool(a == b) or (isinstance(a, float) and isclose(a, b, rel_tol=share))
