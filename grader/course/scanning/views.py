"""Which piece of which scanned page a marker needs to see."""

from __future__ import annotations

from collections.abc import Container
from functools import reduce
from typing import NamedTuple

from sqlalchemy import Connection, select, update

from grader.course.scanning.pages import Scan, Script
from grader.course.scanning.schema import pictures, scans
from grader.course.setting.exams import Exam
from grader.course.setting.sheets import PrintedSheet
from grader.course.store.database import Store
from grader.paper.layout import BODY, Area, Box
from grader.scan.findings import is_installed


class View(NamedTuple):
    """Without an area it is the whole page, as where that could not be set straight."""

    scan_id: int
    area: Area | None = None


def boxes_of(sheet: PrintedSheet, task: str, steps: Container[str]) -> dict[int, list[Box]]:
    """By the number of their page."""
    found = (
        (number, [x for x in page.boxes if x.place.task == task and x.place.step in steps])
        for number, page in enumerate(sheet.pages, 1)
    )
    return {number: boxes for number, boxes in found if boxes}


def views_of(script: Script, task: str, steps: Container[str], *, wide: bool = True) -> list[View]:
    """The boxes of some steps with what stands around them, but never a page's head."""
    views = []
    for number, boxes in (boxes_of(script.sheet, task, steps) if script.sheet else {}).items():
        if scan := script.pages.get(number):
            area = reduce(Area.joined, (x.area for x in boxes)).grown(6)
            left, right = (12.0, 204.0) if wide else (area.x - 20, area.right + 16)
            top, bottom = max(area.y, BODY.y), min(area.bottom, BODY.bottom)
            left, right = max(left, 0), min(right, BODY.right)
            views.append(_view(scan, Area(left, top, right - left, bottom - top)))
    return views


def other_working(script: Script) -> list[View]:
    """Extra sheets, and the room at the end of the sheet that belongs to no part."""
    layouts = script.sheet.pages if script.sheet else ()
    spare = [
        scan
        for number, scan in script.pages.items()
        if any(x.place.kind == "working" and not x.place.task for x in layouts[number - 1].boxes)
    ]
    return [_view(x, BODY) for x in (*script.extras, *spare)]


def name_view(scan: Scan, sheet: PrintedSheet | None) -> View | None:
    """Where the student has written whose page it is."""
    boxes = sheet.pages[scan.page - 1].boxes if sheet and scan.aligned and scan.page else ()
    return next((View(scan.id, x.area.grown(5)) for x in boxes if x.place.kind == "name"), None)


def _view(scan: Scan, area: Area) -> View:
    return View(scan.id, area if scan.aligned else None)


def picture_of(db: Connection, exam: Exam, view: View) -> bytes:
    """A JPEG, or nothing if the exam has no such page. Cutting needs the extra `scan`."""
    query = select(pictures.c.jpeg).join(scans).where(scans.c.exam_id == exam.id)
    picture = db.scalar(query.where(scans.c.id == view.scan_id)) or b""
    if picture and view.area and is_installed():
        from grader.scan.pictures import cut

        return cut(picture, view.area)
    return picture


def turn(store: Store, exam: Exam, scan_id: int) -> None:
    """By a quarter, if it is a page that no code has set upright."""
    from grader.scan.pictures import turned

    with store.writing() as db:
        is_loose = select(scans.c.id).where(scans.c.id == scan_id, ~scans.c.aligned)
        if db.scalar(is_loose) and (picture := picture_of(db, exam, View(scan_id))):
            own = pictures.c.scan_id == scan_id
            db.execute(update(pictures).where(own).values(jpeg=turned(picture, 1)))
