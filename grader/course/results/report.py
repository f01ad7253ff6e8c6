"""The lecturer's report: how the class did, how the steps did, and what deserves a look."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import floor

from grader.course.grading.graded import Graded
from grader.course.results.copying import Hint
from grader.course.results.standings import NEAR_PERCENT, Standing
from grader.course.results.statistics import BINS, Statistics, StepStatistics
from grader.course.results.wording import Words
from grader.course.results.workbook import STATUSES
from grader.paper.report import Block, Listing, Title, report_pdf
from grader.sketch import Drawing, Plot, beside

_MOST_MISTAKES = 15
_MOST_HINTS = 50
_BARS_PER_PLOT = 30


class Report:
    def __init__(
        self, graded: Graded, standings: Sequence[Standing], statistics: Statistics
    ) -> None:
        self._graded, self._standings, self._statistics = graded, standings, statistics
        self._say = Words(graded.language)

    def pdf(self, hints: Sequence[Hint]) -> bytes:
        graded, say = self._graded, self._say
        blocks: list[Block] = [*graded.notices, self._summary()]
        if self._statistics.summary.students:
            blocks += [
                *self._distribution(),
                *self._mistakes(),
                *self._hints(hints),
                *self._steps(),
            ]
        else:
            blocks.append(say("report.empty"))
        return report_pdf(graded.title or graded.name, say("report"), graded.language, blocks)

    def _summary(self) -> Listing:
        say = self._say
        cells = [
            (say(f"summary.{key}"), say.number(value, 0 if isinstance(value, int) else 1))
            for key, value in self._statistics.summary._asdict().items()
        ]
        half = len(cells) // 2
        rows = [(*left, "", *right) for left, right in zip(cells, cells[half:], strict=False)]
        heads = say.each("figure value")
        return Listing("wrlwr", [*heads, "", *heads], rows)

    def _distribution(self) -> Iterator[Block]:
        say, statistics = self._say, self._statistics
        yield Title(say("report.distribution"))
        if statistics.summary.pending_points:
            yield say("report.pending")
        yield self._histogram()
        yield Title(say("sheet.grades"), is_minor=True)
        grades = statistics.grades
        rows = [
            [
                say("least_percent"),
                *(say.grade(f"{x.grade.percent.normalize():f}") for x in grades),
            ],
            [say("count"), *(str(x.students) for x in grades)],
            [say("of_them_provisional"), *(str(x.provisional) for x in grades)],
        ]
        heads = [say("grade"), *(say.grade(x.grade.name) for x in grades)]
        yield Listing("l" + "n" * len(grades), heads, rows)
        near = sum(bool(x.just_missed) for x in self._standings)
        yield say("report.borderline", NEAR_PERCENT, near)

    def _histogram(self) -> Plot:
        """In points if all could earn the same, else in percent."""
        say, statistics = self._say, self._statistics
        maxima = {float(x.max_points) for x in self._graded.students if x.results}
        in_points = len(maxima) == 1 and all(maxima)
        most = maxima.pop() if in_points else 100
        top = max(5, 1.2 * max(*statistics.distribution, *statistics.best_distribution))
        label = say("points" if in_points else "percent")
        plot = Plot(
            label,
            say("sheet.students"),
            language=say.language,
            x_range=(0, most),
            y_range=(0, top),
            width=540,
        )
        edges = [most * index / BINS for index in range(BINS + 1)]
        plot.bars(edges, statistics.distribution)
        if statistics.summary.pending_points:
            steps = zip(pairwise(edges), statistics.best_distribution, strict=True)
            plot.curve([(x, count) for ends, count in steps for x in ends], style="dotted")
        if passing := [float(x.percent) for x in self._graded.scale.grades if x.passed]:
            plot.guide(x=min(passing) * most / 100, label=say("report.pass_mark"))
        return plot

    def _steps(self) -> Iterator[Block]:
        say = self._say
        yield Title(say("report.steps"))
        yield say("report.steps.note")
        for task, examiner in self._graded.examiners.items():
            steps = [x for x in self._statistics.steps if x.task == task]
            if not any(x.statuses for x in steps):
                continue
            yield Title(f"{examiner.rubric.title[say.language]} ({task})", is_minor=True)
            for first in range(0, len(steps), _BARS_PER_PLOT):
                yield self._bars(steps[first : first + _BARS_PER_PLOT])
            heads = [say("step"), *(say(f"status.{x}") for x in STATUSES)]
            rows = [[x.label, *(str(x.statuses[y] or "–") for y in STATUSES)] for x in steps]
            yield Listing("w" + "r" * len(STATUSES), heads, rows)

    def _bars(self, steps: Sequence[StepStatistics]) -> Drawing:
        def plot(key: str, names: list[str], values: list[float | None]) -> Plot:
            least = min(0, floor(min(x or 0 for x in values) * 2) / 2)
            ticks = {x / 2: say.number(x / 2, 1) for x in range(-2, 3)}
            # The axis runs past 1, so that the longest bar has room for its label.
            bars = Plot(
                say(key), "", language=say.language, x_range=(least, 1.3), x_ticks=ticks, width=160
            )
            bars.named_bars(names, [x or 0 for x in values], [say.number(x, 2) for x in values])
            return bars

        say = self._say
        # Like labels differ at their ends, so a long one loses its middle.
        names = [
            x.label if len(x.label) <= 48 else f"{x.label[:29]}…{x.label[-18:]}" for x in steps
        ]
        return beside(
            plot("difficulty", names, [x.difficulty for x in steps]),
            plot("discrimination", [""] * len(steps), [x.discrimination for x in steps]),
        )

    def _mistakes(self) -> Iterator[Block]:
        say, mistakes = self._say, self._statistics.mistakes
        yield Title(say("report.mistakes"))
        rows = [
            [x.text, x.task, x.steps[0] + ", …" * (len(x.steps) > 1), str(x.made), share]
            for x in mistakes[:_MOST_MISTAKES]
            for share in [f"{say.number(100 * x.made / x.submissions, 0)}\u00a0%"]
        ]
        heads = say.each("mistake task step count share")
        yield Listing("wllrr", heads, rows) if rows else say("report.mistakes.none")
        yield from self._rest(len(mistakes) - len(rows))

    def _hints(self, hints: Sequence[Hint]) -> Iterator[Block]:
        say = self._say
        yield Title(say("report.hints"))
        yield say("report.hints.note" if hints else "report.hints.none")
        rows = [
            [x.student, x.task, x.other, say("out_of", len(x.steps), x.differing)]
            for x in hints[:_MOST_HINTS]
        ]
        if rows:
            yield Listing("wwwr", say.each("student task other_student fitting"), rows)
        yield from self._rest(len(hints) - len(rows))

    def _rest(self, count: int) -> Iterator[Block]:
        if count:
            yield self._say("report.more", count)
