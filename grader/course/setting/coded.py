"""A variant with the code that its sheet prints."""

from typing import NamedTuple

from grader.calc.variant import Variant


class Coded(NamedTuple):
    """A variant and what it is called. One that is stored has an id."""

    variant: Variant
    code: str
    id: int = 0
