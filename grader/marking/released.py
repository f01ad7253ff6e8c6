"""What feedback adds once an exam's marks are released: the right values, and those that the
student's own figures lead to. Practice and the API must never call this."""

from typing import Any

from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.marking.feedback import say
from grader.marking.marks import Marks
from grader.marking.question import Question
from grader.units.printing import Language, print_quantity


def due_values(
    examiner: Examiner, variant: Variant, marks: Marks, language: Language
) -> dict[str, str]:
    """A sentence or two for each step that is not correct. They are worked out from the answers
    as the marks have read them, so nothing more is stored, and no mark can move."""
    asked = {x.slot: marks.steps[id] for id, x in examiner.questions.items() if id in marks.steps}
    faulted = [slot for slot, x in asked.items() if x.status not in ("correct", "pending")]
    if not faulted:
        return {}
    account = examiner.attempt(variant, {slot: x.reading for slot, x in asked.items()}).account
    written, due = account.written, {}
    for slot in faulted:
        question, finding = written.questions[slot], account.findings.get(slot)
        right = _printed(question, written.values[slot], language)
        due[question.id] = say("due.right", language).format(right)
        formula = finding.formula if finding and not finding.is_error else None
        own = account.working.plainly(formula or question.formula)
        if own and not own.is_sound and slot in written.answered:
            leads_to = _printed(question, own.value, language)
            if leads_to != right:
                due[question.id] += " " + say("due.own", language).format(leads_to)
    return due


def _printed(question: Question, value: Any, language: Language) -> str:
    if isinstance(value, bool):
        return say("yes" if value else "no", language)
    if isinstance(value, str):
        return question.rubric.word(value, language)
    return print_quantity(value, question.unit, language)
