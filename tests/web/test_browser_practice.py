"""Practice in Chromium: the open form, drawing, hints and progress."""

import re

import pytest
from playwright.sync_api import expect

from tests.web.browsing import assert_usable, field

pytestmark = pytest.mark.slow
HALL, DRAWING = "/practice/frame-hall/1", "frame-hall.internal_forces"


def givens_of(page, task):
    givens = page.request.get(f"/api/tasks/{task}/variants/1").json()["givens"]
    sizes = {id: re.match(r"[\d.]+", str(text)) for id, text in givens.items()}
    return {id: float(size[0]) for id, size in sizes.items() if size}


def press(page, name):
    page.get_by_role("button", name=name).click()


def drag(page, size, handle, right=0, down=0):
    """By the mouse on a desktop, and by a finger on a phone. Lengths are the SVG's."""
    drawing = page.locator("details[open] svg.system")
    drawing.evaluate("x => x.scrollIntoView({block: 'center'})")
    box, scale = drawing.locator(".handle").nth(handle).bounding_box(), drawing.bounding_box()
    x, y, zoom = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, scale["width"] / 380
    path = [(x + right * zoom * t / 4, y + down * zoom * t / 4) for t in range(5)]
    if size == "desktop":
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(*path[-1], steps=4)
        return page.mouse.up()
    screen = page.context.new_cdp_session(page)
    for kind, (x, y) in zip(["touchStart", *["touchMove"] * 4], path, strict=True):
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    return screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def pick(page, size, member):
    line = page.locator("details[open] .member").nth(member)
    line.evaluate("x => x.scrollIntoView({block: 'center'})")
    box = line.bounding_box()
    at = box["x"] + box["width"] * 0.4, box["y"] + box["height"] * 0.4
    (page.mouse.click if size == "desktop" else page.touchscreen.tap)(*at)
    expect(page.locator("details[open] tbody tr").nth(member)).to_have_class("chosen")


def test_an_open_task_is_solved_line_by_line(page, catalogue):
    """With a slip in the last part, which costs its own step alone."""
    page.goto("/practice/frame-overhang/1")
    page.get_by_role("link", name="Open, as in the exam").click()
    expect(field(page, "frame-overhang.M_beam_I")).to_have_count(0)
    g, value = givens_of(page, "frame-overhang"), catalogue["frame-overhang"].task.variant(1).value
    F, a, l, h = g["F_tip"], g["l_overhang"], g["l_span"], g["h"]
    EI_b, EI_p = (210e6 * value(f"I_y_{x}") for x in ("beam", "post"))
    M_b, M_p, N = F * a, g["H_joint"] * h / 2, F * a / l
    w, u = M_b * a * (a + l) / (3 * EI_b), g["H_joint"] * (2 * h) ** 3 / (48 * EI_p)
    dH_b, dH_p = g["H_tip"] * w / a, (2 * F + g["F_joint"]) * u / h
    M_b2, M_p2 = M_b / (1 - dH_b * a / M_b), M_p / (1 - dH_p * h / 2 / M_p)
    working = {
        "a": f"M_R = {F:g} · {a:g} = {M_b:.4g} kNm\nM_S = {M_p:.4g} kNm\nZ = {N:.4g} kN\n"
        f"N_o = {F + N:.4g} kN\nN_u = {F + N + g['F_joint']:.4g} kN",
        "b": f"EI = {EI_b:.0f} kNm²\nw = {100 * w:.4g} cm\nu = {1000 * u:.4g} mm",
        "c": f"ΔH_R = {dH_b:.4g} kN\nΔH_S = {dH_p:.4g} kN\nΔM_R = {dH_b * a:.4g} kNm\n"
        f"ΔM_S = {dH_p * h / 2:.4g} kNm\nZ_II = {M_b2 / l:.4g} kN",
    }
    field(page, "frame-overhang.working.a").fill(working["a"])
    press(page, "Check part a)")
    expect(page.locator(".own-lines .badge")).to_have_text(["correct"] * 5)
    for letter in "bc":
        field(page, f"frame-overhang.working.{letter}").fill(working[letter])
    eta_b, eta_p = (
        1000 * (force / value(f"A_{x}") + moment / value(f"W_el_y_{x}")) / value("f_y")
        for x, force, moment in (("beam", g["H_tip"], M_b2), ("post", M_b2 / l, M_p2))
    )
    eta_p *= 1.17
    for id, x in {
        "M_beam_II": M_b2,
        "M_post_II": M_p2,
        "eta_beam": eta_b,
        "eta_post": eta_p,
    }.items():
        field(page, f"frame-overhang.{id}").fill(f"{x:.4f}")
    for id, x in {"ok_beam": eta_b, "ok_post": eta_p}.items():
        field(page, f"frame-overhang.{id}").select_option(
            "satisfied" if x <= 1 else "not satisfied"
        )
    press(page, "Check all")
    examiner = catalogue["frame-overhang"]
    most = sum(examiner.asked[id].points for id in examiner.questions)
    earned = most - examiner.asked["eta_post"].points
    expect(page.locator("#status")).to_contain_text(f"{float(earned):g} of {float(most):g} points")
    expect(page.locator(".aside-line")).to_have_text([re.compile("EI = .*no marked step", re.S)])
    assert_usable(page)
    page.reload()
    expect(page.locator(".own-lines li")).to_have_count(13)
    page.get_by_role("link", name="Worked solution").click()
    expect(page.locator("#first-error")).to_contain_text(f"{eta_p:.4f}")
    assert_usable(page)


def test_a_diagram_is_dragged(page, size, catalogue):
    """The handles snap to the student's own moments."""
    solved = catalogue["frame-hall"].task.variant(1).solution
    base, girder, post = (solved[f"M_{x}_I"]["value"] for x in ("base", "girder", "post"))
    page.goto(HALL)
    for id, moment in (("base", base), ("girder", girder), ("post", post)):
        field(page, f"frame-hall.M_{id}_I").fill(f"{moment:.4g}")
    page.get_by_text("Bending moment M").click()
    expect(page.locator(".editor input:not([type=checkbox])").first).to_have_value("")
    reach = 40 / max(base, girder)
    pick(page, size, 2)
    page.get_by_label("M, truss, curved").check()
    drag(page, size, 1, down=girder * reach + 1)
    expect(field(page, f"{DRAWING}.M.truss.1")).to_have_value(f"{girder:.4g}")
    pick(page, size, 1)
    drag(page, size, 0, right=-base * reach + 1)
    expect(field(page, f"{DRAWING}.M.column.0")).to_have_value(f"{-base:.4g}")
    press(page, "Check : Diagrams")
    outcome = page.locator('[id="outcome.internal_forces"]')
    expect(outcome).to_contain_text("M, post: a straight line under a distributed load.")
    page.get_by_label("M, post, curved").check()
    drag(page, size, 1, right=post * reach)
    press(page, "Check : Diagrams")
    expect(outcome).to_contain_text("2 / 6")
    assert_usable(page)
    page.get_by_text("Normal force N").first.click()
    drag(page, size, 1, right=-30)  # a straight line moves as a whole
    ends = [field(page, f"{DRAWING}.N.post.{x}").input_value() for x in range(3)]
    assert ends[0] == ends[2] and float(ends[0]) < 0 and not ends[1]


@pytest.mark.parametrize("size", ["desktop"])
def test_a_diagram_is_drawn_by_keyboard(page, catalogue):
    solved = catalogue["frame-hall"].task.variant(1).diagrams["internal_forces"]
    page.goto(HALL)
    page.locator(".editor summary").first.focus()
    for force, lines in solved.items():
        if force != "N":
            page.keyboard.press("Tab")
            page.keyboard.press("Enter")
        for start, middle, end in lines.values():
            is_curved = abs(2 * middle - start - end) > 0.1
            for text in (f"{start:.4g}", f"{middle:.4g}" * is_curved, f"{end:.4g}", ""):
                page.keyboard.press("Tab")
                page.keyboard.type(text)
    expect(page.get_by_label("M, truss, curved")).to_be_checked()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("ArrowUp")
    page.keyboard.press("Enter")
    outcome = page.locator('[id="outcome.internal_forces"]')
    expect(outcome).to_contain_text("M, truss (right): a moment at a hinge.")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(outcome).to_contain_text("6 / 6")
    page.reload()
    expect(page.locator("details[open] .ordinate")).to_have_count(3)


def test_hints_are_climbed_and_ticks_counted(page):
    page.goto("/practice/beam/7")
    press(page, "Hint : Shear force")
    expect(page.locator(".hint")).to_be_focused()
    for name in ("Show the formula", "Put the numbers in", "Show the result"):
        expect(page.locator(".badge")).to_have_count(0)
        press(page, name)
    expect(page.locator(".badge")).to_have_text(["revealed"])
    V = float(re.search(r"([\d.]+)\skN$", page.locator(".hint .line").last.text_content())[1])
    span = float(page.request.get("/api/tasks/beam/variants/7").json()["givens"]["l"][:-2])
    field(page, "beam.V").fill(f"{V}")
    field(page, "beam.M").fill(f"{V * span / 4:.2f}")
    page.reload()
    expect(page.locator(".hint > ol > li")).to_have_count(4)
    press(page, "Check all")
    expect(page.locator("#status")).to_contain_text("2 of 6 points")
    press(page, "Model answer")
    page.get_by_label("Parabola").check()
    expect(page.locator("#status")).to_contain_text("Another 2 of 2 by your own ticks.")
    assert_usable(page)


@pytest.mark.parametrize("size", ["desktop"])
def test_the_catalogue_resumes_a_variant_and_suggests_where_a_mistake_recurs(page, catalogue):
    value = catalogue["frame-hall"].task.variant(1).value
    page.goto(HALL)
    for id, x in (("N", value("N")), ("M_base_II", value("M_base_I") + value("dM_base"))):
        field(page, f"frame-hall.{id}").fill(f"{x / 1000:.2f}")
    press(page, "Check all")
    expect(page.get_by_text("Only the first increment")).to_be_visible()
    page.goto("/")
    expect(page.locator(".progress")).to_have_text([re.compile(r"[1-9][\d.]* of [\d.]+ points")])
    other = page.locator("#suggestion a").get_attribute("href").rpartition("/")[2]
    assert other != "frame-hall" and "series_left_out" in catalogue[other].rubric.mistakes
    assert_usable(page)
    page.get_by_role("link", name="Resume variant 1").click()
    expect(field(page, "frame-hall.N")).to_have_value(f"{value('N') / 1000:.2f}")
    page.goto("/")
    press(page, "Forget my progress")
    expect(page.locator(".progress")).to_have_count(0)
    assert page.evaluate("localStorage.length") == 0


@pytest.mark.parametrize("size", ["phone"])
def test_sketch_and_givens_are_within_reach_of_the_last_field(page):
    page.goto(HALL)
    last = field(page, "frame-hall.N_limit")
    last.tap()
    for name, shown in (("Sketch", "svg"), ("Givens", ".givens > :first-child")):
        page.locator(".reach").get_by_role("button", name=name).tap()
        expect(page.locator(f".at-hand {shown}").first).to_be_in_viewport(ratio=0.9)
        expect(last).to_be_focused()
        panel, box = page.locator(".at-hand").bounding_box(), last.bounding_box()
        assert panel["y"] + panel["height"] <= box["y"] < 720
    assert_usable(page)
