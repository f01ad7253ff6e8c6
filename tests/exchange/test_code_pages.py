import pytest

from grader.errors import InputError, worded
from grader.exchange import read_roster, recoded

NAMES = [
    ("cp1252", "Jörg Müller, Änne Weiß"), ("cp1252", "François Lefèvre, Søren Ågård, José Muñoz"),
    ("cp1252", "Þórður Guðmundsson"), ("cp1252", "Niccolò Però, João Gonçalves"),
    ("cp1250", "Łukasz Dąbrowski"), ("cp1250", "Michał Nowak, Jörg Müller"),
    ("cp1250", "Antonín Dvořák, Petr Nováček"), ("cp1250", "Ivana Kovačić"),
    ("cp1254", "Ayşe Yılmaz, Çağrı Doğan"), ("cp1257", "Jānis Bērziņš, Līga Ozoliņa"),
    ("mac_roman", "Jörg Müller, Anna Schäfer"), ("cp850", "Jörg Müller, Anna Schäfer"),
    ("iso8859_2", "Łukasz Dąbrowski, Anna Wiśniewska"),
    ("cp1251", "Иван Петров, Ольга Смирнова"), ("cp1251", "Олексій Шевченко"),
    ("cp1253", "Νίκος Παπαδόπουλος, Ελένη Γεωργίου"), ("cp1256", "محمد علي, فاطمة حسن"),
    ("cp1255", "דוד כהן, שרה לוי, אברהם מזרחי"), ("cp874", "สมชาย ใจดี, สุดา รักไทย"),
    ("gbk", "王伟, 李娜, 张敏"), ("gbk", "王伟"), ("big5", "陳志明, 林美玲"),
    ("cp949", "김민준, 이서연"), ("cp932", "佐藤 太郎, 鈴木 さくら"),
]  # fmt: skip


def roster(names, encoding):
    rows = (f"s{n};{name}\r\n" for n, name in enumerate(names.split(", ")))
    return ("student;name\r\n" + "".join(rows)).encode(encoding)


@pytest.mark.parametrize(("encoding", "names"), NAMES)
def test_names_come_back_and_a_guess_is_told(encoding, names):
    students, problems = read_roster(roster(names, encoding), "roster.csv")
    assert ", ".join(x.name for x in students) == names
    assert encoding == "cp1252" or [(x.kind, x.kept) for x in problems] == [("code_page", True)]


def test_german_names_and_units_raise_no_doubt(read):
    assert not read_roster(roster("Jörg Müller, Änne Weiß, René Öz", "cp1252"), "r").problems
    text = "student;task;seed;M_I;alpha;ok\ns1;frame;1;5 cm³;2 N/mm² · 3°;„erfüllt“ – ja"
    answers = read(text.encode("cp1252"))
    assert (answers.records[0].answers["M_I"], answers.problems) == ("5 cm³", [])


def test_two_readings_are_shown_and_the_user_can_choose():
    content = roster("Jan Kamiński", "cp1250")
    (doubt,) = read_roster(content, "r").problems
    for language in ("en", "de"):
        assert all(x in worded(doubt.reason, language) for x in ("Kamiński", "Kamiñski"))
    students, problems = read_roster(recoded(content, "r", "windows-1250"), "r")
    assert (students[0].name, problems) == ("Jan Kamiński", [])


@pytest.mark.parametrize(
    ("encoding", "told"), [("klingon", "no encoding"), ("zlib", "no encoding"), ("utf-8", "line 2")]
)
def test_an_encoding_that_does_not_fit_is_refused(encoding, told):
    with pytest.raises(InputError, match=told):
        recoded(roster("Müller", "cp1252"), "r", encoding)


def test_a_stray_byte_garbles_nothing_else():
    content = roster("Jörg Bätö-Müßig Ren?, Łukasz", "utf-8").replace(b"?", b"\xe9")
    students, problems = read_roster(content, "r")
    assert [x.name for x in students] == ["Jörg Bätö-Müßig René", "Łukasz"]
    assert "line 2" in problems[0].reason
