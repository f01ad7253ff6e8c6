"""What is to be printed, as plain data that can travel to another process."""

from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from grader.marking.examiner import Examiner
from grader.marking.marks import Status
from grader.marking.rubric import Form
from grader.units.printing import Language


class Cover(NamedTuple):
    """What all sheets of an exam share. Each line of the `instructions` is one item."""

    title: str
    language: Language
    date: str = ""
    duration: str = ""
    """As it is to be printed: `90 min`."""
    instructions: str = ""
    annex: str = ""
    """The standard and the annex that apply."""


class Shape(Protocol):
    """What an exam makes of a task."""

    def __hash__(self) -> int: ...

    def of(self, examiner: Examiner) -> Examiner: ...


class SheetTask(NamedTuple):
    """A variant of a task: `givens` as in `Variant.givens`, and the steps `asked` (None: all)."""

    task: str
    givens: Mapping[str, Any]
    code: str = ""
    asked: tuple[str, ...] | None = None
    form: Form | None = None
    shape: Shape | None = None
    id: str = ""
    """What the exam calls it, if not by the task's id."""


class Sheet(NamedTuple):
    """The sheet of a student or a group. What is empty becomes a line to write on."""

    tasks: tuple[SheetTask, ...]
    student: str = ""
    name: str = ""
    group: str = ""
    key: str = ""
    """The secret from which its page codes come. Without one it has none."""
    spare: int = 0
    """Its number, if it is kept for a student who is not on the roster."""


class SheetJob(NamedTuple):
    """A sheet, and the files for it and for its worked solution. None writes no such file."""

    sheet: Sheet
    sheet_file: Path | None = None
    solution_file: Path | None = None


class MarkedStep(NamedTuple):
    """`comment` is the feedback, or the reason of the person who set the mark `by_marker`."""

    label: str
    typed: str
    read_as: str
    status: Status
    points: Decimal
    max_points: Decimal
    comment: str
    by_marker: bool = False
    due: str = ""
    """The right value, and the one that the student's own values lead to."""
    rule: str = ""


class MarkedLine(NamedTuple):
    """A line of the student's working, with the label, status and rule of each of its steps."""

    part: str
    text: str
    steps: tuple[tuple[str, Status, str], ...]


class MarkedTask(NamedTuple):
    title: str
    steps: tuple[MarkedStep, ...]
    code: str = ""
    lines: tuple[MarkedLine, ...] = ()


class Note(NamedTuple):
    """A mark in the margin of a page, `y` mm from its top. Without points it is pending."""

    y: float
    points: Decimal | None
    max_points: Decimal


class ScannedPage(NamedTuple):
    id: int
    notes: tuple[Note, ...] = ()
    jpeg: bytes = b""
    """In grey."""


class MarkedSheet(NamedTuple):
    """All that one student's feedback shows. A `provisional` grade may still change."""

    title: str
    language: Language
    student: str
    tasks: tuple[MarkedTask, ...]
    name: str = ""
    grade: str = ""
    provisional: bool = False
    max_points: Decimal | None = None
    """What is 100 %, if not the sum of all steps."""
    pages: tuple[ScannedPage, ...] = ()
