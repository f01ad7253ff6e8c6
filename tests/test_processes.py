"""Workers end with their command, however it ends, and say nothing as they go."""

import os
import signal
import subprocess
import sys
import time

import pytest

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")

SCRIPT = r"""
import os, sys, time
from grader.processes import in_processes

def work(job):
    os.write(1, b"working\n")
    time.sleep(0.02)

if __name__ == "__main__":
    try:
        list(in_processes(work, range(10**6), 2, fork=sys.argv[1] == "fork"))
    except KeyboardInterrupt:
        sys.exit(130)
else:
    os.write(1, b"starting\n")
    time.sleep(0.3)
"""


@pytest.fixture
def script(tmp_path):
    (path := tmp_path / "script.py").write_text(SCRIPT, encoding="utf-8")
    return path


def heed_ctrl_c():
    """Tests that run in the background would hand on that it is ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.fixture
def run():
    """Starts Python in a process group of its own, and waits for a line of its output."""
    started = []

    def run(*arguments, until):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        command = [sys.executable, *arguments]
        started.append(subprocess.Popen(command, process_group=0, preexec_fn=heed_ctrl_c, **pipes))
        assert any(until in line for line in started[-1].stdout)
        return started[-1]

    yield run
    for process in started:
        if not process.stdout.closed:
            os.killpg(process.pid, signal.SIGKILL)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_no_worker_outlives_a_command_that_is_killed(run, script, method):
    process = run(script, method, until="working")
    process.kill()
    output, _ = process.communicate(timeout=60)  # the pipes close when the last worker has gone
    assert "Traceback" not in output and process.returncode == -signal.SIGKILL


def test_an_interrupt_while_workers_start_prints_nothing(run, script):
    process = run(script, "spawn", until="starting")
    os.killpg(process.pid, signal.SIGINT)
    assert set(process.communicate(timeout=60)[0].split()) <= {"starting", "working"}
    assert process.returncode == 130


@pytest.mark.slow
@pytest.mark.parametrize(
    ("until", "send", "number"),
    [
        ("Started parent process", "killpg", "SIGINT"),
        ("startup complete", "kill", "SIGTERM"),
        ("startup complete", "kill", "SIGKILL"),
    ],
)
def test_a_server_takes_its_workers_along(run, tmp_path, until, send, number):
    command = ["-m", "grader", "serve", "--port", "0", "--workers", "2", "--db", tmp_path / "db"]
    process = run(*command, until=until)
    time.sleep(0.5)  # until the workers are in their imports
    getattr(os, send)(process.pid, getattr(signal, number))
    assert "Traceback" not in process.communicate(timeout=120)[0]
