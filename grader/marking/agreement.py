"""Holds a rubric against its task."""

import re
from collections.abc import Collection, Iterator

from grader.calc.givens import is_stated
from grader.calc.steps import DESIGN
from grader.calc.task import Task
from grader.marking.older_rubrics import brought_up_to_date
from grader.marking.rubric import Rubric, StepRubric, Text
from grader.units.printing import LANGUAGES
from grader.yaml_files import Document, Keys

Faults = Iterator[tuple[Keys, str]]
PLACEHOLDER = re.compile(r"\{([=:?!]?)(\w+)\}")
"""`{k_y}` stands for a value, `{=k_y}` for its symbol and value, and `{:k_y}` for its formula.
What follows `{?ok}` on its line is printed only if `ok` holds, and what follows `{!ok}` if not."""
_ANY_THAT_WILL_DO = Text(de="Jede Wahl, die ausreicht", en="Any choice that will do")


def read_rubric(document: Document, task: Task) -> Rubric:
    """The rubric, if it names all of the task and nothing else, and adds up."""
    rubric = brought_up_to_date(document.parse(Rubric), task)
    if any(name == DESIGN for step in task.steps.values() for name, _ in step.routes):
        rubric.routes.setdefault(DESIGN, _ANY_THAT_WILL_DO)
    if faults := [*_steps(rubric, task), *_names(rubric, task), *_placeholders(rubric, task)]:
        raise document.error(faults)
    return rubric


def _steps(rubric: Rubric, task: Task) -> Faults:
    seen = set(rubric.unasked)
    for number, part in enumerate(rubric.parts):
        for id, step in part.steps.items():
            keys = ("parts", number, "steps", id)
            if id in seen:
                yield keys, "stands in an earlier part too"
            elif id in task.hand_marked:
                yield from _criteria(step, keys)
            elif id not in task.steps:
                yield keys, f"{task.id} has no such step"
            else:
                names = task.steps[id].statements.values()
                for key, message in _same("options", step.options, names):
                    yield (*keys, *key), message
            seen.add(id)
            if unknown := [x for x in step.figures if x not in {*task.figures, *task.tables}]:
                yield (*keys, "figures"), f"the task has no figure or table {', '.join(unknown)}"
        for id in part.results or ():
            if id not in part.steps:
                yield ("parts", number, "results"), f"{id} is no step of this part"
        total = sum(step.points for step in part.steps.values())
        if part.points not in (None, total):
            yield ("parts", number, "points"), f"the steps add up to {total}, not {part.points}"
    if missing := [id for id in (*task.steps, *task.hand_marked) if id not in seen]:
        yield ("parts",), f"no points for the step {', '.join(missing)}"
    total = sum(step.points for step in rubric.steps.values())
    if total != rubric.points:
        yield ("points",), f"the steps add up to {total}, not {rubric.points}"


def _criteria(step: StepRubric, keys: Keys) -> Faults:
    total = sum(criterion.points for criterion in step.criteria)
    if not step.criteria or not step.answer:
        yield keys, "a hand-marked step needs `criteria` and a model `answer`"
    elif total != step.points:
        yield (*keys, "criteria"), f"they add up to {total}, not {step.points}"


def _names(rubric: Rubric, task: Task) -> Faults:
    if rubric.task != task.id:
        yield ("task",), f"expected {task.id}"
    steps = task.steps.values()
    routes = [*(name for step in steps for name, _ in step.routes), *task.methods]
    mistakes = [name for step in steps for name, _ in step.mistakes]
    pictures = [*task.sketches, *task.figures, *task.tables]
    yield from _same("givens", rubric.givens, task.givens)
    for key in ("constants", "unprinted"):
        if unknown := [name for name in getattr(rubric, key) if name not in task.named]:
            yield (key,), f"the task has no {', '.join(unknown)}"
    yield from _same("routes", rubric.routes, routes)
    yield from _same("mistakes", rubric.mistakes, mistakes)
    yield from _same("captions", rubric.captions, pictures)


def _same(key: str, in_rubric: Collection[str], in_task: Collection[str]) -> Faults:
    for name in in_rubric:
        if name not in in_task:
            yield (key, name), "the task has nothing of that name"
    if missing := [name for name in dict.fromkeys(in_task) if name not in in_rubric]:
        yield (key,), f"no text for {', '.join(missing)}"


def _placeholders(rubric: Rubric, task: Task) -> Faults:
    on_the_sheet = [rubric.statement, *rubric.parts, *(step.note for step in rubric.steps.values())]
    on_the_sheet += [text for step in rubric.steps.values() for text in step.options.values()]
    tables = [id for id, columns in task.tables.items() if all(map(is_stated, columns))]
    on_the_sheet += [rubric.captions.get(id) for id in (*task.sketches, *tables)]
    for keys, text in rubric.texts():
        found = {x for language in LANGUAGES for x in PLACEHOLDER.findall(text[language])}
        for form, name in sorted(found):
            node = task.named.get(name)
            if node is None:
                yield keys, f"{{{name}}} is no given, term or step of the task"
            elif form == ":":
                if name in task.givens:
                    yield keys, f"{{:{name}}} is a given, which has no formula"
            elif node.needs and any(text is each for each in on_the_sheet):
                yield keys, f"{{{name}}} would give a result away; write ${name}$ for its symbol"
