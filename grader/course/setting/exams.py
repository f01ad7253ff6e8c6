"""An issued exam as the store holds it: its definition, its rubrics in force and its students."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row, func, select

from grader import exchange
from grader.calc.task import Task
from grader.catalogue import Catalogue
from grader.course.setting.asked import Posed
from grader.course.setting.exam_file import Definition
from grader.course.store import schema
from grader.course.store.database import Store
from grader.course.store.exam_rows import Lock, exam_row, find_exam_row
from grader.errors import InputError, Message
from grader.marking.agreement import read_rubric
from grader.marking.examiner import Examiner
from grader.yaml_files import Document


class InForce(NamedTuple):
    """A task's place in an exam, and the text of its rubric in force."""

    posed: Posed
    rubric: str

    def of(self, examiner: Examiner) -> Examiner:
        return _examiner(examiner.task, self.rubric, self.posed)


@dataclass(frozen=True)
class Exam:
    id: int
    name: str
    definition: Definition
    rubrics: dict[str, str] = field(repr=False)
    secret: str = field(repr=False)
    catalogue: Catalogue = field(repr=False, compare=False)

    @cached_property
    def examiners(self) -> dict[str, Examiner]:
        """By the exam's id for each task, in order: as the exam file adapts the rubric in force."""
        return {posed.id: self._examiner(posed) for posed in self.definition.posed}

    @cached_property
    def shapes(self) -> dict[str, InForce]:
        """For another process to make the same examiners from its own catalogue."""
        return {x.id: InForce(x, self.rubrics[x.task]) for x in self.definition.posed}

    def rubric_notices(self) -> list[str]:
        return [
            Message(
                "The rubric of {task} has changed, but the earlier one is still in force. "
                "`grader regrade` shows what the new one would do.",
                "Das Bewertungsschema von „{title}“ hat sich geändert, aber das frühere gilt "
                "noch. Die Neubewertung zeigt, was das neue bewirken würde.",
                task=task,
                title=self.catalogue[task].rubric.title["de"],
            )
            for task in self.rubrics
            if not self._is_in_force(task)
        ]

    def _is_in_force(self, id: str) -> bool:
        task = self.catalogue[id].task
        try:  # from the disk, as a server's catalogue has the rubric from when it started
            text = _rubric_document(self.catalogue, id).text
            now, then = (_whole_examiner(task, x).rubric for x in (text, self.rubrics[id]))
            return now == then
        except InputError:
            return False

    def _examiner(self, posed: Posed) -> Examiner:
        task = self.catalogue[posed.task].task
        try:
            return _examiner(task, self.rubrics[task.id], posed)
        except InputError as error:
            raise InputError(
                Message(
                    "The task {task} has changed so much that it no longer fits the exam "
                    "{exam}. Restore the task, or run `grader regrade`.\n{error}",
                    "Die Aufgabe {task} hat sich so geändert, dass sie nicht mehr zur Prüfung "
                    "{exam} passt. Stellen Sie sie wieder her, oder bewerten Sie neu.\n{error}",
                    task=task.id,
                    exam=self.name,
                    error=error,
                )
            ) from None


class Enrolled(NamedTuple):
    """A student of an exam. `id` is the row's, and `student` what the roster says."""

    id: int
    student: str
    name: str
    email: str
    group: str
    aliases: list[str]
    batch: int

    @property
    def listed(self) -> exchange.Student:
        username = next(iter(self.aliases), "")
        return exchange.Student(self.student, self.name, self.email, username, self.group)


class Listed(NamedTuple):
    name: str
    title: str
    tasks: tuple[str, ...]
    students: int
    submitted: int
    who: str
    at: datetime


@lru_cache(maxsize=256)
def _examiner(task: Task, rubric: str, posed: Posed) -> Examiner:
    return posed.of(_whole_examiner(task, rubric))


@lru_cache(maxsize=256)
def _whole_examiner(task: Task, rubric: str) -> Examiner:
    return Examiner(task, read_rubric(Document(rubric.encode(), "the rubric in force"), task))


def _rubric_document(catalogue: Catalogue, task: str) -> Document:
    return Document.at(catalogue.rubric_file_of(task))


def present_rubrics(definition: Definition, catalogue: Catalogue) -> dict[str, str]:
    """The text of each task's rubric as it is on disk now."""
    texts = {}
    for asked in definition.tasks:
        task = catalogue[asked.task].task
        document = _rubric_document(catalogue, task.id)
        read_rubric(document, task)  # the file may have changed since the catalogue read it
        texts[task.id] = document.text
    return texts


def find_exam(store: Store, name: str, *, lock: Lock = "") -> Exam | None:
    row = find_exam_row(store, name, lock)
    return None if row is None else _exam(row, store.catalogue)


def load_exam(store: Store, name: str, *, lock: Lock = "") -> Exam:
    return _exam(exam_row(store, name, lock), store.catalogue)


def _exam(row: Row[Any], catalogue: Catalogue) -> Exam:
    definition = Definition.model_validate(row.definition)
    return Exam(row.id, row.name, definition, row.rubrics, row.secret, catalogue)


def list_exams(store: Store) -> list[Listed]:
    exams, students, submissions = schema.exams.c, schema.students.c, schema.submissions.c
    enrolled = select(func.count()).where(students.exam_id == exams.id)
    submitted = enrolled.where(students.id.in_(select(submissions.student_id)))
    counts = (enrolled.scalar_subquery(), submitted.scalar_subquery())
    query = select(exams.name, exams.definition, *counts, exams.who, exams.at).order_by(exams.id)
    with store.reading() as db:
        return [
            Listed(name, definition["title"], tuple(x["task"] for x in definition["tasks"]), *rest)
            for name, definition, *rest in db.execute(query)
        ]


def enrolled(db: Connection, exam: Exam) -> list[Enrolled]:
    """In the order in which they were issued."""
    students = schema.students
    query = students.select().where(students.c.exam_id == exam.id).order_by(students.c.id)
    return [_enrolled(row) for row in db.execute(query)]


def find_student(db: Connection, exam: Exam, student: str, *, lock: bool = False) -> Enrolled:
    """By exactly the roster's id. With `lock`, other writers for this student wait."""
    students = schema.students
    query = students.select().where(students.c.exam_id == exam.id, students.c.student == student)
    if row := db.execute(query.with_for_update() if lock else query).first():
        return _enrolled(row)
    raise InputError(f"The exam {exam.name} has no student {student!r:.80}.")


def _enrolled(row: Row[Any]) -> Enrolled:
    return Enrolled(*(getattr(row, name) for name in Enrolled._fields))


class Register:
    """Finds the student whom a row of a file names."""

    def __init__(self, students: Iterable[Enrolled]) -> None:
        self._students = {student.student: student for student in students}
        self._matcher = exchange.Matcher(x.listed for x in self._students.values())

    def find(self, person: exchange.Person) -> Enrolled | None:
        found = self._matcher.find(person)
        return found and self._students[found.id]

    def identify(self, person: exchange.Person) -> tuple[Enrolled, str]:
        """The student, and a warning if the name is odd. InputError says why there is none."""
        found, reason = self._matcher.match(person)
        if found is None:
            raise InputError(reason)
        return self._students[found.id], reason
