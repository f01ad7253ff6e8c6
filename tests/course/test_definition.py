import datetime as dt
from decimal import Decimal

import pytest

from grader.catalogue import Catalogue
from grader.course.filenames import safe_names
from grader.course.setting.exam_file import Definition, read_definition
from grader.course.setting.scale import GERMAN
from grader.errors import InputError
from grader.yaml_files import Document

START = "title: Prüfung\ntasks:\n  - frame-overhang\n"


def read(text, encoding="utf-8"):
    return read_definition(Document(text.encode(encoding), "exam.yaml"), Catalogue())


@pytest.mark.parametrize(
    ("points", "grade", "passed"),
    [
        ("60", "1.0", True),
        ("57", "1.0", True),
        ("56.99", "1.3", True),
        ("42", "2.7", True),
        ("30", "4.0", True),
        ("29.5", "5.0", False),
        ("0", "5.0", False),
    ],
)
def test_the_german_scale_passes_at_half_and_rises_every_five_percent(points, grade, passed):
    earned = GERMAN.grade(Decimal(points), Decimal(60))
    assert (earned.name, earned.passed) == (grade, passed)


def test_the_points_lacking_for_the_next_grade():
    grade, lacking = GERMAN.next_grade(Decimal("29.5"), Decimal(60))
    assert (grade.name, lacking) == ("4.0", Decimal("0.5"))
    assert GERMAN.next_grade(Decimal(57), Decimal(60)) is None


def test_a_scale_of_ones_own():
    scale = read(START + "scale: {F: 0, 1.0: '87,5 %', E: 40, C: 60}\npass_percent: 60\n").grades
    assert scale.grades == (("1.0", 87.5, True), ("C", 60, True), ("E", 40, False), ("F", 0, False))


def test_dates_as_people_write_them_survive_the_store():
    exam = read(START + "date: 3.2.2027\nduration: 90 min\ndeadline: 2027-02-03 12:00:00+01:00\n")
    assert (exam.date, exam.duration) == (dt.date(2027, 2, 3), 90)
    assert exam.deadline == dt.datetime(2027, 2, 3, 11, tzinfo=dt.UTC)
    assert Definition.model_validate(exam.model_dump(mode="json")) == exam


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_windows_reads_the_same(encoding):
    assert read(START.replace("\n", "\r\n"), encoding) == read(START)


@pytest.mark.parametrize("title", ["• Träger", "3Ø20", "© TU", "1º parcial", "12 N/mm² ± 5 ‰"])
def test_western_signs_are_not_taken_for_another_code_page(title):
    assert read(f"tasks: [frame-hall]\ntitle: {title}\n", "cp1252").title == title


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("cp1250", "Konstrukcje stalowe, część druga"),
        ("cp1251", "Стальные конструкции"),
        ("cp1254", "Çelik Yapılar Sınavı"),
        ("mac_roman", "Stabilität"),
        ("cp850", "Stabilität"),
    ],
)
def test_a_file_in_another_code_page_is_refused_and_not_garbled(encoding, title):
    with pytest.raises(InputError, match=rf"line 2: this may be 'title: {title}' or .* as UTF-8"):
        read(f"tasks: [frame-hall]\ntitle: {title}\n", encoding)


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("  - frame-overhnag", "line 4: .*Did you mean frame-overhang"),
        ("  - task: frame-hall\n    steps: [M_X]", "line 5: .*no step 'M_X'"),
        ("lenguage: de", "line 4: lenguage: is no known key"),
        ("version: 2", "line 4: version"),
        ("scale: {A: 90, B: 50}", "line 4: .*begins at 0"),
        ("scale: {A: 0.9, B: 0}", "line 4: .*percentages"),
        ("scale: {A: 50, B: 50, C: 0}", "line 4: .*same percentage"),
        ("groups: [A, a]", "line 4: .*named twice"),
        ("deadline: 2027-02-03 12:00", "line 4: .*time zone"),
        ("date: 03/02/2027", "line 4: date: write a date like"),
        ("date: 31.2.2027", "line 4: date"),
    ],
)
def test_a_fault_is_named_with_its_line(more, message):
    with pytest.raises(InputError, match=message):
        read(START + more)


def test_file_names_are_safe_and_distinct():
    ids = ["s001", "007", "S001", "../../x", "a/b", "a\\b", "CON", "nul.txt", "Jürgen", "李", "x."]
    names = safe_names([*ids, "y" * 300, "y" * 301])
    assert names[:2] == ["s001", "007"]
    assert len({name.lower() for name in names}) == len(names)
    for name in names:
        assert name.isascii() and len(name) < 80 and not set(name) & set('/\\:*?"<>| ')
        assert name.split(".")[0].lower() not in ("", "con", "nul")
    assert safe_names(["a\\b"]) == [names[5]]


@pytest.mark.parametrize("spaces", [": ", "  ", "- ", " "])
def test_a_file_that_was_copied_with_no_break_spaces_is_read(spaces):
    text = "title: Stahl\ntasks:\n  - task: frame-overhang\n    points: 15\n"
    exam = read(text.replace(spaces, spaces.replace(" ", "\xa0")))
    assert (exam.title, exam.tasks[0].task, exam.tasks[0].points) == ("Stahl", "frame-overhang", 15)


def test_no_break_spaces_in_the_texts_of_a_valid_file_stay():
    assert (
        read(START + "instructions: |\n  Zeit:\xa090\xa0min").instructions == "Zeit:\xa090\xa0min"
    )
