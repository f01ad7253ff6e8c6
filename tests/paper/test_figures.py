import re

import pypdfium2
import pytest
from PIL import ImageChops, ImageFilter

from grader.paper.report import report_pdf
from grader.sketch import Drawing, Plot, Sketch, beside


class ByWayOfSvg(Drawing):
    """Typst's own rendering of the SVG is the reference. It ignores `dx` when it aligns a text,
    so the labels that have one are flush left."""

    def __init__(self, drawing):
        self._drawing = drawing

    def _panels(self):
        return []

    def svg(self):
        return re.sub(r' textLength="[^"]*"', "", self._drawing.svg())


def beam(words="M_{b,Rd}^{II} = 145,6 kNm\nλ̄_{LT} = 1"):
    sketch = Sketch(width=200)
    sketch.member((0, 0), (4, 2), label="Träger")
    sketch.support((0, 0))
    sketch.line_load((0, 0), (4, 2), "q = 5 kN/m^{2}")
    sketch.rectangle((4, 0), (5, 1), fill="hatched")
    sketch.circle((2, -1), 0.6, fill="grey")
    sketch.label((0, 3), words, "right")
    return sketch


def curves():
    plot = Plot("N in 10^{6}", "Δσ_{C} in N/mm^{2}", language="de", width=200)
    plot.curve([(0, 1), (1, 0.7), (2, 0.2)], "Euler", style="dashed")
    plot.point((1, 0.7), "χ = 0,7", drop=True)
    return plot


def picture(drawing):
    page = pypdfium2.PdfDocument(report_pdf("Report", "", "de", [drawing]))[0]
    return page.render(3).to_pil().convert("L").filter(ImageFilter.BoxBlur(2))


@pytest.mark.parametrize("drawing", [beam(), curves(), beside(beam(), curves(), titles="ab")])
def test_a_figure_looks_like_its_svg(drawing):
    direct, reference = picture(drawing), picture(ByWayOfSvg(drawing))
    assert sum(reference.histogram()[:160]) > 3000
    assert ImageChops.difference(direct, reference).getextrema()[1] < 100


@pytest.mark.parametrize("words", ["(a) \\ Q", "ET\nQ", "#panic() ]", "Ελένη", "one\u2028line"])
def test_labels_stay_text_and_their_page_is_gone(pages, words):
    (text,) = pages(report_pdf("Report", "", "en", [beam(words)]))
    assert text.count("Träger") == 1 and " ".join(words.split()) in text
