"""The points of a graded exam, in the files that Moodle and Canvas take back."""

from __future__ import annotations

from typing import Literal, NamedTuple

from grader import exchange
from grader.course.grading.graded import Graded, Student
from grader.course.grading.labels import number
from grader.course.grading.loading import load_graded
from grader.course.progress import joined, some
from grader.course.setting.exams import enrolled, load_exam
from grader.course.store.database import Store
from grader.errors import InputError, Message
from grader.exchange.layouts.lms_points import MoodleIdentity
from grader.marking.weighting import full_marks
from grader.units.printing import print_number

Target = Literal["moodle", "worksheet", "canvas"]
_WORDS = {
    "grade": {"de": "Note", "en": "Grade"},
    "provisional": {"de": " (vorläufig)", "en": " (provisional)"},
    "missing": {"de": "nicht abgegeben", "en": "not handed in"},
}
_ABSENT = (
    "Left out, as they handed in nothing: {who}.",
    "Ausgelassen, da nichts abgegeben wurde: {who}.",
)
_WAITING = (
    "Left out, as steps are pending or flagged: {who}. Review those, or add --provisional.",
    "Ausgelassen, da Schritte auf die Durchsicht warten: {who}. Sehen Sie diese durch, oder "
    "exportieren Sie auch vorläufige Punkte.",
)
_PARTIAL = (
    "These have no submission, and no points, for a task: {who}.",
    "Ohne Abgabe, und damit ohne Punkte, für eine Aufgabe: {who}.",
)


class Exported(NamedTuple):
    content: bytes
    notices: list[str]
    advice: str = ""
    """What to do in the LMS, so that the file arrives as it is meant."""


def export_points(
    store: Store,
    exam_name: str,
    target: Target,
    *,
    worksheet: tuple[bytes, str] | None = None,
    item: str | None = None,
    by: MoodleIdentity | None = None,
    provisional: bool = False,
) -> Exported:
    """A CSV file. `worksheet` is the content and name of the one that Moodle gave out.

    Students who handed in nothing are left out, and so, unless `provisional`, are those with a
    pending or flagged step: an LMS would show their points as final.
    """
    with store.reading() as db:
        graded = load_graded(store, exam_name)
        listed = {x.student: x.listed for x in enrolled(db, load_exam(store, exam_name))}
    absent = [x.id for x in graded.students if not x.results]
    waiting = [x.id for x in graded.students if x.awaits_marker and not provisional]
    left_out = {*absent, *waiting}
    students = [x for x in graded.students if x.id not in left_out]
    partial = [x.id for x in students if x.missing]
    groups = {_ABSENT: absent, _WAITING: waiting, _PARTIAL: partial}
    notices: list[str] = [Message(*words, who=some(who)) for words, who in groups.items() if who]
    if not students:
        nothing = Message("There are no points to export.", "Es gibt keine Punkte zu exportieren.")
        raise InputError(joined("\n", [nothing, *notices]))
    most = float(full_marks(graded.examiners.values()))
    # A bonus can lift points above the maximum, which Moodle refuses.
    results = [
        exchange.Result(listed[x.id], min(float(x.points), most), _feedback(graded, x))
        for x in students
    ]
    advice = ""
    if target == "canvas":
        written = exchange.Written(
            exchange.write_canvas_gradebook(item or graded.title, most, results), []
        )
    elif target == "moodle":
        written = exchange.write_moodle_gradebook(item or graded.title, results, by)
        en = (
            "In Moodle, first add a grade item with the maximum {most}, and on importing map the "
            "points and the feedback to it. A new item would get the maximum 100, and no feedback."
        )
        de = (
            "Legen Sie in Moodle zuerst einen Bewertungsaspekt mit der Höchstbewertung {most} an, "
            "und ordnen Sie ihm beim Import Punkte und Feedback zu. Ein neuer Aspekt bekäme die "
            "Höchstbewertung 100 und kein Feedback."
        )
        advice = Message(en, de, most=number(full_marks(graded.examiners.values())))
    elif worksheet:
        written = exchange.fill_moodle_worksheet(*worksheet, results, most)
    else:
        raise InputError(
            Message(
                "Download the assignment's grading worksheet, and name it with --worksheet.",
                "Laden Sie die Bewertungstabelle der Aufgabe aus Moodle und wählen Sie sie aus.",
            )
        )
    return Exported(
        written.content, [*notices, *(x.message for x in written.problems), *graded.notices], advice
    )


def _feedback(graded: Graded, student: Student) -> str:
    language, marks = graded.language, {x.task: x.marks for x in student.results}
    lines = []
    for task, examiner in graded.examiners.items():
        points = _WORDS["missing"][language]
        if task in marks:
            pair = (marks[task].points, marks[task].max_points)
            points = " / ".join(print_number(float(x), language, 8) for x in pair)
        lines.append(f"{examiner.rubric.title[language]}: {points}")
    if student.bonus:
        lines.append(f"Bonus: {print_number(float(student.bonus), language, 8)}")
    grade = " – ".join(graded.possible_grades(student))
    note = _WORDS["provisional"][language] if student.awaits_marker else ""
    return "\n".join([*lines, f"{_WORDS['grade'][language]}: {grade}{note}"])
