"""The fillet welds of a bracket that carries a crane runway.

Nominal stress ranges in S355, reservoir counting and the Palmgren-Miner sum. The flange welds carry
the moment and the web welds the shear, each with its throat area at the root. Categories marked *
are not raised. Where all direct stress ranges at a detail lie under the fatigue limit, both the sum
and no damage are accepted. γ_Mf is a given, as it depends on the assessment method.
"""

from grader import Step, Task, between, each, grid, pick, rounded, significant, total, where
from grader.steel import Section, fatigue, series

from .._sources import STAHLBAU_II
from .._units import MPa, kN, year
from . import _steps as steps
from ._drawings import crane_bracket as drawings
from ._lists import after, is_longer
from ._reaction import high, low, peaks_of_runway, ranges
from ._welds import flange_welds

task = Task("fatigue-crane-bracket", source=STAHLBAU_II, standard="EN 1993-1-9:2005")

# Givens

bracket = Section.given(task, "bracket", series("IPE", 270, 500))
P = task.given("P", unit="kN", allow="zero")
e = task.given("e", grid(0.15, 0.35, 0.01), "m", allow="zero")
a_flange = task.given("a_flange", [5, 6, 7, 8], "mm")
a_web = task.given("a_web", [3, 4, 5], "mm")
ordinates = task.given("ordinates", many=True, allow="any")
passes_per_year = task.given("passes_per_year", allow="zero")
years = task.given("years", [20, 25, 30, 40, 50], "year", allow="zero")
gamma_Mf = task.given("gamma_Mf", steps.PARTIAL_FACTORS)

# Fatigue strength

toe = steps.DirectCurve(task, "toe", 80, "Tab. 8.5, Detail 1", gamma_Mf)
root = steps.DirectCurve(task, "root", 36, "Tab. 8.5, Detail 3", gamma_Mf)
web = steps.ShearCurve(task, 80, "Tab. 8.5, Detail 8", gamma_Mf)
steps.partial_factor_mistakes(task, gamma_Mf)

# Ranges

n = task.step("n", passes_per_year * years / year)
n.mistake("cycles_miscounted", 2 * n.formula)
CLAUSE = "EN 1993-1-9, A.3"
range_1 = task.step("range_1", high(ordinates, 0) - low(ordinates, 0), clause=CLAUSE)
range_1.mistake("peak_for_range", high(ordinates, 0))
range_2 = task.step("range_2", high(ordinates, 1) - low(ordinates, 1), clause=CLAUSE)
range_2.mistake("neighbours_paired", high(ordinates, 0) - low(ordinates, 1))
dM_1 = task.step("dM_1", range_1 * P * e, "kN*m")
dM_2 = task.step("dM_2", range_2 * P * e, "kN*m")
I_weld = task.step("I_weld", flange_welds(bracket, a_flange), "cm^4")
I_weld.mistake("inner_welds_left_out", 2 * bracket.b * a_flange * (bracket.h / 2) ** 2)

# Checks


def check(place: str, curve: steps.Curve, large: Step, small: Step, *, main: bool = False) -> Step:
    """Ask for both lives, the damage and the verdict at one place, and return the damage."""
    small.route("scaled", large * range_2 / range_1)
    if isinstance(curve, steps.DirectCurve):
        harmless = curve.harmless(place, large)
        N_1 = curve.ask_life(f"N_{place}_1", large, harmless)
        N_2 = curve.ask_life(f"N_{place}_2", small, harmless, N_1)
    else:
        N_1, N_2 = curve.ask_life(f"N_{place}_1", large), curve.ask_life(f"N_{place}_2", small)
    # A line with more peaks than those of the variants has further cycles.
    further = total(
        each(lambda x: n / curve.life(large * x / range_1), after(2, ranges(ordinates)))
    )
    both = fatigue.damage((n, N_1), (n, N_2))
    of_all = where(is_longer(ranges(ordinates), 2), both + further, both)
    D = task.step(f"D_{place}", of_all, clause="EN 1993-1-9, A.5")
    if isinstance(curve, steps.DirectCurve):
        with task.added():
            D.route("under_fatigue_limit", where(harmless, 0, of_all))
    task.verdict(f"ok_{place}", D <= 1, clause="EN 1993-1-9, A.6", main=main)
    return D


ds_toe_1 = task.step("ds_toe_1", dM_1 / bracket.I_y * (bracket.h / 2), "N/mm^2")
ds_toe_2 = task.step("ds_toe_2", dM_2 / bracket.I_y * (bracket.h / 2), "N/mm^2")
D_toe = check("toe", toe, ds_toe_1, ds_toe_2)

ds_root_1 = task.step("ds_root_1", dM_1 / I_weld * (bracket.h / 2), "N/mm^2")
ds_root_2 = task.step("ds_root_2", dM_2 / I_weld * (bracket.h / 2), "N/mm^2")
task.mistake("profile_for_weld", {I_weld: bracket.I_y})
D_root = check("root", root, ds_root_1, ds_root_2, main=True)

dt_web_1 = task.step("dt_web_1", range_1 * P / (2 * bracket.d * a_web), "N/mm^2")
dt_web_2 = task.step("dt_web_2", range_2 * P / (2 * bracket.d * a_web), "N/mm^2")
task.mistake("one_web_weld", {a_web: a_web / 2})
D_web = check("web", web, dt_web_1, dt_web_2)

ok_toe, ok_root, ok_web = (task.steps[f"ok_{place}"] for place in ("toe", "root", "web"))
steps.limit_ranges(task, [(ds_toe_1, ok_toe), (ds_root_1, ok_root)], [(dt_web_1, ok_web)])

# Variants: the line is that of a real runway, with the load for a stress range and the traffic
# for a damage sum.

ordinates.draw(peaks_of_runway(*(pick(grid(least, 2, 0.1)) for least in (1.5, 1.2, 1.5))))
M_range = pick(grid(70, 135, 5)) * MPa / gamma_Mf * I_weld / (bracket.h / 2)
P.draw(rounded(M_range / (range_1 * e), 10 * kN))
passes = pick(grid(0.5, 1.5, 0.05)) * task.steps["N_root_1"]
passes_per_year.draw(significant(passes * year / years, 2))

task.require(between(P, 100 * kN, 500 * kN))
task.require((a_flange <= 0.7 * bracket.t_f) & (a_web <= 0.7 * bracket.t_w))
task.require((D_toe >= 0.02) & between(D_web, 0.2, 2.5))

task.sketch(drawings.system)
task.sketch(drawings.influence_line)
task.figure(drawings.range_2)
task.figure(drawings.sn_curves)
