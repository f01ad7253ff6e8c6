"""What the readers are told to expect, and what they hand back."""

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import Literal, NamedTuple

from grader.errors import Message

TEXT, POINTS = "", "_points"
"""What follows a hand-marked step's id in the heading of its text, and of its points."""
FORM, WORKING = "sheet.form", "working."
"""The id of a column that says `open` or `guided`, and what precedes the letter of a part's."""


class AskedStep(NamedTuple):
    id: str
    labels: tuple[str, ...] = ()
    """In every language. The entry spreadsheet shows the first."""
    unit: str = ""
    """As printed beside the answer box."""
    name: str = ""
    """What a German message calls it. English ones keep the id, by which files name it."""


class AskedTask(NamedTuple):
    id: str
    steps: tuple[AskedStep, ...]
    """In the order of the answer boxes, which is that of the gaps in an LMS."""
    titles: tuple[str, ...] = ()
    """In every language. The entry spreadsheet shows the first."""
    hand_marked: tuple[str, ...] = ()
    """The steps without a box. A file may have their text or points, and need not."""
    optional: tuple[AskedStep, ...] = ()
    """What else a file may have: the open form's working, and the steps that it has no box for."""
    name: str = ""
    """What a German message calls it. English ones keep the id, by which files name it."""


FindTask = Callable[[str], AskedTask | None]
"""Gives the task of an id. For an unknown id it returns None or raises InputError."""


class Place(NamedTuple):
    file: str
    sheet: str = ""
    row: int = 0
    """As a spreadsheet program numbers it; in JSON, the line or entry. 0 for the whole sheet."""

    @property
    def message(self) -> Message:
        en = "{file}" + ", sheet '{sheet}'" * bool(self.sheet) + ", row {row}" * bool(self.row)
        de = "{file}" + ", Blatt '{sheet}'" * bool(self.sheet) + ", Zeile {row}" * bool(self.row)
        return Message(en, de, **self._asdict())

    def says(self, reason: object) -> Message:
        return Message("{at}: {reason}", "{at}: {reason}", at=self.message, reason=reason)

    def __str__(self) -> str:
        return str(self.message)


class Person(NamedTuple):
    """Whom a row of answers names. `Matcher.find` looks them up in a roster."""

    identities: tuple[str, ...]
    """Student id, matriculation number, username and e-mail address, as far as given."""
    name: str = ""
    by_name: bool = False
    """The identity is the LMS's own number, which rosters rarely have, so the name comes first."""

    def __str__(self) -> str:
        return self.identities[0] if self.identities else self.name


Doubt = Literal[
    "date_cell",  # a date or time where an answer should be
    "error_cell",  # #DIV/0!, a formula that was never computed, or a JSON list
    "cut_off",  # Moodle cut the cell short or glued two answers together
    "shifted",  # the answers may stand under the wrong steps
    "conflicting_answers",  # two different answers to one step; the later one is kept
    "unmatched_column",  # a column, step id or question that matches nothing
]
Kind = (
    Doubt
    | Literal[
        "broken_row",
        "no_identity",
        "same_name",
        "duplicate_student",
        "unknown_student",
        "unfinished_attempt",
        "not_handed_in",
        "no_answers",
        "unknown_task",
        "no_variant",
        "repeated_column",
        "missing_column",
        "unclear_time",
        "unread_sheet",
        "not_written",
        "other_maximum",
        "code_page",
        "footer",
        "other_identity",
    ]
)


class Problem(NamedTuple):
    place: Place
    kind: Kind
    reason: str
    student: str = ""
    task: str = ""
    kept: bool = False
    """True for a warning about what was read, False if the row or task gave no record."""

    @property
    def message(self) -> Message:
        return self.place.says(self.reason)

    @property
    def notice(self) -> Message:
        """About a roster: the message, and whether its row was left out."""
        if self.kept:
            return self.message
        return Message("Left out: {x}", "Ausgelassen: {x}", x=self.message)

    def __str__(self) -> str:
        return str(self.message)


class Record(NamedTuple):
    """One attempt at one task."""

    place: Place
    person: Person
    task: str
    answers: Mapping[str, str]
    """By step id, as typed. Steps without an answer are left out."""
    doubts: Mapping[str, Doubt]
    """The steps, answered or not, that a person must look at. Each is among the problems too."""
    seed: int | None = None
    givens: Mapping[str, object] | None = None
    code: str = ""
    """The variant code, unchecked: it may be unknown, another task's or another student's."""
    time: datetime | None = None
    """Without a zone, and so only for comparing attempts."""
    attempt: int | None = None
    """Its number. Order attempts by this, then by time, then as they stand in the file."""


class Answers(NamedTuple):
    layout: str
    """What the file was taken for, in words."""
    records: list[Record]
    problems: list[Problem]


class Student(NamedTuple):
    id: str
    name: str = ""
    email: str = ""
    username: str = ""
    group: str = ""


class Roster(NamedTuple):
    students: list[Student]
    problems: list[Problem]
