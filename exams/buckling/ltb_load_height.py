"""A two-span beam that carries more once part of its load hangs from the bottom flange.

EN 1993-1-1, 6.3.2.2, with a section of class 1 or 2. Each span is taken by itself, with the given
C1 and C2, which is on the safe side of an eigenvalue analysis. Self-weight and shear are neglected.
"""

from grader import Task, between, constant, exact, grid, pick, rounded, term
from grader.steel import Section, Steel, cross_sections, flexural_buckling, limits, series
from grader.steel import lateral_torsional as ltb

from .._guessing import unguessable
from .._sources import STAHLBAU_II
from .._units import m
from . import _steps as steps
from ._drawings import load_height as drawings

task = Task("ltb-load-height", source=STAHLBAU_II, standard="EN 1993-1-1:2005")

# Givens

beam = Section.given(task, "beam", series("IPE", 140, 500))
steel = Steel.given(task)
l_span = task.given("l_span", unit="m")
gamma_M1 = task.given("gamma_M1", [1.0, 1.1])
share_top = task.given("share_top", [*grid(0.1, 0.4, 0.05), *grid(0.6, 0.75, 0.05)], allow="zero")
target_factor = task.given("target_factor")
task.assume(share_top <= 1, "share_top is a share of the load, so at most 1")
f_y = steel.f_y
C1, C2 = constant("C1", 1.79), constant("C2", 1.08)
C1_unloaded, C2_unloaded = constant("C1_unloaded", 1.77), constant("C2_unloaded", 0)
task.show(beam.W_el)
with task.added():
    limits.classes(task, task.givens["beam"], steel, flange=2, web=2)

# The whole load on the top flange

N_z = task.step("N_z", flexural_buckling.N_cr(beam.I_z, l_span), "kN")
z_p = term("z_p", -beam.h / 2, "cm")
M_cr = steps.critical_moment(task, "M_cr", beam, N_z, z_p, C1, C2)
M_cr_unloaded = task.step(
    "M_cr_unloaded",
    M_cr.formula.replace({C1: C1_unloaded, C2: C2_unloaded}),
    "kN*m",
    clause=M_cr.clause,
)
curve = steps.buckling_curve(task, ltb.GENERAL, beam.h, beam.b, welded=beam.welded)
old = steps.resistance(task, beam, f_y, M_cr, curve, gamma_M1)
F_max = task.step("F_max", old.M_b_Rd / (0.203 * l_span), "kN")

# The load shared between the flanges

z_p_new = task.step(
    "z_p_new", (1 - share_top) * (beam.h / 2 - beam.t_f) - share_top * beam.h / 2, "cm"
)
M_cr_new = steps.critical_moment(task, "M_cr_new", beam, N_z, z_p_new, C1, C2)
with task.added():
    z_p_new.mistake("flange_thickness_neglected", {beam.t_f: 0})
    task.mistake("simple_span_factors", {C1: 1.35, C2: 0.65})
with task.withdrawn():  # the sheet prescribes both
    z_p_new.route("flange_thickness_neglected", {beam.t_f: 0})
    task.route("simple_span_factors", {C1: 1.35, C2: 0.65})
new = steps.resistance(task, beam, f_y, M_cr_new, curve, gamma_M1, "_new")
lambda_unloaded = new.slenderness.formula.replace({M_cr_new: M_cr_unloaded})
new.slenderness.mistake("unloaded_span", lambda_unloaded)
new.Phi.mistake("unloaded_span", {new.slenderness: lambda_unloaded})
new.chi.mistake("unloaded_span", {new.slenderness: lambda_unloaded})
F_max_new = task.step("F_max_new", new.M_b_Rd / (0.203 * l_span), "kN")

# The gain

gain = task.step("gain", F_max_new / F_max)
ok = task.verdict("ok", gain >= target_factor)

# Variants: the span suits the beam's depth, and the target lies to either side of the gain.

l_span.draw(rounded(pick(grid(18, 38, 0.1)) * beam.h, 0.05 * m))
target_factor.draw(rounded(pick(grid(0.8, 1.2, 0.02)) * gain, 0.05))

task.require(
    between(l_span, 3.5 * m, 12 * m) & exact(cross_sections.section_class(beam, steel) <= 2)
)
task.require(between(old.slenderness, 1.1, 2) & (target_factor >= 1.1))
task.require(unguessable(new.slenderness) & unguessable(new.Phi))

task.sketch(drawings.system)
task.figure(drawings.M_cr_unloaded)
task.figure(drawings.chi_LT_new)
