"""Gathering records and problems, with the checks that all layouts share."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from grader.errors import Message
from grader.exchange.layouts.step_matching import Expectation, Slot
from grader.exchange.layouts.times import read_times
from grader.exchange.records import Answers, Doubt, Kind, Person, Place, Problem, Record
from grader.exchange.tables.cells import UNCOMPUTED, Numeric, Row, quoted
from grader.exchange.tables.headers import Section

_MONTH = r"(?:Jan|Feb|M[aä]r|Mrz|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])"
_MANGLED = re.compile(
    r"^(?:(?P<error>#[A-ZÜ][A-Z/0]+[!?]?|(?:Err|Fehler):\d{3})"
    r"|(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})(?:[ T][\d:]{4,8})?|\d+:\d\d:\d\d"
    rf"|\d\d?[-. ]{{1,2}}{_MONTH}|{_MONTH}[- ]\d\d)$",
    re.MULTILINE,
)
_TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_BARE_NUMBER = re.compile(r"[-−+]?[\d.,]+(?:[eE][-+]?\d+)?")


@dataclass(slots=True)
class Attempt:
    """What the records of one row have in common."""

    place: Place
    person: Person
    time: str = ""
    number: str = ""


@dataclass(slots=True)
class Draft:
    """A record in the making."""

    attempt: Attempt
    task: str
    seed: int | None = None
    code: str = ""
    givens: dict[str, object] | None = None
    answers: dict[str, str] = field(default_factory=dict)
    doubts: dict[str, Doubt] = field(default_factory=dict)


class Collector:
    def __init__(self, expectation: Expectation) -> None:
        self.expectation = expectation
        self.drafts: list[Draft] = []
        self.problems: list[Problem] = []

    def refuse(self, attempt: Attempt, kind: Kind, reason: str, task: str = "") -> None:
        self.problems.append(Problem(attempt.place, kind, reason, str(attempt.person), task))

    def warn(self, place: Place, kind: Kind, reason: str, draft: Draft | None = None) -> None:
        student, task = (str(draft.attempt.person), draft.task) if draft else ("", "")
        self.problems.append(Problem(place, kind, reason, student, task, kept=True))

    def doubt(self, draft: Draft, steps: list[str], kind: Doubt, reason: str, row: int = 0) -> None:
        draft.doubts.update(dict.fromkeys(steps, kind))
        place = draft.attempt.place
        self.warn(place._replace(row=row or place.row), kind, reason, draft)

    def attempt(self, section: Section, row: Row) -> Attempt | None:
        """None, and a problem, if the row cannot be used."""
        time = section.cell(row, "time") or section.cell(row, "started")
        attempt = Attempt(
            section.table.place(row), section.person(row), time, section.cell(row, "attempt")
        )
        if row.broken:
            self.refuse(attempt, "broken_row", row.why_broken)
        elif not str(attempt.person):
            self.refuse(
                attempt,
                "no_identity",
                Message("the row names no student.", "Die Zeile nennt keine Person."),
            )
        else:
            return attempt
        return None

    def open(self, attempt: Attempt, task: str, seed: str = "", code: str = "") -> Draft | None:
        """Start a record. None, and a problem, if its variant cannot be known."""
        if not self.expectation.exam and not seed and code.isdecimal():
            seed, code = code, ""
        number = re.fullmatch(r"([0-9]{1,19})(?:[.,]0{1,2})?", seed)
        if seed and not number:
            reason = Message(
                "the seed {seed} is no whole number of 1 to 19 plain digits.",
                "Der Seed {seed} ist keine ganze Zahl aus 1 bis 19 Ziffern.",
                seed=quoted(seed),
            )
            self.refuse(attempt, "no_variant", reason, task)
            return None
        if not seed and not self.expectation.exam:
            reason = Message(
                "the row has no seed. If it belongs to an issued exam, name that with --exam.",
                "Die Zeile hat keinen Seed. Falls sie zu einer ausgegebenen Prüfung "
                "gehört, nennen Sie diese.",
            )
            self.refuse(attempt, "no_variant", reason, task)
            return None
        self.drafts.append(Draft(attempt, task, int(number[1]) if number else None, as_code(code)))
        return self.drafts[-1]

    def answer(self, draft: Draft, slot: Slot, text: str, row: int = 0) -> None:
        if slot.unit and _BARE_NUMBER.fullmatch(text):
            text = type(text)(f"{text} {slot.unit}")
        earlier = draft.answers.setdefault(slot.step, text)
        if earlier != text:
            draft.answers[slot.step] = text
            reason = Message(
                "{step} is answered with both {one} and {other}.",
                "{step} ist sowohl mit {one} als auch mit {other} beantwortet.",
                step=self.expectation.named(draft.task, [slot.step]),
                one=quoted(earlier),
                other=quoted(text),
            )
            self.doubt(draft, [slot.step], "conflicting_answers", reason, row)

    def finish(self, layout: str) -> Answers:
        times = self._times()
        self._drop_shared_identities()
        unsettled = set()
        for draft in self.drafts:
            typed = "\n".join([text for text in draft.answers.values() if type(text) is str])
            if _MANGLED.search(typed):
                self._doubt_mangled(draft)
            if _TWO_READINGS.search(typed):
                unsettled.add(draft.attempt.person)
        records = [_record(x, times, x.attempt.person in unsettled) for x in self.drafts]
        sheets = list(dict.fromkeys(problem.place.sheet for problem in self.problems))
        order = {sheet: index for index, sheet in enumerate(sheets)}
        problems = sorted(self.problems, key=lambda x: (order[x.place.sheet], x.place.row))
        return Answers(layout, records, problems)

    def _drop_shared_identities(self) -> None:
        """A value that stands beside several students' own identities is nobody's."""
        beside = defaultdict(set)
        for identities in {draft.attempt.person.identities for draft in self.drafts}:
            for identity in identities[1:]:
                beside[identity.casefold()].add(identities[0].casefold())
        shared = {identity for identity, owners in beside.items() if len(owners) > 1}
        for attempt in (draft.attempt for draft in self.drafts if shared):
            identities = attempt.person.identities
            own = (*identities[:1], *(x for x in identities[1:] if x.casefold() not in shared))
            attempt.person = attempt.person._replace(identities=own)

    def _times(self) -> dict[str, datetime | None]:
        places = {x.attempt.time: x.attempt.place for x in reversed(self.drafts)}
        places = {text: place for text, place in places.items() if text not in ("", "-")}
        times, in_doubt = read_times(set(places))
        if unread := [text for text in places if not times[text]]:
            reason = Message(
                "the time {time} cannot be read ({count} such in all).",
                "Die Zeit {time} ist nicht lesbar (insgesamt {count} solche).",
                time=quoted(unread[-1]),
                count=len(unread),
            )
            self.warn(places[unread[-1]], "unclear_time", reason)
        if in_doubt:
            reason = Message(
                "the dates may have the day or the month first. Check which attempt is last.",
                "In den Datumsangaben kann der Tag oder der Monat vorn stehen. Prüfen "
                "Sie, welcher Versuch der letzte ist.",
            )
            self.warn(self.drafts[0].attempt.place._replace(row=0), "unclear_time", reason)
        return times

    def _doubt_mangled(self, draft: Draft) -> None:
        for step, text in draft.answers.items():
            if not (found := _MANGLED.fullmatch(text)):
                continue
            name = self.expectation.named(draft.task, [step])
            if text == UNCOMPUTED:
                reason = Message(
                    "{step} is a formula without a value. Open the file and save it again.",
                    "{step} ist eine Formel ohne Wert. Öffnen Sie die Datei und speichern "
                    "Sie sie neu.",
                    step=name,
                )
                self.doubt(draft, [step], "error_cell", reason)
            elif found["error"]:
                self.doubt(
                    draft,
                    [step],
                    "error_cell",
                    Message(
                        "{step} holds the error {text}.",
                        "{step} enthält den Fehler {text}.",
                        step=name,
                        text=text,
                    ),
                )
            else:
                reason = Message(
                    "{step} holds the date or time {text}. Format the cell as text, retype it.",
                    "{step} enthält das Datum oder die Zeit {text}. Formatieren Sie die "
                    "Zelle als Text und tippen Sie sie neu.",
                    step=name,
                    text=text,
                )
                self.doubt(draft, [step], "date_cell", reason)


def as_code(text: str) -> str:
    """A variant code as it is printed, however it was typed."""
    halves = re.fullmatch(r"([A-Z0-9]{4})[-–\s]*([A-Z0-9]{4})", text.upper())
    return f"{halves[1]}-{halves[2]}" if halves else text.upper()


def _record(draft: Draft, times: dict[str, datetime | None], unsettled: bool) -> Record:
    answers = {
        step: _number_text(text, unsettled) if type(text) is Numeric else text
        for step, text in draft.answers.items()
    }
    attempt = draft.attempt
    number = int(attempt.number) if attempt.number.isdecimal() and len(attempt.number) < 9 else None
    return Record(
        attempt.place,
        attempt.person,
        draft.task,
        answers,
        draft.doubts,
        draft.seed,
        draft.givens,
        draft.code,
        times.get(attempt.time),
        number,
    )


def _number_text(cell: str, unsettled: bool) -> str:
    """A numeric cell as text that has one reading: 3.231 becomes `3.231e0`.

    The student's other answers settle what a typed `1.250 kN` means. Where there is such an
    answer, the cell must not pose as evidence, and is written without a mark: `3231e-3`.
    """
    number, space, unit = cell.partition(" ")
    if unsettled and "." in number:
        sign, digits, exponent = Decimal(number).as_tuple()
        number = f"{'-' * sign}{''.join(map(str, digits))}e{exponent}"
    elif number[-4:-3] == "." and _TWO_READINGS.search(number) and "e" not in number:
        number += "e0"
    return f"{number}{space}{unit}"
