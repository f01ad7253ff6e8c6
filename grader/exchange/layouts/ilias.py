"""ILIAS's Excel export: a summary that says who is who, and a block of answers per attempt."""

import re
from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass, field
from functools import partial

from grader.errors import Message
from grader.exchange.layouts.collector import Attempt, Collector
from grader.exchange.layouts.lms_questions import Gaps, Question, Quiz
from grader.exchange.layouts.matching import name_key
from grader.exchange.records import Person, Place
from grader.exchange.tables.cells import Row, Table, quoted
from grader.exchange.tables.headers import SEARCHED_ROWS, sections, squashed

_BLOCK = re.compile(
    r"(?:Ergebnisse von Testdurchlauf|Results of (?:Test )?(?:Pass|Attempt|Run))"
    r" (\d+) (?:für|for) (.*)",
    re.IGNORECASE | re.DOTALL,
)
_GAP = re.compile(r"(?:Lücke|Gap) (\d{1,3})|\$r(\d{1,3})|Ergebnis|Result", re.IGNORECASE)
_GAP_LINE = re.compile(
    r"^(?:(?:Lücke|Gap) (?=\d+:)|\$r)(\d{1,3}) ?[:=]", re.IGNORECASE | re.MULTILINE
)


@dataclass
class _Response:
    title: str
    texts: dict[int, str] = field(default_factory=dict)
    width: int = 1


@dataclass
class _Block:
    place: Place
    number: str
    name: str
    rows: list[Row] = field(default_factory=list)


def _first(row: Row) -> str:
    return next(filter(None, row.cells))


def _has_blocks(table: Table) -> bool:
    return any(_BLOCK.fullmatch(_first(row)) for row in table.rows[:SEARCHED_ROWS])


def is_export(tables: list[Table]) -> bool:
    return any(map(_has_blocks, tables))


def read_export(tables: list[Table], collector: Collector) -> None:
    listed, titles = _summary([table for table in tables if not _has_blocks(table)])
    blocks = [(x, _responses(x.rows)) for table in tables for x in _blocks(table, listed)]
    widths: dict[str, int] = defaultdict(int)
    seen: dict[tuple[str, str], int] = defaultdict(int)
    for block, responses in blocks:
        seen[name_key(block.name), block.number] += 1
        for response in responses:
            widths[response.title] = max(widths[response.title], response.width, *response.texts)
    # A test may shuffle its questions, but the summary has them in their own order.
    order = {title: index for index, title in enumerate(dict.fromkeys([*titles, *widths]))}
    quiz = Quiz(collector)
    for block, responses in blocks:
        key = name_key(block.name)
        people = list(listed.get(key, ()))
        person = people[0] if len(people) == 1 else Person((), block.name)
        attempt = Attempt(block.place, person, number=block.number)
        if len(people) > 1 or seen[key, block.number] > 1:
            reason = Message(
                "several students are called {name}, and ILIAS does not say whose "
                "answers these are. Make the names differ, here and in the summary.",
                "Mehrere Personen heißen {name}, und ILIAS sagt nicht, wessen Antworten "
                "das sind. Machen Sie die Namen hier und in der Übersicht unterscheidbar.",
                name=quoted(block.name),
            )
            collector.refuse(attempt, "same_name", reason)
        elif not str(person):
            collector.refuse(
                attempt,
                "no_identity",
                Message("the block names no student.", "Der Block nennt keine Person."),
            )
        else:
            responses.sort(key=lambda response: order[response.title])
            quiz.add(attempt, [_question(x, widths[x.title]) for x in responses])
    for key in sorted(listed.keys() - {key for key, _ in seen}):
        for person, place in listed[key].items():
            reason = Message(
                "the student is in the summary, but has no block of answers.",
                "Die Person steht in der Übersicht, hat aber keinen Block mit Antworten.",
            )
            collector.refuse(Attempt(place, person), "not_handed_in", reason)


def _question(response: _Response, width: int) -> Question:
    shown = "; ".join(response.texts.values())
    return Question(response.title, response.title, width, shown, partial(_gaps, response, width))


def _gaps(response: _Response, width: int, count: int) -> Gaps:
    doubted = range(1, count + 1) if width < count and any(response.texts.values()) else ()
    return Gaps(
        response.texts,
        doubted,
        "shifted",
        Message(
            "shows {width} gaps, not {count}",
            "zeigt {width} Lücken statt {count}",
            width=width,
            count=count,
        ),
    )


def _summary(tables: list[Table]) -> tuple[dict[str, dict[Person, Place]], list[str]]:
    listed: dict[str, dict[Person, Place]] = defaultdict(dict)
    headings: list[str] = []
    for table in tables:
        for section in sections(table):
            headings += section.head.cells
            for row in section.rows:
                if (person := section.person(row)).name:  # further attempts leave it empty
                    listed[name_key(person.name)].setdefault(person, table.place(row))
    return listed, headings


def _name_in(title: str, listed: Container[str]) -> str:
    """The title of the scored attempt goes on after the name, in words that vary."""
    dashes = [x.start() for x in re.finditer(r" [-–] | \(", title[:300])]
    names = [title, *(title[:at] for at in reversed(dashes))]
    unlisted = re.sub(r" [-–] [^,]*\([^()]*\)$", "", title[:300])
    return next((name for name in names if name_key(name) in listed), unlisted)


def _blocks(table: Table, listed: Container[str]) -> list[_Block]:
    blocks = []
    for row in table.rows:
        if start := _BLOCK.fullmatch(_first(row)):
            blocks.append(_Block(table.place(row), start[1], _name_in(start[2], listed)))
        elif blocks:
            blocks[-1].rows.append(row)
    return blocks


def _responses(rows: list[Row]) -> list[_Response]:
    keys = [squashed(cell) for cell in rows[0].cells] if rows else []
    title, answer, right = (
        next((index for index, key in enumerate(keys) if key in names), None)
        for names in (
            ("titel", "title"),
            ("antwort", "answer"),
            ("richtigeantworten", "correctanswers"),
        )
    )
    if title is None or answer is None:
        return _older_responses(rows)
    responses = []
    for row in rows[1:]:
        cell = row.cells[answer]
        before, *pieces = _GAP_LINE.split(cell)
        texts = dict(zip(map(int, pieces[::2]), map(str.strip, pieces[1::2]), strict=True))
        solution = _GAP_LINE.findall("" if right is None else row.cells[right])
        width = max(map(int, solution), default=1)
        responses.append(_Response(row.cells[title], {1: cell} if before else texts, width))
    return responses


def _older_responses(rows: list[Row]) -> list[_Response]:
    """A row of type and title, then a row per gap with the value in one of the next columns."""
    responses: list[_Response] = []
    for row in rows:
        label, value, *_ = (*filter(None, row.cells), "")
        if not responses or not (_GAP.fullmatch(label) or label.startswith("$")):
            responses.append(_Response(value or label))
        elif gap := _GAP.fullmatch(label):
            responses[-1].texts[int(gap[1] or gap[2] or 1)] = value
        elif unit := re.fullmatch(r"\$r(\d{1,3})_unit", label):
            texts, number = responses[-1].texts, int(unit[1])
            if texts.get(number) and value:
                texts[number] = type(texts[number])(f"{texts[number]} {value}")
    return responses
