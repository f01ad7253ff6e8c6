"""Moodle's Responses report."""

import re
from functools import partial

from grader.exchange.layouts.collector import Collector
from grader.exchange.layouts.lms_questions import Gaps, Question, Quiz
from grader.exchange.tables.cells import unguarded
from grader.exchange.tables.headers import Section, squashed

_RESPONSE = re.compile(r"(?:response|antwort)(\d{1,4})")
_PART = re.compile(r"(?:^|;\s?)(?:part|teil) (\d{1,3}):", re.IGNORECASE)
_FINISHED = frozenset({"finished", "submitted", "beendet", "abgegeben", "abgeschlossen"})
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
            collector.refuse(attempt, "not_handed_in", "the student made no attempt.")
        elif squashed(state) not in _FINISHED:
            reason = (
                f"the attempt is not finished ({state[:40]}), and Moodle leaves out its answers. "
                "Have it submitted and download the report again."
            )
            collector.refuse(attempt, "unfinished_attempt", reason)
        elif section.overflows(row) or row.length < least_cells:
            collector.refuse(attempt, "broken_row", "the row has not as many cells as the header.")
        else:
            questions = []
            for index, text, width in columns:
                response = unguarded(row.cells[index])
                title = "" if text is None else row.cells[text]
                split = partial(_split, response)
                questions.append(Question(section.head.cells[index], title, width, response, split))
            quiz.add(attempt, questions)


def _split(response: str, count: int) -> Gaps:
    if response in ("", "-"):
        return Gaps({})
    everything = range(1, count + 1)
    before, *pieces = _PART.split(response)
    if before or not pieces:
        reason = f"is one answer, not {count}"
        return Gaps({1: response}, everything if count > 1 else (), "shifted", reason)
    numbers = list(map(int, pieces[::2]))
    texts = dict(zip(numbers, map(str.strip, pieces[1::2]), strict=True))
    if numbers == list(everything):
        return Gaps(texts)
    if numbers != sorted(texts):
        return Gaps(texts, everything, "shifted", "has its parts out of order")
    # Moodle strips from < to > or to the end, which also spoils the part before the hole.
    doubted = [n for n in everything if n not in texts or (n < count and n + 1 not in texts)]
    return Gaps(texts, doubted, "cut_off", "lacks parts, as Moodle cuts at '<'; see the attempt")
