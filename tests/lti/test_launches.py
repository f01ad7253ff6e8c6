"""Who gets in, and who does not."""

import re
import time
from concurrent.futures import ThreadPoolExecutor

import jwt
import pytest
from pylti1p3.dynamic_registration import generate_key_pair
from typer.testing import CliRunner

from grader.cli import app
from grader.course.lti import calls, platforms, registering
from grader.course.online.sharing import shared_with
from grader.course.setting.exams import load_exam
from grader.errors import InputError
from tests.lti.conftest import TOOL
from tests.lti.platform import CORE, Platform
from tests.web.harness import text_of

FORGERIES = {
    "issuer": {"iss": "https://other.test"},
    "audience": {"aud": "other"},
    "second audience": {"aud": ["client", "other"]},
    "authorised party": {"azp": "other"},
    "deployment": {f"{CORE}deployment_id": "2"},
    "expired": {"exp": 1_000_000},
    "no expiry": {"exp": None},
    "old": {"iat": 1_000_000},
    "early": {"iat": time.time() + 86_400},
    "nonce": {"nonce": "0" * 40},
    "no subject": {"sub": None},
    "version": {f"{CORE}version": "1.1"},
    "message": {f"{CORE}message_type": "DataPrivacyLaunchRequest"},
    "shape": {f"{CORE}context": 7},
    "role elsewhere": {
        f"{CORE}roles": ["http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"]
    },
}


def resigned(launch, key, changes=(), algorithm="RS256"):
    body = jwt.decode(launch["id_token"], options={"verify_signature": False}) | dict(changes)
    body = {name: value for name, value in body.items() if value is not None}
    kid = {"kid": jwt.get_unverified_header(launch["id_token"])["kid"]}
    return launch | {"id_token": jwt.encode(body, key, algorithm, kid)}


def is_refused(reply):
    return reply.status_code == 422 and "launch was refused" in reply.text


def test_each_forgery_is_refused(course, keys):
    course.choose()
    key = jwt.get_algorithm_by_name("RS256").prepare_key(keys[0])
    signings = {name: (key, changes) for name, changes in FORGERIES.items()}
    signings["another key"] = (generate_key_pair(2048)[0],)
    signings |= {"unsigned": (None, (), "none"), "symmetric": ("k" * 32, (), "HS256")}
    for name, signing in (signings | {"honest": (key,)}).items():
        browser, launch = course.signed("a")
        reply = browser.post("/lti/launch", resigned(launch, *signing))
        assert reply.status_code == 303 if name == "honest" else is_refused(reply), name


def test_a_launch_works_only_in_its_browser_and_with_its_state(course):
    course.choose()
    (one, first), (other, second) = course.signed("a"), course.signed("b")
    assert is_refused(other.post("/lti/launch", first))
    assert is_refused(other.post("/lti/launch", first | {"state": second["state"]}))
    assert is_refused(one.post("/lti/launch", first | {"state": "0" * 40}))
    assert is_refused(course.browser().post("/lti/launch", course.signed("a")[1]))


def test_a_launch_works_once_however_many_try_at_once(any_course):
    any_course.choose()
    browser, launch = any_course.signed("a")
    with ThreadPoolExecutor(4) as pool:
        replies = pool.map(lambda _: browser.post("/lti/launch", launch).status_code, range(4))
    assert sorted(replies) == [303, 422, 422, 422]


def test_a_role_holds_in_its_own_course_alone(course):
    course.site.issue(name="private")
    assert course.choose(exam="1").status_code == 404
    course.choose()
    assert is_refused(course.visit("a", "choose")[1])
    course.platform.people["x"] = ("#Instructor", "owner", "")
    assert "No task or exam" in text_of(course.visit("x", "concrete")[1])
    browser, page = course.visit("x")
    assert page.url.path == "/desk/exams/2"
    assert browser.get(course.site.home).status_code == 404
    exam = load_exam(course.store, "exam")
    for role, wanted in (("/Instructor#TeachingAssistant", "marker"), ("#Learner", None)):
        course.platform.people["x"] = (role, "owner", "")
        course.visit("x")
        assert shared_with(course.store, exam).get("owner@lti1") == wanted
    assert course.browser().sign_in("owner@lti1", "").status_code == 403


def test_nobody_becomes_another_student_by_taking_their_number(course):
    course.choose()
    course.hand_in("a")
    course.platform.people["x"] = course.platform.people["a"]
    told = text_of(course.visit("x")[1])
    assert "lti1-" in told and "1001" not in told


def test_only_the_platform_may_frame_and_only_pages_of_a_launch(course):
    def ancestors(reply):
        return reply.headers["content-security-policy"].partition("frame-ancestors ")[2]

    assert (
        f"form-action {course.platform.url};" in course.choose().headers["content-security-policy"]
    )
    browser, page = course.visit("a")
    assert ancestors(page) == course.platform.url
    framed, link = {"sec-fetch-dest": "iframe"}, course.site.issue(name="other").links["s001"]
    assert ancestors(browser.get("/practice/tie/1", headers=framed)) == course.platform.url
    assert ancestors(course.browser().get("/practice/tie/1", headers=framed)) == "'none'"
    for path in ("/", "/desk/sign-in", link):
        assert ancestors(browser.get(path, headers=framed)) == "'none'"
    platforms.remove_platform(course.store, 1)
    assert browser.get(str(page.url)).status_code == 404


def test_a_practice_task(course):
    course.choose(task="beam", open="yes")
    url = course.visit("a")[1].url
    assert (url.path[:15], url.query) == ("/practice/beam/", b"form=open")
    assert "lineItem" not in course.platform.item
    course.platform.item["custom"]["task"] = "../desk"
    assert "No task or exam" in course.visit("a")[1].text


def test_an_exam_that_has_no_students_yet_has_all_its_pages(course):
    course.choose()
    browser, overview = course.visit("t")
    paths = set(re.findall(r'href="(/desk/exams/1/[a-z-]+)"', overview.text))
    assert len(paths) > 5 and {browser.get(x).status_code for x in paths} <= {200, 303}


def test_an_administrator_enters_a_platform_by_hand(site):
    def run(words):
        done = CliRunner().invoke(app, ["lti", *words.split(), "--db", site.database])
        assert done.exit_code == 0, done.exception
        return done.output

    urls = " ".join(f"--{x}-url https://lms.test/{x}" for x in ("login", "token", "keys"))
    run(f"add --issuer https://lms.test --client-id c --deployment 1 {urls}")
    run("allow 1 --deployment 2 --address https://SSO.lms.test:443/")
    (known,) = platforms.list_platforms(site.store)
    assert known[-2:] == (["1", "2"], ["https://lms.test", "https://sso.lms.test"])
    assert run("key") != run("key --rotate") and "lms.test" in run("list")
    assert run(f"invite https://lms.test --url {TOOL}").startswith(f"{TOOL}/lti/register/")
    run("remove 1")
    assert platforms.list_platforms(site.store) == []


def test_an_invitation_works_once_and_no_other_address_is_called(course, keys):
    assert "has been used" in course.register().text
    other, invitation = (
        Platform(keys, TOOL),
        registering.invite(course.store, TOOL, [course.platform.url]),
    )
    try:
        assert "no registered address" in course.register(invitation, other.url).text
        course.platform.faults["/configuration"] = 302, {"Location": f"{other.url}/configuration"}
        assert "status 302" in course.register(invitation).text
        assert other.calls == []
    finally:
        other.stop()


@pytest.mark.parametrize("limit", ["MAX_REPLY", "MAX_SECONDS"])
def test_a_reply_has_limits(course, monkeypatch, limit):
    monkeypatch.setattr(calls, limit, 1e-6)
    with pytest.raises(calls.Failed), calls.calling():
        calls.Session([course.platform.url]).get(f"{course.platform.url}/keys")


@pytest.mark.parametrize(
    "url", ["http://lms.test", "https://a.test@b.test", "https://a.test; script-src *", "lms.test"]
)
def test_an_unsafe_address_cannot_be_registered(url):
    with pytest.raises(InputError, match="is no address"):
        platforms.origin_of(url)


def test_a_rotated_key_is_served_beside_the_new_until_it_is_revoked(any_course):
    def served():
        return [key["kid"] for key in any_course.browser().get("/lti/keys").json()["keys"]]

    (first,) = served()
    platforms.rotate_keys(any_course.store)
    assert served()[1:] == [first]
    platforms.rotate_keys(any_course.store, revoke=True)
    assert len(served()) == 1 and first not in served()
    any_course.fetch_keys()
    assert any_course.choose().status_code == 200
