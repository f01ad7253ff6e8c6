"""Which pages a platform may show in a frame, and the cookie that works there."""

from collections.abc import Iterable

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response

from grader.course.lti.passes import find_pass
from grader.course.lti.platforms import list_platforms
from grader.course.online.links import Holder
from grader.course.online.tokens import new_token
from grader.course.store.database import StoreError
from grader.web.site import address_of, store_of


def allow_frame(request: Request, origins: Iterable[str]) -> None:
    request.scope["framed_by"] = " ".join(sorted(set(origins)))


async def frame_if_launched(request: Request) -> None:
    """LTI's own pages, and practice in a frame that a launch has led to."""
    is_framed = request.headers.get("sec-fetch-dest") in ("iframe", "frame")
    if request.scope["path"].startswith("/lti/") or (is_framed and browser_of(request)):
        try:
            platforms = await run_in_threadpool(list_platforms, store_of(request))
        except StoreError:
            return
        allow_frame(request, (origin for x in platforms for origin in x.origins))


def launched_holder(request: Request, token: str) -> Holder | None:
    """Whose assignment the token of a launch opens. Unlike a personal link, it may be framed."""
    store = store_of(request)
    if not (found := find_pass(store, "student", token)):
        return None
    allow_frame(request, found.data["origins"])
    return Holder(found.data["exam"], found.data["student"])


def browser_of(request: Request) -> str:
    return request.cookies.get(_cookie_name(request), "")


def mark_browser(request: Request, response: Response) -> Response:
    attributes = "Path=/; HttpOnly; Secure; SameSite=None; Partitioned"
    response.headers.append("set-cookie", f"{_cookie_name(request)}={new_token()}; {attributes}")
    return response


def _cookie_name(request: Request) -> str:
    return "__Host-grader-lti" if address_of(request).startswith("https:") else "grader-lti"
