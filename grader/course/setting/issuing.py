"""Issuing an exam: its definition, rubrics, students and variants go into the store."""

from __future__ import annotations

import secrets
from collections.abc import Container
from dataclasses import replace
from decimal import Decimal
from pathlib import PurePath
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, delete, exc, func, insert, select, update

from grader.course.progress import Progress, quietly
from grader.course.setting.exam_file import Definition, read_definition
from grader.course.setting.exams import Enrolled, Exam, enrolled, find_exam, present_rubrics
from grader.course.setting.roster import enrol
from grader.course.setting.scale import german
from grader.course.setting.unfit import too_few_variants
from grader.course.setting.variants import Draw, Stored, Variants
from grader.course.store import schema
from grader.course.store.columns import now, storable
from grader.course.store.database import Store
from grader.errors import InputError, Message
from grader.exchange import Roster, read_roster
from grader.yaml_files import Document

PRINTED = (
    "title",
    "language",
    "date",
    "duration",
    "instructions",
    "tasks",
    "form",
    "annex",
    "groups",
)
"""What the sheets show of an exam's definition."""
_MARKED_BY = ("tasks", "form", "annex", "strictness", "groups", "counts")
_IN_GERMAN = {
    "title": "Titel", "language": "Sprache", "date": "Datum", "duration": "Dauer",
    "instructions": "Hinweise", "tasks": "Aufgaben", "form": "Form", "annex": "Nationaler Anhang",
    "groups": "Gruppen", "strictness": "Strenge", "counts": "gewerteter Versuch",
    "scale": "Notenschlüssel", "pass_percent": "Bestehensgrenze", "attempts": "Versuche",
    "deadline": "Frist",
}  # fmt: skip


class Issued(NamedTuple):
    name: str
    students: int
    new: int
    notices: list[str]
    """Among them the roster's rows that were left out."""


class _Before(NamedTuple):
    """What the store holds of an exam."""

    exam: Exam | None = None
    students: tuple[Enrolled, ...] = ()
    issued: dict[tuple[int, str], Stored] = {}  # noqa: RUF012 - never changed
    variants: tuple[Stored, ...] = ()
    answered: bool = False


def issue(
    store: Store,
    exam_file: Document,
    roster: bytes | Roster,
    roster_name: str,
    *,
    who: str,
    name: str | None = None,
    overwrite: bool = False,
    changeable: Container[str] | None = None,
    progress: Progress = quietly,
) -> Issued:
    """Give variants to all on the roster who have none. `handouts.write_handouts` prints them.

    Changes that would show on the sheets are taken only with `overwrite`. If `changeable` is
    given, an exam that exists must be named in it.
    """
    definition = read_definition(exam_file, store.catalogue)
    name = storable(name or definition.name or PurePath(exam_file.name).stem).strip()
    if not 0 < len(name) <= 200 or not name.isprintable():
        en = "{name!r:.80} is no name for an exam: use 1 to 200 visible characters."
        de = "{name!r:.80} ist kein Name für eine Prüfung: Er hat 1 bis 200 sichtbare Zeichen."
        raise InputError(Message(en, de, name=name))
    definition = definition.model_copy(update={"name": None})
    listed = read_roster(roster, roster_name) if isinstance(roster, bytes) else roster
    before = _before(store, name)
    # An exam that was stored with such a scale can still take late students.
    if (faults := definition.scale_faults) and not (
        before.exam and before.exam.definition.grades == definition.grades
    ):
        raise exam_file.error(faults)
    if before.exam and changeable is not None and name not in changeable:
        en = "Someone else has an exam named {name}. Choose another name."
        de = "Jemand anderes hat schon eine Prüfung namens {name}. Wählen Sie einen anderen Namen."
        raise InputError(Message(en, de, name=name))
    exam, notices = _exam(store, name, definition, before, overwrite)
    regrouped = before.exam is not None and before.exam.definition.groups != definition.groups
    earlier = [x._replace(group="") if regrouped else x for x in before.students]
    students, more = enrol(earlier, listed.students, definition.groups)

    # Drawing takes long, so it is done before the store is locked.
    same = _drawn_as_before(exam.definition, before)
    stale = {x.id for x in before.variants if x.task not in same or (regrouped and not x.pooled)}
    kept = {key: x for key, x in before.issued.items() if x.id not in stale and not regrouped}
    draw = Draw(exam, [x for x in before.variants if x.id not in stale])
    codes = _draw(draw, exam, students, kept, progress)
    try:
        with store.writing() as db:
            find_exam(store, name, lock="all")
            if _before(store, name) != before:
                en = "The exam {name} was changed just now. Issue it again."
                de = "Die Prüfung {name} wurde soeben geändert. Geben Sie sie erneut aus."
                raise InputError(Message(en, de, name=name))
            exam = _save_exam(db, exam, who)
            if before.exam and before.exam.definition.grades != exam.definition.grades:
                _note_scale(db, exam, who)
            _drop(db, before, kept, stale)
            variant_ids = draw.save(db, exam.id, [])
            student_ids = _save_students(db, exam, students, before)
            rows = [
                {"student_id": student_ids[student], "task": task, "variant_id": variant_ids[code]}
                for (student, task), code in codes.items()
            ]
            if rows:
                db.execute(insert(schema.issued), rows)
    except exc.IntegrityError:
        en = "Someone else has issued an exam {name} just now."
        de = "Jemand anderes hat soeben eine Prüfung {name} ausgegeben."
        raise InputError(Message(en, de, name=name)) from None
    notices += [*more, *(problem.notice for problem in listed.problems)]
    notices += (
        too_few_variants(exam.examiners[task], store.catalogue[exam.shapes[task].posed.task], n)
        for task, n in draw.repeated.items()
        if n
    )
    en = "{task} has fixed numbers. If you run a server, close it to practice there."
    de = "{task} hat feste Zahlen. Sperren Sie die Aufgabe für das Üben."
    fixed = (x for x in exam.examiners.values() if x.task.is_fixed and not x.task.narrowed)
    notices += (Message(en, de, task=f"“{x.rubric.title[definition.language]}”") for x in fixed)
    return Issued(name, len(students), len(students) - len(before.students), notices)


def _drawn_as_before(definition: Definition, before: _Before) -> set[str]:
    """The tasks whose variants still hold."""
    earlier = {x.id: x.drawing for x in before.exam.definition.posed} if before.exam else {}
    return {x.id for x in definition.posed if earlier.get(x.id) == x.drawing}


def _before(store: Store, name: str) -> _Before:
    with store.reading() as db:
        if (exam := find_exam(store, name)) is None:
            return _Before()
        variants, own = Variants(db, exam), schema.students.c.exam_id == exam.id
        answers = select(func.count()).select_from(schema.submissions.join(schema.students))
        answered = bool(db.scalar(answers.where(own)))
        students, stored = tuple(enrolled(db, exam)), tuple(variants.by_id.values())
        return _Before(exam, students, variants.issued, stored, answered)


def _exam(
    store: Store, name: str, definition: Definition, before: _Before, overwrite: bool
) -> tuple[Exam, list[str]]:
    """The exam as it is to be, and what has changed."""
    rubrics, earlier = present_rubrics(definition, store.catalogue), before.exam
    if earlier is None:
        return Exam(0, name, definition, rubrics, secrets.token_hex(32), store.catalogue), []
    then, now = earlier.definition.basis, definition.basis
    if then and now and then.name == now.name and (before.answered or not overwrite):
        definition = definition.model_copy(update={"annex": then})  # with the values of that time
    if earlier.definition.pass_percent == definition.pass_percent and (
        "scale" not in definition.model_fields_set
        and earlier.definition.scale == german(Decimal(50))
    ):  # an earlier release left the default scale as it was, and grades must not move unasked
        definition = definition.model_copy(update={"scale": earlier.definition.scale})
    changed = [key for key, value in definition if value != getattr(earlier.definition, key)]
    if before.answered and (fixed := [x for x in changed if x in _MARKED_BY]):
        en = (
            "The exam {name} already has answers, so these cannot change: {keys}. "
            "For a new exam, choose another name with --exam."
        )
        de = (
            "Zur Prüfung {name} gibt es schon Antworten, daher steht fest: {keys}. "
            "Wählen Sie für eine neue Prüfung einen anderen Namen."
        )
        raise InputError(Message(en, de, name=name, keys=_named(fixed)))
    if not overwrite and (printed := [key for key in changed if key in PRINTED]):
        en = (
            "The exam {name} was issued before, and its file differs in: {keys}. "
            "To replace it and its sheets, add --overwrite. For a new exam, name it with --exam."
        )
        de = (
            "Die Prüfung {name} ist schon ausgegeben, und zwar anders in: {keys}. Wählen Sie "
            "„Meine gleichnamige Prüfung ändern“, oder für eine neue Prüfung einen anderen Namen."
        )
        raise InputError(Message(en, de, name=name, keys=_named(printed)))
    en, de = "Taken from the changed exam file: {keys}.", "Als Änderung übernommen: {keys}."
    notices: list[str] = [Message(en, de, keys=_named(changed))] if changed else []
    if before.answered or not overwrite:
        notices += earlier.rubric_notices()
        rubrics = earlier.rubrics
    return replace(earlier, definition=definition, rubrics=rubrics), notices


def _named(keys: list[str]) -> Message:
    return Message(", ".join(keys), ", ".join(_IN_GERMAN.get(key, key) for key in keys))


def _draw(
    draw: Draw,
    exam: Exam,
    students: list[Enrolled],
    kept: dict[tuple[int, str], Stored],
    progress: Progress,
) -> dict[tuple[str, str], str]:
    """By student and task, the codes that are new."""
    groups, codes = exam.definition.groups, {}
    shared = {
        (x.group, task): kept.get((x.id, task)) for x in students if x.id for task in exam.examiners
    }
    for done, student in enumerate(students, 1):
        for task in exam.examiners:
            if (student.id, task) in kept:
                continue
            if groups:
                variant = shared.get((student.group, task))
                variant = variant or draw.variant(task, f"group {student.group}")
                shared[student.group, task] = variant
            else:
                variant = draw.variant(task, f"student {student.student}")
            codes[student.student, task] = variant.code
        progress("Drawing variants", done, len(students))
    return codes


def _save_exam(db: Connection, exam: Exam, who: str) -> Exam:
    exams = schema.exams
    definition = exam.definition.model_dump(mode="json")
    row: dict[str, object] = {"definition": definition, "rubrics": exam.rubrics}
    if exam.id:
        db.execute(update(exams).where(exams.c.id == exam.id), row)
        return exam
    row |= {"name": exam.name, "secret": exam.secret, "who": who, "at": now()}
    return replace(exam, id=db.execute(insert(exams).returning(exams.c.id), row).scalar_one())


def _note_scale(db: Connection, exam: Exam, who: str) -> None:
    """As an amendment, so that it is on the record and takes the place of an earlier one."""
    reason = Message("From the exam file.", "Aus der Prüfungsdatei.")
    row = {"kind": "scale", "task": "", "step": "", "setting": exam.definition.grades.plain()}
    signed = {"reason": reason, "who": who, "at": now()}
    db.execute(insert(schema.amendments).values(exam_id=exam.id, **row, **signed))


def _drop(
    db: Connection, before: _Before, kept: dict[tuple[int, str], Stored], stale: set[int]
) -> None:
    issued, variants = schema.issued, schema.variants
    if rows := [{"of": id, "in": task} for id, task in before.issued.keys() - kept.keys()]:
        own = (issued.c.student_id == bindparam("of"), issued.c.task == bindparam("in"))
        db.execute(delete(issued).where(*own), rows)
    if stale:
        query = delete(variants).where(variants.c.id == bindparam("row"))
        db.execute(query, [{"row": id} for id in stale])


def _save_students(
    db: Connection, exam: Exam, students: list[Enrolled], before: _Before
) -> dict[str, int]:
    table, earlier = schema.students, {x.id: x for x in before.students}
    new, changed = [], []
    for student in students:
        row = student._asdict()
        if not (id := row.pop("id")):
            new.append({**row, "exam_id": exam.id})
        elif student != earlier[id]:
            changed.append({**row, "row": id})
    if new:
        db.execute(insert(table), new)
    if changed:
        db.execute(update(table).where(table.c.id == bindparam("row")), changed)
    return {student.student: student.id for student in enrolled(db, exam)}
