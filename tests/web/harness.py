"""A course with an exam, people who visit it, and real servers on loopback."""

import io
import os
import re
import signal
import subprocess
import sys
import time
from html import unescape

from fastapi.testclient import TestClient
from PIL import Image

from grader.course.grading.loading import load_graded
from grader.course.online.accounts import add_account
from grader.course.online.links import make_links
from grader.course.online.sharing import share
from grader.course.setting.exams import enrolled, load_exam
from grader.course.setting.issuing import issue
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from grader.web.app import create_app
from grader.yaml_files import Document

PASSWORD = "twelve or more letters"
EXAM = "title: Steel\nlanguage: en\ntasks: [beam, tie]\n"


def worked_by_hand(givens, slip=1):
    """The form fields for the small course's tasks. A slip in V is carried on."""
    x = {id: float(text.split()[0]) for id, text in givens.items()}
    fields = {}
    if "q" in x:
        V = slip * x["q"] * x["l"] / 2
        M = V * x["l"] / 4
        fields |= {"beam.V": V, "beam.M": M, "beam.eta": M / x["M_Rd"]}
    if "N" in x:
        fields["tie.sigma"] = 10 * x["N"] / x["A"]
    return {name: f"{value:.4f}" for name, value in fields.items()}


def photo(format="PNG", size=(60, 40), colour="navy", mode="RGB", **options):
    Image.new(mode, size, colour).save(file := io.BytesIO(), format, **options)
    return f"sketch.{format.lower()}", file.getvalue()


def text_of(reply):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", reply.text)).split())


def hidden(reply, name):
    return re.search(rf'name="{re.escape(name)}" value="([^"]*)"', reply.text)[1]


class Visitor:
    """A browser without JavaScript."""

    def __init__(self, client):
        self.client, self.get, self.csrf = client, client.get, ""
        client.headers["accept-language"] = "en"

    def post(self, path, fields=(), **options):
        return self.client.post(path, data={"csrf": self.csrf, **dict(fields)}, **options)

    def sign_in(self, name, password=PASSWORD):
        self.csrf = hidden(self.get("/desk/sign-in"), "csrf")
        reply = self.post("/desk/sign-in", {"name": name, "password": password})
        if reply.status_code == 303:
            self.csrf = hidden(self.get("/desk"), "csrf")
        return reply


class Site:
    """The accounts `owner` and `other`, and the owner's exam `exam` once it is issued."""

    def __init__(self, catalogue, database):
        self.course, self.database = catalogue.folders[-1], database
        self.store = Store(database, catalogue)
        self.app = create_app(self.store)
        for name in ("owner", "other"):
            add_account(self.store, name, PASSWORD)

    def issue(self, more="", students=3, exam=EXAM, name="exam", account="owner"):
        roster = "student,name\n" + "".join(f"s{n:03},Name {n}\n" for n in range(1, students + 1))
        document = Document((exam + more).encode(), f"{name}.yaml")
        issue(self.store, document, roster.encode(), "roster.csv", who=account)
        share(self.store, name, account)
        self.links = {x.student.student: x.url("") for x in make_links(self.store, name)}
        with self.store.reading() as db:
            issued = load_exam(self.store, name)
            self.home = f"/desk/exams/{issued.id}"
            self.pages = {x.student: f"{self.home}/students/{x.id}" for x in enrolled(db, issued)}
        return self

    def visitor(self, account=None):
        visitor = Visitor(TestClient(self.app, "http://127.0.0.1", follow_redirects=False))
        if account:
            assert visitor.sign_in(account).status_code == 303
        return visitor

    def answers(self, student, slip=1):
        variants = student_variants(self.store, "exam", student).values()
        return worked_by_hand({id: x for y in variants for id, x in y.variant.givens.items()}, slip)

    def hand_in(self, student, fields):
        return self.visitor().post(self.links[student], {**fields, "action": "hand_in"})

    def student(self, student):
        return load_graded(self.store, "exam", student).students[0]


class Server:
    """`grader serve` on a free port, in a process group of its own."""

    def __init__(self, course, database, log, *options):
        self.log = log
        command = [sys.executable, "-m", "grader", "serve", "--port", "0", *options]
        command += ["--course", str(course), "--db", database]
        with log.open("wb") as file:
            self.process = subprocess.Popen(
                command, stdout=file, stderr=subprocess.STDOUT, start_new_session=True
            )

    def wait(self, workers=1):
        give_up = time.monotonic() + 120
        while self.process.poll() is None and time.monotonic() < give_up:
            found = re.search(r"running on (http://127\.0\.0\.1:\d+)", self.output)
            if found and self.output.count("startup complete") == workers:
                self.url = found[1]
                return self
            time.sleep(0.05)
        raise AssertionError(self.output)

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8")

    def kill(self):
        if self.process.poll() is None:
            if hasattr(os, "killpg"):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.kill()
            self.process.wait()
