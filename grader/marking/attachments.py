"""The entry of a hand-marked step: a drawing as JSON, then text, then a line for each picture."""

import json
import re
from contextlib import suppress
from typing import NamedTuple

DIGITS = 24
NAME = re.compile(rf"[0-9a-f]{{{DIGITS}}}")
_LINE = re.compile(rf"(?:\r?\n|^)\[picture ({NAME.pattern})\](?=\r?\n|$)")


class Pieces(NamedTuple):
    drawing: str = ""
    text: str = ""
    pictures: tuple[str, ...] = ()

    @classmethod
    def of(cls, entry: str, *, drawn: bool = False) -> "Pieces":
        """Only a step that can be `drawn` has a drawing."""
        text, end = _LINE.sub("", entry), 0
        if drawn and text.lstrip().startswith("{"):
            with suppress(ValueError, RecursionError):
                end = json.JSONDecoder().raw_decode(text, text.index("{"))[1]
        rest = text[end:].removeprefix("\n") if end else text
        return cls(text[:end], rest, tuple(_LINE.findall(entry)))

    @property
    def entry(self) -> str:
        lines = (f"[picture {name}]" for name in dict.fromkeys(self.pictures))
        return "\n".join(x for x in (self.drawing, self.text, *lines) if x.strip())
