"""What is accepted, and what goes to a person."""

import base64

import pytest

from benchmarks.simulated_paper import STRIKES, Area
from grader.course.grading.door import Clash
from grader.course.grading.from_typing import load_entries, type_in
from grader.course.scanning.pages import script_of
from grader.course.scanning.readings import proposals, readings_of
from grader.course.setting.exams import load_exam
from grader.course.store.backup import restore_backup, write_backup
from grader.course.store.database import Store
from grader.course.store.privacy import erase_student, export_student
from grader.errors import InputError

STEPS = ("V", "M", "eta", "holds")


def test_right_answers_are_accepted_and_the_sketch_waits(hall):
    hall.issue().scan(hall.stack(hall.written("s1")))
    assert hall.readings("s1") == {x: (y, "accepted") for x, y in hall.solved("s1").items()}
    assert (hall.student("s1").points, hall.student("s1").pending_points) == (7, 2)
    assert not hall.student("s2").results and not hall.problems()


def test_an_error_costs_nothing_until_a_person_confirms_it(any_hall):
    hall = any_hall.issue()
    answers = hall.solved("s1", slip=0.71) | {"holds": ""}
    hall.scan(hall.stack(hall.written("s1", answers)))
    assert hall.readings("s1")["V"] == (answers["V"], "doubtful")
    assert hall.states("s1") == dict.fromkeys(STEPS, "doubtful") | {"holds": "blank"}
    assert (hall.student("s1").points, hall.student("s1").pending_points) == (0, 8)
    hall.confirm("s1", "V", answers["V"])
    assert hall.states("s1") == dict.fromkeys(STEPS, "accepted") | {"holds": "blank"}
    assert (hall.student("s1").points, hall.student("s1").pending_points) == (4, 2)


def test_a_reading_goes_back_to_a_person_when_it_comes_to_cost_points(hall):
    answers = hall.issue().solved("s1", slip=0.71)
    hall.scan(hall.stack(hall.written("s1", answers)))
    hall.confirm("s1", "V", answers["V"])
    hall.confirm("s1", "V", hall.solved("s1")["V"], seen=answers["V"])
    assert hall.states("s1")["M"] == "doubtful"


@pytest.mark.slow
@pytest.mark.parametrize("how", STRIKES)
def test_a_right_value_that_is_struck_is_not_accepted(hall, how):
    hall.issue().scan(hall.stack(hall.written("s1", struck=dict.fromkeys(STEPS, how))[1:2]))
    assert hall.states("s1") == dict.fromkeys(STEPS, "doubtful")


def test_no_answer_is_proposed_for_a_struck_value_unless_a_correction_stands_with_it(hall):
    pages = hall.issue().written(
        "s1", {"V": "12.5", "M": "12.5"}, struck=dict.fromkeys("VM", "line")
    )
    hall.pen().write(pages[1], Area(176, hall.area("s1", "M").y, 28, 10), "47")
    area, pen = hall.area("s1", "eta"), hall.pen()
    half = area._replace(width=area.width / 2)
    pen.strike(pages[1], pen.write(pages[1], half, "0.61"), "line")
    pen.write(pages[1], half._replace(x=area.x + half.width + 1), "0.75")
    hall.scan(hall.stack(pages))
    exam = load_exam(hall.store, "exam")
    with hall.store.reading() as db:
        found = [proposals(script_of(db, exam, 1), x)[0] for x in readings_of(db, exam)[:3]]
    assert found == ["-", "", ""] and hall.student("s1").pending_points == 8


def test_digits_that_touch_are_not_taken_for_a_slashed_zero(hall):
    pen = hall.issue().pen()
    pen.size, pen.gap = 5, -0.1
    hall.scan(hall.stack(hall.written("s1", {"V": "66"}, pen=pen), dpi=200))
    assert hall.readings("s1")["V"] == ("66", "doubtful")


def test_writing_beside_a_box_and_faint_pencil_go_to_a_person(hall):
    answers = hall.issue().solved("s1")
    pages = hall.written("s1", {"M": answers["M"]})
    for step in ("V", "M"):  # beside an empty box, and beside a right value
        hall.pen().write(pages[1], Area(176, hall.area("s1", step).y, 28, 10), "47")
    hall.pen(grey=215).write(pages[1], hall.area("s1", "eta"), answers["eta"])
    hall.pen(grey=220).tick(pages[1], hall.area("s1", "holds"))
    hall.scan(hall.stack(pages))
    assert hall.states("s1") == dict.fromkeys(STEPS, "doubtful")


def test_two_ticks_go_to_a_person(hall):
    pages = hall.issue().written("s1", hall.solved("s1") | {"holds": ""})
    for box in (x for x in hall.boxes["s1"] if x["kind"] == "tick"):
        hall.pen().tick(pages[box["page"] - 1], box["area"])
    hall.scan(hall.stack(pages))
    assert hall.readings("s1")["holds"] == ("", "doubtful")


def test_an_unused_sheet_is_blank_and_is_named(hall):
    hall.issue().scan(hall.stack(hall.written("s1", {})))
    assert hall.states("s1") == dict.fromkeys(STEPS, "blank")
    assert "Every box is empty" in hall.problems()[0][2]


def test_what_a_tutor_typed_stands_and_a_likely_slip_is_reported(hall):
    typed = {"V": "1", "M": hall.issue().solved("s1")["M"] + "0"}
    type_in(hall.store, "exam", "s1", {"beam": typed}, seen={}, who="typist")
    hall.scan(hall.stack(hall.written("s1")))
    (result,) = hall.student("s1").results
    assert {x: result.answers[x] for x in typed} == typed and list(result.flags) == ["V"]
    assert len(hall.problems()) == 1 and "typist" in hall.problems()[0][2]


def test_a_correction_that_is_typed_later_outlasts_the_next_confirmation(hall):
    hall.issue().scan(hall.stack(hall.written("s1", struck={"eta": "line"})))
    seen = load_entries(hall.store, "exam", "s1")
    type_in(hall.store, "exam", "s1", {"beam": {"V": "1"}}, seen=seen, who="typist")
    hall.confirm("s1", "eta", "-")
    assert hall.student("s1").results[0].answers["V"] == "1"


def test_two_markers_do_not_overwrite_each_other(hall):
    hall.issue().scan(hall.stack(hall.written("s1", struck={"V": "line"})))
    with pytest.raises(InputError, match="cannot be read as an answer"):
        hall.confirm("s1", "V", "12x,,")
    hall.confirm("s1", "V", "12")
    with pytest.raises(Clash, match="12"):
        hall.confirm("s1", "V", "13", who="other")
    assert hall.readings("s1")["V"] == ("12", "accepted")


@pytest.mark.slow
def test_scans_are_in_backup_export_and_erasure(any_hall, tmp_path):
    hall = any_hall.issue()
    stack = hall.stack(hall.written("s1") + hall.written("s2"))
    hall.scan(stack)
    exported = export_student(hall.store, "s1")["exams"]["exam"]
    assert len(exported["readings"]) == 4 and len(exported["scan_pictures"]) == len(
        exported["scans"]
    )
    assert base64.b64decode(exported["scan_pictures"][0]["jpeg"]).startswith(b"\xff\xd8")
    write_backup(hall.store, tmp_path / "backup.gz")
    with Store(tmp_path / "restored.db", hall.store.catalogue) as restored:
        restore_backup(restored, tmp_path / "backup.gz")
        assert export_student(restored, "s1")["exams"]["exam"] == exported
    erase_student(hall.store, "s1")
    hall.scan(stack)  # which brings nothing back
    counts = write_backup(hall.store, tmp_path / "backup.gz")
    assert (counts["scan_pictures"], counts["readings"]) == (len(exported["scan_pictures"]), 4)
    assert counts["variants"] == 3  # two students' and the spare sheet's
