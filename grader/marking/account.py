"""One account of what a student did, which must hold for their whole sheet."""

from __future__ import annotations

from decimal import Decimal
from typing import Literal, NamedTuple

from grader.calc.program import Formula
from grader.marking.held import Held, Trace
from grader.marking.marks import Status
from grader.marking.question import Question
from grader.marking.working import Ways, Working
from grader.marking.written import Written

FULL = Decimal(1)
ERRATIC = 4
"""So many numbers that nothing explains, and more than are sound, are no calculation."""


class Supposition(NamedTuple):
    """Something that the student may have done, though the sheet does not show it."""

    kind: Literal["route", "substitute", "mistake", "miscopied", "as_written"]
    name: str
    """Of the route or the mistake, or else of the step."""
    ways: Ways


class Finding(NamedTuple):
    """What a rule found for an answer."""

    status: Status
    share: Decimal
    rule: str
    held: Held
    """What later steps follow from."""
    about: tuple[str, ...] = ()
    doubt: str = ""
    formula: Formula | None = None
    """The one that gives the answer, if any does."""
    supposed: tuple[Supposition, ...] = ()
    """What must be so for that, and from now on is."""
    mistakes: tuple[str, ...] = ()
    """The named mistakes that the answer shows."""
    plausible: bool = True
    is_exact: bool = False
    """Whether what is supposed gives the answer to its last digit."""

    @property
    def is_error(self) -> bool:
        return self.status in ("wrong", "partial")


def leaving(share: Decimal) -> Status:
    """The status of an error that leaves a share of the points."""
    return "partial" if share else "wrong"


class Account:
    """It grows answer by answer. An answer that is plainly right adds nothing to it."""

    def __init__(self, written: Written) -> None:
        self.written = written
        self.working = Working(written)
        self.findings: dict[int, Finding] = {}
        self.departed: set[int] = set()
        """The steps from which the student went on with another value than the reference."""
        self.errors: list[int] = []
        """The numbers at which an error was made, or made again."""
        self.carried: set[int] = set()
        """The wrong values that a later answer shows the student to have gone on with."""
        self.charged: dict[str, str] = {}
        """The step at which each named mistake has cost points."""
        self._unexplained = self._explained = 0

    def add(self, question: Question, finding: Finding) -> None:
        slot = question.slot
        for supposition in finding.supposed:
            self.working = self.working.supposing(supposition.ways)
            self.departed.update(supposition.ways)
        self.findings[slot] = finding
        self.working.enter(slot, finding.held)
        if finding.held.trace:
            self.departed.add(slot)
        if finding.formula and finding.status != "correct":
            sources = self.working.sources(finding.formula)
            self.carried.update(x for x in sources if x in self.errors and self.stands(x))
        for name in finding.mistakes:
            self.charged.setdefault(name, question.id if finding.is_error else finding.about[0])
        if question.kind == "number":
            if finding.is_error or finding.mistakes:
                self.errors.append(slot)
            self._unexplained += finding.rule == "wrong"
            self._explained += not finding.is_error and slot not in self.written.met

    def stands(self, slot: int) -> bool:
        """Whether the student went on with an answer as they wrote it."""
        return slot in self.written.answered and slot not in self.working.ways

    def may_be_miscopied(self, slot: int) -> bool:
        """Not a value that the student went on with, nor one that a named mistake gives."""
        return slot in self.errors and not (slot in self.carried or self.findings[slot].mistakes)

    @property
    def is_erratic(self) -> bool:
        """Whether most of the sheet is unexplained. To suppose anything of such a student would
        only let their guesses fit by chance."""
        sound = self._explained + len(self.written.met)
        return self._unexplained >= ERRATIC and self._unexplained > sound

    def is_work(self, slot: int) -> bool:
        """Whether the student gave a plausible answer to a step, and not just by luck."""
        written, finding = self.written, self.findings.get(slot)
        if slot not in written.answered or (finding and not finding.plausible):
            return False
        number = written.number(slot)
        if number and written.is_trivial(written.questions[slot], number):
            return not (len(written.readings) > 3 and written.is_guessed)
        return True

    def is_sound(self, slot: int) -> bool:
        """Whether a step was answered with no error of its own."""
        finding = self.findings.get(slot)
        return slot in self.written.answered and not (finding and finding.is_error)

    def origins(self, trace: Trace) -> tuple[str, ...]:
        """The steps that were charged for what has gone into a value, the first one first."""
        if len(trace.origins) == 1 and not trace.mistakes:
            return trace.origins
        found = {*trace.origins, *(self.charged[x] for x in trace.mistakes if x in self.charged)}
        return tuple(x.id for x in self.written.questions.values() if x.id in found)

    def followed(self, question: Question, held: Held) -> Finding:
        """The finding for an answer that is right, given an error or a substitute before it."""
        assert held.trace is not None
        share = question.rubric.shares.follow_through
        if origins := self.origins(held.trace):
            return Finding("follow_through", share, "carried", held, origins)
        return Finding("follow_through", share, "substitute", held, held.trace.substitutes)
