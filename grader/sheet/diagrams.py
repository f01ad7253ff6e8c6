"""The figure of a frame's internal forces: the solution's, or what a student has drawn."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from grader.calc.structure import UNITS, Bar, Force, Ordinates, Point, Structure, along
from grader.sheet.wording import word
from grader.sketch import Drawing, Sketch, beside, stacked
from grader.units.printing import Language, print_number, print_unit

STATIONS = 24
ROOM = 0.22
"""Round a bare system, as a share of its shorter side."""
WIDE = 1.4
"""The diagrams of a frame that is wider than this times its height stand one under the other."""
SMALL = 0.35
"""A diagram under this share of the greatest is enlarged, or its shape could not be seen."""


class Symbol(NamedTuple):
    kind: Literal["pinned", "fixed", "roller", "hinge"]
    at: Point
    side: complex
    """Where the ground lies, or the one member that is pinned here."""


def figure(
    bars: Sequence[Bar], language: Language, drawn: Mapping[Force, Mapping[str, Ordinates]]
) -> Drawing:
    is_wide, sketches, titles = _is_wide(bars), [], _titles(drawn, language)
    for number, (force, lines) in enumerate(drawn.items()):
        sketches.append(Sketch(*((350, 135) if is_wide else (140, 140)), ordinate=22))
        scales = _enlarged(lines)
        _draw(language, sketches[-1], bars, lines, scales, signed=force != "M")
        if scales:
            titles[number] += f", {word('not_to_scale', language)}"
    return (stacked if is_wide else beside)(*sketches, titles=titles)


def outlines(
    structure: Structure, bars: Sequence[Bar], forces: Sequence[Force], language: Language
) -> Drawing:
    """The system once for each force, with room around it."""
    is_wide, sketches, (low, high) = _is_wide(bars), [], _corners(bars)
    size = high - low
    room = max(ROOM * min(size.real, size.imag), ROOM / 2 * max(size.real, size.imag)) * (1 + 1j)
    (left, bottom), (right, top) = ((z.real, z.imag) for z in (low - room, high + room))
    for _ in forces:
        sketches.append(sketch := Sketch(*((520, 170) if is_wide else (170, 210))))
        box = (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)
        sketch.line(*box)
        for bar in bars:
            sketch.member(bar.start, bar.end)
        for symbol in symbols(structure, bars):
            side = symbol.side.real, symbol.side.imag
            if symbol.kind == "hinge":
                sketch.hinge(symbol.at, side=side if symbol.side else None)
            else:
                sketch.support(symbol.at, symbol.kind, side=side)
    return (stacked if is_wide else beside)(*sketches, titles=_titles(forces, language))


def symbols(structure: Structure, bars: Sequence[Bar]) -> Iterator[Symbol]:
    """The supports, then the hinges."""
    hinges, hinged = [], [member.hinged for member in structure.members.values()]
    for joint, meeting in structure.joints.items():
        at = (bars[meeting[0][0]].start, bars[meeting[0][0]].end)[meeting[0][1]]
        inwards = {(x, end): bars[x].direction * (1 - 2 * end) for x, end in meeting}
        if joint.support == "fixed":
            yield Symbol("fixed", at, -inwards[meeting[0]])
        elif joint.support == "side roller":
            yield Symbol("roller", at, 1 if sum(inwards.values()).real < 0 else -1)
        elif joint.support:
            yield Symbol(joint.support, at, -1j)
        pinned = (
            [0j] if joint.hinge else [way for (x, end), way in inwards.items() if hinged[x][end]]
        )
        hinges += [Symbol("hinge", at, way) for way in pinned]
    yield from hinges


def _corners(bars: Sequence[Bar]) -> tuple[complex, complex]:
    xs, ys = zip(*(point for bar in bars for point in (bar.start, bar.end)), strict=True)
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _is_wide(bars: Sequence[Bar]) -> bool:
    low, high = _corners(bars)
    return (high - low).real > WIDE * (high - low).imag


def _titles(forces: Iterable[Force], language: Language) -> list[str]:
    return [f"{force} [{print_unit(UNITS[force], language)}]" for force in forces]


def _enlarged(lines: Mapping[str, Ordinates]) -> dict[str, float]:
    """The factor for each member whose diagram is small. A greater one stays the greater."""
    peaks = {name: max(map(abs, _sampled(line))) for name, line in lines.items()}
    limit = SMALL * max(peaks.values(), default=0)
    return {name: (limit / peak) ** 0.75 for name, peak in peaks.items() if 0 < peak < limit}


def _sampled(line: Ordinates) -> list[float]:
    return [round(along(line, i / STATIONS), 6) for i in range(STATIONS + 1)]


def _draw(
    language: Language,
    sketch: Sketch,
    bars: Sequence[Bar],
    lines: Mapping[str, Ordinates],
    scales: Mapping[str, float],
    signed: bool,
) -> None:
    """Moments lie on the tension side, and so need no sign."""
    written = set()
    for bar in bars:
        sketch.member(bar.start, bar.end)
        values = _sampled(lines.get(bar.name, (0, 0, 0)))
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
            scaled = [value * scales.get(bar.name, 1) for value in values]
            sketch.diagram(bar.start, bar.end, scaled, labels, signs=False)
