"""Engineering sketches and plots as SVG, in black, white and grey.

Draw a structure on a `Sketch` and a graph on a `Plot`; join them with `beside` and `stacked`.
Each is a `Drawing`, with `svg()` and `overlaps()`.
`image` shows a file in place of one.

Every text may hold `_{sub}`, `^{sup}` and line breaks, as in `M_{b,Rd}^{II} = 145,6 kNm`. Symbols
are set in italics. Labels move to the nearest free spot by themselves.
"""

from grader.sketch.drawing import Drawing, beside, stacked
from grader.sketch.geometry import Direction, Point
from grader.sketch.images import image
from grader.sketch.plot import Plot
from grader.sketch.sketch import Sketch

__all__ = ["Direction", "Drawing", "Plot", "Point", "Sketch", "beside", "image", "stacked"]
