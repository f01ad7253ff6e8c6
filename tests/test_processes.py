"""Workers end with their command, however it ends, and say nothing as they go."""

import os
import signal
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")

SCRIPT = """
import os, sys, time
from grader.processes import in_processes

def work(job):
    print("working", flush=True)
    time.sleep(0.02)

if __name__ == "__main__":
    try:
        list(in_processes(work, range(10**6), 2, fork=sys.argv[1] == "fork"))
    except KeyboardInterrupt:
        sys.exit(130)
else:
    print("starting", flush=True)
    time.sleep(0.3)
"""


@pytest.fixture
def start(tmp_path):
    started = []

    def start(method, until):
        (script := tmp_path / "script.py").write_text(SCRIPT, encoding="utf-8")
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        started.append(subprocess.Popen([sys.executable, script, method], process_group=0, **pipes))
        assert any(until in line for line in started[-1].stdout)
        return started[-1]

    yield start
    for process in started:
        if not process.stdout.closed:
            os.killpg(process.pid, signal.SIGKILL)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_no_worker_outlives_a_command_that_is_killed(start, method):
    process = start(method, until="working")
    process.kill()
    _, errors = process.communicate(timeout=60)  # the pipes close when the last worker has gone
    assert "Traceback" not in errors


def test_an_interrupt_while_workers_start_prints_nothing(start):
    process = start("spawn", until="starting")
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate(timeout=60)[1], process.returncode) == ("", 130)
