"""The non-linear analyses of ltb-runway-analysis, for use in its formulas."""

from math import isclose
from typing import Any, Literal

from grader import lookup
from grader.steel import runways
from grader.steel.runways import BOWS, Curve, Runway
from grader.units.printing import significant

Kind = Literal["elastic", "plastic"]

HALF_UP = 1 - 1e-12
"""On a divisor, this makes 18.75 round to 18.8, as it does by hand."""


def runway_of(girder: str, steel: str, n_spans: float, *sizes: float) -> Runway:
    # The same girder in other units must find its row of the table.
    return Runway(girder, steel, int(n_spans), *(float(f"{x:.9g}") for x in sizes))


runway = lookup()(runway_of)


def bows_of(span: float) -> tuple[float, ...]:
    """The imperfections as the sheet prints them."""
    return tuple(significant(span / (ratio * HALF_UP), 3) for ratio in BOWS)


offered_bows = lookup("mm")(bows_of)


@lookup("kN*m")
def critical_moment(runway: Runway) -> float:
    return runways.results(runway).M_cr * 1000


@lookup("kN*m")
def major_moment(runway: Runway, Q: float) -> float:
    statics = runways.statics(runway)
    return statics.per_load * Q + statics.from_weight


@lookup("kN*m")
def minor_moment(runway: Runway) -> float:
    return runways.statics(runway).lateral


@lookup("kN")
def highest_load(runway: Runway, kind: Kind, e0: float) -> float:
    return max(curve(runway, kind, e0).loads) * 1000


@lookup("kN")
def last_load(runway: Runway, kind: Kind, e0: float) -> float:
    return curve(runway, kind, e0).loads[-1] * 1000


def curve(runway: Runway, kind: Kind, e0: float) -> Curve:
    curves: tuple[Curve, ...] = getattr(runways.results(runway), kind)
    for ratio, found in zip(BOWS, curves, strict=True):
        if isclose(e0, runway.span / ratio, rel_tol=0.01):
            return found
    raise ValueError("no curve has that imperfection")


def any_tabulated() -> list[tuple[Any, ...]]:
    """The girders whose curves are at hand, to draw variants from."""
    return [tuple(each) for each in runways.tabulated()]
