"""The commands for writing tasks and exams: new, preview and check."""

from pathlib import Path
from typing import Annotated

import typer

from grader.catalogue import Catalogue, authors_error
from grader.cli.options import Course, Lang, catalogue_of
from grader.errors import InputError
from grader.files import write_whole
from grader.marking.examiner import Examiner
from grader.marking.rubric import Form
from grader.starting import copy_of
from grader.yaml_files import Document

app = typer.Typer()
_TEMPLATE = Path(__file__).with_name("template")
Annex = Annotated[str | None, typer.Option(help="A national annex, such as DE, to draw under.")]


@app.command()
def new(
    task: str,
    original: Annotated[
        str | None, typer.Option("--from", help="A task to begin with a copy of.")
    ] = None,
    course: Course = None,
) -> None:
    """Start a task of your own: a working file in exams/ and its rubric in rubrics/."""
    if not (task.isascii() and task.replace("-", "x").isalnum() and task[0].isalpha()):
        raise InputError(f"{task!r:.80} is no task id; use letters, digits and -, as in my-beam.")
    folder = course or Path()
    is_course = any((folder / name).is_dir() for name in ("exams", "rubrics"))
    if task in (catalogue := catalogue_of(folder if is_course else None)):
        raise InputError(f"There is a task {task} already; choose another id.")
    files = copy_of(catalogue, original, task) if original else _from_template(task)
    for path, content in files.items():
        if (folder / path).exists() and (folder / path).read_bytes() != content:
            raise InputError(f"{folder / path} exists already; choose another id.")
    for path, content in files.items():
        write_whole(folder / path, content)
    print(*(folder / path for path in [*files][:2]), sep="\n")


def _from_template(id: str) -> dict[Path, bytes]:
    places = {"task.txt": f"exams/{id.replace('-', '_')}.py", "rubric.yaml": f"rubrics/{id}.yaml"}
    return {
        Path(place): (_TEMPLATE / name).read_bytes().replace(b"TASK_ID", id.encode())
        for name, place in places.items()
    }


@app.command()
def preview(
    task: Annotated[str, typer.Argument(help="A task's id, or an exam file.")],
    seed: Annotated[int, typer.Option(min=0)] = 1,
    out: Annotated[Path | None, typer.Option(help="By default TASK-SEED.pdf.")] = None,
    form: Annotated[Form | None, typer.Option(help="By default the exam's, or guided.")] = None,
    annex: Annex = None,
    course: Course = None,
    lang: Lang = "en",
) -> None:
    """Write a task's sheet and worked solution as one PDF, or a sample sheet of an exam."""
    from grader import paper

    catalogue = catalogue_of(course)
    if _is_exam_file(task):
        from grader.course.setting.exam_file import read_definition
        from grader.course.setting.previewing import sample_pdf

        definition = read_definition(Document.at(Path(task)), catalogue, annex=annex, form=form)
        out = out or Path(f"{Path(task).stem}-{seed}.pdf")
        for path, solved in ((out, False), (out.with_stem(f"{out.stem}-solution"), True)):
            write_whole(path, sample_pdf(definition, catalogue, seed, solved=solved))
            print(path)
        return
    examiner = _under(catalogue, task, annex).in_form(form or "guided")
    out = out or Path(f"{task}-{seed}.pdf")
    try:
        pdf = paper.preview(examiner, examiner.task.variant(seed), lang)
    except Exception as error:  # drawings and look-ups are the author's code
        raise authors_error(error, catalogue.file_of(task)) from None
    write_whole(out, pdf)
    print(out)


@app.command()
def check(
    tasks: Annotated[
        list[str] | None,
        typer.Argument(
            help="Tasks, or exam files. By default the course's own tasks, or else all."
        ),
    ] = None,
    variants: Annotated[int, typer.Option(min=20, max=100_000)] = 200,
    annex: Annex = None,
    course: Course = None,
) -> None:
    """Test a task: dimensions, rubric, variants, a simulated class. Or an exam file: its points,
    and what simulated students would score."""
    from grader.cli.display import show_table
    from grader.trial import checks

    catalogue, failed = catalogue_of(course), []
    for id in tasks or [x for x in catalogue if catalogue.is_own(x)] or catalogue:
        try:
            if _is_exam_file(id):
                _check_exam(Document.at(Path(id)), catalogue, annex)
                continue
            examiner = _under(catalogue, id, annex)
            try:
                found = [*checks.check(examiner, variants)]
            except Exception as error:  # drawings and look-ups are the author's code
                raise authors_error(error, catalogue.file_of(id)) from None
        except InputError as error:
            typer.echo(error, err=True)
            failed.append(id)
            continue
        found.insert(0, checks.Check("dimensions and rubric", True, "they agree with the task"))
        rows = ((x.name, "ok" if x.passed else "FAILED", x.detail) for x in found)
        show_table(["Check", "Result", "Detail"], rows, id)
        if not all(x.passed for x in found):
            failed.append(id)
    if failed:
        raise InputError(f"Not fit for use: {', '.join(failed)}.")


def _check_exam(document: Document, catalogue: Catalogue, annex: str | None) -> None:
    from grader.cli.display import show_table
    from grader.course.setting.exam_file import read_definition
    from grader.course.setting.previewing import examiners_of
    from grader.marking.weighting import full_marks
    from grader.trial.forecast import SCRIPTS, forecast

    definition = read_definition(document, catalogue, annex=annex)
    if faults := definition.scale_faults:
        raise document.error(faults)
    examiners = examiners_of(definition, catalogue)
    scores, total = forecast(examiners), full_marks(examiners)
    rows = [
        (
            x.task.id,
            x.form,
            f"{'+' * x.rubric.bonus}{float(x.max_points):g}",
            *(f"{score.by_task[n]:.1f}" for score in scores),
        )
        for n, x in enumerate(examiners)
    ]
    rows.append(
        ("total", "", f"{float(total):g}", *(f"{x.points} ({x.percent} %)" for x in scores))
    )
    rows.append(("grade", "", "", *(definition.grades.grade(x.points, total).name for x in scores)))
    show_table(["Task", "Form", "Points", *(x.ability.name for x in scores)], rows, document.name)
    print(f"Each score is the mean of {SCRIPTS} simulated students.")


def _is_exam_file(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def _under(catalogue: Catalogue, id: str, annex: str | None) -> Examiner:
    examiner = catalogue[id]
    if annex is None:
        return examiner
    return Examiner(examiner.task.under(catalogue.annex(annex).values), examiner.rubric)
