import csv
import io
import json
import re
import zipfile
from decimal import Decimal

import pytest
from pypdf import PdfReader

from grader.course.grading.review import history
from grader.course.online.closing import closed_by
from grader.course.setting.exams import list_exams, load_exam
from tests.web.harness import EXAM, hidden, text_of

ROSTER = {"roster": ("roster.csv", "student;name\n007;=1+1\ns2;<b>Jörg</b>\n".encode("cp1252"))}


@pytest.fixture
def owner(site):
    return site.issue().visitor("owner")


def form_of(reply, containing):
    """The hidden fields of the first form that holds some text."""
    form = next(x for x in reply.text.split("<form") if containing in x).partition("</form")[0]
    return dict(re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', form))


def decide(site, owner, step, **fields):
    form = form_of(owner.get(site.pages["s001"]), f'name="step" value="{step}"')
    return owner.post(f"{site.pages['s001']}/decision", form | fields)


def test_from_the_form_to_working_links(any_site):
    owner = any_site.visitor("owner")
    fields = {"title": "Stahl: „II“ 🏗", "tasks": ["beam", "tie"], "deadline": "2099-02-03T12:00"}
    assert "Students: 2" in text_of(owner.post("/desk/issue", fields, files=ROSTER))
    home = re.search(r"/desk/exams/\d+", owner.get("/desk").text)[0]
    assert 'value="2099-02-03T12:00"' in owner.get(home).text
    assert "&lt;b&gt;Jörg" in owner.get(f"{home}/students").text
    rows = list(
        csv.DictReader(io.StringIO(owner.post(f"{home}/links").content.decode("utf-8-sig")))
    )
    assert rows[0]["student"] == "007" and not rows[0]["name"].startswith("=")
    assert "Stahl: „II“ 🏗" in any_site.visitor().get(rows[0]["link"]).text
    assert owner.post(f"{home}/links").status_code == 409
    owner.post(f"{home}/links", {"renew": "yes"})
    assert any_site.visitor().get(rows[0]["link"]).status_code == 404


@pytest.mark.parametrize(
    ("definition", "told"),
    [
        ("title: !!python/object/apply:os.getcwd []\ntasks: [beam]", "not valid YAML"),
        ("title: T\ntasks: [../exams/beam.py]", "has no task"),
        ("title: T\ntasks: [beam]\nname: exam", "Someone else has an exam named exam"),
    ],
)
def test_an_uploaded_exam_is_only_data_and_takes_over_no_other(site, owner, definition, told):
    files = ROSTER | {"definition": ("../x.yaml", definition.encode())}
    reply = site.visitor("other").post("/desk/issue", {"overwrite": "yes"}, files=files)
    assert reply.status_code == 422 and told in text_of(reply)
    assert [(x.title, x.students) for x in list_exams(site.store)] == [("Steel", 3)]


def test_an_exam_file_and_a_later_roster(site):
    owner = site.visitor("owner")
    owner.post("/desk/issue", files=ROSTER | {"definition": ("exam.yaml", EXAM.encode())})
    home = f"/desk/exams/{load_exam(site.store, 'exam').id}"
    owner.post(f"{home}/terms", {"deadline": "2099-02-03T12:00", "attempts": "3"})
    reply = owner.post(f"{home}/roster", files={"roster": ("more.csv", b"student\ns3\n")})
    assert "Students: 3, of them new: 1" in text_of(reply)
    assert load_exam(site.store, "exam").definition.attempts == 3


@pytest.mark.parametrize("fields", [{"attempts": "0"}, {"attempts": "2", "deadline": "9999-12-31"}])
def test_impossible_terms_are_refused(site, owner, fields):
    assert owner.post(f"{site.home}/terms", fields).status_code == 422
    assert load_exam(site.store, "exam").definition.attempts == 1


def test_sharing(site, owner):
    other = site.visitor("other")
    owner.post(f"{site.home}/share", {"account": "Other"})
    assert other.get(site.home).status_code == 200
    assert owner.post(f"{site.home}/unshare", {"account": "owner"}).status_code == 409
    owner.post(f"{site.home}/unshare", {"account": "other"})
    assert (owner.get(site.home).status_code, other.get(site.home).status_code) == (200, 404)


def test_a_lecturer_opens_only_their_own_closing(site, owner):
    other = site.visitor("other")
    owner.post("/desk/tasks", {"close": "beam"})
    other.post("/desk/tasks", {"open": "beam"})
    assert closed_by(site.store) == {"beam": ["owner"]}
    owner.post("/desk/tasks", {"open": "beam"})
    assert other.get("/practice/beam/1").status_code == 200


def test_import_grades_rows_and_lists_problems(site, owner):
    table = f"student,task,Stress\ns001,tie,{site.answers('s001')['tie.sigma']}\n<i>,tie,1\n"
    files = {"answers": ("a.csv", table.encode())}
    reply = owner.post(f"{site.home}/import", {"mapping": "Stress=sigma"}, files=files)
    assert "New: 1" in text_of(reply) and "<td>&lt;i&gt;</td>" in reply.text
    assert site.student("s001").points == 2


def test_typing_in_keeps_what_a_colleague_typed_meanwhile(site, owner):
    path, right = f"{site.pages['s001']}/answers", site.answers("s001")
    assert owner.post(f"{site.home}/type-in", {"student": "S001"}).headers["location"] == path
    blank = form_of(owner.get(path), "seen.beam")
    owner.post(path, blank | {"tie.sigma": right.pop("tie.sigma")})
    too_many = owner.post(path, blank | right | {"points.beam.diagram": "3"})
    assert too_many.status_code == 422 and f'value="{right["beam.V"]}"' in too_many.text
    assert site.student("s001").points == 2
    saved = owner.post(path, blank | right | {"points.beam.diagram": "1,5"})
    assert "9.5 points" in text_of(owner.get(saved.headers["location"]))
    assert "meanwhile" in owner.post(path, blank | {"tie.sigma": "1"}).text
    assert site.student("s001").points == Decimal("9.5")


def test_a_draft_that_was_not_handed_in_can_be_taken_over(site, owner):
    site.visitor().post(site.links["s001"], {"beam.V": "77"})
    assert "Only a draft" in owner.get(f"{site.home}/students").text
    assert hidden(owner.get(f"{site.pages['s001']}/answers?draft=yes"), "beam.V") == "77"


def test_an_override_needs_a_reason_and_can_be_withdrawn(site, owner):
    site.hand_in("s001", site.answers("s001", slip=1.15))
    assert decide(site, owner, "V", points="1").status_code == 422
    decide(site, owner, "V", points="1", reason="Right <approach>")
    change = history(site.store, "exam")[-1]
    assert (change.old, change.new, change.who) == (0, 1, "owner")
    owner.post(f"{site.home}/release", {"released": "yes"})
    assert "Right &lt;approach&gt;" in site.visitor().get(site.links["s001"]).text
    decide(site, owner, "V", action="withdraw", reason="A slip of mine")
    assert site.student("s001").points == 6


def test_no_points_for_an_answer_that_the_marker_has_not_seen(site, owner):
    owner.post(f"{site.home}/terms", {"attempts": "2"})
    site.hand_in("s001", {"beam.diagram": "a parabola"})
    form = form_of(owner.get(f"{site.home}/review"), "from_review")
    site.hand_in("s001", {"beam.diagram": "a straight line"})
    assert owner.post(f"{site.pages['s001']}/decision", form | {"points": "2"}).status_code == 409
    assert site.student("s001").pending_points == 2


def test_a_regrade_is_shown_before_it_is_applied(site, owner):
    site.hand_in("s001", site.answers("s001", slip=1.05))
    rubric = site.course / "rubrics/beam.yaml"
    before = rubric.read_bytes()
    try:
        rubric.write_bytes(before + b"tolerance: 0.1\n")
        assert "s001 6 → 8" in text_of(owner.get(f"{site.home}/regrade"))
        assert site.student("s001").points == 6
        owner.post(f"{site.home}/regrade", {"reason": "Too strict"})
    finally:
        rubric.write_bytes(before)
    assert site.student("s001").points == 8


def test_statistics_and_downloads(site, owner):
    for student, slip in (("s001", 1), ("s002", 1.15)):
        site.hand_in(student, site.answers(student, slip))
    assert "Mean 7 " in text_of(owner.get(f"{site.home}/statistics"))
    assert "s002,beam,4" in owner.get(f"{site.home}/results/marks.csv").text
    assert owner.get(f"{site.home}/results/grader.db").status_code == 404
    sheets = zipfile.ZipFile(io.BytesIO(owner.get(f"{site.home}/sheets.zip").content))
    assert {"print.pdf", "answers.xlsx", "solutions/s003.pdf"} <= set(sheets.namelist())
    assert "Name 2" in PdfReader(sheets.open("sheets/s002.pdf")).pages[0].extract_text()
    feedback = zipfile.ZipFile(io.BytesIO(owner.get(f"{site.home}/feedback.zip").content))
    assert feedback.namelist() == ["feedback/s001.pdf", "feedback/s002.pdf"]
    fields = {"target": "moodle", "provisional": "yes"}
    assert "handed in nothing: s003" in text_of(owner.post(f"{site.home}/points", fields))
    assert "s002,6" in owner.post(f"{site.home}/points", fields | {"anyway": "yes"}).text


def test_export_and_erasure_stay_within_the_exam(site, owner):
    page = site.pages["s001"]
    site.issue(name="second", account="other")
    assert list(json.loads(owner.get(f"{page}/data").content)["exams"]) == ["exam"]
    assert owner.post(f"{page}/erase", {"student": "s002"}).status_code == 422
    owner.post(f"{page}/erase", {"student": "s001"})
    assert [x.students for x in list_exams(site.store)] == [2, 3]
