"""What the drawings of the buckling tasks share."""

from grader import Scene
from grader.calc.expression import as_expr
from grader.sketch import Drawing, Plot, Point, Sketch
from grader.steel.lateral_torsional import Case, reductions
from grader.steel.profiles import profile

from ..._drawings.buckling_curve import SLENDERNESSES, curves_with_points

DESIGN_POINT = ("lambda_LT", "chi_LT")


def design_points(
    scene: Scene, case: Case, curve: str, *points: tuple[str, str], k_c: float | None = None
) -> Drawing:
    """A curve of a case, with points as the ids of (λ, χ)."""
    case = case._replace(plateau=scene[as_expr(case.plateau)], beta=scene[as_expr(case.beta)])
    factors = reductions(case, SLENDERNESSES, curve, k_c)
    return curves_with_points(scene, [(f"{scene.word('curve')} {curve}", factors)], points)


def bare_axes(scene: Scene, y_label: str) -> Drawing:
    """A plot against the spacing for the student to draw on. A scale would hint at results."""
    unit = (0, 1)
    return Plot(
        "s [m]",
        y_label,
        language=scene.language,
        x_range=unit,
        y_range=unit,
        x_ticks={},
        y_ticks={},
    )


def beam_on_forks(sketch: Sketch, span: float, n_spans: int = 1, name: str = "") -> list[Point]:
    """Equal spans along the x axis. Returns the supports."""
    supports: list[Point] = [(i * span, 0) for i in range(n_spans + 1)]
    sketch.member(supports[0], supports[-1], label=name, side="down")
    for support in supports:
        sketch.support(support, "fork")
    return supports


def quarter_point_loads(sketch: Sketch, scene: Scene, span: float, label: str) -> None:
    points = [(share * span, 0.0) for share in (0, 0.25, 0.75, 1)]
    for point in points[1:3]:
        sketch.load(point, label)
    sketch.dimension(points, [scene.number(share * span, "m", 5) for share in (0.25, 0.5, 0.25)])


def i_section(sketch: Sketch, name: str, centre: Point = (0, 0), rotation: float = 0) -> None:
    p = profile(name)
    sketch.i_section(centre, p.h, p.b, p.t_w, p.t_f, p.r, rotation=rotation)


def roof_beam(scene: Scene) -> Sketch:
    """The static system of one beam of a roof."""
    sketch = Sketch(380, 40)
    ends = beam_on_forks(sketch, scene.l_span, name=scene.beam)
    sketch.line_load(ends[0], ends[1], "q · s", gap=8)
    sketch.dimension(ends, scene.label("l_span"))
    return sketch


def roof_section(scene: Scene, depth: float, word: str, load: str) -> Sketch:
    """Three beams under a roof of a depth relative to theirs. The spacing is not to scale."""
    sketch, h = Sketch(380, 60), profile(scene.beam).h
    s, top = 4 * h, h / 2 + depth * h
    left, right = -0.4 * s, 2.4 * s
    sketch.rectangle((left, h / 2), (right, top), fill="light")
    for x in (left, right):
        sketch.break_line((x, h / 2), (x, top))
    for i in range(3):
        i_section(sketch, scene.beam, (i * s, 0))
    sketch.line_load((left, top), (right, top), load, gap=3)
    sketch.label((s / 2, h / 2), scene.word(word), "down")
    sketch.dimension([(i * s, -h / 2) for i in range(3)], ["s", "s"])
    return sketch
