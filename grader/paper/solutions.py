"""A task's worked solution, as its template takes it."""

from grader.paper.content import (
    Case,
    Data,
    given_data,
    heading_data,
    paragraphs_data,
    picture_data,
    table_data,
)
from grader.paper.formulas import chain, paragraph
from grader.paper.typesetting import print_points
from grader.sheet.content import Content
from grader.sheet.solution import Worked, solution
from grader.sheet.statement import stated_givens
from grader.units.printing import Language


def solution_data(case: Case, language: Language) -> Data:
    solved = solution(case.examiner, case.variant, language)
    content = Content(case.examiner, case.variant, language)
    return {
        "title": solved.title,
        "code": case.code,
        "points": print_points(solved.points, language),
        "givens": [given_data(x) for x in stated_givens(content)],
        "figures": [picture_data(x) for x in solved.figures],
        "tables": [table_data(x) for x in solved.tables],
        "parts": [
            heading_data(head, language) | {"steps": [_worked(x, language) for x in steps]}
            for head, steps in solved.parts
        ],
    }


def _worked(step: Worked, language: Language) -> Data:
    return {
        "label": step.label,
        "points": print_points(step.points, language),
        "clause": step.clause,
        "why": paragraphs_data(step.why),
        "lines": [chain(*line) for line in step.lines],
        "result": step.result,
        "routes": step.routes,
        "answer": paragraphs_data(step.answer),
        "criteria": [(paragraph(x), print_points(points, language)) for x, points in step.criteria],
        "tables": [table_data(x) for x in step.tables],
        "figures": [picture_data(x) for x in step.figures],
    }
