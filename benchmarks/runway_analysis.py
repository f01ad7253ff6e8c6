"""The analysis behind ltb-runway-analysis against its source, and what issuing that task costs.

python benchmarks/runway_analysis.py [STUDENTS]
"""

import resource
import subprocess
import sys
import tempfile
from math import sqrt
from pathlib import Path

from grader import Catalogue
from grader.steel.profiles import profile
from grader.steel.runways import Runway, model, statics

F_Y = 235e6
# M. Basic, master's thesis, TU Graz 2021: girder, spans, wheelbase in m, λ_LT, the elastic and the
# plastic e0 in cm, and the limit loads of the GNIA and the GMNIA in kN.
THESIS = [
    ("HEA 450", 1, 1.7, 0.75, 2.50, 3.33, 237.8, 307.4),
    ("HEA 450", 1, 3.4, 0.70, 2.50, 3.33, 324.0, 446.4),
    ("HEA 450", 2, 1.7, 0.67, 1.25, 1.67, 378.0, 516.0),
    ("HEA 450", 2, 3.4, 0.64, 1.25, 1.67, 408.0, 666.0),
    ("I 480x250x10x15", 2, 1.7, 0.83, 2.50, 3.33, 192.0, 264.0),
    ("I 480x250x10x15", 2, 3.4, 0.78, 2.50, 3.33, 252.0, 357.0),
    ("I 1040x250x10x20", 2, 1.7, 0.93, 3.33, 5.00, 351.0, 432.0),
    ("I 1040x250x10x20", 2, 3.4, 0.87, 3.33, 5.00, 453.6, 583.2),
]


def compare():
    print("| Girder | Spans | a, m | λ_LT | GNIA, kN | Ours | Other side ", end="")
    print("| GMNIA, kN | Ours | Other side |\n|---|" + "--:|" * 9)
    for girder, n_spans, wheelbase, slenderness, e_el, e_pl, gnia, gmnia in THESIS:
        runway = Runway(girder, "S235", n_spans, 5, wheelbase, 12e3)
        analysis = model(runway)
        M_cr = analysis.critical_load * statics(runway).per_load
        ours = sqrt(profile(girder).W_pl * F_Y / M_cr)
        cells = [girder, n_spans, wheelbase, f"{slenderness:.2f}; {ours:.2f}"]
        elastic = [analysis.first_yield(side * e_el / 100, F_Y) for side in (1, -1)]
        paths = [analysis.path(side * e_pl / 100, F_Y) for side in (1, -1)]
        plastic = [max(point.load for point in path) for path in paths]
        for published, loads in ((gnia, elastic), (gmnia, plastic)):
            misses = (f"{(x / 1000 / published - 1) * 100:+.0f} %" for x in sorted(loads))
            cells += [published, *(x.replace("-", "−") for x in misses)]
        print("|", " | ".join(map(str, cells)), "|")


def issuing(task, students):
    """The CPU seconds of `grader issue` for an exam of one task."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "exam.yaml").write_text(f"version: 1\ntitle: Test\ntasks: [{task}]\n")
        (folder / "roster.csv").write_text(
            "student\n" + "".join(f"s{i}\n" for i in range(students))
        )
        command = ["issue", "exam.yaml", "--roster", "roster.csv", "--out", "sheets"]
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(["grader", *command], cwd=folder, check=True, capture_output=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


if __name__ == "__main__":
    compare()
    if students := int(sys.argv[1]) if sys.argv[1:] else 0:
        print(f"\nCPU seconds to issue one task to {students} students")
        for seconds, task in sorted((issuing(task, students), task) for task in Catalogue()):
            print(f"{seconds:6.1f}  {task}")
