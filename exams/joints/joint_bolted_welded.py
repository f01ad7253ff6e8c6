"""Two hangers bolted to lugs, which are welded to the end plate between two inclined struts.

The partial factors and the rule for the least throat are the annex's; without one, the throat
follows the German rule. All bolts share the force equally. The hanger's web takes no part, the
lugs and the end plate are not checked, and the strut keeps its section values in the oblique cut.
The two lugs keep the joint from bending, so a single row of bolts is not limited as in a single
lap (3.6.1(10)). Long joints and spacings under their minima are refused.
"""

from grader import (
    Task,
    between,
    equal,
    exact,
    grid,
    maximum,
    minimum,
    pick,
    quantity,
    rounded,
    rounded_up,
    sin,
    sqrt,
    tan,
    term,
    where,
)
from grader.steel import Section, Steel, bolts, limits, series, welds
from grader.steel.materials import gamma_M0, ultimate_strength

from .._follow_through import from_the_givens
from .._sources import HAMBURG_2025
from .._units import kN, mm
from ._drawings import bolted_welded as drawings

task = Task("joint-bolted-welded", source=HAMBURG_2025, standard="EN 1993-1-8:2005")

# Givens

HANGERS = series("HEA", 240, 400) + series("HEB", 220, 300)
STRUTS = series("HEB", 400, 650) + series("HEM", 320, 600)
hanger = Section.given(task, "hanger", HANGERS, index="hanger")
strut = Section.given(task, "strut", STRUTS, index="strut")
steel = Steel.given(task)
F = task.given("F", unit="kN", allow="zero")
bolt = bolts.Bolt.given(
    task, "bolt", ["M16", "M20", "M22", "M24", "M27"], ["4.6", "5.6", "8.8", "10.9"]
)
rows = task.given("rows", [2, 3, 4], whole=True)
e1 = task.given("e1", unit="mm")
p1 = task.given("p1", unit="mm")
p2 = task.given("p2", unit="mm")
t_plate = task.given("t_plate", grid(20, 40, 5), "mm")
a_lug = task.given("a_lug", unit="mm")
l_lug = task.given("l_lug", unit="mm")
angle = task.given("angle", grid(8, 18, 1), "degree")
A_v = task.given("A_v", strut.A_vz, "cm^2")
a_flange = task.given("a_flange", unit="mm")
a_web = task.given("a_web", unit="mm")
e2 = term("e2", (hanger.b - p2) / 2, "mm", printed=True)
f_y, f_u, beta_w, t_f = steel.f_y, steel.f_u, steel.beta_w, hanger.t_f
task.show(bolt.A_s, hanger.h, hanger.t_w, hanger.r, strut.h)

hole = bolts.hole_diameter(bolt.d)
task.assume(e1 > hole / 2, "e1 is so small that the holes break through the hanger's end")
task.assume(p1 > hole, "p1 is so small that the holes run into each other")
task.assume(p2 > hole + hanger.t_w, "p2 is so small that the holes cut into the hanger's web")
task.assume(e2 > hole / 2, "p2 is so large that the holes do not fit into the hanger's flange")
task.assume(angle < quantity(90, "degree"), "the struts' angle must be under 90 degrees")

# Bolts

CLAUSE = "EN 1993-1-8, Tab. 3.4"
F_v_Ed = task.step("F_v_Ed", F / (4 * rows), "kN")
F_v_Ed.mistake("one_flange", F / (2 * rows))
F_v_Rd = task.step("F_v_Rd", bolts.F_v_Rd(bolt), "kN", clause=CLAUSE)
F_v_Rd.mistake("thread_for_shank", bolts.F_v_Rd(bolt, thread=True))
F_v_Rd.mistake("thread_for_shank", {bolt.A: bolt.A_s})
d0 = task.step("d0", hole, "mm")
d0.mistake("no_clearance", bolt.d)
k1 = task.step("k1", bolts.k1_edge(e2, p2, d0), clause=CLAUSE)
alpha_b_inner = task.step(
    "alpha_b_inner", bolts.alpha_b_inner(p1, d0, bolt.f_ub, f_u), clause=CLAUSE
)
alpha_b_end = task.step("alpha_b_end", bolts.alpha_b_end(e1, d0, bolt.f_ub, f_u), clause=CLAUSE)
F_b_Rd_inner = task.step(
    "F_b_Rd_inner", bolts.F_b_Rd(k1, alpha_b_inner, f_u, bolt.d, t_f), "kN", clause=CLAUSE
)
F_b_Rd_end = task.step(
    "F_b_Rd_end", bolts.F_b_Rd(k1, alpha_b_end, f_u, bolt.d, t_f), "kN", clause=CLAUSE
)
for bearing in (F_b_Rd_inner, F_b_Rd_end):
    bearing.mistake("yield_strength_in_bearing", {f_u: f_y})
# A single row has no inner bolts.
F_Rd = where(equal(rows, 1), minimum(F_v_Rd, F_b_Rd_end), minimum(F_v_Rd, F_b_Rd_inner, F_b_Rd_end))
ok_bolts = task.verdict("ok_bolts", F_v_Ed <= F_Rd, clause="EN 1993-1-8, Tab. 3.2")

# Block tearing and net section of one flange

CLAUSE = "EN 1993-1-8, 3.10.2"
task.by_hand("failure_lines", frame=drawings.bare_flanges)
F_flange = term("F_flange", F / 2, "kN")
A_nt = task.step("A_nt", (p2 - d0) * t_f, "cm^2", clause=CLAUSE)
A_nt.mistake("holes_across", (p2 - 2 * d0) * t_f)
A_nt_outer = (2 * e2 - d0) * t_f
with task.added():
    A_nt.route("outer_strips", A_nt_outer)
l_gross = e1 + (rows - 1) * p1
A_nv = task.step("A_nv", 2 * (l_gross - (rows - 0.5) * d0) * t_f, "cm^2", clause=CLAUSE)
for holes in (rows - 1.5, rows - 1, rows):
    A_nv.mistake("holes_along", 2 * (l_gross - holes * d0) * t_f)
V_eff_Rd = task.step("V_eff_Rd", bolts.V_eff_Rd(A_nt, A_nv, f_y, f_u), "kN", clause=CLAUSE)
# From the givens, so that the verdict needs the boxes of one pattern only.
A_outer = term("A_nt_outer", A_nt_outer.replace({d0: from_the_givens(d0)}), "cm^2")
V_outer_Rd = term("V_outer_Rd", bolts.V_eff_Rd(A_outer, from_the_givens(A_nv), f_y, f_u), "kN")
ok_block = task.verdict("ok_block", (F_flange <= V_eff_Rd) & (F_flange <= V_outer_Rd))
task.formerly(ok_block, F_flange <= V_eff_Rd)

CLAUSE = "EN 1993-1-1, 6.2.3"
A_net = task.step("A_net", (hanger.b - 2 * d0) * t_f, "cm^2", clause="EN 1993-1-1, 6.2.2.2")
A_net.mistake("holes_in_net_section", (hanger.b - d0) * t_f)
sigma_net = task.step("sigma_net", F_flange / A_net, "kN/cm^2")
sigma_net.mistake("one_flange", F / A_net)
sigma_net_Rd = term("sigma_net_Rd", bolts.sigma_net_Rd(f_u), "kN/cm^2")
ok_net = task.verdict("ok_net", sigma_net <= sigma_net_Rd, clause=CLAUSE)

# Welds of the lugs

CLAUSE = "EN 1993-1-8, 4.5.3.3"
a_min = task.step("a_min", welds.a_min(t_plate), "mm", clause="EN 1993-1-8, 4.5.2")
a_min.route("whole_millimetres", rounded_up(a_min.formula, mm))
tau_lug = task.step("tau_lug", 2 * F / (4 * a_lug * l_lug), "kN/cm^2", clause=CLAUSE)
tau_lug.mistake("one_hanger", F / (4 * a_lug * l_lug))
f_vw_d = task.step("f_vw_d", welds.f_vw_d(f_u, beta_w), "kN/cm^2", clause=CLAUSE)
f_vw_d.mistake("correlation_left_out", {beta_w: 1})
ok_lug = task.verdict("ok_lug", (tau_lug <= f_vw_d) & exact(a_lug >= a_min))
task.formerly(ok_lug, tau_lug <= f_vw_d)

# Struts at the end plate

CLAUSE = "EN 1993-1-1, 6.2.1(5)"
N_strut = task.step("N_strut", F / sin(angle), "kN")
N_plate = task.step("N_plate", F / tan(angle), "kN")
for force in (N_strut, N_plate):
    force.mistake("one_strut", {F: 2 * F})
sigma = task.step("sigma", N_plate / strut.A, "kN/cm^2")
tau = task.step("tau", 1.5 * F / A_v, "kN/cm^2")
tau.mistake("mean_shear", F / A_v)
sigma_v = task.step("sigma_v", sqrt(sigma**2 + 3 * tau**2), "kN/cm^2", clause=CLAUSE)
ok_strut = task.verdict("ok_strut", sigma_v <= f_y / gamma_M0, clause=CLAUSE)

# Welds of the struts

CLAUSE = "EN 1993-1-8, 4.5.3.2"
l_w_flange = task.step("l_w_flange", welds.length_round_flange(strut), "cm")
sigma_perp = task.step(
    "sigma_perp", welds.sigma_perp(N_plate / 2, a_flange, l_w_flange), "kN/cm^2", clause=CLAUSE
)
sigma_perp.mistake("root_two_left_out", N_plate / 2 / (a_flange * l_w_flange))
tau_perp = term("tau_perp", sigma_perp, "kN/cm^2")
sigma_w = task.step("sigma_w", welds.sigma_w(sigma_perp, tau_perp), "kN/cm^2", clause=CLAUSE)
sigma_w_Rd = task.step("sigma_w_Rd", welds.sigma_w_Rd(f_u, beta_w), "kN/cm^2", clause=CLAUSE)
sigma_w_Rd.mistake("correlation_left_out", {beta_w: 1})
sigma_perp_Rd = term("sigma_perp_Rd", welds.sigma_perp_Rd(f_u), "kN/cm^2")
ok_flange_weld = task.verdict(
    "ok_flange_weld", (sigma_w <= sigma_w_Rd) & (sigma_perp <= sigma_perp_Rd), main=True
)
task.formerly(ok_flange_weld, sigma_w <= sigma_w_Rd)
tau_web = task.step("tau_web", F / (2 * a_web * strut.d), "kN/cm^2", clause="EN 1993-1-8, 4.5.3.3")
ok_web_weld = task.verdict("ok_web_weld", tau_web <= f_vw_d)

# Variants: the spacings follow from the hole, the force from the bolts, the welds from the force.

UTILISATIONS = [0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 1.1, 1.15, 1.2]
e1.draw(rounded(pick(grid(1.4, 3.2, 0.2)) * hole, 5 * mm))
p1.draw(rounded(pick(grid(2.4, 4, 0.2)) * hole, 5 * mm))
p2.draw(rounded(hanger.b - 2 * pick([1.25, 1.3, 1.35, 1.4, 1.8, 2.2, 2.6]) * hole, 10 * mm))
F.draw(rounded(pick(UTILISATIONS) * 4 * rows * F_Rd, 20 * kN))
a_least = rounded_up(welds.a_by_thickness(t_plate), mm)
a_lug.draw(a_least + pick([0, 1, 2], "mm"))
l_lug.draw(rounded(2 * F / (4 * a_lug * pick(UTILISATIONS) * f_vw_d), 10 * mm))
a_needed = sqrt(2) * N_plate / 2 / (l_w_flange * sigma_w_Rd)
a_flange.draw(rounded(a_needed / pick([0.8, 0.85, 0.9, 1.1, 1.15, 1.2]), mm))
a_web.draw(maximum(rounded(F / (2 * strut.d * pick(UTILISATIONS) * f_vw_d), mm), a_least))

task.require(bolts.spacings_allowed(e1, e2, p1, p2, hole))
task.require(p2 >= hanger.t_w + 2 * hanger.r + 2 * bolt.d)  # room for the washers
task.require((rows - 1) * p1 <= 15 * bolt.d)  # no long joint (3.8)
task.require(between(F, 500 * kN, 1800 * kN))
task.require(between(sigma_v, 0.6 * f_y, 1.2 * f_y) & (sigma_net <= 1.2 * sigma_net_Rd))
task.require(F_flange <= V_outer_Rd)  # the verdict is the same by either pattern
task.require(between(l_lug, l_gross + e1 + 30 * mm, 150 * a_lug))  # no long weld (4.11)
task.require(between(a_flange, a_least, 0.7 * strut.t_f) & exact(a_web <= 0.7 * strut.t_w))

task.sketch(drawings.joint)
task.sketch(drawings.details)
task.figure(drawings.failure_lines)
task.figure(drawings.N_strut)

with task.added():
    k1.mistake("edge_distance_left_out", 2.5)
    k1.mistake("upper_limit_left_out", 2.8 * e2 / d0 - 1.7)
    alpha_b_inner.mistake("upper_limit_left_out", p1 / (3 * d0) - 0.25)
    alpha_b_end.mistake("upper_limit_left_out", e1 / (3 * d0))
    A_nt.mistake("holes_across", (2 * e2 - 2 * d0) * t_f)
    A_nv.mistake("one_shear_face", (l_gross - (rows - 0.5) * d0) * t_f)
    l_w_flange.mistake("tips_left_out", {strut.t_f: 0})
    sigma_perp.mistake("one_flange_weld", welds.sigma_perp(N_plate, a_flange, l_w_flange))
    tau_web.mistake("one_web_weld", F / (a_web * strut.d))
    bolts.within_limits(task, bolt, rows, e1=e1, e2=e2, p1=p1, p2=p2)
    for throat in (a_flange, a_web):
        welds.thick_enough(task, throat)
    welds.fully_effective(task, a_lug, l_lug)
    for member in ("hanger", "strut"):
        limits.thin_plates(task, task.givens[member])
    task.assume(
        equal(ultimate_strength(steel.name, t_plate), f_u),
        "t_plate is over 40 mm, for which the grade's f_u does not hold",
    )
    limits.classes(task, task.givens["strut"], steel, flange=3, web=3, N_Ed=N_plate)
