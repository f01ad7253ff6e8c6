import pytest

from grader import InputError, Task, quantity
from grader.steel import Section, Steel, limits
from grader.steel.profiles import profile_name


def beam_task(limit, **classes):
    task = Task("beam")
    beam, steel = Section.given(task, "beam"), Steel.given(task)
    task.step("M", beam.W_pl * steel.f_y, "kN*m")
    limit(task, task.givens["beam"], steel, **classes)
    return task


@pytest.mark.parametrize(
    ("beam", "worst", "reason"),
    [
        ("I 800x400x15x60", 2, "beam has a plate over 40 mm"),
        ("HEA 280", 2, r"flanges of beam are beyond class 2.*10·ε"),
        ("I 860x250x10x20", 2, r"web of beam is beyond class 2.*83·ε"),
        ("I 1340x250x10x20", 3, r"web of beam is beyond class 3.*124·ε"),
    ],
)
def test_a_section_beyond_a_limit_is_refused(beam, worst, reason):
    with pytest.raises(InputError, match=reason):
        beam_task(limits.classes, flange=worst, web=worst).case({"beam": beam, "steel": "S355"})


@pytest.mark.parametrize(("beam", "worst"), [("HEM 1000", 2), ("HEA 200", 2), ("HEA 280", 3)])
def test_a_section_at_the_limit_is_taken(beam, worst):
    task = beam_task(limits.classes, flange=worst, web=worst)
    assert task.case({"beam": beam, "steel": "S355"}).value("M") > 0


def test_a_web_that_may_buckle_in_shear_is_refused():
    task = beam_task(limits.no_shear_buckling)
    assert task.case({"beam": "I 740x250x10x20", "steel": "S235"})
    with pytest.raises(InputError, match="72·ε"):
        task.case({"beam": "I 740x250x10x20", "steel": "S275"})


def test_one_section_of_a_list_is_enough_for_a_refusal():
    task = Task("list")
    candidates = task.given("candidates", many=True, names=profile_name)
    limits.classes(task, candidates, Steel("S355"), flange=2, web=2)
    assert task.case({"candidates": ["IPE 200", "HEB 300"]})
    with pytest.raises(InputError, match="flanges of candidates"):
        task.case({"candidates": ["IPE 200", "HEA 280"]})


@pytest.mark.parametrize(("mm", "f_y", "f_u"), [(40, 355, 490), (60, 335, 470), (80, 335, 470)])
def test_strengths_fall_with_the_thickness(evaluate, mm, f_y, f_u):
    steel = Steel("S355", quantity(mm, "mm"))
    assert (evaluate(steel.f_y, "MPa"), evaluate(steel.f_u, "MPa")) == pytest.approx((f_y, f_u))


def test_the_table_of_strengths_ends_at_80_mm(evaluate):
    with pytest.raises(InputError, match="over 80 mm"):
        evaluate(Steel("S355", quantity(90, "mm")).f_y, "MPa")
