"""Progress and notices, on standard error."""

import sys
import time
from collections.abc import Iterable


class Meter:
    """Silent for quick work. A terminal gets one line that moves, a log a line now and then."""

    def __init__(self) -> None:
        self._live = sys.stderr.isatty()
        self._doing, self._due, self._shown = "", 0.0, False

    def __call__(self, doing: str, done: int, total: int) -> None:
        now = time.monotonic()
        if doing != self._doing:
            self._doing, self._due, self._shown = doing, now + 0.5, False
        if now >= self._due or (done == total and self._shown):
            self._due, self._shown = now + (0.1 if self._live else 5), True
            end = "\r" if self._live and done < total else "\n"
            bar = f" [{'#' * (20 * done // max(total, 1)):-<20}]" if self._live else ""
            print(f"{doing}:{bar} {done} of {total}", end=end, file=sys.stderr, flush=True)


def tell(text: str) -> None:
    """Print a line in which users' text cannot steer the terminal."""
    print(_printable(text))


def notify(notices: Iterable[str]) -> None:
    for notice in notices:
        print(f"Note: {_printable(notice)}", file=sys.stderr)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _printable(text: str) -> str:
    return "".join(x if x.isprintable() else " " for x in text)
