"""The tables of scanned pages, and of the work that markers do on them."""

from sqlalchemy import Boolean, Column, Double, Integer, LargeBinary, Table

from grader.course.setting.schema import sheets
from grader.course.store.columns import Json, Moment, Words
from grader.course.store.schema import metadata, part_of


def _words(*names: str, key: bool = False) -> list[Column[str]]:
    return [Column(name, Words, nullable=False, primary_key=key) for name in names]


# The pages of each file that have been taken in. This outlasts an erasure, and names nobody.
taken_pages = Table(
    "taken_pages",
    metadata,
    part_of("exams", key=True),
    *_words("checksum", key=True),
    Column("number", Integer, primary_key=True),
)

scans = Table(
    "scans",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("exams"),
    part_of("students", nullable=True),
    part_of(sheets.name, nullable=True),
    Column("page", Integer, nullable=False),  # in its sheet; 0 for an extra sheet
    Column("coded", Boolean, nullable=False),  # whether sheet and page were read from its code
    *_words("state", "reason", "file", "checksum"),
    Column("number", Integer, nullable=False),  # in its file
    Column("aligned", Boolean, nullable=False),
    Column("seen", Json, nullable=False),
    Column("fresh", Boolean, nullable=False),  # placed, but not yet among the student's readings
    *_words("who"),
    Column("at", Moment, nullable=False),
)

pictures = Table(
    "scan_pictures",
    metadata,
    part_of("scans", key=True),
    Column("jpeg", LargeBinary, nullable=False),
)

readings = Table(
    "readings",
    metadata,
    part_of("students", key=True),
    *_words("task", "step", key=True),
    part_of("scans", nullable=True),  # none if the page is missing
    Column("position", Integer, nullable=False),  # on the sheet
    *_words("text", "state", "why", "who"),
    Column("sureness", Double, nullable=False),
)

# What a marker has open, so that no other is given it.
claims = Table(
    "claims",
    metadata,
    part_of("students", key=True),
    *_words("work", key=True),
    *_words("who"),
    Column("at", Moment, nullable=False),
)

# How a decision about a hand-marked step came about.
hand_marks = Table(
    "hand_marks",
    metadata,
    part_of("students", key=True),
    *_words("task", "step", key=True),
    Column("met", Json, nullable=False),  # the numbers of the criteria
    *_words("comment"),
)
