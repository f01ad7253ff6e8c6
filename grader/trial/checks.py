"""What a task must pass before it is handed out. Loading it has checked dimensions and rubric."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from math import isclose
from typing import Any, NamedTuple

from grader.calc.expression import Named
from grader.calc.steps import Step
from grader.calc.task import Task
from grader.calc.theory import best_guess
from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.marking.symbols import symbol_for
from grader.sheet.formulas import is_in_loop
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.trial.fairness import TARGETS, Figure, measure
from grader.trial.open_class import OPEN_TARGETS, WITH_AN_ERROR, measure_open
from grader.trial.students import work
from grader.units.printing import LANGUAGES

LEAST_VARIANTS = 1000
MOST_GUESSED = Fraction(1, 3)
DRAWN = 12
"""The variants whose drawings are checked, which is slow."""


class Check(NamedTuple):
    name: str
    passed: bool
    detail: str


def check(examiner: Examiner, variants: int = 200) -> Iterator[Check]:
    """An error in the task's own code, such as in a sketch, is raised as it is."""
    task = examiner.task
    sample = [task.variant(seed) for seed in range(1 if task.is_fixed else variants)]
    yield _enough_variants(task, sample)
    yield (kinds := _kinds(task, sample))
    if not kinds.passed:
        return
    yield _givens_as_printed(task, sample)
    yield from _decisions(task, sample)
    yield _mistakes_show(task, sample)
    yield _symbols(examiner, sample[0])
    yield _labels(examiner)
    yield _pages(examiner, sample)
    for kind, figure in measure(examiner, range(variants)).items():
        yield _against(f"class: {kind}", figure, *TARGETS[kind])
    yield from _open_form(examiner, max(20, variants // 5))


def _against(name: str, figure: Figure, least: float, most: float) -> Check:
    passed = least <= figure.share <= most
    target = f"at least {least:.0%}" if least else f"at most {most:.0%}"
    lines = [f"{figure.share:.1%} ({target})", *([] if passed else figure.misses[:4])]
    return Check(name, passed, "\n".join(lines))


def _open_form(examiner: Examiner, variants: int) -> Iterator[Check]:
    """A rubric that names no results was not written for the open form, and only gets advice."""
    is_meant = any(part.results for part in examiner.rubric.parts)
    for kind, figure in measure_open(examiner, range(variants)).items():
        found = _against(f"open form: {kind}", figure, *OPEN_TARGETS[kind])
        if kind in WITH_AN_ERROR:
            yield Check(found.name, True, f"{figure.share:.1%} charged once, or flagged")
        elif found.passed or is_meant:
            yield found
        else:
            advice = "Before you set it in this form, name each part's `results` in the rubric."
            yield Check(found.name, True, f"{found.detail}\n{advice}")


def _enough_variants(task: Task, sample: list[Variant]) -> Check:
    if task.is_fixed:
        return Check("variants", True, "a fixed question, the same for all")
    seen = {variant.values[: len(task.givens)] for variant in sample}
    for key in range(len(sample), 5 * LEAST_VARIANTS):
        if len(seen) >= LEAST_VARIANTS:
            break
        seen.add(task.generator.variant(str(key), exam=key % 3 == 0).values[: len(task.givens)])
    if len(seen) >= LEAST_VARIANTS:
        return Check("variants", True, f"at least {LEAST_VARIANTS} different ones")
    return Check("variants", False, f"only {len(seen)}; {LEAST_VARIANTS} are needed")


def _kinds(task: Task, sample: list[Variant]) -> Check:
    """Dimensions cannot tell a number from a comparison or a name."""
    for variant in sample:
        for step in task.steps.values():
            value = variant.value(step)
            if step.kind == "verdict" and not isinstance(value, bool):
                return Check("steps", False, f"the verdict {step.id} is no comparison")
            if step.kind == "number" and isinstance(value, bool | str | tuple):
                return Check("steps", False, f"{step.id} is no number, but {value!r:.40}")
            if step.statements:
                continue
            if step.options is not None and not _is_among(value, variant.value(step.options)):
                shown = variant.solution[step.id]["value"]
                return Check("steps", False, f"{step.id} is {shown}, which is none of its options")
    return Check("steps", True, "each gives what it asks for")


def _is_among(value: Any, options: tuple[Any, ...]) -> bool:
    if isinstance(value, str):
        return value in options
    return any(not isinstance(x, str) and isclose(value, x, rel_tol=5e-4) for x in options)


def _givens_as_printed(task: Task, sample: list[Variant]) -> Check:
    for seed, variant in enumerate(sample):
        if task.case(variant.givens).solution != variant.solution:
            return Check("givens", False, f"seed {seed} is solved with other values than it prints")
    return Check("givens", True, "the solver uses what the sheet prints")


def _decisions(task: Task, sample: list[Variant]) -> Iterator[Check]:
    for step in task.steps.values():
        if step.statements:
            yield _guessing(step, sample)
        elif step.kind != "number":
            counts = Counter(variant.solution[step.id]["value"] for variant in sample)
            balanced = len(counts) > 1 and min(counts.values()) >= len(sample) / 4
            shares = (f"{value}: {n / len(sample):.0%}" for value, n in counts.most_common())
            passed = balanced or task.is_fixed or step is not task.main_verdict
            yield Check(f"{step.kind} {step.id}", passed, ", ".join(shares))


def _guessing(step: Step, sample: list[Variant]) -> Check:
    rights = {len(variant.value(step).split(",")) for variant in sample}
    share = max(best_guess(right, len(step.statements) - right) for right in rights)
    detail = f"the best blind guess earns {float(share):.0%} (at most {float(MOST_GUESSED):.0%})"
    advice = "" if share <= MOST_GUESSED else "; add a wrong option"
    return Check(f"theory {step.id}", share <= MOST_GUESSED, detail + advice)


def _mistakes_show(task: Task, sample: list[Variant]) -> Check:
    def shows(step: Step, name: str, variant: Variant) -> bool:
        wrong = (work(variant, formulas={step: x}).get(step) for n, x in step.mistakes if n == name)
        return not {*wrong} <= {None, work(variant).get(step)}

    named = [(step, name) for step in task.steps.values() for name, _ in step.mistakes]
    showing = {name for step, name in named if any(shows(step, name, x) for x in sample)}
    # Under an annex, leaving out a factor of 1.0 is no mistake.
    if not task.basis and (idle := {name for _, name in named} - showing):
        return Check("mistakes", False, f"changes no result: {', '.join(sorted(idle))}")
    return Check("mistakes", True, f"{len(showing)} named")


def _symbols(examiner: Examiner, variant: Variant) -> Check:
    """No two different numbers may print under one symbol, in either language."""
    task = examiner.task
    parts = {part for step in task.steps.values() for part in step.formula.walk()}
    named = (x for x in {*parts, *task.named.values()} if isinstance(x, Named))
    values = [(x.id, variant.value(x)) for x in named if not is_in_loop(x)]
    numbers = [(id, value) for id, value in values if type(value) in (int, float)]
    twice = set()
    for language in LANGUAGES:
        meanings: dict[str, float] = {}
        for id, value in numbers:
            symbol = symbol_for(id, examiner.rubric, language).markup()
            if meanings.setdefault(symbol, value) != value:
                twice.add(symbol)
    detail = f"used twice: {', '.join(sorted(twice))}" if twice else "distinct"
    return Check("symbols", not twice, detail)


def _labels(examiner: Examiner) -> Check:
    """Feedback and the report name a step by its label alone."""
    steps = examiner.rubric.steps.values()
    counts = Counter((step[language], language) for step in steps for language in LANGUAGES)
    twice = sorted({label for (label, _), count in counts.items() if count > 1})
    return Check("labels", not twice, f"used twice: {', '.join(twice)}" if twice else "distinct")


def _pages(examiner: Examiner, sample: list[Variant]) -> Check:
    overlaps = []
    for seed, variant in enumerate(sample):
        for language in LANGUAGES if seed < DRAWN else LANGUAGES[:1]:
            sheet = statement(examiner, variant, language)
            solved = solution(examiner, variant, language)
            figures = [x for _, steps in solved.parts for step in steps for x in step.figures]
            for picture in (*sheet.sketches, *figures, *solved.figures) if seed < DRAWN else ():
                overlaps += [f"seed {seed}, {picture.id}: {x}" for x in picture.draw().overlaps()]
    detail = "\n".join(overlaps[:4]) or "both languages print, and no labels overlap"
    return Check("sheet and solution", not overlaps, detail)
