"""The exam office's list comes back with the grades. Other libraries than ours read the result."""

import io
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
import xlrd
import xlwt
from typer.testing import CliRunner

from grader.cli import app
from grader.course.results.office_list import export_grades
from grader.errors import InputError

SAMPLES = Path(__file__).parents[1] / "data/formats"


@pytest.fixture
def desk(sqlite_desk):
    """Of 10 points, 1000001 has 9 (a 1.3), and 1000003 has 8 with 2 pending. Two are absent."""
    desk = sqlite_desk
    desk.issue("student,name\n1000001,Jörg Müller\n1000002,Li Wei\n1000003,\n1000004,\n")
    beams = desk.row("1000001", diagram_points="1"), desk.row("1000003")
    desk.grade(*beams, desk.row("1000001", "tie"), desk.row("1000003", "tie"))
    return desk


def fill(desk, content, **options):
    content = (SAMPLES / content).read_bytes() if isinstance(content, str) else content
    return content, *export_grades(desk.store, "exam", content, "list", **options)[:2]


def xls_cells(content):
    book = xlrd.open_workbook(file_contents=content, formatting_info=True)
    return {
        (sheet.name, row, column): (cell.value, cell.xf_index)
        for sheet in book.sheets()
        for row in range(sheet.nrows)
        for column, cell in enumerate(sheet.row(row))
    }


def test_his_pos(desk):
    before, after = map(xls_cells, fill(desk, "office_his_qis.xls", absent=True)[:2])
    changed = {at[1:]: cell[0] for at, cell in after.items() if before[at] != cell}
    assert changed == {(3, 3): 130, (4, 3): "NE"}


def test_xls_keeps_styles_formulas_and_other_sheets(desk):
    book, output, bold = xlwt.Workbook(), io.BytesIO(), xlwt.easyxf("font: bold on")
    sheet = book.add_sheet("Liste")
    for row, cells in enumerate([["mtknr", "a", "bewertung", "b"], [1000001, "", "", ""]]):
        for column, value in enumerate(cells):
            sheet.write(row, column, value, bold)
    sheet.write(2, 0, 1000002)
    sheet.write(2, 3, xlwt.Formula("A2+4711"))
    book.add_sheet("Hinweise").write(0, 0, "bleibt")
    book.save(output)
    content, filled, _ = fill(desk, output.getvalue(), absent=True)
    before, after = xls_cells(content), xls_cells(filled)
    grades = {("Liste", 1, 2): (130, before["Liste", 1, 2][1]), ("Liste", 2, 2): ("NE", 15)}
    assert after == before | grades
    assert b"\x1e" + (4711).to_bytes(2, "little") in filled  # the formula's constant


def test_hisinone(desk):
    content, filled, notices = fill(desk, "office_hisinone.xlsx")
    before, after = (
        list(openpyxl.load_workbook(io.BytesIO(x)).active.values) for x in (content, filled)
    )
    before[6] = (*before[6][:6], 1.3, *before[6][7:])
    assert after == before
    old, new = ZipFile(io.BytesIO(content)), ZipFile(io.BytesIO(filled))
    assert [x for x in old.namelist() if old.read(x) != new.read(x)] == ["xl/worksheets/sheet1.xml"]
    assert "handed in nothing: 1000002 (Li Wei)" in notices[0]
    assert "not on the office's list: 1000003, 1000004" in notices[1]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16"])
def test_campusonline(desk, encoding):
    text = (SAMPLES / "office_campusonline.csv").read_text("cp1252")
    text += '"1000002";"Wei";"Li";"";"01.02.2027";"BV;1";"223";"333"\n'
    wanted = text.replace('"Jörg";""', '"Jörg";"1.3"').replace('"Li";""', '"Li";"X-5.0"')
    assert fill(desk, text.encode(encoding), absent=True)[1] == wanted.encode(encoding)


def test_no_grade_is_invented_or_replaced(desk):
    text = "Matrikelnummer;Note\r\n1000001\r\n1000002;\r\n1000003;\r\n1000004;RT\r\n555;"
    _, filled, notices = fill(desk, text.encode())
    assert filled.decode() == text.replace("1000001", "1000001;1,3")
    named = [("nothing", "1000002"), ("provisional", "1000003"), ("stays", "RT"), ("but", "555")]
    assert all(why in x and who in x for x, (why, who) in zip(notices, named, strict=True))
    assert b"1000003;2,0" in fill(desk, text.encode(), provisional=True)[1]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (b"mtknr;bewertung\n9;", "nobody on this list"),
        (b"mtknr;nachname;vorname;bewertung\n1000001;Wei;Li;", "the name of 1000002"),
        (b"mtknr;name\n1000001;x", "'Bewertung'"),
    ],
)
def test_a_list_that_does_not_fit_is_refused(desk, text, told):
    with pytest.raises(InputError, match=told):
        fill(desk, text)


def test_the_command(desk, tmp_path):
    words = ["export", "office", "--list", SAMPLES / "office_campusonline.csv"]
    words += ["--out", tmp_path / "out.csv", "--db", desk.database, "--course", desk.folder]
    assert CliRunner().invoke(app, list(map(str, words))).exit_code == 0
    assert b'"1.3"' in (tmp_path / "out.csv").read_bytes()
