"""Half of a hall with a pitched roof, whose one rigid corner steadies two pin-ended posts.

The checks are elastic, with γ_M for second-order forces from the annex, and neglect the rafter's
axial force. H includes the imperfections. The ΔM method is an iteration, with ΔH/H as its ratio;
it is not the amplification of 5.2.2(5)B, as α_cr may be under 3.
"""

import math

from grader import Task, between, equal, exact, grid, pick, rounded, sqrt, term, where
from grader.steel import E, Section, Steel, cross_sections, limits, second_order, series

from .._sources import HAMBURG_2025
from .._units import kN, m
from ._drawings import pitched_sway as drawings

task = Task("frame-pitched-sway", source=HAMBURG_2025, standard="EN 1993-1-1:2005")

# Givens

column = Section.given(task, "column", series("HEA", 180, 300), index="column")
rafter = Section.given(task, "rafter", series("IPE", 220, 400), index="rafter")
steel = Steel.given(task)
h = task.given("h", grid(3.5, 6, 0.25), "m")
b = task.given("b", grid(4, 7, 0.5), "m")
rise = task.given("rise", unit="m", allow="zero")
H = task.given("H", unit="kN", allow="zero")
F_eaves = task.given("F_eaves", unit="kN", allow="zero")
F_ridge = task.given("F_ridge", unit="kN", allow="zero")
f_y, gamma_M = steel.f_y, second_order.gamma_M

# First order

l_rafter = task.step("l_rafter", sqrt(b**2 + rise**2), "m")
l_rafter.mistake("b_as_length", b)
M_I = task.step("M_I", H * h, "kN*m")
N_column_I = task.step("N_column_I", F_eaves + M_I / b, "kN")
N_ridge_I = task.step("N_ridge_I", F_ridge - M_I / b, "kN")

frame = task.diagram("internal_forces")
outside = -0.8 * h  # the length of the link plays no part
corner, ridge = frame.joint(0, h), frame.joint(b, h + rise, hinge=True)
eaves = frame.joint(outside, h, hinge=True)
frame.member("column", frame.joint(0, 0, "pinned"), corner, N=-N_column_I, M=(0, -M_I))
frame.member("rafter", corner, ridge, N=-M_I / b * rise / l_rafter, M=(-M_I, 0))
frame.member("ridge_post", frame.joint(b, 0, "pinned"), ridge, N=-N_ridge_I)
frame.member("outer_post", frame.joint(outside, 0, "pinned"), eaves, N=-F_eaves)
frame.member("link", eaves, corner, N=H, hinged=[corner])

# Displacements

flexibility = h / (E * column.I_y) + l_rafter / (E * rafter.I_y)
delta_sway = task.step("delta_sway", M_I * h / 3 * flexibility, "m")
delta_sway.mistake("b_as_length", {l_rafter: b})
delta_sway.mistake("rafter_rigid", M_I * h**2 / (3 * E * column.I_y))
task.mistake("inertia_converted", {column.I_y: 100 * column.I_y, rafter.I_y: 100 * rafter.I_y})
task.by_hand("deformed_shape", frame=drawings.bare)

# Second order

leaning = 2 * F_eaves / h + F_ridge / (h + rise)
stiffness = 3 / (h**2 * flexibility)
task.assume(
    leaning < stiffness, "the frame is unstable, as F_eaves and F_ridge reach its critical load"
)

CLAUSE = "EN 1993-1-1, 5.2.2(4)"
dH = task.step("dH", delta_sway * leaning, "kN", clause=CLAUSE)
dH.route("normal_forces", {leaning: (F_eaves + N_column_I) / h + N_ridge_I / (h + rise)})
dH.mistake("outer_post_left_out", {leaning: F_eaves / h + F_ridge / (h + rise)})
dH.mistake("ridge_post_left_out", {leaning: 2 * F_eaves / h})
unloaded = 1 / (1 - leaning * h**2 * flexibility / 3)  # dH/H does not depend on H
alpha = task.step(
    "alpha", where(equal(H, 0), unloaded, second_order.amplification(H, dH)), clause=CLAUSE
)
alpha.mistake("series_left_out", 1 + dH / H)
M_II = task.step("M_II", alpha * M_I, "kN*m")
M_II.mistake("series_left_out", M_I + dH * h)
V_column = task.step("V_column", M_II / h, "kN")
V_rafter = task.step("V_rafter", M_II / l_rafter, "kN")
V_rafter.mistake("b_as_length", {l_rafter: b})
N_column = task.step("N_column", F_eaves + M_II / b, "kN")

# Elastic checks

CLAUSE = "EN 1993-1-1, 6.2.9.2"
sigma_Rd = term("sigma_Rd", f_y / gamma_M, "kN/cm^2")
sigma_column = task.step(
    "sigma_column", N_column / column.A + M_II / column.W_el, "kN/cm^2", clause=CLAUSE
)
sigma_column.mistake("normal_force_left_out", {N_column: 0})
ok_column = task.verdict("ok_column", sigma_column <= sigma_Rd)
sigma_rafter = task.step("sigma_rafter", M_II / rafter.W_el, "kN/cm^2", clause=CLAUSE)
ok_rafter = task.verdict("ok_rafter", sigma_rafter <= sigma_Rd, main=True)
task.mistake("first_order_checked", {M_II: M_I})

CLAUSE = "EN 1993-1-1, 6.2.6"
tau_Rd = term("tau_Rd", f_y / (sqrt(3) * gamma_M), "kN/cm^2")
tau_column = task.step(
    "tau_column", V_column * column.S_y / (column.I_y * column.t_w), "kN/cm^2", clause=CLAUSE
)
tau_column.route("web_area", V_column / (column.h_w * column.t_w))
tau_rafter = task.step(
    "tau_rafter", V_rafter * rafter.S_y / (rafter.I_y * rafter.t_w), "kN/cm^2", clause=CLAUSE
)
tau_rafter.route("web_area", V_rafter / (rafter.h_w * rafter.t_w))
ok_shear = task.verdict("ok_shear", (tau_column <= tau_Rd) & (tau_rafter <= tau_Rd))

# Variants: the loads follow from a share of the resistance and of the critical load.

rise.draw(rounded(pick(grid(0.32, 0.5, 0.02)) * b, 0.1 * m))
ratio, ridge_share = pick(grid(0.2, 0.42, 0.02)), pick(grid(0.5, 1.2, 0.1))
F_eaves.draw(rounded(ratio * stiffness / (2 / h + ridge_share / (h + rise)), 10 * kN))
F_ridge.draw(rounded(ridge_share * F_eaves, 10 * kN))
H.draw(rounded(pick(grid(0.7, 1.25, 0.025)) * (1 - ratio) * rafter.W_el * sigma_Rd / h, kN))

task.require(between(column.W_el / rafter.W_el, 0.9, 1.6) & (b >= 0.9 * h))
task.require((N_ridge_I >= 10 * kN) & (delta_sway <= h / 40))
task.require(between(sigma_column / f_y, 0.6, 1.3) & between(sigma_rafter / f_y, 0.6, 1.3))
task.require(exact(cross_sections.section_class(column, steel, N_column) <= 3))

task.sketch(drawings.system)
task.figure(drawings.deformed_shape)

with task.added():
    for figure in (drawings.free_body, drawings.virtual_moments, drawings.sway_forces):
        task.figure(figure)
    limits.classes(task, task.givens["column"], steel, flange=3, web=3, N_Ed=N_column_I)
    limits.classes(task, task.givens["rafter"], steel, flange=3, web=3)
    for member in ("column", "rafter"):
        limits.no_shear_buckling(task, task.givens[member], steel)
    dH.mistake("ridge_post_too_short", {leaning: (2 * F_eaves + F_ridge) / h})
    task.show(term("alpha_cr", where(equal(leaning, 0), math.inf, stiffness / leaning)))
    N_column_I.mistake("couple_reversed", F_eaves - M_I / b)
    N_ridge_I.mistake("couple_reversed", F_ridge + M_I / b)
    N_column.mistake("couple_reversed", F_eaves - M_II / b)
