"""Records in a task's history what a block of its file declares."""

from collections.abc import Iterator
from contextlib import contextmanager

from grader.calc.calculation import Calculation
from grader.calc.history import Entry, entries_of
from grader.errors import TaskError

_NAMED = ("givens", "steps", "methods", "tables", "sketches", "figures")
_OF_A_STEP = ("routes", "mistakes", "substitute")


@contextmanager
def adding(task: Calculation) -> Iterator[None]:
    before, main = set(_entries(task)), task.main_verdict
    sources = {given: given.source for given in task.givens.values()}
    yield
    task.history.added |= set(_entries(task)) - before
    task.main_verdict = main
    for given in task.givens.values():
        if given not in sources and given.default is None:
            raise TaskError(f"The added given {given.id} needs a default.")
        if given.source is not None and given.source is not sources.get(given):
            task.history.draws[given], given.source = given.source, sources.get(given)


@contextmanager
def withdrawing(task: Calculation) -> Iterator[None]:
    before = set(_entries(task))
    yield
    for entry in [x for x in _entries(task) if x not in before]:
        if entry.kind not in (*_OF_A_STEP, "requirements"):
            raise TaskError("Only routes, mistakes, substitutes and requirements are withdrawn.")
        task.history.withdrawn.append(entry)
        if entry.step is not None and entry.kind == "substitute":
            entry.step.substitute_value = None
        elif entry.step is not None:
            getattr(entry.step, entry.kind).remove((entry.name, entry.formula))


def _entries(task: Calculation) -> Iterator[Entry]:
    yield from (Entry(kind, name) for kind in _NAMED for name in getattr(task, kind))
    yield from (Entry("steps", id) for id in task.hand_marked)
    yield from (Entry("requirements", "", condition) for condition, _ in task.requirements)
    yield from (Entry("shown", "", term) for term in task.shown)
    for step in task.steps.values():
        yield from entries_of(step)
