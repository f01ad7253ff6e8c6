"""Where things stand on a printed sheet, in mm from the top left of an A4 page."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0
Kind = Literal["number", "tick", "drawing", "working", "name"]


class Area(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def grown(self, across: float, down: float | None = None) -> Area:
        down = across if down is None else down
        return Area(self.x - across, self.y - down, self.width + 2 * across, self.height + 2 * down)

    def joined(self, other: Area) -> Area:
        x, y = min(self.x, other.x), min(self.y, other.y)
        return Area(x, y, max(self.right, other.right) - x, max(self.bottom, other.bottom) - y)


BODY = Area(0, 22.5, PAGE_WIDTH, 252)
"""A page without its head and foot, where the student is named."""


class Place(NamedTuple):
    """What a box is for. `option` is the answer that a tick gives, and ends in a comma if others
    may be ticked with it."""

    kind: Kind
    task: str = ""
    step: str = ""
    option: str = ""


class Box(NamedTuple):
    place: Place
    area: Area


class Page(NamedTuple):
    boxes: tuple[Box, ...]
    printed: tuple[Area, ...]
    """The print near the boxes. Any other ink there is the student's."""

    def plain(self) -> list[Any]:
        """As JSON holds it."""
        return [[[*place, *area] for place, area in self.boxes], self.printed]

    @classmethod
    def of(cls, plain: list[Any]) -> Page:
        boxes = tuple(Box(Place(*x[:4]), Area(*x[4:])) for x in plain[0])
        return cls(boxes, tuple(Area(*x) for x in plain[1]))


class Layout(NamedTuple):
    """`code` stands in each page's corners. It differs for every sheet and every layout of it."""

    code: str
    pages: tuple[Page, ...]
