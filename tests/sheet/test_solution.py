"""What a worked solution gives a marker to compare with."""

from grader import Catalogue
from grader.sheet.diagrams import figure
from grader.sheet.solution import solution

CATALOGUE = Catalogue()
MONOPITCH = {
    "member": "IPE 180",
    "steel": "S355",
    "gamma_M": 1.1,
    "b_left": "8 m",
    "rise": "2 m",
    "P": "75 kN",
    "q": "1.1 kN/m",
}


def routes(form):
    examiner = CATALOGUE["frame-monopitch"].in_form(form)
    parts = solution(examiner, examiner.task.case(MONOPITCH), "en").parts
    return {x.id: [value for _, value in x.routes] for _, steps in parts for x in steps if x.routes}


def test_a_box_shows_what_the_route_of_a_step_without_a_box_leads_to():
    # By hand: 3.988 kN · 2 m = 7.976 kNm, and 39.694 / (1 - 7.976/39.694) = 49.68.
    assert routes("open") == {"dM": ["7.976 kNm"], "M_II": ["49.68 kNm"]}
    assert routes("guided") == {"dM": ["7.976 kNm"]}


def test_an_enlarged_diagram_says_so_and_keeps_its_values():
    bars = CATALOGUE["frame-monopitch"].task.case(MONOPITCH).members("internal_forces")

    def drawn(left):
        return figure(bars, "en", {"N": {"left": (left,) * 3, "right": (-72e3,) * 3}}).svg()

    assert "not to scale" in drawn(2.2e3) and "+2.2" in drawn(2.2e3)
    assert "not to scale" not in drawn(50e3) + drawn(0)
