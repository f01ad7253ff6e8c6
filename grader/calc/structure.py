"""A plane frame with its internal forces as formulas: what a task says of its diagrams.

N is positive in tension. Seen from a member's start, a positive M stretches its right side, a
positive line load pushes to the right, and V is the slope of M.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from typing import Literal, NamedTuple, get_args

from grader.calc import expression
from grader.calc.expression import Expr, Named, Operand
from grader.calc.program import Program, Values
from grader.errors import TaskError

Force = Literal["N", "V", "M"]
FORCES: tuple[Force, ...] = get_args(Force)
UNITS: dict[Force, str] = {"N": "kN", "V": "kN", "M": "kN*m"}
Support = Literal["pinned", "fixed", "roller", "side roller"]
Point = tuple[float, float]
Ordinates = tuple[float, float, float]
"""At the start, in the middle and at the end of a member. A parabola runs through them."""


class Joint:
    def __init__(self, x: Expr, y: Expr, support: Support | None, hinge: bool) -> None:
        self.x, self.y, self.support, self.hinge = x, y, support, hinge


class Member(NamedTuple):
    name: str
    joints: tuple[Joint, Joint]
    hinged: tuple[bool, bool]
    N: tuple[Expr, ...]
    M: tuple[Expr, ...]
    q: Expr


class Bar(NamedTuple):
    """A member in a variant, in SI."""

    name: str
    start: Point
    end: Point
    N: Ordinates
    V: Ordinates
    M: Ordinates

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def direction(self) -> complex:
        return (complex(*self.end) - complex(*self.start)) / self.length

    @property
    def q(self) -> float:
        return (self.V[0] - self.V[2]) / self.length

    @property
    def places(self) -> tuple[str, str]:
        """What a person calls the start and the end."""
        way = self.direction
        if abs(way.real) >= abs(way.imag) / 4:
            return ("left", "right") if way.real > 0 else ("right", "left")
        return ("bottom", "top") if way.imag > 0 else ("top", "bottom")

    def ordinates(self, force: Force) -> Ordinates:
        return {"N": self.N, "V": self.V, "M": self.M}[force]


class Structure:
    """Joints and straight members. Split a member where a point load acts on it."""

    def __init__(self) -> None:
        self.members: dict[str, Member] = {}

    def joint(
        self, x: Operand, y: Operand, support: Support | None = None, *, hinge: bool = False
    ) -> Joint:
        """A point where members end. A "roller" holds it up, and a "side roller" sideways."""
        if support not in (None, *get_args(Support)):
            raise TaskError(f"{support!r} is no support; use one of {get_args(Support)}.")
        return Joint(_in("m", "x", x), _in("m", "y", y), support, hinge)

    def member(
        self,
        name: str,
        start: Joint,
        end: Joint,
        *,
        N: Operand = 0,
        M: Sequence[Operand] = (0, 0),
        q: Operand | None = None,
        hinged: Collection[Joint] = (),
    ) -> None:
        """Add a member. V follows from M.

        `N` is one formula, or a pair for the two ends. `M` is a pair, with a line load `q` if
        there is one, or else has the moment in the middle too. `hinged` names the joints to which
        this member alone is pinned.
        """
        if not (name.isascii() and name.isidentifier()) or name in self.members:
            raise TaskError(f"{name!r} is no new name for a member; use letters, digits and _.")
        normal = N if isinstance(N, tuple | list) else (N, N)
        if (
            len(normal) != 2
            or not isinstance(M, tuple | list)
            or len(M) not in (2, 2 + (q is None))
        ):
            raise TaskError(
                f"The member {name} needs N at one or two places, "
                "and M at its two ends with q, or at three places without."
            )
        moments = tuple(_in(UNITS["M"], f"M of {name}", each) for each in M)
        pinned = start.hinge or start in hinged, end.hinge or end in hinged
        for is_pinned, moment in zip(pinned, (moments[0], moments[-1]), strict=True):
            if is_pinned and not (isinstance(moment, expression.Literal) and moment.value == 0):
                raise TaskError(f"M of {name} must be 0 at its hinge.")
        forces = tuple(_in(UNITS["N"], f"N of {name}", each) for each in normal)
        load = _in("kN/m", f"q of {name}", 0 if q is None else q)
        self.members[name] = Member(name, (start, end), pinned, forces, moments, load)

    @property
    def joints(self) -> dict[Joint, list[tuple[int, int]]]:
        """What meets at each joint: a member by its position, and 0 for its start or 1 for its
        end."""
        meeting: dict[Joint, list[tuple[int, int]]] = {}
        for position, member in enumerate(self.members.values()):
            for end, joint in enumerate(member.joints):
                meeting.setdefault(joint, []).append((position, end))
        return meeting

    def formulas(self) -> Iterator[Expr]:
        for member in self.members.values():
            yield from (*member.N, *member.M, member.q)
            yield from (each for joint in member.joints for each in (joint.x, joint.y))

    def bars(self, program: Program, values: Values) -> list[Bar]:
        def value(formula: Expr) -> float:
            return float(program.compiled(formula).on(values))

        bars = []
        for name, joints, _, normal, moments, q in self.members.values():
            start, end = ((value(joint.x), value(joint.y)) for joint in joints)
            if not (length := math.dist(start, end)):
                raise TaskError(f"The member {name} has no length.")
            (N0, N1), (M0, *middle, M1) = map(value, normal), map(value, moments)
            sag = middle[0] - (M0 + M1) / 2 if middle else value(q) * length**2 / 8
            V, half = (M1 - M0) / length, 4 * sag / length
            N, M = (N0, (N0 + N1) / 2, N1), (M0, (M0 + M1) / 2 + sag, M1)
            bars.append(Bar(name, start, end, N, (V + half, V, V - half), M))
        return bars


def along(ordinates: Ordinates, t: float) -> float:
    """The ordinate at a share of the length."""
    start, middle, end = ordinates
    return start + (end - start) * t + (middle - (start + end) / 2) * 4 * t * (1 - t)


def _in(unit: str, name: str, formula: Operand) -> Expr:
    return Named(name, unit).checked(formula)
