"""What a student would have come to, had one thing on their sheet been otherwise."""

from collections.abc import Mapping
from contextlib import suppress
from math import inf
from typing import Any

from grader.calc.operators import BROKEN
from grader.marking.account import Account


def replay(
    account: Account, *, mending: str = "", choosing: Mapping[int, Any] | None = None
) -> list[Any]:
    """A variant's values as the student would work them out, with every error of theirs but that
    of the step `mending`, and `choosing` these options. An unexplained error keeps its factor."""
    working, values = account.working, list(account.written.values)
    for slot, question in account.written.questions.items():
        finding, way, held = account.findings.get(slot), working.ways.get(slot), working[slot]
        formula = way.formula if way else (finding and finding.formula) or question.formula
        blamed = finding.about if finding and finding.rule in ("repeated", "shared") else ()
        blamed += account.origins(way.trace) if way and way.trace else ()
        is_mended = mending in (question.id, *blamed)
        factor = 1.0
        if choosing and slot in choosing:
            values[slot] = choosing[slot]
            continue
        if (
            finding
            and held
            and not (is_mended or way or finding.formula or question.kind == "verdict")
        ):
            own = working.plainly(formula)
            if question.kind == "choice" or not own or not 0 < abs(own.value) < inf:
                values[slot] = held.value if finding.status != "correct" else values[slot]
                continue
            factor = held.value / own.value
        with suppress(*BROKEN):
            values[slot] = (question.formula if is_mended else formula).on(values)
            if factor != 1:
                values[slot] *= factor
    return values
