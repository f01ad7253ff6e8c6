"""Tables for a person at a terminal."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from grader.calc.variant import Variant
from grader.cases import Case
from grader.marking.diagrams.faults import in_words
from grader.marking.examiner import Examiner
from grader.marking.feedback import say, standing
from grader.marking.marks import Marks
from grader.sheet import content
from grader.sheet.maths import plain
from grader.sheet.solution import solution
from grader.sheet.statement import statement
from grader.units.printing import Language, print_number

_GERMAN = {
    "Task": "Aufgabe", "Title": "Titel", "Points": "Punkte", "Given": "Angabe", "Value": "Wert",
    "Step": "Schritt", "Asked for": "Gesucht", "Answer in": "Antwort in", "Result": "Ergebnis",
    "Working": "Rechnung", "Read as": "Gelesen als", "Mark": "Bewertung", "Feedback": "Hinweis",
    "variant": "Variante", "of": "von", "points": "Punkten", "pending": "offen",
    "Line": "Zeile",
}  # fmt: skip


def show_table(heads: Sequence[str], rows: Iterable[Sequence[object]], title: str = "") -> None:
    """Cells are text: nothing in them is taken for markup or for a terminal's escape."""
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for number, head in enumerate(heads):
        table.add_column(Text(head), overflow="fold", no_wrap=not number)
    for row in rows:
        table.add_row(*(Text(_printable(str(cell))) for cell in row))
    console = Console()
    if not console.is_terminal:
        console.width = max(console.width, 120)
    if title:
        console.print(Text(_printable(title), "bold"))
    console.print(table)


def show_tasks(tasks: Iterable[dict[str, Any]], language: Language) -> None:
    rows = ((x["task"], x["title"], _points(x["points"], language)) for x in tasks)
    show_table(_in(language, "Task", "Title", "Points"), rows)


def show_statement(examiner: Examiner, variant: Variant, seed: int, language: Language) -> None:
    sheet = statement(examiner, variant, language)
    print(f"{sheet.title} ({sheet.task}, {_in(language, 'variant')[0]} {seed})\n")
    Console().print(Text("\n".join(map(plain, sheet.text))))
    givens = [
        (
            x.label,
            "; ".join(
                [f"{plain(x.symbol)} = {x.value}" if x.symbol else x.value, *map(plain, x.details)]
            ),
        )
        for x in sheet.givens
    ]
    show_table(
        _in(language, "Given", "Value"), [*givens, ("", "; ".join(map(plain, sheet.constants)))]
    )
    _show_tables(sheet.tables)
    for heading, fields in sheet.parts:
        rows = (
            (
                x.id,
                "\n".join([x.label, *map(plain, x.notes)]),
                x.unit or " / ".join(x.options),
                _points(x.points, language),
            )
            for x in fields
        )
        # In the open form, a part is worth more than its boxes.
        worth = f"{_in(language, 'Points')[0]}: {_points(heading.points, language)}"
        title = f"{heading.letter}) {' '.join(map(plain, heading.text))} ({worth})"
        show_table(_in(language, "Step", "Asked for", "Answer in", "Points"), rows, title)


def show_solution(examiner: Examiner, variant: Variant, language: Language) -> None:
    solved = solution(examiner, variant, language)
    steps = [step for _, part in solved.parts for step in part]
    rows = []
    for step in steps:
        lines = [*map(plain, step.why)]
        lines += [" ".join(plain(link).strip() for link in line) for line in step.lines]
        lines += [*map(plain, step.answer), *([f"({step.clause})"] if step.clause else [])]
        rows.append((step.id, step.result, "\n".join(lines)))
    show_table(_in(language, "Step", "Result", "Working"), rows, solved.title)
    _show_tables([*(table for step in steps for table in step.tables), *solved.tables])


def show_marks(case: Case, marks: Marks, language: Language) -> None:
    feedback = case.examiner.feedback[language]
    texts, examiner = feedback.texts(marks), case.examiner

    def typed(id: str) -> str:
        entry, structure = case.answers.get(id, ""), examiner.task.diagrams.get(id)
        return in_words(entry, structure, examiner.rubric, language)

    rows = (
        (
            id,
            feedback.read_as(id, mark.reading) or typed(id)[:30],
            standing(mark.status, mark.rule, language),
            f"{'–' if mark.status == 'pending' else _points(mark.points, language)}"
            f" / {_points(mark.max_points, language)}",
            "" if mark.rule in ("tolerance", "blank") and not mark.review else texts[id],
        )
        for id, mark in marks.steps.items()
    )
    of, points, pending = _in(language, "of", "points", "pending")
    earned, possible, waiting = (
        _points(x, language) for x in (marks.points, marks.max_points, marks.pending_points)
    )
    title = "" if case.student is None else f"{case.student}, "
    title += f"{marks.task}: {earned} {of} {possible} {points}"
    title += f", {waiting} {pending}" if marks.pending_points else ""
    show_table(_in(language, "Step", "Read as", "Mark", "Points", "Feedback"), rows, title)
    if marks.lines:
        lines = (
            (
                f"{letter}{n}",
                line.text,
                ", ".join(line.steps),
                status and say(f"status.{status}", language),
            )
            for letter, typed in marks.lines.items()
            for n, line in enumerate(typed, 1)
            for status in [marks.status_of(line) or ""]
        )
        show_table(_in(language, "Line", "Working", "Step", "Mark"), lines)


def _show_tables(tables: Iterable[content.Table]) -> None:
    for table in tables:
        show_table([plain(head) for head in table.heads], table.rows, plain(table.caption))


def _in(language: Language, *words: str) -> list[str]:
    return [_GERMAN[word] if language == "de" else word for word in words]


def _points(points: Decimal | float, language: Language) -> str:
    return print_number(float(points), language, 8)


def _printable(text: str) -> str:
    return "".join(x if x.isprintable() or x in "\n\u00a0\u202f" else " " for x in text)
