"""A crane runway girder checked by non-linear analysis, beside the two hand methods.

The curves come from a second-order beam analysis with warping, whose imperfection is the first
eigenmode, to the unfavourable side; see [its method and accuracy](runway-analysis.md). The sizes
of the imperfection are the source's, and the sheet states them. The rail adds no stiffness, the
section is of class 1 or 2, and shear and local stresses are not checked. The hand methods are those
of `ltb-crane-runway`.
"""

from grader import (
    Expr,
    Task,
    between,
    constant,
    equal,
    exact,
    grid,
    minimum,
    pick,
    quantity,
    rounded,
    significant,
    sqrt,
    term,
    where,
)
from grader.steel import Section, Steel, flexural_buckling, limits
from grader.steel import lateral_torsional as ltb

from .._guessing import unguessable
from .._sources import GRAZ_2021
from .._units import kN, m
from . import _analysis as analysis
from . import _steps as steps
from ._drawings import runway_analysis as drawings

task = Task("ltb-runway-analysis", source=GRAZ_2021, standard="EN 1993-6:2007, EN 1993-1-1:2005")

# Givens

row = pick(analysis.any_tabulated())
girder = Section.given(task, "girder", row[0])
steel = Steel.given(task, draw=row[1])
n_spans = task.given("n_spans", row[2], whole=True)
l_span = task.given("l_span", row[3] * m, "m")
wheelbase = task.given("wheelbase", row[4] * m, "m")
Q_Ed = task.given("Q_Ed", unit="kN")
H_Ed = task.given("H_Ed", row[5] * quantity(1, "N"), "kN", allow="zero")
gamma_M1 = task.given("gamma_M1", [1.0, 1.1])
task.assume(exact(n_spans <= 2), "n_spans is 1 or 2")
limits.classes(task, task.givens["girder"], steel, flange=2, web=2)
f_y, h, t_f = steel.f_y, girder.h, girder.t_f
C_mz = constant("C_mz", 0.9)

runway = analysis.runway(girder.name, steel.name, n_spans, l_span, wheelbase, H_Ed)
M_y_Ed = term("M_y_Ed", significant(analysis.major_moment(runway, Q_Ed), 4), "kN*m", printed=True)
M_z_Ed = term("M_z_Ed", significant(analysis.minor_moment(runway), 3), "kN*m", printed=True)
M_cr = term("M_cr", analysis.critical_moment(runway), "kN*m", printed=True)

# The imperfections

lambda_LT = steps.relative_slenderness(task, "lambda_LT", girder, f_y, M_cr)
curve = steps.buckling_curve(task, ltb.SPECIAL, h, girder.b, welded=True)
in_full = between(lambda_LT, 0.7, 1.3)
on_c = equal(curve.name, "c")


def bow(ratios: tuple[int, int], in_full: Expr = in_full) -> Expr:
    """From the span over the imperfection on the curves c and d."""
    ratio = where(on_c, *(x * analysis.HALF_UP for x in ratios))
    return significant(where(in_full, l_span / ratio, l_span / (2 * ratio)), 3)


ELASTIC, PLASTIC = (200, 150), (150, 100)
for id, own, other in (("e0_elastic", ELASTIC, PLASTIC), ("e0_plastic", PLASTIC, ELASTIC)):
    e0 = task.choice(id, bow(own), analysis.offered_bows(l_span), "mm")
    e0.mistake("halving", bow(own, ~in_full))
    e0.mistake("bows_swapped", bow(other))
    e0.rests_on(lambda_LT)
e0_elastic, e0_plastic = task.steps["e0_elastic"], task.steps["e0_plastic"]

# The limit loads, and the checks

Q_elastic = task.step("Q_elastic", analysis.highest_load(runway, "elastic", e0_elastic), "kN")
Q_elastic.mistake("diagrams_swapped", analysis.highest_load(runway, "plastic", e0_elastic))
Q_plastic = task.step("Q_plastic", analysis.highest_load(runway, "plastic", e0_plastic), "kN")
Q_plastic.mistake("diagrams_swapped", analysis.highest_load(runway, "elastic", e0_plastic))
Q_plastic.mistake("end_for_peak", analysis.last_load(runway, "plastic", e0_plastic))
eta_elastic = task.step("eta_elastic", Q_Ed * gamma_M1 / Q_elastic)
eta_plastic = task.step("eta_plastic", Q_Ed * gamma_M1 / Q_plastic)
ok = task.verdict("ok", eta_plastic <= 1)

# The hand methods: the second is asked for, and the sheet gives the result of the strut.

_, chi_LT = steps.reduction(task, curve, lambda_LT)
M_y_Rk, M_z_Rk = (
    term("M_y_Rk", girder.W_pl * f_y, "kN*m"),
    term("M_z_Rk", girder.W_pl_z * f_y, "kN*m"),
)
eta_hand = task.step(
    "eta_hand", M_y_Ed * gamma_M1 / (chi_LT * M_y_Rk) + C_mz * 2 * M_z_Ed * gamma_M1 / M_z_Rk
)
task.mistake("gamma_left_out", {gamma_M1: 1})
ratio = task.step("ratio", eta_hand / eta_plastic)
ratio.mistake("ratio_inverted", eta_plastic / eta_hand)
task.by_hand("comparison")

A_flange = girder.b * t_f + (h - t_f) / 5 * girder.t_w
L_cr = where(exact(n_spans > 1), 0.85, 1) * l_span
lambda_z = L_cr / (sqrt(girder.I_z / (2 * A_flange)) * steel.lambda_1)
chi_z = flexural_buckling.chi(lambda_z, flexural_buckling.Phi(lambda_z, 0.49))
n = M_y_Ed / (h - t_f) * gamma_M1 / (chi_z * A_flange * f_y)
k_zz = C_mz * (1 + minimum(2 * lambda_z - 0.6, 1.4) * n)
strut = significant(n + k_zz * M_z_Ed * gamma_M1 / (0.5 * M_z_Rk), 3)
task.show(term("eta_strut", strut, printed=True))

# Variants: a girder that is analysed already, and a load to either side of its limit.

Q_Ed.draw(rounded(pick(grid(0.6, 1.3, 0.01)) * Q_plastic / gamma_M1, kN))
task.require(unguessable(lambda_LT) & unguessable(ratio) & unguessable(task.steps["Phi_LT"]))
task.require(unguessable(eta_elastic))

task.sketch(drawings.system)
task.sketch(drawings.elastic_curves)
task.sketch(drawings.plastic_curves)
task.figure(drawings.Q_plastic)
task.figure(drawings.comparison)
