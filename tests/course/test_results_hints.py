from random import Random

import pytest

from grader.catalogue import Catalogue
from grader.course.grading.graded import Graded, Result, Student
from grader.course.results import hints
from grader.course.setting.scale import GERMAN
from grader.trial.students import slip_factor, typed, work

TASK = "frame-overhang"


@pytest.fixture(scope="module")
def examiner():
    return Catalogue()[TASK]


@pytest.fixture(scope="module")
def variants(examiner):
    return [examiner.task.variant(seed) for seed in range(300)]


def found(examiner, variants, sheets):
    students = []
    for number, (variant, sheet) in enumerate(zip(variants, sheets, strict=True)):
        answers = typed(sheet, "en")
        result = Result(variant, "", answers, examiner.mark(variant, answers), {}, {})
        students.append(Student(f"s{number}", "", "", "", (result,), (), examiner.max_points))
    return hints(Graded("exam", "", "en", GERMAN, {TASK: examiner}, tuple(students)))


@pytest.mark.parametrize("size", [2, 30, 300])
def test_a_copied_sheet_points_at_its_source(examiner, variants, size):
    sheets = [work(variant) for variant in variants[:size]]
    sheets[0] = sheets[-1]
    (hint,) = found(examiner, variants[:size], sheets)
    assert (hint.student, hint.task, hint.other) == ("s0", TASK, f"s{size - 1}")
    assert "delta_tip" in hint.steps


def test_slips_and_misread_givens_raise_no_hint(examiner, variants):
    random, task, sheets = Random(1), examiner.task, []
    for variant in variants:
        given = random.choice(["l_span", "l_overhang", "F_tip", "H_joint"])
        misread = task.case(variant.givens | {given: random.choice(variants).givens[given]})
        slips = {x: slip_factor(random) for x in task.steps.values() if random.random() < 0.4}
        sheets.append(work(misread, slips=slips))
    assert found(examiner, variants, sheets) == []


def test_two_steps_are_not_enough(examiner, variants):
    sheets = [work(variant) for variant in variants[:5]]
    copied = [examiner.task.steps[id] for id in ("delta_tip", "delta_post")]
    sheets[0] |= {step: sheets[1][step] for step in copied}
    assert found(examiner, variants[:5], sheets) == []


def test_a_groups_variant_points_at_nobody(examiner, variants):
    groups = variants[:2] * 10
    sheets = [work(variant) for variant in groups]
    sheets[0] = sheets[1]
    assert found(examiner, groups, sheets) == []
