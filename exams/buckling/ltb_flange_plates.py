"""A rolled beam whose flanges are widened by welded plates, as far as class 2 allows.

EN 1993-1-1, 6.3.2.3 on the welded curves, without the modification by f. The web is of class 1 or
2; shear and welds are not checked. As in the source, self-weight enters with γ_G = 1, and the
solution adds the utilisation with 1.35. The sheet lists a numerical M_cr for every width, so that
none points at the choice: the eigenvalue for the right one, scaled by the closed form for the rest.
"""

from itertools import accumulate, product

from grader import (
    Expr,
    Task,
    between,
    constant,
    count,
    each,
    equal,
    first,
    grid,
    maximum,
    minimum,
    pick,
    rounded,
    significant,
    term,
    where,
)
from grader.steel import (
    Section,
    Steel,
    critical_moment,
    cross_sections,
    flexural_buckling,
    limits,
    series,
)
from grader.steel import lateral_torsional as ltb
from grader.steel.materials import unit_weight

from .._guessing import unguessable
from .._sources import SIEGEN_2015
from .._units import kN, m
from . import _steps as steps
from ._drawings import flange_plates as drawings
from ._plated import Plated
from ._tables import entry, widest_first

task = Task("ltb-flange-plates", source=SIEGEN_2015, standard="EN 1993-1-1:2005")

# Givens

beam = Section.given(task, "beam", series("IPE", 270, 600))
steel = Steel.given(task)
l_span = task.given("l_span", unit="m")
gamma_M1 = task.given("gamma_M1", [1.0, 1.1])
widths = task.given("widths", unit="mm", many=True)
I_z = task.given("I_z", unit="cm^4", many=True)
I_w = task.given("I_w", unit="cm^6", many=True)
I_T = task.given("I_T", unit="cm^4", many=True)
W_pl = task.given("W_pl", unit="cm^3", many=True)
M_cr_numerical = task.given("M_cr_numerical", unit="kN*m")
for column in (I_z, I_w, I_T, W_pl):
    task.assume(equal(count(column), count(widths)), f"{column.id} needs a value for each width")
f_y = steel.f_y
C1, C2 = constant("C1", 1.04), constant("C2", 0.47)
with task.added():
    limits.classes(task, task.givens["beam"], steel, flange=2, web=2)

# The widest plates of class 2

CLAUSE = "EN 1993-1-1, Tab. 5.2"
CLASS_2, CLASS_3 = cross_sections.FLANGE_LIMITS[1:]
c_max = task.step("c_max", CLASS_2 * steel.epsilon * beam.t_f, "mm", clause=CLAUSE)
c_max.mistake("epsilon_left_out", {steel.epsilon: 1})
c_max.mistake("class_3_limit", CLASS_3 * steel.epsilon * beam.t_f)
c = task.step("c", cross_sections.c_flange(beam), "mm", clause=CLAUSE)
c.mistake("root_radius_left_out", {beam.r: 0})
widest = first(widest_first(widths), lambda w: c + w <= c_max, "no plate keeps class 2")
b_plate = task.choice("b_plate", widest, widths, "mm")
b_plate.substitute(where(equal(b_plate, maximum(widths)), minimum(widths), maximum(widths)))
b_plate.rests_on(c_max, c)
task.table("b_plate", widths, term("c_total", each(lambda w: c + w, widths), "mm"))

plated = Plated(
    I_z=term("I_z_plated", entry(I_z, widths, b_plate), "cm^4"),
    I_t=term("I_T_plated", entry(I_T, widths, b_plate), "cm^4"),
    I_w=term("I_w_plated", entry(I_w, widths, b_plate), "cm^6"),
    W_pl=term("W_pl_plated", entry(W_pl, widths, b_plate), "cm^3"),
    W_el=Plated.of(beam, b_plate).W_el,
)

# The greatest load, without self-weight

N_z = task.step("N_z", flexural_buckling.N_cr(plated.I_z, l_span), "kN")
z_p = term("z_p", -beam.h / 2, "cm")
M_cr = steps.critical_moment(task, "M_cr", plated, N_z, z_p, C1, C2)
b_total = term("b_total", beam.b + 2 * b_plate, "mm")
curve = steps.buckling_curve(task, ltb.SPECIAL, beam.h, b_total, welded=True)
curve.name.mistake("wrong_curve", {b_total: beam.b})
lambda_LT, _, _, M_b_Rd = steps.resistance(task, plated, f_y, M_cr, curve, gamma_M1)
P_max = task.step("P_max", 4 * M_b_Rd / l_span, "kN")
P_max.substitute(significant(4 * M_cr_numerical / l_span, 2))

# The check with self-weight and the numerical M_cr


def closed_form(I_z: Expr, I_t: Expr, I_w: Expr) -> Expr:
    return ltb.M_cr(flexural_buckling.N_cr(I_z, l_span), I_z, I_t, I_w, z_p, C1=C1, C2=C2)


by_formula = each(closed_form, I_z, I_T, I_w)
right_width = widest.replace({c: c.formula, c_max: c_max.formula})
scale = term("scale", M_cr_numerical / entry(by_formula, widths, right_width))
numerical = each(lambda M: significant(scale * M, 4), by_formula)
M_cr_listed = term("M_cr_listed", numerical, "kN*m", printed=True)
task.table("plated_sections", widths, I_z, I_w, I_T, W_pl, M_cr_listed)

M_cr_c = term("M_cr_c", entry(M_cr_listed, widths, b_plate), "kN*m")
lambda_LT_c, _, _, M_b_Rd_c = steps.resistance(task, plated, f_y, M_cr_c, curve, gamma_M1, "_c")
with task.added():  # sheets that are issued already may print just the one value
    lambda_LT_c.route("one_value", {M_cr_c: M_cr_numerical})
g = task.step("g", unit_weight * (beam.A + 4 * b_plate * beam.t_f), "kN/m")
g.mistake("plates_left_out", unit_weight * beam.A)
M_Ed_c = task.step("M_Ed_c", P_max * l_span / 4 + g * l_span**2 / 8, "kN*m")
eta_c = task.step("eta_c", M_Ed_c / M_b_Rd_c, clause="EN 1993-1-1, 6.3.2.1(1)")
with task.added():
    task.show(term("eta_factored", (P_max * l_span / 4 + 1.35 * g * l_span**2 / 8) / M_b_Rd_c))

# Variants: the table follows from the widths, and M_cr from an eigenvalue analysis under P_max.

l_span.draw(rounded(pick(grid(16, 32, 0.05)) * beam.h, 0.05 * m))
narrowest, increments = range(15, 70, 5), range(10, 30, 5)
widths.draw([list(accumulate(x)) for x in product(narrowest, *[increments] * 3)])
I_z.draw(each(lambda width: Plated.of(beam, width).I_z, widths))
I_w.draw(each(lambda width: Plated.of(beam, width).I_w, widths))
I_T.draw(each(lambda width: Plated.of(beam, width).I_t, widths))
W_pl.draw(each(lambda width: Plated.of(beam, width).W_pl, widths))
loads = ([l_span / 4, 3 * l_span / 4], [P_max, P_max], z_p, g)
M_cr_numerical.draw(
    critical_moment.eigenvalue_M_cr([l_span], plated.I_z, plated.I_t, plated.I_w, *loads)
)

task.require(between(l_span, 6 * m, 16 * m) & (b_plate < maximum(widths)))
# A forgotten γ_M1 must not pass for work on the substitute width.
task.require(abs(maximum(W_pl) / plated.W_pl - gamma_M1) >= 0.035)
task.require(between(lambda_LT, 1.1, 2.1) & unguessable(g / (kN / m)))
# The printed M_cr must not pass for the one that is asked for.
task.require((abs(M_cr_numerical / M_cr - 1) >= 0.025) & unguessable(eta_c, margin=0.03))

task.sketch(drawings.system)
task.figure(drawings.chi_LT_c)
