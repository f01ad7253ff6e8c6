"""Bringing a roster into an exam: who is new, whose details changed, and who is in which group."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from grader.course.progress import some
from grader.course.setting.exams import Enrolled, Register
from grader.course.store.columns import storable
from grader.errors import Message
from grader.exchange import Person, Student
from grader.exchange.layouts.matching import may_be_one


class Enrolment(NamedTuple):
    students: list[Enrolled]
    """The earlier ones, then the new ones, whose `id` is 0."""
    notices: list[str]


def enrol(
    earlier: Sequence[Enrolled], roster: Sequence[Student], groups: Sequence[str]
) -> Enrolment:
    """Nobody leaves, and nobody who is in one of the `groups` moves to another."""
    ids = {entry.id for entry in roster}
    students = {x.student: x for x in earlier}
    # Excel makes 7 of 007, and that is no new student.
    unlisted = Register(x for x in earlier if x.student not in ids)
    batch = 1 + max((x.batch for x in earlier), default=0)
    addresses = Counter(entry.email.casefold() for entry in roster)
    wishes, respelt = {}, []
    for entry in roster:
        id, name, email, username, group = map(storable, entry)
        known = students.get(id)
        own = (id, email) if email and addresses[email.casefold()] == 1 else (id,)
        if not known and (known := unlisted.find(Person(own, name))):
            if known.student in wishes or _is_another(known, id, name):
                known = None
            else:
                respelt.append(Message("{x} as {y}", "{x} als {y}", x=id, y=known.student))
        known = known or Enrolled(0, id, "", "", "", [], batch)
        students[known.student] = known._replace(
            name=name or known.name,
            email=email or known.email,
            aliases=[username] if username else known.aliases,
            group=known.group if groups else group or known.group,
        )
        wishes[known.student] = group
    notices: list[str] = (
        [
            Message(
                "Recognised under another id: {who}.",
                "Unter anderer Kennung wiedererkannt: {who}.",
                who=some(respelt),
            )
        ]
        if respelt
        else []
    )
    if absent := [x for x in students if x not in wishes]:
        notices.append(
            Message(
                "Not on this roster, but still in the exam: {who}.",
                "Nicht auf dieser Liste, aber weiter in der Prüfung: {who}.",
                who=some(absent),
            )
        )
    everyone = list(students.values())
    return Enrolment(_grouped(everyone, wishes, groups, notices) if groups else everyone, notices)


def _is_another(known: Enrolled, id: str, name: str) -> bool:
    """Two numbers that differ are two students, whatever address they share."""
    numbers = {x.lstrip("0") for x in (id, known.student) if x.isdecimal()}
    return len(numbers) > 1 or not may_be_one(known.name, name)


def _grouped(
    students: list[Enrolled], wishes: dict[str, str], groups: Sequence[str], notices: list[str]
) -> list[Enrolled]:
    """By the roster where it names one of the groups; else into the smallest, which alternates."""
    names = {_bare(group): group for group in groups}
    wished = {x.student: names.get(_bare(wishes.get(x.student, ""))) for x in students}
    placed = {x.student: x.group if x.group in groups else wished[x.student] for x in students}
    if stay := [id for id, group in placed.items() if wished[id] not in (None, group)]:
        notices.append(
            Message(
                "These keep the group that they were issued for: {who}.",
                "Diese behalten die Gruppe, für die sie ihr Blatt erhalten haben: {who}.",
                who=some(stay),
            )
        )
    if odd := [id for id, group in placed.items() if not group and wishes.get(id)]:
        notices.append(
            Message(
                "The roster's group is none of {groups}, so one was chosen for {who}.",
                "Die Gruppe der Liste ist keine von {groups}; daher wurde eine gewählt für {who}.",
                groups=", ".join(groups),
                who=some(odd),
            )
        )
    sizes = Counter(placed.values())
    grouped = []
    for student in students:
        if not (group := placed[student.student]):
            group = min(groups, key=sizes.__getitem__)
            sizes[group] += 1
        grouped.append(student._replace(group=group))
    return grouped


def _bare(group: str) -> str:
    return re.sub(r"^(gruppe|group)\s+", "", group.casefold())
