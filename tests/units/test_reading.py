import json
import math
import sys
import unicodedata
from pathlib import Path

import pytest

from grader.units.reading import is_blank, read_number
from grader.units.readings import Number, Unreadable
from grader.units.registry import unit
from grader.units.symbols import _WORDS

CASES = json.loads((Path(__file__).parents[1] / "data/typed-answers.json").read_bytes())
REASONS = {
    "two values": "two_values",
    "unknown unit or word": "unknown_word",
    "not a number": "not_a_number",
    "a spreadsheet turned it into a date": "date",
}


def signs(category):
    return [c for c in map(chr, range(sys.maxunicode + 1)) if unicodedata.category(c) == category]


def value(text, field=""):
    """The reading in the field's unit."""
    number = read_number(text, unit(field))
    assert isinstance(number, Number), (text, number)
    assert not number.wrong_unit, text
    return pytest.approx(number.value / unit(field).factor, rel=1e-12)


def each(table):
    """Rows that end in several texts, set off by `|`, as one row per text."""
    return [(*row, text) for *row, texts in table for text in texts.split("|")]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["typed"])
def test_typed_answers(case):
    if "unreadable" in case:
        reading = read_number(case["typed"], unit(case["field_unit"]))
        assert reading == Unreadable(REASONS[case["unreadable"]])
    else:
        assert value(case["typed"], case["field_unit"]) == float(case["value"])


def test_every_minus_sign():
    for minus in [*signs("Pd"), "−", "˗", "➖"]:
        assert value(f"{minus}45,2e{minus}1 kN", "kN") == -4.52


def test_every_space():
    for space in signs("Zs"):
        assert value(f"{space}8{space}638,2{space}kN{space}m{space}", "kN*m") == 8638.2


def test_every_invisible_mark():
    for mark in [*signs("Cf"), "\ufe0f", "\x00"]:
        assert value(f"{mark}14{mark}5,6 k{mark}N{mark}", "kN") == 145.6


def test_every_apostrophe():
    for apostrophe in "'’‘ʼ′´`＇":
        assert value(f"2{apostrophe}318{apostrophe}392") == 2318392


def test_every_multiplication_sign():
    for times in "*xX×·⋅∙•∗✕⨯＊":
        assert value(f"5,79{times}10^7") == value(f"5,79 {times} 10⁷").expected == 5.79e7


def test_pint_knows_every_unit_in_the_table():
    for word, atoms in _WORDS.items():
        assert value(f"2 {word}", "*".join(atoms)) == 2


READABLE = [
    ("kN*m", 145.6, "M = 1/8 q l² = 145,6|M = 1,5 q*l = 145,6|M = 80 kN · 1,82 m = 145,6 kNm"),
    ("kN*m", 145.6, "１４５，６ ｋＮｍ|145,6 KNM|145,6 kN.m|145,6 (kNm)|145,6 kNm.|145,6."),
    ("kN*m", 145.6, "14560 kN·cm|145,6e6 Nmm|145,6 kN * m|145,6 kN×m|0,1456 MNM|145600 nm"),
    ("kN*m", 145.6, "~145,6|rd. 145,6|approx. 145.6|etwa 145,6 kNm|ca.145,6|→ 145,6|=> 145,6"),
    ("kN*m", 145.6, "= 145,6 kNm|M_b,Rd = 145,6|Mb,Rd=145,6kNm|M_{y,Ed} = 145,6|M^II ≈ 145,6"),
    ("kN*m", 145.6, "max M = 145,6|M: 145,6|Ergebnis: M = ca. 145,6|b) 145,6|M(x=0) = 145,6"),
    ("kN*m", 145.6, "M₁ = 145,6|M II = 145,6|M2 = 145,6|M  =  145,6   kNm|M = M_I·α = 145,6"),
    ("kN*m", 145.6, "a*b = 145,6|M = 80 kNm · 1,82 = 145,6 kNm|M = q·l²/8 = 145,6|728/5 = 145,6"),
    ("kN*m", 145.6, "M = 80/(1 - 0,45) = 145,6|M = 1,35 g + 1,5 q = 145,6|80 x 1,82 = 145,6"),
    ("kN*m", 145.6, "145,6 kNm = 14560 kNcm|145,6 kNm (14560 kNcm)|145,6 ≈ 146|145,6 = 146 kNm"),
    ("kN*m", 28, "28 kNm ≤ 32 kNm|28 <= 32|M_Ed = 28 kNm < M_Rd = 32 kNm ✓|28 < M_Rd|28 < 32 kNm"),
    ("kN", 45.2, "45,2 kN Zug|45,2 (Zugkraft)|45.2 kN, tension|45.2 kN (in compression)|45,2 kN ↓"),
    ("kN", 45.2, "45,2 kN (Druck).|45,2 kN nach oben|45,2 kN - Druck|45,2 Kilonewton|45200 N"),
    ("kN", 45.2, "N = min(45,2; 50) = 45,2|45,2 kN = N_Ed|45,2 (< 50)|45,2 n.i.O.|45,2 n. erf."),
    ("", 1.9, "1/0,55 = 1,9|1,9 (> 1, nicht ok)|1,9;"),
    ("kN", -45.2, "N = -45,2 kN|≈ −45,2|-45,2 kN (Druck)|'-45,2 kN"),
    ("", 0.76, "η = 0,76|λ̄_LT = 0,76|,76|0,76 ✓|0,76 < 1 ✔️|0,76 (76 %)|76 % < 100 %|0,76 -"),
    ("", 0.76, "0,76 < 1, Nachweis erbracht!|0,76 < 1 i.O.|0,76 (ok)|76 Prozent|0,76 (-)|19/25"),
    ("", 1.11, "1,11 > 1,0 → nicht erfüllt|1,11 > 1 -> n.i.O.|1.11 > 1 fails|1,11 ✗"),
    ("", 2e6, "2e6|2E+06|2 e6|2·10⁶|2*10**6|2*10^(6)|2 x 10^{6}|2 Mio|2 million|2000 Tsd."),
    ("", 2e6, "0,002 Mrd.|2 Mio. LW|2.000.000 Überfahrten|2000000 passes|2 000 000,0|2e6 cycles"),
    ("", 1e6, "10^6|10⁶|10^6 LW|10 hoch 6"),
    ("", 0.005, "1 / 200|1:200|1⁄200|φ = 1/200 = 0,005|5·10⁻³|5e−3|5 mm/m|0,5 %"),
    ("", 0.5, "½"),
    ("", math.inf, "Infinity|∞ LW|N = ∞|unendlich (dauerfest)|oo|+inf"),
    ("", -math.inf, "-∞"),
    ("cm^4/m", 40, "40 cm⁴/m|40 cm4/m|400 mm^4/mm|40 cm^4 / m|40 cm4 pro m"),
    ("kN/m^2", 1.5, "1,5 kN/m²|1,5 kPa|1500 N·m⁻²|1,5 kN m^-2"),
    ("N/mm^2", 355, "355 N/MM2|355 mpa|0,355 GPa|355 MN/m²|355 ㎫|355 N/㎟|3550 bar"),
    ("kN*m/rad", 12, "12 kNm/rad|1200 kNcm/rad|12 kNm|0,012 kNm/mrad"),
    ("kN*m/m", 12, "12 kNm/m/rad|12 kNm/(m·rad)|12 kNcm/cm"),
    ("kN*m^2", 12, "12 kNm²|120000 kNcm2"),
    ("N", 1e6, "1 MN|1 Mn|1e9 mN"),
    ("year", 2, "2 Jahren|2 A|2 J.|24 Monate|730,5 d"),
    ("1/year", 500, "500 LW/Jahr|500 1/a|500/a|500 cycles per year"),
    ("degree", 180, "180º|180 °|3,141592653589793 rad"),
    ("percent", 25, "25|25 %|0,25 [-]"),
    ("kW", 2, "2000 W|2 kJ/s|2 kV·A"),
    ("s", 7200, "2 h|120 min"),
    ("m^3", 0.5, "500 l"),
    ("furlong/fortnight", 3, "3|3 furlong/fortnight"),
    ("mol*m^-3", 3, "3 mol*m^-3|3 mol·m⁻³"),
]


@pytest.mark.parametrize(("field", "expected", "text"), each(READABLE))
def test_readable(field, expected, text):
    assert value(text, field) == expected


UNREADABLE = [
    ("two_values", "12 kN = 14 kN|12 = 10|12 kN (14 kN)|12, 14|12 14|12/14 kN|12 bis 14|12 ± 1"),
    ("two_values", "160\n160|160\t160|12 kN 14 kN|10–12|10 < N < 12|12 < 13 oder 14|1½"),
    ("two_values", "N = 12 oder N = 14|N = 12 kN, V = 14 kN|N = 12 kN V = 14 kN|12 → N = 14"),
    ("two_values", "N=12; V=14|12 kN (Druck) 14|12 kN (bei 2 Schrauben)|12 < 14000 N|12,14 15"),
    ("two_values", "N = -12 kN V = 14 kN|N = 12 kN (Druck) V = 14 kN|N = -12 kN max V = 14"),
    ("two_values", "N = 12 kN (Druck) = 14 kN|N=-12,V=14|N=12: V=14|N = 12 kN / V = 14 kN"),
    ("unknown_word", "12 kN mal zwei|12 kN (negativ)|nicht 12|minus 12|12 kN falsch|12 kN?"),
    ("unknown_word", "12 kN nicht Druck|12 k|12 mn|12 (kips)|12 kN %|mindestens 12|nicht N = 12"),
    ("unknown_word", "12 kN Druck oder Zug|12 kN (|IPE 240|12 ft|1②"),
    ("not_a_number", "|80*1,82|1+1|=80*2|1/0|1e-999|1..2|1.23.4|1,234,5|--5|5-|12²|0x10"),
    ("not_a_number", "< 12|N > 12|N =|kN|2*10e6|2·10^6,5|√2|__import__('os')|1'5|1\u0336"),
    ("date", "01. Mai|Mai 01|1-May|Jan-25|01.05.2026|1.5.26|5/1/2026|2026-05-01|12. Dez|Mrz 25"),
    ("date", "2026-05-01T00:00:00|01.05.2026 00:00|May 1, 2026|1-May-26|01.05.|12:30:00|1. März"),
    ("too_long", "1" * 201 + "|1" + " " * 200),
]


@pytest.mark.parametrize(("reason", "text"), each(UNREADABLE))
def test_unreadable(reason, text):
    assert read_number(text, unit("kN")) == Unreadable(reason)


REMARKED = (
    "12 kN max|12 kN max.|12 max|max. 12 kN|12 kN (min)|12 kN je Stütze|12 kN per bolt|12 kN each"
    "|12 kN, Bemessungswert|12 (Stiel links)|12 kN (Gl. 6.12)|12 kN (nach Tab. 3.4)|12 kN (3 s.f.)"
    "|12 kN (eq. (6.12))|12 kN (auf 2 Stellen gerundet)|12 kN nicht maßgebend|N = 12 kN in total"
)
ROUNDING_SHOWN = (
    "12,34 → 12,3|12,34 kN -> 12 kN|12,34 ~ 12,3|12,34 kN, gerundet 12 kN|12.34 rounded to 12.3"
    "|12,34 (≈ 12)|12,34... kN|12,34… ≈ 12,3 kN|12,3 (gerundet von 12,34)|12,34 kN → gewählt 13 kN"
    "|N = 2 · 6,17 = 12,34 → 12,3 kN < 15 kN"
)


@pytest.mark.parametrize("text", REMARKED.split("|"))
def test_a_remark_leaves_the_value_as_it_is(text):
    assert value(text, "kN") == 12


@pytest.mark.parametrize("text", ROUNDING_SHOWN.split("|"))
def test_where_the_rounding_is_shown_the_longer_value_counts(text):
    assert value(text, "kN") == 12.34


@pytest.mark.parametrize("text", ["12 → 13", "12,34 → 14", "12,34 ≈ 12,5", "12 kN, gewählt 14 kN"])
def test_a_second_value_is_no_rounding(text):
    assert read_number(text, unit("kN")) == Unreadable("two_values")


def test_a_limit_written_first_is_not_taken_for_the_answer():
    assert read_number("1,0 > 0,76", unit("")) == Unreadable("two_values")


@pytest.mark.parametrize(
    ("field", "text"),
    each(
        [
            ("kN*m", "80 kN|80 kN/m|80 kNm²|80 %|80 LW|80 [-]|80 kNm/°|80 kN m m"),
            ("", "80 N/mm²|80°|80 rad|80 Jahre"),
            ("degree", "80 %|80 LW|80 m"),
        ]
    ),
)
def test_a_wrong_unit_keeps_the_number(field, text):
    number = read_number(text, unit(field))
    assert number.wrong_unit
    assert number.value == pytest.approx(80 * unit(field).factor)


@pytest.mark.parametrize(
    ("text", "field", "resolution", "digits", "padded", "typed_unit", "mark"),
    [
        ("160,0 kN", "kN", 1e4, 2, True, "kN", ","),
        ("160", "kN", 1e4, 2, False, "", ""),
        ("145.6 N/mm²", "MPa", 1e5, 4, False, "N/mm²", "."),
        ("0,0305", "", 1e-4, 3, False, "", ","),
        ("0,113", "", 1e-3, 3, False, "", ","),
        ("1234.567", "", 1e-3, 7, False, "", "."),
        ("3.231,5", "", 0.1, 5, False, "", ","),
        ("2.318.392", "", 1, 7, False, "", ","),
        ("2,318,000", "", 1000, 4, False, "", "."),
        ("8 638", "", 1, 4, False, "", ""),
        ("2,30 Mio.", "", 1e5, 2, True, "", ","),
        ("1.234e5", "", 100, 4, False, "", "."),
        ("76 %", "", 0.01, 2, False, "%", ""),
        ("1/346", "", 1 / 346 - 1 / 347, 3, False, "", ""),
        ("1/200", "", 1 / 200 - 1 / 300, 1, False, "", ""),
        ("0,00", "", 0, 0, True, "", ","),
        ("∞", "", 0, 0, False, "", ""),
        ("3.231 kN = 3231000 N", "kN", 1e3, 4, False, "N", ""),
    ],
)
def test_precision_and_convention(text, field, resolution, digits, padded, typed_unit, mark):
    expected = (pytest.approx(resolution), digits, padded, typed_unit, False, mark, None)
    assert read_number(text, unit(field))[1:] == expected


@pytest.mark.parametrize(
    ("text", "decimal", "thousands", "marks"),
    [
        ("3.231", 3.231, 3231, ".,"),
        ("-3,231", -3.231, -3231, ",."),
        ("N = 500.000 LW", 500, 500_000, ".,"),
        ("5.790·10^4", 57_900, 57_900_000, ".,"),
        ("1/1.000", 1, 0.001, ".,"),
    ],
)
def test_ambiguous_separator(text, decimal, thousands, marks):
    number = read_number(text, unit(""))
    assert (number.value, number.other.value) == pytest.approx((decimal, thousands))
    assert number.decimal_mark + number.other.decimal_mark == marks
    assert number.other.other is None


@pytest.mark.parametrize("text", ["", " \t\n", "\u200b\ufeff\xa0", "-", " – ", "—", "−", "'-"])
def test_blank(text):
    assert is_blank(text)


@pytest.mark.parametrize("text", ["0", "-0", "?", "nein", "x" * 300])
def test_not_blank(text):
    assert not is_blank(text)
