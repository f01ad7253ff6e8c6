import io
import zipfile

import pytest

from grader.errors import InputError
from grader.exchange import limits
from grader.exchange.tables.reading import read_tables
from grader.units.reading import read_number
from grader.units.readings import Unreadable
from grader.units.registry import unit

HEAD = "student,task,seed,M_I,alpha,ok\n"
CLEAN = 'student;task;seed;M_I;alpha;ok\n007;frame;1;145,6 kNm;1,25;"erfüllt;\nja"\n'


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(x) for x in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        *(CLEAN.replace("\n", ending) for ending in ("\r", "\r\n")),
        *(CLEAN.replace(";", x).replace(f"erfüllt{x}", "erfüllt;") for x in "\t|"),
        HEAD + '007,frame,1,"145,6 kNm","1,25","erfüllt;\nja"',
        "sep=;\n" + CLEAN,
        "Stahlbau, Klausur, Februar\nName;Prüfer\n\n;;;\n" + CLEAN + ";;;;;\n\n",
        " ; STUDENT ;Task;;Seed; m_i ;ALPHA;OK;\n"
        ';="007"; Frame ;;1.0;145,6 kNm ;1,25; "erfüllt;\nja" ',
    ],
)
def test_the_way_a_table_is_saved_makes_no_difference(read, content):
    _, [record], problems = read(content)
    assert (record.person.identities, record.task, record.seed) == (("007",), "frame", 1)
    assert record.answers == {"M_I": "145,6 kNm", "alpha": "1,25", "ok": "erfüllt;\nja"}
    assert not problems


def test_rows_are_numbered_as_a_spreadsheet_shows_them(read):
    answers = read(f'Title\n\n{HEAD}a,frame,1,1,2,"x\ny"\n\nb,bridge,1,1,2,3\n')
    assert str(answers.records[0].place) == "answers, row 4"
    assert str(answers.problems[0]) == "answers, row 6: there is no task 'bridge'."


@pytest.mark.parametrize("later", ["1", '"1,5"', '12"'])
def test_an_open_quote_costs_only_its_own_row(read, later):
    answers = read(f'{HEAD}a,frame,1,"12,2,ja\nb,frame,2,1,2,ja\nc,frame,3,{later},2,ja\n')
    assert [str(x.person) for x in answers.records] == ["b", "c"]
    assert [(x.kind, x.student, x.place.row) for x in answers.problems] == [("broken_row", "a", 2)]


@pytest.mark.parametrize("last", ["ja", ""])
def test_an_unquoted_decimal_comma_puts_the_row_in_doubt(read, last):
    long, short = read(f"{HEAD}a,frame,1,145,6,1.2,{last}\nb,frame,1,145\n").records
    assert long.doubts == dict.fromkeys(("M_I", "alpha", "ok"), "shifted")
    assert (short.answers, short.doubts) == ({"M_I": "145"}, {})


@pytest.mark.parametrize("value", [3.231, -12.5, 0.125, 1250, 1e-7, 2.5e21, 0.1 + 0.2, 999.999])
@pytest.mark.parametrize("typed", ["1,2", "1.250"])
def test_a_numeric_cell_has_one_reading(read, xlsx, value, typed):
    [record] = read(xlsx(a=[HEAD.split(","), ["s", "frame", 1, value, typed]])).records
    number = read_number(record.answers["M_I"], unit(""))
    assert number.value == pytest.approx(value, rel=1e-14)
    assert (number.other, number.padded) == (None, False)
    assert record.answers["alpha"] == typed
    if typed == "1.250":
        assert number.decimal_mark == ""


@pytest.mark.parametrize("name", ["libreoffice_error.xlsx", "libreoffice_error.ods"])
def test_dates_errors_and_percentages_stay_what_they_are(read, samples, name):
    _, (first, second), problems = read(samples[name])
    assert first.person.identities == ("007",)
    assert (first.answers["M_I"], first.answers["alpha"]) == ("3.231e0", "85.3 %")
    assert read_number("85.3 %", unit("")).value == pytest.approx(0.853)
    assert second.answers == {"M_I": "2026-05-01", "alpha": "#DIV/0!", "ok": "erfüllt"}
    assert read_number(second.answers["M_I"], unit("")) == Unreadable("date")
    assert second.doubts == {"M_I": "date_cell", "alpha": "error_cell"}
    assert [(x.place.sheet, x.place.row) for x in problems] == [("Antworten", 6)] * 2


def test_xls_is_read_unless_it_hides_an_error(read, samples):
    assert read(samples["libreoffice_cells.xls"]).records[1].answers["ok"] == "erfüllt"
    with pytest.raises(InputError, match="holds an error"):
        read(samples["libreoffice_error.xls"])
    with pytest.raises(InputError, match="damaged"):
        read(samples["libreoffice_cells.xls"][:1500])


def test_a_formula_without_a_value_is_not_blank(read, xlsx):
    answers = read(xlsx(a=[HEAD.split(","), ["s", "frame", 1, None, None, "=1+1"]]))
    assert answers.records[0].doubts == {"ok": "error_cell"}
    assert "formula" in answers.problems[0].reason


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("01. Mai", "date_cell"),
        ("01.05.2026", "date_cell"),
        ("#WERT!", "error_cell"),
        ("1.5", None),
    ],
)
def test_what_excel_mangled_is_seen_in_csv_too(read, text, doubt):
    assert read(f"{HEAD}s,frame,1,{text},2,ja").records[0].doubts.get("M_I") == doubt


def edited(content, part, old, new):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(output, "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            data = source.read(name)
            data = data.replace(old, new, 1) if name == part else data
            target.writestr(name, data, zipfile.ZIP_DEFLATED)
    return output.getvalue()


@pytest.mark.parametrize(
    ("cell", "limit"), [(b"B1048576", "rows"), (b"XFD1", "columns"), (b"DZZ400000", "cells")]
)
def test_a_far_cell_is_refused_before_the_sheet_is_laid_out(samples, cell, limit):
    part = "xl/worksheets/sheet1.xml"
    content = edited(samples["libreoffice_error.xlsx"], part, b'r="B1"', b'r="%s"' % cell)
    with pytest.raises(InputError, match=rf"limit of [\d,]+ {limit}"):
        read_tables(content, "far.xlsx")


@pytest.mark.parametrize(
    ("rows", "columns", "text"),
    [(10**9, 1, "x"), (1, 10**9, "x"), (9000, 4000, "x"), (2000, 2000, "x" * 900),
     (1, 1, '<text:s text:c="2000000000"/>')],
)  # fmt: skip
def test_repeats_in_ods_count_towards_the_limits(samples, rows, columns, text):
    row = (
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell '
        f'office:value-type="string" table:number-columns-repeated="{columns}">'
        f"<text:p>{text}</text:p></table:table-cell></table:table-row></table:table>"
    )
    content = edited(
        samples["libreoffice_error.ods"], "content.xml", b"</table:table>", row.encode()
    )
    with pytest.raises(InputError, match="over the limit"):
        read_tables(content, "repeats.ods")


@pytest.mark.parametrize(
    ("limit", "name"),
    [("MAX_BYTES", "moodle_responses_en_4.5.csv"), ("MAX_ROWS", "moodle_responses_en_4.5.csv"),
     ("MAX_COLUMNS", "moodle_responses_de_4.5.json"), ("MAX_UNPACKED_BYTES", "ms_forms_de.xlsx"),
     ("MAX_SHEETS", "ilias_new_de.xlsx")],
)  # fmt: skip
def test_each_limit_is_kept(monkeypatch, samples, limit, name):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match="over the limit of 2 "):
        read_tables(samples[name], name)


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b" \n;;\n", "empty"), (b"%PDF-1.7", "no table"), (b"<html>", "no table"),
     (b"PK\x03\x04abc", "damaged"), (b'[{"a": 1', "not valid JSON")],
)  # fmt: skip
def test_what_is_no_table_is_refused_with_the_cause(content, cause):
    with pytest.raises(InputError, match=f"^upload: .*{cause}"):
        read_tables(content, "upload")
