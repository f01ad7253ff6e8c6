"""Taking points back to Moodle and Canvas."""

import html
import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from grader.errors import InputError, Message
from grader.exchange.layouts.matching import Matcher
from grader.exchange.records import Person, Place, Problem, Student
from grader.exchange.tables.cells import Row, quoted
from grader.exchange.tables.headers import Section, sections
from grader.exchange.tables.reading import read_tables
from grader.exchange.tables.writing import Value, write_csv

MoodleIdentity = Literal["email", "username", "id"]
_MOODLE_HEADINGS = {"email": "Email address", "username": "Username", "id": "ID number"}
_WORKSHEET_HEADINGS = {
    "identifier": ("identifier", "id"),
    "points": ("grade", "bewertung"),
    "maximum": ("maximumgrade", "bestwertung"),
    "open": ("gradecanbechanged", "bewertungkanngeaendertwerden"),
    "feedback": ("feedbackcomments", "feedbackalskommentar"),
}


class Result(NamedTuple):
    student: Student
    points: float
    feedback: str = ""
    """Plain text."""


class Written(NamedTuple):
    content: bytes
    problems: list[Problem]


def write_moodle_gradebook(
    item: str, results: Sequence[Result], by: MoodleIdentity | None = None
) -> Written:
    """For Grades > Import > CSV. Without `by`, students go by the first identity that all have."""
    key = by or next(
        (x for x in ("email", "username") if all(getattr(y.student, x) for y in results)), "id"
    )
    heading = _MOODLE_HEADINGS[key]
    if not by and key == "id" and all("@" in result.student.id for result in results):
        heading = _MOODLE_HEADINGS["email"]
    rows: list[Sequence[Value]] = [(heading, item, f"{item} feedback")]
    problems = []
    for student, points, feedback in results:
        if identity := getattr(student, key):
            rows.append((identity, round(points, 5), _as_html(feedback)))
        else:  # one unknown user would abort the import
            reason = Message(
                "{student} is left out, as the roster gives no {heading}.",
                "{student} fehlt, da die Teilnehmerliste nichts für '{heading}' nennt.",
                student=quoted(student.id),
                heading=heading,
            )
            problems.append(Problem(Place(item), "not_written", reason, student.id))
    return Written(write_csv(rows), problems)


def canvas_title(item: str) -> str:
    """Canvas takes a column with such words for a total of its own, and drops it."""
    totals = r"(?i)\b(current|final|override|unposted) (score|points|grade|status)"
    return re.sub(totals, r"\1-\2", item)


def write_canvas_gradebook(item: str, max_points: float, results: Sequence[Result]) -> bytes:
    """For Grades > Import. `item` is a new assignment's title, or `Title (id)` of an old one."""
    rows: list[Sequence[Value]] = [
        ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", canvas_title(item)),
        ("    Points Possible", "", "", "", "", f"{max_points:.2f}"),
    ]
    for student, points, _ in results:
        number = "" if student.id in (student.username, student.email) else student.id
        login = student.username or student.email
        rows.append((student.name or student.id, "", number, login, "", f"{points:.2f}"))
    return write_csv(rows)


def fill_moodle_worksheet(
    content: bytes, name: str, results: Sequence[Result], max_points: float
) -> Written:
    """Enter points and feedback into the grading worksheet of an assignment, as downloaded."""
    section, columns = _worksheet(content, name)
    by_student = {result.student: result for result in results}
    matcher = Matcher(by_student)
    problems: list[Problem] = []
    maxima = set()
    unplaced = dict.fromkeys(by_student)
    for row in section.rows:
        person, place = section.person(row), section.table.place(row)
        own = row.cells[columns["identifier"]]
        person = Person(tuple(x for x in person.identities if x != own), person.name)
        if row.broken or section.overflows(row):
            raise InputError(
                place.says(
                    Message(
                        "the row is damaged. Download the worksheet again.",
                        "Die Zeile ist beschädigt. Laden Sie die Bewertungstabelle neu herunter.",
                    )
                )
            )
        student = matcher.find(person)
        if student is None:
            reason = Message(
                "there is no result for {student}; the row is unchanged.",
                "Für {student} gibt es kein Ergebnis; die Zeile bleibt unverändert.",
                student=quoted(str(person)),
            )
            problems.append(Problem(place, "unknown_student", reason, str(person)))
            continue
        unplaced.pop(student, None)
        maxima.add(_number(row.cells[columns["maximum"]]))
        if why_not := _enter(row, columns, by_student[student]):
            problems.append(Problem(place, "not_written", why_not, student.id))
    for student in unplaced:
        reason = Message(
            "{student} has a result, but no row in the worksheet.",
            "{student} hat ein Ergebnis, aber keine Zeile in der Bewertungstabelle.",
            student=quoted(student.id),
        )
        problems.append(Problem(Place(name), "not_written", reason, student.id))
    for maximum in maxima - {None, round(max_points, 2)}:
        reason = Message(
            "Moodle's maximum is {theirs:g}, the exam's {ours:g}. Nothing is scaled.",
            "Die Bestwertung in Moodle ist {theirs:g}, die der Prüfung {ours:g}. "
            "Nichts wird umgerechnet.",
            theirs=maximum,
            ours=max_points,
        )
        problems.append(Problem(Place(name), "other_maximum", reason, kept=True))
    rows = (row.cells for row in (section.head, *section.rows))
    return Written(write_csv(rows, separator=section.table.separator or ",", bom=True), problems)


def _worksheet(content: bytes, name: str) -> tuple[Section, dict[str, int]]:
    for section in sections(read_tables(content, name)[0]):
        columns = {
            role: index
            for role, keys in _WORKSHEET_HEADINGS.items()
            for index, key in enumerate(section.keys)
            if key in keys
        }
        if {"identifier", "points", "maximum"} <= set(columns):
            return section, columns
    raise InputError(
        Message(
            "{name}: looked for the columns 'Identifier', 'Grade' and 'Maximum "
            "grade' ('ID', 'Bewertung', 'Bestwertung'). Download the grading "
            "worksheet from the Moodle assignment.",
            "{name}: Gesucht wurden die Spalten 'ID', 'Bewertung' und 'Bestwertung' "
            "('Identifier', 'Grade', 'Maximum grade'). Laden Sie die "
            "Bewertungstabelle aus der Moodle-Aufgabe herunter.",
            name=name,
        )
    )


def _enter(row: Row, columns: dict[str, int], result: Result) -> str:
    """Returns why not, if Moodle would not take the points."""
    printed = row.cells[columns["maximum"]]
    maximum = _number(printed)
    if "open" in columns and row.cells[columns["open"]].lower() in ("no", "nein"):
        return Message("the grade is locked in Moodle.", "Die Bewertung ist in Moodle gesperrt.")
    if maximum is None or round(result.points, 2) > maximum:
        return Message(
            "{points:g} points do not fit the maximum {most}.",
            "{points:g} Punkte passen nicht zur Bestwertung {most}.",
            points=result.points,
            most=quoted(printed),
        )
    row.cells[columns["points"]] = f"{result.points:.2f}".replace(
        ".", "," if "," in printed else "."
    )
    if result.feedback and "feedback" in columns:
        row.cells[columns["feedback"]] = _as_html(result.feedback)
    return ""


def _number(text: str) -> float | None:
    return float(text.replace(",", ".")) if re.fullmatch(r"[0-9]+([.,][0-9]+)?", text) else None


def _as_html(feedback: str) -> str:
    """Moodle shows feedback as HTML."""
    return html.escape(feedback, quote=False).replace("\n", "<br>")
