"""An exam's statistics, and its files: sheets, results, feedback and points for an LMS."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile, gettempdir
from typing import get_args
from zipfile import ZipFile

from fastapi import APIRouter, Response
from fastapi.responses import StreamingResponse

from grader.course import results
from grader.course.filenames import safe_names
from grader.course.grading.loading import load_graded
from grader.course.results import lms_points
from grader.course.results.office_list import export_grades
from grader.course.setting.exams import Exam
from grader.course.setting.handouts import write_handouts
from grader.files import NO_ROOM
from grader.marking.weighting import full_marks
from grader.web.desk.access import AtDesk, LedExam, OwnExam, Visit
from grader.web.refusals import Refusal
from grader.web.wording import language_of

router = APIRouter()
_TARGETS: dict[str, lms_points.Target] = {name: name for name in get_args(lms_points.Target)}
_typesetting = threading.Lock()  # it takes every core, so one job at a time


def attachment(exam: Exam, name: str, content: bytes | Iterator[bytes]) -> Response:
    (stem,) = safe_names([exam.name])
    headers = {"Content-Disposition": f'attachment; filename="{stem.partition("~")[0]}-{name}"'}
    chunks = [content] if isinstance(content, bytes) else content
    return StreamingResponse(chunks, headers=headers, media_type="application/octet-stream")


@router.get("/statistics")
def statistics_page(desk: AtDesk, own: OwnExam) -> Response:
    graded = load_graded(desk.store, own.name)._replace(language=language_of(desk.request))
    figures, hints = results.statistics(graded), results.hints(graded)
    return desk.page("statistics", exam=own, figures=figures, hints=hints)


@router.get("/sheets.zip")
def sheets(desk: AtDesk, own: OwnExam) -> Response:
    return attachment(own, "sheets.zip", _zipped(partial(write_handouts, desk.store, own.name)))


@router.get("/feedback.zip")
def feedback(desk: AtDesk, own: OwnExam) -> Response:
    write = partial(results.write_feedback, load_graded(desk.store, own.name), store=desk.store)
    return attachment(own, "feedback.zip", _zipped(write))


@router.get("/results/{name}")
def result_file(desk: AtDesk, own: OwnExam, name: str) -> Response:
    with _written(partial(results.write_results, load_graded(desk.store, own.name))) as folder:
        for path in folder.iterdir():
            if path.name == name:
                return attachment(own, path.name, path.read_bytes())
    raise Refusal(404, "not_found")


@router.post("/points")
def points_for_lms(desk: AtDesk, own: OwnExam) -> Response:
    """Who is left out is told first, so that nobody is missed unnoticed."""
    if (target := _TARGETS.get(desk.text("target"))) is None:
        raise Refusal(404, "not_found")
    exported = lms_points.export_points(
        *(desk.store, own.name, target),
        worksheet=desk.upload("worksheet"),
        provisional="provisional" in desk.form,
    )
    if exported.notices and "anyway" not in desk.form:
        return _points_page(desk, own, notices=exported.notices)
    return attachment(own, f"{target}.csv", exported.content)


@router.get("/points")
def points_page(desk: AtDesk, own: OwnExam) -> Response:
    return _points_page(desk, own)


@router.post("/office")
def grades_for_office(desk: AtDesk, own: LedExam) -> Response:
    content, name = desk.file("list")
    options = {key: key in desk.form for key in ("absent", "provisional")}
    exported = export_grades(desk.store, own.name, content, name, **options)
    if exported.notices and "anyway" not in desk.form:
        return _points_page(desk, own, office_notices=exported.notices)
    suffix = name.rpartition(".")[2].lower()
    suffix = suffix if suffix in ("xls", "xlsx") else "csv"
    return attachment(own, f"office.{suffix}", exported.content)


def _points_page(desk: Visit, exam: Exam, **told: list[str]) -> Response:
    told = {"notices": [], "office_notices": []} | told
    full = full_marks(exam.examiners.values())
    return desk.page("points", exam=exam, form=desk.form, full=full, **told)


@contextmanager
def _written(write: Callable[[Path], object]) -> Iterator[Path]:
    try:
        with TemporaryDirectory(prefix="grader-") as folder:
            with _typesetting:
                write(Path(folder))
            yield Path(folder)
    except OSError as error:
        if error.errno not in NO_ROOM:
            raise
        raise Refusal(507, "disk_full", gettempdir()) from None


def _zipped(write: Callable[[Path], object]) -> Iterator[bytes]:
    """Through a file without a name, as the sheets of a large class are too much for memory."""
    file = TemporaryFile()  # noqa: SIM115 - it outlives this call
    with _written(write) as folder, ZipFile(file, "w") as archive:
        for path in sorted(folder.rglob("*.*")):
            archive.write(path, path.relative_to(folder))
    file.seek(0)

    def chunks() -> Iterator[bytes]:
        with file:
            yield from iter(partial(file.read, 1 << 20), b"")

    return chunks()
