"""Dynamic registration: the platform opens a one-time address, and the two exchange details."""

from collections.abc import Iterable
from typing import Any

from grader.course.lti import claims
from grader.course.lti.calls import Session, calling
from grader.course.lti.passes import find_pass, make_pass, use_pass
from grader.course.lti.platforms import (
    Platform,
    add_platform,
    ensure_key,
    origin_of,
    require_registered,
)
from grader.course.store.database import Store
from grader.errors import InputError, Message

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_USED = Message(
    "This registration address has been used, or has expired. `grader lti invite` makes another.",
    "Diese Registrierungsadresse ist verbraucht oder abgelaufen. `grader lti invite` macht eine "
    "neue.",
)


def invite(store: Store, site: str, addresses: Iterable[str]) -> str:
    """An address by which a platform at these addresses, and no other, can register once."""
    origins = sorted(set(map(origin_of, addresses)))
    ensure_key(store)
    return f"{site}/lti/register/{make_pass(store, 'invitation', None, origins=origins)}"


def invited(store: Store, token: str) -> list[str]:
    if invitation := find_pass(store, "invitation", token):
        return list(invitation.data["origins"])
    raise InputError(_USED)


def register(store: Store, site: str, token: str, configuration: str, bearer: str) -> Platform:
    """A try that fails leaves the invitation good for another."""
    origins = invited(store, token)
    with calling(), Session(origins) as session:
        offer = session.get(configuration).json()
        urls = [offer[x] for x in ("authorization_endpoint", "token_endpoint", "jwks_uri")]
        for url in (offer["issuer"], *urls):
            require_registered(url, origins)
        headers = {"Authorization": f"Bearer {bearer}"} if bearer else {}
        reply = session.post(offer["registration_endpoint"], json=_tool(site), headers=headers)
        client, deployment = (
            str(reply.json()["client_id"]),
            reply.json()[_TOOL].get("deployment_id"),
        )
    deployments = [str(deployment)] if deployment else []
    with store.writing():
        if not use_pass(store, "invitation", token):
            raise InputError(_USED)
        login, tokens, keys = urls
        platform = Platform(0, offer["issuer"], client, login, tokens, keys, deployments, origins)
        return add_platform(store, platform)


def _tool(site: str) -> dict[str, Any]:
    launch = f"{site}/lti/launch"
    return {
        "application_type": "web",
        "client_name": "grader",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "initiate_login_uri": f"{site}/lti/login",
        "redirect_uris": [launch],
        "jwks_uri": f"{site}/lti/keys",
        "logo_uri": f"{site}/static/icon.svg",
        "scope": " ".join((claims.MAY_SCORE, claims.MAY_EDIT_COLUMN, claims.MAY_LIST)),
        _TOOL: {
            "domain": site.partition("://")[2],
            "target_link_uri": launch,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [{"type": "LtiDeepLinkingRequest", "target_link_uri": launch}],
        },
    }
