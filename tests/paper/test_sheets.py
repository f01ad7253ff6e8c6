import io
import re
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest
from pypdf import PdfReader

from grader import paper
from grader.catalogue import Catalogue
from grader.paper import Cover, MarkedSheet, MarkedStep, MarkedTask, Sheet, SheetTask

BEAM = SheetTask("beam", {"l": "7.5 m", "q": "22 kN/m", "M_Rd": "200 kN*m"}, "K7QF-2M9X")
TIE = SheetTask("tie", {"N": "330 kN", "A": "12 cm^2"}, "A234-6789")
COVER = Cover("Steel II", "en", "2027-02-12", "90 min", "No phones.\nNo books.")
MARKUP = '#panic("x") *a* $b$ <c> @d ] \\ // e'
RIGHT_MARGIN = (210 - 20) * 72 / 25.4


def test_the_cover_names_the_exam_the_student_and_the_points(catalogue, pages):
    cover = pages(paper.sheet_pdf(COVER, Sheet((BEAM, TIE), "007", "Zoë", "B"), catalogue))[0]
    for words in ("Steel II", "2027-02-12", "90 min", "No books.", "Zoë", "Group B", "Signature"):
        assert words in cover
    assert "1 Beam K7QF-2M9X 8 2 Tie A234-6789 2 Total 10" in cover


@pytest.mark.parametrize(("tasks", "count"), [((BEAM,), 2), ((BEAM, TIE), 4)])
def test_every_page_tells_whose_it_is_and_sheets_fill_whole_leaves(catalogue, pages, tasks, count):
    texts = pages(paper.sheet_pdf(COVER, Sheet(tasks, "007"), catalogue))
    assert len(texts) == count
    codes = [BEAM.code, BEAM.code, TIE.code, TIE.code]
    for number, (text, code) in enumerate(zip(texts, codes, strict=False), 1):
        assert "007" in text and code in text and f"Page {number} of {count}" in text


def test_results_stand_in_the_solution_and_not_on_the_sheet(catalogue, pages):
    cover, sheet = COVER._replace(language="de"), Sheet((BEAM, TIE))
    statement = " ".join(pages(paper.sheet_pdf(cover, sheet, catalogue)))
    solution = " ".join(pages(paper.solution_pdf(cover, sheet, catalogue)))
    assert "7,5 m" in statement and "Seite 2 von 4" in statement
    for result in ("82,5 kN", "154,7 kNm", "0,7734", "275 N/mm²", "Parabel"):
        assert result in solution and result not in statement


def test_only_the_steps_asked_are_printed(catalogue, pages):
    sheet = Sheet((BEAM._replace(asked=("V", "M")),))
    text = " ".join(pages(paper.sheet_pdf(COVER, sheet, catalogue)))
    assert "Shear force" in text and "Utilisation" not in text and "Total 4" in text


def test_text_is_never_markup(catalogue, pages):
    cover = Cover(MARKUP, "en", instructions=MARKUP)
    text = pages(paper.sheet_pdf(cover, Sheet((TIE,), "1", MARKUP), catalogue))[0]
    assert text.replace(" ", "").count(MARKUP.replace(" ", "")) == 3


@pytest.mark.parametrize("name", ["Łukasz Żółć", "Ελένη", "Дмитрий", "Nguyễn Thị"])
def test_names_are_printed(catalogue, pages, name):
    assert name in pages(paper.sheet_pdf(COVER, Sheet((TIE,), "1", name), catalogue))[0]


@pytest.mark.parametrize(
    "name", ["王小明", "محمد", "สมชาย", "🙂", "a\0\ud800\u202e\nb", "W" * 5000]
)
def test_no_name_breaks_a_sheet(catalogue, pages, name):
    texts = pages(paper.sheet_pdf(COVER, Sheet((TIE,), "s001", name), catalogue))
    assert len(texts) % 2 == 0 and all("s001" in text for text in texts)


def test_the_same_sheet_comes_out_the_same(catalogue):
    first, second = (paper.sheet_pdf(COVER, Sheet((BEAM,), "1"), catalogue) for _ in range(2))
    assert first == second


def _rightmost_text(pdf):
    starts = []

    def visit(text, page, line, *_):
        if text.strip():
            starts.append(page[4] + page[0] * line[4])

    for page in PdfReader(io.BytesIO(pdf)).pages:
        page.extract_text(visitor_text=visit)
    return max(starts)


@pytest.mark.parametrize("terms", [4, 6, 20])
@pytest.mark.parametrize(
    "form", ["{0}", "({0}) * A / A**2", "sqrt(({0})**2)", "maximum({0}, N / A)"]
)
def test_long_formulas_stay_on_the_page(course, tmp_path, pages, form, terms):
    formula = " + ".join(f"{1001 + i}.5 * N" for i in range(terms))
    formula = form.format(formula if "A**2" in form else f"({formula}) / A")
    task = (course / "exams/tie.py").read_text("utf-8").replace("N / A", formula)
    for name, text in {
        "exams/tie.py": task.replace("Task, grid", "Task, grid, maximum, sqrt"),
        "rubrics/tie.yaml": (course / "rubrics/tie.yaml").read_text("utf-8"),
    }.items():
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text(text, "utf-8")
    pdf = paper.solution_pdf(COVER, Sheet((TIE,)), Catalogue(tmp_path))
    assert _rightmost_text(pdf) < RIGHT_MARGIN
    assert pages(pdf)[0].count(f"{1000 + terms}.5") == 2


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize("task", list(Catalogue()))
def test_every_task_has_a_preview_in_typsts_own_fonts(catalogue, task, language):
    examiner = catalogue[task]
    pdf = paper.preview(examiner, examiner.task.variant(1), language)
    families = set(re.findall(rb"/BaseFont ?/(?:[A-Z]{6}\+)?([A-Za-z]+)", pdf))
    assert {b"LibertinusSerif"} <= families <= {b"LibertinusSerif", b"NewCMMath", b"DejaVuSansMono"}


def test_feedback_shows_each_step_and_keeps_pending_points_apart(pages):
    one, two, zero = Decimal(1), Decimal(2), Decimal(0)
    steps = (
        MarkedStep("Kraft", "82.5kN", "82,5 kN", "correct", two, two, ""),
        MarkedStep("Moment", MARKUP, "", "partial", one / 2, two, "Ansatz stimmt.", by_marker=True),
        MarkedStep("Skizze", "", "", "pending", zero, one, ""),
    )
    sheet = MarkedSheet("Stahl", "de", "007", (MarkedTask("Träger", steps),), "Zoë", "4,0", True)
    (text,) = pages(paper.feedback_pdf(sheet))
    assert "Erreicht Noch offen Möglich 1 Träger 2,5 1 5 Summe 2,5 1 5" in text
    assert "Note: 4,0 (vorläufig)" in text
    assert "Kraft 82.5kN 82,5 kN richtig 2 / 2" in text
    assert "Von Hand bewertet: Ansatz stimmt." in text and "noch offen – / 1" in text
    assert MARKUP.replace(" ", "") in text.replace(" ", "")


def test_threads_that_print_at_once_each_get_their_own_sheet(catalogue, pages):
    def printed(student):
        return paper.sheet_pdf(COVER, Sheet((BEAM,), student), catalogue)

    students = [f"id-{number}" for number in range(12)]
    with ThreadPoolExecutor(4) as threads:
        for student, pdf in zip(students, threads.map(printed, students), strict=True):
            assert set(re.findall(r"id-\d+", " ".join(pages(pdf)))) == {student}
