"""A task as an exam asks it: which parts, in which form, for how many points, on which givens."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Annotated, Any, ClassVar

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    SerializerFunctionWrapHandler,
    model_serializer,
    model_validator,
)

from grader.annexes import Annex
from grader.calc.narrowing import narrowed, values_for
from grader.calc.task import refuse_unknown
from grader.errors import InputError, Message
from grader.marking import weighting
from grader.marking.examiner import Examiner
from grader.marking.rubric import Form, Points, Share, Strict
from grader.yaml_files import Keys


def _letters(value: Any) -> Any:
    """People write `a, c`, `A` and `a)` as well."""
    listed = re.findall(r"[^\s,;]+", value) if isinstance(value, str) else value
    if not isinstance(listed, list | tuple):
        return value
    return sorted({str(x).lower().strip("() ") for x in listed})


def _printable(points: Decimal) -> Decimal:
    if points % Decimal("0.01"):
        raise ValueError(Message("has more than two decimals", "hat mehr als zwei Dezimalstellen"))
    return points


Lower = BeforeValidator(lambda x: x.strip().lower() if isinstance(x, str) else x)
Printable = Annotated[Points, AfterValidator(_printable)]


class Sparse(Strict):
    """Leaves out of its dump what is not set, so that a new key changes no stored exam."""

    always: ClassVar[tuple[str, ...]] = ()

    @model_serializer(mode="wrap")
    def _without_defaults(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        fields = type(self).model_fields
        return {
            key: value
            for key, value in dump(self).items()
            if key in self.always or getattr(self, key) != fields[key].default
        }


class Strictness(Sparse):
    """Shares of a step's points, in place of the rubrics' own."""

    follow_through: Share | None = None
    mistake: Share | None = None
    least_cost: Share | None = None
    """What a named mistake costs at least, as a share of its part."""
    unit: Share | None = None
    sign: Share | None = None
    swapped_digits: Share | None = None

    @property
    def shares(self) -> dict[str, Decimal]:
        return self.model_dump()


class Misfit(InputError):
    """A setting that does not fit its task, with the keys that lead to it."""

    keys: Keys = ()


class Asked(Sparse):
    """An entry of the exam file's `tasks`."""

    always = ("task", "steps")

    task: str
    steps: Annotated[tuple[str, ...], Field(min_length=1)] | None = None
    parts: Annotated[tuple[str, ...], Field(min_length=1), BeforeValidator(_letters)] | None = None
    form: Annotated[Form, Lower] | None = None
    points: Annotated[Printable, Field(gt=0)] | None = None
    step_points: dict[str, Printable] = Field({})
    givens: dict[str, Any] = Field({})
    bonus: bool = False
    """Its points are earned on top of the exam's total."""

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        return {"task": value} if isinstance(value, str) else value


class Posed(Asked):
    """An entry together with what the exam sets for all of its tasks."""

    id: str
    """What the exam calls it: the task's id, or `frame-hall-2` if that is asked a second time."""
    number: int = 1
    strictness: Strictness = Strictness()
    basis: Annex | None = None

    def __hash__(self) -> int:
        return hash(self.id)

    @property
    def drawing(self) -> object:
        """What its variants depend on."""
        return self.task, self.givens, self.basis

    def of(self, examiner: Examiner) -> Examiner:
        """The catalogue's examiner, adapted. Raises `Misfit`."""
        task, rubric, asked = examiner.task, examiner.rubric, self._asked(examiner)
        values = {}
        for id, stated in self.givens.items():
            with _at("givens", id):
                refuse_unknown("given", [id], task.givens, task.id)
                values[id] = values_for(task.givens[id], stated)
        if values or self.id != task.id:
            task = narrowed(task, self.id, values)
        if self.basis:
            with _at("givens"):
                task = task.under(self.basis.values)
        if self.number > 1:
            rubric = weighting.numbered(rubric, self.id, self.number)
        if self.bonus:
            rubric = weighting.as_bonus(rubric)
        with _at("step_points"):
            refuse_unknown("step", self.step_points, asked or examiner.asked, self.task)
        if self.step_points or self.points:
            with _at("points"):
                steps = [id for id in examiner.asked if asked is None or id in asked]
                rubric = weighting.with_points(rubric, steps, self.step_points, self.points)
        if shares := self.strictness.shares:
            rubric = weighting.with_shares(rubric, shares)
        if asked or task is not examiner.task or rubric is not examiner.rubric:
            with _at("steps" if self.steps else "parts"):
                examiner = Examiner(task, rubric, asked)
        return examiner.in_form(self.form or "guided")

    def _asked(self, examiner: Examiner) -> list[str] | None:
        """The steps of the `parts`, and the `steps`."""
        letters = examiner.rubric.letters
        with _at("parts"):
            refuse_unknown("part", self.parts or (), letters, self.task)
        with _at("steps"):
            refuse_unknown("step", self.steps or (), examiner.asked, self.task)
        return [
            *(id for x in self.parts or () for id in letters[x].steps),
            *(self.steps or ()),
        ] or None


@contextmanager
def _at(*keys: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        misfit = Misfit(*error.args)
        misfit.keys = keys
        raise misfit from None
