"""Variants as Cloze questions in Moodle's XML."""

import base64
import html
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

# Any text is accepted, as NUMERICAL gaps take no units. The first alternative widens the box.
_ANY_TEXT = "SHORTANSWER:=" + "_" * 20 + "~%100%*"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Gap(NamedTuple):
    before: str
    """HTML: the label and the symbol."""
    after: str = ""
    """HTML: the unit."""
    points: float = 1
    """Rounded, as Moodle's weights are whole numbers. Its marks mean nothing anyway."""


class ClozeQuestion(NamedTuple):
    task: str
    code: str
    statement: str
    """HTML. The code is put in front, unless the text begins with it."""
    gaps: Sequence[Gap]
    """One per asked step, in order."""
    files: Mapping[str, bytes] = {}
    """By name; the statement refers to one as `@@PLUGINFILE@@/name`."""


def write_cloze(exam: str, questions: Iterable[ClozeQuestion]) -> bytes:
    """A category per task, from which a random question of the quiz draws."""
    by_task: dict[str, list[ClozeQuestion]] = {}
    for question in questions:
        by_task.setdefault(question.task, []).append(question)
    quiz = Element("quiz")
    for task, variants in by_task.items():
        path = "/".join(["$module$/top", *(name.replace("/", "//") for name in (exam, task))])
        _add_text(SubElement(quiz, "question", type="category"), "category", path)
        quiz.extend(map(_element, variants))
    indent(quiz)
    xml = f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, "unicode")}\n'
    return _NOT_XML.sub("", xml).encode()


def _element(question: ClozeQuestion) -> Element:
    element = Element("question", type="cloze")
    _add_text(element, "name", f"{question.task} {question.code}")
    text = _add_text(element, "questiontext", _html(question), format="html")
    for name, content in question.files.items():
        file = SubElement(text, "file", name=name, path="/", encoding="base64")
        file.text = base64.b64encode(content).decode()
    _add_text(element, "generalfeedback", "", format="html")
    SubElement(element, "penalty").text = "0"
    SubElement(element, "idnumber").text = question.code
    return element


def _add_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def _html(question: ClozeQuestion) -> str:
    parts = [_without_gaps(question.statement)]
    if question.code not in re.sub("<[^>]*>", "", question.statement)[:40]:
        parts.insert(0, f"<p>{html.escape(question.code)}</p>")
    for gap in question.gaps:
        box = f"{{{max(1, round(gap.points))}:{_ANY_TEXT}}}"
        parts.append(f"<p>{_without_gaps(gap.before)} {box} {_without_gaps(gap.after)}</p>")
    return "".join(parts)


def _without_gaps(markup: str) -> str:
    """Moodle takes text in braces for a gap."""
    return markup.replace("{", "&#123;").replace("}", "&#125;")
