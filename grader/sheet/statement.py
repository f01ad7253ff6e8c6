"""A variant's statement: all that the student is told and asked, and no result."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple

from grader.calc.givens import is_stated
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.sheet.content import Content, Heading, Picture, Table
from grader.sheet.givens import Stated as Stated
from grader.sheet.givens import stated_givens as stated_givens
from grader.sheet.givens import unlabelled_constants
from grader.sheet.maths import Math, Paragraph
from grader.sheet.scene import print_value
from grader.sheet.wording import word
from grader.units.printing import Language, print_unit


class Field(NamedTuple):
    """A place for an answer. Only a number has a symbol; a demanded unit is left empty."""

    id: str
    kind: Literal["number", "verdict", "choice", "by_hand"]
    label: str
    points: Decimal
    symbol: Math | None = None
    unit: str = ""
    options: tuple[str, ...] = ()
    notes: tuple[Paragraph, ...] = ()
    frame: Picture | None = None
    """The system or the axes to draw on."""
    lettered: bool = False
    """Whether the `options` are letters, which the last of the `notes` spell out."""
    several: bool = False
    """Whether more than one of the `options` may be chosen."""


class Statement(NamedTuple):
    """A part that has no fields stands for its text, which later parts need."""

    task: str
    title: str
    points: Decimal
    text: tuple[Paragraph, ...]
    sketches: tuple[Picture, ...]
    givens: tuple[Stated, ...]
    constants: tuple[Math, ...]
    tables: tuple[Table, ...]
    parts: tuple[tuple[Heading, tuple[Field, ...]], ...]


def statement(examiner: Examiner, variant: Variant, language: Language) -> Statement:
    content, task = Content(examiner, variant, language), examiner.task
    tables = [id for id, columns in task.tables.items() if all(map(is_stated, columns))]
    return Statement(
        task.id,
        examiner.rubric.title[language],
        examiner.max_points,
        content.paragraphs(examiner.rubric.statement),
        tuple(content.picture(id, draw) for id, draw in task.sketches.items()),
        stated_givens(content),
        unlabelled_constants(content),
        tuple(map(content.table, tables)),
        tuple(_parts(content)),
    )


def _parts(content: Content) -> Iterator[tuple[Heading, tuple[Field, ...]]]:
    examiner = content.examiner
    boxed, needed = set(examiner.fields), _needed(examiner)
    last = max(examiner.parts, default="")
    for letter, part in content.rubric.letters.items():
        if letter > last and needed.isdisjoint(part.steps):
            continue
        head = content.heading(letter)
        # What a note says is needed for the step, whether that has a box or not.
        notes = [
            (f"{rules[content.language]}: " if number == 0 else "", *note)
            for id, rules in part.steps.items()
            if id in needed and id not in boxed
            for number, note in enumerate(_notes(content, id))
        ]
        fields = tuple(_field(content, id) for id in part.steps if id in boxed)
        if fields or head.text or notes:
            yield head._replace(text=(*head.text, *notes)), fields


def _needed(examiner: Examiner) -> set[str]:
    """The asked steps, and all that they are worked out from."""
    needed = set(examiner.asked)
    for id, step in reversed(examiner.task.steps.items()):
        if id in needed:
            needed |= {x.id for x in step.formula.needs if isinstance(x, Step)}
    return needed


def _notes(content: Content, id: str) -> tuple[Paragraph, ...]:
    rubric, step = content.rubric, content.task.steps.get(id)
    note = rubric.steps[id].note
    notes = content.paragraphs(note) if note else ()
    if step is None or step.substitute_value is None or id in rubric.unprinted:
        return notes
    value = print_value(
        step, content.variant.value(step.substitute_value), rubric, content.language
    )
    return (*notes, (f"{word('substitute', content.language)} {value}",))


def lettered_options(content: Content, step: Step) -> tuple[Paragraph, ...]:
    texts = content.rubric.steps[step.id].options
    return tuple((f"{x}: ", *content.line(texts[name])) for x, name in step.statements.items())


def _field(content: Content, id: str) -> Field:
    rules, language = content.rubric.steps[id], content.language
    notes = _notes(content, id)
    question = content.examiner.questions.get(id)
    if question is None:
        draw = content.task.frames.get(id)
        frame = None if draw is None else content.picture(id, draw, captioned=False)
        return Field(id, "by_hand", rules[language], rules.points, notes=notes, frame=frame)
    step = question.step
    if step.statements:
        notes += ((word("several" if step.several else "just_one", language),),)
        notes += lettered_options(content, step)
        field = Field(id, "choice", rules[language], rules.points, notes=notes)
        return field._replace(options=tuple(step.statements), lettered=True, several=step.several)
    if question.demand_unit:
        notes += ((word("with_unit", language),),)
    field = Field(id, step.kind, rules[language], rules.points, notes=notes)
    if step.kind == "number":
        unit = "" if question.demand_unit else print_unit(step.unit.name, language)
        return field._replace(symbol=content.formulas.symbol(id), unit=unit)
    options = question.options(content.variant.values) or (True, False)
    printed = (print_value(step, option, content.rubric, language) for option in options)
    return field._replace(options=tuple(printed))
