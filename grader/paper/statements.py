"""A task as the student gets it, with its boxes and its room for working."""

from grader.marking.open.entries import working_key
from grader.paper.content import (
    Case,
    Data,
    given_data,
    heading_data,
    paragraphs_data,
    picture_data,
    table_data,
)
from grader.paper.formulas import chain
from grader.paper.layout import Kind, Place
from grader.paper.typesetting import print_points
from grader.sheet.content import Heading
from grader.sheet.statement import Field, statement
from grader.units.printing import Language

# In mm: for any part, for each of its steps, and at most. An open part needs a line for the
# formula and one for the numbers; on a guided sheet the results have their boxes.
_ROOM = {"guided": (15, 5, 70), "open": (25, 15, 220)}
COMMON_PLACES = (Place("name"), Place("working"))
"""The templates' boxes 0 and 1: for whose sheet it is, and room that belongs to no part."""


class Statements:
    """Numbers the boxes of a sheet as it goes. The template links each box to its number."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self.places = list(COMMON_PLACES)

    def data(self, case: Case) -> Data:
        stated = statement(case.examiner, case.variant, self._language)
        return {
            "title": stated.title,
            "code": case.code,
            "form": case.examiner.form,
            "points": print_points(stated.points, self._language),
            "text": paragraphs_data(stated.text),
            "figures": [picture_data(x) for x in stated.sketches],
            "givens": [given_data(x) for x in stated.givens],
            "constants": [chain(x) for x in stated.constants],
            "tables": [table_data(x) for x in stated.tables],
            "parts": [self._part(case, *part) for part in stated.parts],
        }

    def _part(self, case: Case, head: Heading, fields: tuple[Field, ...]) -> Data:
        examiner, task, room = case.examiner, case.id, None
        asked = map(examiner.questions.get, examiner.parts.get(head.letter, ()))
        if steps := sum(not question.step.statements for question in asked if question):
            least, each, most = _ROOM[examiner.form]
            box = self._box("working", task, working_key(head.letter))
            room = {"box": box, "height": min(least + each * steps, most)}
        boxes = [self._field(task, x) for x in fields if x.id in examiner.fields]
        return heading_data(head, self._language) | {"fields": boxes, "room": room}

    def _field(self, task: str, field: Field) -> Data:
        data = {
            "kind": field.kind,
            "label": field.label,
            "points": print_points(field.points, self._language),
            "notes": paragraphs_data(field.notes),
        }
        if field.kind == "number":
            symbol, box = field.symbol and chain(field.symbol), self._box("number", task, field.id)
            return data | {"symbol": symbol, "unit": field.unit, "box": box}
        if field.kind == "by_hand":
            frame = getattr(field, "frame", None)
            height = min(max(30 + 20 * float(field.points), 55), 110)
            box = self._box("drawing", task, field.id)
            return data | {"frame": frame and picture_data(frame), "height": height, "box": box}
        if field.lettered:
            notes, texts = field.notes[: -len(field.options)], field.notes[-len(field.options) :]
            boxes = [
                self._box("tick", task, field.id, x + "," * field.several) for x in field.options
            ]
            options = list(zip(paragraphs_data(texts), boxes, strict=True))
            return data | {"kind": "theory", "notes": paragraphs_data(notes), "options": options}
        return data | {
            "options": [(x, self._box("tick", task, field.id, x)) for x in field.options]
        }

    def _box(self, kind: Kind, task: str, step: str, option: str = "") -> str:
        self.places.append(Place(kind, task, step, option))
        return str(len(self.places) - 1)
