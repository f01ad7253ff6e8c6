"""A task: its givens, its steps, and what a variant must meet."""

from __future__ import annotations

import copy
import linecache
import sys
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from grader.calc.calculation import Calculation
from grader.calc.compiler import on_givens
from grader.calc.expression import Expr, Literal, Named, Operand, Term
from grader.calc.fixed import Fixed, is_fixed
from grader.calc.functions import exact, first, where
from grader.calc.generator import Generator
from grader.calc.givens import Allowed, Given, one_of
from grader.calc.operators import BROKEN
from grader.calc.revising import adding, withdrawing
from grader.calc.steps import DESIGN, Changes, Step
from grader.calc.structure import Structure
from grader.calc.theory import theory_step
from grader.calc.variant import Variant
from grader.errors import InputError, Message, TaskError

MAX_SEED = 2**63 - 1
Drawer = TypeVar("Drawer", bound=Callable[..., Any])
_OWNERS = {"The catalogue": Message("The catalogue", "Der Katalog")}
_NONE_IN_GERMAN = {
    "task": "keine Aufgabe",
    "part": "keine Teilaufgabe",
    "step": "keinen Schritt",
    "given": "keine Angabe",
    "exam": "keine Prüfung",
}


class Task(Calculation):
    """A calculation, written once, from which variants, solutions and marks all follow."""

    def __init__(self, id: str, *, source: str = "", standard: str = "") -> None:
        super().__init__(id, source, standard)
        self._verdict_chosen = False

    # Writing a task

    def given(
        self,
        id: str,
        draw: Sequence[Any] | Expr | float | None = None,
        unit: str = "",
        *,
        default: Any = None,
        allow: Allowed = "positive",
        whole: bool = False,
        many: bool = False,
        names: Callable[[str], str] | None = None,
    ) -> Given:
        """Add a given: one value in `unit`, or drawn from several, or from a formula.

        A case may leave out a given with a `default`, and may hold any value that `allow`
        admits. `many` makes it a list. `names` makes it a name, and reads it or raises ValueError.
        """
        if isinstance(draw, str | int | float):
            draw = [draw]
        if names is None and isinstance(draw, Sequence) and draw and isinstance(draw[0], str):
            names = one_of(draw)
        given = Given(id, unit, default=default, allow=allow, whole=whole, many=many, names=names)
        if draw is not None:
            given.draw(draw)
        self.givens[self._new(id)] = given
        return given

    def step(self, id: str, formula: Operand, unit: str = "", *, clause: str = "") -> Step:
        """Ask for a number."""
        return self._add(Step(id, "number", formula, unit, clause))

    def verdict(self, id: str, condition: Expr, *, clause: str = "", main: bool = False) -> Step:
        """Ask whether a check holds. The `main` verdict, by default the last, holds in half of
        all variants."""
        step = self._add(Step(id, "verdict", condition, "", clause))
        if main or not self._verdict_chosen:
            self.main_verdict, self._verdict_chosen = step, main
        return step

    def choice(
        self,
        id: str,
        formula: Operand,
        options: Operand,
        unit: str = "",
        *,
        clause: str = "",
        also: Collection[str] = (),
    ) -> Step:
        """Ask for one of a few names or numbers. Names in `also` are read, but not offered."""
        step = self._add(Step(id, "choice", formula, unit, clause))
        step.options, step.also = step.checked(options), also
        return step

    def design(
        self,
        id: str,
        options: Sequence[str | float],
        condition: Callable[[Expr], Expr],
        unit: str = "",
        *,
        clause: str = "",
    ) -> Step:
        """Ask for any of the options, in `unit`, that meets a condition. Later steps go on with
        the student's choice, and the solution with the first that does."""
        if isinstance(options, Expr) or len(options) < 2:
            raise TaskError("A design needs a plain list of two options or more.")
        listed = [Literal(x, unit) for x in options]
        # Options may lie so close that every variant is near the limit of one.
        best = first(listed, lambda x: exact(condition(x)), f"no option for {id} will do")
        step = self.choice(id, best, listed, unit, clause=clause)
        for option in listed[1:]:
            step.route(DESIGN, where(exact(condition(option)), option, best))
        # The largest option mostly will do, so only the numbers that lead to it are work.
        behind = set(best.needs)
        for earlier in reversed(self.steps.values()):
            behind |= earlier.formula.needs if earlier in behind else set()
        step.rests_on(*(x for x in self.steps.values() if x in behind and x.kind == "number"))
        return step

    def theory(self, id: str, options: Mapping[str, Expr | bool], *, clause: str = "") -> Step:
        """Ask which options are right. Each has a name, and is True, False or a condition."""
        return self._add(theory_step(id, options, clause))

    def by_hand(self, id: str, *, frame: Callable[..., Any] | None = None) -> None:
        """Ask for a sketch or an explanation, which a person marks. `frame` is a function of a
        variant's `Scene` that draws the system or the axes for the student to draw on."""
        self.hand_marked.append(self._new(id))
        if frame is not None:
            self.frames[id] = frame

    def diagram(self, id: str) -> Structure:
        """Ask for the diagrams of N, V and M, and add their figure to the solution. State the
        joints and members on what this returns. A drawing made on the web is marked by them; one
        on paper goes to a person, as with `by_hand`."""
        self.by_hand(id, frame=lambda scene: scene.diagrams(id, blank=True))
        self.figures[id] = lambda scene: scene.diagrams(id)
        return self.diagrams.setdefault(id, Structure())

    def mistake(self, name: str, changes: Changes) -> None:
        """Name a mistake in every step so far whose formula holds one of the exchanged parts."""
        for step in self._touched_by(name, changes):
            step.mistake(name, changes)

    def route(self, name: str, changes: Changes) -> None:
        """Accept an exchange in every step so far whose formula holds one of its parts."""
        for step in self._touched_by(name, changes):
            step.route(name, changes)

    def method(self, name: str, formulas: Mapping[Step, Operand]) -> None:
        """Accept another way through several steps, whose formulas are valid only together."""
        self.methods[name] = {step: step.checked(formula) for step, formula in formulas.items()}

    def require(self, condition: Expr) -> None:
        """Draw only variants that meet a condition. Conditions are tried in this order."""
        caller = sys._getframe(1)
        file, line = caller.f_code.co_filename, caller.f_lineno
        text = linecache.getline(file, line).strip()
        self.requirements.append((condition, f"{Path(file).name}, line {line}: {text}"))

    def assume(self, condition: Expr, reason: str) -> None:
        """Refuse any givens that break a condition, for a reason that names them."""
        self.assumptions.append((condition, reason))
        self.requirements.append((condition, reason))

    def national(self, given: Given, key: str) -> Given:
        """Let an annex fix a given by its value under `key`, rather than under the given's id."""
        self.national_keys[given] = key
        return given

    def added(self) -> AbstractContextManager[None]:
        """Declare in this block what is new since students began to work on the task's seeds.

        The seeds keep their givens: requirements and draws bind only exams that are issued from
        now on. Rubrics that do not know of the new things still load.
        """
        return adding(self)

    def withdrawn(self) -> AbstractContextManager[None]:
        """Keep in this block the routes, mistakes, substitutes and requirements that no longer
        hold. They count only for drawing seeds, which so keep their givens."""
        return withdrawing(self)

    def formerly(self, step: Step, formula: Operand) -> None:
        """Keep the formula that a corrected step had, for seeds to go on being drawn with."""
        self.history.formulas[step] = step.checked(formula)

    def show(self, *terms: Term) -> None:
        """State values on the sheet beside those that the formulas use."""
        self.shown += terms

    def table(self, id: str, *columns: Named) -> None:
        """Print lists of equal length as a table: on the sheet if all are givens or printed terms,
        else in the solution, where a table or figure named like a step stands with that step."""
        self.tables[id] = columns

    def sketch(self, draw: Drawer) -> Drawer:
        """Add a drawing to the sheet: a function of a variant's `Scene`."""
        self.sketches[draw.__name__] = draw
        return draw

    def figure(self, draw: Drawer) -> Drawer:
        """Add a drawing to the worked solution."""
        self.figures[draw.__name__] = draw
        return draw

    # Using a task

    def variant(self, seed: int) -> Variant:
        """The practice variant for a seed."""
        if type(seed) is not int or not 0 <= seed <= MAX_SEED:
            raise InputError(f"The seed {seed!r:.40} is no whole number from 0 to {MAX_SEED}.")
        return self.generator.variant(str(seed), exam=False)

    def under(self, basis: Mapping[str, float]) -> Task:
        """The same task, with its variants drawn for the values of an annex."""
        for given, pick in self.narrowed.items():
            value = basis.get(self.national_keys.get(given, given.id))
            if value is not None and set(pick.values) != {value * given.unit.factor}:
                raise InputError(
                    Message(
                        "The annex sets {given} to {value}. Leave out the given, or the annex.",
                        "Der Anhang setzt {given} auf {value}. Lassen Sie den Wert oder den "
                        "Anhang weg.",
                        given=given.id,
                        value=value,
                    )
                )
        task = copy.copy(self)
        task.basis = basis
        vars(task).pop("generator", None)
        return task

    def case(self, givens: Mapping[str, Any]) -> Variant:
        """The variant with these givens, which need not lie in the ranges that seeds draw from."""
        known = self.givens
        if givens.keys() != known.keys():
            known = {id: x.as_given for id, x in self.nationals.items()} | known
            refuse_unknown("given", givens, known, self.id)
            needed = (id for id, given in self.givens.items() if given.default is None)
            if missing := [id for id in needed if id not in givens]:
                raise InputError(f"{self.id} needs the given {', '.join(missing)}.")
        stated = {id: known[id].read(raw) for id, raw in givens.items()}
        for check, reason in self._checks:
            try:
                holds = check(stated)
            except BROKEN:
                break  # solving breaks in the same place, and names it
            if not holds:
                raise InputError(f"These givens are impossible: {reason.rstrip('.')}.")
        return Variant(self, self.program.solve(stated))

    @cached_property
    def generator(self) -> Generator | Fixed:
        return Fixed(self, self.case) if self.is_fixed else Generator(self)

    @property
    def is_fixed(self) -> bool:
        """Whether it has one variant, as no given is drawn."""
        return is_fixed(self)

    @cached_property
    def _checks(self) -> list[tuple[Callable[[Mapping[str, Any]], bool], str]]:
        """The assumptions come before the steps, so that their reason is the one a user gets."""
        return [(on_givens(condition), reason) for condition, reason in self.assumptions]

    def _new(self, id: str) -> str:
        if not (id.isascii() and id.isidentifier()):
            raise TaskError(f"{id!r} is no valid id; use letters, digits and _.")
        if id in self.givens or id in self.steps or id in self.hand_marked:
            raise TaskError(f"The id {id} is used twice.")
        return id

    def _add(self, step: Step) -> Step:
        self.steps[self._new(step.id)] = step
        return step

    def _touched_by(self, name: str, changes: Changes) -> list[Step]:
        steps = [s for s in self.steps.values() if not changes.keys().isdisjoint(s.formula.walk())]
        if not steps:
            raise TaskError(f"{name} exchanges nothing in any step so far.")
        return steps


def refuse_unknown(what: str, names: Iterable[str], known: Collection[str], owner: str) -> None:
    """Raise for the first name that is not known, with the nearest one that is."""
    for name in names:
        if name not in known:
            near = get_close_matches(str(name)[:80], list(known), n=1)
            hint = Message("It has: {x}.", "Es gibt: {x}.", x=", ".join(known))
            if near:
                hint = Message("Did you mean {x}?", "Meinten Sie {x}?", x=near[0])
            values = {"owner": _OWNERS.get(owner, owner), "name": f"{name!r:.80}", "hint": hint}
            values["what"] = Message(f"no {what}", _NONE_IN_GERMAN.get(what, "nichts namens"))
            template = "{owner} %s {what} {name}. {hint}"
            raise InputError(Message(template % "has", template % "hat", **values))
