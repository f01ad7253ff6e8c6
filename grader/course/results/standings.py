"""Each student's grade, whether it can still change, and how near the next one is."""

from decimal import Decimal
from typing import NamedTuple

from grader.course.grading.graded import Graded, Student
from grader.course.setting.scale import Grade

NEAR_PERCENT = 1
"""So much of the possible points is "just under" a boundary."""


class Standing(NamedTuple):
    """The `grade` is that for the points so far. A student who handed in nothing has none."""

    student: Student
    grade: Grade | None = None
    best_grade: Grade | None = None
    """If all that is pending, flagged or missing earns full points."""
    provisional: bool = False
    """Whether what is pending, flagged or missing could change the grade."""
    just_missed: tuple[Grade, Decimal] | None = None
    """The next grade and the points lacking for it, if those are few."""
    worst_grade: Grade | None = None
    """If all that is pending, flagged or missing earns nothing."""


def standings(graded: Graded) -> list[Standing]:
    return [_standing(graded, x) if x.results else Standing(x) for x in graded.students]


def _standing(graded: Graded, student: Student) -> Standing:
    least, most = student.possible_points
    most += sum(graded.examiners[task].max_points for task in student.missing)
    worst, best = (graded.scale.grade(x, student.max_points) for x in (least, most))
    better = graded.scale.next_grade(student.points, student.max_points)
    is_near = better and 0 < better[1] * 100 <= NEAR_PERCENT * student.max_points
    missed = better if is_near else None
    return Standing(student, graded.grade(student), best, worst != best, missed, worst)
