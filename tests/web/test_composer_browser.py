"""A lecturer composes an exam in Chromium, in German."""

from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader
from typer.testing import CliRunner

from grader.cli import app
from grader.course.setting.exams import load_exam
from grader.course.setting.variants import student_variants
from grader.course.store.database import Store
from tests.web.browsing import assert_usable
from tests.web.harness import PASSWORD

ROSTER = b"student\ns001\ns002\n"


def add(page, task, place):
    if place > 1:
        page.get_by_text("Aufgabe hinzufügen").click()
    page.locator(f'[value="add:{task}"]').click()
    return page.locator(".chosen").nth(place - 1)


def downloaded(page, button, path):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    download.value.save_as(path)
    return path


@pytest.mark.slow
def test_three_adapted_tasks_from_pictures_to_an_issued_exam(page, served, size, tmp_path):
    page.goto("/desk/sign-in?lang=de")
    page.get_by_label("Konto").fill("owner")
    page.get_by_label("Passwort").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Prüfung zusammenstellen").click()
    page.get_by_label("Titel", exact=True).fill(title := f"Stahlbau Ü {size}")
    page.get_by_label("Nationaler Anhang").select_option("DE")
    picture = page.locator('[value="add:frame-overhang"] img')
    picture.scroll_into_view_if_needed()
    expect(picture).not_to_have_js_property("naturalWidth", 0)

    frame = add(page, "frame-overhang", 1)
    for part in ("c)", "d)"):
        frame.get_by_role("checkbox", name=part).first.uncheck()
    frame.get_by_label("Punkte", exact=True).fill("15")
    frame.get_by_text("Angaben festlegen").click()
    frame.get_by_label("S355").check()
    frame.get_by_label("Feldlänge").fill("5; 5,5")
    runway = add(page, "fatigue-crane-runway", 2)
    runway.get_by_role("combobox").select_option("open")
    runway.get_by_label("Punkte", exact=True).fill("22,5")
    beam = add(page, "beam", 3)
    beam.get_by_text("Punkte einzelner Schritte").click()
    beam.get_by_role("textbox", name="a) Querkraft").fill("4")
    beam.get_by_role("button", name="Nach oben").click()
    expect(page.locator("#total")).to_have_text("47,5 Punkte")

    middling = page.locator("#summary tr", has_text="mittel").locator("td").first
    lenient = middling.inner_text()
    page.get_by_label("Ein Schritt mit Folgefehler").fill("50")
    page.get_by_label("Bestanden ab").fill("45")
    expect(middling).not_to_have_text(lenient)
    page.locator(".chosen").first.get_by_label("Vertikallast im Gelenk").fill("5")
    expect(page.locator("#summary")).to_contain_text("passt keine Variante")
    page.locator(".chosen").first.get_by_label("Vertikallast im Gelenk").fill("")
    expect(page.locator("#total")).to_be_visible()
    assert_usable(page)

    cover = (
        PdfReader(downloaded(page, "Probeblatt", tmp_path / "sample.pdf")).pages[0].extract_text()
    )
    assert title in cover and "47,5" in cover and "deutschem Nationalem Anhang" in cover
    file = downloaded(page, "Als Datei speichern", tmp_path / "saved.yaml")
    page.get_by_role("button", name="Weiter zur Teilnehmerliste").click()
    page.locator("[name=roster]").set_input_files(
        {"name": "r.csv", "mimeType": "text/csv", "buffer": ROSTER}
    )
    expect(page.get_by_text("s002")).to_be_visible()
    page.get_by_role("button", name="Prüfung ausgeben").click()
    page.get_by_role("link", name="Weiter zur Übersicht").click()
    expect(page.locator("[aria-current=step]")).to_contain_text("Verteilen")
    assert_usable(page)
    page.get_by_role("navigation", name="Prüfung").get_by_role("link", name="Anpassen").click()
    assert_usable(page)

    exam = load_exam(served.store, title)
    asked = [(id, x.form, [*x.parts], x.max_points) for id, x in exam.examiners.items()]
    assert asked[:2] == [
        ("frame-overhang", "guided", ["a", "b"], 15),
        ("beam", "guided", ["a"], 10),
    ]
    assert (asked[2][1], asked[2][3]) == ("open", 22.5)
    givens = student_variants(served.store, title, "s002")["frame-overhang"].variant.givens
    assert givens["steel"] == "S355" and givens["l_span"] in ("5 m", "5.5 m")

    Path(roster := tmp_path / "roster.csv").write_bytes(ROSTER)
    where = ["--course", served.course, "--db", tmp_path / "other.db", "--out", tmp_path / "out"]
    command = ["issue", file, "--roster", roster, "--no-solutions", *where]
    assert CliRunner().invoke(app, [*map(str, command)], catch_exceptions=False).exit_code == 0
    with Store(str(tmp_path / "other.db"), served.store.catalogue) as store:
        by_command = load_exam(store, title)
    assert (by_command.definition, by_command.rubrics) == (exam.definition, exam.rubrics)
