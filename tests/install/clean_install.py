"""The product, installed outside the checkout. Only `make test-install` runs this."""

import json
import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BIN = "Scripts" if os.name == "nt" else "bin"
# Imported at every start in the clean environment.
NO_NETWORK = """
import sys
def refuse(event, args):
    if event == "socket.connect" and isinstance(args[1], tuple) and args[1][0] != "127.0.0.1":
        raise RuntimeError(f"the product reached for the network: {args[1]}")
sys.addaudithook(refuse)
"""


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    venv.create(folder := tmp_path_factory.mktemp("environment"), with_pip=True)
    return folder


@pytest.fixture(params=["wheel", "git"])
def programs(request, environment, tmp_path):
    pip = [environment / BIN / "python", "-m", "pip", "--quiet"]
    if request.param == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
        source = next(tmp_path.glob("*.whl"))
    elif (ROOT / ".git").exists():
        source = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this copy is no git checkout")
    subprocess.run([*pip, "uninstall", "--yes", "grader"], check=True)
    subprocess.run([*pip, "install", source], check=True)
    return environment / BIN


def test_it_lists_issues_grades_and_serves(programs, environment, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(NO_NETWORK, "utf-8")
    (desk := tmp_path / "Prüfung 2027").mkdir()
    for file in ("exams/example-exam.yaml", "examples/roster.csv", "examples/practice-answers.csv"):
        shutil.copy(ROOT / file, desk)
    # No system program is on the path, and the locale knows only ASCII.
    plain = {"PATH": str(programs), "HOME": str(tmp_path), "PYTHONPATH": str(tmp_path)}
    plain |= {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    where = {"cwd": desk, "env": os.environ | plain if sys.platform == "win32" else plain}

    def grader(*args):
        return subprocess.check_output([programs / "grader", *args], **where).decode()

    assert len(grader("tasks", "--json").splitlines()) == 19
    assert not [
        *environment.glob("**/site-packages/exams"),
        *environment.glob("**/site-packages/rubrics"),
    ]
    grader("issue", "example-exam.yaml", "--roster", "roster.csv", "--out", "sheets")
    assert next(desk.glob("sheets/**/*.pdf")).read_bytes().startswith(b"%PDF")
    grader("grade", "practice-answers.csv", "--out", "results")
    assert (
        (desk / "results/marks.csv").read_text("utf-8").startswith("student,task,points,max_points")
    )
    grader("new", "joist")
    assert "FAILED" not in grader("check", "--variants", "50")

    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with subprocess.Popen([programs / "grader", "serve", "--port", str(port)], **where) as server:
        try:
            assert b"<svg" in get(port, "/practice/frame-overhang/1")
            assert "joist" in str(json.loads(get(port, "/api/tasks")))
        finally:
            server.terminate()


def get(port, path):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for _ in range(300):
        try:
            return opener.open(f"http://127.0.0.1:{port}{path}").read()
        except urllib.error.HTTPError:
            raise
        except OSError:
            time.sleep(0.1)
    pytest.fail("the server did not start")
