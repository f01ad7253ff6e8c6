"""The editor for diagrams, and the figure of what was drawn in it.

The editor knows the system and nothing of its forces. Its fields are named
`task.step.force.member.place`, and together they make the entry of their step.
"""

import cmath
import math
from functools import cache, partial
from typing import NamedTuple

from starlette.datastructures import FormData

from grader.calc.structure import FORCES, UNITS, Bar, Force, Point
from grader.calc.variant import Variant
from grader.marking.diagrams.entry import Typed, asked_forces, in_si, read_entry, write_entry
from grader.marking.diagrams.faults import member_name, word
from grader.marking.examiner import Examiner
from grader.sheet.content import Picture
from grader.sheet.diagrams import figure, symbols
from grader.units.printing import Language, print_unit
from grader.web.wording import phrase

WIDTH, TALLEST, MARGIN = 380, 200, 74
_BESIDE, _HINGE = 5, 5.5


class Row(NamedTuple):
    name: str
    label: str
    places: tuple[str, str, str]
    start: complex
    end: complex

    @property
    def aside(self) -> complex:
        """Towards the dashed fibre, where positive ordinates lie."""
        return 1j * (self.end - self.start) / abs(self.end - self.start) * _BESIDE


class Part(NamedTuple):
    """A support or a hinge."""

    kind: str
    at: complex
    degrees: float = 0


class Editor(NamedTuple):
    """Points are in the units of its SVG, in which y runs down."""

    width: float
    height: float
    rows: list[Row]
    parts: list[Part]
    units: dict[Force, str]
    typed: Typed


def editor(examiner: Examiner, variant: Variant, id: str, entry: str, language: Language) -> Editor:
    structure, bars = examiner.task.diagrams[id], variant.members(id)
    xs, ys = zip(*(point for bar in bars for point in (bar.start, bar.end)), strict=True)
    wide, tall = max(xs) - min(xs), max(ys) - min(ys)
    scale = 1 / max(wide / (WIDTH - 2 * MARGIN), tall / TALLEST)
    origin = complex((WIDTH - wide * scale) / 2, MARGIN)

    def placed(point: Point) -> complex:
        return origin + complex((point[0] - min(xs)) * scale, (max(ys) - point[1]) * scale)

    def row(bar: Bar) -> Row:
        first, last = (word(f"place.{place}", language) for place in bar.places)
        places = first, phrase(language, "editor.middle"), last
        label = member_name(bar.name, examiner.rubric, language)
        return Row(bar.name, label, places, placed(bar.start), placed(bar.end))

    parts = [
        Part(kind, placed(at) + side.conjugate() * _HINGE)
        if kind == "hinge"
        else Part(kind, placed(at), -90 - math.degrees(cmath.phase(side)))
        for kind, at, side in symbols(structure, bars)
    ]
    forces = asked_forces(examiner.rubric.steps[id])
    units = {force: print_unit(UNITS[force], language) for force in forces}
    typed = read_entry(entry, structure) or {}
    return Editor(WIDTH, tall * scale + 2 * MARGIN, [*map(row, bars)], parts, units, typed)


def drawing_in(form: FormData, examiner: Examiner, id: str) -> str:
    """The entry that the editor's fields make; empty if nothing is drawn."""
    drawing: dict[Force, dict[str, list[str]]] = {}
    for force, member, names in _fields(examiner, id):
        if any(name in form for name in names):
            line = [x.strip() if isinstance(x := form.get(name), str) else "" for name in names]
            if not {*line} <= {"", "0"}:
                drawing.setdefault(force, {})[member] = line
    return write_entry(drawing)


def editor_fields(examiner: Examiner, id: str, entry: str) -> dict[str, str]:
    """What each of the editor's fields holds for an entry."""
    typed = read_entry(entry, examiner.task.diagrams[id]) or {}
    return {
        name: text
        for force, member, names in _fields(examiner, id)
        for name, text in zip(names, typed.get(force, {}).get(member, ("", "", "")), strict=True)
    }


def _fields(examiner: Examiner, id: str) -> list[tuple[Force, str, tuple[str, ...]]]:
    return _named(f"{examiner.task.id}.{id}", tuple(examiner.task.diagrams[id].members))


@cache
def _named(step: str, members: tuple[str, ...]) -> list[tuple[Force, str, tuple[str, ...]]]:
    return [
        (force, member, tuple(f"{step}.{force}.{member}.{place}" for place in range(3)))
        for force in FORCES
        for member in members
    ]


def drawn_figure(variant: Variant, id: str, entry: str, language: Language) -> Picture | None:
    structure = variant.task.diagrams.get(id)
    if structure is None or not (typed := read_entry(entry, structure)):
        return None
    bars = variant.members(id)
    if not (drawn := in_si(typed, bars)[0]):
        return None
    return Picture(id, (phrase(language, "as_drawn"),), partial(figure, bars, language, drawn))
