"""marks.csv and problems.csv for scripts, and the workbook for people."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, get_args

from grader.course.grading.graded import Graded, Problem, Result, Student
from grader.course.results.copying import Hint
from grader.course.results.standings import Standing
from grader.course.results.statistics import Statistics
from grader.course.results.wording import Words
from grader.errors import worded
from grader.exchange.tables.writing import Sheet, Value, write_csv, write_xlsx
from grader.marking.marks import Status

if TYPE_CHECKING:
    from pandas import DataFrame

Row = list[Value]
STATUSES: tuple[Status, ...] = get_args(Status)
_COLUMNS = (
    "student task points max_points pending_points flagged variant name grade provisional "
    "best_grade worst_grade"
)


def marks_csv(standings: Sequence[Standing]) -> bytes:
    """A row for each submission. The columns from `grade` on speak of the student's whole exam."""
    table = _marks_table(standings)
    return write_csv([list(table.columns), *table.itertuples(index=False)])


def problems_csv(problems: Sequence[Problem]) -> bytes:
    header = ("file", "row", "student", "task", "graded", "reason")
    rows = ((*x[:4], "yes" if x.kept else "no", x.reason) for x in problems)
    return write_csv([header, *rows])


def _marks_table(standings: Sequence[Standing]) -> DataFrame:
    from pandas import DataFrame

    rows = [
        [
            *(x.student.id, result.task, *_points(result), len(result.flags), result.code),
            *(x.student.name, x.grade.name, "true" if x.provisional else "false"),
            *(x.best_grade.name, x.worst_grade.name),
        ]
        for x in standings
        if x.grade and x.best_grade and x.worst_grade
        for result in x.student.results
    ]
    return DataFrame(rows, columns=_COLUMNS.split(), dtype=object)


def _points(result: Result) -> Row:
    marks = result.marks
    return [float(marks.points), float(marks.max_points), float(marks.pending_points)]


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 3)


class Workbook:
    def __init__(self, graded: Graded, standings: Sequence[Standing]) -> None:
        self._graded, self._standings, self._say = graded, standings, Words(graded.language)
        self._results = [(x, result) for x in graded.students for result in x.results]

    def xlsx(self, statistics: Statistics, hints: Sequence[Hint]) -> bytes:
        tasks = map(self._task, self._graded.examiners)
        lists = [self._review(), self._overrides(), self._problems(), self._hints(hints)]
        return write_xlsx(
            [self._students(), self._borderline(), *tasks, *lists, *self._statistics(statistics)]
        )

    def _sheet(self, name: str, heads: str, rows: Sequence[Row], more: Sequence[str] = ()) -> Sheet:
        return Sheet(self._say(f"sheet.{name}"), [*self._say.each(heads), *more], rows)

    def _yes(self, holds: bool) -> str:
        return self._say("yes" if holds else "no")

    def _worded(self, message: str) -> str:
        return worded(message, self._graded.language)

    def _students(self) -> Sheet:
        heads = "student name group points max_points pending_points percent grade passed"
        heads += " provisional best_grade next_grade lacking flags"
        rows = [self._student(standing) for standing in self._standings]
        bonus = [self._say("bonus")] if any(x.bonus for x in self._graded.students) else []
        return self._sheet("students", heads, rows, [*self._graded.examiners, *bonus])

    def _student(self, standing: Standing) -> Row:
        student, grade, best, provisional, *_ = standing
        say, most = self._say, student.max_points
        row: Row = [student.id, student.name, student.group]
        if not (grade and best):
            return [*row, None, float(most), None, None, say("missing")]
        # Cut off, not rounded, lest 49.996 % look like a pass.
        percent = int(student.points * 10_000 / most) / 100 if most else None
        row += [float(student.points), float(most), float(student.pending_points), percent]
        possible = self._graded.possible_grades(student)
        passes = {x.passed for x in self._graded.scale.grades if x.name in possible}
        passed = self._yes(grade.passed) if len(passes) == 1 else say("undecided")
        row += [say.grades(possible), passed, self._yes(provisional)]
        row += [say.grade(best.name) if best != grade else None, *self._missed(standing)]
        row += [student.flags, *(self._in_task(student, x) for x in self._graded.examiners)]
        return [*row, float(student.bonus)] if student.bonus else row

    def _in_task(self, student: Student, task: str) -> Value:
        points = [x.marks.points for x in student.results if x.task == task]
        if points:
            return float(sum(points))
        return self._say("missing") if task in student.missing else None

    def _missed(self, standing: Standing) -> Row:
        if not standing.just_missed:
            return [None, None]
        grade, lacking = standing.just_missed
        return [self._say.grade(grade.name), float(lacking)]

    def _borderline(self) -> Sheet:
        rows: list[Row] = [
            [
                *(x.student.id, x.student.name, float(x.student.points)),
                *(self._say.grade(x.grade.name), *self._missed(x)),
                *(float(x.student.pending_points), x.student.flags),
            ]
            for x in sorted(self._standings, key=lambda x: x.student.points)
            if x.grade and x.just_missed
        ]
        heads = "student name points grade next_grade lacking pending_points flags"
        return self._sheet("borderline", heads, rows)

    def _task(self, task: str) -> Sheet:
        say, steps = self._say, self._graded.examiners[task].asked
        heads = say.each("student name variant points max_points pending_points")
        heads += [f"{id} {head}" for id in steps for head in say.each("answer points")]
        rows, pending = [], say("pending")
        for student, result in self._results:
            if result.task == task:
                row: Row = [student.id, student.name, result.code, *_points(result)]
                for id in steps:
                    mark = result.marks.steps[id]
                    points = pending if mark.status == "pending" else float(mark.points)
                    row += [result.answers.get(id), points]
                rows.append(row)
        return Sheet(task, heads, rows)

    def _review(self) -> Sheet:
        rows: list[Row] = [
            [
                *(x.student.id, x.result.task, x.step, x.answer),
                self._say("pending" if x.pending else "flagged"),
                None if x.pending else float(x.mark.points),
                *(float(x.mark.max_points), self._worded(x.result.flags.get(x.step, "")) or None),
            ]
            for x in sorted(self._graded.open_items(), key=lambda item: item.pending)
        ]
        heads = "student task step answer status points max_points reason"
        return self._sheet("review", heads, rows)

    def _overrides(self) -> Sheet:
        rows: list[Row] = [
            [student.id, result.task, id, float(x.points), x.reason, x.who, when]
            for student, result in self._results
            for id, x in result.overrides.items()
            for when in [x.at.isoformat(" ", "minutes") if x.at else None]
        ]
        return self._sheet("overrides", "student task step points reason who when", rows)

    def _problems(self) -> Sheet:
        rows: list[Row] = [[None] * 5 + [self._worded(notice)] for notice in self._graded.notices]
        rows += (
            [
                x.file,
                self._worded(x.row),
                x.student,
                x.task,
                self._yes(x.kept),
                self._worded(x.reason),
            ]
            for x in self._graded.problems
        )
        return self._sheet("problems", "file row student task kept reason", rows)

    def _hints(self, hints: Sequence[Hint]) -> Sheet:
        rows: list[Row] = [
            [x.student, x.task, x.other, x.other_code, x.differing, len(x.steps), " ".join(x.steps)]
            for x in hints
        ]
        heads = "student task other_student variant wrong_answers fitting step"
        return self._sheet("hints", heads, rows)

    def _statistics(self, statistics: Statistics) -> Iterator[Sheet]:
        say, figures = self._say, statistics.summary._asdict()
        rows: list[Row] = [[say(f"summary.{key}"), _rounded(x)] for key, x in figures.items()]
        yield self._sheet("overview", "figure value", rows)
        rows = [[say.grade(x.name), float(x.percent), *counts] for x, *counts in statistics.grades]
        yield self._sheet("grades", "grade least_percent count of_them_provisional", rows)
        rows = [
            [
                *(x.task, x.step, x.label, float(x.max_points)),
                *(_rounded(x.difficulty), _rounded(x.discrimination)),
                *(x.statuses[status] for status in STATUSES),
            ]
            for x in statistics.steps
        ]
        heads = "task step label max_points difficulty discrimination"
        yield self._sheet("steps", heads, rows, [say(f"status.{x}") for x in STATUSES])
        rows = [
            [x.task, " ".join(x.steps), x.made, _rounded(x.made / x.submissions), x.text]
            for x in statistics.mistakes
        ]
        yield self._sheet("mistakes", "task step count share mistake", rows)
