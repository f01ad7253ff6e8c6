"""The simulated class on a sample of variants. benchmarks/fairness.py has the full size."""

from collections import Counter

import pytest

from grader import Catalogue
from grader.trial import several_errors, unforeseen

CATALOGUE = Catalogue()


@pytest.mark.slow
def test_few_marks_are_silently_wrong_and_few_sheets_flagged():
    tallies = (several_errors.measure(CATALOGUE[id], range(200)) for id in CATALOGUE)
    tally = sum(tallies, several_errors.Tally())
    for what, most in several_errors.TARGETS.items():
        assert tally.share(what) <= most, tally.misses


def test_a_lax_rubric_fails_the_measure():
    examiner = CATALOGUE["frame-overhang"]
    lax = type(examiner)(examiner.task, examiner.rubric.model_copy(update={"tolerance": 0.2}))
    assert several_errors.measure(lax, range(20)).share("passed") > 0.2


@pytest.mark.slow
def test_most_unforeseen_errors_are_diagnosed_and_few_random_numbers():
    counts = sum((unforeseen.measure(CATALOGUE[id], range(40)) for id in CATALOGUE), Counter())

    def share(kinds, *results):
        found = sum(counts[kind, x] for kind in kinds for x in results)
        return found / sum(counts[kind, "made"] for kind in kinds)

    assert share([x.__name__ for x in unforeseen.KINDS], "right", "alike") >= 0.8
    assert share(unforeseen.RANDOM, "other") <= 0.03
