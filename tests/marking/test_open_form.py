"""The open form, on a frame whose values are worked out by hand below."""

import json
from pathlib import Path

import pytest

from grader import Catalogue, InputError
from grader.marking.open.entries import MAX_LINE_LENGTH, MAX_LINES
from grader.trial.fairness import Figure
from grader.trial.open_class import OPEN_TARGETS, measure_open
from grader.trial.scripts import tally

CATALOGUE = Catalogue()
SCRIPTS = Path(__file__).parents[1] / "data/working"
TASK = """
from grader import Task, grid

task = Task("post")
F = task.given("F", grid(10, 90, 1), "kN")
h = task.given("h", grid(2, 6, 0.1), "m")
W = task.given("W", grid(300, 900, 10), "cm^3")
f_y = task.given("f_y", [235, 355], "N/mm^2")
R = task.step("R", F / 2, "kN")
M = task.step("M", R * h, "kN*m")
M.mistake("half_height", R * h / 2)
sigma = task.step("sigma", M / W, "N/mm^2")
task.verdict("ok", sigma <= f_y)
"""
RUBRIC = """
task: post
points: 10
title: {de: Stiel, en: Post}
statement: {de: Zwei Stiele teilen sich eine Last., en: Two posts share a load.}
givens:
  F: {de: Last, en: Load}
  h: {de: Höhe, en: Height}
  W: {de: Widerstandsmoment, en: Section modulus}
  f_y: {de: Streckgrenze, en: Yield strength}
parts:
  - de: Führen Sie den Nachweis.
    en: Check a post.
    steps:
      R: {de: Querkraft, en: Shear force, points: 1}
      M: {de: Einspannmoment, en: Moment at the base, points: 4}
      sigma: {de: Randspannung, en: Edge stress, points: 3}
      ok: {de: Nachweis, en: Check, points: 2}
mistakes:
  half_height: {de: Halbe Höhe., en: Half the height., share: 0.5}
"""
# R = 37 kN, M = 125.8 kNm, σ = 185 N/mm², which is 78.7 % of the yield strength.
GIVENS = {"F": "74 kN", "h": "3.4 m", "W": "680 cm^3", "f_y": "235 N/mm^2"}


@pytest.fixture(scope="module")
def post(tmp_path_factory):
    course = tmp_path_factory.mktemp("course")
    for name, text in {"exams/post.py": TASK, "rubrics/post.yaml": RUBRIC}.items():
        (course / name).parent.mkdir()
        (course / name).write_text(text, encoding="utf-8")
    return Catalogue(course)["post"].in_form("open")


@pytest.fixture
def mark(post):
    def marked(answers, *lines, **options):
        working = {"a": "\n".join(lines)} if lines else None
        return post.mark(post.task.case(GIVENS), answers, working=working, **options)

    return marked


def points(marks):
    return [float(mark.points) for mark in marks.steps.values()]


def flags(marks):
    return [id for id, mark in marks.steps.items() if mark.review]


def test_a_rubric_that_names_no_results_has_boxes_for_verdicts_and_the_last_number(post):
    assert post.fields == ("sigma", "ok")
    assert post.in_form("guided").fields == ("R", "M", "sigma", "ok")


def test_a_right_result_earns_the_steps_behind_it(mark):
    marks = mark({"sigma": "18,5 kN/cm²", "ok": "ja"})
    assert (points(marks), flags(marks)) == ([1, 4, 3, 2], [])


def test_a_tick_implies_nothing(mark):
    assert mark({"ok": "ja"}).points == 0


def test_a_single_digit_implies_nothing(post):
    variant = post.task.case(GIVENS | {"W": "629 cm^3"})  # σ = 200 N/mm²
    assert points(post.mark(variant, {"sigma": "2e2"})) == [0, 0, 3, 0]
    assert points(post.mark(variant, {"sigma": "200"})) == [1, 4, 3, 0]


def test_one_named_mistake_explains_a_bare_result_and_costs_only_its_step(mark):
    marks = mark({"sigma": "92,5", "ok": "ja"})
    assert (points(marks), flags(marks)) == ([1, 2, 3, 2], [])
    assert marks.steps["M"].mistake == "half_height"


def test_a_wrong_result_waits_for_the_paper(mark):
    marks = mark({"sigma": "149", "ok": "ja"})
    assert (marks.pending_points, flags(marks)) == (8, ["sigma"])


def test_without_paper_there_is_nothing_to_wait_for(mark):
    marks = mark({"sigma": "149"}, on_paper=False)
    assert (marks.points, marks.pending_points) == (0, 0)


def test_the_first_wrong_value_settles_a_part(mark):
    marks = mark({"M": "101,3", "sigma": "149", "ok": "ja"})  # 10130/680 = 14.9 kN/cm²
    assert (points(marks), flags(marks)) == ([1, 0, 3, 2], [])


def test_a_second_error_keeps_the_part_waiting(mark):
    assert mark({"R": "33", "sigma": "149", "seen.R": "yes"}).steps["sigma"].status == "pending"


def test_a_marker_can_vouch_for_all_before_the_result(mark):
    assert points(mark({"sigma": "149", "seen.sigma": "yes"})) == [1, 4, 0, 0]


def test_an_empty_box_beside_work_on_paper_is_flagged(mark):
    assert flags(mark({"R": "37"})) and not flags(mark({}))


@pytest.mark.parametrize(
    "lines",
    [
        ["Q = 74/2 = 37 kN", "Mo = 37·3,4 = 125,8 kNm", "s = 12580/680 = 18,5 kN/cm² < 23,5 ✓"],
        ["V 37; M 12580; sigma 18.5 -> ok"],
        [r"$\sigma = \frac{125{,}8 \cdot 10^6}{680 \cdot 10^3} = 185\,\text{MPa}$", "erfüllt"],
        ["σ [N/mm²] = 37000 · 3400 : 680000", "= 185", "Nachweis erbracht"],
        ["F = 74 kN", "h = 3,4 m", "f_y/γ = 235 N/mm²", "σ = 1,85e2 MPa, i.O."],
    ],
)
def test_working_is_read_in_the_students_own_style(mark, lines):
    marks = mark({}, *lines)
    assert (points(marks), flags(marks)) == ([1, 4, 3, 2], [])


def test_a_check_by_moments_shows_the_stress(mark):
    marks = mark({"ok": "ja"}, "M = 125,8 kNm < M_Rd = 159,8 kNm")
    assert points(marks) == [1, 4, 3, 2]


def test_an_error_is_the_line_that_explains_what_follows(mark):
    lines = [
        "R = 37 kN",
        "F·h = 251,6 kNm",
        "x = 37·4,3 = 159,1 kNm",
        "σ = 15910/680 = 23,4 kN/cm²",
    ]
    marks = mark({"sigma": "234", "ok": "ja"}, *lines)
    assert points(marks) == [1, 0, 3, 2]
    assert [line.steps for line in marks.lines["a"]] == [("R",), (), ("M",), ("sigma",)]


def test_givens_that_are_copied_earn_nothing(post):
    variant = post.task.case(GIVENS | {"W": "535.3 cm^3"})  # σ happens to be f_y
    assert post.mark(variant, {}, working={"a": "fy = 235 N/mm²"}).points == 0


def test_a_list_of_values_is_no_work(mark):
    marks = mark({"ok": "ja"}, *(f"σ = {x} N/mm²" for x in range(100, 300, 2)))
    assert (marks.points, marks.steps["sigma"].rule) == (0, "listed")


def test_a_line_that_contradicts_a_right_result_is_flagged(mark):
    assert flags(mark({"sigma": "185", "ok": "ja"}, "M = 37·3,4 = 152,8 kNm")) == ["M"]


def test_a_marker_can_reassign_a_line(mark):
    lines = ["R = 37 kN", "z = 101,3 kNm"]
    assert mark({"line.a.2": "M"}, *lines).steps["M"].status == "wrong"
    assert mark({"line.a.1": "-"}, *lines).points == 0


@pytest.mark.parametrize(
    ("working", "message"),
    [
        ({"a": "1\n" * (MAX_LINES + 1)}, "more than 1000 lines"),
        ({"a": "x = 1\n" + "1" * (MAX_LINE_LENGTH + 1)}, "Line 2 of part a"),
        ({"b": "x = 1"}, "no part 'b'"),
    ],
)
def test_working_beyond_its_limits_is_refused(post, working, message):
    with pytest.raises(InputError, match=message):
        post.mark(post.task.case(GIVENS), {}, working=working)


def test_the_open_form_has_few_boxes_and_all_points():
    guided = [CATALOGUE[id] for id in CATALOGUE]
    boxes = sum(len(x.in_form("open").fields) for x in guided)
    assert boxes <= 0.4 * sum(len(x.fields) for x in guided)
    assert all(x.in_form("open").max_points == x.rubric.points for x in guided)


def labelled(*names):
    lines = (x for name in names for x in (SCRIPTS / name).read_text("utf-8").splitlines())
    return tally(map(json.loads, lines), CATALOGUE)


def test_labelled_scripts_are_marked_as_they_deserve():
    counts = labelled("published.jsonl", "simulated.jsonl")
    assert counts.credited >= 0.98 * counts.sound, counts.disputes
    assert counts.caught >= 0.95 * counts.errors, counts.disputes
    assert counts.misplaced / counts.points <= 0.015, counts.disputes
    assert counts.good_flagged <= counts.good / 4, counts.disputes


def test_blind_scripts_keep_their_marks():
    """Their labels fault each repeat of an error, which the rules charge once."""
    counts = labelled("blind.jsonl", "blind-2.jsonl")
    assert counts.credited >= 0.98 * counts.sound, counts.disputes
    assert counts.misplaced / counts.points <= 0.015, counts.disputes
    assert counts.good_flagged <= counts.good / 4, counts.disputes


def test_working_on_which_no_profile_holds_is_marked():
    """A tenfold moment leaves none of the candidates."""
    examiner = CATALOGUE["ltb-optimisation"].in_form("open")
    working = {
        "a": "M_Ed,P = 14 · 6,5²/8 = 739,4 kNm\nM_Ed,T = 910 kNm",
        "e": "W_pl,erf = 910/275 = 3309 cm³\nx = 550 kg\ny = 110 kNm",
    }
    marks = examiner.mark(examiner.task.variant(5), {"M_Ed_girder": "910"}, working=working).steps
    assert marks["W_pl_req"].status == "follow_through"


@pytest.mark.slow
def test_the_simulated_class_is_marked_fairly():
    measured = {task: measure_open(CATALOGUE[task], range(20)) for task in CATALOGUE}
    for kind, (least, most) in OPEN_TARGETS.items():
        total = sum((x[kind] for x in measured.values() if kind in x), Figure())
        assert least <= total.share <= most, (kind, total.misses[:10])


def test_a_named_mistake_in_a_line_is_named(mark):
    marks = mark({"ok": "ja"}, "R = 37 kN", "M = 37 · 3,4/2 = 62,9 kNm", "σ = 92,5 N/mm²")
    assert (points(marks), flags(marks)) == ([1, 2, 3, 2], [])
    assert marks.steps["M"].mistake == "half_height"


def test_an_error_in_the_first_part_is_not_taken_for_a_step_of_a_later_one():
    givens = {"beam": "HEB 200", "post": "HEA 200", "steel": "S355", "l_span": "5 m", "h": "4 m"}
    givens |= {"l_overhang": "4 m", "F_tip": "25 kN", "H_tip": "180 kN"}
    givens |= {"F_joint": "300 kN", "H_joint": "40 kN"}
    examiner = CATALOGUE["frame-overhang"].in_form("open")
    lines = "M_b = 25 · 4 = 120 kNm\nN_p = 120/5 = 24 kN\nN_u = 25+24 = 49 kN"
    marks = examiner.mark(examiner.task.case(givens), {}, working={"a": lines})
    assert [x.steps for x in marks.lines["a"]] == [("M_beam_I",), ("N_post",), ("N_upper",)]
    assert [id for id, x in marks.steps.items() if x.points] == ["N_post", "N_upper"]


def test_an_endurance_that_is_worked_out_and_then_cut_off_is_no_mistake():
    """5·10⁶ · (64.1/24.5)⁵ = 6.13·10⁸ lies beyond the cut-off."""
    examiner = CATALOGUE["fatigue-plate-girder"].in_form("open")
    plates = {"h_w": 1000, "t_w": 15, "b_f": 450, "t_f": 20, "b_cover": 350, "t_cover": 20}
    givens = {x: f"{size} mm" for x, size in (plates | {"a_cover": 8, "a_web": 10}).items()}
    givens |= {"l_span": "12 m", "P_out": "1050 kN", "P_back": "420 kN", "years": "25 year"}
    givens |= {"trips_per_day": 110, "days_per_year": 280, "gamma_Mf": 1.15}
    working = {
        "b": "ΔσD = 64,1 N/mm²",
        "c": "Δσ2 = 24,5 N/mm²",
        "d": "k = 6,13·10⁸\nN = ∞\nD = 1,52",
    }
    marks = examiner.mark(examiner.task.case(givens), {"D_web": "1,52"}, working=working)
    assert marks.steps["N_web_sigma_2"].status == "correct"


def test_an_error_whose_value_happens_to_be_a_given_is_found():
    """The span is 7 m, and 25 kN is the load at the tip too."""
    examiner = CATALOGUE["frame-overhang"].in_form("open")
    working = {"a": "M = 25 · 4 = 100 kNm\nN = 100/4 = 25 kN\nN_u = 25 + 25 = 50 kN"}
    marks = examiner.mark(examiner.task.variant(1), {}, working=working).steps
    assert [marks[x].status for x in ("N_post", "N_upper")] == ["wrong", "follow_through"]
