"""The store's tables. A change here needs a migration in `migrations/versions`.

All that is known about a student hangs on `students` by cascading keys, which is how export and
erasure find it. A column with `info=SECRET` is left out of an export.
"""

import importlib
from pathlib import Path

from sqlalchemy import Boolean, Column, ForeignKey, Integer, MetaData, Table, UniqueConstraint

from grader.course.store.columns import Json, Moment, Points, Told, Words

SECRET = {"secret": True}

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)


def whole_metadata() -> MetaData:
    """With the tables that the other stages keep in a `schema` module of their own."""
    for path in sorted(Path(__file__).parents[1].glob("*/schema.py")):
        importlib.import_module(f"grader.course.{path.parent.name}.schema")
    return metadata


def part_of(table: str, *, key: bool = False, nullable: bool = False) -> Column[int]:
    """The column that ties a row to its owner, with whom it is deleted."""
    owner = ForeignKey(f"{table}.id", ondelete="CASCADE")
    name = f"{table.removesuffix('s')}_id"
    return Column(name, Integer, owner, primary_key=key, nullable=nullable, index=not key)


def _words(*names: str) -> list[Column[str]]:
    return [Column(name, Words, nullable=False) for name in names]


exams = Table(
    "exams",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", Words, nullable=False, unique=True),
    Column("definition", Json, nullable=False),
    Column("rubrics", Json, nullable=False),  # by task, the text that is in force
    Column("secret", Words, nullable=False, info=SECRET),
    *_words("who"),
    Column("at", Moment, nullable=False),
)

students = Table(
    "students",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("exams"),
    *_words("student", "name", "email", "group"),
    Column("aliases", Json, nullable=False),  # what else the roster calls the student
    Column("batch", Integer, nullable=False),  # 1 for the first roster, 2 for those added next
    UniqueConstraint("exam_id", "student"),
)

variants = Table(
    "variants",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("exams"),
    *_words("task", "code"),
    Column("givens", Json, nullable=False),
    Column("solution", Json, nullable=False),  # as it was then, to notice a changed calculation
    Column("regraded", Json, nullable=False),  # the solution of the last regrade, if it differs
    Column("pooled", Boolean, nullable=False),  # for Moodle to hand to anyone
    UniqueConstraint("exam_id", "code"),
)

issued = Table(
    "issued",
    metadata,
    part_of("students", key=True),
    Column("task", Words, primary_key=True),
    part_of("variants"),
)

# One version of an attempt at one task. Only `marks` and `counts` ever change.
submissions = Table(
    "submissions",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("students"),
    part_of("variants"),
    *_words("task"),
    Column("series", Integer, nullable=False),  # attempts of one series compete by its rule
    Column("attempt", Integer, nullable=False),
    *_words("rule", "channel"),
    Column("source", Told, nullable=False),
    Column("occasion", Words, nullable=False, server_default=""),  # the same for all its versions
    Column("given", Json, nullable=False, server_default="null"),  # a file's row, before merging
    Column("saved", Moment),  # when that file was saved
    Column("answers", Json, nullable=False),
    Column("doubts", Json, nullable=False),  # by step, what was amiss with its cell
    Column("marks", Json, nullable=False),  # the automatic ones
    Column("counts", Boolean, nullable=False),
    *_words("who"),
    Column("at", Moment, nullable=False),
)

# What a person decided about a step. Without points, it confirms the automatic mark.
decisions = Table(
    "decisions",
    metadata,
    part_of("students", key=True),
    Column("task", Words, primary_key=True),
    Column("step", Words, primary_key=True),
    Column("points", Points),
    Column("seen", Json, nullable=False),  # what the person had before them
    *_words("reason", "channel", "who"),
    Column("source", Told, nullable=False, server_default=""),
    Column("at", Moment, nullable=False),
)

# The record. An empty step stands for the whole task, and no points for pending or not yet marked.
changes = Table(
    "changes",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("students"),
    *_words("task", "step"),
    Column("old", Points),
    Column("new", Points),
    Column("reason", Told, nullable=False),
    *_words("who"),
    Column("at", Moment, nullable=False),
)

# What was changed for the whole class after the exam. Rows are only ever added.
amendments = Table(
    "amendments",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("exams"),
    part_of("students", nullable=True),  # whose bonus it is
    *_words("kind", "task", "step"),
    Column("setting", Json, nullable=False),
    Column("reason", Told, nullable=False),
    *_words("who"),
    Column("points", Points),
    Column("at", Moment, nullable=False),
)

problems = Table(
    "problems",
    metadata,
    Column("id", Integer, primary_key=True),
    part_of("exams"),
    part_of("students", nullable=True),
    *_words("file"),
    Column("row", Told, nullable=False),
    *_words("student", "task"),
    Column("reason", Told, nullable=False),
    Column("kept", Boolean, nullable=False),
    Column("who", Words, nullable=False, server_default=""),  # has imported the file
)
