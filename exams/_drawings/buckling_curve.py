"""Buckling curves with their design points, for flexural and lateral-torsional buckling."""

from collections.abc import Iterable, Sequence

from grader import Scene, grid
from grader.sketch import Drawing, Plot

SLENDERNESSES = tuple(grid(0.02, 4, 0.02))


def curves_with_points(
    scene: Scene,
    curves: Iterable[tuple[str, Sequence[float]]],
    points: Sequence[tuple[str, str]],
) -> Drawing:
    """Each curve is a label and χ at `SLENDERNESSES`. Each point is the ids of its λ and χ, and
    the first names the axes."""
    reach = min(max(2, *(scene[x] + 0.6 for x, _ in points)), SLENDERNESSES[-1])
    axes = map(scene.symbol, points[0])
    plot = Plot(*axes, language=scene.language, x_range=(0, reach), y_range=(0, 1.1), height=200)
    plot.curve(((x, x**-2) for x in SLENDERNESSES if x > 0.9), "Euler", style="dotted")
    for label, factors in curves:
        plot.curve([(0, 1), *zip(SLENDERNESSES, factors, strict=True)], label)
    for i, (x, y) in enumerate(sorted(points, key=lambda point: -scene[point[0]])):
        label = f"{scene.label(x)}\n{scene.label(y)}"
        # The dashed lines of one point would run through the label of another.
        plot.point((scene[x], scene[y]), label, 215 if i else 45, drop=len(points) == 1)
    return plot
