"""Drawn diagrams. The expected ordinates are worked out by hand, or come from PyNite."""

import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from grader import Catalogue, InputError, Task
from grader.cases import read_case
from grader.cli import app
from tests.exams.drawn_diagrams import MODELS, trial

CATALOGUE = Catalogue()
OVERHANG = {
    "beam": "HEB 200", "post": "HEA 200", "steel": "S355", "l_span": "5 m", "l_overhang": "4 m",
    "h": "4 m", "F_tip": "25 kN", "H_tip": "180 kN", "F_joint": "300 kN", "H_joint": "40 kN",
}  # fmt: skip


def by_hand(M=100):
    """For a moment M over the struts, which is 25 kN · 4 m. The post has 40 kN · 8 m / 4."""
    post, strut = M / 5, M / 4 + M / 5
    N = {"overhang": -180, "span": -180, "lower_post": post, "upper_post": post, "link": -40}
    N |= {"upper_strut": -strut, "lower_strut": -strut - 300}
    V = {"overhang": -M / 4, "span": M / 5, "lower_post": 20, "upper_post": -20}
    moments = {"overhang": [0, -M], "span": [-M, 0], "lower_post": [0, 80], "upper_post": [80, 0]}
    return {
        "N": {name: [x, x] for name, x in N.items()},
        "V": {name: [x, x] for name, x in V.items()},
        "M": moments,
    }


def changed(drawing, force, **lines):
    return drawing | {force: drawing[force] | lines}


def mark(drawing, language="en", **more):
    submission = {"task": "frame-overhang", "givens": OVERHANG, **more}
    case = read_case(submission | {"diagrams": {"internal_forces": drawing}}, CATALOGUE)
    marks = case.examiner.mark(case.variant, case.answers)
    return case.examiner.report(marks, language)["steps"]["internal_forces"]


def test_solve_gives_start_middle_and_end_of_each_member():
    solved = CATALOGUE["frame-overhang"].task.case(OVERHANG).diagrams["internal_forces"]
    for force, lines in by_hand().items():
        assert {name: line for name, line in solved[force].items() if any(line)} == {
            name: [start, (start + end) / 2, end] for name, (start, end) in lines.items()
        }


@pytest.mark.parametrize("form", ["guided", "open"])
def test_a_right_drawing_needs_no_other_answer(form):
    found = mark(by_hand(), form=form)
    assert (found["status"], found["points"], found["review"]) == ("correct", 3, False)


@pytest.mark.parametrize("form", ["guided", "open"])
def test_it_follows_through_from_the_students_own_moment(form):
    found = mark(by_hand(75), form=form, answers={"M_beam_I": "75"})
    assert (found["status"], found["points"]) == ("follow_through", 3)


def test_an_error_that_is_first_made_in_the_drawing_costs_once():
    found = mark(by_hand(125))
    assert found["points"] == 2.87  # half of one of the four members that bend
    assert found["feedback"].startswith("M, overhang: the size follows neither")


def test_an_implausible_force_carries_nothing():
    assert mark(by_hand(100_000), answers={"M_beam_I": "100000"})["status"] == "partial"


def test_a_convention_must_be_the_same_on_all_members():
    found = mark(changed(by_hand(), "N", lower_post=[-20, -20], upper_post=[-20, -20]))
    assert found["status"] == "partial" and "tension and compression" in found["feedback"]


def test_m_has_no_convention():
    drawing = by_hand()
    drawing["M"] = {name: [-x for x in line] for name, line in drawing["M"].items()}
    found = mark(drawing)
    assert found["points"] == 2 and found["feedback"].count("on the wrong side") == 4


@pytest.mark.parametrize(
    ("force", "lines", "told"),
    [
        ("M", {"span": [-100, 30]}, "M, span (right): a moment at a hinge."),
        ("M", {"overhang": [-30, -100]}, "M, overhang (left): a moment at a free end."),
        ("M", {"span": [-70, 0]}, "Joint of overhang, span: the moments are out of balance."),
        ("M", {"span": [-100, -20, 0]}, "M, span: curved, but no load"),
        ("M", {"link": [0, 10, 0]}, "M, link: this member carries no M."),
        ("V", {"span": [20, 10]}, "V, span: varies"),
        ("V", {"span": [30, 30]}, "V, span: V is not the slope of your M."),
        ("N", {"link": [0, 0]}, "N, link: the diagram is missing here."),
        ("N", {"lower_strut": [-300, -300]}, "Joint of lower strut, upper strut, link: N, V and"),
    ],
)
def test_the_feedback_points_to_the_place(force, lines, told):
    found = mark(changed(by_hand(), force, **lines))
    assert found["status"] == "partial" and told in found["feedback"]
    assert not any(sign.isdigit() for sign in found["feedback"])


def test_the_feedback_is_german_too():
    told = mark(changed(by_hand(), "M", span=[-100, 30]), "de")["feedback"]
    assert told.startswith("M, Feld (rechts): ein Moment im Gelenk.")


def test_ordinates_are_read_as_answers_are():
    typed = changed(by_hand(), "M", span=["−10.000 kNcm", "", ""], lower_post=["0", "40,0", "80"])
    assert mark(changed(typed, "N", lower_strut=[-350, -340]))["points"] == 3  # 345, rounded


def test_what_may_be_a_slip_of_the_hand_or_lie_on_paper_is_flagged():
    unreadable = mark(changed(by_hand(), "M", span=["-100", "", "nil?"]))
    assert unreadable["review"] and "no readable number" in unreadable["feedback"]
    only_m = mark({"M": by_hand()["M"]})
    assert (only_m["points"], only_m["review"]) == (1, True)


@pytest.mark.parametrize("entry", ["", "See my sheet.", "{}", '{"M": {}}', '{"M": 1}', "{" * 5000])
def test_without_a_drawing_the_step_stays_with_a_person(entry):
    examiner = CATALOGUE["frame-overhang"]
    marks = examiner.mark(examiner.task.case(OVERHANG), {"internal_forces": entry})
    assert marks.steps["internal_forces"].status == "pending"


@pytest.mark.parametrize(
    ("drawing", "told"),
    [
        ({"Q": {}}, "no 'Q'"),
        ({"M": {"beam": [0, 0, 0]}}, "no 'beam'. It has: overhang, span"),
        ({"M": {"span": [1]}}, "START, MIDDLE, END"),
        ({"M": {"span": [1, True, 2]}}, "START, MIDDLE, END"),
    ],
)
def test_a_submission_with_a_misshapen_drawing_is_refused(drawing, told):
    with pytest.raises(InputError, match=told):
        mark(drawing)


ORDINATE = st.one_of(st.floats(), st.integers(), st.text(max_size=8), st.none())
LINES = st.dictionaries(st.sampled_from(list(by_hand()["N"])), st.tuples(*[ORDINATE] * 3))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.dictionaries(st.sampled_from("NVM"), LINES))
def test_any_ordinates_get_a_mark_within_the_points(drawing):
    assert 0 <= mark(json.loads(json.dumps(drawing)))["points"] < 3


@pytest.mark.slow
@pytest.mark.parametrize("id", MODELS)
def test_the_frames_against_pynite(id):
    trials = [trial(id, seed) for seed in (1, 2, 3)]
    for sound, named, _ in trials:
        assert set(sound.values()) == {1} and all(named.values()), (sound, named)
    guesses = [share for _, _, guessed in trials for share in guessed.values()]
    assert sum(guesses) / len(guesses) <= 0.05


def test_an_author_is_told_of_a_member_that_cannot_be():
    task = Task("own")
    l, F = task.given("l", [4, 5], "m"), task.given("F", [10, 20], "kN")
    frame = task.diagram("forces")
    a, b = frame.joint(0, 0, "fixed"), frame.joint(l, 0, hinge=True)
    for options, told in (
        ({"M": (0, F * l)}, "must be 0 at its hinge"),
        ({"M": (F, 0)}, "M of beam does not fit"),
        ({"M": (F * l, F * l, 0), "q": F / l}, "three places without"),
    ):
        with pytest.raises(InputError, match=told):
            frame.member("beam", a, b, **options)


def test_the_example_in_the_docs_is_solved_as_they_say():
    page = (Path(__file__).parents[2] / "docs/diagrams.md").read_text(encoding="utf-8")
    source, stated = (
        page.partition(f"```{x}\n")[2].partition("```")[0] for x in ("python", "json")
    )
    exec(source, names := {})
    solved = names["task"].case({"l": "3 m", "q": "10 kN/m"}).diagrams["forces"]
    assert solved == json.loads(stated)["diagrams"]["forces"] | {"N": {"arm": [0, 0, 0]}}


def test_grade_takes_the_drawings_in_a_file_of_submissions(tmp_path):
    submission = {"student": "s1", "task": "frame-overhang", "givens": OVERHANG}
    (file := tmp_path / "drawn.json").write_text(
        json.dumps(submission | {"diagrams": {"internal_forces": by_hand()}}), encoding="utf-8"
    )
    assert CliRunner().invoke(app, ["grade", str(file), "--out", str(tmp_path)]).exit_code == 0
    assert "s1,frame-overhang,3," in (tmp_path / "marks.csv").read_text(encoding="utf-8")
