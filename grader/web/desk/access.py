"""Who is at the desk, and which exam and student they may see."""

from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Annotated, Any

from fastapi import Depends, HTTPException, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile

from grader.course.grading.labels import label
from grader.course.lti.deliveries import placements_of
from grader.course.online.accounts import Lecturer, signed_in
from grader.course.online.sharing import Role, exams_of, shared_with
from grader.course.setting.exams import Enrolled, Exam, enrolled, load_exam
from grader.course.store.database import Store
from grader.exchange import CODE_PAGES, MAX_BYTES, recoded
from grader.web.desk.session import SIGN_IN, check_origin, form_token, session_token
from grader.web.forms import read_form, text_of
from grader.web.guard import MAX_BODY, allow_body
from grader.web.pages import page
from grader.web.refusals import Refusal
from grader.web.site import store_of

_SCANS = 500, 2 * 10**9  # the files and the bytes of one upload


@dataclass(frozen=True)
class Visit:
    request: Request
    store: Store
    lecturer: Lecturer
    form: FormData

    @property
    def who(self) -> str:
        return self.lecturer.name

    def text(self, name: str) -> str:
        return text_of(self.form, name)

    def upload(self, name: str) -> tuple[bytes, str] | None:
        """The content and the name of a file. The name is only ever shown, never opened."""
        file = self.form.get(name)
        if not isinstance(file, UploadFile) or not file.filename:
            return None
        shown = "".join(x for x in file.filename[-200:] if x.isprintable())
        return file.file.read(), shown or name

    def file(self, name: str) -> tuple[bytes, str]:
        """In UTF-8, if the form names its code page."""
        if found := self.upload(name):
            return recoded(*found, self.text(f"{name}_encoding")), found[1]
        raise Refusal(422, "no_file")

    def saved(self, name: str) -> datetime | None:
        """When an uploaded file was last changed, if the browser has said so."""
        if not (text := self.text(name)).isdecimal() or len(text) > 13:
            return None
        return datetime.fromtimestamp(int(text) / 1000, UTC)

    def moment(self, name: str) -> datetime | None:
        """A time without a zone is in the server's."""
        if not (text := self.text(name)):
            return None
        try:
            moment = datetime.fromisoformat(text)
        except ValueError:
            moment = datetime.min
        if not 2000 <= moment.year < 3000:
            raise Refusal(422, "bad_moment", text[:40])
        return moment.astimezone()

    def refuse_if_changed(self, standing: object) -> None:
        """For a form that carries, as `seen`, the setting that it was filled from."""
        if "seen" in self.form and self.text("seen") != str(standing):
            raise Refusal(409, "setting_changed")

    def page(self, template: str, status: int = 200, /, **values: Any) -> Response:
        values |= {"csrf": form_token(session_token(self.request)), "who": self.who}
        values["code_pages"] = CODE_PAGES
        if exam := values.get("exam"):
            role = shared_with(self.store, exam).get(self.who)
            values |= {"label": label, "role": role, "leads": role in ("lecturer", "owner")}
            values["in_course"] = bool(placements_of(self.store, exam))
        return page(self.request, f"desk/{template}.html", status, **values)


async def visit(request: Request) -> AsyncIterator[Visit]:
    """No byte of a body is read before its sender is known."""
    store, form = store_of(request), FormData()
    lecturer = await run_in_threadpool(signed_in, store, session_token(request))
    if lecturer is None:
        raise HTTPException(303, headers={"Location": SIGN_IN})
    try:
        if request.method != "GET":
            files, most = _SCANS if request.url.path.endswith("/scans") else (2, MAX_BYTES)
            if request.headers.get("content-type", "").startswith("multipart/"):
                allow_body(request, most + MAX_BODY)
            form = await read_form(request, max_files=files)
            check_origin(request, form)
        yield Visit(request, store, lecturer, form)
    finally:
        await form.close()


AtDesk = Annotated[Visit, Depends(visit)]


def exam_of(desk: AtDesk, exam: str) -> Exam:
    """Someone else's exam looks just like one that does not exist."""
    with desk.store.reading():
        for id, name in exams_of(desk.store, desk.lecturer).items():
            if str(id) == exam:
                return load_exam(desk.store, name)
    raise Refusal(404, "not_found")


OwnExam = Annotated[Exam, Depends(exam_of)]
"""For all who share the exam, markers included."""


def _needing(role: Role) -> Callable[[Visit, Exam], Exam]:
    def checked(desk: AtDesk, own: OwnExam) -> Exam:
        if own.id not in exams_of(desk.store, desk.lecturer, role):
            raise Refusal(403, f"needs_{role}")
        return own

    return checked


LedExam = Annotated[Exam, Depends(_needing("lecturer"))]
OwnedExam = Annotated[Exam, Depends(_needing("owner"))]


def _student_of(desk: AtDesk, own: OwnExam, row: str) -> Enrolled:
    with desk.store.reading() as db:
        for student in enrolled(db, own):
            if str(student.id) == row:
                return student
    raise Refusal(404, "not_found")


OwnStudent = Annotated[Enrolled, Depends(_student_of)]


def path_of(exam: Exam, student: Enrolled | None = None) -> str:
    return f"/desk/exams/{exam.id}" + (f"/students/{student.id}" if student else "")
