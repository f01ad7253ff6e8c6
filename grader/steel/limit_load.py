"""Second-order analysis of an imperfect I-beam with warping, elastic or with yielding.

The beam is continuous, with a fork at each support. Its lateral deflection v, vertical deflection w
and twist θ are cubic elements; a point at the height e above the shear centre moves by v + e·θ.
The section is a set of ideally plastic fibres in direct stress, and St Venant torsion stays
elastic. As in `critical_moment`, the second-order terms are those of the major-axis moment and of
the loads' height. The section keeps its shape and has no residual stresses. Values are in SI.
"""

from __future__ import annotations

from itertools import pairwise
from math import inf, pi, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.steel.critical_moment import hermite
from grader.steel.influence_lines import supports
from grader.steel.materials import ELASTIC_MODULUS, SHEAR_MODULUS
from grader.steel.profiles import Profile

Array = NDArray[np.float64]
ELEMENTS_PER_SPAN = 12
UNLOADED_TO = 0.93
"""The share of its greatest load to which a path is followed beyond the peak."""
FURTHEST = 8
"""The multiple of its deflection at first yield at which a path without a peak ends."""
_GAUSS = (0.5 - 0.5 / sqrt(3), 0.5 + 0.5 / sqrt(3))
_MAX_ITERATIONS, _MAX_STEPS = 15, 400


class Wheel(NamedTuple):
    """A vertical load of the load factor's size, and a horizontal one that stays constant."""

    x: float
    H: float = 0


class Girder(NamedTuple):
    profile: Profile
    spans: tuple[float, ...]
    wheels: tuple[Wheel, ...] = ()
    height: float = 0
    """Of the wheels above the shear centre."""
    weight: float = 0
    """Per length. It stays constant."""
    end_moments: bool = False
    """Whether the load factor is also a sagging moment at both ends."""


class Point(NamedTuple):
    deflection: float
    """What the top flange has moved sideways, where its imperfection is greatest."""
    load: float


class _State(NamedTuple):
    d: Array
    """The unknowns of v, then of w, then of θ."""
    load: float
    axial: Array
    """The strain of the centroid at each section, which keeps the axial force at zero."""
    plastic: Array


class Analysis:
    """A girder, meshed. Its imperfection has the shape of its first eigenmode."""

    def __init__(self, girder: Girder) -> None:
        p, self._span = girder.profile, max(girder.spans)
        places = supports(girder.spans)
        wheels = [wheel for wheel in girder.wheels if 0 < wheel.x < places[-1]]
        nodes = _nodes(places, [wheel.x for wheel in wheels])
        x = (nodes[:-1, None] + np.outer(np.diff(nodes), _GAUSS)).ravel()
        self._dx = dx = np.repeat(np.diff(nodes) / 2, 2)[:, None]
        self._shape, slope, self._curvature = hermite(nodes, x, ELEMENTS_PER_SPAN)
        at_nodes, turning, self._curvature_at_nodes = hermite(nodes, nodes, ELEMENTS_PER_SPAN)
        under = hermite(nodes, np.array([wheel.x for wheel in wheels]), ELEMENTS_PER_SPAN)[0]

        self._areas, self._levers, self._tips = _fibres(p)
        self._torsion = SHEAR_MODULUS * p.I_t * slope.T @ (dx * slope)
        self._tilting = girder.height * under.T @ under
        sideways = np.array([wheel.H for wheel in wheels]) @ under
        weight = girder.weight * (dx * self._shape).sum(axis=0)
        self._constant = np.concatenate([sideways, weight, girder.height * sideways])
        down = under.sum(axis=0) + girder.end_moments * (turning[0] - turning[-1])
        self._growing = np.concatenate([0 * down, down, 0 * down])
        if not down.any():
            raise ValueError("the loads do not bend the beam")

        self.critical_load, mode = self._eigenmode(p, down)
        top = at_nodes @ (mode[0] + p.h / 2 * mode[1])
        node = int(np.abs(top).argmax())
        self._mode = mode / top[node]
        there = at_nodes[node]
        self._top = np.concatenate([there, 0 * there, p.h / 2 * there])
        self._sag = np.concatenate([0 * there, there, 0 * there])

    def elastic(self, e0: float, load: float) -> tuple[float, float]:
        """The deflection under a load, and the greatest stress at the tip of a flange."""
        state = self._elastic(e0, load)
        curvatures = self._curvature_at_nodes @ state.d.reshape(3, -1).T
        stress = ELASTIC_MODULUS * np.abs(curvatures @ self._tips.T).max()
        return float(self._top @ state.d), float(stress)

    def first_yield(self, e0: float, f_y: float) -> float:
        """The load at which an edge fibre yields (GNIA). The sign of e0 is the side of the bow."""
        low, high = 0.0, self.critical_load
        if self.elastic(e0, low)[1] >= f_y:
            raise ValueError("the beam yields under its constant loads alone")
        while high - low > 2e-4 * high:
            middle = (low + high) / 2
            low, high = (middle, high) if self.elastic(e0, middle)[1] < f_y else (low, middle)
        return low

    def path(self, e0: float, f_y: float) -> list[Point]:
        """The load against the deflection with yielding (GMNIA), from no load to past the peak,
        or far along a plateau."""
        elastic_limit = self.first_yield(e0, f_y)
        states = [self._elastic(e0, share * elastic_limit) for share in np.linspace(0, 1, 9)]
        # The sum of sway and sag keeps growing, whichever of the two the beam fails by.
        control = np.sign(e0) * self._top + self._sag
        start, yielding = (float(control @ states[i].d) for i in (0, -1))
        stride = (yielding - start) / 16
        for _ in range(_MAX_STEPS):
            before, last = states[-2:]
            reached, peak = float(control @ last.d), max(x.load for x in states)
            if last.load < UNLOADED_TO * peak or reached > start + FURTHEST * (yielding - start):
                return [Point(float(self._top @ x.d), x.load) for x in states]
            guess = _extended(before, last, stride / float(control @ (last.d - before.d)))
            found = self._balanced(guess, e0, f_y, (control, reached + stride))
            # Beyond the critical load lies another path, to which a long stride may jump.
            if found is None or found.load >= self.critical_load:
                stride /= 2
                if stride < 1e-6 * reached:
                    break
            else:
                states.append(found)
                stride = min(1.5 * stride, reached / 16)
        raise ValueError("the plastic analysis finds no limit load")

    def _elastic(self, e0: float, load: float) -> _State:
        sections = len(self._dx)
        plastic = np.zeros((sections, len(self._areas)))
        unloaded = _State(0 * self._growing, float(load), np.zeros(sections), plastic)
        if (state := self._balanced(unloaded, e0, inf)) is None:
            raise ValueError("the elastic analysis finds no equilibrium")
        return state

    def _eigenmode(self, p: Profile, down: Array) -> tuple[float, Array]:
        """The load at which the straight beam buckles without its weight, and its v and θ."""
        bending = ELASTIC_MODULUS * self._curvature.T @ (self._dx * self._curvature)
        moments = -ELASTIC_MODULUS * self._curvature @ np.linalg.solve(bending, down)
        coupling = self._curvature.T @ (self._dx * moments[:, None] * self._shape)
        none = 0 * bending
        stiffness = np.block([[p.I_z * bending, none], [none, p.I_w * bending + self._torsion]])
        softening = np.block([[none, -coupling], [-coupling.T, self._tilting]])
        root = np.linalg.inv(np.linalg.cholesky(stiffness))
        values, vectors = np.linalg.eigh(root @ softening @ root.T)
        return 1 / float(values[-1]), (root.T @ vectors[:, -1]).reshape(2, -1)

    def _balanced(
        self, state: _State, e0: float, f_y: float, control: tuple[Array, float] | None = None
    ) -> _State | None:
        """Newton's way to equilibrium at the state's load, or with `control` at the load for which
        a sum of deflections has a value. None if it gets lost."""
        d, load, axial = state.d, state.load, state.axial
        for _ in range(_MAX_ITERATIONS):
            curvatures = self._curvature @ d.reshape(3, -1).T
            strains = np.column_stack([axial, curvatures]) @ self._levers.T
            trial = ELASTIC_MODULUS * (strains - state.plastic)
            stresses = np.clip(trial, -f_y, f_y)
            # A trace of stiffness in yielded fibres keeps the tangent regular. No force has it.
            moduli = ELASTIC_MODULUS * np.where(np.abs(trial) < f_y, 1, 1e-4) * self._areas
            tangents = (moduli[:, None, :] * self._levers.T) @ self._levers
            forces = (stresses * self._areas) @ self._levers
            # No element shares the axial strain, so each section gives it up at once.
            shift = tangents[:, 0, :] / tangents[:, :1, 0]
            moments = (forces - shift * forces[:, :1])[:, 1:]
            condensed = (tangents - tangents[:, :, :1] * shift[:, None, :])[:, 1:, 1:]
            residual, matrix, rate = self._equations(d, load, e0, moments, condensed)

            step, per_load = np.linalg.solve(matrix, np.column_stack([-residual, rate])).T
            more = 0.0
            if control is not None:
                weights, target = control
                more = float((target - weights @ (d + step)) / (weights @ per_load))
            step = step + more * per_load
            turned = self._curvature @ step.reshape(3, -1).T
            stretch = -forces[:, 0] / tangents[:, 0, 0] - (shift[:, 1:] * turned).sum(axis=1)
            d, load, axial = d + step, load + more, axial + stretch
            if np.abs(step).max() <= 1e-5 * np.abs(d).max():
                return _State(d, load, axial, strains - stresses / ELASTIC_MODULUS)
        return None

    def _equations(
        self, d: Array, load: float, e0: float, moments: Array, tangents: Array
    ) -> tuple[Array, Array, Array]:
        """The forces out of balance, their derivative by the unknowns, and the loads' by the load
        factor. `moments` are those of each section that work on v″, w″ and θ″."""
        shape, curvature, dx = self._shape, self._curvature, self._dx
        v, _, theta = d.reshape(3, -1)
        bowed, twisted = v + e0 * self._mode[0], theta + e0 * self._mode[1]
        # The major-axis moment bends the twisted section sideways, and twists the bowed beam.
        by_moment = [
            -curvature * (shape @ twisted)[:, None],
            curvature,
            -shape * (curvature @ bowed)[:, None],
        ]
        residuals, rows = [], []
        for i, major in enumerate(by_moment):
            own = 0 * curvature if i == 1 else curvature
            residuals.append((dx * (own * moments[:, [i]] + major * moments[:, [1]])).sum(axis=0))
            weighted = (own * tangents[:, i, [j]] + major * tangents[:, 1, [j]] for j in range(3))
            rows.append([(dx * each).T @ curvature for each in weighted])
        coupling = -curvature.T @ (dx * moments[:, [1]] * shape)
        rows[0][2] += coupling
        rows[2][0] += coupling.T
        rows[2][2] += self._torsion - load * self._tilting
        residuals[2] += self._torsion @ theta
        rate = self._growing + np.concatenate([0 * v, 0 * v, self._tilting @ twisted])
        return np.concatenate(residuals) - self._constant - load * rate, np.block(rows), rate


def _extended(before: _State, last: _State, share: float) -> _State:
    """A first guess: the last step once more, by a share of its length."""
    return last._replace(
        d=last.d + share * (last.d - before.d),
        load=last.load + share * (last.load - before.load),
        axial=last.axial + share * (last.axial - before.axial),
    )


def _nodes(places: list[float], wheels: list[float]) -> Array:
    """Evenly spaced, but for one under each wheel, where a hinge may form."""
    spans = [np.linspace(a, b, ELEMENTS_PER_SPAN, endpoint=False) for a, b in pairwise(places)]
    nodes = np.append(spans, places[-1])
    for x in wheels:
        if (nearest := int(np.abs(nodes - x).argmin())) % ELEMENTS_PER_SPAN:
            nodes[nearest] = x
    return nodes


def _fibres(p: Profile) -> tuple[Array, Array, Array]:
    """Their areas; their strains per unit of axial strain, v″, w″ and θ″; and the last three of
    those for the tips of the flanges."""

    def across(width: float, strips: int) -> list[float]:
        return [width * ((i + t) / strips - 0.5) for i in range(strips) for t in _GAUSS]

    middle, fillet = (p.h - p.t_f) / 2, 0.2234 * p.r
    rows = [(p.t_w * p.h_w / 20, 0.0, z, 0.0) for z in across(p.h_w, 10)]
    for z in (-middle, middle):
        flange = ((y, z + depth) for y in across(p.b, 10) for depth in across(p.t_f, 1))
        rows += [(p.b * p.t_f / 40, y, level, y * z) for y, level in flange]
        root = z / middle * (p.h_w / 2 - fillet)
        rows += [((1 - pi / 4) * p.r**2, y * (p.t_w / 2 + fillet), root, 0.0) for y in (-1, 1)]
    areas, ys, zs, warping = np.array(rows).T
    tips = [(-y, -s * p.h / 2, y * s * middle) for y in (-p.b / 2, p.b / 2) for s in (-1, 1)]
    return areas, np.column_stack([np.ones_like(ys), -ys, -zs, warping]), np.array(tips)
