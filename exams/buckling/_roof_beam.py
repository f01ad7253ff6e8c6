"""The roof beam of both restraint tasks: one span, with a uniform load on its top flange."""

from grader import Expr, Task, constant, national, term
from grader.calc.expression import Term
from grader.steel import Section, flexural_buckling
from grader.steel import lateral_torsional as ltb

from . import _steps as steps

C1, C2 = constant("C1", 1.12), constant("C2", 0.5)
K_upsilon, k = constant("K_upsilon", 0.35), constant("k", 4)
_K_THETA = {x: national(f"K_theta_{x}", 6.8, printed=False) for x in ("b", "c", "d")}


def moment_factor(beam: Section) -> Term:
    """K_θ. An annex may set it by the beam's curve in 6.3.2.3; else it is the source's value."""
    value = ltb.by_curve(ltb.SPECIAL, beam.h, beam.b, beam.welded, _K_THETA)
    return term("K_theta", value, printed=True)


def without_restraint(
    task: Task, beam: Section, f_y: Expr, l_span: Expr, gamma_M1: Expr
) -> steps.Resistance:
    """Ask for the way from N_z to M_b,Rd of the beam that only its forks hold."""
    N_z = task.step("N_z", flexural_buckling.N_cr(beam.I_z, l_span), "kN")
    z_p = term("z_p", -beam.h / 2, "cm")
    M_cr = steps.critical_moment(task, "M_cr", beam, N_z, z_p, C1, C2)
    curve = steps.buckling_curve(task, ltb.GENERAL, beam.h, beam.b, welded=beam.welded)
    return steps.resistance(task, beam, f_y, M_cr, curve, gamma_M1)
