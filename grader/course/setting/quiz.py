"""An issued exam as a Moodle quiz: a pool of stored variants per task, as Cloze questions."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape

from grader.course.progress import Progress, quietly
from grader.course.setting.coded import Coded
from grader.course.setting.exams import load_exam
from grader.course.setting.variants import Draw, Stored, Variants
from grader.course.store.database import Store
from grader.errors import InputError, Message
from grader.exchange import ClozeQuestion, Gap, write_cloze
from grader.marking.examiner import Examiner
from grader.sheet.content import Table
from grader.sheet.maths import NOTHING, Math, Paragraph, plain
from grader.sheet.statement import Field, Stated, statement
from grader.units.printing import Language, print_number

MAX_POOL = 1000
_WORDS = {
    "variant": {"de": "Variante", "en": "Variant"},
    "points": {"de": "P.", "en": "pt"},
    "on_paper": {"de": "Auf Papier abgeben", "en": "Hand in on paper"},
    "advice": {
        "de": "Tragen Sie je Feld nur das Ergebnis ein. Eine Zahl ohne Einheit gilt in der Einheit "
        "hinter dem Feld. Verwenden Sie die Zeichen < und > nicht.",
        "en": "Enter only the result in each box. A number without a unit is in the unit beside "
        "the box. Do not use the signs < and >.",
    },
}
_TAGS = {"\1": "<sub>", "\2": "</sub>", "\3": "<sup>", "\4": "</sup>"}
_CELL = 'style="padding:0.15em 0.8em 0.15em 0;text-align:left;vertical-align:top"'


def moodle_questions(
    store: Store, exam_name: str, size: int, *, progress: Progress = quietly
) -> bytes:
    """Moodle XML with at least `size` variants of each task. Those exported before stay in it."""
    if not 1 <= size <= MAX_POOL:
        raise InputError(
            Message(
                "A pool has 1 to {most} variants of each task.",
                "Ein Pool hat 1 bis {most} Varianten je Aufgabe.",
                most=MAX_POOL,
            )
        )
    with store.writing() as db:
        exam = load_exam(store, exam_name, lock="all")
        stored = list(Variants(db, exam).by_id.values())
        draw = Draw(exam, stored)
        pool: list[Stored] = []
        for task, examiner in exam.examiners.items():
            if examiner.asked.keys().isdisjoint(examiner.questions):
                raise InputError(
                    Message(
                        "{task} asks only for steps marked by hand: Moodle needs a gap.",
                        "{task} hat nur von Hand bewertete Schritte; Moodle braucht eine Lücke.",
                        task=task,
                    )
                )
            have = sum(x.pooled and x.task == task for x in stored)
            pool += (draw.variant(task, f"pool {number}") for number in range(have, size))
        draw.save(db, exam.id, pool)
        variants = Variants(db, exam)
    pool, questions = [x for x in variants.by_id.values() if x.pooled], []
    for done, each in enumerate(pool, 1):
        examiner = exam.examiners[each.task]
        questions.append(_question(examiner, variants.solved(each), exam.definition.language))
        progress("Writing questions", done, len(pool))
    return write_cloze(exam.name, questions)


def _question(examiner: Examiner, coded: Coded, language: Language) -> ClozeQuestion:
    stated = statement(examiner, coded.variant, language)
    html = [
        f"<p>{_WORDS['variant'][language]} {coded.code}</p><h4>{escape(stated.title)}</h4>",
        *(f"<p>{_inline(paragraph)}</p>" for paragraph in stated.text),
        *(
            f'<p><img src="@@PLUGINFILE@@/{x.id}.svg" alt="{escape(plain(x.caption))}" '
            'style="max-width:100%;height:auto"></p>'
            for x in stated.sketches
        ),
        _rows((escape(given.label), _value(given)) for given in stated.givens),
        f"<p>{'; '.join(map(_formula, stated.constants))}</p>",
        *map(_table, stated.tables),
        f"<p><em>{escape(_WORDS['advice'][language])}</em></p>",
    ]
    gaps: list[Gap] = []
    waiting = ""  # headings and steps without a box stand before the next box
    for heading, fields in stated.parts:
        waiting += (
            f"<br><strong>{heading.letter}) {' '.join(map(_inline, heading.text))}</strong><br>"
        )
        for field in fields:
            points = (
                f"{print_number(float(field.points), language, 8)} {_WORDS['points'][language]}"
            )
            label = " ".join([f"{escape(field.label)} ({points})", *map(_inline, field.notes)])
            if field.kind == "by_hand":
                waiting += f"{label}: <em>{_WORDS['on_paper'][language]}</em><br>"
            else:
                gaps.append(_gap(field, waiting + label))
                waiting = ""
    gaps[-1] = gaps[-1]._replace(after=gaps[-1].after + (waiting and f"<br>{waiting}"))
    files = {f"{x.id}.svg": x.draw().svg().encode() for x in stated.sketches}
    return ClozeQuestion(stated.task, coded.code, "".join(html), gaps, files)


def _gap(field: Field, label: str) -> Gap:
    symbol = f" {_formula(field.symbol)} =" if field.symbol else ""
    after = f"({' / '.join(field.options)})" if field.options else field.unit
    return Gap(f"{label}:{symbol}", escape(after), float(field.points))


def _inline(paragraph: Paragraph) -> str:
    return "".join(escape(x) if isinstance(x, str) else _formula(x) for x in paragraph)


def _formula(math: Math) -> str:
    """On one line, as Moodle's `forceclean` strips MathML of its roots and fraction bars."""
    line = escape(plain(_with_marks(math)))
    return re.sub("[\1-\4]", lambda mark: _TAGS[mark[0]], line)


def _with_marks(math: Math) -> Math:
    """Subscripts and exponents stand between control characters, which escaping leaves alone."""
    parts = tuple(map(_with_marks, math.parts))
    if math.kind != "scripts":
        return math._replace(parts=parts)
    base, below, above = parts
    line = plain(base) if base.kind in ("fence", "root") or not base.parts else f"({plain(base)})"
    for part, marks in ((below, "\1{}\2"), (above, "\3{}\4")):
        line += marks.format(plain(part)) if part != NOTHING else ""
    return Math("letter", line)


def _value(given: Stated) -> str:
    value = (f"{_formula(given.symbol)} = " if given.symbol else "") + escape(given.value)
    return "; ".join([value, *map(_formula, given.details)])


def _table(table: Table) -> str:
    head = [f"<strong>{_inline(x)}</strong>" for x in table.heads]
    return f"<p>{_inline(table.caption)}</p>{_rows([head, *(map(escape, x) for x in table.rows)])}"


def _rows(rows: Iterable[Iterable[str]]) -> str:
    lines = ("".join(f"<td {_CELL}>{cell}</td>" for cell in row) for row in rows)
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"
