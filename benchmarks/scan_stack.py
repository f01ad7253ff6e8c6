"""Times `grader scan` as a whole process, on a stack that is rendered beforehand.

python benchmarks/scan_stack.py render FOLDER --students 300
python benchmarks/scan_stack.py read FOLDER

The stack is one PDF at 200 dpi, with the first ten pages of each student's example exam.
"""

import argparse
import csv
import shutil
import sys
import tempfile
from itertools import islice
from pathlib import Path

import numpy as np
import simulated_paper as simulated
from scan_handwriting import EXAM, answered, issued
from whole_process import run

from grader.course.setting.exams import load_exam
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store

PAGES = 10


def render(folder, students):
    random = np.random.default_rng(1)
    with Store(folder / "issued.db") as store:
        boxes, exam = issued(store, folder, students), load_exam(store, EXAM)

        def pages():
            for student, own in boxes.items():
                variants = student_variants(store, EXAM, student)
                answers, struck = answered(exam, variants, own, random)
                pdf, pen = (
                    folder / f"sheets/sheets/{student}.pdf",
                    simulated.Pen(simulated.NEAT, random),
                )
                yield from islice(simulated.filled_pages(pdf, own, answers, pen, struck), PAGES)

        simulated.write_stack(folder / "stack.pdf", (simulated.scanned(x, random) for x in pages()))


def read(folder):
    with tempfile.TemporaryDirectory() as name:
        store = Path(shutil.copy(folder / "issued.db", name))
        stack = folder.resolve() / "stack.pdf"
        cost = run("scan", stack, "--db", store, "--out", "results", folder=name)
        with (Path(name) / "results/readings.csv").open(encoding="utf-8") as file:
            students = {x["student"] for x in csv.DictReader(file) if x["state"] == "accepted"}
        if len(students) != len([*folder.glob("sheets/sheets/*.pdf")]):
            sys.exit(f"Only {len(students)} students have accepted readings.")
        pages = PAGES * len(students)
        print(
            f"{pages} pages: {cost.seconds:.0f} s, {cost.cpu_seconds / pages:.2f} s of CPU a page"
        )
        print(
            f"{cost.megabytes:.0f} MB of memory; the store has {store.stat().st_size / 1e6:.0f} MB"
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["render", "read"])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--students", type=int, default=300)
    options = parser.parse_args()
    if options.action == "render":
        render(options.folder, options.students)
    else:
        read(options.folder)


if __name__ == "__main__":
    main()
