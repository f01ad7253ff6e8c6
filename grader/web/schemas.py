"""The shapes of the API's JSON, for OpenAPI. The routes write it directly, which is faster."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from grader.marking.marks import Status
from grader.marking.rubric import Form


class Shape(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Problem(Shape):
    detail: str = Field(description="What is wrong with the request, and where.")


class Task(Shape):
    task: str = Field(description="The id.")
    title: str
    points: float
    steps: list[str] = Field(description="The ids of the steps, in the order of the sheet.")


class AnswerField(Shape):
    step: str
    part: str = Field(description="The letter of its part.")
    kind: Literal["number", "verdict", "choice", "by_hand"]
    label: str
    symbol: str
    unit: str = Field(description="The unit in which a bare number is read.")
    options: list[str]
    notes: list[str]
    points: float


class Part(Shape):
    part: str
    text: str
    points: float


class Table(Shape):
    caption: str
    heads: list[str]
    rows: list[list[str]]


class Sketch(Shape):
    caption: str
    svg: str


class Member(Shape):
    label: str
    start: list[float] = Field(description="To the right and up, as shares of the longest member.")
    end: list[float]


class Variant(Shape):
    task: str
    seed: int
    form: Form
    title: str
    points: float
    statement: str = Field(description="Plain text, with a line for each paragraph.")
    givens: dict[str, Any] = Field(description="As `grader variant --json` prints them.")
    stated: list[str] = Field(description="Givens, section values and constants, for a person.")
    tables: list[Table]
    sketches: list[Sketch]
    parts: list[Part]
    fields: list[AnswerField]
    systems: dict[str, dict[str, Member]] = Field(
        description="For each step that asks for diagrams, the members to draw them on."
    )


class Answers(Shape):
    answers: dict[str, str | float | bool | None] = Field(
        {}, description="The text typed for each step. A step that is left out is blank."
    )
    form: Form | None = Field(None, description="In place of the parameter.")
    working: dict[str, str] = Field(
        {}, description="In the open form, by the letter of each part: a calculation to a line."
    )
    diagrams: dict[str, dict[Literal["N", "V", "M"], dict[str, list[float]]]] = Field(
        {}, description="By step, force and member: start, middle and end, in kN and kNm."
    )


class Mark(BaseModel):
    status: Status
    points: float
    max_points: float
    read_as: str | None = Field(description="The answer as it was understood.")
    review: bool = Field(description="Whether a person should look at this mark.")
    feedback: str
    rule: str = Field(description="The rule of marking that decided.")
    mistake: str | None = Field(description="The name of the mistake that was recognised.")


class Line(BaseModel):
    text: str
    steps: list[str] = Field(description="The steps that it was taken for.")
    status: Status | None


class Marks(BaseModel):
    task: str
    points: float
    max_points: float
    pending_points: float = Field(description="The points that only a person can give.")
    steps: dict[str, Mark]
    working: dict[str, list[Line]] = Field({}, description="In the open form, by part.")
