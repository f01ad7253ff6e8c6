"""What headings mean, in German and English, and finding them below the title rows."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import takewhile

from grader.errors import Message
from grader.exchange.records import Person, Problem
from grader.exchange.tables.cells import Row, Table

SEARCHED_ROWS = 50

_HEADINGS = {
    "student": "student, students, student id, studentin, studierende, studierender, teilnehmer, "
    "teilnehmerin, participant, candidate, kandidat, prüfling",
    "number": "matrikelnummer, matrikelnr, matrikel, matr nr, mat nr, mtknr, matriculation number, "
    "student number, student no, registration number",
    "lms_number": "id number, id nummer, sis user id, sis id, sis benutzer id",
    "username": "username, user, user id, login, login id, sis login id, anmeldename, "
    "sis anmelde id, benutzername, nutzername, benutzer, kennung",
    "email": "email, email address, email adresse, mail, mailadresse",
    "id": "id",
    "name": "name, full name, student name, vollständiger name, name vorname, nachname vorname, "
    "sortname",
    "first_name": "first name, given name, vorname, vornamen, first name of student",
    "last_name": "last name, surname, family name, nachname, familienname, family name of student",
    "group": "group, groups, gruppe, gruppen",
    "task": "task, task id, aufgabe, aufgaben id, aufgabennummer, aufgabe nr",
    "seed": "seed, startwert",
    "code": "code, variant, variant code, variante, variantencode",
    "step": "step, step id, schritt, teilaufgabe, rechenschritt",
    "answer": "answer, response, value, result, antwort, wert, ergebnis, eingabe",
    "time": "timestamp, time, date, submitted, submitted at, completed, completion time, "
    "zeitstempel, zeit, datum, abgabe, abgegeben, abgabezeit, beendet, fertigstellungszeit",
    "started": "started, started on, start time, begonnen, begonnen am, startzeit",
    "state": "state, status",
    "attempt": "attempt, versuch",
    "ignore": "nr, no, lfd nr, section, score, total score, total points, punktzahl, "
    "gesamtpunktzahl, quiz feedback, prüfungsfeedback, last modified time, "
    "zeitpunkt der letzten änderung",
}
IDENTITIES = ("student", "number", "lms_number", "username", "email", "id")
"""The best first."""
_NAMING = frozenset({*IDENTITIES, "name", "last_name"})
_SOUGHT = "'student', 'Matrikelnummer', 'ID number', 'Username', 'Email' {} 'Name'"
WHO_WAS_SOUGHT = Message(_SOUGHT.format("or"), _SOUGHT.format("oder"))

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_LIKE_AN_ID = re.compile(r"[\w.-]*[\d@][\w.-]*")
_PLACEHOLDER = re.compile(
    r"[\W_0]*|0[.,]0+|x{3,}|9{6,}|#(?:n/a|nv|ref!|bezug!|uncomputed!)|n[./] ?[an]\.?|k\. ?a\.?"
    r"|anonym(?:ous)?|none|null|nan|unknown|missing|tb[ad]|unbekannt|keine?|fehlt|folgt|ohne|offen"
    r"|(?:no|keine|ohne|nicht|not) [\w .-]+"
    r"|(?:no-?reply|no-?e?-?mail|none|keine|dummy|unknown|unbekannt)@.*",
    re.IGNORECASE,
)
_BESIDE_A_QUESTION = re.compile(r"(?:points|punkte|feedback) [-–] |.*\[(?:score|feedback)\]$", re.I)
_ASKS_FOR = re.compile(
    r"(?P<number>matrikelnummer|matriculationnumber)|(?P<code>varianten?code|variantcode)"
)


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS)


def squashed(text: str) -> str:
    """Only the letters and digits, so that `E-Mail-Adresse` is `emailadresse`."""
    return re.sub(r"[\W_]+", "", folded(text))


_ROLES = {squashed(x): role for role, names in _HEADINGS.items() for x in names.split(",")}


def is_placeholder(identity: str) -> bool:
    """What people and systems write where they have no id or address. `0` may be an id."""
    return identity != "0" and _PLACEHOLDER.fullmatch(identity[:100]) is not None


def role_of(heading: str) -> str:
    """What a column holds, or nothing if its heading is none of the known ones."""
    return _role_of(heading) if 0 < len(heading) < 300 else ""


@lru_cache(maxsize=4096)
def _role_of(heading: str) -> str:
    if _BESIDE_A_QUESTION.match(heading):
        return "ignore"
    key = squashed(heading)
    asked = None if re.search(r"[;,|\t]|[.:/]\w", heading) else _ASKS_FOR.search(key)
    return _ROLES.get(key) or (asked and asked.lastgroup) or ""


class Section:
    """A header and the rows below it."""

    def __init__(self, table: Table, head: Row, roles: list[str], rows: list[Row]) -> None:
        self.table, self.head, self.roles, self.rows = table, head, roles, rows
        self.above: list[Row] = []
        self.marked = False
        """It stands between the markers of HIS."""
        self.keys = [squashed(heading[:300]) for heading in head.cells]
        self.columns: dict[str, list[int]] = {}
        for index, role in enumerate(roles):
            self.columns.setdefault(role, []).append(index)
        # Beside another identity, `ID` is a running number or a system's own.
        beside = any(role in self.columns for role in IDENTITIES[:-1])
        self.identity_roles = IDENTITIES[:-1] if beside else IDENTITIES
        self._identities = [i for role in self.identity_roles for i in self.columns.get(role, ())]
        self._length = max(head.length, min((row.length for row in rows), default=0))

    def cell(self, row: Row, role: str) -> str:
        for index in self.columns.get(role, ()):
            if row.cells[index]:
                return row.cells[index]
        return ""

    def person(self, row: Row) -> Person:
        cells = (str(row.cells[index]) for index in self._identities)
        identities = tuple(dict.fromkeys(cell for cell in cells if not is_placeholder(cell)))
        first, last, name = (self.cell(row, role) for role in ("first_name", "last_name", "name"))
        if last or first not in name:  # beside `Vorname`, `Name` is the last name
            name = f"{first} {last or name}"
        return Person(identities, " ".join(name.split()))

    def rows_above(self) -> Iterator[Problem]:
        """Students that passed for title rows, as when the header was sorted with the rest."""
        least = min(2, sum(map(bool, self.head.cells)))
        for row in self.above:
            person = self.person(row)
            if _LIKE_AN_ID.fullmatch(str(person)[:100]) and sum(map(bool, row.cells)) >= least:
                reason = Message(
                    "the row stands above the header in row {row}.",
                    "Die Zeile steht über der Kopfzeile in Zeile {row}.",
                    row=self.head.number,
                )
                yield Problem(self.table.place(row), "broken_row", reason, str(person))

    def overflows(self, row: Row) -> bool:
        """More cells than headings, as when a decimal comma was not quoted."""
        if row.length > self._length and self.table.separator == ",":
            return True
        return row.length > self.head.length and any(row.cells[self.head.length :])


def _between_markers(rows: list[Row]) -> list[Row]:
    """A list of HIS is what stands between its two markers."""
    marks = (x.cells[0].lower() for x in rows[:SEARCHED_ROWS])
    start = next((n for n, mark in enumerate(marks, 1) if mark == "starthissheet"), 0)
    if not start:
        return rows
    return list(takewhile(lambda x: x.cells[0].lower() != "endhissheet", rows[start:]))


def sections(table: Table, role: Callable[[str], str] = role_of) -> Iterator[Section]:
    """Usually one; more where tables were pasted below each other, none without a header."""

    def rank(row: Row) -> tuple[bool, int, int]:
        roles = set(map(role, row.cells)) - {""}
        known = len(roles) if roles & _NAMING else 0
        return not roles.isdisjoint(IDENTITIES), known, sum(map(bool, row.cells))

    whole, table = table, table._replace(rows=_between_markers(table.rows))
    if not table.rows:
        return
    best = max(table.rows[:SEARCHED_ROWS], key=rank)
    least = min(2, rank(best)[1])
    if not least:
        return
    column = next(i for i, heading in enumerate(best.cells) if role(heading) in _NAMING)
    heading = best.cells[column].lower()
    starts = [
        index
        for index, row in enumerate(table.rows)
        if row.cells[column].lower() == heading and rank(row)[1] >= least
    ]
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        head = table.rows[start]
        section = Section(table, head, list(map(role, head.cells)), table.rows[start + 1 : end])
        section.above = table.rows[:start] if start == starts[0] else []
        section.marked = table.rows is not whole.rows
        yield section
