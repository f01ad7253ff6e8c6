"""Cells that only look empty, far from the table."""

import io
from zipfile import ZipFile

import pytest
import xlsxwriter
import xlwt

from grader.errors import InputError
from grader.exchange import Student, read_roster


@pytest.mark.parametrize("inline", [False, True])
@pytest.mark.parametrize("blank", [" ", "\xa0", "\u200b", '=""', "x"])
def test_xlsx(blank, inline):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"constant_memory": inline}) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["student", "s1"])
        sheet.write(1_048_575, 16_383, blank, *([None, " "] if "=" in blank else []))
    if blank == "x":
        with pytest.raises(InputError, match="over the limit"):
            read_roster(output.getvalue(), "r")
    else:
        assert read_roster(output.getvalue(), "r") == ([Student("s1")], [])


def test_ods(samples):
    cell = '<table:table-cell office:value-type="string" {}><text:p>{}</text:p></table:table-cell>'
    row = "<table:table-row {}>{}</table:table-row>"
    rows = [row.format("", cell.format("", x)) for x in ("student", "s1")]
    spaces = cell.format('table:number-columns-repeated="16384"', "<text:s/>")
    rows.append(row.format('table:number-rows-repeated="1000000"', spaces))
    output = io.BytesIO()
    with ZipFile(io.BytesIO(samples["libreoffice_error.ods"])) as old, ZipFile(output, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if name == "content.xml":
                head = content.partition(b"<table:table-row")[0]
                tail = content.rpartition(b"</table:table-row>")[2]
                content = head + "".join(rows).encode() + tail
            new.writestr(name, content)
    assert read_roster(output.getvalue(), "r") == ([Student("s1")], [])


@pytest.mark.slow
def test_xls():
    book, output = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("list")
    for row, column, text in ((1, 1, "student"), (2, 1, "s1"), (45_000, 255, " ")):
        sheet.write(row, column, text)
    book.save(output)
    assert read_roster(output.getvalue(), "r") == ([Student("s1")], [])


def test_csv():
    text = "student" + ";\xa0" * 16_000 + "\ns1" + ";\t" * 16_000
    assert read_roster(text.encode(), "r") == ([Student("s1")], [])
