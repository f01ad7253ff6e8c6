"""The composer's form, and the exam file that it stands for. The server keeps nothing of it."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from datetime import datetime
from typing import Any, NamedTuple

from starlette.datastructures import FormData

from grader.calc.givens import Given, Pick
from grader.course.setting.asked import Strictness
from grader.course.setting.exam_file import Definition
from grader.course.setting.exam_text import exam_data
from grader.errors import worded
from grader.marking.examiner import Examiner
from grader.units.printing import Language, print_number, print_unit
from grader.web.wording import phrase
from grader.yaml_files import Document, Fault

MAX_TASKS = 30
"""Their fields must stay within what one form may post."""
_PLAIN = (
    *("name", "title", "language", "date", "duration", "instructions"),
    *("form", "annex", "pass_percent", "attempts", "counts"),
)
MOMENTS = ("deadline", "disputes_until")
_SHARES = tuple(Strictness.model_fields)
_MOST_TICKS = 12


class Offer(NamedTuple):
    """How a given is narrowed: by ticks among its `names`, or by typing values."""

    id: str
    label: str
    unit: str
    names: dict[str, str]
    hint: str


class Entry:
    """One task's fields, each with the values that were posted for it."""

    def __init__(self, examiner: Examiner, fields: Mapping[str, list[str]]) -> None:
        self.examiner, self.fields = examiner, fields

    @classmethod
    def of(cls, examiner: Examiner, asked: Mapping[str, Any], language: Language) -> Entry:
        """From an entry of an exam file."""
        fields = {key: [_typed(asked.get(key, ""), language)] for key in ("form", "points")}
        fields["steps"] = asked.get("steps", [])
        fields["parts"] = asked.get("parts", [] if fields["steps"] else [*examiner.parts])
        fields["bonus"] = ["yes"] * asked.get("bonus", False)
        for id, points in asked.get("step_points", {}).items():
            fields[f"step_points.{id}"] = [_typed(points, language)]
        for id, stated in asked.get("givens", {}).items():
            values = stated if isinstance(stated, list) else [stated]
            if examiner.task.givens[id].many:
                lists = values if isinstance(values[0], list) else [values]
                values = [" | ".join("; ".join(map(str, x)) for x in lists)]
            fields[f"givens.{id}"] = [str(x) for x in values]
        return cls(examiner, fields)

    def all(self, name: str) -> list[str]:
        return self.fields.get(name, [])

    def text(self, name: str) -> str:
        return "; ".join(self.all(name))

    def offers(self, language: Language) -> list[Offer]:
        givens = self.examiner.task.givens.values()
        return [
            self._offer(x, language) for x in givens if x.id not in self.examiner.rubric.unprinted
        ]

    def data(self) -> dict[str, Any]:
        examiner, parts, steps = self.examiner, self.all("parts"), self.all("steps")
        asked = {*steps, *(id for x in parts for id in examiner.parts.get(x, ()))}
        points = {id: self.text(f"step_points.{id}") for id in examiner.asked if id in asked}
        givens = {
            id: _stated(x, self.text(f"givens.{id}")) for id, x in examiner.task.givens.items()
        }
        data = _filled(
            {"task": examiner.task.id, "steps": steps, "bonus": bool(self.all("bonus"))}
            | {key: self.text(key) for key in ("form", "points")}
            | {"step_points": _filled(points), "givens": _filled(givens)}
        )
        is_implied = set(parts) == set(examiner.parts) and not steps
        return data if is_implied or (steps and not parts) else data | {"parts": parts}

    def _offer(self, given: Given, language: Language) -> Offer:
        rubric, unit = self.examiner.rubric, print_unit(given.unit.name, language)
        offer = Offer(given.id, rubric.givens[given.id][language], unit, {}, "")

        def typed(value: Any) -> str:
            return value if given.names else print_number(value / given.unit.factor, language)

        if given.many or not isinstance(given.source, Pick):
            sample = self.examiner.task.variant(1).value(given)
            shown = "; ".join(map(typed, sample if given.many else [sample]))
            key = "compose.list" if given.many else "compose.derived"
            return offer._replace(hint=phrase(language, key, shown))
        drawn = dict.fromkeys(given.source.values)
        values = [typed(x) for x in (drawn if given.names else sorted(drawn))]
        if given.names and len(values) <= _MOST_TICKS:
            names = (*values, *self.all(f"givens.{given.id}"))
            return offer._replace(names={x: rubric.word(x, language) for x in names})
        hint = "; ".join(values) if len(values) <= 4 else f"{values[0]} … {values[-1]}"
        return offer._replace(hint=hint)


class Composition:
    def __init__(self, fields: Mapping[str, str], entries: list[Entry]) -> None:
        self.fields, self.entries = fields, entries

    @classmethod
    def posted(cls, form: FormData, examiners: Mapping[str, Examiner]) -> Composition:
        """A task's fields begin with its place: `0.points`."""
        fields: dict[str, str] = {}
        tasks: dict[str, dict[str, list[str]]] = {}
        for name, value in form.multi_items():
            if isinstance(value, str) and value.strip():
                place, _, key = name.partition(".")
                if place.isdecimal():
                    tasks.setdefault(place, {}).setdefault(key, []).append(value.strip())
                else:
                    fields[name] = value.strip().replace("\r\n", "\n")
        known = ((examiners.get(x.get("task", [""])[0]), x) for x in tasks.values())
        return cls(fields, [Entry(examiner, x) for examiner, x in known if examiner][:MAX_TASKS])

    @classmethod
    def of(
        cls, definition: Definition, examiners: Mapping[str, Examiner], language: Language
    ) -> Composition:
        data = exam_data(definition)
        fields = {key: _typed(data[key], language) for key in _PLAIN if key in data}
        fields["groups"] = ", ".join(definition.groups)
        fields["collect_drafts"] = "yes" * definition.collect_drafts
        for key in MOMENTS:
            if moment := getattr(definition, key):
                fields[key] = moment.astimezone().strftime("%Y-%m-%dT%H:%M")
        grades = data.get("scale", {}).items()
        fields["scale"] = "\n".join(f"{name}: {_typed(x, language)}" for name, x in grades)
        for key, share in definition.strictness.shares.items():
            fields[f"strictness.{key}"] = _typed(float(100 * share), language)
        tasks = ({"task": x} if isinstance(x, str) else x for x in data["tasks"])
        return cls(fields, [Entry.of(examiners[x["task"]], x, language) for x in tasks])

    def text(self, name: str) -> str:
        return self.fields.get(name, "")

    def document(self, moments: Mapping[str, datetime | None], title: str = "") -> Document:
        """`title` stands in for one that is not typed yet."""
        shares = {key: self.text(f"strictness.{key}").rstrip("% ") for key in _SHARES}
        lines = (x.rpartition(":") for x in self.text("scale").splitlines() if x.strip())
        data = {key: self.text(key) for key in _PLAIN} | {
            "title": self.text("title") or title,
            "groups": [x.strip() for x in re.split("[,;]", self.text("groups")) if x.strip()],
            **{key: moment and moment.isoformat() for key, moment in moments.items()},
            "collect_drafts": bool(self.text("collect_drafts")),
            "strictness": {key: f"{x} %" for key, x in shares.items() if x},
            "scale": {name.strip() or percent: percent.strip() for name, _, percent in lines},
        }
        data = _filled(data) | {"tasks": [entry.data() for entry in self.entries]}
        return Document(json.dumps(data, ensure_ascii=False).encode(), "")

    def told(self, fault: Fault, language: Language) -> str:
        """A fault of the exam file, placed by the form's own labels."""
        keys, message = fault
        places = [_label(language, *keys[:1])]
        if keys[:1] == ("tasks",) and len(keys) > 1:
            _, number, *rest = keys
            rubric = self.entries[int(number)].examiner.rubric
            places = [f"{int(number) + 1}. {rubric.title[language]}", _label(language, *rest[:1])]
            named = (rubric.givens | rubric.steps).get(str(rest[1])) if rest[1:] else None
            places += [named[language]] if named else []
        elif keys[:1] == ("strictness",):
            places += [_label(language, *keys[1:2])]
            message = phrase(language, "compose.percent")
        return f"{' › '.join(filter(None, places))}: {worded(message, language)}"


def _label(language: Language, key: str | int = "") -> str:
    try:
        return phrase(language, f"compose.key.{key}")
    except KeyError:
        return str(key)


def _stated(given: Given, text: str) -> Any:
    """Values stand between semicolons, and a bare number is in the unit beside the field."""

    def values(text: str) -> list[str]:
        typed = (x.strip() for x in text.split(";") if x.strip())
        return [
            f"{x} {given.unit.name}".strip() if re.fullmatch(r"[-−\d., ]+", x) else x for x in typed
        ]

    found = [values(x) for x in text.split("|") if x.strip()] if given.many else values(text)
    return found[0] if len(found) == 1 else found


def _typed(value: Any, language: Language) -> str:
    return str(value).replace(".", ",") if type(value) is float and language == "de" else str(value)


def _filled(data: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value}
