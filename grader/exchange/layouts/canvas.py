"""Canvas's Student Analysis, of classic quizzes and of New Quizzes."""

import re
from collections import Counter
from functools import partial

from grader.exchange.layouts.collector import Collector
from grader.exchange.layouts.lms_questions import Gaps, Question, Quiz
from grader.exchange.tables.headers import Section

_CLASSIC = re.compile(r"\d+: ?(.*)", re.DOTALL)
_POINTS = re.compile(r"\d+(?:[.,]\d+)*")
_BLANK = re.compile(r"\[\w+\]|`\w+`")
_COMMA = re.compile(r"(?<!\\),")


def is_analysis(section: Section) -> bool:
    marked = "itemtype" in section.keys or any(map(_POINTS.fullmatch, section.head.cells))
    return marked and "submitted" in section.keys and bool(_questions(section))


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
            collector.refuse(attempt, "broken_row", "the row has more cells than the header.")
        elif not attempt.time:
            collector.refuse(attempt, "unfinished_attempt", "the attempt was not submitted.")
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
        return Gaps(texts, everything, "shifted", f"has {len(pieces)} blanks, not {count}")
    if count > 1 and not escaped and "." not in response and re.search(r"\d,\d", response):
        return Gaps(texts, everything, "shifted", "may be split at a decimal comma")
    return Gaps(texts)
