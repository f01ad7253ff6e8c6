"""The exam file: what is asked, in which language, and how points become grades."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import count
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, field_validator, model_validator

from grader.annexes import Annex
from grader.catalogue import Catalogue
from grader.course.setting.asked import Asked, Lower, Posed, Sparse, Strictness
from grader.course.setting.scale import GERMAN, Scale, german
from grader.course.setting.unfit import without_variants
from grader.errors import InputError, Message, TaskError
from grader.marking.rubric import Form, Number
from grader.units.printing import Language
from grader.yaml_files import Document, Fault


def _fault(en: str, de: str) -> ValueError:
    return ValueError(Message(en, de))


def _without(suffix: str) -> BeforeValidator:
    return BeforeValidator(lambda x: re.sub(rf"\s*({suffix})$", "", x) if type(x) is str else x)


Rule = Literal["last", "best"]
"""Which of several attempts counts."""
Line = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Percent = Annotated[Number, Field(ge=0, le=100), _without("%")]
Minutes = Annotated[int, Field(ge=1, le=100_000), _without("min|minutes|Minuten")]


class Definition(Sparse):
    always = (
        *("version", "name", "title", "language", "tasks", "groups", "scale", "pass_percent"),
        *("date", "duration", "instructions", "attempts", "counts", "deadline"),
    )

    version: Literal[1] = 1
    name: Line | None = None
    title: Line
    language: Annotated[Language, Lower] = "de"
    tasks: tuple[Asked, ...] = Field(min_length=1, max_length=50)
    form: Annotated[Form, Lower] = "guided"
    annex: Annex | str | None = None
    """A file names it. `read_definition` puts its values in, and the store keeps those."""
    strictness: Strictness = Strictness()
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
    collect_drafts: bool = False
    """Whether a draft is handed in for a student whose time is up."""
    disputes_until: dt.datetime | None = None

    @property
    def grades(self) -> Scale:
        return Scale.of(self.scale, self.pass_percent)

    @property
    def basis(self) -> Annex | None:
        return self.annex if isinstance(self.annex, Annex) else None

    @property
    def posed(self) -> list[Posed]:
        """The tasks, each with the exam's settings and an id of its own."""
        posed: list[Posed] = []
        taken = {asked.task for asked in self.tasks}
        for asked in self.tasks:
            id, number = asked.task, 1 + sum(x.task == asked.task for x in posed)
            if number > 1:
                id = next(x for n in count(number) if (x := f"{asked.task}-{n}") not in taken)
                taken.add(id)
            own: dict[str, Any] = {"id": id, "number": number, "form": asked.form or self.form}
            own |= {"strictness": self.strictness, "basis": self.basis}
            posed.append(Posed.model_construct(**dict(asked) | own))
        return posed

    @property
    def scale_faults(self) -> list[Fault]:
        """A grade passes or fails as a whole, so one must begin at `pass_percent`."""
        if self.pass_percent is None or self.pass_percent in self.scale.values():
            return []
        message = Message(
            "no grade of the scale begins at {percent} %",
            "keine Note des Notenschlüssels beginnt bei {percent} %",
            percent=self.pass_percent,
        )
        return [(("pass_percent",), message)]

    @model_validator(mode="after")
    def _scale_from_pass_percent(self) -> Self:
        if "scale" not in self.model_fields_set and 0 < (self.pass_percent or 0) < 100:
            values = dict(self) | {"scale": german(self.pass_percent or Decimal(0))}
            return self.model_construct(self.model_fields_set, **values)
        return self

    @field_validator("scale")
    @classmethod
    def _covers_all_points(cls, scale: dict[str, Decimal]) -> dict[str, Decimal]:
        if len(scale) < 2 or min(scale.values()):
            raise _fault(
                "needs two grades or more, of which the worst begins at 0",
                "braucht mindestens zwei Noten, deren schlechteste bei 0 beginnt",
            )
        if len(set(scale.values())) < len(scale):
            raise _fault(
                "two grades begin at the same percentage",
                "zwei Noten beginnen beim selben Prozentsatz",
            )
        if max(scale.values()) <= 1:
            raise _fault(
                "write percentages, such as 50, not shares", "bitte Prozente wie 50, keine Anteile"
            )
        return scale

    @field_validator("groups")
    @classmethod
    def _differ(cls, groups: tuple[str, ...]) -> tuple[str, ...]:
        if len({group.casefold() for group in groups}) < len(groups):
            raise _fault("a group is named twice", "eine Gruppe kommt zweimal vor")
        return groups

    @field_validator("date", mode="before")
    @classmethod
    def _german_date(cls, value: Any) -> Any:
        if found := re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", str(value)):
            return dt.date(*map(int, reversed(found.groups())))
        if value is not None and not re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
            raise _fault("write a date like 2027-02-03 or 3.2.2027", "bitte ein Datum wie 3.2.2027")
        return value

    @field_validator("deadline", "disputes_until")
    @classmethod
    def _has_zone(cls, deadline: dt.datetime | None) -> dt.datetime | None:
        # The server may stand in another zone than the lecturer.
        if deadline and (deadline.tzinfo is None or deadline.year < 2000):
            raise _fault(
                "write it with the time zone, like 2027-02-03 12:00+01:00",
                "bitte mit Zeitzone, wie 2027-02-03 12:00+01:00",
            )
        return deadline


def read_definition(
    document: Document, catalogue: Catalogue, *, annex: str | None = None, form: Form | None = None
) -> Definition:
    """The exam, if the catalogue has all that it asks for. `annex` and `form` replace its own."""
    instead = {"annex": annex and catalogue.annex(annex), "form": form}
    definition = document.parse(Definition)
    definition = definition.model_copy(update={key: x for key, x in instead.items() if x})
    if isinstance(definition.annex, str):
        try:
            definition = definition.model_copy(update={"annex": catalogue.annex(definition.annex)})
        except InputError as error:
            raise document.error([(("annex",), error.args[0])]) from None
    if faults := [*_faults(definition, catalogue), *_split_decimals(document, definition)]:
        raise document.error(faults)
    return definition


def _faults(definition: Definition, catalogue: Catalogue) -> Iterator[Fault]:
    for number, posed in enumerate(definition.posed):
        try:
            adapted = posed.of(catalogue[posed.task])
        except TaskError:
            raise
        except InputError as error:
            yield ("tasks", number, *getattr(error, "keys", ())), error.args[0]
            continue
        if posed.givens and (why := without_variants(adapted, catalogue[posed.task])):
            yield ("tasks", number, "givens"), why
    if all(x.bonus for x in definition.tasks):
        yield ("tasks",), Message("all are bonus tasks", "alle sind Bonusaufgaben")


def _split_decimals(document: Document, definition: Definition) -> Iterator[Fault]:
    """YAML reads `[1,15, 1,35]` as four whole numbers."""
    for number, asked in enumerate(definition.tasks):
        for id in asked.givens:
            for listed in re.findall(rf"\b{re.escape(id)}: *\[([^]\"']*)]", document.text):
                if re.search(r"\d,\d", listed) and not re.fullmatch(r"\d+(,\d+){2,}", listed):
                    advice = Message(
                        "between brackets, write a decimal point, and a space after each comma",
                        "in Klammern bitte Dezimalpunkte, und nach jedem Komma ein Leerzeichen",
                    )
                    yield ("tasks", number, "givens", id), advice
