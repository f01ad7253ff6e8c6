"""Every built-in task passes `grader check`, and the catalogue page is current."""

import runpy
from pathlib import Path

import pytest

from grader import Catalogue
from grader.trial.checks import check

CATALOGUE = Catalogue()


@pytest.mark.slow
@pytest.mark.parametrize("task", CATALOGUE)
def test_task_is_fit_for_use_and_marked_fairly(task):
    examiner = CATALOGUE[task]
    assert [each for each in check(examiner, variants=200) if not each.passed] == []
    assert len(examiner.rubric.mistakes) >= 3
    assert examiner.task.sketches and examiner.task.source


def test_the_catalogue_page_is_current():
    docs = Path(__file__).parents[2] / "docs"
    page = runpy.run_path(str(docs / "write_catalogue.py"))["page"]
    assert (docs / "catalogue.md").read_text("utf-8") == page(CATALOGUE)
