"""A question with fixed numbers, whose sketch is an image."""

from grader import Task, constant, minimum
from grader.sketch import image

task = Task("zugstab")

N_Ed = task.given("N_Ed", 400, "kN")
b = task.given("b", 160, "mm")
t = task.given("t", 12, "mm")
d_0 = task.given("d_0", 22, "mm")
f_y, f_u = constant("f_y", 235, "N/mm2"), constant("f_u", 360, "N/mm2")

A_net = task.step("A_net", (b - 2 * d_0) * t, "cm2")
A_net.mistake("ein_loch", (b - d_0) * t)
N_pl_Rd = task.step("N_pl_Rd", b * t * f_y, "kN")
N_u_Rd = task.step("N_u_Rd", 0.9 * A_net * f_u / 1.25, "kN")
eta = task.step("eta", N_Ed / minimum(N_pl_Rd, N_u_Rd))
task.verdict("ok", eta <= 1)

task.sketch(image("zugstab.png", width=9))
