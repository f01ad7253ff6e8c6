"""The drawings of fatigue-frame-corner."""

import math

from grader import Scene
from grader.sketch import Drawing, Plot, Point, Sketch, beside, stacked
from grader.steel.profiles import profile

from .cycles import counted, detail, direct_curve, in_pairs, shear_curve

SMALL_CYCLES_DRAWN = 3


def system(scene: Scene) -> Drawing:
    l, h = scene.l_span, scene.h
    frame = Sketch(260, 120)
    frame.member((0, 0), (0, h), label=scene.column, side="right")
    frame.member((0, h), (l, h), label=scene.beam, side="down")
    frame.member((l, h), (l, 0))
    frame.support((0, 0))
    frame.support((l, 0))
    frame.load((l / 2, h), "P")
    frame.note((0, h), "A", 135)
    frame.dimension([(0, 0), (l, 0)], scene.label("l_span"))
    frame.dimension([(l, 0), (l, h)], scene.label("h"), "right")
    return stacked(frame, beside(*_corner(scene), titles=["Detail A", scene.word("title_plate")]))


def _corner(scene: Scene) -> tuple[Drawing, Drawing]:
    beam, column = profile(scene.beam), profile(scene.column)
    d = math.sqrt(4 * scene.A_bolt / math.pi)
    edge, plate, end = beam.h / 2, 1.2 * d, 0.9 * beam.h
    top, foot, flange = edge + plate, -1.6 * edge, (beam.h - beam.t_f) / 2
    row = scene.lever - flange

    side = Sketch(190, 150)
    side.rectangle((-column.h, foot), (0, top))
    for x in (-column.h, -column.t_f):
        side.rectangle((x, foot), (x + column.t_f, top), fill="light")
    side.break_line((-column.h, foot), (0, foot))
    side.rectangle((0, -top), (plate, top), fill="grey")
    side.rectangle((plate, -edge), (end, edge))
    front, half = Sketch(130, 130), max(column.b, beam.b) / 2
    front.rectangle((-half, -top), (half, top))
    front.i_section((0, 0), beam.h, beam.b, beam.t_w, beam.t_f, beam.r)
    for way in (1, -1):
        outer, inner = way * edge, way * (edge - beam.t_f)
        side.rectangle((plate, inner), (end, outer), fill="light")
        side.rectangle((column.t_f - column.h, inner), (-column.t_f, outer), fill="light")
        side.fillet_weld((plate, outer), (1, way))
        side.bolt((plate, way * row), d, to=(-column.t_f, way * row))
        for share in (-0.75, -0.3, 0.3, 0.75):
            front.bolt((share * half, way * row), d)
    side.weld_line((plate, -0.7 * row), (plate, 0.7 * row), "right")
    side.break_line((end, -edge), (end, edge))
    front.dimension([(half, -flange), (half, row)], scene.label("lever"), "right")
    return side, front


def H_unit(scene: Scene) -> Drawing:
    """The two moment diagrams of the force method."""
    l, h = scene.l_span, scene.h
    loaded, thrust = (Sketch(190, 100, ordinate=22) for _ in range(2))
    for frame in (loaded, thrust):
        frame.member((0, 0), (0, h), (l, h), (l, 0))
        frame.support((0, 0))
        frame.support((l, 0), "roller")
    loaded.load((l / 2, h), "P")
    loaded.diagram((0, h), (l, h), [0, 1, 0], {0.5: "P · l/4"})
    thrust.load((l, 0), "H", "left", gap=12)
    thrust.diagram((0, 0), (0, h), [0, -1])
    thrust.diagram((0, h), (l, h), [-1, -1], {0.5: "H · h"})
    thrust.diagram((l, h), (l, 0), [-1, 0])
    return beside(loaded, thrust)


def _history(scene: Scene) -> list[Point]:
    """In kN, with only a few of the small cycles."""
    low = (scene.P_max + max(scene.P_min, 0) - scene.dP_small) / 2
    small = [low, low + scene.dP_small] * int(min(scene.n_small, SMALL_CYCLES_DRAWN))
    rest = max(scene.P_min, 0)
    times = [0, 2, *(3.5 + i / 2 for i in range(len(small))), 8.5, 10]
    loads = [rest, scene.P_max, *small, scene.P_min, rest]
    return [(time, load / 1000) for time, load in zip(times, loads, strict=True)]


def _small_cycles(scene: Scene) -> str:
    return f"{scene.text('n_small')} × {scene.text('dP_small')}"


def history(scene: Scene) -> Drawing:
    points = _history(scene)
    (_, low), (_, high) = points[-2], points[1]
    margin = (high - low) / 3 or 1
    plot = Plot(
        scene.word("time"),
        "P [kN]",
        language=scene.language,
        x_range=(0, 10),
        y_range=(low - margin, high + margin),
        x_ticks={},
        y_ticks={0: "0"},
        width=400,
        height=120,
    )
    plot.curve(points)
    plot.point(points[1], scene.label("P_max"), "up")
    plot.point(points[-2], scene.label("P_min"), "down")
    if scene.n_small:
        plot.label(points[-3], _small_cycles(scene), 30)
    return plot


def dP_large(scene: Scene) -> Drawing:
    """The cycles of one history."""
    points = _history(scene)
    (before, high), (lowest, low) = points[-3:-1]
    opens = before + (lowest - before) * high / (high - low) if low < 0 else lowest
    on_bolts = [*points[:-2], (opens, max(low, 0)), points[-1]]
    return in_pairs(
        {
            scene.word(title): counted(
                scene, loads, "P [kN]", labels=[scene.text(large), _small_cycles(scene)]
            )
            for title, loads, large in (
                ("title_welds", points, "dP_large"),
                ("title_bolt", on_bolts, "dP_bolt"),
            )
        }
    )


def sn_curves(scene: Scene) -> Drawing:
    panels = {
        detail(scene, x): direct_curve(scene, x, {f"ds_{x}_{i}": f"N_{x}_{i}" for i in (1, 2)})
        for x in ("root", "toe", "bolt")
    }
    shear = shear_curve(scene, {f"dt_bolt_{i}": f"N_tau_{i}" for i in (1, 2)})
    return in_pairs(panels | {detail(scene, "shear"): shear})
