"""The open form: how fairly and how fast it is marked, as the tables of docs/marking.md.

python benchmarks/open_form.py scripts | class [--variants 200] | speed
"""

import argparse
import json
import time
from pathlib import Path
from random import Random

from grader import Catalogue
from grader.marking.open.entries import MAX_LINE_LENGTH, MAX_LINES, MAX_WORKING_LENGTH
from grader.trial.fairness import Figure
from grader.trial.open_class import OPEN_TARGETS, measure_open
from grader.trial.scripts import tally
from grader.trial.students import slip_factor, typed, work
from grader.trial.working import Writer

CATALOGUE = Catalogue()


def row(*cells):
    print(f"| {' | '.join(map(str, cells))} |".replace("%", " %"))


def scripts(_):
    for file in sorted((Path(__file__).parents[1] / "tests/data/working").glob("*.jsonl")):
        lines = file.read_text(encoding="utf-8").splitlines()
        x = tally(map(json.loads, lines), CATALOGUE)
        counts = ((x.credited, x.sound), (x.caught, x.errors), (x.good_flagged, x.good))
        shares = [f"{part} of {whole}" for part, whole in counts]
        row(file.stem, len(lines), *shares[:2], f"{x.misplaced / x.points:.1%}", shares[2])
        print(*x.disputes, sep="\n")


def simulated_class(variants):
    measured = [measure_open(CATALOGUE[id], range(variants)) for id in CATALOGUE]
    for kind, (least, most) in OPEN_TARGETS.items():
        figures = [each[kind] for each in measured if kind in each]
        total, shares = sum(figures, Figure()), [figure.share for figure in figures]
        target, worst = (f"≥ {least:.0%}", min(shares)) if least else (f"≤ {most:.0%}", max(shares))
        cells = (total.share, worst, total.flagged / total.sheets)
        row(kind, f"{total.sheets:,}", target, *(f"{x:.1%}" for x in cells))


def script(number, lines):
    """One on a variant of its own, with up to two slips, filled up with side calculations."""
    random = Random(number)
    examiner = CATALOGUE[[*CATALOGUE][number % len(CATALOGUE)]].in_form("open")
    variant = examiner.task.variant(number)
    numbers = [x for x in examiner.task.steps.values() if x.kind == "number"]
    slips = {x: slip_factor(random) for x in random.sample(numbers, number % 3)}
    sheet, writer = work(variant, slips=slips), Writer(variant, random)
    parts = writer.working(sheet, examiner.parts, examiner.fields)
    parts = {letter: text.splitlines() for letter, text in parts.items()}
    while sum(map(len, parts.values())) < lines:
        a, b, unit = (
            random.uniform(1, 99),
            random.uniform(1, 9),
            random.choice(["kN", "kNm", "cm", ""]),
        )
        parts[random.choice([*parts])].append(f"t{a:.0f} = {a:.3g} · {b:.3g} = {a * b:.4g} {unit}")
    answers = typed({x: sheet[x] for x in sheet if x.id in examiner.fields}, writer.language)
    return examiner, variant, answers, {letter: "\n".join(x) for letter, x in parts.items()}


def at_the_limit(number):
    """As many lines and characters as are taken, all of them values."""
    examiner, variant, answers, _ = script(number, 0)
    random, width = Random(number), min(MAX_LINE_LENGTH, MAX_WORKING_LENGTH // MAX_LINES - 1)
    lines = [
        "; ".join(f"{random.lognormvariate(3, 3):.4g}" for _ in range(width))[:width]
        for _ in range(MAX_LINES)
    ]
    return examiner, variant, answers, {"a": "\n".join(lines)}


def timed(scripts):
    times = []
    for examiner, variant, answers, working in scripts:
        start = time.process_time()
        examiner.mark(variant, answers, working=working)
        times.append(time.process_time() - start)
    return times


def speed(_):
    tasks = len(CATALOGUE)
    timed(script(number, 50) for number in range(9000, 9000 + 3 * tasks))  # compiles the formulas
    classes = {
        "50 lines, a class of 100": (script(number, 50) for number in range(100)),
        "50 lines, a class of 1,000": (script(number, 50) for number in range(100, 1100)),
        "100 lines": (script(number, 100) for number in range(3 * tasks)),
        f"{MAX_LINES} lines": (script(number, MAX_LINES) for number in range(3 * tasks)),
        f"{MAX_LINES} lines full of values": map(at_the_limit, range(tasks)),
    }
    for name, each in classes.items():
        times = timed(each)
        row(name, f"{1000 * sum(times) / len(times):.0f} ms", f"{1000 * max(times):.0f} ms")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    runs = {"scripts": scripts, "class": simulated_class, "speed": speed}
    parser.add_argument("what", choices=runs)
    parser.add_argument("--variants", type=int, default=200)
    arguments = parser.parse_args()
    runs[arguments.what](arguments.variants)
