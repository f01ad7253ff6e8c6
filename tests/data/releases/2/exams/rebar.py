"""The bottom bars of a concrete beam: any that suffice, and are not wasteful, will do."""

import math

from grader import Task, between, constant, grid, lookup, quantity, sqrt

task = Task("rebar")

l = task.given("l", grid(4, 8, 0.25), "m")
q = task.given("q", grid(20, 60, 1), "kN/m")
b = task.given("b", [25, 30, 35], "cm")
d = task.given("d", grid(45, 70, 5), "cm")
f_cd = constant("f_cd", 17, "N/mm2")
f_yd = constant("f_yd", 435, "N/mm2")
BARS = ["2Ø16", "3Ø16", "2Ø20", "4Ø16", "3Ø20", "4Ø20", "3Ø25", "4Ø25"]


@lookup("cm2")
def area(bars):
    count, diameter = map(int, bars.split("Ø"))
    return count * math.pi * (diameter / 2000) ** 2


M_Ed = task.step("M_Ed", q * l**2 / 8, "kNm")
z = task.step("z", d / 2 * (1 + sqrt(1 - 2 * M_Ed / (b * d**2 * f_cd))), "cm")
A_req = task.step("A_req", M_Ed / (z * f_yd), "cm2")
bars = task.design("bars", BARS, lambda x: between(area(x), A_req, 1.6 * A_req))
A_prov = task.step("A_prov", area(bars), "cm2")
task.step("M_Rd", A_prov * f_yd * z, "kNm")

task.require(between(A_req, quantity(4.5, "cm2"), quantity(14, "cm2")))
