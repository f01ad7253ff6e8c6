"""A longitudinal weld of a two-span crane runway, and the life left once the load is raised.

Nominal stress ranges in S355 from one wheel, with the tabulated ordinates of the influence lines,
reservoir counting and the Palmgren-Miner sum. The damage from direct stress and from shear is
added; local stresses under the wheel are ignored. Where all direct stress ranges at a section lie
under the fatigue limit, both the sum and no damage are accepted. γ_Mf is a given.
"""

from math import inf

from grader import (
    Task,
    between,
    constant,
    equal,
    grid,
    maximum,
    pick,
    rounded,
    significant,
    term,
    where,
)
from grader.steel import fatigue

from .._sources import STAHLBAU_II
from .._units import MPa, kN, year
from . import _steps as steps
from ._drawings import crane_runway as drawings

task = Task("fatigue-crane-runway", source=STAHLBAU_II, standard="EN 1993-1-9:2005")

# Givens

l_span = task.given("l_span", grid(4, 8, 0.5), "m")
P = task.given("P", unit="kN", allow="zero")
passes_per_year = task.given("passes_per_year")
years = task.given("years", [8, 10, 12, 15, 20, 25], "year", allow="zero")
load_factor = task.given("load_factor", grid(1.2, 1.6, 0.05))
years_wanted = task.given("years_wanted", [5, 8, 10, 12, 15, 20], "year", default="10 year")
gamma_Mf = task.given("gamma_Mf", steps.PARTIAL_FACTORS)
I_y = task.given("I_y", unit="cm^4")
z_weld = task.given("z_weld", grid(22.5, 37.5, 2.5), "cm", allow="zero")
S_y = task.given("S_y", unit="cm^3", allow="zero")
a_w = task.given("a_w", [4, 5, 6], "mm")
eta_sagging = constant("eta_sagging", 0.2031)
eta_hogging = constant("eta_hogging", 0.0480)
eta_support = constant("eta_support", 0.0960)

# Fatigue strength

weld = steps.DirectCurve(task, "weld", 100, "Tab. 8.2, Detail 5", gamma_Mf)
shear = steps.ShearCurve(task, 80, "Tab. 8.5, Detail 8", gamma_Mf)
steps.partial_factor_mistakes(task, gamma_Mf)

# Ranges

n = task.step("n", passes_per_year * years / year)
n.mistake("return_counted", 2 * n.formula)
CLAUSE = "EN 1993-1-9, A.3"
dM_span = task.step("dM_span", (eta_sagging + eta_hogging) * P * l_span, "kN*m", clause=CLAUSE)
dM_span.mistake("peak_for_range", {eta_hogging: 0})
dM_support = task.step("dM_support", eta_support * P * l_span, "kN*m", clause=CLAUSE)
ds_span = task.step("ds_span", dM_span * z_weld / I_y, "N/mm^2")
ds_support = task.step("ds_support", dM_support * z_weld / I_y, "N/mm^2")
ds_support.route("scaled", ds_span * dM_support / dM_span)
dt = task.step("dt", P * S_y / (I_y * a_w), "N/mm^2")
dt.mistake("peak_for_range", {P: 0.5938 * P})  # the larger ordinate of the shear at midspan
dt.mistake("weld_counted_twice", {a_w: 2 * a_w})
dt_2 = term("dt_2", eta_support * dt, "N/mm^2")

# Damage

N_sigma_span = weld.ask_life("N_sigma_span", ds_span, weld.harmless("span", ds_span))
N_sigma_support = weld.ask_life("N_sigma_support", ds_support, weld.harmless("support", ds_support))
N_tau = shear.ask_life("N_tau", dt)
N_tau_2 = term("N_tau_2", shear.life(dt_2))
from_shear = (n, N_tau), (n, N_tau_2)
CLAUSE = "EN 1993-1-9, A.5"
D_span = task.step("D_span", fatigue.damage((n, N_sigma_span), *from_shear), clause=CLAUSE)
D_span.mistake("shear_left_out", n / N_sigma_span)
D_support = task.step(
    "D_support", fatigue.damage((2 * n, N_sigma_support), *from_shear), clause=CLAUSE
)
D_support.mistake("cycles_miscounted", fatigue.damage((n, N_sigma_support), *from_shear))
D_support.mistake("shear_left_out", 2 * n / N_sigma_support)
ok = task.verdict("ok", (D_span <= 1) & (D_support <= 1), clause="EN 1993-1-9, A.6")

# Remaining life

ds_raised = task.step("ds_raised", load_factor * ds_span, "N/mm^2")
dt_raised = task.step("dt_raised", load_factor * dt, "N/mm^2")
harmless = weld.harmless("raised", maximum(ds_span, ds_raised))
N_sigma_raised = weld.ask_life("N_sigma_raised", ds_raised, harmless)
N_tau_raised = shear.ask_life("N_tau_raised", dt_raised)
per_pass = fatigue.damage((1, N_sigma_raised), (1, N_tau_raised))
# A load that does no damage is borne for ever, unless the weld has failed already.
borne = where(equal(per_pass, 0), where(D_span <= 1, inf, 0), (1 - D_span) / per_pass)
passes_left = task.step("passes_left", borne, clause="EN 1993-1-9, A.5")
passes_left.route("used_up", maximum(passes_left.formula, 0))
passes_left.mistake("earlier_damage_ignored", {D_span: 0})
passes_left.mistake("shear_left_out", (1 - D_span) * N_sigma_raised)
years_left = task.step("years_left", passes_left / passes_per_year * year, "year")
spared = borne.replace({D_span: fatigue.damage(*from_shear)}) / passes_per_year * year
with task.added():
    task.show(term("years_left_spared", spared, "year"))
ok_life = task.verdict("ok_life", years_left >= years_wanted)
task.by_hand("improvements")
steps.limit_ranges(task, [(ds_span, ok), (ds_raised, ok_life)], [(dt, ok), (dt_raised, ok_life)])

# Variants: a welded girder, with the load for a stress range and the traffic for a damage sum.

t_w, t_f = pick([10, 12, 15], "mm"), pick([20, 25, 30], "mm")
A_f, z_f = pick(grid(240, 360, 20), "mm") * t_f, z_weld + t_f / 2
I_y.draw(t_w * (2 * z_weld) ** 3 / 12 + 2 * A_f * (z_f**2 + t_f**2 / 12))
S_y.draw(A_f / 2 * z_f)
M_range = pick(grid(60, 170, 5)) * MPa / gamma_Mf * I_y / z_weld
P.draw(rounded(M_range / ((eta_sagging + eta_hogging) * l_span), 10 * kN))
passes = pick(grid(0.15, 0.6, 0.05)) / fatigue.damage((1, N_sigma_span), (1, N_tau))
passes_per_year.draw(significant(passes * year / years, 2))

task.require(between(P, 100 * kN, 550 * kN))
task.require(between(passes_per_year, 5000, 150_000))
task.require((n / N_tau >= 0.02) & (D_span <= 0.7))
task.require((ds_support < weld.ds_L) | (n / N_sigma_support >= steps.VISIBLE_DAMAGE))
task.require(between(years_left / years_wanted, 0.4, 2.5))

task.sketch(drawings.system)
task.sketch(drawings.influence_lines)
task.figure(drawings.dM_support)
task.figure(drawings.sn_curves)
