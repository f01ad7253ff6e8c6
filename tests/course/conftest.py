import csv
import io
import shutil
from pathlib import Path

import pytest

from grader.catalogue import Catalogue
from grader.course.grading.from_files import import_answers
from grader.course.grading.from_typing import load_entries, type_in
from grader.course.grading.loading import load_graded
from grader.course.setting.issuing import issue
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from grader.yaml_files import Document

EXAM = "title: Steel\nlanguage: en\ntasks: [beam, tie]\n"


class Desk:
    """A lecturer with the small course, whose exam is called `exam`."""

    def __init__(self, folder, database):
        self.folder, self.database = folder, database
        self.store = Store(database, Catalogue(folder))

    def issue(self, roster="student\ns1\ns2\ns3\n", exam=EXAM, **options):
        document = Document(exam.encode(), "exam.yaml")
        return issue(self.store, document, roster.encode(), "roster.csv", who="lecturer", **options)

    def edit(self, file, *swaps):
        """Change a task or a rubric, and start the program anew."""
        path = self.folder / file
        text = path.read_text(encoding="utf-8")
        for old, new in swaps:
            assert old in text
            text = text.replace(old, new)
        path.write_text(text + "\n", encoding="utf-8")  # Python's cache goes by size and second
        self.store.close()
        self.store = Store(self.database, Catalogue(self.folder))

    def codes(self, student, exam="exam"):
        return {x: y.code for x, y in student_variants(self.store, exam, student).items()}

    def givens(self, student):
        variants = student_variants(self.store, "exam", student).values()
        return {id: float(x.split()[0]) for y in variants for id, x in y.variant.givens.items()}

    def beam(self, student, slip=1):
        """Worked by hand. A slip in V is carried on."""
        x = self.givens(student)
        V = slip * x["q"] * x["l"] / 2
        M = V * x["l"] / 4
        return {"V": f"{V:.4f}", "M": f"{M:.4f}", "eta": f"{M / x['M_Rd']:.4f}"}

    def tie(self, student, slip=1):
        x = self.givens(student)
        return {"sigma": f"{slip * 10 * x['N'] / x['A']:.4f}"}

    def row(self, student, task="beam", slip=1, **cells):
        return {"student": student, "task": task, **getattr(self, task)(student, slip), **cells}

    def grade(self, *rows, name="answers.csv", **options):
        return import_answers(self.store, "exam", self.table(*rows), name, who="tutor", **options)

    def entries(self, student):
        return load_entries(self.store, "exam", student)

    def type_in(self, student, entries, seen=None, who="lecturer"):
        seen = self.entries(student) if seen is None else seen
        return type_in(self.store, "exam", student, entries, seen=seen, who=who)

    def student(self, student):
        return load_graded(self.store, "exam", student).students[0]

    @staticmethod
    def table(*rows):
        text = io.StringIO()
        writer = csv.DictWriter(text, list({key: 0 for row in rows for key in row}))
        writer.writeheader()
        writer.writerows(rows)
        return text.getvalue().encode()


@pytest.fixture
def small_course(tmp_path):
    return shutil.copytree(Path(__file__).parents[1] / "data/small-course", tmp_path / "course")


def _desk(folder, database):
    desk = Desk(folder, database)
    yield desk
    desk.store.close()


@pytest.fixture
def desk(small_course, database):
    """On each kind of database."""
    yield from _desk(small_course, database)


@pytest.fixture
def sqlite_desk(small_course, new_database):
    """For what does not depend on the database."""
    yield from _desk(small_course, new_database("sqlite"))
