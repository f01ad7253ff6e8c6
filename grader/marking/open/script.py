"""Marks a script in the open form: find what stands for each step, mark that by the rules of the
guided form, credit the steps that it shows, and flag what is in doubt."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import chain
from math import floor, inf, log10
from typing import TYPE_CHECKING, Any

from grader.calc.task import refuse_unknown
from grader.calc.variant import Variant
from grader.marking.answers import convention
from grader.marking.marks import ZERO, Line, Mark, Marks, Reading
from grader.marking.open import doubts
from grader.marking.open.account import Account, Reader
from grader.marking.open.claims import Claims, Offer, Place
from grader.marking.open.credit import SOUND, Credit
from grader.marking.open.decisions import Mentions
from grader.marking.open.entries import NO_STEP, assigned_lines, lines_of, seen_steps
from grader.marking.open.graph import Node, graphs_of
from grader.marking.open.lists import luck_in
from grader.marking.open.search import Found, explain
from grader.units.lines import Value
from grader.units.readings import Number

if TYPE_CHECKING:
    from grader.marking.examiner import Examiner


def mark_script(
    examiner: Examiner,
    variant: Variant,
    entries: Mapping[str, str],
    readings: dict[int, Reading],
    decimal_mark: str,
    on_paper: bool | None,
) -> Marks:
    return _Script(examiner, variant, entries, readings, decimal_mark).marks(on_paper)


class _Script:
    def __init__(
        self,
        examiner: Examiner,
        variant: Variant,
        entries: Mapping[str, str],
        readings: Mapping[int, Reading],
        decimal_mark: str,
    ) -> None:
        self._examiner, self._variant, self._entries = examiner, variant, entries
        self._boxes = {slot: x for slot, x in readings.items() if x is not None}
        self._lines, self._assigned = lines_of(entries), assigned_lines(entries)
        named = (id for id in self._assigned.values() if id != NO_STEP)
        refuse_unknown("step", named, examiner.asked, examiner.task.id)
        struck = {place for place, id in self._assigned.items() if id == NO_STEP}
        habit = convention(self._boxes.values()) or decimal_mark
        self._claims = Claims(self._lines, habit, struck)
        self._mentions = Mentions(self._lines, self._claims, variant.values)
        self._places: dict[str, list[Place]] = {}
        self._readings: Mapping[int, Reading] = {}

    def marks(self, on_paper: bool | None) -> Marks:
        examiner = self._examiner
        on_paper = not self._lines if on_paper is None else on_paper
        reader, found = self._best_account()
        # Only exactly one mistake explains a bare result.
        in_doubt = [] if self._lines else [slot for slot, *_ in found.runners_up]
        if in_doubt:
            found = Found(reader.supposing(found.account, dict.fromkeys(in_doubt)), [])
        luck = luck_in(reader, found.account)
        account = reader.without_lines(found.account, luck.listed)
        stated = self._judge(reader, account)
        seen = seen_steps(self._entries) | (self._first_errors(stated) if on_paper else set())
        credit = Credit(reader, account, stated)
        credit.for_right_numbers()
        for verdict, claim in credit.for_utilisations():
            self._places.setdefault(verdict.id, []).append(claim.place)
        credit.for_merged_steps()
        credit.before_first_errors(seen)
        self._judge_decisions_again(reader, account, stated)

        marks = {id: stated.get(id) or self._unshown(id, luck.listed) for id in examiner.asked}
        lines = self._marked_lines(marks)
        for id, doubt in chain(
            doubts.rival_accounts(reader, found),
            doubts.rival_mistakes(reader.graph.onwards(in_doubt), marks),
            doubts.rival_lines(reader, account, marks),
            doubts.rival_options(self._mentions, account, reader.graph, marks),
            doubts.unexplained_lines(examiner.parts, lines, marks),
            doubts.lucky_hits(reader, marks) if luck.scattered else (),
            doubts.steps_behind_errors(reader.graph, marks) if self._lines else (),
        ):
            if id in marks and not marks[id].doubt:
                marks[id] = marks[id]._replace(doubt=doubt)
        if on_paper:
            doubts.wait_for_paper(reader.graph, examiner.fields, marks, seen)
        return Marks(examiner.task.id, marks, lines)

    def _best_account(self) -> tuple[Reader, Found]:
        """By the task's method that explains the script best."""
        attempts = []
        for graph in graphs_of(self._examiner):
            fixed = {slot: x for slot, node in graph.nodes.items() if (x := self._fixed(node))}
            reader = Reader(graph, self._variant.values, self._claims, fixed)
            attempts.append((reader, found := explain(reader, self._mentions)))
            misses = any(x.offer and not x.fits for x in found.account.beliefs.values())
            if not (misses or found.account.suppositions or self._lines):
                break
        return max(attempts, key=lambda attempt: attempt[1].account.evidence)

    def _fixed(self, node: Node) -> Any:
        """What a step's box holds, or else the line that a marker has named for it."""
        box = self._boxes.get(node.slot)
        if node.kind == "choice":
            return box.value if isinstance(box, Number) else box if isinstance(box, str) else None
        if node.kind != "number":
            return None
        if isinstance(box, Number):
            written = Value(self._entries[node.id].rpartition("=")[2].strip(), "").figures
            figures = max(box.digits, written)
            return [Offer(abs(x.value), x, figures, None) for x in (box, box.other) if x]
        offers = [
            offer
            for claim in (self._claims.all if self._assigned else ())
            if self._assigned.get(claim.place) == node.id
            for offer in self._claims.readings(claim, node.question.unit)
        ]
        return [x for x in offers if not x.number.wrong_unit] or offers

    def _judge(self, reader: Reader, account: Account) -> dict[str, Mark]:
        """The marks for the steps that a box or a line states, or that a mistake is supposed in."""
        nodes, readings = reader.graph.nodes, dict[int, Reading](self._boxes)
        lines = {slot: claims for slot, claims in reader.lines_of(account).items() if claims}
        owned = {claims[0] for slot, claims in lines.items() if slot not in reader.fixed}
        for slot, claims in lines.items():
            # Another step's line may have about the same value, and is no repetition of this one.
            first = claims[:1] if slot not in reader.fixed else []
            own = [*first, *(x for x in claims if x not in owned)] or claims
            self._places[nodes[slot].id] = [claim.place for claim in own]
        supposed = set()
        for slot, node in nodes.items():
            if (reading := self._reading(node, account)) is not None:
                readings.setdefault(slot, reading)
            elif slot not in readings and account.is_mistaken(slot):
                readings[slot] = _as_reading(node, account.beliefs[slot].value)
                supposed.add(node.id)
        self._readings = readings
        marks = self._marks_for(readings)
        # The search is a little wider than the rules. What they refuse may be no step at all.
        refused = [
            slot
            for slot, belief in account.beliefs.items()
            if belief.fits and slot not in reader.fixed and slot not in account.suppositions
            if (mark := marks[nodes[slot].id]).status == "wrong" and mark.rule != "other_option"
        ]
        if refused:
            for slot in refused:
                del readings[slot], self._places[nodes[slot].id]
            marks = self._marks_for(readings)
        return {id: x._replace(reading=None) if id in supposed else x for id, x in marks.items()}

    def _marks_for(self, readings: Mapping[int, Reading]) -> dict[str, Mark]:
        return self._examiner.judge(self._variant, readings, self._claims.decimal_mark)

    def _reading(self, node: Node, account: Account) -> Reading:
        """What the working says of a step. A box counts before it."""
        belief = account.beliefs[node.slot]
        if node.kind == "number":
            if not belief.offer:
                return None
            # Units are demanded in the boxes, where the sheet says so.
            number = belief.offer.number
            return number._replace(unit=number.unit or node.question.unit.name)
        if node.kind == "choice":
            if not (place := self._mentions.options(node).get(belief.value)):
                return None
            self._places[node.id] = [place]
            return _as_reading(node, belief.value)
        places = [x for step in node.question.support for x in self._places.get(step.id, ())]
        found = self._mentions.verdict(x for x in places if x[0] == node.part)
        if not found or self._boxes.get(node.slot, found[0]) != found[0]:
            return None
        self._places[node.id] = [found[1]]
        return found[0]

    def _judge_decisions_again(
        self, reader: Reader, account: Account, marks: dict[str, Mark]
    ) -> None:
        """A verdict or choice also has its work in numbers that are only implied."""
        nodes = reader.graph.by_id
        denied = [id for id, x in marks.items() if nodes[id].kind != "number" and not x.points]
        implied = [nodes[id] for id, x in marks.items() if x.rule in ("implied", "before_error")]
        if denied and implied:
            values = {x.slot: _as_reading(x, account.beliefs[x.slot].value) for x in implied}
            again = self._marks_for({**values, **self._readings})
            marks |= {id: again[id] for id in denied if again[id].points}

    def _first_errors(self, marks: Mapping[str, Mark]) -> set[str]:
        """The wrong values without a box from which a result follows: a marker has typed those."""
        followed = {id for x in marks.values() if x.status == "follow_through" for id in x.about}
        typed = followed.intersection(self._entries).difference(self._examiner.fields)
        return {id for id in typed if id in marks and marks[id].status not in SOUND}

    def _unshown(self, id: str, listed: set[int]) -> Mark:
        mark, question = self._examiner.unanswered[id], self._examiner.questions.get(id)
        if question and (question.slot in listed or self._claims.too_many):
            return Mark("wrong", ZERO, mark.max_points, "listed", doubt="chance")
        return mark if id in self._examiner.fields else mark._replace(rule="no_working")

    def _marked_lines(self, marks: Mapping[str, Mark]) -> dict[str, tuple[Line, ...]]:
        steps: dict[Place, list[str]] = {}
        for id, places in self._places.items():
            for place in dict.fromkeys(places) if id in marks else ():
                steps.setdefault(place, []).append(id)
        return {
            letter: tuple(
                Line(x, tuple(steps.get((letter, n), ()))) for n, x in enumerate(texts, 1)
            )
            for letter, texts in self._lines.items()
        }


def _as_reading(node: Node, value: Any) -> Reading:
    """A value that the student is taken to have had, as if they had written it to four digits."""
    if value is None or isinstance(value, str | bool):
        return value
    field = node.question.unit
    if not 0 < abs(value) < inf:
        return Number(float(value), 0.0, 0, False, field.name)
    resolution = 10.0 ** (floor(log10(abs(value) / field.factor)) - 3) * field.factor
    return Number(float(value), resolution, 4, False, field.name)
