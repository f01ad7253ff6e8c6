"""Hints for a step, each going further than the last. They are derived from its formula."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Literal, NamedTuple

from grader.calc.expression import Call, Expr, Named, Operation, Term
from grader.calc.givens import Given, is_stated
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.sheet.content import Content
from grader.sheet.formulas import Formulas, is_in_loop
from grader.sheet.maths import Math, Paragraph, row, sign, text
from grader.sheet.solution import Line, Worked, solution
from grader.units.printing import Language

Kind = Literal["needs", "formula", "numbers", "result", "statics", "criteria", "model"]
_EQUALS = sign("=")


class Hint(NamedTuple):
    kind: Kind
    items: tuple[Paragraph, ...] = ()
    lines: tuple[Line, ...] = ()
    clause: str = ""
    reveals: tuple[str, ...] = ()
    """The steps whose right answer it shows."""
    why: tuple[Paragraph, ...] = ()
    model: Worked | None = None


def hints(examiner: Examiner, variant: Variant, id: str, language: Language) -> list[Hint]:
    """A rung that would say nothing, as for a value read from a table, is left out."""
    content = Content(examiner, variant, language)
    if (step := examiner.task.steps.get(id)) is None:
        return _for_a_drawing(content, id)
    general = Formulas(variant, content.rubric, language, branches=True)
    numbers = Formulas(variant, content.rubric, language, numbers=True)
    parts = _parts(step.formula)
    own: list[Term | Step] = [x for x in parts if isinstance(x, Term) and not _is_at_hand(x)]
    own = [] if _is_looked_up(step.formula) else [*own, step]
    formulas = tuple(x for x in _lines(content, general, own) if _has_symbols(x[-1]))
    worked = _lines(content, numbers, [x for x in own if not is_in_loop(x)])
    inputs = tuple(x.id for x in parts if isinstance(x, Step))
    result = text(content.printed(step))
    last = (_left(content, step), row(_EQUALS, result)) if step.kind == "number" else (result,)
    why = content.rubric.steps[id].why
    reasons = content.paragraphs(why) if why else ()
    # The reason for a choice names it, and a reason with a value in it may hold the result.
    is_safe = step.kind == "number" and formulas and not (why and "{" in why[language])
    return [
        Hint("needs", _needs(content, parts), clause=step.clause),
        *([Hint("formula", lines=formulas, why=reasons if is_safe else ())] if formulas else []),
        *([Hint("numbers", lines=worked, reveals=inputs)] if worked else []),
        Hint("result", lines=(last,), reveals=(id,), why=() if is_safe else reasons),
    ]


def _for_a_drawing(content: Content, id: str) -> list[Hint]:
    solved = solution(content.examiner, content.variant, content.language)
    model = next(step for _, steps in solved.parts for step in steps if step.id == id)
    ladder = [
        Hint("criteria", tuple(words for words, _ in model.criteria)),
        Hint("model", reveals=(id,), model=model),
    ]
    if structure := content.task.diagrams.get(id):
        parts = dict.fromkeys(x for formula in structure.formulas() for x in _parts(formula))
        steps = [x for x in parts if isinstance(x, Step)]
        ladder[:0] = Hint("needs", _needs(content, steps)), Hint("statics")
    return ladder


def _parts(formula: Expr) -> list[Named]:
    """The named values in a formula, each after those that it is made of. How a value on the
    sheet came about is of no concern."""
    seen: set[Expr] = set()

    def walk(node: Expr) -> Iterator[Named]:
        if node not in seen:
            seen.add(node)
            for part in () if isinstance(node, Term) and is_stated(node) else node.args:
                yield from walk(part)
            if isinstance(node, Named):
                yield node

    return list(walk(formula))


def _is_looked_up(formula: Expr) -> bool:
    is_sought = isinstance(formula, Operation) and formula.operator in ("item", "first")
    return is_sought or isinstance(formula, Call)


def _is_at_hand(term: Term) -> bool:
    return is_stated(term) or _is_looked_up(term.formula)


def _has_symbols(math: Math) -> bool:
    is_word = math.kind == "text" and math.text[:1].isalpha()
    return math.kind in ("letter", "scripts") or is_word or any(map(_has_symbols, math.parts))


def _needs(content: Content, parts: Iterable[Named]) -> tuple[Paragraph, ...]:
    rubric, language, needs = content.rubric, content.language, []
    for part in sorted(parts, key=lambda x: not isinstance(x, Step)):
        symbol: Paragraph = (" ", content.formulas.symbol(part.id))
        if isinstance(part, Step):
            needs.append((rubric.steps[part.id][language], *symbol * (part.kind == "number")))
        elif isinstance(part, Given):
            needs.append((rubric.givens[part.id][language], *symbol * (not part.names)))
        elif isinstance(part, Term) and _is_at_hand(part):
            needs.append(symbol[1:])
    return tuple(dict.fromkeys(needs))


def _lines(content: Content, formulas: Formulas, nodes: list[Term | Step]) -> tuple[Line, ...]:
    """A formula that is laid out as its bare value would give that away, and has no line."""
    lines: list[Line] = []
    for node in nodes:
        with suppress(*BROKEN):  # in a branch that this variant does not take
            laid_out = formulas.of(node.formula)
            if laid_out.kind == "text":
                continue
            is_condition = isinstance(node, Step) and node.kind == "verdict"
            lines.append(
                (laid_out,) if is_condition else (_left(content, node), row(_EQUALS, laid_out))
            )
    return tuple(dict.fromkeys(lines))


def _left(content: Content, node: Term | Step) -> Math:
    if isinstance(node, Step) and node.kind == "choice":
        return text(content.rubric.steps[node.id][content.language])
    return content.formulas.symbol(node.id, "i" * is_in_loop(node))
