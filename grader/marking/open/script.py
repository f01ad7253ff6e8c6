"""Marks a script in the open form."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from grader.calc.variant import Variant
from grader.marking.marks import Line, Marks, Reading
from grader.marking.open.entries import lines_of

if TYPE_CHECKING:
    from grader.marking.examiner import Examiner


def mark_script(
    examiner: Examiner,
    variant: Variant,
    entries: Mapping[str, str],
    readings: dict[int, Reading],
    decimal_mark: str,
    on_paper: bool | None,
) -> Marks:
    lines = {x: tuple(Line(text) for text in texts) for x, texts in lines_of(entries).items()}
    marks = examiner.judge(variant, readings, decimal_mark)
    return Marks(examiner.task.id, examiner.unanswered | marks, lines)
