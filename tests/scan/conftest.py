import csv
import io
import secrets
import shutil
from pathlib import Path

import numpy as np
import pytest

from benchmarks import simulated_paper as simulated
from grader.catalogue import Catalogue
from grader.course.grading.loading import load_graded
from grader.course.scanning.intake import scan_files
from grader.course.scanning.listing import readings_csv
from grader.course.scanning.pages import scans_of
from grader.course.scanning.readings import confirm_reading
from grader.course.setting.exams import load_exam
from grader.course.setting.handouts import write_handouts
from grader.course.setting.issuing import issue
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from grader.yaml_files import Document

EXAM = "title: Steel\nlanguage: en\ntasks: [beam]\n"
VERDICT = "      holds: {de: Nachweis, en: Check, points: 1}\n"


def course_in(folder):
    """The small course, in which the beam also has a verdict."""
    course = shutil.copytree(Path(__file__).parents[1] / "data/small-course", folder / "course")
    task, rubric = course / "exams/beam.py", course / "rubrics/beam.yaml"
    text = task.read_text("utf-8").replace('task.step("eta"', 'eta = task.step("eta"')
    task.write_text(text + 'task.verdict("holds", eta <= 1)\n', "utf-8")
    rubric.write_text(
        rubric.read_text("utf-8").replace("points: 8", "points: 9") + VERDICT, "utf-8"
    )
    return course


class Hall:
    """An exam called `exam`, which simulated students write on paper."""

    def __init__(self, folder, store):
        self.folder, self.store, self.out = folder, store, folder / "sheets"
        self.random, self._files = np.random.default_rng(1), 0

    def issue(self, exam=EXAM, roster="student,name\ns1,Ada\ns2,Ben\ns3,Cem\n", spares=1):
        document = Document(exam.encode(), "exam.yaml")
        issue(self.store, document, roster.encode(), "roster.csv", who="lecturer")
        write_handouts(self.store, "exam", self.out, solutions=False, spares=spares)
        self.boxes = simulated.boxes_by_student(self.out)
        return self

    def solved(self, student, slip=1):
        """Worked by hand. A slip in V is carried on."""
        givens = student_variants(self.store, "exam", student)["beam"].variant.givens
        l, q, M_Rd = (float(givens[x].split()[0]) for x in ("l", "q", "M_Rd"))
        V = slip * q * l / 2
        M = V * l / 4
        holds = "satisfied" if M <= M_Rd else "not satisfied"
        return {"V": f"{V:.1f}", "M": f"{M:.1f}", "eta": f"{M / M_Rd:.3f}", "holds": holds}

    def pen(self, **options):
        return simulated.Pen(simulated.NEAT, self.random, **options)

    def written(self, student, answers=None, *, struck=None, pdf=None, pen=None):
        """The pages of a sheet, as they leave the hall."""
        answers = self.solved(student) if answers is None else answers
        answers, struck = ({("beam", k): v for k, v in x.items()} for x in (answers, struck or {}))
        pdf = self.out / (pdf or f"sheets/{student}.pdf")
        boxes = self.boxes[student]
        return list(simulated.filled_pages(pdf, boxes, answers, pen or self.pen(), struck))

    def area(self, student, step):
        return next(x["area"] for x in self.boxes[student] if x["step"] == step)

    def scanned(self, page, **how):
        return simulated.scanned(page, self.random, **{"dpi": 150} | how)

    def stack(self, pages, **how):
        self._files += 1
        path = self.folder / f"stack-{self._files}.pdf"
        simulated.write_stack(path, (self.scanned(x, **how) for x in pages))
        return path

    def scan(self, *paths, **options):
        return scan_files(self.store, "exam", [(x, x.name) for x in paths], who="tutor", **options)

    def readings(self, student):
        rows = csv.DictReader(io.StringIO(readings_csv(self.store, "exam").decode()))
        return {x["step"]: (x["text"], x["state"]) for x in rows if x["student"] == student}

    def states(self, student):
        return {step: state for step, (_, state) in self.readings(student).items()}

    def confirm(self, student, step, text, seen="", who="marker"):
        confirm_reading(self.store, "exam", student, "beam", step, text, seen=seen, who=who)

    def student(self, student):
        return load_graded(self.store, "exam", student).students[0]

    def problems(self):
        return [(x.student, x.row, x.reason) for x in load_graded(self.store, "exam").problems]

    def pages(self, state):
        with self.store.reading() as db:
            return [x for x in scans_of(db, load_exam(self.store, "exam")) if x.state == state]


def _hall(folder, database, monkeypatch):
    monkeypatch.setattr(secrets, "token_hex", lambda size: "5e" * size)  # the same class each run
    with Store(database, Catalogue(course_in(folder))) as store:
        yield Hall(folder, store)


@pytest.fixture
def hall(tmp_path, new_database, monkeypatch):
    yield from _hall(tmp_path, new_database("sqlite"), monkeypatch)


@pytest.fixture
def any_hall(tmp_path, database, monkeypatch):
    """On each kind of database."""
    yield from _hall(tmp_path, database, monkeypatch)
