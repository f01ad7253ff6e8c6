"""Giving a scanned page its place in a student's script: by its code, or by a person's word."""

from __future__ import annotations

from collections.abc import Sequence

from sqlalchemy import Connection, func, insert, select, update

from grader.course.grading.ledger import changing
from grader.course.scanning.accepting import doubt_of
from grader.course.scanning.pages import (
    Scan,
    Script,
    State,
    report_pages,
    scans_of,
    script_of,
    sheet_of,
)
from grader.course.scanning.readings import read_script
from grader.course.scanning.schema import readings, scans
from grader.course.setting.exams import Enrolled, Exam, Register, enrolled, find_student, load_exam
from grader.course.setting.schema import sheets
from grader.course.setting.sheets import PrintedSheet, printed_sheets
from grader.course.store.columns import now, storable
from grader.course.store.database import Store
from grader.course.store.schema import issued, students, variants
from grader.errors import InputError, Message
from grader.exchange import Person

_OTHER_SHEET = Message("Written on another sheet.", "Auf einem anderen Bogen geschrieben.")


def place_by_code(
    db: Connection, exam: Exam, scan: Scan, sheet: PrintedSheet, replace: bool
) -> None:
    """Place a new page if its code tells enough, or else list it with the reason."""
    if sheet.student_id is None:
        return _put(db, [scan], "listed", reason="whose")
    script = script_of(db, exam, sheet.student_id)
    earlier = script.pages.get(scan.page)
    if script.sheet and script.sheet.id != sheet.id:
        return _put(db, [scan], "listed", reason="other_sheet")
    if not (_fits(exam, sheet) and sheet.variants == _issued(db, sheet.student_id)):
        return _put(db, [scan], "listed", reason="outdated")
    if earlier and not (replace or _is_better(db, scan, earlier)):
        return _put(db, [scan], "listed", reason="doubled")
    _put(db, [earlier] if earlier else [], "dismissed", reason="replaced")
    return _put(db, [scan], "placed", reason="")


def place(
    store: Store,
    exam_name: str,
    scan_ids: Sequence[int],
    student: str,
    *,
    page: int | None = None,
    replace: bool = False,
    new_name: str | None = None,
    who: str,
) -> None:
    """Give pages to a student. One without a code becomes that `page` of their sheet, or with None
    an extra sheet. With a `new_name`, the student is added to the exam."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        chosen = _chosen(db, exam, scan_ids)
        if any(x.state == "placed" or x.reason == "damaged" for x in chosen):
            en = "The page has been placed meanwhile, or has no picture."
            de = "Die Seite wurde inzwischen zugeordnet oder hat kein Bild."
            raise InputError(Message(en, de))
        owner = _owner(db, exam, student, new_name, chosen[0])
        for scan in chosen:
            _place_for(store, db, exam, owner, scan, page, replace, who)
        read_script(store, exam_name, owner.student, who=who)
        for other in {x.student_id for x in chosen} - {owner.id}:
            report_pages(db, exam, other)


def dismiss(store: Store, exam_name: str, scan_ids: Sequence[int], *, who: str) -> None:
    """Take listed pages off the list. They stay stored, and can still be placed."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        chosen = [x for x in _chosen(db, exam, scan_ids) if x.state == "listed"]
        _put(db, chosen, "dismissed", who=who, at=now())
        for owner in {x.student_id for x in chosen}:
            report_pages(db, exam, owner)


def take_off(store: Store, exam_name: str, scan_ids: Sequence[int], *, who: str) -> None:
    """Put placed pages back on the list. What was read on them no longer counts."""
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        chosen = [x for x in _chosen(db, exam, scan_ids) if x.state == "placed"]
        _put(db, chosen, "listed", reason="taken_off", who=who, at=now())
        for owner in (x for x in enrolled(db, exam) if x.id in {y.student_id for y in chosen}):
            read_script(store, exam_name, owner.student, who=who)


def _chosen(db: Connection, exam: Exam, scan_ids: Sequence[int]) -> list[Scan]:
    if chosen := scans_of(db, exam, scans.c.id.in_(scan_ids)):
        return chosen
    raise InputError(Message("Choose a page.", "Wählen Sie eine Seite."))


def _put(db: Connection, pages: Sequence[Scan], state: State, **values: object) -> None:
    if pages:
        query = update(scans).where(scans.c.id.in_([x.id for x in pages]))
        db.execute(query.values(state=state, fresh=state == "placed", **values))


def _place_for(
    store: Store, db: Connection, exam: Exam, owner: Enrolled, scan: Scan, page: int | None,
    replace: bool, who: str,
) -> None:  # fmt: skip
    script = script_of(db, exam, owner.id)
    signed = {"student_id": owner.id, "reason": "", "who": who, "at": now()}
    sheet = sheet_of(db, exam, scan.sheet_id) if scan.sheet_id and scan.coded else None
    if (sheet.kind == "extra") if sheet else page is None:
        extra = sheet.id if sheet else None
        return _put(db, [scan], "placed", page=0, sheet_id=extra, **signed)
    number = scan.page if sheet else page or 0
    sheet = sheet or script.sheet or _own_sheet(db, exam, owner)
    if not 0 < number <= len(sheet.pages):
        en, de = "The sheet has pages 1 to {n}.", "Der Bogen hat die Seiten 1 bis {n}."
        raise InputError(Message(en, de, n=len(sheet.pages)))
    in_the_way = _in_the_way(script, sheet, number)
    if in_the_way and not replace:
        en = "{student} already has this page, or pages of another sheet. Choose to replace them."
        de = "{student} hat diese Seite schon, oder einen anderen Bogen. Wählen Sie Ersetzen."
        raise InputError(Message(en, de, student=owner.student))
    _put(db, in_the_way, "dismissed", reason="replaced")
    if sheet.variants != _issued(db, owner.id) or not _fits(exam, sheet):
        read_script(store, exam.name, owner.student, who=who)
        _reissue(store, db, exam, owner, sheet, who)
    _put(db, [scan], "placed", page=number, sheet_id=sheet.id, **signed)
    if sheet.kind == "spare":  # its other pages can now be placed by their code
        db.execute(update(sheets).where(sheets.c.id == sheet.id).values(student_id=owner.id))
        waiting = (
            scans.c.sheet_id == sheet.id,
            scans.c.reason == "whose",
            scans.c.state == "listed",
        )
        for other in scans_of(db, exam, *waiting):
            _put(db, [other], "listed", student_id=owner.id)
            place_by_code(db, exam, other, sheet._replace(student_id=owner.id), False)
    return None


def _in_the_way(script: Script, sheet: PrintedSheet, number: int) -> list[Scan]:
    return [x for x in script.pages.values() if x.sheet_id != sheet.id or x.page == number]


def _own_sheet(db: Connection, exam: Exam, owner: Enrolled) -> PrintedSheet:
    codes = _issued(db, owner.id)
    own = printed_sheets(db, exam, sheets.c.student_id == owner.id)
    if fitting := [x for x in own if x.variants == codes]:
        return fitting[-1]
    en = "No sheet with page codes was printed for {student}. Place it as an extra sheet."
    de = "Für {student} wurde kein Bogen mit Seitencodes gedruckt. Ordnen Sie als Zusatzblatt zu."
    raise InputError(Message(en, de, student=owner.student))


def _owner(db: Connection, exam: Exam, student: str, new_name: str | None, scan: Scan) -> Enrolled:
    everyone, student = enrolled(db, exam), storable(student).strip()
    if found := Register(everyone).find(Person((student,))):
        return found
    if new_name is None or not 0 < len(student) <= 200 or not student.isprintable():
        return find_student(db, exam, student)  # which refuses
    sheet = sheet_of(db, exam, scan.sheet_id) if scan.sheet_id else None
    if sheet is None or sheet.kind == "extra" or not _fits(exam, sheet):
        en = "Add a student with a page of the sheet that they wrote on."
        de = "Nehmen Sie eine Person mit einer Seite des Bogens auf, den sie bearbeitet hat."
        raise InputError(Message(en, de))
    batch = db.scalar(select(func.max(students.c.batch)).where(students.c.exam_id == exam.id))
    row = {"exam_id": exam.id, "student": student, "name": new_name.strip()[:200], "email": ""}
    group = sheet.label if sheet.kind == "group" else ""
    db.execute(insert(students), {**row, "group": group, "aliases": [], "batch": batch or 1})
    added = find_student(db, exam, student)
    own = _variant_ids(db, exam, sheet).items()
    db.execute(
        insert(issued), [{"student_id": added.id, "task": x, "variant_id": y} for x, y in own]
    )
    return added


def _reissue(
    store: Store, db: Connection, exam: Exam, owner: Enrolled, sheet: PrintedSheet, who: str
) -> None:
    """The student wrote on another sheet than their own, and is marked on its variants."""
    ids = _variant_ids(db, exam, sheet)
    with changing(store, exam.name, who, owner.student) as ledger:
        if any(x.answers for x in ledger.account.counting.values()):
            en = "{student} has answers to other variants than this sheet's. Discard those first."
            de = "{student} hat Antworten zu anderen Varianten. Verwerfen Sie diese zuerst."
            raise InputError(Message(en, de, student=owner.student))
        for task in list(ledger.account.counting):
            ledger.discard(ledger.account, task, _OTHER_SHEET)
    for task, id in ids.items():
        own = (issued.c.student_id == owner.id, issued.c.task == task)
        db.execute(update(issued).where(*own).values(variant_id=id))
    if sheet.kind == "group":
        db.execute(update(students).where(students.c.id == owner.id).values(group=sheet.label))


def _variant_ids(db: Connection, exam: Exam, sheet: PrintedSheet) -> dict[str, int]:
    own = (variants.c.exam_id == exam.id, variants.c.code.in_(sheet.variants.values()))
    ids = dict(db.execute(select(variants.c.task, variants.c.id).where(*own)).all())
    if ids.keys() == exam.examiners.keys() and _fits(exam, sheet):
        return ids
    en = "The sheet is from an earlier state of the exam, and cannot be marked."
    de = "Der Bogen stammt von einem früheren Stand der Klausur und lässt sich nicht bewerten."
    raise InputError(Message(en, de))


def _issued(db: Connection, student_id: int) -> dict[str, str]:
    query = select(issued.c.task, variants.c.code).join_from(issued, variants)
    return dict(db.execute(query.where(issued.c.student_id == student_id)).all())


def _fits(exam: Exam, sheet: PrintedSheet) -> bool:
    """Whether the exam still asks what the sheet does."""
    places = (x.place for page in sheet.pages for x in page.boxes)
    printed = {(x.task, x.step) for x in places if x.kind in ("number", "tick", "drawing")}
    return printed == {(task, x) for task, each in exam.examiners.items() for x in each.fields}


def _is_better(db: Connection, new: Scan, old: Scan) -> bool:
    """Clearer, and nowhere at odds with the earlier scan or with what people made of it. Two
    students may have written on copies of one page."""
    ours, theirs = ({x[:2]: x.text for x in y.seen if not doubt_of(x)} for y in (new, old))
    confirmed = select(readings.c.step).where(readings.c.scan_id == old.id, readings.c.who != "")
    return (
        (new.aligned, len(ours)) > (old.aligned, len(theirs))
        and all(ours[key] == text for key, text in theirs.items() if key in ours)
        and db.execute(confirmed).first() is None
    )
