"""Grading a file of practice variants. No exam was issued, and nothing is stored."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from pathlib import PurePath

from grader.calc.task import Task
from grader.cases import read_form
from grader.catalogue import Catalogue
from grader.course.grading import attempts, file_rows
from grader.course.grading.attempts import BY_HAND, Decision
from grader.course.grading.file_rows import Entry
from grader.course.grading.graded import Graded, Problem, Result, Student
from grader.course.progress import Progress, quietly
from grader.course.setting.coded import Coded
from grader.course.setting.exam_file import Rule
from grader.course.setting.scale import GERMAN
from grader.errors import InputError
from grader.exchange import Record
from grader.exchange.layouts.matching import may_be_one
from grader.exchange.records import FORM
from grader.marking.examiner import Examiner
from grader.marking.marks import ZERO
from grader.marking.open.entries import is_open_entry
from grader.marking.rubric import Form
from grader.units.printing import Language


def grade_file(
    content: bytes,
    name: str,
    catalogue: Catalogue,
    *,
    language: Language = "en",
    mapping: Mapping[str, str] | None = None,
    rule: Rule | None = None,
    form: Form = "guided",
    progress: Progress = quietly,
) -> Graded:
    """Each row names its task and a seed, or brings its givens. `form` is that of the rows
    which neither name one nor hold working."""
    answers = file_rows.read_file(content, name, catalogue, language, mapping or {}, form=form)
    problems = file_rows.problems_of(answers.problems)
    by_student = _entries(answers.records, catalogue, form, problems)
    taken = Counter(x for own in by_student.values() for x in {y.record.task: 1 for y in own})
    examiners = {task: catalogue[task] for task in taken}
    lost: dict[str, set[str]] = {}
    for problem in problems:
        lost.setdefault(problem.student.casefold(), set()).add(problem.task)

    students = []
    for done, (key, entries) in enumerate(by_student.items(), 1):
        attempts.mark_together([x.submission for x in entries], examiners)
        by_task = _results(entries, examiners, language, rule, problems)
        results = tuple(result for task in examiners for result in by_task.get(task, ()))
        # With no exam to say what was due, it is what most did, or what could not be read.
        due = (x for x in examiners if 2 * taken[x] > len(by_student) or x in lost.get(key, ()))
        missing = tuple(task for task in due if task not in by_task)
        most = sum((examiners[x].max_points for x in (*(y.task for y in results), *missing)), ZERO)
        person = entries[0].record.person
        students.append(Student(str(person), person.name, "", "", results, missing, most))
        progress("Marking", done, len(by_student))
    title = PurePath(name).stem
    problems = file_rows.in_order(problems)
    return Graded(title, title, language, GERMAN, examiners, tuple(students), tuple(problems))


def _entries(
    records: list[Record], catalogue: Catalogue, form: Form, problems: list[Problem]
) -> dict[str, list[Entry]]:
    by_student: dict[str, list[Entry]] = {}
    drawn: dict[tuple[Task, int], Coded] = {}
    for record in records:
        examiner = catalogue[record.task]
        task, seed = examiner.task, record.seed
        try:
            _refuse_other_name(record, by_student.get(str(record.person).casefold(), []))
            if record.givens is not None or seed is None:
                coded = Coded(task.case(record.givens or {}), "")
            else:
                coded = drawn.get((task, seed)) or Coded(task.variant(seed), str(seed))
                drawn[task, seed] = coded
            examiner = examiner.in_form(_form_of(record, form))
            entry = file_rows.entry_of(record, coded, examiner)
        except InputError as error:
            problems.append(file_rows.problem_with(record, str(error)))
        else:
            entry.submission.form = examiner.form
            by_student.setdefault(str(record.person).casefold(), []).append(entry)
    return by_student


def _form_of(record: Record, usual: Form) -> Form:
    if named := record.answers.get(FORM):
        return read_form(named)
    return "open" if any(map(is_open_entry, record.answers)) else usual


def _refuse_other_name(record: Record, earlier: list[Entry]) -> None:
    """With no roster to ask, an id belongs to the name that it first stands beside."""
    first = next((x.record for x in earlier if x.record.person.name), None)
    if first and not may_be_one(first.person.name, record.person.name):
        raise InputError(
            f"The row has the name {record.person.name!r:.80}, but row {first.place.row} has this "
            f"id beside {first.person.name!r:.80}. Give each student an id of their own."
        )


def _results(
    entries: list[Entry],
    examiners: Mapping[str, Examiner],
    language: Language,
    rule: Rule | None,
    problems: list[Problem],
) -> dict[str, list[Result]]:
    """Rows of one task compete if they are dated or numbered attempts, or are on one variant."""
    rivals: dict[tuple[str, object], list[Entry]] = {}
    for entry in entries:
        record = entry.record
        variant = None if file_rows.is_dated(record) else (record.seed, str(record.givens))
        rivals.setdefault((record.task, variant), []).append(entry)
    results: dict[str, list[Result]] = {}
    for (task, _), rows in rivals.items():
        group, beside = file_rows.apart_from_points(rows)
        file_rows.number_attempts(group, rule or "last", chosen=bool(rule))
        submission = attempts.counting([x.submission for x in group])[task]
        entry = next(x for x in group if x.submission is submission)
        problems += file_rows.passed_over(group, entry)
        if task in results:
            reason = "The student has this task in another variant too. Both count."
            problems.append(file_rows.problem_with(entry.record, reason, kept=True))
        decisions = {
            step: Decision(points, submission.seen(step), BY_HAND[language], "file", "", None)
            for step, points in file_rows.hand_marks(
                [entry, *beside], examiners[task], problems
            ).items()
        }
        results.setdefault(task, []).append(attempts.result(submission, decisions, examiners[task]))
    return results
