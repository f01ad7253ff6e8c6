"""A rectangular group of bolts under a force that misses its centre (EN 1993-1-8, 3.12(2))."""

from grader.calc.expression import Expr, Operand, as_expr
from grader.calc.functions import sqrt
from grader.errors import TaskError


class BoltGroup:
    """n1 bolts at the pitch p1 along the force V, in n2 lines that are p2 apart. The moment is
    shared elastically, so a corner bolt takes most."""

    def __init__(self, n1: Operand, p1: Expr, n2: Operand = 1, p2: Expr | None = None) -> None:
        self._n1, self._p1, self._n2, self._p2 = as_expr(n1), p1, as_expr(n2), p2
        self.n = self._n1 if p2 is None else self._n1 * self._n2
        if p2 is None and not (isinstance(n2, int) and n2 == 1):
            raise TaskError("Several lines of bolts need their spacing p2.")

    @property
    def I_p(self) -> Expr:
        """The sum of the bolts' squared distances from the centre."""
        spread = (self._n1**2 - 1) * self._p1**2
        if self._p2 is not None:
            spread += (self._n2**2 - 1) * self._p2**2
        return self.n * spread / 12

    def along(self, V: Expr, M: Expr, I_p: Expr | None = None) -> Expr:
        """The corner bolt's force in the direction of V. `I_p` is a step that has asked for it."""
        if self._p2 is None:
            return V / self.n
        return V / self.n + M * (self._n2 - 1) * self._p2 / (2 * self._polar(I_p))

    def across(self, M: Expr, I_p: Expr | None = None, *, H: Expr | None = None) -> Expr:
        """Its force across V, with its share of a force H in that direction."""
        force = M * (self._n1 - 1) * self._p1 / (2 * self._polar(I_p))
        return force if H is None else H / self.n + force

    def F_v_Ed(self, V: Expr, M: Expr, I_p: Expr | None = None, *, H: Expr | None = None) -> Expr:
        """The resultant of the two."""
        return sqrt(self.along(V, M, I_p) ** 2 + self.across(M, I_p, H=H) ** 2)

    def _polar(self, I_p: Expr | None) -> Expr:
        return self.I_p if I_p is None else I_p
