"""Faults outside the files of answers: in a lecturer's own task, or in a folder."""

import subprocess
import sys
from functools import partial
from importlib.metadata import version
from pathlib import Path

import pytest

LOOKUP = """
from grader import lookup


@lookup()
def factor(depth: float) -> float:
    return depth.real_part
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("GRADER_DB", "GRADER_COURSE", "GRADER_LANG"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("GRADER_USER", "lecturer")
    write("roster.csv", "student\n" + "".join(f"s{n}\n" for n in range(24)))
    write("exam.yaml", "title: Joists\ntasks: [joist]\n")


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def grader(command):
    done = subprocess.run(
        [sys.executable, "-m", "grader", *command.split()],
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert "Traceback" not in done.stderr
    return done


def joist_with(old, new, faulty):
    """Write the task, and give the start of the message for the line that has `faulty`."""
    grader("new joist")
    text = Path("exams/joist.py").read_text(encoding="utf-8").replace(old, new)
    write("exams/joist.py", text)
    line = text[: text.index(faulty)].count("\n") + 1
    return f"joist.py, line {line}: AttributeError"


@pytest.mark.slow
def test_a_fault_in_a_look_up_is_placed_in_the_authors_file():
    sigma = 'sigma = task.step("sigma", M / W'
    message = joist_with(sigma, f"{LOOKUP}{sigma} * factor(h)", "real_part")
    write("cases.jsonl", '{"task": "joist", "seed": 1}\n{"task": "frame-overhang", "seed": 1}\n')
    write("answers.csv", "student,task,seed,M\ns1,joist,1,5\n")
    solved = grader("solve cases.jsonl --json")
    assert "frame-overhang" in solved.stdout
    for done in (solved, grader("variant joist"), grader("grade answers.csv --out out")):
        assert done.returncode == 1
        assert message in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("route", ["", "--moodle 2"])
def test_a_fault_in_a_sketch_is_placed_in_the_authors_file(route):
    message = joist_with("scene.l,", "scene.span,", "scene.span")
    done = grader(f"issue exam.yaml --roster roster.csv --out out {route}")
    assert done.returncode == 1
    assert message in done.stderr


def test_a_course_folder_may_hold_only_the_store(monkeypatch):
    write("exam.yaml", "title: Frames\ntasks: [frame-overhang]\n")
    write("roster.csv", "student\ns1\n")
    grader("issue exam.yaml --roster roster.csv --out out --no-solutions")
    monkeypatch.chdir("out")
    assert "Frames" in grader("exams --course ..").stdout
    assert "is no course folder" in grader("exams --course sheets").stderr


@pytest.mark.parametrize("command", ["history", "export canvas", "export-student s0"])
def test_no_output_takes_the_place_of_the_store(command):
    write("exam.yaml", "title: Frames\ntasks: [frame-overhang]\n")
    grader("issue exam.yaml --roster roster.csv --out out --moodle 1")
    assert "is the database itself" in grader(f"{command} --out grader.db").stderr
    assert Path("grader.db").read_bytes().startswith(b"SQLite")


def test_a_result_that_cannot_be_replaced_is_named():
    write("answers.csv", "student,task,seed,M_beam_I\ns1,frame-overhang,1,5\n")
    Path("out/results.xlsx").mkdir(parents=True)
    done = grader("grade answers.csv --out out")
    assert done.returncode == 1
    assert "results.xlsx cannot be replaced" in done.stderr


def test_the_version_is_the_installed_one():
    assert grader("--version").stdout == f"grader {version('grader')}\n"


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and a limit on files")
def test_a_full_disk_is_reported_with_the_file():
    import resource

    write("answers.csv", "student,task,seed,M_beam_I\ns1,frame-overhang,1,5\n")
    command = [sys.executable, "-m", "grader"]
    run = partial(subprocess.run, stderr=subprocess.PIPE, encoding="utf-8", check=False)
    small = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (3000, 3000))
    done = run([*command, "grade", "answers.csv", "--out", "out"], preexec_fn=small)
    assert done.stderr == "out/results.xlsx: File too large.\n"
    with Path("/dev/full").open("wb") as full:
        done = run([*command, "--version"], stdout=full)
    assert done.stderr == "Standard output: No space left on device.\n"
