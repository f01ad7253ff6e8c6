"""Theory questions, designs and images in the browser's pages."""

import re
from pathlib import Path

import pytest

from grader.catalogue import Catalogue
from tests.web.harness import text_of

CATALOGUE = Catalogue(Path(__file__).parents[1] / "data/own-course")


@pytest.fixture(scope="module")
def catalogue():
    return CATALOGUE


@pytest.mark.parametrize("task", ["buckling-theory", "rebar", "zugstab"])
@pytest.mark.parametrize("form", ["guided", "open"])
def test_every_hint_and_the_solution_can_be_had(shared, task, form):
    visitor, path = shared.visitor(), f"/practice/{task}/1?form={form}"
    first = visitor.get(path)
    places = set(re.findall(r'name="more" value="([^"]+)"', first.text))
    assert places
    for place in places:
        reply = first
        for _ in range(5):
            state = {}
            for name, value in re.findall(
                r'type="hidden" name="(\w+)" value="([^"]*)"', reply.text
            ):
                state.setdefault(name, []).append(value)
            reply = visitor.post(path, state | {"more": place})
            assert reply.status_code == 200
    assert visitor.get(f"/practice/{task}/1/solution").status_code == 200


def test_a_theory_question_is_handed_in_and_warned_of(shared):
    site = shared.issue(exam="title: T\nlanguage: en\nform: open\ntasks: [buckling-theory]")
    assert "B: Holding the compression flange" in text_of(site.visitor().get(site.links["s001"]))
    site.hand_in("s001", {"buckling-theory.raises": "d", "buckling-theory.euler": "C"})
    # One of the two right options earns a quarter of 4 points, and the other question 1.
    assert (site.student("s001").points, site.student("s001").awaits_marker) == (2, False)
    assert "fixed numbers is open for practice" in site.visitor("owner").get(site.home).text


def test_an_image_is_allowed_to_show(shared):
    reply = shared.visitor().get("/practice/zugstab/1")
    assert 'href="data:image/png;base64,' in reply.text
    assert "img-src 'self' data:" in reply.headers["content-security-policy"]
