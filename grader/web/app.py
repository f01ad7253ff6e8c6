"""Puts the app together."""

import asyncio
import gc
import logging
import os
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

import sqlalchemy
from fastapi import FastAPI, Request, Response
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from grader.catalogue import Catalogue
from grader.course.grading.door import Clash
from grader.course.online import links
from grader.course.online.closing import closed_by
from grader.course.store.database import Store, StoreError
from grader.errors import InputError, worded
from grader.processes import end_with_parent
from grader.web import api, assignments, desk, lti, practice
from grader.web.collector import collecting, delivering
from grader.web.desk import session
from grader.web.guard import Guard
from grader.web.pages import page
from grader.web.refusals import Refusal
from grader.web.shelf import Shelf
from grader.web.site import store_of
from grader.web.wording import language_of, phrase

_UNAVAILABLE = (StoreError, sqlalchemy.exc.TimeoutError)


def create_app(store: Store, url: str = "") -> FastAPI:
    """`url` is the address that people use, if a proxy stands in between."""

    @asynccontextmanager
    async def running(app: FastAPI) -> AsyncIterator[None]:
        with store:
            async with collecting(store), delivering(store):
                yield

    app = FastAPI(
        title="grader",
        summary="Practice variants of structural-steel tasks, and their marking.",
        version="1",
        docs_url=None,  # FastAPI's own pages load scripts from other hosts
        redoc_url=None,
        redirect_slashes=False,
        lifespan=running,
        routes=[*api.router.routes, *practice.router.routes],  # first, as they are the busiest
    )
    app.state.store, app.state.url = store, url
    app.state.shelf = Shelf(store.catalogue, lambda: frozenset(closed_by(store)))
    app.state.hashing = asyncio.Semaphore(1)  # a flood of sign-ins must leave threads for students
    for router in (assignments.router, lti.router, session.router, desk.router):
        app.include_router(router)
    app.add_api_route("/docs", _api_docs, include_in_schema=False)
    app.add_api_route("/health", _health, methods=["GET", "HEAD"], include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.add_middleware(Guard)
    for kind in (HTTPException, InputError, ClientDisconnect, *_UNAVAILABLE):
        app.add_exception_handler(kind, _refuse)
    return app


def from_environment() -> FastAPI:
    """The app for one worker of `grader serve`."""
    end_with_parent()
    course, awaited = os.environ.get("GRADER_COURSE"), os.environ.get("GRADER_AWAITED")
    catalogue = Catalogue(course or None, awaited=Path(awaited) if awaited else None)
    app = create_app(Store(os.environ["GRADER_DB"], catalogue), os.environ.get("GRADER_URL", ""))
    gc.freeze()  # the tasks live as long as the worker, and need not be searched for garbage
    gc.set_threshold(20_000)
    return app


def _api_docs(request: Request) -> Response:
    return page(request, "docs.html", spec=request.app.openapi())


def _health(request: Request) -> dict[str, str]:
    with store_of(request).reading() as db:
        db.exec_driver_sql("SELECT version_num FROM alembic_version")
    return {"status": "ok"}


async def _refuse(request: Request, error: Exception) -> Response:
    """JSON for a script, and a page for a person."""
    path, log = request.scope["path"], logging.getLogger("uvicorn.error")
    if isinstance(error, _UNAVAILABLE):
        log.error("%s", error)
        error = Refusal(503, "store")
    elif isinstance(error, InputError) and path.startswith(links.PATH):
        log.error("%s", error)  # it speaks of the task's source, which is not for students
        error = Refusal(409, "exam_broken")
    status, detail, headers = 409 if isinstance(error, Clash) else 422, str(error), None
    if isinstance(error, HTTPException):
        status, detail, headers = error.status_code, error.detail, error.headers
    if path.startswith(("/api/", "/health")):
        return JSONResponse({"detail": detail}, status, headers)
    if isinstance(error, Refusal):
        detail = error.told_in(language_of(request))
    elif isinstance(error, InputError):
        detail = worded(error, language_of(request))
    elif status in (404, 405):
        detail = phrase(language_of(request), "refused.not_found")
    back = re.match(r"/desk(/exams/[0-9]+(/students/[0-9]+)?(?=/))?", path)
    response = page(request, "refused.html", status, detail=detail, back=back and back[0])
    response.headers.update(headers or {})
    return response
