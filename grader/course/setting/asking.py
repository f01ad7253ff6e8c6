"""What a task asks, as the readers and writers of tables need to know it."""

from grader.exchange import AskedStep, AskedTask
from grader.exchange.records import FORM, POINTS
from grader.marking.examiner import Examiner
from grader.marking.open.entries import working_key
from grader.units.printing import LANGUAGES, Language, print_number, print_unit

_POINTS_LABEL = {"de": "Punkte (bis {}): {}", "en": "Points (up to {}): {}"}


def asked_task(examiner: Examiner, language: Language) -> AskedTask:
    languages = sorted(LANGUAGES, key=lambda each: each != language)
    steps: list[AskedStep] = []
    hand_marked, fields = [], examiner.fields
    optional = [AskedStep(FORM, ("form",) * ("form" not in examiner.asked))]
    optional += (AskedStep(working_key(x), (f"Rechenweg {x}",)) for x in examiner.parts)
    for id, rules in examiner.asked.items():
        if question := examiner.questions.get(id):
            unit = "" if question.demand_unit else print_unit(question.unit.name, language)
            step = AskedStep(id, tuple(rules[each] for each in languages), unit, f"„{rules['de']}“")
            (steps if id in fields else optional).append(step)
        else:
            hand_marked.append(id)
    titles = tuple(examiner.rubric.title[each] for each in languages)
    name = f"„{examiner.rubric.title['de']}“"
    return AskedTask(
        examiner.task.id, tuple(steps), titles, tuple(hand_marked), tuple(optional), name
    )


def entry_task(examiner: Examiner, language: Language) -> AskedTask:
    """For typing in from paper: a sketch has no text, but gets its points."""
    task = asked_task(examiner, language)
    columns = {step.id: step for step in task.steps}
    for id in task.hand_marked:
        rules = examiner.asked[id]
        most = print_number(float(rules.points), language, 8)
        label = _POINTS_LABEL[language].format(most, rules[language])
        columns[id] = AskedStep(id + POINTS, (label,))
    return task._replace(steps=tuple(columns[id] for id in examiner.fields))
