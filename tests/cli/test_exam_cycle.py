"""A simulated class goes from roster to grades by the commands of the lecturer's guide."""

import csv
import html
import re
import secrets
import shlex
import shutil
import subprocess
import sys
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from typer.testing import CliRunner

from grader.catalogue import Catalogue
from grader.cli import app
from grader.course.grading.ledger import viewing
from grader.course.store.database import Store
from grader.errors import InputError
from grader.trial.students import guess, typed, work

ROOT = Path(__file__).parents[2]
GUIDE = (ROOT / "docs/lecturers-guide.md").read_text(encoding="utf-8")
TASKS = ("frame-overhang", "fatigue-crane-runway", "ltb-optimisation")
CLASS = ("s001", "s002", "s003", "s004", "s005")  # s006 stays away


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "exams").mkdir()
    shutil.copy(ROOT / "exams/example-exam.yaml", tmp_path / "exams")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(secrets, "token_hex", lambda size: "5e" * size)  # the same class each run
    for name in ("GRADER_DB", "GRADER_COURSE", "GRADER_LANG"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("GRADER_USER", "lecturer")


def grader(command):
    done = CliRunner().invoke(app, shlex.split(command), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.output


def answers_of(student, variant):
    """s001 and s005 are right, s002 slips once, s003 spoils one answer, and s004 guesses."""
    steps, is_frame = variant.task.steps, variant.task.id == "frame-overhang"
    if student == "s004":
        return typed(guess(variant, None), "de")
    slips = {steps["M_beam_I"]: 1.15} if is_frame and student == "s002" else {}
    answers = typed(work(variant, digits=4, slips=slips), "en" if student == "s005" else "de")
    return answers | ({"eta_post": "siehe Rückseite"} if is_frame and student == "s003" else {})


def built_to_earn(student, task):
    examiner = Catalogue()[task]
    points = {id: x.points for id, x in examiner.rubric.steps.items() if id in examiner.task.steps}
    lost = {"s002": ["M_beam_I"], "s003": ["eta_post", "ok_post"], "s004": points}.get(student, [])
    lost = lost if task == "frame-overhang" or student == "s004" else []
    return sum(x for id, x in points.items() if id not in lost)


def stored_variants(exam):
    with Store("grader.db") as store, viewing(store, exam) as ledger:
        return {
            code: ledger.variants.solved(x).variant for code, x in ledger.variants.by_code.items()
        }


def type_in(path):
    book, variants = openpyxl.load_workbook(path), stored_variants("example-exam")
    for page in book:
        columns = {cell.value: cell.column for cell in page[4]}
        for student, _, _, code in page.iter_rows(min_row=5, max_row=4 + len(CLASS), max_col=4):
            for step, text in answers_of(student.value, variants[code.value]).items():
                page.cell(code.row, columns[step], text)
    book.save(path)


def fill_in_review(path):
    """Full points for each sketch, except those of the student who guessed."""
    book = openpyxl.load_workbook(path)
    for row in book.active.iter_rows(min_row=2):
        pending = row[7].value is None
        row[9].value = (0 if row[0].value == "s004" else row[8].value) if pending else "ok"
    book.save(path)


def sit_the_quiz(questions, path):
    """As Moodle would: deal out the questions, and report their text and a response per gap."""
    texts = [x.text for x in ElementTree.parse(questions).iterfind("*/questiontext/text")]
    size, variants = len(texts) // len(TASKS), stored_variants("quiz")
    rows = [
        ["E-Mail-Adresse", "Status", *(f"{x} {n}" for n in "123" for x in ("Frage", "Antwort"))]
    ]
    for number, student in enumerate(CLASS):
        rows.append([f"{student}@example.org", "Beendet"])
        for text in texts[number % size :: size]:
            shown = html.unescape(re.sub(r"<[^>]*>|\{[^}]*\}", " ", text)).strip()
            variant = variants[shown.split()[1]]
            answers, rubric = answers_of(student, variant), Catalogue()[variant.task.id].rubric
            labels = re.findall(r"([^>]*?) \([\d,]+ P\.\)(?:(?!<br>|</p>).)*SHORTANSWER", text)
            steps = [id for id in rubric.steps if id in variant.task.steps]
            assert [html.unescape(x) for x in labels] == [rubric.steps[id].de for id in steps]
            parts = (f"Teil {n}: {answers.get(id, '')}" for n, id in enumerate(steps, 1))
            rows[-1] += [shown, "; ".join(parts).strip()]
    rows.append(["s006@example.org", "In Bearbeitung", *["-"] * 6])
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(rows)


def table(path):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def marks(folder):
    rows = table(f"{folder}/marks.csv")
    return {(x["student"], x["task"]): Decimal(x["points"]) for x in rows if x["points"]}


@pytest.mark.slow
def test_the_guide_takes_a_class_through_paper_and_moodle():
    expected = {(x, task): built_to_earn(x, task) for x in CLASS for task in TASKS}
    commands = "".join(re.findall(r"```sh\n(.*?)```", GUIDE, re.DOTALL)).splitlines()
    said = {}
    for line in commands:
        command = line.removeprefix("grader ")
        if command.startswith("grade out/sheets"):
            type_in("out/sheets/answers.xlsx")
        elif command.startswith("decide"):
            fill_in_review("out/review.xlsx")
        elif command.startswith("grade out/responses"):
            sit_the_quiz("out/quiz/moodle.xml", Path("out/responses.csv"))
        said[" ".join(command.split()[:2])] = grader(command)
        if command.startswith("grade out/sheets"):
            assert marks("out/results") == expected

    assert marks("out/quiz-results") == expected
    assert [x["student"] for x in table("out/quiz-results/problems.csv")] == ["s006@example.org"]
    assert "without a grade: s006, s007, s008" in said["results --out"]
    assert "siehe Rückseite" in said["review --exam"] and "Falsches Blatt" in said["history s002"]
    assert "lecturer's mark of 0.5 is withdrawn" in said["withdraw s002"]
    assert "of 0 students would move" in said["regrade"]
    full = sum(Catalogue()[task].max_points for task in TASKS)
    lost = {"s001": Decimal("0.5"), "s002": 1, "s003": Decimal("1.5"), "s004": full}
    lost["s005"] = Catalogue()["ltb-optimisation"].max_points  # which the guide discards
    gradebook = [list(row.values()) for row in table("out/gradebook.csv")]
    assert [(x[0], Decimal(x[1])) for x in gradebook] == [
        (f"{x}@example.org", full - lost[x]) for x in CLASS
    ]
    assert [x[2][-3:].replace(",", ".") for x in gradebook[:4]] == ["1.0", "1.0", "1.0", "5.0"]
    assert sorted(x.stem for x in Path("out/results/feedback").iterdir()) == list(CLASS)
    assert "s002" in grader("history --exam example-exam --db out/restored.db s002")
    assert "s002" not in grader("history")


def test_grading_without_an_exam_touches_no_store():
    command = [sys.executable, "-X", "importtime", "-m", "grader", "grade"]
    command += ["examples/practice-answers.csv", "--out", "out"]
    done = subprocess.run(command, capture_output=True, check=True)
    assert b"grader.course.grading.without_exam" in done.stderr and b"sqlalchemy" not in done.stderr
    assert not Path("grader.db").exists()
    assert Path("out/marks.csv").read_bytes().startswith(b"student,task,points,max_points")
    right = built_to_earn("s001", "frame-overhang")
    assert [*marks("out").values()][:2] == [right, right - 1]
    assert [(x["row"], x["graded"]) for x in table("out/problems.csv")] == [("6", "yes")]


def test_a_file_of_which_no_row_can_be_graded_fails_and_says_why():
    Path("bad.csv").write_bytes(b"student,task,seed,M\ns001,no-such-task,1,5\n")
    with pytest.raises(InputError, match="no row could be graded"):
        grader("grade bad.csv --out out")
    assert "no-such-task" in table("out/problems.csv")[0]["reason"]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("grade examples/roster.csv --out out --exam final", "There is no database"),
        ("grade examples/roster.csv --out out --map nonsense", "COLUMN=STEP"),
        ("grade absent.csv --out out", "absent.csv"),
        ("review --out examples/roster.csv", "exists"),
        ("issue examples/roster.csv --roster examples/roster.csv --out out", "key: value"),
    ],
)
def test_bad_input_is_named(command, message):
    with pytest.raises(InputError, match=message):
        grader(command)
