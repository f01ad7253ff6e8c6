"""What holds for every request: a limit on its body, and the headers that protect the reply."""

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from grader.web.framing import frame_if_launched

MAX_BODY = 256_000
_POLICY = (
    b"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    b"font-src 'self'; connect-src 'self'; form-action 'self'; "
    b"base-uri 'none'; frame-ancestors 'none'"
)
_SELF = "'self'"
_FOR_ALL = [(b"x-content-type-options", b"nosniff")]
_FOR_STATIC = [*_FOR_ALL, (b"content-security-policy", _POLICY), (b"cache-control", b"no-cache")]
_FOR_PAGES = [
    *_FOR_ALL,
    (b"content-security-policy", _POLICY),
    (b"referrer-policy", b"no-referrer"),  # a personal link must not travel on
    (b"cache-control", b"no-store"),
]


def allow_body(request: Request, limit: int) -> None:
    """Raise the limit for a request whose sender is known, before its body is read."""
    request.scope["max_body"] = limit


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        path, received = scope["path"], 0
        if path.startswith("/api/"):
            headers = _FOR_ALL
        else:
            headers = _FOR_STATIC if path.startswith("/static/") else _FOR_PAGES

        async def receive_within_limit() -> Message:
            nonlocal received
            limit = scope.get("max_body", MAX_BODY)
            if received or _announced(scope) <= limit:
                message = await receive()
                received += len(message.get("body", b""))
                if received <= limit:
                    return message
            raise HTTPException(413, f"The request is larger than the limit of {limit:,} bytes.")

        async def send_protected(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_widened(headers, scope)]
            await send(message)

        if path.startswith(("/lti/", "/practice/")):
            await frame_if_launched(Request(scope))
        return await self.app(scope, receive_within_limit, send_protected)


def _widened(headers: list[tuple[bytes, bytes]], scope: Scope) -> list[tuple[bytes, bytes]]:
    """For the pages of LTI, which a platform may frame, and which may post to it."""
    if not (origins := scope.get("framed_by")):
        return headers
    policy = _POLICY.replace(b"ancestors 'none'", f"ancestors {origins}".encode())
    policy = policy.replace(b"action 'self'", f"action {scope.get('posts_to', _SELF)}".encode())
    return [(name, policy if value is _POLICY else value) for name, value in headers]


def _announced(scope: Scope) -> int:
    for name, value in scope["headers"]:
        if name == b"content-length":
            return int(value) if value.isdigit() and len(value) < 30 else 0
    return 0
