"""Chromium, a real server and the platform. `localhost` and `127.0.0.1` are two sites to it."""

import time

import pytest
from playwright.sync_api import expect

from grader.course.lti import platforms
from tests.lti.platform import Platform
from tests.web.browsing import assert_usable, browser  # noqa: F401

pytestmark = pytest.mark.slow


@pytest.fixture
def platform(site, start_server, keys):
    tool = start_server(site).wait().url.replace("127.0.0.1", "localhost")
    platform = Platform(keys, tool)
    urls = (f"{platform.url}/{x}" for x in ("auth", "token", "keys"))
    platforms.add_platform(
        site.store, platforms.Platform(0, platform.url, "client", *urls, ["1"], [])
    )
    yield platform
    platform.stop()


def until(condition):
    give_up = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < give_up
        time.sleep(0.2)


def test_deep_link_launch_hand_in_release_and_points(browser, site, platform):  # noqa: F811
    def visit(user, hint="steel"):
        page = browser.new_context(locale="en-GB").new_page()
        page.context.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"{platform.url}/course?user={user}&hint={hint}")
        return page, page.frame_locator("iframe")

    def in_new_window(page, link):
        with page.context.expect_page() as opened:
            link.click()
        return opened.value

    _, frame = visit("t", "choose")
    frame.get_by_label("Title").fill("exam")
    frame.locator("summary").click()
    frame.locator("[name=tasks][value=tie]").check()
    frame.get_by_role("button", name="Create and add").click()
    expect(frame.get_by_text("Added", exact=True)).to_be_visible()

    _, frame = visit("a")
    expect(frame.get_by_text("Jörg Müller · 1001")).to_be_visible()
    frame.locator('[name="tie.sigma"]').fill(site.answers("1001")["tie.sigma"])
    frame.get_by_role("button", name="Hand in").click()
    until(lambda: site.student("1001").results)

    # Where a browser has dropped the frame's cookie, this is the address that it arrives at.
    page, frame = visit("b&tried=1")
    window = in_new_window(page, frame.get_by_role("link", name="new window"))
    expect(window.get_by_text("Li Wei · 1002")).to_be_visible()

    platform.faults["/column/scores"] = 503, {}
    page, frame = visit("t")
    desk = in_new_window(page, frame.get_by_role("link", name="Open the desk"))
    desk.locator("[name=released]").click()
    until(lambda: "/column/scores" in platform.calls)
    desk.get_by_role("link", name="Course", exact=True).click()
    until(lambda: "status 503" in desk.reload().text())
    assert_usable(desk)
    platform.faults.clear()
    until(lambda: platform.gradebook == {"a": (2, 2)})
