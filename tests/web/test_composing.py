"""The composer, amendments and the order of work, without JavaScript."""

import re
from html import unescape

import httpx
import pytest

from grader.course.online.accounts import list_accounts, remove_account
from grader.course.online.closing import close_task
from grader.course.online.sharing import share
from grader.course.setting.exam_file import read_definition
from grader.yaml_files import Document
from tests.web.harness import PASSWORD, Visitor, hidden, text_of

BEAM = {"title": "T", "0.task": "beam", "0.parts": "a"}
EVERYTHING = """
name: winter
title: 'Stahl: <b>"II"</b>'
language: en
date: 2027-02-03
duration: 90
instructions: "One.\\nTwo."
form: open
annex: DE
groups: [Group A, B]
strictness: {follow_through: 0.75, least_cost: 0.125}
scale: {"1.0": 87.5, "pass: just": 40, F: 0}
pass_percent: 40
attempts: 2
counts: best
collect_drafts: true
disputes_until: 2027-03-01 12:00:00+01:00
deadline: 2027-02-03 12:00:00+01:00
tasks:
  - {task: frame-overhang, parts: [a, c], points: 12.5, givens: {steel: [S235, S355], h: 4 m}}
  - {task: beam, steps: [V, M], form: guided, step_points: {V: 1.5}}
  - {task: ltb-optimisation, givens: {candidates: %s}}
  - {task: beam, bonus: true}
"""


@pytest.fixture(scope="module")
def owner(shared):
    return shared.visitor("owner")


def fields_of(reply):
    """What a browser would send of the composer's form."""
    html, fields = reply.text.partition('class="composer"')[2], {}
    boxes = (x for x in re.findall(r"<input[^>]*>", html) if "checkbox" not in x or "checked" in x)
    pairs = re.findall(r'name="([^"]+)"[^>]*?\svalue="([^"]*)"', "".join(boxes))
    pairs += re.findall(r'<textarea name="([^"]+)"[^>]*>([^<]*)', html)
    pairs += re.findall(
        r'(?s)<select name="([^"]+)"(?:(?!</select).)*?value="([^"]*)" selected', html
    )
    for name, value in pairs:
        fields.setdefault(name, []).append(unescape(value))
    return fields


def test_an_exam_file_comes_out_of_the_composer_as_it_went_in(shared, owner):
    catalogue = shared.store.catalogue
    text = EVERYTHING % catalogue["ltb-optimisation"].task.variant(1).givens["candidates"]
    opened = owner.post("/desk/compose", {"action": "load"}, files={"file": ("a.yaml", text)})
    assert "<b>" not in opened.text
    saved = owner.post("/desk/compose", fields_of(opened) | {"action": "download"})
    before, after = (
        read_definition(Document(x, "a"), catalogue) for x in (text.encode(), saved.content)
    )
    assert after.model_dump() == before.model_dump()


def test_tasks_are_added_moved_and_removed_with_their_settings(owner):
    fields = BEAM | {"0.points": "7,5"}
    for action, order in [("add:tie", "beam tie"), ("up:1", "tie beam"), ("down:1", "tie beam")]:
        reply = owner.post("/desk/compose", fields | {"action": action})
        fields = fields_of(reply)
        assert fields["0.task"] + fields["1.task"] == order.split()
    assert "Total 9.5 points" in text_of(reply)
    fields = fields_of(owner.post("/desk/compose", fields | {"action": "remove:0"}))
    assert (fields["0.points"], "1.task" in fields) == (["7,5"], False)


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ({"0.points": "viele"}, "1. Träger › Punkte: erwartet wird eine Zahl"),
        ({"0.parts": ""}, "1. Träger › Teilaufgaben: braucht mindestens einen Eintrag"),
        ({"0.givens.l": "5 kN"}, "1. Träger › Angaben › Stützweite: Angabe l = '5 kN'"),
        ({"strictness.sign": "150"}, "Vorzeichen erhält: erwartet wird eine Zahl von 0 bis 100"),
        ({"scale": "gut: 50\nschlecht: 0", "pass_percent": "40"}, "Bestanden ab: keine Note"),
        ({"title": ""}, "Titel: fehlt"),
        ({"0.task": "../nothing"}, "Aufgaben: braucht mindestens einen Eintrag"),
    ],
)
def test_a_fault_is_told_by_its_label_and_loses_nothing(owner, fields, told):
    reply = owner.post(
        "/desk/compose?lang=de", BEAM | fields | {"action": "issue", "duration": "77"}
    )
    owner.client.cookies.delete("lang")
    assert reply.status_code == 422 and told in text_of(reply)
    assert fields_of(reply)["duration"] == ["77"]


def test_a_closed_task_keeps_its_picture(shared, owner):
    close_task(shared.store, "frame-hall", who="owner")
    assert "<path" in owner.get("/desk/tasks/frame-hall/sketch.svg").text


def test_the_overview_names_what_is_next(site):
    owner = site.visitor("owner")
    composed = hidden(
        owner.post("/desk/compose", BEAM | {"name": "exam", "action": "issue"}), "composed"
    )
    owner.post(
        "/desk/issue",
        {"composed": unescape(composed)},
        files={"roster": ("r.csv", b"student\ns001")},
    )
    home = re.search(r"/desk/exams/\d+", owner.get("/desk").text)[0]

    def following():
        return re.findall(r'(?s)aria-current="step".*?<strong>\d\. ([^<]+)', owner.get(home).text)

    assert following() == ["Hand out"]
    link = re.search(r"http\S+", owner.post(f"{home}/links").text)[0]
    assert following() == ["Enter the answers"]
    site.visitor().post(link, {"beam.V": "1", "action": "hand_in"})
    assert following() == ["Review"]
    amendment = {"kind": "credited", "step": "beam.diagram", "reason": "No room", "apply": "yes"}
    owner.post(f"{home}/amend", amendment)
    assert following() == ["Give out the grades"]
    owner.post(f"{home}/release", {"released": "yes", "anyway": "yes"})
    assert following() == []
    assert "This step is credited to everybody" in text_of(site.visitor().get(f"{link}?lang=en"))


def test_an_amendment_is_shown_first_and_is_for_lecturers(site):
    site.issue().hand_in("s001", {"tie.sigma": site.answers("s001")["tie.sigma"]})
    owner, path = site.visitor("owner"), f"{site.home}/amend"
    fields = {"kind": "bonuses", "bonuses": "Kennung\tName\tBonus\ns001\tName 1\t3,5"}
    shown = text_of(owner.post(path, fields))
    assert "2 → 5.5 5.0 → 3.7 now passes" in shown and "Left out" in shown
    assert site.student("s001").points == 2
    share(site.store, "exam", "other", "marker")
    fields |= {"apply": "yes", "reason": "Homework"}
    assert site.visitor("other").post(path, fields).status_code == 403
    assert "Bonus of 3.5 for s001 Homework" in text_of(owner.post(path, fields))
    assert "Of them bonus 3.5 points" in text_of(owner.get(site.pages["s001"]))


@pytest.mark.slow
def test_the_first_account_needs_the_link_that_the_server_prints(site, start_server):
    site.issue()
    for name in ("owner", "other"):
        remove_account(site.store, name)
    server = start_server(site).wait()
    token = re.search(r"/desk/sign-in\?first=(\S+)", server.output)[1]

    def tried(name, token, again=PASSWORD):
        visitor = Visitor(httpx.Client(base_url=server.url, timeout=120))
        page = visitor.get(f"/desk/sign-in?first={token}")
        fields = {"csrf": hidden(page, "csrf"), "first": token, "name": name, "again": again}
        return (
            text_of(page),
            visitor.post("/desk/sign-in", fields | {"password": PASSWORD}),
            visitor,
        )

    for wrong in ("", token[::-1]):
        page, reply, _ = tried("stranger", wrong)
        assert "Open the link that the server printed" in page and reply.status_code == 403
    assert "passwords differ" in text_of(tried("prof", token, "another password")[1])
    page, reply, visitor = tried("prof", token)
    assert "Make the first account" in page and "Steel" in visitor.get("/desk").text
    assert tried("second", token)[1].status_code == 422
    assert [x.name for x in list_accounts(site.store)] == ["prof"]
