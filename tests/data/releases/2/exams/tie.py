"""A tie with one step."""

from grader import Task, grid

task = Task("tie")

N = task.given("N", grid(110, 490, 10), "kN")
A = task.given("A", grid(11, 29, 1), "cm^2")

task.step("sigma", N / A, "N/mm^2")
