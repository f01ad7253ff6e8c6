"""Reading JSON as people save it: one object, one on each line, several indented, or a list."""

import codecs
import io
import json
from collections.abc import Iterator
from itertools import chain
from typing import Any, BinaryIO, NamedTuple

import orjson

from grader.errors import InputError, Message
from grader.files import decode, marked_encoding

MAX_BYTES = 100_000_000
"""For one value. A file with one on each line may be of any length."""


class Piece(NamedTuple):
    """The text of one value, not yet parsed, so that a broken one stops no other."""

    number: int
    counts: str
    """What the number counts: a `line`, or an `entry` of a list."""
    text: bytes

    def parse(self) -> Any:
        return parse_json(self.text, self.number if self.counts == "line" else 1)


def pieces(stream: BinaryIO, name: str) -> Iterator[Piece]:
    """A line that leaves a brace open runs on, up to the next line that begins with one."""
    held, start = bytearray(), 0
    for number, raw in enumerate(_lines(stream, name), 1):
        line = raw.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a")
        in_list = held.startswith(b"[")
        if held and not in_list and line[:1] == b"{" and not held[-9:].rstrip().endswith(b":"):
            yield Piece(start, "line", bytes(held))
            held.clear()
        if held:
            held += line
            _refuse_long(held, name)
        elif text := line.lstrip():
            if text.count(b"{") > text.count(b"}") or (not start and text[:1] == b"["):
                held += text
            else:
                yield Piece(number, "line", line)
            start = number
    if not start:
        en, de = "{name}: the file is empty.", "{name}: Die Datei ist leer."
        raise InputError(Message(en, de, name=name))
    if held:
        yield from _entries(Piece(start, "line", bytes(held)))


def parse_json(text: bytes, first_line: int = 1) -> Any:
    """A key that stands twice is refused too, as one of its values would be lost."""
    try:
        value = orjson.loads(text)
        keys = len(value) + sum([len(x) for x in value.values() if type(x) is dict])
        if keys == text.count(b'":') and b'" :' not in text:
            return value
    except (orjson.JSONDecodeError, AttributeError, TypeError):
        pass
    try:
        value = json.loads(decode(text, "JSON"), object_pairs_hook=_without_repeats, strict=False)
        if b"\\ud" in text.lower():
            json.dumps(value, ensure_ascii=False).encode()  # half a surrogate pair is no text
    except json.JSONDecodeError as error:
        line = first_line + min(error.lineno - 1, text.rstrip().count(b"\n"))
        en = "This is not valid JSON: {why} in line {line}."
        de = "Das ist kein gültiges JSON: Der Fehler steht in Zeile {line}."
        raise InputError(Message(en, de, why=error.msg, line=line)) from None
    except InputError:
        raise
    except (ValueError, RecursionError):
        en = "This JSON is nested too deeply, or has a broken text or number."
        de = "Dieses JSON ist zu tief verschachtelt, oder ein Text oder eine Zahl ist beschädigt."
        raise InputError(Message(en, de)) from None
    return value


def _lines(stream: BinaryIO, name: str) -> Iterator[bytes]:
    first = stream.readline(MAX_BYTES + 1)
    if marked_encoding(first[:4]) not in (None, "utf-8-sig"):
        whole = first + stream.read(MAX_BYTES + 1)
        _refuse_long(whole, name)
        first, stream = b"", io.BytesIO(decode(whole, name).encode())
    for line in chain([first] if first else [], iter(lambda: stream.readline(MAX_BYTES + 1), b"")):
        _refuse_long(line, name)
        yield from line.splitlines(keepends=True) if b"\r" in line else [line]


def _entries(whole: Piece) -> list[Piece]:
    try:
        entries = whole.parse() if whole.text.startswith(b"[") else None
    except InputError:
        entries = None
    if entries is None:
        return [whole]
    return [Piece(n, "entry", json.dumps(entry).encode()) for n, entry in enumerate(entries, 1)]


def _refuse_long(text: bytes | bytearray, name: str) -> None:
    if len(text) > MAX_BYTES:
        en = "{name}: one value is larger than the limit of {most:g} MB."
        de = "{name}: Ein Wert ist größer als die erlaubten {most:g} MB."
        raise InputError(Message(en, de, name=name, most=MAX_BYTES / 1e6))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    for key, value in pairs if len(found) < len(pairs) else ():
        if found[key] != value:
            en = "The key {key!r:.80} stands twice, with different values."
            de = "Der Schlüssel {key!r:.80} steht zweimal da, mit verschiedenen Werten."
            raise InputError(Message(en, de, key=key))
    return found
