"""The figure of a frame's internal forces: the solution's, or what a student has drawn."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from grader.calc.structure import UNITS, Bar, Force, Ordinates, Point, Structure, along
from grader.sketch import Drawing, Sketch, beside, stacked
from grader.units.printing import Language, print_number, print_unit

STATIONS = 24
ROOM = 0.22
"""Round a bare system, as a share of its shorter side."""
WIDE = 1.4
"""The diagrams of a frame that is wider than this times its height stand one under the other."""


class Symbol(NamedTuple):
    kind: Literal["pinned", "fixed", "roller", "hinge"]
    at: Point
    side: complex
    """Where the ground lies, or the one member that is pinned here."""


def figure(
    bars: Sequence[Bar], language: Language, drawn: Mapping[Force, Mapping[str, Ordinates]]
) -> Drawing:
    is_wide, sketches = _is_wide(bars), []
    for force, lines in drawn.items():
        sketches.append(Sketch(*((350, 135) if is_wide else (140, 140)), ordinate=22))
        _draw(language, sketches[-1], bars, lines, signed=force != "M")
    return (stacked if is_wide else beside)(*sketches, titles=_titles(drawn, language))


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
