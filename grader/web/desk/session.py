"""Signing in and out, the session's cookie, and the token that proves a form to be ours."""

import asyncio
import hmac
import os

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData

from grader.course.online import accounts
from grader.course.online.first_account import make_first_account
from grader.course.online.tokens import hashed, new_token
from grader.course.store.database import StoreError
from grader.errors import InputError
from grader.web.forms import Posted, text_of
from grader.web.pages import YEAR, page, see
from grader.web.refusals import Refusal
from grader.web.site import address_of, store_of

SIGN_IN = "/desk/sign-in"
_SESSION, _PROOF = "grader", "grader-known"
router = APIRouter(include_in_schema=False)


def session_token(request: Request) -> str:
    return request.cookies.get(_cookie_name(request, _SESSION), "")


def form_token(session: str) -> str:
    return hashed(f"form:{session}")


def check_origin(request: Request, form: FormData) -> None:
    """Refuse a form that another site made the browser send."""
    session = session_token(request)
    is_ours = hmac.compare_digest(text_of(form, "csrf").encode(), form_token(session).encode())
    site = request.headers.get("sec-fetch-site", "same-origin")
    if not (session and is_ours) or site not in ("same-origin", "none"):
        raise Refusal(403, "forged")


@router.get(SIGN_IN)
def sign_in_page(request: Request, first: str = "") -> Response:
    return _sign_in_page(request, 200, first=first)


@router.post(SIGN_IN)
async def sign_in(request: Request, form: Posted) -> Response:
    check_origin(request, form)
    name, password = text_of(form, "name"), str(form.get("password", ""))
    proof = request.cookies.get(_cookie_name(request, _PROOF), "")
    hashing: asyncio.Semaphore = request.app.state.hashing
    if _is_invited(first := text_of(form, "first")):
        if password != form.get("again"):
            return _sign_in_page(request, 422, name, "first.differ", first)
        try:
            async with hashing:
                await run_in_threadpool(make_first_account, store_of(request), name, password)
        except StoreError:
            raise
        except InputError as error:
            return _sign_in_page(request, 422, name, error, first)
    try:
        async with hashing:
            admission = await run_in_threadpool(
                accounts.sign_in, store_of(request), name, password, proof
            )
    except accounts.TooManyTries:
        response = _sign_in_page(request, 429, name, "sign_in.barred")
        response.headers["Retry-After"] = str(accounts.TRIES_WITHIN.seconds)
        return response
    if admission is None:
        return _sign_in_page(request, 403, name, "sign_in.wrong")
    response = with_session(request, see("/desk"), admission.token)
    return _with_cookie(request, response, admission.proof, _PROOF, YEAR)


@router.post("/desk/sign-out")
def sign_out(request: Request, form: Posted) -> Response:
    check_origin(request, form)
    accounts.sign_out(store_of(request), session_token(request))
    return _with_cookie(request, see(SIGN_IN), new_token())


def _is_invited(token: str) -> bool:
    """Whether it is that of the link which `grader serve` prints while there is no account."""
    return hmac.compare_digest(hashed(token), os.environ.get("GRADER_FIRST", ""))


def with_session(request: Request, response: Response, token: str) -> Response:
    return _with_cookie(request, response, token)


def _sign_in_page(
    request: Request, status: int, name: str = "", problem: str | InputError = "", first: str = ""
) -> Response:
    """Until signing in, the cookie holds a token that only ties the form to this browser."""
    known = session_token(request)
    token = known or new_token()
    is_empty = not accounts.list_accounts(store_of(request))
    first = first if is_empty and _is_invited(first) else ""
    values = {"csrf": form_token(token), "name": name, "problem": problem, "first": first}
    response = page(
        request,
        "desk/sign_in.html",
        status,
        is_empty=is_empty,
        query=first and f"first={first}",
        **values,
    )
    return response if known else _with_cookie(request, response, token)


def _is_secure(request: Request) -> bool:
    return address_of(request).startswith("https:")


def _cookie_name(request: Request, name: str) -> str:
    # With this prefix, no other host of the university's domain can set the cookie.
    return f"__Host-{name}" if _is_secure(request) else name


def _with_cookie(
    request: Request,
    response: Response,
    value: str,
    name: str = _SESSION,
    seconds: int | None = None,
) -> Response:
    name = _cookie_name(request, name)
    response.set_cookie(name, value, seconds, secure=_is_secure(request), httponly=True)
    return response
