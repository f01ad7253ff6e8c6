"""Roof beams that buckle unless continuous purlins keep them from twisting.

EN 1993-1-1, 6.3.2.2 without restraint, and the criterion of BB.2.2 with it, for a section of class
1 or 2. K_θ is printed as a given: the annex's value, or without one the source's 6.8, which is the
German value for curve b. The distortion of the beam's section is neglected, as is the flexibility
of the connection. Shear and deflection are not checked.
"""

from grader import Task, between, grid, pick, rounded, term
from grader.steel import Section, Steel, cross_sections, limits, restraints, series

from .._sources import STAHLBAU_II
from .._units import m
from ._drawings import purlin_restraint as drawings
from ._roof_beam import K_upsilon, k, moment_factor, without_restraint

task = Task("ltb-purlin-restraint", source=STAHLBAU_II, standard="EN 1993-1-1:2005")

# Givens

beam = Section.given(task, "beam", series("IPE", 160, 550))
steel = Steel.given(task)
l_span = task.given("l_span", unit="m")
gamma_M1 = task.given("gamma_M1", [1.0, 1.1])
I_purlin = task.given("I_purlin", unit="cm^4")
n_purlins = task.given("n_purlins", grid(3, 10, 1), whole=True)
f_y, K_theta = steel.f_y, moment_factor(beam)
with task.added():
    limits.classes(task, task.givens["beam"], steel, flange=2, web=2)

# Without restraint

lambda_LT, _, _, M_b_Rd = without_restraint(task, beam, f_y, l_span, gamma_M1)
qs_max = task.step("qs_max", 8 * M_b_Rd / l_span**2, "kN/m")

# The restraint that is needed, and the spacing up to which the purlins give it

CLAUSE = "EN 1993-1-1, BB.2.2"
M_pl_k = term("M_pl_k", beam.W_pl * f_y, "kN*m")
C_req_plastic = task.step(
    "C_req_plastic", restraints.C_required(M_pl_k, beam.I_z, K_theta), "kN*m/m", clause=CLAUSE
)
C_req_plastic.mistake("elastic_modulus", {beam.W_pl: beam.W_el})
C_req_elastic = task.step("C_req_elastic", K_upsilon * C_req_plastic, "kN*m/m", clause=CLAUSE)
I_eff = task.step("I_eff", I_purlin * n_purlins / l_span, "cm^4/m")
I_eff.mistake("one_purlin", {n_purlins: 1})
s_max_plastic = task.step(
    "s_max_plastic", restraints.greatest_spacing(C_req_plastic, I_eff, k), "m"
)
s_max_elastic = task.step(
    "s_max_elastic", restraints.greatest_spacing(C_req_elastic, I_eff, k), "m"
)
task.mistake("not_continuous", {k: 2})

# With restraint

CLAUSE = "EN 1993-1-1, 6.2.5"
M_el_Rd = term("M_el_Rd", cross_sections.M_el_Rd(beam.W_el, f_y), "kN*m")
qs_elastic = task.step("qs_elastic", 8 * M_el_Rd / l_span**2, "kN/m", clause=CLAUSE)
M_pl_Rd = term("M_pl_Rd", cross_sections.M_pl_Rd(beam.W_pl, f_y), "kN*m")
qs_plastic = task.step("qs_plastic", 8 * M_pl_Rd / l_span**2, "kN/m", clause=CLAUSE)
task.by_hand("allowed_region", frame=drawings.axes)

# Variants: the span suits the beam's depth, and the purlins are real profiles.

l_span.draw(rounded(pick(grid(18, 38, 0.1)) * beam.h, 0.05 * m))
PURLINS = [*series("IPE", 80, 200), *series("HEA", 100, 160), *series("HEB", 100, 140)]
I_purlin.draw(Section(pick(PURLINS)).I_y)

task.require(between(l_span, 4 * m, 16 * m) & between(l_span / n_purlins, m, 3 * m))
task.require(between(s_max_plastic, 2 * m, 8 * m) & between(lambda_LT, 1.1, 2.2))

task.sketch(drawings.system)
task.figure(drawings.chi_LT)
task.figure(drawings.allowed_region)
