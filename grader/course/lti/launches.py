"""Sending a browser to its platform to sign in, and checking the launch that comes back."""

import time
from collections.abc import Mapping
from typing import Any, NamedTuple, cast
from urllib.parse import urlencode

import jwt
from pylti1p3.exception import LtiException
from pylti1p3.message_launch import MessageLaunch

from grader.course.lti import claims
from grader.course.lti.calls import Session, calling
from grader.course.lti.claims import CORE, Member, member_of, text
from grader.course.lti.passes import make_pass, use_pass
from grader.course.lti.platforms import Platform, list_platforms, load_platform, registration_of
from grader.course.online.tokens import hashed, new_token
from grader.course.store.database import Store
from grader.errors import InputError, Message

SKEW, MAX_AGE, KEYS_LAST = 60, 600, 600
"""Seconds."""
_keys: dict[str, tuple[float, Any]] = {}


class Refused(InputError):
    def __init__(self, check: str) -> None:
        en = (
            "The launch was refused ({check}). Open the activity again from your course. If that "
            "does not help, tell the administrator."
        )
        de = (
            "Der Aufruf wurde abgelehnt ({check}). Öffnen Sie die Aktivität erneut aus Ihrem Kurs. "
            "Falls das nicht hilft, wenden Sie sich an die Administration."
        )
        super().__init__(Message(en, de, check=check))


class Launch(NamedTuple):
    platform: Platform
    member: Member
    deployment: str
    context: str
    course: str
    custom: dict[str, Any]
    services: dict[str, Any]
    choosing: dict[str, Any]
    """The settings for deep linking, if that is what the launch is for."""
    locale: str


def platform_for(store: Store, asked: Mapping[str, str]) -> Platform:
    client = {"client_id": asked["client_id"]} if asked.get("client_id") else {}
    found = list_platforms(store, issuer=asked.get("iss", ""), **client)
    if len(found) != 1 or not asked.get("login_hint"):
        raise Refused("unknown platform")
    return found[0]


def begin_login(store: Store, site: str, asked: Mapping[str, str], browser: str) -> str:
    """Where to send the browser. The state works once, and only with this browser's cookie."""
    platform, nonce = platform_for(store, asked), new_token()
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": f"{site}/lti/launch",
        "state": make_pass(store, "login", platform.id, nonce=nonce, browser=hashed(browser)),
        "nonce": nonce,
    } | {name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked}
    return platform.login_url + ("&" if "?" in platform.login_url else "?") + urlencode(query)


def check_launch(store: Store, state: str, id_token: str, browser: str) -> Launch:
    login = use_pass(store, "login", state)
    if login is None or not browser or login.data["browser"] != hashed(browser):
        raise Refused("state")
    platform = load_platform(store, login.lti_platform_id)
    try:
        body = _Message(store, platform, id_token).checked()
        _check_claims(body, platform, login.data["nonce"])
        return _launch(body, platform)
    except InputError:
        raise
    except (LtiException, jwt.PyJWTError) as error:
        raise Refused(str(error)[:120]) from None
    except (LookupError, TypeError, AttributeError, ValueError):
        raise Refused("malformed") from None


class _Message(MessageLaunch[Any, Any, Any, Any]):
    """The library's checks of format, signature, expiry and message. Its own state and nonce can
    be used again and again, so those are the store's."""

    def __init__(self, store: Store, platform: Platform, id_token: str) -> None:
        super().__init__(None, None, session_service=self, cookie_service=self)
        self._registration = registration_of(store, platform)
        self.platform, self.id_token = platform, id_token
        self.set_auto_validation(False)
        required = ["exp", "iat", "sub"]
        self.set_jwt_verify_options({"verify_aud": False, "verify_iat": False, "require": required})

    def checked(self) -> dict[str, Any]:
        self.validate_jwt_format()
        if self._jwt["header"].get("alg") != "RS256":
            raise Refused("algorithm")
        self.validate_jwt_signature().validate_message()
        return cast(dict[str, Any], self._jwt["body"])

    def _get_request_param(self, key: str) -> str:
        return self.id_token

    def fetch_public_key(self, key_set_url: str) -> Any:
        """A key that is not among those remembered may be new, so the platform is asked again."""
        until, known = _keys.get(key_set_url, (0, {"keys": []}))
        kid = self._jwt["header"].get("kid")
        if until < time.monotonic() or all(key.get("kid") != kid for key in known["keys"]):
            with calling(), Session(self.platform.origins) as session:
                known = {"keys": list(map(dict, session.get(key_set_url).json()["keys"]))}
            _keys[key_set_url] = time.monotonic() + KEYS_LAST, known
        return known


def _check_claims(body: dict[str, Any], platform: Platform, nonce: str) -> None:
    client, deployment = platform.client_id, text(body.get(f"{CORE}deployment_id"))
    checks = {
        "issuer": body.get("iss") == platform.issuer,
        "audience": body.get("aud") in (client, [client]) and body.get("azp", client) == client,
        "nonce": body.get("nonce") == nonce,
        "time": -SKEW <= time.time() - body["iat"] <= MAX_AGE,
        f"deployment {deployment!r:.80}": deployment in platform.deployments,
        "message type": body[f"{CORE}message_type"]
        in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest"),
        "subject": 0 < len(body["sub"]) <= 255,
    }
    if failed := [name for name, holds in checks.items() if not holds]:
        raise Refused(failed[0])


def _launch(body: dict[str, Any], platform: Platform) -> Launch:
    def claim(name: str) -> dict[str, Any]:
        return dict(body.get(name) or {})

    context, points = claim(f"{CORE}context"), claim(claims.POINTS)
    services = {name: points.get(name) for name in ("lineitem", "lineitems", "scope")}
    services["members"] = claim(claims.ROSTER).get("context_memberships_url")
    number = claim(f"{CORE}lis").get("person_sourcedid")
    is_choice = body[f"{CORE}message_type"] == "LtiDeepLinkingRequest"
    if is_choice:  # a column that comes with it is that of what the activity was before
        del services["lineitem"]
    return Launch(
        platform,
        member_of(body, body["sub"], body.get(f"{CORE}roles"), number),
        text(body[f"{CORE}deployment_id"]),
        text(context.get("id")),
        text(context.get("title") or context.get("label")),
        claim(f"{CORE}custom"),
        {name: value for name, value in services.items() if value},
        claim(claims.DEEP_LINKING) if is_choice else {},
        text(claim(f"{CORE}launch_presentation").get("locale"))[:2].lower(),
    )
