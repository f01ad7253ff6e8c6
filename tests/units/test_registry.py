import subprocess
import sys
from pathlib import Path

import pytest

from grader.errors import TaskError
from grader.units.registry import describe, product, unit

READ_AND_TELL = """
import sys, pathlib
from grader.units import reading, registry
registry._cache_file = lambda: pathlib.Path(sys.argv[1])
registry._remembered.cache_clear()
print(reading.read_number("14560 kNcm", registry.unit("kN*m")).value, "pint" in sys.modules)
"""


@pytest.mark.parametrize(
    ("name", "factor"), [("", 1), ("kN*m", 1e3), ("kN/cm^2", 1e7), ("year", 365.25 * 86400)]
)
def test_factors(name, factor):
    assert unit(name).factor == factor


def test_dimensions():
    force, length = unit("kN").dimension, unit("m").dimension
    assert product(force, length, -2) == unit("MPa").dimension
    assert product(length, length, -1) == ()
    assert describe(force) == "[length]·[mass]·[time]^-2"


@pytest.mark.parametrize("name", ["apples", "kN*", "degC"])
def test_a_bad_unit_is_named(name):
    with pytest.raises(TaskError, match=name[:2]):
        unit(name)


def test_pint_starts_once_and_a_broken_cache_is_replaced(tmp_path):
    cache = tmp_path / "units.json"
    cache.write_bytes(b"{broken")
    command = [sys.executable, "-c", READ_AND_TELL, cache]
    root = Path(__file__).parents[2]
    runs = [subprocess.check_output(command, cwd=root, text=True).split() for _ in range(2)]
    assert runs == [["145600.0", "True"], ["145600.0", "False"]]


@pytest.mark.parametrize(
    ("written", "name", "factor"),
    [
        ("kNm", "kN*m", 1e3),
        ("Nm", "N*m", 1),
        ("kNcm", "kN*cm", 10),
        ("Nmm", "N*mm", 1e-3),
        ("kNm/m", "kN*m/m", 1e3),
        ("kNm2", "kN*m^2", 1e3),
        ("1/kNcm", "1/(kN*cm)", 0.1),
        ("N/mm2", "N/mm^2", 1e6),
        ("cm2/m", "cm^2/m", 1e-4),
        ("cm4", "cm^4", 1e-8),
        ("cm²", "cm²", 1e-4),
    ],
)
def test_units_as_engineers_write_them_get_a_name_that_pint_reads(written, name, factor):
    assert unit(written)[:2] == (name, factor)


def test_grad_is_not_taken_for_a_gon():
    with pytest.raises(TaskError, match="write degree"):
        unit("grad")
