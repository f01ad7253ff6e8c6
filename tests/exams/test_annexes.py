"""An exam on a national annex has one basis, from the draw to the marks."""

import pytest

from grader import Catalogue, InputError
from grader.course.setting.issuing import issue
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from grader.marking.examiner import Examiner
from grader.sheet.maths import plain
from grader.sheet.statement import statement
from grader.trial.checks import check
from grader.yaml_files import Document

CATALOGUE = Catalogue()
FACTORS = {
    "EN": {"gamma_M0": 1, "gamma_M1": 1, "gamma_M": 1, "gamma_M2": 1.25, "gamma_M2_net": 1.25},
    "DE": {"gamma_M0": 1, "gamma_M1": 1.1, "gamma_M": 1.1, "gamma_M2": 1.25, "gamma_M2_net": 1.25},
}


def printed(examiner, variant):
    sheet = statement(examiner, variant, "en")
    texts = [*sheet.text, *(x for head, _ in sheet.parts for x in head.text), *sheet.constants]
    givens = (f"{plain(x.symbol)} = {x.value}" for x in sheet.givens if x.symbol)
    return " ".join([*map(plain, texts), *givens])


@pytest.mark.slow
@pytest.mark.parametrize("annex", FACTORS)
def test_an_exam_of_all_tasks_uses_and_prints_one_basis(annex, tmp_path):
    exam = f"title: All\nannex: {annex}\ntasks: [{', '.join(CATALOGUE)}]\n"
    store, students = Store(str(tmp_path / "grader.db"), CATALOGUE), "abcdef"
    roster = "\n".join(["student", *students]).encode()
    issue(store, Document(exam.encode(), "exam.yaml"), roster, "roster.csv", who="lecturer")
    for student in students:
        for id, coded in student_variants(store, "exam", student).items():
            variant, sheet = coded.variant, printed(CATALOGUE[id], coded.variant)
            used = FACTORS[annex].keys() & variant.task.named
            assert used or id.startswith("fatigue")
            for name in used:
                factor = 1.1 if id == "column-stainless" else FACTORS[annex][name]
                assert variant.value(name) == factor, id
                assert f"γ_{name[6:].replace('_', ',')} = {float(factor)}" in sheet, id
    store.close()


@pytest.mark.slow
@pytest.mark.parametrize("annex", FACTORS)
@pytest.mark.parametrize("id", CATALOGUE)
def test_a_task_is_fit_for_use_and_marked_fairly_on_each_annex(id, annex):
    task = CATALOGUE[id].task.under(CATALOGUE.annex(annex).values)
    assert [x for x in check(Examiner(task, CATALOGUE[id].rubric), 100) if not x.passed] == []


def test_the_german_annex_raises_a_second_order_check_by_a_tenth():
    task = CATALOGUE["frame-overhang"].task
    givens = task.under(CATALOGUE.annex("DE").values).variant(1).givens
    without = {id: x for id, x in givens.items() if id != "gamma_M"}
    assert task.case(givens).value("eta_beam") == pytest.approx(
        1.1 * task.case(without).value("eta_beam")
    )


@pytest.mark.parametrize("annex", FACTORS)
def test_under_an_annex_the_bow_is_that_of_the_table(annex):
    examiner = CATALOGUE["frame-leaning-columns"]
    variant = examiner.task.under(CATALOGUE.annex(annex).values).variant(1)
    assert variant.value("e0") == pytest.approx(variant.value("h_post") / 250)
    assert "1/250" in printed(examiner, variant) and "550" not in printed(examiner, variant)


def course(folder, **annexes):
    (folder / "exams/annexes").mkdir(parents=True)
    for name, text in annexes.items():
        title = "title: Eigener Anhang\n"
        (folder / f"exams/annexes/{name}.yaml").write_text(title + text, "utf-8")
    return Catalogue(folder)


def test_a_course_adds_an_annex_and_changes_a_built_in_one(tmp_path):
    own = "values:\n  gamma_M2_net: 1,1\nown_values: {psi: 0.7}\n"
    catalogue = course(tmp_path, uk=own, DE="values: {gamma_M0: 1.05}\n")
    assert catalogue.annexes == ["DE", "EN", "UK"]
    assert catalogue.annex("uk").values.items() >= {("gamma_M1", 1), ("psi", 0.7)}
    assert catalogue.annex("DE").values.items() >= {("gamma_M0", 1.05), ("gamma_M1", 1.1)}
    joint = catalogue["joint-bolted-welded"].task.under(catalogue.annex("UK").values).variant(1)
    assert joint.value("sigma_net_Rd") == pytest.approx(0.9 * joint.value("f_u") / 1.1)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("values: {gamma_m1: 1.1}", "line 2: values.gamma_m1: .* did you mean gamma_M1"),
        ("values: {gamma_M1: 11}", "between 1 and 2"),
        ("values: {gamma_M1: high}", "values.gamma_M1"),
        ("values: {bow_a_plastic: 0}", "must be positive"),
        ("based_on: FR", "no annex FR"),
        ("based_on: AT", "no annex AT"),
    ],
)
def test_a_faulty_annex_is_refused_with_its_place(tmp_path, text, reason):
    with pytest.raises(InputError, match=reason):
        course(tmp_path, AT=text).annex("AT")
