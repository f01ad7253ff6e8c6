"""A hall whose lattice column steadies a pin-ended post, with imperfections as loads.

The check is plastic. The resistances are givens, drawn with the annex's γ_M for second-order
forces, and the bow is the annex's for curve a. The truss and the lattice column count as solid
members. P-Δ forces come from the chords, and the series takes ΔM/M as its ratio.
"""

from grader import Task, between, exact, grid, minimum, pick, rounded, significant, term, where
from grader.steel import E, Section, Steel, cross_sections, imperfections, second_order, series
from grader.steel.materials import GRADES

from .._sources import SIEGEN_2015
from .._units import kN, m
from . import _steps as steps
from ._drawings import hall as drawings

task = Task("frame-hall", source=SIEGEN_2015, standard="EN 1993-1-1:2005")

# Givens

h = task.given("h", unit="m")
l_span = task.given("l_span", unit="m")
q_roof = task.given("q_roof", unit="kN/m", allow="zero")
q_wind = task.given("q_wind", unit="kN/m", allow="zero")
EI_column = task.given("EI_column", unit="kN*m^2")
EI_post = task.given("EI_post", unit="kN*m^2")
N_pl_Rd = task.given("N_pl_Rd", unit="kN")
M_pl_Rd = task.given("M_pl_Rd", unit="kN*m")
a_web = task.given("a_web")
task.assume(a_web < 1, "a_web is a share of the area, and must be under 1")

# Imperfections

N = task.step("N", q_roof * l_span / 2, "kN")
phi = steps.initial_sway(task, h, columns=2)
CLAUSE = "EN 1993-1-1, 5.3.2"
e0 = task.step(
    "e0", imperfections.initial_bow(h, one_in=imperfections.BOW_PLASTIC), "m", clause=CLAUSE
)
e0.mistake("bow_elastic", imperfections.initial_bow(h, one_in=imperfections.BOW_ELASTIC))
H_imp = task.step("H_imp", N * phi, "kN", clause=CLAUSE)
q_imp = task.step("q_imp", second_order.deviation_load(N, e0, h), "kN/m", clause=CLAUSE)

# First order

H_base = task.step("H_base", q_wind * h / 2 + 2 * H_imp, "kN")
H_base.mistake("all_wind_at_head", q_wind * h + 2 * H_imp)
M_base_I = task.step("M_base_I", H_base * h, "kN*m")
M_girder_I = task.step("M_girder_I", q_roof * l_span**2 / 8, "kN*m")
q_post = q_wind + q_imp
M_post_I = task.step("M_post_I", q_post * h**2 / 8, "kN*m")

frame = task.diagram("internal_forces")
left, right = frame.joint(0, h, hinge=True), frame.joint(l_span, h, hinge=True)
frame.member("post", frame.joint(0, 0, "pinned"), left, N=-N, M=(0, M_post_I, 0))
frame.member("column", frame.joint(l_span, 0, "fixed"), right, N=-N, M=(-M_base_I, 0))
frame.member("truss", left, right, N=H_imp - H_base, M=(0, M_girder_I, 0))

# Displacements

delta_sway = task.step("delta_sway", M_base_I * h**2 / (3 * EI_column), "m")
delta_post = task.step("delta_post", 5 * q_post * h**4 / (384 * EI_post), "m")
task.mistake("bow_left_out", {q_post: q_wind})
task.mistake("inertia_converted", {EI_column: 100 * EI_column, EI_post: 100 * EI_post})
task.by_hand("deformed_shape", frame=drawings.bare)

# Second order

N_critical_post = 48 * EI_post / (5 * h**2)
task.assume(N < N_critical_post, "the post is unstable, as q_roof is too much for EI_post")
task.assume(
    2 * N < 3 * EI_column / h**2, "the frame is unstable, as q_roof is too much for EI_column"
)

CLAUSE = "EN 1993-1-1, 5.2.2(4)"
dH = task.step("dH", second_order.deviation_force(N, delta_sway, h), "kN", clause=CLAUSE)
dM_base = task.step("dM_base", 2 * dH * h, "kN*m")
dM_base.mistake("post_left_out", dH * h)
M_base_II = steps.second_order_moment(task, "M_base_II", M_base_I, dM_base)
dq = task.step("dq", second_order.deviation_load(N, delta_post, h), "kN/m", clause=CLAUSE)
dM_post = task.step("dM_post", dq * h**2 / 8, "kN*m")
M_post_II = steps.second_order_moment(task, "M_post_II", M_post_I, dM_post)

# Plastic check

CLAUSE = "EN 1993-1-1, 6.2.9.1"
N_limit = task.step("N_limit", cross_sections.N_limit(N_pl_Rd, a_web), "kN", clause=CLAUSE)
N_limit.mistake("web_limit_left_out", 0.25 * N_pl_Rd)
reduced = cross_sections.M_N_Rd(M_pl_Rd, N / N_pl_Rd, minimum(a_web, 0.5))
M_Rd = term("M_Rd", where(N <= N_limit, M_pl_Rd, reduced), "kN*m")
ok_post = task.verdict("ok_post", M_post_II <= M_Rd, clause=CLAUSE)

# Variants: the post is a real profile, and the loads follow from a share of its resistance and of
# its critical load.

post, steel = Section(pick(series("IPE", 200, 500))), Steel(pick(list(GRADES)))
EI_post.draw(E * post.I_y)
N_pl_Rd.draw(cross_sections.N_pl_Rd(post.A, steel.f_y, gamma_M0=second_order.gamma_M))
M_pl_Rd.draw(cross_sections.M_pl_Rd(post.W_pl, steel.f_y, gamma_M0=second_order.gamma_M))
a_web.draw(significant(cross_sections.a_web(post), 3))
h.draw(rounded(pick(grid(80, 115, 1)) * post.i_y, 0.5 * m))
l_span.draw(rounded(pick(grid(1.8, 3, 0.1)) * h, 2 * m))
q_roof.draw(rounded(pick(grid(0.17, 0.24, 0.01)) * N_critical_post * 2 / l_span, 0.5 * kN / m))
q_wind.draw(rounded(pick(grid(0.4, 0.9, 0.02)) * M_pl_Rd * 8 / h**2, 0.5 * kN / m))
EI_column.draw(significant(2 * N * h**2 / (3 * pick(grid(0.165, 0.22, 0.005))), 2))

task.require((h <= 18 * m) & (l_span <= 45 * m) & (N <= N_limit))
task.require(between(M_post_II / M_pl_Rd, 0.65, 1.25) & (delta_sway <= h / 50))
task.require(exact(cross_sections.section_class(post, steel, N) <= 2))

task.sketch(drawings.system)
task.figure(drawings.deformed_shape)

with task.added():
    for figure in (drawings.free_body, drawings.virtual_moments, drawings.sway_forces):
        task.figure(figure)
    task.show(second_order.gamma_M, imperfections.BOW_ELASTIC)
    dq.mistake("bow_counted_twice", {delta_post: delta_post + e0})
