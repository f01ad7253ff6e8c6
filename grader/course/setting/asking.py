"""What a task asks, as the readers and writers of tables need to know it."""

from grader.exchange import AskedStep, AskedTask
from grader.exchange.records import POINTS
from grader.marking.examiner import Examiner
from grader.units.printing import LANGUAGES, Language, print_number, print_unit

_POINTS_LABEL = {"de": "Punkte (bis {}): {}", "en": "Points (up to {}): {}"}


def asked_task(examiner: Examiner, language: Language) -> AskedTask:
    languages = sorted(LANGUAGES, key=lambda each: each != language)
    steps, hand_marked = [], []
    for id, rules in examiner.asked.items():
        if question := examiner.questions.get(id):
            unit = "" if question.demand_unit else print_unit(question.unit.name, language)
            steps.append(AskedStep(id, tuple(rules[each] for each in languages), unit))
        else:
            hand_marked.append(id)
    titles = tuple(examiner.rubric.title[each] for each in languages)
    return AskedTask(examiner.task.id, tuple(steps), titles, tuple(hand_marked))


def entry_task(examiner: Examiner, language: Language) -> AskedTask:
    """For typing in from paper: a sketch has no text, but gets its points."""
    task = asked_task(examiner, language)
    columns = {step.id: step for step in task.steps}
    for id in task.hand_marked:
        rules = examiner.asked[id]
        most = print_number(float(rules.points), language, 8)
        label = _POINTS_LABEL[language].format(most, rules[language])
        columns[id] = AskedStep(id + POINTS, (label,))
    return task._replace(steps=tuple(columns[id] for id in examiner.asked))
