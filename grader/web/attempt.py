"""A practice attempt. The server keeps nothing, so the form holds it all: the answers, the marks
to show, how far each hint has gone, what has been revealed, and the student's own ticks."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal, NamedTuple

from starlette.datastructures import FormData

from grader.calc.expression import Expr
from grader.calc.variant import Variant
from grader.marking.diagrams.entry import criteria_forces
from grader.marking.examiner import Examiner
from grader.marking.feedback import Feedback, runs_on
from grader.marking.marks import ZERO, Mark
from grader.sheet.hints import Hint, hints
from grader.sheet.scene import print_value
from grader.units.printing import Language, print_unit
from grader.web.forms import answers_in
from grader.web.marked import Marked

PART = "part."
"""Before its letter, this names a part of the open form where a step's id could stand."""


class Ladder(NamedTuple):
    """The hints that have been given for a step, and the next one."""

    step: str
    given: list[Hint]
    next: Hint | None
    costs: list[str]
    """The labels of the steps that the next one would reveal, and that are not earned yet."""


class Outcome(NamedTuple):
    """What stands below a field. It holds nothing of the answer, so a class has few of them."""

    step: str
    kind: Literal["marked", "revealed", "undrawn"]
    mark: Mark | None = None
    feedback: Feedback | None = None
    runs_on: bool = False


class Total(NamedTuple):
    points: Decimal
    max_points: Decimal
    revealed: Decimal
    by_hand: Decimal
    ticked: Decimal


class Attempt:
    """All answers are marked together, as follow-through needs; only some marks are shown."""

    def __init__(
        self, examiner: Examiner, variant: Variant, form: FormData, language: Language
    ) -> None:
        self.examiner, self.variant, self.language = examiner, variant, language
        self._form, self._ladders = form, dict[str, list[Hint]]()
        self.answers = answers_in(form, examiner)
        self.revealed = self._named("revealed") & examiner.asked.keys()
        self.ticks = self._named("tick")
        self._mark()

    def _named(self, name: str) -> set[str]:
        return {x for x in self._form.getlist(name) if isinstance(x, str)}

    def _mark(self) -> None:
        """A revealed value that the student has not copied still counts for the steps after it."""
        examiner, variant = self.examiner, self.variant
        marks = examiner.mark(variant, self.answers, on_paper=False)
        if blank := [id for id in self.revealed if marks.steps[id].status == "blank"]:
            filled = self.answers | {id: self._right_answer(id) for id in blank}
            marks = examiner.mark(variant, filled, on_paper=False)
        # Nobody reviews practice, so the feedback must not promise it.
        for id, mark in marks.steps.items():
            if mark.doubt:
                marks.steps[id] = mark._replace(doubt="")
        self.marks = marks

    def _right_answer(self, id: str) -> str:
        step = self.examiner.task.steps[id]
        value = self.variant.value(step)
        if step.kind == "number":
            return f"{value / step.unit.factor:.5e} {print_unit(step.unit.name, 'en')}"
        return print_value(step, value, self.examiner.rubric, "en")

    @property
    def marked(self) -> Marked:
        return Marked(self.examiner, self.variant, self.answers, self.marks, {})

    # Marks

    @cached_property
    def parts(self) -> list[str]:
        """The parts of the open form whose working has been checked."""
        if self.examiner.form != "open":
            return []
        wanted = self._named("check")
        return [x for x in self.examiner.parts if "*" in wanted or PART + x in wanted]

    @cached_property
    def checked(self) -> dict[str, Mark]:
        """The marks that were asked for. A sketch has none, nor a diagram that is not drawn."""
        wanted = self._named("check") | self.revealed
        wanted |= {id for letter in self.parts for id in self.examiner.parts[letter]}
        return {
            id: mark
            for id, mark in self.marks.steps.items()
            if id in wanted or "*" in wanted
            if mark.status != "pending"
            if not (id in self.revealed and id in self.examiner.task.diagrams)
        }

    def is_drawable(self, id: str) -> bool:
        """Whether a drawing could be marked here. Otherwise the student compares their own."""
        rules = self.examiner.asked[id]
        return id in self.examiner.task.diagrams and None not in criteria_forces(rules)

    @cached_property
    def outcomes(self) -> dict[str, Outcome]:
        """For the fields that have something to say below them."""
        feedback, running_on = self.examiner.feedback[self.language], runs_on(self.checked)
        found = {
            id: Outcome(id, "marked", mark._replace(reading=None), feedback, id in running_on)
            for id in self.examiner.fields
            if (mark := self.checked.get(id))
        }
        undrawn = self._named("check") & self.examiner.task.diagrams.keys() - found.keys()
        found |= {id: Outcome(id, "undrawn") for id in undrawn}
        return found | {id: Outcome(id, "revealed") for id in self.revealed}

    def worth(self, steps: Iterable[str]) -> Decimal:
        return sum([self.examiner.asked[id].points for id in steps], ZERO)

    def earned(self, steps: Iterable[str]) -> Decimal:
        return sum((self.marks.steps[id].points for id in steps if id not in self.revealed), ZERO)

    @cached_property
    def total(self) -> Total | None:
        """Once everything has been checked."""
        if not self.examiner.questions.keys() <= self.checked.keys():
            return None
        rules = self.examiner.asked
        by_hand = [id for id in rules if id not in self.checked]
        ticked = (
            criterion.points
            for id in by_hand
            for number, criterion in enumerate(rules[id].criteria)
            if f"{id}:{number}" in self.ticks
        )
        return Total(
            self.earned(self.checked),
            self.worth(self.checked),
            self.worth(self.revealed & self.checked.keys()),
            self.worth(by_hand),
            sum(ticked, ZERO),
        )

    @property
    def progress(self) -> dict[str, Any]:
        """What the browser remembers for the catalogue."""
        named = {x.mistake for x in self.checked.values() if x.rule == "mistake"}
        ticked = self.total.ticked if self.total else ZERO
        return {
            "points": float(self.earned(self.checked) + ticked),
            "max": float(self.examiner.max_points),
            "mistakes": sorted(filter(None, named)),
        }

    # Hints

    def climb(self) -> dict[str, list[Ladder]]:
        """Gives the hint that the form asks for. Returns all so far, by the step or the part that
        they stand with; a part whose working lacks nothing has none."""
        levels = {}
        for each in sorted(self._named("hint")):
            id, _, level = each.partition(":")
            if id in self.examiner.asked and level in tuple("1234"):
                levels[id] = int(level)
        models = self._named("model") | self._named("check") - self.examiner.task.diagrams.keys()
        found: dict[str, list[Ladder]] = {}
        for asked in self._named("more"):
            if step := self._step_for(asked):
                self._give(step, levels, levels.get(step, 0) + 1)
            elif asked.removeprefix(PART) in self.examiner.parts:
                found[asked] = []
        for id in (models & self.examiner.asked.keys()) - self.examiner.questions.keys():
            self._give(id, levels, len(self._ladder(id)))
        for id in self.examiner.asked:
            if id in levels:
                given, rest = self._ladder(id)[: levels[id]], self._ladder(id)[levels[id] :]
                costs = self._unearned(rest[0].reveals) if rest else []
                labels = [self.examiner.asked[x][self.language] for x in costs]
                ladder = Ladder(id, given, rest[0] if rest else None, labels)
                found.setdefault(self._place_of(id), []).append(ladder)
        return found

    def first_lacking(self, letter: str) -> str | None:
        """The first step that a part's working lacks, or that it needs from an earlier part."""
        steps = self.examiner.task.steps
        needed: set[Expr] = {steps[id] for id in self.examiner.parts[letter] if id in steps}
        for step in reversed(steps.values()):
            if step in needed and self._unearned((step.id,)):
                needed |= step.formula.needs
        lacking = self._unearned(tuple(id for id, step in steps.items() if step in needed))
        return lacking[0] if lacking else None

    def _step_for(self, asked: str) -> str | None:
        if asked.startswith(PART) and (letter := asked.removeprefix(PART)) in self.examiner.parts:
            return self.first_lacking(letter)
        return asked if asked in self.examiner.asked else None

    def _place_of(self, id: str) -> str:
        if self.examiner.form == "open" and id in self.examiner.questions:
            return next(PART + x for x, ids in self.examiner.parts.items() if id in ids)
        return id

    def _ladder(self, id: str) -> list[Hint]:
        if id not in self._ladders:
            self._ladders[id] = hints(self.examiner, self.variant, id, self.language)
        return self._ladders[id]

    def _give(self, id: str, levels: dict[str, int], level: int) -> None:
        """What was earned before a hint showed it stays earned."""
        new = self._ladder(id)[levels.get(id, 0) : level]
        levels[id] = min(level, len(self._ladder(id)))
        if shown := [x for hint in new for x in self._unearned(hint.reveals)]:
            self.revealed |= set(shown)
            self._mark()

    def _unearned(self, steps: tuple[str, ...]) -> list[str]:
        marks = self.marks.steps
        return [
            id
            for id in steps
            if id in marks and id not in self.revealed
            if id in self.examiner.questions or id in self.examiner.task.diagrams
            if marks[id].status not in ("correct", "follow_through")
        ]
