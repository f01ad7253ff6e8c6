"""An exam's variants: drawn from its secret, stored as issued, and solved again when needed."""

from __future__ import annotations

import hmac
import json
import math
from collections import Counter
from collections.abc import Iterator
from itertools import count
from typing import Any, NamedTuple

from sqlalchemy import Connection, insert, select, union, update

from grader.course.setting.coded import Coded
from grader.course.setting.exams import Enrolled, Exam, find_student, load_exam
from grader.course.store import schema
from grader.course.store.database import Store
from grader.errors import InputError, Message

_LETTERS = "ACDEFHJKMNPQRTVWXY"
_SIGNS = _LETTERS + "2346789"  # none that handwriting confuses with another
_TRIES = 30
Solution = dict[str, dict[str, Any]]


class Stored(NamedTuple):
    """A variant as it was issued. One that is only drawn so far has the id 0."""

    id: int
    task: str
    code: str
    givens: dict[str, Any]
    solution: Solution
    regraded: Solution | None = None
    pooled: bool = False


class Variants:
    """The stored variants of an exam, or those that one student has to do with."""

    def __init__(self, db: Connection, exam: Exam, student: Enrolled | None = None) -> None:
        variants, issued, submissions = schema.variants.c, schema.issued.c, schema.submissions.c
        query = select(*(variants[name] for name in Stored._fields)).order_by(variants.id)
        given = select(issued.student_id, issued.task, issued.variant_id)
        if student is None:
            query = query.where(variants.exam_id == exam.id)
            given = given.join(schema.students).where(schema.students.c.exam_id == exam.id)
        else:
            own = (
                select(x.variant_id).where(x.student_id == student.id)
                for x in (issued, submissions)
            )
            query = query.where(variants.id.in_(union(*own)))
            given = given.where(issued.student_id == student.id)
        self.exam = exam
        self.by_id = {row.id: Stored(*row) for row in db.execute(query)}
        self.by_code = {stored.code: stored for stored in self.by_id.values()}
        self.issued = {(owner, task): self.by_id[id] for owner, task, id in db.execute(given)}
        """By the id of the student's row and the task."""
        self._solved: dict[int, Coded] = {}

    def solved(self, stored: Stored) -> Coded:
        """The givens as issued, solved by the calculation as it is now."""
        if stored.id not in self._solved:
            task = self.exam.examiners[stored.task].task
            try:
                variant = task.case(stored.givens)
            except InputError as error:
                raise InputError(
                    Message(
                        "The task {task} has changed and can no longer solve the issued variant "
                        "{code}. Restore the task. {error}",
                        "Die Aufgabe {task} hat sich geändert und löst die ausgegebene Variante "
                        "{code} nicht mehr. Stellen Sie sie wieder her. {error}",
                        task=task.id,
                        code=stored.code,
                        error=error,
                    )
                ) from None
            self._solved[stored.id] = Coded(variant, stored.code, stored.id)
        return self._solved[stored.id]

    def of(self, student: Enrolled) -> dict[str, Coded]:
        return {task: self.solved(self.issued[student.id, task]) for task in self.exam.examiners}

    def calculation_notices(self) -> list[str]:
        """Where the variants that were solved so far come out otherwise than when issued."""
        changed: dict[str, Counter[str]] = {}
        for stored, _, steps in self._changed():
            changed.setdefault(stored.task, Counter()).update(steps)
        return [
            Message(
                "The calculation of {task} has changed since the exam was issued: the result "
                "differs for {steps} (variants affected: {n}). Stored marks move only when a "
                "regrade is applied.",
                "Die Rechnung von „{title}“ hat sich seit der Ausgabe geändert. Anders ist: "
                "{labels} (betroffene Varianten: {n}). Gespeicherte Punkte ändern sich erst mit "
                "einer Neubewertung.",
                task=task,
                title=(rubric := self.exam.examiners[task].rubric).title["de"],
                labels="; ".join(rubric.steps[x]["de"] if x in rubric.steps else x for x in steps),
                steps=", ".join(steps),
                n=max(steps.values()),
            )
            for task, steps in changed.items()
        ]

    def accept_calculations(self, db: Connection) -> None:
        """Note that the marks now rest on the present calculations."""
        for stored, solution, _ in self._changed():
            row = schema.variants.c.id == stored.id
            db.execute(update(schema.variants).where(row).values(regraded=solution))

    def _changed(self) -> Iterator[tuple[Stored, Solution, list[str]]]:
        for id, coded in self._solved.items():
            stored, now = self.by_id[id], coded.variant.solution
            then = stored.regraded or stored.solution
            if now != then and (steps := [x for x in then if _differ(then[x], now.get(x))]):
                yield stored, now, steps


def student_variants(store: Store, exam_name: str, student: str) -> dict[str, Coded]:
    """By task, the variant that was issued to a student."""
    with store.reading() as db:
        exam = load_exam(store, exam_name)
        found = find_student(db, exam, student)
        return Variants(db, exam, found).of(found)


def codes_of(db: Connection, exam: Exam) -> dict[str, str]:
    """The task of each variant code."""
    variants = schema.variants.c
    query = select(variants.code, variants.task).where(variants.exam_id == exam.id)
    return dict(db.execute(query).all())


def _differ(then: dict[str, Any], now: dict[str, Any] | None) -> bool:
    if now is None or now["unit"] != then["unit"]:
        return True
    if type(now["value"]) is type(then["value"]) is float:  # an eigenvalue varies by machine
        return not math.isclose(now["value"], then["value"], rel_tol=1e-6, abs_tol=1e-12)
    return bool(now["value"] != then["value"])


class Draw:
    """Draws variants that differ from all that the exam has, as far as the task allows."""

    def __init__(self, exam: Exam, stored: list[Stored]) -> None:
        self._exam = exam
        self._known = {(x.task, json.dumps(x.givens)): x for x in stored}
        self._codes = {x.code for x in stored}
        self._new: list[Stored] = []
        self.repeated: Counter[str] = Counter()

    def variant(self, task_id: str, owner: str) -> Stored:
        """`owner` names whom it is for. Only the exam's secret leads from there to the variant."""
        task = self._exam.examiners[task_id].task
        for number in range(1 if task.is_fixed or self.repeated[task_id] > _TRIES else _TRIES):
            key = self._digest("variant", task_id, owner, number).hex()
            givens = task.generator.variant(key, exam=True).givens
            if (known := (task_id, json.dumps(givens))) not in self._known:
                solution = task.case(givens).solution
                self._known[known] = Stored(0, task_id, self._code(known), givens, solution)
                self._new.append(self._known[known])
                break
        else:
            self.repeated[task_id] += not task.is_fixed
        return self._known[known]

    def save(self, db: Connection, exam_id: int, pool: list[Stored]) -> dict[str, int]:
        """Store what was drawn, and give the ids of all the exam's variants by code."""
        variants = schema.variants
        rows = [{**x._asdict(), "exam_id": exam_id} for x in self._new]
        for row in rows:
            del row["id"]
        if rows:
            db.execute(insert(variants), rows)
        own = variants.c.exam_id == exam_id
        if pool:
            pooled = variants.c.code.in_([x.code for x in pool])
            db.execute(update(variants).where(own, pooled).values(pooled=True))
        return dict(db.execute(select(variants.c.code, variants.c.id).where(own)).all())

    def _code(self, known: tuple[str, str]) -> str:
        for number in count():
            digest = self._digest("code", *known, number)
            # A letter first keeps spreadsheets from taking the code for a date or a number.
            signs = [_LETTERS[digest[0] % len(_LETTERS)]]
            signs += (_SIGNS[byte % len(_SIGNS)] for byte in digest[1:8])
            if (code := "".join([*signs[:4], "-", *signs[4:]])) not in self._codes:
                break
        self._codes.add(code)
        return code

    def _digest(self, *parts: str | int) -> bytes:
        return hmac.digest(bytes.fromhex(self._exam.secret), json.dumps(parts).encode(), "sha256")
