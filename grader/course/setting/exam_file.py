"""The exam file: what is asked, in which language, and how points become grades."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints, field_validator, model_validator

from grader.catalogue import Catalogue
from grader.course.setting.scale import GERMAN, Scale
from grader.errors import InputError, TaskError
from grader.marking.examiner import Examiner
from grader.marking.rubric import Number, Strict
from grader.units.printing import Language
from grader.yaml_files import Document, Keys


def _without(suffix: str) -> BeforeValidator:
    return BeforeValidator(lambda x: re.sub(rf"\s*({suffix})$", "", x) if type(x) is str else x)


Rule = Literal["last", "best"]
"""Which of several attempts counts."""
Line = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Percent = Annotated[Number, Field(ge=0, le=100), _without("%")]
Minutes = Annotated[int, Field(ge=1, le=100_000), _without("min|minutes|Minuten")]


class Asked(Strict):
    """A task, and the steps to ask if not all."""

    task: str
    steps: Annotated[tuple[str, ...], Field(min_length=1)] | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        return {"task": value} if isinstance(value, str) else value

    def of(self, examiner: Examiner) -> Examiner:
        return examiner if self.steps is None else examiner.asking(self.steps)


class Definition(Strict):
    version: Literal[1] = 1
    name: Line | None = None
    title: Line
    language: Annotated[Language, BeforeValidator(lambda x: str(x).lower())] = "de"
    tasks: tuple[Asked, ...] = Field(min_length=1, max_length=50)
    groups: tuple[Line, ...] = Field((), max_length=100)
    """Without groups, each student has variants of their own."""
    scale: dict[Line, Percent] = Field({grade.name: grade.percent for grade in GERMAN.grades})
    pass_percent: Percent | None = None
    date: dt.date | None = None
    duration: Minutes | None = None
    instructions: str = Field("", max_length=5000)
    attempts: int = Field(1, ge=1, le=1000)
    counts: Rule = "last"
    deadline: dt.datetime | None = None

    @property
    def grades(self) -> Scale:
        return Scale.of(self.scale, self.pass_percent)

    @field_validator("scale")
    @classmethod
    def _covers_all_points(cls, scale: dict[str, Decimal]) -> dict[str, Decimal]:
        if len(scale) < 2 or min(scale.values()):
            raise ValueError("needs two grades or more, of which the worst begins at 0")
        if len(set(scale.values())) < len(scale):
            raise ValueError("two grades begin at the same percentage")
        if max(scale.values()) <= 1:
            raise ValueError("write percentages, such as 50, not shares")
        return scale

    @field_validator("groups")
    @classmethod
    def _differ(cls, groups: tuple[str, ...]) -> tuple[str, ...]:
        if len({group.casefold() for group in groups}) < len(groups):
            raise ValueError("a group is named twice")
        return groups

    @field_validator("date", mode="before")
    @classmethod
    def _german_date(cls, value: Any) -> Any:
        if found := re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", str(value)):
            return dt.date(*map(int, reversed(found.groups())))
        if value is not None and not re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
            raise ValueError("write a date like 2027-02-03 or 3.2.2027")
        return value

    @field_validator("deadline")
    @classmethod
    def _has_zone(cls, deadline: dt.datetime | None) -> dt.datetime | None:
        # The server may stand in another zone than the lecturer.
        if deadline and (deadline.tzinfo is None or deadline.year < 2000):
            raise ValueError("write it with the time zone, like 2027-02-03 12:00+01:00")
        return deadline


def read_definition(document: Document, catalogue: Catalogue) -> Definition:
    """The exam, if the catalogue has all that it asks for."""
    definition = document.parse(Definition)
    if faults := list(_faults(definition, catalogue)):
        raise document.error(faults)
    return definition


def _faults(definition: Definition, catalogue: Catalogue) -> Iterator[tuple[Keys, str]]:
    for number, asked in enumerate(definition.tasks):
        if any(asked.task == earlier.task for earlier in definition.tasks[:number]):
            yield ("tasks", number), f"{asked.task} is asked twice"
        try:
            asked.of(catalogue[asked.task])
        except TaskError:
            raise
        except InputError as error:
            yield ("tasks", number, *(["steps"] if asked.task in catalogue else [])), str(error)
