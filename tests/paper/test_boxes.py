import os

import numpy as np
import pypdfium2
import pytest
import zxingcpp

from grader import paper
from grader.catalogue import Catalogue
from grader.marking.answers import read_answer
from grader.paper import Cover, Sheet, SheetTask
from grader.paper.content import Case
from grader.paper.statements import Statements

BEAM = SheetTask("beam", {"l": "7.5 m", "q": "22 kN/m", "M_Rd": "200 kN*m"}, "K7QF-2M9X")
COVER = Cover("Steel II", "en")
PER_MM = 8


def rendered(pdf):
    pages = pypdfium2.PdfDocument(pdf)
    return [x.render(scale=PER_MM * 25.4 / 72, grayscale=True).to_numpy() for x in pages]


def places(layout, *kinds):
    return [x.place for page in layout.pages for x in page.boxes if x.place.kind in kinds]


def test_each_page_has_four_codes_that_tell_nothing_of_the_student(catalogue):
    pdf, layout = paper.print_sheet(COVER, Sheet((BEAM,), "4711", "ANNA", key="k"), catalogue)
    for number, image in enumerate(rendered(pdf), 1):
        found = sorted(x.text for x in zxingcpp.read_barcodes(image))
        assert found == [f"G1{layout.code}{number:03}{corner}" for corner in range(4)]
    renamed = paper.print_sheet(COVER, Sheet((BEAM,), "0815", "BERT", key="k"), catalogue)
    assert renamed.layout.code == layout.code
    assert b"/Annot" not in pdf


def test_another_key_or_another_layout_gives_another_code(catalogue):
    sheets = [(BEAM, "k"), (BEAM, "l"), (BEAM._replace(form="open"), "k")]
    printed = [paper.print_sheet(COVER, Sheet((x,), key=key), catalogue) for x, key in sheets]
    assert len({x.layout.code for x in printed}) == 3


@pytest.mark.parametrize("form", ["guided", "open"])
def test_boxes_stand_where_the_layout_says(catalogue, form):
    pdf, layout = paper.print_sheet(COVER, Sheet((BEAM._replace(form=form),), key="k"), catalogue)
    for image, page in zip(rendered(pdf), layout.pages, strict=True):
        for place, area in page.boxes:
            if place.kind == "name":
                continue
            x, y, right, bottom = (round(PER_MM * v) for v in (*area[:2], area.right, area.bottom))
            for edge in (y, bottom):
                assert image[edge - 1 : edge + 2, x:right].min(axis=0).max() < 220, place
            for edge in (x, right):
                assert image[y:bottom, edge - 1 : edge + 2].min(axis=1).max() < 220, place
            if place.kind in ("number", "tick"):
                assert np.all(image[y + 3 : bottom - 3, x + 3 : right - 3] == 255)


def test_the_open_form_has_boxes_for_results_and_more_room(catalogue, pages):
    guided, opened = (
        paper.print_sheet(COVER, Sheet((BEAM._replace(form=form),)), catalogue)
        for form in ("guided", "open")
    )
    examiner = catalogue["beam"]
    asked = ("number", "tick", "drawing")
    assert {x.step for x in places(guided.layout, *asked)} == set(examiner.asked)
    assert {x.step for x in places(opened.layout, *asked)} == set(examiner.in_form("open").fields)
    assert "V" not in {x.step for x in places(opened.layout, *asked)}
    for printed in (guided, opened):
        assert "working.a" in {x.step for x in places(printed.layout, "working")}
    assert "only the results in the boxes" in pages(opened.pdf)[0]
    assert "only the results in the boxes" not in pages(guided.pdf)[0]


@pytest.mark.parametrize("language", ["de", "en"])
def test_each_tick_gives_an_answer_of_its_own(language):
    for id, examiner in Catalogue().items():
        variant, statements, answers = examiner.task.variant(1), Statements(language), []
        statements.data(Case(examiner, variant, id=id))
        for _, _, step, option in (x for x in statements.places if x.kind == "tick"):
            reading = read_answer(examiner.questions[step], option, variant.values)
            assert type(reading).__name__ in ("bool", "str", "Number"), (id, step, option)
            answers.append((step, reading))
        assert len(set(answers)) == len(answers)


@pytest.mark.parametrize("name", ["王小明", "김민준", "สมชาย", "आरव"])
def test_names_in_other_scripts_are_set_in_the_systems_fonts(catalogue, name):
    if not paper.can_print(name) and os.environ.get("GRADER_REQUIRE_ALL") != "1":
        pytest.skip(f"this machine has no font for {name}")
    pdf = paper.sheet_pdf(COVER, Sheet((BEAM,), "1", name), catalogue)
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage().get_text_range()
    assert set(name) <= set(text)


def test_a_name_that_no_font_holds_is_left_out(catalogue, pages):
    name = "Li \U0003134a"  # the last of the rare ideographs
    assert not paper.can_print(name)
    assert (
        "Li" not in pages(paper.sheet_pdf(COVER, Sheet((BEAM,), "1", name), catalogue))[0].split()
    )
