"""The figure of a frame's internal forces: the solution's, or what a student has drawn."""

from collections.abc import Mapping, Sequence

from grader.calc.structure import FORCES, UNITS, Bar, Force, Ordinates, along
from grader.sketch import Drawing, Sketch, beside, stacked
from grader.units.printing import Language, print_number, print_unit

STATIONS = 24
WIDE = 1.4
"""The diagrams of a frame that is wider than this times its height stand one under the other."""


def figure(
    bars: Sequence[Bar],
    language: Language,
    drawn: Mapping[Force, Mapping[str, Ordinates]] | None = None,
) -> Drawing:
    if drawn is None:
        drawn = {x: {bar.name: bar.ordinates(x) for bar in bars} for x in FORCES}
    xs, ys = zip(*(point for bar in bars for point in (bar.start, bar.end)), strict=True)
    is_wide = max(xs) - min(xs) > WIDE * (max(ys) - min(ys))
    sketches = []
    for force, lines in drawn.items():
        sketches.append(Sketch(*((290, 110) if is_wide else (140, 140)), ordinate=22))
        _draw(language, sketches[-1], bars, lines, signed=force != "M")
    titles = [f"{force} [{print_unit(UNITS[force], language)}]" for force in drawn]
    return (stacked if is_wide else beside)(*sketches, titles=titles)


def _draw(
    language: Language,
    sketch: Sketch,
    bars: Sequence[Bar],
    lines: Mapping[str, Ordinates],
    signed: bool,
) -> None:
    """Moments lie on the tension side, and so need no sign."""
    written = set()
    for bar in bars:
        sketch.member(bar.start, bar.end)
        line = lines.get(bar.name, (0, 0, 0))
        values = [round(along(line, i / STATIONS), 6) for i in range(STATIONS + 1)]
        peak = values.index(max(values, key=abs))
        labels = {}
        for i in [STATIONS // 2] if len(set(values)) == 1 else [0, peak, STATIONS]:
            size = abs(values[i]) / 1000
            sign = "" if not signed else "+" if values[i] > 0 else "−"
            text = sign + print_number(size, language, 3 if size < 1000 else 4)
            # A value that runs on through a node is written once.
            place = {0: bar.start, STATIONS: bar.end}.get(i, bar), text
            if size and place not in written:
                written.add(place)
                labels[i / STATIONS] = text
        if any(values):
            sketch.diagram(bar.start, bar.end, values, labels, signs=False)
