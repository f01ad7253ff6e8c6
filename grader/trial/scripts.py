"""Measures the marking of open scripts against labels that say what each line states."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from grader.cases import read_case
from grader.marking.examiner import Examiner
from grader.marking.marks import Mark


@dataclass
class Tally:
    """Counts over labelled scripts, and a line for each mark that the labels dispute."""

    sound: int = 0
    credited: int = 0
    errors: int = 0
    caught: int = 0
    points: Decimal = Decimal(0)
    misplaced: Decimal = Decimal(0)
    good: int = 0
    good_flagged: int = 0
    disputes: list[str] = field(default_factory=list)


def tally(scripts: Iterable[dict[str, Any]], catalogue: Mapping[str, Examiner]) -> Tally:
    """Points are misplaced if a sound step that is stated or faulted step gets the wrong ones:
    those that the first loses, and all of the second's if it loses none. A flag does not help."""
    counts = Tally()
    for number, script in enumerate(scripts, 1):
        case = read_case(script, catalogue)
        marks = case.examiner.mark(case.variant, case.answers).steps
        stated = {id for lines in script["states"].values() for line in lines for id in line}
        faulted = set(script["faulted"])
        judged = (stated | faulted) - set(script.get("unjudged", ()))
        for id, mark in marks.items():
            if (
                id in judged
                and id in case.examiner.questions
                and not _count(counts, mark, id in faulted)
            ):
                due = "an error" if id in faulted else "sound"
                found = f"{mark.status}, {mark.rule}{', flagged' * mark.review}"
                counts.disputes.append(f"{number} {script['task']}: {id} is {due}, but {found}")
        if not faulted:
            counts.good += 1
            if flags := [f"{id} ({x.doubt})" for id, x in marks.items() if x.review]:
                counts.good_flagged += 1
                counts.disputes.append(f"{number} {script['task']}: flagged at {', '.join(flags)}")
    return counts


def _count(counts: Tally, mark: Mark, is_faulted: bool) -> bool:
    """Whether the mark is as the label has it."""
    is_full = mark.points == mark.max_points
    counts.points += mark.max_points
    if is_faulted:
        counts.errors += 1
        counts.caught += not is_full or mark.review
        counts.misplaced += mark.max_points if is_full else 0
    else:
        counts.sound += 1
        counts.credited += is_full
        counts.misplaced += mark.max_points - mark.points
    return is_full != is_faulted
