"""A tube on a ring flange under a spectrum of moments, checked on a measured S-N curve.

Nominal stress ranges in S355 and the Palmgren-Miner sum, with γ_Mf = 1 and no size effect. The
measured curve is taken as a design curve, and its knee as the fatigue limit.
"""

from itertools import product
from math import inf

from grader import (
    Expr,
    Task,
    between,
    count,
    each,
    equal,
    grid,
    maximum,
    pi,
    pick,
    rounded,
    significant,
    term,
    total,
    where,
)
from grader.steel import fatigue

from .._sources import STAHLBAU_II
from .._units import MPa, kN
from . import _steps as steps
from ._drawings import ring_flange as drawings
from ._lists import is_longer, numbered, total_after

task = Task("fatigue-ring-flange", source=STAHLBAU_II, standard="EN 1993-1-9:2005")

# Givens

D_outer = task.given("D_outer", grid(1000, 2400, 100), "mm")
t = task.given("t", [20, 22, 25, 28, 30, 35, 40], "mm")
N_permanent = task.given("N_permanent", unit="kN", default="0 kN", allow="any")
curve_stresses = task.given("curve_stresses", unit="N/mm^2", many=True)
curve_cycles = task.given("curve_cycles", many=True)
moment_ranges = task.given("moment_ranges", unit="kN*m", many=True, allow="zero")
cycles = task.given("cycles", many=True, allow="zero")
task.table("measured", curve_stresses, curve_cycles)
level = term("level", numbered(count(cycles)), printed=True)
task.table("spectrum", level, moment_ranges, cycles)
ds_first, ds_knee, ds_cut_off = (curve_stresses[i] for i in range(3))
N_first, N_knee, N_cut_off = (curve_cycles[i] for i in range(3))

task.assume(2 * t <= D_outer, "the wall t is thicker than half of D_outer")
task.assume(
    equal(count(curve_stresses), 3) & equal(count(curve_cycles), 3),
    "curve_stresses and curve_cycles need three values each: first point, knee and cut-off",
)
task.assume(
    (ds_first > ds_knee) & (ds_knee > ds_cut_off) & (N_first < N_knee) & (N_knee < N_cut_off),
    "curve_stresses must fall and curve_cycles must rise",
)
task.assume(equal(count(moment_ranges), count(cycles)), "moment_ranges and cycles differ in length")

# Both curves

code = steps.DirectCurve(task, "code", 40, "Tab. 8.5, Detail 12", gamma_Mf=1, id="category")
m_1 = task.step("m_1", fatigue.slope(ds_first, N_first, ds_knee, N_knee))
m_2 = task.step("m_2", fatigue.slope(ds_knee, N_knee, ds_cut_off, N_cut_off))
for step in (m_1, m_2):
    step.mistake("slope_inverted", 1 / step.formula)
task.by_hand("curves", frame=drawings.axes)

# Lives on the measured curve


def measured(ds: Expr, *, ds_L: Expr = ds_cut_off) -> Expr:
    return fatigue.life(ds, ds_knee, ds_L, knee=N_knee, m_1=m_1, m_2=m_2)


def at_level(values: Expr, i: int) -> Expr:
    """A spectrum with fewer levels than are asked for is filled up with empty ones."""
    return where(is_longer(values, i), values[i], 0)


D_inner = term("D_inner", D_outer - 2 * t, "mm")
W = task.step("W", pi * (D_outer**4 - D_inner**4) / (32 * D_outer), "mm^3")
W.mistake("polar_modulus", 2 * W.formula)
A = pi * (D_outer - t) * t

harmless = term("harmless", maximum(moment_ranges) / W < ds_knee)

LEVELS_ASKED = 5
blocks = []
for i in range(LEVELS_ASKED):
    ds = task.step(f"ds_{i + 1}", at_level(moment_ranges, i) / W, "N/mm^2")
    if i:
        ds.route("scaled", task.steps["ds_1"] * at_level(moment_ranges, i) / moment_ranges[0])
    ds.mistake("permanent_force_counted", ds.formula + abs(N_permanent) / A)
    ds.mistake("range_doubled", 2 * ds.formula)
    N = task.step(f"N_{i + 1}", measured(ds), clause="EN 1993-1-9, 7.1")
    steep = fatigue.on_line(ds, ds_first, N_first, m_1)
    shallow = where(ds >= ds_cut_off, fatigue.on_line(ds, ds_cut_off, N_cut_off, m_2), inf)
    N.route("other_point", where(ds >= ds_knee, steep, shallow))
    with task.added():
        N.route("under_fatigue_limit", where(harmless, inf, N.formula))
    N.mistake("wrong_slope", {m_1: m_2, m_2: m_1})
    N.mistake("cut_off_ignored", measured(ds, ds_L=0 * MPa))
    N.mistake("code_curve_used", code.life(ds))
    blocks.append((at_level(cycles, i), N))

# Damage

ds_all = term("ds_all", each(lambda dM: dM / W, moment_ranges), "N/mm^2")
N_all = term("N_all", each(measured, ds_all))
D_all = term("D_all", each(lambda n, N: n / N, cycles, N_all))
D_rest = term("D_rest", total_after(LEVELS_ASKED, D_all))
D = task.step("D", fatigue.damage(*blocks) + D_rest, clause="EN 1993-1-9, A.5")
D.mistake("lower_levels_left_out", {D_rest: 0})
uncut = each(lambda n, ds: n / measured(ds, ds_L=0 * MPa), cycles, ds_all)
D.mistake("cut_off_ignored", total(uncut))
with task.added():
    D.route("under_fatigue_limit", where(harmless, 0, D.formula))
task.table("D", level, moment_ranges, cycles, ds_all, N_all, D_all)
ok = task.verdict("ok", D <= 1, clause="EN 1993-1-9, A.6")
steps.limit_ranges(task, [(maximum(ds_all), ok)])

# Variants: a wind spectrum, scaled to a stress range and then to a damage sum.

SHARES = (1, 0.76, 0.58, 0.46, 0.38, 0.32, 0.27, 0.23, 0.19)
FREQUENCIES = (1, 4, 20, 100, 350, 750, 1500, 3000, 6000)
curve_stresses.draw([*product(grid(200, 300, 10), grid(44, 58, 1), grid(21, 29, 1))])
curve_cycles.draw([*product([1e4], (2e6, 3e6, 4e6, 5e6), (1e8, 2e8, 3e8))])
N_permanent.draw(rounded(pick(grid(6, 14, 1)) * MPa * A, 50 * kN))
largest = pick(grid(60, 95, 1)) * MPa * W
moment_ranges.draw(each(lambda share: significant(share * largest, 3), SHARES))
scale = pick(grid(0.5, 1.5, 0.05)) / total(each(lambda f, N: f / N, FREQUENCIES, N_all))
cycles.draw(each(lambda frequency: significant(frequency * scale, 2), FREQUENCIES))

task.require(between(m_1, 3.1, 4.2) & between(m_2, 5.2, 7.5))
task.require(between(D_outer / t, 35, 90))
task.require((ds_all[3] > ds_cut_off) & (ds_all[6] < ds_cut_off))

task.sketch(drawings.system)
task.figure(drawings.curves)
task.figure(drawings.N_5)
