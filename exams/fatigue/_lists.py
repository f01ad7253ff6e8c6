"""Lists of givens that may be longer or shorter than those of the variants."""

from grader import lookup

Numbers = tuple[float, ...]


@lookup()
def is_longer(items: Numbers, length: int) -> bool:
    return len(items) > length


@lookup()
def numbered(length: int) -> Numbers:
    return tuple(range(1, int(length) + 1))


@lookup()
def after(length: int, items: Numbers) -> Numbers:
    """A list of plain numbers without its beginning."""
    return items[length:]


@lookup()
def total_after(length: int, items: Numbers) -> float:
    """The sum of what `after` leaves. A solution shows only its result."""
    return sum(items[length:], 0.0)
