"""An issued exam on paper: sheets, files for the printer, solutions and entry spreadsheets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from grader import paper
from grader.course.filenames import safe_names
from grader.course.progress import Progress, quietly
from grader.course.setting.asking import entry_task
from grader.course.setting.exam_file import Definition
from grader.course.setting.exams import Enrolled, Exam, enrolled, load_exam
from grader.course.setting.handout_folder import Folder
from grader.course.setting.sheets import Layouts, Printing, spare_variants, write_boxes
from grader.course.setting.variants import Stored, Variants
from grader.course.store.database import Store
from grader.exchange import Entrant, write_entry_workbook
from grader.files import write_whole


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
    spares: int = 2,
    progress: Progress = quietly,
) -> Handouts:
    """Write the files that `out` lacks. Each roster that added students has its own printer file
    and entry spreadsheet: `print.pdf` and `answers.xlsx`, then `print-2.pdf` and so on.

    With groups, a group's own sheet serves as the spare.
    """
    with store.reading() as db:
        exam = load_exam(store, exam_name)
        students, variants = enrolled(db, exam), Variants(db, exam)
    folder = Folder(out, exam)
    notices = folder.claim(overwrite)
    press = _Press(store, exam, variants, progress)
    groups = {x.group: x for x in students if exam.definition.groups}
    names = safe_names([*(f"group-{x}" for x in groups), *(x.student for x in students)])

    def job(sheet: paper.Sheet, name: str, is_solved: bool) -> paper.SheetJob:
        solution = folder.lacking(f"solutions/{name}.pdf") if solutions and is_solved else None
        return paper.SheetJob(sheet, folder.lacking(f"sheets/{name}.pdf"), solution)

    shared = zip(groups.values(), names, strict=False)
    press.run([job(press.sheet_of(x, for_group=True), name, True) for x, name in shared])
    named = zip(students, names[len(groups) :], strict=True)
    for batch, members in groupby(named, key=lambda pair: pair[0].batch):
        own, suffix = list(members), f"-{batch}" if batch > 1 else ""
        jobs = [job(press.sheet_of(x), name, not groups) for x, name in own]
        printer_file = folder.lacking(f"print{suffix}.pdf")
        if path := folder.lacking(f"answers{suffix}.xlsx"):
            folder.write_entry(path, entry_workbook(exam, variants, [x for x, _ in own]))
        press.run(jobs, printer_file)
    if spares and not groups and (path := folder.lacking("spare-sheets.pdf")):
        press.run(list(map(paper.SheetJob, press.spares(spares))), path)
    if path := folder.lacking("extra-sheet.pdf"):
        write_whole(path, press.extra_sheet())
    if folder.lacking("boxes.json") or folder.written:
        write_boxes(store, exam, students, out / "boxes.json")
    notices += paper.unprinted_names((x.student, x.name) for x in students)
    return Handouts(folder.written, [*notices, *variants.calculation_notices()])


def entry_workbook(exam: Exam, variants: Variants, students: Sequence[Enrolled]) -> bytes:
    language = exam.definition.language
    tasks = [entry_task(examiner, language) for examiner in exam.examiners.values()]
    entrants = [
        Entrant(x.listed, {task: variants.issued[x.id, task].code for task in exam.examiners})
        for x in students
    ]
    return write_entry_workbook(exam.definition.title, tasks, entrants, language)


def cover_of(given: Definition) -> paper.Cover:
    form = "%d.%m.%Y" if given.language == "de" else "%Y-%m-%d"
    date = given.date.strftime(form) if given.date else ""
    duration = f"{given.duration} min" if given.duration else ""
    annex = given.basis.title[given.language] if given.basis else ""
    return paper.Cover(given.title, given.language, date, duration, given.instructions, annex)


class _Press:
    """Sets an exam's sheets, and keeps their layouts in the store for scanning."""

    def __init__(self, store: Store, exam: Exam, variants: Variants, progress: Progress) -> None:
        self._store, self._exam, self._variants, self._progress = store, exam, variants, progress
        self._layouts = Layouts(store, exam)
        self._printings: dict[str, Printing] = {}

    def sheet_of(self, student: Enrolled, *, for_group: bool = False) -> paper.Sheet:
        issued = {task: self._variants.issued[student.id, task] for task in self._exam.examiners}
        for stored in issued.values():
            self._variants.solved(stored)  # to notice a calculation that has changed since
        group = student.group if self._exam.definition.groups else ""
        if for_group:
            return self._sheet(Printing("group", label=group), issued)._replace(group=group)
        sheet = self._sheet(Printing("own", student.id), issued)
        return sheet._replace(student=student.student, name=student.name, group=group)

    def spares(self, count: int) -> list[paper.Sheet]:
        return [
            self._sheet(Printing("spare", label=str(number)), drawn)._replace(spare=number)
            for number, drawn in enumerate(spare_variants(self._store, self._exam, count), 1)
        ]

    def extra_sheet(self) -> bytes:
        printing = Printing("extra")
        pdf, layout = paper.print_extra_sheet(
            cover_of(self._exam.definition), printing.key(self._exam)
        )
        self._layouts.add(printing, layout)
        self._layouts.save()
        return pdf

    def run(self, jobs: list[paper.SheetJob], printer_file: Path | None = None) -> None:
        try:
            paper.write_sheets(
                cover_of(self._exam.definition),
                [x for x in jobs if printer_file or x.sheet_file or x.solution_file],
                course=self._store.catalogue.folders[-1],
                printer_file=printer_file,
                progress=lambda done, total: self._progress("Setting sheets", done, total),
                laid_out=lambda sheet, at: self._layouts.add(self._printings[sheet.key], at),
            )
        finally:
            self._layouts.save()

    def _sheet(self, printing: Printing, variants: Mapping[str, Stored]) -> paper.Sheet:
        printing = printing._replace(variants={task: x.code for task, x in variants.items()})
        key = printing.key(self._exam)
        self._printings[key] = printing
        tasks = (
            paper.SheetTask(x.posed.task, variants[id].givens, variants[id].code, shape=x, id=id)
            for id, x in self._exam.shapes.items()
        )
        return paper.Sheet(tuple(tasks), key=key)
