"""A rubric with other points or other shares, as an exam asks for it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeVar

from grader.errors import InputError, Message
from grader.marking.examiner import Examiner
from grader.marking.rubric import Rubric, StepRubric, Strict

Model = TypeVar("Model", bound=Strict)
_GRIDS = tuple(map(Decimal, ("0.5", "0.25", "0.1", "0.05", "0.01")))
_DISTORTION = Fraction(1, 3)
"""How far rounding may move a step's points, before a finer grid is taken."""


def apportioned(weights: Sequence[Decimal], total: Decimal) -> list[Decimal]:
    """`total` split by the weights, on the coarsest grid that keeps their proportions."""
    if sum(weights) == total:
        return list(weights)
    exact = [Fraction(x) * Fraction(total) / Fraction(sum(weights)) for x in weights]
    points: list[Decimal] = []
    for grid in (x for x in _GRIDS if not total % x):
        units = [x // Fraction(grid) for x in exact]
        by_remainder = sorted(range(len(units)), key=lambda i: -(exact[i] % Fraction(grid)))
        for index in by_remainder[: int(total / grid) - sum(units)]:
            units[index] += 1
        points = [_plain(x * grid) for x in units]
        if all(abs(Fraction(x) - y) <= _DISTORTION * y for x, y in zip(points, exact, strict=True)):
            break
    return points


def with_points(
    rubric: Rubric, asked: Collection[str], fixed: Mapping[str, Decimal], total: Decimal | None
) -> Rubric:
    """Some steps get `fixed` points, and the other asked ones scale to what is left of `total`."""
    points = {id: step.points for id, step in rubric.steps.items()} | dict(fixed)
    if total is not None:
        free = [id for id in asked if id not in fixed and points[id]]
        left = total - sum(fixed.values())
        if left < len(free) * _GRIDS[-1] or (left and not free):
            raise InputError(
                Message(
                    "{fixed} of {total} points are set for single steps; {n} other steps remain",
                    "{fixed} von {total} Punkten sind einzeln vergeben; es bleiben {n} Schritte",
                    fixed=total - left,
                    total=total,
                    n=len(free),
                )
            )
        points |= zip(free, apportioned([points[id] for id in free], left), strict=True)
    parts = (
        _changed(
            part, points=None, steps={id: _worth(x, points[id]) for id, x in part.steps.items()}
        )
        for part in rubric.parts
    )
    return _changed(rubric, parts=tuple(parts), points=sum(points.values()))


def with_shares(rubric: Rubric, shares: Mapping[str, Decimal]) -> Rubric:
    """`shares` holds keys of the rubric's shares, and `mistake` for all named mistakes."""
    others = {key: share for key, share in shares.items() if key != "mistake"}
    mistakes = {
        name: _changed(x, share=shares.get("mistake", x.share))
        for name, x in rubric.mistakes.items()
    }
    return _changed(rubric, shares=_changed(rubric.shares, **others), mistakes=mistakes)


def numbered(rubric: Rubric, task: str, number: int) -> Rubric:
    """For a task that an exam asks again, under an id and a title of its own."""
    titles = {x: f"{rubric.title[x]} ({number})" for x in ("de", "en")}
    return _changed(rubric, task=task, title=_changed(rubric.title, **titles))


def as_bonus(rubric: Rubric) -> Rubric:
    titles = {"de": f"Bonus: {rubric.title.de}", "en": f"Bonus: {rubric.title.en}"}
    return _changed(rubric, bonus=True, title=_changed(rubric.title, **titles))


def full_marks(examiners: Iterable[Examiner]) -> Decimal:
    """The points that are 100 % of an exam. Those of a bonus task come on top."""
    return sum((x.max_points for x in examiners if not x.rubric.bonus), Decimal(0))


def _worth(step: StepRubric, points: Decimal) -> StepRubric:
    weights = [x.points if step.points else Decimal(1) for x in step.criteria]
    shares = apportioned(weights, points) if weights else []
    criteria = (_changed(x, points=share) for x, share in zip(step.criteria, shares, strict=True))
    return _changed(step, points=points, criteria=tuple(criteria))


def _plain(points: Decimal) -> Decimal:
    return Decimal(f"{points.normalize():f}")


def _changed(model: Model, **changes: Any) -> Model:
    """`model_copy` would keep what the model has cached."""
    fields = {name: getattr(model, name) for name in type(model).model_fields}
    return type(model).model_construct(**fields | changes)
