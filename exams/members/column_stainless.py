"""A welded column of stainless steel with class 4 flanges, under an eccentric force.

The rules are those of 2006, and the sheet states them. γ_M1 is the annex's for stainless steel,
which is 1.1 as recommended and in Germany. The effective section is found without iteration.
Variants have a web of class 3. With own givens a web of class 4 is reduced in compression, and
refused if it is of class 4 in bending too.
"""

from grader import (
    Task,
    between,
    constant,
    exact,
    grid,
    only_if,
    pi,
    pick,
    rounded,
    sqrt,
    term,
    where,
)
from grader.steel import E, flexural_buckling, stainless

from .._follow_through import from_the_givens
from .._sources import ECSC_2006
from .._units import kN, mm
from ._drawings import stainless as drawings

task = Task("column-stainless", source=ECSC_2006, standard="EN 1993-1-4:2006")

# Givens

b = task.given("b", unit="mm")
h_w = task.given("h_w", unit="mm")
t_f = task.given("t_f", [6, 8, 10, 12], "mm")
t_w = task.given("t_w", [6, 8, 10], "mm")
a_w = task.given("a_w", [3, 4, 5], "mm", allow="zero")
length = task.given("length", unit="m")
N_Ed = task.given("N_Ed", unit="kN", allow="zero")
e = task.given("e", unit="cm", allow="zero")
f_y = task.given("f_y", unit="N/mm^2")
E_modulus = task.given("E_modulus", unit="N/mm^2")
gamma_M1 = task.national(task.given("gamma_M1", [1.1]), "gamma_M1_stainless")
alpha = constant("alpha", stainless.ALPHA_MAJOR_AXIS)
lambda_0 = constant("lambda_0", stainless.PLATEAU)

task.assume(b > t_w + 2 * a_w, "b leaves no outstand beside the web t_w and its welds a_w")
task.assume(h_w > 2 * a_w, "h_w leaves no web between the welds a_w")

# Classification

CLAUSE = "EN 1993-1-4, Tab. 5.2"
epsilon = task.step("epsilon", stainless.epsilon(f_y, E_modulus), clause=CLAUSE)
epsilon.mistake("carbon_steel", {E_modulus: E})
ct_web = task.step("ct_web", (h_w - 2 * a_w) / t_w, clause=CLAUSE)
ok_web = task.verdict("ok_web", ct_web <= stainless.WEB_LIMITS[2] * epsilon, clause=CLAUSE)
c = task.step("c", b / 2 - t_w / 2 - a_w, "mm", clause=CLAUSE)
task.mistake("welds_left_out", {a_w: 0})
ct_flange = task.step("ct_flange", c / t_f, clause=CLAUSE)

# Effective section

CLAUSE = "EN 1993-1-4, 5.2.3"
lambda_p = task.step("lambda_p", stainless.lambda_p(ct_flange, epsilon), clause=CLAUSE)
rho = task.step("rho", stainless.rho_outstand(ct_flange, epsilon, lambda_p), clause=CLAUSE)
task.by_hand("effective_section", frame=drawings.bare_sections)
A = task.step("A", 2 * b * t_f + h_w * t_w, "cm^2")
lost = (1 - rho) * c * t_f
dA = term("dA", only_if(4 * lost < A, lost, "no effective area is left"), "cm^2")
# From the givens: a student's slip in c/t must not call for a rule that the sheet does not state.
ct, eps = from_the_givens(ct_web), from_the_givens(epsilon)
web_slender = exact(ct > stainless.WEB_LIMITS[2] * eps)
lambda_p_web = term("lambda_p_web", stainless.lambda_p(ct, eps, 4))
rho_web = term("rho_web", stainless.rho_internal(lambda_p_web))
dA_web = term("dA_web", (1 - rho_web) * (h_w - 2 * a_w) * t_w, "cm^2")
A_eff = task.step(
    "A_eff", where(web_slender, A - 4 * dA - dA_web, A - 4 * dA), "cm^2", clause=CLAUSE
)
task.formerly(A_eff, A - 4 * dA)
A_eff.mistake("one_flange_reduced", A - 2 * dA)

h = term("h", h_w + 2 * t_f, "mm")
I_y = task.step("I_y", (b * h**3 - (b - t_w) * h_w**3) / 12, "cm^4")
z_f = term("z_f", (h_w + t_f) / 2, "mm")
A_bending = term("A_bending", A - 2 * dA, "cm^2")
z_shift = task.step("z_shift", 2 * dA * z_f / A_bending, "mm")
I_eff = task.step("I_eff", I_y - 2 * dA * (z_f**2 + t_f**2 / 12) - A_bending * z_shift**2, "cm^4")
W_eff = task.step("W_eff", I_eff / (h / 2 + z_shift), "cm^3")
W_eff.mistake("tension_edge", I_eff / (h / 2 - z_shift))
W_eff.mistake("shift_left_out", I_eff / (h / 2))

# Flexural buckling

CLAUSE = "EN 1993-1-4, 5.4.2"
N_cr = task.step("N_cr", flexural_buckling.N_cr(I_y, length, E=E_modulus), "kN", clause=CLAUSE)
N_cr.mistake("carbon_steel", {E_modulus: E})
N_cr.mistake("effective_stiffness", {I_y: I_eff})
lambda_y = task.step("lambda_y", flexural_buckling.slenderness(A_eff * f_y, N_cr), clause=CLAUSE)
Phi_y = task.step("Phi_y", flexural_buckling.Phi(lambda_y, alpha, plateau=lambda_0), clause=CLAUSE)
chi_y = task.step("chi_y", flexural_buckling.chi(lambda_y, Phi_y), clause=CLAUSE)
N_b_Rd = task.step(
    "N_b_Rd", flexural_buckling.N_b_Rd(chi_y, A_eff, f_y, gamma_M1=gamma_M1), "kN", clause=CLAUSE
)
N_b_Rd.mistake("partial_factor_left_out", {gamma_M1: 1})
for step in (lambda_y, N_b_Rd):
    step.mistake("gross_area", {A_eff: A})

# Compression and bending

CLAUSE = "EN 1993-1-4, 5.5"
M_Ed = task.step("M_Ed", N_Ed * e, "kN*m")
n = N_Ed / N_b_Rd
k_y = task.step("k_y", stainless.k_y(lambda_y, n), clause=CLAUSE)
k_y.mistake("limits_ignored", stainless.k_y_unbounded(lambda_y, n))
eta = task.step("eta", n + k_y * M_Ed * gamma_M1 / (W_eff * f_y), clause=CLAUSE)
ok = task.verdict("ok", eta <= 1)

# Variants: the plates follow from their c/t, the length from a slenderness, the loads from shares
# of the resistance.

# f_y and E of 1.4301, 1.4401, 1.4311, 1.4406, 1.4529, 1.4318 and 1.4362 (EN 1993-1-4, 2.1).
STRENGTHS = (210, 220, 270, 280, 300, 330, 400)
MODULI = (200e3, 200e3, 200e3, 200e3, 195e3, 200e3, 200e3)
grade = pick(list(zip(STRENGTHS, MODULI, strict=True)), "N/mm^2")
f_y.draw(grade[0])
E_modulus.draw(grade[1])
b.draw(rounded(2 * pick(grid(14, 17.5, 0.5)) * epsilon * t_f + t_w + 2 * a_w, 10 * mm))
h_w.draw(rounded(pick(grid(27, 29, 0.5)) * epsilon * t_w + 2 * a_w, 5 * mm))
L_1 = pi * sqrt(E_modulus * I_y / (A_eff * f_y))
length.draw(rounded(pick(grid(0.4, 1.3, 0.05)) * L_1, 250 * mm))
N_Ed.draw(rounded(pick(grid(0.25, 0.65, 0.05)) * N_b_Rd, 10 * kN))
M_left = (pick(grid(0.7, 1.25, 0.05)) - n) * W_eff * f_y / (k_y * gamma_M1)
e.draw(rounded(M_left / N_Ed, 10 * mm))

task.require(between(b, 0.75 * h_w, 1.4 * h_w) & (t_w <= t_f) & (a_w <= 0.7 * t_w))
task.require(between(ct_web / epsilon, *stainless.WEB_LIMITS[1:]))
task.require(between(length, 2500 * mm, 10_000 * mm) & between(e, 30 * mm, 400 * mm))

task.sketch(drawings.system)
task.figure(drawings.effective_section)
task.figure(drawings.chi_y)

with task.added():
    task.show(term("web_slender", web_slender))
    task.assume(
        exact(ct_web <= stainless.WEB_LIMIT_BENDING * epsilon),
        "the web is of class 4 in bending, as its c/t is over 74.8·ε",
    )
    eta.mistake("partial_factor_left_out", {gamma_M1: 1})
