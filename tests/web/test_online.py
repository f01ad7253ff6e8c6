"""Assignments: the open form, two tabs, pictures, drafts at the deadline, and disputes."""

import io
import json
import re
from datetime import timedelta
from html import unescape

import pytest
from PIL import Image
from pypdf import PdfReader

from grader.course.grading import review
from grader.course.online import reencoding
from grader.course.online.assignments import load_assignment
from grader.course.online.collecting import collect_drafts
from grader.course.online.terms import extend, set_released, set_terms
from grader.course.setting.variants import student_variants
from grader.course.store.backup import restore_backup, write_backup
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.course.store.privacy import erase_student, export_student
from grader.web.collector import _look
from tests.web.harness import hidden, photo, text_of

HOUR = timedelta(hours=1)


def draft(site, student="s001"):
    return load_assignment(site.store, "exam", student).draft.answers


def save(site, fields, student="s001", **options):
    return site.visitor().post(f"{site.links[student]}/draft", fields, **options)


def release(site, **terms):
    set_terms(site.store, "exam", **terms)
    set_released(site.store, "exam", True, who="owner")


def pdf_text(reply):
    return " ".join(x.extract_text() for x in PdfReader(io.BytesIO(reply.content)).pages)


def test_the_open_form_is_handed_in_and_its_lines_are_marked_after_the_release(site):
    x, link = site.issue("form: open\n").answers("s001", slip=1.15), site.links["s001"]
    page = site.visitor().get(link).text
    assert 'name="beam.working.a"' in page and 'name="beam.V"' not in page
    working = f"Q = {x['beam.V']} kN\nmaxM = {x['beam.M']} kNm"
    fields = {"beam.working.a": working, "beam.eta": x["beam.eta"], "beam.line.a.1": "M"}
    assert site.hand_in("s001", fields).status_code == 303
    assert "own-lines" not in site.visitor().get(link).text
    release(site)
    page = site.visitor().get(link).text
    assert re.findall(r'<li class="(\w+)">', page) == ["wrong", "follow_through"]
    assert site.student("s001").points == 4


def test_working_past_its_limit_is_refused_and_stays_on_the_page(site):
    reply = site.issue("form: open\n").hand_in("s001", {"beam.working.a": "x = 1\n" * 1001})
    assert reply.status_code == 409 and "more than 1000 lines" in reply.text
    assert reply.text.count("x = 1") == 1001


def test_no_hint_reaches_an_assignment(site):
    link = site.issue().links["s001"]
    asking = {"more": "V", "hint": "V:4", "model": "diagram", "check": "*", "action": "save"}
    replies = [site.visitor().post(link, asking, follow_redirects=True), save(site, asking)]
    assert not re.search(
        r'name="more"|class="hint|A parabola|<mfrac', "".join(x.text for x in replies)
    )
    assert site.visitor().post(f"{link}/hints", asking).status_code == 404


@pytest.mark.slow
def test_a_drawing_is_marked_and_shown_as_drawn(site):
    site.issue(exam="title: Hall\nlanguage: en\ntasks: [frame-hall]\n")
    solved = student_variants(site.store, "exam", "s001")["frame-hall"].variant.diagrams
    fields = {
        f"frame-hall.internal_forces.{force}.{member}.{place}": f"{value:.2f}"
        for force, lines in solved["internal_forces"].items()
        for member, line in lines.items()
        for place, value in enumerate(line)
    }
    site.hand_in("s001", fields | {"frame-hall.internal_forces.M.truss.1": ""})
    assert 4 < site.student("s001").points < 6
    release(site)
    link = site.links["s001"]
    for reply in (site.visitor().get(link), site.visitor("owner").get(site.pages["s001"])):
        assert "As drawn" in reply.text and "a straight line under a distributed load" in reply.text
    assert "N, post:" in pdf_text(site.visitor().get(f"{link}/feedback.pdf"))


# Two tabs


def test_an_old_tab_undoes_nothing_and_learns_what_is_new(site):
    save(site.issue(), {"seen": "{}", "beam.V": "1"})
    reply = save(site, {"seen": "{}", "beam.M": "2"}).json()
    assert draft(site)["beam"] == {"V": "1", "M": "2"} == reply["seen"]["beam"]
    assert [(x["fields"], x["clash"]) for x in reply["differences"]] == [({"beam.V": "1"}, False)]


def test_without_javascript_a_clash_shows_both_and_the_next_save_decides(site):
    link = site.issue().links["s001"]
    save(site, {"seen": "{}", "beam.V": "newer"})
    fields = {"beam.V": "older", "action": "hand_in"}
    reply = site.visitor().post(link, {"seen": "{}", **fields})
    assert reply.status_code == 409 and 'value="older"' in reply.text
    assert "Shear force: newer" in text_of(reply) and not site.student("s001").results
    seen = unescape(re.search(r"name=\"seen\" value='(.*?)'", reply.text)[1])
    assert site.visitor().post(link, {"seen": seen, **fields}).status_code == 303
    assert site.student("s001").results[0].answers == {"V": "older"}


@pytest.mark.parametrize("seen", ["[", "[]", '{"beam": 1}', '{"beam": {"V": 1}}', "[" * 9999])
def test_a_damaged_basis_is_refused(site, seen):
    assert save(site.issue(), {"seen": seen, "beam.V": "1"}).status_code == 400


# Pictures


def pdf(pages):
    return photo("PDF", save_all=True, append_images=[Image.new("RGB", (9, 9))] * (pages - 1))


def turned_photo():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "my phone"
    return photo("JPEG", (4000, 1000), exif=exif, comment=b"my phone")


@pytest.mark.parametrize(
    ("file", "size", "colour"),
    [
        (turned_photo, (500, 2000), (0, 0, 128)),
        (lambda: photo(mode="RGBA", colour=(0, 0, 0, 0)), (60, 40), (255, 255, 255)),
        (lambda: photo(mode="I;16", colour=0x8000), (60, 40), (128, 128, 128)),
        (lambda: photo("JPEG", mode="CMYK", colour=(255, 0, 0, 0)), (60, 40), (0, 255, 255)),
        (lambda: photo("WEBP"), (60, 40), (0, 0, 128)),
        (lambda: pdf(1), (2000, 1333), (0, 0, 128)),
    ],
)
def test_a_picture_is_encoded_anew(file, size, colour):
    (content,) = reencoding.reencoded(file()[1])
    image = Image.open(io.BytesIO(content))
    assert (image.format, image.size) == ("JPEG", size) and b"my phone" not in content
    assert image.getpixel((5, 5)) == pytest.approx(colour, abs=6)


@pytest.mark.parametrize(
    ("file", "told"),
    [
        (lambda: ("a.svg", b"<svg xmlns='http://www.w3.org/2000/svg'/>"), "cannot be read"),
        (lambda: ("a.jpg", photo("JPEG")[1][:200]), "cannot be read"),
        (lambda: ("a.pdf", b"%PDF-1.7\n"), "cannot be read"),
        (lambda: ("a.png", b""), "cannot be read"),
        (lambda: ("a.png", bytes(15_000_001)), "larger than 15 MB"),
        (lambda: photo(size=(8001, 8000), mode="1", colour=0), "64 megapixels"),
        (lambda: pdf(5), "4 pictures or pages at most"),
    ],
)
def test_a_file_that_cannot_be_used_costs_no_attempt_and_no_answer(shared, file, told):
    site = shared if hasattr(shared, "links") else shared.issue()
    fields, files = {"beam.V": told, "action": "hand_in"}, {"beam.diagram.file": file()}
    reply = site.visitor().post(site.links["s001"], fields, files=files)
    assert reply.status_code == 409 and told in text_of(reply).partition("Attempts")[0]
    assert draft(site)["beam"] == {"V": told} and not site.student("s001").results


def test_the_marker_sees_the_pictures_that_were_handed_in(any_site, tmp_path):
    site = any_site.issue("attempts: 2\n")
    reply = save(site, {"beam.diagram": "Why."}, files={"beam.diagram.file": pdf(2)}).json()
    first, second = reply["differences"][0]["fields"]["beam.diagram.pictures"].split()
    fields = {"beam.diagram": "Why.", "beam.diagram.pictures": f"{first} {second}"}
    site.hand_in("s001", fields | {"remove": f"beam.diagram.{second}"})
    save(site, fields, files={"beam.diagram.file": photo()})  # a draft, which nobody marks
    marker = site.visitor("owner")
    page = marker.get(f"{site.home}/review").text
    assert (
        re.findall(r'<img src="/desk/pictures/(\w+)"', page) == [first] and "[picture" not in page
    )
    assert marker.get(f"/desk/pictures/{first}").headers["content-type"] == "image/jpeg"

    assert len(export_student(site.store, "s001")["exams"]["exam"]["pictures"]) == 3
    write_backup(site.store, tmp_path / "backup")
    with Store(tmp_path / "restored.db", site.store.catalogue) as store:
        assert restore_backup(store, tmp_path / "backup")["pictures"] == 3
    erase_student(site.store, "s001")
    assert marker.get(f"/desk/pictures/{first}").status_code == 404


def test_no_picture_is_taken_after_the_deadline(site):
    set_terms(site.issue().store, "exam", deadline=now() - HOUR)
    assert save(site, {}, files={"beam.diagram.file": photo()}).status_code == 409
    assert not export_student(site.store, "s001")["exams"]["exam"]["pictures"]


# Time


def test_the_time_left_is_the_servers_and_the_students_own(site):
    set_terms(site.issue().store, "exam", deadline=now() + HOUR)
    extend(site.store, "exam", "s002", now() + 2 * HOUR)
    assert "0:59 h left" in site.visitor().get(site.links["s001"]).text
    assert save(site, {}, "s002").json()["left"] == pytest.approx(7200, abs=60)


@pytest.mark.parametrize("collects", [True, False])
def test_drafts_are_handed_in_when_each_students_time_is_up(any_site, collects):
    site = any_site.issue(f"collect_drafts: {json.dumps(collects)}\n")
    for student in ("s001", "s002"):
        save(site, site.answers(student), student)
    set_terms(site.store, "exam", deadline=now())
    extend(site.store, "exam", "s002", now() + HOUR)
    for _ in range(2):
        _look(site.store)
    assert [site.student(x).points for x in ("s001", "s002")] == [8 * collects, 0]
    assert len(load_assignment(site.store, "exam", "s001").receipts) == collects
    assert ("handed in for you" in site.visitor().get(site.links["s001"]).text) == collects
    site.visitor("owner").post(f"{site.home}/release", {"released": "yes", "anyway": "yes"})
    assert site.student("s002").points == 8 * collects


def test_an_extension_still_helps_after_a_draft_was_taken(site):
    save(site.issue("collect_drafts: true\n"), {"beam.V": "1"})
    set_terms(site.store, "exam", deadline=now())
    assert "handed in for you" in site.visitor().get(site.links["s001"]).text
    extend(site.store, "exam", "s001", now() + HOUR)
    assert site.hand_in("s001", site.answers("s001")).status_code == 303
    assert site.student("s001").points == 8


def test_the_lecturer_takes_over_all_drafts_but_replaces_no_choice(site):
    site.issue("attempts: 2\n", students=4).hand_in("s003", site.answers("s003"))
    for student in ("s001", "s002", "s003"):
        save(site, site.answers(student, slip=1.15), student)
    set_terms(site.store, "exam", deadline=now())
    extend(site.store, "exam", "s002", now() + HOUR)
    told = text_of(site.visitor("owner").post(f"{site.home}/drafts"))
    assert re.search(r"taken over: 1 .*still runs: s002 .*what they handed in.*: s003", told)
    assert [site.student(f"s00{n}").points for n in (1, 2, 3, 4)] == [6, 0, 8, 0]
    assert review.history(site.store, "exam", "s001")[0].who == "owner"
    assert not collect_drafts(site.store, "exam", who="owner").taken


# After the release


def dispute(site, text="It is <b>rounded</b>.", step="V", student="s001"):
    fields = {"task": "beam", "step": step, "text": text}
    return site.visitor().post(f"{site.links[student]}/dispute", fields)


def test_the_scale_and_the_feedback_come_with_the_release(site):
    link = site.issue("scale: {good: 70, fair: 45, poor: 0}\n").links["s001"]
    site.hand_in("s001", site.answers("s001", slip=1.15))
    assert site.visitor().get(f"{link}/feedback.pdf").status_code == 404
    release(site)
    assert "good 7 70 % fair 4.5 45 % poor 0 0 % not passed" in text_of(site.visitor().get(link))
    told = pdf_text(site.visitor().get(f"{link}/feedback.pdf"))
    assert "Name 1" in told and "Shear force" in told and "Name 2" not in told
    assert site.visitor().get(f"{site.links['s002']}/feedback.pdf").status_code == 404


@pytest.mark.parametrize(("points", "total"), [("1,5", 7.5), ("", 6)])
def test_a_dispute_comes_to_the_desk_and_its_answer_goes_on_the_record(any_site, points, total):
    site = any_site.issue()
    site.hand_in("s001", site.answers("s001", slip=1.15))
    release(site, disputes_until=now() + HOUR)
    assert [dispute(site).status_code for _ in range(2)] == [303, 303]
    marker = site.visitor("owner")
    page = marker.get(f"{site.home}/disputes")
    assert page.text.count("It is &lt;b&gt;rounded") == 1
    seen = hidden(type(page)(200, text=page.text.partition('name="step"')[2]), "seen")
    fields = {"task": "beam", "step": "V", "text": "We looked.", "points": points, "seen": seen}
    path = f"{site.pages['s001']}/dispute"
    assert [marker.post(path, fields).status_code for _ in range(2)] == [303, 409]
    assert site.student("s001").points == total
    assert "We looked." in site.visitor().get(site.links["s001"]).text
    record = [(x.who, x.reason) for x in review.history(site.store, "exam", "s001") if x.step]
    assert record[0] == ("student", "Disputed: It is <b>rounded</b>.")
    assert record[-1] == ("owner", "Dispute answered: We looked.")
    assert export_student(site.store, "s001")["exams"]["exam"]["disputes"][0]["who"] == "owner"


def test_a_dispute_is_taken_once_in_time_and_about_a_mark(site):
    site.issue().hand_in("s001", site.answers("s001"))
    set_terms(site.store, "exam", disputes_until=now() + HOUR)
    assert "not taken at this time" in dispute(site).text  # before the release
    release(site)
    for options in ({"step": "W"}, {"student": "s002"}, {"text": " "}, {"text": "x" * 2001}):
        assert dispute(site, **options).status_code == 409
    assert [dispute(site, text).status_code for text in ("One.", "Two.")] == [303, 409]
    set_terms(site.store, "exam", disputes_until=now())
    late = dispute(site, "My long text.", "M")
    assert late.status_code == 409 and "My long text." in late.text
