"""The welds and bolts of an end plate at the corner of a two-hinged portal.

Nominal stress ranges in S355, reservoir counting and the Palmgren-Miner sum, with the internal
forces at the node of axially rigid members. The bolts are preloaded, as repeated tension demands,
but the relief by preload and friction is neglected, on the safe side; so is prying, which is not.
Bolts over M30, which have a size effect, are refused. γ_Mf is a given.
"""

from grader import (
    Expr,
    Step,
    Task,
    between,
    grid,
    maximum,
    minimum,
    pi,
    pick,
    rounded,
    significant,
    sqrt,
    term,
)
from grader.steel import Section, fatigue, series

from .._sources import STAHLBAU_II
from .._units import MPa, kN, mm
from . import _steps as steps
from ._drawings import frame_corner as drawings
from ._welds import flange_welds

task = Task("fatigue-frame-corner", source=STAHLBAU_II, standard="EN 1993-1-9:2005")

# Givens

beam = Section.given(task, "beam", series("IPE", 330, 550), index="beam")
column = Section.given(task, "column", series("HEB", 240, 340), index="column")
l_span = task.given("l_span", grid(6, 10, 0.5), "m")
h = task.given("h", grid(3, 4.5, 0.25), "m")
P_max = task.given("P_max", unit="kN", allow="zero")
P_min = task.given("P_min", unit="kN", allow="any")
dP_small = task.given("dP_small", unit="kN", allow="zero")
n_small = task.given("n_small", [40, 50, 60, 80, 100, 120, 150, 200], allow="zero")
x_wanted = task.given("x_wanted", default=10_000)
gamma_Mf = task.given("gamma_Mf", steps.PARTIAL_FACTORS)
A_weld = task.given("A_weld", unit="cm^2")
W_weld = task.given("W_weld", unit="cm^3")
lever = task.given("lever", unit="mm")
A_bolt = task.given("A_bolt", unit="cm^2")
A_s = task.given("A_s", unit="cm^2")

task.assume(P_min <= P_max, "P_min is greater than P_max")
# A hair more than the range, which a sum of floats may miss.
task.assume(
    dP_small <= 1.000001 * (P_max - maximum(P_min, 0)),
    "dP_small does not fit into the positive range between P_min and P_max",
)

# Internal forces

k = term("k", beam.I_y * h / (column.I_y * l_span))
H_unit = task.step("H_unit", 3 * l_span / (8 * h * (2 * k + 3)))
H_unit.mistake("stiffness_inverted", {k: column.I_y * h / (beam.I_y * l_span)})
M_unit = task.step("M_unit", H_unit * h, "m")
dP_large = task.step("dP_large", P_max - P_min, "kN", clause="EN 1993-1-9, A.3")
dP_large.mistake("peak_for_range", P_max)


def histories(
    place: str, curve: steps.DirectCurve, large: Step, small: Step, *more: tuple[Expr | int, Expr]
) -> Step:
    """Ask for both endurances at one place, and for the loading events to failure."""
    harmless = curve.harmless(place, large)
    N_1 = curve.ask_life(f"N_{place}_1", large, harmless)
    N_2 = curve.ask_life(f"N_{place}_2", small, harmless, N_1)
    per_history = term(f"D_{place}", fatigue.damage((1, N_1), (n_small, N_2), *more))
    x = task.step(f"x_{place}", fatigue.endured(1, per_history), clause="EN 1993-1-9, A.5")
    x.mistake("cycles_miscounted", {n_small: 1})
    return x


# Weld root

root = steps.DirectCurve(task, "root", 36, "Tab. 8.5, Detail 3", gamma_Mf)
in_weld = H_unit / A_weld + M_unit / W_weld
ds_root_1 = task.step("ds_root_1", dP_large * in_weld, "N/mm^2")
ds_root_2 = task.step("ds_root_2", dP_small * in_weld, "N/mm^2")
ds_root_2.route("scaled", ds_root_1 * dP_small / dP_large)
x_root = histories("root", root, ds_root_1, ds_root_2)

# Weld toe

toe = steps.DirectCurve(task, "toe", 80, "Tab. 8.5, Detail 1", gamma_Mf)
in_beam = H_unit / beam.A + M_unit / beam.W_el
ds_toe_1 = task.step("ds_toe_1", dP_large * in_beam, "N/mm^2")
ds_toe_2 = task.step("ds_toe_2", dP_small * in_beam, "N/mm^2")
ds_toe_2.route("scaled", ds_toe_1 * dP_small / dP_large)
task.mistake("sections_swapped", {in_weld: in_beam, in_beam: in_weld})
x_toe = histories("toe", toe, ds_toe_1, ds_toe_2)

# Bolts

bolt = steps.DirectCurve(task, "bolt", 50, "Tab. 8.1, Detail 14", gamma_Mf)
shear = steps.ShearCurve(task, 100, "Tab. 8.1, Detail 15", gamma_Mf)
steps.partial_factor_mistakes(task, gamma_Mf)
dP_bolt = term("dP_bolt", P_max - maximum(P_min, 0), "kN")
ds_bolt_1 = task.step("ds_bolt_1", dP_bolt * M_unit / (lever * 4 * A_s), "N/mm^2")
ds_bolt_1.mistake("full_range_on_bolts", {dP_bolt: dP_large})
ds_bolt_2 = task.step("ds_bolt_2", dP_small * M_unit / (lever * 4 * A_s), "N/mm^2")
ds_bolt_2.route("scaled", ds_bolt_1 * dP_small / dP_bolt)
task.mistake("shank_for_thread", {A_s: A_bolt})
dt_bolt_1 = task.step("dt_bolt_1", 0.5 * dP_large / (8 * A_bolt), "N/mm^2")
dt_bolt_1.mistake("whole_load_as_shear", 2 * dt_bolt_1.formula)
dt_bolt_2 = term("dt_bolt_2", 0.5 * dP_small / (8 * A_bolt), "N/mm^2")
N_tau_1, N_tau_2 = term("N_tau_1", shear.life(dt_bolt_1)), term("N_tau_2", shear.life(dt_bolt_2))
x_bolt = histories("bolt", bolt, ds_bolt_1, ds_bolt_2, (1, N_tau_1), (n_small, N_tau_2))

# Check

all_last = (x_root >= x_wanted) & (x_toe >= x_wanted) & (x_bolt >= x_wanted)
ok = task.verdict("ok", all_last, clause="EN 1993-1-9, A.6")
steps.limit_ranges(task, [(ds, ok) for ds in (ds_root_1, ds_toe_1, ds_bolt_1)], [(dt_bolt_1, ok)])
with task.added():
    task.assume(A_bolt <= 710 * mm**2, "A_bolt is over that of M30, where the size effect begins")

# Variants: real welds and bolts, with the load for a stress range at the toe.

a = pick([4, 5, 6], "mm")
weld_length = 2 * beam.b + 2 * (beam.b - 2 * beam.r - beam.t_w) + 2 * beam.d
A_weld.draw(significant(a * weld_length, 3))
W_weld.draw(significant((flange_welds(beam, a) + 2 * a * beam.d**3 / 12) / (beam.h / 2), 3))
lever.draw(rounded(beam.h - beam.t_f / 2 - pick([50, 55, 60], "mm"), mm))
M20_to_M27 = pick([(3.14, 2.45), (3.80, 3.03), (4.52, 3.53), (5.73, 4.59)], "cm^2")
A_bolt.draw(M20_to_M27[0])
A_s.draw(M20_to_M27[1])

swing = pick(grid(65, 120, 5)) * MPa / gamma_Mf / in_beam
P_max.draw(rounded(pick(grid(0.55, 0.8, 0.05)) * swing, 5 * kN))
P_min.draw(rounded(P_max - swing, 5 * kN))
dP_small.draw(rounded(pick(grid(0.2, 0.45, 0.05)) * P_max, kN))
x_wanted.draw(significant(pick(grid(0.5, 1.6, 0.1)) * minimum(x_root, x_bolt), 1))

task.require(between(P_max, 40 * kN, 250 * kN) & (maximum(ds_bolt_1, ds_root_1) <= 200 * MPa))
task.require(column.b >= 10.5 * sqrt(4 * A_bolt / pi))  # room for four bolts in a row
task.require(x_wanted >= 2000)

task.sketch(drawings.system)
task.sketch(drawings.history)
with task.added():
    task.figure(drawings.H_unit)
task.figure(drawings.dP_large)
task.figure(drawings.sn_curves)
