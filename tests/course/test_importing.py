import json
from pathlib import Path

import pytest

from grader.course.grading import review
from grader.course.grading.from_files import import_answers
from grader.course.grading.from_typing import attempts
from grader.course.grading.loading import load_graded
from grader.course.setting.quiz import moodle_questions
from grader.errors import InputError

SAMPLES = Path(__file__).parents[1] / "data/formats"


@pytest.fixture
def issued(sqlite_desk):
    sqlite_desk.issue()
    return sqlite_desk


def reasons(done):
    return {problem.row: problem.reason for problem in done.problems}


def test_marks_are_stored_and_absentees_get_no_grade(desk):
    desk.issue()
    done = desk.grade(desk.row("s1"), desk.row("s1", "tie"), desk.row("s2", slip=1.3))
    assert (done.new, done.problems) == (3, [])
    graded = load_graded(desk.store, "exam")
    assert graded.students == done.graded.students
    assert [(x.points, x.pending_points, x.missing) for x in graded.students] == [
        (8, 2, ()),
        (4, 2, ("tie",)),
        (0, 0, ("beam", "tie")),
    ]
    assert [x and x.name for x in map(graded.grade, graded.students)] == ["2.0", "5.0", None]


def test_a_file_imported_twice_changes_nothing(desk):
    desk.issue()
    rows = [
        desk.row("s1", diagram_points="1,5"),
        desk.row("s2"),
        {**desk.row("s2"), "student": "x"},
    ]
    first, record = desk.grade(*rows), review.history(desk.store, "exam")
    second = desk.grade(*rows)
    assert (second.new, second.corrected, second.unchanged) == (0, 0, 2)
    assert second.graded == first.graded and review.history(desk.store, "exam") == record
    assert len(attempts(desk.store, "exam", "s1")) == 1


def test_a_corrected_file_goes_on_the_record_and_flags_an_override(desk):
    desk.issue()
    desk.grade(desk.row("s1", M="1"), desk.row("s2"), {**desk.row("s3"), "student": "s33"})
    for step in ("M", "V"):
        review.override(desk.store, "exam", "s1", "beam", step, "1", reason="Why", who="lecturer")
    done = desk.grade(desk.row("s1"), desk.row("s2"), desk.row("s3"))
    assert (done.new, done.corrected, done.unchanged, done.graded.problems) == (1, 1, 1, ())
    (result,) = desk.student("s1").results
    assert result.marks.points == 4 and list(result.flags) == ["M"]
    change = review.history(desk.store, "exam", "s1")[-1]
    assert (change.step, change.who) == ("M", "tutor")
    assert "answers.csv, row 2; “1” became" in change.reason
    assert [x.counts for x in attempts(desk.store, "exam", "s1")] == [False, True]


def test_an_old_file_does_not_undo_what_was_entered_since(issued):
    row = issued.row("s1", slip=2, diagram_points="0")
    issued.grade(row)
    issued.type_in("s1", {"beam": issued.beam("s1")})
    review.override(issued.store, "exam", "s1", "beam", "diagram", "2", reason="", who="lecturer")
    done = issued.grade(row, issued.row("s2"))
    assert issued.student("s1").points == 8
    assert len(done.problems) == 4 and all("imported before" in x.reason for x in done.problems)


def test_an_emptied_row_counts_until_it_is_discarded(desk):
    desk.issue()
    empty = [{"student": x, "task": "beam", "V": ""} for x in ("s1", "s2")]
    desk.grade(desk.row("s1", diagram_points="2"), empty[1])
    assert desk.grade(empty[0], desk.row("s2"), name="second.csv").graded.problems == ()
    (problem,) = desk.grade(*empty).problems
    assert (problem.student, desk.student("s1").points) == ("s1", 8)
    review.discard(desk.store, "exam", "s1", "beam", reason="Wrong row", who="prof")
    desk.grade(desk.row("s1", "tie"))
    assert desk.student("s1").missing == ("beam",)
    assert review.history(desk.store, "exam", "s1")[-2][2:6] == ("", 8, None, "Wrong row")
    assert desk.grade(desk.row("s1")).new == 1 and desk.student("s1").points == 6 + 2


def test_every_row_is_graded_or_among_the_problems(issued):
    s2 = issued.codes("s2")
    done = issued.grade(
        issued.row("s1", variant=issued.codes("s1")["beam"].lower().replace("-", " ")),
        {**issued.row("s1"), "student": "s9"},
        issued.row("s3", variant=s2["beam"]),
        issued.row("s2", variant="AAAA-2222"),
        issued.row("s2", variant=s2["tie"]),
        {**issued.row("s2"), "task": "column"},
        issued.row("s2", "tie", seed="5"),
        {"student": "s3", "task": "tie"},
    )
    expected = {
        "3": "Unknown student",
        "4": "issued to someone else",
        "5": "Unknown variant code",
        "6": "belongs to the task",
        "7": "none of the tasks",
        "8": "seed",
        "9": "row is empty",
    }
    assert reasons(done).keys() == expected.keys()
    assert all(expected[row] in reason for row, reason in reasons(done).items())
    assert [x.points for x in done.graded.students] == [6, 0, 0]


def test_swapped_sheets_are_graded_by_their_codes_on_request(issued):
    swapped = {**issued.row("s2", variant=issued.codes("s2")["beam"]), "student": "s1"}
    done = issued.grade(swapped, any_code=True)
    assert issued.student("s1").points == 6 and done.problems[0].kept


def test_a_doubtful_cell_flags_its_step_until_it_is_mended(issued):
    done = issued.grade(issued.row("s1", eta="01.05.2027"))
    assert "date" in done.problems[0].reason
    assert "date" in issued.student("s1").results[0].flags["eta"]
    assert issued.grade(issued.row("s1"), name="other.csv").graded.problems == ()
    assert issued.student("s1").flags == 0


def test_duplicates_are_flagged_where_they_differ(issued):
    done = issued.grade(issued.row("s1"), issued.row("s1", eta="7"), *[issued.row("s2")] * 2)
    assert reasons(done) == {
        "2": "Duplicate: row 3 is the last, and counts instead.",
        "4": "Duplicate: row 5 has the same answers, and counts instead.",
    }
    assert [list(x.results[0].flags) for x in done.graded.students[:2]] == [["eta"], []]


def test_the_last_or_the_best_whole_attempt_counts(desk):
    desk.issue()
    late = {"student": "s1", "time": "2027-02-03 10:00", "V": "1", **desk.tie("s1")}
    early = {"student": "s1", "time": "2027-02-03 09:00", **desk.beam("s1"), **desk.tie("s1", 1.4)}
    assert set(reasons(desk.grade(late, early))) == {"3"} and desk.student("s1").points == 2
    assert set(reasons(desk.grade(late, early, rule="best"))) == {"2"}
    assert desk.student("s1").points == 6
    assert desk.grade(late, early, rule="best").unchanged == 2


def test_the_decimal_mark_of_one_task_settles_another(issued):
    sigma = float(issued.tie("s1")["sigma"])
    issued.grade(issued.row("s1", "tie", sigma=f"{sigma:.3f}"))
    assert list(issued.student("s1").results[0].flags) == ["sigma"]
    sigma = float(issued.tie("s2")["sigma"])
    issued.grade(issued.row("s2", "tie", sigma=f"{sigma:.3f}"), issued.row("s2"))
    assert (issued.student("s2").points, issued.student("s2").flags) == (8, 0)


def test_points_beside_the_answers_mark_a_sketch(issued):
    done = issued.grade(
        issued.row("s1", diagram_points="1,5"),
        issued.row("s2", diagram_points="3"),
        issued.row("s3", diagram="2"),
    )
    totals = [(x.points, x.pending_points) for x in done.graded.students]
    assert totals == [(7.5, 0), (6, 2), (6, 2)]
    assert list(reasons(done)) == ["3"] and "at most 2 points" in done.problems[0].reason
    assert issued.student("s3").results[0].answers["diagram"] == "2"


def test_a_submission_in_json_gives_itself_no_points(issued):
    line = {"student": "s1", "task": "beam", "answers": {**issued.beam("s1"), "diagram_points": 2}}
    import_answers(issued.store, "exam", json.dumps(line).encode(), "a.jsonl", who="tutor")
    assert (issued.student("s1").points, issued.student("s1").pending_points) == (6, 2)


def test_a_moodle_pool_needs_the_question_text(issued):
    moodle_questions(issued.store, "exam", 2)
    row = {"Username": "s1", "State": "Finished", "Response 1": "part 1: 1; part 2: 2; part 3: 3"}
    with pytest.raises(InputError, match="tick 'question text'"):
        issued.grade({**row, "Response 2": "4"})


def test_a_cut_off_moodle_cell_is_flagged(issued):
    row = {"Username": "s1", "State": "Finished", "Response 1": "part 1: 1; part 2: 0,85"}
    issued.grade({**row, "Response 2": "4"})
    assert {"M", "eta"} <= issued.student("s1").results[0].flags.keys()


FIELDS = {"Field A": "V", "Field B": "M"}


@pytest.mark.parametrize(
    ("file", "mapping", "typed"),
    [
        ("moodle_responses_de_3.11.csv", {}, ("2,5 kN", "30 mm")),
        ("moodle_responses_de_4.5.csv", {}, ("2,5 kN", "30 mm")),
        ("moodle_responses_de_4.5.json", {}, ("2,5 kN", "30 mm")),
        ("moodle_responses_de_4.5.xlsx", {}, ("2,5 kN", "30 mm")),
        ("moodle_responses_en_3.11.csv", {}, ("2.5 kN", "30 mm")),
        ("moodle_responses_en_4.5.csv", {}, ("2.5 kN", "30 mm")),
        ("canvas_classic_student_analysis.csv", {}, ("1,5 kN", "20 mm")),
        ("canvas_new_quizzes_student_analysis.csv", {}, ("1.5 kN", "20 mm")),
        ("ilias_legacy_all_users_sheet_de.xlsx", {}, ("1,5 kN", "20 mm")),
        ("ilias_legacy_sheet_per_student_de.xlsx", {}, ("1,5 kN", "20 mm")),
        ("ilias_new_de.xlsx", {}, ("1,5 kN", "20 mm")),
        ("google_forms_direct_en.csv", FIELDS, ("1.5 kN", "20 mm")),
        ("google_forms_sheet_de.csv", FIELDS, ("1,5 kN", "20 mm")),
        ("google_forms_sheet_en.csv", FIELDS, ("1.5 kN", "20 mm")),
        ("ms_forms_de.xlsx", {"Field A": "V"}, ("1,5 kN", None)),
        ("ms_forms_quiz_en.xlsx", {"Field A": "V"}, ("1.5 kN", None)),
    ],
)
def test_each_layout_reaches_the_right_student(sqlite_desk, file, mapping, typed):
    roster = (SAMPLES / "moodle_participants_de.csv").read_text(encoding="utf-8")
    if "new_quizzes" in file:  # which knows students only by name
        roster = roster.replace("Placeholder", "")
    tasks = "[beam, tie]" if file.startswith("moodle") else "[beam]"
    sqlite_desk.issue(roster, f"title: Steel\ntasks: {tasks}")
    content = (SAMPLES / file).read_bytes()
    import_answers(sqlite_desk.store, "exam", content, file, who="tutor", mapping=mapping)
    answers = sqlite_desk.student("0000001").results[0].answers
    assert (answers["V"], answers.get("M")) == typed


@pytest.mark.parametrize(
    ("file", "advice"),
    [
        ("moodle_grades_report_en.csv", "Responses"),
        ("moodle_worksheet_de.csv", "Responses"),
        ("moodle_participants_en.csv", "file of answers"),
        ("moodle_gradebook_import.csv", "file of answers"),
        ("moodle_cloze_import.xml", "no table"),
        ("ilias_legacy_points_only_de.csv", "as Excel"),
        ("canvas_gradebook_import.csv", "Student Analysis"),
    ],
)
def test_a_layout_without_answers_is_refused_with_advice(issued, file, advice):
    with pytest.raises(InputError, match=advice):
        import_answers(issued.store, "exam", (SAMPLES / file).read_bytes(), file, who="tutor")
