"""Students and a lecturer in Chromium, on a desktop and on a phone."""

import re
from copy import copy

import pytest
from playwright.sync_api import expect

from grader import Catalogue, Scene
from grader.course.grading.from_typing import type_in
from grader.course.grading.review import override
from tests.web.browsing import FITS, assert_usable, field
from tests.web.harness import PASSWORD, worked_by_hand


def test_practice(page, catalogue):
    page.goto("/")
    assert_usable(page)
    page.get_by_role("link", name="Frame with an overhang").click()
    page.wait_for_url(re.compile(r"/frame-overhang/\d+$"))
    page.goto("/practice/frame-overhang/1")
    givens = page.request.get("/api/tasks/frame-overhang/variants/1")
    F, a, l = (float(givens.json()["givens"][x][:-2]) for x in ("F_tip", "l_overhang", "l_span"))
    expect(page.get_by_role("img", name="System and loads")).to_be_visible()

    moment, tension = (field(page, f"frame-overhang.{x}") for x in ("M_beam_I", "N_post"))
    moment.fill(f"{115 * F * a:.0f} kNcm")
    expect(page.get_by_text(f"Read as {round(115 * F * a) / 100:g} kNm")).to_be_visible()
    tension.fill(f"{1.15 * F * a / l:.2f}")
    tension.press("Enter")
    expect(page.locator(".badge")).to_have_text(["follow-through"])
    field(page, "frame-overhang.ok_beam").select_option("not satisfied")
    page.get_by_role("button", name="Check all").click()
    earned = catalogue["frame-overhang"].asked["N_post"].points
    expect(page.locator("#status")).to_contain_text(f"{earned} of ")
    expect(page.locator(".badge").first).to_have_text("wrong")
    page.get_by_role("button", name=re.compile("Model answer.*Deformed shape")).click()
    expect(page.get_by_role("img", name="Deformed shape, exaggerated")).to_be_visible()
    assert_usable(page)

    moment.fill(f"{F * a:g}")
    expect(page.locator(".badge.wrong")).to_have_text(["not supported"])  # only the verdict
    page.get_by_role("link", name="Deutsch").click()
    expect(field(page, "frame-overhang.ok_beam")).to_have_value("nicht erfüllt")
    page.reload()
    expect(moment).to_have_value(f"{F * a:g}")
    page.get_by_role("link", name="Lösungsweg").click()
    expect(page.locator("mfrac").first).to_be_visible()
    assert_usable(page)
    page.get_by_role("link", name="Neue Variante").click()
    expect(moment).to_have_value("")


@pytest.mark.slow
@pytest.mark.parametrize("size", ["phone"])
def test_wide_formulas_and_tables_scroll_within_the_page(page, catalogue):
    for task in catalogue:
        page.goto(f"/practice/{task}/2/solution?lang=de")
        assert page.evaluate(FITS), task


@pytest.mark.slow
def test_practice_without_javascript(browser, served):
    with browser.new_context(
        base_url=served.url, java_script_enabled=False, locale="en"
    ) as context:
        page = context.new_page()
        page.goto("/practice/tie/1")
        givens = page.request.get("/api/tasks/tie/variants/1").json()["givens"]
        field(page, "tie.sigma").fill(worked_by_hand(givens)["tie.sigma"])
        field(page, "tie.sigma").press("Enter")
        expect(page.locator("#status")).to_have_text("2 of 2 points")


@pytest.mark.slow
def test_an_assignment(page, served, size):
    student = "s001" if size == "desktop" else "s002"
    answers = served.answers(student, slip=1.15)
    page.goto(served.links[student])
    for name, text in answers.items():
        field(page, name).fill(text)
    field(page, "tie.sigma").press("Enter")  # which must not hand in
    expect(page.locator("#status")).to_contain_text("Draft saved")
    page.reload()
    expect(field(page, "tie.sigma")).to_have_value(answers["tie.sigma"])
    assert not served.student(student).results
    assert_usable(page)
    page.get_by_role("button", name="Hand in").click()
    expect(page.get_by_text("Your answers have been handed in")).to_be_visible()
    expect(page.get_by_text("1 of 2")).to_be_visible()
    expect(page.locator(".mark")).to_have_count(0)
    assert served.student(student).points == 6


@pytest.mark.slow
def test_a_lecturer_types_in_reviews_and_releases(page, served, size):
    page.goto("/desk")
    page.get_by_label("Account").fill("owner")
    page.get_by_label("Password").fill(PASSWORD)
    assert_usable(page)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Issue an exam").click()
    roster = {"name": "roster.csv", "mimeType": "text/csv", "buffer": b"student\ns001\n"}
    field(page, "roster").set_input_files(roster)
    expect(page.get_by_text("Students found: 1")).to_be_visible()
    field(page, "title").fill(size)
    page.locator("[name=tasks][value=beam]").check()
    assert_usable(page)
    page.get_by_role("button", name="Issue an exam").click()
    page.get_by_role("link", name="On to the overview").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Make the missing links").dblclick()
    expect(page.get_by_text("The file is being downloaded")).to_be_visible()
    link = re.search(r"http\S+", download.value.path().read_text(encoding="utf-8"))[0]
    assert_usable(page)

    page.get_by_role("link", name="Type in").first.click()
    page.get_by_label("The id on the sheet").fill("s001")
    page.keyboard.press("Enter")
    expect(field(page, "beam.V")).to_be_focused()
    assert_usable(page)
    page.keyboard.type("12 or 13\n1\n\n\n\n")
    expect(page.get_by_text("s001 is saved")).to_be_visible()

    page.get_by_role("link", name="Review").first.click()
    expect(page.get_by_text("12 or 13")).to_be_visible()
    assert_usable(page)
    page.get_by_role("button", name="Leave as it is").click()
    expect(page.get_by_text("Parabola 2 points")).to_be_visible()
    field(page, "points").fill("1,5")
    field(page, "reason").fill("The peak is not labelled.")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Nothing is left to review.")).to_be_visible()
    for name in ("Statistics", "Students", "s001"):
        page.get_by_role("link", name=name).click()
        assert_usable(page)

    page.get_by_role("link", name="Overview").click()
    page.get_by_role("button", name="Release").click()
    expect(page.get_by_text("Marks and solutions are released.")).to_be_visible()
    page.goto(link)
    expect(page.get_by_text("1.5 of 8")).to_be_visible()
    expect(page.get_by_text("The peak is not labelled.")).to_be_visible()
    assert_usable(page)


@pytest.mark.slow
@pytest.mark.parametrize("size", ["desktop"])
def test_the_desk_keeps_what_is_typed_until_it_is_saved(page, served):
    site = copy(served).issue(name="kept")
    for student in site.pages:
        override(site.store, "kept", student, "beam", "V", "0", reason="Blank", who="owner")
    page.goto("/desk")
    page.get_by_label("Account").fill("owner")
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_text("Signed in as")).to_be_visible()

    page.goto(f"{site.home}/review")
    for card, points in zip(field(page, "points").all(), ("2", "1,5", "0,5"), strict=True):
        card.fill(points)
    field(page, "points").first.press("Enter")
    expect(field(page, "points")).to_have_count(2)
    expect(field(page, "points").first).to_have_value("1,5")
    expect(field(page, "points").last).to_have_value("0,5")

    page.goto(f"{site.pages['s001']}/answers")
    field(page, "beam.M").fill("12")
    page.get_by_role("link", name="Statistics").click()
    type_in(site.store, "kept", "s001", {"beam": {"M": "13"}}, seen={}, who="other")
    page.goto(f"{site.pages['s001']}/answers")
    expect(page.get_by_text("has not been saved yet")).to_be_visible()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("other (typed in) has entered “13”")).to_be_visible()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("s001 is saved")).to_be_visible()
    page.goto(f"{site.pages['s001']}/answers")
    expect(field(page, "beam.M")).to_have_value("12")
    expect(page.get_by_text("has not been saved yet")).to_be_hidden()

    field(page, "beam.M").press("4")
    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"


@pytest.mark.slow
def test_no_label_leaves_its_sketch_in_a_wide_font(browser):
    drawings = [
        draw(Scene(examiner.task.variant(1957), examiner.rubric, "de")).svg()
        for examiner in Catalogue().values()
        for draw in (examiner.task.sketches | examiner.task.figures).values()
    ]
    page = browser.new_page()
    page.set_content("".join(drawings))
    outside = page.evaluate(
        """() => [...document.querySelectorAll("text")].filter(label => {
          label.style.fontFamily = "monospace";
          const own = label.getBoundingClientRect();
          const frame = label.ownerSVGElement.getBoundingClientRect();
          return own.left < frame.left - 1 || own.right > frame.right + 1;
        }).map(label => label.textContent)"""
    )
    page.close()
    assert outside == []
