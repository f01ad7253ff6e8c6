"""The words of the workbook and the report."""

import re
from collections.abc import Sequence
from pathlib import Path

from grader.units.printing import Language
from grader.yaml_files import phrases

_WORDING = Path(__file__).with_name("wording.yaml")


class Words:
    def __init__(self, language: Language) -> None:
        self.language = language

    def __call__(self, key: str, *values: object) -> str:
        return phrases(_WORDING)[key][self.language].format(*values)

    def each(self, keys: str) -> list[str]:
        return [self(key) for key in keys.split()]

    def number(self, value: float | None, decimals: int = 1) -> str:
        if value is None:
            return "–"
        text = f"{value:z.{decimals}f}".replace("-", "−")
        return text.replace(".", ",") if self.language == "de" else text

    def grade(self, name: str) -> str:
        """The scale's `2.3` is `2,3` in German."""
        is_decimal = self.language == "de" and re.fullmatch(r"\d+\.\d+", name)
        return name.replace(".", ",") if is_decimal else name

    def grades(self, possible: Sequence[str]) -> str:
        return " – ".join(map(self.grade, possible))
