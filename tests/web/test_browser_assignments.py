"""Assignments in Chromium: two tabs, no network, the clock, a photo, and a dispute."""

from copy import copy
from datetime import timedelta
from uuid import uuid4

import pytest
from playwright.sync_api import expect

from grader.course.online.assignments import load_assignment
from grader.course.online.terms import set_released, set_terms
from grader.course.store.columns import now
from tests.web.browsing import assert_usable, field
from tests.web.harness import PASSWORD, photo

pytestmark = pytest.mark.slow
on_a_desktop = pytest.mark.parametrize("size", ["desktop"])


@pytest.fixture
def exam(served):
    name = uuid4().hex
    site = copy(served).issue(name=name, students=1)
    site.name, site.link = name, site.links["s001"]
    return site


def stored(exam):
    return load_assignment(exam.store, exam.name, "s001")


def status(page):
    return expect(page.locator("#status"))


def press(page, name):
    page.get_by_role("button", name=name).click()


def two_tabs(page, exam):
    """Both are loaded before either saves."""
    tabs = page, page.context.new_page()
    for tab in tabs:
        tab.goto(exam.link)
    return tabs


def test_two_tabs_merge_and_the_student_settles_a_clash(page, exam):
    older, newer = two_tabs(page, exam)
    for name, text in (("V", "new V"), ("M", "new M"), ("eta", "new eta")):
        field(newer, f"beam.{name}").fill(text)
    status(newer).to_contain_text("Draft saved")
    for name, text in (("beam.M", "old M"), ("beam.eta", "old eta"), ("tie.sigma", "5")):
        field(older, name).fill(text)
    status(older).to_contain_text("Not everything is saved")
    expect(field(older, "beam.V")).to_have_value("new V")
    assert stored(exam).draft.answers["beam"] == {"V": "new V", "M": "new M", "eta": "new eta"}
    assert_usable(older)
    older.locator(".clash", has_text="new M").get_by_text("Keep this tab's answer").click()
    older.locator(".clash", has_text="new eta").get_by_text("Take the other one").click()
    status(older).to_contain_text("Draft saved")
    merged = {"beam": {"V": "new V", "M": "old M", "eta": "new eta"}, "tie": {"sigma": "5"}}
    assert stored(exam).draft.answers == merged

    press(newer, "Hand in")
    status(newer).to_contain_text("Another tab has changed your draft")
    expect(field(newer, "beam.M")).to_have_value("old M")
    press(newer, "Hand in")
    expect(newer.get_by_text("Your answers have been handed in")).to_be_visible()
    assert stored(exam).handed_in == merged


@on_a_desktop
def test_answers_typed_offline_outlast_handing_in_and_closing_both_tabs(page, exam):
    tabs = two_tabs(page, exam)
    page.context.set_offline(True)
    for tab, name in zip(tabs, ("beam.V", "beam.M"), strict=True):
        field(tab, name).fill(name)
        status(tab).to_contain_text("Not on the server!")
    press(page, "Hand in")
    status(page).to_contain_text("Handing in was not confirmed")
    expect(field(page, "beam.V")).to_have_value("beam.V")
    later = page.context.new_page()
    for tab in tabs:
        tab.close()
    page.context.set_offline(False)
    assert stored(exam).draft is None
    later.goto(exam.link)
    for name in ("beam.V", "beam.M"):
        expect(field(later, name)).to_have_value(name)
    status(later).to_contain_text("Draft saved")
    assert stored(exam).draft.answers["beam"] == {"V": "beam.V", "M": "beam.M"}
    assert later.evaluate("localStorage.length") == 0


@on_a_desktop
def test_a_reply_that_is_lost_is_not_taken_for_another_tab(page, exam):
    def lose_the_reply(route):
        route.fetch()
        route.abort()

    page.goto(exam.link)
    page.route("**/draft?*", lose_the_reply, times=1)
    field(page, "beam.V").fill("1")
    status(page).to_contain_text("Not on the server!")
    field(page, "beam.V").fill("12")
    status(page).to_contain_text("Draft saved")
    assert stored(exam).draft.answers["beam"] == {"V": "12"}


@on_a_desktop
def test_the_clock_is_the_servers_and_what_came_too_late_stays_in_sight(page, exam):
    set_terms(exam.store, exam.name, deadline=now() + timedelta(minutes=90), collect_drafts=True)
    page.clock.set_system_time(now() + timedelta(days=3))
    page.goto(exam.link)
    expect(page.get_by_role("timer")).to_contain_text("1:29:")
    field(page, "beam.V").fill("in time")
    status(page).to_contain_text("Draft saved")
    set_terms(exam.store, exam.name, deadline=now())
    field(page, "beam.M").fill("too late")
    status(page).to_contain_text("The deadline has passed.")
    page.reload()
    expect(page.get_by_text("Your draft has been handed in for you.")).to_be_visible()
    expect(page.locator("#stranded li")).to_have_text(["Task 1: Beam, Moment at midspan: too late"])
    assert stored(exam).handed_in["beam"] == {"V": "in time"}


def test_a_photo_is_handed_in_and_its_mark_disputed(page, exam):
    def upload(name, content):
        file = {"name": name, "mimeType": "image/png", "buffer": content}
        field(page, "beam.diagram.file").set_input_files(file)

    page.goto(exam.link)
    upload("notes.png", b"no picture")
    expect(page.locator(".step .notice")).to_contain_text("The file cannot be read.")
    for count, colour in enumerate(("red", "navy"), 1):
        upload(*photo(colour=colour))
        expect(page.get_by_alt_text("Uploaded sketch")).to_have_count(count)
    page.get_by_role("button", name="Remove").first.click()
    expect(page.get_by_alt_text("Uploaded sketch")).to_have_count(1)
    assert_usable(page)
    press(page, "Hand in")
    expect(page.get_by_text("Your answers have been handed in")).to_be_visible()

    set_terms(exam.store, exam.name, disputes_until=now() + timedelta(days=1))
    set_released(exam.store, exam.name, True, who="owner")
    page.reload()
    page.get_by_text("Grade scale").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the feedback").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")
    page.locator("summary", has_text="Moment diagram").click()
    page.locator("details[open]").get_by_label("Why is the mark wrong?").fill("Nobody looked.")
    assert_usable(page)
    press(page, "Send the dispute")
    expect(page.get_by_text("It has not been answered yet.")).to_be_visible()

    page.goto("/desk")
    page.get_by_label("Account").fill("owner")
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.wait_for_url("/desk")
    page.goto(f"{exam.home}/disputes")
    expect(page.get_by_alt_text("Uploaded sketch")).to_have_js_property("naturalWidth", 60)
    page.get_by_label("Your answer to the student").fill("Now we have.")
    page.get_by_label("New points").fill("2")
    assert_usable(page)
    press(page, "Send the answer")
    expect(page.get_by_text("No dispute awaits an answer.")).to_be_visible()
    page.goto(exam.link)
    expect(page.locator(".said")).to_contain_text("Now we have.")
    expect(page.get_by_text("2 of 10")).to_be_visible()
