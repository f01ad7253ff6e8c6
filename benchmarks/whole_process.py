"""Times a command of grader as a whole process, with its workers."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak of all resident sets, added up. It is sampled from /proc, so on Linux only."""


def run(*arguments, folder=None, source=None):
    """With a `source`, the program is the one in that folder."""
    # An installed program has its bytecode; here the first run writes it.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    environment |= {"PYTHONPATH": str(source)} if source else {}
    command = [sys.executable, "-m", "grader", *map(str, arguments)]
    with tempfile.TemporaryFile() as log:
        before, start, peak = sum(os.times()[2:4]), time.perf_counter(), 0
        streams = {"stdout": subprocess.DEVNULL, "stderr": log}
        process = subprocess.Popen(command, cwd=folder, env=environment, **streams)
        while process.poll() is None:
            peak = max(peak, _resident_bytes(process.pid))
            time.sleep(0.01)
        seconds = time.perf_counter() - start
        if process.returncode:
            log.seek(0)
            sys.exit(log.read().decode())
    return Cost(seconds, sum(os.times()[2:4]) - before, peak / 1e6)


def _resident_bytes(pid):
    total = 0
    with suppress(OSError):  # it has just ended, or there is no /proc
        total = int(Path(f"/proc/{pid}/statm").read_bytes().split()[1]) * os.sysconf("SC_PAGESIZE")
        for thread in Path(f"/proc/{pid}/task").iterdir():
            total += sum(map(_resident_bytes, map(int, (thread / "children").read_bytes().split())))
    return total
