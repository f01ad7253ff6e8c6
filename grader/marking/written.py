"""What stands on a sheet, before any of it is judged."""

from collections.abc import Mapping
from functools import cached_property
from math import inf

from grader.calc.program import Values
from grader.marking.marks import Reading
from grader.marking.question import Question
from grader.units.readings import Number

REAL_WORK = 3
"""So many right numbers are not guessed."""
_UNDERSTOOD = {Number, bool, str}


class Written:
    """A variant's questions, its reference values and a student's answers, each by its slot."""

    def __init__(
        self, questions: Mapping[int, Question], values: Values, readings: Mapping[int, Reading]
    ) -> None:
        self.questions, self.values, self.readings = questions, values, readings
        self.answered = {slot for slot, x in readings.items() if type(x) in _UNDERSTOOD}
        self.met = {
            slot
            for slot, x in readings.items()
            if type(x) is Number and questions[slot].is_met(x, values[slot])
        }
        """The numbers that are within the tolerance of the reference."""

    def number(self, slot: int) -> Number | None:
        """The answer to a step that asks for a number."""
        reading = self.readings.get(slot)
        is_number = type(reading) is Number and self.questions[slot].kind == "number"
        return reading if is_number and isinstance(reading, Number) else None

    @cached_property
    def is_guessed(self) -> bool:
        """Whether most numbers on the sheet are a wrong 0 or 1."""
        guesses = [
            slot not in self.met
            and round(abs(reading.value) / self.questions[slot].unit.factor, 9) in (0, 1)
            for slot, reading in self.readings.items()
            if type(reading) is Number
        ]
        return 2 * sum(guesses) > len(guesses)

    @property
    def shows_real_work(self) -> bool:
        return len(self.met) >= REAL_WORK and not self.is_guessed

    def is_trivial(self, question: Question, number: Number) -> bool:
        """Whether an answer is 0, ∞ or a factor of 1, with which later work is no work."""
        size = abs(number.value) / question.unit.factor
        if abs(size - 1) < 1e-9:
            return not question.unit.dimension or self.is_guessed
        return size in (0, inf)
