"""The mark for a drawing. Each criterion earns the share of the members that are drawn rightly."""

from collections.abc import Iterator, Mapping
from decimal import ROUND_DOWN, Decimal
from itertools import product

from grader.calc.structure import FORCES, Force, Structure
from grader.calc.variant import Variant
from grader.marking.attachments import Pieces
from grader.marking.diagrams.entry import Drawn, asked_forces, criteria_forces, in_si, read_entry
from grader.marking.diagrams.faults import Fault, faults_of, shapes
from grader.marking.diagrams.following import Following, Line, Yardstick
from grader.marking.diagrams.laws import Key, laws_of
from grader.marking.diagrams.targets import own_bars, steps_behind
from grader.marking.marks import ZERO, Mark, Status
from grader.marking.rubric import Rubric, StepRubric

FOR_SHAPE = Decimal("0.5")
"""What a line of the wrong size keeps, if all diagrams have the right shape throughout."""
_CENT = Decimal("0.01")


def mark_diagrams(
    rubric: Rubric, variant: Variant, answers: Mapping[str, str], marks: Mapping[str, Mark]
) -> dict[str, Mark]:
    """Marks for the steps that were drawn. `marks` are those of the other steps."""
    drawn = (id for id in variant.task.diagrams if answers.get(id))
    return {id: mark for id in drawn if (mark := _mark(rubric, variant, id, answers[id], marks))}


def _mark(
    rubric: Rubric, variant: Variant, id: str, text: str, marks: Mapping[str, Mark]
) -> Mark | None:
    structure, rules = variant.task.diagrams[id], rubric.steps[id]
    typed, forces = read_entry(text, structure), criteria_forces(rules)
    if not typed or not any(typed.values()) or not forces or None in forces:
        return None
    bars = variant.members(id)
    drawn, unreadable = in_si({x: typed[x] for x in typed if x in forces}, bars)
    tolerance = rubric.tolerance if rules.tolerance is None else rules.tolerance
    yardstick = Yardstick(bars, own_bars(structure, variant, marks), float(tolerance))
    verdict = min(_by_each_convention(structure, yardstick, drawn), key=_Verdict.rank)
    shares = {x: verdict.share(x, rubric.shares.follow_through) for x in asked_forces(rules)}
    points = _points(rules, shares)
    undrawn = [x for x in shares if x not in drawn and not shares[x]]
    faults = [
        *(Fault("unreadable", force, (name,)) for force, name in unreadable),
        *(Fault("undrawn", force) for force in undrawn),
        *(x for x in verdict.faults() if (x.force, *x.members) not in unreadable),
    ]
    if faults:
        status: Status = "partial" if points else "unreadable" if unreadable else "wrong"
        doubts = {
            "unreadable": unreadable,
            "beside_drawing": any(Pieces.of(text, drawn=True)[1:]),
            "partly_drawn": undrawn and points,
        }
        doubt = next((name for name, holds in doubts.items() if holds), "")
        about = tuple(dict.fromkeys(fault.word for fault in faults))
        return Mark(status, points, rules.points, "diagram", None, about, doubt)
    behind = (step.id for step in steps_behind(structure, variant) if step.id in marks)
    origins = tuple(x for x in behind if marks[x].status in ("wrong", "partial"))
    if origins and verdict.followed:
        return Mark("follow_through", points, rules.points, "carried", None, origins)
    return Mark("correct", rules.points, rules.points, "tolerance")


def _points(rules: StepRubric, shares: Mapping[Force, Decimal]) -> Decimal:
    """Rounded down, so that no fault vanishes in the rounding."""
    weighed = [
        (x.points, shares[y])
        for x, y in zip(rules.criteria, criteria_forces(rules), strict=True)
        if y
    ]
    if all(share == 1 for _, share in weighed):
        return rules.points
    earned = sum(points * share for points, share in weighed) * rules.points
    return (earned / (sum(points for points, _ in weighed) or 1)).quantize(_CENT, ROUND_DOWN)


class _Verdict:
    """A drawing, read in one sign convention."""

    def __init__(self, structure: Structure, following: Following) -> None:
        self._structure, self._following = structure, following
        self._bars = {bar.name: bar for bar in following.yardstick.bars}
        lines = dict.fromkeys((key.force, key.member) for key in following.drawn)
        self._shapes = {x: shapes(following, x[0], self._bars[x[1]]) for x in lines}
        self.followed = [x for x in lines if not following.is_right(*x)]
        # M has no convention, so one line on the wrong side does not excuse the next.
        is_strict = any(force == "M" for force, _ in following.faulted)
        self._faulted = [
            x
            for x in self.followed
            if x in following.faulted or (is_strict and x[0] == "M" and self._opposes(x))
        ]

    def _opposes(self, line: Line) -> bool:
        drawn, right = self._shapes[line]
        return drawn.opposes(right)

    def rank(self) -> tuple[int, int, int]:
        return len(self._faulted), len(self.followed), sum(map(self._opposes, self._shapes))

    def share(self, force: Force, follow_through: Decimal) -> Decimal:
        """A member that has nothing to show earns nothing by showing it."""
        yardstick = self._following.yardstick
        if not any(line[0] == force for line in self._shapes):
            return Decimal(yardstick.peaks[force] <= yardstick.noise(force))
        in_shape = len(self._shapes) == len(self._bars) * len(FORCES)
        in_shape &= all(drawn == right for drawn, right in self._shapes.values())
        earned = []
        for line, (_, right) in self._shapes.items():
            if line[0] == force and line in self._faulted:
                earned.append(FOR_SHAPE * in_shape)
            elif line[0] == force and any(right.signs):
                earned.append(follow_through if line in self.followed else Decimal(1))
        return sum(earned, ZERO) / len(earned) if earned else Decimal(1)

    def faults(self) -> Iterator[Fault]:
        for force, name in sorted(self._faulted, key=lambda line: -FORCES.index(line[0])):
            yield from faults_of(self._following, self._structure, force, self._bars[name])


def _by_each_convention(
    structure: Structure, yardstick: Yardstick, drawn: Drawn
) -> Iterator[_Verdict]:
    """N and V may each be counted positive either way, if on all members alike."""
    laws = laws_of(structure, yardstick.bars)
    for N, V in product((1, -1), repeat=2):
        signs = {"N": N, "V": V, "M": 1}
        ordinates = {
            Key(force, bar.name, at): signs[force] * value
            for force, lines in drawn.items()
            for bar in yardstick.bars
            for at, value in enumerate(lines.get(bar.name, (0, 0, 0)))
        }
        verdict = _Verdict(structure, Following(yardstick, laws, ordinates))
        yield verdict
        if not verdict.followed:
            return
