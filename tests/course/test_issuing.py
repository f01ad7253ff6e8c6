import re

import openpyxl
import pytest
from pypdf import PdfReader

from grader.course.setting.exams import load_exam
from grader.course.setting.handouts import write_handouts
from grader.errors import InputError

EXAM = "title: Steel\nlanguage: en\ntasks: [beam, tie]\n"
GROUPS = EXAM + "groups: [A, B]\n"


def roster(count):
    return "student\n" + "".join(f"s{n}\n" for n in range(1, count + 1))


def text_of(pdf):
    return "\n".join(page.extract_text() for page in PdfReader(pdf).pages)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*.*") if path.suffix != ".json"}


def names_in(folder):
    return {path.relative_to(folder).as_posix() for path in contents(folder)}


def test_a_longer_roster_changes_nobodys_variant(desk):
    desk.issue(roster(3))
    before = {x: (desk.codes(x), desk.givens(x)) for x in ("s1", "s2", "s3")}
    again = desk.issue("student\ns9\ns3\ns1\n")
    assert (again.students, again.new) == (4, 1)
    assert "still in the exam: s2" in again.notices[0]
    assert {x: (desk.codes(x), desk.givens(x)) for x in before} == before


def test_students_get_different_variants_while_there_are_any(sqlite_desk):
    desk = sqlite_desk
    assert desk.issue(roster(80)).notices == []  # chance would repeat some of about 250 ties
    ties = {(x["N"], x["A"]) for x in map(desk.givens, roster(80).split()[1:])}
    assert len(ties) == 80
    assert re.fullmatch(r"[^01IOSZB5]{4}-[^01IOSZB5]{4}", desk.codes("s1")["tie"])
    assert "tie has too few variants" in desk.issue(roster(300)).notices[0]


def test_variants_depend_on_a_secret_and_are_none_of_the_practice_ones(sqlite_desk):
    desk = sqlite_desk
    desk.issue(roster(20))
    desk.issue(roster(20), name="resit")
    assert desk.codes("s1") != desk.codes("s1", "resit")
    task = desk.store.catalogue["tie"].task
    practice = {(x["N"], x["A"]) for x in (task.variant(seed).givens for seed in range(3000))}
    issued = {(f"{x['N']:g} kN", f"{x['A']:g} cm^2") for x in map(desk.givens, ["s1", "s2", "s3"])}
    assert len(practice) > 400 and not practice & issued
    assert all(x[1].endswith(" cm^2") for x in practice)


def test_a_roster_that_lost_its_zeros_adds_nobody(sqlite_desk):
    sqlite_desk.issue("student\n007\n008\n")
    again = sqlite_desk.issue("student,name\n7,Seven\n8,\n8,\n")
    assert again.new == 0 and sqlite_desk.student("007").name == "Seven"
    assert "7 as 007" in again.notices[0] and "row 4" in again.notices[1]


def test_groups_follow_the_roster_or_alternate_and_stay(desk):
    desk.issue("student,group\ns1,\ns2,Gruppe a\ns3,\ns4,Tutorial 1\n", GROUPS)
    again = desk.issue("student,group\ns5,\ns1,A\ns2,\ns3,\ns4,\ns6,b\n", GROUPS)
    assert [desk.student(f"s{n}").group for n in range(1, 7)] == list("BAABAB")
    assert "keep the group that they were issued for: s1" in again.notices[0]
    assert desk.codes("s2") == desk.codes("s5") != desk.codes("s1") == desk.codes("s6")


def test_a_changed_exam_file(desk):
    desk.issue()
    codes = desk.codes("s1")
    assert "scale" in desk.issue(exam=EXAM + "scale: {pass: 40, fail: 0}").notices[0]
    assert load_exam(desk.store, "exam").definition.scale == {"pass": 40, "fail": 0}
    shorter = EXAM.replace("beam, ", "")
    with pytest.raises(InputError, match=r"differs in: tasks.*--overwrite"):
        desk.issue(exam=shorter)
    desk.issue(exam=shorter, overwrite=True)
    assert desk.codes("s1") == {"tie": codes["tie"]}
    desk.issue(exam=GROUPS, overwrite=True)
    assert desk.codes("s1") == desk.codes("s3") != desk.codes("s2")
    desk.issue(exam=GROUPS.replace("B]", "B, C]"), overwrite=True)
    assert desk.student("s3").group == "C"
    desk.grade(desk.row("s1"))
    with pytest.raises(InputError, match="already has answers"):
        desk.issue(exam=EXAM, overwrite=True)


def test_late_students_get_the_rubric_in_force(sqlite_desk, tmp_path):
    sqlite_desk.issue()
    sqlite_desk.edit("rubrics/tie.yaml", ("points: 2", "points: 3"))
    assert "rubric of tie has changed" in sqlite_desk.issue(roster(4)).notices[0]
    write_handouts(sqlite_desk.store, "exam", tmp_path / "out", solutions=False)
    assert re.search(r"Tie\s+2 points", text_of(tmp_path / "out/sheets/s4.pdf"))
    sqlite_desk.issue(roster(4), overwrite=True)
    assert sqlite_desk.student("s4").max_points == 11


def test_late_students_get_files_of_their_own(sqlite_desk, tmp_path):
    desk, out = sqlite_desk, tmp_path / "out"
    desk.issue(roster(2))
    write_handouts(desk.store, "exam", out)
    (out / "answers.xlsx").write_bytes(b"typed in")
    before = contents(out)
    desk.issue(roster(2) + "../con\n")
    written = write_handouts(desk.store, "exam", out).written
    assert sorted(x.parent.name for x in written) == ["out", "out", "sheets", "solutions"]
    assert contents(out).keys() == {*before, *written} and contents(out).items() > before.items()
    late, first = desk.codes("../con")["beam"], desk.codes("s1")["beam"]
    assert late in text_of(out / "print-2.pdf") and first not in text_of(out / "print-2.pdf")
    assert first in text_of(out / "sheets/s1.pdf") and first in text_of(out / "solutions/s1.pdf")
    rows = list(openpyxl.load_workbook(out / "answers-2.xlsx").worksheets[0].values)[4:]
    assert [(row[0], row[3]) for row in rows] == [("../con", late)]


def test_an_interrupted_issue_is_finished_by_the_next(sqlite_desk, tmp_path):
    desk, out = sqlite_desk, tmp_path / "out"
    desk.issue()
    write_handouts(desk.store, "exam", tmp_path / "quick", solutions=False)
    quick = {"print.pdf", "spare-sheets.pdf", "extra-sheet.pdf", "answers.xlsx"}
    quick |= {f"sheets/s{n}.pdf" for n in (1, 2, 3)}
    assert names_in(tmp_path / "quick") == quick

    def interrupt(*progress):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_handouts(desk.store, "exam", out, progress=interrupt)
    assert not (out / "print.pdf").exists()
    write_handouts(desk.store, "exam", out)
    assert all(desk.codes(x)["tie"] in text_of(out / "print.pdf") for x in ("s1", "s2", "s3"))
    assert names_in(out) == quick | {f"solutions/s{n}.pdf" for n in (1, 2, 3)}
    assert write_handouts(desk.store, "exam", out).written == []


def test_another_exams_sheets_never_pass_for_these(sqlite_desk, tmp_path):
    desk, out = sqlite_desk, tmp_path / "out"
    desk.issue(roster(2), name="earlier")
    write_handouts(desk.store, "earlier", out)
    (out / "answers.xlsx").write_bytes(b"typed in")
    desk.issue(roster(1))
    with pytest.raises(InputError, match="another exam"):
        write_handouts(desk.store, "exam", out)
    write_handouts(desk.store, "exam", out, overwrite=True)
    assert (out / "answers-kept-1.xlsx").read_bytes() == b"typed in"
    assert [x.name for x in (out / "sheets").iterdir()] == ["s1.pdf"]
    assert desk.codes("s1")["tie"] in text_of(out / "print.pdf")
    (out / "issued.json").unlink()
    with pytest.raises(InputError, match="did not write"):
        write_handouts(desk.store, "exam", out, overwrite=True)


def test_a_group_has_one_solution_and_a_spare_sheet(sqlite_desk, tmp_path):
    steps = GROUPS.replace("beam", "{task: beam, steps: [V, M]}")
    sqlite_desk.issue(exam=steps)
    write_handouts(sqlite_desk.store, "exam", tmp_path / "out")
    solutions = sorted(x.name for x in (tmp_path / "out/solutions").iterdir())
    assert solutions == ["group-A.pdf", "group-B.pdf"]
    spare = text_of(tmp_path / "out/sheets/group-B.pdf")
    assert sqlite_desk.codes("s2")["beam"] in spare and "s2" not in spare
    assert "Shear force" in spare and "Utilisation" not in spare
