"""Run this to write docs/catalogue.md and its pictures from the built-in tasks."""

import ast
import re
from pathlib import Path

from grader import Catalogue, Scene

DOCS = Path(__file__).parent
FAMILIES = {
    "frames": "Second-order frames",
    "fatigue": "Fatigue",
    "buckling": "Lateral-torsional buckling",
    "joints": "Joints",
    "members": "Members",
}
INTRODUCTION = """\
# Catalogue

The tasks follow the first generation of EN 1993; each names its edition. Where a national annex
matters, the sheet states the value, and an exam can fix it with its [annex](annexes.md).
Each picture shows the practice variant with seed 1;
`grader preview TASK` prints its whole sheet and solution.

Every task was rebuilt from the numbers of a published solution, whose drawings were not at hand,
and its wording is our own. The published givens and answers are in `tests/data/cases`, with the
recomputed values and a model-labelled mark for each answer. Section dimensions come from the
tables of [structuralcodes](https://github.com/fib-international/structuralcodes) (Apache-2.0).

| What is checked | Against | Within |
|---|---|---|
| All 307 values of the published cases | their recomputed values | 0.5 % |
| Each task with such a case, on variants and far outside them | our own second solver | 0.5 % |
| The non-linear beam analysis | [closed forms and its source](runway-analysis.md) | |
| Frames, first order | PyNite | 0.5 % |
| Frames, the geometric series | PyNite's P-delta analysis | 5 % |
| Cycle counting; damage sums and lives | rainflow; fatpack | 0.6 % |
| M_cr by eigenvalue, under uniform moment | the closed form | 1 % |
| M_cr by eigenvalue, under a load | *Steel Buildings in Europe*, multi-storey 4, A.1 | 1 % |

The numbers of clauses and tables have not been checked against a copy of the standards.
`python docs/write_catalogue.py` writes this page.
"""


def basis(file):
    """What a task's docstring says after its first line."""
    _, _, rest = ast.get_docstring(ast.parse(file.read_text("utf-8"))).partition("\n\n")
    return " ".join(rest.split())


def entry(examiner, file, annex):
    task, rubric = examiner.task, examiner.rubric
    clauses = {}
    for step in task.steps.values():
        standard, _, place = step.clause.partition(", ")
        clauses.setdefault(standard, {})[place] = None
    listed = "; ".join(
        f"{x}: {', '.join(sorted(filter(None, y)))}" for x, y in clauses.items() if x
    )
    by_hand = sum(rubric.steps[id].points for id in task.hand_marked)
    national = [x.key for x in task.nationals.values()]
    national += [task.national_keys.get(given, id) for id, given in task.givens.items()]
    from_annex = ", ".join(f"`{key}`" for key in annex.values if key in national) or "nothing"
    return f"""
### {rubric.title.en}

![{rubric.title.en}](pictures/{task.id}.svg)

| `{task.id}` | {rubric.title.de} |
|---|---|
| Points | {rubric.points:g}, of which {float(by_hand):g} are marked by hand |
| Steps | {", ".join(f"`{id}`" for id in rubric.steps)} |
| Edition | {task.standard} |
| From an annex | {from_annex} |
| Basis and simplifications | {basis(file)} |
| Clauses | {listed} |
| Source | {task.source} |
"""


def page(catalogue):
    text = INTRODUCTION
    for folder, heading in FAMILIES.items():
        ids = [id for id in catalogue if catalogue.file_of(id).parent.name == folder]
        entries = (entry(catalogue[id], catalogue.file_of(id), catalogue.annex("EN")) for id in ids)
        text += f"\n## {heading}\n" + "".join(entries)
    return text


def picture(examiner):
    draw = next(iter(examiner.task.sketches.values()))
    svg = draw(Scene(examiner.task.variant(1), examiner.rubric, "en")).svg()
    return re.sub("<svg ", '<svg style="background: white" ', svg.strip(), count=1) + "\n"


if __name__ == "__main__":
    catalogue = Catalogue()
    (DOCS / "catalogue.md").write_text(page(catalogue), "utf-8", newline="\n")
    for id in catalogue:
        (DOCS / f"pictures/{id}.svg").write_text(picture(catalogue[id]), "utf-8", newline="\n")
