"""The table of the sheets that were printed."""

from sqlalchemy import Column, Integer, Table, UniqueConstraint

from grader.course.store.columns import Json, Words
from grader.course.store.schema import metadata, part_of

sheets = Table(
    "sheets",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("exams"),
    part_of("students", nullable=True),  # a spare sheet gets one when it is used
    Column("code", Words, nullable=False),
    Column("kind", Words, nullable=False),
    Column("label", Words, nullable=False),  # the group, or the number of a spare sheet
    Column("variants", Json, nullable=False),  # their codes, by task
    Column("pages", Json, nullable=False),
    UniqueConstraint("exam_id", "code"),
)
