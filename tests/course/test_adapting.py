"""What an exam file can make of a task."""

import json
import pickle
import random
from decimal import Decimal

import pytest

from grader.catalogue import Catalogue
from grader.course.setting.exam_file import Definition, read_definition
from grader.course.setting.exams import load_exam
from grader.errors import InputError, worded
from grader.marking.weighting import apportioned
from grader.yaml_files import Document

CATALOGUE = Catalogue()
FRAME = "title: Exam\ntasks:\n  - task: frame-overhang\n"


def read(text):
    return read_definition(Document(text.encode(), "exam.yaml"), CATALOGUE)


def frame(*lines):
    (posed,) = read(FRAME + "".join(f"    {line}\n" for line in lines)).posed
    return pickle.loads(pickle.dumps(posed)).of(CATALOGUE["frame-overhang"])


def points(examiner):
    return {id: float(step.points) for id, step in examiner.asked.items()}


def test_a_task_s_form_goes_before_the_exam_s(sqlite_desk):
    sqlite_desk.issue(exam="title: T\nform: Open\ntasks: [beam, {task: tie, form: guided}]")
    examiners = load_exam(sqlite_desk.store, "exam").examiners
    assert {id: x.form for id, x in examiners.items()} == {"beam": "open", "tie": "guided"}


@pytest.mark.parametrize("parts", ["[a, b]", "a, b", "[B, 'a)']"])
def test_whole_parts_are_asked(parts):
    examiner = frame(f"parts: {parts}")
    assert [*examiner.parts] == ["a", "b"]
    assert examiner.asked.keys() == {*(id for x in examiner.rubric.parts[:2] for id in x.steps)}


def test_steps_and_criteria_scale_to_the_total():
    whole = points(frame("parts: [b]"))
    examiner = frame("parts: [b]", f"points: {2 * sum(whole.values())}")
    assert points(examiner) == {id: 2 * x for id, x in whole.items()}
    sketch = examiner.asked["deformed_shape"]
    assert sum(x.points for x in sketch.criteria) == sketch.points


def test_a_step_keeps_its_own_points_while_the_others_scale():
    steps = "steps: [M_beam_I, M_post_I, N_post]"
    examiner = frame(steps, "points: 10", "step_points: {N_post: '2,0'}")
    assert points(examiner) == {"M_beam_I": 4, "M_post_I": 4, "N_post": 2}
    assert frame(steps, "step_points: {N_post: 3}").max_points == 5
    assert CATALOGUE["frame-overhang"].asked["N_post"].points == Decimal("0.5")


def test_scaled_points_add_up_and_can_be_printed():
    chance = random.Random(1)
    for _ in range(300):
        weights = [Decimal(chance.randint(1, 8)) / 2 for _ in range(chance.randint(1, 25))]
        total = Decimal(chance.randint(10, 200)) / 2
        shares = apportioned(weights, total)
        assert sum(shares) == total
        for weight, share in zip(weights, shares, strict=True):
            assert share % Decimal("0.01") == 0
            assert abs(share / total / (weight / sum(weights)) - 1) <= Decimal("0.34")
    assert apportioned([Decimal(1)] * 3, Decimal(10)) == [3.5, 3.5, 3]


def test_givens_are_fixed_or_narrowed_for_the_exam_alone():
    task = frame("givens: {steel: S355, l_span: [450 cm, '5,5 m']}").task
    drawn = [task.generator.variant(str(key), exam=True).givens for key in range(20)]
    assert {x["steel"] for x in drawn} == {"S355"}
    assert {x["l_span"] for x in drawn} == {"4.5 m", "5.5 m"}
    own = CATALOGUE["frame-overhang"].task
    assert len({own.variant(seed).givens["l_span"] for seed in range(20)}) > 2


def test_with_all_givens_fixed_everybody_gets_last_year_s_question(sqlite_desk):
    givens = "{q: 33 kN/m, l: 7.3 m, M_Rd: 220 kNm}"  # a close call, which no draw would give
    issued = sqlite_desk.issue(exam=f"title: T\ntasks: [{{task: beam, givens: {givens}}}]")
    assert issued.notices == []
    for student in ("s1", "s2", "s3"):
        assert sqlite_desk.givens(student) == {"q": 33, "l": 7.3, "M_Rd": 220}


def test_changed_givens_draw_anew_and_leave_the_other_tasks(sqlite_desk):
    desk = sqlite_desk
    desk.issue()
    before = desk.codes("s1")
    exam = "title: Steel\nlanguage: en\ntasks: [{task: beam, givens: {l: 5.1 m}}, tie]\n"
    desk.issue(exam=exam, overwrite=True)
    assert desk.givens("s1")["l"] == 5.1
    assert desk.codes("s1")["tie"] == before["tie"]


def test_a_task_asked_twice_is_marked_twice(sqlite_desk):
    desk = sqlite_desk
    desk.issue(
        exam="title: T\ntasks:\n"
        "  - {task: tie, givens: {N: 100 kN, A: 10 cm^2}}\n"
        "  - {task: tie, givens: {N: 300 kN, A: 20 cm^2}, points: 7}\n"
    )
    rows = [{"student": "s1", "task": task, "sigma": "150"} for task in ("tie", "tie-2")]
    desk.grade(*rows)
    assert [(x.task, x.marks.points) for x in desk.student("s1").results] == [
        ("tie", 0),
        ("tie-2", 7),
    ]
    exam = load_exam(desk.store, "exam")
    assert exam.examiners["tie-2"].rubric.title.en.endswith(" (2)")
    assert exam.rubric_notices() == []


def test_strictness_sets_what_follow_through_earns(sqlite_desk):
    desk = sqlite_desk
    desk.issue(exam="title: T\nstrictness: {follow_through: 25 %}\ntasks: [beam]")
    desk.grade(desk.row("s1", slip=1.4))
    mark = desk.student("s1").results[0].marks.steps["M"]
    assert (mark.status, mark.points) == ("follow_through", mark.max_points / 4)
    with pytest.raises(InputError, match="cannot change: strictness"):
        desk.issue(exam="title: T\ntasks: [beam]")


def test_strictness_sets_what_every_named_mistake_leaves():
    (posed,) = read(FRAME + "strictness: {mistake: 0.1}").posed
    mistakes = posed.of(CATALOGUE["frame-overhang"]).rubric.mistakes
    assert {x.share for x in mistakes.values()} == {Decimal("0.1")}


def test_an_adapted_exam_survives_the_store():
    exam = read(
        FRAME + "    parts: [a]\n    points: 12,5\n    step_points: {N_post: 1}\n"
        "    givens: {h: [3 m, 4 m]}\nform: open\nstrictness: {least_cost: 0.5}\npass_percent: 42"
    )
    assert Definition.model_validate(exam.model_dump(mode="json")) == exam
    assert read(exam.model_dump_json()) == exam


def test_what_is_not_set_is_not_stored():
    """Else the folder of an exam of an earlier release would pass for another exam's."""
    dumped = read(FRAME).model_dump(include={"tasks", "form", "strictness"})
    assert dumped == {"tasks": ({"task": "frame-overhang", "steps": None},)}


@pytest.mark.parametrize(
    ("line", "message", "german"),
    [
        ("parts: [a, x]", "line 4: tasks.0.parts: .*no part 'x'", "keine Teilaufgabe 'x'"),
        ("form: offen", "line 4: .*expected 'guided' or 'open'", "'guided' oder 'open'"),
        ("points: 0", "line 4: .*more than 0", "größer als 0"),
        ("points: 10.333", "more than two decimals", "Dezimalstellen"),
        ("step_points: {M_I: 2}", "line 4: .*no step 'M_I'", "keinen Schritt"),
        ("points: 5\n    step_points: {N_post: 6}", "6 of 5 points", "6 von 5 Punkten"),
        ("givens: {span: 5 m}", "line 4: .*Did you mean l_span", "Meinten Sie l_span"),
        ("givens: {l_span: 5}", "givens.l_span: .*a unit like m", "Einheit wie m"),
        ("givens: {l_span: []}", "expected 1 to 200 values", "1 bis 200"),
        (
            "givens: {F_joint: 5 kN}",
            r"line 4: .*≥ 40 kN .*require\(between\(F_joint, 40",
            "Vertikallast im Gelenk",
        ),
        ("bonus: true", "all are bonus tasks", "Bonusaufgaben"),
    ],
)
def test_a_setting_that_does_not_fit_is_named_in_both_languages(line, message, german):
    with pytest.raises(InputError, match=message) as caught:
        frame(line)
    assert german in worded(caught.value, "de")


def test_decimal_commas_between_brackets_are_not_taken_for_separators():
    with pytest.raises(InputError, match="write a decimal point"):
        read("title: T\ntasks: [{task: fatigue-crane-runway, givens: {gamma_Mf: [1,15, 1,35]}}]")


def test_pass_percent_moves_the_default_scale():
    scale = read(FRAME + "pass_percent: 40").grades
    earned = [scale.grade(Decimal(x), Decimal(100))[::2] for x in (39, 40, 45, 46, 93, 94)]
    assert earned == [
        *(("5.0", False), ("4.0", True), ("4.0", True)),
        *(("3.7", True), ("1.3", True), ("1.0", True)),
    ]


def test_a_pass_percent_inside_a_grade_is_refused(sqlite_desk):
    with pytest.raises(InputError, match=r"line 3: pass_percent: no grade .* begins at 40"):
        sqlite_desk.issue(exam="title: T\ntasks: [tie]\npass_percent: 40\nscale: {P: 50, F: 0}")


@pytest.mark.parametrize(
    "text",
    [
        "tasks: " + "[" * 600 + "]" * 600,
        "tasks: " + "{a: " * 200_000,
        "tasks:\n" + "- " * 5000 + "a",
        "tasks: &a [*a]",
        "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)),
    ],
    ids=["brackets", "braces", "dashes", "circle", "aliases"],
)
def test_a_file_without_end_is_refused(text):
    with pytest.raises(InputError, match=r"exam.yaml, line \d+: the limit is 30 levels"):
        read(text)


def test_the_annex_sets_its_values_for_drawn_and_for_fixed_givens():
    exam = "title: T\nannex: {}\ntasks: [{{task: ltb-load-height, givens: {}}}]"
    fixed = CATALOGUE["ltb-load-height"].task.variant(1).givens
    fixed.pop("gamma_M1", None)
    for givens in ({}, fixed):
        for annex, factor in (("de", 1.1), ("EN", 1.0)):
            (posed,) = read(exam.format(annex, json.dumps(givens))).posed
            task = posed.of(CATALOGUE["ltb-load-height"]).task
            stated = task.generator.variant("key", exam=True).givens
            assert task.case(stated).value("gamma_M1") == factor
    with pytest.raises(InputError, match=r"line 2: annex: There is no annex 'AT'"):
        read(exam.format("AT", "{}"))


def test_too_few_variants_are_put_down_to_the_requirement_that_takes_most(sqlite_desk):
    desk = sqlite_desk
    desk.edit(
        "exams/tie.py", ("task.step(", "task.require(N / A < quantity(90, 'MPa'))\ntask.step(")
    )
    desk.edit("exams/tie.py", ("Task, grid", "Task, grid, quantity"))
    roster = "student\n" + "".join(f"s{n}\n" for n in range(12))
    (notice,) = desk.issue(roster, "title: T\ntasks: [{task: tie, givens: {A: 25 cm²}}]").notices
    assert "too few variants" in notice and "N/A < 90 MPa (N: Tension; A: Area)" in notice


def test_givens_that_settle_the_verdict_are_refused():
    givens = CATALOGUE["frame-overhang"].task.variant(2).givens
    givens["H_tip"] = [givens["H_tip"].replace(" ", f".{n} ") for n in range(20)]
    with pytest.raises(InputError, match="“Check of the post” must come out each way"):
        frame(f"givens: {json.dumps(givens)}")
