"""Dropping or crediting a step, bonus points and the scale, on a class whose points are known.

Of 10 points s1 has all; s2 has slipped in V, got nothing for the sketch and left out the tie (4);
s3 has only the tie (2); s4 was absent.
"""

from decimal import Decimal

import openpyxl
import pytest
from pypdf import PdfReader
from sqlalchemy import select, update
from typer.testing import CliRunner

from grader.cli import app
from grader.course import results
from grader.course.grading import amending, review
from grader.course.grading.loading import load_graded
from grader.course.grading.regrading import regrade
from grader.course.store import schema
from grader.course.store.privacy import erase_student, export_student
from grader.errors import InputError, worded

EXAM = "title: Steel\nlanguage: en\ntasks: [beam, tie]\n"


def seated(desk):
    desk.issue("student\ns1\ns2\ns3\ns4\n")
    desk.grade(
        desk.row("s1", diagram_points="2"),
        desk.row("s1", "tie"),
        desk.row("s2", slip=1.5, diagram_points="0"),
        desk.row("s3", "tie"),
    )
    return desk


@pytest.fixture
def exam(sqlite_desk):
    return seated(sqlite_desk)


def amend(desk, proposal, apply=True):
    return amending.amend(
        desk.store, "exam", proposal, who="prof", apply=apply, reason="A misprint"
    )


def standing(desk):
    graded = load_graded(desk.store, "exam")
    return [
        (x.points, x.max_points, grade and grade.name)
        for x in graded.students
        for grade in [graded.grade(x)]
    ]


def moves(done):
    return [(x.student, x.old_grade.name, x.new_grade.name) for x in done.regraded]


AS_MARKED = [(10, 10, "1.0"), (4, 10, "5.0"), (2, 10, "5.0"), (0, 10, None)]


def test_a_preview_shows_whose_grade_would_move_and_changes_nothing(exam):
    record = review.history(exam.store, "exam")
    done = amend(exam, amending.ruling("credited", "beam", "V"), apply=False)
    assert moves(done) == [("s2", "5.0", "3.3")]
    assert standing(exam) == AS_MARKED
    assert review.history(exam.store, "exam") == record
    assert amending.amendments_of(exam.store, "exam") == []


def test_a_credit_reaches_all_who_sat_the_exam_and_can_be_taken_back(desk):
    amend(seated(desk), amending.ruling("credited", "beam", "V"))
    assert standing(desk) == [(10, 10, "1.0"), (6, 10, "3.3"), (4, 10, "5.0"), (0, 10, None)]
    change = review.history(desk.store, "exam", "s2")[-1]
    assert (change.old, change.new, change.who) == (4, 6, "prof")
    assert change.reason == "Beam: “Shear force” is credited to all; grade 5.0 → 3.3. A misprint"
    assert "„Querkraft“ ist allen gutgeschrieben; Note 5,0 → 3,3" in worded(change.reason, "de")
    amend(desk, amending.ruling("restored", "beam", "V"))
    assert standing(desk) == AS_MARKED
    assert [x.kind for x, _ in amending.amendments_of(desk.store, "exam")] == [
        "credited",
        "restored",
    ]


def test_a_dropped_step_leaves_the_points_and_the_total(exam):
    assert moves(amend(exam, amending.ruling("dropped", "beam", "V"))) == [("s2", "5.0", "4.0")]
    assert standing(exam) == [(8, 8, "1.0"), (4, 8, "4.0"), (2, 8, "5.0"), (0, 8, None)]
    graded = load_graded(exam.store, "exam")
    assert graded.examiners["beam"].max_points == 6
    assert "dropped for everybody" in graded.feedback(graded.students[0].results[0], "V")
    with pytest.raises(InputError, match="would not count"):
        review.override(exam.store, "exam", "s2", "beam", "V", "1", reason="Half", who="tutor")


def test_it_holds_for_answers_that_come_later_and_needs_no_marker(exam):
    amend(exam, amending.ruling("dropped", "beam", "diagram"))
    exam.grade(exam.row("s4"), name="late.csv")
    assert standing(exam)[3] == (6, 8, "2.3")
    assert load_graded(exam.store, "exam").open_items() == []


def test_a_regrade_counts_the_amendments_before_and_after(exam):
    amend(exam, amending.ruling("dropped", "beam", "V"))
    amend(exam, amending.bonus("1"))
    assert regrade(exam.store, "exam", who="prof").moves == []
    exam.edit("rubrics/tie.yaml", ("points: 2", "points: 4"))
    s2 = next(x for x in regrade(exam.store, "exam", who="prof").moves if x.student == "s2")
    assert s2[1:5] == (5, 5, "3.3", "4.0")


def test_a_bonus_for_all_and_one_s_own_add_up_and_replace_earlier_ones(exam):
    for proposal in (amending.bonus("2"), amending.bonus("0,5"), amending.bonus("1", "s2")):
        amend(exam, proposal)
    assert [x[0] for x in standing(exam)] == [Decimal("10.5"), Decimal("5.5"), Decimal("2.5"), 0]


def test_a_bonus_may_need_a_pass_and_then_widens_the_range(exam):
    amend(exam, amending.bonus("2", if_passed=True))
    assert [x[0] for x in standing(exam)] == [12, 4, 2, 0]
    review.withdraw(exam.store, "exam", "s2", "beam", "diagram", reason="Again", who="tutor")
    assert exam.student("s2").possible_points == (4, 8)


def test_a_table_of_bonuses_leaves_out_only_its_bad_rows(exam):
    table = "Matrikelnummer;Bonuspunkte\r\ns2;1,5\r\ns9;1\r\ns1;viel\r\ns3;1\r\ns3;2\r\ns4;\r\n"
    done = amend(exam, amending.bonus_table(table.encode("utf-8-sig"), "bonus.csv"))
    assert [x[0] for x in standing(exam)] == [10, Decimal("5.5"), 2, 0]
    told = "\n".join(done.notices)
    assert [x for x in ("s9", "'viel' is no number", "s3 has two") if x not in told] == [], told


def test_a_bonus_is_exported_and_erased_with_its_student(exam):
    amend(exam, amending.bonus("1", "s2"))
    assert export_student(exam.store, "s2")["exams"]["exam"]["amendments"][0]["points"] == 1
    erase_student(exam.store, "s2")
    assert amending.amendments_of(exam.store, "exam") == []


def test_the_scale_moves_and_issuing_the_same_file_again_leaves_it(exam):
    assert moves(amend(exam, amending.moved_scale("40 %"))) == [("s2", "5.0", "4.0")]
    exam.issue("student\ns5\n")
    amend(exam, amending.moved_scale(grades={"1,0": "97,5"}))
    begins = [x.percent for x in load_graded(exam.store, "exam").scale.grades]
    assert begins == [Decimal("97.5"), 88, 82, 76, 70, 64, 58, 52, 46, 40, 0]


def test_a_scale_from_a_changed_exam_file_goes_on_the_record_too(exam):
    amend(exam, amending.moved_scale("40"))
    exam.issue(exam=EXAM + "pass_percent: 20")
    assert standing(exam)[2] == (2, 10, "4.0")
    amendment, what = amending.amendments_of(exam.store, "exam")[-1]
    assert amendment.who == "lecturer" and what.endswith("4.0 from 20\u00a0%")


def test_a_stored_scale_that_contradicts_its_pass_mark_is_told_of_and_stays(exam):
    """As the first release stored `pass_percent: 40`."""
    with exam.store.writing() as db:
        stored = db.scalar(select(schema.exams.c.definition)) | {"pass_percent": "40"}
        db.execute(update(schema.exams).values(definition=stored))
    exam.issue("student\ns1\n", EXAM + "pass_percent: 40")
    assert standing(exam) == AS_MARKED
    assert "amend scale --pass-percent 40" in load_graded(exam.store, "exam").notices[0]
    assert moves(amend(exam, amending.moved_scale("40"))) == [("s2", "5.0", "4.0")]
    assert load_graded(exam.store, "exam").notices == ()


def test_a_bonus_task_counts_on_top_of_the_total(sqlite_desk):
    sqlite_desk.issue(exam="title: T\ntasks: [beam, {task: tie, bonus: true}]")
    sqlite_desk.grade(sqlite_desk.row("s1", diagram_points="0"), sqlite_desk.row("s1", "tie"))
    assert standing(sqlite_desk)[0] == (8, 8, "1.0")


@pytest.mark.parametrize(
    ("proposal", "message"),
    [
        (amending.ruling("dropped", "beam", "W"), "no step 'W'"),
        (amending.ruling("restored", "beam", "V"), "holds already"),
        (amending.bonus("11"), "at most 10 points"),
        (amending.bonus("-1"), "no number of points"),
        (amending.bonus("1", "s9"), "no student 's9'"),
        (amending.moved_scale("0"), "must begin above"),
        (amending.moved_scale("101"), "no percentage"),
        (amending.moved_scale(grades={"2.0": "86"}), "must begin above"),
        (amending.moved_scale(grades={"0.7": "99"}), "no grade '0.7'"),
        (amending.moved_scale("50"), "the present scale"),
    ],
)
def test_what_makes_no_sense_is_refused(sqlite_desk, proposal, message):
    sqlite_desk.issue()
    with pytest.raises(InputError, match=message):
        amend(sqlite_desk, proposal)


def test_the_results_show_the_bonus(exam, tmp_path):
    amend(exam, amending.bonus("1.5", "s2"))
    graded = load_graded(exam.store, "exam")
    results.write_results(graded, tmp_path / "out")
    heads, _, s2, *_ = openpyxl.load_workbook(tmp_path / "out/results.xlsx").worksheets[0].values
    assert [dict(zip(heads, s2, strict=True))[x] for x in ("Points", "Bonus")] == [5.5, 1.5]
    results.write_feedback(graded, tmp_path / "out")
    text = PdfReader(next((tmp_path / "out").rglob("s2.pdf"))).pages[0].extract_text()
    assert "Bonus" in text and "5.5" in text


def test_the_commands(exam):
    def grader(*args):
        where = ["--course", str(exam.folder), "--db", exam.database]
        return CliRunner().invoke(app, ["amend", *args, *where])

    shown = grader("drop", "beam", "V").output
    assert "5.0 → 4.0" in shown and "Nothing was changed" in shown
    assert "Give a reason" in str(grader("drop", "beam", "V", "--apply").exception)
    for command in (["credit", "tie", "sigma"], ["bonus", "1"], ["scale", "--grade", "4.0=45"]):
        assert grader(*command, "--apply", "--reason", "Agreed").exit_code == 0
    assert standing(exam)[1] == (7, 10, "2.7")
    assert grader("list").output.count("Agreed") == 3
