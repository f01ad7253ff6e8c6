"""The drawings of joint-bolted-welded. The end plate stands at x = 0, and the lugs end at y = 0."""

import math
from itertools import product

from grader import Scene
from grader.sketch import Drawing, Point, Sketch, beside

SIDES = (-1, 1)
T_LUG = 0.025
"""The lugs are not checked, so their thickness is for the eye alone."""


def joint(scene: Scene) -> Drawing:
    return beside(_elevation(scene), _section(scene), titles=[scene.word("view"), "A–A"])


def details(scene: Scene) -> Drawing:
    return beside(_bolt_pattern(scene), _strut_welds(scene), titles=[scene.word("flange"), "B–B"])


def bare_flanges(scene: Scene) -> Drawing:
    sketches = [Sketch(120, 150) for _ in range(3)]
    for sketch in sketches:
        _flange(scene, sketch)
        for side, row in product(SIDES, _rows(scene)):
            sketch.bolt((side * scene.p2 / 2, row), scene.d, hole=True)
    return beside(*sketches)


def failure_lines(scene: Scene) -> Drawing:
    block, strips, net = (Sketch(120, 160) for _ in range(3))
    x, y = scene.p2 / 2, _rows(scene)[-1]
    _flange(scene, block)
    block.rectangle((-x, 0), (x, y), fill="hatched")
    _flange(scene, strips)
    for side in SIDES:
        edge = side * scene.b_hanger / 2
        strips.rectangle((side * x, 0), (edge, y), fill="hatched")
        strips.member((side * x, 0), (side * x, y), (edge, y))
    block.note((-x, -scene.e1 / 3), scene.symbol("A_nv") + "/2", 150, length=40)
    block.label((0, y), scene.symbol("A_nt"), "down")
    _flange(scene, net)
    net.member((-scene.b_hanger / 2, y), (scene.b_hanger / 2, y))
    net.label((0, y), scene.symbol("A_net"), "down")
    block.member((-x, 0), (-x, y), (x, y), (x, 0))
    for sketch in (block, strips, net):
        sketch.load((0, _flange_end(scene)), scene.label("F_flange"), away=True, gap=6)
        sketch.hinge(*((side * x, row) for side in SIDES for row in _rows(scene)))
    return beside(block, strips, net, titles=[*map(scene.word, ("block", "strips", "net_section"))])


def N_strut(scene: Scene) -> Drawing:
    sketch = Sketch(300, 110)
    foot, corner, head = (0, 0), (1, 0), (1, math.tan(scene.angle))
    sketch.polygon(foot, corner, head, fill="light")
    sketch.label(foot, scene.label("angle"), "left")
    sketch.angle(foot, "right", head, "")
    sketch.label((0.5, head[1] / 2), scene.label("N_strut"), 120)
    sketch.label((0.5, 0), scene.label("N_plate"), "down")
    sketch.label((1, head[1] / 2), scene.label("F"), "right")
    return sketch


def _elevation(scene: Scene) -> Drawing:
    sketch = Sketch(250, 330)
    b, t, slope = scene.b_hanger, scene.t_plate / 2, math.tan(scene.angle)
    axis, edge = _hanger_axis(scene), _hanger_axis(scene) + b / 2 + 0.03
    head = scene.e1 - _rows(scene)[-1]  # of the hangers
    top = max(scene.l_lug, head + 0.03)
    depth, reach = scene.h_strut / math.cos(scene.angle), edge + 0.12
    seat = top + 0.12 + edge * slope  # where the struts' lower flanges meet the plate
    end = -0.2

    sketch.rectangle((-t, top), (t, seat + depth + 0.05), fill="grey")
    for side in SIDES:
        _strut(scene, sketch, side, (t, seat), reach)
        left, right = side * axis - b / 2, side * axis + b / 2
        sketch.rectangle((left, end), (right, 0))
        sketch.break_line((left, end), (right, end))
        sketch.load((side * axis, end), scene.label("F"), away=True, length=24, gap=5)
    sketch.rectangle((-edge, 0), (edge, top), fill="light")
    for side in SIDES:
        left, right = side * axis - b / 2, side * axis + b / 2
        sketch.line((left, 0), (left, head), (right, head), (right, 0), style="dashed")
        sketch.line((side * axis, end), (side * axis, head + 0.02), style="centre")
        sketch.line((side * t, top - scene.l_lug), (side * t, top), style="dashed")
        sketch.weld_line((side * t, top - scene.l_lug), (side * t, top), (side, 0))
        for row in _rows(scene):
            for line in SIDES:
                sketch.bolt((side * axis + line * scene.p2 / 2, head + row), scene.d)

    sketch.note((0, seat + depth + 0.03), scene.label("t_plate"), 50, length=16)
    sketch.note((-reach / 2, seat + depth * 0.8 - reach / 2 * slope), scene.strut, 110)
    sketch.note((-axis - b / 3, end / 2), scene.hanger, 190, length=18)
    sketch.note((-edge + 0.015, top - 0.015), scene.word("lug"), 170, length=14)
    tip = (reach, seat + depth / 2 - (reach - t) * slope)
    sketch.angle(tip, "left", (-1, slope), scene.symbol("angle"))
    sketch.cut((-edge, head - scene.e1), (edge, head - scene.e1), "A", "down")
    x = t + 0.12
    sketch.cut((-x, seat + 0.02 - x * slope), (-x, seat + depth - x * slope), "B", "right")
    weld = [(edge, top - scene.l_lug), (edge, top)]
    sketch.dimension(weld, scene.label("l_lug"), "right", offset=46)
    return sketch


def _strut(scene: Scene, sketch: Sketch, side: int, seat: Point, reach: float) -> None:
    """A strut from its `seat` on the plate, broken off at x = `reach`."""
    depth, t_f = (size / math.cos(scene.angle) for size in (scene.h_strut, scene.t_f_strut))

    def at(x: float, height: float) -> Point:
        return side * x, seat[1] + height - (x - seat[0]) * math.tan(scene.angle)

    near = seat[0]
    sketch.polygon(at(near, 0), at(reach, 0), at(reach, depth), at(near, depth))
    for height in (t_f, depth - t_f):
        sketch.line(at(near, height), at(reach, height), style="solid")
    sketch.line(at(near, depth / 2), at(reach, depth / 2), style="centre")
    sketch.break_line(at(reach, 0), at(reach, depth))
    for height, way in ((0, -1), (t_f, 1), (depth - t_f, -1), (depth, 1)):
        sketch.fillet_weld(at(near, height), (side, way), scene.a_flange)
    root = (depth - scene.d_strut) / 2
    sketch.weld_line(at(near, root), at(near, depth - root), (side, 0))


def _section(scene: Scene) -> Drawing:
    """Level through the first row of bolts."""
    sketch = Sketch(200, 170)
    h, t, axis = scene.h_hanger / 2, scene.t_plate / 2, _hanger_axis(scene)
    edge = axis + scene.b_hanger / 2 + 0.03
    sizes = scene.b_hanger, scene.t_w_hanger, scene.t_f_hanger, scene.r_hanger
    sketch.rectangle((-t, -h), (t, h), fill="grey")
    for side in SIDES:
        sketch.rectangle((-edge, side * h), (edge, side * (h + T_LUG)), fill="light")
        sketch.i_section((side * axis, 0), 2 * h, *sizes)
        for face in SIDES:
            sketch.fillet_weld((side * t, face * h), (side, -face), scene.a_lug)
            for line in SIDES:
                x = side * axis + line * scene.p2 / 2
                sketch.bolt((x, face * (h + T_LUG)), scene.d, to=(x, face * (h - scene.t_f_hanger)))
    welds = f"4 × {scene.label('a_lug')}"
    sketch.note((t + 0.005, h - 0.005), welds, 80, length=34)
    sketch.note((0, -h / 2), scene.word("end_plate"), 250, length=50)
    sketch.note((edge - 0.015, -h - T_LUG / 2), scene.word("lug"), 260, length=22)
    return sketch


def _bolt_pattern(scene: Scene) -> Drawing:
    sketch = Sketch(170, 190)
    b, x, rows = scene.b_hanger / 2, scene.p2 / 2, _rows(scene)
    _flange(scene, sketch)
    for side in SIDES:
        web = side * scene.t_w_hanger / 2
        sketch.line((web, 0), (web, _flange_end(scene)), style="dashed")
        for row in rows:
            sketch.bolt((side * x, row), scene.d)
    bolts = f"{2 * len(rows)} × {scene.bolt} – {scene.bolt_grade}"
    sketch.note((x + scene.d / 3, rows[-1] - scene.d / 3), bolts, -25, length=36)

    def size(id: str) -> str:
        return scene.number(scene[id] * 1000, digits=4)

    across = [(-b, 0), (-x, rows[0]), (x, rows[0]), (b, 0)]
    sketch.dimension(across, [size("e2"), size("p2"), size("e2")], "up")
    sketch.dimension(across, [scene.symbol(id) for id in ("e2", "p2", "e2")], "up")
    along, ids = [(-b, 0), *((-x, row) for row in rows)], ["e1"] + ["p1"] * (len(rows) - 1)
    sketch.dimension(along, [size(id) for id in ids], "left")
    sketch.dimension(along, [scene.symbol(id) for id in ids], "left")
    return sketch


def _strut_welds(scene: Scene) -> Drawing:
    sketch = Sketch(140, 210)
    h, b, t_w, t_f, r = (scene[f"{size}_strut"] for size in ("h", "b", "t_w", "t_f", "r"))
    x, y, web = b / 2, h / 2, scene.d_strut / 2
    edge = x + 0.05
    sketch.rectangle((-edge, -y - 0.08), (edge, y + 0.05))
    sketch.break_line((-edge, -y - 0.08), (edge, -y - 0.08))
    sketch.i_section((0, 0), h, b, t_w, t_f, r)
    for side in SIDES:
        sketch.weld_line((-x, side * y), (x, side * y), (0, side))
        sketch.weld_line((side * t_w / 2, -web), (side * t_w / 2, web), (side, 0))
        for face in SIDES:
            tip = (side * x, face * (y - t_f))
            sketch.weld_line((side * (t_w / 2 + r), tip[1]), tip, (0, -face))
            sketch.weld_line(tip, (side * x, face * y), (side, 0))
    sketch.note((x * 0.7, y + 0.008), scene.label("a_flange"), 20, length=34)
    sketch.note((t_w / 2 + 0.008, 0), scene.label("a_web"), 10, length=58)
    sketch.dimension([(-x, -web), (-x, web)], scene.label("d_strut"), "left")
    sketch.dimension([(-x, -y), (x, -y)], scene.label("b_strut"))
    return sketch


def _flange(scene: Scene, sketch: Sketch) -> None:
    """The end of a hanger's flange, at y = 0."""
    b, end = scene.b_hanger / 2, _flange_end(scene)
    sketch.rectangle((-b, end), (b, 0))
    sketch.break_line((-b, end), (b, end))


def _rows(scene: Scene) -> list[float]:
    """The level of each row of bolts, from the hanger's end."""
    return [-scene.e1 - row * scene.p1 for row in range(int(scene.rows))]


def _flange_end(scene: Scene) -> float:
    return float(_rows(scene)[-1] - 0.3 * scene.b_hanger)


def _hanger_axis(scene: Scene) -> float:
    return float(scene.t_plate / 2 + 0.04 + scene.b_hanger / 2)
