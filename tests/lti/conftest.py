from urllib.parse import parse_qsl, urlsplit

import pytest
from fastapi.testclient import TestClient
from pylti1p3.dynamic_registration import generate_key_pair

from grader.course.lti import platforms, registering
from tests.lti.platform import Platform
from tests.web.conftest import any_site, catalogue, open_site, site, start_server  # noqa: F401
from tests.web.harness import Visitor, hidden

TOOL = "https://grader.test"


@pytest.fixture(scope="session")
def keys():
    return generate_key_pair(2048)


class Course:
    """A site and a registered platform. Each visit is that of a new browser."""

    def __init__(self, site, keys):  # noqa: F811
        self.site, self.store, self.platform = site, site.store, Platform(keys, TOOL)
        self.invitation = registering.invite(self.store, TOOL, [self.platform.url])
        assert self.register().status_code == 200
        self.fetch_keys()

    def register(self, invitation=None, at=None):
        query = {"openid_configuration": f"{at or self.platform.url}/configuration"}
        query["registration_token"] = "secret"
        return self.browser().get(invitation or self.invitation, params=query)

    def fetch_keys(self):
        self.platform.registration.set_tool_key_set(self.browser().get("/lti/keys").json())

    def browser(self):
        return Visitor(TestClient(self.site.app, TOOL, follow_redirects=False))

    def signed(self, user, hint="steel"):
        """A browser, and the launch that the platform has given it to post."""
        browser, url = self.browser(), self.platform.login(user, hint)
        while not url.startswith(self.platform.url):
            url = browser.get(url).headers["location"]
        return browser, self.platform.launch(dict(parse_qsl(urlsplit(url).query)))

    def visit(self, user, hint="steel"):
        browser, launch = self.signed(user, hint)
        return browser, browser.post("/lti/launch", launch, follow_redirects=True)

    def choose(self, **fields):
        browser, page = self.visit("t", "choose")
        fields = fields or {"new": "yes", "title": "exam", "tasks": ["tie"]}
        reply = browser.post(str(page.url), fields)
        if reply.status_code == 200:
            self.platform.chosen({"JWT": hidden(reply, "JWT")})
        return reply

    def hand_in(self, user, fields=None):
        browser, page = self.visit(user)
        fields = fields or self.site.answers(self.platform.people[user][2])
        assert browser.post(str(page.url), {**fields, "action": "hand_in"}).status_code == 303


def _course(site, keys):  # noqa: F811
    course = Course(site, keys)
    yield course
    course.platform.stop()


@pytest.fixture
def course(site, keys, monkeypatch):  # noqa: F811
    monkeypatch.setattr(platforms, "generate_key_pair", lambda _: keys)  # which saves time
    yield from _course(site, keys)


@pytest.fixture
def any_course(any_site, keys):  # noqa: F811
    """On each kind of database, and with keys of its own."""
    yield from _course(any_site, keys)
