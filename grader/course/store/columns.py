"""Column types that hold the same values on SQLite and on PostgreSQL."""

import json
import re
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

from sqlalchemy import DateTime, Dialect, Text, TypeDecorator

from grader.errors import Message

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


def storable(text: str) -> str:
    """PostgreSQL takes no NUL, and UTF-8 has no half of a surrogate pair."""
    return _UNSTORABLE.sub("\ufffd", text)


def now() -> datetime:
    return datetime.now(UTC)


class Words(TypeDecorator[str]):
    """Any text, whoever typed it."""

    impl, cache_ok = Text, True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and storable(value)


class Told(TypeDecorator[str]):
    """Text that may be a `Message`. Its German then follows the English, after U+001F."""

    impl, cache_ok = Text, True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        if value is None:
            return None
        texts = (value, value.german) if isinstance(value, Message) else (value,)
        return "\x1f".join(storable(text).replace("\x1f", " ") for text in texts)

    def process_result_value(self, value: str | None, dialect: Dialect) -> str | None:
        return Message(*value.split("\x1f", 1)) if value and "\x1f" in value else value


class Json(TypeDecorator[Any]):
    """Kept as text, as PostgreSQL's own type refuses NUL and infinity."""

    impl, cache_ok = Text, True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str:
        return json.dumps(value, separators=(",", ":"))

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return value and json.loads(value)


class Points(TypeDecorator[Decimal]):
    """Kept as text, as SQLite has no exact decimals."""

    impl, cache_ok = Text, True

    def process_bind_param(self, value: Decimal | None, dialect: Dialect) -> str | None:
        return None if value is None else str(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Decimal | None:
        return None if value is None else Decimal(value)


class Moment(TypeDecorator[datetime]):
    """A time with its zone, kept in UTC."""

    impl, cache_ok = DateTime, True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)
