"""Three details of a welded two-span girder with cover plates, at the middle support.

Nominal stress ranges in S355, reservoir counting and the Palmgren-Miner sum. As in the source, the
shear on both sides of the support counts as one history, with a range of twice the load. No single
section sees that, so it is on the safe side; the solution says by how much. Local stresses under
the load are ignored. Where all direct stress ranges at a detail lie under the fatigue limit, both
the sum and no damage are accepted. γ_Mf is a given.
"""

from grader import Task, between, constant, grid, maximum, minimum, pick, rounded, term, where
from grader.steel import fatigue

from .._sources import SIEGEN_2015
from .._units import MPa, kN, year
from . import _steps as steps
from ._drawings import plate_girder as drawings

task = Task("fatigue-plate-girder", source=SIEGEN_2015, standard="EN 1993-1-9:2005")

# Givens

l_span = task.given("l_span", grid(8, 14, 1), "m")
P_out = task.given("P_out", unit="kN", allow="zero")
P_back = task.given("P_back", unit="kN", allow="zero")
trips_per_day = task.given("trips_per_day", allow="zero")
days_per_year = task.given("days_per_year", [220, 250, 280, 300, 340, 360])
years = task.given("years", [10, 12, 15, 20, 25, 30], "year")
gamma_Mf = task.given("gamma_Mf", steps.PARTIAL_FACTORS)
h_w = task.given("h_w", grid(600, 1000, 50), "mm")
t_w = task.given("t_w", [12, 15, 18], "mm")
b_f = task.given("b_f", grid(300, 450, 50), "mm")
t_f = task.given("t_f", [20, 25, 30], "mm")
b_cover = task.given("b_cover", unit="mm")
t_cover = task.given("t_cover", [15, 20, 25], "mm")
a_cover = task.given("a_cover", [5, 6, 7, 8], "mm")
a_web = task.given("a_web", [8, 9, 10, 12], "mm")
eta_support = constant("eta_support", 0.096)

# Cross-section

z_flange = term("z_flange", (h_w + t_f) / 2, "mm")
z_cover = term("z_cover", h_w / 2 + t_f + t_cover / 2, "mm")
I_web = term("I_web", t_w * h_w**3 / 12, "mm^4")
I_flange = term("I_flange", b_f * t_f * (z_flange**2 + t_f**2 / 12), "mm^4")
I_cover = term("I_cover", b_cover * t_cover * (z_cover**2 + t_cover**2 / 12), "mm^4")
I_y = task.step("I_y", I_web + 2 * I_flange + 2 * I_cover, "mm^4")
I_y.mistake("covers_left_out", {I_cover: 0})
S_cover = task.step("S_cover", b_cover * t_cover * z_cover, "mm^3")
S_flange = task.step("S_flange", b_f * t_f * z_flange, "mm^3")

# Fatigue strength

web = steps.DirectCurve(task, "web", 100, "Tab. 8.2, Detail 5", gamma_Mf)
stiffener = steps.DirectCurve(task, "stiffener", 80, "Tab. 8.4, Detail 7", gamma_Mf)
shear = steps.ShearCurve(task, 80, "Tab. 8.5, Detail 8", gamma_Mf)
steps.partial_factor_mistakes(task, gamma_Mf)

# Ranges of moment and shear

# A trip brings each moment twice, the heavier load's shear once, and the lighter one's twice.
n = task.step("n", trips_per_day * days_per_year * years / year)
CLAUSE = "EN 1993-1-9, A.3"
dM_1 = task.step("dM_1", eta_support * P_out * l_span, "kN*m", clause=CLAUSE)
dM_2 = task.step("dM_2", eta_support * P_back * l_span, "kN*m", clause=CLAUSE)
dV_1 = task.step("dV_1", 2 * maximum(P_out, P_back), "kN", clause=CLAUSE)
dV_1.mistake("peak_for_range", dV_1.formula / 2)
dV_2 = task.step("dV_2", minimum(P_out, P_back), "kN", clause=CLAUSE)
dV_2.mistake("return_counted_alone", 2 * dV_2.formula)

# Stress ranges

ds = task.step("ds", dM_1 / I_y * (h_w / 2), "N/mm^2")
ds_2 = task.step("ds_2", dM_2 / I_y * (h_w / 2), "N/mm^2")
ds_2.route("scaled", ds * dM_2 / dM_1)
for stress in (ds, ds_2):
    stress.mistake("outer_fibre", {h_w: h_w + 2 * t_f + 2 * t_cover})
dt_cover = task.step("dt_cover", dV_1 * S_cover / (I_y * 2 * a_cover), "N/mm^2")
dt_web = task.step("dt_web", dV_1 * (S_cover + S_flange) / (I_y * 2 * a_web), "N/mm^2")
dt_web.mistake("cover_not_carried", {S_cover: 0})
task.mistake("one_weld", {a_cover: a_cover / 2, a_web: a_web / 2})
dt_cover_2 = task.step("dt_cover_2", dt_cover.formula.replace({dV_1: dV_2}), "N/mm^2")
dt_cover_2.route("scaled", dt_cover * dV_2 / dV_1)
dt_web_2 = task.step("dt_web_2", dt_web.formula.replace({dV_1: dV_2}), "N/mm^2")
dt_web_2.route("scaled", dt_web * dV_2 / dV_1)

# Damage

N_cover = shear.ask_life("N_cover", dt_cover)
N_cover_2 = term("N_cover_2", shear.life(dt_cover_2))
CLAUSE = "EN 1993-1-9, A.5"
D_cover = task.step("D_cover", fatigue.damage((n, N_cover), (2 * n, N_cover_2)), clause=CLAUSE)
D_cover.mistake("cycles_miscounted", fatigue.damage((2 * n, N_cover), (2 * n, N_cover_2)))

at_web = web.harmless("web", maximum(ds, ds_2))
N_web_sigma = web.ask_life("N_web_sigma", ds, at_web)
N_web_sigma_2 = web.ask_life("N_web_sigma_2", ds_2, at_web, N_web_sigma)
N_web_tau = shear.ask_life("N_web_tau", dt_web)
N_web_tau_2 = term("N_web_tau_2", shear.life(dt_web_2))
from_bending = fatigue.damage((2 * n, N_web_sigma), (2 * n, N_web_sigma_2))
from_shear = fatigue.damage((n, N_web_tau), (2 * n, N_web_tau_2))
D_web = task.step("D_web", from_bending + from_shear, clause=CLAUSE)
D_web.mistake("cycles_miscounted", from_bending / 2 + from_shear)
D_web.mistake("cycles_miscounted", from_bending + 2 * from_shear)
D_web.mistake("shear_left_out", from_bending)

at_stiffener = stiffener.harmless("stiffener", maximum(ds, ds_2))
N_stiffener = stiffener.ask_life("N_stiffener", ds, at_stiffener)
N_stiffener_2 = stiffener.ask_life("N_stiffener_2", ds_2, at_stiffener, N_stiffener)
D_stiffener = task.step(
    "D_stiffener", fatigue.damage((2 * n, N_stiffener), (2 * n, N_stiffener_2)), clause=CLAUSE
)
D_stiffener.mistake("cycles_miscounted", D_stiffener.formula / 2)
with task.added():
    D_stiffener.route("under_fatigue_limit", where(at_stiffener, 0, D_stiffener.formula))

# Check and remaining life

ok = task.verdict(
    "ok", (D_cover <= 1) & (D_web <= 1) & (D_stiffener <= 1), clause="EN 1993-1-9, A.6"
)
D_max = term("D_max", maximum(D_cover, D_web, D_stiffener))
years_left = task.step("years_left", fatigue.endured(years, D_max) - years, "year")
years_left.mistake("whole_life", fatigue.endured(years, D_max))
D_spared = maximum(D_cover, from_shear, where(at_stiffener, 0, D_stiffener))
with task.added():
    task.show(term("years_left_spared", fatigue.endured(years, D_spared) - years, "year"))
steps.limit_ranges(task, [(ds, ok), (ds_2, ok)], [(dt_cover, ok), (dt_web, ok)])

# For the solution: a section beside the support sees each load's shear once, and never both signs.

in_cover = fatigue.damage((n, shear.life(dt_cover / 2)), (n, N_cover_2))
in_web = fatigue.damage((n, shear.life(dt_web / 2)), (n, N_web_tau_2))
with task.added():
    task.show(term("D_cover_section", in_cover), term("D_web_section", from_bending + in_web))

# Variants: the load for a stress range, and the traffic for a damage sum.

b_cover.draw(b_f - pick([60, 80, 100], "mm"))
M_range = pick(grid(55, 100, 5)) * MPa / gamma_Mf * I_y / (h_w / 2)
P_out.draw(rounded(M_range / (eta_support * l_span), 50 * kN))
P_back.draw(rounded(pick(grid(0.25, 0.7, 0.05)) * P_out, 10 * kN))
per_trip = maximum(fatigue.damage((2, N_web_sigma), (1, N_web_tau)), 2 / N_stiffener)
trips = pick(grid(0.4, 1.6, 0.05)) / per_trip
trips_per_day.draw(rounded(trips * year / (days_per_year * years), 5))

task.require(between(P_out, 400 * kN, 1500 * kN) & between(trips_per_day, 20, 300))
task.require((a_web <= 0.8 * t_w) & (D_cover >= 0.02))
# Each share must stand out from what rounding does to the sum through the fifth power.
task.require(minimum(from_bending / 2, from_shear) >= steps.VISIBLE_DAMAGE + 0.07 * D_web)
task.require(abs(D_max - 1) >= 0.12)  # else years_left is a small difference of large numbers

task.sketch(drawings.system)
task.sketch(drawings.influence_lines)
task.figure(drawings.dV_2)
task.figure(drawings.sn_curves)
