"""What pint knows of a unit: its factor to SI and its dimension.

Only names written by a task's author come here. pint misreads and can hang on students' text.
"""

import json
import re
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from platformdirs import user_cache_path

from grader.errors import TaskError
from grader.files import write_whole

Dimension = tuple[tuple[str, float], ...]
"""pint's base dimensions with their exponents, sorted; empty for a plain number."""


class Unit(NamedTuple):
    name: str
    factor: float
    dimension: Dimension


@cache
def unit(name: str) -> Unit:
    """The unit for a name such as `kN*m`, `kNm` or `N/mm2`; the empty name is no unit."""
    name, known = _as_pint_reads_it(name), _remembered()
    if name not in known:
        known[name] = _ask_pint(name)
        with suppress(OSError):
            write_whole(_cache_file(), json.dumps(known))
    return known[name]


def product(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    """The dimension of left · right^power."""
    exponents = dict(left)
    for base, exponent in right:
        exponents[base] = round(exponents.get(base, 0) + exponent * power, 9)
    return tuple(sorted(item for item in exponents.items() if item[1]))


def si_unit(dimension: Dimension) -> Unit:
    """The product of base units that has a dimension."""
    names = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[temperature]": "K"}
    powers = (f"{names.get(base, base)}^{exponent:g}" for base, exponent in dimension)
    return Unit("*".join(power.removesuffix("^1") for power in powers), 1.0, dimension)


def describe(dimension: Dimension) -> str:
    """A dimension in words, for an error message."""
    parts = (base if exponent == 1 else f"{base}^{exponent:g}" for base, exponent in dimension)
    return "·".join(parts) or "a plain number"


def _as_pint_reads_it(name: str) -> str:
    """To pint, Nm is a count of yarn and grad is a gon, and it knows no mm2."""
    name = re.sub(r"(?<![^\W\d])([cdkm]?m|[kM]?N[cm]?m|s)([2-6])\b", r"\1^\2", name)
    moment = r"([kM]?N)([cm]?m(?:\^\d|\*\*\d|[²³])?)(?!\w)"
    name = re.sub(rf"/\s*{moment}", r"/(\1*\2)", name)
    name = re.sub(rf"\b{moment}", r"\1*\2", name)
    if re.search(r"\b[Gg]rad\b", name):
        raise TaskError(f"{name!r} can mean two angles; write degree, or gradian for a gon.")
    return "degree" if name == "°" else name


def _ask_pint(name: str) -> Unit:
    try:
        one, zero = (_registry().Quantity(x, name).to_base_units() for x in (1.0, 0.0))
    except Exception as error:  # pint's parser raises many unrelated types
        raise TaskError(f"{name!r} is no unit that pint knows ({error}).") from None
    if zero.magnitude:
        raise TaskError(f"{name!r} has an offset; use a unit that starts at zero, such as K.")
    dimension = product((), tuple(one.dimensionality.items()))
    return Unit(name, float(f"{one.magnitude:.15g}"), dimension)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _cache_file() -> Path:
    return user_cache_path("grader") / "units-1.json"


@cache
def _remembered() -> dict[str, Unit]:
    """pint's earlier answers: starting it takes longer than marking a whole class."""
    try:
        saved = json.loads(_cache_file().read_bytes()).values()
        return {name: Unit(name, factor, tuple(map(tuple, dim))) for name, factor, dim in saved}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}
