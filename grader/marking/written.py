"""What stands on a sheet, before any of it is judged."""

from collections.abc import Mapping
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
        self.answered: set[int] = set()
        self.met: set[int] = set()
        """The numbers that are within the tolerance of the reference."""
        self.figures = list(values)
        """The reference values, with these numbers as they were written."""
        for slot, x in readings.items():
            if type(x) is Number and questions[slot].is_met(x, right := values[slot]):
                self.met.add(slot)
                self.figures[slot] = x[0] if (x[0] < 0) == (right < 0) else -x[0]
            elif type(x) in _UNDERSTOOD:
                self.answered.add(slot)
        self.answered |= self.met
        self.is_guessed = 2 * len(self.met) < len(readings) and self._is_mostly_guesses()
        self.shows_real_work = len(self.met) >= REAL_WORK and not self.is_guessed

    def number(self, slot: int) -> Number | None:
        """The answer to a step that asks for a number."""
        reading = self.readings.get(slot)
        is_number = type(reading) is Number and self.questions[slot].kind == "number"
        return reading if is_number and isinstance(reading, Number) else None

    def _is_mostly_guesses(self) -> bool:
        """Whether most numbers on the sheet are a wrong 0 or 1."""
        guesses = [
            slot not in self.met
            and round(abs(reading.value) / self.questions[slot].unit.factor, 9) in (0, 1)
            for slot, reading in self.readings.items()
            if type(reading) is Number
        ]
        return 2 * sum(guesses) > len(guesses)

    def is_trivial(self, question: Question, number: Number) -> bool:
        """Whether an answer is 0, ∞ or a factor of 1, with which later work is no work."""
        size = abs(number.value) / question.unit.factor
        if abs(size - 1) < 1e-9:
            return not question.unit.dimension or self.is_guessed
        return size in (0, inf)
