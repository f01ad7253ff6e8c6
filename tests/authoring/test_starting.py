"""Images, rubrics in one language, a copy of a task, and trying an exam file."""

import base64
import io
import re
import shutil
from pathlib import Path

import pytest
import typst
from PIL import Image
from pypdf import PdfReader
from typer.testing import CliRunner

from grader import Catalogue, InputError
from grader.cli import app
from grader.course.setting.exam_file import read_definition
from grader.course.setting.previewing import examiners_of
from grader.sketch import image
from grader.trial.forecast import forecast
from grader.yaml_files import Document

DATA = Path(__file__).parents[1] / "data"


def grader(*args):
    return CliRunner().invoke(app, [*map(str, args)])


def shown(path, **options):
    """The size in px, and the dots."""
    svg = image(path, **options)(None).svg()
    size = tuple(map(int, re.search(r'width="(\d+)" height="(\d+)"', svg).groups()))
    return size, Image.open(io.BytesIO(base64.b64decode(re.search(r'base64,([^"]+)', svg)[1])))


def test_a_page_of_a_pdf_is_shown_at_its_own_size_without_its_margins(tmp_path):
    source = b"first #pagebreak() #rect(width: 4in, height: 1in, fill: black)"
    (tmp_path / "old exam.pdf").write_bytes(typst.compile({"main.typ": source}))
    (width, height), _ = shown(tmp_path / "old exam.pdf", page=2)
    assert (width, height) == (pytest.approx(4 * 96, abs=1), pytest.approx(96, abs=1))
    assert image(tmp_path / "old exam.pdf").__name__ == "old_exam"
    with pytest.raises(InputError, match="has no page 3"):
        shown(tmp_path / "old exam.pdf", page=3)


def test_an_svg_is_shown(tmp_path):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">'
    svg += '<path d="M0 0h90v30h-90"/></svg>'
    (tmp_path / "a.svg").write_text(svg, "utf-8")
    (width, height), _ = shown(tmp_path / "a.svg", width=5)
    assert (width, height) == (189, pytest.approx(63, abs=1))


def test_a_photo_is_turned_upright_and_made_small(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6  # turned by a quarter
    Image.new("RGB", (3000, 2000), "grey").save(tmp_path / "photo.JPG", exif=exif)
    size, dots = shown(tmp_path / "photo.JPG")
    assert size == (293, pytest.approx(440, abs=1))
    assert dots.format == "JPEG" and dots.height < 1400


def test_what_is_transparent_is_white(tmp_path):
    dots = Image.new("RGBA", (40, 20))
    for corner in ((0, 0), (39, 19)):
        dots.putpixel(corner, (0, 0, 0, 255))
    dots.save(tmp_path / "a.png")
    assert shown(tmp_path / "a.png")[1].getpixel((20, 10)) == (255, 255, 255)


@pytest.mark.parametrize("name", ["a.png", "a.pdf", "a.svg"])
def test_a_missing_or_broken_image_is_named(tmp_path, name):
    with pytest.raises(InputError, match=f"no file .*{name}"):
        image(tmp_path / name)
    (tmp_path / name).write_bytes(b"%PDF-1.4 cut off" if name == "a.pdf" else b"cut off")
    with pytest.raises(InputError, match=f"{name} cannot be shown"):
        shown(tmp_path / name)


def test_a_text_that_is_forgotten_in_a_rubric_of_two_languages_is_named(tmp_path):
    course = shutil.copytree(DATA / "small-course", tmp_path / "course")
    rubric = course / "rubrics/tie.yaml"
    rubric.write_text(rubric.read_text("utf-8").replace(", en: Stress", ""), "utf-8")
    with pytest.raises(InputError, match=r"steps.sigma.en: is missing"):
        Catalogue(course)["tie"]


@pytest.mark.parametrize("original", ["frame-overhang", "ltb-optimisation", "zugstab"])
def test_a_copy_of_a_task_is_whole_and_its_own(tmp_path, original):
    course = shutil.copytree(DATA / "own-course", tmp_path / "course")
    assert grader("new", "mine", "--from", original, "--course", course).exit_code == 0
    before, copy = Catalogue(course)[original], Catalogue(course)["mine"]
    variant = before.task.variant(3)
    assert copy.task.case(variant.givens).solution == variant.solution
    assert copy.rubric.steps == before.rubric.steps
    for draw in copy.task.sketches.values():
        assert original == "zugstab" or Path(draw.__code__.co_filename).is_relative_to(course)


def test_a_copy_replaces_nothing(tmp_path):
    (tmp_path / "exams/_mine").mkdir(parents=True)
    (tmp_path / "exams/_mine/_units.py").write_text("my own", "utf-8")
    done = grader("new", "mine", "--from", "frame-overhang", "--course", tmp_path)
    assert "_units.py exists already" in str(done.exception)
    assert not (tmp_path / "exams/mine.py").exists()


def scores(more=""):
    text = f"title: T\ntasks: [frame-overhang]\n{more}"
    definition = read_definition(Document(text.encode(), "exam.yaml"), Catalogue())
    return [x.percent for x in forecast(examiners_of(definition, Catalogue()), scripts=8)]


def test_the_forecast_ranks_the_students_and_falls_with_strictness():
    good, middling, weak = scores()
    assert 100 > good > middling > weak > 0
    assert scores("strictness: {follow_through: 0}")[1] < middling - 10
    slips_alone, with_mistakes, _ = scores("strictness: {least_cost: 0.6}")
    assert slips_alone == good and with_mistakes < middling - 5


def test_an_exam_file_is_checked_and_previewed_without_a_store(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(DATA / "small-course", tmp_path / "course"))
    exam = "title: Steel\nlanguage: en\ntasks: [{task: beam, points: 20}, {task: tie, bonus: yes}]"
    Path("exam.yaml").write_text(exam, "utf-8")
    assert re.search(r"tie +guided +\+2 .*\n total +20 ", grader("check", "exam.yaml").output)
    assert grader("preview", "exam.yaml").output.split() == ["exam-1.pdf", "exam-1-solution.pdf"]
    assert "Bonus: Tie" in PdfReader("exam-1.pdf").pages[0].extract_text()
    assert not Path("grader.db").exists()


def test_an_exam_file_is_tried_under_another_annex_and_form(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("exam.yaml").write_text("title: Stahlbau\nannex: EN\ntasks: [frame-overhang]", "utf-8")
    grader("preview", "exam.yaml", "--annex", "DE", "--form", "open")
    text = " ".join(page.extract_text() for page in PdfReader("exam-1.pdf").pages)
    assert "deutschem Nationalem Anhang" in text and "Rechenweg a)" in text
    assert "There is no annex 'XY'" in grader("check", "exam.yaml", "--annex", "XY").output


def test_an_open_variant_says_what_each_part_is_worth():
    shown = grader("variant", "frame-overhang", "--form", "open").output
    assert sum(map(float, re.findall(r"\(Points:\s+([\d.]+)\)", shown))) == 22
