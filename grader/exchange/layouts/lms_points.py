"""Taking points back to Moodle and Canvas."""

import html
import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from grader.errors import InputError
from grader.exchange.layouts.roster import Matcher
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
            reason = f"{quoted(student.id)} is left out, as the roster gives no {heading}."
            problems.append(Problem(Place(item), "not_written", reason, student.id))
    return Written(write_csv(rows), problems)


def write_canvas_gradebook(item: str, max_points: float, results: Sequence[Result]) -> bytes:
    """For Grades > Import. `item` is a new assignment's title, or `Title (id)` of an old one."""
    rows: list[Sequence[Value]] = [
        ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", item),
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
            raise InputError(f"{place}: the row is damaged. Download the worksheet again.")
        student = matcher.find(person)
        if student is None:
            reason = f"there is no result for {quoted(str(person))}; the row is unchanged."
            problems.append(Problem(place, "unknown_student", reason, str(person)))
            continue
        unplaced.pop(student, None)
        maxima.add(_number(row.cells[columns["maximum"]]))
        if reason := _enter(row, columns, by_student[student]):
            problems.append(Problem(place, "not_written", reason, student.id))
    for student in unplaced:
        reason = f"{quoted(student.id)} has a result, but no row in the worksheet."
        problems.append(Problem(Place(name), "not_written", reason, student.id))
    for maximum in maxima - {None, round(max_points, 2)}:
        reason = f"Moodle's maximum is {maximum:g}, the exam's {max_points:g}. Nothing is scaled."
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
        f"{name}: looked for the columns 'Identifier', 'Grade' and 'Maximum grade' ('ID', "
        "'Bewertung', 'Bestwertung'). Download the grading worksheet from the Moodle assignment."
    )


def _enter(row: Row, columns: dict[str, int], result: Result) -> str:
    """Returns why not, if Moodle would not take the points."""
    printed = row.cells[columns["maximum"]]
    maximum = _number(printed)
    if "open" in columns and row.cells[columns["open"]].lower() in ("no", "nein"):
        return "the grade is locked in Moodle."
    if maximum is None or round(result.points, 2) > maximum:
        return f"{result.points:g} points do not fit the maximum {quoted(printed)}."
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
