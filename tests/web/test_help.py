"""The open form, drawing, hints and ticks in practice, without JavaScript."""

import json
import re

import pytest

from grader.catalogue import Catalogue
from grader.web.drawing import editor
from tests.web.harness import text_of, worked_by_hand

PAGE, API = "/practice/beam/7", "/api/tasks/beam/variants/7"
OPEN = f"{PAGE}?form=open"


@pytest.fixture
def visitor(shared):
    return shared.visitor()


@pytest.fixture
def right(visitor):
    return worked_by_hand(visitor.get(API).json()["givens"])


@pytest.fixture
def slipped(visitor):
    return worked_by_hand(visitor.get(API).json()["givens"], slip=1.15)


def working(fields):
    return f"Q = {fields['beam.V']} kN\nmaxM = {fields['beam.M']} kNm\nx = 3 · 7 = 21"


def carried(reply):
    """The state that a browser would send back."""
    state = {}
    for name, value in re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', reply.text):
        state.setdefault(name, []).append(value)
    return state


def climb(visitor, path, place, times, fields=()):
    reply = visitor.get(path)
    for _ in range(times):
        reply = visitor.post(path, {**dict(fields), **carried(reply), "more": place})
    return reply


def test_the_api_has_the_open_form(visitor, slipped):
    sheet = visitor.get(f"{API}?form=open").json()
    assert [x["step"] for x in sheet["fields"]] == ["diagram", "eta"] and sheet["points"] == 8
    body = {"answers": {"eta": slipped["beam.eta"]}, "working": {"a": working(slipped)}}
    marks = visitor.client.post(f"{API}/check?form=open", json=body).json()
    assert marks["points"] == 4 and list(marks["steps"]) == ["V", "M", "diagram", "eta"]
    lines = [(x["steps"], x["status"]) for x in marks["working"]["a"]]
    assert lines == [(["V"], "wrong"), (["M"], "follow_through"), ([], None)]
    assert visitor.client.post(f"{API}/check", json=body | {"form": "open"}).json() == marks


@pytest.mark.parametrize(
    ("query", "body", "told"),
    [
        ("form=shut", {"answers": {}}, "neither"),
        ("form=guided", {"working": {"a": "1"}}, "only in the open form"),
        ("form=open", {"working": {"z": "1"}}, "no part 'z'"),
        ("form=open", {"working": "V = 1"}, "PART: TEXT"),
        ("form=open", {"working": {"a": "1\n" * 1001}}, "more than 1000 lines"),
        ("form=open", {"answers": {"line.a.1": "V"}}, "no step 'line.a.1'"),
        ("", {"diagrams": {"diagram": {}}}, "asks for no diagram"),
    ],
)
def test_the_api_says_what_is_wrong_with_a_submission(visitor, query, body, told):
    reply = visitor.client.post(f"{API}/check?{query}", json=body)
    assert reply.status_code == 422 and told in reply.json()["detail"]


def test_the_api_names_the_members_and_marks_a_drawing(visitor, catalogue):
    path, solved = "/api/tasks/frame-hall/variants/1", catalogue["frame-hall"].task.variant(1)
    assert [*visitor.get(path).json()["systems"]["internal_forces"]] == ["post", "column", "truss"]
    marks = visitor.client.post(f"{path}/check", json={"diagrams": solved.diagrams}).json()
    assert marks["points"] == 6


@pytest.mark.parametrize("task", Catalogue())
def test_every_task_has_an_open_page_with_its_results_alone(visitor, catalogue, task):
    examiner = catalogue[task].in_form("open")
    page = visitor.post(f"/practice/{task}/3?form=open", {"check": "*", "more": "part.a"}).text
    assert re.findall(r'class="step" id="step\.(\w+)"', page) == list(examiner.fields)
    assert f'name="{task}.working.a"' in page and 'class="hint"' in page


def test_each_line_is_marked_and_the_steps_that_lack_are_not_named(visitor, slipped):
    reply = visitor.post(OPEN, {"beam.working.a": working(slipped) + "<b>", "check": "part.a"})
    assert re.findall(r'<li class="([\w-]+)"', reply.text) == [
        "wrong",
        "follow_through",
        "aside-line",
    ]
    assert "21&lt;b&gt;" in reply.text and "Part a): 2 of 6 points" in text_of(reply)
    assert "Shear force" not in visitor.post(OPEN, {"check": "*"}).text


def test_hints_go_further_one_at_a_time(visitor):
    rungs = ["You need", "The formula", "With the numbers put in", "The result"]
    for count in range(1, 6):
        told = text_of(climb(visitor, PAGE, "V", count))
        assert [x for x in rungs if x in told] == rungs[:count]
        assert ("revealed" in told) == bool(re.search(r"V = [\d.]+ kN ", told)) == (count > 3)


def test_a_revealed_step_earns_nothing_and_the_rest_still_does(visitor, right):
    state = carried(climb(visitor, PAGE, "V", 4))
    told = text_of(visitor.post(PAGE, {**right, **state, "check": "*"}))
    assert "4 of 6 points 2 points revealed." in told


def test_numbers_put_in_reveal_an_earlier_step_unless_it_is_earned(visitor, right):
    assert "This reveals: Shear force" in text_of(climb(visitor, PAGE, "M", 2))
    assert carried(climb(visitor, PAGE, "M", 3))["revealed"] == ["V"]
    assert "revealed" not in carried(climb(visitor, PAGE, "M", 4, right))


def test_in_the_open_form_the_hint_is_for_the_first_step_that_lacks(visitor, right):
    first_line = {"beam.working.a": working(right).splitlines()[0]}
    assert carried(climb(visitor, OPEN, "part.a", 1))["hint"] == ["V:1"]
    assert carried(climb(visitor, OPEN, "part.a", 5, first_line))["hint"] == ["M:4", "eta:1"]
    done = climb(visitor, OPEN, "part.a", 1, {"beam.eta": right["beam.eta"]})
    assert "lacks no step" in done.text


@pytest.mark.parametrize("name", ["hint", "more", "model", "revealed", "tick", "check"])
def test_a_state_that_makes_no_sense_is_ignored(visitor, name):
    values = ["", "V:99", "V:x", "nothing", "part.", "part.z", "part.a", "diagram", "diagram:7"]
    for path in (f"{PAGE}/hints", f"{PAGE}/hints?form=open", f"{PAGE}/solution"):
        assert visitor.post(path, {name: values}).status_code == 200


def test_ticks_against_the_model_answer_count_apart(visitor, right):
    shown = visitor.post(PAGE, {"model": "diagram"})
    assert 'type="checkbox" name="tick" value="diagram:0"' in shown.text
    reply = visitor.post(PAGE, {**right, **carried(shown), "tick": "diagram:0", "check": "*"})
    assert "6 of 6 points Another 2 of 2 by your own ticks." in text_of(reply)


def test_the_solution_stands_beside_the_answers_with_the_first_error_marked(visitor, slipped):
    reply = visitor.post(f"{PAGE}/solution", slipped)
    assert "First error: Shear force" in text_of(reply)
    assert slipped["beam.V"] in reply.text.partition('id="first-error"')[2][:300]


def test_the_editor_is_the_same_whatever_the_loads(catalogue):
    examiner = catalogue["frame-hall"]
    givens = examiner.task.variant(1).givens
    variants = [examiner.task.case(givens | x) for x in ({}, {"q_wind": "0 kN/m"})]
    one, other = (editor(examiner, x, "internal_forces", "", "en") for x in variants)
    assert one == other and len(one.rows) == 3


def test_a_diagram_is_typed_into_fields(visitor, catalogue):
    solved = catalogue["frame-hall"].task.variant(1).diagrams["internal_forces"]
    fields = {
        f"frame-hall.internal_forces.{force}.{member}.{place}": f"{value:.1f}".replace(".", ",")
        for force, lines in solved.items()
        for member, line in lines.items()
        for place, value in enumerate(line)
    }
    path = "/practice/frame-hall/1"
    reply = visitor.post(path, {**fields, "check": "internal_forces"})
    assert "correct 6 / 6 points" in text_of(reply)
    assert all(f'name="{name}" value="{x}"' in reply.text for name, x in fields.items())
    assert "Nothing is drawn yet." in visitor.post(path, {"check": "internal_forces"}).text
    after = visitor.post(path, {"model": "internal_forces"})
    assert "0 of " in text_of(visitor.post(path, {**fields, **carried(after), "check": "*"}))


def test_the_browser_is_told_only_of_what_was_checked(visitor, right):
    reply = visitor.post(f"{PAGE}/marks", {**right, "check": "V"})
    told = json.loads(re.search(r"<data value='(.*?)'", reply.text)[1])
    assert told == {"points": 2, "max": 8, "mistakes": []}
