import gzip
import json
from pathlib import Path

import pytest
from sqlalchemy import MetaData, create_engine, text

from grader.course.grading import review
from grader.course.grading.from_typing import submit
from grader.course.grading.loading import load_graded
from grader.course.online.assignments import hand_in
from grader.course.setting.exams import list_exams
from grader.course.store import schema
from grader.course.store.backup import restore_backup, write_backup
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.migrations import REVISIONS, upgrade
from grader.course.store.privacy import erase_exam, erase_student, export_student
from grader.errors import InputError


@pytest.fixture
def used(desk):
    desk.issue("student,name\ns1,Müller\ns2,Zweiter\ns3,\n")
    desk.grade(
        desk.row("s1", eta="01.05.2027"), desk.row("s2"), {**desk.row("s2"), "student": "s9"}
    )
    review.override(desk.store, "exam", "s1", "beam", "eta", "0.5", reason="Müller", who="prof")
    hand_in(desk.store, "exam", "s1", {"tie": {"sigma": "Müller"}}, now())
    return desk


def rows(store):
    with store.reading() as db:
        tables = schema.whole_metadata().sorted_tables
        return {x.name: db.execute(x.select().order_by(*x.primary_key)).all() for x in tables}


@pytest.mark.parametrize("kind", ["sqlite", "postgresql"])
def test_a_backup_restores_whole_into_either_database(used, kind, new_database, tmp_path):
    write_backup(used.store, tmp_path / "backup")
    with Store(new_database(kind), used.store.catalogue) as copy:
        restore_backup(copy, tmp_path / "backup")
        assert rows(copy) == rows(used.store) and rows(copy)["receipts"]
        assert submit(copy, "exam", "s3", {"tie": used.tie("s3")}, who="tutor").points == 2
        with pytest.raises(InputError, match="not empty"):
            restore_backup(copy, tmp_path / "backup")


def test_a_backup_of_the_first_schema_is_migrated(used, database, new_database, tmp_path):
    before, first = load_graded(used.store, "exam"), MetaData()
    with create_engine("sqlite://").begin() as db:
        upgrade(db, REVISIONS[0])
        first.reflect(db)
    with used.store.writing() as db:
        for table in reversed(schema.whole_metadata().sorted_tables):
            if table.name not in first.tables:
                table.drop(db)
                continue
            for column in {*table.c.keys()} - {*first.tables[table.name].c.keys()}:
                db.execute(text(f"ALTER TABLE {table.name} DROP COLUMN {column}"))
        db.execute(text("UPDATE alembic_version SET version_num = :first"), {"first": REVISIONS[0]})
    write_backup(used.store, tmp_path / "backup")
    kind = "sqlite" if used.store.is_sqlite else "postgresql"
    with Store(new_database(kind), used.store.catalogue) as copy:
        restore_backup(copy, tmp_path / "backup")
        assert load_graded(copy, "exam") == before and rows(copy)["receipts"] == []


def test_a_damaged_backup_restores_nothing(used, new_database, tmp_path):
    path = tmp_path / "backup"
    write_backup(used.store, path)
    whole = path.read_bytes()
    lines = gzip.decompress(whole).splitlines(keepends=True)
    newer = lines[0].replace(b'"version": 1', b'"version": 2')
    with Store(new_database("sqlite" if used.store.is_sqlite else "postgresql")) as copy:
        for content, message in (
            (whole[:-4], "damaged"),
            (gzip.compress(b"".join(lines[:-1])), "damaged"),
            (gzip.compress(b"".join(x for x in lines if b"Unknown student" not in x)), "damaged"),
            (b"student\ns1\n", "no backup"),
            (gzip.compress(newer), "newer grader"),
        ):
            path.write_bytes(content)
            with pytest.raises(InputError, match=message):
                restore_backup(copy, path)
            assert list_exams(copy) == []


def test_an_export_holds_all_about_one_student_and_nothing_else(used):
    tables = export_student(used.store, "s1")["exams"]["exam"]
    counts = {name: len(found) for name, found in tables.items() if found}
    assert counts == {
        "students": 1,
        "issued": 2,
        "variants": 2,
        "submissions": 2,
        "decisions": 1,
        "changes": 3,
        "problems": 1,
        "drafts": 1,
        "receipts": 1,
    }
    everything = json.dumps(tables, default=str)
    assert "Zweiter" not in everything and "solution" not in everything
    assert len(export_student(used.store, "s9")["exams"]["exam"]["problems"]) == 1


def test_erasing_leaves_no_trace_and_spares_the_others(used):
    others = load_graded(used.store, "exam").students[1:]
    assert erase_student(used.store, "s1") == erase_student(used.store, "s9") == ["exam"]
    assert load_graded(used.store, "exam").students == others
    left = str(rows(used.store))
    assert not any(trace in left for trace in ("Müller", "'s1'", "'s9'", "01.05.2027"))
    with pytest.raises(InputError, match="Nothing is stored"):
        erase_student(used.store, "s1")
    if used.store.is_sqlite:
        used.store.close()
        assert "Müller".encode() not in Path(used.database).read_bytes()
    erase_exam(used.store, "exam")
    assert not any(rows(used.store).values())
