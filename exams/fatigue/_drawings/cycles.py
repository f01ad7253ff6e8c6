"""The figures that all fatigue solutions share: a history with its cycles, and S-N curves."""

import math
from collections.abc import Mapping, Sequence
from itertools import chain

from grader import Scene
from grader.sketch import Drawing, Plot, Point, beside, stacked
from grader.steel.cycle_counting import Cycle, reservoir
from grader.steel.fatigue import N_C, N_D, N_L

MPA = 1e6
LAST_CYCLE = 1e10
Ranges = Mapping[str, str]
"""The id of each stress range, with that of its life."""


def in_pairs(panels: Mapping[str, Drawing]) -> Drawing:
    """Drawings under their titles, two in a row."""
    titles = list(panels)
    rows = (titles[i : i + 2] for i in range(0, len(titles), 2))
    return stacked(*(beside(*(panels[x] for x in row), titles=row) for row in rows))


def counted(
    scene: Scene,
    history: Sequence[Point],
    y_label: str,
    *,
    labels: Sequence[str] = (),
    width: float = 230,
) -> Drawing:
    """One period from its highest peak to the next, filled with water, with each cycle's range.

    `labels` replace the numbers of the largest cycles; the others then have none.
    """
    top = max(range(len(history)), key=lambda i: history[i][1])
    period = history[-1][0] - history[0][0]
    # The second and third period, as a plot draws an axis at the time zero.
    points = [(x + period, y) for x, y in history[top:]]
    points += [(x + 2 * period, y) for x, y in history[: top + 1]]
    plot = Plot(
        scene.word("time"),
        y_label,
        language=scene.language,
        x_range=(points[0][0] - period / 25, points[-1][0] + period / 25),
        x_ticks={},
        width=width,
        height=130,
    )
    cycles = reservoir([y for _, y in points])
    texts = labels or [scene.number(cycle.range, digits=4) for cycle in cycles]
    for i, cycle in enumerate(cycles):
        plot.region(_pool(points, cycle), fill="grey" if cycle.high < points[0][1] else "light")
        text = texts[i] if i < len(texts) else ""
        plot.range_arrow(points[cycle.trough][0], cycle.low, cycle.high, text)
    plot.curve(points)
    return plot


def _pool(points: Sequence[Point], cycle: Cycle) -> list[Point]:
    """The outline of the water that drains with a cycle."""

    def bank(way: int) -> list[Point]:
        i, outline = cycle.trough, []
        while points[i][1] < cycle.high:
            outline.append(points[i])
            i += way
        (x_0, y_0), (x_1, y_1) = outline[-1], points[i]
        return [*outline, (x_0 + (x_1 - x_0) * (cycle.high - y_0) / (y_1 - y_0), cycle.high)]

    return [*reversed(bank(-1)), *bank(1)]


def direct_corners(ds_D: float, ds_L: float) -> list[Point]:
    """The curve of a detail category, in cycles and N/mm²."""
    corners = [(1e4, ds_D * (N_D / 1e4) ** (1 / 3)), (N_D, ds_D), (N_L, ds_L), (LAST_CYCLE, ds_L)]
    return [(N, ds / MPA) for N, ds in corners]


def direct_curve(scene: Scene, place: str, ranges: Ranges) -> Drawing:
    corners = direct_corners(scene[f"ds_D_{place}"], scene[f"ds_L_{place}"])
    plot = sn_plot(scene, "Δσ", _points(scene, ranges), corners)
    plot.label(corners[1], "Δσ_{D,d}", 225)
    plot.label(corners[2], "Δσ_{L,d}", 225)
    return plot


def shear_curve(scene: Scene, ranges: Ranges) -> Drawing:
    dt_C, dt_L = scene.dt_C / MPA, scene.dt_L / MPA
    corners = [(1e4, dt_C * (N_C / 1e4) ** (1 / 5)), (N_L, dt_L), (LAST_CYCLE, dt_L)]
    plot = sn_plot(scene, "Δτ", _points(scene, ranges), corners)
    plot.label(corners[1], "Δτ_{L,d}", 225)
    return plot


def _points(scene: Scene, ranges: Ranges) -> dict[str, Point]:
    return {scene.symbol(id): (scene[life], scene[id]) for id, life in ranges.items()}


def sn_plot(
    scene: Scene,
    symbol: str,
    ranges: Mapping[str, Point],
    *curves: Sequence[Point],
    width: float = 230,
    height: float = 170,
) -> Plot:
    """Curves, and ranges by their symbols, in SI. Those of infinite life lie on the right edge."""
    points = {name: (N, stress / MPA) for name, (N, stress) in ranges.items() if stress}
    cycles, stresses = zip(*chain(*curves, points.values()), strict=True)
    plot = Plot(
        "N",
        f"{symbol} [N/mm²]",
        language=scene.language,
        log_x=True,
        log_y=True,
        x_range=(10 ** math.floor(math.log10(min(cycles))), LAST_CYCLE),
        y_range=(min(stresses) / 1.6, max(stresses) * 1.3),
        width=width,
        height=height,
    )
    for i, curve in enumerate(curves):
        plot.curve(curve, style="dashed" if i else "solid")
    for name, (N, stress) in points.items():
        plot.point((N, stress), f"{name} = {scene.number(stress)}", 30 if math.inf > N else 200)
    return plot


def detail(scene: Scene, place: str) -> str:
    """A curve's title, such as "Weld toe, category 80"."""
    category = scene.number(scene[f"category_{place}"])
    return f"{scene.word(f'title_{place}')}, {scene.word('title_category')} {category}"
