"""Two purlins on two girders, each as light as lateral-torsional buckling allows.

EN 1993-1-1, 6.3.2.3 with the modification by f, and M_cr from the given C1 and C2. Sections are of
class 1 or 2. The purlins do not restrain the girders. Self-weight, shear and deflection are
neglected. χ may be read from either neighbouring row of the printed table.
"""

from itertools import combinations

from grader import (
    Expr,
    Task,
    between,
    constant,
    equal,
    grid,
    maximum,
    minimum,
    pick,
    rounded,
    rounded_down,
    rounded_up,
    term,
)
from grader.steel import Section, Steel, flexural_buckling, limits, series
from grader.steel import lateral_torsional as ltb
from grader.steel.materials import density, gamma_M0
from grader.steel.profiles import NAMES, profile_name

from .._sources import STAHLBAU_II
from .._units import kN, m
from . import _steps as steps
from ._candidates import ROW_STEP, Member, lightest, reduction_table, section_table, trials
from ._drawings import optimisation as drawings

task = Task("ltb-optimisation", source=STAHLBAU_II, standard="EN 1993-1-1:2005")

# Givens

candidates = task.given("candidates", many=True, names=profile_name)
steel = Steel.given(task)
q = task.given("q", unit="kN/m", allow="zero")
l_purlin = task.given("l_purlin", grid(4, 8, 0.25), "m")
l_girder = task.given("l_girder", grid(5, 10, 0.2), "m")
gamma_M1 = task.given("gamma_M1", [1.0, 1.1])
f_y = steel.f_y
with task.added():
    limits.classes(task, candidates, steel, flange=2, web=2)


def member(id: str, span: Expr, **factors: float) -> Member:
    return Member(id, span, **{x: constant(f"{x}_{id}", value) for x, value in factors.items()})


purlins = member("purlin", l_purlin, C1=1.12, C2=0.45, k_c=0.94)
girders = member("girder", l_girder, C1=1.04, C2=0.47, k_c=0.98)
sections = section_table(task)
reduction_table(task, purlins, girders)

# Moments

task.by_hand("buckled_shape", frame=drawings.straight_shape)
M_Ed_purlin = task.step("M_Ed_purlin", q * l_purlin**2 / 8, "kN*m")
F = term("F", q * l_purlin / 2, "kN")
M_Ed_girder = task.step("M_Ed_girder", F * l_girder / 4, "kN*m")
M_Ed_girder.mistake("whole_purlin_load", {F: q * l_purlin})

# The lightest profile for a member, and its check


def design(member: Member, M_Ed: Expr) -> tuple[Section, Expr]:
    id, case = member.id, ltb.SPECIAL
    resistances = trials(task, member, f_y, gamma_M1)
    chosen = task.choice(id, lightest(candidates, resistances, M_Ed), candidates, also=NAMES)
    section = Section(chosen, id)

    N_z = term(f"N_z_{id}", flexural_buckling.N_cr(section.I_z, member.span), "kN")
    z_p = term(f"z_p_{id}", -section.h / 2, "cm")
    M_cr = steps.critical_moment(task, f"M_cr_{id}", section, N_z, z_p, member.C1, member.C2)
    lambda_LT = steps.relative_slenderness(task, f"lambda_{id}", section, f_y, M_cr)
    curve = steps.buckling_curve(
        task, case, section.h, section.b, welded=section.welded, suffix=f"_{id}"
    )
    Phi = term(f"Phi_LT_{id}", ltb.Phi_LT(case, lambda_LT, curve.alpha))
    chi_LT = term(f"chi_LT_{id}", ltb.chi_LT(case, lambda_LT, Phi))
    f = term(f"f_{id}", ltb.f(lambda_LT, member.k_c))
    chi = task.step(f"chi_{id}", ltb.chi_LT_mod(lambda_LT, chi_LT, f), clause=case.clause)
    for row in (rounded_down(lambda_LT, ROW_STEP), rounded_up(lambda_LT, ROW_STEP)):
        chi.route("neighbouring_row", {lambda_LT: row})
    chi.mistake("wrong_case", ltb.reduction(curve.other_case, lambda_LT, curve.other_name))
    M_b_Rd = steps.buckling_moment(task, f"M_b_Rd_{id}", section, f_y, chi, gamma_M1)
    chosen.rests_on(M_cr, lambda_LT, chi, M_b_Rd)
    curve.name.rests_on(chi, M_b_Rd)

    # A neighbouring row moves χ by up to 7 %, which must not change the choice.
    task.require(equal(*(lightest(candidates, resistances, x * M_Ed) for x in (0.92, 1.08))))
    task.require(between(lambda_LT, 0.9, 2.1) & (M_Ed >= 0.55 * M_b_Rd))
    return section, M_b_Rd


purlin, M_b_Rd_purlin = design(purlins, M_Ed_purlin)
girder, M_b_Rd_girder = design(girders, M_Ed_girder)

# Mass and greatest load

mass = task.step("mass", 2 * density * (purlin.A * l_purlin + girder.A * l_girder), "kg")
mass.mistake("one_of_each", mass.formula / 2)
loads = (8 * M_b_Rd_purlin / l_purlin**2, 8 * M_b_Rd_girder / (l_purlin * l_girder))
q_max = task.step("q_max", minimum(*loads), "kN/m")
q_max.mistake("stronger_member", maximum(*loads))

# Girders whose top flange is held

CLAUSE = "EN 1993-1-1, 6.2.5"
W_pl_req = task.step("W_pl_req", M_Ed_girder * gamma_M0 / f_y, "cm^3", clause=CLAUSE)
girder_restrained = task.choice(
    "girder_restrained", lightest(candidates, sections["W_pl"], W_pl_req), candidates, also=NAMES
)
restrained = Section(girder_restrained, "restrained")
mass_saved = task.step("mass_saved", 2 * density * (girder.A - restrained.A) * l_girder, "kg")
mass_saved.mistake("one_of_each", mass_saved.formula / 2)
girder_restrained.rests_on(M_Ed_girder, W_pl_req, mass_saved)

# Variants: five of eight neighbouring profiles, and a load that one of them carries if it is held.

IPE = series("IPE", 140, 500)
sets = (five for i in range(len(IPE) - 7) for five in combinations(IPE[i : i + 8], 5))
candidates.draw(list(dict.fromkeys(sets)))
with task.added():  # a gap in the sizes would point at the one after it
    candidates.draw([IPE[i : i + 7] for i in range(len(IPE) - 6)])
M_Ed = pick(grid(0.6, 0.95, 0.05)) * sections["W_pl"][pick([0, 1, 1, 2])] * f_y
q.draw(rounded(8 * M_Ed / (l_purlin * l_girder), 0.5 * kN / m))

task.require(between(q, 3 * kN / m, 20 * kN / m) & (l_purlin <= l_girder))
task.require(restrained.A < girder.A)

task.sketch(drawings.system)
task.figure(drawings.buckled_shape)
task.figure(drawings.chi_purlin)
task.figure(drawings.chi_girder)
