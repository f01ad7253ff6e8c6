"""What was written or stored with a release keeps working. Its folder of data is frozen."""

import csv
import json
import pkgutil
import shutil
from pathlib import Path

import pytest
from PIL import Image
from typer.testing import CliRunner

from grader import Catalogue
from grader.cli import app
from grader.course.online.sharing import shared_with
from grader.course.setting.exams import load_exam
from grader.course.store.database import Store

RELEASES = Path(__file__).parent / "data/releases"
MARKS = {
    # All answers were right but for one slip by s002, worth a point. 007 got 2.5 of 3 for a sketch.
    "1": [
        ["007", "pump", "8", "8", "0"],
        ["007", "frame-overhang", "3.5", "4", "0"],
        ["s002", "pump", "7", "8", "0"],
        ["s002", "frame-overhang", "1", "4", "3"],
    ],
    # The beam has four steps of 4 points. s001 erred in the first, got 75 % for following through,
    # and 3 for a photo. s002 left a draft with its result. The sheet of s003 was scanned.
    "2": [
        ["s001", "beam", "9", "16", "0"],
        ["s001", "frame-overhang", "4", "4", "0"],
        ["s002", "beam", "12", "16", "4"],
        ["s002", "frame-overhang", "0", "4", "3"],
        ["s003", "beam", "16", "16", "0"],
        ["s003", "frame-overhang", "0", "4", "3"],
    ],
}
EACH = sorted(x.name for x in RELEASES.iterdir())
since_2 = pytest.mark.parametrize("release", EACH[1:], indirect=True)


@pytest.fixture(params=EACH, autouse=True)
def release(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(RELEASES / request.param, tmp_path / "course"))
    monkeypatch.setenv("GRADER_USER", "lecturer")
    return request.param


def grader(*args):
    done = CliRunner().invoke(app, [*map(str, args)], catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.output


def holds(new, old):
    """Whether all of some JSON is still there. More keys may have joined it."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], old[key]) for key in old)
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def assert_whole(release, database):
    grader("results", "--exam", "exam", "--db", database, "--out", "results")
    with Path("results/marks.csv").open(encoding="utf-8") as file:
        assert [row[:5] for row in csv.reader(file)][1:] == MARKS[release]
    student = MARKS[release][0][0]
    assert "unvollständig" in grader("history", student, "--exam", "exam", "--db", database)
    assert "tutor1" in grader("account", "list", "--db", database)
    if (frozen := Path("student.json")).exists():
        grader("export-student", student, "--out", "now.json", "--db", database)
        assert holds(*(json.loads(x.read_bytes()) for x in (Path("now.json"), frozen)))


def test_its_store_opens(release):
    assert_whole(release, "store.sqlite")


def test_its_lecturers_keep_their_exams():
    with Store("store.sqlite", Catalogue(".")) as store:
        assert shared_with(store, load_exam(store, "exam")) == {"tutor1": "owner"}


def test_its_backup_restores(release, database):
    grader("restore", "store.backup", "--db", database)
    assert_whole(release, database)


def test_its_exam_file_task_and_rubric_are_issued():
    Path("roster.csv").write_text("student\ns009\n", "utf-8")
    grader("issue", "exam.yaml", "--roster", "roster.csv", "--out", "out", "--db", "store.sqlite")
    assert Path("out/solutions/s009.pdf").exists()


def test_its_tasks_load():
    catalogue = Catalogue(".")
    assert all(catalogue[x.stem].task.variant(1).solution for x in Path("exams").glob("*.py"))


@since_2
def test_its_folder_of_sheets_is_known_as_this_exam_s(release):
    Path("roster.csv").write_text("student\ns009\n", "utf-8")
    options = ["--out", "sheets", "--no-solutions", "--db", "store.sqlite"]
    grader("issue", "exam.yaml", "--roster", "roster.csv", *options)
    assert Path("sheets/sheets/s009.pdf").exists()


@since_2
@pytest.mark.slow
def test_a_page_that_it_printed_is_placed(release):
    with Image.open("scan.png") as page:
        page.rotate(180).save("again.png")
    grader("scan", "again.png", "--exam", "exam", "--out", "out", "--db", "store.sqlite")
    assert "s003,,yes,This page is doubled" in Path("out/problems.csv").read_text("utf-8")


def test_its_public_names_are_there():
    for name in Path("public-names.txt").read_text("utf-8").split():
        assert pkgutil.resolve_name(name) is not None


def test_its_seeds_give_the_same_variants():
    """Else a table of seeds and answers would be marked against other givens."""
    catalogue = Catalogue()
    for case in map(json.loads, Path("variants.jsonl").read_bytes().splitlines()):
        givens = catalogue[case["task"]].task.variant(case["seed"]).givens
        assert {id: givens[id] for id in case["givens"]} == case["givens"]
