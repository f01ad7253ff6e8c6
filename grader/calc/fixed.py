"""A fixed question: all of its givens have one value, so there is nothing to draw."""

from collections.abc import Callable, Mapping
from typing import Any

from grader.calc.calculation import Calculation
from grader.calc.compiler import Source
from grader.calc.givens import Pick
from grader.calc.operators import BROKEN
from grader.calc.program import explain
from grader.calc.variant import Variant
from grader.errors import TaskError


def is_fixed(task: Calculation) -> bool:
    free = (x for id, x in task.givens.items() if task.national_keys.get(x, id) not in task.basis)
    sources = (task.narrowed.get(x, task.history.draws.get(x, x.source)) for x in free)
    parts = (part for source in sources if source is not None for part in source.walk())
    return all(len(set(x.values)) == 1 for x in parts if isinstance(x, Pick))


class Fixed:
    """Stands in for the generator. What a task requires of draws does not bind the one variant."""

    def __init__(self, task: Calculation, case: Callable[[Mapping[str, Any]], Variant]) -> None:
        source = Source({}, drawing=True, narrowed=task.narrowed)
        source.add(f"return [{', '.join(map(source.code, task.givens.values()))}]")
        try:
            values = source.define(["random"])(float)
        except BROKEN as error:
            raise TaskError(f"{task.id}: {source.place_of(error)}: {explain(error)}.") from None
        givens = {id: x.write(y) for (id, x), y in zip(task.givens.items(), values, strict=True)}
        settable = {id: (task.national_keys.get(x, id), x) for id, x in task.givens.items()}
        settable |= {id: (x.key, x.as_given) for id, x in task.nationals.items()}
        for id, (key, given) in settable.items():
            if key in task.basis:
                givens[id] = given.write(float(task.basis[key]) * given.unit.factor)
        self._variant = case(givens)

    def variant(self, key: str, *, exam: bool) -> Variant:
        return self._variant
