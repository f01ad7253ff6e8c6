import pytest

from grader.errors import InputError
from grader.exchange import Matcher, Person, Student, read_roster


@pytest.mark.parametrize("name", ["moodle_participants_de.csv", "moodle_participants_en.csv"])
def test_moodle_participants(samples, name):
    students, problems = read_roster(samples[name], name)
    assert students == [
        Student("0000001", "student-001 Placeholder", "student-001@example.org", group="G1"),
        Student("0000002", "student-002 Placeholder", "student-002@example.org"),
    ]
    assert not problems


def test_canvas_gradebook(samples):
    students, problems = read_roster(samples["canvas_gradebook_import.csv"], "roster")
    assert students[0] == Student("0000001", "Placeholder, student-001", username="student-001")
    assert (len(students), problems) == (2, [])


@pytest.mark.parametrize(
    ("text", "student"),
    [
        ("student\n007", Student("007")),
        ("Liste, Februar\n\nStudent\nB, A\n", Student("B, A")),
        ("Matr.-Nr.;Name;Vorname;Gruppe\n007;B;A;x", Student("007", "A B", group="x")),
        ("ID-Nummer,E-Mail\n,a@example.org", Student("a@example.org", email="a@example.org")),
        ("ID,Name,Email\n007,A,a@example.org", Student("007", "A", "a@example.org")),
        ("Name\nA B", Student("A B", "A B")),
    ],
)
def test_the_best_identity_is_the_id(text, student):
    assert read_roster(text.encode(), "roster").students == [student]


def test_rows_in_trouble_are_named():
    text = 'student;name\ns1;A\n;B\nS1;C\n1,23457E+11;D\n"s5;E\ns6;F\n'
    students, problems = read_roster(text.encode(), "roster")
    assert [student.id for student in students] == ["s1", "s6"]
    assert [(x.place.row, x.kind) for x in problems] == [
        (3, "no_identity"), (4, "duplicate_student"), (5, "no_identity"), (6, "broken_row"),
    ]  # fmt: skip
    assert "row 2" in problems[1].reason


def test_a_list_without_a_header_is_refused():
    with pytest.raises(InputError, match="no column is headed 'student'"):
        read_roster(b"s1\ns2\n", "roster")


@pytest.mark.parametrize(
    ("person", "found"),
    [
        (Person(("007",)), "007"), (Person(("7",)), "007"), (Person(("7.0",)), "007"),
        (Person(("08",)), "08"), (Person(("8",)), None),
        (Person(("ab",)), "ab"), (Person(("Ab",)), None),
        (Person(("999", "A@EXAMPLE.ORG")), "007"), (Person(("08", "a@example.org")), None),
        (Person((), "Zwei, Eins"), "007"), (Person(("999",), "Eins Zwei"), None),
        (Person((), "Gleich"), None), (Person(()), None),
    ],
)  # fmt: skip
def test_matching_never_chooses_between_two_students(person, found):
    students = [Student("007", "Eins Zwei", "a@example.org"), Student("08"), Student("008")]
    student = Matcher([*students, Student("ab", "Gleich"), Student("AB", "Gleich")]).find(person)
    assert (student and student.id) == found


@pytest.mark.parametrize(
    "footer",
    ["Anzahl: 2", "Anzahl;2", ";Summe: 2", "2;Teilnehmer", "Stand: 01.02.2027", "Seite 1 von 1",
     "endHISsheet", "Ohne Gewähr für die Richtigkeit", "Prüfer: N. N.\nUnterschrift"],
)  # fmt: skip
def test_a_footer_is_no_student(footer):
    students, problems = read_roster(f"Matrikelnummer;Name\n1;A\n2;B\n{footer}".encode(), "r")
    assert [x.id for x in students] == ["1", "2"]
    assert {x.kind for x in problems} == {"footer"}


def test_a_list_of_names_keeps_its_last_row():
    text = "student\nAnna Stand\nJan van der Summe\nTotal Li"
    assert len(read_roster(text.encode(), "r").students) == 3


def test_a_row_without_the_usual_id_goes_by_another_of_its_own():
    text = "ID number,Email\n7,a@x.org\n,b@x.org\nn/a,c@x.org\n,amt@x.org\n8,amt@x.org\n9,keine"
    students, problems = read_roster(text.encode(), "r")
    assert [x.id for x in students] == ["7", "b@x.org", "c@x.org", "8", "9"]
    assert students[-1].email == ""
    assert [(x.place.row, x.kept) for x in problems] == [(3, True), (4, True), (5, False)]


@pytest.mark.parametrize(
    ("name", "ids"),
    [
        ("office_his_qis.xls", ["1000001", "1000002"]),
        ("office_hisinone.xlsx", ["1000001", "1000002"]),
        ("office_campusonline.csv", ["01000001"]),
    ],
)
def test_the_lists_of_exam_offices(samples, name, ids):
    students, problems = read_roster(samples[name], name)
    assert ([x.id for x in students], students[0].name, problems) == (ids, "Jörg Müller", [])


@pytest.mark.parametrize(
    ("name", "found", "told"),
    [
        ("Mueller, Joerg", "1", ""), ("J. Muller", "1", ""), ("Müller", "1", ""),
        ("Jörg Peter Müler", "1", ""), ("Wei, Li", None, "the name of 2"),
        ("Eva Braun-Ott", "1", "Check the id"),
    ],
)  # fmt: skip
def test_a_name_can_speak_against_an_id(name, found, told):
    matcher = Matcher([Student("1", "Jörg Müller"), Student("2", "Li Wei")])
    student, reason = matcher.match(Person(("1",), name))
    assert (student and student.id, bool(reason)) == (found, bool(told))
    assert told in reason
