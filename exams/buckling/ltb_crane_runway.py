"""A crane runway girder in biaxial bending, checked in two ways.

The first is the compression flange as a strut, to EN 1993-6, 6.3.2.3. The second is the source's
simplification of Annex A, which doubles the term for lateral bending in place of the warping
torsion; it is not in the standard. The welded rail adds no strength, and calls for the welded
curves. Flanges are of class 1 or 2, and a class 3 web is reduced to an effective one. Shear and
local stresses are not checked.
"""

from grader import Task, between, constant, exact, grid, minimum, pick, rounded, sqrt, term, where
from grader.steel import Section, Steel, cross_sections, flexural_buckling, limits, series
from grader.steel import lateral_torsional as ltb
from grader.steel.materials import unit_weight

from .._guessing import unguessable
from .._sources import GRAZ_2021
from .._units import kN, kNm
from . import _steps as steps
from ._crane import Crane
from ._drawings import crane_runway as drawings

task = Task("ltb-crane-runway", source=GRAZ_2021, standard="EN 1993-6:2007, EN 1993-1-1:2005")

# Givens

ROLLED = [*series("HEA", 300, 800), *series("HEB", 280, 700)]
WELDED = [
    f"I {h_w + 2 * t_f}x{b}x{t_w}x{t_f}"
    for h_w, t_w in ((600, 8), (700, 8), (800, 8), (800, 10), (900, 10), (1000, 10))
    for b, t_f in ((250, 20), (300, 20), (350, 25), (400, 25))
]
girder = Section.given(task, "girder", ROLLED + WELDED)
steel = Steel.given(task)
l_span = task.given("l_span", grid(5, 12, 0.5), "m")
beta = task.given("beta", [1.0, 0.85])
M_y_Ed = task.given("M_y_Ed", unit="kN*m", allow="zero")
M_z_Ed = task.given("M_z_Ed", unit="kN*m", allow="zero")
M_cr = task.given("M_cr", unit="kN*m")
gamma_M1 = task.given("gamma_M1", [1.0, 1.1])
f_y, h, t_f = steel.f_y, girder.h, girder.t_f
C_mz = constant("C_mz", 0.9)
task.show(girder.W_el, girder.W_el_z)
with task.added():
    limits.classes(task, task.givens["girder"], steel, flange=2, web=3)

# The compression flange as a strut

CLAUSE = "EN 1993-6, 6.3.2.3(1)"
A_flange = task.step("A_flange", girder.b * t_f + (h - t_f) / 5 * girder.t_w, "cm^2", clause=CLAUSE)
A_flange.mistake("web_left_out", girder.b * t_f)
i_flange = task.step("i_flange", sqrt(girder.I_z / (2 * A_flange)), "cm")
i_flange.mistake("both_flanges", sqrt(girder.I_z / A_flange))
N_flange = task.step("N_flange", M_y_Ed / (h - t_f), "kN", clause=CLAUSE)

CLAUSE = "EN 1993-1-1, 6.3.1"
lambda_z = task.step("lambda_z", beta * l_span / (i_flange * steel.lambda_1), clause=CLAUSE)
lambda_z.mistake("beta_left_out", {beta: 1})
alpha_z = term("alpha_z", flexural_buckling.imperfection_factor("c"))
Phi_z = task.step("Phi_z", flexural_buckling.Phi(lambda_z, alpha_z), clause=CLAUSE)
chi_z = task.step("chi_z", flexural_buckling.chi(lambda_z, Phi_z), clause=CLAUSE)

CLAUSE = "EN 1993-1-1, 6.3.3, Tab. B.1"
n = task.step("n", N_flange * gamma_M1 / (chi_z * A_flange * f_y), clause=CLAUSE)
k_zz = task.step("k_zz", C_mz * (1 + minimum(2 * lambda_z - 0.6, 1.4) * n), clause=CLAUSE)
k_zz.mistake("k_zz_not_capped", C_mz * (1 + (2 * lambda_z - 0.6) * n))
eta_flange = task.step(
    "eta_flange", n + k_zz * M_z_Ed * gamma_M1 / (0.5 * girder.W_pl_z * f_y), clause=CLAUSE
)
eta_flange.mistake("kNm_against_kNcm", {M_z_Ed: M_z_Ed / 100})
eta_flange.mistake("both_flanges", {girder.W_pl_z: 2 * girder.W_pl_z})
ok_flange = task.verdict("ok_flange", eta_flange <= 1, main=True)

# The resistances of the section

CLAUSE = "EN 1993-1-1, Tab. 5.2"
ct = task.step("ct_web", cross_sections.ct_web(girder), clause=CLAUSE)
web_class = task.choice(
    "web_class", cross_sections.web_class_bending(ct, steel.epsilon), [1, 2, 3, 4], clause=CLAUSE
)
web_class.rests_on(ct)
W_reduced = cross_sections.W_pl_effective(girder, steel.epsilon)
W_y = term("W_y", where(exact(web_class <= 2), girder.W_pl, W_reduced), "cm^3")
M_y_Rk = task.step("M_y_Rk", W_y * f_y, "kN*m", clause="EN 1993-1-1, 6.2.2.4, Tab. 6.7")
M_y_Rk.mistake("web_not_reduced", {W_y: girder.W_pl})
M_y_Rk.mistake("elastic_modulus", {W_y: girder.W_el})
M_z_Rk = task.step("M_z_Rk", girder.W_pl_z * f_y, "kN*m", clause="EN 1993-1-1, Tab. 6.7")
M_z_Rk.mistake("elastic_modulus", {girder.W_pl_z: girder.W_el_z})

# The interaction of Annex A, as the source simplifies it

CLAUSE = "EN 1993-1-1, 6.3.2.2(1)"
lambda_LT = task.step("lambda_LT", flexural_buckling.slenderness(M_y_Rk, M_cr), clause=CLAUSE)
curve = steps.buckling_curve(task, ltb.SPECIAL, h, girder.b, welded=True)
_, chi_LT = steps.reduction(task, curve, lambda_LT)
eta_annex_a = task.step(
    "eta_annex_a",
    M_y_Ed * gamma_M1 / (chi_LT * M_y_Rk) + C_mz * 2 * M_z_Ed * gamma_M1 / M_z_Rk,
)
eta_annex_a.mistake("kNm_against_kNcm", {M_z_Ed: M_z_Ed / 100})
task.mistake("gamma_left_out", {gamma_M1: 1})
ok_annex_a = task.verdict("ok_annex_a", eta_annex_a <= 1)
only_strut = term("only_strut", ok_flange & ~ok_annex_a)
only_second = term("only_second", ok_annex_a & ~ok_flange)
with task.added():  # for the solution to discuss
    task.show(term("opposite", only_strut | only_second))

# Variants: the wheel loads follow from a share of the flange's resistance.

crane = Crane(where(beta < 1, 2, 1), l_span, wheelbase=pick(grid(0.25, 0.5, 0.05)))
g = 1.35 * unit_weight * girder.A
M_b = flexural_buckling.N_b_Rd(chi_z, A_flange, f_y, gamma_M1=gamma_M1) * (h - t_f)
P = rounded(pick(grid(0.35, 0.85, 0.025)) * M_b / crane.moment(kN) * kN, 5 * kN)
M_y_Ed.draw(rounded(crane.moment(P, g), kNm))
M_z_Ed.draw(rounded(crane.moment(pick(grid(0.04, 0.1, 0.01)) * P), 0.1 * kNm))
M_cr.draw(crane.M_cr(girder, P, g))

task.require(between(l_span / h, 8, 22) & between(P, 40 * kN, 500 * kN))
class_of_flange = cross_sections.flange_class(cross_sections.ct_flange(girder), steel.epsilon)
task.require(exact((class_of_flange <= 2) & (web_class <= 3)))
task.require(between(eta_flange, 0.65, 1.35) & (lambda_z >= 0.6))
task.require(unguessable(lambda_z) & unguessable(Phi_z))

task.sketch(drawings.system)
task.figure(drawings.A_flange)
task.figure(drawings.chi_LT)
