"""Matching headings and question titles to the tasks and steps that were asked."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from grader.errors import InputError, Message, TaskError
from grader.exchange.records import AskedStep, AskedTask, FindTask
from grader.exchange.tables.cells import quoted
from grader.exchange.tables.headers import folded, role_of, squashed

MAPPED_ROLES = ("student", "name", "task", "seed", "code", "step", "answer", "time", "ignore")

_NUMBERED = r"(?:task|aufgabe|question|frage)\s*(\d{1,3})"
_QUALIFIED = re.compile(r"(.+?)\s*[.:/]\s*(.+)", re.DOTALL)
_UNIT = r"(?:[kM]?N|[cm]?m|[kMG]?Pa|kg|m?rad|%)(?:[kMNcm/*·^ ²³⁴⁶2346]|rad){0,12}"
_UNIT_AT_END = re.compile(rf"(?:[\[(]|\bin )({_UNIT})[\])]?\W{{0,3}}$")
_BRACKET_AT_END = re.compile(r"\[[^\[\]]*\]$|\([^()]*\)$")
_WORD = re.compile(r"[\w-]+")
_CODE = re.compile(r"\b[A-Z0-9]{4}-[A-Z0-9]{4}\b")


class Slot(NamedTuple):
    """Where an answer belongs."""

    task: str
    step: str
    unit: str = ""
    """The heading's unit, if it is not the step's."""


_Candidate = tuple[AskedTask, AskedStep]


def step_ids(task: AskedTask) -> list[str]:
    return [*(step.id for step in (*task.steps, *task.optional)), *task.hand_marked]


class Expectation:
    def __init__(
        self,
        expected: Sequence[AskedTask] | FindTask,
        mapping: Mapping[str, str],
        codes: Mapping[str, str],
    ) -> None:
        self.exam = () if callable(expected) else tuple(expected)
        self.codes = codes
        self._find = expected if callable(expected) else None
        self._mapping = {key.strip(): value.strip() for key, value in mapping.items()}
        self._folded_mapping = {folded(key): value for key, value in self._mapping.items()}
        self._step_ids = {id for task in self.exam for id in step_ids(task)}
        self._tasks: dict[str, AskedTask | None] = {}
        self._used: set[str] = set()

    def mapped(self, heading: str) -> str:
        if not self._mapping:
            return ""
        key = folded(heading)
        if key in self._folded_mapping:
            self._used.add(key)
        return self._mapping.get(heading) or self._folded_mapping.get(key, "")

    def unused_mappings(self) -> list[str]:
        return [key for key in self._mapping if folded(key) not in self._used]

    def role(self, heading: str) -> str:
        if target := self.mapped(heading):
            return target if target in MAPPED_ROLES else ""
        return "" if heading in self._step_ids else role_of(heading)

    def task(self, text: str) -> AskedTask | None:
        """By id; in an exam also by number or title."""
        if text not in self._tasks:
            self._tasks[text] = self._look_up(text) if 0 < len(text) < 300 else None
        return self._tasks[text]

    def _look_up(self, text: str) -> AskedTask | None:
        if self._find:
            for spelling in dict.fromkeys((text, text.lower(), re.sub("[ _]", "-", text.lower()))):
                try:
                    if task := self._find(spelling):
                        return task
                except TaskError:
                    raise
                except InputError:
                    continue
            return None
        key = squashed(text)
        found = [task for task in self.exam if task.id == text] or [
            task for task in self.exam if key and key in map(squashed, (task.id, *task.titles))
        ]
        if not found and (
            number := re.fullmatch(rf"{_NUMBERED}|a?(\d{{1,3}})(?:[.,]0)?", text, re.I)
        ):
            found = [x for n, x in enumerate(self.exam, 1) if n == int(number[1] or number[2])]
        return found[0] if len(found) == 1 else None

    def named(self, task: str, steps: Sequence[str] = ()) -> str:
        """A task, or some of its steps, for a message. Files are headed by ids, and so is the
        English that commands print; the German is read on the desk, which shows labels."""
        asked = self.task(task)
        if not steps:
            return Message(task, asked.name if asked and asked.name else task)
        names = {x.id: x.name for x in asked.steps if x.name} if asked else {}
        return Message(", ".join(steps), ", ".join(names.get(x, x) for x in steps))

    def unknown_task(self, text: str) -> str:
        if not text:
            return Message("the row names no task.", "Die Zeile nennt keine Aufgabe.")
        if self.exam:
            return Message(
                "{text} is none of the tasks {tasks}.",
                "{text} ist keine der Aufgaben {tasks}.",
                text=quoted(text),
                tasks=", ".join(x.id for x in self.exam),
            )
        return Message(
            "there is no task {text}.", "Die Aufgabe {text} gibt es nicht.", text=quoted(text)
        )

    def task_in(self, text: str) -> AskedTask | None:
        """The task that a longer text names by id, title or leading number."""
        words = set(_WORD.findall(text.lower()))
        found = [task for task in self.exam if task.id.lower() in words] or [
            task
            for task in self.exam
            if any(title and folded(title) in folded(text) for title in task.titles)
        ]
        if not found and (number := re.match(_NUMBERED + r"\b", text, re.I)):
            return self.task(number[1])
        return found[0] if len(found) == 1 else None

    def code_in(self, text: str) -> str:
        """The variant code at the start of a question's text."""
        start = text[:80]
        if known := next((word for word in _WORD.findall(start) if word in self.codes), ""):
            return known
        found = _CODE.search(start)
        return found[0] if found else ""

    def slots(
        self, headings: Sequence[str], task: AskedTask | None, by_hand: Sequence[str] = ()
    ) -> list[Slot | None]:
        """For each heading its step of the task, or of any task. `by_hand` says what the file may
        hold of a hand-marked step: TEXT, POINTS or both.

        A step that has a column under its exact id takes none that only resembles it.
        """
        matches = [self._match(heading, task, by_hand) for heading in headings]
        best: dict[tuple[str, str], int] = {}
        for rank, slot in filter(None, matches):
            best[slot[:2]] = min(rank, best.get(slot[:2], rank))
        return [x[1] if x and x[0] == best[x[1][:2]] else None for x in matches]

    def _match(
        self, heading: str, only: AskedTask | None, by_hand: Sequence[str]
    ) -> tuple[int, Slot] | None:
        text = (self.mapped(heading) or heading)[:300]
        tasks = [only] if only else self.exam
        if (parts := _QUALIFIED.fullmatch(text)) and (named := self.task(parts[1])):
            if only and named.id != only.id:
                return None
            if parts[1][0].isalpha() or not text[len(parts[1]) + 1].isspace():
                tasks, text = [named], parts[2]  # but `2. Moment` is only a numbered question
        elif not only and (named := self.task_in(text)):
            tasks = [named]
        candidates = [(task, step) for task in tasks for step in task.steps]
        for task in tasks:
            candidates += ((task, AskedStep(id + x)) for id in task.hand_marked for x in by_hand)
        key = squashed(text)  # an optional column must be named, not just resembled
        candidates += (
            (task, step)
            for task in tasks
            for step in task.optional
            if key in map(squashed, (step.id, *step.labels))
        )
        for rank, found in enumerate(_resemblances(text, candidates)):
            if len(found) == 1:
                task, step = found[0]
                return rank, Slot(task.id, step.id, _other_unit(heading, step))
            if found:
                break
        return None


def _resemblances(text: str, candidates: list[_Candidate]) -> Iterable[list[_Candidate]]:
    """The steps that a heading may mean, by ever looser rules."""
    yield [x for x in candidates if x[1].id == text]
    bare = _BRACKET_AT_END.sub("", _UNIT_AT_END.sub("", text)).strip() or text
    yield [x for x in candidates if x[1].id == bare]
    yield [x for x in candidates if x[1].id.casefold() == bare.casefold()]
    keys = {squashed(text), squashed(bare)} - {""}
    yield [x for x in candidates if squashed(x[1].id) in keys]
    yield [x for x in candidates if keys.intersection(map(squashed, x[1].labels))]
    words = re.findall(r"\w+", re.sub(r"\b\w\)", "", bare))  # `c)` numbers a question
    lower = {word.casefold() for word in words if "_" in word}
    by_id = [x for x in candidates if x[1].id in words or x[1].id.casefold() in lower]
    phrase = _phrase(text)
    by_label = [x for x in candidates if any(_phrase(y) in phrase for y in x[1].labels if y)]
    yield [x for x in by_id if x in by_label] or by_id + by_label


def _phrase(text: str) -> str:
    return " " + " ".join(re.findall(r"\w+", folded(text))) + " "


def _other_unit(heading: str, step: AskedStep) -> str:
    def plain(unit: str) -> str:
        return re.sub(r"[*·^\s]", "", folded(unit))

    found = _UNIT_AT_END.search(heading[-40:])
    return found[1].strip() if found and plain(found[1]) != plain(step.unit) else ""
