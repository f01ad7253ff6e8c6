"""Real server processes: several at once, and killed without warning."""

import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import count, product

import httpx
import pytest

from grader.course.grading.from_typing import attempts
from grader.course.online.assignments import load_assignment
from grader.course.online.closing import close_task
from grader.web.shelf import FRESH_FOR
from tests.web.harness import PASSWORD, Visitor

TLS = httpx.create_ssl_context()  # not used on loopback, but slow to make for each client


def connect(url="", **options):
    return httpx.Client(base_url=url, timeout=60, trust_env=False, verify=TLS, **options)


def hand_in(client, link, text):
    return client.post(link, data={"beam.V": text, "action": "hand_in"})


def all_at_once(action, cases):
    barrier = threading.Barrier(len(cases))

    def act(case):
        barrier.wait()
        return action(*case)

    with ThreadPoolExecutor(len(cases)) as pool:
        return list(pool.map(act, cases))


def stored(site, student):
    """The answers that the marking has, by attempt."""
    return [x.answers["V"] for x in attempts(site.store, "exam", student) if x.task == "beam"]


@pytest.mark.slow
def test_limits_hold_across_processes(any_site, start_server):
    """Two servers on PostgreSQL, and two workers on SQLite."""
    site = any_site.issue("attempts: 2\n", students=5)
    if site.store.is_sqlite:
        servers = [start_server(site, "--workers", "2").wait(workers=2)] * 2
    else:
        servers = [x.wait() for x in (start_server(site), start_server(site))]
    urls = [server.url for server in servers] * 6
    client = connect(limits=httpx.Limits(max_keepalive_connections=0))

    for student in ("s001", "s002", "s003", "s004"):
        cases = [(client, url + site.links[student], str(n)) for n, url in enumerate(urls)]
        replies = all_at_once(hand_in, cases)
        assert Counter(x.status_code for x in replies) == {303: 2, 409: 10}
        accepted = {str(n) for n, reply in enumerate(replies) if reply.status_code == 303}
        assert sorted(stored(site, student)) == sorted(accepted)

    clicks = all_at_once(hand_in, [(client, url + site.links["s005"], "1") for url in urls])
    assert len({x.headers["location"] for x in clicks}) == 1
    assert stored(site, "s005") == ["1"]

    guesses = all_at_once(lambda url: Visitor(connect(url)).sign_in("owner", "?"), [*zip(urls)])
    assert Counter(x.status_code for x in guesses) == {403: 10, 429: 2}

    def practice():
        return {client.get(f"{url}/practice/beam/1").status_code for url in urls}

    assert practice() == {200}
    close_task(site.store, "beam", who="owner")
    time.sleep(FRESH_FOR)
    assert practice() == {403}

    other = Visitor(connect(urls[0]))
    other.sign_in("other")
    secrets = [PASSWORD, other.client.cookies["grader"], *(x[-40:] for x in site.links.values())]
    assert not [x for x, server in product(secrets, servers) if x in server.output]


@pytest.mark.slow
def test_killing_the_server_under_load_loses_no_acknowledged_submission(any_site, start_server):
    site = any_site.issue("attempts: 1000\n", students=8)
    server = start_server(site).wait()
    acknowledged, enough = [], threading.Event()

    def keep_handing_in(student):
        with connect(server.url) as client:
            for number in count(1):
                try:
                    reply = hand_in(client, site.links[student], str(number))
                except httpx.TransportError:
                    return
                acknowledged.append((student, number, reply.headers["location"][-14:]))
                if len(acknowledged) >= 60:
                    enough.set()

    site.store.close()  # so that the killed server alone has the database open
    with ThreadPoolExecutor(8) as pool:
        students = [pool.submit(keep_handing_in, student) for student in site.links]
        enough.wait(60)
        server.kill()
    assert [x.result() for x in students] == [None] * 8 and len(acknowledged) >= 60

    for student in site.links:
        receipts = load_assignment(site.store, "exam", student).receipts
        kept = {(student, x.attempt, x.code) for x in receipts}
        assert {x for x in acknowledged if x[0] == student} <= kept
        assert stored(site, student) == [str(x.attempt) for x in receipts]
