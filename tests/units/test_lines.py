import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from grader.units.lines import read_lines


def stated(*lines):
    chains = [chain for line in read_lines(lines) for chain in line if not chain.loose]
    return [" ".join(value).strip() for chain in chains for value in chain.values]


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("M = 80 · 1,82 = 145,6 kNm", ["145,6 kNm"]),
        ("Δσ = 678·100·35/306200 = 7,75 kN/cm² = 77,5 N/mm²", ["7,75 kN/cm²", "77,5 N/mm²"]),
        ("1500 kN/12 = 125 kN je Schraube ≤ 217 kN = F_v,Rd", ["125 kN", "217 kN"]),
        ("e_0/15m = 1/250 = 0,06m", ["1/250", "0,06 m"]),
        ("N = 2·10^6·(87/81,5)^3 = 2,43·10^6", ["2,43·10^6"]),
        ("N = 12 kN V = 14 kN", ["12 kN", "14 kN"]),
        ("b2 = 0,361   L = 8,361", ["0,361", "8,361"]),
        ("links −110 kN, rechts +24 kN", ["-110 kN", "+24 kN"]),
        ("800 kN : 12 = 66,67 kN", ["66,67 kN"]),
        ("M [kNm] = 145,6", ["145,6 kNm"]),
        ("197 kNm > 172,8 kNm (η = 1,14)", ["197 kNm", "172,8 kNm", "1,14"]),
        ("k = min(2,8·30/22; 2,5) = 2,5", ["2,5"]),
        (r"\lambda = \sqrt{\frac{364}{194}} = 1{,}37", ["1,37"]),
        ("N = 44 kN - Druck", ["44 kN"]),
        ("σ = √(24,7² + 3 · 9,2²)", []),
        ("c/t ≤ 30,7ε", []),
        ("Tabelle 8.5, Detail 3", []),
    ],
)
def test_a_line_states_what_takes_no_part_in_arithmetic(line, values):
    assert stated(line) == values


def test_a_calculation_goes_on_in_the_next_line():
    (chain,) = read_lines(["M_Ed = 37 · 3,4", "= 125,8 kNm"])[1]
    assert (chain.label, chain.operands) == ("M_Ed", (37, 3.4))


@seed(1)
@settings(max_examples=200, deadline=None)
@given(st.lists(st.sampled_from([*"=()[]{}:;,.-+*/^x1 0e²∞\\$≤→", "kN", "10^", "\\frac", "inf"])))
def test_every_stated_number_stands_in_its_line(pieces):
    line = "".join(pieces)
    digits = sum(len([*filter(str.isdigit, text.split(" ")[0])]) for text in stated(line))
    assert digits <= sum(map(str.isdigit, line))
