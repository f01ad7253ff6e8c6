"""What a task's drawing functions get: a variant's values, and labels in the reader's language."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from grader.calc.expression import Expr, Named
from grader.calc.givens import is_stated
from grader.calc.structure import Bar
from grader.calc.variant import Variant
from grader.marking.diagrams.entry import asked_forces
from grader.marking.feedback import say
from grader.marking.rubric import Rubric
from grader.marking.symbols import symbol_for
from grader.units.printing import Language, print_quantity
from grader.units.registry import Unit, unit

if TYPE_CHECKING:
    from grader.sketch import Drawing

STATED_DIGITS = 10
"""Enough to print a given or a table's value exactly as the solver uses it."""


class Scene:
    """`scene.l_span` is the SI value of a given, term or step; `scene[formula]` is any value."""

    def __init__(self, variant: Variant, rubric: Rubric, language: Language) -> None:
        self._variant, self._rubric = variant, rubric
        self.language = language

    def __getattr__(self, id: str) -> Any:
        if id.startswith("_") or id not in self._variant.task.named:
            raise AttributeError(f"The task has no given, term or step {id}.")
        return self._variant.value(id)

    def __getitem__(self, what: Expr | str) -> Any:
        return self._variant.value(what)

    def symbol(self, id: str) -> str:
        """The symbol for any id, in a sketch's markup."""
        return symbol_for(id, self._rubric, self.language).markup()

    def text(self, id: str) -> str:
        """A value with its unit: `40 kN`."""
        node = self._variant.task.named[id]
        return print_value(node, self._variant.value(node), self._rubric, self.language)

    def label(self, id: str) -> str:
        """Symbol and value: `F = 40 kN`."""
        return f"{self.symbol(id)} = {self.text(id)}"

    def number(self, value: float, unit_name: str = "", digits: int = 3) -> str:
        """Any SI value, printed in a unit."""
        return print_quantity(value, unit(unit_name), self.language, digits)

    def word(self, key: str) -> str:
        """An entry of the rubric's `words`."""
        return self._rubric.word(key, self.language)

    def members(self, diagram: str) -> list[Bar]:
        """The members of a diagram, each with its `start`, `end` and forces."""
        return self._variant.members(diagram)

    def diagrams(self, diagram: str, *, blank: bool = False) -> Drawing:
        """The figure of N, V and M or, if `blank`, the bare system to draw each of them on."""
        from grader.sheet.diagrams import figure, outlines  # most commands never draw

        bars, forces = self.members(diagram), asked_forces(self._rubric.steps[diagram])
        if blank:
            return outlines(self._variant.task.diagrams[diagram], bars, forces, self.language)
        lines = {force: {bar.name: bar.ordinates(force) for bar in bars} for force in forces}
        return figure(bars, self.language, lines)


def print_value(like: Named | Unit, value: Any, rubric: Rubric, language: Language) -> str:
    """Any value with its unit: whole if the sheet states it, else to four digits."""
    if isinstance(value, tuple):
        return "; ".join(print_value(like, item, rubric, language) for item in value)
    if isinstance(value, bool):
        return say("yes" if value else "no", language)
    if isinstance(value, str):
        return rubric.word(value, language)
    if isinstance(like, Unit):
        return print_quantity(value, like, language)
    printed = print_quantity(value, like.unit, language, STATED_DIGITS if is_stated(like) else 4)
    if printed == "1" and like.id.startswith("gamma_"):  # as the standards print a partial factor
        return "1,0" if language == "de" else "1.0"
    return printed
