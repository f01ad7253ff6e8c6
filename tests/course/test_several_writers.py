"""What becomes of a write whose writer has not seen what stands. Points are worked by hand:
the beam has 2 for each of V, M and eta, and 2 for its diagram."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from grader.course.grading import review
from grader.course.grading.door import Clash
from grader.course.grading.from_files import import_answers
from grader.course.grading.from_typing import submit
from grader.course.grading.graded import step_state
from grader.course.grading.loading import load_graded
from grader.course.grading.review_table import decide_from_table, review_table
from grader.course.grading.without_exam import grade_file
from grader.course.online.assignments import Changed, hand_in, load_assignment, save_draft
from grader.course.store.columns import now
from grader.errors import worded

EXAM = "title: Steel\nlanguage: en\ntasks: [beam, tie]\nattempts: 3\ncounts: best\n"
BEAM = {"student": "s1", "task": "beam"}
HOUR = timedelta(hours=1)


@pytest.fixture
def exam(sqlite_desk):
    sqlite_desk.issue(exam=EXAM)
    return sqlite_desk


def beam(desk):
    return desk.student("s1").results[0]


def told(problems):
    return " ".join(problem.reason for problem in problems)


@pytest.mark.parametrize("second_name", ["answers.csv", "other.csv"])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("dash", [{}, {"V": "-", "M": "", "eta": ""}])
def test_one_tutor_has_the_answers_and_another_the_sketch(exam, order, second_name, dash):
    first, second = [exam.row("s1"), BEAM | dash | {"diagram_points": "1,5"}][::order]
    exam.grade(first)
    done = exam.grade(second, name=second_name)
    assert (beam(exam).marks.points, beam(exam).flags, done.graded.problems) == (7.5, {}, ())


def test_both_tutors_rows_may_stand_in_one_file(exam):
    done = exam.grade(exam.row("s1"), BEAM | {"diagram_points": "1,5"})
    assert (beam(exam).marks.points, beam(exam).flags, done.problems) == (7.5, {}, [])
    rows = [BEAM | {"seed": 1, "V": "1"}, BEAM | {"seed": 1, "diagram_points": "1,5"}]
    (result,) = grade_file(exam.table(*rows), "a.csv", exam.store.catalogue).students[0].results
    assert (result.answers, result.marks.points) == ({"V": "1"}, 1.5)


def test_tutors_may_share_a_task_by_steps_in_copies_of_one_file(exam):
    right = exam.beam("s1")
    exam.grade(BEAM | {"V": right["V"]})
    done = exam.grade(BEAM | {"M": right["M"], "eta": right["eta"]})
    assert beam(exam).marks.points == 6 and "is empty here" in told(done.corrections)


def test_the_next_version_of_a_file_corrects_and_clears_and_says_so(exam):
    exam.grade(exam.row("s1", M="1", eta="2"))
    done = exam.grade(exam.row("s1", eta=""))
    assert (beam(exam).marks.points, beam(exam).flags, done.problems) == (4, {}, [])
    assert "“1” became" in told(done.corrections) and "“2” became nothing" in told(done.corrections)


def test_two_files_that_disagree_are_reported_and_flagged(exam):
    exam.grade(exam.row("s1", M="111", diagram_points="2"), name="anna.csv")
    done = exam.grade(exam.row("s1", M="222", diagram_points="1"), name="ben.csv")
    assert (beam(exam).answers["M"], list(beam(exam).flags)) == ("222", ["M"])
    assert "“222” has replaced “111” from tutor (anna.csv, row 2)" in told(done.problems)
    assert "“1” has replaced “2”" in told(done.problems)
    stored = load_graded(exam.store, "exam").problems[0].reason
    assert "„222“ hat „111“ von tutor (anna.csv, Zeile 2) ersetzt" in worded(stored, "de")


@pytest.mark.parametrize("name", ["answers.csv", "other.csv"])
def test_a_file_that_was_saved_earlier_does_not_replace_a_newer_one(exam, name):
    exam.grade(exam.row("s1", diagram_points="2"), saved=now() - HOUR)
    old = exam.row("s1", M="1", diagram_points="0")
    done = exam.grade(old, name=name, saved=now() - 2 * HOUR)
    assert beam(exam).marks.points == 8 and told(done.problems).count("That stands") == 2
    exam.grade(old, name=name, saved=now() - 2 * HOUR, replace=True)
    assert (beam(exam).answers["M"], beam(exam).overrides["diagram"].points) == ("1", 0)
    assert beam(exam).flags == {}


def test_an_old_copy_is_known_by_its_answers(exam):
    exam.grade(exam.row("s1", M="1"))
    exam.grade(exam.row("s1"))
    done = exam.grade(exam.row("s1", M="1"), name="copy.csv")
    assert beam(exam).marks.points == 6 and "imported before" in told(done.problems)
    done = exam.grade(exam.row("s1", M="1"))  # or the correction is taken back: a person decides
    assert list(beam(exam).flags) == ["M"] and "has replaced" in told(done.problems)


def test_a_file_changes_only_what_nobody_has_typed_over(exam):
    exam.grade(BEAM | {"V": "1", "M": "2", "eta": "3"})
    exam.type_in("s1", {"beam": {"V": "10", "M": "20"}})
    done = exam.grade(BEAM | {"V": "1", "M": "5", "eta": "6"})
    assert beam(exam).answers == {"V": "10", "M": "20", "eta": "6"}
    assert "lecturer (typed in) has entered “20”" in told(done.problems)
    assert "M" in beam(exam).flags and done.corrected == 1


def test_the_sketchs_points_leave_a_swapped_sheet_with_its_variant(exam):
    own, other = exam.codes("s1")["beam"], exam.codes("s2")["beam"]
    exam.grade(exam.row("s2", variant=other) | BEAM, any_code=True)
    exam.grade(BEAM | {"variant": own, "diagram_points": "2"}, name="sketches.csv")
    assert (beam(exam).code, beam(exam).marks.points) == (other, 8)


def test_discarded_answers_that_come_back_are_reported(exam):
    exam.grade(exam.row("s1"))
    review.discard(exam.store, "exam", "s1", "beam", reason="Wrong row", who="prof")
    assert "had been discarded" in told(exam.grade(exam.row("s1")).problems)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("second_name", ["answers.csv", "other.csv"])
@pytest.mark.parametrize(("rule", "points"), [(None, 6), ("last", 0)])
def test_timed_attempts_compete_across_files(exam, order, second_name, rule, points):
    early = exam.row("s1", time="2027-02-03 09:00")
    late = BEAM | {"time": "2027-02-03 10:00", "V": "1"}
    first, second = [early, late][::order]
    exam.grade(first, rule=rule)
    done = exam.grade(second, name=second_name, rule=rule)
    assert beam(exam).marks.points == points and "attempt" in told(done.problems)
    assert exam.grade(early, late, name="both.csv", rule=rule).unchanged == 1


def test_a_markers_correction_of_an_attempt_competes_with_the_next(exam):
    submit(exam.store, "exam", "s1", {"beam": {"V": "1"}}, who="student")
    exam.type_in("s1", {"beam": exam.beam("s1")})
    submit(exam.store, "exam", "s1", {"beam": {"V": exam.beam("s1")["V"]}}, who="student")
    assert beam(exam).marks.points == 6
    assert "is the best, and counts" in told(load_graded(exam.store, "exam").problems)


def test_typists_merge_by_entry_and_are_refused_a_clash(exam):
    blank = exam.entries("s1")
    exam.type_in("s1", {"beam": {"V": "1", "M": "", "working.a": "V = 1"}}, blank, "anna")
    exam.type_in("s1", {"beam": {"V": "", "M": "2", "diagram_points": "1"}}, blank, "ben")
    with pytest.raises(Clash, match=r"anna \(typed in\) has entered “1”"):
        exam.type_in("s1", {"beam": {"V": "3", "eta": "4"}}, blank, "ben")
    assert beam(exam).answers == {"V": "1", "M": "2", "working.a": "V = 1"}


def test_of_markers_who_opened_one_step_only_the_first_gives_points(desk):
    desk.issue()
    desk.grade(desk.row("s1"))
    seen = step_state(beam(desk).code, beam(desk), "diagram")

    def give(points):
        about = (desk.store, "exam", "s1", "beam", "diagram", points)
        try:
            review.override(*about, reason="", who=f"marker {points}", seen=seen)
        except Clash as clash:
            return str(clash)

    with ThreadPoolExecutor(3) as pool:
        refusals = list(pool.map(give, "012"))
    winner = refusals.index(None)
    assert beam(desk).overrides["diagram"].points == winner
    assert sum(f"marker {winner} has given it {winner}" in str(x) for x in refusals) == 2


def test_a_command_that_has_seen_nothing_is_told_whose_points_it_replaces(exam):
    about = (exam.store, "exam", "s1", "beam", "diagram")
    assert review.override(*about, "2", reason="", who="anna") is None
    assert "anna has given it 2" in review.override(*about, "1", reason="", who="ben")


def test_a_review_table_does_not_replace_what_was_decided_since(exam):
    exam.grade(exam.row("s1"))
    table = review_table(load_graded(exam.store, "exam").open_items(), as_csv=True).rstrip()

    def decide(points, who, **options):
        content = table.removesuffix(b",") + f"{points},".encode()
        done = decide_from_table(exam.store, "exam", content, "review.csv", who=who, **options)
        return beam(exam).overrides["diagram"].points, told(done.problems), told(done.corrections)

    assert decide(2, "anna") == (2, "", "")
    for points, refusal, _ in (decide(1, "ben"), decide(1, "anna", saved=now() - HOUR)):
        assert points == 2 and "anna has given it 2" in refusal
    assert decide(0, "anna") == (0, "", "anna has given it 2. Those points are replaced.")
    assert decide(1, "ben", replace=True)[:2] == (1, "")


def test_an_old_tab_undoes_nothing_of_a_newer_one(exam):
    whose = (exam.store, "exam", "s1")
    save_draft(*whose, {"beam": {"V": "1", "M": "2"}}, now(), seen={})
    saved = save_draft(*whose, {"beam": {"M": "5"}, "tie": {"sigma": "3"}}, now(), seen={})
    assert saved.answers == {"beam": {"V": "1", "M": "2"}, "tie": {"sigma": "3"}}
    assert saved.clashes == [("beam", "M")]
    with pytest.raises(Changed):
        hand_in(*whose, {"beam": {"eta": "4"}}, seen={})
    assignment = load_assignment(*whose)
    assert assignment.receipts == [] and len(assignment.draft.answers["beam"]) == 3
    assert (
        hand_in(*whose, {"beam": {"V": "1"}, "tie": {}}, seen=assignment.draft.answers).attempt == 1
    )


def test_what_an_earlier_release_imported_is_known_again(exam):
    """It kept neither a row as it was given nor the time of an attempt."""
    rows = [exam.row("s1", M="1", diagram_points="2")]
    rows += (exam.row("s2", slip=x, time=f"2027-02-03 0{x}:00") for x in (1, 2))
    exam.grade(rows[0], name="paper.csv")
    exam.grade(*rows[1:], name="quiz.csv")
    with exam.store.writing() as db:
        db.exec_driver_sql("UPDATE submissions SET occasion = '', given = 'null'")
    exam.type_in("s2", {"beam": {"eta": "7"}})
    before = load_graded(exam.store, "exam").students
    assert exam.grade(rows[0], name="paper.csv").problems == []
    assert exam.grade(*rows[1:], name="quiz.csv").graded.students == before
    assert exam.grade(exam.row("s1", diagram_points="2"), name="paper.csv").problems == []
    assert beam(exam).marks.points == 8


def test_a_correction_that_lets_another_attempt_win_says_so(exam):
    submit(exam.store, "exam", "s1", {"beam": {"V": exam.beam("s1")["V"]}}, who="student")
    submit(exam.store, "exam", "s1", {"beam": exam.beam("s1")}, who="student")
    done = exam.grade(BEAM | {"V": "1", "M": "", "eta": ""}, replace=True)
    assert beam(exam).marks.points == 2 and "another attempt is the best" in told(done.problems)


def test_another_tutors_file_of_the_same_name_is_no_correction(exam):
    exam.grade(BEAM | {"V": "-", "diagram_points": "2"})
    table = exam.table(BEAM | {"V": "-", "diagram_points": "1"})
    done = import_answers(exam.store, "exam", table, "answers.csv", who="ben")
    assert "“1” has replaced “2” from tutor" in told(done.problems)


def test_a_row_that_was_not_graded_stays_listed_until_its_own_file_is_mended(exam):
    def unknown(*rows, who):
        done = import_answers(exam.store, "exam", exam.table(*rows), "answers.csv", who=who)
        return [x.student for x in done.graded.problems]

    assert unknown(exam.row("s1"), exam.row("s3") | {"student": "x3"}, who="ada") == ["x3"]
    assert [unknown(exam.row("s2"), who="ben") for _ in range(2)] == [["x3"], ["x3"]]
    assert unknown(exam.row("s1"), exam.row("s3"), who="cem") == []


def test_a_swapped_sheet_with_only_a_sketch_keeps_its_code(exam):
    row = BEAM | {"variant": (other := exam.codes("s2")["beam"]), "diagram_points": "2"}
    for _ in range(2):
        assert len(exam.grade(row, any_code=True).problems) == 1 and beam(exam).code == other


def test_tutors_may_share_the_students_in_copies_of_one_file(exam):
    empty = {x: {"student": x, "task": "beam", "V": ""} for x in ("s1", "s2")}
    exam.grade(exam.row("s1"), empty["s2"])
    graded = exam.grade(empty["s1"], exam.row("s2")).graded
    assert ([x.points for x in graded.students], graded.problems) == ([6, 6, 0], ())
