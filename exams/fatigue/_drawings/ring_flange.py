"""The drawings of fatigue-ring-flange."""

from math import inf

from grader import Scene
from grader.sketch import Drawing, Plot, Point, Sketch, beside

from .cycles import LAST_CYCLE, MPA, direct_corners, sn_plot


def system(scene: Scene) -> Drawing:
    R, t = scene.D_outer / 2, scene.t
    top, rim, plate = 1.5 * R, R + 4.5 * t, 2 * t
    tube = Sketch(210, 170)
    tube.rectangle((-rim, -plate), (rim, 0))
    tube.rectangle((-R, 0), (R, top))
    for way in (1, -1):
        tube.rectangle((way * (R - t), 0), (way * R, top), fill="grey")
        tube.rectangle((way * (R - 2.5 * t), -plate), (way * rim, 0), fill="grey")
        tube.fillet_weld((way * R, 0), (way, 1), 0.7 * t)
    tube.break_line((-R, top), (R, top))
    tube.line((0, -2 * plate), (0, top), style="centre")
    tube.moment((0, 0.6 * top), scene.symbol("moment_ranges"))
    if scene.N_permanent:
        tube.load((0, top), scene.label("N_permanent"), gap=6)
    tube.note((R, t / 2), "A", 40)
    tube.dimension([(-R, -plate), (R, -plate)], scene.label("D_outer"))

    joint = Sketch(130, 130)
    joint.rectangle((-2.5 * t, -plate), (4.5 * t, 0), fill="hatched")
    joint.rectangle((-2.5 * t, -1.6 * plate), (4.5 * t, -plate), fill="light")
    joint.rectangle((-t, 0), (0, 4 * t), fill="grey")
    joint.break_line((-t, 4 * t), (0, 4 * t))
    joint.fillet_weld((0, 0), (1, 1), 0.6 * t)
    joint.fillet_weld((-t, 0), (-1, 1), 0.6 * t)
    joint.bolt((2.8 * t, 0), 0.8 * t, to=(2.8 * t, -1.6 * plate))
    joint.dimension([(-t, 4 * t), (0, 4 * t)], scene.label("t"), "up")
    return beside(tube, joint, titles=["", "Detail A"])


def _measured(scene: Scene) -> list[Point]:
    points = [(N, ds / MPA) for N, ds in zip(scene.curve_cycles, scene.curve_stresses, strict=True)]
    return [*points, (max(LAST_CYCLE, points[-1][0]), points[-1][1])]


def axes(scene: Scene) -> Drawing:
    """For the student to draw both curves on."""
    return Plot(
        "N",
        "Δσ [N/mm²]",
        language=scene.language,
        log_x=True,
        log_y=True,
        x_range=(1e4, 1e9),
        y_range=(10, 500),
        width=440,
        height=240,
    )


def curves(scene: Scene) -> Drawing:
    code, measured = direct_corners(scene.ds_D_code, scene.ds_L_code), _measured(scene)
    plot = sn_plot(scene, "Δσ", {}, measured, code, width=440, height=240)
    plot.label((1e9, measured[-1][1]), scene.word("title_measured"))
    plot.label(
        (1e9, code[-1][1]), f"{scene.word('title_category')} {scene.number(scene.category)}", "down"
    )
    for corners, side in ((measured[:3], 45), (code[1:3], 225)):
        for corner in corners:
            plot.point(corner, scene.number(corner[1]), side)
    return plot


def N_5(scene: Scene) -> Drawing:
    """The levels that do damage and the next one; the labels of more would not fit the edge."""
    lives = list(zip(scene.N_all, scene.ds_all, strict=True))
    least = max((ds for N, ds in lives if N == inf), default=0)
    points = {f"Δσ_{{{i}}}": (N, ds) for i, (N, ds) in enumerate(lives, 1) if ds >= least}
    return sn_plot(scene, "Δσ", points, _measured(scene), width=440, height=240)
