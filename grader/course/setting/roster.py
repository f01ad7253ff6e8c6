"""Bringing a roster into an exam: who is new, whose details changed, and who is in which group."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from grader.course.progress import some
from grader.course.setting.exams import Enrolled, Register
from grader.course.store.columns import storable
from grader.exchange import Person, Student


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
    wishes, respelt = {}, []
    for entry in roster:
        id, name, email, username, group = map(storable, entry)
        known = students.get(id)
        if not known and (known := unlisted.find(Person(tuple(filter(None, (id, email)))))):
            if known.student in wishes:
                known = None
            else:
                respelt.append(f"{id} as {known.student}")
        known = known or Enrolled(0, id, "", "", "", [], batch)
        students[known.student] = known._replace(
            name=name or known.name,
            email=email or known.email,
            aliases=[username] if username else known.aliases,
            group=known.group if groups else group or known.group,
        )
        wishes[known.student] = group
    notices = [f"Recognised under another id: {some(respelt)}."] if respelt else []
    if absent := [x for x in students if x not in wishes]:
        notices.append(f"Not on this roster, but still in the exam: {some(absent)}.")
    everyone = list(students.values())
    return Enrolment(_grouped(everyone, wishes, groups, notices) if groups else everyone, notices)


def _grouped(
    students: list[Enrolled], wishes: dict[str, str], groups: Sequence[str], notices: list[str]
) -> list[Enrolled]:
    """By the roster where it names one of the groups; else into the smallest, which alternates."""
    names = {_bare(group): group for group in groups}
    wished = {x.student: names.get(_bare(wishes.get(x.student, ""))) for x in students}
    placed = {x.student: x.group if x.group in groups else wished[x.student] for x in students}
    if stay := [id for id, group in placed.items() if wished[id] not in (None, group)]:
        notices.append(f"These keep the group that they were issued for: {some(stay)}.")
    if odd := [id for id, group in placed.items() if not group and wishes.get(id)]:
        notices.append(
            f"The roster's group is none of {', '.join(groups)}, so one was chosen for {some(odd)}."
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
