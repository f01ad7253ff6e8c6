"""Two steps that are worked out from the same quantity can be wrong for one reason: the student
had that quantity wrong, or reached the second step from the first."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from math import exp, inf, log

from grader.calc.expression import Expr, Literal
from grader.calc.operators import BROKEN
from grader.calc.program import Formula
from grader.marking.account import Finding
from grader.marking.diagnosis.dissection import dissect
from grader.marking.held import Held, Trace, exactly
from grader.marking.question import Question
from grader.marking.rounding import as_written
from grader.marking.rules.answer import Answer
from grader.marking.working import Way, Working

Scaled = Callable[[float], float]
"""A step's value, if one quantity in it is taken so many times."""
VERY_STRICT = 4


def shares_an_earlier_error(answer: Answer) -> Finding | None:
    """The answer follows if a quantity is as wrong here as it must have been in an earlier wrong
    step. If no other answer bears that out, `doubts` flags it in the end."""
    account, question, own = answer.account, answer.question, answer.own
    if not own or answer.is_trivial or account.is_erratic or not answer.may_follow(own):
        return None
    has_blanks = not account.written.answered.issuperset(question.formula.inputs)
    for slot in account.errors:
        earlier, finding = account.written.questions[slot], account.findings[slot]
        if slot in account.working.ways or finding.rule == "swapped_digits":
            continue
        if not finding.plausible or not (has_blanks or _common_parts(earlier, question)):
            continue
        for there, here in _shared(answer, earlier):
            with suppress(*BROKEN):
                if held := _with_rounding(answer, finding.held, there, here):
                    origins = account.origins(finding.held.trace or Trace((earlier.id,)))
                    held = held.after(own.trace).after(Trace(origins))
                    held = as_written(question, answer.number, held)
                    share = question.rubric.shares.follow_through
                    return Finding("follow_through", share, "shared", held, (earlier.id,))
    return None


def _with_rounding(answer: Answer, wrong: Held, there: Scaled, here: Scaled) -> Held | None:
    """The step's value, if the answer fits it with the rounding that is likely in both steps."""
    if not answer.is_near(exactly(value := here(_factor_for(there, wrong.value)))):
        return None
    ends = [here(_factor_for(there, x)) for x in wrong[1:3]]
    if not answer.fit(held := Held(value, min(ends), max(ends)), VERY_STRICT):
        narrow = answer.working.narrow_outcome(answer.question.formula)
        assert narrow is not None
        down, up = sorted(abs(x / narrow.value) for x in narrow[1:3])
        down, up = (down, up) if value > 0 else (up, down)
        held = Held(value, held.low * down, held.high * up)
    return held if answer.fit(held, VERY_STRICT) else None


def _shared(answer: Answer, earlier: Question) -> Iterator[tuple[Scaled, Scaled]]:
    """Both steps as functions of each part of both formulas, and of each blank step behind both."""
    question, working = answer.question, answer.working
    if parts := _common_parts(earlier, question):
        there, here = dissect(earlier).on(working.figures), dissect(question).on(working.figures)
        for part in parts:
            yield there.scaled(part), here.scaled(part)
    if not working.written.answered.issuperset(question.formula.inputs):
        both = set(working.sources(earlier.formula)).intersection(working.sources(question.formula))
        questions = working.written.questions
        blank = {x for x in both - working.written.answered if questions[x].kind == "number"}
        for slot in sorted(blank.difference(*(questions[x].upstream for x in blank))):
            yield _through(working, slot, earlier), _through(working, slot, question)


@lru_cache(maxsize=16_384)
def _common_parts(earlier: Question, question: Question) -> list[Expr]:
    """Whatever is part of a larger common part is no reason of its own."""
    mine = set(question.program.formula_of(question.step).walk())
    theirs = earlier.program.formula_of(earlier.step).walk()
    common = [x for x in theirs if x in mine and type(x) is not Literal]
    if not common:
        return []
    common = [x for x in common if x in dissect(earlier).sites and x in dissect(question).sites]
    inner = {x for each in common for arg in each.args for x in arg.walk()}
    return [x for x in common if x not in inner]


def _through(working: Working, slot: int, question: Question) -> Scaled:
    def scaled(factor: float) -> float:
        way = Way(Formula(lambda _: working.figures[slot] * factor, (), ()))
        held = working.supposing({slot: way}).plainly(question.formula)
        return held.value if held else inf

    return scaled


def _factor_for(scaled: Scaled, wanted: float) -> float:
    """The factor that gives the wanted value, by the secant rule on logarithms, which is exact at
    once for a product. It raises one of BROKEN if there is none."""
    a, b = 0.0, 0.05
    miss_a = log(scaled(1) / wanted)
    for _ in range(6):
        miss_b = log(scaled(factor := exp(b)) / wanted)
        if abs(miss_b) < 1e-5:
            return factor
        a, b, miss_a = b, b - miss_b * (b - a) / (miss_b - miss_a), miss_b
    raise ValueError("no factor gives the value")
