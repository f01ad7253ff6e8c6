"""A wall bracket of two bars. Students may count either tension or compression as positive."""

from grader import Task, grid, sqrt

task = Task("truss")

F = task.given("F", grid(20, 120, 2), "kN")
a = task.given("a", grid(2, 5, 0.25), "m")
h = task.given("h", grid(1, 3, 0.25), "m")

s = task.step("s", sqrt(a**2 + h**2), "m")
N_tie = task.step("N_tie", F * s / h, "kN")
N_strut = task.step("N_strut", -F * a / h, "kN")
task.method("compression_positive", {N_tie: -F * s / h, N_strut: F * a / h})
