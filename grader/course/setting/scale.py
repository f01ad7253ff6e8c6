"""Grade scales: from a share of the points to a grade."""

from __future__ import annotations

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple


class Grade(NamedTuple):
    name: str
    percent: Decimal
    """The least share of the points that earns it."""
    passed: bool

    @property
    def german(self) -> str:
        return self.name.replace(".", ",") if re.fullmatch(r"\d+\.\d+", self.name) else self.name

    def points(self, max_points: Decimal) -> Decimal:
        return self.percent * max_points / 100


class Scale(NamedTuple):
    """Grades from the best to the worst, which begins at 0 %. Points are never rounded."""

    grades: tuple[Grade, ...]

    @classmethod
    def of(cls, percents: Mapping[str, Decimal], pass_percent: Decimal | None = None) -> Scale:
        """Without `pass_percent`, every grade but the worst passes."""
        ranked = sorted(percents.items(), key=lambda item: item[1], reverse=True)
        least = ranked[-2][1] if pass_percent is None else pass_percent
        return cls(tuple(Grade(name, percent, percent >= least) for name, percent in ranked))

    @classmethod
    def from_plain(cls, plain: list[list[Any]]) -> Scale:
        return cls(tuple(Grade(name, Decimal(percent), passed) for name, percent, passed in plain))

    def plain(self) -> list[list[Any]]:
        """As JSON holds it."""
        return [[name, str(percent), passed] for name, percent, passed in self.grades]

    def passing_from(self, percent: Decimal) -> Scale:
        """The passing grades keep their proportions above it, and the failing ones below."""
        old = min(x.percent for x in self.grades if x.passed)

        def moved(x: Decimal) -> Decimal:
            if x < old:
                return x * percent / old
            return percent + (x - old) * (100 - percent) / (100 - old or 1)

        return Scale(tuple(x._replace(percent=round(moved(x.percent), 3)) for x in self.grades))

    def grade(self, points: Decimal, max_points: Decimal) -> Grade:
        reached = (x for x in self.grades if max_points and points >= x.points(max_points))
        return next(reached, self.grades[-1])

    def next_grade(self, points: Decimal, max_points: Decimal) -> tuple[Grade, Decimal] | None:
        """The next better grade, and the points that are lacking for it."""
        rank = self.grades.index(self.grade(points, max_points))
        if not rank:
            return None
        better = self.grades[rank - 1]
        return better, better.points(max_points) - points


def german(pass_percent: Decimal) -> dict[str, Decimal]:
    """The ten passing grades share the range above `pass_percent` evenly."""
    names = ("1.0", "1.3", "1.7", "2.0", "2.3", "2.7", "3.0", "3.3", "3.7", "4.0")
    width = (100 - pass_percent) / 10
    return {name: 100 - n * width for n, name in enumerate(names, 1)} | {"5.0": Decimal(0)}


GERMAN = Scale.of(german(Decimal(50)))
