"""What a person should look at in an open script, and what has to wait for one."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from math import inf

from grader.marking.marks import SLIPS, ZERO, Line, Mark
from grader.marking.open.account import Account, Reader
from grader.marking.open.credit import SOUND
from grader.marking.open.decisions import Mentions
from grader.marking.open.graph import Graph, Node
from grader.marking.open.search import Found

Doubts = Iterator[tuple[str, str]]
"""Steps, each with the reason to doubt its mark."""
LIKE = -2.5
"""The evidence from which a line looks enough like a step to be asked about."""


def rival_accounts(reader: Reader, found: Found) -> Doubts:
    """Another account is nearly as likely, and would give other points."""
    for slot, better, other in found.runners_up:
        if slot in found.account.suppositions and _cost(reader, better) != _cost(reader, other):
            yield reader.graph.nodes[slot].id, "rival"


def _cost(reader: Reader, account: Account) -> Decimal:
    cost = ZERO
    for slot, belief in account.beliefs.items():
        question, supposed = reader.graph.nodes[slot].question, account.suppositions.get(slot)
        if supposed and supposed.kind == "mistake":
            cost += question.points * (1 - question.rubric.mistakes[supposed.name].share)
        elif (supposed and supposed.kind == "option") or (belief.offer and not belief.fits):
            cost += question.points
    return cost


def rival_mistakes(steps: Iterable[Node], marks: Mapping[str, Mark]) -> Doubts:
    """A result is put down to a mistake, although another would explain it as well."""
    yield from ((x.id, "two_mistakes") for x in steps if x.id in marks and marks[x.id].mistake)


def rival_lines(reader: Reader, account: Account, marks: Mapping[str, Mark]) -> Doubts:
    """A line looks like a step and says otherwise than its box, or than the results after it."""
    taken = {claim.id for claims in reader.lines_of(account).values() for claim in claims}
    for id, mark in marks.items():
        node = reader.graph.by_id.get(id)
        if not node or node.kind != "number":
            continue
        belief = account.beliefs[node.slot]
        if belief.expected is None:
            continue
        if mark.rule == "implied":
            offers = reader.claims.between(node.question.unit, 0, inf)
            own = (x for x in offers if x.claim and x.claim.place[0] == node.part)
            alike = (x for x in own if reader.clues.for_error(node, x, belief.expected) > LIKE)
            rivals = [x for x in alike if not reader.clues.is_side_value(node, x)]
        elif node.slot in reader.fixed and mark.status not in SOUND:
            rivals = [x.offer for x in reader.fits(node, belief.expected, 0) if x.offer]
        else:
            continue
        if any(x.claim and x.claim.id not in taken for x in rivals):
            yield id, "rival"


def rival_options(
    mentions: Mentions, account: Account, graph: Graph, marks: Mapping[str, Mark]
) -> Doubts:
    """The results imply a choice, but its part names only other options."""
    choices = [x for x in graph.nodes.values() if x.kind == "choice" and x.id in marks]
    chosen = {account.beliefs[x.slot].value for x in choices}
    for node in choices:
        if marks[node.id].rule == "implied" and mentions.options(node).keys() - chosen:
            yield node.id, "rival"


def unexplained_lines(
    parts: Mapping[str, Sequence[str]],
    lines: Mapping[str, Sequence[Line]],
    marks: Mapping[str, Mark],
) -> Doubts:
    """A step went without points, while its part has calculations that were taken for nothing."""
    for letter, typed in lines.items():
        idle = sum(not x.steps and any(map(str.isdecimal, x.text)) for x in typed)
        missed = [
            id for id in parts[letter] if marks[id].status == "blank" and marks[id].max_points
        ]
        if missed and (idle or any(marks[id].status == "wrong" for id in parts[letter])):
            yield missed[0], "unexplained"


def steps_behind_errors(graph: Graph, marks: Mapping[str, Mark]) -> Doubts:
    """A step without a line went into a wrong one. The error may lie in either, but not in both."""
    for node in graph.nodes.values():
        if node.id in marks and marks[node.id].status in ("wrong", "partial"):
            for id in (graph.nodes[slot].id for slot in node.formula.inputs):
                if id in marks and marks[id].status == "blank" and marks[id].max_points:
                    yield id, "unexplained"


def lucky_hits(reader: Reader, marks: Mapping[str, Mark]) -> Doubts:
    """On a script that fits little better than chance: all points but those that right boxes
    earn, for themselves, for the steps behind them and for the verdicts that rest on these."""
    nodes = reader.graph.by_id
    boxes = {id for id, x in nodes.items() if x.kind == "number" and x.slot in reader.fixed}
    sure = {id for id in boxes if id in marks and marks[id].status == "correct"}
    sure |= {id for id, x in marks.items() if x.rule == "implied" and x.about[0] in sure}
    for id, mark in marks.items():
        is_verdict = id in nodes and nodes[id].kind == "verdict"
        rests_on = [x.id for x in nodes[id].question.support] if is_verdict else []
        if mark.points and not sure.issuperset(rests_on or [id]):
            yield id, "chance"


def wait_for_paper(
    graph: Graph, fields: Collection[str], marks: dict[str, Mark], seen: Collection[str]
) -> None:
    """Hold back what only the working on paper can decide. `seen` has the steps that a marker
    has read there."""
    nodes = [graph.by_id[id] for id in marks if id in graph.by_id]
    shown = {x.slot for x in nodes if marks[x.id].status != "blank"}
    results = [x for x in nodes if x.kind == "number" and x.id in fields and x.id not in seen]
    for node in results:
        if _is_unexplained(node, marks[node.id]):
            after = [x for x in graph.onwards([node.slot]) if x.kind != "number"]
            lacking = [x for x in after if x.id in marks and marks[x.id].rule in _LACKS_WORK]
            _hold_back(marks, node, [*graph.behind(node.formula.inputs, shown), *lacking])
        elif marks[node.id].rule in ("power_of_ten", "sign", "swapped_digits"):
            behind = (marks.get(x.id) for x in graph.behind(node.formula.inputs, set()))
            if any(x and x.rule == "implied" and x.about == (node.id,) for x in behind):
                marks[node.id] = marks[node.id]._replace(doubt="unseen")  # it may lie further up
    if not any(x.kind == "number" and marks[x.id].reading for x in nodes):
        return
    read = {graph.by_id[id].part for id in seen if id in graph.by_id}
    for part in dict.fromkeys(x.part for x in nodes if x.part not in read):
        # A theory question has no working.
        steps = [x for x in nodes if x.part == part and not x.question.step.statements]
        blank = [x for x in steps if marks[x.id].status == "blank" and marks[x.id].max_points]
        if blank and not any(marks[x.id].rule == "unseen" for x in steps):
            marks[blank[-1].id] = marks[blank[-1].id]._replace(doubt="unseen")


_LACKS_WORK = ("no_number", "no_work")


def _is_unexplained(node: Node, mark: Mark) -> bool:
    is_named = mark.rule in SLIPS or any(mark.mistake == name for name, _ in node.mistakes)
    return mark.status in ("wrong", "partial") and not is_named


def _hold_back(marks: dict[str, Mark], result: Node, others: Iterable[Node]) -> None:
    for node in (*others, result):
        if mark := marks.get(node.id):
            doubt = "unseen" if node is result else mark.doubt if mark.rule == "unseen" else ""
            marks[node.id] = Mark(
                "pending", ZERO, mark.max_points, "unseen", mark.reading, (result.id,), doubt
            )
