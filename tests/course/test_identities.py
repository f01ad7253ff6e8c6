"""No row lands with the wrong student, and no two students become one."""

import pytest

from grader.course.grading.without_exam import grade_file


def test_one_students_id_beside_anothers_name_is_not_graded(sqlite_desk):
    sqlite_desk.issue("student,name\ns1,Jörg Müller\ns2,Li Wei\n")
    done = sqlite_desk.grade(sqlite_desk.row("s1", name="Wei, Li"))
    assert done.new == 0
    assert "id of s1" in done.problems[0].reason and "name of s2" in done.problems[0].reason


@pytest.mark.parametrize("shared", ["-", "keine", "n/a", "amt@example.org"])
@pytest.mark.parametrize("late", ["1002,Li Wei", "1002,", "x2,Li Wei"])
def test_a_shared_address_makes_no_late_student_an_earlier_one(sqlite_desk, shared, late):
    sqlite_desk.issue(f"student,name,email\n1001,Jörg Müller,{shared}\n")
    assert sqlite_desk.issue(f"student,name,email\n{late},{shared}\n").new == 1
    assert sqlite_desk.student("1001").name == "Jörg Müller"


def test_a_shared_address_gives_no_student_a_strangers_row(sqlite_desk):
    sqlite_desk.issue("student,email\ns1,amt@example.org\n")
    own = sqlite_desk.row("s1", email="amt@example.org")
    done = sqlite_desk.grade(own, own | {"student": "s9", "V": "1"})
    assert [(x.student, x.kept) for x in done.problems] == [("s9", False)]
    assert sqlite_desk.student("s1").points == 6


def test_without_an_exam_a_placeholder_or_a_shared_id_joins_nobody(sqlite_desk):
    text = (
        "student,name,task,seed,sigma\n?,Jörg Müller,tie,1,1\n?,Li Wei,tie,1,2\n"
        "7,Eva Ott,tie,1,3\n7,Max Kuhn,tie,1,4\n"
    )
    graded = grade_file(text.encode(), "a.csv", sqlite_desk.store.catalogue)
    assert [x.results[0].answers["sigma"] for x in graded.students] == ["1", "2", "3"]
    assert [x.row for x in graded.problems] == ["5"]
