"""Finds the ordinates that stand: those that meet a target, and those that statics takes from
them. So an error costs points once, also where it is first made in the drawing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from grader.calc.structure import FORCES, Bar, Force
from grader.marking.diagrams.laws import END, MIDDLE, START, Key, Law
from grader.marking.diagrams.targets import PLAUSIBLE
from grader.units.printing import significant

TOLERANCE = 0.02
"""Of the largest ordinate on the member."""
NOISE = 0.0025
"""Of the largest ordinate in the diagram. Less than that is as good as zero."""
LEAST_BULGE = 0.25
"""Of a parabola's own. A line with less is straight."""
Line = tuple[Force, str]
"""One force along one member."""


class Standing(NamedTuple):
    deviation: float
    """From the reference."""
    room: float = 0
    """How far rounding may have moved it."""


class Yardstick:
    """The reference, the targets beside it, and how closely an ordinate must meet them."""

    def __init__(self, bars: list[Bar], own: list[list[Bar]], tolerance: float) -> None:
        self.bars, self.tolerance = bars, max(tolerance, TOLERANCE)
        self.targets = [_ordinates(each) for each in (bars, *own)]
        self.right = self.targets[0]
        self.peaks = {x: max(abs(y) for bar in bars for y in bar.ordinates(x)) for x in FORCES}

    def noise(self, force: Force) -> float:
        return max(NOISE * self.peaks[force], 1e-3)

    def slack(self, key: Key, values: Mapping[Key, float]) -> float:
        if not values[key]:
            return self.noise(key.force)
        size = max(abs(values[key._replace(at=at)]) for at in range(3))
        return max(self.tolerance * size, self.noise(key.force))

    def meets(self, key: Key, drawn: float, target: Mapping[Key, float]) -> bool:
        return _is_rounded(drawn, target[key]) or abs(drawn - target[key]) <= self.slack(
            key, target
        )

    def lacks_curve(self, member: str, drawn: Mapping[Key, float]) -> bool:
        """Whether M misses a parabola, even one that is too flat for the tolerance to tell."""
        keys = [Key("M", member, at) for at in range(3)]
        line = [drawn[key] for key in keys]
        for target in self.targets:
            wanted = bulge([target[key] for key in keys])
            if abs(wanted) <= self.noise("M") or bulge(line) / wanted > LEAST_BULGE:
                return False
            if _is_rounded(line[MIDDLE], target[keys[MIDDLE]]):
                return False
        return True


class Following:
    """`drawn` has all ordinates of the forces that were drawn, in the task's sign convention."""

    def __init__(self, yardstick: Yardstick, laws: list[Law], drawn: Mapping[Key, float]) -> None:
        self.yardstick, self.laws, self.drawn = yardstick, laws, drawn
        self.standing: dict[Key, Standing] = {}
        right, own = yardstick.right, yardstick.targets[:2][-1]
        middles = (key for key in drawn if key.force == "M" and key.at == MIDDLE)
        self._uncurved = {key for key in middles if yardstick.lacks_curve(key.member, drawn)}
        for key in right.keys() - drawn.keys():
            self.standing[key] = Standing(own[key] - right[key])
        for key in drawn.keys() - self._uncurved:
            met = (x[key] for x in yardstick.targets if yardstick.meets(key, drawn[key], x))
            if (target := next(met, None)) is not None:
                self.standing[key] = Standing(target - right[key], abs(drawn[key] - target))
        self._spread()
        self.faulted = self._first_errors()

    def line(self, force: Force, member: str) -> list[float]:
        return [self.drawn[Key(force, member, at)] for at in range(3)]

    def is_right(self, force: Force, member: str) -> bool:
        keys, yardstick = [Key(force, member, at) for at in range(3)], self.yardstick
        is_met = all(yardstick.meets(key, self.drawn[key], yardstick.right) for key in keys)
        return is_met and self._uncurved.isdisjoint(keys)

    def _open_lines(self) -> list[Line]:
        """M first, as people work out V and N from it."""
        keys = (key for key in self.drawn if key not in self.standing)
        ordered = sorted(keys, key=lambda key: -FORCES.index(key.force))
        return list(dict.fromkeys((key.force, key.member) for key in ordered))

    def _first_errors(self) -> list[Line]:
        """Takes each wrong line as it is drawn, and sees what follows. A drawing that needs many
        such lines is guessed, and nothing in it follows."""
        unexplained, before = self._open_lines(), dict(self.standing)
        faulted: list[Line] = []
        carried, right = 0, self.yardstick.right
        while lines := [line for line in self._open_lines() if line not in faulted]:
            force, member = lines[0]
            faulted.append(lines[0])
            size, peak = max(map(abs, self.line(force, member))), self.yardstick.peaks[force]
            if self.yardstick.noise(force) < size <= PLAUSIBLE * peak:
                carried += 1
                for key in (Key(force, member, at) for at in range(3)):
                    self.standing[key] = Standing(self.drawn[key] - right[key])
                self._spread()
        if carried > max(2, len(self.yardstick.bars) // 2):
            self.standing = before
            return unexplained
        return faulted

    def _spread(self) -> None:
        while any([self._apply(law) for law in self.laws]):  # noqa: C419 - each law has its turn
            pass

    def _apply(self, law: Law) -> bool:
        """Lets the one ordinate stand that a law still lacks, if it is drawn as the law says."""
        lacking = [key for key in law.weights if key not in self.standing]
        if len(lacking) != 1 or lacking[0] in self._uncurved:
            return False
        (key,) = lacking
        others = [
            (w / law.weights[key], self.standing[x]) for x, w in law.weights.items() if x != key
        ]
        deviation = -sum(weight * other.deviation for weight, other in others)
        room = sum(abs(weight) * other.room for weight, other in others)
        miss = abs(self.drawn[key] - self.yardstick.right[key] - deviation)
        if miss > self.yardstick.slack(key, self.drawn) + room:
            return False
        self.standing[key] = Standing(deviation, miss)
        return True


def bulge(line: Sequence[float]) -> float:
    """How far the middle lies off the straight line between the ends."""
    return line[MIDDLE] - (line[START] + line[END]) / 2


def _is_rounded(drawn: float, exact: float) -> bool:
    return any(abs(drawn - significant(exact, digits)) <= 1e-9 * abs(drawn) for digits in (2, 3))


def _ordinates(bars: list[Bar]) -> dict[Key, float]:
    return {
        Key(force, bar.name, at): value
        for force in FORCES
        for bar in bars
        for at, value in enumerate(bar.ordinates(force))
    }
