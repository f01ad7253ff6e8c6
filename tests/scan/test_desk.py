"""Markers at the desk, in Chromium and by keyboard alone."""

import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

from benchmarks.simulated_paper import printed_page
from grader.catalogue import Catalogue
from grader.course.online import accounts
from grader.course.online.sharing import share
from grader.course.scanning import sharing
from grader.course.setting.exams import load_exam
from tests.scan.conftest import EXAM
from tests.web.browsing import assert_usable, browser  # noqa: F401
from tests.web.harness import PASSWORD, Server


@pytest.fixture
def sit_down(browser, hall, monkeypatch):  # noqa: F811
    """Gives the desk of a marker, at the scans of the exam that has been issued."""
    monkeypatch.setattr(accounts, "_COST", "1024:8:1")
    server, faults = Server(hall.folder / "course", hall.store.name, hall.folder / "log"), []

    def sit(name):
        accounts.add_account(hall.store, name, PASSWORD)
        share(hall.store, "exam", name)
        page = browser.new_context(base_url=server.wait().url, locale="en-GB").new_page()
        page.on("pageerror", faults.append)
        page.on("response", lambda x: x.status < 500 or faults.append(x.url))
        page.on("console", lambda x: "Content Security" in x.text and faults.append(x.text))
        page.goto("/desk/sign-in")
        page.locator("[name=name]").fill(name)
        page.locator("[name=password]").fill(PASSWORD)
        page.keyboard.press("Enter")
        page.wait_for_url("**/desk")
        page.goto("/desk/exams/1/scans")
        return page

    yield sit
    server.kill()
    assert not faults, server.output


def look(page, name):
    assert_usable(page)
    if folder := os.environ.get("GRADER_SCREENSHOTS"):
        page.screenshot(path=Path(folder, f"{name}.png"))


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


@pytest.mark.slow
def test_a_stack_is_uploaded_confirmed_and_marked(hall, sit_down):
    slipped = hall.issue().solved("s1", slip=0.71)
    pages = hall.written("s1", slipped) + hall.written("s2", struck={"M": "line", "holds": "line"})
    stack = hall.stack([*pages, printed_page(hall.out / "extra-sheet.pdf", 1)])
    page, bench = (x := sit_down("ann")), x.locator("#bench")
    page.get_by_label("Files").set_input_files(stack)
    page.get_by_role("button", name="Read").click()
    expect(page.locator("#told")).to_contain_text(f"placed: {len(pages)}. Listed for a person: 1.")
    look(page, "stack")

    page.locator(".views").get_by_text("Place pages").click()
    expect(page.get_by_label("Student ID")).to_have_value("s2")
    look(page, "pages")
    press(page, "Enter")
    expect(bench).to_contain_text("No page waits")

    page.locator(".views").get_by_text("Confirm readings").click()
    expect(page.get_by_label("What stands in the box?")).to_have_value(slipped["V"])
    look(page, "confirm")
    press(page, "Enter")  # and all that follows from it is accepted
    expect(bench).to_contain_text("s2 · Ben")
    expect(bench).to_contain_text("crossed out")
    expect(page.get_by_label("What stands in the box?")).to_have_value("-")
    press(page, "ArrowDown")
    other = page.locator(".others button").first.inner_text()
    expect(page.get_by_label("What stands in the box?")).to_have_value(other)
    look(page, "struck")
    press(page, "ArrowUp")
    expect(page.get_by_label("What stands in the box?")).to_have_value("-")
    page.keyboard.type("1x,,\n")
    expect(bench).to_contain_text("cannot be read as an answer")
    page.keyboard.type(hall.solved("s2")["M"] + "\n")
    expect(bench).to_contain_text("What is ticked?")
    look(page, "tick")
    press(page, "1" if hall.solved("s2")["holds"] == "satisfied" else "2", "Enter")
    expect(bench).to_contain_text("All readings are confirmed.")
    assert (hall.student("s1").points, hall.student("s2").points) == (5, 7)

    page.locator(".views").get_by_text("Contact sheet").click()
    expect(page.get_by_role("img", name="The scanned box")).to_have_count(1)
    look(page, "contacts")

    page.goto("/desk/exams/1/scans/marking?names=hidden")
    other = sit_down("bob")
    other.goto("/desk/exams/1/scans/marking")
    expect(other.locator("#bench h2")).to_contain_text("s2 · Ben")
    expect(bench).not_to_contain_text("Ada")
    press(page, "1", "k")
    page.keyboard.type("Label the peak.\n")
    expect(bench).to_contain_text("Others are at what is left (1).")
    other.reload()
    press(other, "0", "a")
    look(other, "by-hand")
    press(other, "Enter")
    expect(other.locator("#bench")).to_contain_text("Nothing waits")
    told = [hall.student(x).results[0].overrides["diagram"][:3] for x in ("s1", "s2")]
    assert told == [
        (2, "Met: Parabola. Label the peak.", "ann"),
        (0, "Not met: Parabola. Label the peak.", "bob"),
    ]


@pytest.mark.slow
def test_an_open_part_follows_through_from_its_first_wrong_value(hall, sit_down):
    slipped = hall.issue(EXAM + "form: open\n").solved("s1", slip=0.71)
    hall.scan(hall.stack(hall.written("s1", slipped)))
    hall.confirm("s1", "eta", slipped["eta"])
    hall.confirm("s1", "holds", slipped["holds"])
    page = sit_down("ann")
    page.locator(".left a").last.click()
    expect(page.get_by_role("img", name="The scanned work").first).to_be_visible()
    for part in (page.locator("[name=value]"), page.locator("[name=points]"), page.locator("h2")):
        expect(part).to_be_in_viewport(ratio=1)
    look(page, "open-part")
    press(page, "Space", "Tab")
    page.keyboard.type(slipped["V"] + "\n")
    expect(page.locator(".before")).to_contain_text("follow-through")
    look(page, "followed")
    assert (hall.student("s1").points, hall.student("s1").pending_points) == (5, 2)


@pytest.mark.slow
def test_several_ticks_are_confirmed_where_several_may_be_right(hall, sit_down):
    shutil.copytree(
        Path(__file__).parents[1] / "data/own-course",
        course := hall.folder / "course",
        dirs_exist_ok=True,
    )
    hall.store.catalogue = Catalogue(course)
    hall.issue("title: T\ntasks: [buckling-theory]", "student\ns1\n", spares=0)
    pages = hall.written("s1", {})
    for box in (x for x in hall.boxes["s1"] if x.get("option") in ("A", "B")):
        hall.pen().tick(pages[box["page"] - 1], box["area"])
    hall.scan(hall.stack(pages))
    page = sit_down("ann")
    page.goto("/desk/exams/1/scans/confirm")
    expect(page.get_by_role("checkbox", checked=True)).to_have_count(2)
    for part in (page.get_by_role("img", name="The scanned box"), page.get_by_text("Save")):
        expect(part).to_be_in_viewport(ratio=1)
    look(page, "ticks")
    press(page, "1", "4", "Enter")
    expect(page.get_by_role("checkbox")).to_have_count(0)
    assert hall.readings("s1")["raises"] == ("B, D", "accepted")


def test_markers_never_have_the_same_student_until_one_has_left(hall, monkeypatch):
    exam = load_exam(hall.issue().store, "exam")

    def claim(who, **options):
        return sharing.claim(hall.store, exam, "confirm", [1, 2], who=who, **options)

    assert [claim(x) for x in ("ann", "bob", "cy", "bob")] == [1, 2, None, 2]
    assert claim("ann", after=1) == 1  # there is no other to skip to
    monkeypatch.setattr(sharing, "LEASE", -sharing.LEASE)
    assert claim("cy") == 1
