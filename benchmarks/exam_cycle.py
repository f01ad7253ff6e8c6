"""Times an exam's commands as whole processes, for a simulated class.

python benchmarks/exam_cycle.py --students 500
python benchmarks/exam_cycle.py --students 200 --against 8ea34b3
"""

import argparse
import os
import shutil
import subprocess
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


def compare(revision: str, folder: Path, issue: tuple[str, ...]) -> None:
    """Issue by the revision, twice by this tree, and by the revision again, so that a host that
    speeds up or slows down meets both alike."""
    root, then = Path(__file__).parents[1], folder / "revision"
    subprocess.run(["git", "archive", "-o", f"{then}.zip", revision], cwd=root, check=True)
    shutil.unpack_archive(f"{then}.zip", then)
    totals = {then: [0.0, 0.0], root: [0.0, 0.0]}
    for source in totals:
        run("variant", "frame-overhang", "--seed", "1", folder=folder, source=source)  # bytecode
    for number, source in enumerate((then, root, root, then)):
        cost = run(*issue, "--db", f"{number}.db", folder=folder, source=source)
        shutil.rmtree(folder / "sheets")
        totals[source] = [x + y for x, y in zip(totals[source], cost, strict=False)]
        name = revision if source == then else "this tree"
        print(f"issue by {name:<27} {cost[0]:6.1f} s {cost[1]:6.1f} s of CPU {cost[2]:5.0f} MB")
    time, cpu = (x / y for x, y in zip(totals[root], totals[then], strict=True))
    print(f"Against {revision}: {time:.2f} of the time, {cpu:.2f} of the CPU")


def count_graded(folder: Path) -> int:
    return len((folder / "results/marks.csv").read_bytes().splitlines()) - 1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--tasks", nargs=3, help="in place of those of the example exam")
    parser.add_argument("--against", help="a git revision; only issuing is timed, by both")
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
        if options.against:
            compare(options.against, folder, issue)
            return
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
