"""Cases and submissions as JSON holds them."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from grader.calc.task import refuse_unknown
from grader.calc.variant import Variant
from grader.errors import InputError
from grader.marking.diagrams.entry import read_drawing, write_entry
from grader.marking.examiner import Examiner
from grader.marking.open.entries import working_key
from grader.marking.rubric import Form

_KEYS = ("task", "givens", "seed", "form", "fields", "answers", "working", "diagrams", "student")
_FORMS: dict[str, Form] = {"guided": "guided", "geführt": "guided", "open": "open", "offen": "open"}


class Case(NamedTuple):
    examiner: Examiner
    variant: Variant
    answers: dict[str, str]
    student: str | None


def read_case(data: Any, catalogue: Mapping[str, Examiner]) -> Case:
    """Where a case has both, its givens count and not its seed: they are what the student saw."""
    if not isinstance(data, dict) or not isinstance(data.get("task"), str):
        raise InputError('Expected an object with a "task", such as {"task": ID, "seed": 1}.')
    form = data.get("form") or ("open" if data.get("working") else "guided")
    examiner = catalogue[data["task"]].in_form(read_form(form))
    givens, seed, answers = data.get("givens"), data.get("seed"), data.get("answers")
    if isinstance(givens, dict):
        variant = examiner.task.case(givens)
    elif givens is None and seed is not None:
        is_text = isinstance(seed, str) and seed.isdecimal() and len(seed) < 20
        variant = examiner.task.variant(int(seed) if is_text else seed)
    else:
        raise InputError('Expected "givens": {NAME: VALUE} or "seed": N.')
    if answers is None:
        # A misspelt key would otherwise be marked as a blank sheet.
        refuse_unknown("key", data, _KEYS, "A case")
    student = data.get("student")
    answers = {} if answers is None else read_answers(answers)
    answers |= read_working(data.get("working"), examiner)
    answers |= read_diagrams(data.get("diagrams"), examiner)
    return Case(examiner, variant, answers, student if student is None else str(student))


def read_form(form: Any) -> Form:
    if not (isinstance(form, str) and (known := _FORMS.get(form.strip().lower()))):
        raise InputError(f'The form {form!r:.40} is neither "guided" nor "open".')
    return known


def read_working(working: Any, examiner: Examiner) -> dict[str, str]:
    """Working as the entries that travel with the answers."""
    if working is None:
        return {}
    if not isinstance(working, dict) or not all(
        isinstance(x, str | None) for x in working.values()
    ):
        raise InputError('Expected "working": {PART: TEXT}, such as {"a": "M = 80 kNm"}.')
    if working and examiner.form != "open":
        raise InputError('Working is marked only in the open form; write "form": "open".')
    return {working_key(x.strip(" )").lower()): text or "" for x, text in working.items()}


def read_diagrams(diagrams: Any, examiner: Examiner) -> dict[str, str]:
    """Drawings as the entries of their steps."""
    if diagrams is None:
        return {}
    if not isinstance(diagrams, dict):
        raise InputError('Expected "diagrams": {STEP: {"M": {MEMBER: [START, MIDDLE, END]}}}.')
    known = examiner.task.diagrams
    if diagrams and not known:
        raise InputError(f"{examiner.task.id} asks for no diagram.")
    refuse_unknown("diagram", diagrams, known, examiner.task.id)
    return {id: write_entry(read_drawing(x or {}, known[id])) for id, x in diagrams.items()}


def read_answers(answers: Any) -> dict[str, str]:
    """Answers as text. A JSON number cannot be read two ways, and neither can its text."""
    if not isinstance(answers, dict):
        raise InputError('Expected "answers": {STEP: TEXT}.')
    return {id: x if type(x) is str else _as_text(id, x) for id, x in answers.items()}


def _as_text(id: str, answer: Any) -> str:
    if answer is None or isinstance(answer, bool):
        return {None: "", True: "yes", False: "no"}[answer]
    if not isinstance(answer, int | float):
        raise InputError(f"The answer to {id!r:.80} must be text, not a list or an object.")
    text = repr(answer)
    return f"{text}e0" if len(text.partition(".")[2]) == 3 and "e" not in text else text
