"""A variant's worked solution: each formula, the numbers put in, the result and the clause."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from itertools import takewhile
from typing import NamedTuple

from grader.calc.expression import Call, Expr, Literal, Loop, Named, Operation, Term
from grader.calc.givens import is_stated
from grader.calc.national import National
from grader.calc.operators import BROKEN
from grader.calc.steps import Step
from grader.calc.variant import Variant
from grader.marking.examiner import Examiner
from grader.sheet.content import Content, Heading, Picture, Table
from grader.sheet.formulas import OPPOSITE, RELATIONS, Formulas
from grader.sheet.maths import Math, Paragraph, fence, row, sign, text
from grader.sheet.scene import print_value
from grader.sheet.statement import lettered_options
from grader.sheet.wording import word
from grader.units.printing import Language

Line = tuple[Math, ...]
"""A chain such as `M`, `= F · l`, `= 40 kN · 4 m`, `= 160 kNm`. It may wrap between its links."""
_EQUALS = sign("=")


class Worked(NamedTuple):
    """One step. A hand-marked one has no lines, but a model `answer` and `criteria`."""

    id: str
    label: str
    points: Decimal
    answer: tuple[Paragraph, ...]
    criteria: tuple[tuple[Paragraph, Decimal], ...]
    tables: tuple[Table, ...]
    figures: tuple[Picture, ...]
    result: str = ""
    clause: str = ""
    lines: tuple[Line, ...] = ()
    routes: tuple[tuple[str, str], ...] = ()
    """The other valid routes, each with its result."""
    why: tuple[Paragraph, ...] = ()
    """Where the formula comes from."""


class Solution(NamedTuple):
    """`tables` and `figures` are those that belong to no step that is shown."""

    task: str
    title: str
    points: Decimal
    parts: tuple[tuple[Heading, tuple[Worked, ...]], ...]
    tables: tuple[Table, ...]
    figures: tuple[Picture, ...]


def solution(examiner: Examiner, variant: Variant, language: Language) -> Solution:
    """Steps that are not asked for are worked out where an asked one first needs them."""
    writer = _Writer(Content(examiner, variant, language))
    parts = tuple((head, tuple(map(writer.step, ids))) for head, ids in writer.content.parts())
    # What belongs to a step that is left out goes with it.
    steps = {x for id, rules in examiner.rubric.steps.items() for x in (id, *rules.figures)}
    tables = tuple(table for id, table in writer.tables.items() if id not in steps)
    figures = tuple(figure for id, figure in writer.figures.items() if id not in steps)
    title = examiner.rubric.title[language]
    return Solution(examiner.task.id, title, examiner.max_points, parts, tables, figures)


class _Writer:
    def __init__(self, content: Content) -> None:
        self.content, task = content, content.task
        self._variant, self._symbols = content.variant, content.formulas
        self._numbers = Formulas(content.variant, content.rubric, content.language, numbers=True)
        self._asked = content.examiner.asked
        self._written: set[Expr] = set()
        self._methods = task.by_each_method(content.variant.values)[1:]
        verdicts = (step for step in task.steps.values() if step.kind == "verdict")
        self._judged = {step for verdict in verdicts for step in verdict.formula.needs}
        self._in_tables = {column for columns in task.tables.values() for column in columns}
        self.figures = {id: content.picture(id, draw) for id, draw in task.figures.items()}
        self.tables = {
            id: content.table(id) for id, x in task.tables.items() if not all(map(is_stated, x))
        }

    def step(self, id: str) -> Worked:
        content = self.content
        rules = content.rubric.steps[id]
        worked = Worked(
            id,
            rules[content.language],
            rules.points,
            content.paragraphs(rules.answer) if rules.answer else (),
            tuple((content.line(each), each.points) for each in rules.criteria),
            tuple(self.tables[x] for x in (id, *rules.figures) if x in self.tables),
            tuple(self.figures[x] for x in (id, *rules.figures) if x in self.figures),
            why=content.paragraphs(rules.why) if rules.why else (),
        )
        if (step := content.task.steps.get(id)) is None:
            return worked
        lines, routes = tuple(self._lines(step)), tuple(self._routes(step))
        result = content.printed(step)
        if step.statements:
            options = zip(step.statements, lettered_options(content, step), strict=True)
            right = tuple(option for letter, option in options if letter in result)
            worked = worked._replace(answer=(*right, *worked.answer))
        return worked._replace(result=result, clause=step.clause, lines=lines, routes=routes)

    def _lines(self, node: Step | Term) -> Iterator[Line]:
        reasons: list[Line] = []
        yield from self._groundwork(node.formula, reasons)
        if isinstance(node, Step) and node.kind == "verdict":
            yield from self._verdict(node)
            return
        yield from self._chains(node)
        # Of two bounds on the same side, the later is the closer.
        closest = {(line[0], *(x.parts[:1] for x in line[1:])): line for line in reasons}
        for number, line in enumerate(closest.values()):
            since = text(f"{word('and' if number else 'since', self.content.language)} ")
            yield (row(since, line[0]), *line[1:])

    def _chains(self, node: Step | Term) -> Iterator[Line]:
        result, value = text(self.content.printed(node)), self._variant.value(node)
        if isinstance(node, Step) and isinstance(value, str):
            label = self.content.rubric.steps[node.id][self.content.language]
            yield text(label), row(sign("→"), result)
            return
        is_list = isinstance(value, tuple)
        symbol = self._symbols.symbol(node.id, "i" if is_list else "")
        formula, symbols = node.formula, self._symbols
        *cases, last = (
            symbols.cases(formula) if isinstance(formula, Loop) else [symbols.of(formula)]
        )
        yield from ((symbol, row(_EQUALS, case)) for case in cases)
        chain = [symbol, last, *([] if is_list else [self._numbers.of(formula)])]
        if node not in self._in_tables and cases:
            yield symbol, row(_EQUALS, last)
            chain = [symbol]
        if result.text.startswith(f"{chain[-1].text} ") and chain[-1].kind == "text":
            chain.pop()  # the numbers would only be the result without its unit
        chain = list(dict.fromkeys(chain if node in self._in_tables else [*chain, result]))
        yield (chain[0], *(row(_EQUALS, link) for link in chain[1:]))

    def _verdict(self, step: Step) -> Iterator[Line]:
        """Of several checks that must all hold, each has its own verdict before the joint one."""

        def outcome(condition: Expr) -> Math:
            holds = bool(self._variant.value(condition))
            return text(print_value(step, holds, self.content.rubric, self.content.language))

        checks = [(x, self._comparisons(x, all_of_them=True)) for x in _conjuncts(step.formula)]
        checks = [(check, lines) for check, lines in checks if lines]
        joint = row(sign("→"), outcome(step))
        if len(checks) == 1 and len(checks[0][1]) == 1 and outcome(checks[0][0]) == outcome(step):
            yield (*checks[0][1][0], joint)
            return
        for check, lines in checks:
            yield from lines if len(lines) > 1 else [(*lines[0], fence(outcome(check)))]
        yield text(word("overall", self.content.language)), joint

    def _groundwork(self, node: Expr, reasons: list[Line]) -> Iterator[Line]:
        """Lines for what a formula uses that is not on the page yet; `reasons` for its branches."""
        if isinstance(node, Step | Term):
            # A table's value needs no line, even if the row is the student's choice.
            is_known = isinstance(node, National) or (isinstance(node, Term) and node.printed)
            if node not in self._written and node.id not in self._asked and not is_known:
                self._written.add(node)
                yield from self._lines(node)
        elif isinstance(node, Loop):
            for part in (*node.args[1:], *node.args[0].walk()):
                if isinstance(part, Named) and all(isinstance(x, Step) for x in part.needs):
                    yield from self._groundwork(part, reasons)
        elif isinstance(node, Operation) and node.operator == "where":
            condition, then, otherwise = node.args
            yield from self._groundwork(condition, reasons)
            reasons += self._comparisons(condition)
            yield from self._groundwork(
                then if self._variant.value(condition) else otherwise, reasons
            )
        elif not (isinstance(node, Operation) and node.operator == "first"):
            is_guarded = isinstance(node, Operation) and node.operator == "only_if"
            for part in node.args[:1] if is_guarded else node.args:
                yield from self._groundwork(part, reasons)

    def _comparisons(self, condition: Expr, *, all_of_them: bool = False) -> list[Line]:
        """The comparisons that settle a condition, each turned the way that it holds."""
        if not isinstance(condition, Operation):
            return []
        holds, operator = self._variant.value(condition), condition.operator
        if operator in ("and", "or", "not", "exact"):
            all_of_them |= operator == "not"
            settling = (x for x in condition.args if all_of_them or self._variant.value(x) == holds)
            return [y for x in settling for y in self._comparisons(x, all_of_them=all_of_them)]
        if operator not in OPPOSITE:
            return []
        left, right = condition.args
        relation = sign(RELATIONS[operator if holds else OPPOSITE[operator]])
        first, *rest = self._side(right, condition)
        return [(*self._side(left, condition), row(relation, first), *rest)]

    def _side(self, side: Expr, comparison: Expr) -> Line:
        symbols = self._symbols.of(side)
        if isinstance(side, Literal | Call):
            return (symbols,)
        named = [x for x in (side, *comparison.args) if isinstance(x, Named)]
        value = self._symbols.value(side, named[0] if named else comparison)
        return (symbols,) if symbols == value else (symbols, row(_EQUALS, value))

    def _routes(self, step: Step) -> Iterator[tuple[str, str]]:
        content, slot = self.content, self.content.task.program.slots[step]
        values = [
            (name, x[slot])
            for name, x in self._methods
            if step in content.task.methods[name] or step in self._judged
        ]
        for name, formula in step.routes:
            try:
                values.append((name, self._variant.value(formula)))
            except BROKEN:  # such as a row beyond the end of a table
                continue
        values += self._carried_on(step)
        results: dict[str, dict[str, None]] = {}
        for name, value in values:
            printed = print_value(step, value, content.rubric, content.language)
            if printed != content.printed(step):
                results.setdefault(name, {})[printed] = None
        for name, found in results.items():
            yield content.rubric.routes[name][content.language], "; ".join(found)

    def _carried_on(self, step: Step) -> Iterator[tuple[str, object]]:
        """What the routes of its part's steps without a box lead to, where a step has one."""
        examiner, program = self.content.examiner, self.content.task.program
        if step.kind != "number" or step.id not in examiner.fields:
            return
        part = next(ids for ids in examiner.parts.values() if step.id in ids)
        earlier = list(takewhile(lambda x: x is not step, examiner.task.steps.values()))
        for number, start in enumerate(earlier):
            if start.id not in part or start.id in examiner.fields:
                continue
            for name, formula in start.routes:
                values = list(self._variant.values)
                try:
                    values[program.slots[start]] = self._variant.value(formula)
                    for later in (*earlier[number + 1 :], step):
                        values[program.slots[later]] = program.compiled(later.formula).on(values)
                except BROKEN:
                    continue
                yield name, values[program.slots[step]]


def _conjuncts(condition: Expr) -> list[Expr]:
    if isinstance(condition, Operation) and condition.operator == "and":
        return [x for part in condition.args for x in _conjuncts(part)]
    return [condition]
