"""Recognising the layout of a file of answers."""

import re
from collections.abc import Mapping, Sequence

from grader.errors import InputError, Message
from grader.exchange.layouts import canvas, ilias, moodle
from grader.exchange.layouts.collector import Collector
from grader.exchange.layouts.json_answers import holds_submissions, read_submissions
from grader.exchange.layouts.plain import Long, Wide
from grader.exchange.layouts.step_matching import Expectation
from grader.exchange.records import Answers, AskedTask, FindTask, Place, Problem
from grader.exchange.tables.cells import Table, quoted
from grader.exchange.tables.headers import WHO_WAS_SOUGHT, Section, sections
from grader.exchange.tables.reading import read_tables, text_of

_RESPONSES = Message(
    "In the quiz, download Results > Responses, with 'question text' ticked.",
    "Laden Sie im Test Ergebnisse > Detailantworten herunter, mit „Fragetext“.",
)
_WITHOUT_ANSWERS = {
    r"[qf]\d{3,}": Message(
        "Moodle's Grades report, which holds no answers. {how}",
        "Moodles Bewertungsbericht, der keine Antworten enthält. {how}",
        how=_RESPONSES,
    ),
    "maximumgrade|bestwertung": Message(
        "a Moodle grading worksheet, which holds no answers. {how}",
        "eine Bewertungstabelle aus Moodle, die keine Antworten enthält. {how}",
        how=_RESPONSES,
    ),
    "testergebnisinpunkten|testresultsinpoints": (
        Message(
            "an ILIAS export of points, which holds no answers. Export the results as Excel.",
            "ein Punkte-Export aus ILIAS, der keine Antworten enthält. Exportieren "
            "Sie die Ergebnisse als Excel.",
        )
    ),
    "sisloginid|sisanmeldeid": Message(
        "a Canvas gradebook, which holds no answers. Download the Student Analysis.",
        "ein Notenbuch aus Canvas, das keine Antworten enthält. Laden Sie die "
        "Studentenanalyse herunter.",
    ),
}
_RESULTS = Message(
    "these are results that grader wrote. Mend the file of answers, and grade that again.",
    "Das sind Ergebnisse, die grader geschrieben hat. Berichtigen Sie die "
    "Datei mit den Antworten und lesen Sie diese neu ein.",
)
# They quote some answers, which would take the place of whole submissions.
_OWN_FILES = {
    ("pendingpoints", "maxpoints"): _RESULTS,
    ("pendingpoints", "possiblepoints"): _RESULTS,
    ("offenepunkte", "moeglichepunkte"): _RESULTS,
    ("automatic", "maxpoints"): Message(
        "this is a review table. Enter it with `grader decide`.",
        "Das ist eine Tabelle zur Durchsicht. Sie wird mit `grader decide` eingelesen.",
    ),
}


def read_answers(
    content: bytes,
    name: str,
    expected: Sequence[AskedTask] | FindTask,
    *,
    mapping: Mapping[str, str] | None = None,
    codes: Mapping[str, str] | None = None,
) -> Answers:
    """Every row of a file as records or problems. InputError if none of it can be used.

    `expected` is the tasks of an exam in order, or else a function that finds a task by its id;
    then every record has a seed or givens. `mapping` says what a heading stands for: a step,
    `task.step`, a task (for an LMS question), or one of `student`, `name`, `task`, `seed`,
    `code`, `step`, `answer`, `time` and `ignore`. `codes` has the task of each variant code.
    """
    collector = Collector(Expectation(expected, mapping or {}, codes or {}))
    text, doubt = text_of(content, name)
    if doubt:
        collector.warn(Place(name), "code_page", doubt)
    if text is not None and holds_submissions(text):
        read_submissions(text, name, collector)
        return collector.finish(Message("JSON submissions", "JSON-Abgaben"))
    layout = _read_tables(read_tables(content, name), collector)
    if not collector.drafts and all(x.kind == "code_page" for x in collector.problems):
        raise InputError(
            Message(
                "{name}: there are no rows below the header.",
                "{name}: Unter der Kopfzeile stehen keine Zeilen.",
                name=name,
            )
        )
    if unused := collector.expectation.unused_mappings():
        raise InputError(
            Message(
                "{name}: the mapping names {heading}, which heads no column.",
                "{name}: Die Zuordnung nennt {heading}, aber keine Spalte heißt so.",
                name=name,
                heading=quoted(unused[0]),
            )
        )
    return collector.finish(layout)


def _read_tables(tables: list[Table], collector: Collector) -> str:
    if ilias.is_export(tables):
        _need_exam(tables[0], collector)
        ilias.read_export(tables, collector)
        return Message("ILIAS export", "ILIAS-Export")
    layouts, unread = [], []
    for table in tables:
        found = list(sections(table, collector.expectation.role)) or canvas.by_position(table)
        if not found:
            reason = Message(
                "looked for a header with a column {sought}, as plain tables and the "
                "exports of Moodle, ILIAS, Canvas and Forms have, and found none. Map "
                "the column that names the students to 'student'.",
                "Gesucht wurde eine Kopfzeile mit einer Spalte {sought}, wie sie "
                "einfache Tabellen und die Exporte von Moodle, ILIAS, Canvas und Forms "
                "haben. Ordnen Sie die Spalte mit den Studierenden 'student' zu.",
                sought=WHO_WAS_SOUGHT,
            )
            unread.append(Problem(table.place(), "unread_sheet", reason))
        for section in found:
            if layout := _read_section(section, collector):
                layouts.append(layout)
                collector.problems += section.rows_above()
            else:
                advice = _advice(section, collector.expectation)
                unread.append(Problem(table.place(section.head), "unread_sheet", advice))
    if not layouts:
        raise InputError(max(unread, key=lambda problem: problem.place.row > 0).message)
    collector.problems += unread
    return layouts[0]


def _read_section(section: Section, collector: Collector) -> str:
    """The name of its layout, or nothing if it holds no answers."""
    for keys, advice in _OWN_FILES.items():
        if set(keys) <= set(section.keys):
            raise InputError(Place(section.table.file).says(advice))
    if moodle.is_responses(section):
        _need_exam(section.table, collector)
        moodle.read_responses(section, collector)
        return Message("Moodle Responses", "Moodle-Detailantworten")
    if analysis := canvas.as_analysis(section):
        _need_exam(section.table, collector)
        canvas.read_analysis(analysis, collector)
        return Message("Canvas Student Analysis", "Canvas-Studentenanalyse")
    if "step" in section.columns and "answer" in section.columns:
        Long(section, collector).read()
        return Message("table with a row per answer", "Tabelle mit einer Zeile je Antwort")
    wide = Wide(section, collector)
    if _known_without_answers(section) or not wide.has_answers():
        return ""
    wide.read()
    return Message("table with a column per step", "Tabelle mit einer Spalte je Schritt")


def _need_exam(table: Table, collector: Collector) -> None:
    if not collector.expectation.exam:
        raise InputError(
            Message(
                "{file}: to read the export of an LMS, name the exam with --exam.",
                "{file}: Für den Export eines LMS muss die Prüfung genannt sein.",
                file=table.file,
            )
        )


def _known_without_answers(section: Section) -> str:
    if "task" not in section.columns:
        for pattern, advice in _WITHOUT_ANSWERS.items():
            if any(re.fullmatch(pattern, key) for key in section.keys):
                return Message("this is {what}", "Das ist {what}", what=advice)
    return ""


def _advice(section: Section, expectation: Expectation) -> str:
    if known := _known_without_answers(section):
        return known
    headings = ", ".join(map(quoted, [*filter(None, section.head.cells)][:12]))
    if expectation.exam:
        steps = [step.id for task in expectation.exam for step in task.steps]
        sought = Message(
            "columns named after the steps ({steps}, …)",
            "Spalten, die wie die Schritte heißen ({steps}, …)",
            steps=", ".join(steps[:5]),
        )
    else:
        sought = Message(
            "the columns 'task', 'seed' and one per step",
            "den Spalten 'task', 'seed' und einer je Schritt",
        )
    remedy = Message("Map the columns to steps", "Ordnen Sie die Spalten den Schritten zu")
    if not expectation.exam:
        remedy = Message(
            "Add --exam or map the columns", "Nennen Sie die Prüfung oder ordnen Sie die Spalten zu"
        )
    return Message(
        "no answers were found. Looked for {sought}, for 'step' and 'answer', "
        "for Moodle's 'Response 1' and for Canvas's questions, but the header "
        "has {headings}. {remedy}; if this is a roster or a list of grades, use "
        "the file of answers instead.",
        "Keine Antworten gefunden. Gesucht wurde nach {sought}, nach 'Schritt' "
        "und 'Antwort', nach Moodles 'Antwort 1' und nach Fragen aus Canvas, "
        "aber die Kopfzeile hat {headings}. {remedy}; falls dies eine "
        "Teilnehmer- oder Notenliste ist, nehmen Sie stattdessen die Datei mit "
        "den Antworten.",
        sought=sought,
        headings=headings,
        remedy=remedy,
    )
