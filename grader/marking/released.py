"""What feedback adds once an exam's marks are released: the right values, and those that the
student's own figures lead to. Practice and the API must never call this."""

from typing import Any, NamedTuple

from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.marking.feedback import say
from grader.marking.marks import Marks
from grader.marking.question import Question
from grader.units.printing import Language, print_quantity


class Due(NamedTuple):
    right: str
    own: str
    """Empty unless the student answered, and their earlier values lead to another value."""


def due_values(
    examiner: Examiner, variant: Variant, marks: Marks, language: Language
) -> dict[str, Due]:
    """By step, worked out from the answers as the marks have read them. No mark is touched."""
    asked = [x for id, x in examiner.questions.items() if id in marks.steps]
    readings = {x.slot: marks.steps[x.id].reading for x in asked}
    account = examiner.attempt(variant, readings).account
    due = {}
    for slot in readings:
        question, right = account.written.questions[slot], account.written.values[slot]
        finding = account.findings.get(slot)
        is_valid = finding and finding.formula and not finding.is_error
        formula = finding.formula if finding and finding.formula and is_valid else question.formula
        own = account.working.plainly(formula) if slot in account.written.answered else None
        texts = [_printed(question, x, language) for x in (right, own.value if own else right)]
        differs = own and not own.is_sound and texts[0] != texts[1]
        due[question.id] = Due(texts[0], texts[1] if differs else "")
    return due


def _printed(question: Question, value: Any, language: Language) -> str:
    if isinstance(value, bool):
        return say("yes" if value else "no", language)
    if isinstance(value, str):
        return question.rubric.word(value, language)
    if isinstance(value, tuple):
        return "; ".join(_printed(question, x, language) for x in value)
    return print_quantity(value, question.unit, language)
