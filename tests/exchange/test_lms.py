from datetime import datetime

import pytest

from grader.errors import InputError
from grader.exchange import (
    AskedStep,
    AskedTask,
    Matcher,
    Person,
    read_answers,
    read_roster,
    write_canvas_gradebook,
)

MOODLE = "Nachname,Vorname,ID-Nummer,Status,Frage 1,Antwort 1,Frage 2,Antwort 2\n"
CODES = {"K7QF-2M9X": "frame", "AAAA-2222": "crane"}


def exam(*tasks):
    """`exam("ab", "c")` has a task `ab` of the steps a and b, labelled as in the samples."""
    return [AskedTask(x, tuple(AskedStep(y, (f"Field {y.upper()}",)) for y in x)) for x in tasks]


def sheets(answers):
    return [(str(x.person), *x.answers.items()) for x in answers.records]


@pytest.mark.parametrize(
    "variant",
    ["de_3.11.csv", "en_3.11.csv", "de_4.5.csv", "en_4.5.csv", "de_4.5.json", "de_4.5.xlsx"],
)
@pytest.mark.parametrize("tasks", [("abc", "d"), ("abcd",)])
def test_moodle_responses(samples, variant, tasks):
    name = f"moodle_responses_{variant}"
    _, records, problems = read_answers(samples[name], name, exam(*tasks))
    attempts = {}
    for record in records:
        attempts.setdefault((str(record.person), record.time), {}).update(record.answers)
    mark = "," if "de" in variant else "."
    early, late = datetime(2026, 2, 3, 9, 40), datetime(2026, 2, 3, 10, 40)
    expected = {
        ("0000001", early): {"a": f"1{mark}5 kN", "b": "20 mm", "c": "3", "d": "4"},
        ("0000001", late): {"a": f"2{mark}5 kN", "b": "30 mm", "c": "3", "d": f"-4{mark}5"},
        ("0000002", early): {"b": "20 mm"},
        ("0000003", early): {},
        ("0000004", early): {"a": "1 kN; 2 kN", "b": "-20 mm", "c": "3", "d": "=4"},
    }
    kinds = ["unfinished_attempt"] * 3 + ["not_handed_in"]
    if "4.5" in variant:
        expected["0000009", early] = {"a": f"0{mark}5", "d": "4"}
        kinds.append("cut_off")
    assert attempts == expected
    assert [(x.student, x.kind) for x in problems] == [
        (f"000000{n}", x) for n, x in enumerate(kinds, 5)
    ]


def test_codes_say_which_question_is_which_task(read):
    row = "B,A,7,Beendet,AAAA-2222 Kran,Teil 1: 3; Teil 2: 4; Teil 3:,Code K7QF-2M9X EN 1993-2005,-"
    answers = read(MOODLE + row, exam=True, codes=CODES)
    assert [(x.task, x.code, x.answers) for x in answers.records] == [
        ("crane", "AAAA-2222", {"n": "3", "N": "4"}),
        ("frame", "K7QF-2M9X", {}),
    ]
    assert answers.records[0].person == Person(("7",), "A B")


def test_questions_go_by_their_number_or_by_the_mapping(read):
    text = "Surname,Username,Response 2,Response 1\nB,u,part 1: two,part 1: one"
    assert sheets(read(text, exam=True)) == [("u", ("M_I", "one")), ("u", ("n", "two"))]
    mapping = {"Response 1": "crane", "Response 2": "ignore"}
    assert sheets(read(text, exam=True, mapping=mapping)) == [("u", ("n", "one"))]


def test_questions_that_do_not_fit_the_exam_are_not_guessed(read):
    answers = read("Surname,Response 1\nB,part 1: 1; part 2: 2; part 3: 3", exam=True)
    assert (answers.records, [x.kind for x in answers.problems]) == ([], ["unmatched_column"])


@pytest.mark.parametrize(
    ("cell", "doubts"),
    [
        ("Teil 1: 1; Teil 2: 0.85", dict.fromkeys("bcd", "cut_off")),
        ("Teil 1: 0.853; Teil 3: 3; Teil 4: 4", dict.fromkeys("ab", "cut_off")),
        ("Teil 1: 1; Teil 2: 9; Teil 2: 2; Teil 3: ; Teil 4:", dict.fromkeys("abcd", "shifted")),
        ("Teil 1: ; Teil 2: ; Teil 3: ; Teil 4: ; Teil 5: 5", dict.fromkeys("abcd", "shifted")),
        ("12 kN", dict.fromkeys("abcd", "shifted")),
    ],
)
def test_a_damaged_moodle_cell_puts_its_steps_in_doubt(cell, doubts):
    answers = read_answers(f"Nachname,Antwort 1\nB,{cell}".encode(), "quiz", exam("abcd"))
    assert answers.records[0].doubts == doubts
    assert cell in answers.problems[0].reason


@pytest.mark.parametrize("layout", ["all_users_sheet", "sheet_per_student"])
def test_older_ilias(samples, layout):
    answers = read_answers(samples[f"ilias_legacy_{layout}_de.xlsx"], "x", exam("ab", "c", "d"))
    assert sheets(answers) == [
        ("0000001", ("a", "1,5 kN"), ("b", "20 mm")), ("0000001", ("c", "4.5")),
        ("0000001", ("d", "5 kN")),
        ("0000002", ("a", "1,5 kN")), ("0000002", ("c", "4.5")), ("0000002",),
    ]  # fmt: skip
    assert not answers.problems


def test_newer_ilias(samples):
    answers = read_answers(samples["ilias_new_de.xlsx"], "x", exam("ab", "c"))
    assert sheets(answers) == [
        ("0000001", ("a", "1,5 kN"), ("b", "20 mm")), ("0000001", ("c", "5")),
        ("0000002", ("b", "20 mm")), ("0000002",),
    ]  # fmt: skip


def test_ilias_with_namesakes_an_absentee_and_shuffled_questions(xlsx):
    def block(name):
        yield [f"Ergebnisse von Testdurchlauf 1 für {name}"]
        yield from (["Lückentextfrage", "Kran"], ["Lücke 1", "second"])
        yield from (["Lückentextfrage", "Halle"], ["Lücke 1", "first"])

    summary = [["Name", "Matrikelnummer", "Halle", "Kran"], ["A", 1], ["A", 2], ["B", 3], ["C", 4]]
    content = xlsx(summary=summary, all=[*block("A"), *block("A"), *block("B")])
    answers = read_answers(content, "x", exam("p", "q"))
    assert sheets(answers) == [("3", ("p", "first")), ("3", ("q", "second"))]
    assert [x.kind for x in answers.problems] == ["same_name", "same_name", "not_handed_in"]


def test_classic_canvas(samples):
    content = samples["canvas_classic_student_analysis.csv"]
    answers = read_answers(content, "x", exam("ab", "c"), codes={"V01": "ab", "V02": "ab"})
    assert [(x.attempt, x.code, x.answers) for x in answers.records] == [
        (2, "V01", {"a": "1,5 kN", "b": "20 mm"}), (2, "", {"c": "3.0"}),
        (1, "V02", {"a": "2,5 kN", "b": "30 mm"}), (1, "", {"c": "3.0"}),
        (1, "V01", {"b": "20 mm"}), (1, "", {}),
    ]  # fmt: skip
    assert not answers.problems
    shifted = read_answers(content.replace(b'",20 mm"', b"20 mm"), "x", exam("ab", "c"))
    assert shifted.records[4].doubts == {"a": "shifted", "b": "shifted"}


@pytest.mark.parametrize(
    ("cell", "doubted"), [("1.5 kN,20 mm", False), ("1,5 kN,20 mm", True), ("1,5 kN", True)]
)
def test_new_quizzes_do_not_escape_commas(samples, cell, doubted):
    content = samples["canvas_new_quizzes_student_analysis.csv"]
    [record] = read_answers(
        content.replace(b"1.5 kN,20 mm", cell.encode()), "x", exam("ab")
    ).records
    assert bool(record.doubts) == doubted
    assert doubted or record.answers == {"a": "1.5 kN", "b": "20 mm"}


@pytest.mark.parametrize(
    ("name", "steps", "first", "clock", "problems"),
    [
        ("google_forms_direct_en.csv", "ab", "1.5 kN", (8, 40), []),
        ("google_forms_sheet_de.csv", "ab", "1,5 kN", (9, 40), []),
        ("google_forms_sheet_en.csv", "ab", "1.5 kN", (9, 40), []),
        ("ms_forms_de.xlsx", "a", "1,5 kN", (9, 30), []),
        ("ms_forms_quiz_en.xlsx", "a", "1.5 kN", (9, 30), ["no_identity"]),
    ],
)
def test_forms(samples, name, steps, first, clock, problems):
    answers = read_answers(samples[name], name, exam(steps))
    record = answers.records[0]
    assert record.person.identities == ("student-001@example.org",)
    assert record.answers == dict(zip(steps, (first, "20 mm"), strict=False))
    assert record.time == datetime(2026, 2, 3, *clock)
    assert [problem.kind for problem in answers.problems] == problems


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("moodle_grades_report_en.csv", "Results > Responses"),
        ("moodle_worksheet_de.csv", "Results > Responses"),
        ("moodle_worksheet_en.csv", "Results > Responses"),
        ("moodle_participants_de.csv", "roster"),
        ("moodle_participants_en.csv", "roster"),
        ("moodle_gradebook_import.csv", "list of grades"),
        ("moodle_cloze_import.xml", "no table"),
        ("ilias_legacy_points_only_de.csv", "as Excel"),
        ("canvas_gradebook_import.csv", "Student Analysis"),
    ],
)
@pytest.mark.parametrize("is_exam", [False, True])
def test_files_without_answers_are_refused_with_advice(read, samples, name, advice, is_exam):
    with pytest.raises(InputError, match=advice):
        read(samples[name], exam=is_exam)


def test_an_export_needs_its_exam(read, samples):
    with pytest.raises(InputError, match="name the exam"):
        read(samples["moodle_responses_de_4.5.csv"])


def test_new_quizzes_find_their_students_in_the_gradebook(samples):
    content = samples["canvas_new_quizzes_student_analysis.csv"]
    content = content.replace(b"student-001", b"student-001 Placeholder")
    matcher = Matcher(read_roster(samples["canvas_gradebook_import.csv"], "x").students)
    [record] = read_answers(content, "x", exam("ab")).records
    assert matcher.find(record.person).id == "0000001"


def test_a_task_without_a_question_is_reported(read):
    answers = read(
        MOODLE + "B,A,7,Beendet,AAAA-2222,-,,-",
        exam=True,
        mapping={"Antwort 2": "ignore"},
        codes=CODES,
    )
    assert "no question asks for M_I, alpha, ok of frame" in answers.problems[0].reason


@pytest.mark.parametrize(
    "headings",
    [
        "Name,ID,SIS-ID,Abschnitt,Abschnitts-ID,Abschnitts-SIS-ID,Eingereicht,Versuch",
        "nom,identifiant,id_sis,section,id_section,id_sis_section,envoyé,tentative",
    ],
)
def test_canvas_in_other_languages(read, samples, headings):
    english = samples["canvas_classic_student_analysis.csv"]
    translated = headings.encode() + english.partition(b"submitted,attempt")[2]
    assert read(translated, exam=True) == read(english, exam=True)


def test_canvas_is_given_no_title_that_it_drops():
    assert b"Final Score" not in write_canvas_gradebook("Steel: Final Score", 10, [])
