"""Each rule of marking, on the beam of conftest.py. All expected values are worked by hand."""

from decimal import Decimal

import pytest


def statuses(marks):
    return {id: x.status for id, x in marks.items() if x.status not in ("blank", "pending")}


def test_right_answers_earn_all_but_the_hand_marked_points(mark, right):
    marks = mark(**right)
    assert set(statuses(marks).values()) == {"correct"}
    assert sum(x.points for x in marks.values()) == Decimal(8)
    assert marks["diagram"].status == "pending"
    assert not any(x.review for x in marks.values())


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("73.5785", "correct"),  # exactly 1 % up
        ("72.1215", "correct"),
        ("73.62", "wrong"),
        ("73", "correct"),
        ("-72,85 kNm", "correct"),
        ("7285 kNcm", "correct"),
        ("70", "wrong"),
        ("", "blank"),
        (" - ", "blank"),
        ("72,85 oder 36,4", "unreadable"),
    ],
)
def test_tolerance_includes_its_edge(mark, text, status):
    assert mark(M=text)["M"].status == status


@pytest.mark.parametrize(
    ("id", "text", "status"),
    [
        ("D", "0,03", "correct"),
        ("D", "0,04", "wrong"),
        ("D", "0", "wrong"),
        ("eta", "1", "wrong"),
        ("eta", "0,8", "wrong"),
        ("eta", "76 %", "correct"),
    ],
)
def test_rounding_needs_enough_digits(mark, id, text, status):
    assert mark(**{id: text})[id].status == status


def test_rounding_is_carried_through_a_fifth_power(mark):
    life = "8467500"  # 5e6 · (200/180)⁵, 4 % under the reference
    assert statuses(mark(sigma="180", N=life)) == {"sigma": "correct", "N": "correct"}
    assert mark(sigma="178.55", N=life)["N"].status == "wrong"
    assert mark(sigma="180", N="8816200")["N"].status == "correct"


def test_a_slip_costs_once_and_names_its_origin(mark, examiner_for):
    marks = mark(M="83,8", sigma="205,4", eta="0,874", ok="ja", N="4616000", D="0,0639")
    assert statuses(marks) == {"M": "wrong", "ok": "correct"} | dict.fromkeys(
        ["sigma", "eta", "N", "D"], "follow_through"
    )
    assert marks["D"].points == 1
    assert "“Moment”" in examiner_for().feedback["en"].text(marks["D"])


def test_follow_through_crosses_blank_and_unreadable_steps(mark):
    assert mark(M="83,8", sigma="?!", eta="0,874")["eta"].status == "follow_through"
    assert mark(M="83,8", D="0,0639")["D"].status == "follow_through"


def test_a_value_copied_wrongly_need_not_be_carried(mark, right):
    marks = mark(**right | {"M": "91.3"})
    assert [id for id, status in statuses(marks).items() if status != "correct"] == ["M"]


def test_a_second_slip_costs_again(mark):
    marks = mark(M="83,8", sigma="150", eta="0,638")
    assert statuses(marks) == {"M": "wrong", "sigma": "wrong", "eta": "follow_through"}
    assert marks["eta"].about == ("M", "sigma")


def test_implausible_values_do_not_carry(mark):
    assert set(statuses(mark(M="0", sigma="0", eta="0", ok="yes")).values()) == {"wrong"}
    assert mark(M="0,0123", sigma="0,03015")["sigma"].points == 0


def test_a_power_of_ten_carries(mark):
    marks = mark(M="7285", sigma="17855", eta="75,98", ok="nein")
    assert (marks["M"].mistake, marks["M"].points) == ("power_of_ten", 1)
    assert {marks[id].status for id in ("sigma", "eta", "ok")} == {"follow_through"}


def test_a_value_that_breaks_a_formula_is_the_students_error(mark):
    assert mark(eta="1,3", reserve="0,83")["reserve"].status == "wrong"


def test_the_substitute_is_follow_through(mark):
    marks = mark(sigma="269,6", eta="1,15", ok="nein")
    assert set(statuses(marks).values()) == {"follow_through"}
    assert marks["sigma"].rule == "substitute"
    assert mark(M="110")["M"].points == 0


def test_another_route_is_correct(mark):
    marks = mark(reserve="0,240")
    assert (marks["reserve"].status, marks["reserve"].about) == ("correct", ("safe",))


@pytest.mark.parametrize(
    ("id", "text", "mistake", "points"),
    [
        ("M", "36,4", "eighth", "0.5"),
        ("M", "728,5", "power_of_ten", "1"),
        ("M", "27,85", "swapped_digits", "1"),
        ("M", "72,85 kN", "wrong_unit", "1"),
        ("eta", "-0,76", "sign", "0.5"),
        ("sigma", "89,3", "eighth", "0.25"),  # made in the blank step before
    ],
)
def test_mistakes_are_named(mark, id, text, mistake, points):
    found = mark(**{id: text})[id]
    assert (found.status, found.mistake, found.points) == ("partial", mistake, Decimal(points))


@pytest.mark.parametrize(
    ("answers", "status"),
    [
        ({"ok": "ja"}, "wrong"),
        ({"eta": "0", "ok": "ja"}, "wrong"),
        ({"eta": "0,76", "ok": "nein"}, "wrong"),
        ({"eta": "1,2", "ok": "ja"}, "wrong"),
        ({"eta": "1,2", "ok": "nein"}, "follow_through"),
        ({"eta": "0,6", "ok": "ja"}, "correct"),
    ],
)
def test_a_verdict_needs_its_number(mark, answers, status):
    assert mark(**answers)["ok"].status == status


@pytest.mark.parametrize("verdict", ["ja", "nein"])
def test_at_the_limit_either_verdict_follows(mark, verdict):
    marks = mark(givens={"F": "61.8 kN"}, eta="1,00", ok=verdict)  # η = 0.9991
    assert marks["ok"].points == 1


@pytest.mark.parametrize("verdict", ["ja", "nein"])
def test_a_wrong_one_backs_a_verdict_only_amid_real_work(mark, verdict):
    assert mark(M="72,85", sigma="179", eta="1,00", ok=verdict)["ok"].points == 1
    assert mark(eta="1,00", ok=verdict)["ok"].points == 0


def test_a_choice_needs_its_work(mark):
    assert mark(grade="235")["grade"].points == 0
    assert mark(sigma="179", grade="235")["grade"].status == "correct"
    assert mark(sigma="260", grade="355")["grade"].status == "follow_through"
    assert mark(sigma="179", grade="355")["grade"].status == "wrong"


def test_an_ambiguous_separator_follows_the_other_answers(mark):
    settled = mark(M="72,85", sigma="178,550")["sigma"]
    assert (settled.status, settled.review) == ("correct", False)
    unsettled = mark(sigma="178.550")["sigma"]
    assert (unsettled.status, unsettled.review) == ("correct", True)
    contrary = mark(M="72,85", sigma="178.550")["sigma"]
    assert contrary.points < 1
    assert contrary.review


def test_the_rubric_sets_shares_and_may_demand_units(mark, examiner_for):
    strict = examiner_for("parts:", "demand_unit: true\nshares: {follow_through: 0.5}\nparts:")
    marks = mark(strict, M="72,85", sigma="150 MPa", eta="0,638")
    assert (marks["M"].mistake, marks["M"].points) == ("missing_unit", 1)
    assert (marks["eta"].status, marks["eta"].points) == ("follow_through", Decimal("0.5"))


@pytest.mark.parametrize("language", ["de", "en"])
def test_a_report_gives_no_right_value_away(examiner_for, language):
    examiner = examiner_for()
    variant = examiner.task.case({"F": "47 kN", "l": "6.2 m", "W": "408 cm^3"})
    marks = examiner.mark(variant, {"M": "36,4", "sigma": "5", "eta": "x"})
    report = str(examiner.report(marks, language))
    assert not any(digits in report for digits in ("72", "178", "179", "76"))


def test_a_mixture_of_carried_and_miscopied_values_is_followed(mark):
    # σ was copied wrongly: the student went on with 83.8 kNm / 408 cm³ = 205.4 N/mm².
    marks = mark(M="83,8", sigma="250", eta="0,874")
    assert (marks["eta"].status, marks["eta"].about) == ("follow_through", ("M",))


def test_an_erratic_sheet_gets_only_plain_follow_through(mark):
    erratic = {"M": "50", "sigma": "300", "eta": "0,4", "N": "3100000"}
    assert mark(**erratic, D="0,0952")["D"].status == "follow_through"  # from N as written
    assert mark(**erratic, D="0,199")["D"].status == "wrong"  # from σ, as if N were miscopied
    assert mark(sigma="300", N="3100000", D="0,199")["D"].status == "follow_through"
