import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import inspect, text

from grader.course.grading import review
from grader.course.grading.from_typing import attempts, submit
from grader.course.setting.exams import list_exams
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import InputError


def test_the_migrations_make_the_tables_of_the_models(database):
    metadata = schema.whole_metadata()
    with Store(database) as store, store.reading() as db:
        assert compare_metadata(MigrationContext.configure(db), metadata) == []
        for table in metadata.sorted_tables:  # which alembic does not compare
            key = inspect(db).get_pk_constraint(table.name)["constrained_columns"]
            assert key == table.primary_key.columns.keys()


def test_several_processes_may_open_a_new_database_at_once(database):
    code = f"import sys; from {Store.__module__} import Store; print(); input(); Store(sys.argv[1])"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    started = [subprocess.Popen([sys.executable, "-c", code, database], **pipes) for _ in range(3)]
    for process in started:
        process.stdout.readline()
    for process in started:
        process.stdin.write(b"\n")
        process.stdin.flush()
    assert [process.communicate()[1] for process in started] == [b""] * 3
    with Store(database) as store:
        assert list_exams(store) == []


def test_a_newer_schema_is_refused(database):
    with Store(database) as store, store.writing() as db:
        db.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match=r"schema 9999.*newer grader"):
        Store(database)


def test_sqlite_checks_keys_and_writes_through(tmp_path):
    with Store(tmp_path / "a?b%20#.db") as store, store.reading() as db:
        names = ("foreign_keys", "journal_mode", "synchronous")
        assert [db.scalar(text(f"PRAGMA {name}")) for name in names] == [1, "wal", 2]
    assert [path.name for path in tmp_path.iterdir()] == ["a?b%20#.db"]


def test_files_that_are_not_a_store_are_left_alone(tmp_path):
    (tmp_path / "text.db").write_bytes(b"student\ns001\n" * 100)
    with pytest.raises(InputError, match="not a database"):
        Store(tmp_path / "text.db")
    other = sqlite3.connect(tmp_path / "other.db")
    other.execute("CREATE TABLE books (title)")
    other.close()
    with pytest.raises(InputError, match="another program"):
        Store(tmp_path / "other.db")
    with pytest.raises(InputError, match="There is no database"):
        Store(tmp_path / "absent.db", create=False)
    assert not (tmp_path / "absent.db").exists()


@pytest.mark.parametrize(
    ("url", "message"),
    [
        ("postgresql://grader:hunter2@/exams?host={}&port=5432", "cannot be used"),
        ("postgres://grader@/exams?host={}&port=5432&password=hunter2", "cannot be used"),
        ("postgresql://grader:x@hunter2@/exams?host={}", "%40"),
        ("postgresql:/grader:hunter2@/exams", "cannot be read"),
        ("mysql://grader:hunter2@/exams", "not supported"),
    ],
)
def test_no_message_shows_the_password(url, message, tmp_path):
    pytest.importorskip("psycopg")
    with pytest.raises(InputError, match=message) as refusal:
        Store(url.format(tmp_path))  # a folder in which no server has its socket
    assert "hunter2" not in str(refusal.value)


def test_a_missing_driver_is_named(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(InputError, match=r"psycopg\[binary\]"):
        Store(f"postgresql://grader@/exams?host={tmp_path}")


def test_a_failed_transaction_undoes_those_that_joined_it(desk):
    desk.issue()
    with pytest.raises(ZeroDivisionError), desk.store.writing():
        submit(desk.store, "exam", "s1", {"tie": desk.tie("s1")}, who="tutor")
        raise ZeroDivisionError
    assert attempts(desk.store, "exam", "s1") == []


def test_any_text_can_be_stored(desk):
    desk.issue()
    submit(desk.store, "exam", "s1", {"tie": {"sigma": "1\x002\ud800'); --"}}, who="tu\x00tor")
    review.override(desk.store, "exam", "s1", "tie", "sigma", "1", reason="a\x00\udfff", who="x")
    (result,) = desk.student("s1").results
    assert result.answers == {"sigma": "1\ufffd2\ufffd'); --"}
    assert result.overrides["sigma"].reason == "a\ufffd\ufffd"
    with pytest.raises(InputError, match="no student"):
        desk.student("s\x00\ud800")


def test_points_stay_exact(desk):
    desk.issue()
    for step, points in (("V", "0.1"), ("M", "0,2")):
        review.override(desk.store, "exam", "s1", "beam", step, points, reason="Work", who="x")
    assert desk.student("s1").points == Decimal("0.3")


def test_simultaneous_submissions_each_become_an_attempt(desk):
    desk.issue()

    def hand_in(number):
        answers = {"tie": {"sigma": str(number)}}
        submit(desk.store, "exam", "s1", answers, who="student")

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(hand_in, range(8)))
    stored = attempts(desk.store, "exam", "s1")
    assert [(x.attempt, x.counts) for x in stored] == [(n, n == 8) for n in range(1, 9)]
    assert {x.answers["sigma"] for x in stored} == set("01234567")
