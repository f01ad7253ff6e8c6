"""Reading the time of an attempt, as German and English systems print it."""

import re
from datetime import datetime, timedelta

from grader.exchange.tables.headers import folded

_MONTH_NAMES = (
    "jan jae", "feb", "mar mae mrz", "apr", "may mai", "jun",
    "jul", "aug", "sep", "oct okt", "nov", "dec dez",
)  # fmt: skip
_MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_DATES = [
    re.compile(pattern)
    for pattern in (
        r"(?P<y>\d{4})[-/.](?P<m>\d\d?)[-/.](?P<d>\d\d?)",
        r"(?P<d>\d\d?)[.-] ?(?P<m>\d\d?)[.-] ?(?P<y>\d{4}|\d\d)\b",
        r"(?P<m>\d\d?)(?P<slash>/)(?P<d>\d\d?)/(?P<y>\d{4}|\d\d)\b",
        r"(?P<d>\d\d?)[-. ]+(?P<m>[a-z]{3})[a-z]*[-., ]+(?P<y>\d{4})",
        r"\b(?P<m>[a-z]{3})[a-z]*\.? (?P<d>\d\d?),? (?P<y>\d{4})",
    )
]
_CLOCK = re.compile(
    r"(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? *(?:([ap])\.?m\.?|(vorm|nachm)\.?)?"
    r" *(?:gmt|utc)?(?:([-+])(\d\d?):?(\d\d)?)?"
)


def read_time(text: str, *, day_first: bool = False) -> datetime | None:
    """`day_first` settles 2/3/2026. A time with an offset is given in UTC."""
    text = folded(text[:80])
    if re.fullmatch(r"[45]\d{4}(?:[.,]\d+)?", text):  # a date cell that lost its format
        return datetime(1899, 12, 30) + timedelta(
            seconds=round(float(text.replace(",", ".")) * 86400)
        )
    date = next(filter(None, (pattern.search(text) for pattern in _DATES)), None)
    if date is None:
        return None
    day, month = (
        int(date["d"]),
        int(date["m"]) if date["m"].isdecimal() else _MONTHS.get(date["m"], 0),
    )
    if day_first and "slash" in date.groupdict():
        day, month = month, day
    clock = _CLOCK.search(text, date.end())
    hour, minute, second, half, german_half, sign, hours, minutes = (
        clock.groups("0") if clock else "00000000"
    )
    afternoon = {"a": 0, "vorm": 0, "p": 12, "nachm": 12}.get(max(half, german_half))
    offset = timedelta(hours=int(hours), minutes=int(minutes))
    try:
        return datetime(
            int(date["y"]) + (2000 if len(date["y"]) == 2 else 0),
            month,
            day,
            int(hour) if afternoon is None else int(hour) % 12 + afternoon,
            int(minute),
            int(second),
        ) + (offset if sign == "-" else -offset)
    except (ValueError, OverflowError):
        return None


def read_times(texts: set[str]) -> tuple[dict[str, datetime | None], bool]:
    """The times of one file, and whether their order is in doubt.

    Day and month are taken in the order that reads more dates, else in the one that keeps the
    dates closer together.
    """
    readings = [{text: read_time(text) for text in texts}]
    if any("/" in text for text in texts):
        readings.append({text: read_time(text, day_first=True) for text in texts})

    def misfit(times: dict[str, datetime | None]) -> tuple[int, timedelta]:
        read = [time for time in times.values() if time]
        return -len(read), max(read) - min(read) if read else timedelta()

    orders = [
        sorted((x for x in texts if times[x]), key=lambda x: (times[x], x)) for times in readings
    ]
    in_doubt = len(orders[0]) == len(orders[-1]) and orders[0] != orders[-1]
    return min(readings, key=misfit), in_doubt
