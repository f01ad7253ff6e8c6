"""A beam whose answers the tests work out by hand."""

from grader import Task, grid

task = Task("beam")

l = task.given("l", grid(4, 9, 0.25), "m")
q = task.given("q", grid(10, 40, 1), "kN/m")
M_Rd = task.given("M_Rd", grid(200, 400, 10), "kN*m")

V = task.step("V", q * l / 2, "kN")
M = task.step("M", V * l / 4, "kN*m")
task.by_hand("diagram")
task.step("eta", M / M_Rd)
