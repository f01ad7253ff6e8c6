import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from grader.course.store import sqlite_file
from grader.course.store.database import Store
from grader.course.store.privacy import erase_exam, erase_student
from grader.errors import InputError

ROSTER = "student,name\ns1,Zacharias Unverwechselbar\ns2,Zweiter\n"


def on_disk(store):
    path = Path(store.name)
    return b"".join(
        x.read_bytes() for x in path.parent.glob(f"{path.name}*") if "-shm" not in x.name
    )


@pytest.mark.parametrize(
    "erase", [lambda x: erase_student(x, "s1"), lambda x: erase_exam(x, "exam")]
)
def test_what_is_erased_leaves_the_files_though_others_have_them_open(sqlite_desk, erase):
    desk = sqlite_desk
    with Store(desk.database) as other:
        desk.issue(ROSTER)
        desk.grade(desk.row("s1", diagram="a remarkable parabola"))
        assert b"Unverwechselbar" in on_disk(other) and b"remarkable" in on_disk(other)
        erase(desk.store)
        assert b"Unverwechselbar" not in on_disk(other) and b"remarkable" not in on_disk(other)


def test_a_reader_that_holds_the_erased_data_is_reported(sqlite_desk, monkeypatch):
    monkeypatch.setattr(sqlite_file, "PURGE_SECONDS", 0)
    sqlite_desk.issue(ROSTER)
    with Store(sqlite_desk.database) as other, other.reading() as db:
        db.exec_driver_sql("SELECT * FROM students").all()
        with pytest.raises(InputError, match="is erased, but"):
            erase_student(sqlite_desk.store, "s1")
    with pytest.raises(InputError, match="no student"):
        sqlite_desk.student("s1")


def test_every_checkpoint_holds_the_write_lock_and_keeps_the_log_short(new_database, monkeypatch):
    monkeypatch.setattr(sqlite_file, "LOG_BYTES", 100_000)
    connect, could_write = sqlite_file._connect, []

    def try_to_write(statement):
        if "wal_checkpoint" in statement:
            with closing(sqlite3.connect(store.name, 0)) as rival:
                try:
                    could_write.append(bool(rival.execute("BEGIN IMMEDIATE")))
                except sqlite3.OperationalError:
                    could_write.append(False)

    def traced(*arguments):
        (connection := connect(*arguments)).set_trace_callback(try_to_write)
        return connection

    with Store(new_database("sqlite")) as store:
        monkeypatch.setattr(sqlite_file, "_connect", traced)
        for number in range(40):
            with store.writing() as db:
                assert db.exec_driver_sql("PRAGMA wal_autocheckpoint").scalar() == 0
                db.exec_driver_sql("INSERT INTO closed_tasks VALUES (?, ?)", (number, "x" * 10_000))
        assert could_write and not any(could_write)
        assert Path(f"{store.name}-wal").stat().st_size < 200_000
