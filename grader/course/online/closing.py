"""Tasks that are closed to practice. A task stays closed until all who closed it have opened it."""

from sqlalchemy import delete, select

from grader.calc.task import refuse_unknown
from grader.course.online.schema import closed_tasks, put
from grader.course.store.database import Store


def close_task(store: Store, task: str, *, who: str) -> None:
    refuse_unknown("task", [task], store.catalogue, "The catalogue")
    with store.writing() as db:
        put(db, closed_tasks, {"task": task, "who": who})


def open_task(store: Store, task: str, *, who: str | None) -> None:
    """Lift one lecturer's closing or, with None, everybody's."""
    refuse_unknown("task", [task], [*store.catalogue, *closed_by(store)], "The catalogue")
    rows = delete(closed_tasks).filter_by(task=task)
    with store.writing() as db:
        db.execute(rows if who is None else rows.filter_by(who=who))


def closed_by(store: Store) -> dict[str, list[str]]:
    """For each closed task, who has closed it."""
    closed: dict[str, list[str]] = {}
    with store.reading() as db:
        for task, who in db.execute(select(closed_tasks).order_by(*closed_tasks.c)):
            closed.setdefault(task, []).append(who)
    return closed
