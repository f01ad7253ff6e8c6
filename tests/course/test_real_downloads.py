"""Downloads from a running Moodle 5.0, with the store of their exam. The people are invented."""

import csv
import io
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

from grader.catalogue import Catalogue
from grader.course.grading.from_files import import_answers
from grader.course.results.lms_points import export_points
from grader.course.setting.quiz import moodle_questions
from grader.course.store.database import Store
from grader.errors import InputError, worded
from grader.exchange import read_roster

DATA = Path(__file__).parents[1] / "data"


@pytest.fixture(scope="module")
def catalogue():
    return Catalogue()


@pytest.fixture
def store(tmp_path, catalogue):
    with Store(shutil.copy(DATA / "moodle-5.0/store.sqlite", tmp_path), catalogue) as store:
        yield store


def grade(store, name, change=lambda content: content):
    content = change((DATA / "moodle-5.0" / name).read_bytes())
    imported = import_answers(store, "quiz", content, name, who="lecturer")
    return {x.id: x for x in imported.graded.students}, imported.problems


def flagged(student):
    return {(x.task, step) for x in student.results for step in x.flags}


@pytest.mark.parametrize("suffix", ["csv", "json", "ods", "xlsx"])
def test_every_format_gives_the_same_marks(store, suffix):
    students, problems = grade(store, f"responses.{suffix}")
    assert (students["s001"].points, students["s001"].max_points) == (56, 62)
    assert not flagged(students["s001"]) and not students["s004"].results
    assert ("ltb-load-height", "ok") not in flagged(students["s003"])  # merely left blank
    assert ("fatigue-crane-runway", "ok_life") in flagged(students["s002"])
    assert all(worded(x.reason, "de") != x.reason for x in problems)


@pytest.mark.parametrize("state", [b"Submitted", b"Abgegeben", b"Soumise"])
def test_only_a_state_that_holds_answers_is_graded(store, state):
    students, problems = grade(
        store, "responses-submitted.csv", lambda x: x.replace(b"Submitted", state)
    )
    assert not students["s004"].results
    assert any(state.decode() in x.reason and not x.kept for x in problems)


@pytest.mark.parametrize(
    "swap", [(b"", b""), (b'part 18: "', b'part 18:"'), (b'part 18: "', b'part 18: nicht "')]
)
def test_a_cut_in_the_last_gap_is_flagged(store, swap):
    students, problems = grade(store, "responses-last-gap-cut.csv", lambda x: x.replace(*swap))
    assert flagged(students["s001"]) == {("ltb-load-height", "ok")}
    assert "cuts at '<'" in problems[0].reason


def test_ilias_gives_the_scored_attempt(store):
    students, problems = grade(store, "../formats/ilias_all_attempts_en.xlsx")
    assert students["s001"].points == 18
    assert not any("Unknown student" in x.reason for x in problems)


@pytest.mark.parametrize(
    ("name", "told"),
    [("responses-without-question-text.csv", "question text"), ("grades.csv", "Grades report")],
)
def test_the_wrong_download_is_named(store, name, told):
    with pytest.raises(InputError, match=told) as refused:
        grade(store, name)
    assert "Fragetext" in worded(refused.value, "de")


def test_the_points_go_back_with_their_maximum(store):
    grade(store, "responses.csv")
    assert "maximum 62" in export_points(store, "quiz", "moodle", provisional=True).advice
    sheet = (DATA / "moodle-5.0/worksheet.csv").read_bytes(), "worksheet.csv"
    filled = export_points(store, "quiz", "worksheet", worksheet=sheet, provisional=True)
    assert next(csv.DictReader(io.StringIO(filled.content.decode())))["Grade"] == "56.00"
    assert any("maximum is 100" in x for x in filled.notices)


def test_a_roster_of_numbers_is_told_what_moodle_needs(sqlite_desk):
    sqlite_desk.issue("Matrikelnummer\n1001\n")
    row = sqlite_desk.row("1001") | {"student": "a@example.org"}
    (problem,) = sqlite_desk.grade(row).problems
    assert "column 'Email'" in problem.reason and "Show user identity" in problem.reason
    sqlite_desk.issue("Matrikelnummer,Email\n1001,a@example.org\n")
    assert sqlite_desk.grade(row).new == 1
    assert len(read_roster((DATA / "moodle-5.0/participants.csv").read_bytes(), "r").students) == 7


def test_formulas_need_no_tag_that_moodle_may_strip(store):
    questions = ElementTree.fromstring(moodle_questions(store, "quiz", 1))
    html = "".join(x.text for x in questions.iterfind("question/questiontext/text"))
    assert "<math" not in html
    assert all(x in html for x in ("M<sub>cr</sub>", "√(", "<sup>2</sup>"))
