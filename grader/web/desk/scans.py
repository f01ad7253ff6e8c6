"""Scanned sheets on the desk: uploading them, what is left to do, and placing pages."""

import json
import shutil
import threading
from collections.abc import Iterator
from math import isfinite
from pathlib import Path
from queue import SimpleQueue
from tempfile import TemporaryDirectory
from typing import NamedTuple

from fastapi import APIRouter, Response
from fastapi.responses import StreamingResponse
from starlette.datastructures import UploadFile

from grader.course.progress import Progress, quietly
from grader.course.scanning import placing, reasons, schema, sharing, views
from grader.course.scanning.intake import scan_files
from grader.course.scanning.listing import missing_pages, still_open
from grader.course.scanning.pages import Scan, scans_of, sheet_of
from grader.course.setting.exams import Exam, enrolled
from grader.errors import InputError, worded
from grader.paper.layout import PAGE_HEIGHT, PAGE_WIDTH, Area
from grader.scan.findings import is_installed, refuse_unless_installed
from grader.units.printing import Language
from grader.web.desk.access import AtDesk, OwnExam, Visit, path_of
from grader.web.pages import see
from grader.web.refusals import Refusal
from grader.web.wording import language_of, phrase

router = APIRouter(prefix="/scans")
_BUNDLES = 12  # on a page of the list
_reading = threading.Lock()  # it takes every core, so one upload at a time


class Bundle(NamedTuple):
    """Pages that seem to belong together, each with where its writer is named on it."""

    pages: list[tuple[Scan, views.View | None]]
    kind: str
    suggested: int | None


def row_in(text: str) -> int:
    """The id of a row; 0, which none has, for anything else."""
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 10 else 0


@router.get("")
def scans_page(desk: AtDesk, own: OwnExam) -> Response:
    return _overview(desk, own, [])


@router.post("")
def upload(desk: AtDesk, own: OwnExam) -> Response:
    """A script is sent a line of JSON for each step of the way."""
    refuse_unless_installed()
    reading = _Upload(desk, own)
    if "progress" not in desk.form:
        return _overview(desk, own, reading.run(quietly))
    return StreamingResponse(reading.lines(), media_type="application/x-ndjson")


class _Upload:
    def __init__(self, desk: Visit, exam: Exam) -> None:
        sent = [x for x in desk.form.getlist("scans") if isinstance(x, UploadFile) and x.filename]
        if not sent:
            raise Refusal(422, "no_file")
        self._desk, self._exam, self._folder = desk, exam, TemporaryDirectory(prefix="grader-")
        self._language: Language = language_of(desk.request)
        self._files = []
        for number, each in enumerate(sent):
            name = "".join(x for x in str(each.filename)[-200:] if x.isprintable())
            self._files.append((Path(self._folder.name, str(number)), name))
            with self._files[-1][0].open("wb") as file:
                shutil.copyfileobj(each.file, file)

    def run(self, progress: Progress) -> list[str]:
        """What there is to tell."""
        desk = self._desk
        with self._folder, _reading:
            done = scan_files(
                *(desk.store, self._exam.name, self._files),
                who=desk.who,
                replace="replace" in desk.form,
                progress=progress,
            )
        refused = (worded(x, self._language) for x in done.refused)
        return [phrase(self._language, "scans.taken", *done[:3]), *refused]

    def lines(self) -> Iterator[str]:
        """The reading goes on if the browser leaves."""
        queue: SimpleQueue[dict[str, object]] = SimpleQueue()

        def tell(doing: str, done: int, total: int) -> None:
            queue.put({"doing": worded(doing, self._language), "done": done, "total": total})

        def work() -> None:
            last: dict[str, object] = {"problem": phrase(self._language, "scans.cut_short")}
            try:
                last = {"told": self.run(tell)}
            except (InputError, OSError) as error:
                last = {"problem": worded(error, self._language)}
            finally:
                queue.put(last)

        threading.Thread(target=work, daemon=True).start()
        while "doing" in (line := queue.get()):
            yield json.dumps(line) + "\n"
        yield json.dumps(line) + "\n"


def _overview(desk: Visit, exam: Exam, told: list[str]) -> Response:
    with desk.store.reading() as db:
        listed, doubtful = still_open(desk.store, exam.name)
        values = {
            "to_mark": sharing.to_mark(db, exam),
            "at_work": sharing.at_work(db, exam),
            "missing": missing_pages(db, exam),
            "rows": {x.id: x for x in enrolled(db, exam)},
        }
    values |= {"listed": listed, "doubtful": doubtful, "told": told, "installed": is_installed()}
    return desk.page("scans", exam=exam, **values)


@router.get("/pages")
def pages_page(
    desk: AtDesk, own: OwnExam, row: str = "", state: str = "", skip: str = ""
) -> Response:
    """The listed pages, the dismissed ones, or a student's."""
    state = "placed" if row else "dismissed" if state == "dismissed" else "listed"
    where = [schema.scans.c.student_id == row_in(row)] if row else []
    with desk.store.reading() as db:
        rows = {x.id: x for x in enrolled(db, own)}
        found = scans_of(db, own, schema.scans.c.state == state, *where)
        runs = _runs(sorted(found, key=lambda x: (not x.page, x.page)) if row else found)
        first, bundles = row_in(skip), []
        for run in runs[first : first + _BUNDLES]:
            sheet = sheet_of(db, own, run[0].sheet_id) if run[0].sheet_id else None
            kind = sheet.kind if sheet and run[0].coded else ""
            likely = run[0].student_id
            if not likely and kind in ("", "extra"):  # it lay behind its writer's other pages
                before = (
                    schema.scans.c.checksum == run[0].checksum,
                    schema.scans.c.number == run[0].number - 1,
                )
                likely = next((x.student_id for x in scans_of(db, own, *before)), None)
            bundles.append(Bundle([(x, views.name_view(x, sheet)) for x in run], kind, likely))
    values = {"bundles": bundles, "state": state, "rows": rows, "student": rows.get(row_in(row))}
    harmless = [x.id for x in found if x.reason in ("doubled", "empty") and state == "listed"][
        :1500
    ]
    further = first + _BUNDLES if len(runs) > first + _BUNDLES else 0
    values |= {"reasons": reasons.PAGES}  # type: ignore[dict-item]
    return desk.page("scan_pages", exam=own, harmless=harmless, further=further, **values)


def _runs(found: list[Scan]) -> list[list[Scan]]:
    """Pages of one sheet that name nobody go together while their numbers rise."""
    runs: list[list[Scan]] = []
    for x in found:
        last = runs[-1][-1] if runs else None
        is_same = last and x.sheet_id and (last.sheet_id, last.reason) == (x.sheet_id, x.reason)
        if last and is_same and x.reason != "doubled" and (last.page < x.page or not x.reason):
            runs[-1].append(x)
        else:
            runs.append([x])
    return runs


@router.post("/pages")
def place_pages(desk: AtDesk, own: OwnExam) -> Response:
    ids = [row_in(x) for x in desk.form.getlist("scan") if isinstance(x, str)]
    action, what = desk.text("action"), (desk.store, own.name, ids)
    if action == "dismiss":
        placing.dismiss(*what, who=desk.who)
    elif action == "take_off":
        placing.take_off(*what, who=desk.who)
    elif action == "turn" and ids:
        refuse_unless_installed()
        views.turn(desk.store, own, ids[0])
    else:
        page = row_in(desk.text("page")) if desk.text("page") else None
        name, replace = desk.text("new_name") or None, "replace" in desk.form
        placing.place(
            *what, desk.text("student"), page=page, replace=replace, new_name=name, who=desk.who
        )
    return see(f"{path_of(own)}/scans/pages")


@router.get("/pictures/{scan}")
def scan_picture(desk: AtDesk, own: OwnExam, scan: str, area: str = "") -> Response:
    with desk.store.reading() as db:
        picture = views.picture_of(db, own, views.View(row_in(scan), _area(area)))
    if not picture:
        raise Refusal(404, "not_found")
    return Response(picture, media_type="image/jpeg")


def _area(text: str) -> Area | None:
    """None unless it begins on the page."""
    try:
        area = Area(*map(float, text.split("_")))
    except (ValueError, TypeError):
        return None
    is_within = area.x < PAGE_WIDTH - 2 and area.y < PAGE_HEIGHT - 2 and min(area) >= 0
    return (
        area
        if all(map(isfinite, area)) and is_within and 1 <= min(area[2:]) <= max(area) < 999
        else None
    )
