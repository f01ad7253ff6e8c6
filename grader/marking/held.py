"""The value that a student went on with at a step, and how it came about."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple


class Trace(NamedTuple):
    """How a value came to differ from the reference. A value that is right has none."""

    origins: tuple[str, ...] = ()
    """The steps where an error began."""
    substitutes: tuple[str, ...] = ()
    mistakes: tuple[str, ...] = ()
    """Named mistakes in steps that have no answer of their own."""
    chosen: bool = False
    """It rests on another option than the reference's, which binds even where it is right."""
    far: bool = False
    implausible: bool = False

    @property
    def is_sound(self) -> bool:
        return not (self.origins or self.substitutes or self.mistakes)

    @lru_cache(maxsize=4096)  # noqa: B019 - a trace is a value, and a class has few
    def joined(self, other: Trace) -> Trace:
        return Trace(
            _union(self.origins, other.origins),
            _union(self.substitutes, other.substitutes),
            _union(self.mistakes, other.mistakes),
            self.chosen or other.chosen,
            self.far or other.far,
            self.implausible or other.implausible,
        )


def _union(a: tuple[str, ...], b: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(a + b))


class Held(NamedTuple):
    """A value as it stands on the paper, and the range in which the calculator may have held it."""

    value: Any
    low: Any
    high: Any
    trace: Trace | None = None

    @property
    def is_sound(self) -> bool:
        return self.trace is None or self.trace.is_sound

    def after(self, trace: Trace | None) -> Held:
        """The same value, with more that has gone into it."""
        if trace is None:
            return self
        return Held(*self[:3], self.trace.joined(trace) if self.trace else trace)


def exactly(value: Any, trace: Trace | None = None) -> Held:
    return Held(value, value, value, trace)
