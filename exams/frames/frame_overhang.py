"""An overhanging beam on two leaning struts, which a post in tension holds.

The check is elastic, with γ_M for second-order forces from the annex. The loads include the
imperfections. P-Δ forces come from the chords alone, and the series takes ΔM/M as its ratio.
"""

from grader import Task, between, exact, grid, pick, rounded, term
from grader.steel import E, Section, Steel, cross_sections, limits, second_order, series

from .._sources import STAHLBAU_II
from .._units import kN
from . import _steps as steps
from ._drawings import overhang as drawings

task = Task("frame-overhang", source=STAHLBAU_II, standard="EN 1993-1-1:2005")

# Givens

beam = Section.given(task, "beam", series("HEB", 180, 300), index="beam")
post = Section.given(task, "post", series("HEA", 120, 200), index="post")
steel = Steel.given(task)
l_span = task.given("l_span", grid(4, 7, 0.5), "m")
l_overhang = task.given("l_overhang", grid(2.5, 4.5, 0.5), "m")
h = task.given("h", grid(3, 4.5, 0.25), "m")
F_tip = task.given("F_tip", unit="kN", allow="zero")
H_tip = task.given("H_tip", unit="kN", allow="zero")
F_joint = task.given("F_joint", unit="kN", allow="zero")
H_joint = task.given("H_joint", unit="kN", allow="zero")
f_y, gamma_M = steel.f_y, second_order.gamma_M

# First order

M_beam_I = task.step("M_beam_I", F_tip * l_overhang, "kN*m")
M_post_I = task.step("M_post_I", H_joint * 2 * h / 4, "kN*m")
M_post_I.mistake("half_height", H_joint * h / 4)
N_post = task.step("N_post", M_beam_I / l_span, "kN")
N_upper = task.step("N_upper", F_tip + N_post, "kN")
N_upper.mistake("lever_left_out", F_tip)
N_lower = task.step("N_lower", N_upper + F_joint, "kN")

frame = task.diagram("internal_forces")
far = l_overhang + l_span
tip, head = frame.joint(0, 2 * h), frame.joint(l_overhang, 2 * h)
foot, knee = frame.joint(l_overhang, 0, "pinned"), frame.joint(l_overhang, h, hinge=True)
post_foot, post_middle = frame.joint(far, 0, "pinned"), frame.joint(far, h)
post_head = frame.joint(far, 2 * h, "side roller", hinge=True)
frame.member("overhang", tip, head, N=-H_tip, M=(0, -M_beam_I))
frame.member("span", head, post_head, N=-H_tip, M=(-M_beam_I, 0))
frame.member("lower_post", post_foot, post_middle, N=N_post, M=(0, M_post_I))
frame.member("upper_post", post_middle, post_head, N=N_post, M=(M_post_I, 0))
frame.member("lower_strut", foot, knee, N=-N_lower)
frame.member("upper_strut", knee, head, N=-N_upper, hinged=[head])
frame.member("link", knee, post_middle, N=-H_joint, hinged=[post_middle])

# Displacements

EI_beam, EI_post = E * beam.I_y, E * post.I_y
delta_tip = task.step(
    "delta_tip", M_beam_I * l_overhang * (l_overhang + l_span) / (3 * EI_beam), "m"
)
delta_tip.mistake("back_span_rigid", M_beam_I * l_overhang**2 / (3 * EI_beam))
delta_post = task.step("delta_post", H_joint * (2 * h) ** 3 / (48 * EI_post), "m")
task.mistake("inertia_converted", {beam.I_y: 100 * beam.I_y, post.I_y: 100 * post.I_y})
task.by_hand("deformed_shape", frame=drawings.bare)

# Second order

H_critical = 3 * EI_beam / (l_overhang * (l_overhang + l_span))
F_critical = 6 * EI_post / h**2
task.assume(H_tip < H_critical, "the beam is unstable, as H_tip reaches its critical load")
task.assume(
    2 * F_tip + F_joint < F_critical,
    "the post is unstable, as F_tip and F_joint reach its critical load",
)

CLAUSE = "EN 1993-1-1, 5.2.2(4)"
dH_beam = task.step(
    "dH_beam", second_order.deviation_force(H_tip, delta_tip, l_overhang), "kN", clause=CLAUSE
)
N_leaning = N_upper + N_lower - 2 * N_post
dH_post = task.step(
    "dH_post", second_order.deviation_force(N_leaning, delta_post, h), "kN", clause=CLAUSE
)
dH_post.mistake("tension_destabilises", {N_post: -N_post})
dH_post.mistake("tension_left_out", {N_post: 0})
dM_beam = task.step("dM_beam", dH_beam * l_overhang, "kN*m")
dM_post = task.step("dM_post", dH_post * 2 * h / 4, "kN*m")
dM_post.mistake("half_height", dH_post * h / 4)
M_beam_II = steps.second_order_moment(task, "M_beam_II", M_beam_I, dM_beam)
M_post_II = steps.second_order_moment(task, "M_post_II", M_post_I, dM_post)
N_post_II = task.step("N_post_II", M_beam_II / l_span, "kN")
N_post_II.mistake("first_order_checked", {M_beam_II: M_beam_I})

# Elastic checks

CLAUSE = "EN 1993-1-1, 6.2.1(7)"
f_yd = term("f_yd", f_y / gamma_M, "N/mm^2")
eta_beam = task.step(
    "eta_beam", H_tip / (beam.A * f_yd) + M_beam_II / (beam.W_el * f_yd), clause=CLAUSE
)
eta_beam.mistake("first_order_checked", {M_beam_II: M_beam_I})
ok_beam = task.verdict("ok_beam", eta_beam <= 1)
eta_post = task.step(
    "eta_post", N_post_II / (post.A * f_yd) + M_post_II / (post.W_el * f_yd), clause=CLAUSE
)
eta_post.mistake("first_order_checked", {M_post_II: M_post_I})
ok_post = task.verdict("ok_post", eta_post <= 1)

# Variants: the loads follow from a share of the resistance and of the critical load.

F_tip.draw(rounded(pick(grid(0.45, 0.9, 0.05)) * beam.W_el * f_yd / l_overhang, 5 * kN))
H_tip.draw(rounded(pick(grid(0.17, 0.27, 0.01)) * H_critical, 10 * kN))
F_joint.draw(rounded(pick(grid(0.2, 0.38, 0.02)) * F_critical - 2 * F_tip, 10 * kN))
H_joint.draw(rounded(pick(grid(0.45, 0.85, 0.05)) * post.W_el * f_yd * 2 / h, kN))

task.require(between(F_joint, 40 * kN, 600 * kN) & (H_tip <= 600 * kN))
task.require(exact(cross_sections.section_class(beam, steel, H_tip) <= 3))
task.require(delta_tip <= l_overhang / 30)
task.require(between(eta_beam, 0.6, 1.25) & between(eta_post, 0.6, 1.3))

task.sketch(drawings.system)
task.figure(drawings.deformed_shape)

with task.added():
    for figure in (drawings.free_body, drawings.virtual_moments, drawings.sway_forces):
        task.figure(figure)
    limits.classes(task, task.givens["beam"], steel, flange=3, web=3, N_Ed=H_tip)
    limits.classes(task, task.givens["post"], steel, flange=3, web=3)
    delta_post.mistake("half_height", H_joint * h**3 / (48 * EI_post))
    eta_beam.mistake("normal_force_left_out", {H_tip: 0})
    eta_post.mistake("normal_force_left_out", {N_post_II: 0})
