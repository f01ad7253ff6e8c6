"""Canvas's Student Analysis, of classic quizzes and of New Quizzes."""

import re
from collections import Counter
from functools import partial

from grader.errors import Message
from grader.exchange.layouts.collector import Collector
from grader.exchange.layouts.lms_questions import Gaps, Question, Quiz
from grader.exchange.tables.cells import Table
from grader.exchange.tables.headers import Section

_CLASSIC = re.compile(r"\d+: ?(.*)", re.DOTALL)
_POINTS = re.compile(r"\d+(?:[.,]\d+)*")
_BLANK = re.compile(r"\[\w+\]|`\w+`")
_TIME = re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?: [A-Z]{3,4}| [-+]\d{4})?")
_COMMA = re.compile(r"(?<!\\),")


def as_analysis(section: Section) -> Section | None:
    """None for another layout. Canvas translates its headings, so the columns before the first
    question are known by their order where their headings are not."""
    questions = _questions(section)
    marked = "itemtype" in section.keys or any(map(_POINTS.fullmatch, section.head.cells))
    if not marked or not questions:
        return None
    if "submitted" in section.keys:
        return section
    first = questions[0][0]
    times = (i for row in section.rows for i in range(first) if _TIME.fullmatch(row.cells[i]))
    if (time := next(times, 0)) < 4:
        return None
    roles = ["name", "id", *["ignore"] * (time - 2), "time", *section.roles[time + 1 :]]
    if "itemtype" not in section.keys:
        if time > 5:  # else the teacher may not see the SIS ids, and there are two section columns
            roles[2] = "lms_number"
        if time + 2 == first:
            roles[time + 1] = "attempt"
    return Section(section.table, section.head, roles, section.rows)


def by_position(table: Table) -> list[Section]:
    """An analysis in a language in which no heading is known."""
    head, *rows = table.rows
    analysis = as_analysis(Section(table, head, [""] * len(head.cells), rows))
    return [analysis] if analysis and "time" in analysis.columns else []


def _questions(section: Section) -> list[tuple[int, str, bool]]:
    """The column and text of each question, and whether typed commas are escaped in it."""
    headings, found = section.head.cells, []
    for index, heading in enumerate(headings[:-1]):
        if index and section.keys[index - 1] == "itemtype":
            found.append((index, heading, False))
        elif classic := _CLASSIC.fullmatch(heading):
            found.append((index, classic[1], True))
    return found


def read_analysis(section: Section, collector: Collector) -> None:
    columns = [(*x, len(_BLANK.findall(x[1])) or 1) for x in _questions(section)]
    quiz = Quiz(collector)
    names = Counter(person.name for person in set(map(section.person, section.rows)))
    for row in section.rows:
        if not (attempt := collector.attempt(section, row)):
            continue
        if attempt.person.identities == (section.cell(row, "id"),):
            attempt.person = attempt.person._replace(by_name=names[attempt.person.name] == 1)
        if section.overflows(row):
            collector.refuse(
                attempt,
                "broken_row",
                Message(
                    "the row has more cells than the header.",
                    "Die Zeile hat mehr Zellen als die Kopfzeile.",
                ),
            )
        elif not attempt.time:
            collector.refuse(
                attempt,
                "unfinished_attempt",
                Message("the attempt was not submitted.", "Der Versuch wurde nicht abgegeben."),
            )
        else:
            questions = []
            for index, text, escaped, width in columns:
                response = row.cells[index]
                if response or row.cells[index + 1]:  # else another variant was drawn
                    split = partial(_split, response, escaped)
                    questions.append(
                        Question(section.head.cells[index], text, width, response, split)
                    )
            quiz.add(attempt, questions)


def _split(response: str, escaped: bool, count: int) -> Gaps:
    if not response.strip(","):
        return Gaps({})
    pieces = _COMMA.split(response) if count > 1 else [response]
    texts = {
        n: x.replace("\\,", ",").strip() if "," in response else x for n, x in enumerate(pieces, 1)
    }
    everything = range(1, count + 1)
    if len(pieces) != count:
        return Gaps(
            texts,
            everything,
            "shifted",
            Message(
                "has {found} blanks, not {count}",
                "hat {found} Lücken statt {count}",
                found=len(pieces),
                count=count,
            ),
        )
    if count > 1 and not escaped and "." not in response and re.search(r"\d,\d", response):
        return Gaps(
            texts,
            everything,
            "shifted",
            Message(
                "may be split at a decimal comma", "ist vielleicht an einem Dezimalkomma geteilt"
            ),
        )
    return Gaps(texts)
