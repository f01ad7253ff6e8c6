"""The elastic critical moment of a doubly symmetric beam, as a finite-element eigenvalue.

The beam is continuous and has a fork at each support. Values are floats in SI. Loads act
downwards, and so does z, from the shear centre: a load on the top flange has z = −h/2.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from grader.calc.functions import lookup
from grader.steel.influence_lines import solve_three_moments, supports
from grader.steel.materials import ELASTIC_MODULUS, SHEAR_MODULUS
from grader.units.printing import significant

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Array = NDArray[np.float64]

ELEMENTS_PER_SPAN = 12
# Gauss's rule of four points on 0…1, which is exact for every product that is integrated here.
_GAUSS_PLACES = (0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263)
_GAUSS_WEIGHTS = (0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269)


class Beam(NamedTuple):
    spans: tuple[float, ...]
    I_z: float
    I_t: float
    I_w: float
    E: float = ELASTIC_MODULUS
    G: float = SHEAR_MODULUS


class PointLoad(NamedTuple):
    x: float
    force: float
    z: float = 0


class Loading(NamedTuple):
    points: tuple[PointLoad, ...] = ()
    q: float = 0
    """A uniform load on all spans."""
    z_q: float = 0
    end_moments: tuple[float, float] = (0, 0)
    """At the beam's two ends; sagging is positive."""


class Buckling(NamedTuple):
    factor: float
    """By which all loads may grow until the beam buckles."""
    M_cr: float
    """The moment of greatest magnitude at that load."""


@lookup("kN*m")
def eigenvalue_M_cr(
    spans: tuple[float, ...],
    I_z: float,
    I_t: float,
    I_w: float,
    positions: tuple[float, ...],
    forces: tuple[float, ...],
    z_p: float,
    q: float = 0,
) -> float:
    """M_cr in formulas, to four digits: point loads at z_p, and self-weight at the shear centre."""
    points = tuple(PointLoad(x, force, z_p) for x, force in zip(positions, forces, strict=True))
    return significant(buckling(Beam(spans, I_z, I_t, I_w), Loading(points, q)).M_cr, 4)


@lru_cache(maxsize=4096)
def buckling(beam: Beam, loading: Loading) -> Buckling:
    """The lowest load at which the beam buckles. Point loads that are off the beam do nothing."""
    import numpy as np

    if min(beam.I_z, beam.I_t, beam.E, beam.G) <= 0 or beam.I_w < 0:
        raise ValueError("the beam's stiffnesses must be positive")
    places = supports(beam.spans)
    loading = loading._replace(points=tuple(p for p in loading.points if 0 < p.x < places[-1]))
    positions = np.array([load.x for load in loading.points], dtype=float)
    edges = [np.linspace(a, b, ELEMENTS_PER_SPAN, endpoint=False) for a, b in pairwise(places)]
    nodes = np.append(edges, places[-1])

    # Loads need no nodes of their own: the integrals are split where the moment has a kink.
    cuts = np.sort(np.append(nodes, positions))
    x = (cuts[:-1, None] + np.outer(np.diff(cuts), _GAUSS_PLACES)).ravel()
    dx = np.outer(np.diff(cuts), _GAUSS_WEIGHTS).reshape(-1, 1)
    moments = _moments(beam.spans, loading, np.append(x, cuts))
    M_max = float(np.abs(moments).max())
    if M_max <= 1e-9 * places[-1] * sum(abs(load.force) for load in loading.points):
        raise ValueError("the loads do not bend the beam")

    # Sway and twist are both held at the forks, so they share their shape functions.
    shape, slope, curvature = hermite(nodes, x)
    at_loads = hermite(nodes, positions)[0]
    heights = np.array([load.force * load.z for load in loading.points]).reshape(-1, 1)
    bending = curvature.T @ (dx * curvature)
    torsion = beam.E * beam.I_w * bending + beam.G * beam.I_t * slope.T @ (dx * slope)
    coupling = curvature.T @ (dx * moments[: len(x), None] * shape)
    lowering = loading.q * loading.z_q * shape.T @ (dx * shape) + at_loads.T @ (heights * at_loads)

    # Scaled by the roots of the two stiffnesses, the eigenvalues are 1/factor.
    sway = np.linalg.inv(np.linalg.cholesky(beam.E * beam.I_z * bending))
    twist = np.linalg.inv(np.linalg.cholesky(torsion))
    coupling = sway @ coupling @ twist.T
    geometric = np.block([[0 * coupling, coupling], [coupling.T, -twist @ lowering @ twist.T]])
    factor = 1 / float(np.linalg.eigvalsh(geometric)[-1])
    return Buckling(factor, factor * M_max)


def _moments(spans: tuple[float, ...], loading: Loading, x: Array) -> Array:
    """The bending moments in the plane of the loads."""
    import numpy as np

    places = supports(spans)
    simple, terms = np.zeros_like(x), [0.0] * len(places)
    for i, (start, length) in enumerate(zip(places, spans, strict=False)):
        s = np.clip(x - start, 0, length)
        simple += loading.q * s * (length - s) / 2
        terms[i] -= loading.q * length**3 / 4
        terms[i + 1] -= loading.q * length**3 / 4
        for load in loading.points:
            a, b = load.x - start, start + length - load.x
            if a > 0 and b > 0:
                simple += load.force * np.minimum(s * b, (length - s) * a) / length
                terms[i] -= load.force * a * b * (length + b) / length
                terms[i + 1] -= load.force * a * b * (length + a) / length
    left, right = loading.end_moments
    terms[1] -= left * spans[0]
    terms[-2] -= right * spans[-1]
    over_supports = [left, *solve_three_moments(spans, terms)[1:-1], right]
    return simple + np.interp(x, places, over_supports)


def hermite(nodes: Array, x: Array, per_span: int = ELEMENTS_PER_SPAN) -> Array:
    """Hermite's cubics with their two derivatives, by derivative, place and free unknown."""
    import numpy as np

    element = np.searchsorted(nodes[1:-1], x)
    l = np.diff(nodes)[element]
    t = (x - nodes[element]) / l
    local = np.array(
        [
            [1 - t**2 * (3 - 2 * t), l * t * (1 - t) ** 2, t**2 * (3 - 2 * t), l * t**2 * (t - 1)],
            [6 * t * (t - 1) / l, (1 - t) * (1 - 3 * t), 6 * t * (1 - t) / l, t * (3 * t - 2)],
            [(12 * t - 6) / l**2, (6 * t - 4) / l, (6 - 12 * t) / l**2, (6 * t - 2) / l],
        ]
    )
    shapes = np.zeros((3, len(x), 2 * len(nodes)))
    shapes[:, np.arange(len(x)), 2 * element + np.arange(4)[:, None]] = local
    return np.delete(shapes, np.s_[:: 2 * per_span], axis=2)
