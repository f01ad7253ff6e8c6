"""Writes an exam file, as short as a person would."""

import datetime as dt
import io
from decimal import Decimal
from typing import Any

from ruamel.yaml import YAML

from grader.course.setting.exam_file import Definition
from grader.course.setting.scale import german

_FIRST = ("version", "name", "title", "language")


def exam_text(definition: Definition) -> str:
    writer, text = YAML(), io.StringIO()
    writer.width = 10_000
    writer.indent(mapping=2, sequence=4, offset=2)
    writer.dump(exam_data(definition), text)
    return text.getvalue()


def exam_data(definition: Definition) -> dict[str, Any]:
    """What the file holds: all that differs from a default, with the tasks last."""
    data = definition.model_dump(exclude_defaults=True)
    data |= {"version": definition.version, "language": definition.language}
    if definition.basis:
        data["annex"] = definition.basis.name
    data["scale"] = definition.scale
    if definition.scale == german(definition.pass_percent or Decimal(50)):
        del data["scale"]
    data["tasks"] = [x if len(x) > 1 else x["task"] for x in data.pop("tasks")]
    return {key: _plain(data[key]) for key in (*_FIRST, *data) if key in data}


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(x) for key, x in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(x) for x in value]
    if isinstance(value, Decimal):
        return int(value) if value == int(value) else float(value)
    return value.isoformat(" ") if isinstance(value, dt.datetime) else value
