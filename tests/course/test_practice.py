import json

import pytest

from grader.catalogue import Catalogue
from grader.course.grading.without_exam import grade_file


@pytest.fixture
def catalogue(small_course):
    return Catalogue(small_course)


def sigma(catalogue, seed):
    N, A = (float(x.split()[0]) for x in catalogue["tie"].task.variant(seed).givens.values())
    return f"{10 * N / A:.2f}"


def test_every_row_is_graded_or_among_the_problems(catalogue):
    one, two = sigma(catalogue, 1), sigma(catalogue, 2)
    rows = [
        "student,task,seed,sigma",
        f"007,tie,1,{one}",
        f"7,tie,2,{one}",
        f"a,tie,1,{one}",
        f"A,tie,1,{one}",
        f"b,tie,1,{one}",
        f"b,tie,2,{two}",
        "c,tie,x,1",
        "c,tie,9999999999999999999,1",
        "c,strut,1,1",
        ",tie,1,1",
    ]
    graded = grade_file("\n".join(rows).encode(), "week.csv", catalogue)
    assert [(x.id, x.points, x.max_points) for x in graded.students] == [
        ("007", 2, 2),
        ("7", 0, 2),
        ("a", 2, 2),
        ("b", 4, 4),
    ]
    problems = [(x.row, x.kept) for x in graded.problems]
    assert problems == [("4", False), ("7", True), *((str(n), False) for n in range(8, 12))]


@pytest.mark.parametrize(("rule", "points"), [("last", 0), ("best", 2)])
def test_attempts_on_different_seeds_compete(catalogue, rule, points):
    table = f"student,task,attempt,seed,sigma\na,tie,2,2,1\na,tie,1,1,{sigma(catalogue, 1)}"
    (student,) = grade_file(table.encode(), "week.csv", catalogue, rule=rule).students
    assert (student.points, student.max_points) == (points, 2)


def test_json_lines_may_bring_their_givens(catalogue):
    tie = {"task": "tie", "givens": {"N": "300 kN", "A": "20 cm^2"}, "answers": {"sigma": "150"}}
    beam = {"task": "beam", "seed": 1, "answers": {}}
    lines = [{"student": x, **tie} for x in "abc"] + [{"student": x, **beam} for x in "ab"]
    lines.append({"student": "d", **tie, "givens": {"N": "300 kN"}})
    graded = grade_file("\n".join(map(json.dumps, lines)).encode(), "week.jsonl", catalogue)
    assert [(x.points, x.missing) for x in graded.students] == [(2, ()), (2, ()), (2, ("beam",))]
    assert "needs the given A" in graded.problems[0].reason


def test_a_column_can_be_mapped_and_a_sketch_given_its_points(catalogue):
    table = f"Wer;task;seed;x;Diagram Points\na;tie;1;{sigma(catalogue, 1)};\na;beam;1;;1,5"
    mapping = {"Wer": "student", "x": "sigma"}
    (student,) = grade_file(table.encode(), "week.csv", catalogue, mapping=mapping).students
    assert (student.points, student.pending_points) == (3.5, 0)


def test_a_sketch_named_in_a_title_row_is_no_missing_column(catalogue):
    content = b"Beam with diagram\nstudent,task,seed,V,M,eta,diagram_points\ns1,beam,1,,,,2"
    graded = grade_file(content, "week.csv", catalogue)
    assert (graded.students[0].points, graded.problems) == (2, ())


def test_a_cell_past_the_limit_is_named_and_costs_only_its_row(catalogue):
    content = f"student,task,seed,sigma\ns1,tie,1,{'9' * 200_000}\ns2,tie,1,5".encode()
    graded = grade_file(content, "week.csv", catalogue)
    assert [x.id for x in graded.students] == ["s2"]
    assert [x.reason for x in graded.problems] == ["a cell has more than 131,072 characters."]
