"""Moodle's Responses report."""

import re
from functools import partial

from grader.errors import Message
from grader.exchange.layouts.collector import Collector
from grader.exchange.layouts.lms_questions import Gaps, Question, Quiz
from grader.exchange.tables.cells import Row, unguarded
from grader.exchange.tables.headers import Section, squashed

_RESPONSE = re.compile(r"(?:response|antwort)(\d{1,4})")
_PART = re.compile(r"(?:^|;\s?)(?:part|teil) (\d{1,3}):", re.IGNORECASE)
# The states that are known to hold answers. In `Submitted`, Moodle has yet to process them.
_FINISHED = frozenset({"finished", "beendet"})
_FULL_MARKS = re.compile(r"(?:Grade|Bewertung)/([\d.,]+)")
_AVERAGE = re.compile(r"(?:overall|group) average|(?:gesamt|gruppen)durchschnitt", re.IGNORECASE)


def is_responses(section: Section) -> bool:
    named = "state" in section.columns or "last_name" in section.columns
    return named and any(map(_RESPONSE.fullmatch, section.keys))


def _questions(section: Section) -> list[tuple[int, int | None, int]]:
    """By the question's number: the columns of its response and its text, and the most gaps."""
    found = []
    for index, key in enumerate(section.keys):
        if response := _RESPONSE.fullmatch(key):
            titles = {f"question{response[1]}", f"frage{response[1]}"}
            text = next((i for i, other in enumerate(section.keys) if other in titles), None)
            parts = set(_PART.findall("; ".join(row.cells[index] for row in section.rows)))
            found.append((int(response[1]), (index, text, max(map(int, parts), default=1))))
    return [question for _, question in sorted(found, key=lambda pair: pair[0])]


def read_responses(section: Section, collector: Collector) -> None:
    columns = _questions(section)
    least_cells = max(index for index, _, _ in columns) + 1 if section.table.separator else 0
    quiz = Quiz(collector)
    for row in section.rows:
        if _AVERAGE.fullmatch(section.person(row).name):
            continue
        if not (attempt := collector.attempt(section, row)):
            continue
        state = section.cell(row, "state") if "state" in section.columns else "finished"
        if state == "-":
            collector.refuse(
                attempt,
                "not_handed_in",
                Message("the student made no attempt.", "Die Person hat keinen Versuch begonnen."),
            )
        elif squashed(state) not in _FINISHED:
            reason = Message(
                "the attempt is not finished ({state}), and Moodle leaves out its "
                "answers. Download the report again once it shows the state 'Finished'.",
                "Der Versuch ist nicht beendet ({state}), und Moodle lässt seine "
                "Antworten weg. Laden Sie den Bericht erneut herunter, sobald er den "
                "Status „Beendet“ zeigt.",
                state=state[:40],
            )
            collector.refuse(attempt, "unfinished_attempt", reason)
        elif section.overflows(row) or row.length < least_cells:
            collector.refuse(
                attempt,
                "broken_row",
                Message(
                    "the row has not as many cells as the header.",
                    "Die Zeile hat nicht so viele Zellen wie die Kopfzeile.",
                ),
            )
        elif "state" not in section.columns and all(row.cells[x[0]] == "-" for x in columns):
            reason = Message(
                "the row has no responses and no state, so the attempt may be unfinished.",
                "Die Zeile hat weder Antworten noch einen Status; der Versuch ist vielleicht nicht "
                "beendet.",
            )
            collector.refuse(attempt, "unfinished_attempt", reason)
        else:
            questions = []
            for index, text, width in columns:
                response = unguarded(row.cells[index])
                title = "" if text is None else row.cells[text]
                split = partial(_split, response, _ends_cut(section, row, index))
                questions.append(Question(section.head.cells[index], title, width, response, split))
            quiz.add(attempt, questions)


def _ends_cut(section: Section, row: Row, index: int) -> bool:
    """Moodle trims a response before it strips tags, so a space at the end is what a cut left. In
    a file that was saved again, full marks beside an empty gap tell the same."""
    if index in row.spaced and 0 not in row.spaced:
        return True
    maxima = zip(map(_FULL_MARKS.fullmatch, section.head.cells), row.cells, strict=True)
    return row.cells[index].endswith(":") and any(
        most and cell and _number(most[1]) == _number(cell) != "" for most, cell in maxima
    )


def _number(text: str) -> str:
    return re.sub(r"[.,]0*$", "", text).lstrip("0")


def _split(response: str, ends_cut: bool, count: int) -> Gaps:
    if response in ("", "-"):
        return Gaps({})
    cut = Message(
        "seems cut short, as Moodle cuts at '<'; see the attempt",
        "scheint abgeschnitten, da Moodle bei '<' abschneidet; sehen Sie im Versuch nach",
    )
    everything = range(1, count + 1)
    before, *pieces = _PART.split(response)
    if ends_cut and count == 1 and not pieces:
        return Gaps({1: response}, [1], "cut_off", cut)
    if before or not pieces:
        reason = Message(
            "is one answer, not {count}", "ist eine Antwort statt {count}", count=count
        )
        return Gaps({1: response}, everything if count > 1 else (), "shifted", reason)
    numbers = list(map(int, pieces[::2]))
    texts = dict(zip(numbers, map(str.strip, pieces[1::2]), strict=True))
    if numbers == list(everything):
        return Gaps(texts, [count] if ends_cut else (), "cut_off", cut)
    if numbers != sorted(texts):
        return Gaps(
            texts,
            everything,
            "shifted",
            Message("has its parts out of order", "hat seine Teile in falscher Reihenfolge"),
        )
    # Moodle strips from < to > or to the end, which also spoils the part before the hole.
    doubted = [n for n in everything if n not in texts or (n < count and n + 1 not in texts)]
    return Gaps(texts, doubted + [count] * ends_cut, "cut_off", cut)
