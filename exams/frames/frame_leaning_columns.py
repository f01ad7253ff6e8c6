"""A fixed column that steadies two pin-ended posts, with sway and bow imperfections.

The checks are plastic, with γ_M for second-order forces from the annex, and neglect an N that
6.2.9.1(4) lets one neglect. Under an annex the bow is that of Table 5.1. Without one it is the
source's, the smaller German bow; that needs linear N-M interaction, so exams are drawn such that
both interactions give one verdict. The series takes ΔM/M as its ratio, which is on the safe side.
"""

from grader import Task, between, equal, exact, first, grid, national, pick, rounded, term, where
from grader.steel import (
    E,
    Section,
    Steel,
    cross_sections,
    imperfections,
    limits,
    second_order,
    series,
)

from .._guessing import unguessable
from .._sources import STAHLBAU_II
from .._units import kN, m
from . import _steps as steps
from ._drawings import leaning_columns as drawings

task = Task("frame-leaning-columns", source=STAHLBAU_II, standard="EN 1993-1-1:2005")

# Givens

post = Section.given(task, "post", series("IPE", 100, 160), index="post")
column = Section.given(task, "column", index="column")
steel = Steel.given(task)
h_post = task.given("h_post", unit="m")
h_column = task.given("h_column", unit="m")
l_bay = task.given("l_bay", unit="m")
q_wind = task.given("q_wind", unit="kN/m", allow="zero")
q_roof = task.given("q_roof", grid(3, 10, 0.5), "kN/m", allow="zero")
P = task.given("P", unit="kN", allow="zero")
f_y, gamma_M = steel.f_y, second_order.gamma_M

# Imperfections

bow_plastic = national("bow_plastic", 0, key="bow_a_plastic", printed=False)  # 0: no annex
bow_elastic = imperfections.BOW_ELASTIC
by_the_source = equal(bow_plastic, 0)
small_bow = imperfections.initial_bow(h_post, one_in=550)
e0 = task.step(
    "e0",
    where(by_the_source, small_bow * (post.W_pl / post.W_el), h_post / bow_plastic),
    "m",
    clause="EN 1993-1-1, 5.3.2(3)",
)
e0.mistake("bow_elastic", where(by_the_source, small_bow, h_post / bow_elastic))
phi = steps.initial_sway(task, h_column, columns=3)
u0 = term("u0", phi * h_column, "m")

# First order

N_post = task.step("N_post", P + q_roof * l_bay / 2, "kN")
N_column = task.step("N_column", P + q_roof * l_bay, "kN")
M_beam = task.step("M_beam", q_roof * l_bay**2 / 8, "kN*m")
M_post_I = task.step("M_post_I", q_wind * h_post**2 / 8, "kN*m")
M_column_I = task.step("M_column_I", q_wind * h_post / 2 * h_column, "kN*m")
M_column_I.mistake("all_wind_at_head", q_wind * h_post * h_column)

frame = task.diagram("internal_forces")
left, middle, right = (frame.joint(x, h_column, hinge=True) for x in (0, l_bay, 2 * l_bay))
left_foot, right_foot = (frame.joint(x, h_column - h_post, "pinned") for x in (0, 2 * l_bay))
frame.member("left_post", left_foot, left, N=-N_post, M=(0, M_post_I, 0))
frame.member("column", frame.joint(l_bay, 0, "fixed"), middle, N=-N_column, M=(-M_column_I, 0))
frame.member("right_post", right_foot, right, N=-N_post)
frame.member("left_beam", left, middle, N=-q_wind * h_post / 2, M=(0, M_beam, 0))
frame.member("right_beam", middle, right, M=(0, M_beam, 0))

# Displacements

EI_post, EI_column = E * post.I_y, E * column.I_y
delta_post = task.step("delta_post", 5 * q_wind * h_post**4 / (384 * EI_post), "m")
delta_sway = task.step("delta_sway", M_column_I * h_column**2 / (3 * EI_column), "m")
task.mistake("inertia_converted", {post.I_y: 100 * post.I_y, column.I_y: 100 * column.I_y})
task.by_hand("deformed_shape", frame=drawings.bare)

# Second order

# Each ratio is that of the loads to the critical load.
N_leaning = 2 * N_post * h_column / h_post + N_column
post_ratio = term("ratio_post", 5 * N_post * h_post**2 / (48 * EI_post))
sway_ratio = term("ratio_column", N_leaning * h_column**2 / (3 * EI_column))
task.assume(post_ratio < 1, "the post is unstable, as P and q_roof reach its critical load")
task.assume(sway_ratio < 1, "the frame is unstable, as P and q_roof reach its critical load")

bow, u = e0 + delta_post, delta_sway + u0
CLAUSE = "EN 1993-1-1, 5.3.2"
dq = task.step("dq", second_order.deviation_load(N_post, bow, h_post), "kN/m", clause=CLAUSE)
dM_post = task.step("dM_post", dq * h_post**2 / 8, "kN*m")
M_post_II = steps.imperfect_moment(task, "M_post_II", M_post_I, dM_post, post_ratio)

CLAUSE = "EN 1993-1-1, 5.2.2(4)"
dH_post = task.step("dH_post", second_order.deviation_force(N_post, u, h_post), "kN", clause=CLAUSE)
dH_column = task.step(
    "dH_column", second_order.deviation_force(N_column, u, h_column), "kN", clause=CLAUSE
)
dH_column.mistake("force_of_the_post", {N_column: N_post})
task.mistake("imperfection_left_out", {bow: delta_post, u: delta_sway})
dM_column = task.step("dM_column", h_column * (2 * dH_post + dH_column), "kN*m")
dM_column.mistake("one_post_left_out", h_column * (dH_post + dH_column))
M_column_II = steps.imperfect_moment(task, "M_column_II", M_column_I, dM_column, sway_ratio)

M_post_imperfect = M_post_I.formula + N_post * e0
M_column_imperfect = M_column_I.formula + N_leaning * u0
task.method(
    "imperfections_first",
    {
        M_post_I: M_post_imperfect,
        M_column_I: M_column_imperfect,
        delta_post: delta_post.formula.replace(
            {q_wind: q_wind + second_order.deviation_load(N_post, e0, h_post)}
        ),
        dq: second_order.deviation_load(N_post, delta_post, h_post),
        dH_post: second_order.deviation_force(N_post, delta_sway, h_post),
        dH_column: second_order.deviation_force(N_column, delta_sway, h_column),
    },
)

# Plastic checks

CLAUSE = "EN 1993-1-1, 6.2.5"
M_pl_Rd_post = task.step(
    "M_pl_Rd_post", cross_sections.M_pl_Rd(post.W_pl, f_y, gamma_M0=gamma_M), "kN*m", clause=CLAUSE
)
M_pl_Rd_post.mistake("elastic_modulus", {post.W_pl: post.W_el})
ok_post = task.verdict("ok_post", M_post_II <= M_pl_Rd_post, clause=CLAUSE)
M_pl_Rd_column = task.step(
    "M_pl_Rd_column",
    cross_sections.M_pl_Rd(column.W_pl, f_y, gamma_M0=gamma_M),
    "kN*m",
    clause=CLAUSE,
)
M_pl_Rd_column.mistake("elastic_modulus", {column.W_pl: column.W_el})
ok_column = task.verdict("ok_column", M_column_II <= M_pl_Rd_column, clause=CLAUSE)

# Variants: the loads follow from a share of the resistances, and the column from the loads.

N_limit_post = cross_sections.N_limit(post.A * f_y / gamma_M, cross_sections.web_share(post))
h_post.draw(rounded(pick(grid(75, 100, 1)) * post.i_y, 0.25 * m))
l_bay.draw(rounded(pick(grid(1.1, 1.5, 0.1)) * h_post, 0.5 * m))
h_column.draw(h_post + pick([-1, -0.75, -0.5, 0.5, 0.75, 1, 1.25, 1.5], "m"))
P.draw(rounded(pick(grid(0.7, 0.95, 0.05)) * N_limit_post - q_roof * l_bay / 2, 5 * kN))
I_wanted = N_leaning * h_column**2 / (3 * E * pick(grid(0.2, 0.28, 0.01)))
lightest = first(series("IPE"), lambda name: Section(name).I_y >= I_wanted, "no IPE will do")
task.givens["column"].draw(lightest)
M_wanted = pick(grid(0.45, 0.9, 0.025)) * M_pl_Rd_column
q_wind.draw(rounded(2 * M_wanted / (h_post * h_column), 0.5 * kN / m))

task.require((h_post <= 5.5 * m) & (h_column >= 2.5 * m))
task.require((P >= 20 * kN) & (N_post <= N_limit_post))
task.require(between(post_ratio, 0.1, 0.3) & between(sway_ratio, 0.13, 0.3))
task.require(
    N_column <= cross_sections.N_limit(column.A * f_y / gamma_M, cross_sections.web_share(column))
)
task.require(between(M_column_II / M_pl_Rd_column, 0.65, 1.35) & (delta_sway <= h_column / 40))
task.require(between(M_post_II / M_pl_Rd_post, 0.5, 1.35))
task.require(exact(cross_sections.section_class(column, steel, N_column) <= 2))
task.require(unguessable(dq / (kN / m)) & unguessable(dH_post / kN) & unguessable(dH_column / kN))
# Both methods must come to the same verdicts.
task.require(ok_post | (M_post_imperfect / (1 - post_ratio) >= 1.05 * M_pl_Rd_post))
task.require(ok_column | (M_column_imperfect / (1 - sway_ratio) >= 1.05 * M_pl_Rd_column))

task.sketch(drawings.system)
task.figure(drawings.deformed_shape)

with task.added():
    for figure in (drawings.free_body, drawings.virtual_moments, drawings.sway_forces):
        task.figure(figure)
    limits.classes(task, task.givens["post"], steel, flange=2, web=2, N_Ed=N_post)
    limits.classes(task, task.givens["column"], steel, flange=2, web=2, N_Ed=N_column)
    dH_post.mistake("height_of_the_column", {h_post: h_column})
    N_pl_Rd = cross_sections.N_pl_Rd(post.A, f_y, gamma_M0=gamma_M)
    eta_linear = term("eta_linear", N_post / N_pl_Rd + M_post_II / M_pl_Rd_post)
    task.show(eta_linear, bow_elastic, post.A)
    task.require(~by_the_source | ~ok_post | (eta_linear <= 0.97))
    for force in (N_post, N_column):
        force.mistake("head_load_left_out", {P: 0})
