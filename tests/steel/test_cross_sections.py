import pytest

from grader import InputError
from grader.calc.functions import quantity
from grader.steel import cross_sections as rules
from grader.steel.materials import Steel
from grader.steel.sections import Section


def test_ct_ratios_meet_the_tables(evaluate):
    section = Section("IPE 330")
    assert evaluate(rules.ct_flange(section)) == pytest.approx(5.07, abs=0.005)
    assert evaluate(rules.ct_web(section)) == pytest.approx(36.1, abs=0.05)


# Rolled: the classes that producers' section tables list. Welded: by hand.
@pytest.mark.parametrize(
    ("name", "grade", "bending", "compression"),
    [
        ("IPE 240", "S235", 1, 1),
        ("IPE 330", "S235", 1, 2),
        ("IPE 400", "S235", 1, 3),
        ("IPE 400", "S355", 1, 4),
        ("HEA 200", "S355", 2, 2),
        ("HEA 280", "S355", 3, 3),
        ("HEB 300", "S355", 1, 1),
        ("I 840x250x10x20", "S235", 2, 4),
        ("I 1040x250x10x20", "S235", 3, 4),
        ("I 1340x250x10x20", "S235", 4, 4),
        ("I 300x400x10x10", "S235", 4, 4),
    ],
)
def test_classes(evaluate, name, grade, bending, compression):
    section, steel = Section(name), Steel(grade)
    assert evaluate(rules.section_class(section, steel)) == bending
    assert evaluate(rules.section_class(section, steel, section.A * steel.f_y)) == compression


# By hand for IPE 600 (c/t = 42.83): class 1 up to 835 kN, 2 up to 1147 kN, 3 up to 3558 kN.
@pytest.mark.parametrize(
    ("N_Ed", "expected"), [(0, 1), (825, 1), (845, 2), (1135, 2), (1160, 3), (3540, 3), (3580, 4)]
)
def test_compression_raises_the_class(evaluate, N_Ed, expected):
    formula = rules.section_class(Section("IPE 600"), Steel("S235"), quantity(N_Ed, "kN"))
    assert evaluate(formula) == expected


@pytest.mark.parametrize(
    ("name", "W_pl"), [("I 1040x250x10x20", 7100), ("I 860x250x10x20", 5881), ("HEA 450", 3216)]
)
def test_only_a_class_3_web_loses_plastic_modulus(evaluate, name, W_pl):
    formula = rules.W_pl_effective(Section(name), Steel("S235").epsilon)
    assert evaluate(formula, "cm^3") == pytest.approx(W_pl)


def test_resistances_of_an_ipe_330(evaluate):
    section, f_y = Section("IPE 330"), Steel("S235").f_y
    N_pl, M_pl = rules.N_pl_Rd(section.A, f_y), rules.M_pl_Rd(section.W_pl, f_y)
    a = rules.a_web(section)
    for formula, unit, expected in [
        (N_pl, "kN", 1471),
        (M_pl, "kN*m", 189.0),
        (rules.M_pl_Rd(section.W_pl, f_y, gamma_M0=1.1), "kN*m", 171.8),
        (rules.M_el_Rd(section.W_el, f_y), "kN*m", 167.6),
        (rules.V_pl_Rd(section.A_vz, f_y), "kN", 418.0),
        (rules.N_limit(N_pl, rules.web_share(section)), "kN", 270.5),
        (rules.N_limit(N_pl, quantity(0.6, "")), "kN", 367.8),
        (rules.M_N_Rd(M_pl, quantity(0.5, ""), a), "kN*m", 119.0),
        (rules.M_N_Rd(M_pl, quantity(0.1, ""), a), "kN*m", 189.0),
    ]:
        assert evaluate(formula, unit) == pytest.approx(expected, rel=0.001)


# By hand for c/t = 100: class 2 needs α ≤ 0.415, and class 1 needs α ≤ 0.36.
@pytest.mark.parametrize(("alpha", "expected"), [(0.45, 3), (0.4, 2), (0.3, 1), (-0.2, 1)])
def test_tension_lowers_the_class(evaluate, alpha, expected):
    one = quantity(1, "")
    assert evaluate(rules.web_class_combined(100 * one, one, alpha, -1.1)) == expected


@pytest.mark.parametrize("name", ["I 1340x250x10x20", "I 1040x500x10x20"])
def test_an_effective_web_is_refused_beyond_its_classes(evaluate, name):
    with pytest.raises(InputError, match="124·ε, between flanges of class 1 or 2"):
        evaluate(rules.W_pl_effective(Section(name), Steel("S235").epsilon), "cm^3")
