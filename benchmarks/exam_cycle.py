"""Times an exam's commands as whole processes, for a simulated class.

python benchmarks/exam_cycle.py --students 500
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path
from random import Random

import openpyxl
from whole_process import run

from grader.catalogue import BUILT_IN
from grader.course.grading.ledger import viewing
from grader.course.store.database import Store
from grader.trial.students import slip_factor, typed, work


def measure(what: str, folder: Path, *arguments: str) -> None:
    seconds, cpu, megabytes = run(*arguments, "--db", "grader.db", folder=folder)
    print(f"{what:<36} {seconds:6.1f} s {cpu:6.1f} s of CPU {megabytes:5.0f} MB", flush=True)


def type_in(folder: Path) -> None:
    """Fill the entry spreadsheet. Each student slips in a tenth of the steps, and skips some."""
    random, book = Random(1), openpyxl.load_workbook(folder / "sheets/answers.xlsx")
    with Store(folder / "grader.db") as store, viewing(store, "example-exam") as ledger:
        variants = ledger.variants
    for page in book:
        columns = {cell.value: cell.column for cell in page[4]}
        for _, _, _, code in page.iter_rows(min_row=5, max_col=4):
            variant = variants.solved(variants.by_code[code.value]).variant
            steps = variant.task.steps.values()
            slips = {step: slip_factor(random) for step in steps if random.random() < 0.1}
            blank = [step for step in steps if random.random() < 0.1]
            for step, text in typed(work(variant, slips=slips, blank=blank), "de").items():
                page.cell(code.row, columns[step], text)
    book.save(folder / "typed.xlsx")


def count_graded(folder: Path) -> int:
    return len((folder / "results/marks.csv").read_bytes().splitlines()) - 1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--tasks", nargs=3, help="in place of those of the example exam")
    options = parser.parse_args()
    students = options.students
    print(f"{students} students with three tasks each, on {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as name:
        folder, exam = Path(name), "example-exam.yaml"
        text = (BUILT_IN / "exams" / exam).read_text(encoding="utf-8")
        if options.tasks:
            text = f"{text.partition('tasks:')[0]}tasks: {options.tasks}"
        (folder / exam).write_text(text, encoding="utf-8")
        ids = (f"s{number:05}" for number in range(students))
        (folder / "roster.csv").write_text("\n".join(["student", *ids]), encoding="utf-8")
        issue = ("issue", exam, "--roster", "roster.csv", "--out", "sheets")
        measure("issue: sheets and solutions", folder, *issue)
        type_in(folder)
        results = ("--exam", "example-exam", "--out", "results")
        measure("grade: marks, workbook and report", folder, "grade", "typed.xlsx", *results)
        if (graded := count_graded(folder)) != 3 * students:
            sys.exit(f"Only {graded} of {3 * students} submissions were graded.")
        measure("regrade", folder, "regrade")
        measure("results: with feedback", folder, "results", *results)


if __name__ == "__main__":
    main()
