"""A task whose givens an exam has fixed, or narrowed to some values."""

from collections.abc import Mapping, Sequence
from copy import copy
from typing import Any

from grader.calc.givens import MAX_ITEMS, Given, Pick
from grader.calc.task import Task
from grader.errors import InputError, Message


def values_for(given: Given, stated: Any) -> list[Any]:
    """In SI: one value as a case holds it, or a list of such."""
    is_list = isinstance(stated, list | tuple)
    if is_list and given.many:
        is_list = bool(stated) and isinstance(stated[0], list | tuple)
    if is_list and not 0 < len(stated) <= MAX_ITEMS:
        raise InputError(
            Message("expected 1 to {n} values", "erwartet werden 1 bis {n} Werte", n=MAX_ITEMS)
        )
    return [given.read(x) for x in (stated if is_list else [stated])]


def narrowed(task: Task, id: str, values: Mapping[str, Sequence[Any]]) -> Task:
    """The same calculation under an id, with some givens drawn from these SI values."""
    other = copy(task)
    vars(other).pop("generator", None)
    other.id = id
    other.narrowed = {task.givens[name]: Pick(x) for name, x in values.items()}
    return other
