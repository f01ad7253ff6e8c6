"""Follows docs/writing-tasks.md as it is written, in a course folder outside the checkout."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import grader

GUIDE = (Path(__file__).parents[1] / "docs/writing-tasks.md").read_text("utf-8")
BLOCKS = re.findall(r"(?:`(\S+)`:\n\n)?```(\w+)\n(.*?)```", GUIDE, re.DOTALL)


@pytest.mark.slow
def test_the_guide_runs(tmp_path):
    def python(*args):
        return subprocess.check_output([sys.executable, *args], cwd=tmp_path).decode()

    printed = ""
    for file, language, code in BLOCKS:
        if file:
            (tmp_path / file).write_text(code, "utf-8")
        elif language == "sh":
            printed += "".join(python("-m", *shlex.split(line)) for line in code.splitlines())
        else:
            printed += python("-c", code)
    assert printed.count("class: one slip, a blank") == 2
    assert "The diameter was taken for the radius." in printed
    assert (tmp_path / "my-joist-1.pdf").read_bytes().startswith(b"%PDF")
    assert len((tmp_path / "exams/pump.py").read_text("utf-8").splitlines()) <= 40


def test_the_guide_names_the_whole_public_api():
    assert [name for name in grader.__all__ if not re.search(rf"`@?{name}\b", GUIDE)] == []
