import csv
from decimal import Decimal
from math import sqrt
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from grader.catalogue import Catalogue
from grader.course.grading.graded import Graded, Override, Problem, Result, Student
from grader.course.grading.review_table import review_table
from grader.course.grading.without_exam import grade_file
from grader.course.results import standings, statistics, write_feedback, write_results
from grader.course.setting.scale import GERMAN
from grader.errors import InputError

CATALOGUE = Catalogue(Path(__file__).parents[1] / "data/small-course")
BEAM = CATALOGUE["beam"]
VARIANT = BEAM.task.case({"l": "8 m", "q": "20 kN/m", "M_Rd": "200 kN*m"})
RIGHT = {"V": "80", "M": "160", "eta": "0.8"}


def student(id, answers, *, diagram=None, flags=(), name="", missing=()):
    """Each of the four steps has 2 points. The diagram is pending until it is given some."""
    marks, overrides = BEAM.mark(VARIANT, answers), {}
    if diagram is not None:
        points = Decimal(diagram)
        marks.steps["diagram"] = marks.steps["diagram"]._replace(status="partial", points=points)
        overrides["diagram"] = Override(points, "No peak value.", "tutor", None)
    result = Result(VARIANT, "K7QF-2M9X", answers, marks, overrides, dict.fromkeys(flags, "Look."))
    return Student(id, name, "", "", (result,), missing, Decimal(8 + 2 * len(missing)))


def graded(*students, language="en", **more):
    examiners = {task: CATALOGUE[task] for task in ("beam", "tie")}
    return Graded("exam", "Steel", language, GERMAN, examiners, students, **more)


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


def rows_of(folder, sheet):
    head, *rows = load_workbook(folder / "results.xlsx")[sheet].values
    return [dict(zip(head, row, strict=True)) for row in rows]


ABSENT = Student("absent", "", "", "", (), ("beam",), Decimal(8))
LADDER = [student(f"s{n}", dict(list(RIGHT.items())[:n])) for n in (3, 2, 1, 0)]
"""With 6, 4, 2 and 0 points, and 2 pending each."""


def test_the_summary_leaves_out_who_handed_in_nothing():
    summary = statistics(graded(*LADDER, ABSENT)).summary
    assert summary[:6] == (4, 1, 2, 3, 3, 3)
    assert summary.deviation == pytest.approx(sqrt((9 + 1 + 1 + 9) / 3))
    assert summary.pending_points == 8


def test_distribution_and_grades():
    found = statistics(graded(*LADDER))
    assert [i for i, count in enumerate(found.distribution) if count] == [0, 5, 10, 15]
    assert [i for i, count in enumerate(found.best_distribution) if count] == [5, 10, 15, 19]
    counts = {x.grade.name: x[1:] for x in found.grades if x.students}
    assert counts == {"2.3": (1, 1), "4.0": (1, 1), "5.0": (2, 1)}


def test_difficulty_and_discrimination_by_hand():
    steps = {x.step: x for x in statistics(graded(*LADDER)).steps}
    assert [steps[id].difficulty for id in RIGHT] == [0.75, 0.5, 0.25]
    # V is (1, 1, 1, 0) against a rest of (2, 1, 0, 0): Sxy = 0.75, Sxx = 0.75, Syy = 2.75.
    assert steps["V"].discrimination == pytest.approx(0.75 / sqrt(0.75 * 2.75))
    # M is (1, 1, 0, 0) against (2, 1, 1, 0): Sxy = 1, Sxx = 1, Syy = 2.
    assert steps["M"].discrimination == pytest.approx(1 / sqrt(2))
    assert steps["M"].statuses == {"correct": 2, "blank": 2}
    assert steps["diagram"].difficulty is None and steps["diagram"].discrimination is None


def test_a_pending_step_is_not_a_zero():
    steps = statistics(graded(student("a", RIGHT, diagram="1.5"), *LADDER)).steps
    assert next(x.difficulty for x in steps if x.step == "diagram") == 0.75


def test_a_step_that_all_got_right_has_no_discrimination():
    assert statistics(graded(*LADDER[:3])).steps[0].discrimination is None


def test_a_mistake_counts_once_for_each_submission():
    twice, once = student("a", {"V": "800", "eta": "0.008"}), student("b", {"V": "8"})
    (mistake,) = statistics(graded(twice, once, *LADDER)).mistakes
    assert (mistake.name, mistake.made, mistake.submissions) == ("power_of_ten", 2, 6)
    assert mistake.steps == ("V", "eta")


@pytest.mark.parametrize(
    ("one", "grade", "best", "provisional"),
    [
        (student("pending", RIGHT), "2.3", "1.0", True),
        (student("fails anyway", {}), "5.0", "5.0", False),
        (student("marked", RIGHT, diagram=1), "1.7", "1.7", False),
        (student("may lose", RIGHT, diagram=2, flags=["V"]), "1.0", "1.0", True),
        (student("may gain", {"V": "80"}, diagram=0, flags=["M"]), "5.0", "4.0", True),
        (student("missing", RIGHT, diagram=2, missing=("tie",)), "2.0", "1.0", True),
    ],
)
def test_a_grade_is_provisional_if_it_can_still_change(one, grade, best, provisional):
    (x,) = standings(graded(one))
    assert (x.grade.name, x.best_grade.name, x.provisional) == (grade, best, provisional)


def test_those_just_under_a_boundary_are_listed(tmp_path):
    near = [student(x, {"V": "80"}, diagram=x) for x in ("1.91", "1.92", "2")]
    write_results(graded(*near), tmp_path)
    (row,) = rows_of(tmp_path, "Just under a boundary")
    assert (row["Student"], row["Just missed"], row["Points lacking"]) == ("1.92", "4.0", 0.08)


def test_marks_csv(tmp_path):
    students = student("007", RIGHT, name="Zoë, Z"), student("=1+1", {}, diagram="0.5"), ABSENT
    write_results(graded(*students, language="de"), tmp_path)
    assert list(csv.reader((tmp_path / "marks.csv").read_text("utf-8").splitlines())) == [
        ["student", "task", "points", "max_points", "pending_points", "flagged", "variant", "name",
         "grade", "provisional", "best_grade", "worst_grade"],
        ["007", "beam", "6", "8", "2", "0", "K7QF-2M9X", "Zoë, Z", "2.3", "true", "1.0", "2.3"],
        ["'=1+1", "beam", "0.5", "8", "0", "0", "K7QF-2M9X", "", "5.0", "false", "5.0", "5.0"],
    ]  # fmt: skip


def test_the_workbook_keeps_text_and_shows_what_is_open(tmp_path):
    odd = student("007", {"V": "=1+1", "M": "160"}, flags=["V"], name="=A1")
    problem = Problem("a.csv", "3", "x", "beam", "Unknown student.")
    write_results(graded(odd, ABSENT, problems=(problem,), notices=("Changed.",)), tmp_path)
    first, absent = rows_of(tmp_path, "Students")
    assert [first[x] for x in ("Student", "Name", "Points", "Pending points")] == [
        "007",
        "=A1",
        2,
        2,
    ]
    assert (absent["Points"], absent["Grade"]) == (None, "not handed in")
    (row,) = rows_of(tmp_path, "beam")
    assert (row["V Answer"], row["M Points"], row["diagram Points"]) == ("=1+1", 2, "pending")
    review = [(x["Step"], x["Status"], x["Points"]) for x in rows_of(tmp_path, "Review")]
    assert review == [("V", "flagged", 0), ("diagram", "pending", None)]
    assert [x["Reason"] for x in rows_of(tmp_path, "Problems")] == ["Changed.", "Unknown student."]
    book = load_workbook(tmp_path / "results.xlsx")
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("de", ["Mittelwert der Punkte 3,0", "Trennschärfe", "0,71", "offenen Punkte"]),
        ("en", ["Mean of the points 3.0", "Discrimination", "0.71", "pending points"]),
    ],
)
def test_the_report(tmp_path, language, phrases):
    write_results(graded(*LADDER, language=language), tmp_path)
    text = text_of(tmp_path / "report.pdf")
    assert [x for x in phrases if x not in text] == []


@pytest.mark.parametrize("students", [(), (ABSENT,)])
def test_results_without_a_submission(tmp_path, students):
    write_results(graded(*students), tmp_path)
    assert "Nothing has been handed in" in text_of(tmp_path / "report.pdf")
    assert len((tmp_path / "marks.csv").read_text("utf-8").splitlines()) == 1


def test_feedback_for_each_who_handed_in(tmp_path):
    marked = student("007", {"V": "800"}, diagram=1, missing=("tie",))
    paths = write_feedback(graded(marked, student("../x", RIGHT), ABSENT), tmp_path)
    assert sorted(paths) == sorted((tmp_path / "feedback").iterdir()) and len(paths) == 2
    text = text_of(tmp_path / "feedback/007.pdf")
    for words in ("800 800 kN", "power of ten", "No peak value.", "Nothing was handed in"):
        assert words in text
    assert "Grade: 1.0 – 2.3 (provisional)" in text_of(paths[1])


def test_feedback_says_once_that_a_step_was_marked_by_hand(tmp_path):
    marked = student("007", RIGHT, diagram=1)
    marked.results[0].overrides["diagram"] = Override(Decimal(1), "Marked by hand.", "tutor", None)
    (path,) = write_feedback(graded(marked), tmp_path)
    assert text_of(path).count("Marked by hand") == 1


@pytest.mark.parametrize("language", ["de", "en"])
def test_results_and_review_tables_do_not_pass_for_answers(tmp_path, language):
    done = graded(*LADDER, language=language)
    write_results(done, tmp_path)
    for name in ("results.xlsx", "marks.csv"):
        with pytest.raises(InputError, match="results that grader wrote"):
            grade_file((tmp_path / name).read_bytes(), name, CATALOGUE)
    with pytest.raises(InputError, match="grader decide"):
        grade_file(review_table(done.open_items()), "review.xlsx", CATALOGUE)
