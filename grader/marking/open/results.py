"""Which steps of a part keep their box in the open form."""

from collections.abc import Mapping, Sequence

from grader.calc.steps import Kind
from grader.marking.rubric import Part


def results_of(part: Part, asked: Sequence[str], kinds: Mapping[str, Kind]) -> list[str]:
    """The rubric's choice, or else the verdicts and the last number. A step that is marked by
    hand has no kind, and always a box."""
    chosen = set(part.results or ())
    if part.results is None:
        chosen = {id for id in asked if kinds.get(id) == "verdict"}
    if part.results is None or not chosen.issubset(asked):
        numbers = [id for id in asked if kinds.get(id) == "number"]
        chosen.update((numbers or asked)[-1:])
    return [id for id in asked if id in chosen or id not in kinds]
