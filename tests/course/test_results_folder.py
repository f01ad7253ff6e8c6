import csv
import threading

import pytest
from openpyxl import load_workbook

from grader.course.grading import review
from grader.course.grading.loading import load_graded
from grader.course.grading.regrading import regrade
from grader.course.results.folder import update_results
from grader.course.store.privacy import erase_student
from grader.files import alone_in


@pytest.fixture
def exam(sqlite_desk):
    sqlite_desk.issue()
    sqlite_desk.grade(
        *(sqlite_desk.row(x, task) for x in ("s1", "s2", "s3") for task in ("beam", "tie"))
    )
    return sqlite_desk


def update(exam, out, feedback=False):
    return update_results(load_graded(exam.store, "exam"), out, feedback=feedback)


def test_earlier_feedback_is_brought_up_to_date_or_removed(exam, tmp_path):
    update(exam, out := tmp_path / "out", feedback=True)
    before = {x.stem: (x.read_bytes(), x.stat().st_ino) for x in out.glob("feedback/*")}
    review.override(exam.store, "exam", "s1", "beam", "diagram", "2", reason="", who="prof")
    erase_student(exam.store, "s2")
    notices = " ".join(update(exam, out))
    after = {x.stem: (x.read_bytes(), x.stat().st_ino) for x in out.glob("feedback/*")}
    assert after.keys() == {"s1", "s3"} and "s1.pdf" in notices and "s2.pdf" in notices
    assert after["s1"][0] != before["s1"][0] and after["s3"] == before["s3"]
    assert not (out / "OUTDATED.txt").exists()


def test_a_folder_says_when_it_is_not_whole_or_holds_strangers(exam, tmp_path):
    (blocked := tmp_path / "out/results.xlsx").mkdir(parents=True)
    with pytest.raises(OSError):
        update(exam, out := tmp_path / "out")
    assert "from an earlier run" in (out / "OUTDATED.txt").read_text("utf-8")
    blocked.rmdir()
    (out / "feedback").mkdir()
    (out / "feedback/s9.pdf").write_bytes(b"not ours")
    assert "s9.pdf" in update(exam, out)[-1] and (out / "feedback/s9.pdf").exists()
    assert (out / "OUTDATED.txt").read_text("utf-8").endswith(":\nfeedback/s9.pdf\n")


def test_two_commands_write_into_one_folder_in_turn(tmp_path):
    inside = threading.Event()

    def second():
        with alone_in(tmp_path):
            inside.set()

    with alone_in(tmp_path):
        threading.Thread(target=second).start()
        assert not inside.wait(0.1)
    assert inside.wait(30)


def test_pending_points_show_as_the_range_of_grades_still_possible(exam, tmp_path):
    """8 of 10 points are a 2.0, and the sketch's 2 make it a 1.0."""
    review.override(exam.store, "exam", "s2", "beam", "diagram", "1", reason="", who="prof")
    update(exam, tmp_path)
    grades = [row[7] for row in load_workbook(tmp_path / "results.xlsx").worksheets[0].values]
    assert grades[1:3] == ["1.0 – 2.0", "1.3"]
    first = next(csv.DictReader((tmp_path / "marks.csv").read_text("utf-8").splitlines()))
    assert (first["best_grade"], first["worst_grade"]) == ("1.0", "2.0")


def test_a_bonus_task_comes_on_top(sqlite_desk):
    desk = sqlite_desk
    desk.issue(exam="title: Steel\ntasks: [beam, {task: tie, bonus: true}]\n")
    graded = desk.grade(desk.row("s1", diagram_points="2"), desk.row("s1", "tie")).graded
    student = graded.students[0]
    assert (student.points, student.max_points, graded.possible_grades(student)) == (10, 8, ["1.0"])
    assert regrade(desk.store, "exam", who="prof").moves == []
    update(desk, desk.folder / "out")


def test_an_absentee_is_named_once_and_is_no_fault(sqlite_desk):
    sqlite_desk.issue()
    empty = [
        {"student": x, "task": task, "sigma": ""}
        for x in ("s1", "s2", "s3")
        for task in ("beam", "tie")
    ]
    graded = sqlite_desk.grade(sqlite_desk.row("s1"), *empty[1:]).graded
    assert [(x.student, x.task) for x in graded.problems] == [("s1", "tie"), ("s2", ""), ("s3", "")]
    assert [x.student for x in graded.faults] == ["s1"]
