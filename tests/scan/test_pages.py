"""Every page ends as placed, or on the list with its reason."""

import cv2
import numpy as np
import pytest
from PIL import Image

from benchmarks.simulated_paper import PER_MM, jpeg, printed_page
from grader import paper
from grader.course.scanning import placing
from grader.course.setting.variants import student_variants
from grader.errors import InputError
from grader.paper.page_codes import CORNERS
from grader.scan import stacks
from tests.scan.conftest import EXAM

pytestmark = pytest.mark.slow
ACCEPTED = dict.fromkeys(("V", "M", "eta", "holds"), "accepted")


def stained(page, *corners):
    for x in (CORNERS[corner] for corner in corners):
        centre = round((x.x + 5) * PER_MM), round((x.y + 5) * PER_MM)
        cv2.circle(page, centre, 6 * PER_MM, 90, -1)
    return page


def streaked(page):
    page[:, 255::270] = page[:, 256::270] = 255
    return page


def place(hall, pages, student, **options):
    placing.place(hall.store, "exam", [x.id for x in pages], student, who="marker", **options)


FAULTS = {
    "upside down": (lambda x: np.rot90(x, 2), {}),
    "on its side": (np.rot90, {}),
    "askew": (lambda x: x, {"skew": 5}),
    "scaled to another paper": (lambda x: x, {"scale": 0.9}),
    "bitonal": (lambda x: x, {"bitonal": True, "dpi": 300}),
    "photographed": (lambda x: x, {"photo": True, "dpi": 200}),
    "photographed without a code": (lambda x: stained(x, 2), {"photo": True, "dpi": 200}),
    "two codes stained": (lambda x: stained(x, 0, 1), {}),
    "white lines": (streaked, {"dpi": 200}),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_page_is_read_despite(hall, fault):
    spoil, how = FAULTS[fault]
    page = np.ascontiguousarray(spoil(hall.issue().written("s1")[1]))
    (hall.folder / "page.jpg").write_bytes(jpeg(hall.scanned(page, **how)))
    assert hall.scan(hall.folder / "page.jpg").placed == 1
    assert hall.states("s1") == ACCEPTED


def test_files_as_scanners_and_phones_save_them(hall):
    pages = [hall.scanned(hall.issue().written(x)[1], dpi=200) for x in ("s1", "s2", "s3")]
    first, second, third = map(Image.fromarray, pages)
    first.save(hall.folder / "a.TIF", save_all=True, append_images=[second.convert("CMYK")])
    Image.fromarray(np.asarray(third, np.uint16) * 257).save(hall.folder / "b.png")
    (hall.folder / "c.pdf").write_bytes(b"%PDF-1.4 cut off")
    done = hall.scan(*(hall.folder / x for x in ("c.pdf", "a.TIF", "gone.pdf", "b.png")))
    assert [hall.states(x) for x in ("s1", "s2", "s3")] == [ACCEPTED] * 3
    assert [x.split()[0] for x in done.refused] == ["c.pdf", "gone.pdf:"]


def test_what_is_past_a_limit_is_refused_before_any_page_is_read(hall, monkeypatch):
    stack = hall.stack(hall.issue().written("s1"))
    Image.new("1", (9000, 9000)).save(hall.folder / "huge.png")
    with pytest.raises(InputError, match=r"huge\.png, page 1: more than the limit of 70 million"):
        hall.scan(stack, hall.folder / "huge.png")
    monkeypatch.setattr(stacks, "MAX_PIXELS", 10**6)
    with pytest.raises(InputError, match=r"stack-1\.pdf, page 1: more than"):
        hall.scan(stack)
    monkeypatch.setattr(stacks, "MAX_PAGES", 1)
    with pytest.raises(InputError, match="limit of 1 pages"):
        hall.scan(stack)
    assert not hall.pages("placed")


def test_a_missing_page_is_named_and_its_steps_wait_for_a_later_batch(hall):
    cover, page, *rest = hall.issue().written("s1")
    hall.scan(hall.stack([*rest, cover]))
    assert hall.problems() == [("s1", "page 2", f"Page 2 of {2 + len(rest)} is missing.")]
    assert hall.student("s1").pending_points == 9
    hall.scan(hall.stack([page]))
    assert hall.states("s1") == ACCEPTED and not hall.problems()


def test_a_file_scanned_twice_changes_nothing_and_an_interrupted_run_goes_on(hall):
    pages = hall.issue().written("s1")
    stack = hall.stack(pages)

    def interrupt(*_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        hall.scan(stack, progress=interrupt)
    assert hall.scan(stack, stack)[:3] == (len(pages) - 1, 0, len(pages) + 1)
    before = hall.student("s1"), hall.pages("placed")
    assert hall.scan(stack)[:3] == (0, 0, len(pages))
    assert hall.pages("placed") == before[1] and hall.student("s1").points == before[0].points == 7


def test_a_double_is_listed_unless_it_is_better_or_is_to_replace(hall):
    answers = hall.issue().solved("s1")
    hall.scan(hall.stack(hall.written("s1", pen=hall.pen(grey=215))))
    assert "accepted" not in hall.states("s1").values()
    hall.scan(hall.stack(hall.written("s1")[1:2]))
    assert hall.states("s1") == ACCEPTED and not hall.problems()
    other = hall.written("s1", answers | {"V": "7.25"})[1:2]
    hall.scan(hall.stack(other))
    assert hall.states("s1") == ACCEPTED
    doubled = "This page is doubled. The earlier scan counts."
    assert hall.problems() == [("s1", "stack-3.pdf, page 1", doubled)]
    placing.dismiss(hall.store, "exam", [x.id for x in hall.pages("listed")], who="marker")
    hall.confirm("s1", "M", "5", seen=answers["M"])
    hall.scan(hall.stack(other), replace=True)
    assert hall.readings("s1")["V"] == ("7.25", "doubtful") and not hall.problems()
    assert hall.readings("s1")["M"] == (answers["M"], "doubtful")


def test_foreign_empty_and_codeless_pages_are_listed_and_a_person_places_one(hall):
    cover, page, *_ = hall.issue().written("s1")
    foreign = paper.print_extra_sheet(paper.Cover("Other", "en"), "another key").pdf
    pages = [printed_page(foreign, 1), np.full_like(cover, 255), stained(page, 0, 1, 2, 3)]
    assert hall.scan(hall.stack(pages)).listed == 3
    assert [x.reason for x in hall.pages("listed")] == ["foreign", "empty", "no_code"]
    assert len(hall.problems()) == 3
    place(hall, hall.pages("listed")[2:], "s1", page=2)
    assert hall.states("s1") == dict.fromkeys(ACCEPTED, "doubtful")
    placing.take_off(hall.store, "exam", [x.id for x in hall.pages("placed")], who="marker")
    assert not hall.readings("s1") and not hall.student("s1").results


def test_an_extra_sheet_waits_for_a_person_to_say_whose_it_is(hall):
    hall.issue().scan(hall.stack([printed_page(hall.out / "extra-sheet.pdf", 1)]))
    assert [x.reason for x in hall.pages("listed")] == ["whose"]
    place(hall, hall.pages("listed"), "s2")
    assert [x.page for x in hall.pages("placed")] == [0] and not hall.problems()


@pytest.mark.parametrize(("student", "name"), [("s9", "Dora"), ("s2", None)])
def test_a_spare_sheet_is_marked_on_its_own_variants(any_hall, student, name):
    hall = any_hall.issue()
    codes = {student_variants(hall.store, "exam", x)["beam"].code for x in ("s1", "s2", "s3")}
    cover, *_ = hall.written("s1", {}, pdf="spare-sheets.pdf")
    hall.scan(hall.stack([cover]))
    with pytest.raises(InputError, match="no student 's8'"):
        place(hall, hall.pages("listed"), "s8")
    place(hall, hall.pages("listed"), student, new_name=name)
    assert student_variants(hall.store, "exam", student)["beam"].code not in codes
    hall.scan(hall.stack(hall.written("s1", hall.solved(student), pdf="spare-sheets.pdf")[1:]))
    assert hall.student(student).points == 7 and not hall.problems()


def test_copies_of_a_groups_sheet_count_for_nobody_until_a_person_names_them(hall):
    hall.issue(EXAM + "groups: [A, B]\n")  # s1 and s3 are in A, but s2 sat with them
    copies = [hall.written("s1", pdf="sheets/group-A.pdf") for _ in range(2)]
    hall.scan(hall.stack(copies[0] + copies[1]))
    listed, count = hall.pages("listed"), len(copies[0])
    assert len(listed) == 2 * count and not hall.readings("s1")
    place(hall, listed[:count], "s3")
    with pytest.raises(InputError, match="already has this page"):
        place(hall, listed[count:], "s3")
    place(hall, listed[count:], "s2")
    assert hall.states("s3") == hall.states("s2") == ACCEPTED and hall.student("s2").group == "A"
    assert not hall.problems()
