"""A simulated class goes from roster to grades on paper, by the commands."""

import csv
import sys

import numpy as np
import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from benchmarks import simulated_paper as simulated
from grader.cli import app
from grader.course.grading.open_parts import type_first_error
from grader.course.scanning.hand_marking import HandMark, mark_by_hand
from grader.errors import InputError
from tests.scan.conftest import EXAM
from tests.scan.test_pages import stained, streaked

CLASS = ("s1", "s2", "s3", "s4")  # s5 stays away


def grader(hall, *arguments):
    options = ["--course", hall.folder / "course", "--db", hall.store.name]
    result = CliRunner().invoke(app, [*map(str, [*arguments, *options])], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def rows(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.mark.slow
@pytest.mark.parametrize("form", ["guided", "open"])
def test_from_roster_to_grades(hall, form):
    exam, roster, out = (hall.folder / x for x in ("exam.yaml", "roster.csv", "results"))
    exam.write_text(f"{EXAM}form: {form}\n", "utf-8")
    roster.write_text("\n".join(["student", *CLASS, "s5"]), "utf-8")
    grader(hall, "issue", exam, "--roster", roster, "--out", hall.out, "--no-solutions")
    hall.boxes = simulated.boxes_by_student(hall.out)
    answers = {x: hall.solved(x, slip=0.71 if x == "s2" else 1) for x in CLASS}
    pens = {"s3": hall.pen(grey=215), "s4": hall.pen(grey=110)}  # faint pencil, and blue ink
    s1, s2, s3, s4 = (hall.written(x, answers[x], pen=pens.get(x)) for x in CLASS)

    # The feeder swallows the first leaf of s4. One page goes through twice.
    spoilt = [np.rot90(x, 2).copy() for x in s1] + [streaked(x) for x in s2[::-1]]
    first = hall.stack([*spoilt, *s4[2:], *(stained(x, 0) for x in s3), s1[0]], dpi=200)
    grader(hall, "scan", first, "--exam", "exam", "--out", out)
    problems = {(x["student"], x["reason"]) for x in rows(out / "problems.csv")}
    assert ("s1", "This page is doubled. The earlier scan counts.") in problems
    if s4[2:]:
        assert ("s4", f"Page 2 of {len(s4)} is missing.") in problems

    (hall.folder / "photos").mkdir()
    for number, how in enumerate([{"scale": 0.9, "skew": 5}, {"photo": True, "dpi": 200}]):
        photo = simulated.jpeg(hall.scanned(s4[number], **how))
        (hall.folder / f"photos/{number}.jpg").write_bytes(photo)
    assert "2 pages placed" in grader(hall, "scan", first, hall.folder / "photos", "--out", out)
    readings = rows(out / "readings.csv")
    assert {x["student"] for x in readings if x["state"] == "doubtful"} == {"s2", "s3"}
    for x in (x for x in readings if x["state"] == "accepted"):
        assert x["text"] == answers[x["student"]][x["step"]]

    for student in CLASS:
        while due := [x for x, state in hall.states(student).items() if state == "doubtful"]:
            hall.confirm(student, due[0], answers[student][due[0]])
        mark_by_hand(hall.store, "exam", student, "beam", "diagram", HandMark([0]), who="marker")
    if form == "open":
        type_first_error(hall.store, "exam", "s2", "beam", "eta", "V", answers["s2"]["V"], who="m")
    grader(hall, "results", "--out", out)
    points = {x["student"]: float(x["points"]) for x in rows(out / "marks.csv")}
    assert points == {"s1": 9, "s2": 7, "s3": 9, "s4": 9}
    pages = PdfReader(out / "feedback/s2.pdf", strict=True).pages
    assert "Met: Parabola." in pages[0].extract_text()
    assert [len(x.images) for x in pages] == [0] + [1] * len(s2)
    assert "2 / 2" in pages[2].extract_text()


def test_without_the_extra_the_command_says_what_to_install(hall, monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    with pytest.raises(InputError, match=r'pip install "\.\[scan\]"'):
        grader(hall, "scan", "stack.pdf", "--out", hall.folder)
