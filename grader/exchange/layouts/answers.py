"""Recognising the layout of a file of answers."""

import re
from collections.abc import Mapping, Sequence

from grader.errors import InputError
from grader.exchange.layouts import canvas, ilias, moodle
from grader.exchange.layouts.collector import Collector
from grader.exchange.layouts.json_answers import holds_submissions, read_submissions
from grader.exchange.layouts.plain import Long, Wide
from grader.exchange.layouts.step_matching import Expectation
from grader.exchange.records import Answers, AskedTask, FindTask, Problem
from grader.exchange.tables.cells import Table, quoted
from grader.exchange.tables.headers import WHO_WAS_SOUGHT, Section, sections
from grader.exchange.tables.reading import read_tables, text_of

_RESPONSES = "In the quiz, download Results > Responses, with 'question text' ticked."
_WITHOUT_ANSWERS = {
    r"[qf]\d{3,}": f"Moodle's Grades report, which holds no answers. {_RESPONSES}",
    "maximumgrade|bestwertung": f"a Moodle grading worksheet, which holds no answers. {_RESPONSES}",
    "testergebnisinpunkten|testresultsinpoints": (
        "an ILIAS export of points, which holds no answers. Export the results as Excel."
    ),
    "sisloginid": "a Canvas gradebook, which holds no answers. Download the Student Analysis.",
}
_RESULTS = "these are results that grader wrote. Mend the file of answers, and grade that again."
# They quote some answers, which would take the place of whole submissions.
_OWN_FILES = {
    ("pendingpoints", "maxpoints"): _RESULTS,
    ("pendingpoints", "possiblepoints"): _RESULTS,
    ("offenepunkte", "moeglichepunkte"): _RESULTS,
    ("automatic", "maxpoints"): "this is a review table. Enter it with `grader decide`.",
}


def read_answers(
    content: bytes,
    name: str,
    expected: Sequence[AskedTask] | FindTask,
    *,
    mapping: Mapping[str, str] | None = None,
    codes: Mapping[str, str] | None = None,
) -> Answers:
    """Every row of a file as records or problems. InputError if none of it can be used.

    `expected` is the tasks of an exam in order, or else a function that finds a task by its id;
    then every record has a seed or givens. `mapping` says what a heading stands for: a step,
    `task.step`, a task (for an LMS question), or one of `student`, `name`, `task`, `seed`,
    `code`, `step`, `answer`, `time` and `ignore`. `codes` has the task of each variant code.
    """
    collector = Collector(Expectation(expected, mapping or {}, codes or {}))
    text = text_of(content, name)
    if text is not None and holds_submissions(text):
        read_submissions(text, name, collector)
        return collector.finish("JSON submissions")
    layout = _read_tables(read_tables(content, name), collector)
    if not collector.drafts and not collector.problems:
        raise InputError(f"{name}: there are no rows below the header.")
    if unused := collector.expectation.unused_mappings():
        raise InputError(f"{name}: the mapping names {quoted(unused[0])}, which heads no column.")
    return collector.finish(layout)


def _read_tables(tables: list[Table], collector: Collector) -> str:
    if ilias.is_export(tables):
        _need_exam(tables[0], collector)
        ilias.read_export(tables, collector)
        return "ILIAS export"
    layouts, unread = [], []
    for table in tables:
        found = list(sections(table, collector.expectation.role))
        if not found:
            reason = (
                f"looked for a header with a column {WHO_WAS_SOUGHT}, as plain tables and the "
                "exports of Moodle, ILIAS, Canvas and Forms have, and found none. "
                "Map the column that names the students to 'student'."
            )
            unread.append(Problem(table.place(), "unread_sheet", reason))
        for section in found:
            if layout := _read_section(section, collector):
                layouts.append(layout)
                collector.problems += section.rows_above()
            else:
                reason = _advice(section, collector.expectation)
                unread.append(Problem(table.place(section.head), "unread_sheet", reason))
    if not layouts:
        raise InputError(str(max(unread, key=lambda problem: problem.place.row > 0)))
    collector.problems += unread
    return layouts[0]


def _read_section(section: Section, collector: Collector) -> str:
    """The name of its layout, or nothing if it holds no answers."""
    for keys, advice in _OWN_FILES.items():
        if set(keys) <= set(section.keys):
            raise InputError(f"{section.table.file}: {advice}")
    if moodle.is_responses(section):
        _need_exam(section.table, collector)
        moodle.read_responses(section, collector)
        return "Moodle Responses"
    if canvas.is_analysis(section):
        _need_exam(section.table, collector)
        canvas.read_analysis(section, collector)
        return "Canvas Student Analysis"
    if "step" in section.columns and "answer" in section.columns:
        Long(section, collector).read()
        return "table with a row per answer"
    wide = Wide(section, collector)
    if _known_without_answers(section) or not wide.has_answers():
        return ""
    wide.read()
    return "table with a column per step"


def _need_exam(table: Table, collector: Collector) -> None:
    if not collector.expectation.exam:
        raise InputError(f"{table.file}: to read the export of an LMS, name the exam with --exam.")


def _known_without_answers(section: Section) -> str:
    if "task" not in section.columns:
        for pattern, advice in _WITHOUT_ANSWERS.items():
            if any(re.fullmatch(pattern, key) for key in section.keys):
                return f"this is {advice}"
    return ""


def _advice(section: Section, expectation: Expectation) -> str:
    if known := _known_without_answers(section):
        return known
    headings = ", ".join(map(quoted, [*filter(None, section.head.cells)][:12]))
    if expectation.exam:
        steps = [step.id for task in expectation.exam for step in task.steps]
        sought = f"columns named after the steps ({', '.join(steps[:5])}, …)"
    else:
        sought = "the columns 'task', 'seed' and one per step"
    remedy = "Map the columns to steps" if expectation.exam else "Add --exam or map the columns"
    return (
        f"no answers were found. Looked for {sought}, for 'step' and 'answer', for Moodle's "
        f"'Response 1' and for Canvas's questions, but the header has {headings}. "
        f"{remedy}; if this is a roster or a list of grades, use the file of answers instead."
    )
