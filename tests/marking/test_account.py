"""One account for a whole sheet, on a strut whose every value is worked by hand."""

from decimal import Decimal

import pytest

from grader import Task, cos, each, minimum, quantity, sin, sqrt, term, total, where
from grader.marking.examiner import Examiner
from grader.marking.feedback import standing
from grader.marking.rubric import Rubric

RIGHT = {
    "N": "236.6",  # 100 kN / sin 25°
    "H": "214.5",  # 100 kN · cos 25° / sin 25°
    "sigma": "118.3",  # N / 20 cm²
    "tau": "14.3",  # H / 150 cm²
    "sigma_v": "120.9",  # √(σ² + 3 τ²)
    "M": "68.64",  # H · (0.25 m + 0.07 m)
    "eta_N": "0.5537",  # σ · 1.1 / 235 MPa
    "eta_M": "0.8389",  # M · 1.1 / 90 kNm
    "ok": "yes",
}


def strut():
    task, MPa = Task("strut"), quantity(1, "N/mm^2")
    F, alpha = task.given("F", [100], "kN"), task.given("alpha", [25], "degree")
    A, A_v = task.given("A", [20], "cm^2"), task.given("A_v", [150], "cm^2")
    e, t = task.given("e", [0.25], "m"), task.given("t", [0.07], "m")
    gamma, M_Rk = task.given("gamma", [1.1]), task.given("M_Rk", [90], "kN*m")
    N = task.step("N", F / sin(alpha), "kN")
    H = task.step("H", F * cos(alpha) / sin(alpha), "kN")
    sigma, tau = task.step("sigma", N / A, "N/mm^2"), task.step("tau", H / A_v, "N/mm^2")
    task.step("sigma_v", sqrt(sigma**2 + 3 * tau**2), "N/mm^2")
    M = task.step("M", H * (e + t), "kN*m")
    M.mistake("two_struts", 3 * M.formula)
    eta_N = task.step("eta_N", sigma * gamma / (235 * MPa))
    eta_M = task.step("eta_M", M * gamma / M_Rk)
    task.mistake("no_gamma", {gamma: 1})
    task.verdict("ok", (eta_N <= 1) & (eta_M <= 1))
    return task


def examiner_of(task, **more):
    names = {name for step in task.steps.values() for name, _ in step.mistakes}
    steps = {id: {"de": id, "en": id, "points": 1} | more.get("step", {}) for id in task.steps}
    rubric = {
        "task": task.id,
        "points": len(steps),
        "title": "T",
        "statement": "S",
        "parts": [{"de": "a", "en": "a", "steps": steps}],
        "mistakes": {name: {"de": name, "en": name, "share": "0.5"} for name in names},
        "routes": dict.fromkeys(task.methods, "other"),
        "shares": more.get("shares", {}),
    }
    return Examiner(task, Rubric.model_validate(rubric))


def marks_of(answers, task=None, **more):
    examiner = examiner_of(task := task or strut(), **more)
    givens = {id: x.write(x.source.values[0]) for id, x in task.givens.items()}
    return examiner.mark(task.case(givens), answers, decimal_mark=".")


def mark(task=None, shares=None, **answers):
    return marks_of(answers, task, shares=shares or {}).steps


def told(step, language="en", **answers):
    return examiner_of(strut()).report(marks_of(answers), language)["steps"][step]["feedback"]


def test_the_hand_calculation_is_right():
    assert {(x.status, x.doubt) for x in mark(**RIGHT).values()} == {("correct", "")}


def test_a_value_that_was_carried_is_not_also_miscopied():
    # τ and M follow from H = 270 kN, so that η_M would be 1.056.
    marks = mark(H="270", sigma="150", tau="18.0", sigma_v="152.0", M="86.4", eta_M="0.839")
    assert marks["M"].status == "follow_through"
    assert marks["eta_M"].doubt == "elsewhere"
    assert marks["sigma_v"].status == "follow_through"


def test_a_copying_slip_is_flagged_unless_the_sheet_bears_it_out():
    assert not any(x.review for x in mark(**RIGHT | {"H": "262"}).values())
    carrying = {"N": "290", "sigma": "145", "H": "243", "tau": "14.3"}
    assert mark(**carrying)["tau"].doubt == "elsewhere"
    assert not any(x.review for x in mark(**carrying, M="68.64").values())


def test_one_supposition_holds_for_the_rest_of_the_sheet():
    marks = mark(H="262", tau="14.3", M="83.84")  # τ from the right H, M from the wrong one
    assert marks["M"].doubt == "two_accounts"


def test_a_step_may_be_reached_from_another_of_the_students_values():
    marks = mark(N="281.3", H="254.9")  # H = N · cos 25°
    assert (marks["H"].points, marks["H"].about, marks["H"].doubt) == (1, ("N",), "shared")


def test_a_large_error_carries_if_it_is_honest():
    assert mark(N="110.3", sigma="55.2")["sigma"].status == "follow_through"  # F / cos α
    amid_work = {"H": "214.5", "tau": "14.3", "M": "68.64"}
    assert mark(**amid_work, N="8370", sigma="4185")["sigma"].points == 1
    assert mark(N="8370", sigma="4185")["sigma"].points == 0


def test_a_mistake_that_was_not_recognised_at_first_is_not_charged_again():
    marks = mark(eta_N="0.61", eta_M="0.7627")
    assert (marks["eta_M"].points, marks["eta_M"].doubt) == (1, "made_before")
    assert mark(eta_N="0.5537", eta_M="0.7627")["eta_M"].mistake == "no_gamma"


def test_a_mistake_in_a_blank_step_is_found_and_carried():
    marks = mark(eta_N="0.554", eta_M="2.517", ok="no")
    assert (marks["eta_M"].rule, marks["eta_M"].about) == ("mistake", ("two_struts",))
    assert marks["ok"].status == "follow_through"


def test_the_governing_check_is_work_enough():
    assert mark(eta_M="0.839", ok="yes")["ok"].points == 1
    lesser = mark(eta_N="0.554", ok="yes")["ok"]
    assert (lesser.points, lesser.doubt) == (0, "some_work")
    assert standing(lesser.status, lesser.rule, "en") == "not supported"


def test_a_verdict_blames_the_error_that_turned_it():
    marks = mark(H="230", M="100", eta_M="1.222", ok="no")  # 230 kN alone leaves η at 0.90
    assert marks["eta_M"].about[0] == "H"
    assert marks["ok"].about[0] == "M"


def test_follow_through_is_told_once():
    answers = {"N": "290", "sigma": "145", "sigma_v": "147.1", "eta_N": "0.679"}
    texts = [told(id, **answers) for id in ("sigma", "sigma_v", "eta_N")]
    assert ["Follow-through" in x for x in texts] == [True, False, False]


@pytest.mark.parametrize(
    ("step", "answer", "rule", "words"),
    [
        ("M", "53.61", "term_left_out", "left out t. It should be e + t"),
        ("H", "90.63", "factor_left_out", "the factor sin(α)"),
        ("tau", "15.77", "put_in_for", "“N” where “H” belongs"),
        ("N", "110.3", "other_function", "sin(α)"),
        ("sigma_v", "14610", "root_forgotten", "√(σ² + 3·τ²)"),
        ("sigma", "59.15", "factor_of_two", "factor of two"),
        ("M", "1555", "mixed_units", "put in t in another unit"),  # 7 cm as 7 m
    ],
)
def test_errors_that_nobody_named_are_derived(step, answer, rule, words):
    found = mark(**{step: answer})[step]
    assert (found.rule, found.points) == (rule, 0)
    assert words in told(step, **{step: answer})
    assert told(step, "de", **{step: answer}) != told(step, **{step: answer})


def test_a_derived_diagnosis_earns_what_the_rubric_gives_it():
    assert mark(shares={"diagnosed": "0.25"}, M="53.61")["M"].points == Decimal("0.25")


def test_swapped_digits_must_be_unlikely_to_be_chance():
    assert mark(N="263.6")["N"].rule == "swapped_digits"
    assert mark(sigma="181")["sigma"].rule == "wrong"


def test_a_mistake_costs_its_least_share_of_the_part():
    answers = RIGHT | {"M": "205.9", "eta_M": "2.517", "ok": "no"}
    assert marks_of(answers).points == Decimal("8.5")
    strict = marks_of(answers, shares={"least_cost": "0.3"})
    assert strict.points == Decimal("6.3")
    assert [id for id, x in strict.steps.items() if x.points < 1] == ["M", "eta_M", "ok"]


@pytest.mark.parametrize(("a", "b", "points"), [(20, -30, 2), (-20, 30, 2), (20, 30, 1.5)])
def test_a_method_holds_its_routes_together(a, b, points):
    task = Task("truss")
    F = task.given("F", [10], "kN")
    first, second = task.step("a", 2 * F, "kN"), task.step("b", -3 * F, "kN")
    task.method("compression_positive", {first: -2 * F, second: 3 * F})
    assert marks_of({"a": str(a), "b": str(b)}, task, step={"sign": "signed"}).points == points


def test_a_chosen_option_binds():
    task = Task("bars")
    F = task.given("F", [90], "kN")
    A = task.choice("A", quantity(4, "cm^2"), [quantity(x, "cm^2") for x in (3, 4, 5)], "cm^2")
    task.step("sigma", F / A, "N/mm^2")
    assert mark(task, A="5", sigma="180")["sigma"].points == 1
    assert mark(task, A="5", sigma="225")["sigma"].points == 0


@pytest.mark.parametrize(
    ("stresses", "whole", "points"),
    [
        (("60", "40"), "130", 1),  # 10 MPa too many at every level: 60 + 40 + 30
        (("60", "40"), "120", 1),  # or at these two alone
        (("60", "30"), "118", 0),
    ],
)
def test_an_error_is_carried_into_elements_without_a_box(stresses, whole, points):
    task = Task("levels")
    forces = task.given("forces", [(50, 30, 20)], "kN", many=True)
    A = task.given("A", [10], "cm^2")
    boxed = [task.step(f"s{i}", forces[i] / A, "N/mm^2") for i in range(2)]
    for step in boxed:
        step.mistake("dead_load", step.formula + quantity(10, "N/mm^2"))
    rest = term("rest", each(lambda F: F / A, forces)[2], "N/mm^2")
    task.step("whole", total([*boxed, rest]), "N/mm^2")
    assert mark(task, s0=stresses[0], s1=stresses[1], whole=whole)["whole"].points == points


def test_an_error_that_does_not_govern_is_not_blamed():
    task = Task("tie")
    F = task.given("F", [180], "kN")
    plate, bolts = task.step("plate", 1.8 * F, "kN"), task.step("bolts", 1.3 * F, "kN")
    task.step("eta", F / minimum(plate, bolts))
    marks = marks_of({"plate": "351", "bolts": "197", "eta": "0.914"}, task).steps
    assert (marks["eta"].status, marks["eta"].about) == ("follow_through", ("bolts",))


def test_a_choice_against_an_error_that_was_carried_later_is_flagged():
    task = Task("bow")
    ratio = task.step("ratio", task.given("l", [3.7]) / 3)
    task.choice("curve", where(ratio > 1.3, "d", "c"), ("c", "d"))
    task.step("square", ratio**2)
    carried, miscopied = (
        marks_of({"ratio": "1.44", "curve": "c", "square": x}, task).steps for x in ("2.07", "1.52")
    )
    assert carried["curve"].review
    assert (miscopied["curve"].status, miscopied["curve"].review) == ("correct", False)
