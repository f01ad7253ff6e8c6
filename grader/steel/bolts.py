"""Bolts in bearing-type connections, and the plates that they weaken (EN 1993-1-8, 3)."""

import math
from collections.abc import Sequence
from typing import NamedTuple, Self

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import (
    equal,
    exact,
    lookup,
    minimum,
    only_if,
    quantity,
    sqrt,
    term,
    where,
)
from grader.calc.national import national
from grader.calc.task import Task
from grader.errors import Message
from grader.steel.materials import gamma_M0, gamma_M2
from grader.units.printing import significant

gamma_M2_net = national("gamma_M2_net", 1.25)
_ROUNDING = 1 + 1e-9  # a value on its limit meets it

STRESS_AREAS = {
    "M8": 36.6, "M10": 58.0, "M12": 84.3, "M14": 115, "M16": 157, "M18": 192, "M20": 245,
    "M22": 303, "M24": 353, "M27": 459, "M30": 561, "M33": 694, "M36": 817, "M39": 976,
    "M42": 1121, "M45": 1306, "M48": 1473,
}  # fmt: skip
"""Of the coarse thread, in mm² (ISO 898-1)."""


class Grade(NamedTuple):
    """The tensile strength in N/mm² (Table 3.1), and α_v for shear in the thread (Table 3.4)."""

    f_ub: float
    alpha_v: float


GRADES = {
    "4.6": Grade(400, 0.6),
    "4.8": Grade(400, 0.5),
    "5.6": Grade(500, 0.6),
    "5.8": Grade(500, 0.5),
    "6.8": Grade(600, 0.5),
    "8.8": Grade(800, 0.6),
    "10.9": Grade(1000, 0.5),
}


def size_name(text: str) -> str:
    """The usual spelling of a size such as `m 24`; ValueError if it is unknown."""
    if (name := "".join(text.upper().split())) not in STRESS_AREAS:
        raise ValueError(f"expected one of {', '.join(STRESS_AREAS)}")
    return name


def grade_name(text: str) -> str:
    """The usual spelling of a grade such as `10,9`; ValueError if it is unknown."""
    if (name := text.strip().replace(",", ".")) not in GRADES:
        raise ValueError(f"expected one of {', '.join(GRADES)}")
    return name


@lookup("mm")
def diameter(size: str) -> float:
    return int(size[1:]) / 1000


@lookup("cm^2")
def shank_area(size: str) -> float:
    return significant(math.pi / 4 * int(size[1:]) ** 2, 4) / 1e6


@lookup("cm^2")
def stress_area(size: str) -> float:
    return STRESS_AREAS[size] / 1e6


@lookup("N/mm^2")
def tensile_strength(grade: str) -> float:
    return GRADES[grade].f_ub * 1e6


@lookup()
def thread_shear_factor(grade: str) -> float:
    return GRADES[grade].alpha_v


class Bolt:
    """A bolt in formulas. The sheet states d, A_bolt, A_s and f_ub if a step uses them."""

    def __init__(self, size: Operand, grade: Operand) -> None:
        self.size, self.grade = as_expr(size), as_expr(grade)
        self.d = term("d", diameter(self.size), "mm", printed=True)
        self.A = term("A_bolt", shank_area(self.size), "cm^2", printed=True)
        self.A_s = term("A_s", stress_area(self.size), "cm^2", printed=True)
        self.f_ub = term("f_ub", tensile_strength(self.grade), "N/mm^2", printed=True)

    @classmethod
    def given(cls, task: Task, id: str, sizes: Sequence[str], grades: Sequence[str]) -> Self:
        """Add the givens `id` for the size and `id_grade` for the grade, and return their bolt."""
        size = task.given(id, sizes, names=size_name)
        return cls(size, task.given(f"{id}_grade", grades, names=grade_name))


def hole_diameter(d: Expr) -> Expr:
    """A normal hole: 1 mm over the bolt up to M14, 2 mm up to M24, then 3 mm (EN 1090-2)."""
    large = where(exact(d < quantity(27, "mm")), quantity(2, "mm"), quantity(3, "mm"))
    return d + where(exact(d < quantity(16, "mm")), quantity(1, "mm"), large)


def spacings_allowed(e1: Expr, e2: Expr, p1: Expr, p2: Expr, d0: Expr) -> Expr:
    """Whether end distance, edge distance and both pitches reach their minima (Table 3.3)."""
    return (e1 >= 1.2 * d0) & (e2 >= 1.2 * d0) & (p1 >= 2.2 * d0) & (p2 >= 2.4 * d0)


def within_limits(
    task: Task, bolt: Bolt, rows: Expr, *, e1: Expr, e2: Expr, p1: Expr, p2: Expr
) -> None:
    """Refuse a group that is closer than Table 3.3 allows, or so long that 3.8 reduces F_v,Rd."""
    d0, is_single = hole_diameter(bolt.d), equal(rows, 1)
    minima = {"e1": (e1, 1.2), "e2": (e2, 1.2), "p1": (p1, 2.2), "p2": (p2, 2.4)}
    for name, (distance, least) in minima.items():
        reason = Message(
            "{name} is under its minimum of {least}·d0 (EN 1993-1-8, Table 3.3)",
            "{name} liegt unter dem Mindestwert {least}·d0 (EN 1993-1-8, Tabelle 3.3)",
            name=name,
            least=least,
        )
        holds = distance * _ROUNDING >= least * d0
        task.assume(exact(holds | is_single if name == "p1" else holds), reason)
    reason = Message(
        "the bolts span more than 15·d, so the joint is long (EN 1993-1-8, 3.8)",
        "die Schrauben reichen über mehr als 15·d, der Anschluss ist also lang (EN 1993-1-8, 3.8)",
    )
    task.assume(exact((rows - 1) * p1 <= 15 * bolt.d * _ROUNDING), reason)


def F_v_Rd(bolt: Bolt, *, thread: bool = False, gamma_M2: Operand = gamma_M2) -> Expr:
    """The resistance of one shear plane, through the shank or the `thread` (Table 3.4)."""
    if thread:
        return thread_shear_factor(bolt.grade) * bolt.f_ub * bolt.A_s / gamma_M2
    return 0.6 * bolt.f_ub * bolt.A / gamma_M2


def k1_edge(e2: Expr, p2: Expr, d0: Expr) -> Expr:
    """The bearing factor across the force, for a bolt next to an edge (Table 3.4 with AC:2009)."""
    k1 = minimum(2.8 * e2 / d0 - 1.7, 1.4 * p2 / d0 - 1.7, 2.5)
    return only_if(k1 > 0, k1, "the holes are too near the edge or each other to carry in bearing")


def alpha_b_end(e1: Expr, d0: Expr, f_ub: Expr, f_u: Expr) -> Expr:
    """The bearing factor along the force, for an end bolt (Table 3.4)."""
    return minimum(e1 / (3 * d0), f_ub / f_u, 1)


def alpha_b_inner(p1: Expr, d0: Expr, f_ub: Expr, f_u: Expr) -> Expr:
    """The bearing factor along the force, for an inner bolt (Table 3.4)."""
    return minimum(p1 / (3 * d0) - 0.25, f_ub / f_u, 1)


def F_b_Rd(
    k1: Expr, alpha_b: Expr, f_u: Expr, d: Expr, t: Expr, *, gamma_M2: Operand = gamma_M2
) -> Expr:
    """The bearing resistance of a plate at one bolt in a normal hole (Table 3.4)."""
    return k1 * alpha_b * f_u * d * t / gamma_M2


def V_eff_Rd(
    A_nt: Expr,
    A_nv: Expr,
    f_y: Expr,
    f_u: Expr,
    *,
    gamma_M0: Operand = gamma_M0,
    gamma_M2: Operand = gamma_M2,
) -> Expr:
    """The block tearing resistance of a symmetric group, loaded concentrically (eq. 3.9)."""
    return f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)


def sigma_net_Rd(f_u: Expr, *, gamma_M2: Operand = gamma_M2_net) -> Expr:
    """The tensile stress that a net section resists (EN 1993-1-1, 6.2.3, eq. 6.7)."""
    return 0.9 * f_u / gamma_M2
