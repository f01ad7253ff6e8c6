import io
from decimal import Decimal

import openpyxl
import pytest

from grader.course.grading import review
from grader.course.grading.from_typing import submit
from grader.course.grading.loading import load_graded
from grader.course.grading.regrading import regrade
from grader.course.grading.review_table import decide_from_table, review_table
from grader.course.results.lms_points import export_points
from grader.errors import InputError

CHEAPER_V = [("points: 8", "points: 7"), ("Shear force, points: 2", "Shear force, points: 1")]


def fill(desk):
    """s1 is right, s2 has slipped in V, and nobody can read the eta of s3."""
    desk.issue()
    desk.grade(desk.row("s1"), desk.row("s2", slip=1.3), desk.row("s3", eta="=1+1"))
    desk.grade(*(desk.row(x, "tie") for x in ("s1", "s2", "s3")), name="ties.csv")
    return desk


@pytest.fixture
def graded(desk):
    return fill(desk)


@pytest.fixture
def sqlite_graded(sqlite_desk):
    return fill(sqlite_desk)


def open_steps(desk):
    return [(x.student.id, x.step) for x in load_graded(desk.store, "exam").open_items()]


def override(desk, student, step, points, reason="Seen on paper"):
    review.override(desk.store, "exam", student, "beam", step, points, reason=reason, who="prof")


def test_decisions_change_marks_on_the_record(graded):
    assert open_steps(graded) == [*((x, "diagram") for x in ("s1", "s2", "s3")), ("s3", "eta")]
    override(graded, "s2", "diagram", "1,5", reason="")
    override(graded, "s2", "V", Decimal("1E+0"))
    assert review.confirm(graded.store, "exam", "s3", "beam", "eta", who="prof")
    assert open_steps(graded) == [("s1", "diagram"), ("s3", "diagram")]
    assert (graded.student("s2").points, graded.student("s2").unsettled) == (8.5, False)
    review.withdraw(graded.store, "exam", "s2", "beam", "V", reason="Wrong paper", who="dean")
    assert [x[2:7] for x in review.history(graded.store, "exam", "s2")[2:]] == [
        ("diagram", None, 1.5, "Marked by hand.", "prof"),
        ("V", 0, 1, "Seen on paper", "prof"),
        ("V", 1, 0, "Wrong paper", "dean"),
    ]


@pytest.mark.parametrize(
    ("student", "step", "points", "reason", "message"),
    [
        ("s1", "V", "2.5", "x", "at most 2"),
        ("s1", "V", "-1", "x", "no number of points"),
        ("s1", "V", "NaN", "x", "no number of points"),
        ("s1", "V", "1", " ", "Give a reason"),
        ("s1", "W", "1", "x", "no step 'W'"),
        ("s9", "V", "1", "x", "no student 's9'"),
    ],
)
def test_a_bad_override_is_refused(sqlite_graded, student, step, points, reason, message):
    with pytest.raises(InputError, match=message):
        override(sqlite_graded, student, step, points, reason)
    assert sqlite_graded.student("s1").points == 8


def test_a_confirmation_lapses_when_the_answer_changes(sqlite_graded):
    desk = sqlite_graded
    review.confirm(desk.store, "exam", "s3", "beam", "eta", who="prof")
    desk.grade(desk.row("s3", eta="about right"))
    assert ("s3", "eta") in open_steps(desk)


def test_the_review_table_comes_back_with_points(graded):
    table = review_table(load_graded(graded.store, "exam").open_items())
    book, filled = openpyxl.load_workbook(io.BytesIO(table)), io.BytesIO()
    assert (book.active["F5"].value, book.active["F5"].data_type) == ("=1+1", "s")
    for row, points in ((2, 1.5), (3, 7), (5, "OK")):
        book.active[f"J{row}"] = points
    book.save(filled)
    done = decide_from_table(graded.store, "exam", filled.getvalue(), "r.xlsx", who="prof")
    assert done[:3] == (2, 0, 1) and "at most 2" in done.problems[0].reason
    assert open_steps(graded) == [("s2", "diagram"), ("s3", "diagram")]
    assert graded.student("s1").points == 9.5
    again = decide_from_table(graded.store, "exam", filled.getvalue(), "r.xlsx", who="prof")
    assert again[:3] == (0, 2, 1)


def test_a_table_about_another_answer_or_with_a_split_number_is_refused(sqlite_graded):
    table = (
        b"student,task,step,answer,points,reason\n"
        b"s3,beam,eta,0.5,2,Right\ns1,beam,diagram,,1,5,\ns2,BEAM,Diagram,,2,\ns2,beam,diagram,,0,\n"
    )
    done = decide_from_table(sqlite_graded.store, "exam", table, "r.csv", who="prof")
    assert [x.row for x in done.problems] == ["2", "3", "5"]
    assert sqlite_graded.student("s2").points == 8


def test_a_regrade_shows_first_and_keeps_overrides(graded):
    override(graded, "s2", "V", "1.5")
    override(graded, "s3", "eta", "1")
    graded.edit("rubrics/beam.yaml", *CHEAPER_V)
    assert "rubric of beam has changed" in load_graded(graded.store, "exam").notices[0]
    shown = regrade(graded.store, "exam", who="prof")
    assert [move[:5] for move in shown.moves] == [
        ("s1", 8, 7, "2.0", "2.3"),
        ("s2", 7.5, 7, "2.3", "2.3"),
        ("s3", 7, 6, "2.7", "3.0"),
    ]
    assert shown.rubrics == ["beam"] and "of “Beam” was given 1.5" in shown.notices[0]
    assert graded.student("s1").points == 8
    assert regrade(graded.store, "exam", who="prof", apply=True, reason="Too easy") == shown
    after = load_graded(graded.store, "exam")
    assert [(x.points, x.max_points) for x in after.students] == [(7, 9), (7, 9), (6, 9)]
    assert ("s2", "V") in open_steps(graded) and after.notices == ()
    assert review.history(graded.store, "exam", "s1")[-1][2:6] == ("V", 2, 1, "Regrade: Too easy")
    assert regrade(graded.store, "exam", who="prof").moves == []
    review.confirm(graded.store, "exam", "s2", "beam", "V", who="prof")
    assert ("s2", "V") not in open_steps(graded) and graded.student("s2").points == 7


def test_a_changed_calculation_is_said_and_moves_nothing_by_itself(graded):
    graded.edit("exams/tie.py", ("N / A", "1.5 * N / A"))
    before = load_graded(graded.store, "exam")
    assert "calculation of tie has changed" in before.notices[0] and "sigma" in before.notices[0]
    assert before.students[0].points == 8
    assert "calculation of tie" in regrade(graded.store, "exam", who="x", apply=True).notices[0]
    after = load_graded(graded.store, "exam")
    assert (after.students[0].points, after.notices) == (6, ())


def test_a_task_with_other_steps_needs_a_regrade(sqlite_graded):
    desk = sqlite_graded
    desk.edit("exams/tie.py", ('"sigma"', '"sigma_t"'))
    desk.edit("rubrics/tie.yaml", ("sigma:", "sigma_t:"))
    with pytest.raises(InputError, match="no longer fits the exam"):
        desk.student("s1")
    done = regrade(desk.store, "exam", who="prof", apply=True)
    assert "s1: “Tie” no longer asks for sigma." in done.notices
    assert desk.student("s1").results[1].answers.keys() == {"sigma"}


def test_a_regrade_chooses_the_best_attempt_anew(sqlite_desk):
    desk = sqlite_desk
    desk.issue(exam="title: Steel\ntasks: [beam]\nattempts: 2\ncounts: best")
    for step in ("M", "V"):
        answers = {"beam": {step: desk.beam("s1")[step]}}
        submit(desk.store, "exam", "s1", answers, who="student")
    assert desk.student("s1").results[0].answers.keys() == {"V"}
    desk.edit("rubrics/beam.yaml", *CHEAPER_V)
    regrade(desk.store, "exam", who="prof", apply=True)
    assert (desk.student("s1").results[0].answers.keys(), desk.student("s1").points) == ({"M"}, 2)


def test_an_lms_gets_only_final_points_unless_asked(sqlite_graded):
    desk = sqlite_graded
    with pytest.raises(InputError, match="pending or flagged: s1, s2, s3"):
        export_points(desk.store, "exam", "moodle")
    override(desk, "s1", "diagram", "1.5")
    exported = export_points(desk.store, "exam", "moodle")
    assert exported.content.decode().splitlines()[1:] == [
        "s1,9.5,Beam: 7.5 / 8<br>Tie: 2 / 2<br>Grade: 1.0"
    ]
    canvas = export_points(desk.store, "exam", "canvas", provisional=True).content.decode()
    assert [x.split(",")[-1] for x in canvas.splitlines()[1:]] == ["10.00", "9.50", "6.00", "6.00"]
    blank = b"Identifier,Username,Grade,Maximum grade\nParticipant 1,s1,,10.00\n"
    filled = export_points(desk.store, "exam", "worksheet", worksheet=(blank, "w.csv")).content
    assert filled.splitlines()[1] == b"Participant 1,s1,9.50,10.00"
