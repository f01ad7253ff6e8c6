"""Puts marks into words: how an answer was read, which rule decided, where an error began."""

from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from math import inf
from pathlib import Path
from typing import Any

from grader.marking.diagrams.faults import tell_all
from grader.marking.marks import Mark, Marks, Reading, Status
from grader.marking.question import Question
from grader.marking.rubric import Rubric
from grader.units.printing import Language, print_unit
from grader.units.readings import Number
from grader.yaml_files import phrases

_WORDING = Path(__file__).with_name("feedback.yaml")


def say(key: str, language: Language) -> str:
    """The wording for a status, a rule or a doubt."""
    return phrases(_WORDING)[key][language]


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
        steps = {}
        for id, (status, points, max_points, rule, reading, about, doubt) in marks.steps.items():
            steps[id] = step = self._described(
                status, points, max_points, rule, about, doubt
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
    ) -> dict[str, Any]:
        mark = Mark(status, points, max_points, rule, None, about, doubt)
        return {
            "status": status,
            "points": float(points),
            "max_points": float(max_points),
            "read_as": None,
            "review": mark.review,
            "feedback": self.text(mark),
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

    def text(self, mark: Mark) -> str:
        rule, about, doubt = mark.rule, mark.about, mark.doubt
        rubric, language = self._rubric, self._language
        if rule == "mistake":
            subject = rubric.mistakes[about[0]][language]
        elif rule == "diagram":
            subject = tell_all(about, rubric, language)
        elif rule == "route":
            subject = rubric.routes[about[0]][language]
        else:
            quoted = say("quoted", language)
            subject = ", ".join(quoted.format(rubric.steps[id][language]) for id in about)
        text = say(f"rule.{rule}", language).format(subject)
        return f"{text} {say(f'doubt.{doubt}', language)}" if doubt else text
