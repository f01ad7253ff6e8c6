"""A folder of results, which is whole and current, or else says what is not."""

from __future__ import annotations

import hashlib
import json
from pathlib import Path
from typing import TYPE_CHECKING

from grader.course.grading.graded import Graded
from grader.course.progress import Progress, quietly, some
from grader.course.results.writing import feedback_jobs, print_feedback, result_files
from grader.files import write_whole
from grader.paper import unprinted_names

if TYPE_CHECKING:
    from grader.course.store.database import Store

WARNING = "OUTDATED.txt"
_NOTE = ".feedback.json"
_UNFINISHED = """\
These results are being written, or writing them has failed. Some files are from an earlier run.
Diese Ergebnisse sind nicht fertig geschrieben. Manche Dateien stammen aus einem früheren Lauf.
"""
_FOREIGN = """\
These files are not part of the present results:
Diese Dateien gehören nicht zu den aktuellen Ergebnissen:
"""


def update_results(
    graded: Graded,
    out: Path,
    *,
    feedback: bool,
    progress: Progress = quietly,
    store: Store | None = None,
) -> list[str]:
    """Write the results, and give notices. Feedback that the folder has is kept up to date even
    without `feedback`. Hold `files.alone_in(out)` from before the marks are read."""
    files = result_files(graded)
    write_whole(out / WARNING, _UNFINISHED)
    for name, content in files.items():
        write_whole(out / name, content)
    notices: list[str] = []
    foreign: list[str] = []
    if feedback or any(out.glob("feedback/*.pdf")):
        notices, foreign = _update_feedback(graded, out, feedback, progress, store)
    if foreign:
        write_whole(out / WARNING, _FOREIGN + "".join(f"feedback/{name}\n" for name in foreign))
        notices.append(f"Not part of these results, in {out / 'feedback'}: {some(foreign)}.")
    else:
        (out / WARNING).unlink()
    return notices


def _update_feedback(
    graded: Graded, out: Path, anew: bool, progress: Progress, store: Store | None
) -> tuple[list[str], list[str]]:
    """The notices, and the files that are neither current nor known to be ours."""
    jobs, written = feedback_jobs(graded, out, store), _read_note(out)
    digests = {x.name: hashlib.sha256(repr(sheet).encode()).hexdigest()[:32] for sheet, x in jobs}
    due = [
        x for x in jobs if anew or written.get(x[1].name) != digests[x[1].name] or not x[1].exists()
    ]
    _write_note(out, written | {path.name: "" for _, path in due})  # in case this is cut short
    print_feedback(due, progress, store)
    others = sorted(x.name for x in out.glob("feedback/*.pdf") if x.name not in digests)
    gone = [name for name in others if name in written]
    for name in gone:
        (out / "feedback" / name).unlink()
    _write_note(out, digests)
    notices = [f"Feedback that no longer belongs here is removed: {some(gone)}."] if gone else []
    notices += unprinted_names((sheet.student, sheet.name) for sheet, _ in due)
    if due and not anew:
        notices.append(f"The feedback is brought up to date: {some([x.name for _, x in due])}.")
    return notices, [name for name in others if name not in written]


def _read_note(out: Path) -> dict[str, str]:
    """By file, a checksum of what it was set from."""
    try:
        return dict(json.loads((out / _NOTE).read_bytes())["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def _write_note(out: Path, digests: dict[str, str]) -> None:
    write_whole(out / _NOTE, json.dumps({"version": 1, "files": digests}, indent=2))
