"""The load-deflection curves of a crane runway girder, for each imperfection that a sheet offers.

An analysis takes about a second, so those of the variants are kept in runways.json, which
`python -m grader.steel.runway_table` writes. Any other girder is analysed when it is asked for.
"""

from __future__ import annotations

import json
from functools import cache, lru_cache
from importlib.resources import files
from math import copysign
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.steel.influence_lines import greatest_moment, moment_line
from grader.steel.materials import GRADES
from grader.steel.profiles import profile
from grader.units.printing import significant

if TYPE_CHECKING:
    from grader.steel.limit_load import Analysis

BOWS = (400, 300, 200, 150, 100)
"""The span over each imperfection."""
RAIL_HEIGHT = 0.04
DESIGN_UNIT_WEIGHT = 1.35 * 78.5e3
TABLE = files("grader.steel").joinpath("runways.json")


class Runway(NamedTuple):
    """Equal spans under two wheels, whose horizontal loads H are opposite. Values are in SI."""

    girder: str
    steel: str
    n_spans: int
    span: float
    wheelbase: float
    H: float

    def key(self) -> str:
        return "|".join(x if isinstance(x, str) else f"{x:.9g}" for x in self)


class Statics(NamedTuple):
    """Where the crane causes the greatest sagging moment, and the moments at that section."""

    first_wheel: float
    per_load: float
    from_weight: float
    lateral: float


class Curve(NamedTuple):
    """Loads in kN, at deflections from `start` to `end` in mm that lie closer at the start."""

    start: float
    end: float
    loads: tuple[float, ...]

    def points(self) -> list[tuple[float, float]]:
        places = _spaced(self.start, self.end, len(self.loads))
        return list(zip(places, self.loads, strict=True))


class Results(NamedTuple):
    """A curve for each of `BOWS`. An elastic one ends at first yield."""

    M_cr: float
    """In kNm."""
    elastic: tuple[Curve, ...]
    plastic: tuple[Curve, ...]


def statics(runway: Runway) -> Statics:
    l, weight = runway.span, DESIGN_UNIT_WEIGHT * profile(runway.girder).A
    first, one, other, area = _worst_position(runway.n_spans, round(runway.wheelbase / l, 9))
    return Statics(
        first * l, (one + other) * l, area * weight * l**2, abs(one - other) * runway.H * l
    )


@lru_cache(maxsize=1024)
def results(runway: Runway) -> Results:
    if (row := table().get(runway.key())) is None:
        return analysed(runway)
    M_cr, *families = row
    elastic, plastic = (tuple(Curve(a, b, tuple(x)) for a, b, x in each) for each in families)
    return Results(M_cr, elastic, plastic)


@cache
def table() -> dict[str, Any]:
    rows: dict[str, Any] = json.loads(TABLE.read_text("utf-8"))["runways"]
    return rows


def tabulated() -> list[Runway]:
    rows = (key.split("|") for key in table())
    return [Runway(girder, steel, int(n), *map(float, x)) for girder, steel, n, *x in rows]


def model(runway: Runway) -> Analysis:
    """With the wheels on top of a rail that adds no stiffness."""
    from grader.steel.limit_load import Analysis, Girder, Wheel

    p, x = profile(runway.girder), statics(runway).first_wheel
    wheels = Wheel(x, runway.H), Wheel(x + runway.wheelbase, -runway.H)
    spans = (runway.span,) * runway.n_spans
    return Analysis(Girder(p, spans, wheels, p.h / 2 + RAIL_HEIGHT, DESIGN_UNIT_WEIGHT * p.A))


def analysed(runway: Runway) -> Results:
    """With each bow to the side on which the girder yields first."""
    import numpy as np

    analysis, f_y = model(runway), GRADES[runway.steel].f_y * 1e6
    side = min((1, -1), key=lambda sign: analysis.first_yield(sign * runway.span / 200, f_y))

    def curve(path: list[tuple[float, float]], count: int) -> Curve:
        sways, loads = (np.array(path) * (side * 1000, 1 / 1000)).T
        start, end = round(float(sways[0]), 1), round(float(sways[-1]), 1)
        sampled = np.interp(_spaced(start, end, count), sways, loads)
        # The limit load itself is among the points, as the sheet must show it.
        sampled[0], sampled[-1] = 0, loads[-1]
        sampled[sampled.argmax()] = loads.max()
        return Curve(start, end, tuple(significant(float(x), 3) for x in sampled))

    elastic, plastic = [], []
    for e0 in (copysign(runway.span / bow, side) for bow in BOWS):
        loads = np.linspace(0, analysis.first_yield(e0, f_y), 9).tolist()
        elastic.append(curve([(analysis.elastic(e0, load)[0], load) for load in loads], 8))
        plastic.append(curve(list(analysis.path(e0, f_y)), 20))
    M_cr = significant(analysis.critical_load * statics(runway).per_load / 1000, 4)
    return Results(M_cr, tuple(elastic), tuple(plastic))


def _spaced(start: float, end: float, count: int) -> list[float]:
    return [start + (end - start) * (i / (count - 1)) ** 1.5 for i in range(count)]


@lru_cache(maxsize=256)
def _worst_position(n_spans: int, wheelbase: float) -> tuple[float, float, float, float]:
    """On spans of 1: the first wheel's place, each wheel's ordinate, and the line's area."""
    spans = (1.0,) * n_spans
    peak = greatest_moment(spans, [(0, 1), (wheelbase, 1)])
    line = moment_line(spans, peak.x)
    return peak.position, line(peak.position), line(peak.position + wheelbase), line.area()
