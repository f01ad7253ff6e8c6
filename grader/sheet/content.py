"""What a statement and a worked solution are both made of: texts, tables and pictures."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from grader.calc.expression import Named, Term
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.errors import TaskError
from grader.marking.agreement import PLACEHOLDER
from grader.marking.examiner import Examiner
from grader.marking.rubric import Text
from grader.sheet.formulas import Formulas
from grader.sheet.maths import Math, Paragraph, row, sign, text
from grader.sheet.scene import Scene, print_value
from grader.sheet.wording import word
from grader.units.printing import Language, print_unit

if TYPE_CHECKING:
    from grader.sketch import Drawing

_MARKUP = re.compile(rf"{PLACEHOLDER.pattern}|\$(\w+)\$")
_SWITCH = re.compile(r"\{([?!])(\w+)\}")
_ASK = re.compile(r"<ask>(.*?)</ask>", re.DOTALL)
_SPACES = re.compile(r"[ \t\r\n]+")


class Picture(NamedTuple):
    id: str
    caption: Paragraph
    draw: Callable[[], Drawing]
    """Drawing takes far longer than all else, so it waits until someone asks."""


class Table(NamedTuple):
    id: str
    caption: Paragraph
    heads: tuple[Paragraph, ...]
    rows: tuple[tuple[str, ...], ...]


class Heading(NamedTuple):
    """The start of a part: a), b), c)."""

    letter: str
    text: tuple[Paragraph, ...]
    points: Decimal


class Content:
    """A variant in one language."""

    def __init__(self, examiner: Examiner, variant: Variant, language: Language) -> None:
        self.examiner, self.variant, self.language = examiner, variant, language
        self.task, self.rubric = examiner.task, examiner.rubric
        self.formulas = Formulas(variant, self.rubric, language)

    def parts(self) -> Iterator[tuple[Heading, tuple[str, ...]]]:
        """The parts in which something is asked, each with those steps."""
        return ((self.heading(letter), ids) for letter, ids in self.examiner.parts.items())

    def heading(self, letter: str) -> Heading:
        """A part that is not asked in full keeps what it states, and drops what it asks."""
        part, asked = self.rubric.letters[letter], self.examiner.asked
        ids = self.examiner.parts.get(letter, ())
        wording = part[self.language]
        if len(ids) == len(part.steps):
            wording = _ASK.sub(r"\1", wording)
        elif _ASK.search(wording):
            wording = f"{_ASK.sub('', wording).strip()} {self._word('answer_below') if ids else ''}"
        elif ids:
            wording = f"{wording.strip()} {self._word('only_below')}"
        else:
            wording = f"{self._word('not_asked')} {wording}"
        points = sum((asked[id].points for id in ids), Decimal(0))
        return Heading(letter, self._paragraphs(wording), points)

    def paragraphs(self, wording: Text) -> tuple[Paragraph, ...]:
        """Each line of a rubric's text is a paragraph."""
        return self._paragraphs(wording[self.language])

    def line(self, wording: Text) -> Paragraph:
        return tuple(self._spans(self._chosen(wording[self.language])))

    def printed(self, node: Named) -> str:
        return print_value(node, self.variant.value(node), self.rubric, self.language)

    def equation(self, node: Named) -> Math:
        return row(self.formulas.symbol(node.id), sign("="), text(self.printed(node)))

    def picture(
        self, id: str, draw: Callable[[Scene], Drawing], *, captioned: bool = True
    ) -> Picture:
        scene = Scene(self.variant, self.rubric, self.language)
        caption = self.line(self.rubric.captions[id]) if captioned else ()
        return Picture(id, caption, partial(_drawn, draw, scene))

    def table(self, id: str) -> Table:
        columns = self.task.tables[id]
        rows = tuple(zip(*map(self._cells, columns), strict=False))
        return Table(id, self.line(self.rubric.captions[id]), tuple(map(self._head, columns)), rows)

    def _cells(self, column: Named) -> Iterator[str]:
        unit = print_unit(column.unit.name, self.language)
        for value in self.variant.value(column):
            yield print_value(column, value, self.rubric, self.language).removesuffix(unit).rstrip()

    def _head(self, column: Named) -> Paragraph:
        if isinstance(self.variant.value(column)[0], str | bool):
            label = self.rubric.givens.get(column.id)
            return (label[self.language] if label else self.rubric.word(column.id, self.language),)
        unit = print_unit(column.unit.name, self.language)
        return (self.formulas.symbol(column.id), f" [{unit}]" if unit else "")

    def _word(self, key: str) -> str:
        return word(key, self.language)

    def _paragraphs(self, wording: str) -> tuple[Paragraph, ...]:
        lines = map(self._chosen, wording.splitlines())
        return tuple(tuple(self._spans(line)) for line in lines if line)

    def _chosen(self, line: str) -> str:
        """A line without the passages whose switch is off."""
        start, *rest = _SWITCH.split(line)
        passages = [
            passage
            for form, id, passage in zip(rest[::3], rest[1::3], rest[2::3], strict=True)
            if bool(self.variant.value(id)) == (form == "?")
        ]
        return _SPACES.sub(" ", " ".join([start, *passages])).strip()

    def _spans(self, line: str) -> Iterator[str | Math]:
        start = 0
        for found in _MARKUP.finditer(line):
            yield line[start : found.start()]
            form, id, symbol = found.groups()
            node = self.task.named.get(id)
            if node is None:
                yield self.formulas.symbol(symbol)
            elif form == ":" and isinstance(node, Step | Term):
                general = Formulas(self.variant, self.rubric, self.language, branches=True)
                formula = general.of(node.formula)
                is_verdict = isinstance(node, Step) and node.kind == "verdict"
                yield formula if is_verdict else row(general.symbol(id), sign("="), formula)
            else:
                yield self.equation(node) if form else self.printed(node).replace(" ", "\u00a0")
            start = found.end()
        yield line[start:]


def _drawn(draw: Callable[[Scene], Drawing], scene: Scene) -> Drawing:
    if not hasattr(drawing := draw(scene), "svg"):
        place = f"{draw.__code__.co_filename}, line {draw.__code__.co_firstlineno}"
        raise TaskError(f"{place}: {draw.__name__} must return a Sketch or a Plot.")
    return drawing
