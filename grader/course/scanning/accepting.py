"""Which of the machine's readings may count without a person."""

from collections.abc import Callable, Mapping

from grader.marking.marks import Marks
from grader.scan.findings import Seen

SURE = 0.3
"""The least probability of a whole reading. What makes it safe is that it must also be right."""


def doubt_of(seen: Seen) -> str:
    """Why a reading cannot be accepted, whatever it would earn."""
    return seen.doubt or ("unclear" if seen.sureness < SURE else "")


def accepted(
    clear: Mapping[str, str], settled: Mapping[str, str], mark: Callable[[Mapping[str, str]], Marks]
) -> dict[str, str]:
    """Those of the `clear` readings that earn all their points, beside what people have `settled`.

    None may lean on one that is refused: what follows from an error waits until a person has
    confirmed the error.
    """
    kept = dict(clear)
    while kept:
        marks = mark({**settled, **kept}).steps
        whole = {
            step: text
            for step, text in kept.items()
            if marks[step].status in ("correct", "follow_through")
            and marks[step].points == marks[step].max_points
            and not marks[step].doubt
        }
        if len(whole) == len(kept):
            break
        kept = whole
    return kept
