"""The order of work on an exam: what is done, and what is next."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from sqlalchemy import select

from grader.course.grading.graded import Graded
from grader.course.online import terms
from grader.course.setting.exams import Exam
from grader.course.setting.schema import sheets
from grader.course.store.database import Store

State = Literal["done", "begun", "next", "later"]


class Stage(NamedTuple):
    """`name` is that of its phrases, and `counts` go into the one that tells how far it is."""

    name: str
    state: State
    counts: Sequence[int]


def order_of_work(store: Store, exam: Exam, graded: Graded) -> list[Stage]:
    with store.reading() as db:
        is_printed = bool(
            db.execute(select(sheets.c.id).filter_by(exam_id=exam.id).limit(1)).first()
        )
    size, answered = len(graded.students), sum(bool(x.results) for x in graded.students)
    links, waiting = terms.turnout(store, exam).links, len(graded.open_items())
    faults, released = len(graded.faults), terms.is_released(store, exam)
    stages = (
        ("issue", True, (size,)),
        ("hand_out", is_printed or links or answered, ()),
        # Some students never come, so only what went wrong in reading holds up the next stage.
        ("collect", answered and (released or not faults), (answered, size, faults)),
        ("review", answered and not waiting, (waiting,)),
        ("results", released, ()),
    )
    following = next((name for name, done, _ in stages if not done), "")
    states: dict[str, State] = {name: "done" if done else "later" for name, done, _ in stages}
    if answered < size and not released:
        states |= {name: "begun" for name in ("collect", "review") if states[name] == "done"}
    states[following] = "next"
    return [Stage(name, states[name], counts) for name, _, counts in stages]
