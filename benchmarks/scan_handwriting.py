"""Measures how much of real handwriting is accepted, how safely, and what is left to a person.

python benchmarks/scan_handwriting.py unipen_glyphs.npz

The file holds pen strokes of the International Unipen Foundation's train_r01_v07, and is not part
of this project. Simulated students write the example exam with them, and the sheets are degraded.
"""

import argparse
import math
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
import simulated_paper as simulated

from grader.catalogue import BUILT_IN
from grader.course.scanning import schema
from grader.course.scanning.intake import scan_files
from grader.course.scanning.pages import script_of
from grader.course.scanning.readings import confirm_reading, proposals, readings_of
from grader.course.setting.exams import enrolled, load_exam
from grader.course.setting.handouts import write_handouts
from grader.course.setting.issuing import issue
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from grader.marking.answers import read_answer
from grader.yaml_files import Document

WRONG, BLANK, STRUCK = 0.3, 0.05, 0.05
SCANNERS = ({"dpi": 200}, {"dpi": 300}, {"dpi": 200}, {"dpi": 150}, {"dpi": 250, "photo": True})
EXAM = "example-exam"


def issued(store, folder, students):
    roster = "\n".join(["student", *(f"s{n:04}" for n in range(students))]).encode()
    issue(store, Document.at(BUILT_IN / f"exams/{EXAM}.yaml"), roster, "roster.csv", who="test")
    write_handouts(store, EXAM, folder / "sheets", solutions=False, spares=0)
    return simulated.boxes_by_student(folder / "sheets")


def number(value, is_wrong, random):
    """A wrong one is a slip, a power of ten or one digit off. The last two mislead most."""
    kind = random.integers(3) if is_wrong else -1
    if kind in (0, 1):
        value *= (random.uniform(1.05, 1.6), 10.0)[kind] ** random.choice([-1, 1])
    text = np.format_float_positional(value, random.integers(3, 5), fractional=False, trim="-")
    if kind == 2 and (places := [i for i, x in enumerate(text) if x in "123456789"][:2]):
        at = random.choice(places)
        text = text[:at] + random.choice([x for x in "123456789" if x != text[at]]) + text[at + 1 :]
    return text.replace(".", ",")


def answered(exam, variants, boxes, random):
    """What a student writes, by task and step, and how some of it is crossed out."""
    answers, struck = {}, {}
    for key in dict.fromkeys((x["task"], x["step"]) for x in boxes):
        question = exam.examiners[key[0]].questions.get(key[1])
        if question is None or random.random() < BLANK:
            continue
        values = variants[key[0]].variant.values
        value, is_wrong = values[question.slot], random.random() < WRONG
        if question.kind != "number":
            options = [x["option"] for x in boxes if (x["task"], x["step"]) == key]
            read = {x: read_answer(question, x, values) for x in options}
            right = [x for x, y in read.items() if getattr(y, "value", y) == value]
            answers[key] = random.choice(
                [x for x in options if (x in right) != is_wrong] or options
            )
        elif math.isfinite(value):
            answers[key] = number(value / question.unit.factor, is_wrong, random)
        if key in answers and random.random() < STRUCK:
            struck[key] = random.choice(simulated.STRIKES)
    return answers, struck


def keys_for(text, is_tick):
    """With Enter or Tab. A tick takes one key."""
    return 1 + (1 if is_tick else len(text))


def keys_at_desk(text, offered, is_tick):
    """Enter, after a ↓ for each reading that is passed over, or after typing if that is shorter."""
    typed = keys_for(text, is_tick)
    return min(typed, 1 + offered.index(text)) if text in offered else typed


def tally(store, exam, student, answers, struck, count):
    variants = student_variants(store, EXAM, student.student)
    meant = {key: text for key, text in answers.items() if key not in struck}
    marks = {
        task: examiner.mark(
            variants[task].variant, {k[1]: x for k, x in meant.items() if k[0] == task}
        )
        for task, examiner in exam.examiners.items()
    }

    def readings():
        with store.reading() as db:
            return readings_of(db, exam, schema.readings.c.student_id == student.id)

    def is_tick(x):
        return exam.examiners[x.task].questions[x.step].kind != "number"

    with store.reading() as db:
        script = script_of(db, exam, student.id)
    for x in readings():
        count["boxes"] += 1
        count["today"] += keys_for(meant[x.key], is_tick(x)) if x.key in meant else 1
        count["struck"] += x.key in struck
        count["blank"] += x.key not in answers
        count["blank, but for a person"] += x.key not in answers and x.state != "blank"
        count["filled, taken for blank"] += x.key in answers and x.state == "blank"
        if x.key in meant and marks[x.task].steps[x.step].status == "correct":
            count["right"] += 1
            count["right, accepted"] += x.state == "accepted"
    while x := next((x for x in readings() if x.state == "doubtful"), None):
        text = meant.get(x.key, "" if is_tick(x) else "-")
        offered = [x.text] if is_tick(x) else proposals(script, x)
        count["confirmations"] += 1
        count["keys"] += keys_at_desk(text, offered, is_tick(x))
        count["keys without the arrow"] += keys_at_desk(text, offered[:1], is_tick(x))
        confirm_reading(store, EXAM, student.student, *x.key, text, seen="", who="test")
    for x in (x for x in readings() if x.state == "accepted"):
        mark = marks[x.task].steps[x.step]
        count["accepted"] += 1
        count["struck, accepted"] += x.key in struck
        if mark.points < mark.max_points:
            count["credited wrongly"] += 1
            print(f"  {x.step}: {answers.get(x.key)} was accepted as {x.text}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--students", type=int, default=85)
    parser.add_argument("--tuning", action="store_true", help="the writers that one may tune on")
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    hands = simulated.unipen_hands(options.data, tuning=options.tuning)
    random, count = np.random.default_rng(1), Counter()
    with tempfile.TemporaryDirectory() as name, Store(Path(name) / "grader.db") as store:
        folder, written = Path(name), {}
        boxes, exam = issued(store, folder, options.students), load_exam(store, EXAM)
        for n, (student, own) in enumerate(boxes.items()):
            variants = student_variants(store, EXAM, student)
            written[student] = answers, struck = answered(exam, variants, own, random)
            pen = simulated.Pen(hands[n % len(hands)], random)
            asking = sorted({x["page"] for x in own if x["kind"] in ("number", "tick")})
            pdf = folder / f"sheets/sheets/{student}.pdf"
            pages = simulated.filled_pages(pdf, own, answers, pen, struck, asking)
            how = SCANNERS[n % len(SCANNERS)]
            scans = (simulated.scanned(x, random, **how) for x in pages)
            simulated.write_stack(folder / f"{student}.pdf", scans)
        files = [(x, x.name) for x in sorted(folder.glob("*.pdf"))]
        taken = scan_files(store, EXAM, files, who="test", workers=options.workers)
        with store.reading() as db:
            students = enrolled(db, exam)
        for student in students:
            tally(store, exam, student, *written[student.student], count)
    print(f"{len(hands)} writers, {taken.placed} pages placed and {taken.listed} not")
    for part, whole in (
        ("right, accepted", "right"),
        ("credited wrongly", "accepted"),
        ("struck, accepted", "struck"),
        ("filled, taken for blank", "boxes"),
        ("blank, but for a person", "blank"),
        ("confirmations", "boxes"),
        ("keys", "today"),
        ("keys without the arrow", "today"),
    ):
        print(f"{part:<26} {count[part]:6} of {count[whole]:6} {count[part] / count[whole]:8.2%}")


if __name__ == "__main__":
    main()
