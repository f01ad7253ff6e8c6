"""The platforms that an administrator has registered, and the keys with which we sign."""

import ipaddress
import re
from collections.abc import Iterable
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from pylti1p3.dynamic_registration import generate_key_pair
from pylti1p3.registration import Registration
from sqlalchemy import delete, insert, select, update

from grader.course.lti.schema import keys, platforms
from grader.course.store.database import Store
from grader.errors import InputError, Message


class Platform(NamedTuple):
    id: int
    issuer: str
    client_id: str
    login_url: str
    token_url: str
    keys_url: str
    deployments: list[str]
    origins: list[str]


def origin_of(url: str) -> str:
    """`https://host[:port]`, in a form that is safe in a header. Plain HTTP only on loopback."""
    found = re.fullmatch(r"(https?)://([a-z0-9.-]+|\[::1\])(:\d{1,5})?([/?][!-~]*)?", url, re.I)
    if not found or not (found[1].lower() == "https" or _is_loopback(url)):
        en = "{url!r:.120} is no address like https://moodle.example.edu."
        de = "{url!r:.120} ist keine Adresse wie https://moodle.example.edu."
        raise InputError(Message(en, de, url=url))
    port = "" if found[3] == (":443" if found[1].lower() == "https" else ":80") else found[3]
    return f"{found[1]}://{found[2]}{port or ''}".lower()


def _is_loopback(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def require_registered(url: str, origins: Iterable[str]) -> None:
    if (origin := origin_of(url)) not in origins:
        en = "{origin} is no registered address of the platform. `grader lti allow` adds it."
        de = "{origin} ist keine eingetragene Adresse der Plattform. Siehe `grader lti allow`."
        raise InputError(Message(en, de, origin=origin))


def add_platform(store: Store, platform: Platform) -> Platform:
    """One that is known by its issuer and client id is changed, and keeps its courses."""
    urls = (platform.login_url, platform.token_url, platform.keys_url, *platform.origins)
    values = platform._asdict() | {"origins": sorted(set(map(origin_of, urls)))}
    del values["id"]
    name = {"issuer": platform.issuer, "client_id": platform.client_id}
    with store.writing() as db:
        ensure_key(store)
        if not db.execute(update(platforms).filter_by(**name).values(values)).rowcount:
            db.execute(insert(platforms).values(values))
        return list_platforms(store, **name)[0]


def list_platforms(store: Store, **where: Any) -> list[Platform]:
    with store.reading() as db:
        rows = db.execute(select(platforms).filter_by(**where).order_by(platforms.c.id))
        return [Platform(*row) for row in rows]


def load_platform(store: Store, id: int) -> Platform:
    if found := list_platforms(store, id=id):
        return found[0]
    raise InputError(f"There is no platform {id}. `grader lti list` shows them.")


def remove_platform(store: Store, id: int) -> None:
    """Exams, students and marks stay."""
    with store.writing() as db:
        db.execute(delete(platforms).filter_by(id=load_platform(store, id).id))


def ensure_key(store: Store) -> None:
    with store.writing() as db:
        if db.scalar(select(keys.c.id)) is None:
            rotate_keys(store)


def rotate_keys(store: Store, *, revoke: bool = False) -> None:
    """A new key signs from now on. The one before is still served, unless it is revoked."""
    private, public = generate_key_pair(2048)
    with store.writing() as db:
        earlier = list(db.scalars(select(keys.c.id).order_by(keys.c.id)))
        db.execute(insert(keys).values(private=private, public=public))
        db.execute(delete(keys).where(keys.c.id.in_(earlier if revoke else earlier[:-1])))


def public_keys(store: Store) -> list[str]:
    """As PEM, the one that signs first."""
    with store.reading() as db:
        return list(db.scalars(select(keys.c.public).order_by(keys.c.id.desc())))


def registration_of(store: Store, platform: Platform) -> Registration:
    """A platform and our key, as the library wants them."""
    with store.reading() as db:
        key = db.execute(select(keys).order_by(keys.c.id.desc()).limit(1)).one()
    registration = Registration().set_issuer(platform.issuer).set_client_id(platform.client_id)
    registration.set_auth_token_url(platform.token_url).set_key_set_url(platform.keys_url)
    return registration.set_tool_private_key(key.private).set_tool_public_key(key.public)
