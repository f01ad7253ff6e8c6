"""Choosing among profiles in ltb-optimisation: the trials, and the tables for them."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from grader import Expr, Task, each, first, grid, lookup, term
from grader.steel import Section
from grader.steel import lateral_torsional as ltb
from grader.steel.flexural_buckling import N_cr, slenderness
from grader.steel.profiles import UNITS, profile

from ._tables import entry

ROW_STEP = 0.05
ROWS = tuple(grid(0.8, 2.2, ROW_STEP))
"""The slendernesses for which the sheet prints χ."""


class Member(NamedTuple):
    """A span that is loaded on its top flange, with the factors of its moment diagram."""

    id: str
    span: Expr
    C1: Expr
    C2: Expr
    k_c: Expr


@lookup()
def _by_mass(names: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(sorted(names, key=lambda name: profile(name).A))


def lightest(candidates: Expr, supplies: Expr, demand: Expr) -> Expr:
    """The lightest candidate whose entry in `supplies` meets the demand."""
    return first(
        _by_mass(candidates),
        lambda name: entry(supplies, candidates, name) >= demand,
        "none of the candidates is strong enough",
    )


def section_table(task: Task) -> Mapping[str, Expr]:
    """Print the candidates' section values, and return the columns."""
    candidates = task.givens["candidates"]

    def values(field: str) -> Expr:
        return each(lambda name: getattr(Section(name), field), candidates)

    fields = ("h", "b", "A", "W_el", "W_pl", "I_z", "I_t", "I_w")
    columns = {x: term(x, values(x), UNITS[x], printed=True) for x in fields}
    task.table("sections", candidates, *columns.values())
    return columns


def reduction_table(task: Task, *members: Member) -> None:
    """Print χ_LT,mod of each member on all curves, as fewer would give the right one away."""
    columns = {"lambda_LT": lookup()(lambda: ROWS)()} | {
        f"chi_{member.id}_{curve}": _column(
            ltb.SPECIAL.plateau, ltb.SPECIAL.beta, curve, member.k_c
        )
        for member in members
        for curve in ltb.CURVES
    }
    task.table("reductions", *(term(id, x, printed=True) for id, x in columns.items()))


@lookup()
@cache
def _column(plateau: float, beta: float, curve: str, k_c: float) -> tuple[float, ...]:
    case = ltb.SPECIAL._replace(plateau=plateau, beta=beta)
    return tuple(round(chi, 3) for chi in ltb.reductions(case, ROWS, curve, k_c))


def trials(task: Task, member: Member, f_y: Expr, gamma_M1: Expr) -> Expr:
    """Work out M_b,Rd of every candidate, as a table in the solution."""
    candidates = task.givens["candidates"]

    def critical(name: Expr) -> Expr:
        s = Section(name)
        N_z = term("N_z", N_cr(s.I_z, member.span), "kN")
        return ltb.M_cr(N_z, s.I_z, s.I_t, s.I_w, -s.h / 2, C1=member.C1, C2=member.C2)

    def curve(name: Expr) -> Expr:
        s = Section(name)
        return ltb.buckling_curve(ltb.SPECIAL, s.h, s.b, welded=s.welded)

    index = f"{member.id}_trials"
    W_pl = each(lambda name: Section(name).W_pl, candidates)
    M_cr = term(f"M_cr_{index}", each(critical, candidates), "kN*m")
    lambda_LT = term(f"lambda_{index}", each(lambda W, M: slenderness(W * f_y, M), W_pl, M_cr))
    curves = term(f"curve_{index}", each(curve, candidates))
    chi = term(
        f"chi_{index}",
        each(lambda x, c: ltb.reduction(ltb.SPECIAL, x, c, member.k_c), lambda_LT, curves),
    )
    M_b_Rd = term(
        f"M_b_Rd_{index}",
        each(lambda x, W: ltb.M_b_Rd(x, W, f_y, gamma_M1=gamma_M1), chi, W_pl),
        "kN*m",
    )
    task.table(member.id, candidates, M_cr, lambda_LT, curves, chi, M_b_Rd)
    return M_b_Rd
