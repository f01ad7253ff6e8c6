"""Reading YAML into pydantic models, with errors that name the file and line."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from grader.code_pages import unicode_or_western
from grader.errors import InputError, Message, worded
from grader.files import read_bytes

MAX_BYTES = 1_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000
"""With all aliases written out: ten lines of them can stand for a billion values."""
Model = TypeVar("Model", bound=BaseModel)
Keys = Sequence[str | int]
Fault = tuple[Keys, str]
"""The keys that lead to a fault, and what is wrong there."""

_LAYOUT = re.compile(r"^[ \xa0-]*(?:[\w.]+:\xa0)?", re.MULTILINE)
"""A line up to its value, where YAML takes no no-break space for a space."""
_NUMBER = ("expected a number", "erwartet wird eine Zahl")
_PLAIN = {
    "missing": ("is missing", "fehlt"),
    "extra_forbidden": ("is no known key", "ist kein bekannter Schlüssel"),
    "literal_error": ("expected {expected}", "erwartet wird {expected}"),
    "greater_than": ("must be more than {gt}", "muss größer als {gt} sein"),
    "greater_than_equal": ("must be at least {ge}", "muss mindestens {ge} sein"),
    "less_than_equal": ("must be at most {le}", "darf höchstens {le} sein"),
    "too_short": ("needs at least one entry", "braucht mindestens einen Eintrag"),
    "too_long": ("has more than {max_length} entries", "hat mehr als {max_length} Einträge"),
    "string_too_short": ("is empty", "ist leer"),
    "string_too_long": ("is longer than {max_length} signs", "hat mehr als {max_length} Zeichen"),
    "string": ("expected a text", "erwartet wird ein Text"),
    "int": ("expected a whole number", "erwartet wird eine ganze Zahl"),
    "decimal": _NUMBER,
    "finite": _NUMBER,
    "bool": ("expected true or false", "erwartet wird true oder false"),
    "tuple": ("expected a list, like [a, b]", "erwartet wird eine Liste wie [a, b]"),
    "dict": ("expected `key: value`", "erwartet wird `Schlüssel: Wert`"),
    "model": ("expected `key: value`", "erwartet wird `Schlüssel: Wert`"),
    "date": ("is no date", "ist kein Datum"),
    "datetime": ("is no date and time", "ist kein Datum mit Uhrzeit"),
}
"""pydantic's kinds of error, or their first words."""


class Faults(InputError):
    """What is wrong in a document. A form shows its `faults` by its own labels."""

    faults: Sequence[Fault] = ()


class Document:
    """A YAML text and the name that errors call it by."""

    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        if len(content) > MAX_BYTES:
            large = Message(
                "the file is larger than the limit of 1 MB.", "die Datei ist größer als 1 MB."
            )
            raise InputError(self._at(0, large))
        self.text = unicode_or_western(content, name).rstrip("\x1a")

    @classmethod
    def at(cls, path: Path) -> "Document":
        return cls(read_bytes(path, MAX_BYTES), str(path))

    def data(self) -> Any:
        try:
            self._refuse_excess(_loader().parse(self.text))
            return _loader().load(self.text)
        except InputError:
            raise
        except (YAMLError, ValueError, TypeError) as error:
            mark = getattr(error, "problem_mark", None)
            problem = getattr(error, "problem", None) or str(error).partition("\n")[0]
            if mark and "\t" in "".join(self.text.splitlines()[mark.line : mark.line + 1]):
                problem = Message(
                    "indent with spaces, not tabs", "mit Leerzeichen einrücken, nicht mit Tabs"
                )
            invalid = Message(
                "this is not valid YAML: {problem}.",
                "das ist kein gültiges YAML: {problem}.",
                problem=problem,
            )
            raise InputError(self._at(mark.line + 1 if mark else 0, invalid)) from None

    def parse(self, model: type[Model]) -> Model:
        try:
            return self._parse(model)
        except InputError:
            # Text that is copied from a web page or a PDF is often laid out with them.
            spaced = _LAYOUT.sub(lambda x: x[0].replace("\xa0", " "), self.text)
            if spaced == self.text:
                raise
        self.text = spaced
        return self._parse(model)

    def _parse(self, model: type[Model]) -> Model:
        data = self.data()
        if not isinstance(data, dict):
            expected = Message(
                "expected lines of the form `key: value`.",
                "erwartet werden Zeilen der Form `Schlüssel: Wert`.",
            )
            raise InputError(self._at(0, expected))
        try:
            return model.model_validate(data)
        except ValidationError as error:
            found = error.errors()
        # A list whose only entry is faulty is also reported as empty.
        found = [x for x in found if x["type"] != "too_short" or not x["input"]]
        raise self.error([(each["loc"], _plain(each)) for each in found])

    def error(self, faults: Sequence[Fault]) -> Faults:
        """One error for all faults."""
        try:
            tree = YAML().load(self.text)  # only this slower loader keeps line numbers
        except (YAMLError, ValueError, TypeError):
            tree = None
        lines = [
            self._at(_line(tree, keys), message, ".".join(map(str, keys)) + ": ")
            if keys
            else self._at(0, message)
            for keys, message in faults[:20]
        ]
        error = Faults(Message("\n".join(lines), "\n".join(worded(x, "de") for x in lines)))
        error.faults = faults[:20]
        return error

    def _at(self, line: int, message: str, keys: str = "") -> Message:
        en, de = (", line {line}", ", Zeile {line}") if line else ("", "")
        values = {"name": self.name, "line": line, "keys": keys, "message": message}
        return Message(
            f"{{name}}{en}: {{keys}}{{message}}", f"{{name}}{de}: {{keys}}{{message}}", **values
        )

    def _refuse_excess(self, stream: Iterable[Any]) -> None:
        """Before loading, which recurses into brackets and follows aliases."""
        opened: list[tuple[str | None, int]] = []
        sizes: dict[str | None, int] = {}
        values = 0
        for event in stream:
            if isinstance(event, events.CollectionEndEvent):
                anchor, start = opened.pop()
                sizes[anchor] = values - start
            elif isinstance(event, events.CollectionStartEvent):
                opened.append((event.anchor, values))
                sizes[event.anchor] = MAX_VALUES  # for an alias inside what it names
            values += sizes.get(event.anchor, 0) if isinstance(event, events.AliasEvent) else 1
            if len(opened) > MAX_DEPTH or values > MAX_VALUES:
                excess = Message(
                    "the limit is {depth} levels of nesting and {values} values.",
                    "erlaubt sind höchstens {depth} Ebenen und {values} Werte.",
                    depth=MAX_DEPTH,
                    values=MAX_VALUES,
                )
                raise InputError(self._at(event.start_mark.line + 1, excess))


@cache
def phrases(path: Path) -> dict[str, dict[str, str]]:
    """The product's own wording: per key, a text in each language."""
    loaded: dict[str, dict[str, str]] = _loader().load(path.read_text("utf-8"))
    return loaded


def _loader() -> YAML:
    loader = YAML(typ="safe")
    loader.version = (1, 2)  # else it is sought anew for every value
    return loader


def _plain(error: Mapping[str, Any]) -> str:
    kind, context = error["type"], error.get("ctx", {})
    if kind == "value_error":
        return Message("{error}", "{error}", error=context["error"])
    if not (wording := _PLAIN.get(kind) or _PLAIN.get(kind.partition("_")[0])):
        return str(error["msg"])
    en, de = (text.format(**context) for text in wording)
    return Message(en, de.replace("' or '", "' oder '"))


def _line(node: Any, keys: Keys) -> int:
    line = 0
    for key in keys:
        try:
            line = node.lc.data[key][0]
            node = node[key]
        except (AttributeError, LookupError, TypeError):
            break
    return line + 1
