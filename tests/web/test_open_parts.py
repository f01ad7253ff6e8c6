"""An open exam from a file of results to settled marks, on the small course's beam."""

import csv
import io
import json

import openpyxl
import pytest
from pypdf import PdfReader

from grader.course.grading.from_files import import_answers
from grader.course.grading.loading import load_graded
from grader.course.grading.regrading import regrade
from grader.course.grading.without_exam import grade_file
from grader.course.results import write_feedback
from grader.course.setting.asking import entry_task
from grader.course.setting.variants import student_variants
from grader.exchange.layouts.entry_workbook import write_entry_workbook
from tests.web.harness import hidden, text_of

EXAM = "title: Steel\nlanguage: en\nform: open\ntasks: [beam]\n"


@pytest.fixture
def exam(site):
    return site.issue(exam=EXAM)


def by_hand(exam, slip=1):
    return {name[5:]: text for name, text in exam.answers("s001", slip).items()}


def enter(exam, **cells):
    table = io.StringIO()
    csv.writer(table).writerows([["student", *cells], ["s001", *cells.values()]])
    return import_answers(exam.store, "exam", table.getvalue().encode(), "a.csv", who="owner")


def points(exam):
    (result,) = exam.student("s001").results
    return {id: None if x.status == "pending" else x.points for id, x in result.marks.steps.items()}


def settle(exam, **fields):
    marker = exam.visitor("owner")
    page = marker.get(f"{exam.home}/review?step=beam.eta")
    assert "first wrong value" in text_of(page)
    about = {"task": "beam", "step": "eta", "seen": hidden(page, "seen")}
    return marker.post(f"{exam.pages['s001']}/part", about | fields)


def test_the_entry_spreadsheet_has_the_boxes_of_the_sheet(catalogue):
    task = entry_task(catalogue["beam"].in_form("open"), "en")
    page = openpyxl.load_workbook(io.BytesIO(write_entry_workbook("x", [task], [], "en"))).active
    assert [cell.value for cell in page[4]][4:] == ["diagram_points", "eta"]


def test_results_alone_earn_all_automatic_points(exam):
    assert not enter(exam, eta=by_hand(exam)["eta"]).problems
    assert points(exam) == {"V": 2, "M": 2, "diagram": None, "eta": 2}


def test_a_waiting_part_is_one_item_to_review(exam):
    enter(exam, eta=by_hand(exam, 1.37)["eta"])
    assert [x.step for x in load_graded(exam.store, "exam").open_items()] == ["diagram", "eta"]


def test_a_part_is_settled_by_its_first_wrong_value(exam):
    wrong = by_hand(exam, 1.37)
    enter(exam, eta=wrong["eta"])
    assert settle(exam, action="first", first="M", value=wrong["M"]).status_code == 303
    assert points(exam) == {"V": 2, "M": 0, "diagram": None, "eta": 2}
    assert regrade(exam.store, "exam", who="owner")[::2] == ([], [])


def test_a_part_is_settled_by_points(exam):
    enter(exam, eta=by_hand(exam, 1.37)["eta"])
    assert settle(exam, action="points", points="6,5").status_code == 422
    assert settle(exam, action="points", points="2,5").status_code == 303
    assert points(exam) == {"V": 2, "M": 0.5, "diagram": None, "eta": 0}


def test_working_is_stored_with_its_marks_and_a_line_can_be_reassigned(exam):
    right = by_hand(exam)
    enter(exam, **{"working.a": f"V = {right['V']} kN\nM = {right['M']} kNm"})
    (result,) = exam.student("s001").results
    assert [line.steps for line in result.marks.lines["a"]] == [("V",), ("M",)]
    marker = exam.visitor("owner")
    assert "Reassign a line" in text_of(marker.get(exam.pages["s001"]))
    marker.post(f"{exam.pages['s001']}/line", {"task": "beam", "line": "a 2 ", "step": "-"})
    assert points(exam) == {"V": 2, "M": 0, "diagram": None, "eta": 0}


def test_the_feedback_pdf_has_the_typed_lines_of_working(exam, tmp_path):
    lines = [f"V = {by_hand(exam)['V']} kN", "Lever = 4711 mm"]
    enter(exam, **{"working.a": "\n".join(lines)})
    (path,) = write_feedback(load_graded(exam.store, "exam"), tmp_path)
    text = "".join(x.extract_text() for x in PdfReader(path).pages)
    _, working = "".join(text.replace("\u200b", "").split()).split("Yourworking")
    assert f"a){lines[0]}Shear force:".replace(" ", "") in working
    assert f"a){lines[1]}".replace(" ", "") in working


def test_online_there_is_no_paper_to_wait_for(exam):
    from grader.course.grading.from_typing import submit

    submit(exam.store, "exam", "s001", {"beam": {"eta": by_hand(exam, 1.37)["eta"]}}, who="s001")
    assert points(exam) == {"V": 0, "M": 0, "diagram": None, "eta": 0}


def test_working_beyond_the_limits_stops_only_its_row(exam):
    (problem,) = [x for x in enter(exam, **{"working.a": "1\n" * 1001}).problems if not x.kept]
    assert "more than 1000 lines" in problem.reason


@pytest.mark.parametrize("name", ["practice.csv", "practice.jsonl"])
def test_a_file_without_an_exam_names_its_form(exam, catalogue, name):
    givens = student_variants(exam.store, "exam", "s001")["beam"].variant.givens
    x = {
        id: float(text.split()[0]) for id, text in catalogue["beam"].task.variant(3).givens.items()
    }
    eta = x["q"] * x["l"] ** 2 / 8 / x["M_Rd"]
    working = {"a": f"eta = {by_hand(exam)['eta']}"}
    content = {
        "practice.csv": f"student,task,seed,form,eta\ns1,beam,3,open,{eta:.4f}\n",
        "practice.jsonl": json.dumps(
            {"student": "s1", "task": "beam", "givens": givens, "form": "open", "working": working}
        ),
    }
    graded = grade_file(content[name].encode(), name, catalogue)
    assert ([x.points for x in graded.students], graded.problems) == ([6], ())
