"""Lecturers' accounts, and signing in and out."""

import hashlib
import hmac
import re
import secrets
import unicodedata
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import delete, insert, select, update
from sqlalchemy.exc import IntegrityError

from grader.course.online.schema import accounts, put, sessions, sign_ins
from grader.course.online.tokens import hashed, new_token
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.errors import InputError, Message

MIN_PASSWORD, MAX_PASSWORD = 12, 1000
MAX_TRIES, TRIES_WITHIN = 10, timedelta(minutes=15)
SESSION_LASTS = timedelta(hours=12)
_COST = "32768:8:3"  # scrypt's n, r and p; each hash names its own, so that these can rise


class Lecturer(NamedTuple):
    id: int
    name: str


class Admission(NamedTuple):
    token: str
    """Of the new session."""
    proof: str
    """That its holder has signed in with the present password. It opens nothing by itself."""


class TooManyTries(InputError):
    """Signing in under this name is barred for a while."""


def add_account(store: Store, name: str, password: str) -> Lecturer:
    if not re.fullmatch(r"\w[\w.@+-]{0,79}", name := _folded(name)):
        en = "An account's name has up to 80 letters, digits and any of . @ + - _"
        de = "Ein Kontoname hat bis zu 80 Buchstaben, Ziffern und die Zeichen . @ + - _"
        raise InputError(Message(en, de))
    row = insert(accounts).values(name=name, password=_new_hash(password))
    try:
        with store.writing() as db:
            return Lecturer(db.execute(row.returning(accounts.c.id)).scalar_one(), name)
    except IntegrityError:
        raise InputError(f"There is already an account {name}.") from None


def add_passwordless(store: Store, name: str) -> Lecturer:
    """For someone whom a platform vouches for. No password fits its empty hash."""
    row = insert(accounts).values(name=_folded(name), password=f"scrypt${_COST}$00$")
    with store.writing() as db:
        return Lecturer(*db.execute(row.returning(accounts.c.id, accounts.c.name)).one())


def set_password(store: Store, name: str, password: str) -> None:
    """This also signs the account out everywhere, and lifts a bar on signing in."""
    new, lecturer = _new_hash(password), find_account(store, name)
    with store.writing() as db:
        db.execute(update(accounts).where(accounts.c.id == lecturer.id).values(password=new))
        db.execute(delete(sessions).where(sessions.c.account_id == lecturer.id))
        db.execute(delete(sign_ins).where(sign_ins.c.name == hashed(lecturer.name)))


def remove_account(store: Store, name: str) -> None:
    """Its exams stay, and so does its name on the record."""
    with store.writing() as db:
        db.execute(delete(accounts).where(accounts.c.id == find_account(store, name).id))


def find_account(store: Store, name: str) -> Lecturer:
    query = select(accounts.c.id, accounts.c.name).where(accounts.c.name == _folded(name))
    with store.reading() as db:
        if row := db.execute(query).first():
            return Lecturer(*row)
    en, de = "There is no account {name!r:.80}.", "Es gibt kein Konto {name!r:.80}."
    raise InputError(Message(en, de, name=name))


def list_accounts(store: Store) -> list[Lecturer]:
    query = select(accounts.c.id, accounts.c.name).order_by(accounts.c.name)
    with store.reading() as db:
        return [Lecturer(*row) for row in db.execute(query)]


def sign_in(store: Store, name: str, password: str, proof: str = "") -> Admission | None:
    """A new session, if the password is right. Unknown names behave like known.

    Tries with the proof of an earlier admission are counted apart, so strangers cannot bar them.
    """
    name = _folded(name)
    with store.writing() as db:  # counted first, so that simultaneous tries count too
        account = db.execute(select(accounts).where(accounts.c.name == name)).first()
        stored = account.password if account else f"scrypt${_COST}$00$"
        right_proof = hmac.digest(stored.encode(), b"signed in before", "sha256").hex()
        is_known = hmac.compare_digest(hashed(proof), hashed(right_proof)) and account is not None
        counter = hashed(right_proof if is_known else name)
        own_tries = sign_ins.c.name == counter
        db.execute(delete(sign_ins).where(sign_ins.c.at < now() - TRIES_WITHIN))
        put(db, sign_ins, {"name": counter, "tries": 1, "at": now()}, tries=sign_ins.c.tries + 1)
        tries = db.execute(select(sign_ins.c.tries).where(own_tries)).scalar_one()
    if tries > MAX_TRIES:
        raise TooManyTries
    _, cost, salt, right = stored.split("$")
    if not hmac.compare_digest(_scrypt(password, cost, salt), right) or account is None:
        return None
    with store.writing() as db:
        unchanged = select(accounts).filter_by(id=account.id, password=account.password)
        if db.execute(unchanged.with_for_update(read=True)).first() is None:
            return None
        db.execute(delete(sign_ins).where(own_tries))
        return Admission(open_session(store, account.id), right_proof)


def open_session(store: Store, account_id: int) -> str:
    token = new_token()
    with store.writing() as db:
        db.execute(delete(sessions).where(sessions.c.at < now() - SESSION_LASTS))
        db.execute(insert(sessions).values(token=hashed(token), account_id=account_id, at=now()))
    return token


def signed_in(store: Store, token: str) -> Lecturer | None:
    query = select(accounts.c.id, accounts.c.name).join(sessions)
    query = query.where(sessions.c.token == hashed(token), sessions.c.at >= now() - SESSION_LASTS)
    with store.reading() as db:
        row = db.execute(query).first()
    return Lecturer(*row) if row else None


def sign_out(store: Store, token: str) -> None:
    with store.writing() as db:
        db.execute(delete(sessions).where(sessions.c.token == hashed(token)))


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().lower()


def _new_hash(password: str) -> str:
    if not MIN_PASSWORD <= len(password) <= MAX_PASSWORD:
        en, de = (
            "A password has from {a} to {b} characters.",
            "Ein Passwort hat {a} bis {b} Zeichen.",
        )
        raise InputError(Message(en, de, a=MIN_PASSWORD, b=MAX_PASSWORD))
    salt = secrets.token_hex(16)
    return f"scrypt${_COST}${salt}${_scrypt(password, _COST, salt)}"


def _scrypt(password: str, cost: str, salt: str) -> str:
    n, r, p = map(int, cost.split(":"))
    text = unicodedata.normalize("NFKC", password).encode(errors="replace")
    return hashlib.scrypt(text, salt=bytes.fromhex(salt), n=n, r=r, p=p, maxmem=256 * n * r).hex()
