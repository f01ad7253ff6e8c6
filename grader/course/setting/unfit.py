"""Tells a lecturer which requirement of a task stands against the givens that they chose."""

from collections import Counter
from collections.abc import Iterator

from grader.calc.expression import Expr, Literal, Named, Operation
from grader.calc.generator import Generator, Unfit, balance
from grader.errors import InputError, Message
from grader.marking.examiner import Examiner
from grader.sheet.formulas import Formulas
from grader.sheet.maths import plain
from grader.units.printing import Language

_TRIED = 8
"""The variants to draw: enough to ask for each verdict."""


def without_variants(adapted: Examiner, original: Examiner) -> str | None:
    """Why an adapted task gives no variants, if it gives none."""
    try:
        for key in range(_TRIED):
            adapted.task.generator.variant(str(key), exam=True)
    except Unfit as error:
        en, de = "no variant fits these givens. {why}", "zu ihnen passt keine Variante. {why}"
        return Message(en, de, why=_hindrance(error.failures, original))
    except InputError as error:
        return Message("{x}", "{x}", x=error)
    return None


def too_few_variants(adapted: Examiner, original: Examiner, repeats: int) -> Message:
    generator = adapted.task.generator
    failures = generator.rejections() if isinstance(generator, Generator) else Counter()
    return Message(
        "{task} has too few variants for all to differ: {n} repeat another. {why}",
        "{task} hat zu wenige Varianten, als dass alle verschieden wären: {n} sind doppelt. {why}",
        task=Message(adapted.task.id, f"„{adapted.rubric.title.de}“"),
        n=repeats,
        why=_hindrance(failures, original),
    )


def _hindrance(failures: Counter[str], examiner: Examiner) -> Message:
    task = examiner.task
    if not failures:
        return Message("Allow more values.", "Lassen Sie mehr Werte zu.")
    ((text, _),) = failures.most_common(1)
    if text == balance(task) and task.main_verdict is not None:
        label = examiner.rubric.steps[task.main_verdict.id]
        return Message(
            "The verdict “{label}” must come out each way. Allow more values, or fix all givens.",
            "„{label}“ muss mal erfüllt sein und mal nicht. Lassen Sie mehr Werte zu, oder legen "
            "Sie alle Angaben fest.",
            label=Message(label.en, label.de),
        )
    for condition in (x for x, described in task.requirements if described == text):
        written = Message(*(_written(condition, examiner, x) for x in ("en", "de")))
        en, de = "Most draws fail the requirement {x}; see {text}", "Meist verletzt ist {x}."
        return Message(en, de, x=written, text=text) if written else Message(text, text)
    return Message("Most draws fail, as {text}.", "Häufigster Grund: {text}.", text=text)


def _written(condition: Expr, examiner: Examiner, language: Language) -> str:
    """In the sheet's symbols, with what they stand for."""
    rubric = examiner.rubric
    formulas = Formulas(examiner.task.variant(1), rubric, language, branches=True)
    try:
        text = plain(formulas.of(condition.replace(dict(_quantities(condition)))))
    except InputError:  # it holds a pick, which has no value outside a draw
        return ""
    labels = rubric.givens | rubric.steps
    ids = (x.id for x in condition.walk() if isinstance(x, Named) and x.id in labels)
    legend = "; ".join(f"{plain(formulas.symbol(id))}: {labels[id][language]}" for id in ids)
    return f"{text} ({legend})" if legend else text


def _quantities(formula: Expr) -> Iterator[tuple[Expr, Expr]]:
    """`40 * kN` as one quantity, as a formula is laid out without a bare unit."""
    for part in formula.walk():
        match part:
            case Operation(
                operator="*", args=(Literal(value=int(x) | float(x)), Literal() as unit)
            ):
                yield part, Literal(x * float(unit.value) / unit.unit.factor, unit.unit.name)
