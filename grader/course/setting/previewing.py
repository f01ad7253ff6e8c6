"""An exam before it is issued: its examiners, and a sheet as a student would get it."""

from grader import paper
from grader.catalogue import Catalogue
from grader.course.setting.exam_file import Definition
from grader.course.setting.handouts import cover_of
from grader.marking.examiner import Examiner


def examiners_of(definition: Definition, catalogue: Catalogue) -> list[Examiner]:
    return [posed.of(catalogue[posed.task]) for posed in definition.posed]


def sample_pdf(
    definition: Definition, catalogue: Catalogue, seed: int = 1, *, solved: bool = False
) -> bytes:
    """A sheet, or its worked solution. No student will get it, but by chance."""
    examiners = {x.task.id: x for x in examiners_of(definition, catalogue)}
    tasks = (
        paper.SheetTask(id, x.task.generator.variant(f"sample {seed}", exam=True).givens)
        for id, x in examiners.items()
    )
    write = paper.solution_pdf if solved else paper.sheet_pdf
    return write(cover_of(definition), paper.Sheet(tuple(tasks)), examiners)
