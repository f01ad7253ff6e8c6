import json
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import schemathesis
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from grader.catalogue import Catalogue
from grader.course.online.closing import close_task, open_task
from grader.web import api, shelf
from tests.web.harness import Site, worked_by_hand

CHECK = "/api/tasks/beam/variants/7/check"


@pytest.fixture
def client(shared):
    return shared.visitor().client


def beam_answers(client, slip=1):
    givens = client.get("/api/tasks/beam/variants/7").json()["givens"]
    return {name[5:]: text for name, text in worked_by_hand(givens, slip).items()}


def test_tasks_are_listed_in_english_unless_asked_otherwise(client):
    listed = client.get("/api/tasks", headers={"accept-language": "de"}).json()
    assert {"task": "tie", "title": "Tie", "points": 2, "steps": ["sigma"]} in listed
    assert "Zugstab" in [x["title"] for x in client.get("/api/tasks?lang=de").json()]


def test_a_variant_has_its_fields_and_no_result(client):
    reply = client.get("/api/tasks/beam/variants/7")
    fields = [(x["step"], x["kind"], x["unit"]) for x in reply.json()["fields"]]
    assert fields[:3] == [("V", "number", "kN"), ("M", "number", "kNm"), ("diagram", "by_hand", "")]
    checked = client.post(CHECK, json={"answers": {"V": "1", "M": "1"}})
    moment = f"{float(beam_answers(client)['M']):.4g}"
    assert moment not in reply.text + checked.text


def test_check_returns_what_the_command_prints(client, shared):
    answers = beam_answers(client, slip=1.15)
    marks = client.post(CHECK, json={"answers": answers}).json()
    statuses = [step["status"] for step in marks["steps"].values()]
    assert statuses == ["wrong", "follow_through", "pending", "follow_through"]
    command = [sys.executable, "-m", "grader", "mark", "-", "--json", "--course", shared.course]
    case = json.dumps({"task": "beam", "seed": 7, "answers": answers}).encode()
    printed = subprocess.run(command, input=case, capture_output=True, check=True).stdout
    assert marks == json.loads(printed)


@pytest.mark.parametrize(
    ("path", "body", "status", "named"),
    [
        ("/api/tasks/bean/variants/7/check", b'{"answers": {}}', 404, "'bean'. Did you mean beam?"),
        ("/api/tasks/beam/variants/-1/check", b'{"answers": {}}', 422, "seed '-1'"),
        ("/api/tasks/beam/variants/٣/check", b'{"answers": {}}', 422, "seed '٣'"),
        (f"/api/tasks/beam/variants/{2**63}/check", b'{"answers": {}}', 422, str(2**63)),
        (f"/api/tasks/beam/variants/{'9' * 5000}/check", b'{"answers": {}}', 422, "seed"),
        (f"{CHECK}?lang=fr", b'{"answers": {}}', 422, "'fr'"),
        (CHECK, b'{"answers": {"W": "1"}}', 422, "no step 'W'"),
        (CHECK, b'{"answers": {"V": ["1"]}}', 422, "'V' must be text"),
        (CHECK, b'{"answers": {"V": "1", "V": "2"}}', 422, "'V' stands twice"),
        (CHECK, b'{"answers": {}, "givens": {"l": "5 m"}}', 422, "'givens'"),
        (CHECK, b'{"answers": []}', 422, "answers"),
        (CHECK, b"[]", 422, "answers"),
        (CHECK, b"", 400, "not valid JSON"),
        (CHECK, b'{"answers": {"V": "1"', 400, "not valid JSON"),
        (CHECK, b'{"answers": {"V": NaN}}', 400, "NaN"),
        (CHECK, b'{"answers": {"V": 1e999}}', 400, "1e999"),
        (CHECK, b'{"answers": {"V": "\\ud800"}}', 400, "surrogate"),
        (CHECK, b'{"answers": {"V": "\xff"}}', 400, "UTF-8"),
        (CHECK, b"[" * 100_000, 400, "not valid JSON"),
        (CHECK, b" " * 256_001, 413, "256,000 bytes"),
        (CHECK, [b" " * 200_000] * 2, 413, "256,000 bytes"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_bad_input_is_named(client, path, body, status, named):
    reply = client.post(path, content=body if isinstance(body, bytes) else iter(body))
    assert reply.status_code == status
    assert named in reply.json()["detail"]


def test_a_broken_task_leaves_the_others_working(catalogue, tmp_path, caplog):
    course = shutil.copytree(catalogue.folders[-1], tmp_path / "course")
    (course / "exams/tie.py").write_text("task = 1 / 0\n", encoding="utf-8")
    site = Site(Catalogue(course), str(tmp_path / "grader.db"))
    with site.visitor().client as client:
        listed = [x["task"] for x in client.get("/api/tasks").json()]
        assert "beam" in listed and "tie" not in listed
        assert client.get("/").status_code == 200
        reply = client.get("/api/tasks/tie/variants/1")
    assert reply.status_code == 404 and "tie.py" not in reply.text
    assert "tie.py, line 1: ZeroDivisionError" in caplog.text


def test_checks_ask_the_store_only_now_and_then(site, monkeypatch):
    clock, client = [1000.0], site.visitor().client
    monkeypatch.setattr(shelf, "monotonic", lambda: clock[0])

    def status_after(seconds):
        clock[0] += seconds
        return client.post(CHECK, json={"answers": {}}).status_code

    assert status_after(0) == 200
    close_task(site.store, "beam", who="owner")
    assert [status_after(0.5), status_after(0.6)] == [200, 403]
    open_task(site.store, "beam", who=None)
    assert status_after(1.1) == 200


def test_a_body_may_begin_with_a_byte_order_mark(client):
    body = json.dumps({"answers": beam_answers(client)}).encode("utf-8-sig")
    assert client.post(CHECK, content=body).json()["steps"]["V"]["status"] == "correct"


def test_a_check_does_not_wait_for_a_variant_that_is_being_shown(site, monkeypatch):
    begun, checked, statement = threading.Event(), threading.Event(), api.statement

    def held_up(*arguments):
        begun.set()
        assert checked.wait(60)
        return statement(*arguments)

    monkeypatch.setattr(api, "statement", held_up)
    with site.visitor().client as client, ThreadPoolExecutor() as pool:  # on one event loop
        opened = pool.submit(client.get, "/api/tasks/beam/variants/8")
        assert begun.wait(60)
        assert client.post(CHECK, json={"answers": {}}).status_code == 200
        checked.set()
        assert opened.result().status_code == 200


def test_the_docs_page_describes_every_route(client):
    page, paths = client.get("/docs").text, client.get("/openapi.json").json()["paths"]
    assert len(paths) == 3
    assert all(f" {path}</code>" in page for path in paths)
    assert "//" not in page


@pytest.mark.slow
@pytest.mark.parametrize("mode", schemathesis.GenerationMode)
def test_schemathesis_finds_no_fault(shared, mode):
    schema = schemathesis.openapi.from_asgi("/openapi.json", shared.app)
    operations = [found.ok() for found in schema.get_all_operations()]
    tasks, statuses = shared.store.catalogue, set()
    conforming = [checks.status_code_conformance, checks.response_schema_conformance]

    @settings(
        max_examples=120,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(st.one_of(x.as_strategy(generation_mode=mode) for x in operations), st.data())
    def call(case, data):
        # Left to itself, it would never hit on a task or a step.
        if case.path_parameters and (task := data.draw(st.sampled_from([*tasks, None]))):
            case.path_parameters["task"] = task
            if isinstance(case.body, dict) and isinstance(case.body.get("answers"), dict):
                answers = case.body["answers"].values()
                case.body["answers"] = dict(zip(tasks[task].asked, answers, strict=False))
        statuses.add(case.call_and_validate(checks=[not_a_server_error, *conforming]).status_code)

    call()
    assert (200 if mode == "positive" else 422) in statuses
