"""Most steps are arithmetic that follows through, so a mistake of concept may cost little. A
rubric can set what it costs at least."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_DOWN, Decimal

from grader.marking.marks import ZERO, Mark


def charge_least_cost(
    marks: dict[str, Mark], parts: Iterable[Sequence[str]], share: Decimal
) -> None:
    """Take what each named mistake has still to cost from its own step, then from those that
    follow from it, then from the rest of its part. Drawings and a person's points stay."""
    for part in parts:
        least = share * sum(marks[id].max_points for id in part)
        least = least.quantize(Decimal("0.01"), ROUND_DOWN).normalize() + ZERO
        for mistaken in [id for id in part if marks[id].rule == "mistake"]:
            own = [mistaken, *(id for id in part if _follows_from(marks[id], mistaken))]
            owed = least - sum(marks[id].max_points - marks[id].points for id in own)
            rest = [id for id in reversed(part) if id not in own and marks[id].rule != "diagram"]
            for id in (*own, *rest):
                if (taken := min(owed, marks[id].points)) > 0:
                    marks[id] = _less(marks[id], taken, "" if id == mistaken else mistaken)
                    owed -= taken


def _follows_from(mark: Mark, mistaken: str) -> bool:
    return mark.status == "follow_through" and mistaken in mark.about


def _less(mark: Mark, taken: Decimal, blamed: str) -> Mark:
    points = mark.points - taken
    if mark.status in ("correct", "follow_through"):
        status = "partial" if mark.status == "correct" else mark.status
        return mark._replace(status=status, points=points, rule="least_cost", about=(blamed,))
    return mark._replace(status="partial" if points else "wrong", points=points)
