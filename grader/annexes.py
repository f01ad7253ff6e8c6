"""National annexes: the values that all tasks of an exam share, read from `exams/annexes/`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from grader.errors import InputError, Message
from grader.marking.rubric import Number, Strict, Text
from grader.yaml_files import Document, Keys

RECOMMENDED = "EN"
_Values = dict[str, Annotated[Number, Field(ge=0, le=10**9)]]


class Annex(Strict):
    """With all its values. An exam stores it, so that later changes to its file do not reach it."""

    name: str
    title: Text
    values: dict[str, float]


class _File(Strict):
    version: Literal[1] = 1
    title: Annotated[Text, BeforeValidator(lambda x: {"de": x, "en": x} if type(x) is str else x)]
    based_on: str = RECOMMENDED
    values: _Values = Field(default_factory=dict)
    own_values: _Values = Field(default_factory=dict)
    """For a course's own tasks. They stand apart so that a misspelt key in `values` shows."""


def annex_files(folders: Sequence[Path]) -> dict[str, list[Path]]:
    """By name. A course's file comes after the built-in one that it changes."""
    found: dict[str, list[Path]] = {}
    for folder in folders:
        for path in sorted((folder / "exams" / "annexes").glob("*")):
            if path.suffix.lower() in (".yaml", ".yml") and path.name[0] not in "_.":
                found.setdefault(path.stem.upper(), []).append(path)
    return found


def read_annex(name: str, folders: Sequence[Path]) -> Annex:
    files, name = annex_files(folders), name.strip().upper()
    if name not in files:
        raise InputError(
            Message(
                "There is no annex {name}. There are: {known}.",
                "Den Anhang {name} gibt es nicht. Es gibt: {known}.",
                name=repr(name[:40]),
                known=", ".join(files),
            )
        )
    return _read(name, files)


def _read(name: str, files: dict[str, list[Path]]) -> Annex:
    """`files` loses each one that is read, which ends a circle of `based_on`."""
    document = Document.at(files[name].pop())
    file = document.parse(_File)
    values: dict[str, float] = {}
    is_root = name == RECOMMENDED and not files[name]
    if not is_root:
        says_base = "based_on" in file.model_fields_set
        base = name if files[name] and not says_base else file.based_on.strip().upper()
        if not files.get(base):
            raise document.error([(["based_on"], f"there is no annex {base} to build on")])
        values = _read(base, files).values
        if faults := list(_faults(file, values)):
            raise document.error(faults)
    own = {key: float(value) for key, value in (file.values | file.own_values).items()}
    return Annex(name=name, title=file.title, values=values | own)


def _faults(file: _File, known: dict[str, float]) -> Iterator[tuple[Keys, str]]:
    for key, value in file.values.items():
        if key not in known:
            near = get_close_matches(key, list(known), n=1)
            hint = f"did you mean {near[0]}?" if near else "put it under `own_values`"
            yield ("values", key), f"no built-in task uses it; {hint}"
        elif key.startswith("gamma_M") and not 1 <= value <= 2:
            yield ("values", key), "a partial factor lies between 1 and 2"
        elif not value and known[key] not in (0, 1):  # only a switch may be 0
            yield ("values", key), "must be positive"
