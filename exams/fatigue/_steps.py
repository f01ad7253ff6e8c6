"""The steps that all fatigue tasks share: a detail's curve and lives on it, with mistakes."""

from collections.abc import Sequence
from functools import reduce
from math import inf
from operator import and_

from grader import Expr, Step, Task, constant, maximum, term, where
from grader.errors import Message
from grader.steel import fatigue
from grader.steel.fatigue import N_C, N_D, N_L, on_line

CLAUSE = "EN 1993-1-9, 7.1"
PARTIAL_FACTORS = (1.0, 1.15, 1.35)
"""The values of γ_Mf in Table 3.1."""
VISIBLE_DAMAGE = 0.012
"""What a mistake must change a damage sum by, to show in the two decimals that it is quoted to."""
f_y = constant("f_y", 355, "N/mm^2")


class DirectCurve:
    """Asks for the category of the detail at a `place`, then for its Δσ_D and Δσ_L."""

    def __init__(
        self,
        task: Task,
        place: str,
        category: int,
        detail: str,
        gamma_Mf: Expr | float,
        *,
        id: str = "",
    ) -> None:
        self._task = task
        chosen = task.choice(
            id or f"category_{place}", category, fatigue.CATEGORIES, clause=f"EN 1993-1-9, {detail}"
        )
        ds_C = term(f"ds_C_{place}", fatigue.strength(chosen, gamma_Mf=gamma_Mf), "N/mm^2")
        self.ds_D = task.step(f"ds_D_{place}", fatigue.fatigue_limit(ds_C), "N/mm^2", clause=CLAUSE)
        self.ds_L = task.step(f"ds_L_{place}", fatigue.cut_off(self.ds_D), "N/mm^2", clause=CLAUSE)
        self.ds_L.mistake("cut_off_from_category", fatigue.cut_off(ds_C))
        self._ds_C = ds_C
        limit = fatigue.fatigue_limit(fatigue.reference(chosen))
        with task.added():
            self.ds_D.route("tabulated", fatigue.tabulated(limit, gamma_Mf=gamma_Mf))
            self.ds_L.route(
                "tabulated", fatigue.tabulated(fatigue.cut_off(limit), gamma_Mf=gamma_Mf)
            )

    def life(self, ds: Expr) -> Expr:
        return fatigue.life(ds, self.ds_D, self.ds_L)

    def harmless(self, place: str, largest: Expr) -> Expr:
        """Whether the largest range at a place, and so each one, lies under the fatigue limit."""
        under = largest < self.ds_D
        with self._task.added():  # the solution explains it where it makes a difference
            self._task.show(term(f"harmless_{place}", under & (largest >= self.ds_L)))
        return under

    def ask_life(self, id: str, ds: Expr, harmless: Expr, first: Step | None = None) -> Step:
        """Ask for the endurance. At a `harmless` place, the shallow line and ∞ are both right,
        but whoever counts the `first` range there must count this one too."""
        N = self._task.step(id, self.life(ds), clause=CLAUSE)
        if first is not None:
            harmless &= first >= inf
        with self._task.added():
            N.route("under_fatigue_limit", where(harmless, inf, N.formula))
            steep = on_line(ds, self._ds_C, N_C, 3)
            N.route("from_category", where(ds >= self.ds_D, steep, N.formula))
        N.mistake("wrong_slope", fatigue.life(ds, self.ds_D, self.ds_L, m_1=5, m_2=3))
        # The steep line may have been extended under the cut-off just as well as the shallow one.
        for m in (5, 3):
            N.mistake(
                "cut_off_ignored", where(ds < self.ds_L, on_line(ds, self.ds_D, N_D, m), N.formula)
            )
        return N


class ShearCurve:
    """Asks for the category of a detail in shear, then for its Δτ_L."""

    def __init__(self, task: Task, category: int, detail: str, gamma_Mf: Expr) -> None:
        self._task = task
        chosen = task.choice(
            "category_shear", category, fatigue.CATEGORIES, clause=f"EN 1993-1-9, {detail}"
        )
        dt_C = term("dt_C", fatigue.strength(chosen, gamma_Mf=gamma_Mf), "N/mm^2")
        self.dt_L = task.step("dt_L", fatigue.shear_cut_off(dt_C), "N/mm^2", clause=CLAUSE)
        self.dt_L.mistake("shear_with_knee", fatigue.cut_off(fatigue.fatigue_limit(dt_C)))
        self._dt_C = dt_C
        limit = fatigue.shear_cut_off(fatigue.reference(chosen))
        with task.added():
            self.dt_L.route("tabulated", fatigue.tabulated(limit, gamma_Mf=gamma_Mf))

    def life(self, dt: Expr) -> Expr:
        return fatigue.shear_life(dt, self.dt_L)

    def ask_life(self, id: str, dt: Expr) -> Step:
        N = self._task.step(id, self.life(dt), clause=CLAUSE)
        with self._task.added():
            N.route("from_category", where(dt >= self.dt_L, on_line(dt, self._dt_C, N_C, 5), inf))
        # From the student's Δτ_L, so that a slip in γ_Mf is carried along.
        dt_C = self.dt_L * (N_L / N_C) ** (1 / 5)
        N.mistake("wrong_slope", where(dt >= self.dt_L, on_line(dt, dt_C, N_C, 3), inf))
        N.mistake("cut_off_ignored", on_line(dt, self.dt_L, N_L, 5))
        return N


Curve = DirectCurve | ShearCurve
Judged = tuple[Expr, Expr]
"""A stress range, and the verdict on its detail."""


def limit_ranges(task: Task, direct: Sequence[Judged], shear: Sequence[Judged] = ()) -> None:
    """Check the ranges against 1.5·f_y (8(1)), for the solution to show. A detail beyond that
    fails whatever its damage, so givens on which the sum would pass it are refused."""
    within = []
    for id, symbol, ranges in (("ds", "Δσ", direct), ("dt", "Δτ", shear)):
        if not ranges:
            continue
        largest = term(f"{id}_max", maximum([stress for stress, _ in ranges]), "N/mm^2")
        limit = term(f"{id}_limit", fatigue.greatest_range(f_y, shear=id == "dt"), "N/mm^2")
        within.append(largest <= limit)
        reason = Message(
            "a range {symbol} is over {limit} of S355, so its damage sum proves nothing "
            "(EN 1993-1-9, 8)",
            "eine Schwingbreite {symbol} liegt über {limit} von S355, sodass ihre Schädigungssumme "
            "nichts nachweist (EN 1993-1-9, 8)",
            symbol=symbol,
            limit="1.5·f_y" if id == "ds" else "1.5·f_y/√3",
        )
        with task.added():
            task.assume(reduce(and_, ((x <= limit) | ~passes for x, passes in ranges)), reason)
    with task.added():
        task.show(term("within_limits", reduce(and_, within)))


def partial_factor_mistakes(task: Task, gamma_Mf: Expr) -> None:
    """Name both mistakes with γ_Mf in all curves so far."""
    task.mistake("gamma_left_out", {gamma_Mf: 1})
    task.mistake("gamma_multiplied", {gamma_Mf: 1 / gamma_Mf})
