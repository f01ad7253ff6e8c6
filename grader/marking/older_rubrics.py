"""Keeps a rubric in use that was written, or stored with an exam, before its task changed."""

from decimal import Decimal
from typing import Any

from grader.calc.task import Task
from grader.marking.rubric import Rubric
from grader.yaml_files import Document

_KINDS = {
    "givens": ("givens",),
    "routes": ("routes", "methods"),
    "mistakes": ("mistakes",),
    "captions": ("sketches", "figures", "tables"),
}


def brought_up_to_date(rubric: Rubric, task: Task) -> Rubric:
    """Without texts for what the task has withdrawn, and with those of the task's own rubric for
    what it has added. A step that the rubric does not know is not asked for."""
    history = task.history
    if not history:
        return rubric
    changes: dict[str, Any] = {}
    for key in ("routes", "mistakes"):
        in_use = {name for step in task.steps.values() for name, _ in getattr(step, key)}
        gone = history.withdrawn_names(key) - in_use - task.methods.keys()
        changes[key] = {name: x for name, x in getattr(rubric, key).items() if name not in gone}
    lacking = {
        key: history.added_names(*kinds) - getattr(rubric, key).keys()
        for key, kinds in _KINDS.items()
    }
    steps = history.added_names("steps") - rubric.steps.keys()
    if task.rubric_file and (steps or any(lacking.values())):
        own = Document.at(task.rubric_file).parse(Rubric)
        for key, names in lacking.items():
            texts = {name: x for name, x in getattr(own, key).items() if name in names}
            changes[key] = changes.get(key, getattr(rubric, key)) | texts
        changes["words"] = own.words | rubric.words
        changes["unasked"] = {
            id: x.model_copy(update={"points": Decimal(0), "criteria": ()})
            for id, x in own.steps.items()
            if id in steps
        }
    fields = {name: getattr(rubric, name) for name in Rubric.model_fields}
    return Rubric.model_construct(rubric.model_fields_set, **(fields | changes))
