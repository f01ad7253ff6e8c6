"""The grades of an exam, entered into the exam office's own list."""

from collections import defaultdict

from grader import exchange
from grader.course.grading.loading import load_graded
from grader.course.progress import joined
from grader.course.results.lms_points import Exported
from grader.course.results.standings import standings
from grader.course.setting.exams import Register, enrolled, load_exam
from grader.course.store.database import Store
from grader.errors import InputError, Message

_TOLD = {
    "absent": (
        "Left empty, as they handed in nothing: {who}. If they were absent, add --absent.",
        "Leer gelassen, da nichts abgegeben wurde: {who}.",
    ),
    "entered_absent": ("Entered as absent: {who}.", "Als nicht erschienen eingetragen: {who}."),
    "no_word": (
        "Left empty, as it is not known how this list says 'absent': {who}.",
        "Leer gelassen, da unbekannt ist, wie diese Liste „nicht erschienen“ schreibt: {who}.",
    ),
    "provisional": (
        "Left empty, as the grade is provisional: {who}. Review their steps, and enter any task "
        "that is missing.",
        "Leer gelassen, da die Note vorläufig ist: {who}. Sehen Sie deren Schritte durch und "
        "tragen Sie fehlende Aufgaben ein.",
    ),
    "entered_provisional": (
        "Entered, though provisional: {who}.",
        "Eingetragen, obwohl vorläufig: {who}.",
    ),
    "kept": (
        "The list has another entry already, which stays: {who}. Clear the cell to replace it.",
        "In der Liste steht schon etwas anderes, das bleibt: {who}. Leeren Sie die Zelle, um es "
        "zu ersetzen.",
    ),
    "repeated": ("On the list more than once: {who}.", "Mehrfach auf der Liste: {who}."),
    "only_listed": (
        "On the office's list, but not in the exam: {who}.",
        "Auf der Liste des Prüfungsamts, aber nicht in der Prüfung: {who}.",
    ),
    "only_enrolled": (
        "In the exam, but not on the office's list: {who}.",
        "In der Prüfung, aber nicht auf der Liste des Prüfungsamts: {who}.",
    ),
    "words": (
        "These grades are no numbers, and are entered as the exam spells them: {who}.",
        "Diese Noten sind keine Zahlen und stehen so in der Liste wie in der Prüfung: {who}.",
    ),
}


def export_grades(
    store: Store,
    exam_name: str,
    content: bytes,
    name: str,
    *,
    absent: bool = False,
    provisional: bool = False,
) -> Exported:
    """The list with the grades that are final, and notices that name everybody else.

    Only the lecturer knows whether those without a submission were `absent`.
    """
    office = exchange.OfficeList(content, name)
    with store.reading() as db:
        graded = load_graded(store, exam_name)
        students = enrolled(db, load_exam(store, exam_name))
    register, by_id = Register(students), {x.student.id: x for x in standings(graded)}
    named: dict[str, list[str]] = defaultdict(list)
    grades, seen, odd = {}, set(), []
    for row in office.rows:
        try:
            student, warning = register.identify(row.person)
        except InputError as error:
            if register.find(row.person._replace(name="")):
                odd.append(row.place.says(error))
            else:
                named["only_listed"].append(_called(str(row.person), row.person.name))
            continue
        odd += [row.place.says(warning)] if warning else []
        who, standing = _called(student.student, student.name), by_id[student.student]
        if student.student in seen:
            named["repeated"].append(who)
        seen.add(student.student)
        grade = standing.grade.name if standing.grade else ""
        if row.entered:
            named["kept"] += [] if row.has(grade) else [f"{who} [{row.entered[:20]}]"]
            continue
        if not grade:
            grade = row.absent * absent
            named["entered_absent" if grade else "no_word" if absent else "absent"].append(who)
        elif standing.provisional:
            grade *= provisional
            named["entered_provisional" if grade else "provisional"].append(who)
        elif not grade[0].isdecimal() and grade not in named["words"]:
            named["words"].append(grade)
        if grade:
            grades[row] = grade
    if not seen:
        en = (
            "{name}: nobody on this list is in the exam. Is it this exam's list, and are the "
            "roster's ids the matriculation numbers?"
        )
        de = (
            "{name}: Niemand auf dieser Liste ist in der Prüfung. Ist es die Liste dieser Prüfung, "
            "und sind die Kennungen der Teilnehmerliste die Matrikelnummern?"
        )
        raise InputError(joined("\n", [Message(en, de, name=name), *odd]))
    named["only_enrolled"] = [_called(x.student, x.name) for x in students if x.student not in seen]
    notices = [Message(*x, who=", ".join(named[key])) for key, x in _TOLD.items() if named[key]]
    return Exported(office.filled(grades), [*notices, *odd, *graded.notices])


def _called(id: str, name: str) -> str:
    return f"{id} ({name})" if name and name != id else id
