"""A theory question is answered by letters, and needs no work."""

import re
from decimal import ROUND_DOWN, Decimal

from grader.calc.theory import share_for
from grader.marking.account import FULL, Finding, leaving
from grader.marking.held import exactly
from grader.marking.question import Question
from grader.units.readings import MAX_LENGTH, Unreadable

_FILLER = re.compile(r"\b(UND|AND|NUR|ONLY|ANTWORT(EN)?|ANSWERS?|OPTIONS?)\b|[\s,;.+&()\[\]]")


def read_ticks(question: Question, text: str) -> str | Unreadable:
    """`c und a`, `A+C` and `AC` are all `A, C`."""
    if len(text) > MAX_LENGTH:
        return Unreadable("too_long")
    letters = _FILLER.sub("", text.upper())
    is_list = len(set(letters)) == len(letters) and set(letters) <= question.step.statements.keys()
    return ", ".join(sorted(letters)) if letters and is_list else Unreadable("no_option")


def judge_ticks(question: Question, answer: str, reference: str) -> Finding:
    ticked, right = set(answer.split(", ")), set(reference.split(", "))
    if ticked == right:
        return Finding("correct", FULL, "choice", exactly(answer))
    wrong = len(question.step.statements) - len(right)
    exact = share_for(len(ticked & right), len(ticked - right), len(right), wrong)
    share = (Decimal(exact.numerator) / exact.denominator).quantize(Decimal("0.01"), ROUND_DOWN)
    rule = "ticks" if question.step.several else "wrong_tick"
    return Finding(leaving(share), share, rule, exactly(answer))
