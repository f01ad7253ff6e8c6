"""Questions as a lecturer writes them, on the public API alone, and scripts worked by hand."""

import io
import itertools
import re
from pathlib import Path

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from grader import Catalogue, InputError, Task, paper
from grader.calc.theory import best_guess
from grader.cli import app
from grader.sheet.maths import plain
from grader.sheet.statement import statement

COURSE = Path(__file__).parents[1] / "data/own-course"
CATALOGUE = Catalogue(COURSE)
OWN = [id for id in CATALOGUE if CATALOGUE.is_own(id)]
GIVENS = {
    "beam-column": {
        "column": "HEB 200",
        "steel": "S235",
        "L": "5 m",
        "N_Ed": "500 kN",
        "M_Ed": "70 kNm",
    },
    "rebar": {"l": "6 m", "q": "40 kN/m", "b": "30 cm", "d": "55 cm"},
    "truss": {"F": "60 kN", "a": "4 m", "h": "3 m"},
}
both_forms = pytest.mark.parametrize("form", ["guided", "open"])


def lost(task, form, answers):
    """The points lost, by step. In the open form, what has no box is a line of working."""
    examiner = CATALOGUE[task].in_form(form)
    variant = examiner.task.case(GIVENS[task]) if task in GIVENS else examiner.task.variant(1)
    boxes = {id: text for id, text in answers.items() if id in examiner.fields}
    working = {
        letter: "\n".join(f"{id} = {answers[id]}" for id in ids if id in answers.keys() - boxes)
        for letter, ids in examiner.parts.items()
    }
    marks = examiner.mark(
        variant, boxes, working=working if form == "open" else None, on_paper=False
    )
    return {
        id: float(x.max_points - x.points)
        for id, x in marks.steps.items()
        if x.points < x.max_points
    }


@pytest.mark.parametrize("task", OWN)
def test_it_passes_the_checks_and_prints_in_both_forms(task):
    done = CliRunner().invoke(app, ["check", task, "--variants", "40", "--course", str(COURSE)])
    assert done.exit_code == 0, done.output
    for form in ("guided", "open"):
        examiner = CATALOGUE[task].in_form(form)
        pdf = paper.preview(examiner, examiner.task.variant(1), "de")
        assert examiner.rubric.title.de in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()


def test_a_beam_column_takes_45_lines_and_only_what_is_public():
    code = (COURSE / "exams/beam_column.py").read_text("utf-8")
    assert len(code.splitlines()) <= 45
    assert re.findall(r"from (\S+) import", code) == ["grader", "grader.steel"]


# N_pl = 1835 kN; N_cr = 4722 and 1661 kN; curves b and c; M_pl = 151 kNm; χ_LT = 0.954; C_m = 0.6
COLUMN = {
    "lambda_y": "0,623", "chi_y": "0,825", "n_y": "0,330", "lambda_z": "1,05", "chi_z": "0,511",
    "n_z": "0,533", "M_cr": "569 kNm", "lambda_LT": "0,515", "M_b_Rd": "144 kNm", "k_yy": "0,684",
    "k_zy": "0,848", "eta_y": "0,663", "eta_z": "0,945", "ok": "erfüllt",
}  # fmt: skip


@both_forms
def test_a_beam_column(form):
    assert lost("beam-column", form, COLUMN) == {}
    on_curve_d = {"chi_z": "0,443", "n_z": "0,615", "k_zy": "0,824", "eta_z": "1,02", "ok": "nein"}
    assert lost("beam-column", form, COLUMN | on_curve_d) == {"chi_z": 1}


# M = 40 · 6² / 8; z = 27.5 · (1 + √(1 − 0.2333)) = 51.6 cm; A = 180 / (0.516 · 43.5) = 8.02
NEEDED = {"M_Ed": "180 kNm", "z": "51,6 cm", "A_req": "8,02 cm²"}


@both_forms
@pytest.mark.parametrize(
    ("bars", "area", "resistance", "expected"),
    [
        ("4Ø16", "8,04", "180,5", {}),
        ("3 Ø 20", "9,42", "211", {}),
        ("4ø20", "12,57", "282", {}),
        ("3Ø16", "6,03", "135", {"bars": 2}),
        ("4Ø25", "19,6", "440", {"bars": 2}),
        ("3Ø20", "8,04", "180,5", {"A_prov": 1}),
    ],
)
def test_any_bars_that_will_do_are_right_and_bind(form, bars, area, resistance, expected):
    answers = {"bars": bars, "A_prov": f"{area} cm²", "M_Rd": f"{resistance} kNm"}
    assert lost("rebar", form, NEEDED | answers) == expected


@both_forms
def test_bars_follow_from_the_student_s_own_area(form):
    """With q·l²/12: M = 120 kNm, z = 52.8 cm and 5.23 cm², for which 3Ø16 will do."""
    answers = {"M_Ed": "120 kNm", "z": "52,8 cm", "A_req": "5,23 cm²", "bars": "3Ø16"}
    answers |= {"A_prov": "6,03 cm²", "M_Rd": "138,5 kNm"}
    assert lost("rebar", form, answers) == {"M_Ed": 1}


@both_forms
def test_bars_that_are_guessed_earn_nothing(form):
    assert lost("rebar", form, {"bars": "3Ø20", "A_prov": "9,42 cm²"})["bars"] == 2


@both_forms
@pytest.mark.parametrize(
    ("tie", "strut", "points"), [(100, -80, 0), (-100, 80, 0), (100, 80, 1), (-100, -80, 1)]
)
def test_a_truss_in_either_sign_convention_but_not_in_both(form, tie, strut, points):
    """A 3-4-5 triangle. A wrong sign leaves half of a step's 2 points."""
    answers = {"s": "5,00 m", "N_tie": f"{tie},0 kN", "N_strut": f"{strut},0 kN"}
    assert sum(lost("truss", form, answers).values()) == points


@both_forms
@pytest.mark.parametrize(
    ("raises", "euler", "expected"),
    [
        ("B, D", "C", {}),
        ("d und b", "(c)", {}),
        ("D", "B", {"raises": 3, "euler": 1}),
        ("BCD", "B, C", {"raises": 2.68, "euler": 1}),
        ("B+C", "C", {"raises": 4}),
        ("ABCDE", "ABCD", {"raises": 4, "euler": 1}),
    ],
)
def test_theory(form, raises, euler, expected):
    assert lost("buckling-theory", form, {"raises": raises, "euler": euler}) == expected


def test_partial_credit_adds_nothing_to_a_blind_guess():
    """Every blind answer, against every way in which two of five options could be right. All
    or nothing, one pair in ten would earn the points."""
    examiner, means = CATALOGUE["buckling-theory"], []
    variant = examiner.task.variant(1)
    for count in range(1, 6):
        answers = ("".join(x) for x in itertools.combinations("ABCDE", count))
        points = [examiner.mark(variant, {"raises": x}).points for x in answers]
        means.append(float(sum(points)) / len(points) / 4)
    assert max(means) == pytest.approx(1 / 10) == float(best_guess(2, 3))


def test_words_in_place_of_letters_go_to_a_person():
    examiner = CATALOGUE["buckling-theory"]
    mark = examiner.mark(examiner.task.variant(1), {"euler": "ein Viertel"}).steps["euler"]
    assert (mark.status, mark.review) == ("unreadable", True)


def test_the_sheet_letters_the_options():
    examiner = CATALOGUE["buckling-theory"]
    (_, (several,)), (_, (one,)) = statement(examiner, examiner.task.variant(1), "en").parts
    assert (several.several, one.several, one.options) == (True, False, ("A", "B", "C", "D"))
    assert "C: It falls to a quarter." in map(plain, one.notes)


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (lambda task: task.theory("q", {"a": True}), "2 to 12 options"),
        (lambda task: task.theory("q", {"a": True, "b": "no"}), "True, False, or a condition"),
        (lambda task: (task.theory("q", {"a": True, "b": True}), task.variant(1)), "a wrong one"),
        (lambda task: task.design("d", ["a"], lambda x: x == "a"), "two options or more"),
    ],
)
def test_a_question_that_is_none_is_refused(write, message):
    with pytest.raises(InputError, match=message):
        write(Task("t"))


# A_net = (160 − 44) · 12; N_pl = 160 · 12 · 235; N_u = 0.9 · 1392 · 360 / 1.25
TIE = {"A_net": "13,92 cm²", "N_pl_Rd": "451,2 kN", "N_u_Rd": "360,8 kN", "eta": "1,11"}


@both_forms
def test_a_fixed_question_in_german(form):
    assert lost("zugstab", form, TIE | {"ok": "nicht erfüllt"}) == {}
    one_hole = {"A_net": "16,56 cm²", "N_u_Rd": "429,2 kN", "eta": "0,932", "ok": "erfüllt"}
    assert lost("zugstab", form, TIE | one_hole) == {"A_net": 2}


def test_a_fixed_question_is_the_same_for_all_and_shows_its_image():
    examiner = CATALOGUE["zugstab"]
    task = examiner.task
    assert task.variant(1).givens == task.generator.variant("any", exam=True).givens
    page = PdfReader(io.BytesIO(paper.preview(examiner, task.variant(2), "en"))).pages[0]
    assert "Ansicht des Anschlusses" in page.extract_text()
    assert [x.image.size for x in page.images] == [(791, 241)]
