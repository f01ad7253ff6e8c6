"""What marking yields."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Literal, NamedTuple, get_args

from grader.units.readings import Number, Unreadable

Status = Literal["correct", "follow_through", "partial", "wrong", "blank", "unreadable", "pending"]
Reading = Number | bool | str | Unreadable | None
ZERO = Decimal(0)


class Mark(NamedTuple):
    """The mark for one step. `rule` and `doubt` are keys of feedback.yaml."""

    status: Status
    points: Decimal
    max_points: Decimal
    rule: str
    reading: Reading = None
    about: tuple[str, ...] = ()
    """What the rule speaks of: a route, a named mistake, parts of a formula, or the steps where
    errors began, the one to blame first."""
    doubt: str = ""
    """Why a person should look at this mark, if one should."""

    @property
    def review(self) -> bool:
        return bool(self.doubt)

    @property
    def mistake(self) -> str | None:
        """The name of the mistake, common slip or kind of error that was diagnosed."""
        if self.rule == "mistake":
            return self.about[0]
        return self.rule if self.rule in SLIPS or self.rule in DERIVED else None


SLIPS = ("power_of_ten", "sign", "swapped_digits", "wrong_unit", "missing_unit")
"""The rules for an answer that was worked out rightly, and may only have been put down wrongly."""
DERIVED = (
    "term_left_out", "factor_left_out", "factors_left_out", "put_in_for", "other_function",
    "radians", "root_forgotten", "power_forgotten", "factor_of_two", "factor_of_two_in",
    "mixed_units", "term_sign", "limit_ignored", "inverted",
)  # fmt: skip
"""The rules for an error that was derived from the step's formula."""


class Line(NamedTuple):
    """A line of typed working, and the steps that it was taken for."""

    text: str
    steps: tuple[str, ...] = ()


class Marks(NamedTuple):
    """The marks for one submission, in the order of the sheet."""

    task: str
    steps: dict[str, Mark]
    lines: Mapping[str, tuple[Line, ...]] = {}
    """The working of the open form, by the letter of its part."""

    @property
    def points(self) -> Decimal:
        return sum([mark.points for mark in self.steps.values()], ZERO)

    @property
    def max_points(self) -> Decimal:
        return sum([mark.max_points for mark in self.steps.values()], ZERO)

    @property
    def pending_points(self) -> Decimal:
        """The points that await a person; they are in `max_points` but not in `points`."""
        return sum([m.max_points for m in self.steps.values() if m.status == "pending"], ZERO)

    def status_of(self, line: Line) -> Status | None:
        """The worst mark among the steps of a line; None for a line that is no step."""
        statuses = [self.steps[id].status for id in line.steps if id in self.steps]
        return max(statuses, key=get_args(Status).index, default=None)
