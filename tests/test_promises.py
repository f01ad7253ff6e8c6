"""What was written or stored with a release keeps working. Its folder of data is frozen."""

import csv
import json
import pkgutil
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from grader import Catalogue
from grader.cli import app
from grader.course.online.sharing import shared_with
from grader.course.setting.exams import list_exams, load_exam
from grader.course.store.database import Store

RELEASES = sorted((Path(__file__).parent / "data/releases").iterdir())
# All answers were right but for one slip by s002, worth a point. 007 got 2.5 of 3 for a sketch.
MARKS = [
    ["007", "pump", "8", "8", "0"],
    ["007", "frame-overhang", "3.5", "4", "0"],
    ["s002", "pump", "7", "8", "0"],
    ["s002", "frame-overhang", "1", "4", "3"],
]


@pytest.fixture(params=RELEASES, ids=lambda path: path.name, autouse=True)
def release(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "course"))
    monkeypatch.setenv("GRADER_USER", "lecturer")


def grader(*args):
    done = CliRunner().invoke(app, [*map(str, args)], catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.output


def assert_whole(database):
    grader("results", "--db", database, "--out", "results")
    with Path("results/marks.csv").open(encoding="utf-8") as file:
        assert [row[:5] for row in csv.reader(file)][1:] == MARKS
    assert "unvollständig" in grader("history", "007", "--db", database)
    assert "tutor1" in grader("account", "list", "--db", database)


def test_its_store_opens():
    assert_whole("store.sqlite")


def test_its_lecturers_keep_their_exams():
    with Store("store.sqlite", Catalogue(".")) as store:
        (exam,) = list_exams(store)
        assert shared_with(store, load_exam(store, exam.name)) == {"tutor1": "owner"}


def test_its_backup_restores(database):
    grader("restore", "store.backup", "--db", database)
    assert_whole(database)


def test_its_exam_file_task_and_rubric_are_issued():
    Path("roster.csv").write_text("student\ns003\n", "utf-8")
    grader("issue", "exam.yaml", "--roster", "roster.csv", "--out", "out", "--db", "store.sqlite")
    assert Path("out/solutions/s003.pdf").exists()


def test_its_public_names_are_there():
    for name in Path("public-names.txt").read_text("utf-8").split():
        assert pkgutil.resolve_name(name) is not None


def test_its_seeds_give_the_same_variants():
    """Else a table of seeds and answers would be marked against other givens."""
    catalogue = Catalogue()
    for case in map(json.loads, Path("variants.jsonl").read_bytes().splitlines()):
        givens = catalogue[case["task"]].task.variant(case["seed"]).givens
        assert {id: givens[id] for id in case["givens"]} == case["givens"]
