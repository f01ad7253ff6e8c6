"""Puts marks into words: how an answer was read, which rule decided, where an error began."""

from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from math import inf
from pathlib import Path
from typing import Any

from grader.marking.diagnosis.notation import UNKNOWN, in_symbols
from grader.marking.diagrams.faults import tell_all
from grader.marking.marks import DERIVED, Mark, Marks, Reading, Status
from grader.marking.question import Question
from grader.marking.rubric import Rubric
from grader.units.printing import Language, print_unit
from grader.units.readings import Number
from grader.yaml_files import phrases

_WORDING = Path(__file__).with_name("feedback.yaml")


def say(key: str, language: Language) -> str:
    """The wording for a status, a rule or a doubt."""
    return phrases(_WORDING)[key][language]


def standing(status: Status, rule: str, language: Language) -> str:
    """A mark in a word. A tick without its work earns nothing, but is not for that reason wrong."""
    is_unsupported = status == "wrong" and rule in ("no_number", "no_work")
    return say("unsupported" if is_unsupported else f"status.{status}", language)


def runs_on(steps: Mapping[str, Mark]) -> set[str]:
    """The steps that only go on with a follow-through which an earlier step has told of."""
    found, told = set(), set()
    for id, mark in steps.items():
        if mark.rule == "carried":
            if mark.about[0] in told:
                found.add(id)
            told.add(mark.about[0])
    return found


class Feedback:
    """Feedback on one task in one language. It never holds a right value."""

    def __init__(
        self, rubric: Rubric, questions: Mapping[str, Question], language: Language
    ) -> None:
        self._rubric, self._language = rubric, language
        self._units = {
            id: (q.unit.factor, f" {print_unit(q.unit.name, language)}".rstrip())
            for id, q in questions.items()
        }
        # A class has few different marks, and most of a report is made of them.
        self._described = lru_cache(maxsize=4096)(self._describe)

    def report(self, marks: Marks) -> dict[str, Any]:
        steps, running_on = {}, runs_on(marks.steps)
        for id, (status, points, max_points, rule, reading, about, doubt) in marks.steps.items():
            steps[id] = step = self._described(
                status, points, max_points, rule, about, doubt, id in running_on
            ).copy()
            if reading is not None:
                step["read_as"] = self.read_as(id, reading)
        report: dict[str, Any] = {
            "task": marks.task,
            "points": float(marks.points),
            "max_points": float(marks.max_points),
            "pending_points": float(marks.pending_points),
            "steps": steps,
        }
        if marks.lines:
            report["working"] = {
                letter: [
                    {"text": x.text, "steps": [*x.steps], "status": marks.status_of(x)}
                    for x in lines
                ]
                for letter, lines in marks.lines.items()
            }
        return report

    def _describe(
        self,
        status: Status,
        points: Decimal,
        max_points: Decimal,
        rule: str,
        about: tuple[str, ...],
        doubt: str,
        runs_on: bool,
    ) -> dict[str, Any]:
        mark = Mark(status, points, max_points, rule, None, about, doubt)
        return {
            "status": status,
            "points": float(points),
            "max_points": float(max_points),
            "read_as": None,
            "review": mark.review,
            "feedback": self.text(mark, runs_on=runs_on),
            "rule": rule,
            "mistake": mark.mistake,
        }

    def read_as(self, id: str, reading: Reading) -> str | None:
        """An answer as it was understood, in the unit of its field."""
        if type(reading) is Number:
            factor, unit = self._units[id]
            value = reading.value / factor
            text = f"{value:.12g}" if value != inf else "∞"
            if self._language == "de":
                text = text.replace(".", ",")
            return f"{text} {reading.unit}" if reading.wrong_unit else text + unit
        if isinstance(reading, bool):
            return say("yes" if reading else "no", self._language)
        return self._rubric.word(reading, self._language) if isinstance(reading, str) else None

    def texts(self, marks: Marks) -> dict[str, str]:
        """The feedback on each step of a sheet, which explains a follow-through only once."""
        running_on = runs_on(marks.steps)
        return {id: self.text(x, runs_on=id in running_on) for id, x in marks.steps.items()}

    def text(self, mark: Mark, *, runs_on: bool = False) -> str:
        language = self._language
        text = self._derived(mark) if mark.rule in DERIVED else self._ruled(mark, runs_on)
        return f"{text} {say(f'doubt.{mark.doubt}', language)}" if mark.doubt else text

    def _ruled(self, mark: Mark, runs_on: bool) -> str:
        rule, about, rubric, language = mark.rule, mark.about, self._rubric, self._language
        if rule == "mistake":
            subject = rubric.mistakes[about[0]][language]
        elif rule == "diagram":
            subject = tell_all(about, rubric, language)
        elif rule == "route":
            subject = rubric.routes[about[0]][language]
        else:
            quoted, blamed = say("quoted", language), about[:1] if rule == "carried" else about
            subject = ", ".join(quoted.format(rubric.steps[id][language]) for id in blamed)
        return say("runs_on" if runs_on else f"rule.{rule}", language).format(subject)

    def _derived(self, mark: Mark) -> str:
        """In the task's symbols, or in general words if the parts have none."""
        if not mark.about or not mark.about[0].strip(UNKNOWN):
            return say(f"rule.{mark.rule}", self._language)
        parts = [in_symbols(x, self._rubric, self._language) for x in mark.about]
        return say(f"derived.{mark.rule}", self._language).format(*parts)
