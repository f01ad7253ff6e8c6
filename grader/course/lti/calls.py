"""Calls to a platform: only to its registered addresses, and within limits of time and size."""

import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import timedelta
from email.utils import parsedate_to_datetime
from typing import Any

import requests
import urllib3
from pylti1p3.exception import LtiException
from pylti1p3.service_connector import ServiceConnector, TServiceConnectorResponse

from grader.course.lti.platforms import require_registered
from grader.course.store.columns import now
from grader.errors import InputError, Message

MAX_SECONDS = 20
MAX_REPLY = 10_000_000
MAX_PAGES = 500


class Failed(InputError):
    """The platform did not do what was asked. Without a `status`, it did not answer at all."""

    status = 0
    wait = timedelta()


class Session(requests.Session):
    """Follows no redirect, and raises `Failed` for anything but success."""

    def __init__(self, origins: Iterable[str]) -> None:
        super().__init__()
        self.origins, self.next_page = list(origins), ""

    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        url = request.url or ""
        require_registered(url, self.origins)
        end, body = time.monotonic() + MAX_SECONDS, bytearray()
        options |= {"timeout": MAX_SECONDS, "stream": True}
        options.pop("allow_redirects", None)
        with self.get_adapter(url).send(request, **options) as reply:
            if not 200 <= reply.status_code < 300:
                raise _refusal(reply)
            while chunk := reply.raw.read1(1 << 16, decode_content=True):
                body += chunk
                if len(body) > MAX_REPLY or time.monotonic() > end:
                    en = "The platform's reply is too large or too slow."
                    raise Failed(
                        Message(en, "Die Antwort der Plattform ist zu groß oder zu träge.")
                    )
        reply._content = bytes(body)
        self.next_page = reply.links.get("next", {}).get("url", "")
        return reply


def _refusal(reply: requests.Response) -> Failed:
    en, de = "The platform answered with status {n}.", "Die Plattform antwortete mit Status {n}."
    failed = Failed(Message(en, de, n=reply.status_code))
    failed.status, after = reply.status_code, reply.headers.get("retry-after", "")[:40]
    with suppress(ValueError, TypeError, OverflowError):
        is_number = after.isdecimal()
        wait = timedelta(seconds=int(after)) if is_number else parsedate_to_datetime(after) - now()
        failed.wait = min(wait, timedelta(days=1))
    return failed


@contextmanager
def calling() -> Iterator[None]:
    """Whatever goes wrong with a call, or with the shape of its reply, becomes a message."""
    try:
        yield
    except InputError:
        raise
    except (ValueError, LtiException, LookupError, TypeError, AttributeError, RecursionError):
        en, de = (
            "The platform's reply cannot be used.",
            "Die Antwort der Plattform ist unbrauchbar.",
        )
        raise Failed(Message(en, de)) from None
    except (OSError, urllib3.exceptions.HTTPError) as error:
        en = "The platform cannot be reached ({why})."
        de = "Die Plattform ist nicht erreichbar ({why})."
        raise Failed(Message(en, de, why=type(error).__name__)) from None


class Connector(ServiceConnector):
    """For one round of calls, which is far shorter than the life of an access token."""

    def __init__(self, registration: Any, session: Session) -> None:
        super().__init__(registration, session)
        self.session, self.pages = session, 0
        self.tokens: dict[str, str] = {}

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        return self.tokens.get(scope_key)

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self.tokens[scope_key] = access_token

    def make_service_request(
        self, scopes: Sequence[str], url: str, **options: Any
    ) -> TServiceConnectorResponse:
        reply = super().make_service_request(scopes, url, **options)
        # The library overlooks a link whose `rel` is not in quotation marks.
        reply["next_page_url"] = self.session.next_page or None
        self.pages += bool(self.session.next_page)
        if self.pages > MAX_PAGES:
            raise Failed(Message("The platform's list never ends.", "Die Liste endet nicht."))
        return reply
