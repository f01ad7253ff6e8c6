"""A column between forks, under compression and a linear moment about y."""

from grader import Task, between, exact, grid, term
from grader.steel import Section, Steel, ec3, series

task = Task("beam-column")

column = Section.given(task, "column", series("HEB", 160, 300))
steel = Steel.given(task)
L = task.given("L", grid(4, 8, 0.25), "m")
N_Ed = task.given("N_Ed", grid(200, 2000, 20), "kN")
M_Ed = task.given("M_Ed", grid(20, 300, 5), "kNm")
A, W, f_y = column.A, column.W_pl, steel.f_y


def buckling(axis, I):
    N_cr = term(f"N_cr_{axis}", ec3.N_cr(I, L), "kN")
    slenderness = task.step(f"lambda_{axis}", ec3.slenderness(A * f_y, N_cr))
    Phi = term(f"Phi_{axis}", ec3.Phi(slenderness, ec3.buckling_curve(column, axis)))
    chi = task.step(f"chi_{axis}", ec3.chi(slenderness, Phi), clause="EN 1993-1-1, 6.3.1.2")
    return N_cr, slenderness, task.step(f"n_{axis}", N_Ed / ec3.N_b_Rd(chi, A, f_y))


_, lambda_y, n_y = buckling("y", column.I_y)
N_cr_z, lambda_z, n_z = buckling("z", column.I_z)

M_cr = task.step("M_cr", ec3.M_cr(column, N_cr_z, C1=1.77), "kNm")
lambda_LT = task.step("lambda_LT", ec3.slenderness(W * f_y, M_cr))
Phi_LT = term("Phi_LT", ec3.Phi_LT(lambda_LT, ec3.ltb_curve(column)))
M_b_Rd = task.step("M_b_Rd", ec3.M_b_Rd(ec3.chi_LT(lambda_LT, Phi_LT), W, f_y), "kNm")

C_m = term("C_m", ec3.C_m(0))
k_yy = task.step("k_yy", ec3.k_yy(C_m, lambda_y, n_y), clause="EN 1993-1-1, Annex B")
k_zy = task.step("k_zy", ec3.k_zy(C_m, lambda_z, n_z), clause="EN 1993-1-1, Annex B")
eta_y = task.step("eta_y", ec3.interaction(n_y, (k_yy, M_Ed, M_b_Rd)))
eta_z = task.step("eta_z", ec3.interaction(n_z, (k_zy, M_Ed, M_b_Rd)))
task.verdict("ok", (eta_y <= 1) & (eta_z <= 1), clause="EN 1993-1-1, 6.3.3")

task.assume(exact(ec3.section_class(column, steel, N_Ed) <= 2), "the section is beyond class 2")
task.require(between(eta_z, 0.6, 1.4) & between(n_z, 0.25, 0.8))
