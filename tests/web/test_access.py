"""Every route that the app has, tried by everyone who must not get through."""

import re
from datetime import timedelta

import pytest
from fastapi.routing import iter_route_contexts
from fastapi.testclient import TestClient
from sqlalchemy import insert

from grader.course.online import accounts
from grader.course.online.closing import close_task
from grader.course.online.sharing import share
from grader.course.scanning.schema import pictures, scans
from grader.course.store.columns import now
from grader.course.store.database import StoreError
from grader.course.store.schema import whole_metadata
from grader.marking.attachments import NAME
from grader.web.app import create_app
from tests.web.harness import PASSWORD, Visitor, photo

PUBLIC = {"/", "/api/tasks", "/docs", "/health", "/openapi.json", "/desk/sign-in", "/desk/sign-out"}
GROUPS = {
    "practice": r"/practice/\{task\}|/api/tasks/\{task\}",
    "lti": r"/lti/",
    "personal": r"/assignment/\{token\}",
    "student": r"/desk/exams/\{exam\}/students/\{row\}",
    "exam": r"/desk/exams/\{exam\}",
    "desk": r"/desk(?!/sign-)",
}
FIELDS = {
    "beam.V": "1", "action": "hand_in", "released": "yes", "account": "other", "student": "s001",
    "renew": "yes", "close": "beam", "attempts": "9", "deadline": "2030-01-01T12:00",
}  # fmt: skip
MARKERS = (
    r"import|type-in|points|scans(/pages)?"
    r"|students/\{row\}/(answers|readings?|decision|part|dispute|line|criteria)"
)
SECRET = "what s001 wrote"


def routes(site, *groups):
    found = [
        (method, route.path)
        for route in iter_route_contexts(site.app.routes)
        for method in route.methods or ()
        if any(re.match(GROUPS.get(group, ""), route.path) for group in groups)
    ]
    assert found
    return found


def call(site, visitor, method, path, **values):
    exam, _, row = site.pages["s001"].split("/")[-3:]
    known = {"task": "beam", "seed": 1, "exam": exam, "row": row, "name": "marks.csv"}
    known |= {"picture": site.picture, "scan": 1}
    path = path.format(**known | {"token": "0" * 40} | values)
    return visitor.post(path, FIELDS) if method == "POST" else visitor.client.request(method, path)


def contents(site, *left_out):
    tables = [x for x in whole_metadata().sorted_tables if x.name not in left_out]
    with site.store.reading() as db:
        return {table.name: db.execute(table.select()).all() for table in tables}


@pytest.fixture
def site(site):
    site.issue("attempts: 2\n")
    fields, files = {"beam.diagram": SECRET, "action": "hand_in"}, {"beam.diagram.file": photo()}
    site.visitor().post(site.links["s001"], fields, files=files)
    (site.picture,) = NAME.findall(site.student("s001").results[0].answers["diagram"])
    page = {"id": 1, "exam_id": 1, "page": 0, "number": 1, "state": "listed", "reason": "no_code"}
    page |= {"seen": [], "at": now()} | dict.fromkeys(("coded", "aligned", "fresh"), False)
    with site.store.writing() as db:
        db.execute(insert(scans), page | dict.fromkeys(("file", "checksum", "who"), ""))
        db.execute(insert(pictures), {"scan_id": 1, "jpeg": SECRET.encode()})
    return site


def test_every_route_is_public_on_purpose_or_in_a_group(site):
    grouped = {path for _, path in routes(site, *GROUPS)}
    assert {path for _, path in routes(site, "all")} - grouped == PUBLIC


def test_an_anonymous_visitor_sees_and_changes_nothing(site):
    visitor, before = site.visitor(), contents(site, "sign_ins")
    visitor.sign_in("nobody")  # with that, it has a valid CSRF token
    for method, path in routes(site, "all"):
        assert SECRET not in call(site, visitor, method, path).text
    for method, path in routes(site, "desk"):
        assert call(site, visitor, method, path).headers["location"] == "/desk/sign-in"
    for method, path in routes(site, "personal"):
        assert call(site, visitor, method, path).status_code == 404
    assert contents(site, "sign_ins") == before


def test_another_student_reaches_only_their_own_work(site):
    visitor, token = site.visitor(), site.links["s002"].rpartition("/")[2]
    visitor.client.cookies["grader"], before = token, site.student("s001")
    for method, path in routes(site, "all"):
        reply = call(site, visitor, method, path, token=token)
        assert SECRET not in reply.text and "s001" not in reply.text
        if (method, path) in routes(site, "desk"):
            assert reply.headers["location"] == "/desk/sign-in"
    assert site.student("s001") == before


def test_another_lecturer_finds_neither_the_exam_nor_its_students(site):
    first = site.home, site.pages
    own = site.issue(name="second", account="other").home.rpartition("/")[2]
    site.home, site.pages = first
    visitor = site.visitor("other")
    before = contents(site)
    for method, path in routes(site, "exam"):
        assert call(site, visitor, method, path).status_code == 404, path
    for method, path in routes(site, "student"):
        assert call(site, visitor, method, path, exam=own).status_code == 404, path
    assert f'"{site.home}"' not in visitor.get("/desk").text
    assert contents(site) == before


def test_each_role_is_refused_what_needs_a_higher_one(site):
    """A new route that changes anything is a lecturer's, unless it is named here."""
    for role, allowed in (("marker", MARKERS), ("lecturer", "(?!(un)?share|delete).*")):
        share(site.store, "exam", "other", role)
        visitor = site.visitor("other")
        for method, path in sorted(routes(site, "exam"), key=lambda x: "erase" in x[1]):
            rest = path.removeprefix("/desk/exams/{exam}").strip("/")
            if method == "POST" or rest.endswith("/data"):
                is_refused = call(site, visitor, method, path).status_code == 403
                assert is_refused != bool(re.fullmatch(allowed, rest)), (role, path)


def test_the_owner_gets_through_where_the_others_do_not(site):
    visitor = site.visitor("owner")
    for method, path in sorted(routes(site, "desk"), key=lambda x: "erase" in x[1]):
        reply = call(site, visitor, method, path)
        if method == "GET":
            assert reply.status_code == 200, path
        elif not path.endswith("/points"):  # which needs a target
            assert reply.status_code in (200, 303, 400, 409, 422), path
            assert reply.headers.get("location") != "/desk/sign-in"


@pytest.mark.parametrize("forgery", ["no token", "another token", "another site"])
def test_no_form_of_the_desk_can_be_forged(site, forgery):
    visitor, other = site.visitor("owner"), site.visitor("other")
    before = contents(site)
    if forgery == "another site":
        visitor.client.headers["sec-fetch-site"] = "same-site"
    else:
        visitor.csrf = other.csrf if forgery == "another token" else ""
    for method, path in routes(site, "all"):
        if method == "POST" and path.startswith("/desk"):
            assert call(site, visitor, method, path).status_code == 403, path
    assert contents(site) == before


def test_a_closed_task_is_closed_on_every_route(site):
    close_task(site.store, "beam", who="owner")
    visitor = site.visitor()
    for method, path in routes(site, "practice"):
        assert call(site, visitor, method, path).status_code == 403, path
    assert "/beam" not in visitor.get("/").text and '"beam"' not in visitor.get("/api/tasks").text


def test_only_a_lecturer_may_send_a_large_body(site):
    upload = {"files": {"answers": ("answers.csv", b"student,task,V\n" + b"\n" * 300_000)}}
    assert site.visitor().post(site.links["s001"], {"beam.V": "1" * 300_000}).status_code == 413
    assert site.visitor().post("/desk/sign-in", **upload).status_code == 413
    owner, path = site.visitor("owner"), f"{site.home}/import"
    assert owner.post(path, **upload).status_code in (200, 422)
    assert owner.post(path, headers={"content-length": "101000000"}, **upload).status_code == 413


def test_pages_are_protected_by_their_headers(site):
    for path in ("/", site.links["s001"], "/desk/sign-in", "/nothing"):
        headers = site.visitor().get(path).headers
        assert "default-src 'none'" in headers["content-security-policy"]
        assert "unsafe" not in headers["content-security-policy"]
        assert (headers["referrer-policy"], headers["cache-control"]) == ("no-referrer", "no-store")


def test_behind_tls_the_cookie_is_secure(site):
    app = create_app(site.store, "https://grader.example.edu")
    visitor = Visitor(TestClient(app, "https://127.0.0.1", follow_redirects=False))
    cookie, proof = visitor.sign_in("owner").headers.get_list("set-cookie")
    assert re.fullmatch(r"__Host-grader-known=\w{64}; HttpOnly; Max-Age=\d+; .*; Secure", proof)
    assert re.fullmatch(r"__Host-grader=\w{40}; HttpOnly; Path=/; SameSite=lax; Secure", cookie)


def test_the_store_holds_no_password_or_token(site):
    owner = site.visitor("owner")
    site.visitor().sign_in(PASSWORD)
    stored = repr(contents(site))
    for secret in (PASSWORD, *owner.client.cookies.values(), site.links["s001"][-40:]):
        assert secret not in stored


def test_sign_in_tries_are_limited_by_account_and_pass(any_site, monkeypatch):
    visitor = any_site.visitor()
    for name in ("Owner", "nobody"):
        statuses = [visitor.sign_in(name, "wrong").status_code for _ in range(11)]
        assert statuses == [403] * 10 + [429]
    assert visitor.sign_in("owner").status_code == 429
    assert visitor.sign_in("other").status_code == 303  # from the same address
    monkeypatch.setattr(accounts, "now", lambda: now() + timedelta(minutes=16))
    assert visitor.sign_in("owner").status_code == 303


def test_strangers_cannot_bar_a_browser_that_has_signed_in_before(any_site):
    owner, stranger = any_site.visitor("owner"), any_site.visitor("other")
    owner.post("/desk/sign-out")
    assert owner.get("/desk").headers["location"] == "/desk/sign-in"
    for visitor in (stranger, owner):  # each has a limit, and the first does not use up the second
        statuses = [visitor.sign_in("owner", "wrong").status_code for _ in range(11)]
        assert statuses == [403] * 10 + [429]
        if visitor is stranger:
            assert owner.sign_in("owner").status_code == 303
            assert stranger.sign_in("owner").status_code == 429


@pytest.mark.parametrize("ending", ["sign out", "new password", "removal", "time"])
def test_a_session_ends(site, monkeypatch, ending):
    visitor = site.visitor("owner")
    cookie = visitor.client.cookies["grader"]
    if ending == "sign out":
        visitor.post("/desk/sign-out")
    elif ending == "new password":
        accounts.set_password(site.store, "owner", PASSWORD.upper())
    elif ending == "removal":
        accounts.remove_account(site.store, "owner")
    else:
        monkeypatch.setattr(accounts, "now", lambda: now() + timedelta(hours=13))
    assert site.visitor().get("/desk", headers={"cookie": f"grader={cookie}"}).status_code == 303


def test_health_tells_of_a_database_that_fails(site, monkeypatch):
    visitor = site.visitor()
    assert visitor.get("/health").json() == {"status": "ok"}

    def fail():
        raise StoreError("The database secret-name cannot be used.")

    monkeypatch.setattr(site.store, "reading", fail)
    for path in ("/health", site.links["s001"]):
        reply = visitor.get(path)
        assert reply.status_code == 503 and "secret-name" not in reply.text


def test_only_its_student_and_those_who_share_the_exam_see_a_picture(site):
    def status(visitor, home):
        return visitor.get(f"{home}/pictures/{site.picture}").status_code

    assert [status(site.visitor(), site.links[x]) for x in ("s001", "s002")] == [200, 404]
    assert [status(site.visitor(x), "/desk") for x in ("owner", "other", None)] == [200, 404, 303]
