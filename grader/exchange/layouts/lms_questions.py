"""From the questions and gaps of an LMS to tasks and steps."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from grader.errors import Message
from grader.exchange.layouts.collector import Attempt, Collector, Draft
from grader.exchange.layouts.step_matching import Slot
from grader.exchange.records import AskedTask, Doubt
from grader.exchange.tables.cells import quoted


class Gaps(NamedTuple):
    """The answers in one response."""

    texts: dict[int, str]
    """By the number of the gap, from 1."""
    doubted: Sequence[int] = ()
    doubt: Doubt = "shifted"
    reason: str = ""


class Question(NamedTuple):
    """One question of one attempt."""

    heading: str
    """What a mapping calls it."""
    text: str
    width: int
    """The most gaps that the file shows for it."""
    response: str
    split: Callable[[int], Gaps]
    """Takes the response apart, given the number of gaps to expect."""


class _Target(NamedTuple):
    slots: list[Slot]
    code: str = ""


def _slots(task: AskedTask) -> list[Slot]:
    return [Slot(task.id, step.id) for step in task.steps]


class Quiz:
    """A question belongs to the task that the mapping, its variant code or its text names.

    Where none does, questions are the exam's tasks in order, or else their gaps are its steps.
    """

    def __init__(self, collector: Collector) -> None:
        self.collector, self.expectation = collector, collector.expectation
        self._named: dict[tuple[str, str, int], _Target] = {}
        self._reported: set[tuple[str, tuple[str, ...]]] = set()

    def add(self, attempt: Attempt, questions: list[Question]) -> None:
        questions = [x for x in questions if self.expectation.mapped(x.heading) != "ignore"]
        if not questions:
            self.collector.refuse(
                attempt,
                "not_handed_in",
                Message("the attempt has no questions.", "Der Versuch hat keine Fragen."),
            )
        drafts: dict[tuple[str, str], Draft] = {}
        targets = self._targets(questions)
        for question, (slots, code) in zip(questions, targets, strict=True):
            if not slots:
                reason = Message(
                    "the question {question} matches no task. Map it to a task, to "
                    "'task.step' or to 'ignore'.",
                    "Die Frage {question} passt zu keiner Aufgabe. Ordnen Sie sie einer "
                    "Aufgabe, 'aufgabe.schritt' oder 'ignore' zu.",
                    question=quoted(question.heading),
                )
                self.collector.refuse(attempt, "unmatched_column", reason)
                continue
            task = slots[0].task
            key = next((x for x in drafts if x[0] == task and code in ("", x[1])), (task, code))
            if key not in drafts:
                drafts[key] = Draft(attempt, task, code=code)
                self.collector.drafts.append(drafts[key])
            self._fill(drafts[key], question, slots)
        self._report_unasked(attempt, targets)

    def _report_unasked(self, attempt: Attempt, targets: list[_Target]) -> None:
        asked = {slot[:2] for target in targets for slot in target.slots}
        for task in self.expectation.exam:
            steps = tuple(step.id for step in task.steps if (task.id, step.id) not in asked)
            if asked and steps and (task.id, steps) not in self._reported:
                self._reported.add((task.id, steps))
                reason = Message(
                    "no question asks for {steps} of {task}, here and perhaps below.",
                    "Keine Frage gilt {steps} in {task}, hier und vielleicht weiter unten.",
                    steps=self.expectation.named(task.id, steps),
                    task=self.expectation.named(task.id),
                )
                self.collector.warn(attempt.place, "missing_column", reason)

    def _fill(self, draft: Draft, question: Question, slots: list[Slot]) -> None:
        gaps = question.split(len(slots))
        for number, slot in enumerate(slots, 1):
            if text := gaps.texts.get(number):
                self.collector.answer(draft, slot, text)
        if any(not 1 <= number <= len(slots) for number in gaps.texts):
            reason = Message(
                "has more gaps than the {count} steps that were asked",
                "hat mehr Lücken als die {count} gefragten Schritte",
                count=len(slots),
            )
            gaps = Gaps(gaps.texts, range(1, len(slots) + 1), "shifted", reason)
        if gaps.doubted:
            steps = [slot.step for number, slot in enumerate(slots, 1) if number in gaps.doubted]
            reason = Message(
                "{question} {fault}: {response}.",
                "{question} {fault}: {response}.",
                question=quoted(question.heading),
                fault=gaps.reason,
                response=quoted(question.response),
            )
            self.collector.doubt(draft, steps, gaps.doubt, reason)

    def _targets(self, questions: list[Question]) -> list[_Target]:
        named = [self._by_name(question) for question in questions]
        if all(target.slots for target in named):
            return named
        taken = {slot[:2] for target in named for slot in target.slots}
        free = [[x for x in _slots(task) if x[:2] not in taken] for task in self.expectation.exam]
        widths = [x.width for x, target in zip(questions, named, strict=True) if not target.slots]
        shares = iter(_share_out([slots for slots in free if slots], widths))
        return [x if x.slots else _Target(next(shares, []), x.code) for x in named]

    def _by_name(self, question: Question) -> _Target:
        key = (question.heading, question.text[:300], question.width)
        if key not in self._named:
            self._named[key] = self._look_up(*key)
        return self._named[key]

    def _look_up(self, heading: str, text: str, width: int) -> _Target:
        expectation = self.expectation
        code, mapped = expectation.code_in(text), expectation.mapped(heading)
        if mapped:
            task = expectation.task(mapped)
        else:
            task = expectation.task(expectation.codes.get(code, "")) or expectation.task_in(text)
        one_gap = width == 1 and text and code not in expectation.codes and not mapped
        if one_gap or (mapped and not task):
            slot = expectation.slots([heading if mapped else text], task)[0]
            if slot:
                return _Target([slot], code)
        return _Target(_slots(task) if task else [], code)


def _share_out(tasks: list[list[Slot]], widths: list[int]) -> list[list[Slot]]:
    """A task for each question, or a run of steps within a task. Nothing if neither fits."""
    if len(widths) == len(tasks):
        return tasks
    rest = [slot for slots in tasks for slot in slots]
    if sum(widths) != len(rest):
        return []
    shares = []
    for width in widths:
        shares.append(rest[:width])
        rest = rest[width:]
    return shares if all(x[0].task == x[-1].task for x in shares) else []
