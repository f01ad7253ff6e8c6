"""Two members at a right angle, which spread once their tie has failed.

The check is plastic and neglects N and V, which variants keep small. γ_M is drawn, unless an annex
fixes it. Only the right member's P-Δ forces count, and the series takes ΔM/M as its ratio.
"""

from grader import Task, atan, between, cos, exact, grid, pick, rounded, sin, sqrt, term
from grader.steel import E, Section, Steel, cross_sections, limits, second_order, series

from .._sources import STAHLBAU_II
from .._units import kN, m
from . import _steps as steps
from ._drawings import monopitch as drawings

task = Task("frame-monopitch", source=STAHLBAU_II, standard="EN 1993-1-1:2005")

# Givens

member = Section.given(task, "member", series("IPE", 140, 240))
steel = Steel.given(task, draw=["S275", "S355"])
gamma_M = task.national(task.given("gamma_M", [1.0, 1.1]), "gamma_M_second_order")
b_left = task.given("b_left", grid(6, 11, 0.25), "m")
rise = task.given("rise", unit="m")
P = task.given("P", unit="kN", allow="zero")
q = task.given("q", unit="kN/m", allow="zero")
f_y = steel.f_y

# Geometry

b_right = task.step("b_right", rise**2 / b_left, "m")
span = term("span", b_left + b_right, "m")
l_left = term("l_left", sqrt(b_left**2 + rise**2), "m")
l_right = term("l_right", sqrt(b_right**2 + rise**2), "m")
alpha = term("alpha", atan(rise / b_left), "°")

# First order

vertical_wind = b_left**2 / 2 - b_right * (b_left + b_right / 2)
B_q = task.step("B_q", q * (rise**2 + vertical_wind) / span, "kN")
B_q.mistake("horizontal_wind_left_out", q * vertical_wind / span)
B_P = task.step("B_P", P * b_left / span, "kN")
B_P.mistake("levers_exchanged", P * b_right / span)
M_q = task.step("M_q", B_q * b_right + q * l_right**2 / 2, "kN*m")
M_q.mistake("suction_left_out", B_q * b_right)
M_P = task.step("M_P", B_P * b_right, "kN*m")
M_I = task.step("M_I", M_q + M_P, "kN*m")
N_right = task.step("N_right", (B_q + B_P) * cos(alpha), "kN")
N_right.mistake("sine_for_cosine", (B_q + B_P) * sin(alpha))

frame = task.diagram("internal_forces")
A, corner, B = (
    frame.joint(0, 0, "pinned"),
    frame.joint(b_left, rise),
    frame.joint(span, 0, "roller"),
)
A_up = P + q * (b_left - b_right) - B_q - B_P
N_left = 2 * q * rise * cos(alpha) - A_up * sin(alpha)
frame.member("left", A, corner, N=N_left, M=(0, M_I), q=q)
frame.member("right", corner, B, N=-N_right, M=(M_I, 0), q=-q)

# Displacements

EI = E * member.I_y
areas = l_left * (M_I + q * l_left**2 / 8) + l_right * (M_I - q * l_right**2 / 8)
delta_B = task.step("delta_B", rise / (3 * EI) * areas, "m")
delta_B.mistake("parabolas_left_out", {q: 0})
task.mistake("inertia_converted", {member.I_y: 100 * member.I_y})
task.by_hand("deformed_shape", frame=drawings.bare)

# Second order

offset = cos(alpha) * delta_B
dH = task.step(
    "dH",
    second_order.deviation_force(N_right, offset, l_right),
    "kN",
    clause="EN 1993-1-1, 5.2.2(4)",
)
dM = task.step("dM", dH * l_right * b_left / span, "kN*m")
dM.route("rise_as_lever", dH * rise)
UNSTABLE = "the frame is unstable, as P and q reach its critical load"
M_II = steps.second_order_moment(task, "M_II", M_I, dM, UNSTABLE)

# Plastic check

CLAUSE = "EN 1993-1-1, 6.2.5"
M_pl_Rd = task.step(
    "M_pl_Rd", cross_sections.M_pl_Rd(member.W_pl, f_y, gamma_M0=gamma_M), "kN*m", clause=CLAUSE
)
M_pl_Rd.mistake("elastic_modulus", {member.W_pl: member.W_el})
M_pl_Rd.mistake("gamma_left_out", {gamma_M: 1})
ok = task.verdict("ok", M_II <= M_pl_Rd, clause=CLAUSE)

# Variants: the loads follow from a share of the resistance.

rise.draw(rounded(pick(grid(0.2, 0.3, 0.01)) * b_left, 0.1 * m))
M_wanted = pick(grid(0.6, 0.98, 0.02)) * M_pl_Rd
q.draw(rounded(pick(grid(0.8, 1.8, 0.1)) * M_wanted / l_left**2, 0.1 * kN / m))
P.draw(rounded((M_wanted - q * rise**2) * span / rise**2, kN))

task.require(between(dM / M_I, 0.16, 0.28) & (l_left <= 60 * member.h))
task.require(between(M_II / M_pl_Rd, 0.7, 1.3) & (q >= 0.4 * kN / m))
task.require(q * l_left**2 / 2 <= M_I)  # the greatest moment is that at the corner
N_limit = cross_sections.N_limit(member.A * f_y / gamma_M, cross_sections.web_share(member))
task.require(N_right * M_II / M_I <= N_limit)
task.require(M_II / l_right <= cross_sections.V_pl_Rd(member.A_vz, f_y, gamma_M0=gamma_M) / 2)
task.require(exact(cross_sections.section_class(member, steel, N_right) <= 2))

task.sketch(drawings.system)
task.figure(drawings.deformed_shape)

with task.added():
    for figure in (drawings.free_body, drawings.virtual_moments, drawings.sway_forces):
        task.figure(figure)
    task.assume(dM <= M_I, UNSTABLE)
    limits.classes(task, task.givens["member"], steel, flange=2, web=2, N_Ed=N_right)
    B_q.mistake("suction_turned", q * (l_left**2 + l_right**2) / (2 * span))
    N_right.mistake("slope_left_out", B_q + B_P)
    dH.mistake("slope_left_out", {offset: delta_B})
    delta_B.mistake("projections_as_lengths", {l_left: b_left, l_right: b_right})
