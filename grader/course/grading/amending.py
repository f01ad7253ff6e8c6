"""Dropping or crediting a step, bonus points and moving the scale: whose grade would move, and
putting it on the record."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from sqlalchemy import insert

from grader.calc.task import refuse_unknown
from grader.course.grading.amendments import Amendment, Amendments, Ruling, load_amendments
from grader.course.grading.attempts import read_points
from grader.course.grading.labels import label, number, title
from grader.course.grading.ledger import Ledger, changing, viewing
from grader.course.grading.loading import student_of
from grader.course.grading.review import checked_reason
from grader.course.setting.exams import Exam, Register, enrolled, load_exam
from grader.course.setting.scale import Grade, Scale
from grader.course.store import schema
from grader.course.store.columns import now
from grader.course.store.database import Store
from grader.errors import InputError, Message
from grader.exchange.tables.headers import role_of, sections, squashed
from grader.exchange.tables.reading import read_tables
from grader.marking.weighting import full_marks

Proposal = Callable[[Ledger, list[str]], list[Amendment]]
"""Makes the amendments for the exam as it stands, and may add to a list of notices."""
_BONUS_HEADS = ("bonus", "bonuspoints", "bonuspunkte", "points", "punkte")


class Shift(NamedTuple):
    """A student whose points or grade an amendment changes."""

    student: str
    name: str
    old_points: Decimal
    new_points: Decimal
    old_grade: Grade
    new_grade: Grade


class Amended(NamedTuple):
    what: list[Message]
    shifts: list[Shift]
    notices: list[str]

    @property
    def regraded(self) -> list[Shift]:
        """Those whose grade moves, the ones who lose first."""
        moved = (x for x in self.shifts if x.old_grade[::2] != x.new_grade[::2])
        return sorted(moved, key=lambda x: x.new_points >= x.old_points)


def amend(
    store: Store, exam_name: str, proposal: Proposal, *, who: str, apply: bool, reason: str = ""
) -> Amended:
    """What would move; with `apply`, what has."""
    reason = checked_reason(reason) if apply else ""
    with changing(store, exam_name, who) if apply else viewing(store, exam_name) as ledger:
        exam, before, notices = ledger.exam, ledger.amendments, list[str]()
        new = [x._replace(reason=reason, who=who, at=now()) for x in proposal(ledger, notices)]
        after = Amendments(exam, [*before.record, *new])
        if not full_marks(after.examiners.values()):
            raise InputError(Message("No points would be left.", "Es blieben keine Punkte übrig."))
        names = {id: account.student.student for id, account in ledger.accounts.items()}
        what = {x.student_id: described(x, exam, names) for x in new}
        shifts, scales = [], (before.scale, after.scale)
        for id, account in ledger.accounts.items():
            old, now_ = (student_of(account, exam, x) for x in (before, after))
            was, is_ = (
                x.grade(y.points, y.max_points) for x, y in zip(scales, (old, now_), strict=True)
            )
            if old.results and (old.points, was[::2]) != (now_.points, is_[::2]):
                shifts.append(Shift(old.id, old.name, old.points, now_.points, was, is_))
                note = _noted(what.get(id) or what[None], was, is_, reason)
                ledger.note_total(account, old.points, now_.points, note)
        if apply and new:
            rows = [x._asdict() | {"exam_id": exam.id} for x in new]
            ledger.db.execute(insert(schema.amendments), rows)
        return Amended([*what.values()], shifts, notices)


def ruling(kind: Ruling, task: str, step: str) -> Proposal:
    def propose(ledger: Ledger, notices: list[str]) -> list[Amendment]:
        exam = ledger.exam
        owner = Message("The exam {x}", "Die Prüfung {x}", x=exam.name)
        refuse_unknown("task", [task], exam.examiners, owner)
        refuse_unknown("step", [step], exam.examiners[task].asked, task)
        if ledger.amendments.steps.get((task, step), "restored") == kind:
            en, de = "For {step} this holds already.", "Für {step} gilt das bereits."
            raise InputError(Message(en, de, step=label(exam.examiners[task], step)))
        return [Amendment(kind, task, step)]

    return propose


def bonus(points: str, student: str | None = None, *, if_passed: bool = False) -> Proposal:
    """For one student, or for all. It replaces an earlier one, so 0 takes that back."""

    def propose(ledger: Ledger, notices: list[str]) -> list[Amendment]:
        rows = {x.student.student: id for id, x in ledger.accounts.items()}
        if student is not None and student not in rows:
            raise InputError(_nobody(student))
        return [_bonus(ledger, None if student is None else rows[student], points, if_passed)]

    return propose


def bonus_table(content: bytes, name: str, *, if_passed: bool = False) -> Proposal:
    """A table with a column for the student, and one named `bonus` or `points`."""

    def role(head: str) -> str:
        return "points" if squashed(head[:40]) in _BONUS_HEADS else role_of(head)

    tables = (x for table in read_tables(content, name) for x in sections(table, role))
    if not (found := [x for x in tables if "points" in x.columns]):
        en = "{name}: looked for the columns 'student' and 'bonus'."
        de = "{name}: gesucht sind die Spalten „Matrikelnummer“ und „Bonus“."
        raise InputError(Message(en, de, name=name))

    def propose(ledger: Ledger, notices: list[str]) -> list[Amendment]:
        register = Register(x.student for x in ledger.accounts.values())
        given: dict[int, Amendment] = {}
        disputed = set()
        for section, row in ((x, row) for x in found for row in x.rows if x.cell(row, "points")):
            try:
                student, warning = register.identify(section.person(row))
                notices += [warning] if warning else []
                new = _bonus(ledger, student.id, section.cell(row, "points"), if_passed)
                if given.setdefault(student.id, new) != new:
                    disputed.add(student.id)
                    en, de = "{x} has two different bonuses.", "{x} hat zwei verschiedene Boni."
                    raise InputError(Message(en, de, x=student.student))
            except InputError as error:
                en, de = (
                    "Left out {x!r:.80} ({place}): {why}",
                    "{x!r:.80} ausgelassen ({place}): {why}",
                )
                about = {"x": str(section.person(row)), "place": section.table.place(row)}
                notices.append(Message(en, de, **about, why=error))
        return [x for id, x in given.items() if id not in disputed]

    return propose


def moved_scale(pass_percent: str = "", grades: Mapping[str, str] | None = None) -> Proposal:
    """All grades move along with `pass_percent`. Then `grades` says where single ones begin."""

    def propose(ledger: Ledger, notices: list[str]) -> list[Amendment]:
        scale = ledger.amendments.scale
        if pass_percent.strip():
            scale = scale.passing_from(_percent(pass_percent))
        names = {name: x.name for x in scale.grades for name in (x.name, x.german)}
        refuse_unknown("grade", grades or (), names, Message("The scale", "Der Notenschlüssel"))
        begins = {names[name]: _percent(text) for name, text in (grades or {}).items()}
        scale = Scale(
            tuple(x._replace(percent=begins.get(x.name, x.percent)) for x in scale.grades)
        )
        if scale.grades[-1].percent or any(
            a.percent <= b.percent for a, b in pairwise(scale.grades)
        ):
            en = "Each grade must begin above the next worse, and the worst at 0."
            de = "Jede Note muss über der nächstschlechteren beginnen, die schlechteste bei 0."
            raise InputError(Message(en, de))
        if scale == ledger.amendments.scale:
            raise InputError(Message("That is the present scale.", "So ist der Schlüssel bereits."))
        return [Amendment("scale", setting=scale.plain())]

    return propose


def amendments_of(store: Store, exam_name: str) -> list[tuple[Amendment, Message]]:
    """The record, the oldest first, each in words."""
    with store.reading() as db:
        exam = load_exam(store, exam_name)
        names = {x.id: x.student for x in enrolled(db, exam)}
        return [(x, described(x, exam, names)) for x in load_amendments(db, exam).record]


def described(amendment: Amendment, exam: Exam, students: Mapping[int, str]) -> Message:
    kind, task, step, row, points, setting, *_ = amendment
    if kind == "scale":
        grades = Scale.from_plain(setting).grades[:-1]
        en = ", ".join(f"{x.name} from {number(x.percent)}\u00a0%" for x in grades)
        de = "; ".join(f"{x.german} ab {number(x.percent).german}\u00a0%" for x in grades)
        return Message(f"Grade scale: {en}", f"Notenschlüssel: {de}")
    if kind == "bonus":
        return Message(
            "Bonus of {points} for {whom}{bound}",
            "Bonus von {points} für {whom}{bound}",
            points=number(points or Decimal(0)),
            whom=Message("all", "alle") if row is None else students[row],
            bound=Message(", if passed without it", ", falls ohne ihn bestanden")
            if setting
            else "",
        )
    en, de = {
        "dropped": ("is dropped", "ist gestrichen"),
        "credited": ("is credited to all", "ist allen gutgeschrieben"),
        "restored": ("counts as marked", "zählt wie bewertet"),
    }[kind]
    if examiner := exam.examiners.get(task):
        task, step = title(examiner), label(examiner, step)
    return Message(f"{{task}}: {{step}} {en}", f"{{task}}: {{step}} {de}", task=task, step=step)


def _bonus(ledger: Ledger, row: int | None, text: str, if_passed: bool) -> Amendment:
    most = full_marks(ledger.exam.examiners.values())
    points = read_points(text, Message("A bonus", "Ein Bonus"), most)
    return Amendment("bonus", student_id=row, points=points, setting=if_passed)


def _percent(text: str) -> Decimal:
    found = re.fullmatch(r"\s*([0-9]{1,3}(?:[.,][0-9]{1,6})?)\s*%?\s*", text)
    if not found or (percent := Decimal(found[1].replace(",", "."))) > 100:
        en, de = "{x!r:.40} is no percentage.", "{x!r:.40} ist kein Prozentsatz."
        raise InputError(Message(en, de, x=text))
    return percent


def _nobody(student: str) -> Message:
    en, de = "The exam has no student {x!r:.80}.", "Zur Prüfung gehört niemand namens {x!r:.80}."
    return Message(en, de, x=student)


def _noted(what: Message, old: Grade, new: Grade, reason: str) -> Message:
    grades = Message(f"{old.name} → {new.name}", f"{old.german} → {new.german}")
    moved = Message("; grade {x}", "; Note {x}", x=grades) if old.name != new.name else ""
    return Message(*["{what}{moved}. {reason}"] * 2, what=what, moved=moved, reason=reason)
