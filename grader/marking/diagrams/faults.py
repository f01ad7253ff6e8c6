"""Names what is amiss with a line, as an engineer would on looking at it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from grader.calc.structure import Bar, Force, Structure
from grader.marking.attachments import Pieces
from grader.marking.diagrams.entry import read_entry
from grader.marking.diagrams.following import LEAST_BULGE, Following, bulge
from grader.marking.diagrams.laws import END, START, Law
from grader.marking.rubric import Rubric
from grader.units.printing import Language
from grader.yaml_files import phrases

MOST_TOLD = 8
_WORDING = Path(__file__).with_name("wording.yaml")


class Fault(NamedTuple):
    """A mark keeps its faults in `about`, each as one word."""

    name: str
    force: str
    members: tuple[str, ...] = ()
    place: str = ""

    @property
    def word(self) -> str:
        return ":".join((self.name, self.force, "+".join(self.members), self.place))

    @classmethod
    def read(cls, word: str) -> Fault:
        name, force, members, place = word.split(":")
        return cls(name, force, tuple(filter(None, members.split("+"))), place)


class Shape(NamedTuple):
    """Signs: of the three ordinates, of the rise from start to end, and of the bulge."""

    signs: tuple[int, ...]
    rise: int
    bulge: int

    @classmethod
    def of(cls, line: Sequence[float], noise: float, least_bulge: float) -> Shape:
        def sign(x: float, least: float) -> int:
            return (x > least) - (x < -least)

        slight = max(noise, 0.01 * max(map(abs, line)))
        signs = tuple(sign(x, noise) for x in line)
        return cls(signs, sign(line[END] - line[START], slight), sign(bulge(line), least_bulge))

    def opposes(self, other: Shape) -> bool:
        products = [a * b for a, b in zip(self.signs, other.signs, strict=True)]
        return min(products) < 0 and max(products) <= 0


def shapes(following: Following, force: Force, bar: Bar) -> tuple[Shape, Shape]:
    """As drawn, and as it should be."""
    noise = following.yardstick.noise(force)
    drawn, right = following.line(force, bar.name), bar.ordinates(force)
    least = max(noise, 0.01 * max(map(abs, drawn)))
    if abs(bulge(right)) > noise:
        least = min(least, LEAST_BULGE * abs(bulge(right)))
    return Shape.of(drawn, noise, least), Shape.of(right, noise, noise)


def faults_of(following: Following, structure: Structure, force: Force, bar: Bar) -> list[Fault]:
    """What shows on the line itself comes first, then the statics that it breaks."""
    seen = [Fault(name, force, (bar.name,)) for name in _in_shape(following, force, bar)]
    if force == "M" and (seen := [*_at_hinges(following, structure, bar), *seen]):
        return seen
    broken = (law for law in following.laws if _breaks(following, law, force, bar.name))
    statics = [
        Fault("slope", "V", law.members)
        if law.kind == "slope"
        else Fault("joint", "M" if force == "M" else "N", law.members)
        if law.members[1:]
        else Fault("end", force, law.members)
        for law in broken
    ]
    return seen + statics or [Fault("size", force, (bar.name,))]


def _at_hinges(following: Following, structure: Structure, bar: Bar) -> Iterator[Fault]:
    member, (drawn, right) = structure.members[bar.name], shapes(following, "M", bar)
    for end, joint in enumerate(member.joints):
        is_alone = len(structure.joints[joint]) == 1 and joint.support != "fixed"
        if (
            (member.hinged[end] or is_alone)
            and drawn.signs[END * end]
            and not right.signs[END * end]
        ):
            name = "hinge" if member.hinged[end] or joint.support else "free_end"
            yield Fault(name, "M", (bar.name,), bar.places[end])


def _in_shape(following: Following, force: Force, bar: Bar) -> Iterator[str]:
    drawn, right = shapes(following, force, bar)
    if force == "M" and right.bulge and not drawn.bulge:
        yield "straight"
    elif not any(drawn.signs):
        yield "missing"
    elif not any(right.signs):
        yield "spurious"
    elif drawn.bulge and not right.bulge:
        yield "curved"
    elif force != "M" and bool(drawn.rise) != bool(right.rise):
        yield "constant" if right.rise else "varying"
    elif drawn.bulge != right.bulge and not drawn.opposes(right):
        yield "bulge"
    if drawn.opposes(right):
        yield "side" if force == "M" else "sign"


def _breaks(following: Following, law: Law, force: Force, member: str) -> bool:
    """Whether the drawing fails a law that a line has a part in, by more than all slack."""
    drawn, yardstick = following.drawn, following.yardstick
    if law.kind == "course" or not any(key[:2] == (force, member) for key in law.weights):
        return False
    if not law.weights.keys() <= drawn.keys():
        return False
    total = slack = 0.0
    for key, weight in law.weights.items():
        if key[:2] != (force, member) and (standing := following.standing.get(key)):
            total += weight * standing.deviation
            slack += abs(weight) * standing.room
        else:
            total += weight * (drawn[key] - yardstick.right[key])
            slack += abs(weight) * yardstick.slack(key, drawn) / 2
    return abs(total) > slack


def word(key: str, language: Language) -> str:
    return phrases(_WORDING)[key][language]


def member_name(name: str, rubric: Rubric, language: Language) -> str:
    """The rubric's word `member.NAME`, or else the name itself."""
    key = f"member.{name}"
    return rubric.word(key, language) if key in rubric.words else name.replace("_", " ")


def tell(fault: Fault, rubric: Rubric, language: Language) -> str:
    members = ", ".join(member_name(name, rubric, language) for name in fault.members)
    key = f"fault.{fault.name}"
    key += f".{fault.force}" if f"{key}.{fault.force}" in phrases(_WORDING) else ""
    place = fault.place and word(f"place.{fault.place}", language)
    return word(key, language).format(force=fault.force, members=members, place=place)


def tell_all(words: Sequence[str], rubric: Rubric, language: Language) -> str:
    told = [tell(Fault.read(each), rubric, language) for each in words[:MOST_TOLD]]
    return " ".join(told + [word("more", language)] * (len(words) > MOST_TOLD))


def in_words(entry: str, structure: Structure | None, rubric: Rubric, language: Language) -> str:
    """An entry where there is no room for its drawing and pictures."""
    typed = structure and read_entry(entry, structure)
    _, text, pictures = Pieces.of(entry, drawn=bool(typed))
    lines = [
        f"{force}, {member_name(name, rubric, language)}: "
        + " … ".join(filter(None, (start or "0", middle, end or "0")))
        for force, members in (typed or {}).items()
        for name, (start, middle, end) in members.items()
    ]
    counted = word("pictures", language).format(len(pictures)) if pictures else ""
    return "; ".join(filter(None, (*lines, text, counted)))
