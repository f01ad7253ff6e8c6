"""Reading a roster, and finding in it the student that a row of answers names."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable

from grader.errors import InputError
from grader.exchange.records import Kind, Person, Place, Problem, Roster, Student
from grader.exchange.tables.cells import Row, quoted
from grader.exchange.tables.headers import WHO_WAS_SOUGHT, Section, folded, sections
from grader.exchange.tables.reading import read_tables

_CANVAS_REMARKS = frozenset({"points possible", "mögliche punkte", "student, test"})


def read_roster(content: bytes, name: str) -> Roster:
    """The students in the file's order. Of two rows with one id, the first counts."""
    roster = Roster([], [])
    seen: dict[str, Place] = {}
    for table in read_tables(content, name):
        found = list(sections(table))
        if not found:
            reason = f"no column is headed {WHO_WAS_SOUGHT}."
            roster.problems.append(Problem(table.place(), "unread_sheet", reason))
        for section in found:
            roster.problems.extend(section.rows_above())
            _read_section(section, roster, seen)
    if not roster.students:
        raise InputError(str(roster.problems[0]) if roster.problems else f"{name}: no students.")
    return roster


def as_canvas_gradebook(section: Section) -> Section | None:
    """There, `Student` is the name, and some rows are about the columns."""
    if not {"student", "id"} <= set(section.keys) or "sisloginid" not in section.keys:
        return None
    column = section.keys.index("student")
    roles = ["name" if role == "student" else role for role in section.roles]
    rows = [row for row in section.rows if row.cells[column].lower() not in _CANVAS_REMARKS]
    rows = [row for row in rows if row.cells[column] or section.cell(row, "id")]
    return Section(section.table, section.head, roles, rows)


def _read_section(section: Section, roster: Roster, seen: dict[str, Place]) -> None:
    section = as_canvas_gradebook(section) or section
    roles = list(section.identity_roles)
    if "id" in section.columns and not {"lms_number", "started", "state"} & set(section.columns):
        roles.insert(roles.index("username"), "id")  # in a list made by hand, `ID` is the id
    role = next((x for x in roles if any(section.cell(row, x) for row in section.rows)), "")
    for row in section.rows:
        place, name = section.table.place(row), section.person(row).name
        identity = str(section.cell(row, role)) if role else name
        if fault := _fault(section, row, identity, seen):
            roster.problems.append(Problem(place, *fault, identity or name))
            continue
        seen[identity.casefold()] = place
        details = (str(section.cell(row, x)) for x in ("email", "username", "group"))
        roster.students.append(Student(identity, name, *details))


def _fault(
    section: Section, row: Row, identity: str, seen: dict[str, Place]
) -> tuple[Kind, str] | None:
    if row.broken:
        return "broken_row", row.why_broken
    if not identity:
        return "no_identity", "the row has no id."
    if not identity.isprintable() or re.fullmatch(
        r"#\D*[!?]|#N/?[AV]|\d[.,]\d+[eE]\+\d+", identity
    ):
        return "no_identity", f"{quoted(identity)} is no id. Format the column as text."
    if first := seen.get(identity.casefold()):
        return "duplicate_student", f"{quoted(identity)} is already listed in {first}."
    return None


def _without_zeros(identity: str) -> str:
    number = re.fullmatch(r"([0-9]+)(?:[.,]0{1,2})?", identity)
    return number[1].lstrip("0") or "0" if number else folded(identity)


def name_key(name: str) -> str:
    """The same for `Last, First` and `First Last`."""
    return " ".join(sorted(re.findall(r"\w+", folded(name))))


class Matcher:
    """Finds students by id, username or e-mail address.

    An exact match comes first, then one in any letter case, then one without leading zeros
    (Excel makes 7 or 7.0 of 007). It never chooses between two students.
    """

    def __init__(self, students: Iterable[Student]) -> None:
        students = list(students)
        self._levels: list[tuple[Callable[[str], str], dict[str, set[Student]]]] = []
        for key in (str, str.casefold, _without_zeros):
            index = defaultdict(set)
            for student in students:
                for identity in filter(None, (student.id, student.username, student.email)):
                    index[key(identity)].add(student)
            self._levels.append((key, index))
        self._names = defaultdict(set)
        for student in students:
            self._names[name_key(student.name or student.id)].add(student)

    def find(self, person: Person) -> Student | None:
        """None if nobody fits, or several do. A name counts only for want of an identity."""
        found: set[Student] = set()
        if (person.by_name or not person.identities) and (key := name_key(person.name)):
            found |= self._names.get(key, set())
        if not found:
            for identity in person.identities:
                found |= self._candidates(identity.strip(), alone=len(person.identities) == 1)
        return next(iter(found)) if len(found) == 1 else None

    def _candidates(self, identity: str, *, alone: bool) -> set[Student]:
        for key, index in self._levels:
            if found := index.get(key(identity)):
                by_id = {student for student in found if key(student.id) == key(identity)}
                found = by_id or found
                return found if len(found) == 1 or alone else set()
        return set()
