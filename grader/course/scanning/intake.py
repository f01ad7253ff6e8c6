"""Takes files of scanned pages into the store, a page at a time."""

from __future__ import annotations

import hashlib
import json
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import Connection, insert, select

from grader.course.progress import Progress, quietly
from grader.course.scanning.pages import report_pages, scans_of
from grader.course.scanning.placing import place_by_code
from grader.course.scanning.readings import decimal_mark, read_script
from grader.course.scanning.schema import pictures, scans, taken_pages
from grader.course.setting.exams import Exam, load_exam
from grader.course.setting.schema import sheets
from grader.course.setting.sheets import printed_sheets
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.exam_rows import exam_row
from grader.course.store.schema import students
from grader.errors import InputError, Message
from grader.paper.layout import Page
from grader.processes import cores, in_processes
from grader.scan.findings import Sighting, refuse_unless_installed

MAX_WORKERS = 3  # each takes about 200 MB
_PAGES_PER_WORKER = 10  # fewer are read before a new process has started
_READING = Message("Reading pages", "Seiten werden gelesen")
_MARKING = Message("Marking", "Bewertung läuft")


class Intake(NamedTuple):
    """The pages of one run, by what became of them."""

    placed: int
    listed: int
    known: int
    """Those that had been taken in before."""
    refused: list[Message | str]
    """Why a file could not be read."""


class _Job(NamedTuple):
    path: Path
    name: str
    checksum: str
    number: int


def scan_files(
    store: Store,
    exam_name: str,
    files: Sequence[tuple[Path, str]],
    *,
    who: str,
    replace: bool = False,
    progress: Progress = quietly,
    workers: int | None = None,
) -> Intake:
    """Read files, each given with its name. A page is stored as soon as it is read, so that a run
    that is cut short goes on from there. With `replace`, a page takes the place of its double."""
    refuse_unless_installed()
    exam = load_exam(store, exam_name)
    looker = _Looker(_layouts(store, exam), decimal_mark(exam))
    jobs, known, refused = _jobs(store, exam, files)
    if workers is None:
        workers = min(cores(), MAX_WORKERS, len(jobs) // _PAGES_PER_WORKER)
    states: Counter[str] = Counter()
    with closing(in_processes(looker, jobs, workers)) as results:
        for done, (sightings, job) in enumerate(zip(results, jobs, strict=True), 1):
            with store.writing() as db:
                exam_row(store, exam.name, lock="all")
                states.update(_take(db, exam, job, sightings, replace, who))
            progress(_READING, done, len(jobs))
    _read_fresh(store, exam, who, progress)
    return Intake(states["placed"], states["listed"], known, refused)


class _Looker:
    """Travels to each worker once, so the layouts of a large class are packed."""

    def __init__(self, layouts: Mapping[str, bytes], decimal_mark: str) -> None:
        self._layouts, self._decimal_mark = layouts, decimal_mark

    def __call__(self, job: _Job) -> list[Sighting]:
        from grader.scan.pages import look_at_file

        return look_at_file(job.path, job.number, self._page, self._decimal_mark)

    def _page(self, code: str, number: int) -> Page | None:
        pages = json.loads(zlib.decompress(self._layouts[code])) if code in self._layouts else []
        return Page.of(pages[number - 1]) if 0 < number <= len(pages) else None


def _layouts(store: Store, exam: Exam) -> dict[str, bytes]:
    with store.reading() as db:
        rows = db.execute(select(sheets.c.code, sheets.c.pages).where(sheets.c.exam_id == exam.id))
        layouts = {code: zlib.compress(json.dumps(pages).encode()) for code, pages in rows}
    if not layouts:
        en = "No sheets with page codes were printed for {exam}. Type its answers in instead."
        de = "Für {exam} wurden keine Bögen mit Seitencodes gedruckt. Tippen Sie die Antworten ein."
        raise InputError(Message(en, de, exam=exam.name))
    return layouts


def _jobs(
    store: Store, exam: Exam, files: Sequence[tuple[Path, str]]
) -> tuple[list[_Job], int, list[Message | str]]:
    """The pages that are new. All files are held against the limits before any is read."""
    from grader.scan.stacks import PastLimit, count_pages, refuse_too_many

    pages: list[_Job] = []
    refused = []
    for path, name in files:
        try:
            count = count_pages(path, name)
        except PastLimit:
            raise
        except InputError as error:
            refused.append(error.args[0])
            continue
        refuse_too_many(len(pages) + count, name)
        with path.open("rb") as file:
            checksum = hashlib.file_digest(file, "sha256").hexdigest()
        pages += (_Job(path, name[-200:], checksum, number) for number in range(1, count + 1))
    with store.reading() as db:
        query = select(taken_pages.c.checksum, taken_pages.c.number)
        taken = {(*row,) for row in db.execute(query.where(taken_pages.c.exam_id == exam.id))}
    jobs = list({x[2:]: x for x in pages if x[2:] not in taken}.values())
    return jobs, len(pages) - len(jobs), refused


def _take(
    db: Connection, exam: Exam, job: _Job, sightings: list[Sighting], replace: bool, who: str
) -> Iterator[str]:
    source = {"exam_id": exam.id, "checksum": job.checksum, "number": job.number}
    if db.execute(select(taken_pages).filter_by(**source)).first():  # by another run meanwhile
        return
    db.execute(insert(taken_pages), source)
    for x in sightings:
        known = [] if x.fault else list(printed_sheets(db, exam, sheets.c.code == x.sheet))
        sheet = known[0] if known else None
        row = {
            **source,
            "student_id": sheet and sheet.student_id,
            "sheet_id": sheet and sheet.id,
            "page": x.page if sheet else 0,
            "coded": sheet is not None,
            "state": "listed",
            "reason": x.fault or "foreign",
            "file": job.name,
            "aligned": x.is_aligned,
            "seen": x.seen,
            "fresh": False,
        }
        query = insert(scans).returning(scans.c.id)
        id = db.execute(query, {**row, "who": who, "at": now()}).scalar_one()
        db.execute(insert(pictures), {"scan_id": id, "jpeg": x.picture})
        if sheet:
            place_by_code(db, exam, scans_of(db, exam, scans.c.id == id)[0], sheet, replace)
        yield db.execute(select(scans.c.state).where(scans.c.id == id)).scalar_one()


def _read_fresh(store: Store, exam: Exam, who: str, progress: Progress) -> None:
    own = scans.c.exam_id == exam.id
    with store.reading() as db:
        query = select(students.c.student, students.c.id).join_from(scans, students).distinct()
        fresh = db.scalars(query.where(own, scans.c.fresh).order_by(students.c.id)).all()
    for done, student in enumerate(fresh, 1):
        read_script(store, exam.name, student, who=who)
        progress(_MARKING, done, len(fresh))
    with store.writing() as db:
        exam_row(store, exam.name, lock="all")
        listed = select(scans.c.student_id).where(own, scans.c.state == "listed").distinct()
        for owner in db.scalars(listed).all():
            report_pages(db, exam, owner)
