"""Finding in a roster the student that a row names."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from grader.errors import Message
from grader.exchange.records import Person, Student
from grader.exchange.tables.cells import quoted
from grader.exchange.tables.headers import folded, is_placeholder

UNKNOWN_STUDENT = Message(
    "Unknown student: nobody on the roster fits, or several do. Mend the id, or add the student "
    "to the roster.",
    "Unbekannte Person: Niemand auf der Liste passt, oder mehrere passen. Berichtigen Sie die "
    "Kennung oder melden Sie die Person nach.",
)
_NO_ADDRESSES = Message(
    "Unknown student: the row has only an e-mail address, as Moodle's downloads do by default, "
    "and the roster has none. Issue the exam again with a roster that has a column 'Email' beside "
    "the ids; all keep their variants. Or have Moodle's administrator tick 'ID number' under "
    "'Show user identity', and download again.",
    "Unbekannte Person: Die Zeile hat nur eine E-Mail-Adresse, wie bei Moodle üblich, und die "
    "Teilnehmerliste hat keine. Geben Sie die Prüfung mit einer Liste erneut aus, die neben den "
    "Kennungen eine Spalte 'E-Mail' hat; alle behalten ihre Varianten. Oder lassen Sie in Moodle "
    "unter „Nutzeridentität anzeigen“ die ID-Nummer einschalten und laden Sie neu herunter.",
)
_WITHOUT_STROKES = str.maketrans("łøđıð", "lodid")


class Match(NamedTuple):
    student: Student | None
    reason: str = ""
    """Why there is none, or what is odd about the one found."""


def name_key(name: str) -> str:
    """The same for `Last, First` and `First Last`."""
    return " ".join(sorted(re.findall(r"\w+", folded(name))))


@lru_cache(maxsize=16384)
def _words(name: str) -> frozenset[str]:
    """Müller, Mueller and Muller are one word here."""
    letters = unicodedata.normalize("NFKD", folded(name[:200]).translate(_WITHOUT_STROKES))
    bare = "".join(x for x in letters if not unicodedata.combining(x) and x not in "'’")
    return frozenset(re.findall(r"\w+", re.sub(r"(?<=[aou])e", "", bare)))


def may_be_one(name: str, other: str) -> bool:
    """Whether two names may be one person's: one is empty, shorter, abbreviated or misspelt."""
    fewer, more = sorted((_words(name), _words(other)), key=len)
    return all(
        any(x.startswith(y) or y.startswith(x) or _is_like(x, y) for y in more)
        for x in fewer - more
    )


def _is_like(word: str, other: str) -> bool:
    return SequenceMatcher(None, word, other).ratio() >= 0.75


def _without_zeros(identity: str) -> str:
    number = re.fullmatch(r"([0-9]+)(?:[.,]0{1,2})?", identity)
    return number[1].lstrip("0") or "0" if number else folded(identity)


class Matcher:
    """Finds students by id, username or e-mail address.

    An exact match comes first, then one in any letter case, then one without leading zeros
    (Excel makes 7 or 7.0 of 007). It never chooses between two students.
    """

    def __init__(self, students: Iterable[Student]) -> None:
        students = list(students)
        self._levels: list[tuple[Callable[[str], str], dict[str, set[Student]]]] = []
        known = [
            (identity, x)
            for x in students
            for identity in (x.id, *(y for y in (x.username, x.email) if not is_placeholder(y)))
        ]
        for key in (str, str.casefold, _without_zeros):
            index = defaultdict(set)
            for identity, student in known:
                index[key(identity)].add(student)
            self._levels.append((key, index))
        self._has_addresses = any("@" in identity for identity, _ in known)
        self._names = defaultdict(set)
        self._namesakes: dict[frozenset[str], Student] = {}
        for student in students:
            self._names[name_key(student.name or student.id)].add(student)
            self._namesakes[_words(student.name)] = student

    def find(self, person: Person) -> Student | None:
        return self.match(person).student

    def knows(self, identity: str) -> bool:
        return bool(self._by(identity, alone=True))

    def match(self, person: Person) -> Match:
        """A name finds a student only for want of an identity, but can always speak against one."""
        found: set[Student] = set()
        if (person.by_name or not person.identities) and (key := name_key(person.name)):
            found |= self._names.get(key, set())
        alone = len(person.identities) == 1
        each = [] if found else [self._by(x.strip(), alone=alone) for x in person.identities]
        found = found.union(*each)
        if len(found) == 1:
            return self._checked(person, found.pop(), by_first=not each or bool(each[0]))
        if found and each[1:]:
            en = "The row's identities belong to different students: {ids}. Mend the wrong one."
            de = "Die Angaben der Zeile gehören zu verschiedenen Personen: {ids}."
            return Match(None, Message(en, de, ids=", ".join(sorted(x.id for x in found))))
        only_address = alone and "@" in person.identities[0] and not self._has_addresses
        return Match(None, _NO_ADDRESSES if only_address else UNKNOWN_STUDENT)

    def _checked(self, person: Person, student: Student, *, by_first: bool) -> Match:
        words, own = _words(person.name), _words(student.name)
        if not words or not own or words == own:
            return Match(student)
        values = {"id": student.id, "own": quoted(student.name), "name": quoted(person.name)}
        other = self._namesakes.get(words)
        if not other and may_be_one(person.name, student.name):
            return Match(student)
        if other:
            en = "The row has the id of {id} ({own}), but the name of {other} ({name}). Mend one."
            de = (
                "Die Zeile hat die Kennung von {id} ({own}), aber den Namen von {other} ({name}). "
                "Berichtigen Sie eines von beiden."
            )
            return Match(None, Message(en, de, other=other.id, **values))
        if not by_first:  # an address that two share, such as an office's
            return Match(None, UNKNOWN_STUDENT)
        en = "The row has the name {name}, but {id} is {own} on the roster. Check the id."
        de = "Die Zeile nennt {name}, aber {id} ist laut Liste {own}. Prüfen Sie die Kennung."
        return Match(student, Message(en, de, **values))

    def _by(self, identity: str, *, alone: bool) -> set[Student]:
        for key, index in self._levels:
            if found := index.get(key(identity)):
                by_id = {student for student in found if key(student.id) == key(identity)}
                found = by_id or found
                return found if len(found) == 1 or alone else set()
        return set()
