"""The values that a sheet states, each with its label and in a steady order."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from grader.calc.expression import Expr, Named, Term
from grader.calc.givens import Given, is_stated
from grader.calc.task import Task
from grader.sheet.content import Content
from grader.sheet.maths import Math
from grader.yaml_files import phrases

_LABELS = Path(__file__).parent / "constants.yaml"
_UNITS = ("mm", "cm", "m", "cm^2", "cm^3", "cm^4", "cm^6")
_FIRST = ("h", "b", "t_w", "t_f", "r", "f_y", "f_u", "I_y", "I_z", "W")


class Stated(NamedTuple):
    """A given or a constant. A name, such as a profile, has no symbol and brings its `details`."""

    id: str
    label: str
    symbol: Math | None
    value: str
    details: tuple[Math, ...]


def stated_givens(content: Content) -> tuple[Stated, ...]:
    """The givens in the rubric's order, then the constants that have a label."""
    details, rubric = _details(content.task), content.rubric
    labels = {id: x[content.language] for id, x in rubric.givens.items()}
    labels |= {id: x[content.language] for id, x in rubric.constants.items()}
    for id, label in phrases(_LABELS).items():
        labels.setdefault(id, label[content.language])
    nodes: dict[str, Named] = {x.id: x for x in (*details[None], *details) if x is not None}
    nodes |= {x.id: x for terms in details.values() for x in terms if x.id in rubric.constants}
    return tuple(
        _stated(content, nodes[id], label)
        for id, label in labels.items()
        if id in nodes and id not in rubric.unprinted
    )


def unlabelled_constants(content: Content) -> tuple[Math, ...]:
    return _equations(
        content, [x for x in _details(content.task)[None] if x.id not in phrases(_LABELS)]
    )


def _stated(content: Content, node: Named, label: str) -> Stated:
    if isinstance(node, Given) and node.names:
        details = _equations(content, _details(content.task).get(node, []))
        return Stated(node.id, label, None, content.printed(node), details)
    return Stated(node.id, label, content.formulas.symbol(node.id), content.printed(node), ())


def _equations(content: Content, terms: list[Term]) -> tuple[Math, ...]:
    elsewhere = {*content.rubric.constants, *content.rubric.unprinted}
    return tuple(content.equation(term) for term in terms if term.id not in elsewhere)


@lru_cache(maxsize=256)
def _details(task: Task) -> dict[Given | None, list[Term]]:
    """The givens outside tables, each with the printed terms that are looked up by it alone."""
    in_tables: set[Expr] = {
        column for table in task.tables.values() if all(map(is_stated, table)) for column in table
    }
    details: dict[Given | None, list[Term]] = {None: []}
    details |= {given: [] for given in task.givens.values() if given not in in_tables}
    for term in sorted(task.terms, key=_rank):
        if is_stated(term) and term not in in_tables and task.named[term.id] is term:
            givens = [part for part in term.walk() if isinstance(part, Given)]
            has_owner = len(givens) == 1 and givens[0].names and givens[0] in details
            details[givens[0] if has_owner else None].append(term)
    return details


def _rank(term: Term) -> tuple[int, bool, int, str]:
    """As section tables have them: dimensions, areas, moduli, second moments, and then the rest."""
    unit = term.unit.name
    names = (n for n, x in enumerate(_FIRST) if term.id == x or term.id.startswith(f"{x}_"))
    by_unit = _UNITS.index(unit) if unit in _UNITS else len(_UNITS)
    return by_unit, not unit, next(names, len(_FIRST)), term.id
