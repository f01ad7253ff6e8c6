"""The keys of a task's entries, and what people call them."""

from decimal import Decimal

from grader.errors import Message
from grader.exchange.records import POINTS
from grader.marking.examiner import Examiner
from grader.marking.open.entries import part_of

CODE = "sheet.code"
"""The entry that holds the code of the variant on which the answers were given."""


def scored_step(examiner: Examiner, key: str) -> str | None:
    """The step whose points an entry holds, if it holds points."""
    step = key.removesuffix(POINTS)
    return step if step in examiner.asked and key not in examiner.asked else None


def points_text(points: Decimal) -> str:
    """As an entry holds them, so that equal points are equal texts."""
    return f"{points.normalize():f}"


def number(points: Decimal) -> Message:
    return Message(text := points_text(points), text.replace(".", ","))


def title(examiner: Examiner) -> Message:
    return Message(examiner.rubric.title["en"], examiner.rubric.title["de"])


def label(examiner: Examiner, key: str) -> Message:
    if rules := examiner.asked.get(key):
        return Message("“{}”".format(rules["en"]), "„{}“".format(rules["de"]))
    if step := scored_step(examiner, key):
        return Message("Points for {step}", "Punkte für {step}", step=label(examiner, step))
    if key.startswith("seen."):
        en, de = "No error before {step}", "Kein Fehler vor {step}"
        return Message(en, de, step=label(examiner, key[5:]))
    if letter := part_of(key):
        return Message("Working of part {part})", "Rechenweg zu Teil {part})", part=letter)
    return Message("Variant code", "Variantencode") if key == CODE else Message(key, key)


def quoted(text: str) -> Message:
    """An entry's text, short enough for a message."""
    if not (text := " ".join(text.split())):
        return Message("nothing", "nichts")
    text = text if len(text) <= 60 else f"{text[:59]}…"
    return Message(f"“{text}”", f"„{text}“")
