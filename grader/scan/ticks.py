"""Reads which of a step's boxes is ticked."""

from collections.abc import Mapping

import cv2

from grader.scan.findings import Doubt
from grader.scan.ink import PLAIN, Ink
from grader.scan.pictures import grey

# Shares of a box's inside. A cross with a broad pen covers half of it.
_LEAST, _MOST = 0.06, 0.62


def read_ticks(inks: Mapping[str, Ink]) -> tuple[str, Doubt]:
    """The option that is ticked, and why a person must look at it, if one must."""
    if all(x.endswith(",") for x in inks):  # any number may be ticked, so each stands alone
        alone = [read_ticks({x.rstrip(","): ink}) for x, ink in inks.items()]
        return ", ".join(x for x, _ in alone if x), next((x for _, x in alone if x), "")
    marked = {x: ink for x, ink in inks.items() if ink.is_smudged or ink.covered > _LEAST / 3}
    ticked = [x for x, ink in marked.items() if ink.covered >= _LEAST and not _is_taken_back(ink)]
    option = ticked[0] if len(ticked) == 1 else ""
    if any(map(_is_taken_back, marked.values())):
        return option, "struck"
    if len(marked) > 1:
        return option, "several"
    least = min(PLAIN, inks[option].darkest / 2) if option else 1
    if any(ink.spills or ink.beside >= least for ink in inks.values()):
        return option, "beside"
    if any(ink.darkest < PLAIN for ink in marked.values()):
        return option, "faint"
    return option, "unclear" if marked and not option else ""


def _is_taken_back(ink: Ink) -> bool:
    """Filled in, scribbled over or ringed. A cross or a hook encloses nothing, and a line through
    it meets two strokes at most."""
    strokes = grey(ink.darkness > ink.darkest / 2)
    outlines, tree = cv2.findContours(strokes, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    if tree is None:
        return False
    eyes = (x for x, links in zip(outlines, tree[0], strict=True) if links[3] >= 0)
    if ink.covered > _MOST or any(cv2.contourArea(x) > 6 for x in eyes):
        return True
    crossings = (strokes[:, 1:] > strokes[:, :-1]).sum(axis=1), (strokes[1:] > strokes[:-1]).sum(0)
    return any((x > 2).sum() > 4 for x in crossings)
