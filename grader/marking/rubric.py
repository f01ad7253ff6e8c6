"""The rubric of a task: its points, its rules and all of its wording."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property
from string import ascii_lowercase
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from grader.units.printing import Language


def _as_number(value: Any) -> Any:
    """People write `0,5` and `2 %` in YAML as well."""
    if isinstance(value, str) and (
        found := re.fullmatch(r"(\d+(?:[.,]\d+)?)\s*(%?)", value.strip())
    ):
        return Decimal(found[1].replace(",", ".")) / (100 if found[2] else 1)
    return value


def _for_both(node: Any) -> Any:
    """Each text that has one language, with the same words for the other."""
    if isinstance(node, list):
        return [_for_both(x) for x in node]
    if not isinstance(node, dict):
        return node
    text = node.get("de", node.get("en"))
    both = {"de": text, "en": text} if isinstance(text, str | int | float) else {}
    return both | {key: _for_both(x) for key, x in node.items()}


Number = Annotated[Decimal, BeforeValidator(_as_number)]
Points = Annotated[Number, Field(ge=0, le=10_000)]
Share = Annotated[Number, Field(ge=0, le=1)]
Tolerance = Annotated[Number, Field(ge=0, le=Decimal("0.25"))]
Wording = Annotated[str, Field(min_length=1)]
Form = Literal["guided", "open"]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Text(Strict):
    de: Wording
    en: Wording

    @model_validator(mode="before")
    @classmethod
    def _same_in_both(cls, text: Any) -> Any:
        return {"de": text, "en": text} if isinstance(text, str) else text

    def __getitem__(self, language: Language) -> str:
        return self.de if language == "de" else self.en


class Mistake(Text):
    """The feedback for a named mistake, and the share of the step's points that it leaves."""

    share: Share = Decimal(0)


class Criterion(Text):
    points: Points


class StepRubric(Text):
    """A step's label, its points, and its rules where they differ from the task's."""

    points: Points
    tolerance: Tolerance | None = None
    digits: int = Field(2, ge=1, le=15)
    decimals: int | None = Field(None, ge=0, le=15)
    sign: Literal["magnitude", "signed"] | None = None
    demand_unit: bool | None = None
    note: Text | None = None
    why: Text | None = None
    figures: tuple[str, ...] = ()
    """The figures and tables that explain this step, besides one that is named like it."""
    options: dict[str, Text] = Field({})
    """Those of a theory question."""
    criteria: tuple[Criterion, ...] = ()
    answer: Text | None = None


class Part(Text):
    points: Points | None = None
    results: tuple[str, ...] | None = None
    """The steps with a box in the open form, beside those marked by hand."""
    steps: dict[str, StepRubric] = Field(min_length=1)


class Shares(Strict):
    follow_through: Share = Decimal(1)
    unit: Share = Decimal("0.5")
    sign: Share = Decimal("0.5")
    swapped_digits: Share = Decimal("0.5")
    diagnosed: Share = Decimal(0)
    """For an error that nobody named, but that is derived from the step's formula."""
    least_cost: Share = Decimal(0)
    """What a named mistake costs at least, as a share of its part's points."""


class Rubric(Strict):
    version: Literal[1] = 1
    task: str
    points: Points
    title: Text
    statement: Text
    givens: dict[str, Text] = {}
    constants: dict[str, Text] = {}
    """Labels for the terms that the sheet states."""
    unprinted: tuple[str, ...] = ()
    """Givens and terms to keep off the list of givens, and steps whose substitute is not shown."""
    words: dict[str, str | Text] = {}
    captions: dict[str, Text] = {}
    tolerance: Tolerance = Decimal("0.01")
    demand_unit: bool = False
    bonus: bool = False
    """Whether its points are earned on top of an exam's total."""
    shares: Shares = Shares()
    parts: tuple[Part, ...] = Field(min_length=1, max_length=26)
    mistakes: dict[str, Mistake] = {}
    routes: dict[str, Text] = {}
    unasked: dict[str, StepRubric] = {}
    """Steps that the task has, but no sheet asks for."""

    @model_validator(mode="before")
    @classmethod
    def _in_one_language(cls, rubric: Any) -> Any:
        """The title tells how many languages there are, so that a forgotten text still shows."""
        title = rubric.get("title") if isinstance(rubric, dict) else None
        is_single = isinstance(title, str) or (isinstance(title, dict) and len(title) == 1)
        return _for_both(rubric) if is_single else rubric

    @cached_property
    def steps(self) -> dict[str, StepRubric]:
        """All steps, in the order of the sheet."""
        return {id: step for part in self.parts for id, step in part.steps.items()} | self.unasked

    @cached_property
    def letters(self) -> dict[str, Part]:
        return dict(zip(ascii_lowercase, self.parts, strict=False))

    def word(self, key: str, language: Language) -> str:
        """The rubric's word for a key, or the key itself."""
        word = self.words.get(key, key)
        return word if isinstance(word, str) else word[language]

    def texts(self) -> Iterator[tuple[tuple[str | int, ...], Text]]:
        """The texts that may hold symbols and values, with the keys that lead to them."""
        yield ("statement",), self.statement
        for id, caption in self.captions.items():
            yield ("captions", id), caption
        for number, part in enumerate(self.parts):
            yield ("parts", number), part
            for id, step in part.steps.items():
                for text in (
                    step.note,
                    step.why,
                    step.answer,
                    *step.criteria,
                    *step.options.values(),
                ):
                    if text:
                        yield ("parts", number, "steps", id), text
