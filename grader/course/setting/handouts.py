"""An issued exam on paper: sheets, files for the printer, solutions and entry spreadsheets."""

from __future__ import annotations

import hashlib
import hmac
import json
import re
from collections.abc import Sequence
from itertools import count, groupby
from pathlib import Path
from typing import NamedTuple

from grader import paper
from grader.course.filenames import safe_names
from grader.course.progress import Progress, quietly
from grader.course.setting.asking import entry_task
from grader.course.setting.exams import Enrolled, Exam, enrolled, load_exam
from grader.course.setting.issuing import PRINTED
from grader.course.setting.variants import Variants
from grader.course.store.database import Store
from grader.errors import InputError
from grader.exchange import Entrant, write_entry_workbook
from grader.files import write_whole

_NUMBERED = re.compile(r"print(-\d+)?\.pdf|answers(-\d+)?\.xlsx")


class Handouts(NamedTuple):
    written: list[Path]
    notices: list[str]


def write_handouts(
    store: Store,
    exam_name: str,
    out: Path,
    *,
    overwrite: bool = False,
    solutions: bool = True,
    progress: Progress = quietly,
) -> Handouts:
    """Write the files that `out` lacks. Each roster that added students has its own printer file
    and entry spreadsheet: `print.pdf` and `answers.xlsx`, then `print-2.pdf` and so on."""
    with store.reading() as db:
        exam = load_exam(store, exam_name)
        students, variants = enrolled(db, exam), Variants(db, exam)
    exam.refuse_changed_rubrics()
    folder = _Folder(out, exam)
    notices = folder.claim(overwrite)
    groups = {x.group: x for x in students if exam.definition.groups}
    names = safe_names([*(f"group-{x}" for x in groups), *(x.student for x in students)])

    def job(student: Enrolled, name: str, *, for_group: bool = False) -> paper.SheetJob:
        sheet = _sheet(exam, variants, student)
        is_solved = solutions and (for_group or not groups)
        solution = folder.lacking(f"solutions/{name}.pdf") if is_solved else None
        return paper.SheetJob(
            sheet._replace(student="", name="") if for_group else sheet,
            folder.lacking(f"sheets/{name}.pdf"),
            solution,
        )

    runs: list[tuple[list[paper.SheetJob], Path | None]] = [
        (
            [job(x, name, for_group=True) for x, name in zip(groups.values(), names, strict=False)],
            None,
        )
    ]
    named = zip(students, names[len(groups) :], strict=True)
    for batch, members in groupby(named, key=lambda pair: pair[0].batch):
        own, suffix = list(members), f"-{batch}" if batch > 1 else ""
        runs.append(([job(*pair) for pair in own], folder.lacking(f"print{suffix}.pdf")))
        if path := folder.lacking(f"answers{suffix}.xlsx"):
            folder.write_entry(path, entry_workbook(exam, variants, [x for x, _ in own]))
    for jobs, printer_file in runs:
        if jobs := [x for x in jobs if printer_file or x.sheet_file or x.solution_file]:
            paper.write_sheets(
                _cover(exam),
                jobs,
                course=store.catalogue.folders[-1],
                printer_file=printer_file,
                progress=lambda done, total: progress("Setting sheets", done, total),
            )
    return Handouts(folder.written, [*notices, *variants.calculation_notices()])


def entry_workbook(exam: Exam, variants: Variants, students: Sequence[Enrolled]) -> bytes:
    language = exam.definition.language
    tasks = [entry_task(examiner, language) for examiner in exam.examiners.values()]
    entrants = [
        Entrant(x.listed, {task: variants.issued[x.id, task].code for task in exam.examiners})
        for x in students
    ]
    return write_entry_workbook(exam.definition.title, tasks, entrants, language)


def _cover(exam: Exam) -> paper.Cover:
    given = exam.definition
    form = "%d.%m.%Y" if given.language == "de" else "%Y-%m-%d"
    date = given.date.strftime(form) if given.date else ""
    duration = f"{given.duration} min" if given.duration else ""
    return paper.Cover(given.title, given.language, date, duration, given.instructions)


def _sheet(exam: Exam, variants: Variants, student: Enrolled) -> paper.Sheet:
    tasks = []
    for asked in exam.definition.tasks:
        stored = variants.issued[student.id, asked.task]
        variants.solved(stored)  # to notice a calculation that has changed since
        tasks.append(paper.SheetTask(asked.task, stored.givens, stored.code, asked.steps))
    group = student.group if exam.definition.groups else ""
    return paper.Sheet(tuple(tasks), student.student, student.name, group)


class _Folder:
    """Keeps a note of which exam its files belong to, so that no old sheet passes for a new one."""

    def __init__(self, path: Path, exam: Exam) -> None:
        self.path, self.note = path, path / "issued.json"
        self.written: list[Path] = []
        printed = exam.definition.model_dump_json(include=set(PRINTED)).encode()
        self._print = hmac.new(bytes.fromhex(exam.secret), printed, "sha256").hexdigest()[:32]
        self._name = exam.name
        try:
            note = json.loads(self.note.read_bytes())
            self._found, self._blank = note["fingerprint"], [*note["blank_entry_sheets"]]
        except (OSError, ValueError, KeyError, TypeError):
            self._found, self._blank = None, []

    def claim(self, overwrite: bool) -> list[str]:
        """With `overwrite`, the old files go first: a run that is cut short leaves none behind."""
        own = [x for x in sorted(self.path.glob("*")) if _NUMBERED.fullmatch(x.name)]
        own += [*self.path.glob("sheets/*.pdf"), *self.path.glob("solutions/*.pdf")]
        if own and self._found is None:
            raise InputError(
                f"{self.path} holds files that grader did not write, such as {own[0].name}. "
                "Choose another folder."
            )
        if own and self._found != self._print and not overwrite:
            raise InputError(
                f"{self.path} holds the sheets of another exam, or of an earlier state of this "
                "one. Choose another folder, or replace them with --overwrite."
            )
        notices = []
        for path in own if overwrite else ():
            if path.suffix == ".xlsx" and _checksum(path.read_bytes()) not in self._blank:
                aside = (path.with_stem(f"{path.stem}-kept-{n}") for n in count(1))
                kept = path.rename(next(x for x in aside if not x.exists()))
                notices.append(f"{path} has been typed in, so it is kept as {kept.name}.")
            else:
                path.unlink()
        self._write_note()
        return notices

    def lacking(self, name: str) -> Path | None:
        """The path of a file that is still to be written."""
        if (path := self.path / name).exists():
            return None
        self.written.append(path)
        return path

    def write_entry(self, path: Path, content: bytes) -> None:
        self._blank.append(_checksum(content))
        self._write_note()
        write_whole(path, content)

    def _write_note(self) -> None:
        note = {"fingerprint": self._print, "blank_entry_sheets": self._blank}
        write_whole(self.note, json.dumps({"version": 1, "exam": self._name, **note}, indent=2))


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
