"""The frames against PyNite. Each model is built from the givens alone, in N and m."""

import cmath
import json
import sys
from itertools import pairwise
from math import sqrt
from pathlib import Path

import pytest
from Pynite import FEModel3D

from grader import Catalogue, Scene
from grader.calc.structure import along

CATALOGUE = Catalogue()
CASES = Path(__file__).parents[1] / "data" / "cases"
SEEDS = range(6)
E = 210e9
ELEMENTS = 4
STIFF = 1e11
"""The EI of members whose bending plays no part."""


class Frame:
    """A plane frame of axially rigid members. Points and forces are complex numbers x + iy."""

    def __init__(self):
        self.model, self.members, self._nodes, self._rigid = FEModel3D(), [], {}, set()
        self.model.add_material("steel", E, 81e9, 0.3, 0)
        self._supports = {}

    def node(self, at):
        key = round(at.real, 9), round(at.imag, 9)
        if key not in self._nodes:
            self._nodes[key] = self.model.add_node(f"n{len(self._nodes)}", *key, 0)
        return self._nodes[key]

    def member(self, start, end, EI=STIFF, *, hinges="", q=0, bow=0):
        """`hinges` holds "i" for the start and "j" for the end; `bow` is an offset at midlength."""
        section = self.model.add_section(f"s{len(self.members)}", 5, EI / E, EI / E, EI / E)
        shares = [i / ELEMENTS for i in range(ELEMENTS + 1)]
        nodes = [self.node(start + (end - start) * t + 4 * bow * t * (1 - t)) for t in shares]
        names = [
            self.model.add_member(f"{a}{b}", a, b, "steel", section) for a, b in pairwise(nodes)
        ]
        for name in names:
            for direction, load in (("FX", q.real), ("FY", q.imag)):
                self.model.add_member_dist_load(name, direction, load, load)
        self.model.def_releases(names[0], Rzi="i" in hinges)
        self.model.def_releases(names[-1], Rzj="j" in hinges)
        self._rigid.update(nodes["i" in hinges : len(nodes) - ("j" in hinges)])
        self.members.append((names, cmath.rect(1, cmath.phase(end - start))))

    def support(self, at, holds):
        """`holds` has "x", "y" and "r" for what is held."""
        self._supports[self.node(at)] = holds

    def load(self, at, force):
        self.model.add_node_load(self.node(at), "FX", force.real)
        self.model.add_node_load(self.node(at), "FY", force.imag)

    def solve(self, order):
        for node in self._nodes.values():
            held = self._supports.get(node, "")
            no_turn = "r" in held or node not in self._rigid
            self.model.def_support(node, "x" in held, "y" in held, True, True, True, no_turn)
        analyse = self.model.analyze_linear if order == 1 else self.model.analyze_PDelta
        analyse(check_stability=False, sparse=False)
        return self

    def at(self, member, t):
        """N, V, M with tension on the right, and the displacement, at a share of the length."""
        names, along = self.members[member]
        name = names[min(int(t * ELEMENTS), ELEMENTS - 1)]
        (element,) = self.model.members[name].sub_members.values()
        ends = element.F().flatten()
        ends, node = (-ends[6:], element.j_node) if t == 1 else (ends[:6], element.i_node)
        force = complex(ends[0], ends[1]) / along
        return -force.real, force.imag, -ends[5], complex(node.DX["Combo 1"], node.DY["Combo 1"])

    def moment(self, member, t):
        return abs(self.at(member, t)[2])


def overhang(g):
    frame, a, far, up = Frame(), g.l_overhang, g.l_overhang + g.l_span, 1j * g.h
    frame.member(2 * up, a + 2 * up, E * g.I_y_beam)
    frame.member(a + 2 * up, far + 2 * up, E * g.I_y_beam)
    frame.member(far, far + up, E * g.I_y_post)
    frame.member(far + up, far + 2 * up, E * g.I_y_post, hinges="j")
    frame.member(a, a + up, hinges="j")
    frame.member(a + up, a + 2 * up, hinges="ij")
    frame.member(a + up, far + up, hinges="j")
    frame.support(a, "xy")
    frame.support(far, "xy")
    frame.support(far + 2 * up, "x")
    frame.load(2 * up, g.H_tip - 1j * g.F_tip)
    frame.load(a + up, g.H_joint - 1j * g.F_joint)
    return frame


def monopitch(g):
    frame, corner, B = Frame(), g.b_left + 1j * g.rise, g.b_left + g.rise**2 / g.b_left
    frame.member(0, corner, E * g.I_y, q=-1j * g.q * corner / abs(corner))
    frame.member(corner, B, E * g.I_y, q=1j * g.q * (B - corner) / abs(B - corner))
    frame.support(0, "xy")
    frame.support(B, "y")
    frame.load(corner, -1j * g.P)
    return frame


def sway(h, columns):
    return min(max(2 / sqrt(h), 2 / 3), 1) * sqrt(0.5 + 0.5 / columns) / 200


def leaning_columns(g, imperfect=False):
    """The imperfections are put into the geometry, so that no equivalent load is taken on trust."""
    lean = imperfect * sway(g.h_column, 3) * g.h_column
    bow = imperfect * g.h_post / 550 * g.W_pl_y_post / g.W_el_y_post
    frame, drop = Frame(), g.h_column - g.h_post
    feet = [1j * drop, g.l_bay, 2 * g.l_bay + 1j * drop]
    heads = [i * g.l_bay + lean + 1j * g.h_column for i in range(3)]
    frame.member(feet[0], heads[0], E * g.I_y_post, q=g.q_wind, bow=bow)
    frame.member(feet[1], heads[1], E * g.I_y_column)
    frame.member(feet[2], heads[2], E * g.I_y_post)
    for start, end in pairwise(heads):
        frame.member(start, end, hinges="ij", q=-1j * g.q_roof)
    for foot, head, holds in zip(feet, heads, ("xy", "xyr", "xy"), strict=True):
        frame.support(foot, holds)
        frame.load(head, -1j * g.P)
    return frame


def pitched_sway(g):
    frame, corner, ridge, outside = Frame(), 1j * g.h, g.b + 1j * (g.h + g.rise), -3
    frame.member(0, corner, E * g.I_y_column)
    frame.member(corner, ridge, E * g.I_y_rafter)
    frame.member(g.b, ridge, hinges="j")
    frame.member(outside, outside + corner)
    frame.member(outside + corner, corner, hinges="ij")
    for foot in (0, g.b, outside):
        frame.support(foot, "xy")
    frame.load(outside + corner, -g.H - 1j * g.F_eaves)
    frame.load(corner, -1j * g.F_eaves)
    frame.load(ridge, -1j * g.F_ridge)
    return frame


def hall(g):
    frame, up, N = Frame(), 1j * g.h, g.q_roof * g.l_span / 2
    q_bow = 8 * N / (250 * g.h)
    frame.member(0, up, g.EI_post, q=g.q_wind + q_bow)
    frame.member(g.l_span, g.l_span + up, g.EI_column)
    frame.member(up, g.l_span + up, 100 * STIFF, hinges="ij", q=-1j * g.q_roof)
    frame.support(0, "xy")
    frame.support(g.l_span, "xyr")
    frame.load(up, N * sway(g.h, 2) - q_bow * g.h / 2)
    frame.load(g.l_span + up, N * sway(g.h, 2))
    return frame


MODELS = {
    "frame-overhang": overhang,
    "frame-monopitch": monopitch,
    "frame-leaning-columns": leaning_columns,
    "frame-pitched-sway": pitched_sway,
    "frame-hall": hall,
}
# Each second-order moment: its member, the share of its length, and the exact value in kNm that
# came with the published case.
MOMENTS = {
    "frame-overhang": {"M_beam_II": (0, 1, 183.7), "M_post_II": (2, 1, 43.7)},
    "frame-monopitch": {"M_II": (0, 1, 29.48)},
    "frame-leaning-columns": {"M_column_II": (1, 0, 27.0), "M_post_II": (0, 0.5, None)},
    "frame-pitched-sway": {"M_II": (0, 1, 146.7)},
    "frame-hall": {"M_base_II": (1, 0, 1409.4), "M_post_II": (0, 0.5, 387.3)},
}


def scene_of(id, seed):
    """The variant for a seed, or the published one for none."""
    task = CATALOGUE[id].task
    if seed is None:
        variant = task.case(json.loads((CASES / f"{id}.json").read_bytes())["givens"])
    else:
        variant = task.variant(seed)
    return variant, Scene(variant, CATALOGUE[id].rubric, "en")


def with_settled_normal_forces(g, frame):
    """PyNite keeps the first-order normal forces, but here the sway moves load from the ridge post
    to the column. Loads along these two rigid members make up for that, and bend nothing."""
    moved = frame.at(2, 0)[0] - pitched_sway(g).solve(order=1).at(2, 0)[0]
    settled = pitched_sway(g)
    settled.load(1j * g.h, -1j * moved)
    settled.load(g.b + 1j * (g.h + g.rise), 1j * moved)
    return settled.solve(order=2)


def second_order(id, seed):
    """Each second-order moment, by the series and by PyNite."""
    variant, scene = scene_of(id, seed)
    if id == "frame-leaning-columns":
        values = dict(variant.task.by_each_method(variant.values))["imperfections_first"]
        variant, frame = variant._replace(values=values), leaning_columns(scene, imperfect=True)
    else:
        frame = MODELS[id](scene)
    frame.solve(order=2)
    if id == "frame-pitched-sway":
        frame = with_settled_normal_forces(scene, frame)
    return {
        step: (variant.value(step), frame.moment(member, t))
        for step, (member, t, _) in MOMENTS[id].items()
    }


@pytest.mark.parametrize("seed", [None, *SEEDS])
@pytest.mark.parametrize("id", MODELS)
def test_first_order_forces_and_displacements_as_drawn(id, seed):
    """The figures are drawn from the steps, so this holds both against PyNite, signs included."""
    _, scene = scene_of(id, seed)
    frame = MODELS[id](scene).solve(order=1)
    bars = sys.modules[CATALOGUE[id].task.figures["deformed_shape"].__module__].bars(scene)
    assert len(bars) == len(frame.members)
    for member, (bar, solved) in enumerate(
        zip(bars, scene.members("internal_forces"), strict=True)
    ):
        for t in (0, 0.25, 0.5, 0.75, 1):
            *forces, move = frame.at(member, t)
            stated = [along(line, t) for line in (solved.N, solved.V, solved.M)]
            assert stated == pytest.approx(forces, rel=0.005, abs=1)
            assert complex(*bar.displacement(t)) == pytest.approx(move, rel=0.005, abs=3e-5)


@pytest.mark.parametrize("seed", [None, *SEEDS])
@pytest.mark.parametrize(
    ("id", "step", "member"),
    [
        ("frame-leaning-columns", "delta_post", 0),
        ("frame-hall", "delta_post", 0),
    ],
)
def test_midspan_steps_that_no_figure_is_drawn_from(id, step, member, seed):
    _, scene = scene_of(id, seed)
    frame = MODELS[id](scene).solve(order=1)
    bow = frame.at(member, 0.5)[3] - frame.at(member, 1)[3] / 2
    assert scene[step] == pytest.approx(bow.real, rel=0.005)


@pytest.mark.parametrize("seed", [None, *SEEDS])
@pytest.mark.parametrize("id", MODELS)
def test_series_is_near_the_p_delta_result(id, seed):
    for step, (series, exact) in second_order(id, seed).items():
        assert series == pytest.approx(exact, rel=0.05), step


@pytest.mark.parametrize("id", MODELS)
def test_models_give_the_exact_values_of_the_published_cases(id):
    moments = second_order(id, None)
    for step, (_, _, exact) in MOMENTS[id].items():
        if exact:
            assert moments[step][1] / 1000 == pytest.approx(exact, rel=0.005), step
