import json
from datetime import datetime

import pytest

from grader.errors import InputError
from grader.exchange import AskedStep, AskedTask, read_answers
from grader.exchange.layouts.times import read_time, read_times

BOTH = [
    ("frame", {"M_I": "1", "alpha": "2", "ok": "ja"}),
    ("crane", {"n": "3", "N": "4", "ok": "no"}),
]
CODES = {"K7QF-2M9X": "frame", "AAAA-2222": "crane"}
LONG = "".join(f"s,{task},{step},{text}\n" for task, x in BOTH for step, text in x.items())


def sheets(answers):
    return [(record.task, record.answers) for record in answers.records]


def kinds(answers):
    return [(problem.place.row, problem.kind) for problem in answers.problems]


@pytest.mark.parametrize(
    "text",
    [
        "student,task,M_I,alpha,ok,n,N\ns,frame,1,2,ja,,\ns,crane,,,no,3,4",
        "Matrikelnummer,Aufgabe,M_I,alpha,ok,n,N\ns,Rahmen,1,2,ja,,\ns,Aufgabe 2,,,no,3,4",
        "student,variant,M_I,alpha,ok,n,N\ns,k7qf2m9x,1,2,ja,,\ns,AAAA-2222,,,no,3,4",
        "student,M_I,alpha,frame.ok,n,N,crane:ok\ns,1,2,ja,3,4,no",
        "student,1.M_I,1.ALPHA,1.ok,2.n,2.N,2.ok\ns,1,2,ja,3,4,no",
        "student,task,M_I,alpha,ok\ns,frame,1,2,ja\n\nstudent,task,n,N,ok\ns,crane,3,4,no",
        "student,task,step,answer\n" + LONG,
        "Matrikelnummer,Aufgabe,Schritt,Antwort\n" + LONG,
        "Ihre Matrikelnummer,1. Eckmoment [kNm],b) Wie groß ist alpha?,Aufgabe 1: Nachweis,"
        "Anzahl n,Kraft N in kN,Aufgabe 2: ok?\ns,1,2,ja,3,4,no",
    ],
)
def test_layouts_of_an_exam(read, text):
    answers = read(text, exam=True, codes=CODES)
    assert (sheets(answers), answers.problems) == (BOTH, [])


def test_a_sheet_per_task_and_one_of_notes(read, xlsx):
    content = xlsx(
        frame=[["student", "M_I", "alpha", "ok"], ["s", 1, 2, "ja"]],
        crane=[["student", "n", "N", "ok"], ["s", 3, 4, "no"]],
        notes=[["bring the sheets back"]],
    )
    answers = read(content, exam=True)
    assert (sheets(answers), kinds(answers)) == (BOTH, [(0, "unread_sheet")])


def test_seeds_per_task_without_an_exam(read):
    answers = read("student,frame.seed,frame.M_I,crane.seed,crane.n\ns,5,1,6,3")
    assert [(x.task, x.seed) for x in answers.records] == [("frame", 5), ("crane", 6)]


def test_a_code_goes_with_its_own_task(read):
    answers = read("student,code,M_I,n\ns,K7QF-2M9X,1,3", exam=True, codes=CODES)
    assert [record.code for record in answers.records] == ["K7QF-2M9X", ""]


def test_a_mapping_names_what_headings_do_not(read):
    text = "Wer,Was,Nummer,Moment,Faktor,ok,Notiz\ns,frame,1,1,2,ja,spät"
    mapping = {"Wer": "student", "was": "task", "Nummer": "seed", "Moment": "M_I"}
    answers = read(text, mapping=mapping | {"Faktor": "frame.alpha", "Notiz": "ignore"})
    assert (sheets(answers), answers.problems) == (BOTH[:1], [])
    with pytest.raises(InputError, match="'Fakter', which heads no column"):
        read(text, mapping=mapping | {"Fakter": "alpha"})


def test_a_heading_lends_bare_numbers_its_unit_if_that_is_another(read):
    answers = read("student,M_I [Nm]\na,1500\nb,1.5 kNm", exam=True)
    assert [record.answers["M_I"] for record in answers.records] == ["1500 Nm", "1.5 kNm"]


def test_every_row_is_a_record_or_a_problem(read):
    rows = ",frame,1,1,2,ja\nb,arch,1,1,2,ja\nc,frame,x,1,2,ja\nd,frame,,1,2,ja\ne,frame,1,,,\n"
    answers = read("student,task,seed,M_I,alpha,ok\n" + rows)
    assert kinds(answers) == [
        (2, "no_identity"), (3, "unknown_task"), (4, "no_variant"), (5, "no_variant"),
        (6, "no_answers"),
    ]  # fmt: skip
    assert [problem.kept for problem in answers.problems] == [False] * 4 + [True]
    assert sheets(answers) == [("frame", {})]


def test_an_ambiguous_column_is_not_guessed(read):
    answers = read("student,M_I,alpha,n,N,ok\ns,1,2,3,4,ja", exam=True)
    assert [record.doubts for record in answers.records] == [{"ok": "unmatched_column"}] * 2
    assert any("'ok' matches no step" in problem.reason for problem in answers.problems)


def test_a_column_of_another_case_is_not_taken_beside_the_exact_one(read):
    [record] = read("student,task,seed,M_I,m_i,alpha,ok\ns,frame,1,,7,2,ja").records
    assert "M_I" not in record.answers
    assert record.doubts == {"M_I": "unmatched_column"}


def test_repeated_columns(read):
    answers = read(
        "student,task,seed,M_I,alpha,ok,M_I,seed\na,frame,1,5,2,ja,6,1\nb,frame,1,5,,,,2"
    )
    assert kinds(answers) == [
        (1, "repeated_column"),
        (2, "conflicting_answers"),
        (3, "repeated_column"),
    ]
    assert [record.doubts for record in answers.records] == [{"M_I": "conflicting_answers"}]


def test_trouble_in_a_long_table(read):
    rows = "a,frame,1,M_I,1\nb,frame,1,M_I,5\na,frame,1,M_I,2\na,frame,1,alfa,3\na,frame,1,ok,ja\n"
    answers = read("student,task,seed,step,answer\n" + rows)
    assert sheets(answers) == [("frame", {"M_I": "2", "ok": "ja"}), ("frame", {"M_I": "5"})]
    assert answers.records[0].doubts == {"M_I": "conflicting_answers", "alpha": "unmatched_column"}
    assert {(4, "conflicting_answers"), (5, "unmatched_column")} <= set(kinds(answers))


def test_an_unknown_layout_names_what_was_looked_for(read):
    with pytest.raises(InputError, match=r"looked for a header with a column 'student'"):
        read("a,b\n1,2")
    with pytest.raises(InputError, match=r"'task', 'seed'.*header has 'student', 'x'"):
        read("student,x\n1,2")


SUBMISSIONS = [
    {"student": "007", "task": "frame", "seed": 0, "answers": {"M_I": 3.231, "ok": True}},
    {"student": 8, "task": "crane", "givens": {"h": "3 m"}, "answers": {"N": "4", "n": None}},
]


@pytest.mark.parametrize(
    "text",
    [
        "\r\n".join(map(json.dumps, SUBMISSIONS)),
        "\n".join(json.dumps(x, indent=2) for x in SUBMISSIONS),
        json.dumps(SUBMISSIONS, indent=2),
    ],
)
def test_submissions_in_json(read, text):
    answers = read(text)
    assert sheets(answers) == [("frame", {"M_I": "3.231e0", "ok": "true"}), ("crane", {"N": "4"})]
    variants = [(str(x.person), x.seed, x.givens) for x in answers.records]
    assert variants == [("007", 0, None), ("8", None, {"h": "3 m"})]


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        ('{"student": "a", "task"', "broken_row"),
        ("[" * 5000, "broken_row"),
        ('{"student": "\\ud800"}', "broken_row"),
        ('{"student": "a", "task": "frame", "answers": {"ok": "ja", "ok": "no"}}', "broken_row"),
        ('{"student": "a", "task": "frame", "seed": 1, "answers": []}', "broken_row"),
        ('{"task": "frame", "seed": 1, "answers": {}}', "no_identity"),
        ('{"student": "a", "task": "frame", "answers": {}}', "no_variant"),
    ],
    ids=range(7),
)
def test_a_bad_line_is_a_problem_and_not_the_end(read, line, kind):
    answers = read(f"{json.dumps(SUBMISSIONS[0])}\n\n{line}\n{json.dumps(SUBMISSIONS[1])}")
    assert (len(answers.records), kinds(answers)) == (2, [(3, kind)])


@pytest.mark.parametrize(
    "text",
    ["3. März 2026  13:05", "Tuesday, 3 March 2026, 1:05 PM", "March 3, 2026 1:05 p.m.",
     "03.03.26 13:05", "2026-03-03T14:05:00+01:00", "2026/03/03 2:05:00 nachm. GMT+1",
     "2026-03-03 13:05:00 UTC", "3/3/2026 13:05:00", "46084.545138889"],
)  # fmt: skip
def test_times(text):
    assert read_time(text) == datetime(2026, 3, 3, 13, 5)


def test_day_and_month_are_settled_by_the_whole_file(read):
    times, in_doubt = read_times({"12/02/2026 9:00", "13/02/2026 12:10 AM"})
    assert sorted(times.values()) == [datetime(2026, 2, 12, 9), datetime(2026, 2, 13, 0, 10)]
    assert not in_doubt
    answers = read("student,time,M_I,alpha,1.ok\na,1/2/2026,1\na,2/1/2026,2\na,soon,3", exam=True)
    assert kinds(answers) == [(0, "unclear_time"), (4, "unclear_time")]


def test_rows_sorted_above_the_header_are_reported(read):
    answers = read("007,frame,1,5,2,ja\nstudent,task,seed,M_I,alpha,ok\nt1,frame,1,5,2,ja")
    assert (len(answers.records), kinds(answers)) == (1, [(1, "broken_row")])


def test_a_step_may_have_the_name_of_a_column_that_is_passed_over():
    task = AskedTask("beam", (AskedStep("section"),))
    answers = read_answers(b"student,task,seed,Section\ns,beam,1,IPE 300", "x", lambda _: task)
    assert sheets(answers) == [("beam", {"section": "IPE 300"})]
