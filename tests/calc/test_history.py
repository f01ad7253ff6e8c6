"""A task may change while its seeds keep their givens."""

import pytest

from grader import InputError, Task, grid, quantity
from grader.errors import TaskError

METRE = quantity(1, "m")


def beam():
    task = Task("beam")
    q, l = task.given("q", grid(1, 60, 1), "kN/m"), task.given("l", grid(2, 9, 0.25), "m")
    return task, q, l, task.step("M", q * l**2 / 8, "kN*m")


def seeds(task):
    return [{x: task.variant(seed).givens[x] for x in "ql"} for seed in range(60)]


def exams(task):
    return [task.generator.variant(str(key), exam=True) for key in range(60)]


def near_at_five_metres(task, q, l, M):
    M.mistake("near", q * l * 5.05 * METRE / 8)


def short(task, q, l, M):
    task.require(l <= 4 * METRE)


def verdict(task, q, l, M):
    task.verdict("ok", quantity(100, "kN*m") >= M)


def given(task, q, l, M):
    task.given("n", [2, 3], default=1)


def other_draw(task, q, l, M):
    l.draw([3, 3.5])


@pytest.mark.parametrize("change", [near_at_five_metres, short, verdict, given, other_draw])
def test_what_would_move_the_seeds_does_not_once_it_is_declared_as_added(change):
    first, plain, declared = beam(), beam(), beam()
    change(*plain)
    with declared[0].added():
        change(*declared)
    assert seeds(plain[0]) != seeds(first[0]) == seeds(declared[0])


@pytest.mark.parametrize("change", [short, other_draw])
def test_exams_obey_what_is_added(change):
    task, *parts = beam()
    with task.added():
        change(task, *parts)
    assert max(variant.value("l") for variant in exams(task)) <= 4


@pytest.mark.parametrize("change", [near_at_five_metres, short])
def test_what_is_withdrawn_counts_for_seeds_alone(change):
    first, now = beam(), beam()
    change(*first)
    with now[0].withdrawn():
        change(*now)
    assert seeds(now[0]) == seeds(first[0])
    assert not now[3].mistakes
    assert [x.givens for x in exams(now[0])] == [x.givens for x in exams(beam()[0])]


def test_a_corrected_verdict_is_solved_anew_on_the_old_givens():
    (first, _, _, M_first), (now, _, _, M) = beam(), beam()
    first.verdict("ok", quantity(100, "kN*m") >= M_first)
    ok = now.verdict("ok", quantity(50, "kN*m") >= M)
    now.formerly(ok, quantity(100, "kN*m") >= M)
    assert seeds(now) == seeds(first)
    variants = [now.variant(seed) for seed in range(60)]
    assert all(x.value("ok") == (x.value("M") <= 50e3) for x in variants)


def test_an_added_assumption_refuses_own_givens():
    task, _, l, _ = beam()
    with task.added():
        task.assume(l <= 12 * METRE, "l is over 12 m")
    with pytest.raises(InputError, match="over 12 m"):
        task.case({"q": "1 kN/m", "l": "13 m"})


def test_what_old_cases_could_not_live_with_is_refused():
    task, q, *_ = beam()
    with pytest.raises(TaskError, match="needs a default"), task.added():
        task.given("n", [2, 3])
    with pytest.raises(TaskError, match="Only routes"), task.withdrawn():
        task.step("p", q, "kN/m")
