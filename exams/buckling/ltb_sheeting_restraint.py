"""Roof beams that buckle unless trapezoidal sheeting keeps them from twisting.

EN 1993-1-1, 6.3.2.2 without restraint, and the criterion of BB.2.2 with it, for a section of class
1 or 2. K_θ is printed as a given: the annex's value, or without one the source's 6.8, which is the
German value for curve b. The distortion of the beam's section is neglected, and the sheeting is no
diaphragm. Shear and deflection are not checked.
"""

from grader import Task, between, grid, pick, rounded, term
from grader.steel import Section, Steel, cross_sections, limits, restraints, series

from .._sources import STAHLBAU_II
from .._units import kN, kNm, m
from ._drawings import sheeting_restraint as drawings
from ._roof_beam import K_upsilon, k, moment_factor, without_restraint

task = Task("ltb-sheeting-restraint", source=STAHLBAU_II, standard="EN 1993-1-1:2005")

# Givens

beam = Section.given(task, "beam", series("IPE", 180, 500))
steel = Steel.given(task)
l_span = task.given("l_span", unit="m")
gamma_M1 = task.given("gamma_M1", [1.0, 1.1])
q = task.given("q", unit="kN/m^2")
C_connection = task.given("C_connection", unit="kN*m/m")
spacing = task.given("spacing", grid(3, 7.5, 0.25), "m")
f_y, K_theta = steel.f_y, moment_factor(beam)
with task.added():
    limits.classes(task, task.givens["beam"], steel, flange=2, web=2)

# Without restraint

lambda_LT, _, _, M_b_Rd = without_restraint(task, beam, f_y, l_span, gamma_M1)
spacing_max = task.step("spacing_max", 8 * M_b_Rd / (q * l_span**2), "m")

# The restraint that is needed, and the sheeting that gives it

CLAUSE = "EN 1993-1-1, BB.2.2"
M_pl_k = term("M_pl_k", beam.W_pl * f_y, "kN*m")
C_req = task.step(
    "C_req", restraints.C_required(M_pl_k, beam.I_z, K_theta) * K_upsilon, "kN*m/m", clause=CLAUSE
)
C_req.mistake("elastic_modulus", {beam.W_pl: beam.W_el})
C_req.mistake("plastic_design", {K_upsilon: 1})
C_sheet_req = task.step(
    "C_sheet_req", restraints.C_in_series(C_req, C_connection), "kN*m/m", clause=CLAUSE
)
C_sheet_req.mistake("springs_in_parallel", abs(C_req - C_connection))
C_sheet_req.mistake("connection_rigid", C_req)
I_eff_req = task.step("I_eff_req", restraints.least_inertia(C_sheet_req, spacing, k), "cm^4/m")
I_eff_req.mistake("not_continuous", {k: 2})

# With restraint

M_el_Rd = term("M_el_Rd", cross_sections.M_el_Rd(beam.W_el, f_y), "kN*m")
spacing_elastic = task.step(
    "spacing_elastic", 8 * M_el_Rd / (q * l_span**2), "m", clause="EN 1993-1-1, 6.2.5"
)
task.by_hand("allowed_region", frame=drawings.axes)

# Variants: at the planned spacing the beam holds only if it is restrained.

l_span.draw(rounded(pick(grid(18, 38, 0.1)) * beam.h, 0.05 * m))
q.draw(rounded(pick(grid(0.65, 0.9, 0.05)) * 8 * M_el_Rd / (spacing * l_span**2), 0.05 * kN / m**2))
C_connection.draw(rounded(pick(grid(1.6, 5, 0.2)) * C_req, 10 * kNm / m))

task.require(between(l_span, 4.5 * m, 14 * m) & between(q, 0.8 * kN / m**2, 5 * kN / m**2))
task.require(between(spacing, 1.3 * spacing_max, 0.95 * spacing_elastic))
task.require(between(lambda_LT, 1.1, 2.2) & (C_connection <= 400 * kNm / m))

task.sketch(drawings.system)
task.figure(drawings.chi_LT)
task.figure(drawings.allowed_region)
