"""Chromium on a real server, at the size of a desktop and of a phone."""

import os
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.web.harness import Server

SIZES = {"desktop": (1280, 800), "phone": (375, 720)}
OFFLINE = (
    "--disable-background-networking", "--disable-component-update", "--disable-sync",
    "--disable-quic", "--no-first-run",
)  # fmt: skip
FITS = "document.fonts.ready.then(() => document.documentElement.scrollWidth <= innerWidth)"
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        required = os.environ.get("GRADER_REQUIRE_ALL") == "1"
        (pytest.fail if required else pytest.skip)("Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=OFFLINE)


@pytest.fixture(scope="module")
def served(browser, open_site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("browser")
    site = open_site(folder / "grader.db").issue("attempts: 2\n")
    server = Server(site.course, site.database, folder / "server.log")
    try:
        site.url = server.wait().url
        yield site
    finally:
        server.kill()


@pytest.fixture(params=SIZES)
def size(request):
    return request.param


@pytest.fixture
def page(browser, served, size):
    """It fails the test on a script error, a breach of the CSP, or a request to another host."""
    viewport = dict(zip(("width", "height"), SIZES[size], strict=True))
    options = {"viewport": viewport, "locale": "en-GB", "has_touch": size == "phone"}
    with browser.new_context(base_url=served.url, **options) as context:
        faults = []
        context.on("response", lambda x: x.status < 500 or faults.append(x.url))
        context.on("weberror", lambda x: faults.append(x.error))
        context.on("console", lambda x: "Content Security" in x.text and faults.append(x.text))
        context.on("request", lambda x: x.url.startswith(served.url) or faults.append(x.url))
        context.on("dialog", lambda dialog: dialog.accept())
        yield context.new_page()
    assert not faults


def assert_usable(page):
    page.wait_for_load_state()
    options = {"resultTypes": ["violations"], "preload": False}
    found = Axe().run(page, options=options).response["violations"]
    serious = [x for x in found if x["impact"] in ("serious", "critical")]
    assert not [(x["id"], x["nodes"][0]["html"]) for x in serious]
    assert page.evaluate(FITS)


def field(page, name):
    return page.locator(f'[name="{name}"]')
