"""From a student's scanned pages to their answers.

A reading enters the ledger once it is accepted or a person has confirmed it. Until then its step
has no answer, and is pending.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from functools import partial
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, delete, insert, select, update

from grader.course.grading import door
from grader.course.grading.attempts import HELD
from grader.course.grading.graded import Problem
from grader.course.grading.labels import label, quoted
from grader.course.grading.ledger import Ledger, changing
from grader.course.grading.merging import alike
from grader.course.grading.problems import add_problems
from grader.course.scanning.accepting import accepted, doubt_of
from grader.course.scanning.pages import Scan, Script, report_pages, script_of
from grader.course.scanning.schema import readings, scans
from grader.course.setting.exams import Exam
from grader.course.store.columns import storable
from grader.course.store.database import Store
from grader.course.store.schema import students
from grader.errors import InputError, Message
from grader.marking.answers import read_answer
from grader.scan.findings import NO_ANSWER, Seen
from grader.units.readings import Unreadable

State = Literal["accepted", "blank", "doubtful", "confirmed", "typed"]
"""`typed` if the answer came another way, which the scan leaves alone."""
Key = tuple[str, str]
_SCANNED = Message("scanned", "gescannt")
_TAKEN_OFF = Message("The scanned pages were taken off.", "Die gescannten Seiten wurden entfernt.")


class Reading(NamedTuple):
    """`why` is a key of `reasons.READINGS`. `who` has confirmed it, or typed the answer in."""

    student_id: int
    task: str
    step: str
    scan_id: int | None
    position: int
    text: str
    state: State
    why: str
    who: str
    sureness: float

    @property
    def key(self) -> Key:
        return self.task, self.step

    @property
    def is_clear(self) -> bool:
        return self.state == "doubtful" and not self.why and self.text != ""

    @property
    def entered(self) -> str:
        """What it has put into the ledger."""
        return self.text if self.state in ("accepted", "confirmed") else ""


def readings_of(db: Connection, exam: Exam, *where: ColumnElement[bool]) -> list[Reading]:
    """By student, in the order of the sheet."""
    query = select(*(readings.c[x] for x in Reading._fields)).join(students)
    query = query.where(students.c.exam_id == exam.id, *where)
    return list(map(Reading._make, db.execute(query.order_by(students.c.id, readings.c.position))))


def proposals(script: Script, reading: Reading) -> list[str]:
    """For a number: first what Enter alone confirms, if anything, then what each ↓ steps to."""
    if reading.state != "doubtful":
        return [reading.text]
    seen = (x for scan in script.pages.values() for x in scan.seen if x[:2] == reading.key)
    texts = [reading.text, *next((x.others for x in seen), ())]
    # A value that may be struck, or be the correction of one, must not pass on a reflex.
    return ["", *texts] if reading.why == "struck" and texts[0] not in ("", NO_ANSWER) else texts


def read_script(store: Store, exam_name: str, student: str, *, who: str) -> None:
    """Bring a student's readings and answers up to the pages that are placed now."""
    with changing(store, exam_name, who, student) as ledger:
        settle(ledger)


def confirm_reading(
    store: Store, exam_name: str, student: str, task: str, step: str, text: str, *, seen: str,
    who: str,
) -> None:  # fmt: skip
    """Say what stands in a box. `seen` is what the ledger had of it when the marker looked."""
    with changing(store, exam_name, who, student) as ledger:
        account, text = ledger.account, storable(text).strip()
        own = (readings.c.student_id == account.student.id, readings.c.task == task)
        if not readings_of(ledger.db, ledger.exam, *own, readings.c.step == step):
            en, de = "That box has no reading any more.", "Zu diesem Kästchen gibt es keine Lesung."
            raise InputError(Message(en, de))
        examiner = ledger.exam.examiners[task]
        now = door.standing(ledger, account, task).get(step, "")
        if not (alike(now, seen) or alike(now, text)):
            en = "{step}: someone has entered {text} meanwhile. Look at it again."
            de = "{step}: Jemand hat inzwischen {text} eingetragen. Prüfen Sie neu."
            raise door.Clash(Message(en, de, step=label(examiner, step), text=quoted(now)))
        variant = ledger.variants.of(account.student)[task].variant
        if type(read_answer(examiner.questions[step], text, variant.values)) is Unreadable:
            en = "{text} cannot be read as an answer. If that is what stands there, type -."
            de = "{text} ist als Antwort nicht lesbar. Steht es so da, so tippen Sie -."
            raise InputError(Message(en, de, text=quoted(text)))
        settle(ledger, {(task, step): text}, who)


def settle(ledger: Ledger, confirmed: Mapping[Key, str] | None = None, who: str = "") -> None:
    """Judge all of the student's readings anew, as one confirmed value may change what the others
    earn, and enter what has changed."""
    db, exam, account, confirmed = ledger.db, ledger.exam, ledger.account, confirmed or {}
    id, student = account.student.id, account.student.student
    script = script_of(db, exam, id)
    before = {x.key: x for x in readings_of(db, exam, readings.c.student_id == id)}
    now = [_continued(x, before.get(x.key)) for x in _as_scanned(script, id)]
    now = [
        x._replace(text=confirmed[x.key], state="confirmed", who=who) if x.key in confirmed else x
        for x in now
    ]
    tasks = [
        _Task(ledger, task, before, now, confirmed)
        for task in exam.examiners
        if script.sheet or any(of == task for of, _ in before)
    ]
    reports = door.enter(ledger, account, [x.write() for x in tasks], on_clash="report")
    clashes = [Problem("", _SCANNED, student, x.write.task, x.message, True) for x in reports]
    add_problems(db, exam, account.student, clashes)
    for task in (x.task for x in tasks if not script.sheet):
        if not account.counting[task].answers:
            ledger.discard(account, task, _TAKEN_OFF)
    db.execute(delete(readings).where(readings.c.student_id == id))
    if rows := [x._asdict() for task in tasks for x in task.readings]:
        db.execute(insert(readings), rows)
    db.execute(update(scans).where(scans.c.student_id == id, scans.c.fresh).values(fresh=False))
    report_pages(db, exam, id)


def _as_scanned(script: Script, student_id: int) -> Iterator[Reading]:
    """All are doubtful so far. Those without a `why` are clear."""
    boxes: dict[Key, tuple[Scan | None, Seen | None]] = {}
    for number, page in enumerate(script.sheet.pages if script.sheet else (), 1):
        scan = script.pages.get(number)
        found = {(x.task, x.step): x for x in scan.seen} if scan else {}
        keys = (x.place[1:3] for x in page.boxes if x.place.kind in ("number", "tick"))
        boxes |= {key: (scan, found.get(key)) for key in keys}
    for position, (key, (scan, seen)) in enumerate(boxes.items()):
        text, sureness = (seen.text, seen.sureness) if seen else ("", 0.0)
        why = doubt_of(seen) if seen else "unaligned" if scan else "missing"
        scan_id = scan.id if scan else None
        yield Reading(student_id, *key, scan_id, position, text, "doubtful", why, "", sureness)


def _continued(new: Reading, old: Reading | None) -> Reading:
    """What a person has said of a box holds until another scan shows something else in it."""
    if old is None:
        return new
    is_same = old.scan_id == new.scan_id
    if old.state == "typed" or (
        old.state == "confirmed" and (is_same or old.text == new.text != "")
    ):
        return old._replace(scan_id=new.scan_id, position=new.position)
    is_contested = old.text != "" if old.state == "confirmed" else is_same and old.why == "changed"
    return new._replace(why="changed") if is_contested and new.scan_id else new


class _Task:
    """The readings of one task, set against what the ledger holds."""

    def __init__(
        self,
        ledger: Ledger,
        task: str,
        before: Mapping[Key, Reading],
        now: list[Reading],
        confirmed: Container[Key],
    ) -> None:
        self.task, self._account = task, ledger.account
        self._attempt = attempt = ledger.account.counting.get(task)
        self._answers = attempt.answers if attempt else {}
        self._mark = partial(
            ledger.exam.examiners[task].mark,
            ledger.variants.of(ledger.account.student)[task].variant,
            decimal_mark=decimal_mark(ledger.exam),
        )
        self._seen = {x.step: x.entered for x in before.values() if x.task == task}
        self._disputed: dict[str, str] = {}
        own = [x for x in now if x.task == task]
        self._confirmed = [x.step for x in own if x.key in confirmed]
        self._seen |= {step: self._answers.get(step, "") for step in self._confirmed}
        own = list(map(self._unless_typed, own))
        others = {k: x for k, x in self._answers.items() if not alike(x, self._seen.get(k, ""))}
        settled = others | {x.step: x.text for x in own if x.state == "confirmed"}
        whole = accepted({x.step: x.text for x in own if x.is_clear}, settled, self._mark)
        self.readings = [_judged(x, x.step in whole) for x in own]

    def write(self) -> door.Write:
        typed = {x.step for x in self.readings if x.state == "typed"}
        seen = {step: text for step, text in self._seen.items() if step not in typed}
        entries = dict.fromkeys(seen, "") | {x.step: x.entered for x in self.readings}
        flagged = self._attempt.doubts if self._attempt else {}
        doubts = {x: "" for x, why in flagged.items() if why in HELD or x in self._confirmed}
        for x in self.readings:
            if x.state == "doubtful":
                doubts[x.step] = "missing_page" if x.why == "missing" else "unread"
        return door.Write(self.task, entries | self._disputed, seen, "scan", _SCANNED, doubts)

    def _unless_typed(self, x: Reading) -> Reading:
        """What someone has typed stands. If it is wrong where the scan looks right, the door is
        offered both, and reports them."""
        typed = self._answers.get(x.step, "")
        if x.state != "typed" and alike(typed, self._seen.get(x.step, "")):
            return x
        if x.is_clear and x.step not in self._seen:
            scan, other = (accepted({x.step: y}, {}, self._mark) for y in (x.text, typed))
            self._disputed |= {} if other else scan
        origin = self._account.origin(self.task, x.step)
        return x._replace(text=typed, state="typed", who=origin.who if origin else "")


def _judged(x: Reading, is_whole: bool) -> Reading:
    if x.state != "doubtful" or x.why:
        return x
    if not x.text:
        return x._replace(state="blank")
    return x._replace(state="accepted") if is_whole else x._replace(why="costs")


def decimal_mark(exam: Exam) -> str:
    return "," if exam.definition.language == "de" else "."
