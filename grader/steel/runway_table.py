"""Chooses and analyses the girders of runways.json: `python -m grader.steel.runway_table`.

Practice seeds draw from the table and issued exams are marked by it. So once students work on it,
neither its rows nor their values may change.
"""

import json
from collections.abc import Iterator
from itertools import islice
from math import sqrt
from pathlib import Path
from random import Random

from grader.steel.materials import GRADES
from grader.steel.profiles import profile, series
from grader.steel.runways import TABLE, Runway, analysed, model, statics

COUNT = 128
GIRDERS = [
    *series("HEA", 300, 700),
    *series("HEB", 280, 600),
    *(
        f"I {h_w + 2 * t_f}x{b}x{t_w}x{t_f}"
        for h_w, t_w in ((450, 10), (500, 10), (600, 10), (600, 12), (700, 12))
        for b, t_f in ((220, 15), (250, 15), (250, 20), (300, 20))
    ),
]


def is_fit(runway: Runway) -> bool:
    """Whether it is a likely girder, and one that a beam in direct stress describes well."""
    p, f_y = profile(runway.girder), GRADES[runway.steel].f_y * 1e6
    epsilon = sqrt(235e6 / f_y)
    if (p.b - p.t_w - 2 * p.r) / 2 / p.t_f > 10 * epsilon or p.h_w / p.t_w > 72 * epsilon:
        return False
    if not 9 <= runway.span / p.h <= 24:
        return False
    per_load = statics(runway).per_load
    slenderness = sqrt(p.W_pl * f_y / (model(runway).critical_load * per_load))
    # About the limit load. Its shear must leave the plastic moment whole.
    Q = min(0.75, 0.6 / slenderness) * p.W_pl * f_y / per_load
    return (
        all(abs(slenderness / limit - 1) > 0.04 for limit in (0.7, 1.3))
        and slenderness < 1.8
        and 0.03 <= runway.H / Q <= 0.07
        and (2 - runway.wheelbase / runway.span) * Q <= 0.5 * p.A_vz * f_y / sqrt(3)
    )


def runways() -> Iterator[Runway]:
    random, seen = Random("runways"), set()
    while True:
        span = random.randrange(10, 25) / 2
        runway = Runway(
            random.choice(GIRDERS),
            random.choice(list(GRADES)),
            random.choice((1, 1, 2)),
            span,
            round(span * random.uniform(0.25, 0.5), 1),
            random.randrange(5, 26) * 1000,
        )
        if runway[:4] not in seen and is_fit(runway):
            seen.add(runway[:4])
            yield runway


def main() -> None:
    def row(runway: Runway) -> str:
        values = json.dumps(analysed(runway), separators=(",", ":"))
        return f'"{runway.key()}":{values.replace(".0,", ",").replace(".0]", "]")}'

    rows = ",\n".join(map(row, islice(runways(), COUNT)))
    Path(str(TABLE)).write_text(f'{{"version":1,"runways":{{\n{rows}\n}}}}\n', "utf-8")


if __name__ == "__main__":
    main()
