"""Reading a roster."""

import re
from collections import Counter

from grader.errors import InputError, Message
from grader.exchange.records import Kind, Place, Problem, Roster, Student
from grader.exchange.tables.cells import Row, quoted
from grader.exchange.tables.headers import WHO_WAS_SOUGHT, Section, is_placeholder, sections
from grader.exchange.tables.reading import read_tables

_CANVAS_REMARKS = frozenset({"points possible", "mögliche punkte", "student, test"})
_PEOPLE = r"(?:teilnehme\w+|studierende|student\w*|personen|participants|candidates|anmeldungen)"
_FOOTER = re.compile(
    rf"(?:anzahl|summe|gesamt\w*|insgesamt|total|sum|count|number of \w+|{_PEOPLE})"
    rf"(?: (?:der |of )?{_PEOPLE}| gesamt)?(?: ?[:=].*| \d+)"
    r"|anzahl|summe|gesamt|insgesamt|total|ende der liste|end of list|endhissheet.*"
    rf"|\d+ (?:{_PEOPLE}|datensätze|einträge|zeilen|records|rows|entries)\b.*"
    r"|(?:stand|datum|date|seite|page|erstellt|gedruckt|exportiert|printed|created|generated"
    r"|exported)(?: am| on| vom)?(?::.*| \d.*)"
    r"|(?:ort, )?(?:datum, )?(?:unterschrift|signature)\b.*",
    re.IGNORECASE,
)
_NO_ID = re.compile(r"#\D*[!?]|#N/?[AV]|\d[.,]\d+[eE]\+\d+")


def read_roster(content: bytes, name: str) -> Roster:
    """The students in the file's order. Of two rows with one id, the first counts."""
    roster = Roster([], [])
    seen: dict[str, Place] = {}
    tables = read_tables(content, name)
    for table in tables:
        found = list(sections(table))
        if not found:
            en, de = "no column is headed {sought}.", "Keine Spalte heißt {sought}."
            reason = Message(en, de, sought=WHO_WAS_SOUGHT)
            roster.problems.append(Problem(table.place(), "unread_sheet", reason))
        for section in found:
            roster.problems.extend(section.rows_above())
            _read_section(_as_canvas_gradebook(section) or section, roster, seen)
    if not roster.students:
        nobody = Place(name).says(Message("no students.", "Keine Studierenden."))
        raise InputError(roster.problems[0].message if roster.problems else nobody)
    return Roster(roster.students, [*tables[0].warnings(), *roster.problems])


def _as_canvas_gradebook(section: Section) -> Section | None:
    """There, the first column is the name, and some rows are about the columns."""
    if "id" not in section.keys or {"sisloginid", "sisanmeldeid"}.isdisjoint(section.keys):
        return None
    column = section.columns.get("student", [0])[0]
    roles = [
        "name" if index == column and role in ("student", "") else role
        for index, role in enumerate(section.roles)
    ]
    rows = [row for row in section.rows if row.cells[column].lower() not in _CANVAS_REMARKS]
    rows = [row for row in rows if section.cell(row, "id") or section.cell(row, "username")]
    return Section(section.table, section.head, roles, rows)


def _read_section(section: Section, roster: Roster, seen: dict[str, Place]) -> None:
    def cell(row: Row, role: str) -> str:
        text = str(section.cell(row, role))
        return "" if is_placeholder(text) else text

    roles = list(section.identity_roles)
    if "id" in section.columns and not {"lms_number", "started", "state"} & set(section.columns):
        roles.insert(roles.index("username"), "id")  # in a list made by hand, `ID` is the id
    roles = [x for x in roles if any(cell(row, x) for row in section.rows)]
    spare = [x for x in roles[1:] if x != "id"]
    uses = Counter(cell(row, x).casefold() for row in section.rows for x in spare)
    footers = _footers(section, roles[0] if roles else "")
    for row in section.rows:
        place, name = section.table.place(row), section.person(row).name
        own = cell(row, roles[0]) if roles else name
        others = (cell(row, x) for x in spare)
        identity = own or next((x for x in others if x and uses[x.casefold()] == 1), "")
        if row.number in footers:
            en, de = "{text} is taken for a footer.", "{text} gilt als Fußzeile."
            reason = Message(en, de, text=quoted(_text(row)))
            roster.problems.append(Problem(place, "footer", reason))
        elif fault := _fault(row, identity, seen):
            roster.problems.append(Problem(place, *fault, identity or name))
        else:
            seen[identity.casefold()] = place
            details = (cell(row, "email"), cell(row, "username"), str(section.cell(row, "group")))
            roster.students.append(Student(identity, name, *details))
            if not own:
                en = "the row lacks the id that the others have, so the student goes by {id}."
                de = "Der Zeile fehlt die Kennung der anderen; die Person wird als {id} geführt."
                reason = Message(en, de, id=quoted(identity))
                roster.problems.append(
                    Problem(place, "other_identity", reason, identity, kept=True)
                )


def _text(row: Row) -> str:
    return " ".join(filter(None, row.cells))[:200]


def _footers(section: Section, role: str) -> set[int]:
    """The rows that say what footers do, and those at the end that have prose in place of an id."""
    ids = [section.cell(row, role) if role else "" for row in section.rows]
    footers = {row.number for row in section.rows if _FOOTER.fullmatch(_text(row))}
    is_prose = [bool(re.search(r"\w:|\w \w+ \w|^\D+ \D+$", x[:200])) for x in ids]
    end = len(ids)
    while end and (
        is_prose[end - 1] or not ids[end - 1] or section.rows[end - 1].number in footers
    ):
        end -= 1
    if end and all(re.fullmatch(r"\S*[\d@]\S*|", x) for x in ids[:end]):
        last = zip(section.rows[end:], is_prose[end:], strict=True)
        footers |= {row.number for row, prose in last if prose and "@" not in _text(row)}
    return footers


def _fault(row: Row, identity: str, seen: dict[str, Place]) -> tuple[Kind, str] | None:
    if row.broken:
        return "broken_row", row.why_broken
    if not identity:
        return "no_identity", Message("the row has no id.", "Die Zeile hat keine Kennung.")
    if not identity.isprintable() or _NO_ID.fullmatch(identity):
        en = "{id} is no id. Format the column as text."
        de = "{id} ist keine Kennung. Formatieren Sie die Spalte als Text."
        return "no_identity", Message(en, de, id=quoted(identity))
    if first := seen.get(identity.casefold()):
        en, de = "{id} is already listed in {first}.", "{id} steht schon in {first}."
        return "duplicate_student", Message(en, de, id=quoted(identity), first=first.message)
    return None
